"""Decisions, rounds and replay."""

import json
import shutil
from pathlib import Path

import openpyxl
import pypdf
import pytest

import rulecheck
from tests.support import NEVADA, ROOT, overlay

HOSTILE = '=1+1 <script> #panic("x")'
SIGNED = {"bearing": "A", "by": "A. Reviewer", "reason": "Agreed."}
# The Nevada manual's bearing fails this check at 1.324, and no other.
UPLIFT = SIGNED | {"check": "rotation.uplift_along", "accept_up_to": 1.35}


@pytest.fixture
def reviewed(write):
    def reviewed(decisions, against=None, **changes):
        write("design.json", {**NEVADA, "id": "A", **changes})
        content = {"review": 1, "submittal": ["design.json"], "rules": "aashto-2007", "decisions": decisions}
        return rulecheck.review(write("review.yaml", content), against=against)

    return reviewed


def settling(audit):
    return [
        UPLIFT,
        *(SIGNED | {"check": comment.check} for comment in audit.review.comments if comment.status == "review"),
    ]


def states(audit):
    return {decision.check: decision.state for decision in audit.review.decisions}


def test_a_decision_changes_the_standing_and_never_the_verdict(reviewed, run):
    bare = reviewed([])
    assert (bare.standing, run("review", "review.yaml").status) == ("open", 1)
    assert reviewed([UPLIFT]).standing == "open"
    decided = reviewed(settling(bare))
    assert (decided.verdict, decided.bearings[0].standing) == ("fail", "accepted")
    assert decided.bearings[0].checks == bare.bearings[0].checks
    assert run("review", "review.yaml").status == 0


def test_a_decision_lapses_past_its_figure_or_on_other_inputs(reviewed):
    first = reviewed(decisions := settling(reviewed([])))
    assert states(reviewed([UPLIFT | {"accept_up_to": 1.3}])) == {UPLIFT["check"]: "lapsed"}
    assert states(reviewed([SIGNED | {"check": UPLIFT["check"]}])) == {UPLIFT["check"]: "lapsed"}
    assert reviewed(decisions, first.to_dict()).standing == "accepted"
    # A little more load lowers the uplift ratio, and still is not what was accepted.
    second = reviewed(decisions, first.to_dict(), dead_load="119 kip")
    assert (second.standing, states(second)[UPLIFT["check"]]) == ("open", "lapsed")
    assert [change.name for change in second.review.against.changed] == ["dead_load"]
    digest = first.review.decisions[0].rested_on
    assert states(reviewed([UPLIFT | {"rested_on": digest}], dead_load="119 kip")) == {UPLIFT["check"]: "lapsed"}


def test_every_bearing_means_those_that_were_there(reviewed, run):
    decisions = [decision | {"bearing": "*"} for decision in settling(reviewed([]))]
    first = reviewed(decisions)
    assert first.standing == "accepted" and "--against" in first.to_dict()["notices"][0]
    second = reviewed(decisions, first.to_dict(), id="B")
    assert second.standing == "open" and set(states(second).values()) == {"lapsed"}
    assert {comment.state for comment in second.review.comments if comment.bearing == "A"} == {"gone"}
    assert reviewed(decisions, second.to_dict(), id="B").standing == "open"


def test_a_missing_input_cannot_be_decided(reviewed):
    bare = reviewed([], live_load=None)
    audit = reviewed([SIGNED | {"check": comment.check} for comment in bare.review.comments], live_load=None)
    missing = {comment.check for comment in bare.review.comments if comment.status == "missing"}
    lapsed = {check for check, state in states(audit).items() if state == "lapsed"}
    assert (audit.verdict, audit.standing, lapsed) == ("incomplete", "open", missing)
    assert audit.bearings[0].checks[UPLIFT["check"]].missing == ("live_load",)


