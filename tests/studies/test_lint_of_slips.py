"""Changes that load, and that quietly let more designs pass."""

import pytest

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from rulecheck.studies.authoring.lint import lint
from tests.support import overlay


def warnings(**sections):
    rules = rulecheck.load_rules(overlay("aashto-2024", **sections))
    return [warning.message for warning in lint(rules, Catalogue(), search=False).warnings]


def requiring(require):
    return warnings(checks={"c.limit": {"cite": "Policy 1", "require": require}})


def test_or_zero_is_questioned_only_on_an_input_that_would_otherwise_have_a_value():
    assert requiring("or_zero(abs(movement)) <= 0.5 * inch") == [
        "`or_zero` makes `movement` 0 where it is left out, though the rules give it a value"
    ]
    assert requiring("or_zero(creep_movement) <= 0.5 * inch") == requiring("or_zero(holes) <= 2") == []


@pytest.mark.parametrize(
    ("sections", "wanted"),
    [
        ({"remove": {"rivals": {"movement": {"reason": "Ours."}}}}, ["removing the rival `movement` loosens"]),
        ({"amend": {"rivals": {"movement": {"level": "should", "cite": "1"}}}}, ["amending the rival `movement` may"]),
        ({"amend": {"rivals": {"movement": {"fix": "Call us."}}}}, []),
    ],
)
def test_a_question_that_is_dropped_or_changed_is_told(sections, wanted):
    told = warnings(**sections)
    assert len(told) == len(wanted) and all(map(str.startswith, told, wanted))
