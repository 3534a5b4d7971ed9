"""`or_zero(x)` is shorthand for `x if given(x) else 0`."""

import pytest

import rulecheck
from rulecheck.language.expressions import parse_expression
from tests.support import NEVADA, judged, one, overlay, toy


@pytest.mark.parametrize(
    ("values", "ratio"), [({"a": 3, "b": -4}, 7 / 10), ({"a": 3}, 3 / 10), ({"b": -4}, 4 / 10), ({}, 0)]
)
def test_an_input_that_is_left_out_counts_as_zero(values, ratio):
    result = judged("or_zero(a) + or_zero(abs(b)) <= 10", **values)
    assert (result.status, result.ratio) == ("pass", pytest.approx(ratio))


def test_it_gives_zero_and_not_the_inputs_default():
    rules = toy("or_zero(a) + 1 <= 10", inputs={"a": {"default": "5"}})
    assert one({"id": "x"}, rules).checks["it"].ratio == pytest.approx(1 / 10)


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("b + or_zero(a) * c", "b + (a if given(a) else 0) * c"),
        ("or_zero(max(a, 2 * inch)) + b", "(max(a, 2 * inch) if given(a) else 0) + b"),
    ],
)
def test_it_is_the_same_formula_as_the_long_form(short, long):
    short, long = parse_expression(short), parse_expression(long)
    assert (short.shape, short.names, short.needs) == (long.shape, long.names, long.needs)


@pytest.mark.parametrize(
    ("section", "entry"),
    [("inputs", {"default": "2"}), ("quantities", {"formula": "2"}), ("parameters", {"value": "2"})],
)
def test_a_saved_rule_set_may_have_a_value_of_that_name(section, entry):
    checks = {"county.load": {"require": "or_zero * or_zero(dead_load) <= 200 * kip"}}
    rules = overlay(checks=checks, **{section: {"or_zero": entry}})
    assert one(NEVADA, rules).checks["county.load"].ratio == pytest.approx(2 * 78.4 / 200)


@pytest.mark.parametrize(
    ("require", "message"),
    [
        ("or_zero() > 0", "`or_zero` takes 1 value(s), not 0"),
        ("or_zero(3 * inch) > 0", "`3 * inch` has no names"),
        ("or_zero(lenght) > 0", "`lenght` is none; did you mean `length`?"),
        ("or_zero(anchored) > 0", "`anchored` is true or false, where a number is needed"),
        ("or_zero(temperature_min) < temperature_max", "a temperature has no one zero"),
        ("or_zero(length)", "`or_zero(length)` is a length, where true or false is needed"),
        ("given(or_zero(length))", "`or_zero(length)` is none"),
        ("or_zeor(length) > 0", "did you mean `or_zero`?"),
    ],
)
def test_a_misuse_is_one_fault_in_the_authors_words(require, message):
    with pytest.raises(rulecheck.RuleError) as raised:
        rulecheck.load_rules(overlay(checks={"county.size": {"require": require}}))
    (fault,) = raised.value.faults
    assert message in fault.one_line
