"""What a spreadsheet makes of each formula. A viewer that does not recalculate shows, and builds on, these."""

import bisect
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from rulecheck.calculator.formulas import Name, Term

_FAULTS = (ArithmeticError, ValueError, TypeError, IndexError)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _text(value: Any) -> str:
    return "" if value is None else f"{value:.15G}" if _is_number(value) else str(value)


def _equal(left: Any, right: Any) -> bool:
    return left.casefold() == right.casefold() if isinstance(left, str) and isinstance(right, str) else left == right


def _position(key: float, points: list[float], _: int) -> int:
    return range(1, len(points) + 1).index(bisect.bisect_right(points, key)) + 1


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": _equal,
    "<>": lambda left, right: not _equal(left, right),
    "&": lambda left, right: _text(left) + _text(right),
    "AND": lambda *values: all(values),
    "OR": lambda *values: any(values),
    "NOT": operator.not_,
    "COUNT": lambda *values: sum(map(_is_number, values)),
    "MAX": lambda *values: max(filter(_is_number, values), default=0),
    "MIN": lambda *values: min(filter(_is_number, values), default=0),
    "SUMSQ": lambda *values: sum(value * value for value in values),
    "ABS": abs,
    "INT": math.floor,
    "PI": lambda: math.pi,
    "NA": lambda: math.nan,
    "ISNUMBER": _is_number,
    "ISLOGICAL": lambda value: isinstance(value, bool),
    "TRIM": lambda value: " ".join(_text(value).split()),
    "EXACT": operator.eq,
    "INDEX": lambda values, position: values[int(position) - 1],
    "MATCH": _position,
    **{name.upper(): getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "asin", "atan")},
}


def _value(term: Term, values: Mapping[str, Any]) -> Any:
    if not isinstance(term, tuple):
        found = values[term.text] if isinstance(term, Name) else term
    elif term[0] == "IF":
        found = _value(term[2 if _value(term[1], values) else 3], values)
    elif term[0] in ("IFERROR", "ISERROR"):
        try:
            found = _value(term[1], values)
        except _FAULTS:
            return term[0] == "ISERROR" or _value(term[2], values)
        return term[0] == "IFERROR" and found
    else:
        found = _FUNCTIONS[term[0]](*(_value(part, values) for part in term[1:]))
    if isinstance(found, float) and not math.isfinite(found):
        raise ArithmeticError
    return found


def saved_values(formulas: Mapping[str, Term], constants: Mapping[str, Any]) -> dict[str, Any]:
    """Each formula comes after those that it reads. NaN stands for an error."""
    values = dict(constants)
    for name, term in formulas.items():
        try:
            values[name] = _value(term, values)
        except _FAULTS:
            values[name] = math.nan
    return values
