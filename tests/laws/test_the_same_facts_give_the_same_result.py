"""However a bearing is written down: in any kind of file, in US or SI, in any order, with a load whole or in parts."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import rulecheck
from rulecheck.designs.sources import Upload
from rulecheck.studies.searching.starting_design import design_of
from tests.laws.starts import checked, designs, each_rule_set, failures, few, rules_named, split, starts, without
from tests.loads.tables import as_csv

KILONEWTONS = 4.4482216152605


def assert_same(first, second):
    assert (second.verdict, failures(second)) == (first.verdict, failures(first))
    assert second.utilisation == pytest.approx(first.utilisation, rel=1e-7)


def from_rows(name, rows):
    (bearing,) = rulecheck.check(as_csv(rows, "pads.csv"), rules_named(name)).bearings
    return bearing


@each_rule_set
@few
@given(data=st.data())
def test_as_a_schedule_a_calculation_sheet_or_in_si(name, data):
    design, rules = data.draw(designs(name)), rules_named(name)
    first = checked(design, name)
    assume(first.verdict != "invalid")
    assert_same(first, from_rows(name, [["Mark", *design], ["B1", *design.values()]]))
    assert_same(first, from_rows(name, [["Parameter", "Value"], *data.draw(st.permutations(list(design.items())))]))
    in_si = dict(design)
    for key, text in design.items():
        if (form := rules.inputs[key].form).numeric and form.unit.name:
            unit = rules.unit(key, "si")
            in_si[key] = f"{unit.from_base(form.read_number(text, None)):.15g} {unit.name.removeprefix('1')}"
    assert_same(first, checked(in_si, name))


@each_rule_set
@few
@given(data=st.data())
def test_with_its_load_in_parts(name, data):
    design, rules = data.draw(designs(name)), rules_named(name)
    rest, dead, live = split(design)
    first = checked(design, name)
    assume(dead and first.verdict != "invalid")
    parts = data.draw(
        st.permutations(
            [
                ("DC1", 0.7 * dead),
                ("DC2", 0.3 * dead),
                ("Truck", 0.6 * live),
                ("Tandem", 0.5 * live),
                ("Lane", 0.4 * live),
            ]
        )
    )
    assert_same(first, checked(rest, name, parts))
    headings = [f"{case} (kip)" for case, _ in parts]
    assert_same(
        first, from_rows(name, [["Mark", *rest, *headings], ["B1", *rest.values(), *(load for _, load in parts)]])
    )
    rows = [["B1", case, *rest.values(), *([load, ""] if "DC" in case else ["", load])] for case, load in parts]
    assert_same(first, from_rows(name, [["Mark", "Load case", *rest, "Dead load (kip)", "Live load (kip)"], *rows]))

    # In kilonewtons, with down negative; then saved as a design, and replayed.
    rows = [["Node", "Load", "FZ (kN)"], *(["B1", case, -load * KILONEWTONS] for case, load in parts)]
    audit = rulecheck.check({"id": "B1", "units": "us"} | rest, rules, loads=as_csv(rows))
    assert_same(first, audit.bearings[0])
    assert_same(first, rulecheck.check(design_of([(audit.parts[0].designs, 0)], rules), rules).bearings[0])
    assert rulecheck.replay(audit).differences == ()


@each_rule_set
@few
@given(data=st.data())
def test_with_a_lateral_load_as_a_case(name, data):
    design = without(data.draw(designs(name)), "horizontal_load", "factored_horizontal_load")
    design |= data.draw(st.sampled_from([{}, {"anchored": True}, {"restraint_capacity": "30 kip"}]))
    rest, dead, live = split(design)
    lateral = data.draw(st.sampled_from([0.02, 0.3])) * dead
    first = checked(design | {"horizontal_load": f"{lateral} kip"}, name)
    # A pot needs its factored load, which only the cases give.
    assume(dead and first.verdict in ("pass", "fail") and design["type"] not in ("pot", "disc"))
    rows = [["B1", "DC", 0, dead], ["B1", "LL", 0, live], ["B1", "Lateral", lateral, 0]]
    assert_same(first, checked(rest, name, loads=as_csv([["Node", "Load", "FY (kip)", "FZ (kip)"], *rows])))


@pytest.mark.parametrize("name", ["aashto-2007", "aashto-2024", "aisi-1996", "en-1337-3"])
def test_as_a_calculator(name):
    design, rules = {"id": "B1", "units": "us"} | starts(name)[0], rules_named(name)
    rest, dead, live = split(design)
    content = rulecheck.export(
        rules, design=rest | {"dc_load": f"{dead} kip", "live_load": f"{live} kip"} if dead else design
    )
    assert_same(
        rulecheck.check(design, rules).bearings[0], rulecheck.check(Upload("pad.xlsx", content), rules).bearings[0]
    )
