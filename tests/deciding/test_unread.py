"""In a whole procedure, a stated demand or part must be read on a branch that is taken, or be excused."""

import pytest

from tests.deciding.toys import assert_outcomes, audited, outcome, results, rules_with, upload

LOAD = {"load": {"fact": "demand"}}
LIMIT = {"x": {"require": "a <= 10"}}
READ, UNREAD = "pass: x pass", "incomplete: x pass, unread.load gap"


def whole(inputs=LOAD, checks=LIMIT, **sections):
    return rules_with(inputs, checks=checks, whole_procedure=True, **sections)


def test_a_fact_that_is_stated_as_nothing_needs_no_check():
    inputs = LOAD | {
        "bolted": {"type": "boolean", "fact": "part"},
        "finish": {"values": ["none", "paint"], "fact": "part"},
        "sheet": {"values": ["none", "thin"], "fact": "part", "described": "given(e)", "absent": "none"},
    }
    assert_outcomes(
        whole(inputs),
        ({"a": 1, "b": 5}, READ),
        ({"a": 1, "load": 0, "bolted": False, "sheet": "none"}, READ),
        ({"a": 1, "load": -1}, UNREAD),
        ({"a": 1, "bolted": True}, "incomplete: x pass, unread.bolted gap"),
        ({"a": 1, "sheet": "thin"}, "incomplete: x pass, unread.sheet gap"),
        ({"a": 1, "finish": "none"}, "incomplete: x pass, unread.finish gap"),
    )
    assert_outcomes(rules_with(inputs, checks=LIMIT), ({"a": 1, "load": 1}, READ))


def test_nothing_is_called_unread_until_every_mandatory_check_is_decided():
    checks = LIMIT | {"y": {"level": "should", "require": "b <= 1"}}
    assert_outcomes(
        whole(checks=checks, gaps={"g": {"when": "flag"}}),
        ({"a": 1, "flag": False, "load": 1}, "incomplete: x pass, y missing, unread.load gap"),
        ({"a": 11, "flag": False, "load": 1}, "fail: x fail, y missing, unread.load gap"),
        ({"flag": False, "load": 1}, "incomplete: x missing, y missing"),
        ({"a": 1, "flag": True, "load": 1}, "incomplete: x pass, y missing, g gap"),
        ({"a": 1, "load": 1}, "incomplete: x pass, y missing, g missing"),
    )


@pytest.mark.parametrize(
    ("check", "reading", "not_reading"),
    [
        ({"require": "(load if flag else a) <= 10"}, True, False),
        ({"require": "(a if flag else load) <= 10"}, False, True),
        ({"require": "flag or load <= 10"}, False, True),
        ({"require": "load > 10 or flag or true"}, None, True),
        ({"require": "not (flag and load > 10)"}, True, False),
        ({"require": "not (load <= 10 and flag) or a == 1 and flag and load <= 10"}, True, False),
        ({"require": "given(load) or flag"}, None, False),
        ({"require": "(a if load > 0 and flag else b) <= 10"}, True, False),
        ({"cases": {"one": {"when": "flag", "require": "load <= 10"}, "two": {"require": "true"}}}, True, False),
        ({"cases": {"one": {"when": "flag", "require": "true"}, "two": {"require": "load <= 10"}}}, False, True),
        (
            {"cases": {"one": {"when": "flag", "require": "true"}, "two": {"when": "load > 0", "require": "true"}}},
            False,
            True,
        ),
        ({"require": "nested <= 10"}, True, False),
    ],
)
def test_only_a_branch_that_is_taken_reads_it(check, reading, not_reading):
    """The load is read with the flag `reading`, if there is one, and is not with the flag `not_reading`."""
    quantities = {"inner": {"formula": "2 * load"}, "nested": {"formula": "inner if flag else 0"}}
    design = {"a": 1, "b": 1, "load": 1}
    pairs = [(design | {"flag": not_reading}, UNREAD)]
    if reading is not None:
        pairs.append((design | {"flag": reading}, READ))
    assert_outcomes(whole(checks={"x": check}, quantities=quantities), *pairs)


