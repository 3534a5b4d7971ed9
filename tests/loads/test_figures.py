"""The inputs that cases give. Each is worked by hand from the table of factors in docs/loads.md."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import rulecheck
from tests.loads.bearings import (
    SUBJECT,
    UNFACTORED,
    UNLOADED,
    factored,
    gravity,
    inputs,
    just,
    loading,
    reading_of,
    row,
    service,
)
from tests.support import overlay

DC, LL = row("DC", 70), row("LL", 50)
DEAD_ALONE = {"dc_load": 70, "min_dead_load": 70}

FACTORED = {
    "DW may be absent": ([DC, LL, row("DW", 10)], gravity(70, 50, dw_load=10, factored_load=175 + 15)),
    "DW that lifts": (
        [DC, LL, row("DW", -10)],
        gravity(70, 50, dw_load=0, min_dead_load=60, factored_min_load=63 - 15),
    ),
    "DC has a range": ([row("DC", (60, 70)), LL], gravity(70, 50, min_dead_load=60, factored_min_load=54)),
    "no traffic": ([DC], just(**DEAD_ALONE)),
    "wind is no traffic": ([DC, row("WS", 5)], just(**DEAD_ALONE)),
    "no dead load": ([row("LL", (-10, 50))], just(live_load=50, min_live_load=-10)),
    "DW is no DC": ([row("DW", 10), LL], just(dw_load=10, live_load=50)),
    "uplift needs no traffic": ([DC, row("WS", -63.5)], just(**DEAD_ALONE, factored_min_load=-0.5)),
    "uplift in the noise": ([DC, row("WS", -63.00001)], just(**DEAD_ALONE)),
    "traffic that lifts": (
        [DC, row("LL", (-0.001, 50))],
        gravity(70, 50, min_live_load=-0.001, factored_min_load=63 - 0.00175),
    ),
    "traffic that lifts in the noise": ([DC, row("LL", (-0.00001, 50))], gravity(70, 50)),
    "the noise of a large uplift": (
        [DC, row("LL", (-0.0005, 50)), row("WS", -1000)],
        gravity(70, 50, factored_min_load=63 - 1000),
    ),
    "creep lifts for good": ([DC, LL, row("CR", -80)], gravity(70, 50, min_dead_load=0, factored_min_load=63 - 80)),
    "settlement does not": ([DC, LL, row("SE", -3)], gravity(70, 50, factored_min_load=60)),
    "winds are alternatives": (
        [DC, LL, row("WS", 4), row("WS", 6)],
        gravity(70, 50, live_load=56),
    ),
    "settlements add": ([DC, LL, row("SE", 4), row("SE", 6)], gravity(70, 50, live_load=60, factored_load=185)),
    "an earthquake lifts too": ([DC, LL, row("EQ", 30)], gravity(70, 50, factored_min_load=70 - 30)),
    "a resultant is within one combination": (
        [DC, LL, row("BR", along=3), row("WS", across=-4)],
        gravity(70, 50, **service(3, 4), **factored(1.75 * 3, 4, math.hypot(1.35 * 3, 4))),
    ),
    "an earthquake is in no service load": (
        [DC, LL, row("EQ", across=20)],
        gravity(70, 50, **service(0, 0), **factored(0, 20), seismic_load=20),
    ),
    "braking reverses, and a dead load does not": (
        [row("DC", 70, along=-2), LL, row("BR", along=3)],
        gravity(70, 50, **service(5, 0), **factored(1.25 * 2 + 1.75 * 3, 0)),
    ),
    "a dead load offsets temperature": (
        [row("DC", 70, along=-3), LL, row("TU", along=4)],
        gravity(70, 50, **service(3, 0), **factored(1.25 * 3, 0)),
    ),
    "a horizontal force in the noise": ([DC, LL, row("WS", across=0.00001)], gravity(70, 50)),
}

SUMMED = {
    "one dead load is no minimum": ([DC, LL], just(dc_load=70, live_load=50)),
    "DC has a range": ([row("DC", (60, 70)), LL], just(dc_load=70, min_dead_load=60, live_load=50)),
    "all that lifts": ([DC, row("LL", (-10, 50)), row("WS", -5)], just(dc_load=70, live_load=50, min_live_load=-15)),
    "a lift in the noise": ([DC, LL, row("WS", -0.00001)], just(dc_load=70, live_load=50)),
    "creep is off the dead load": ([DC, LL, row("CR", -8)], just(dc_load=70, min_dead_load=62, live_load=50)),
    "creep past the dead load": (
        [DC, LL, row("CR", -80)],
        just(dc_load=70, min_dead_load=0, live_load=50, min_live_load=-10),
    ),
    "a Min row that does not lift": (
        [DC, row("vehicle", (20, 50)), row("lane", 10)],
        just(dc_load=70, live_load=60, min_live_load=20),
    ),
    "a dead load offsets nothing": (
        [row("DC", 70, along=-3), LL, row("TU", along=4)],
        just(dc_load=70, live_load=50, **service(7, 0)),
    ),
    "temperature does not reverse": (
        [DC, LL, row("TU", along=4), row("FR", along=-3)],
        just(dc_load=70, live_load=50, **service(4, 0)),
    ),
}

MADE = {
    "the worst of each state": (
        [row("service", 100), row("service", 110), row("factored", 150), row("factored", 90)],
        just(total_load=110, factored_load=150, factored_min_load=90),
    ),
    "one factored row is no minimum": ([row("factored", 150)], just(factored_load=150)),
    "nor is a row of zero": ([row("factored", 0)], just(factored_load=0)),
    "unless it lifts": ([row("factored", -0.5)], just(factored_load=-0.5, factored_min_load=-0.5)),
    "a service minimum of zero": ([row("service", (0, 100))], just(total_load=100)),
    "a service row lifts": ([row("service", (-0.5, 100))], just(total_load=100, factored_min_load=-0.5)),
    "the factored row lifts more": (
        [row("service", (-5, 100)), row("factored", (-8, 150))],
        just(total_load=100, factored_load=150, factored_min_load=-8),
    ),
    "the service row lifts more": (
        [row("service", (-9, 100)), row("factored", (-8, 150))],
        just(total_load=100, factored_load=150, factored_min_load=-9),
    ),
    "horizontal forces": (
        [row("service", 100, 3, -4), row("factored", 150, -6, 8)],
        just(total_load=100, factored_load=150, **service(3, 4), **factored(6, 8)),
    ),
    "a small horizontal force": ([row("service", 100, 0.001)], just(total_load=100, **service(0.001, 0))),
    "one in the noise": ([row("service", 100, 0.00001)], just(total_load=100)),
    "one in the noise of an uplift": ([row("factored", -9, 0.000001)], just(factored_load=-9, factored_min_load=-9)),
    "factored and yet below the service loads": (
        [row("service", 100, 10), row("factored", 90, 5)],
        just(total_load=100, **service(10, 0)),
    ),
    "factored and equal to them": (
        [row("service", 100, 10), row("factored", 100, 10)],
        just(total_load=100, factored_load=100, **service(10, 0), **factored(10, 0)),
    ),
    "beside a dead load alone": ([DC, row("service", 120)], just(**DEAD_ALONE, total_load=120)),
    "and worse than its horizontal force": (
        [DC, row("TU", along=2), row("service", 120, 5), row("factored", 150, 7)],
        just(**DEAD_ALONE, total_load=120, factored_load=150, **service(5, 0), **factored(7, 0)),
    ),
    "beside whole cases, only what they lack": (
        [DC, LL, row("service", 150, 5), row("factored", 210, 7)],
        gravity(70, 50, **service(5, 0), **factored(7, 0)),
    ),
}


@pytest.mark.parametrize("name", FACTORED)
def test_with_load_factors(name):
    cases, expected = FACTORED[name]
    assert inputs(loading(*cases)) == expected


@pytest.mark.parametrize("name", SUMMED)
def test_with_none(name):
    cases, expected = SUMMED[name]
    assert inputs(loading(*cases, rules=UNFACTORED)) == expected


@pytest.mark.parametrize("name", MADE)
def test_combinations_that_the_analysis_made(name):
    cases, expected = MADE[name]
    assert inputs(loading(*cases)) == expected


@pytest.mark.parametrize(("kind", "name"), [("LL", "live_load"), ("LL+IM", "live_load_with_impact")])
@pytest.mark.parametrize(("made", "used"), [(129, None), (130, 130)])
def test_a_factored_load_is_no_less_than_its_service_parts(kind, name, made, used):
    loads = loading(DC, row("DW", 10), row(kind, 50), row("factored", made), rules=UNFACTORED)
    assert inputs(loads) == just(dc_load=70, dw_load=10, factored_load=used, **{name: 50})


def test_a_factored_load_is_no_less_than_the_dead_and_live_loads_though_the_total_is():
    assert inputs(loading(DC, LL, row("service", 100), row("factored", 110), rules=UNFACTORED)) == just(
        dc_load=70, live_load=50
    )


def test_a_heavier_combination_adds_live_load_and_leaves_the_dead_load():
    loads = loading(DC, LL, row("service", 130), rules=UNFACTORED)
    assert inputs(loads, "combinations") == just(dc_load=70, live_load=60)


def test_wind_that_presses_is_no_live_load_for_a_factored_load_to_cover():
    loads = loading(DC, row("WS", 5), row("factored", 72), rules=UNFACTORED)
    assert inputs(loads) == just(dc_load=70, factored_load=72)


@cache
def own_rules(name):
    """Rules whose only combinations are a county's."""
    in_service = {"limit_state": "service", "factors": {"DC": 1, "LL": 1, "lateral": 1}}
    at_strength = {"limit_state": "strength", "factors": {"DC": 1, "LL": [2, 1], "TU": 1, "lateral": 1}}
    combinations = {
        "both": {"usual": in_service, "strong": at_strength},
        "strength alone": {"strong": at_strength},
        "no traffic": {
            state: {"limit_state": state, "factors": {"DC": 1, "LL": 0}} for state in ("service", "strength")
        },
    }
    return rulecheck.load_rules(overlay(UNFACTORED, combinations=combinations[name]))


