"""A rule at `level: question` holds a design back without failing it, and asks for no input."""

from tests.deciding.toys import assert_outcomes, results, rules_with

MET = {"met": {"require": "a <= 10"}}
ASKS = {"title": "B is above a", "level": "question", "when": "b > a", "states": ["b"], "fix": "Which is right?"}


def test_it_is_raised_only_where_its_condition_is_known_to_hold():
    asked, *_ = assert_outcomes(
        rules_with(checks=MET | {"asks": ASKS}),
        ({"a": 1, "b": 2}, "incomplete: met pass, asks missing"),
        ({"a": 2, "b": 1}, "pass: met pass"),
        ({"a": 1}, "pass: met pass"),
        ({"a": 11, "b": 12}, "fail: met fail, asks missing"),
    )
    question = asked.checks["asks"]
    assert (question.finding, question.fix, question.missing) == ("Here: b 2.", "Which is right?", ())


def test_one_that_shows_no_value_still_has_a_finding():
    (bearing,) = results(rules_with(checks=MET | {"asks": ASKS | {"states": []}}), {"a": 1, "b": 2})
    assert bearing.checks["asks"].finding == "The file leaves this open."


def test_it_accounts_for_a_demand_only_where_it_is_raised_and_hides_no_other():
    demands = {name: {"fact": "demand"} for name in "bc"}
    assert_outcomes(
        rules_with(demands, checks=MET | {"asks": ASKS}, whole_procedure=True),
        ({"a": 1, "b": 2}, "incomplete: met pass, asks missing"),
        ({"a": 2, "b": 1}, "incomplete: met pass, unread.b gap"),
        ({"a": 1, "b": 2, "c": 1}, "incomplete: met pass, asks missing, unread.c gap"),
    )


def test_it_is_tried_on_a_rival():
    rules = rules_with(checks=MET | {"asks": ASKS}, rivals={"b": {"when": "given(c)", "formula": "c"}})
    assert_outcomes(rules, ({"a": 2, "b": 1, "c": 3}, "incomplete: met pass, stated.b missing"))
