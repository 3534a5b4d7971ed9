"""What a spreadsheet makes of each formula. A viewer that does not recalculate shows, and builds on, these."""

import bisect
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from rulecheck.calculator.formulas import Call, Name, Term

_FAULTS = (ArithmeticError, ValueError, TypeError, IndexError)


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def _text(value: Any) -> str:
    if value is None:
        return ""
    return f"{value:.15G}" if _is_number(value) else str(value)


def _equal(left: Any, right: Any) -> bool:
    return left == right or (isinstance(left, str) and isinstance(right, str) and left.casefold() == right.casefold())


def _position(key: float, points: list[float], _: int) -> int:
    """MATCH: the last point that is not above the key, counted from 1."""
    position = bisect.bisect_right(points, key)
    if position == 0:
        raise ValueError("the key is below every point")
    return position


_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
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
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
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


def _result_of(term: Call, values: Mapping[str, Any]) -> Any:
    """Only IF, IFERROR and ISERROR leave an argument unevaluated, or survive an error in one."""
    function, arguments = term
    if function in _OPERATORS:
        left, right = arguments
        return _OPERATORS[function](_value(left, values), _value(right, values))
    if function == "IF":
        test, then, otherwise = arguments
        return _value(then if _value(test, values) else otherwise, values)
    if function == "IFERROR":
        risky, otherwise = arguments
        try:
            return _value(risky, values)
        except _FAULTS:
            return _value(otherwise, values)
    if function == "ISERROR":
        try:
            _value(arguments[0], values)
        except _FAULTS:
            return True
        return False
    return _FUNCTIONS[function](*[_value(argument, values) for argument in arguments])


def _value(term: Term, values: Mapping[str, Any]) -> Any:
    if isinstance(term, Name):
        value = values[term.text]
    elif isinstance(term, Call):
        value = _result_of(term, values)
    else:
        return term
    if isinstance(value, float) and not math.isfinite(value):
        raise ArithmeticError
    return value


def saved_values(formulas: Mapping[str, Term], constants: Mapping[str, Any]) -> dict[str, Any]:
    """Each formula comes after those that it reads. NaN stands for an error."""
    values = dict(constants)
    for name, term in formulas.items():
        try:
            values[name] = _value(term, values)
        except _FAULTS:
            values[name] = math.nan
    return values
