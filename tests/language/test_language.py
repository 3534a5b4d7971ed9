"""What expressions mean: unknowns, undefined arithmetic, limits, ratios and tables."""

import itertools

import numpy as np
import pytest

import rulecheck
from tests.support import judged, one, toy

TRUTH = {True: 1, False: 0, None: None}
STATUS = {True: "pass", False: "fail", None: "missing"}


@pytest.mark.parametrize(("first", "second"), list(itertools.product(TRUTH, repeat=2)))
def test_logic_is_three_valued(first, second):
    values = {"a": TRUTH[first], "b": TRUTH[second]}
    conjunction = False if False in (first, second) else None if None in (first, second) else True
    disjunction = True if True in (first, second) else None if None in (first, second) else False
    assert judged("a > 0 and b > 0", **values).status == STATUS[conjunction]
    assert judged("a > 0 or b > 0", **values).status == STATUS[disjunction]


def test_not_of_an_unknown_is_unknown():
    assert judged("not a > 1").status == "missing"


@pytest.mark.parametrize(
    ("require", "values", "missing"),
    [
        ("(a if flag else b) < 5", {"flag": True}, ("a",)),
        ("(a if flag else b) < 5", {"flag": False}, ("b",)),
        ("(a if flag else b) < 5", {"a": 1, "b": 1}, ("flag",)),
        ("(flag and a < 5) or b < 5", {"flag": False}, ("b",)),
        ("a + b < c", {"b": 1}, ("a", "c")),
        ("0 * a < 1", {}, ("a",)),
        ('word in ("red", "green")', {}, ("word",)),
    ],
)
def test_missing_names_just_the_inputs_that_would_decide(require, values, missing):
    result = judged(require, **values)
    assert (result.status, result.missing, result.ratio) == ("missing", missing, None)


@pytest.mark.parametrize(
    "require",
    ["a / b <= 1", "b / b <= 1", "sqrt(-a) <= 1", "(-a) ** 0.5 <= 1", "asin(a) <= 9", "a ** 9999 > 0",
     "1 / (a / b) < 1",
     "min(a / b, 1) <= 1", "not a / b > 1", "round_up(a, b) > 0", "a / b > 1 or a > 1"],
)  # fmt: skip
def test_undefined_arithmetic_is_an_error_and_never_a_pass(require):
    bearing = one({"a": 8, "b": 0}, toy(require))
    assert (bearing.checks["it"].status, bearing.verdict) == ("error", "incomplete")
    assert bearing.checks["it"].error


@pytest.mark.parametrize(
    "require", ["(a / b if b > 0 else 0) <= 4", "b == 0 or a / b <= 4", "not (b > 0 and a / b > 4)"]
)
def test_an_untaken_branch_raises_nothing_even_beside_rows_that_take_it(require):
    audit = rulecheck.check({"a": np.array([8.0, 8, 8]), "b": np.array([0.0, 4, 1])}, toy(require))
    assert list(audit.verdicts) == ["pass", "pass", "fail"]


def test_one_undefined_row_spoils_no_other():
    audit = rulecheck.check({"a": [8, 8, None], "b": [0, 4, 0]}, toy("a / b <= 4"))
    assert list(audit.statuses("it")) == ["error", "pass", "missing"]


@pytest.mark.parametrize(
    ("require", "a", "status"),
    [
        ("a <= 0.7 * 0.375", 0.2625, "pass"),
        ("a / 25.4 <= 3", 76.2, "pass"),
        ("a < 0.7 * 0.375", 0.2625, "fail"),
        ("a > 0.7 * 0.375", 0.2625, "fail"),
        ("a == 0.1 + 0.2", 0.3, "pass"),
        ("a <= 0.002", 0.002000001, "fail"),
        ("a <= 0", 1e-12, "fail"),
        ("a ** 0.5 > 5385", 29e6, "pass"),
        ("round_up(a, 0.25) == 0.75", 0.1 + 0.65, "pass"),
        ("round_up(a, 0.25) == 1", 0.7501, "pass"),
    ],
)
def test_values_within_a_relative_billionth_are_equal_and_no_others(require, a, status):
    assert judged(require, a=a).status == status


@pytest.mark.parametrize(
    ("require", "status", "ratio"),
    [
        ("a <= b", "pass", 0.5),
        ("b >= a", "pass", 0.5),
        ("a >= b", "fail", 2),
        ("1.8 <= a <= b", "pass", 0.9),
        ("a <= b and 3 <= b", "pass", 0.75),
        ("a <= b - 5", "fail", None),
        ("1 <= a <= b - 5", "fail", None),
        ("-a <= 0", "pass", None),
        ("a == b", "fail", None),
        ("a <= b or b <= a", "pass", None),
        ("a <= b if a > 0 else b <= a", "pass", 0.5),
        ("b <= a <= c", "fail", 2),
    ],
)
def test_ratio(require, status, ratio):
    result = judged(require, a=2, b=4)
    assert (result.status, result.ratio) == (status, ratio and pytest.approx(ratio))


