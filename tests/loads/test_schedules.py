"""Loads in a schedule's own columns and rows."""

import pytest

import rulecheck
from tests.loads.tables import HEAD, ROW, failures, questions, scheduled, service_load, upload


@pytest.mark.parametrize(
    ("headings", "cells", "load"),
    [
        ("DC1,DC2,FWS,SDL,LL", "50,15,4,3,40", 112),
        ("DL,Truck (kip),Tandem (kip),Lane (kip),Sidewalk LL (kip)", "70,30,34,11,5", 120),
        ("DL,LL,PL", "70,40,6", 116),
        ("PD,PL", "70,40", 110),
        ("DC,PS (kip),LL,SE vertical (kip)", "70,-4,40,3", 109),
    ],
)
def test_columns_combine_as_cases_do(headings, cells, load):
    (bearing,) = scheduled(headings, cells).bearings
    assert (bearing.verdict, bearing.warnings, service_load(bearing)) == ("pass", (), pytest.approx(load))


def test_a_sum_is_not_taken_for_the_dead_load_that_has_its_letters():
    assert questions(scheduled("D+L (kip),LL", "120,50").bearings[0]) == ["unread.d_l_kip"]


def test_a_lateral_column_needs_its_direction():
    (bearing,) = scheduled("DL,LL,Wind transverse (kip),BR longitudinal (kip)", "70,40,3,4").bearings
    assert bearing.inputs["horizontal_load"] == "5 kip"
    assert questions(scheduled("DL,LL,Wind (kip)", "70,40,30").bearings[0]) == ["unread.wind_kip"]
    (bearing,) = scheduled("DL,LL,Wind (kip)", "70,40,30", headings={"Wind": "WS across"}).bearings
    assert failures(bearing) == ["anchorage.lateral"]
    with pytest.raises(rulecheck.UsageError, match="needs a direction"):
        scheduled("DL,LL,Wind (kip)", "70,40,30", headings={"Wind": "WS"})
    with pytest.raises(rulecheck.UsageError, match="only a table of reactions"):
        scheduled("DL,LL,Extra (kip)", "70,40,30", headings={"Extra": "vertical"})


@pytest.mark.parametrize(
    ("headings", "cells"), [("DC1,DC2,LL", "-,20,40"), ("DC,DW,LL", "70,,40"), ("DC,DW1,DW2,LL", "70,,5,40")]
)
def test_a_blank_part_is_unknown(headings, cells):
    (bearing,) = scheduled(headings, cells).bearings
    assert (bearing.verdict, questions(bearing)) == ("incomplete", ["unread.blank_load"])


def test_a_blank_among_columns_that_the_user_sums_is_unknown_too():
    (bearing,) = scheduled("DL,LL,More", "70,,40", headings={"More": "live_load"}).bearings
    assert (bearing.verdict, questions(bearing)) == ("incomplete", ["unread.blank_live_load"])


def test_a_pattern_takes_only_columns_that_would_go_unread():
    (bearing,) = scheduled("DL,LL,Load A (kip),Load B (kip)", "70,40,3,4", headings={"L*": "dw_load"}).bearings
    assert (bearing.inputs["length"], service_load(bearing)) == ("10 in", pytest.approx(117))
    later = {"Load A (kip)": "dw_load", "L*": "ignore", "Load B (kip)": "dw_load"}
    assert service_load(
        scheduled("DL,LL,Load A (kip),Load B (kip)", "70,40,3,4", headings=later).bearings[0]
    ) == pytest.approx(114)


def test_a_details_load_columns_are_not_dropped():
    details = upload(f"Detail,{HEAD},DC1,DC2,PL (kip),LL", f"E1,{ROW},60,30,9,40", name="details.csv")
    (bearing,) = rulecheck.check(
        upload("Mark,Detail,Fixity", "A1,E1,Exp", name="a.csv"), "aashto-2024", details=details, units="us"
    ).bearings
    assert (failures(bearing), service_load(bearing)) == (["stress.shape"], pytest.approx(139))


def test_a_note_that_a_schedules_loads_are_factored_is_a_question():
    lines = [f"Mark,{HEAD},DL,LL", f"A1,{ROW},100,70", "Note: all loads are factored."]
    (bearing,) = rulecheck.check(upload(*lines), "aashto-2024", units="us").bearings
    assert (bearing.verdict, questions(bearing)) == ("incomplete", ["unconfirmed.loads"])
    assert rulecheck.check(upload(*lines), "aashto-2024", units="us", overrides={"load_share": 1}).verdict == "fail"


