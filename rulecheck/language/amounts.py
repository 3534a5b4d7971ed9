"""Numbers as engineers type them: `1'-3"`, `1 1/2 in`, `¼"`, `14 ga`, `± 0.75`, `1,250.5 kN`."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple

from rulecheck import limits
from rulecheck.errors import BadValue, quote
from rulecheck.language.units import GAUGE, Unit, gauge_thickness, parse_unit

# The decimal mark that a file shows. "," and "." when it shows one, "both" when it mixes them.
Mark = Literal[".", ",", "none", "both"]
POINT_OR_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")

# Each matches a number that can be read in only one way. Polars runs these too, so no look-around.
SHOWS_POINT = r"(^|[^\d.,])(0?\.\d+|\d+\.(\d{1,2}|\d{4,})|\d{4,}\.\d+|\d+(,\d{3})+\.\d+)($|[^\d.,])"
SHOWS_COMMA = r"(^|[^\d.,])(0?,\d+|\d+,(\d{1,2}|\d{4,})|\d{4,},\d+|\d+(\.\d{3})+,\d+)($|[^\d.,])"

_LOOKALIKES = str.maketrans(
    dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″„", '"')
    | dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("⁄∕", "/")
    | {chr(code + 0xFEE0): chr(code) for code in range(ord("!"), ord("~") + 1)}
    | dict.fromkeys("\u200b\ufeff\u200e\u200f", "")
)
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_DECIMAL = r"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9/])(?:[.,][0-9]+)?|[0-9][0-9.,]*|[.,][0-9]+)(?:e[-+]?[0-9]+)?"
_NUMBER = rf"(?:(?:[0-9]+(?: ?- ?| ))?[0-9]+ ?/ ?[0-9]+|{_DECIMAL})"
_SIGNED = re.compile(r"(±|\+/-|\+-|[-+])? ?(.*)")
_EITHER_WAY = ("±", "+/-", "+-")
_FEET_INCHES = re.compile(
    rf"""(?P<feet>[0-9]+) ?(?:'|ft\.?|feet|foot) ?-? ?(?P<inches>{_NUMBER}) ?(?:"|in\.?|inch|inches)?""", re.IGNORECASE
)
_NUMBER_UNIT = re.compile(rf"(?P<number>{_NUMBER}) ?(?P<unit>.*)", re.IGNORECASE)
_SECOND_NUMBER = re.compile(r"""['"]?[-\s]*(?!1/)[0-9]""")
_LONE_FRACTION = re.compile(r"[0-9]+ ?/ ?(?P<denominator>[0-9]+)")
_TOLERANCE = re.compile(rf"(?<=.) ?\(?(?:±|\+/-) ?{_NUMBER}(?P<unit>[^0-9)]*)\)?$")
_MONTH = "(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
_DATE = re.compile(rf"\d+[-/. ]+{_MONTH}.*|{_MONTH}[-/. ]+\d+.*|\d+([-/])\d+\1\d+.*", re.IGNORECASE)


@dataclass(frozen=True)
class Amount:
    """A number as it was typed, with its unit if it had one."""

    number: float
    unit: Unit | None
    # One unit of the last digit typed, which is how closely a claimed figure is meant.
    step: float = 0.0
    either_way: bool = False
    toleranced: bool = False
    # Of a fraction that stands alone, which may instead be a pair of values.
    denominator: int = 0

    def in_base(self, unit: Unit) -> float:
        value = gauge_thickness(self.number) if unit is GAUGE else unit.to_base(self.number)
        if not math.isfinite(value):
            raise BadValue(f"{self.number:g} {unit.name} is too large to calculate with")
        return value


class _Digits(NamedTuple):
    """A number, and one unit of its last digit."""

    number: float
    step: float


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    """With plain quotes, dashes, fractions and spaces in place of typeset ones."""
    text = _VULGAR.sub(lambda fraction: " " + unicodedata.normalize("NFKC", fraction[0]), text)
    return " ".join(text.translate(_LOOKALIKES).replace("''", '"').split())


def _without_grouping(digits: str, mark: Mark) -> str:
    """The digits with a decimal point and no thousands separators."""
    if ambiguous := re.fullmatch(r"([1-9][0-9]{0,2})([.,])([0-9]{3})", digits):
        whole, separator, part = ambiguous.groups()
        if mark == "both" or (mark == "none" and separator == ","):
            # Two decimals or four cannot be taken for thousands.
            decimals = part.removesuffix("0") if part.endswith("0") else part + "0"
            message = f"{quote(digits)} could be {whole}{part} or {whole}.{part}"
            raise BadValue(message, f"write {whole}{part}, or {whole}.{decimals}")
        return digits.replace(separator, "." if mark in (separator, "none") else "")
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", ".")
    for group, point in ((",", "."), (".", ",")):
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}(\{group}[0-9]{{3}})+(\{point}[0-9]*)?", digits):
            return digits.replace(group, "").replace(point, ".")
    raise BadValue(f"{quote(digits)} is not a number")