def test_a_check_reads_its_condition_and_where_it_applies_its_requirement():
    assert_outcomes(
        whole(checks=LIMIT | {"y": {"when": "flag", "require": "load <= 10"}}),
        ({"a": 1, "load": 1, "flag": True}, "pass: x pass, y pass"),
        ({"a": 1, "load": 1, "flag": False}, UNREAD),
    )
    assert_outcomes(whole(checks=LIMIT | {"y": {"when": "load > 5", "require": "false"}}), ({"a": 1, "load": 1}, READ))


def test_a_default_reads_only_where_its_input_is_left_out_and_plus_only_where_it_is_given():
    by_default = whole(LOAD | {"a": {"default": {"formula": "load"}}})
    assert_outcomes(by_default, ({"load": 1}, READ), ({"a": 1, "load": 1}, UNREAD))
    on_top = whole(LOAD | {"a": {"plus": "load", "default": "1"}})
    assert_outcomes(on_top, ({"load": 1}, UNREAD), ({"a": 1, "load": 1}, READ))


def test_a_review_item_accounts_for_what_it_shows_and_a_caution_for_nothing():
    shows = {"level": "review", "when": "flag", "states": ["scaled"]}
    assert_outcomes(
        whole(checks=LIMIT | {"r": shows}, quantities={"scaled": {"formula": "load * b"}}),
        ({"a": 1, "load": 1, "b": 1, "flag": True}, "pass: x pass, r review"),
        ({"a": 1, "load": 1, "flag": True}, "incomplete: x pass, r review, unread.load gap"),
        ({"a": 1, "load": 1, "b": 1, "flag": False}, UNREAD),
    )
    only_asks = whole(
        checks=LIMIT | {"r": {"level": "review", "when": "load > 5"}}, cautions={"c": {"when": "load > 5"}}
    )
    assert_outcomes(only_asks, ({"a": 1, "load": 1}, UNREAD))


def test_a_reason_excuses_its_own_inputs_where_it_applies():
    excuse = {"inputs": ["load"], "when": "flag", "reason": "It is too small to matter."}
    bearings = assert_outcomes(
        whole(LOAD | {"other": {"fact": "demand"}}, not_needed={"small": excuse}),
        ({"a": 1, "load": 1, "flag": True}, READ),
        ({"a": 1, "load": 1, "flag": False}, UNREAD),
        ({"a": 1, "load": 1}, UNREAD),
        ({"a": 1, "load": 1, "other": 1, "flag": True}, "incomplete: x pass, unread.other gap"),
    )
    assert [bearing.unused["load"] for bearing in bearings[:2]] == ["It is too small to matter.", ""]


@pytest.mark.parametrize("rival", [{"formula": "load"}, {}], ids=["by a formula", "afresh"])
def test_the_data_behind_a_stated_figure_are_read_where_its_rival_is_tried(rival):
    assert_outcomes(
        whole(LOAD | {"a": {"default": {"formula": "load"}}}, rivals={"a": rival | {"when": "flag"}}),
        ({"a": 1, "load": 1, "flag": True}, READ),
        ({"a": 1, "load": 1, "flag": False}, UNREAD),
    )


def test_a_rival_reads_its_condition_but_never_accounts_for_its_own_figure():
    assert_outcomes(whole(rivals={"a": {"when": "load > 5", "formula": "b"}}), ({"a": 1, "load": 1}, READ))
    assert_outcomes(whole(rivals={"load": {"when": "load > 0", "formula": "b"}}), ({"a": 1, "b": 1, "load": 1}, UNREAD))


def test_a_fact_that_no_row_states_is_not_unread():
    bearings = audited(upload("id,a,load", "one,1,", "two,2,"), whole())
    assert [outcome(bearing) for bearing in bearings] == [READ, READ]


@pytest.mark.parametrize("level", ["caution", "note", "question"])
def test_what_a_caution_looks_at_is_used_unless_the_caution_is_for_other_designs(level):
    caution = {"level": level, "when": "b > 1 and word == 'red' and (c > 1 or d > e)"}
    rules = rules_with(checks={"x": {"require": "a <= 10"}, "y": caution})
    stated = {"a": 1, "word": "red", "b": 2, "c": 2, "d": 0, "e": 1}
    designs = [stated, stated | {"b": 0}, stated | {"c": 0}, stated | {"word": "green"}, stated | {"e": None}]
    unused = [sorted(bearing.unused) for bearing in results(rules, *designs)]
    assert unused == [[], [], [], ["b", "c", "d", "e"], ["d"]]
