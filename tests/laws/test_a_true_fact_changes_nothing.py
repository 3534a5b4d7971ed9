"""Adding a total, a height or a combination that agrees with the rest leaves the verdict, and adds no warning."""

from tests.laws.starts import audited, designs, drawn, each_rule_set, loaded_designs, rules_named, split, warnings


def assert_unchanged(befores, afters):
    assert {before.verdict for before in befores} & {"pass", "fail"}
    for before, after in zip(befores, afters, strict=True):
        assert (after.verdict, warnings(after) - warnings(before)) == (before.verdict, set()), after.inputs


def true_facts(design, bearing):
    _, dead, live = split(design)
    if dead:
        with_impact = {"live_load_with_impact": f"{1.25 * live} kip"}
        yield {"total_load": f"{dead + live} kip"}
        yield with_impact
        yield with_impact | {"total_load": f"{dead + 1.25 * live} kip"}
    if height := bearing.quantities.get("total_height"):
        yield {"thickness": f"{height.value} {height.unit}"}


@each_rule_set
def test_a_figure_that_the_rest_give(name):
    chosen = drawn(designs(name), f"a figure, {name}")
    befores, fuller = [], []
    for design, before in zip(chosen, audited(chosen, name).bearings, strict=True):
        for fact in true_facts(design, before):
            befores.append(before)
            fuller.append(fact | design)
    assert_unchanged(befores, audited(fuller, name).bearings)


@each_rule_set
def test_a_combination_or_a_stated_load_that_the_cases_give(name):
    rests, stated, cases, combined = [], [], [], []
    for rest, dead, live in map(split, drawn(loaded_designs(name), f"a combination, {name}")):
        parts = [("DC1", 0.75 * dead), ("DC2", 0.25 * dead)]
        parts += [("Truck", 0.6 * live), ("Tandem", 0.5 * live), ("Lane", 0.4 * live)]
        sums = [("Service I", dead + live, "Max"), ("Service I", dead, "Min"), ("Total DL", dead)]
        if rules_named(name).combinations:
            sums += [("Strength I", 1.25 * dead + 1.75 * live, "Max"), ("Strength I", 0.9 * dead, "Min")]
        loads = {"dead_load": f"{dead} kip", "live_load": f"{live} kip", "total_load": f"{dead + live} kip"}
        rests.append(rest)
        stated.append(rest | loads)
        cases.append(parts)
        combined.append(parts + sums)
    befores = audited(rests, name, cases).bearings[:]
    assert_unchanged(befores, audited(rests, name, combined).bearings)
    assert_unchanged(befores, audited(stated, name, cases).bearings)
