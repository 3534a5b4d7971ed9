"""Details, reactions, load cases and loads in parts. The pad is 10 by 18 in, and carries 137.4 kip."""

import base64
import re

import pytest
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st

import rulecheck
from rulecheck.designs.sources import Upload
from rulecheck.designs.tables import delimited
from rulecheck.web.app import create_app
from tests.loads.tables import questions
from tests.support import EXAMPLES

RULES = rulecheck.load_rules("aashto-2024")
HEAD = "Type,Function,Method,Length,Width,Layers,Layer thickness,Cover,Shim,Hardness,Movement"
PAD = "laminated,Exp,A,10,18,4,0.5,0.25,0.1196,50,0.6"
CAPACITY = 1.25 * 0.095 * (10 * 18 / (2 * 0.5 * 28)) * 10 * 18
DESIGN = {
    "units": "us", "type": "steel_reinforced", "function": "expansion", "method": "A", "length": 10, "width": 18,
    "layers": 4, "layer_thickness": 0.5, "cover_thickness": 0.25, "shim_thickness": 0.1196, "hardness": 50,
    "movement": 0.6,
}  # fmt: skip
BRIDGE = {name: EXAMPLES / "bridge" / f"{name}.csv" for name in ("locations", "details", "reactions")}


def table(text, name="table.csv"):
    return Upload(name, text.encode())


def check(text, **options):
    return rulecheck.check(table(text), RULES, **{"units": "us"} | options)


def stress(bearing):
    return bearing.checks["stress.shape"].ratio


HEADINGS = [
    "DW", "DW (kips)", "FWS", "SDL", "DC2", "Barrier", "Parapet (k)", "Wearing surface", "Overlay", "Utilities",
    "Ped", "Sidewalk LL", "Extra load", "Add'l DL", "P2", "R2", "Fz", "IM", "Impact", "Snow", "Wind", "Misc",
    "Other", "Column1", "X", "Girder weight", "Slab wt", "Deck", "Haunch (kip)", "Ballast", "Zuschlag", "Carga",
    "Load 2", "LL2", "Truck", "Lane", "Permit", "Temp", "Future", "Self", "Note load", "Qty (kips)", "", "#2",
    "Weight (kips)", "Rev. load", "Span 2 DL", "Pier 2 (kip)", "Bridge rail", "Sheet pile load", "Level 2 reaction",
]  # fmt: skip


def test_without_the_extra_part_each_of_those_bearings_passes():
    rows = "".join(f"A{dead},{PAD},{dead},{130 - dead}\n" for dead in range(70, 96))
    assert list(check(f"Mark,{HEAD},DL,LL\n{rows}").verdicts) == ["pass"] * 26


@given(st.sampled_from(HEADINGS), st.integers(70, 95), st.integers(15, 40), st.integers(0, 2))
def test_part_of_a_load_under_any_heading_never_passes_silently(heading, dead, part, position):
    live = 130 - dead
    columns = [("DL", dead), ("LL", live)]
    columns.insert(position, (heading, part))
    names, values = (",".join(map(str, line)) for line in zip(*columns, strict=True))
    try:
        (bearing,) = check(f"Mark,{HEAD},{names}\nA1,{PAD},{values}\n").bearings
    except rulecheck.DesignError as error:
        assert heading in str(error)
        return
    if bearing.verdict == "fail":
        assert stress(bearing) == pytest.approx((130 + part) / CAPACITY)
        return
    assert any(heading in warning and "is not read" in warning for warning in bearing.warnings), bearing.warnings
    assert check(f"Mark,{HEAD},{names}\nA1,{PAD},{values}\n", strict=True).verdict == "incomplete"


CELLS = st.sampled_from(["80", " 80", "80 ", '"80"', ' "80"', "80,5", "", "-", "80 kip", "8e1", '"1,250"', "x", '8"'])


@given(st.lists(st.tuples(CELLS, CELLS, st.sampled_from(["", ",", ",,", "\n", "\r"])), min_size=1, max_size=4))
def test_a_files_length_never_changes_its_reading(rows):
    text = f"Mark,{HEAD},DL,LL\n" + "".join(f"A{n},{PAD},{a},{b}{end}\n" for n, (a, b, end) in enumerate(rows))

    def reading():
        try:
            return check(text).to_dict()
        except rulecheck.DesignError as error:
            return str(error)

    short = reading()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "LONG_BYTES", 0)
        assert reading() == short


@pytest.mark.parametrize(
    ("names", "values"),
    [
        ("DL,DW,LL", "90,12,50"),
        ("DC1,DC2,FWS,LL+IM", "70,20,12,50"),
        ("Dead load (kN),Live load (kN)", f"{102 * 4.4482216},{50 * 4.4482216}"),
        ("Total load", "152"),
        ("DL,Total load", "102,152"),
    ],
)
def test_loads_in_parts_are_summed(names, values):
    assert stress(check(f"Mark,{HEAD},{names}\nA1,{PAD},{values}\n").bearings[0]) == pytest.approx(152 / CAPACITY)


