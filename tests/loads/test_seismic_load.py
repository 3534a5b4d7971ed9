"""An EQ case gives `seismic_load`. The forces are the sides of right triangles, so each resultant is plain."""

import json
import math
import shutil
from functools import cache

import pytest

import rulecheck
from tests.loads.tables import FORCES, HEAD, PAD, ROW, checked, failures, questions, scheduled, upload
from tests.support import EXAMPLES

GRAVITY = (FORCES, "A1,DC,0,0,70", "A1,LL,0,0,50")
# The pad's friction holds far more than any of these earthquakes.
LIMIT = 6
KEYS = {
    "id": "keys",
    "version": "1",
    "extends": "aashto-2024",
    "checks": {"keys.shear": {"when": "given(seismic_load)", "require": f"seismic_load <= {LIMIT} * kip"}},
}


@cache
def keyed():
    return rulecheck.load_rules(KEYS)


def seismic_load(bearing):
    return pytest.approx(bearing.checks["keys.shear"].ratio * LIMIT)


def with_cases(*rows, **options):
    return checked(*GRAVITY, *rows, rules=keyed(), **options)


def with_columns(names, *rows, **options):
    return scheduled(names, *rows, rules=keyed(), **options).bearings


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["A1,EQ,-3,4,0"], 5),
        (["A1,EQ-X,4,0,0", "A1,EQ-Y,0,-3,0"], 4),
        (["A1,EQ1,0,4.5,0", "A1,EQ2,3,4,9", "A1,EQ3,4.8,0,0"], 5),
        (["A1,EQ Max,1,4,0", "A1,EQ Min,-3,-1,0"], 5),
        (["A1,EQ,3,4,0", "A1,TU,1,0,0", "A1,WS,0,1,0"], 5),
    ],
    ids=["one case", "alternatives", "the greatest", "states of one case", "no other load"],
)
def test_it_is_the_greatest_resultant_of_one_case(rows, expected):
    assert seismic_load(with_cases(*rows)) == expected


@pytest.mark.parametrize("rows", [[], ["A1,EQ,0,0,9"], ["A1,WS,3,4,0"]])
def test_it_has_no_default(rows):
    assert "seismic_load" not in with_cases(*rows).inputs


def test_it_is_the_same_on_either_reading_of_the_axes():
    for headings in ({}, {"FX": "along"}, {"FX": "across"}):
        bearing = with_cases("A1,EQ,3,4,0", pad={"cross_load": 1}, headings=headings)
        assert seismic_load(bearing) == 5


def test_each_bearing_has_its_own():
    pads = upload(f"Mark,{HEAD}", *(f"{mark},{ROW}" for mark in "ABC"), name="pads.csv")
    rows = [f"{mark},{case}" for mark in "ABC" for case in ("DC,0,0,70", "LL,0,0,50")]
    table = upload(FORCES, *rows, "C,EQ,3,4,0", "A,EQ,0,2,0")
    found = [bearing.loads.figures for bearing in rulecheck.check(pads, keyed(), loads=table, units="us").bearings]
    assert [figures["seismic_load"].value if "seismic_load" in figures else None for figures in found] == [2, None, 5]


def test_the_report_names_the_case_and_its_forces(run, write):
    table = write("reactions.csv", "\n".join([*GRAVITY, "A1,EQ-X,1,0,0", "A1,EQ-Y,-3,4,0"]))
    out = run("check", write("pad.json", PAD), "--loads", table, "-r", write("keys.yaml", KEYS), "--detail").out
    assert "5 kip EQ-Y: the resultant of [3 (EQ)] and [4 (EQ)]" in " ".join(out.split())


def test_a_stated_one_is_a_rival():
    agrees, harmless, lower, higher = (
        with_cases(f"A1,EQ,0,{case},0", pad={"seismic_load": stated})
        for case, stated in ((5, 5), (4, 5), (7, 5), (5, 7))
    )
    assert "stated.own_seismic_load" not in agrees.checks
    assert (seismic_load(harmless), "stated.own_seismic_load" in questions(harmless)) == (5, False)
    for bearing in (lower, higher):
        assert bearing.verdict == "incomplete" and "stated.own_seismic_load" in questions(bearing)
    assert "keys.shear" in failures(with_cases("A1,EQ,0,7,0", pad={"seismic_load": 8}))


def test_one_that_is_set_has_no_rival():
    bearing = with_cases("A1,EQ,0,7,0", overrides={"seismic_load": "5 kip"})
    assert (seismic_load(bearing), "stated.own_seismic_load" in bearing.checks) == (5, False)


