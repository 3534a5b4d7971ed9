"""When a decision applies and when it lapses, on rules so small that each ratio is a load over 10."""

import pytest

import rulecheck

RULES = {
    "id": "toy",
    "version": "1",
    "vocabulary": "none",
    "inputs": {"load": {}, "sway": {}, "bolted": {"type": "boolean"}},
    "checks": {
        "strength": {"require": "load <= 10"},
        "comfort": {"require": "sway <= 10", "level": "should"},
        "fixing": {"require": "bolted"},
        "drift": {"level": "question", "when": "sway > 100"},
    },
}
SOUND = {"load": 5, "sway": 5, "bolted": True}
SIGNED = {"bearing": "A", "check": "strength", "by": "A. Reviewer", "reason": "Agreed."}
OVERLOAD = SIGNED | {"accept_up_to": 1.5}
APPLIED = ("applied", "")
CHANGED = ("lapsed", "The inputs that it rested on have changed.")
UNSEEN = ("lapsed", "This bearing had no such comment when it was made.")


@pytest.fixture
def reviewed(write):
    """Each keyword is a bearing's mark, with what makes it unsound."""

    def reviewed(decisions, against=None, **bearings):
        write("toy.json", RULES)
        write("designs.json", {"bearings": [{"id": mark, **SOUND, **faults} for mark, faults in bearings.items()]})
        content = {"review": 1, "submittal": "designs.json", "rules": "./toy.json", "decisions": decisions}
        return rulecheck.review(write("review.json", content | {"project": "Elm Street"}), against=against)

    return reviewed


def outcomes(audit):
    return [(decision.state, decision.note) for decision in audit.review.decisions]


@pytest.mark.parametrize(
    ("decision", "faults", "outcome", "standing"),
    [
        (OVERLOAD, {"load": 15}, APPLIED, "accepted"),
        (OVERLOAD, {"load": 16}, ("lapsed", "The ratio is 1.600, which is past 1.5."), "open"),
        (SIGNED, {"load": 12}, ("lapsed", "It fails at 1.200, and the decision has no `accept_up_to`."), "open"),
        (SIGNED | {"check": "fixing"}, {"bolted": False}, APPLIED, "accepted"),
        (
            OVERLOAD | {"check": "fixing"},
            {"bolted": False},
            ("lapsed", "It now fails with no ratio, so the figure does not cover it."),
            "open",
        ),
        (SIGNED | {"check": "comfort"}, {"sway": 20}, APPLIED, "accepted"),
        (OVERLOAD | {"check": "comfort"}, {"sway": 20}, APPLIED, "accepted"),
        (SIGNED | {"check": "comfort"}, {"sway": 200}, APPLIED, "open"),
        (SIGNED | {"check": "drift"}, {"sway": 200}, APPLIED, "accepted"),
        (
            OVERLOAD,
            {"load": None},
            ("lapsed", "No decision settles this: the submittal must be completed or corrected."),
            "open",
        ),
    ],
)
def test_what_a_decision_settles(reviewed, decision, faults, outcome, standing):
    audit = reviewed([decision], A=faults)
    assert (outcomes(audit), audit.standing) == ([outcome], standing)


@pytest.mark.parametrize(
    ("changes", "note"),
    [
        ({"check": "fixing"}, "There is no such comment now."),
        ({"check": "fixing", "bearing": "*"}, "There is no such comment now."),
        ({"check": "strenght"}, "There is no such comment now; did you mean `strength`?"),
        ({"bearing": "West"}, "No bearing has this mark."),
    ],
)
def test_a_decision_on_no_comment_settles_nothing(reviewed, changes, note):
    audit = reviewed([OVERLOAD | changes], A={"load": 12})
    assert (outcomes(audit), audit.standing) == ([("unused", note)], "open")


def test_one_open_bearing_keeps_the_review_open(reviewed):
    audit = reviewed([OVERLOAD | {"bearing": "B"}], A={"load": 12}, B={"load": 12})
    assert ([bearing.standing for bearing in audit.bearings], audit.standing) == (["open", "accepted"], "open")
    assert audit.titled == "Elm Street"


def test_each_bearing_has_its_own_digest(reviewed):
    both = OVERLOAD | {"bearing": ["A", "B"]}
    digest = reviewed([both], A={"load": 12}, B={"load": 13}).review.decisions[0].rested_on
    pinned = both | {"rested_on": {"a": digest}}
    assert outcomes(reviewed([pinned], A={"load": 12}, B={"load": 12})) == [APPLIED, UNSEEN]
    assert outcomes(reviewed([pinned], A={"load": 13}, B={"load": 12})) == [CHANGED, UNSEEN]


def test_a_decision_remembers_its_inputs_through_a_round_that_does_not_need_it(reviewed):
    first = reviewed([OVERLOAD], A={"load": 12})
    second = reviewed([OVERLOAD], first.to_dict(), A={})
    assert outcomes(reviewed([OVERLOAD], second.to_dict(), A={"load": 13})) == [CHANGED]


@pytest.mark.parametrize(
    ("changes", "outcome"),
    [
        ({}, CHANGED),
        ({"by": "B. Reviewer"}, APPLIED),
        ({"reason": "Seen again."}, APPLIED),
        ({"date": "2026-05-01"}, APPLIED),
        ({"accept_up_to": 1.4}, APPLIED),
        ({"bearing": "*", "reason": "Seen again."}, APPLIED),
    ],
)
def test_a_decision_that_is_made_afresh_rests_on_todays_inputs(reviewed, changes, outcome):
    first = reviewed([OVERLOAD], A={"load": 12})
    assert outcomes(reviewed([OVERLOAD | changes], first.to_dict(), A={"load": 13})) == [outcome]


def test_a_bearing_that_is_added_to_a_decision_by_name_is_covered(reviewed):
    first = reviewed([OVERLOAD], A={"load": 12}).to_dict()
    for bearings, outcome in ((["A", "B"], APPLIED), ("*", UNSEEN)):
        audit = reviewed([OVERLOAD | {"bearing": bearings}], first, A={"load": 12}, B={"load": 12})
        assert outcomes(audit) == [APPLIED, outcome]


def test_a_decision_with_no_digest_is_remarked_on_only_where_it_applies(reviewed):
    def is_remarked_on(*decisions):
        notices = reviewed(decisions, A={"load": 12, "bolted": False}).to_dict()["notices"]
        return any("no `rested_on`" in notice for notice in notices)

    pinned = OVERLOAD | {"rested_on": reviewed([OVERLOAD], A={"load": 12}).review.decisions[0].rested_on}
    assert is_remarked_on(pinned, SIGNED | {"check": "fixing"})
    assert not is_remarked_on(pinned)
    assert not is_remarked_on(SIGNED | {"check": "comfort"})


def test_a_round_with_no_reviewer_has_no_standing():
    earlier = rulecheck.check(SOUND, RULES)
    assert rulecheck.check(SOUND, RULES, against=earlier).review.standing is None