@pytest.mark.parametrize(
    ("rules", "made", "live"),
    [("both", 170 + 20, 50 + 20 / 2), ("strength alone", 170 + 20, 50 + 20 / 2), ("no traffic", 70 + 20, 20)],
)
def test_a_factored_excess_is_live_load_over_its_greatest_factor(rules, made, live):
    loads = loading(DC, LL, row("factored", made), rules=own_rules(rules))
    assert reading_of(loads, "combinations").values["live_load"][SUBJECT] == live


def test_a_force_that_is_stated_one_way_may_reverse():
    loads = loading(DC, LL, row("TU", across=-4), rules=own_rules("both"), cross_load=3, overridden=["cross_load"])
    assert reading_of(loads).values["factored_cross_load"][SUBJECT] == 3 + 4


def test_each_sum_takes_the_worse_factor_on_each_load():
    loads = loading(
        row("DC", 70, -2, 1), row("DW", -10), row("LL", (-4, 50)), row("BR", along=3), row("TU", across=2), row("EQ", 1)
    )

    def sums(name):
        working = reading_of(loads).figures[name].working(SUBJECT)
        return [[(term.load, term.factor, term.force) for term in terms] for terms in working.sums]

    assert sums("factored_load") == [[("DC", 1.25, 70), ("LL", 1.75, 50)]]
    assert sums("factored_min_load") == [[("DC", 0.9, 70), ("DW", 1.5, -10), ("LL", 1.75, -4)]]
    assert sums("factored_horizontal_load") == [
        [("DC", 1.25, -2), ("BR", 1.75, -3)],
        [("DC", 1.25, 1), ("TU", 1, 2)],
    ]


