"""A `fail` stands on every reading that the file allows. Here each file is made unclear from one that is known."""

from hypothesis import assume, given
from hypothesis import strategies as st

import rulecheck
from tests.laws.starts import checked, designs, each_rule_set, few, rules_named, split
from tests.loads.tables import as_csv


@each_rule_set
@few
@given(data=st.data())
def test_an_unclear_table_fails_only_if_the_true_one_does_and_never_passes_if_it_does_not(name, data):
    rest, dead, live = split(data.draw(designs(name)))
    assume(dead)
    truth = checked(rest, name, [("DC", dead), ("LL", live)]).verdict
    assume(truth in ("pass", "fail"))
    unclear = {
        "a blank dead load": [("DC1", ""), ("DC2", 0.05 * dead), ("LL", live)],
        "a blank live load": [("DC", dead), ("Truck", ""), ("Lane", 0.05 * live)],
        "a case of no known kind": [("Girders and deck", 0.95 * dead), ("DC", 0.05 * dead), ("LL", live)],
        "alternatives": [("DC", dead), ("LL1", live), ("LL2", 0.9 * live)],
        "loads that act together": [("DC", dead), ("LL1", 0.5 * live), ("LL2", 0.5 * live)],
        "running totals": [("DC", 0.9 * dead, "1"), ("DC", dead, "2"), ("LL", live)],
        "increments": [("DC", 0.95 * dead, "1"), ("DC", 0.05 * dead, "2"), ("LL", live)],
    }
    for what, cases in unclear.items():
        assert checked(rest, name, cases).verdict in (truth, "incomplete"), what
    y_up = [["Node", "Load", "FX (kip)", "FY (kip)", "FZ (kip)"], ["B1", "DC", 0, dead, 0], ["B1", "LL", 0, live, 0]]
    bent = [["For the whole bent"], ["Node", "Load", "FZ (kip)"], ["B1", "DC", 5 * dead], ["B1", "LL", 5 * live]]
    tables = {"Y is up": y_up, "a whole bent": bent}
    for what, rows in tables.items():
        assert checked(rest, name, loads=as_csv(rows)).verdict in (truth, "incomplete"), what
    rows = [["Mark", *rest, "DC1 (kip)", "DC2 (kip)", "LL (kip)"], ["B1", *rest.values(), "", 0.05 * dead, live]]
    assert rulecheck.check(as_csv(rows, "pads.csv"), rules_named(name)).verdict in (truth, "incomplete")


@each_rule_set
@few
@given(data=st.data())
def test_an_unstated_switch_or_choice(name, data):
    """One with no default may be anything. A default is an assumption, which the result lists."""
    design, inputs = data.draw(designs(name)), rules_named(name).inputs
    switches = [key for key in design if not inputs[key].form.numeric and not inputs[key].cases]
    rows = [design, *({key: value for key, value in design.items() if key != switch} for switch in switches)]
    truth, *verdicts = rulecheck.check({"bearings": rows}, rules_named(name)).verdicts
    assert [switch for switch, verdict in zip(switches, verdicts, strict=True) if verdict == "fail" != truth] == []