def test_a_failure_whose_ratio_is_only_the_least_cannot_be_accepted(write):
    write("pot.json", {"units": "us", "id": "A", "type": "pot", "pot_diameter": 26, "rim_thickness": 0.75})
    decision = SIGNED | {"check": "pot.rim", "accept_up_to": 1.1}
    content = {"review": 1, "submittal": ["pot.json"], "rules": "aashto-2024", "decisions": [decision]}
    audit = rulecheck.review(write("review.yaml", content))
    # 3% of 26 in is 0.78 in, and the lateral load may ask for much more.
    assert audit.bearings[0].checks["pot.rim"].ratio == pytest.approx(0.78 / 0.75)
    assert states(audit) == {"pot.rim": "lapsed"}


@pytest.mark.parametrize("lacking", [{"by": None}, {"by": " "}, {"reason": ""}, {"reason": "-"}])
def test_a_decision_needs_a_name_and_a_reason(reviewed, run, lacking):
    with pytest.raises(rulecheck.DesignError, match=r"review\.yaml:\d+"):
        reviewed([UPLIFT | lacking])
    assert run("review", "review.yaml").status == 2


def test_its_text_stays_text(reviewed, run):
    reviewed([UPLIFT | {"by": HOSTILE, "reason": f"{HOSTILE}\x1b[2J"}])
    printed = [run("review", "review.yaml", "-o", f"out.{ending}").out for ending in ("html", "pdf", "xlsx")]
    assert HOSTILE in printed[0] and "\x1b" not in printed[0]
    assert "&lt;script&gt;" in (page := Path("out.html").read_text()) and "<script>" not in page
    assert any(HOSTILE in page.extract_text() for page in pypdf.PdfReader("out.pdf").pages)
    cell = openpyxl.load_workbook("out.xlsx")["Decisions"]["D2"]
    assert (cell.value, cell.data_type) == (HOSTILE, "s")


def test_a_round_lists_what_is_resolved_new_added_and_gone():
    earlier = rulecheck.check([{**NEVADA, "id": mark} for mark in "AB"], "aashto-2007")
    now = [{**NEVADA, "id": "A", "layers": 11, "shim_thickness": "0.01 in"}, {**NEVADA, "id": "C"}]
    review = rulecheck.check(now, "aashto-2007", against=earlier).review
    assert (review.against.added, review.against.gone) == (("C",), ("B",))
    state_of = {comment.check: comment.state for comment in review.comments if comment.bearing == "A"}
    assert (state_of[UPLIFT["check"]], state_of["shim.service"], state_of["rotation.contact"]) == (
        "resolved",
        "new",
        "open",
    )


def test_a_result_of_the_first_release_replays_without_its_input(run, write, tmp_path):
    saved = ROOT / "tests/data/format-1"
    shutil.copy(saved / "result.json", tmp_path)
    result = json.loads(Path("result.json").read_text())
    refused = run("replay", "result.json")
    assert refused.status == 2 and result["rules"][-1]["digest"] in refused.err
    assert run("replay", "result.json", "-r", saved / "county.yaml").status == 0
    result["bearings"][0]["ratio"] *= 0.9
    assert run("replay", write("edited.json", result), "-r", saved / "county.yaml").status == 1


@pytest.mark.parametrize("edit", [('"fail"', '"pass"'), ('"layers": "8"', '"layers": "11"')])
def test_replay_catches_an_edit(edit):
    text = json.dumps(rulecheck.check(NEVADA, "aashto-2007").to_dict())
    assert rulecheck.replay(json.loads(text)).same
    assert edit[0] in text and not rulecheck.replay(json.loads(text.replace(*edit))).same


def test_a_result_names_the_overlay_that_it_needs(run, write):
    run("check", write("design.json", NEVADA), "-r", write("county.json", overlay()), "-o", "result.json")
    assert run("replay", "result.json").status == 0
    write("county.json", overlay(amend={"parameters": {"method_a_stress_cap": {"value": "2 ksi"}}}))
    refused = run("replay", "result.json")
    assert refused.status == 2 and "county.json" in refused.err and "sha256:" in refused.err
