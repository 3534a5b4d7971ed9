"""The states' overlays and EN 1337-3 against an independent calculation, over random designs."""

import random
from collections import Counter, defaultdict

import pytest

import rulecheck
from tests.library.reference import agencies
from tests.support import EXAMPLES, one, read_yaml, statuses


def checked(make, count, rules, units="us"):
    generator = random.Random(rules)
    designs = [make(generator) for _ in range(count)]
    return zip(designs, rulecheck.check({"units": units, "bearings": designs}, rules).bearings, strict=True)


@pytest.mark.parametrize(("rules", "state"), [("txdot", "texas"), ("ndot-2008", "nevada")])
def test_a_states_movement_agrees(rules, state):
    for design, bearing in checked(agencies.moving_design, 100, rules):
        assert bearing.assumed["movement"].value == pytest.approx(agencies.movement(design, state)), design


@pytest.mark.parametrize("rules", ["wsdot", "aashto-2009+wsdot"])
def test_washingtons_fabricated_bearings_agree(rules):
    seen = defaultdict(set)
    for design, bearing in checked(agencies.guided_design, 60, rules):
        for name, ratio in agencies.washington_ratios(design).items():
            check = bearing.checks[name]
            assert (check.status, check.ratio) == ("pass" if ratio <= 1 else "fail", pytest.approx(ratio)), design
            seen[name].add(check.status)
    assert all(found == {"pass", "fail"} for found in seen.values())


def test_the_european_verdicts_agree():
    seen = Counter()
    for design, bearing in checked(agencies.european_design, 200, "en-1337-3", "si"):
        assert bearing.verdict == agencies.european_verdict(design), design
        seen[bearing.verdict] += 1
    assert min(seen[verdict] for verdict in ("pass", "fail", "incomplete")) >= 20


def test_a_method_that_an_overlay_chose_keeps_its_long_test():
    design = read_yaml(EXAMPLES / "washington.yaml")
    found = statuses(one(design, "wsdot+acceptance-tests", method=None, high_stress=False))
    assert (found["test.method"], found["test.long_hold"]) == ("missing", "not_applicable")