def test_the_first_of_two_equal_combinations_is_named():
    cases = [row("service", force, name=name) for name, force in (("A", 90), ("B", 100), ("C", 100))]
    loads = loading(replace(row("service", 30), bearing=np.array([UNLOADED])), *cases)
    working = reading_of(loads).figures["total_load"].working
    assert (working(SUBJECT).combination, working(UNLOADED).combination) == ("B", "service")


@pytest.mark.parametrize(
    ("cases", "options", "is_combined", "is_extreme"),
    [
        ([DC, LL], {}, True, False),
        ([DC, LL, row("WS", across=1)], {}, True, False),
        ([DC, LL, row("EQ", across=1)], {}, True, True),
        ([DC, LL, row("service", 120)], {}, True, False),
        ([DC, row("service", 120)], {}, False, False),
        ([DC, LL], {"rules": UNFACTORED}, False, False),
        ([DC, LL], {"factored_horizontal_load": 5}, False, False),
        ([DC, LL], {"factored_load": 200, "overridden": ["factored_load"]}, False, False),
        ([DC, LL, row("EQ", across=9)], {"horizontal_load": 2, "overridden": ["horizontal_load"]}, False, True),
    ],
)
def test_the_rules_are_told_where_the_factored_loads_are_ours(cases, options, is_combined, is_extreme):
    reading = reading_of(loading(*cases, **options))
    assert reading.is_combined.tolist() == ["rules" not in options, is_combined, False]
    assert reading.is_extreme.tolist() == [False, is_extreme, False]
