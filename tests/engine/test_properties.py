import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import rulecheck
from rulecheck.calculator.filling import typed_cells
from tests.calculator.agreement import IN_FULL, compiled, shown_by, without_the_calculator
from tests.support import EDITIONS, NEVADA, designs, one, statuses

STACKS = st.sampled_from([*EDITIONS[:3], "aashto-2024+ndot-2008", "aisi-1996", "ndor-cdp", "uw-cdp"])
US = {"units": "us"}
KIP = 4.4482216152605
TO_SI = {"dead_load": KIP, "live_load": KIP, "horizontal_load": KIP, "shear_modulus": KIP * 1000 / 25.4**2}
TO_SI |= dict.fromkeys(
    ["length", "width", "diameter", "thickness", "layer_thickness", "cover_thickness", "shim_thickness", "movement",
     "cross_movement"], 25.4,
)  # fmt: skip


def assert_same(first, second):
    assert (first.verdict, first.governing, statuses(first)) == (
        second.verdict,
        second.governing,
        statuses(second),
    )
    assert first.assumed.keys() == second.assumed.keys()
    for name, check in first.checks.items():
        assert check.missing == second.checks[name].missing
        other = second.checks[name].ratio
        assert check.ratio == (other and pytest.approx(other, rel=1e-9, abs=1e-12))


@st.composite
def with_holes(draw):
    design = draw(designs)
    dropped = draw(st.sets(st.sampled_from(sorted(design)), max_size=2))
    return {name: value for name, value in design.items() if name not in dropped}


@given(st.lists(with_holes(), min_size=2, max_size=5), STACKS)
def test_a_result_is_the_same_alone_and_in_a_batch(batch, rules):
    together = rulecheck.check(US | {"bearings": batch}, rules).bearings
    for design, bearing in zip(batch, together, strict=True):
        assert_same(one(US | design, rules), bearing)


@given(with_holes(), STACKS)
def test_a_result_is_the_same_in_us_and_si(design, rules):
    metric = {name: value * TO_SI[name] if name in TO_SI else value for name, value in design.items()}
    assert_same(one(US | design, rules), one({"units": "si"} | metric, rules))


@given(designs, STACKS)
@example({name: value for name, value in NEVADA.items() if name != "units"} | {"movement": 5}, "aashto-2007")
def test_taking_an_input_away_never_turns_a_failure_into_a_pass(design, stack):
    rules = rulecheck.load_rules(stack)
    text = " ".join(str(expression) for rule in rules.rules() for expression in rule.expressions())
    names = [
        name
        for name in design
        if name in rules.inputs and not rules.inputs[name].cases and f"given({name})" not in text
    ]
    reduced = [{key: value for key, value in design.items() if key != name} for name in names]
    bearings = rulecheck.check(US | {"bearings": [design, *reduced]}, rules).bearings
    whole, *others = bearings.pick(range(len(bearings)), figures=False)
    failed = [name for name, status in statuses(whole).items() if status == "fail"]
    for bearing in others:
        assert {bearing.checks[name].status for name in failed} <= {"fail", "missing"}
        assert whole.verdict == "pass" or bearing.verdict != "pass"


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=12)
    | st.from_regex(r"[-±]?[0-9./, '\"e]{1,8} ?(in|mm|kip|ga|%|degC)?", fullmatch=True),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
    max_leaves=3,
)  # fmt: skip
KEYS = st.sampled_from([*NEVADA, "claimed", "bearings", "common", "format", "rules", "holes", "hole_diameter"])


@given(st.dictionaries(KEYS, ANYTHING, max_size=3), STACKS)
def test_no_design_gives_a_traceback(changes, rules):
    try:
        audit = rulecheck.check(NEVADA | changes, rules)
    except rulecheck.RulecheckError as error:
        assert changes and all(fault.message for fault in error.faults)
    else:
        assert audit.to_dict()["bearings"]


@given(st.dictionaries(st.sampled_from(sorted(TO_SI.keys() - {"diameter"})), st.floats(1e-320, 1e299), max_size=4))
def test_extreme_sizes_give_a_verdict_and_finite_figures(changes):
    design = NEVADA | {"method": "B", "rotation_live": 0.005, "min_dead_load": None} | changes
    with without_the_calculator():
        audit = rulecheck.check(design, "aashto-2009")
    (bearing,) = audit.bearings
    if IN_FULL:
        # Where a formula overflows, a spreadsheet shows errors in place of figures, and must then not decide.
        calculator = compiled(audit.rule_set, "steel_reinforced", "us")
        shown = shown_by(calculator, typed_cells(calculator, audit.parts[0].designs, 0))
        assert shown["verdict"] in (bearing.verdict, "incomplete")
    assert all(abs(item.value) < float("inf") for item in bearing.quantities.values())