def _read_number(text: str, mark: Mark) -> _Digits:
    if "/" in text:
        *whole, above, below = (float(part) for part in re.findall(r"[0-9]+", text))
        if above >= below:
            advice = "if it is a mixed number, leave a space, as in `1 1/2`; else write a decimal"
            raise BadValue(f"{quote(text)} is not a proper fraction", advice)
        return _Digits(sum(whole) + above / below, min(1 / below, 1 / 16))
    digits, _, exponent = text.lower().replace(" ", "").partition("e")
    digits = _without_grouping(digits, mark)
    number = float(f"{digits}e{exponent or 0}")
    if not math.isfinite(number):
        raise BadValue(f"{quote(text)} is too large to calculate with")
    _, _, decimals = digits.partition(".")
    return _Digits(number, float(f"1e{int(exponent or 0) - len(decimals)}"))


def _without_tolerance(text: str, tolerance: re.Match[str]) -> str:
    """`50 ± 5 mm` gives `50 mm`: a unit that follows the tolerance is the value's too."""
    value = text[: tolerance.start()]
    if value[-1:].isdigit() and "%" not in tolerance["unit"]:
        return value + tolerance["unit"]
    return value


def _read_magnitude(text: str, typed: str, mark: Mark) -> tuple[_Digits, Unit | None]:
    """`text` is tidy, and has no sign or tolerance. `typed` is what a fault quotes."""
    if feet_and_inches := _FEET_INCHES.fullmatch(text):
        inches = _read_number(feet_and_inches["inches"], mark)
        if inches.number >= 12:
            raise BadValue(f"{quote(typed)} has 12 or more inches after its feet")
        return _Digits(12 * float(feet_and_inches["feet"]) + inches.number, inches.step), parse_unit("in")
    parts = _NUMBER_UNIT.fullmatch(text)
    if not parts or _SECOND_NUMBER.match(parts["unit"]):
        advice = "write a number and its unit, such as 0.375 in, 3/8 in or 1'-3\""
        if re.search("[‰�¾½Ωº]", typed):
            advice = "a fraction may have been garbled in an export: retype it, as in 1'-1 1/2\""
        raise BadValue(f"{quote(typed)} is not a number", advice)
    digits = _read_number(parts["number"], mark)
    unit = parse_unit(parts["unit"]) if parts["unit"] else None
    if unit and not unit.name:
        raise BadValue(f"{quote(typed)} is not a number")
    return digits, unit


@lru_cache(maxsize=4096)
def read_amount(typed: str, mark: Mark = "none") -> Amount:
    """Raises BadValue for text that is no number, or that could be either of two."""
    if len(typed) > limits.VALUE_LENGTH:
        raise BadValue(f"{quote(typed)} is too long to be a number")
    text = tidy(typed)
    if _DATE.fullmatch(text):
        advice = "a spreadsheet turns fractions such as 3/8 into dates: retype it as a decimal, or with its unit"
        raise BadValue(f"{quote(typed)} is a date", advice)
    tolerance = _TOLERANCE.search(text)
    if tolerance:
        text = _without_tolerance(text, tolerance)
    sign, text = _SIGNED.fullmatch(text).groups()  # type: ignore[union-attr]
    digits, unit = _read_magnitude(text, typed, mark)
    fraction = _LONE_FRACTION.match(text)
    return Amount(
        -digits.number if sign == "-" else digits.number,
        unit,
        digits.step,
        either_way=sign in _EITHER_WAY,
        toleranced=bool(tolerance),
        denominator=int(fraction["denominator"]) if fraction else 0,
    )


@lru_cache(maxsize=4096)
def read_either_way(typed: str, mark: Mark) -> Amount:
    """As `read_amount`, but of a pair such as `24/-35` or `+1/2" / -3/4"`, the larger."""
    parts = re.split(r"(?<=[^+\s]) ?/ ?(?=[-+])", tidy(typed[: limits.VALUE_LENGTH + 1]))
    if len(parts) != 2:
        return read_amount(typed, mark)
    first, second = (read_amount(part, mark) for part in parts)
    if first.unit and second.unit and first.unit.factor != second.unit.factor:
        raise BadValue(f"{quote(typed)} is a pair in two units", "give both in one")
    return replace(max(first, second, key=lambda amount: abs(amount.number)), unit=first.unit or second.unit)


def with_point(text: str) -> str:
    """A number for a file that uses the point, where one decimal comma would turn each `1.125` into 1125."""
    return text.replace(".", "").replace(",", ".") if re.search(SHOWS_COMMA, text) else text
