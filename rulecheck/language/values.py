"""A value over many designs at once, with the rows where it cannot be known."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

# A plain bool stands for "every row" or "no row", which lets whole branches be skipped.
Mask = bool | NDArray[np.bool_]
# Why rows are unknown: the name of an input that is not given, or UNDEFINED and a reason.
Holes = dict[str, Mask]

UNDEFINED = "!"
TOLERANCE = 1e-9
_MANY = 1000


def settle(mask: Any) -> Mask:
    if not isinstance(mask, np.ndarray):
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def both(first: Mask, second: Mask) -> Mask:
    if first is True or second is False:
        return second
    return first if second is True or first is False else settle(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if first is False or second is True:
        return second
    return first if second is False or first is True else settle(first | second)


def negate(mask: Mask) -> Mask:
    return not mask if isinstance(mask, bool) else ~mask


def at_row(data: Any, row: int) -> Any:
    return data[row] if isinstance(data, np.ndarray) and data.ndim else data


def as_list(data: Any, count: int) -> list[Any]:
    """Python's own numbers, which are much quicker to read one by one."""
    values = data.tolist() if isinstance(data, np.ndarray | np.generic) else data
    return (values if len(values) == count else values * count) if isinstance(values, list) else [values] * count


def merge(*many: Holes) -> Holes:
    merged: Holes = {}
    for holes in filter(None, many):
        for key, mask in holes.items():
            merged[key] = mask if mask is True or key not in merged else either(merged[key], mask)
    return merged


def within(holes: Holes, rows: Mask) -> Holes:
    if rows is True or not holes:
        return holes
    if rows is False:
        return {}
    return {key: kept for key, mask in holes.items() if (kept := both(mask, rows)) is not False}


def covered(holes: Holes, *, undefined_only: bool = False) -> Mask:
    if not holes:
        return False
    return anywhere(mask for key, mask in holes.items() if not undefined_only or key.startswith(UNDEFINED))


class Value:
    """Numbers, word codes or a mask. Where there is a hole the data means nothing, and a mask is false."""

    __slots__ = ("data", "holes")

    def __init__(self, data: Any, holes: Holes | None = None) -> None:
        self.data = data
        self.holes: Holes = holes or {}

    @property
    def known(self) -> Mask:
        return negate(covered(self.holes)) if self.holes else True

    @property
    def false(self) -> Mask:
        return both(negate(self.data), self.known) if self.holes else negate(self.data)


def truth(mask: Any, holes: Holes) -> Value:
    return Value(both(settle(mask), negate(covered(holes))), holes)


def undefined(value: Value, rows: Any, reason: str) -> Value:
    """Mark rows as undefined, unless they are unknown already."""
    rows = both(settle(rows), value.known)
    return Value(value.data, merge(value.holes, {UNDEFINED + reason: rows})) if rows is not False else value


def calculate(function: Callable[..., Any], reason: str, *arguments: Value) -> Value:
    """Apply a NumPy function. Rows with no finite answer become holes, and the rest are untouched."""
    holes = merge(*(argument.holes for argument in arguments))
    if any(mask is True for mask in holes.values()):
        return Value(np.float64("nan"), holes)
    data = [argument.data for argument in arguments]
    try:
        with np.errstate(all="raise", under="ignore"):
            return Value(function(*data), holes)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            result = function(*data)
        finite = np.isfinite(result)
        return undefined(Value(np.where(finite, result, np.nan)[()], holes), ~finite, reason)


def _select(rows: Any, chosen: Any, other: Any) -> Any:
    """As np.where, but with no branch for the processor to mispredict when the rows are mixed."""
    if np.size(rows) < _MANY or np.result_type(chosen) != np.float64 or np.result_type(other) != np.float64:
        return np.where(rows, chosen, other)
    first, second = np.asarray(chosen).view(np.int64), np.asarray(other).view(np.int64)
    bits = (first ^ second) * rows
    bits ^= second
    return bits.view(np.float64)


def only_on(rows: Mask, data: Any) -> Any:
    """The numbers, with NaN on every other row."""
    return data if rows is True else _select(rows, data, np.nan)


def combine(branches: list[tuple[Mask, Value]], holes: Holes, *, boolean: bool) -> Value:
    """One value from branches that are taken on separate rows."""
    holes = merge(holes, *(within(value.holes, rows) for rows, value in branches))
    data: Any = False
    if boolean:
        for rows, value in branches:
            data = either(data, both(rows, value.data))
        return truth(data, holes)
    data = branches[-1][1].data if branches else np.float64("nan")
    for rows, value in branches[:-1]:
        data = _select(rows, value.data, data)
    return Value(data, holes)


def slack(value: Any) -> Any:
    return TOLERANCE * np.abs(value)


def anywhere(masks: Iterable[Mask]) -> Mask:
    found: Mask = False
    for mask in masks:
        found = either(found, mask)
    return found
