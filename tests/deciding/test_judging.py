"""Statuses, ratios and verdicts."""

import pytest

from tests.deciding.toys import assert_outcomes, results, rules_with

LIMIT = {"require": "a <= 10"}


def ratios(require, *designs):
    return [bearing.checks["x"].ratio for bearing in results(rules_with(checks={"x": {"require": require}}), *designs)]


def test_each_status_of_a_mandatory_check():
    assert_outcomes(
        rules_with(checks={"x": {"when": "flag", "require": "a / b <= 10"}}),
        ({"flag": True, "a": 10, "b": 1}, "pass: x pass"),
        ({"flag": True, "a": 11, "b": 1}, "fail: x fail"),
        ({"flag": True, "a": 11}, "incomplete: x missing"),
        ({"flag": True, "a": 11, "b": 0}, "incomplete: x error"),
        ({"a": 11, "b": 1}, "incomplete: x missing"),
        ({"flag": False, "a": 11, "b": 1}, "incomplete"),
        ({"flag": False}, "incomplete"),
    )


def test_one_met_check_does_not_excuse_another():
    assert_outcomes(
        rules_with(checks={"x": LIMIT, "y": {"require": "1 / b <= 1"}}),
        ({"a": 1, "b": 1}, "pass: x pass, y pass"),
        ({"a": 1}, "incomplete: x pass, y missing"),
        ({"a": 1, "b": 0}, "incomplete: x pass, y error"),
        ({"a": 1, "b": 0.5}, "fail: x pass, y fail"),
        ({"a": 11}, "fail: x fail, y missing"),
    )


def test_a_gap_holds_back_where_it_applies_or_may():
    assert_outcomes(
        rules_with(checks={"x": LIMIT}, gaps={"g": {"when": "flag"}}),
        ({"a": 1, "flag": False}, "pass: x pass"),
        ({"a": 1, "flag": True}, "incomplete: x pass, g gap"),
        ({"a": 1}, "incomplete: x pass, g missing"),
        ({"a": 11, "flag": True}, "fail: x fail, g gap"),
    )


def test_advice_and_review_items_neither_hold_back_nor_make_a_pass():
    checks = {"x": LIMIT | {"when": "flag"}, "y": {"level": "should", "require": "b <= 1"}, "z": {"level": "review"}}
    assert_outcomes(
        rules_with(checks=checks),
        ({"flag": True, "a": 1, "b": 2}, "pass: x pass, y warn, z review"),
        ({"flag": True, "a": 1}, "pass: x pass, y missing, z review"),
        ({"flag": False, "b": 1}, "incomplete: y pass, z review"),
    )


def test_a_caution_is_silent_unless_it_is_known_to_apply():
    cautions = {"c": {"when": "b > 1"}, "n": {"when": "b > 2", "only_notes": True}}
    assert_outcomes(
        rules_with(checks={"x": LIMIT}, cautions=cautions),
        ({"a": 1}, "pass: x pass"),
        ({"a": 1, "b": 1}, "pass: x pass"),
        ({"a": 1, "b": 2}, "pass: x pass, c warn"),
        ({"a": 1, "b": 3}, "pass: x pass, c warn, n pass"),
    )


def test_a_check_that_only_warns_somewhere_binds_everywhere_else():
    checks = {"x": LIMIT | {"only_warns": "flag"}, "y": {"when": "given(b)", "require": "b <= 10"}}
    bearings = assert_outcomes(
        rules_with(checks=checks),
        ({"flag": True, "a": 20, "b": 1}, "pass: x warn, y pass"),
        ({"flag": False, "a": 20, "b": 1}, "fail: x fail, y pass"),
        ({"a": 20, "b": 1}, "fail: x fail, y pass"),
        ({"flag": True, "a": 5, "b": 1}, "pass: x pass, y pass"),
        ({"flag": True, "b": 1}, "pass: x missing, y pass"),
        ({"flag": False, "b": 1}, "incomplete: x missing, y pass"),
        ({"flag": True, "a": 5}, "incomplete: x pass"),
        ({"flag": False, "a": 5}, "pass: x pass"),
    )
    assert [bearing.checks["x"].ratio for bearing in bearings] == [2, 2, 2, 0.5, None, None, 0.5, 0.5]
    assert [bearing.utilisation for bearing in bearings] == [0.1, 2, 2, 0.1, 0.1, 0.1, None, 0.5]


