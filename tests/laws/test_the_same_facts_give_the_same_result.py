"""However a bearing is written down: in any kind of file, in US or SI, in any order, with a load whole or in parts."""

from typing import NamedTuple

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import rulecheck
from rulecheck.designs.sources import Upload
from rulecheck.studies.searching.starting_design import design_of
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
    starts,
    without,
)
from tests.loads.tables import as_csv

KILONEWTONS = 4.4482216152605


class Outcome(NamedTuple):
    verdict: str
    failures: set
    utilisation: float


def outcomes(audit):
    """From the engine's arrays, since a bearing's full result takes as long again as its check."""
    verdicts = iter(audit.verdicts)
    return [
        Outcome(
            next(verdicts),
            {check for check, rows in part.flags.get("fail", {}).items() if rows[row]},
            part.utilisation[row],
        )
        for part in audit.parts
        for row in range(part.designs.count)
    ]


def assert_same(firsts, audit):
    for first, second in zip(firsts, outcomes(audit), strict=True):
        assert first.verdict != "invalid" and bool(first.failures) == (first.verdict == "fail")
        assert (second.verdict, second.failures) == (first.verdict, first.failures)
        assert second.utilisation == pytest.approx(first.utilisation, rel=1e-7, nan_ok=True)


def from_rows(name, rows):
    return rulecheck.check(as_csv(rows, "pads.csv"), rules_named(name))


@each_rule_set
@few
@given(data=st.data())
def test_as_a_schedule_a_calculation_sheet_or_in_si(name, data):
    design, rules = data.draw(designs(name)), rules_named(name)
    (first,) = outcomes(audited([design], name))
    assume(first.verdict != "invalid")
    assert_same([first], from_rows(name, [["Mark", *design], ["B1", *design.values()]]))
    assert_same([first], from_rows(name, [["Parameter", "Value"], *data.draw(st.permutations(list(design.items())))]))
    in_si = dict(design)
    for key, text in design.items():
        if (form := rules.inputs[key].form).numeric and form.unit.name:
            unit = rules.unit(key, "si")
            in_si[key] = f"{unit.from_base(form.read_number(text, None)):.15g} {unit.name.removeprefix('1')}"
    assert_same([first], audited([in_si], name))


@st.composite
def in_parts(draw, name):
    """A design, and its loads as cases in any order."""
    design = draw(loaded_designs(name))
    _, dead, live = split(design)
    parts = [
        ("DC1", 0.7 * dead),
        ("DC2", 0.3 * dead),
        ("Truck", 0.6 * live),
        ("Tandem", 0.5 * live),
        ("Lane", 0.4 * live),
    ]
    return design, draw(st.permutations(parts))


@each_rule_set
def test_with_its_load_in_parts(name):
    rules = rules_named(name)
    wholes, tables = zip(*drawn(in_parts(name), f"in parts, {name}", 2 * FEW), strict=True)
    whole = outcomes(audited(wholes, name))
    valid = [row for row, outcome in enumerate(whole) if outcome.verdict != "invalid"][:FEW]
    assert len(valid) >= min(FEW, 3)
    firsts = [whole[row] for row in valid]
    rests = [split(wholes[row]).rest for row in valid]
    cases = [tables[row] for row in valid]
    assert_same(firsts, audited(rests, name, cases))

    # As a schedule's columns, and as its rows.
    for first, rest, parts in zip(firsts, rests, cases, strict=True):
        columns = rest | {f"{case} (kip)": load for case, load in parts}
        assert_same([first], from_rows(name, [["Mark", *columns], ["B1", *columns.values()]]))
        rows = [["B1", case, *rest.values(), *([load, ""] if "DC" in case else ["", load])] for case, load in parts]
        assert_same(
            [first], from_rows(name, [["Mark", "Load case", *rest, "Dead load (kip)", "Live load (kip)"], *rows])
        )

    # In kilonewtons, with down negative; then saved as a design, and replayed.
    rows = [[mark, case, -load * KILONEWTONS] for mark, parts in marked(cases) for case, load in parts]
    audit = audited(rests, name, loads=as_csv([["Node", "Load", "FZ (kN)"], *rows]), units="us")
    assert_same(firsts, audit)
    saved = [design_of([(audit.parts[0].designs, row)], rules) for row in range(len(rests))]
    assert_same(firsts, rulecheck.check(saved, rules))
    assert rulecheck.replay(audit).differences == ()


@each_rule_set
@few
@given(data=st.data())
def test_with_a_lateral_load_as_a_case(name, data):
    design = without(data.draw(designs(name)), "horizontal_load", "factored_horizontal_load")
    design |= data.draw(st.sampled_from([{}, {"anchored": True}, {"restraint_capacity": "30 kip"}]))
    rest, dead, live = split(design)
    lateral = data.draw(st.sampled_from([0.02, 0.3])) * dead
    (first,) = outcomes(audited([design | {"cross_load": f"{lateral} kip"}], name))
    assume(dead and first.verdict in ("pass", "fail"))
    rows = [["B1", "DC", 0, dead], ["B1", "LL", 0, live], ["B1", "Lateral", lateral, 0]]
    assert_same(
        [first], audited([rest], name, loads=as_csv([["Node", "Load", "Transverse (kip)", "Vertical (kip)"], *rows]))
    )


@pytest.mark.parametrize("name", ["aashto-2007", "aashto-2024", "aisi-1996", "en-1337-3"])
def test_as_a_calculator(name):
    design, rules = {"id": "B1", "units": "us"} | starts(name)[0], rules_named(name)
    rest, dead, live = split(design)
    content = rulecheck.export(
        rules, design=rest | {"dc_load": f"{dead} kip", "live_load": f"{live} kip"} if dead else design
    )
    assert_same(outcomes(rulecheck.check(design, rules)), rulecheck.check(Upload("pad.xlsx", content), rules))
