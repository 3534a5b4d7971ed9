"""A check on a `max` or a `min` is broken once a known part breaks it, and never where an input could mend it."""

import itertools
import json
import random

import pytest

import rulecheck
from tests.calculator.agreement import without_the_calculator
from tests.deciding.toys import assert_outcomes, results, rules_with

FAILS, WAITS = "fail: x fail", "incomplete: x missing"


def requiring(require, inputs=None, **sections):
    return rules_with(inputs, checks={"x": {"require": require}}, **sections)


@pytest.mark.parametrize(
    ("require", "demand", "limit"),
    [
        ("max(a, b) <= c", 12, 2),
        ("c >= max(b, 1, a)", 12, 2),
        ("a <= min(b, c)", 12, 2),
        ("max(a, b) < min(c, d)", 12, 2),
        ("max(1, max(b, a)) <= c", 12, 2),
        ("min(max(a, b), 7) <= c", 7, 2),
        ("max(a, b) <= c <= d", 12, 2),
        ("d <= 1 and max(a, b) <= c", 12, 2),
        ("3 * max(a, b) / c + 1 <= 4", 19, 4),
        ("sqrt(6 * max(a, b) * c) <= 4", 12, 4),
        ("max(a, b) ** 2 <= 100", 144, 100),
        ("hypot(max(a, b), -5) <= 10", 13, 10),
        ("round_up(abs(max(a, b)), 5) <= 14", 15, 14),
        ("9 <= 20 - max(a, b)", 9, 8),
        ("-min(-a, b) <= c", 12, 2),
        ("(max(a, b) if c > 1 else 0) <= c", 12, 2),
        ("max(a, 0 if given(b) else max(b, d)) <= c", 12, 2),
    ],
)
def test_a_known_part_breaks_it(require, demand, limit):
    (bearing,) = assert_outcomes(requiring(require), ({"a": 12, "c": 2}, FAILS))
    check = bearing.checks["x"]
    assert (check.demand, check.limit, check.ratio) == pytest.approx((demand, limit, demand / limit))
    assert "b" in check.missing


@pytest.mark.parametrize(
    "require",
    [
        "max(a, b) <= 12",
        "min(a, b) <= c",
        "a <= max(b, c)",
        "max(a, b) + b <= c",
        "max(a, b) * d <= c",
        "max(a, b) / d <= c",
        "max(a, b) * -1 <= -20",
        "max(a, b) / -1 <= -20",
        "100 / max(a, b) <= c",
        "max(-a, b) ** 2 <= c",
        "max(a, b) ** -1 <= 0.01",
        "abs(max(-a, b)) <= c",
        "hypot(max(-a, b), 1) <= c",
        "200 <= min(a, b) ** 2",
        "20 <= abs(min(a, b))",
        "cos(max(0, b)) <= 0.5",
        "max(a, b) == 20",
        "(max(a, b) if flag else 0) <= c",
        "max(0 if given(b) else a, b) <= c",
        "(0 if given(b) else max(a, b)) <= c",
        "round_up(max(a, b), max(5, d)) <= 14",
    ],
)
def test_it_waits_where_some_value_would_meet_it(require):
    assert_outcomes(requiring(require), ({"a": 12, "c": 2}, WAITS))


def test_each_row_has_its_own_result():
    *_, known = assert_outcomes(
        requiring("d * max(a, b) / e <= c"),
        ({"a": 12, "c": 10, "d": 1, "e": 1}, FAILS),
        ({"b": 12, "c": 10, "d": 1, "e": 1}, FAILS),
        ({"c": 10, "d": 1, "e": 1}, WAITS),
        ({"a": 10, "c": 10, "d": 1, "e": 1}, WAITS),
        ({"a": -12, "c": 10, "d": -1, "e": 1}, WAITS),
        ({"a": 12, "c": 10, "d": 1, "e": 0}, WAITS),
        ({"a": 1, "b": 2, "c": 10, "d": 1, "e": 1}, "pass: x pass"),
        ({"a": 12, "b": 15, "c": 10, "d": 1, "e": 1}, FAILS),
    )
    assert (known.ratio, known.checks["x"].missing, known.checks["x"].finding) == (1.5, (), "")


def test_undefined_arithmetic_is_still_an_error():
    assert_outcomes(requiring("max(a, b, 1 / d) <= c"), ({"a": 12, "c": 2, "d": 0}, "incomplete: x error"))


def test_it_reaches_through_quantities_and_their_cases():
    force = {"cases": {"held": {"when": "flag", "formula": "max(a, b)"}, "free": {"formula": "min(a, b)"}}}
    assert_outcomes(
        requiring("doubled <= c", quantities={"force": force, "doubled": {"formula": "2 * force"}}),
        ({"flag": True, "a": 12, "c": 20}, FAILS),
        ({"flag": True, "a": 10, "c": 20}, WAITS),
        ({"flag": False, "a": 12, "c": 20}, WAITS),
        ({"a": 12, "c": 20}, WAITS),
    )