def test_the_first_case_that_applies_is_used():
    cases = {"small": {"when": "b < 1", "require": "a <= 1"}, "middling": {"when": "c < 1", "require": "a <= 4"}}
    bearings = assert_outcomes(
        rules_with(checks={"x": {"when": "flag", "cases": cases}, "y": {"require": "true"}}),
        ({"flag": True, "a": 2, "b": 0, "c": 0}, "fail: x fail, y pass"),
        ({"flag": True, "a": 0.5, "b": 0}, "pass: x pass, y pass"),
        ({"flag": True, "a": 2, "b": 1, "c": 0}, "pass: x pass, y pass"),
        ({"flag": True, "a": 2, "c": 0}, "incomplete: x missing, y pass"),
        ({"flag": True, "a": 2, "b": 1}, "incomplete: x missing, y pass"),
        ({"flag": True, "b": 1, "c": 1}, "pass: y pass"),
        # Whether the check applies is unknown, which matters only if one of its cases could.
        ({"a": 2, "b": 1, "c": 1}, "pass: y pass"),
        ({"a": 2, "b": 0}, "incomplete: x missing, y pass"),
        ({"flag": False, "a": 2}, "pass: y pass"),
    )
    assert [bearing.checks["x"].missing for bearing in bearings[3:5]] == [("b",), ("c",)]


def test_a_requirement_may_branch():
    bearings = assert_outcomes(
        rules_with(checks={"x": {"require": "a <= 1 if flag else b <= 4"}}),
        ({"flag": True, "a": 2, "b": 2}, "fail: x fail"),
        ({"flag": False, "a": 2, "b": 2}, "pass: x pass"),
        ({"flag": False, "b": 5}, "fail: x fail"),
        ({"a": 0, "b": 0}, "incomplete: x missing"),
    )
    assert [bearing.checks["x"].ratio for bearing in bearings] == [2, 0.5, 1.25, None]


def test_a_ratio_is_the_side_that_must_be_smaller_over_the_other():
    assert ratios("a <= b", {"a": 1, "b": 4}, {"a": 1, "b": 0}, {"a": -3, "b": -2}) == [0.25, None, None]
    assert ratios("a > b", {"a": 4, "b": 1}) == [0.25]
    assert ratios("a == b", {"a": 4, "b": 4}) == ratios("a <= 1 or b <= 1", {"a": 0.5, "b": 2}) == [None]


def test_a_requirement_that_is_more_than_limits_has_no_ratio():
    design = {"a": 1, "b": 2, "c": 2, "flag": True, "word": "red"}
    for require in ("a <= b and flag", "a <= b == c", "word in ('red',)", "word == 'red'"):
        assert ratios(require, design) == [None]
    assert ratios("a <= b if flag else a == b", design, design | {"flag": False}) == [0.5, None]


def test_a_minimum_is_told_from_a_maximum_whichever_way_it_is_written():
    checks = {"low": {"require": "a >= 2"}, "low.turned": {"require": "2 <= a"}, "high": {"require": "8 >= a"}}
    (bearing,) = results(rules_with(checks=checks), {"a": 4})
    assert [check.minimum for check in bearing.checks.values()] == [True, True, False]


