"""Loads through every door: reports, the JSON API, replay, reviews, and pinned rules."""

import base64
import copy
import json

import openpyxl
import pypdf
import pytest
from fastapi.testclient import TestClient

import rulecheck
from rulecheck.web.app import create_app
from tests.loads.tables import FORCES, PAD, VERTICALS, checked, upload
from tests.support import EXAMPLES, ROOT

BRIDGE = [EXAMPLES / "bridge" / f"{name}.csv" for name in ("locations", "details", "reactions")]
WINDY = (FORCES, "A1,DC,0,0,70", "A1,Truck,0,0,30", "A1,Tandem,0,0,25", "A1,Lane,0,0,20", "A1,BR,3,0,0", "A1,WS,0,2,-9")
RELEASED = json.loads((ROOT / "tests" / "data" / "release-1.1.0" / "reactions.json").read_text())


def test_the_example_bridge_needs_no_flags(run):
    done = run("check", *BRIDGE, "-r", "aashto-2024", "--format", "json")
    verdicts = {envelope["id"]: envelope["verdict"] for envelope in done.json["envelopes"]}
    assert (done.err, verdicts.pop("A1-G2"), set(verdicts.values())) == ("", "fail", {"pass"})
    failed = {
        (bearing["id"], name)
        for bearing in done.json["bearings"]
        for name, check in bearing["checks"].items()
        if check["status"] == "fail"
    }
    assert failed == {("A1-G2", "stress.shape")}
    figures = next(it for it in done.json["bearings"] if it["id"] == "P1-G1")["loads"]["figures"]
    # Strength I: 1.75 x 9 kip of braking. In Strength V, 1.35 x 9 + 1.2 and 6.4 + 2.1 make 15.83.
    assert figures["factored_horizontal_load"]["value"] == pytest.approx(15.826, abs=0.001)
    assert figures["factored_horizontal_load"]["combination"] == "Strength V"
    assert figures["live_load"]["value"] == pytest.approx(44.6 + 27.4)


@pytest.mark.parametrize("ending", ["txt", "html", "pdf", "xlsx"])
def test_each_report_shows_the_cases_and_the_sums(run, write, tmp_path, ending):
    files = [write("pad.json", PAD), "--loads", write("loads.csv", "\n".join(WINDY))]
    run("check", *files, "-r", "aashto-2024", "-o", path := tmp_path / f"report.{ending}")
    if ending == "pdf":
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    elif ending == "xlsx":
        text = " ".join(str(cell) for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row)
    else:
        text = path.read_text(encoding="utf-8")
    wanted = [
        "Tandem",
        "(Truck, Tandem) are alternatives",
        "Strength III",
        "0.9 × 70 (DC) - 9 (WS)",
        "1.25 × 70 (DC) + 1.75 × 50 (LL)",
    ]
    assert [words for words in wanted if "".join(words.split()) not in "".join(text.split())] == []


def test_the_book_and_the_listing_have_the_combinations(run):
    assert "1.25 or 0.90" in rulecheck.book("aashto-2014", type="plain", format="html").decode()
    listed = run("rules", "aashto-2017", "--format", "json").json["combinations"]["strength_iii"]
    assert (listed["factors"]["WS"], listed["factors"]["DW"]) == (["1.00"], ["1.50", "0.65"])


def test_the_api_takes_patterns_and_shares():
    def file(*lines):
        return {"name": "r.csv", "base64": base64.b64encode(upload(*lines).content).decode()}

    body = {
        "design": PAD,
        "rules": "aashto-2024",
        "loads": file("Per lane", VERTICALS, "A1,DC,70", "A1,M1,60", "A1,M2,80"),
    }
    client = TestClient(create_app(), base_url="http://127.0.0.1")
    assert client.post("/api/check", json=body).json()["verdict"] == "incomplete"
    answered = client.post(
        "/api/check", json=body | {"cases": {"M*": "vehicle"}, "overrides": {"traffic_share": 0.5}}
    ).json()
    assert (answered["verdict"], answered["bearings"][0]["inputs"]["live_load"]) == ("pass", "40 kip")
    assert client.post("/api/replay", json={"result": answered}).json()["same"]


@pytest.mark.parametrize("display", ["us", "si"])
def test_replay_combines_the_cases_again(display):
    saved = rulecheck.check(PAD, "aashto-2024", loads=upload(*WINDY), display=display).to_dict()
    assert rulecheck.replay(saved).differences == ()
    edited = copy.deepcopy(saved)
    edited["bearings"][0]["loads"]["cases"][2]["kind"] = "lane"
    assert {"verdict", "live_load (combined)"} <= {it.what for it in rulecheck.replay(edited).differences}


def test_a_decision_answers_a_note_and_no_unknown_case(run, write):
    write("pad.json", PAD)
    items = ["unconfirmed.loads", "unread.case", "rotation.contact", "attachment.jacking", "anchorage.other_loads"]
    items.append("seat.design")
    decisions = [{"bearing": "A1", "check": name, "by": "A. Reviewer", "reason": "Seen."} for name in items]
    write(
        "review.json",
        {"review": 1, "submittal": "pad.json", "loads": "loads.csv", "rules": "aashto-2024", "decisions": decisions},
    )
    for more, standing in (("", "accepted"), ("A1,Extra,1", "open")):
        write("loads.csv", f"Per girder line\n{VERTICALS}\nA1,DC,70\nA1,LL,50\n{more}")
        assert rulecheck.review("review.json").standing == standing


def test_a_calculator_takes_no_bearing_whose_loads_have_two_readings(run, write):
    loads = write("loads.csv", f"{VERTICALS}\nA1,DC,80\nA1,LL1,40\nA1,LL2,35")
    done = run("export", "aashto-2024", "--design", write("pad.json", PAD), "--loads", loads, "-o", "c.xlsx")
    assert done.status == 2 and "may act together" in done.err


@pytest.mark.parametrize("saved", RELEASED, ids=range(len(RELEASED)))
def test_pinned_rules_give_what_release_1_1_0_gave(saved):
    """reactions.json was written by that release itself."""
    bearing = checked(saved["table"], rules=saved["rules"], pad={"anchored": True} if saved["anchored"] else {})
    found = {name: [it.status, it.ratio] for name, it in bearing.checks.items() if it.status != "not_applicable"}
    assert found == {
        name: [status, ratio and pytest.approx(ratio, abs=1e-8)] for name, (status, ratio) in saved["checks"].items()
    }
    assert {name: text for name, text in bearing.inputs.items() if name.endswith(("load", "impact"))} == saved["inputs"]
    assert (bearing.verdict, len(bearing.warnings)) == (saved["verdict"], saved["warnings"])