def test_a_default_gives_no_bound_since_the_input_may_yet_be_stated():
    rules = requiring("d <= c", {"d": {"default": {"formula": "max(a, b)"}}})
    assert_outcomes(rules, ({"a": 12, "c": 2}, WAITS), ({"a": 12, "c": 2, "d": 1}, "pass: x pass"))


def test_a_case_that_the_lacking_input_would_leave_gives_no_bound():
    cases = {"stated": {"when": "given(b) and not flag", "formula": "b"}, "other": {"formula": "max(a, b)"}}
    assert_outcomes(
        requiring("force <= c", quantities={"force": {"cases": cases}}),
        ({"a": 12, "c": 2, "flag": False}, WAITS),
        ({"a": 12, "b": 1, "c": 2, "flag": False}, "pass: x pass"),
    )
    rules = rules_with(checks={"x": {"when": "flag or not given(b)", "require": "max(a, b) <= c"}})
    assert_outcomes(rules, ({"a": 12, "c": 2, "flag": False}, WAITS), ({"a": 12, "c": 2, "flag": True}, FAILS))


def test_a_branch_or_a_case_that_is_not_taken_does_not_keep_it_waiting():
    rows = ({"a": 12, "c": 2, "flag": True}, FAILS), ({"a": 12, "c": 2, "flag": False}, WAITS)
    assert_outcomes(requiring("(max(a, b) if flag else max(0 if given(b) else a, b)) <= c"), *rows)
    cases = {
        "flagged": {"when": "flag", "formula": "max(a, b)"},
        "stated": {"when": "given(b)", "formula": "b"},
        "other": {"formula": "max(a, b)"},
    }
    assert_outcomes(requiring("force <= c", quantities={"force": {"cases": cases}}), *rows)


def test_advice_warns():
    rules = rules_with(checks={"x": {"level": {"should": "flag"}, "require": "max(a, b) <= c"}})
    advised, _ = assert_outcomes(
        rules, ({"a": 12, "c": 2, "flag": True}, "incomplete: x warn"), ({"a": 12, "c": 2, "flag": False}, FAILS)
    )
    assert (advised.checks["x"].ratio, advised.checks["x"].missing) == (6, ("b",))


def test_a_fact_behind_the_unknown_part_is_not_called_unread():
    rules = requiring("max(a, d if b > 1 else 0) <= c", {"d": {"fact": "demand"}}, whole_procedure=True)
    assert_outcomes(rules, ({"a": 12, "c": 2, "d": 1}, FAILS))


def _random_formula(chance, depth):
    if not depth:
        return chance.choice(["a", "b", "c", "2", "-1"])
    forms = ["max({}, {})"] * 3 + ["min({}, {})"] * 3 + ["({} + {})", "({} - {})", "({} * {})", "({} / {})"]
    forms += ["abs({})", "sqrt({})", "({}) ** 2", "hypot({}, {})", "({} if given(b) else {})"]
    return chance.choice(forms).format(*(_random_formula(chance, chance.randrange(depth)) for _ in range(2)))


def test_no_value_of_the_unknown_meets_a_random_check_that_fails_without_it():
    chance = random.Random(1)
    requirements = [f"{_random_formula(chance, 4)} <= {_random_formula(chance, 2)}" for _ in range(300)]
    rules = rules_with(checks={f"x{number}": {"require": require} for number, require in enumerate(requirements)})
    trials = [{}, *({"b": b} for b in (-50, -3, -1, -0.1, 0, 0.1, 1, 3, 50))]
    knowns = list(itertools.product((-3, 0, 0.5, 4), repeat=2))
    rows = [{"a": a, "c": c} | trial for a, c in knowns for trial in trials]
    with without_the_calculator():
        audit = rulecheck.check({"units": "us", "bearings": rows}, rules)
    decided = 0
    for start in range(0, len(rows), len(trials)):
        for name, check in audit.bearings[start].checks.items():
            if check.status == "fail" and check.missing:
                decided += 1
                assert "pass" not in audit.statuses(name)[start : start + len(trials)], rules.checks[name].cases[0].body
    assert decided > 100
    results(rules, *rows[:: 4 * len(trials)])


POT = {"units": "us", "type": "pot", "function": "fixed", "pot_diameter": 26, "rim_thickness": 0.25}


def test_a_thin_rim_fails_with_no_lateral_load_and_the_report_says_at_least(run, write):
    with without_the_calculator():
        audit = rulecheck.check(POT, "aashto-2024")
        released = rulecheck.check(POT, "aashto-2024@1.1.0")
        printed = run("check", write("pot.yaml", json.dumps(POT)), "-r", "aashto-2024")
    rim = audit.bearings[0].checks["pot.rim"]
    # 3% of 26 in.
    assert (rim.status, rim.demand, rim.ratio) == ("fail", pytest.approx(0.78), pytest.approx(3.12))
    report = " ".join(printed.out.split())
    assert "(ratio ≥3.120). It falls short by at least this much" in report
    assert released.bearings[0].checks["pot.rim"].status == "missing"
