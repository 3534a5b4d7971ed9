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
_OF_NUMPY = (np.ndarray, np.generic)
_NAN_OR_ONE = np.array([np.nan, 1.0])


def settle(mask: Any) -> Mask:
    """A plain bool where every row agrees, and else the array."""
    if mask is True or mask is False:
        return mask
    if not isinstance(mask, np.ndarray):
        # A calculator's mask is a formula, which settles itself.
        return bool(mask) if isinstance(mask, np.generic) else mask
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def both(first: Mask, second: Mask) -> Mask:
    if first is True or second is False:
        return second
    if second is True or first is False:
        return first
    return settle(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if first is False or second is True:
        return second
    if second is False or first is True:
        return first
    return settle(first | second)


def negate(mask: Mask) -> Mask:
    return not mask if mask is True or mask is False else ~mask


def at_row(data: Any, row: int) -> Any:
    """One row's value, from a column or from a single value that stands for every row."""
    return data[row] if isinstance(data, np.ndarray) and data.ndim else data


def as_list(data: Any, count: int) -> list[Any]:
    """Python's own numbers, which are much quicker to read one by one."""
    values = data.tolist() if isinstance(data, _OF_NUMPY) else data
    if not isinstance(values, list):
        return [values] * count
    return values if len(values) == count else values * count


def merge(*many: Holes) -> Holes:
    """Every reason, with all the rows on which any of these has it."""
    merged: Holes = {}
    for holes in filter(None, many):
        if not merged:
            merged.update(holes)
            continue
        for key, mask in holes.items():
            merged[key] = mask if mask is True or key not in merged else either(merged[key], mask)
    return merged


def within(holes: Holes, rows: Mask) -> Holes:
    """The holes on those rows alone."""
    if rows is True or not holes:
        return holes
    kept: Holes = {}
    if rows is False:
        return kept
    for key, mask in holes.items():
        shared = both(mask, rows)
        if shared is not False:
            kept[key] = shared
    return kept


def covered(holes: Holes, *, undefined_only: bool = False) -> Mask:
    """The rows that have any hole."""
    if not holes:
        return False
    if undefined_only:
        return anywhere(mask for key, mask in holes.items() if key.startswith(UNDEFINED))
    return anywhere(holes.values())


def covers_all(holes: Holes) -> bool:
    """Whether one hole is on every row, so that there is nothing to work out."""
    return any(mask is True for mask in holes.values())


class Value:
    """Numbers, word codes or a mask. Where there is a hole the data means nothing, and a mask is false."""

    __slots__ = ("_known", "data", "holes")

    def __init__(self, data: Any, holes: Holes | None = None) -> None:
        self.data = data
        self.holes: Holes = holes or {}
        self._known: Mask | None = None if holes else True

    @property
    def known(self) -> Mask:
        if self._known is None:
            self._known = negate(covered(self.holes))
        return self._known

    @property
    def false(self) -> Mask:
        """The rows on which a condition is known not to hold."""
        return both(negate(self.data), self.known) if self.holes else negate(self.data)


# Most conditions are one of these, and a value is never changed, so they are made once.
ALWAYS = Value(True)
NEVER = Value(False)


def truth(mask: Any, holes: Holes) -> Value:
    """A condition's value, which is false wherever there is a hole."""
    rows = settle(mask)
    if holes:
        return Value(both(rows, negate(covered(holes))), holes)
    if rows is True:
        return ALWAYS
    return NEVER if rows is False else Value(rows)


def undefined(value: Value, rows: Any, reason: str) -> Value:
    """Mark rows as undefined, unless they are unknown already."""
    rows = both(settle(rows), value.known)
    return Value(value.data, merge(value.holes, {UNDEFINED + reason: rows})) if rows is not False else value


def calculate(function: Callable[..., Any], reason: str, *arguments: Value) -> Value:
    """Apply a NumPy function. Rows with no finite answer become holes, and the rest are untouched."""
    holes: Holes = {}
    data = []
    for argument in arguments:
        data.append(argument.data)
        if argument.holes:
            holes = merge(holes, argument.holes)
    if holes and covers_all(holes):
        return Value(np.float64("nan"), holes)
    try:
        with np.errstate(all="raise", under="ignore"):
            return Value(function(*data), holes)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            result = function(*data)
        finite = np.isfinite(result)
        return undefined(Value(np.where(finite, result, np.nan)[()], holes), ~finite, reason)


def only_on(rows: Mask, data: Any) -> Any:
    """The numbers, with NaN on every other row."""
    # Plainly, np.where(rows, data, np.nan). On mixed rows that makes a million designs a tenth slower to check.
    return data if rows is True else data * _NAN_OR_ONE.take(rows)


def combine(branches: list[tuple[Mask, Value]], holes: Holes, *, boolean: bool) -> Value:
    """One value from branches that are taken on separate rows."""
    holes = merge(holes, *[within(value.holes, rows) for rows, value in branches if value.holes])
    if boolean:
        return truth(anywhere(both(rows, value.data) for rows, value in branches), holes)
    if not branches:
        return Value(np.float64("nan"), holes)
    *earlier, (_, last) = branches
    data = last.data
    for rows, value in earlier:
        data = np.where(rows, value.data, data)
    return Value(data, holes)


def slack(value: Any) -> Any:
    """How far another number may be from this one, and still count as equal to it."""
    return TOLERANCE * abs(value)


def anywhere(masks: Iterable[Mask]) -> Mask:
    rows: Mask = False
    for mask in masks:
        rows = either(rows, mask)
    return rows
