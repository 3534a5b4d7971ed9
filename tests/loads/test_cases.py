"""Kinds, ranges and two readings. Each expected figure is worked by hand from the table beside it."""

import pytest

import rulecheck
from tests.loads.tables import (
    CAPACITY,
    FORCES,
    PAD,
    SHEAR_FORCE,
    STEPS,
    VERTICALS,
    checked,
    failures,
    questions,
    service_load,
    upload,
)  # fmt: skip
from tests.support import overlay

DC_AND_LL = (VERTICALS, "A1,DC,70", "A1,LL,50")
POT = {
    "units": "us", "id": "A1", "type": "pot", "function": "fixed", "pot_diameter": 20, "pad_thickness": 1.5,
    "hardness": 55, "ring_type": "flat", "rings": 3, "ring_width": 0.4375, "ring_thickness": 0.09375,
    "piston_thickness": 1.25, "rim_thickness": 0.625, "rim_clearance": 0.03, "wall_thickness": 1.5,
    "base_thickness": 1.5, "seat": "concrete", "steel_yield": 50, "restraint_capacity": 200, "factored_rotation": 0.02,
}  # fmt: skip


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("1 DEAD LOAD", "DC"), ("DC3", "DC"), ("LC2 FWS", "DW"), ("HL-93(max)", "vehicle"), ("Sidewalk LL", "PL"),
        ("LL + IM min", "LL+IM"), ("WS 30 deg", "WS"), ("Wind +Y", "WS"), ("EQ-X", "EQ"), ("TU-", "TU"),
        ("Service I Max", "service"), ("ULS2", "factored"), ("Strength V", "factored"),
        ("Service II", None), ("DCX", None), ("101 D+L", None), ("Fatigue I", None), ("Terminal", None),
    ],
)  # fmt: skip
def test_a_name_shows_its_kind(name, kind):
    assert checked(VERTICALS, "A1,Steel,60", f"A1,{name},65").loads.cases[-1].kind == kind


@pytest.mark.parametrize(
    ("rows", "load"),
    [
        (["Truck,30", "Tandem,34", "Lane,11", "Pedestrian,5"], 70 + 34 + 11 + 5),
        (["LL,40", "LL+IM,50", "PL,5"], 70 + 40 + 5),
        (["LL,40", "WS 0,6", "WS 30,9", "EQ,20"], 70 + 40 + 9),
        (["LL,40", "SE1,4", "SE2,3", "Creep,-5", "PS,-2"], 70 - 2 + 40 + 4 + 3),
        (["LL,30", "Lane,10"], 70 + 30 + 10),
    ],
)
def test_the_service_load(rows, load):
    bearing = checked(VERTICALS, "A1,DC,70", *(f"A1,{row}" for row in rows))
    assert (bearing.verdict, bearing.warnings, service_load(bearing)) == ("pass", (), pytest.approx(load))


def test_what_lifts_for_good_is_taken_off_the_load_that_stops_slip():
    bearing = checked(VERTICALS, "A1,DC,44", "A1,DW,9", "A1,LL,40", "A1,Creep,-6", "A1,PS,-4", "A1,Settlement,-3")
    assert failures(bearing) == ["anchorage.slip"]
    assert bearing.checks["anchorage.slip"].ratio == pytest.approx(SHEAR_FORCE / (0.2 * (44 - 6 - 4)))


@pytest.mark.parametrize(("rules", "lift"), [("aashto-2024", 64), ("aashto-2007", 46), ("aisi-1996", 71)])
def test_uplift_under_wind_fails_unless_the_bearing_is_held_down(rules, lift):
    """Against 70 kip: 0.9 x 70 over 1.0, over 1.4, and with no factors."""
    for wind, pad, status in (
        (lift, {}, "fail"),
        (lift - 2, {}, "pass"),
        (lift, {"hold_down": True}, "not_applicable"),
    ):
        assert checked(*DC_AND_LL, f"A1,WS,{-wind}", rules=rules, pad=pad).checks["anchorage.uplift"].status == status


