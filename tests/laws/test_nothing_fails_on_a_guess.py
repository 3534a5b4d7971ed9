"""A `fail` stands on every reading that the file allows. Here each file is made unclear from one that is known."""

from collections import defaultdict

from hypothesis import given
from hypothesis import strategies as st

import rulecheck
from tests.laws.starts import (
    FEW,
    audited,
    designs,
    drawn,
    each_rule_set,
    few,
    loaded_designs,
    marked,
    rules_named,
    split,
)
from tests.loads.tables import as_csv


def unclear_cases(dead, live):
    """Under each question, the lists of cases that raise it."""
    return {
        "unread.reaction": [
            [("DC1", ""), ("DC2", 0.05 * dead), ("LL", live)],
            [("DC", dead), ("Truck", ""), ("Lane", 0.05 * live)],
        ],
        "unread.case": [[("Girders and deck", 0.95 * dead), ("DC", 0.05 * dead), ("LL", live)]],
        # Alternatives, and then loads that act together.
        "stated.live_cases": [
            [("DC", dead), ("LL1", live), ("LL2", 0.9 * live)],
            [("DC", dead), ("LL1", 0.5 * live), ("LL2", 0.5 * live)],
        ],
        # Running totals, and then increments.
        "stated.steps": [
            [("DC", 0.9 * dead, "1"), ("DC", dead, "2"), ("LL", live)],
            [("DC", 0.95 * dead, "1"), ("DC", 0.05 * dead, "2"), ("LL", live)],
        ],
    }


def decided_designs(name):
    """Designs that pass or fail on a clear table, each split from its loads, and their verdicts."""
    chosen = [split(design) for design in drawn(loaded_designs(name), f"an unclear table, {name}", 2 * FEW)]
    clear = [[("DC", design.dead), ("LL", design.live)] for design in chosen]
    verdicts = audited([design.rest for design in chosen], name, clear).verdicts
    rows = [row for row, verdict in enumerate(verdicts) if verdict in ("pass", "fail")][:FEW]
    assert len(rows) >= min(FEW, 3)
    return [chosen[row] for row in rows], verdicts[rows].tolist()


def assert_true_or_asked(audit, truths, question):
    for verdict, truth in zip(audit.verdicts, truths, strict=True):
        assert verdict in (truth, "incomplete"), question
    if "incomplete" in audit.verdicts:
        assert question in [asked for asked, _ in audit.shared_questions()]


@each_rule_set
def test_an_unclear_table_fails_only_if_the_true_one_does_and_never_passes_if_it_does_not(name):
    known, truths = decided_designs(name)
    # A table for each question. In one table, DC1 and DC2 would put every other bearing's DC in doubt.
    trials = defaultdict(list)
    for (rest, dead, live), truth in zip(known, truths, strict=True):
        for question, tables in unclear_cases(dead, live).items():
            trials[question] += [(rest, cases, truth) for cases in tables]
    for question, listed in trials.items():
        rests, tables, true_verdicts = zip(*listed, strict=True)
        assert_true_or_asked(audited(rests, name, tables), true_verdicts, question)

    rests = [design.rest for design in known]
    y_up = [["Node", "Load", "FX (kip)", "FY (kip)", "FZ (kip)"]]
    bent = [["For the whole bent"], ["Node", "Load", "FZ (kip)"]]
    for mark, (_, dead, live) in marked(known):
        y_up += [[mark, "DC", 0, dead, 0], [mark, "LL", 0, live, 0]]
        bent += [[mark, "DC", 5 * dead], [mark, "LL", 5 * live]]
    assert_true_or_asked(audited(rests, name, loads=as_csv(y_up)), truths, "unconfirmed.vertical")
    assert_true_or_asked(audited(rests, name, loads=as_csv(bent)), truths, "unconfirmed.loads")

    # Each design has its own columns, and so its own schedule.
    for (rest, dead, live), truth in zip(known, truths, strict=True):
        rows = [["Mark", *rest, "DC1 (kip)", "DC2 (kip)", "LL (kip)"], ["B1", *rest.values(), "", 0.05 * dead, live]]
        audit = rulecheck.check(as_csv(rows, "pads.csv"), rules_named(name))
        assert_true_or_asked(audit, [truth], "unread.blank_load")


@each_rule_set
@few
@given(data=st.data())
def test_an_unstated_switch_or_choice(name, data):
    """One with no default may be anything. A default is an assumption, which the result lists."""
    design, inputs = data.draw(designs(name)), rules_named(name).inputs
    switches = [key for key in design if not inputs[key].form.numeric and not inputs[key].cases]
    rows = [design, *({key: value for key, value in design.items() if key != switch} for switch in switches)]
    assert switches
    truth, *verdicts = rulecheck.check({"bearings": rows}, rules_named(name)).verdicts
    assert [switch for switch, verdict in zip(switches, verdicts, strict=True) if verdict == "fail" != truth] == []
