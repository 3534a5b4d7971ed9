"""Loads that a schedule or a design file gives beside a table of reactions. None may hide the other's."""

import math

import openpyxl
import pytest

import rulecheck
from tests.loads.tables import (
    FORCES,
    HEAD,
    PAD,
    ROW,
    SHEAR_FORCE,
    VERTICALS,
    checked,
    failures,
    questions,
    scheduled,
    service_load,
    upload,
)

BRAKING = (FORCES, "A1,DC,0,0,60", "A1,LL,0,0,50", "A1,BR,4,0,0")
WHOLE = (VERTICALS, "A1,DC,70", "A1,LL,50")
PARTS = (VERTICALS, "A1,DC,70", "A1,Truck,35", "A1,Lane,15")


def beside(table, headings, cells):
    return scheduled(headings, cells, loads=upload(*table)).bearings[0]


def test_a_force_that_is_stated_one_way_leaves_the_tables_force_the_other_way():
    along = {"FX": "along"}
    assert questions(checked(*BRAKING, pad={"cross_load": 4.5}, headings=along)) == ["stated.own_horizontal_load"]
    bearing = checked(*BRAKING, overrides={"cross_load": 4.5}, headings=along)
    slip = next(bearing.checks[name] for name in failures(bearing))
    assert slip.ratio == pytest.approx((SHEAR_FORCE + math.hypot(4, 4.5)) / (0.2 * 60))
    assert bearing.loads.figures["factored_horizontal_load"].value == pytest.approx(1.75 * math.hypot(4, 4.5))


def test_beside_a_force_that_is_stated_one_way_the_axes_matter():
    assert questions(checked(*BRAKING, overrides={"cross_load": 4.5})) == ["stated.axes"]
    assert checked(*BRAKING, overrides={"cross_load": 4.5}, headings={"FX": "across"}).verdict == "pass"


def test_a_factored_force_that_is_stated_one_way_joins_the_tables_other():
    options = {"overrides": {"factored_cross_load": 24}, "headings": {"FX": "along"}}
    bearing = checked(*BRAKING, pad={"restraint_capacity": 24.5}, **options)
    assert bearing.checks["restraint.capacity"].ratio == pytest.approx(math.hypot(1.75 * 4, 24) / 24.5)


@pytest.mark.parametrize(
    ("table", "heading", "cell", "verdict", "load"),
    [
        (WHOLE, "PL (kip)", 25, "fail", 145),
        (WHOLE, "Lane (kip)", 25, "incomplete", 120),
        (WHOLE, "Lane (kip)", 5, "pass", 125),
        (PARTS, "Lane (kip)", 20, "pass", 125),
        (PARTS, "Lane (kip)", 40, "incomplete", 120),
        (PARTS, "Truck (kip)", 55, "incomplete", 120),
        ((VERTICALS, "A1,DC,70", "A1,Truck,50"), "Lane (kip)", 25, "fail", 145),
    ],
)
def test_a_column_of_traffic_stands_only_for_its_own_kind(table, heading, cell, verdict, load):
    bearing = beside(table, heading, cell)
    assert (bearing.verdict, service_load(bearing)) == (verdict, pytest.approx(load))


def test_pl_among_symbols_is_the_live_load():
    (bearing,) = scheduled("PD,PL", "70,50").bearings
    assert (bearing.inputs["live_load"], bearing.loads) == ("50 kip", None)


def test_a_part_of_the_dead_load_may_be_on_top_of_the_tables():
    assert questions(beside(WHOLE, "DC2 (kip)", 55)) == ["stated.dead_parts"]
    assert beside(WHOLE, "DC (kip)", 65).verdict == "pass"
    assert beside(WHOLE, "DC1 (kip),DC2 (kip)", "50,20").verdict == "pass"
    table = (*WHOLE, "A1,Utilities,5")
    assert questions(beside(table, "FWS (kip)", 15)) == ["stated.dead_parts"]
    assert beside(table, "DW (kip)", 15).verdict == "pass"


