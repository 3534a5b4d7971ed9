"""Loads that can be read two ways, or are partly unknown, under rules that are simple enough to work by eye.

Two live loads of 40 and 30 kips are 70 together and 40 apart. Two steps of a dead load, 50 and 60, are 110 or 60.
"""

import rulecheck
from tests.deciding.toys import audited, outcome, upload

DEAD = ["DC,,70"]
TWO_LIVE = ["LL1,,40", "LL2,,30"]
TWO_STEPS = ["DC,1,50", "DC,2,60"]


def limits(require="live_load <= 100 * kip", **sections):
    checks = {"x": {"require": require}} | sections.pop("checks", {})
    return rulecheck.load_rules({"id": "toy", "version": "1", "checks": checks, **sections})


def bearings_with(rules, *cases_of_each):
    marks = [f"B{number}" for number in range(len(cases_of_each))]
    rows = [f"{mark},{case}" for mark, cases in zip(marks, cases_of_each, strict=True) for case in cases]
    designs = {"units": "us", "bearings": [{"id": mark, "type": "plain"} for mark in marks]}
    return audited(designs, rules, loads=upload("Node,Load,Step,Vertical (kip)", *rows, name="reactions.csv"))


def outcomes(rules, *cases_of_each):
    return [outcome(bearing) for bearing in bearings_with(rules, *cases_of_each)]


def test_each_bearing_is_asked_only_its_own_doubt():
    rules = limits("dc_load + live_load <= 130 * kip")
    assert outcomes(rules, DEAD + TWO_LIVE, [*TWO_STEPS, "LL1,,40"], ["DC,,10", *TWO_LIVE], ["DC,,100", *TWO_LIVE]) == [
        "incomplete: x pass, stated.live_cases missing",
        "incomplete: x pass, stated.steps missing",
        "pass: x pass, stated.live_cases pass",
        "fail: x fail, stated.live_cases pass",
    ]


def test_doubts_that_matter_only_together_are_both_asked():
    # The sums are 180, 150, 130 and 100.
    assert outcomes(limits("dc_load + live_load <= 160 * kip"), TWO_STEPS + TWO_LIVE) == [
        "incomplete: x pass, stated.live_cases missing, stated.steps pass"
    ]


def test_a_reading_on_which_the_file_is_in_question_is_asked_about():
    rivals = {"dc_load": {"level": {"impossible": "live_load > dc_load - 10 * kip"}}}
    only_together, on_both = bearings_with(limits(rivals=rivals), DEAD + TWO_LIVE, ["DC,,20", *TWO_LIVE])
    assert outcome(only_together) == "incomplete: x pass, stated.live_cases missing"
    assert only_together.checks["stated.live_cases"].finding.endswith("On that, the file's figures disagree.")
    assert outcome(on_both) == "incomplete: x pass, stated.dc_load missing, stated.live_cases pass"


def test_a_doubt_with_a_likelier_side_does_not_stop_another_being_tried():
    rules = limits("live_load <= 50 * kip")
    first, _ = outcomes(rules, DEAD + TWO_LIVE, [*DEAD, "LL1,,40", "Service I,,110"])
    assert first == "incomplete: x pass, stated.live_cases missing"


def test_a_question_shows_the_figures_that_the_checks_read():
    def shown(rules):
        (bearing,) = bearings_with(rules, DEAD + TWO_LIVE)
        return {name: value.value for name, value in bearing.checks["stated.live_cases"].rival.rival.items()}

    assert shown(limits("live_load <= 50 * kip")) == {"live_load": 70}
    whole = limits("service_load <= 120 * kip", quantities={"service_load": {"formula": "dc_load + live_load"}})
    assert shown(whole) == {"service_load": 140, "live_load": 70}


def test_nothing_fails_that_an_unknown_case_could_save():
    rules = limits("dc_load + live_load >= 150 * kip")
    saved, doomed, saved_together, known = outcomes(
        rules,
        [*DEAD, "LL1,,70", "Mystery,,20"],
        [*DEAD, "LL1,,70", "Mystery,,5"],
        # It is 160 with the live loads together, and 130 apart.
        [*DEAD, *TWO_LIVE, "Mystery,,20"],
        [*DEAD, "LL1,,70"],
    )
    assert saved == saved_together == "incomplete: x missing, unread.case missing"
    assert (doomed, known) == ("fail: x fail, unread.case missing", "fail: x fail")
    assert outcomes(rules, [*DEAD, "LL1,,70", "Mystery,,20"], [*DEAD, "LL1,,80"]) == [saved, "pass: x pass"]


def test_no_load_is_used_where_the_known_cases_alone_make_no_sense():
    clash = {"heavy": {"level": "impossible", "when": "live_load > 2 * dc_load", "title": "too much traffic"}}
    waiting = "incomplete: x missing, unread.case missing"
    assert outcomes(limits(checks=clash), ["DC,,10", "LL1,,200", "Mystery,,100"]) == [waiting]
    assert outcomes(limits(), ["DC,,0", "LL1,,40", "Mystery,,100"], ["DC,,1", "LL1,,40", "Mystery,,100"]) == [
        waiting,
        "incomplete: x pass, unread.case missing",
    ]


def test_a_bearings_verdict_never_depends_on_its_neighbors():
    # Together the live loads contradict the file, and would meet the check with the unknown case. Apart they fail it.
    clash = {"heavy": {"level": "impossible", "when": "live_load > 60 * kip", "title": "too much traffic"}}
    rules = limits("dc_load + live_load >= 150 * kip", checks=clash)
    doubtful, doomed = [*DEAD, *TWO_LIVE, "Mystery,,20"], [*DEAD, "LL1,,10", "Mystery,,5"]
    waiting = "incomplete: x missing, unread.case missing"
    assert outcomes(rules, doubtful) == [waiting]
    assert outcomes(rules, doubtful, doomed) == [waiting, "fail: x fail, unread.case missing"]
