"""Published worked examples. A figure is right within one unit of its last printed digit."""

from decimal import Decimal

import pytest

from tests.support import CASES

RUNS = [
    pytest.param(case["design"], run, id=f"{name}-{number}-{run['rules']}")
    for name, case in CASES.items()
    for number, run in enumerate(case["runs"], 1)
]


def printed(text):
    return pytest.approx(float(text), abs=1.000001 * 10.0 ** Decimal(text).as_tuple().exponent)


@pytest.mark.parametrize(("design", "expected"), RUNS)
def test_published_case(run, write, design, expected):
    done = run(
        "check",
        write("design.json", design | expected.get("set", {})),
        "-r",
        expected["rules"],
        "--format",
        "json",
    )
    bearing = done.json["bearings"][0]
    assert done.status == {"pass": 0, "fail": 1, "incomplete": 3}[bearing["verdict"]]
    assert bearing["verdict"] == expected.get("verdict", bearing["verdict"])
    for name, status in expected.get("checks", {}).items():
        assert bearing["checks"][name]["status"] == status, name
    for name, ratio in expected.get("ratios", {}).items():
        assert bearing["checks"][name]["ratio"] == printed(ratio), name
    for name, value in expected.get("quantities", {}).items():
        assert bearing["quantities"][name]["value"] == printed(value), name
