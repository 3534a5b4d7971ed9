"""Values as engineers type them. Expected figures come from the definitions of the units."""

import pytest

import rulecheck
from rulecheck.language.amounts import read_amount
from rulecheck.language.figures import digits_apart, figure, ratio_figure
from tests.support import NEVADA, one

KIP_IN_NEWTONS = 1000 * 0.45359237 * 9.80665


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1'-3\"", 15), ("1’-3”", 15), ("1' 3 1/2\"", 15.5), ("1 ft 3 in", 15), ("2'", 24), ("1'-0½\"", 12.5),
        ("3/8 in", 0.375), ("1-1/16\"", 1.0625), ("¼\"", 0.25), ("1/8 in.", 0.125), ("12''", 12),
        ("14 ga", 0.0747), ("12 gage", 0.1046), ("381 mm", 15), ("381mm", 15), ("0.381 m", 15), ("± 3/4\"", 0.75),
        ("-1 1/2 in", -1.5), ("−2 in", -2), ("95 psi", 0.095), ("102 K", 102), ("78,400.5 lb", 78.4005),
        ("22 tf", 22 * 9806.65 / KIP_IN_NEWTONS), ("2530 kgf/cm2", 2530 * 9.80665 * 2.54**2 / KIP_IN_NEWTONS),
        ("1 N/mm²", 25.4**2 / KIP_IN_NEWTONS), ("1 250,5 kN", 1250.5e3 / KIP_IN_NEWTONS), ("2 kip-ft", 24),
        ("20 °C", 68), ("-40 degC", -40), ("120 F", 120), ("11.7e-6 /degC", 6.5e-6), ("2%", 0.02),
        ("180 deg", 3.141592653589793), ("5 mrad", 0.005), ("2 h", 120),
    ],
)  # fmt: skip
def test_a_value_with_its_unit(text, value):
    amount = read_amount(text)
    assert amount.in_base(amount.unit) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    ["1,250", "11/2 in", "1/0", "1'-15\"", "8-Mar", "3/8/2026", "1:20", "1_000", "0x10", "nan", "inf", "1e999", "1.2.3",
     "12 13", "13 ga", "10-12", "22 t", "5 parsecs", "1’-1‰\"", "<5", "9**9**9 in", "12 in in", "1" * 300],
)  # fmt: skip
def test_what_is_unclear_is_refused(text):
    with pytest.raises(rulecheck.DesignError, match=r"\blength: "):
        one(NEVADA, length=text)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.00004, "4e-5"), (0.0012346, "0.001235"), (12345.6, "12346"), (15.0, "15"), (0, "0")],
)
def test_small_values_never_print_as_zero(value, text):
    assert figure(value) == text


def test_digits_are_added_until_a_failing_pair_differs():
    assert figure(1.00002, digits_apart(1.00002, 1)) == "1.00002"
    assert (ratio_figure(1.00002, met=False), ratio_figure(0.99998, met=True)) == ("1.00002", "1.000")
