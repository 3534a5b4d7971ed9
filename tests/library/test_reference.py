"""The AASHTO rule sets against an independent calculation, over random designs."""

import random
from collections import Counter, defaultdict
from functools import cache
from typing import Any, NamedTuple

import pytest

import rulecheck
from tests.library.reference import holding_parts, lateral_force, section_14
from tests.library.reference.aashto import EDITIONS, Bearing, calculate, is_in_question, random_design

DESIGNS = 800
DESIGNS_OF_A_KIND = 80
PART_EDITIONS = (2014, 2024)
OTHER_TYPE_EDITIONS = (2007, *PART_EDITIONS)
DECIDED = ("pass", "fail", "warn")
# A rule set may decide none of these checks unless the calculation does too.
CALCULATED = ("pot.", "disc.", "curved.", "rocker.", "ptfe.", "bronze.", *holding_parts.CHECKS)


class Comparison(NamedTuple):
    name: str
    design: dict
    expected: tuple[str, float | None] | None
    found: Any


@cache
def is_provision(name, edition):
    """As against a caution, or a question about the file, which have tests of their own."""
    return getattr(rulecheck.load_rules(f"aashto-{edition}").checks.get(name), "kind", "") == "check"


@cache
def evaluated(edition):
    """Each design, with the reference's results and the rule set's."""
    generator = random.Random(edition)
    designs = [random_design(generator) for _ in range(DESIGNS)]
    result = rulecheck.check({"units": "us", "bearings": designs}, f"aashto-{edition}")
    return [
        (design, calculate(design, edition), bearing) for design, bearing in zip(designs, result.bearings, strict=True)
    ]


@pytest.mark.parametrize("edition", EDITIONS)
def test_statuses_and_ratios_agree(edition):
    for design, expected, bearing in evaluated(edition):
        checks = {
            name: check
            for name, check in bearing.checks.items()
            if check.status not in ("not_applicable", "review", "gap") and is_provision(name, edition)
        }
        statuses = {name: check.status for name, check in checks.items()}
        assert statuses == {name: status for name, (status, _) in expected.items()}, design
        ratios = {name: check.ratio for name, check in checks.items()}
        wanted = {
            name: None if ratio is None else pytest.approx(ratio, rel=1e-9) for name, (_, ratio) in expected.items()
        }
        assert ratios == wanted, design


@pytest.mark.parametrize("edition", EDITIONS)
def test_verdicts_agree(edition):
    for design, expected, bearing in evaluated(edition):
        failed = any(status == "fail" for status, _ in expected.values())
        steel_with_holes = design["type"] == "steel_reinforced" and "holes" in design
        has_gap = steel_with_holes or design["type"] == "fiberglass"
        if edition >= 2014:
            has_gap = design["type"] == "cotton_duck" and design["thickness"] > 2
        is_open = has_gap or is_in_question(design, edition)
        assert bearing.verdict == ("fail" if failed else "incomplete" if is_open else "pass"), design


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_check_is_seen_met_and_unmet(edition):
    seen = defaultdict(set)
    for _, _, bearing in evaluated(edition):
        for name, check in bearing.checks.items():
            if check.status in DECIDED and is_provision(name, edition):
                seen[name].add(check.status == "pass")
    assert [name for name, outcomes in seen.items() if len(outcomes) < 2] == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_good_share_of_the_designs_pass(edition):
    verdicts = Counter(bearing.verdict for _, _, bearing in evaluated(edition))
    assert verdicts["pass"] > DESIGNS / 8
    assert verdicts["fail"] > DESIGNS / 8


def faced(designs, expected, edition):
    """Each check of each design that either side decides, with the calculation's result and the rule set's."""
    bearings = rulecheck.check({"units": "us", "bearings": designs}, f"aashto-{edition}").bearings
    comparisons = []
    for design, results, bearing in zip(designs, expected, bearings, strict=True):
        own = {
            name for name, check in bearing.checks.items() if check.status in DECIDED and name.startswith(CALCULATED)
        }
        for name in sorted(own | set(results)):
            comparisons.append(Comparison(name, design, results.get(name), bearing.checks[name]))
    return comparisons


@cache
def other_types(kind, edition):
    generator = random.Random(f"{kind} {edition}")
    designs = [section_14.random_design(generator, kind) for _ in range(DESIGNS_OF_A_KIND)]
    if edition >= lateral_force.FIRST_EDITION_WITH_PARTS:
        for design in designs:
            holding_parts.add_parts(design, generator)
    return faced(designs, [section_14.calculate(design, edition) for design in designs], edition)


@cache
def held_pads(edition):
    generator = random.Random(f"held pads {edition}")
    designs, expected = [random_design(generator) for _ in range(2 * DESIGNS_OF_A_KIND)], []
    for design in designs:
        holding_parts.add_parts(design, generator)
        force = lateral_force.restraint_force(design, edition, friction=0.0)
        expected.append(holding_parts.calculate(design, edition, force, Bearing(design, edition).shear_force()))
    return faced(designs, expected, edition)


def assert_agree(comparisons):
    for name, design, expected, found in comparisons:
        assert expected is not None, (name, design)
        status, ratio = expected
        assert (found.status, found.ratio) == (status, ratio and pytest.approx(ratio, rel=1e-9)), (name, design)


def met_and_unmet(comparisons):
    met = {comparison.name for comparison in comparisons if comparison.found.status == "pass"}
    return met & {comparison.name for comparison in comparisons if comparison.found.status in ("fail", "warn")}


@pytest.mark.parametrize("edition", OTHER_TYPE_EDITIONS)
@pytest.mark.parametrize("kind", section_14.KINDS)
def test_every_other_type_agrees_with_its_own_calculation(kind, edition):
    assert_agree(other_types(kind, edition))


@pytest.mark.parametrize("edition", OTHER_TYPE_EDITIONS)
def test_every_check_of_the_other_types_is_seen_met_and_unmet(edition):
    comparisons = [comparison for kind in section_14.KINDS for comparison in other_types(kind, edition)]
    assert met_and_unmet(comparisons) == {comparison.name for comparison in comparisons}


@pytest.mark.parametrize("edition", PART_EDITIONS)
def test_the_parts_that_hold_a_pad_agree(edition):
    assert_agree(held_pads(edition))
    assert met_and_unmet(held_pads(edition)) == set(holding_parts.CHECKS)


@pytest.mark.parametrize("kind", ["pot", "disc", "spherical", "cylindrical"])
def test_each_part_is_seen_met_and_unmet_on_each_high_load_type(kind):
    comparisons = [comparison for edition in PART_EDITIONS for comparison in other_types(kind, edition)]
    assert met_and_unmet(comparisons) >= set(holding_parts.CHECKS)


@pytest.mark.parametrize("kind", section_14.KINDS)
def test_the_fourth_edition_marks_what_it_borrows_unverified(kind):
    borrowed = [found for name, _, _, found in other_types(kind, 2007) if name.startswith(CALCULATED)]
    assert {found.basis for found in borrowed} == {"unverified"}


def test_the_calculation_gives_colorados_printed_figures():
    """Colorado DOT's design example 9, seen second-hand."""
    pier = {"function": "fixed", "dead_load": 219.82, "unit_dead_load": 2813.74, "fixed_bearings": 8, "type": "plain"}
    pier |= {"seismic_zone": 1, "seismic_acceleration": 0.165, "deck_length": 235 * 12, "column_height": 18 * 12}
    assert round(lateral_force.seismic_force(pier, 2024)) == 88
    assert round(holding_parts.support_length(pier | {"skew": 5}), 2) == 14.18
