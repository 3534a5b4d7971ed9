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


def with_default(name, default, **sections):
    return warnings(amend={"inputs": {name: {"default": default, "cite": "Policy 2"}}}, **sections)


def guard(**entry):
    return {"c.guard": {"cite": "Policy 2", **entry}}


def test_a_default_that_a_design_can_lower_is_told():
    (told,) = with_default("thermal_factor", 1.3)
    assert told.startswith("a design can state less than the default of `thermal_factor`, and so ease `")


@pytest.mark.parametrize(
    ("entry", "is_stopped"),
    [
        ({"require": "1.3 <= thermal_factor"}, True),
        ({"require": "thermal_factor == 1.3"}, True),
        ({"require": "elastomeric and not abs(thermal_factor) < 1.3"}, True),
        ({"level": "question", "when": "thermal_factor < 1.3"}, True),
        ({"level": "impossible", "when": "1.3 > thermal_factor"}, True),
        ({"require": "1.2 <= thermal_factor"}, False),
        ({"require": "thermal_factor <= 1.3"}, False),
        ({"require": "thermal_factor != 1.3"}, False),
        ({"require": "1.3 <= thermal_factor", "level": "should"}, False),
        ({"level": "caution", "when": "thermal_factor < 1.3"}, False),
        ({"level": "question", "when": "thermal_factor > 1.3"}, False),
    ],
)
def test_only_a_rule_that_holds_the_input_at_its_default_stops_that(entry, is_stopped):
    assert len(with_default("thermal_factor", 1.3, checks=guard(**entry))) == (0 if is_stopped else 1)


@pytest.mark.parametrize(
    ("require", "declared", "is_told"),
    [
        ("margin * stress_total <= 1 * ksi", {}, True),
        ("stress_total <= 1 * ksi / margin", {}, True),
        ("stress_total <= (3 - margin) * ksi", {}, True),
        ("not margin * stress_total > 1 * ksi", {}, True),
        ("(margin if anchored else 1) * stress_total <= 1 * ksi", {}, True),
        ("max(margin, 1) * stress_total <= 1 * ksi", {}, True),
        ("margin * stress_total <= 1 * ksi", {"valid": {"min": 1}}, True),
        ("max(margin, 2) * stress_total <= 1 * ksi", {}, False),
        ("margin * stress_total <= 1 * ksi", {"valid": {"min": 2}}, False),
        ("margin * stress_total <= 1 * ksi", {"default": 0}, False),
        # Less of it only makes the check harder.
        ("stress_total <= margin * ksi", {}, False),
    ],
)
def test_an_overlays_own_input_is_told_only_where_less_of_it_helps(require, declared, is_told):
    told = warnings(inputs={"margin": {"default": 2} | declared}, checks=guard(require=require))
    assert told == ["a design can state less than the default of `margin`, and so ease `c.guard`"] * is_told


def test_a_rival_stops_it_unless_it_only_warns():
    assert with_default("movement", "1 in") == []
    assert len(with_default("thermal_coefficient", "7e-6 1/degF")) == 1
    for level, count in (("should", 1), ({"should": "anchored"}, 0), ("shall", 0)):
        rivals = {"thermal_factor": {"cite": "Policy 2", "when": "given(thermal_factor)", "level": level}}
        assert len(with_default("thermal_factor", 1.3, rivals=rivals)) == count