@pytest.mark.parametrize(
    ("names", "values", "fill"),
    [
        ("DL,Barrier (kN),LL", f"90,{12 * 4.4482216},50", {"NAME": "dead_load"}),
        ("DL,Misc,LL", "90,12,50", {"NAME": "dw_load"}),
        ("DL (tons),LL", "51,50", {"UNIT": "short ton"}),
        ("Dead lod (kN),LL", f"{102 * 4.4482216},50", {}),
    ],
)
def test_the_advice_when_followed_gives_the_right_reading(names, values, fill):
    text = f"Mark,{HEAD},{names}\nA1,{PAD},{values}\n"
    try:
        message = " ".join(check(text).bearings[0].warnings)
    except rulecheck.DesignError as error:
        message = str(error)
    heading, target = re.search(r'--column "([^"=]*)=([^"]*)"', message).groups()
    for blank, word in fill.items():
        target = target.replace(blank, word)
    assert stress(check(text, headings={heading: target}).bearings[0]) == pytest.approx(152 / CAPACITY)


def reactions(*rows, head="Node,Load,FX,FY,FZ"):
    return table("\n".join([head, *rows]) + "\n", "reactions.csv")


def test_an_unknown_load_case_holds_the_bearing_until_it_is_settled():
    pads, loads = f"Mark,{HEAD}\nA1,{PAD}\n", reactions("A1,DC,0,0,80", "A1,LL,0,0,50", "A1,Extra,0,0,22")
    (bearing,) = check(pads, loads=loads).bearings
    assert bearing.verdict == "incomplete"
    assert '--case "Extra=LL"' in bearing.checks["unread.case"].fix
    assert stress(check(pads, loads=loads, cases={"Extra": "DW"}).bearings[0]) == pytest.approx(152 / CAPACITY)
    assert check(pads, loads=loads, cases={"Extra": "ignore"}).verdict == "pass"
    with pytest.raises(rulecheck.UsageError, match="matches no load case"):
        check(pads, loads=loads, cases={"Extr": "DW"})


def test_a_larger_force_under_dead_load_is_questioned_and_the_advice_settles_it():
    pads, loads = f"Mark,{HEAD}\nA1,{PAD}\n", reactions("A1,DC,0,102,1", "A1,LL,0,50,0")
    (bearing,) = check(pads, loads=loads).bearings
    assert '--column "FY=vertical"' in bearing.checks["unconfirmed.vertical"].fix
    assert stress(check(pads, loads=loads, headings={"FY": "vertical"}).bearings[0]) == pytest.approx(152 / CAPACITY)


def test_a_bearing_with_no_rows_and_a_support_with_no_bearing_are_both_reported():
    audit = check(f"Mark,{HEAD}\nA1,{PAD}\n", loads=reactions("B1,DC,0,0,80", "B1,LL,0,0,50"))
    assert audit.verdict == "incomplete"
    assert "unread.reactions" in audit.bearings[0].checks
    assert any("`B1`" in notice for notice in audit.to_dict()["notices"])


def test_lateral_reactions_are_demands():
    loads = reactions("A1,DC,0,0,80", "A1,LL,0,0,50", "A1,Wind,18,24,0")
    (bearing,) = check(f"Mark,{HEAD}\nA1,{PAD}\n", loads=loads).bearings
    assert (bearing.inputs["horizontal_load"], bearing.checks["anchorage.lateral"].status) == ("30 kip", "fail")


def test_a_bearing_that_restates_its_detail_differently_is_invalid():
    details = table(f"Detail,{HEAD}\nE1,{PAD}\n", "details.csv")
    audit = check("Mark,Detail,Length,DL,LL\nA1,E1,10,80,50\nA2,E1,12,80,50\nA3,E9,,80,50\n", details=details)
    assert list(audit.verdicts) == ["pass", "invalid", "invalid"]
    assert "in the detail `E1`" in audit.bearings[1].errors[0]
    assert "`E9`" in audit.bearings[2].errors[0]


def test_a_design_file_has_details_and_load_cases():
    pad = {name: value for name, value in DESIGN.items() if name != "units"}
    cases = {"light": {"dead_load": 80}, "heavy": {"dead_load": 102}}
    design = {"units": "us", "details": {"E1": pad}, "id": "A1", "detail": "E1", "live_load": 50, "load_cases": cases}
    result = rulecheck.check(design, RULES).to_dict()
    assert [(item["case"], item["verdict"]) for item in result["bearings"]] == [("light", "pass"), ("heavy", "fail")]
    ratio = pytest.approx(152 / CAPACITY)
    assert result["envelopes"] == [
        {"id": "A1", "verdict": "fail", "governing": "stress.shape", "ratio": ratio, "case": "heavy"}
    ]