def test_rows_that_are_parts_make_one_bearing_beside_its_stages():
    audit = scheduled("Load case,DL,LL", "Erection,40,0", "DC,70,", "DW,10,", "Truck,,30", "Tandem,,35", "Lane,,12")
    assert [(bearing.case, service_load(bearing)) for bearing in audit.bearings] == [
        ("Erection", pytest.approx(40)),
        (None, pytest.approx(127)),
    ]
    assert rulecheck.replay(audit).differences == ()


def test_a_part_of_no_known_kind_is_no_stage():
    rows = ("DC,70,0", "LL,0,50", "Noise wall,40,0")
    assert questions(scheduled("Load case,DL,LL", *rows).bearings[0]) == ["unread.case"]
    assert service_load(scheduled("Load case,DL,LL", *rows, cases={"Noise*": "DC"}).bearings[0]) == pytest.approx(160)


@pytest.mark.parametrize(
    "rows", [("Girder,40,0", "Deck,70,0", "Service,80,50"), ("Dead,80,0", "Wind,80,0", "Live,80,50")]
)
def test_whole_states_stay_stages_whatever_they_are_called(rows):
    audit = scheduled("Stage,DL,LL", *rows)
    assert (audit.verdict, max(map(service_load, audit.bearings))) == ("pass", pytest.approx(130))


def test_the_rotations_of_the_parts_add_up():
    head = HEAD.replace("rotation", "Qty")
    lines = [f"Mark,{head},Load case,DL,LL,Rotation", f"A1,{ROW},DC,70,,0.006", f"A1,{ROW},LL,,50,-0.003"]
    assert rulecheck.check(upload(*lines), "aashto-2007", units="us").bearings[0].inputs["rotation"] == "0.009 rad"


def test_a_design_files_load_cases_may_be_parts_too():
    pad = dict(zip(HEAD.split(","), ROW.split(","), strict=True)) | {"units": "us"}
    parts = {"DC": {"dead_load": 100, "live_load": 0}, "DW": {"dead_load": 40, "live_load": 0}, "LL": {"live_load": 5}}
    (bearing,) = rulecheck.check(pad | {"load_cases": parts}, "aashto-2024").bearings
    assert (failures(bearing), service_load(bearing)) == (["stress.shape"], pytest.approx(145))


STATES = "Limit state,Load case,DL,LL,Horizontal load,Resistance of the restraint"


def test_each_check_reads_the_rows_of_its_own_limit_state():
    audit = scheduled(
        STATES, "SLS,Max V,70,60,5,20", "SLS,Min V,70,0,8,20", "ULS,Max V,88,105,9,20", "ULS,Min V,60,0,21,20"
    )
    assert max(map(service_load, audit.bearings)) == pytest.approx(130)
    assert [(bearing.case, failures(bearing)) for bearing in audit.bearings] == [
        ("SLS Max V", []),
        ("SLS Min V", ["restraint.capacity"]),
        ("ULS Max V", []),
        ("ULS Min V", ["restraint.capacity"]),
    ]
    assert audit.bearings[3].checks["restraint.capacity"].ratio == pytest.approx(21 / 20)
    assert rulecheck.replay(audit).differences == ()


def test_a_factored_row_that_lifts_fails_and_one_alone_is_no_service_load():
    lifted = scheduled("Load case,DL,LL,Min DL,Min LL", "Service I,70,50,,", "Strength I,88,88,63,-70")
    assert failures(lifted.bearings[1]) == ["anchorage.uplift"]
    held = scheduled("Load case,DL,LL,Min LL", "Service I,70,50,-20", "Strength I,88,88,-35").bearings[1]
    assert held.checks["anchorage.uplift"].status == "pass"
    assert scheduled("Limit state,DL,LL", "Strength,62,70").bearings[0].checks["stress.shape"].status == "missing"


def test_a_limit_state_that_is_not_known_is_a_question():
    rows = ("Service,70,50", "Fatigue,200,20")
    assert questions(scheduled("Limit state,DL,LL", *rows).bearings[1]) == ["unread.limit_state"]
    assert scheduled("Limit state,DL,LL", *rows, cases={"Fatigue": "ignore"}).verdict == "pass"


@pytest.mark.parametrize(
    ("heading", "cell", "never"), [("Hs (kN)", 90, "shim_thickness"), ("Span length (ft)", 120, "length")]
)
def test_no_advice_maps_a_column_to_an_input_that_it_cannot_be(heading, cell, never):
    head = HEAD.replace(never, "Qty")
    (bearing,) = rulecheck.check(
        upload(f"Mark,{head},DL,LL,{heading}", f"A1,{ROW},70,50,{cell}"), "aashto-2024", units="us"
    ).bearings
    (warning,) = bearing.warnings
    assert f'--column "{heading}=ignore"' in warning and f"={never}" not in warning


