"""Published worked examples. A figure is right within one unit of its last printed digit.

Each run has its verdict, and all that lies behind it in the keys of findings.py.
"""

from decimal import Decimal

import pytest

from tests.library.findings import assert_findings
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
    assert_findings(done, expected["verdict"], expected)
    (bearing,) = done.json["bearings"]
    for name, status in expected.get("checks", {}).items():
        assert bearing["checks"][name]["status"] == status, name
    for name, ratio in expected.get("ratios", {}).items():
        assert bearing["checks"][name]["ratio"] == printed(ratio), name
    for name, value in expected.get("quantities", {}).items():
        assert bearing["quantities"][name]["value"] == printed(value), name
