"""Each doubt: where it arises, and the inputs on each of its readings, worked by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest

from rulecheck.loads.ranges import Range
from tests.loads.bearings import (
    ONLY_THE_SUBJECT,
    SUBJECT,
    UNFACTORED,
    column,
    doubts,
    factored,
    gravity,
    inputs,
    just,
    loading,
    reading_of,
    row,
    service,
    stepped,
    undirected,
    unsettled,
)

DC, DW, LL = row("DC", 70), row("DW", 10), row("LL", 50)
TRUCK, LANE = row("vehicle", 35), row("lane", 15)
BRAKING = row("BR", along=4)
USUAL = gravity(70, 50)
WITH_DW = gravity(70, 50, dw_load=10, factored_load=190)
BRAKED = gravity(70, 50, **service(4, 0), **factored(7, 0))


def with_impact(load):
    return gravity(70, load, live_load=None, live_load_with_impact=load)


def resultants(in_service, at_strength, **more):
    return gravity(70, 50, horizontal_load=in_service, factored_horizontal_load=at_strength, **more)


def case(name, cases, first, second=None, **options):
    """`second` has each doubt, with the inputs on its second reading."""
    return pytest.param(cases, options, first, second or {}, id=name)


def spanning(least, greatest):
    """Temperature, along an unsettled axis."""
    forces = Range(row("TU", along=least).forces.least, row("TU", along=greatest).forces.greatest)
    return replace(unsettled("TU"), forces=forces, increments=forces)


def setting(**values):
    return values | {"overridden": list(values)}


LIVE_LOADS = [
    case("two live loads", [DC, row("LL", 40), row("LL", 10)], USUAL, {"live_cases": gravity(70, 40)}),
    case("a live load and a lane", [DC, row("LL", 35), LANE], USUAL, {"live_cases": gravity(70, 35)}),
    case("vehicles and lanes", [DC, TRUCK, row("vehicle", 30), row("lane", 9), row("lane", 6)], USUAL),
    case("LL+IM alone", [DC, row("LL+IM", 50)], with_impact(50)),
    case("two of LL+IM", [DC, row("LL+IM", 40), row("LL+IM", 10)], with_impact(50), {"live_cases": with_impact(40)}),
    case(
        "LL+IM is over 1.33 times LL",
        [DC, LL, row("LL+IM", 79.8)],
        gravity(70, 50, live_load_with_impact=79.8),
        {"live_load_with_impact": gravity(70, 60, live_load_with_impact=79.8)},
    ),
    case(
        "LL+IM is under LL, for the rules to refuse",
        [DC, LL, row("LL+IM", 30)],
        gravity(70, 50, live_load_with_impact=30),
        {"live_load_with_impact": USUAL},
    ),
    case(
        "LL+IM is under the sum of two",
        [DC, row("LL", 40), row("LL", 10), row("LL+IM", 40)],
        USUAL,
        {"live_cases": gravity(70, 40, live_load_with_impact=40), "live_load_with_impact": USUAL},
    ),
    case(
        "alternatives lift as the worse does",
        [DC, row("LL", (-10, 40)), row("lane", (-2, 10))],
        gravity(70, 50, min_live_load=-12, factored_min_load=63 - 21),
        {"live_cases": gravity(70, 40, min_live_load=-10, factored_min_load=63 - 17.5)},
    ),
]

STEPS_AND_AXES = [
    case("steps", [stepped("DC", 70, 110), LL], gravity(110, 50), {"steps": USUAL}),
    case(
        "steps that differ only at their least",
        [stepped("DC", (60, 70), 70), LL],
        USUAL,
        {"steps": gravity(70, 50, min_dead_load=60, factored_min_load=54)},
    ),
    case("axes that nothing needs", [DC, LL, unsettled("WS", 0, 3, 4)], resultants(5, 5), rules=undirected()),
    case("axes of no horizontal force", [unsettled("DC", 70), LL, BRAKING], BRAKED),
    case(
        "axes beside a force of known direction",
        [DC, LL, unsettled("WS", 0, 0, 3), BRAKING],
        resultants(5, 7),
        {"axes": resultants(4 + 3, 1.35 * 4 + 3)},
        rules=undirected(),
    ),
    case(
        "axes beside a force that is set one way",
        [DC, LL, unsettled("BR", along=4)],
        gravity(70, 50, **service(4, 3), **factored(7, 5.25)),
        {"axes": gravity(70, 50, **service(0, 3), **factored(0, 5.25))},
        **setting(cross_load=3),
    ),
    case("axes of a force that only pushes", [DC, LL, spanning(0, 3)], resultants(3, 3), rules=undirected()),
    case("axes of a force that only pulls", [DC, LL, spanning(-3, 0)], resultants(3, 3), rules=undirected()),
]


def made(name, kind, vertical, second):
    return case(name, [DC, LL, row(kind, vertical)], USUAL, {"combinations": second})


MADE_COMBINATIONS = [
    case("alone", [row("service", 150)], just(total_load=150)),
    made("within 1%", "service", 121, USUAL),
    made("past 1%", "service", 121.5, gravity(70, 50, live_load=51.5)),
    made("a factored one holds 35 / 1.75 more", "factored", 210, gravity(70, 70)),
    made("a factored one within 1%", "factored", 176.5, USUAL),
    made("a lighter service minimum", "service", (60, 120), gravity(70, 50, min_dead_load=60)),
    made("one that lifts", "service", (-5, 120), gravity(70, 50, min_dead_load=0, factored_min_load=-5)),
    made("a lighter factored minimum", "factored", (40, 175), gravity(70, 50, factored_min_load=40)),
    made("a minimum within 1%", "factored", (62.5, 175), USUAL),
    made("a heavier one", "factored", (80, 175), USUAL),
    case(
        "a light bearing",
        [row("DC", 7), row("LL", 5), row("service", (6.5, 12))],
        gravity(7, 5),
        {"combinations": gravity(7, 5, min_dead_load=6.5)},
    ),
    case(
        "an uplift within 1%",
        [DC, LL, row("WS", -163), row("factored", (-100.5, 175))],
        gravity(70, 50, factored_min_load=-100),
        {"combinations": gravity(70, 50, factored_min_load=-100)},
    ),
    case(
        "the greater of two excesses",
        [DC, LL, row("service", 150), row("factored", 210)],
        USUAL,
        {"combinations": gravity(70, 50, live_load=80, factored_load=210)},
    ),
    case(
        "the dynamic allowance explains it",
        [DC, LL, row("LL+IM", 60), row("service", 130)],
        gravity(70, 50, live_load_with_impact=60),
        dict.fromkeys(["live_load_with_impact", "combinations"], gravity(70, 50, live_load_with_impact=60)),
    ),
]

STATED_DEAD_LOADS = [
    case("with no table of them", [LL], gravity(70, 50, dead_load=70, dc_load=None, min_dead_load=None), dead_load=70),
    case("the same as DC and DW", [DC, DW, LL], WITH_DW, dead_load=80.5),
    case(
        "past 1% of DC and DW",
        [DC, DW, LL],
        WITH_DW,
        {"own_dead_load": gravity(81.5, 50, dw_load=0)},
        dead_load=81.5,
    ),
    case("the same, with its own DW", [DC, DW, LL], WITH_DW, dead_load=70, dw_load=10),
    case(
        "DC leaves the table's DW",
        [DC, DW, LL],
        WITH_DW,
        {"own_dead_load": gravity(90, 50, dw_load=10, factored_load=215)},
        dc_load=90,
    ),
    case("DW that the table lacks", [DC, LL], WITH_DW, dw_load=10),
    case(
        "another DW",
        [DC, DW, LL],
        WITH_DW,
        {"own_dead_load": gravity(70, 50, dw_load=20, factored_load=205)},
        dw_load=20,
    ),
    case("one that is set", [DC, LL], gravity(90, 50, dead_load=90), **setting(dead_load=90)),
    case("a column", [DC, LL, column("DC", 90)], USUAL, {"own_dead_load": gravity(90, 50)}),
    case(
        "a column that may be a further part",
        [DC, LL, column("DC", 20, "DC2")],
        USUAL,
        {"dead_parts": gravity(90, 50), "own_dead_load": gravity(20, 50)},
    ),
    case(
        "parts that add up to the table's",
        [row("DC", 70, name="Deck"), LL, column("DC", 50, "DC1"), column("DC", 20, "DC2")],
        USUAL,
        {"own_dead_load": USUAL},
    ),
    case(
        "one that is 2% off the table's whole",
        [DC, LL, column("DC", 68.6, "DC1")],
        USUAL,
        {"dead_parts": gravity(138.6, 50), "own_dead_load": gravity(68.6, 50)},
    ),
    case(
        "another DC beside the same DW",
        [DC, DW, LL],
        WITH_DW,
        {"own_dead_load": gravity(60, 50, dw_load=10, factored_load=177.5)},
        dead_load=60,
        dw_load=10,
    ),
    case("one part that is the table's whole", [DC, LL, column("DC", 70, "DC1")], USUAL, {"own_dead_load": USUAL}),
    case(
        "two parts that weigh the same",
        [row("DC", 70, name="Deck"), LL, column("DC", 70, "Barrier")],
        USUAL,
        {"dead_parts": gravity(140, 50), "own_dead_load": USUAL},
    ),
    case(
        "a part that the table names too",
        [row("DC", 70, name="Deck"), LL, column("DC", 60, "Deck")],
        USUAL,
        {"own_dead_load": gravity(60, 50)},
    ),
    case(
        "a whole beside parts that may be only some of it",
        [column("DC", 40, "DC1", part_of="dc_load"), LL],
        just(dead_load=100, dc_load=40, live_load=50, factored_min_load=36),
        dead_load=100,
    ),
    case("a lower minimum", [DC, LL], gravity(70, 50, min_dead_load=60, factored_min_load=54), min_dead_load=60),
    case(
        "a higher minimum",
        [row("DC", (60, 70)), LL],
        gravity(70, 50, min_dead_load=60, factored_min_load=54),
        min_dead_load=65,
    ),
    case(
        "a higher minimum that is set",
        [row("DC", (60, 70)), LL],
        gravity(70, 50, min_dead_load=65, factored_min_load=58.5),
        **setting(min_dead_load=65),
    ),
]

STATED_LIVE_LOADS = [
    case("the same", [DC, TRUCK, LANE], USUAL, live_load=50),
    case(
        "beside the table's own doubt",
        [DC, row("LL", 40), row("LL", 10)],
        USUAL,
        {"live_cases": gravity(70, 40), "own_live_load": gravity(70, 60)},
        live_load=60,
    ),
    case("the same as LL+IM", [DC, row("LL+IM", 50)], with_impact(50), live_load=50),
    case("for all the traffic", [DC, TRUCK, LANE], USUAL, {"own_live_load": gravity(70, 80)}, live_load=80),
    case(
        "the table's uplift and horizontal force stay",
        [DC, row("LL", (-10, 50), along=4)],
        gravity(70, 30, min_live_load=-10, factored_min_load=63 - 17.5, **service(4, 0), **factored(7, 0)),
        **setting(live_load=30),
    ),
    case(
        "a vehicle for a vehicle", [DC, TRUCK, LANE, column("vehicle", 55)], USUAL, {"own_live_load": gravity(70, 70)}
    ),
    case("a lane for a lane", [DC, TRUCK, LANE, column("lane", 25)], USUAL, {"own_live_load": gravity(70, 60)}),
    case("a lane beside a live load", [DC, row("LL", 35), column("lane", 15)], USUAL, {"live_cases": gravity(70, 35)}),
    case("a lane beside a vehicle", [DC, TRUCK, column("lane", 15)], USUAL),
    case("a vehicle for a live load", [DC, LL, column("vehicle", 60)], USUAL, {"own_live_load": gravity(70, 60)}),
    case("what is set stands for a column too", [DC, column("vehicle", 60)], gravity(70, 30), **setting(live_load=30)),
    case("a minimum", [DC, LL], gravity(70, 50, min_live_load=-8, factored_min_load=63 - 14), min_live_load=-8),
]

STATED_RESULTS = [
    case("a horizontal force that the table lacks", [DC, LL], gravity(70, 50, horizontal_load=3), horizontal_load=3),
    case("the same force", [DC, LL, BRAKING], BRAKED, horizontal_load=4),
    case(
        "another force",
        [DC, LL, BRAKING],
        BRAKED,
        {"own_horizontal_load": gravity(70, 50, horizontal_load=9)},
        horizontal_load=9,
    ),
    case(
        "a force one way",
        [DC, LL, row("BR", 0, 4, 1)],
        gravity(70, 50, **service(4, 1), **factored(7, 1.75)),
        {"own_horizontal_load": gravity(70, 50, **service(4, 3), **factored(7, 5.25))},
        cross_load=3,
    ),
    case(
        "one way, against a dead load's other",
        [row("DC", 70, along=2), LL],
        gravity(70, 50, **service(2, 3), **factored(2.5, 5.25)),
        **setting(cross_load=3),
    ),
    case(
        "a stated factored force speaks for an earthquake",
        [DC, LL, row("EQ", across=20)],
        gravity(70, 50, **service(0, 0), **factored(0, 20), seismic_load=20),
        {"own_horizontal_load": resultants(2, 5, seismic_load=20)},
        horizontal_load=2,
        factored_horizontal_load=5,
    ),
    case(
        "a service resultant above an earthquake",
        [DC, LL, row("EQ", across=4)],
        gravity(70, 50, horizontal_load=5, seismic_load=4),
        **setting(horizontal_load=5),
    ),
    case(
        "a factored load beside a minimum of zero",
        [DC, LL, row("WS", -63)],
        gravity(70, 50, factored_load=200, factored_min_load=None),
        **setting(factored_load=200),
    ),
    case("one way, and no other", [DC, LL], gravity(70, 50, cross_load=3), **setting(cross_load=3)),
    case(
        "one way, against temperature's other",
        [DC, LL, row("TU", 0, 4, 9), row("EQ", across=20)],
        gravity(70, 50, **service(4, 3), **factored(4, 20), seismic_load=20),
        **setting(cross_load=3),
    ),
    case(
        "both ways",
        [DC, LL, BRAKING],
        gravity(70, 50, along_load=1, cross_load=3),
        **setting(along_load=1, cross_load=3),
    ),
    case(
        "a factored force one way",
        [DC, LL, BRAKING],
        gravity(70, 50, **service(4, 0), factored_along_load=7, factored_cross_load=24),
        **setting(factored_cross_load=24),
    ),
    case(
        "a factored force leaves the service one",
        [DC, LL, BRAKING],
        resultants(4, 12),
        **setting(factored_horizontal_load=12),
    ),
    case(
        "a service force leaves an earthquake",
        [DC, LL, row("EQ", across=20)],
        resultants(20, 20, seismic_load=20),
        **setting(horizontal_load=20),
    ),
    case(
        "and a made combination",
        [row("factored", 150, 9)],
        just(factored_load=150, horizontal_load=2, factored_horizontal_load=9),
        **setting(horizontal_load=2),
    ),
    case(
        "but not a smaller earthquake",
        [DC, LL, row("EQ", across=4)],
        gravity(70, 50, along_load=3, cross_load=4, seismic_load=4),
        **setting(along_load=3, cross_load=4),
    ),
    case("and not braking", [DC, LL, BRAKING], gravity(70, 50, horizontal_load=2), **setting(horizontal_load=2)),
    case(
        "a factored load",
        [DC, LL],
        USUAL,
        {"own_factored_load": gravity(70, 50, factored_load=200, factored_min_load=None)},
        factored_load=200,
    ),
    case(
        "which leaves the table's uplift",
        [DC, LL, row("WS", -63.5)],
        gravity(70, 50, factored_load=200, factored_min_load=-0.5),
        **setting(factored_load=200),
    ),
    case(
        "unless it has its own minimum",
        [DC, LL, row("WS", -80)],
        gravity(70, 50, factored_min_load=-17),
        {"own_factored_load": gravity(70, 50, factored_load=175, factored_min_load=5)},
        factored_load=175,
        factored_min_load=5,
    ),
]


@pytest.mark.parametrize(
    ("cases", "options", "first", "second"),
    [*LIVE_LOADS, *STEPS_AND_AXES, *MADE_COMBINATIONS, *STATED_DEAD_LOADS, *STATED_LIVE_LOADS, *STATED_RESULTS],
)
def test_the_doubts_and_each_reading(cases, options, first, second):
    loads = loading(*cases, **options)
    assert doubts(loads) == list(second)
    assert inputs(loads) == first
    assert {name: inputs(loads, name) for name in second} == second


def test_a_lighter_combination_lightens_a_dead_load_that_had_no_minimum():
    loads = loading(DC, LL, row("service", (60, 120)), rules=UNFACTORED)
    assert inputs(loads, "combinations") == just(dc_load=70, min_dead_load=60, live_load=50)


def test_two_second_readings_at_once():
    loads = loading(DC, row("LL", 30), row("LL", 10), row("LL+IM", 66.5), row("LL+IM", 13.3))
    assert inputs(loads, "live_cases", "live_load_with_impact") == gravity(70, 50, live_load_with_impact=66.5)
    loads = loading(DC, LL, column("DC", 20, "DC2"), live_load=60)
    assert inputs(loads, "dead_parts") == gravity(90, 50)
    assert inputs(loads, "dead_parts", "own_dead_load", "own_live_load") == gravity(90, 60)


@pytest.mark.parametrize(
    ("cases", "stated", "filled"),
    [
        ([], {"dead_load": 70, "live_load": 50}, set()),
        ([row("DW", 10)], {"live_load": 50, "min_live_load": 5}, {"dead_load", "dc_load", "dw_load"}),
        ([row("WS", 5)], {}, set()),
    ],
)
def test_cases_speak_only_for_the_loads_that_they_have(cases, stated, filled):
    loads = loading(*cases, **stated)
    assert loads.bearings.tolist() == [True, bool(cases), False]
    assert {name for name, bearings in reading_of(loads).filled.items() if bearings[SUBJECT]} == filled


@pytest.mark.parametrize(
    ("cases", "stated", "advice"),
    [
        (
            [row("LL", 40, name="A"), column("LL", 10, "B")],
            {},
            'Correct one of them. To use the load cases, give --column "B=ignore".',
        ),
        ([LL], {"live_load": 60}, "Correct one of them. To use the load cases, take the stated figure out."),
        (
            [row("LL", 40, name="A"), row("LL", 10, name="B")],
            {},
            'If they act together, give --case "A=lane" --case "B=lane", since lanes add.'
            ' If they are alternatives, give --case "A=vehicle" --case "B=vehicle".',
        ),
        (
            [row("LL", 40, name="A"), column("lane", 10, "B")],
            {},
            'If they act together, give --case "A=lane", since lanes add.'
            ' If the lane is still to be added to the worst of the others, give --case "A=vehicle".'
            ' If it is in them already, give --case "A=vehicle" --column "B=ignore".',
        ),
        (
            [unsettled("WS", along=3), BRAKING],
            {},
            'If it is longitudinal, give --column "FX=along". If it is transverse, give --column "FX=across".',
        ),
    ],
)
def test_the_advice_names_just_the_cases_in_doubt(cases, stated, advice):
    (doubt,) = loading(DC, *cases, **stated).doubts
    assert doubt.advice == advice
    assert "`DC`" not in doubt.about


def tried(*cases):
    """The dead and live load on each guess at what is unknown."""
    loads = loading(*cases)
    assert loads.has_unknowns.tolist() == ONLY_THE_SUBJECT
    return [(trial.values["dc_load"][SUBJECT], trial.values["live_load"][SUBJECT]) for trial in loads.trials({})]


def test_an_unknown_case_is_tried_at_its_heaviest_and_its_lightest():
    assert tried(DC, LL, row(None, (-4, 9)), row(None, 2)) == [(70 + 11, 50), (70 - 4, 50)]


def test_a_blank_is_tried_at_every_size_of_load():
    sizes = [16384 / 2**halvings for halvings in range(15)]
    assert tried(DC, LL, row("DC", math.nan)) == [(70 + size, 50) for size in sizes]
    assert tried(DC, LL, row("PL", math.nan)) == [(70, 50 + size) for size in sizes]


def test_the_page_is_told_what_to_choose_for_each_kind_that_has_steps():
    (doubt,) = loading(stepped("DC", 70, 110), stepped("DW", 10, 15)).doubts
    assert "choose DC totals for `DC`, and DW totals for `DW` on the Audit page" in doubt.advice.on_page


def test_a_direction_that_is_known_is_kept_though_no_check_reads_it():
    assert inputs(loading(DC, row("TU", along=3), rules=undirected()))["along_load"] == 3


def test_the_axes_are_in_no_doubt_once_no_check_tells_them_apart():
    loads = loading(DC, unsettled("WS", along=3))
    assert doubts(loads) == ["axes"]
    assert doubts(loads.with_directions_on(np.zeros(3, bool))) == []