def governing(**requirements):
    checks = {name: {"require": require} for name, require in requirements.items()}
    return one({"a": 1}, toy(checks=checks | {"advice": {"level": "should", "require": "a <= 0.01"}})).governing


def test_the_governing_check_is_the_worst_mandatory_one():
    assert governing(x="a <= 2", y="a <= 4", z="a == 1") == "x"
    assert governing(x="a <= 0.1", y="a == 2", z="a <= 0.5") == "y"
    assert governing(y="a <= 2", x="2 * a <= 4") == "x"
    assert governing(x="a <= 1", y="a < 1") == "y"
    assert governing(x="b <= 1", y="a == 1") == "y"


def test_an_unknown_when_does_not_fall_through_to_the_next_case():
    cases = {"first": {"when": "flag", "require": "a < 0"}, "second": {"require": "a > 0"}}
    result = one({"a": 1}, toy(checks={"it": {"cases": cases}})).checks["it"]
    assert (result.status, result.missing) == ("missing", ("flag",))


@pytest.mark.parametrize(
    ("sections", "verdict"),
    [
        ({"checks": {"x": {"when": "a > 5", "require": "a > 0"}}}, "incomplete"),
        ({"checks": {"x": {"level": "should", "require": "a > 0"}}}, "incomplete"),
        ({"checks": {"x": {"require": "a > 0"}, "y": {"level": "review"}}}, "pass"),
        ({"checks": {"x": {"require": "a > 0"}, "y": {"level": "should", "require": "b > 0"}}}, "pass"),
        ({"checks": {"x": {"require": "a > 0"}}, "gaps": {"y": {"when": "a > 0"}}}, "incomplete"),
        ({"checks": {"x": {"require": "a > 0"}}, "gaps": {"y": {"when": "b > 0"}}}, "incomplete"),
        ({"checks": {"x": {"require": "a > 0"}}, "gaps": {"y": {"when": "a < 0"}}}, "pass"),
        ({"checks": {"x": {"require": "a < 0"}, "y": {"require": "b > 0"}}}, "fail"),
        (
            {"checks": {"x": {"require": "q > 0"}}, "quantities": {"q": {"when": "a > 5", "formula": "a"}}},
            "incomplete",
        ),
    ],
)
def test_verdict(sections, verdict):
    assert one({"a": 1}, toy(**sections)).verdict == verdict


@pytest.mark.parametrize(
    ("between", "beyond", "values"),
    [
        ("interpolate", "hold", [10, 10, 15, 30, 30]),
        ("below", "error", [None, 10, 10, 30, None]),
        ("above", "hold", [10, 10, 30, 30, 30]),
        ("exact", "error", [None, 10, None, 30, None]),
    ],
)
def test_tables_between_their_rows_and_past_their_ends(between, beyond, values):
    table = {"keys": [{"name": "a", "between": between, "beyond": beyond}], "rows": {"3": 30, "1": 10}}
    rules = toy("q > 0", tables={"t": table}, quantities={"q": {"formula": "lookup(t, a)"}})
    bearings = rulecheck.check({"a": [0, 1, 1.5, 3, 4]}, rules).bearings
    assert [bearing.quantities["q"].value if bearing.quantities else None for bearing in bearings] == values
    assert [bearing.verdict for bearing in bearings] == ["pass" if value else "incomplete" for value in values]


def test_only_the_defaults_that_a_result_rested_on_are_assumed():
    inputs = {"flag": {"default": "true"}, "a": {"default": "1"}, "b": {"default": "2"}}
    rules = toy("(a if flag else b) < 5", inputs=inputs)
    assert {name: item.value for name, item in one({"id": "x"}, rules).assumed.items()} == {
        "flag": True,
        "a": 1,
    }
    assert list(one({"flag": False}, rules).assumed) == ["b"]


def test_a_long_chain_of_quantities_does_not_exhaust_the_stack(run, write):
    quantities = {f"q{n}": {"formula": f"q{n - 1} + 1" if n else "a"} for n in range(600)}
    rules = {"id": "long", "version": 1, "inputs": {"a": {}}, "quantities": quantities}
    write("long.json", rules | {"checks": {"it": {"require": "q599 == 600"}}})
    assert run("check", write("d.yaml", "a: 1"), "-r", "long.json", "--explain").status == 0
