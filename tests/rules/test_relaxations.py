"""An overlay that removes or rewrites a rule excuses only what that rule read, on the designs where it read it."""

import pytest

import rulecheck
from tests.calculator.agreement import through_the_calculator_too, without_the_calculator  # noqa: F401
from tests.deciding.toys import NUMBERS, results
from tests.support import EXAMPLES, one, overlay, read_yaml

GONE = {"reason": "Policy."}
RED = "word == 'red'"
# Only a red design with the flag reads the load.
READS = "a + (load if flag else 0) <= cap"
DESIGNS = [
    {"a": 1, "load": 1, "word": word, "flag": flag} for word, flag in (("red", True), ("red", False), ("green", True))
]


@pytest.fixture
def unread(write):
    def unread(base, **edits):
        """Whether the load is unread on each of DESIGNS."""
        inputs = NUMBERS | {
            "load": {"fact": "demand"},
            "flag": {"type": "boolean"},
            "word": {"values": ["red", "green"]},
        }
        sections = {"parameters": {"cap": {"value": 10}}, **base}
        sections["inputs"] = inputs | base.get("inputs", {})
        sections["checks"] = {"always": {"require": "a <= 10"}} | base.get("checks", {})
        write("base.json", {"id": "base", "version": "1", "vocabulary": "none", "whole_procedure": True, **sections})
        rules = rulecheck.load_rules(write("county.json", overlay("./base.json", **edits)))
        return ["unread.load" in bearing.checks for bearing in results(rules, *DESIGNS)]

    return unread


ONE_CHECK = {"checks": {"x": {"when": RED, "require": READS}}}
IN_CASES = {"checks": {"x": {"cases": {"red": {"when": RED, "require": READS}, "other": {"require": "a <= 5"}}}}}
IN_A_QUANTITY = {
    "quantities": {"total": {"formula": "load if flag else 0"}},
    "checks": {"x": {"when": RED, "require": "total <= cap"}},
}
IN_A_DEFAULT = {
    "inputs": {"b": {"default": {"formula": "load if flag else 0"}}},
    "checks": {"x": {"when": RED, "require": "b <= cap"}},
}


@pytest.mark.parametrize(
    ("base", "edits"),
    [
        (ONE_CHECK, {"remove": {"checks": {"x": GONE}}}),
        (ONE_CHECK, {"amend": {"checks": {"x": {"require": "a <= 2"}}}}),
        (ONE_CHECK, {"amend": {"checks": {"x": {"when": "false"}}}}),
        (IN_CASES, {"remove": {"checks": {"x/red": GONE}}}),
        (IN_CASES, {"amend": {"checks": {"x": {"cases": {"red": {"require": "a <= 2"}}}}}}),
        (IN_CASES, {"amend": {"checks": {"x": {"cases": {"other": {"require": "a <= 2"}}}}}}),
        (IN_A_QUANTITY, {"amend": {"quantities": {"total": {"formula": "a"}}}}),
        (IN_A_QUANTITY, {"amend": {"quantities": {"total": {"formula": "a"}}}, "remove": {"checks": {"x": GONE}}}),
        (IN_A_DEFAULT, {"amend": {"inputs": {"b": {"default": 0}}}}),
        (
            {"checks": {"x": {"level": "review", "when": f"{RED} and flag", "states": ["load"]}}},
            {"remove": {"checks": {"x": GONE}}},
        ),
        ({"gaps": {"x": {"when": f"{RED} and flag"}}}, {"remove": {"gaps": {"x": GONE}}}),
        ({"rivals": {"a": {"when": f"{RED} and flag", "formula": "load"}}}, {"remove": {"rivals": {"a": GONE}}}),
    ],
)
def test_it_excuses_the_load_only_where_the_old_rule_read_it(unread, base, edits):
    assert unread(base, **edits) == [False, True, True]


@pytest.mark.parametrize(
    ("base", "removed"), [(ONE_CHECK, {"parameters": {"cap": GONE}}), (IN_A_QUANTITY, {"quantities": {"total": GONE}})]
)
def test_a_formula_whose_names_are_removed_too_excuses_all_of_them_where_it_applied(unread, base, removed):
    assert unread(base, remove={"checks": {"x": GONE}, **removed}) == [False, False, True]


def test_what_decided_that_a_removed_check_did_not_apply_is_still_accounted_for(unread):
    base = {"checks": {"x": {"when": f"{RED} and load > 5", "require": "a <= 2"}}}
    assert unread(base, remove={"checks": {"x": GONE}}) == [False, False, True]


@pytest.mark.parametrize(
    "edits", [{"remove": {"checks": {"x": GONE}}}, {"amend": {"checks": {"x": {"level": "caution"}}}}]
)
def test_silencing_a_question_excuses_nothing(unread, edits):
    base = {"checks": {"x": {"level": "question", "when": f"{RED} and flag and load > 0", "states": ["load"]}}}
    assert unread(base, **edits) == [True, True, True]


def test_removing_a_review_item_excuses_only_what_it_stated(unread):
    base = {"checks": {"x": {"level": "review", "when": "load > 0", "states": ["a"]}}}
    assert unread(base, remove={"checks": {"x": GONE}}) == [True, True, True]


def test_a_rewritten_value_is_reached_through_another(unread):
    base = IN_A_QUANTITY | {"quantities": {"part": {"formula": "load if flag else 0"}, "total": {"formula": "part"}}}
    rewritten = {"part": {"formula": "a"}, "total": {"formula": "a"}}
    assert unread(base, amend={"quantities": rewritten}) == [False, True, True]


def test_removing_a_reason_excuses_nothing(unread):
    base = {"not_needed": {"small": {"inputs": ["load"], "when": "load < 5", "reason": "It is small."}}}
    assert unread(base, remove={"not_needed": {"small": GONE}}) == [True, True, True]


@without_the_calculator()
def test_a_relaxation_for_pads_excuses_nothing_on_a_pot_but_under_released_rules():
    pot = read_yaml(EXAMPLES / "pot.yaml") | {"shear_deformation": "1 in"}
    gone = {"checks": {"shear.deformation": GONE}}
    today = one(pot, overlay("aashto-2024", remove=gone))
    assert (today.verdict, today.checks["unread.shear_deformation"].status) == ("incomplete", "gap")
    assert "unread.shear_deformation" in one(pot, "aashto-2024@1.1.0").checks
    assert "unread.shear_deformation" not in one(pot, overlay("aashto-2024@1.1.0", remove=gone)).checks