STAGES = f"Mark,Stage,{HEAD},DL,LL\nA1,Erection,{PAD},30,0\nA1,Service,{PAD},102,50\n"


def test_size_passes_a_design_only_in_all_of_its_load_cases():
    # Slip at erection needs 0.130 x 18 L x 0.6 / (0.5 n + 0.5) <= 0.2 x 30, so n >= 5 once the stress has
    # L >= 10.7. Five layers stand 3.72 in high, and stability then needs L >= 11.2.
    sizing = rulecheck.size(table(STAGES), RULES, units="us", vary={"length": "10:12:1", "layers": "3:6"})
    assert sizing.candidates[0].inputs == {"length": 12, "layers": 5}
    assert rulecheck.check(sizing.candidates[0].design, RULES).counts["pass"] == 2


def test_size_does_not_pass_a_design_with_a_column_unread():
    text = f"Mark,{HEAD},DL,LL,Braking (kip)\nA1,{PAD},80,50,9\n"
    sizing = rulecheck.size(table(text), RULES, units="us", vary={"length": "10:12:1"})
    assert {candidate.verdict for candidate in sizing.candidates} == {"incomplete"}
    assert "`Braking (kip)` is not read" in sizing.notices[0]


def test_people_see_one_bearing_with_the_governing_case_beside_each_check(run, write):
    done = run("check", write("stages.csv", STAGES), "-r", "aashto-2024", "--units", "us")
    assert "A1, in 2 load cases" in done.flowing
    assert "anchorage.slip [Erection]" in done.flowing
    assert "stress.shape [Service]" in done.flowing


def test_a_result_that_the_inputs_do_not_explain_may_be_a_demand():
    assert check(f"Mark,{HEAD},DL,LL,Shear force (kip)\nA1,{PAD},80,50,5.62\n").verdict == "pass"
    (bearing,) = check(f"Mark,{HEAD},DL,LL,Shear force (kip)\nA1,{PAD},80,50,30\n").bearings
    assert bearing.verdict == "incomplete"
    assert ["shear_force" in name for name in questions(bearing)] == [True]


def test_every_door_reads_the_example_bridge_alike(run):
    joined = ["--details", BRIDGE["details"], "--loads", BRIDGE["reactions"]]
    printed = run("check", BRIDGE["locations"], *joined, "-r", "aashto-2024", "--format", "json").json
    files = [{"name": path.name, "base64": base64.b64encode(path.read_bytes()).decode()} for path in BRIDGE.values()]
    client = TestClient(create_app(), base_url="http://127.0.0.1")
    served = client.post("/api/check", json={"files": files, "rules": "aashto-2024"}).json()
    assert served["envelopes"] == printed["envelopes"]
    assert [(it["id"], it["ratio"]) for it in printed["envelopes"] if it["verdict"] != "pass"] == [
        ("A1-G2", pytest.approx(150 / CAPACITY))
    ]
    compared = run("compare", BRIDGE["locations"], *joined, "-r", "aashto-2009", "-r", "aashto-2024")
    assert "A1-G1 (Erection)" in compared.flowing


def test_the_api_refuses_a_repeated_key():
    client = TestClient(create_app(), base_url="http://127.0.0.1")
    body = '{"rules": "aashto-2024", "design": {"dead_load": 200, "dead_load": 20}}'
    answer = client.post("/api/check", content=body, headers={"content-type": "application/json"})
    assert (answer.status_code, "`dead_load` is given twice" in answer.text) == (422, True)


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("A1-G2,HL-93 Lane,LinMoving,Max,0,0,17,", "A1-G2,HL-93 Lane,LinMoving,Max,0,0,,", "incomplete"),
        ("A1-G2,DC1,LinStatic,,0,0,64", "A1-G2,DC1,LinStatic,,0,0,", "incomplete"),
        ("A1-G2,DC1,", "A1G2,DC1,", "incomplete"),
        ("A1-G2,DC2,LinStatic,,0,0,12,0,0,0\nA1-G2,DW,LinStatic,,0,0,11,0,0,0\n", "", "pass"),
        ("A1-G2,DC2,LinStatic,,0,0,12", "A1-G2,DC2,LinStatic,,0,0,-12", "pass"),
    ],
)
def test_load_that_the_reactions_lost_is_never_silent(write, old, new, verdict):
    bridge = EXAMPLES / "bridge"
    assert old in (bridge / "reactions.csv").read_text()
    text = (bridge / "reactions.csv").read_text().replace(old, new)
    # A lighter permanent load would also fail on slip, and hide the question.
    files = {"details": bridge / "details.csv", "loads": write("loads.csv", text)}
    audit = rulecheck.check(bridge / "locations.csv", "aashto-2024", overrides={"movement": "0.1 in"}, **files)
    (bearing,) = (it for it in audit.bearings if it.id == "A1-G2")
    assert bearing.verdict == verdict and "A1-G2" in " ".join(bearing.warnings)
