"""Adding a total, a height or a combination that agrees with the rest leaves the verdict, and adds no warning."""

from hypothesis import assume, given
from hypothesis import strategies as st

from tests.laws.starts import checked, designs, each_rule_set, few, rules_named, split, warnings


def assert_unchanged(before, after):
    assert (after.verdict, warnings(after) - warnings(before)) == (before.verdict, set())


@each_rule_set
@few
@given(data=st.data())
def test_a_figure_that_the_rest_give(name, data):
    design = data.draw(designs(name))
    before = checked(design, name)
    _, dead, live = split(design)
    facts = [{"total_load": f"{dead + live} kip"}, {"live_load_with_impact": f"{1.25 * live} kip"}] if dead else []
    facts += [facts[1] | {"total_load": f"{dead + 1.25 * live} kip"}] if facts else []
    if height := before.quantities.get("total_height"):
        facts.append({"thickness": f"{height.value} {height.unit}"})
    for fact in facts:
        assert_unchanged(before, checked(fact | design, name))


@each_rule_set
@few
@given(data=st.data())
def test_a_combination_or_a_stated_load_that_the_cases_give(name, data):
    rest, dead, live = split(data.draw(designs(name)))
    assume(dead)
    cases = [
        ("DC1", 0.75 * dead),
        ("DC2", 0.25 * dead),
        ("Truck", 0.6 * live),
        ("Tandem", 0.5 * live),
        ("Lane", 0.4 * live),
    ]
    before = checked(rest, name, cases)
    rows = [("Service I", dead + live, "Max"), ("Service I", dead, "Min"), ("Total DL", dead)]
    if rules_named(name).combinations:
        rows += [("Strength I", 1.25 * dead + 1.75 * live, "Max"), ("Strength I", 0.9 * dead, "Min")]
    assert_unchanged(before, checked(rest, name, cases + rows))
    stated = {"dead_load": f"{dead} kip", "live_load": f"{live} kip", "total_load": f"{dead + live} kip"}
    assert_unchanged(before, checked(rest | stated, name, cases))