def test_slip_under_wind_takes_service_one_and_an_earthquake_is_not_lost():
    windy = checked(FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,20,0", rules="aashto-2014")
    assert windy.checks["anchorage.lateral"].ratio == pytest.approx((0.3 * 20 + SHEAR_FORCE) / (0.2 * 70))
    assert (windy.verdict, questions(windy)) == ("pass", [])
    assert failures(checked(FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,EQ,0,20,0")) == ["anchorage.lateral"]


@pytest.mark.parametrize("restraint", [{"anchored": True}, {"restraint_capacity": 30}])
def test_a_restrained_pad_under_wind_is_asked_nothing(restraint):
    bearing = checked(FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,3,0", pad=restraint)
    assert (bearing.verdict, questions(bearing)) == ("pass", [])
    assert not bearing.unused.keys() & bearing.loads.figures.keys()


def test_an_overlay_amends_one_factor_and_adds_a_combination():
    loads = upload(FORCES, "A1,DC,0,0,500", "A1,LL,0,0,300", "A1,WS,0,150,0", "A1,BR,40,0,0")
    amended = overlay("aashto-2024", amend={"combinations": {"strength_iii": {"factors": {"WS": 1.5}}}})
    bearing = rulecheck.check(POT, amended, loads=loads).bearings[0]
    assert (failures(bearing), bearing.checks["restraint.capacity"].demand) == (["restraint.capacity"], 225)
    assert bearing.loads.figures["factored_min_load"].value == pytest.approx(0.9 * 500)
    added = {"ours": {"title": "Ours", "limit_state": "strength", "factors": {"DC": [1.3, 0.8], "BR": "steep"}}}
    rules = overlay("aashto-2024", combinations=added, parameters={"steep": {"value": 4.5}})
    figures = rulecheck.check(POT, rules, loads=loads).bearings[0].loads.figures
    assert [
        (figures[name].value, figures[name].combination) for name in ("factored_horizontal_load", "factored_min_load")
    ] == [
        (180, "Ours"),
        (400, "Ours"),
    ]


def test_a_kind_that_no_combination_takes_is_not_dropped():
    rules = overlay("aashto-2024", remove={"combinations": {"extreme_event_i": {"reason": "Ours."}}})
    bearing = checked(FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,EQ,0,90,0", rules=rules)
    assert (bearing.verdict, questions(bearing)) == ("incomplete", ["seismic.path", "unread.kind"])


def test_diff_shows_the_change_in_the_factors_on_wind(run):
    changes = run("diff", "aashto-2014", "aashto-2017", "--format", "json").json["changes"]
    edits = {change["id"]: [(it["field"], it["old"], it["new"]) for it in change["edits"]] for change in changes}
    on_loads = {name: listed for name, listed in edits.items() if any(field != "cite" for field, _, _ in listed)}
    assert on_loads == {
        "service_i": [("factor on WS", "0.30", "1.00")],
        "strength_iii": [("factor on WS", "1.40", "1.00")],
        "strength_v": [("factor on WS", "0.40", "1.00")],
    }


@pytest.mark.parametrize(
    ("steps", "verdict", "load"),
    [((40, 45), "pass", 135), ((40, 70), "incomplete", 120), ((20, 70), "incomplete", 120), ((90, 95), "fail", 235)],
)
def test_steps_of_a_permanent_case_are_totals_or_increments(steps, verdict, load):
    bearing = checked(STEPS, f"A1,DC,10,{steps[1]}", f"A1,DC,9,{steps[0]}", "A1,LL,,50")
    assert (bearing.verdict, service_load(bearing)) == (verdict, pytest.approx(load))
    assert questions(bearing) == ["stated.steps"] * (verdict == "incomplete")


def test_a_step_that_lifts_is_not_lost_among_running_totals():
    bearing = checked(STEPS, "A1,DC,1,-5", "A1,DC,2,70", "A1,LL,,50", cases={"DC": "DC totals"})
    assert "anchorage.uplift" in failures(bearing)


def test_a_permanent_case_that_is_listed_twice_is_neither_added_nor_dropped_in_silence():
    assert questions(checked(*DC_AND_LL, "A1,DC,70")) == ["stated.steps"]


def test_two_doubts_that_matter_only_together_keep_the_bearing_from_passing():
    """The live loads together make 130 kip, which is shown. The steps as increments would then make 140."""
    bearing = checked(STEPS, "A1,DC,1,10", "A1,DC,2,80", "A1,LL1,,40", "A1,LL2,,10")
    assert (bearing.verdict, service_load(bearing)) == ("incomplete", pytest.approx(130))
    assert questions(bearing) == ["stated.steps"]


def test_a_calculator_takes_guessed_axes_that_no_check_tells_apart(run, write):
    reactions = write("loads.csv", "\n".join([FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,1,4,0"]))
    options = ("--loads", reactions, "-o", "calculator.xlsx")
    held = run("export", "aashto-2024", "--design", write("held.json", PAD | {"restraint_capacity": 50}), *options)
    assert held.status == 2 and "longitudinal" in held.err
    assert run("export", "aashto-2024", "--design", write("pad.json", PAD), *options).status == 0
    assert run("export", "aashto-2024", "--design", "pad.json", "-o", "unloaded.xlsx").status == 0


def test_guessed_axes_are_left_out_beside_another_doubt():
    bearing = checked(FORCES, "A1,DC,0,0,35", "A1,DC,0,0,35", "A1,LL,0,0,50", "A1,WS,1,4,0")
    assert "stated.steps" in bearing.checks and "cross_load" not in bearing.inputs


def test_a_check_that_turns_on_a_load_may_tell_the_axes_apart():
    keys = {"title": "Keys", "when": "dead_load > 0", "require": "cross_load <= 2 * kip"}
    bearing = checked(
        FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,1,4,0", rules=overlay("aashto-2024", checks={"keys": keys})
    )
    assert questions(bearing) == ["stated.axes"]


def test_axes_are_asked_only_where_a_check_tells_them_apart():
    table = (FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,1,4,0")
    rules = overlay("aashto-2024", checks={"keys": {"title": "Keys", "require": "cross_load <= 2 * kip"}})
    # The edition tells them apart for some bearings, and not for this pad.
    assert (checked(*table).verdict, "cross_load" in checked(*table).inputs) == ("pass", False)
    assert "stated.axes" not in checked(*table).checks
    assert "cross_load" in checked(*table, pad={"restraint_capacity": 50}).inputs
    assert questions(checked(*table, rules=rules)) == ["stated.axes"]
    assert checked(*table, rules=rules, headings={"FX": "along"}).checks["keys"].ratio == pytest.approx(2)
    assert checked(*table, rules=rules, headings={"FX": "across"}).checks["keys"].ratio == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("stated", "verdict", "asked", "load"),
    [
        ({"dead_load": 75}, "pass", [], 125),
        ({"dead_load": 95}, "incomplete", ["stated.own_dead_load"], 120),
        ({"live_load": 80}, "incomplete", ["stated.own_live_load"], 120),
        ({"dead_load": 80, "live_load": 60}, "incomplete", ["stated.own_dead_load"], 130),
        ({"dw_load": 20}, "fail", [], 140),
        ({"total_load": 150}, "incomplete", ["stated.total_load"], 120),
    ],
)
def test_a_figure_that_the_bearing_states_is_a_rival_of_the_tables(stated, verdict, asked, load):
    bearing = checked(*DC_AND_LL, pad=stated | {"layers": 4, "rotation": 0.009})
    assert (bearing.verdict, questions(bearing), service_load(bearing)) == (verdict, asked, pytest.approx(load))


def test_a_stated_lateral_load_never_hides_the_tables():
    bearing = checked(FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,0,20,0", pad={"horizontal_load": 1})
    assert questions(bearing) == ["stated.own_horizontal_load"]


def test_what_the_user_sets_has_no_rival_and_leaves_the_tables_uplift():
    bearing = checked(STEPS, "A1,DC,,70", "A1,LL,Max,90", "A1,LL,Min,-40", overrides={"live_load": 50})
    assert (service_load(bearing), questions(bearing), failures(bearing)) == (
        pytest.approx(120),
        [],
        ["anchorage.uplift"],
    )


@pytest.mark.parametrize(
    ("row", "asked"),
    [("Strength I,260", True), ("Strength I,180", False), ("Strength III,-3", True), ("Service I,20", True)],
)
def test_a_combination_beside_its_cases_is_a_rival(row, asked):
    """The cases give 175 kip in Strength I, so 260 holds 49 kip more of live load. 20 kip would slip."""
    bearing = checked(*DC_AND_LL, f"A1,{row}")
    assert (questions(bearing), service_load(bearing)) == (["stated.combinations"] * asked, pytest.approx(120))


def test_combinations_alone_give_the_total_the_lateral_and_the_factored_loads():
    rows = ["A1,SLS1,30,0,800", "A1,SLS2,0,40,700", "A1,ULS1,120,160,1100", "A1,ULS2,0,210,400"]
    figures = (
        rulecheck.check(POT, "aashto-2024", loads=upload(FORCES, *rows), headings={"FX": "along"})
        .bearings[0]
        .loads.figures
    )
    assert {name: (found.value, found.combination) for name, found in figures.items()} == {
        "total_load": (800, "SLS1"),
        "horizontal_load": (40, "SLS2"),
        "along_load": (30, "SLS1"),
        "cross_load": (40, "SLS2"),
        "factored_along_load": (120, "ULS1"),
        "factored_cross_load": (210, "ULS2"),
        "factored_horizontal_load": (210, "ULS2"),
        "factored_load": (1100, "ULS1"),
        "factored_min_load": (400, "ULS2"),
    }


@pytest.mark.parametrize(
    ("rows", "asked"),
    [
        (["DC1,50", "DC2,20", "DC,70"], []),
        (["DC1,50", "DC2,20", "Total DL,70"], []),
        (["DC1,50", "DC2,20", "Total DC,70"], []),
        (["DC1,50", "DC2,20", "Sum of permanent loads,70"], ["unread.total"]),
        (["DC1,50", "DC2,20", "DC,75"], ["unread.total"]),
        (["Deck,50", "Barrier,20", "Dead,70"], ["unread.total"]),
    ],
)
def test_a_total_of_the_dead_loads_is_not_added_to_them(rows, asked):
    bearing = checked(VERTICALS, "A1,LL,50", *(f"A1,{row}" for row in rows))
    assert (questions(bearing), service_load(bearing)) == (asked, pytest.approx(120))


def test_a_later_flag_wins_and_a_name_is_no_pattern():
    table = (VERTICALS, "A1,DC,70", "A1,X*,20", "A1,X1,30", "A1,X2,9")
    assert service_load(checked(*table, cases={"X?": "lane", "X1": "ignore"})) == pytest.approx(70 + 20 + 9)
    assert service_load(checked(*table, cases={"X1": "ignore", "X?": "lane"})) == pytest.approx(70 + 20 + 30 + 9)
    assert service_load(checked(*table, cases={"x?": "lane", "X*": "ignore"})) == pytest.approx(70 + 30 + 9)
    with pytest.raises(rulecheck.UsageError, match="`heavy` is no kind of load"):
        checked(*table, cases={"X?": "heavy"})


@pytest.mark.parametrize(
    ("rows", "verdict", "failed", "asked"),
    [
        (["DC,20", "LL,50", "Extra,30"], "incomplete", [], "unread.case"),
        (["DC,20", "LL,50", "Extra,3"], "fail", ["anchorage.slip"], "unread.case"),
        (["DC,100", "LL,50", "Extra,3"], "fail", ["stress.shape"], "unread.case"),
        (["DC,100", "LL,50", "Extra,-30"], "incomplete", [], "unread.case"),
        (["DC1,100", "DC2,", "LL,50"], "fail", ["stress.shape"], "unread.reaction"),
        (["DC,20", "Truck,", "Lane,9"], "fail", ["anchorage.slip"], "unread.reaction"),
    ],
)
def test_a_failure_stands_only_beyond_the_reach_of_what_is_unknown(rows, verdict, failed, asked):
    bearing = checked(VERTICALS, *(f"A1,{row}" for row in rows))
    assert (bearing.verdict, failures(bearing), questions(bearing)) == (verdict, failed, [asked])


def test_no_dead_load_and_no_live_load_give_no_pass():
    fixed = {"function": "fixed", "movement": 0}
    assert questions(checked(VERTICALS, "A1,DC,0", "A1,LL,50", pad=fixed)) == ["stated.dc_load"]
    assert checked(VERTICALS, "A1,DC,70", "A1,WS,5", pad=fixed).checks["stress.shape"].missing == ("live_load",)


@pytest.mark.parametrize(
    ("title", "answer", "load"),
    [
        ("Reactions per lane", {"traffic_share": 0.5}, 70 + 25),
        ("Loads for the whole bent", {"load_share": "3/4"}, 90),
        ("Reactions per girder line", {"load_share": 1}, 120),
        ("Factored reactions", {"dead_load": 56, "live_load": 30}, 86),
    ],
)
def test_a_note_that_qualifies_the_loads_is_a_question_until_it_is_answered(title, answer, load):
    assert (
        questions(checked(title, *DC_AND_LL))
        == questions(checked(*DC_AND_LL, f"Note: {title}"))
        == ["unconfirmed.loads"]
    )
    bearing = checked(title, *DC_AND_LL, overrides=answer)
    assert (bearing.verdict, service_load(bearing)) == ("pass", pytest.approx(load))


@pytest.mark.parametrize("title", ["Unfactored reactions", "Reactions (not factored)", "Reactions per bearing"])
def test_a_plain_title_is_no_question(title):
    assert checked(title, *DC_AND_LL).verdict == "pass"


def test_a_search_passes_a_design_only_on_every_reading():
    """Together the loads make 155 kip, which needs 10.8 in of length; apart, 10 in would do."""
    loads = upload(VERTICALS, "A1,DC,80", "A1,LL1,40", "A1,LL2,35")
    sizing = rulecheck.size(PAD, "aashto-2024", loads=loads, vary={"length": "10:12:1"})
    assert CAPACITY < 155 and (sizing.candidates[0].inputs, sizing.candidates[0].verdict) == ({"length": 11}, "pass")


def test_an_earthquake_lifts_as_hard_as_it_presses():
    bearing = checked(FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,EQ-Y,0,4,80")
    assert bearing.loads.figures["factored_min_load"].value == pytest.approx(70 - 80)
    assert "anchorage.uplift" in failures(bearing)


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("HL-93 Lane Envelope", "lane"),
        ("Truck+Lane", "LL"),
        ("D+L+W", "service"),
        ("1.25DC+1.75LL", "factored"),
        ("StrIGroup1", "factored"),
        ("Service II", "ignore"),
        ("Tendon Secondary(CS)", "PS"),
        ("Deck temperature", "TU"),
    ],
)
def test_the_kind_that_is_offered_for_an_unknown_case(name, kind):
    bearing = checked(VERTICALS, "A1,DC,70", "A1,LL,50", f"A1,{name},5")
    assert f'--case "{name}={kind}"' in bearing.checks["unread.case"].fix


def test_a_case_that_may_be_a_total_is_offered_both_ways():
    bearing = checked(VERTICALS, "A1,DC,40", "A1,Deck,20", "A1,Girder,20", "A1,LL,65")
    assert questions(bearing) == ["unread.total"]
    assert all(f'--case "DC={kind}"' in bearing.checks["unread.total"].fix for kind in ("ignore", "DC"))


def test_a_lane_with_no_vehicle_is_warned_of():
    assert "has no vehicle" in str(checked(VERTICALS, "A1,DC,70", "A1,Lane,20").warnings)
    assert not checked(VERTICALS, "A1,DC,70", "A1,Lane,20", "A1,Truck,30").warnings
    assert not checked(VERTICALS, "A1,DC,70", "A1,LL1,20", "A1,LL2,30", cases={"LL*": "lane"}).warnings


def test_stages_that_are_offered_as_dead_loads_come_with_a_caution():
    bearing = checked(VERTICALS, "A1,Stage 1: Girders,20", "A1,Stage 2: Deck,60", "A1,LL,50")
    assert "running totals" in bearing.checks["unread.case"].fix
    assert "running totals" not in checked(VERTICALS, "A1,Deck pour,20", "A1,LL,50").checks["unread.case"].fix


def test_a_search_over_a_load_keeps_nothing_that_the_old_load_gave():
    """Friction holds 7.02 kip only from 35.1 kip of dead load, and the table's 70 kip must not stand in."""
    table = (VERTICALS, "A1,DC,70", "A1,LL,20")
    options = {"vary": {"dead_load": "30:40:10"}, "minimize": "dead_load"}
    sizing = rulecheck.size(PAD, "aashto-2024", loads=upload(*table), **options)
    assert [(one.inputs, one.verdict) for one in sizing.candidates] == [({"dead_load": 40}, "pass")]
    with pytest.raises(rulecheck.RulecheckError, match="cannot be varied"):
        rulecheck.size(PAD, "aashto-2024", loads=upload(*table, "A1,WS,-10"), **options)
