"""The operators, functions and built-in names of the language."""

import ast
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

import numpy as np

from rulecheck.language.values import slack

UNIT_NAMES = ("inch", "ft", "mm", "kip", "kN", "ksi", "psi", "MPa")
CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "true": True, "false": False}
_TOO_LARGE = "a number too large to calculate with"


@dataclass(frozen=True)
class Function:
    """A function or an operator on NumPy columns, with what the checks at load need to know of it."""

    apply: Callable[..., Any]
    # alike: arguments and result share a dimension. plain: none has one. root: the result has half.
    dimensions: Literal["alike", "plain", "root"] = "alike"
    # How many arguments it takes.
    least: int = 1
    most: int = 1
    # What to tell the user where it has no finite answer.
    undefined: str = _TOO_LARGE


def _round_up(value: Any, step: Any) -> Any:
    steps = value / np.abs(step)
    return np.ceil(steps - slack(steps)) * np.abs(step)


def _hypot(*values: Any) -> Any:
    # One side is nearly always zero, and np.hypot is slow.
    sides = [value for value in values if np.ndim(value) or value != 0] or [values[0]]
    return np.abs(sides[0]) if len(sides) == 1 else reduce(np.hypot, sides)


def _power(base: Any, exponent: Any) -> Any:
    return np.square(base) if np.ndim(exponent) == 0 and exponent == 2 else np.power(base, exponent)


FUNCTIONS = {
    "min": Function(lambda *values: reduce(np.minimum, values), least=2, most=50),
    "max": Function(lambda *values: reduce(np.maximum, values), least=2, most=50),
    "abs": Function(abs),
    "hypot": Function(_hypot, least=2, most=50),
    "round_up": Function(_round_up, least=2, most=2, undefined="rounding to a step of zero"),
    "sqrt": Function(np.sqrt, "root", undefined="the root of a negative number"),
    "sin": Function(np.sin, "plain"),
    "cos": Function(np.cos, "plain"),
    "tan": Function(np.tan, "plain"),
    "asin": Function(np.arcsin, "plain", undefined="the arcsine of a number beyond 1"),
    "atan": Function(np.arctan, "plain"),
}
# These two take a name, not a value.
SPECIAL_FORMS = ("given", "lookup")
RESERVED = frozenset([*UNIT_NAMES, *CONSTANTS, *FUNCTIONS, *SPECIAL_FORMS])
# Shorthand, which the parser writes out. It is not reserved, since a saved rule set may have a value of this name.
OR_ZERO = "or_zero"

# On a single number, Python's operators are quicker than NumPy's functions, and report an overflow alike.
ARITHMETIC: dict[type[ast.AST], Function] = {
    ast.Add: Function(operator.add),
    ast.Sub: Function(operator.sub),
    ast.Mult: Function(operator.mul),
    ast.Div: Function(np.divide, undefined="division by zero"),
    ast.Pow: Function(_power, undefined="a power with no real, finite value"),
}

# Values within the tolerance are equal, so `<=` holds there and `<` does not.
COMPARISONS: dict[type[ast.AST], Callable[[Any, Any], Any]] = {
    ast.LtE: lambda left, right: left <= right + slack(right),
    ast.Lt: lambda left, right: left < right - slack(right),
    ast.GtE: lambda left, right: left >= right - slack(right),
    ast.Gt: lambda left, right: left > right + slack(right),
    ast.Eq: lambda left, right: abs(left - right) <= slack(right),
    ast.NotEq: lambda left, right: abs(left - right) > slack(right),
}