def test_a_girder_that_is_a_weight_is_not_set_aside_as_a_name():
    assert questions(scheduled("Girder (kip),DC2,LL", "25,55,60").bearings[0]) == ["unread.girder_kip"]
    assert "unread.girder" in questions(scheduled("Girder,Deck,DC2,LL", "25,40,55,60").bearings[0])
    assert scheduled("Girder,DC,LL", "2,70,50").verdict == "pass"


@pytest.mark.parametrize("heading", ["Uplift (kip)", "Wind uplift (kip)", "IM (kip)", "LL per lane (kip)"])
def test_a_column_that_does_not_press_is_never_offered_as_a_load_that_does(heading):
    bearing = scheduled(f"DC,LL,{heading}", "40,45,45").bearings[0]
    (question,) = questions(bearing)
    assert bearing.checks[question].fix.count("--column") == 1 and f"{heading}=ignore" in bearing.checks[question].fix


def test_a_part_that_comes_and_goes_may_lift_and_no_other_row_may():
    headings = "Load case,Vertical load"
    (bearing,) = scheduled(headings, "DC,60", "LL max,50", "LL min,-40").bearings
    assert bearing.loads.figures["factored_min_load"].value == pytest.approx(0.9 * 60 - 1.75 * 40)
    assert failures(bearing) == ["anchorage.uplift"]
    assert scheduled(headings, "DC,-60", "LL,50").verdict == "invalid"
    assert scheduled("Load case,DL,LL", "Erection,60,0", "LL min,60,-40").bearings[1].verdict == "invalid"


def test_a_total_beside_the_parts_is_their_rival():
    headings, parts = "Load case,Vertical load", ("DC,60", "DW,10", "LL,50")
    assert [bearing.verdict for bearing in scheduled(headings, *parts, "Total,120").bearings] == ["pass"]
    assert questions(scheduled(headings, *parts, "Total,150").bearings[0]) == ["stated.combinations"]


def test_a_total_rotation_is_not_added_to_its_parts():
    rows = (f"A1,{ROW},DC,70,0.001", "A1,,,,,,,,,,,,,,LL,50,0.002", "A1,,,,,,,,,,,,,,Total,120,0.003")
    table = upload(f"Mark,{HEAD},Load case,Vertical load,Cross rotation", *rows, name="pads.csv")
    (bearing,) = rulecheck.check(table, "aashto-2024", units="us").bearings
    assert bearing.inputs["cross_rotation"] == "0.003 rad"


def test_a_factored_row_may_be_negative_and_an_extreme_one_light():
    headings = "Limit state,Vertical load,Min DL"
    lifted = scheduled(headings, "Service I,130,60", "Strength I max,195,", "Strength I min,-15,")
    assert [failures(bearing) for bearing in lifted.bearings] == [[], [], ["anchorage.uplift"]]
    assert "anchorage.uplift" in failures(
        scheduled("Limit state,DL,LL", "Service,70,60", "Strength,90,-120").bearings[0]
    )
    assert scheduled("Limit state,DL,LL", "Service I,70,60", "Extreme Event I,70,30").verdict == "pass"
    assert scheduled("Limit state,DL,LL", "Service I,70,60", "Strength I,70,30").verdict == "invalid"


def test_a_row_that_totals_the_dead_loads_is_not_added_to_them():
    (bearing,) = scheduled("Load case,Vertical load", "DC1,50", "DC2,20", "Total DL,70", "LL,50").bearings
    assert service_load(bearing) == pytest.approx(120)


def test_a_row_of_wind_may_be_negative():
    (bearing,) = scheduled("Load case,Vertical load,cross_load", "DC,70,0", "LL,50,0", "WS,0,-6").bearings
    assert bearing.inputs["horizontal_load"] == "6 kip"


def test_one_bearings_cases_are_not_taken_for_labels_down_the_side():
    rows = upload("Mark,Detail,Load case,Vertical load (kip)", "A1,P1,DC,70", "A1,P1,DW,20", "A1,P1,LL,50")
    audit = rulecheck.check(rows, "aashto-2024", units="us", details=upload(f"Detail,{HEAD}", f"P1,{ROW}"))
    assert service_load(audit.bearings[0]) == pytest.approx(140)


def test_a_column_that_totals_the_dead_loads_is_neither_added_nor_offered_as_a_part():
    bearing = scheduled("DC1,DC2,DC total (kip),LL", "25,10,35,15").bearings[0]
    (question,) = questions(bearing)
    assert service_load(bearing) == pytest.approx(50) and "=dc_load" not in bearing.checks[question].fix
