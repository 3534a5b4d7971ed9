"""Inputs and quantities, on which the checks rest."""

import pytest

import rulecheck
from rulecheck.engine.open_designs import usable_inputs
from tests.deciding.toys import assert_outcomes, audited, outcome, results, rules_with, upload

LIMIT = {"x": {"require": "a <= 10"}}


def test_what_is_on_top_of_an_input_is_added_on_the_rows_that_have_it():
    assert_outcomes(
        rules_with({"a": {"plus": "b"}}, checks=LIMIT),
        ({"a": 8, "b": 0}, "pass: x pass"),
        ({"a": 8, "b": 3}, "fail: x fail"),
    )


def test_a_part_is_assumed_absent_only_where_nothing_describes_it():
    switch = {"values": ["none", "thin"], "default": "none", "described": "given(e)", "absent": "none"}
    assert_outcomes(
        rules_with({"sheet": switch}, checks={"x": {"require": "sheet == 'none' or e <= 1"}}),
        ({}, "pass: x pass"),
        ({"e": 2}, "incomplete: x missing"),
        ({"e": 2, "sheet": "thin"}, "fail: x fail"),
    )


def test_a_switch_that_is_in_doubt_is_neither_true_nor_false():
    """This one is true where the part is absent. A caution is silent on what is not known."""
    switch = {"type": "boolean", "default": "true", "described": "given(e)", "absent": "true"}
    checks = {"x": {"require": "a <= 1"}, "bare": {"level": "caution", "when": "is_bare"}}
    assert_outcomes(
        rules_with({"is_bare": switch}, checks=checks),
        ({"a": 1}, "pass: x pass, bare warn"),
        ({"a": 1, "e": 2}, "pass: x pass"),
    )


def test_a_switch_of_several_words_keeps_each_rows_default():
    default = {"formula": "'thin' if flag else 'thick'"}
    switch = {"values": ["none", "thin", "thick"], "default": default, "described": "given(e)", "absent": "none"}
    assert_outcomes(
        rules_with({"sheet": switch}, checks={"x": {"require": "sheet == 'thick' or e <= 1"}}),
        ({"e": 2, "flag": True}, "fail: x fail"),
        ({"e": 2, "flag": False}, "pass: x pass"),
    )


def test_each_row_takes_its_own_case_of_a_quantity():
    cases = {"doubled": {"when": "flag", "formula": "2 * a"}, "plain": {"when": "a > 0", "formula": "a"}}
    assert_outcomes(
        rules_with(quantities={"q": {"cases": cases}}, checks={"x": {"require": "q <= 10"}}),
        ({"a": 6, "flag": True}, "fail: x fail"),
        ({"a": 6, "flag": False}, "pass: x pass"),
        ({"a": 6}, "incomplete: x missing"),
        ({"a": -1, "flag": False}, "incomplete: x error"),
    )


def test_a_default_is_listed_and_a_value_supports_a_check_only_where_it_is_read():
    inputs = {"b": {"default": {"formula": "guess"}}}
    parameters = {"guess": {"value": "3", "basis": "unverified"}}
    rules = rules_with(inputs, parameters=parameters, checks={"x": {"require": "(b if flag else a) <= 10"}})
    read, unread = results(rules, {"flag": True}, {"flag": False, "a": 1})
    assert (list(read.assumed), [support.name for support in read.checks["x"].rests_on]) == (["b"], ["guess"])
    assert (unread.assumed, unread.checks["x"].rests_on) == ({}, ())


def test_an_input_that_is_only_asked_after_is_offered_in_a_form():
    assert usable_inputs(rules_with(checks={"x": {"require": "given(b) or a <= 1"}}), {}) == ["a", "b"]


def test_rules_may_be_deeper_than_pythons_stack():
    quantities = {"q0": {"formula": "load + lookup(t, word)", "basis": "unverified"}}
    quantities |= {f"q{number}": {"formula": f"q{number - 1} + 1"} for number in range(1, 401)}
    rules = rules_with(
        {"load": {"fact": "demand"}},
        whole_procedure=True,
        tables={"t": {"keys": [{"name": "word"}], "rows": {"red": 0, "green": 1}}},
        quantities=quantities,
        checks={"x": {"require": "q400 <= 410"}},
        rivals={"load": {"formula": "b"}},
    )
    (bearing,) = rulecheck.check({"load": 5, "b": 11, "word": "red"}, rules).bearings
    assert outcome(bearing) == "incomplete: x pass, stated.load missing"
    assert [support.name for support in bearing.checks["x"].rests_on] == ["q0"]


def test_a_contradiction_makes_only_its_own_row_invalid():
    checks = {
        "x": {"require": "twice <= 20"},
        "order": {"level": "impossible", "when": "a > b", "title": "a exceeds b"},
    }
    rules = rules_with(checks=checks, quantities={"twice": {"formula": "2 * a"}})
    schedule = upload("id,a,b", "p,1,2", "q,11,20", "r,1,2", "s,30,2", "t,3,2", "u,,2")
    bearings = audited(schedule, rules)
    assert [bearing.verdict for bearing in bearings] == ["pass", "fail", "pass", "invalid", "invalid", "incomplete"]
    assert "a exceeds b: `a` is 30 and `b` is 2" in bearings[3].errors[0]
    assert (bearings[3].governing, bearings[3].ratio, bearings[3].utilisation) == (None, None, None)
    twice = rulecheck.check(schedule, rules).parts[0].values(["twice"])["twice"]
    assert twice.tolist() == pytest.approx([2, 22, 2, float("nan"), float("nan"), float("nan")], nan_ok=True)


def test_progress_is_told_as_rows_done_of_all():
    told = []
    rulecheck.check(
        upload("id,a", "p,1", "q,2"), rules_with(checks=LIMIT), progress=lambda *counts: told.append(counts)
    )
    assert told == [(2, 2)]


def test_a_quantity_that_may_not_apply_is_missing_and_one_that_does_not_is_undefined():
    assert_outcomes(
        rules_with(quantities={"q": {"when": "flag", "formula": "a"}}, checks={"x": {"require": "q <= 1"}}),
        ({"a": 1}, "incomplete: x missing"),
        ({"a": 1, "flag": False}, "incomplete: x error"),
    )