@pytest.mark.parametrize(
    ("names", "rows"),
    [
        ("DC,LL,EQ longitudinal,Seismic transverse", ["70,50,3,4"]),
        ("DC,LL,seismic_load", ["70,50,5"]),
        ("DC,LL,Seismic load (kip),EQ transverse", ["70,50,5,5"]),
        ("Load case,total_load,horizontal_load", ["DC,70,", "LL,50,", "EQ-X,,5", "EQ-Y,,4"]),
        ("Load case,total_load,seismic_load", ["DC,70,", "LL,50,", "EQ,,5"]),
        ("Limit state,DC,LL,seismic_load", ["Service I,70,50,", "Extreme Event I,70,25,5"]),
    ],
    ids=["components", "the input", "both", "rows", "the input on its row", "on a factored row"],
)
def test_a_schedule_gives_it(names, rows):
    for bearing in with_columns(names, *rows):
        assert seismic_load(bearing) == 5
        assert not [name for name in questions(bearing) if name.startswith(("unread.", "stated."))]


@pytest.mark.parametrize("heading", ["EQ", "Seismic"])
def test_a_column_with_no_direction_is_a_question(heading):
    (asked,) = with_columns(f"DC,LL,{heading}", "70,50,7")
    assert asked.verdict == "incomplete" and "seismic_load" not in asked.inputs
    assert any(heading in asked.checks[name].finding for name in questions(asked))
    for answer in ("EQ across", "seismic_load"):
        (answered,) = with_columns(f"DC,LL,{heading}", "70,50,7", headings={heading: answer})
        assert seismic_load(answered) == 7


def test_a_share_scales_it():
    (stated,) = with_columns("DC,LL,seismic_load", "140,100,10", overrides={"load_share": "0.5"})
    assert seismic_load(stated) == 5
    assert seismic_load(with_cases("A1,EQ,6,8,0", overrides={"load_share": "0.5"})) == 5


def test_it_is_replayed(run, write):
    lines = [f"Mark,{HEAD},DC,LL,EQ longitudinal,EQ transverse,seismic_load"]
    lines += [f"A1,{ROW},70,50,3,4,", f"A2,{ROW},70,50,3,4,7", f"A3,{ROW},70,50,0,0,5"]
    rules = write("keys.yaml", KEYS)
    saved = run("check", write("pads.csv", "\n".join(lines)), "--units", "us", "-r", rules, "--format", "json").out
    result = json.loads(saved)
    assert result["bearings"][0]["loads"]["figures"]["seismic_load"]["value"] == 5
    assert rulecheck.replay(result, [rules]).same
    result["bearings"][0]["loads"]["figures"]["seismic_load"]["value"] = 4
    assert "seismic_load" in str(rulecheck.replay(result, [rules]).to_dict())


@pytest.mark.parametrize("rules", ["aisi-1996", "en-1337-3", "aashto-2024@1.1.0"])
def test_rules_with_no_seismic_provision_take_the_case_as_any_lateral_load(rules):
    earthquake, lateral = (checked(*GRAVITY, f"A1,{case},3,4,0", rules=rules) for case in ("EQ", "Lateral"))
    assert earthquake.loads.figures["horizontal_load"].value == 5
    assert (earthquake.verdict, questions(earthquake)) == (lateral.verdict, questions(lateral))
    assert "seismic_load" not in earthquake.inputs


def test_rules_with_a_seismic_provision_size_the_connection_for_it():
    fixed = {"function": "fixed", "seismic_zone": 3, "anchor_bolts": 2, "anchor_diameter": 0.75, "anchor_grade": 36}
    bearing = checked(*GRAVITY, "A1,EQ,12,16,0", pad=fixed)
    # Two rods hold 0.75 x 0.50 of their area at 58 ksi, and take the elastic force over 0.8.
    resistance = 2 * 0.75 * 0.50 * (math.pi * 0.75**2 / 4) * 58
    assert bearing.checks["anchor.shear"].ratio == pytest.approx(20 / 0.8 / resistance)


def test_an_input_of_that_name_over_an_older_vocabulary_is_not_filled():
    own = KEYS | {"extends": "aashto-2024@1.1.0", "inputs": {"seismic_load": {"unit": "kip"}}}
    assert "seismic_load" not in checked(*GRAVITY, "A1,EQ,3,4,0", rules=own).inputs


@pytest.mark.parametrize(
    ("entry", "message"),
    [("rise: EQ", "`rise` is not an input with a unit of force"), ("dc_load: DC", "whose cases are alternatives")],
)
def test_a_vocabulary_may_give_only_a_force_from_alternatives(tmp_path, entry, message):
    stair = shutil.copytree(EXAMPLES / "stair", tmp_path / "stair")
    (stair / "vocabulary" / "extras" / "loads.yaml").write_text(f"inputs: {{}}\nresultants: {{{entry}}}")
    with pytest.raises(rulecheck.RuleError, match=message):
        rulecheck.load_rules(stair / "rules.yaml")
