"""A stated figure, against what the file's other data give."""

from tests.deciding.toys import assert_outcomes, rules_with

CHECKS = {"x": {"require": "a <= 10"}}
FROM_B = {"when": "given(a)", "formula": "b"}


def test_a_rival_asks_only_where_it_would_change_a_check():
    bearings = assert_outcomes(
        rules_with(checks=CHECKS, rivals={"a": FROM_B}),
        ({"a": 5, "b": 20}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "b": 8}, "pass: x pass, stated.a pass"),
        ({"a": 5, "b": 5}, "pass: x pass"),
        ({"a": 5, "b": -5}, "pass: x pass"),
        ({"a": -5, "b": 5}, "pass: x pass"),
        ({"a": 0, "b": 0}, "pass: x pass"),
        ({"a": 5}, "pass: x pass"),
        ({"a": 15, "b": 20}, "fail: x fail, stated.a pass"),
        ({"a": 15, "b": 5}, "fail: x fail, stated.a pass"),
        ({"b": 20}, "incomplete: x missing"),
    )
    rival = bearings[0].checks["stated.a"].rival
    assert (rival.check, rival.ratio, rival.stated["a"].value, rival.rival["a"].value) == ("x", 2, 5, 20)


def test_a_rival_that_opens_a_gap_or_leaves_a_check_undecided_asks():
    checks = CHECKS | {"y": {"when": "a > 6", "require": "c <= 1"}, "z": {"level": "should", "require": "a <= 5"}}
    assert_outcomes(
        rules_with(checks=checks, gaps={"g": {"when": "a > 8"}}, rivals={"a": FROM_B}),
        ({"a": 5, "b": 6}, "pass: x pass, z pass, stated.a pass"),
        ({"a": 5, "b": 7}, "incomplete: x pass, z pass, stated.a missing"),
        ({"a": 5, "b": 7, "c": 1}, "pass: x pass, z pass, stated.a pass"),
        ({"a": 5, "b": 9, "c": 1}, "incomplete: x pass, z pass, stated.a missing"),
    )


def test_a_rival_may_only_warn_but_never_of_what_is_impossible():
    rival = FROM_B | {"when": "given(a) and not given(e)", "only_warns": "flag", "impossible": "c > 1"}
    assert_outcomes(
        rules_with(checks=CHECKS, rivals={"a": rival}),
        ({"a": 5, "b": 20, "flag": True}, "pass: x pass, stated.a warn"),
        ({"a": 5, "b": 20, "flag": False}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "b": 20}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "b": 6, "flag": True}, "pass: x pass, stated.a pass"),
        ({"a": 5, "b": 20, "flag": True, "c": 2}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "c": 2}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "c": 1}, "pass: x pass"),
        ({"a": 5, "b": 20, "c": 2, "e": 1}, "pass: x pass"),
    )


def test_the_first_case_that_can_be_worked_out_is_used():
    cases = {"first": {"when": "flag", "formula": "b"}, "second": {"formula": "c"}}
    assert_outcomes(
        rules_with(checks=CHECKS, rivals={"a": {"when": "given(a)", "cases": cases}}),
        ({"a": 5, "flag": True, "b": 6, "c": 20}, "pass: x pass, stated.a pass"),
        ({"a": 5, "flag": True, "b": 20, "c": 6}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "flag": True, "c": 20}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "flag": False, "b": 6, "c": 20}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "flag": False, "b": 20}, "pass: x pass"),
    )


def test_a_rival_with_no_formula_is_the_inputs_default():
    inputs = {"a": {"default": {"formula": "b + c"}}, "c": {"default": {"formula": "d"}}}
    cases = {"afresh": {}, "otherwise": {"formula": "e"}}
    assert_outcomes(
        rules_with(inputs, checks=CHECKS, rivals={"a": {"when": "given(a)", "leaves_out": ["c"], "cases": cases}}),
        ({"a": 5, "b": 4, "d": 8}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "b": 4, "c": 1, "d": 8}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "b": 4, "c": 8, "d": 2}, "pass: x pass, stated.a pass"),
        ({"a": 5, "b": 4, "c": 8}, "pass: x pass"),
        ({"a": 5, "b": 4, "e": 20}, "incomplete: x pass, stated.a missing"),
        ({"b": 4, "c": 1, "d": 8}, "pass: x pass"),
    )