def test_a_comparison_names_the_combination_that_changed():
    table = upload(FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,10,0")
    comparison = rulecheck.compare(PAD, ["aashto-2014", "aashto-2017"], loads=table)
    (cause,) = comparison.to_dict()["shifts"][0]["newly_failing"]["causes"]
    assert (cause["provision"], cause["old"], cause["new"]) == ("Service I", "WS × 0.3", "WS × 1")


def test_two_parts_that_weigh_the_same_may_still_be_two():
    assert questions(beside((*WHOLE, "A1,Utilities,10"), "FWS (kip)", 10)) == ["stated.dead_parts"]
    assert beside((*WHOLE, "A1,DW,10"), "FWS (kip)", 10).verdict == "pass"


def test_a_lane_that_is_given_twice_is_not_said_to_be_added():
    assert not any("lane cases" in note for note in beside(PARTS, "Lane (kip)", 20).loads.notes)


@pytest.mark.parametrize("name", ["cross_load", "horizontal_load"])
def test_a_service_force_that_is_set_leaves_the_earthquake(name):
    table = (FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,1,0", "A1,EQ,0,20,0")
    bearing = checked(*table, overrides={name: 2}, headings={"FX": "along"})
    assert (failures(bearing), bearing.inputs["factored_horizontal_load"]) == (["anchorage.lateral"], "20 kip")


def test_a_factored_force_that_is_set_leaves_the_tables_service_force():
    bearing = checked(
        FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,10,0", overrides={"factored_horizontal_load": 12}
    )
    assert bearing.checks["anchorage.lateral"].ratio == pytest.approx((SHEAR_FORCE + 10) / (0.2 * 70))


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, lines in sheets.items():
        sheet = book.create_sheet(title)
        for line in lines:
            sheet.append(line.split(","))
    book.save(path)
    return path


def test_a_workbooks_reactions_count_beside_the_schedules_own_loads(tmp_path):
    schedule = [f"Mark,{HEAD},DC,LL", f"A1,{ROW},70,50"]
    table = [FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,8,0"]
    path = workbook(tmp_path / "bridge.xlsx", Bearings=schedule, Reactions=table)

    def verdict(rules="aashto-2024", **options):
        return rulecheck.check(path, rules, units="us", **options).verdict

    assert [source["sheet"] for source in rulecheck.check(path, "aashto-2024", units="us").to_dict()["sources"]] == [
        "Bearings",
        "Reactions",
    ]
    assert verdict() == verdict(loads=path) == "fail"
    assert failures(rulecheck.check(path, "aashto-2024", units="us").bearings[0]) == ["anchorage.lateral"]
    assert verdict(loads=upload(*WHOLE)) == verdict(sheet="Bearings") == verdict("aashto-2024@1.1.0") == "pass"


def test_a_workbook_may_be_given_as_its_own_reactions(tmp_path):
    path = workbook(tmp_path / "bridge.xlsx", Bearings=[f"Mark,{HEAD}", f"A1,{ROW}"], Reactions=WHOLE)
    assert service_load(rulecheck.check(path, "aashto-2024", units="us", loads=path).bearings[0]) == pytest.approx(120)


def test_a_sheet_of_notes_qualifies_the_reactions(tmp_path):
    path = workbook(tmp_path / "reactions.xlsx", Reactions=WHOLE, Notes=["Live load reactions are per lane"])
    assert questions(rulecheck.check(PAD, "aashto-2024", loads=path).bearings[0]) == ["unconfirmed.loads"]


def test_replay_knows_which_stated_loads_may_be_parts():
    schedules = [
        upload(f"Mark,{HEAD},{heading}", f"{mark},{ROW},15", name=f"{mark}.csv")
        for mark, heading in (("A1", "FWS"), ("A2", "DW"))
    ]
    rows = [f"{mark},{case}" for mark in ("A1", "A2") for case in ("DC,70", "LL,50", "Utilities,5")]
    audit = rulecheck.check(schedules, "aashto-2024", units="us", loads=upload(VERTICALS, *rows))
    assert [(bearing.verdict, questions(bearing)) for bearing in audit.bearings] == [
        ("incomplete", ["stated.dead_parts"]),
        ("pass", []),
    ]
    assert rulecheck.replay(audit).differences == ()


def test_a_workbooks_reactions_do_not_give_way_to_those_of_other_bearings(tmp_path):
    table = [FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,8,0"]
    north = workbook(tmp_path / "north.xlsx", Bearings=[f"Mark,{HEAD},DC,LL", f"A1,{ROW},70,50"], Reactions=table)
    others = [VERTICALS, "B1,DC,70", "B1,LL,50"]
    south = workbook(tmp_path / "south.xlsx", Bearings=[f"Mark,{HEAD}", f"B1,{ROW}"], Reactions=others)
    audit = rulecheck.check([north, south], "aashto-2024", units="us")
    assert [(bearing.verdict, failures(bearing)) for bearing in audit.bearings] == [
        ("fail", ["anchorage.lateral"]),
        ("pass", []),
    ]
