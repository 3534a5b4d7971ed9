"""An overlay's relaxation reaches only the part that it was written for, and its policy figure is a limit."""

from functools import cache

import pytest

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from rulecheck.studies.authoring.soft_defaults import checks_eased_by_lowering
from tests.laws.starts import failures, rules_named, scaled, starts, without

BASE = "aashto-2024"
OVERLAYS = [layer.id for layer in Catalogue().layers() if layer.role == "overlay"]
# By each one's source: the types on which it changes the edition's own rules. A new overlay must be added.
WRITTEN_FOR = {
    "aashto-refined": {"steel_reinforced"},
    "acceptance-tests": set(),
    "cdot": set(),
    "girder-stability": set(),
    "ndor-srep": set(),
    "ndot-2008": {"steel_reinforced", "plain"},
    "txdot": {"steel_reinforced"},
    "wsdot": {"steel_reinforced", "disc", "spherical"},
}
# Only Washington has rules of its own for sliders.
SLIDERS_WRITTEN_FOR = {"wsdot": {"disc", "spherical"}}
SLIDER_CHECKS = ("ptfe.", "bronze.", "guide.")
SPAN = {"expansion_length": "150 ft", "temperature_max": "110 degF", "temperature_min": "10 degF"}
LONG_TERM = {"creep_movement": "0.4 in", "shrinkage_movement": "0.3 in", "shortening_movement": "0.2 in"}
CAUSES = [SPAN | {"superstructure": "steel"}] + [
    SPAN | LONG_TERM | {"superstructure": kind} for kind in ("precast", "cast_in_place")
]
# Nevada's own forces pass through every type. They relax nothing, and at zero they change nothing.
CALM = {
    "wind_structure": "0 kip",
    "wind_live": "0 kip",
    "girders": 1,
    "site_coefficient": 1,
    "acceleration_coefficient": 0,
}
each_overlay = pytest.mark.parametrize("name", OVERLAYS)


def with_causes(design):
    """Its movement is left for the rules to work out, since that is where overlays differ most."""
    if design["function"] != "expansion":
        return []
    rest = without(design, "movement", "factored_movement", "shear_deformation", *LONG_TERM)
    return [rest | causes for causes in CAUSES]


@cache
def designs_of_every_type():
    designs = []
    for start in starts(BASE):
        # Nevada has its own rules for the bolts and the plate of any bearing.
        bare = without(start, *(key for key in start if key.startswith(("anchor_", "plate_", "slot_")))) | CALM
        # Texas's range of G is for this hardness alone, and sets the moment on a slider.
        if bare["type"] == "steel_reinforced" and "hardness" in bare:
            bare["hardness"] = 50
        designs += [bare | {"slope": "3%"}, *with_causes(bare)]
    return designs


@cache
def checked(stack):
    return list(rulecheck.check({"bearings": designs_of_every_type()}, rules_named(stack)).bearings)


def results(bearing, names):
    found = {name: bearing.checks[name] for name in names if name in bearing.checks}
    return {
        name: (check.status, check.ratio and round(check.ratio, 9), check.fix)
        for name, check in found.items()
        if check.status != "not_applicable"
    }


def beside_the_base(name):
    return zip(designs_of_every_type(), checked(BASE), checked(f"{BASE}+{name}"), strict=True)


@each_overlay
def test_it_changes_no_result_of_another_type(name):
    names = rules_named(BASE).checks
    compared = set()
    for design, base, overlaid in beside_the_base(name):
        if design["type"] not in WRITTEN_FOR[name]:
            assert results(overlaid, names) == results(base, names), design
            compared.add(design["type"])
    assert len(compared) >= 8


@each_overlay
def test_it_eases_no_check_of_a_slider(name):
    compared = 0
    for design, base, overlaid in beside_the_base(name):
        if design["type"] in SLIDERS_WRITTEN_FOR.get(name, ()):
            continue
        for check, result in base.checks.items():
            if check.startswith(SLIDER_CHECKS) and result.ratio:
                assert overlaid.checks[check].ratio >= result.ratio * (1 - 1e-9), (check, design)
                compared += 1
    assert compared > 50


def own_defaults(rules):
    """The numeric inputs to which the overlay gives a default."""
    numeric = [rule for rule in rules.inputs.values() if rule.form.numeric]
    return [rule for rule in numeric if any(case.author == rules.top.id for case in rule.cases)]


@each_overlay
def test_lint_finds_no_default_that_a_design_can_lower(name):
    rules = rules_named(name)
    assert [rule.name for rule in own_defaults(rules) if checks_eased_by_lowering(rules, rule)] == []


@pytest.mark.parametrize("name", [name for name in OVERLAYS if own_defaults(rules_named(name))])
def test_another_figure_in_place_of_its_default_never_turns_a_failure_into_a_pass(name):
    rules = rules_named(name)
    # Spans in small steps, so that some design fails by only a little.
    moving = [design for start in starts(name) for design in with_causes(start) if design["type"] in WRITTEN_FOR[name]]
    designs = [scaled(design, "expansion_length", 1.25**step) for design in moving for step in range(-2, 7)]
    audit = rulecheck.check({"bearings": designs}, rules)
    verdicts = audit.verdicts
    trials = []
    for row in range(1, len(designs)):
        if (verdicts[row - 1], verdicts[row]) != ("pass", "fail"):
            continue
        bearing = audit.bearings[row]
        for rule in own_defaults(rules):
            if figure := bearing.assumed.get(rule.name):
                others = [f"{factor * figure.value:.12g} {figure.unit}" for factor in (0.5, 0.75, 1.3)]
                trials += [(designs[row] | {rule.name: other}, rule.name, failures(bearing)) for other in others]
    after = rulecheck.check({"bearings": [design for design, _, _ in trials]}, rules).verdicts
    assert len(trials) >= 6 and "fail" in after and "incomplete" in after
    assert [trial for trial, verdict in zip(trials, after, strict=True) if verdict == "pass"] == []
