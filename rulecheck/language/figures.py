"""Numbers as a person reads them."""

import math
from typing import Any

import numpy as np

from rulecheck.language.units import Unit

DIGITS = 4
_MOST_DIGITS = 12


def figure(value: float, digits: int = DIGITS) -> str:
    """The value to some significant digits. Whole numbers keep all theirs, and small ones never show as 0."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    magnitude = math.floor(math.log10(abs(value)))
    if -4 <= magnitude < 9:
        text = f"{value:.{max(0, digits - 1 - magnitude)}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def measure(value: float, unit: Unit, digits: int = DIGITS) -> str:
    """A value in base units, written in the given unit."""
    return with_unit(unit.from_base(value), unit.name, digits)


def with_unit(value: float, unit: str, digits: int = DIGITS) -> str:
    """A value that is in the unit already. `1/degF` is written `/degF`."""
    return f"{figure(value, digits)} {unit.removeprefix('1')}".rstrip()


def exact_digits(value: float) -> int:
    """Six digits for a value that they give exactly; one that came from a conversion gets the usual few."""
    return 6 if float(f"{value:.6g}") == value else DIGITS


def digits_apart(first: float, second: float) -> int:
    """Enough digits to show that two values differ, if they do."""
    for digits in range(DIGITS, _MOST_DIGITS):
        if figure(first, digits) != figure(second, digits):
            return digits
    return DIGITS


def ratio_figure(ratio: float | None, met: bool = True) -> str:
    """Three decimals, or more where an unmet ratio would read as 1.000."""
    if ratio is None:
        return ""
    if abs(ratio) >= 1e4 or 0 < abs(ratio) < 0.0005:
        return figure(ratio, 2)
    if not met:
        for decimals in range(3, 11):
            if round(ratio, decimals) != 1:
                return f"{ratio:.{decimals}f}"
    return f"{ratio:.3f}"


def to_digits(numbers: Any, digits: Any) -> Any:
    """Numbers, or columns of them, rounded to some significant digits."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** (digits - 1 - np.floor(np.log10(np.abs(numbers))))
        return np.where((numbers == 0) | ~np.isfinite(scale), numbers, np.round(numbers * scale) / scale)
