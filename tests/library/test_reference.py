"""The AASHTO rule sets against an independent calculation, over random designs."""

import random
from collections import Counter, defaultdict
from functools import cache

import pytest

import rulecheck
from tests.library.reference import section_14
from tests.library.reference.aashto import EDITIONS, calculate, is_in_question, random_design

DESIGNS = 800
DECIDED = ("pass", "fail", "warn")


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


@pytest.mark.parametrize("kind", section_14.KINDS)
def test_every_other_type_agrees_with_its_own_calculation(kind):
    generator = random.Random(kind)
    designs = [section_14.random_design(generator, kind) for _ in range(120)]
    result, seen = rulecheck.check({"units": "us", "bearings": designs}, "aashto-2014"), defaultdict(set)
    own = ("pot.", "disc.", "curved.", "rocker.", "ptfe.", "bronze.")
    for design, bearing in zip(designs, result.bearings, strict=True):
        expected = section_14.calculate(design)
        assert {name for name, it in bearing.checks.items() if name.startswith(own) and it.status in DECIDED} <= set(
            expected
        )
        for name, (status, ratio) in expected.items():
            found = bearing.checks[name]
            assert (found.status, found.ratio) == (status, ratio and pytest.approx(ratio, rel=1e-9)), (name, design)
            seen[status == "pass"].add(name)
    assert len(seen[True] & seen[False]) > 0.7 * len(seen[True] | seen[False])