def test_of_several_limits_the_ratio_is_the_worst_or_none():
    designs = [
        {"a": 1, "b": 2, "c": 3, "d": 4},
        {"a": 6, "b": 2, "c": 3, "d": 4},
        # A limit of zero has no ratio: it is passed over if it is met, and is the worst of all if not.
        {"a": 1, "b": 2, "c": -1, "d": 0},
        {"a": 1, "b": 2, "c": 1, "d": 0},
        # An unknown limit might be the worst, unless the check fails anyway.
        {"a": 1, "b": 2, "c": 3},
        {"a": 6, "b": 2, "c": 3},
    ]
    assert ratios("a <= b and c <= d", *designs) == [0.75, 3, 0.5, None, None, 3]
    assert ratios("a <= b <= c", {"a": 1, "b": 2, "c": 8}, {"a": 1, "b": 4, "c": 2}) == [0.5, 2]


def test_temperatures_have_no_ratio():
    rules = rules_with({"t": {"unit": "degF"}, "u": {"unit": "degF"}}, checks={"x": {"require": "t <= u"}})
    (bearing,) = assert_outcomes(rules, ({"t": 50, "u": 100}, "pass: x pass"))
    assert bearing.checks["x"].ratio is None


def test_utilisation_counts_only_mandatory_checks_of_strength():
    checks = {
        "x": LIMIT,
        "y": {"require": "b <= 10"},
        "detail": {"category": "detailing", "require": "c <= 10"},
        "advice": {"level": "should", "require": "d <= 10"},
    }
    (bearing,) = results(rules_with(checks=checks), {"a": 2, "b": 3, "c": 9, "d": 20})
    assert (bearing.utilisation, bearing.governing, bearing.ratio) == (0.3, "detail", pytest.approx(0.9))


def test_the_governing_check():
    checks = {"z": LIMIT, "y": {"require": "b < 10"}, "w": {"require": "flag"}, "v": {"require": "c <= d"}}
    sound = {"a": 1, "b": 1, "flag": True, "c": 0, "d": 0}
    bearings = results(
        rules_with(checks=checks),
        sound | {"a": 5},
        # A tie goes to the first id, unless only one of them is a failure.
        sound,
        sound | {"a": 10, "b": 10, "c": 1, "d": 1},
        sound | {"a": 50, "flag": False},
        sound | {"a": 50, "c": 1},
        {"flag": True},
        {},
    )
    assert [(bearing.governing, bearing.ratio) for bearing in bearings] == [
        ("z", 0.5),
        ("y", 0.1),
        ("y", 1),
        ("w", None),
        ("v", None),
        ("w", None),
        (None, None),
    ]


def test_rules_that_only_screen_pass_nothing():
    assert_outcomes(rules_with(checks={"x": LIMIT}, role="selection"), ({"a": 1}, "incomplete: x pass"))


def test_ratios_that_differ_only_by_rounding_tie():
    # 0.1 + 0.2 is a little more than 0.3 in floating point.
    (bearing,) = results(
        rules_with(checks={"z": {"require": "a + b <= 1"}, "y": {"require": "c <= 1"}}), {"a": 0.1, "b": 0.2, "c": 0.3}
    )
    assert bearing.governing == "y"


def test_a_summary_tells_which_checks_rest_on_an_unverified_case():
    cases = {"guessed": {"when": "flag", "require": "a <= 1", "basis": "unverified"}, "read": LIMIT}
    checks = {"x": {"cases": cases}, "r": {"level": "review", "basis": "unverified"}}
    bearings = results(rules_with(checks=checks), {"flag": True, "a": 1}, {"flag": False, "a": 1})
    assert [bearing.checks["x"].basis for bearing in bearings] == ["unverified", "source"]


def test_an_input_is_missing_on_the_rows_where_any_check_needs_it():
    checks = {"x": LIMIT | {"when": "flag"}, "y": LIMIT | {"when": "not flag"}}
    assert_outcomes(
        rules_with(checks=checks), ({"flag": True}, "incomplete: x missing"), ({"flag": False}, "incomplete: y missing")
    )