def test_a_rival_may_replace_another_value_and_keep_a_third():
    quantities = {"total": {"formula": "b + c"}, "twice": {"formula": "2 * total"}, "same": {"formula": "total"}}
    checks = {"x": {"require": "same <= 10"}, "y": {"require": "twice <= 12"}}
    rival = {"when": "given(a)", "replaces": "total", "formula": "a", "keeps": ["twice"]}
    assert_outcomes(
        rules_with(quantities=quantities, checks=checks, rivals={"a": rival}),
        ({"a": 9, "b": 2, "c": 3}, "pass: x pass, y pass, stated.a pass"),
        ({"a": 11, "b": 2, "c": 3}, "incomplete: x pass, y pass, stated.a missing"),
    )
    # With no mandatory check that reads it except through what is kept, there is nothing to say.
    checks["x"]["level"] = "should"
    assert_outcomes(
        rules_with(quantities=quantities, checks=checks, rivals={"a": rival}),
        ({"a": 11, "b": 2, "c": 3}, "pass: x pass, y pass"),
    )


def test_a_rival_differs_if_any_value_that_shows_it_does():
    quantities = {"low": {"formula": "min(a, 1)"}, "high": {"formula": "max(a, 7)"}}
    assert_outcomes(
        rules_with(quantities=quantities, checks=CHECKS, rivals={"a": FROM_B | {"states": ["low", "high"]}}),
        ({"a": 5, "b": 6}, "pass: x pass"),
        ({"a": 5, "b": 20}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "b": 0.5}, "pass: x pass, stated.a pass"),
    )


def test_rivals_that_are_harmless_alone_are_tried_together():
    inputs = {"f": {}, "g": {}}
    rivals = {"a": FROM_B, "c": {"formula": "d", "only_warns": "flag"}, "f": {"formula": "g"}}
    stated = {"a": 2, "c": 2, "f": 2}
    assert_outcomes(
        rules_with(inputs, checks={"x": {"require": "a + c + f <= 10"}}, rivals=rivals),
        (stated | {"b": 5, "d": 5}, "incomplete: x pass, stated.a missing, stated.c missing"),
        (stated | {"b": 5, "g": 5}, "incomplete: x pass, stated.a missing, stated.f missing"),
        (stated | {"b": 4, "d": 4}, "pass: x pass, stated.a pass, stated.c pass"),
        (stated | {"b": 5, "d": 2}, "pass: x pass, stated.a pass"),
        # One that matters alone is the only one asked.
        (stated | {"b": 9, "d": 3}, "incomplete: x pass, stated.a missing, stated.c pass"),
        # One that only warns is left as it is stated.
        (stated | {"b": 5, "d": 5, "flag": True}, "pass: x pass, stated.a pass, stated.c pass"),
        (stated | {"b": 4, "g": 4, "d": 5, "flag": True}, "pass: x pass, stated.a pass, stated.c pass, stated.f pass"),
        (
            stated | {"b": 5, "g": 5, "d": 3, "flag": True},
            "incomplete: x pass, stated.a missing, stated.c pass, stated.f missing",
        ),
    )


def test_a_rival_may_leave_out_a_word_or_what_nobody_stated():
    inputs = {
        "word": {"values": ["red", "green"], "default": "green"},
        "a": {"default": {"formula": "b if word == 'green' else c"}},
    }
    rival = {"when": "flag", "leaves_out": ["word", "d"]}
    assert_outcomes(
        rules_with(inputs, checks=CHECKS, rivals={"a": rival}),
        ({"a": 5, "b": 20, "c": 6, "word": "red", "flag": True}, "incomplete: x pass, stated.a missing"),
        ({"a": 5, "b": 20, "c": 6, "word": "red", "flag": False}, "pass: x pass"),
    )


def test_a_rival_that_breaks_an_equality_has_no_ratio():
    rules = rules_with(checks={"x": {"require": "a == 5"}}, rivals={"a": FROM_B})
    (bearing,) = assert_outcomes(rules, ({"a": 5, "b": 20}, "incomplete: x pass, stated.a missing"))
    assert bearing.checks["stated.a"].rival.ratio is None


def test_a_figure_that_only_warns_is_not_worked_out_afresh_with_the_others():
    inputs = {"f": {"default": "5"}}
    rivals = {"a": FROM_B, "c": {"formula": "d"}, "f": {"level": "should"}}
    assert_outcomes(
        rules_with(inputs, checks={"x": {"require": "a + c + f <= 10"}}, rivals=rivals),
        ({"a": 2, "b": 4, "c": 2, "d": 4, "f": 2}, "pass: x pass, stated.a pass, stated.c pass, stated.f pass"),
    )
