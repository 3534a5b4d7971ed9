"""A look-up in a table, as formulas over ranges."""

import itertools
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formulas import UNDEFINED, Term, call, chained, compared, either_way, every, some
from rulecheck.language.tables import Axis, LookupTable
from rulecheck.language.values import TOLERANCE

# Puts a term in a helper cell.
Hold = Callable[[Term], Term]


class _WeightedRow(NamedTuple):
    # Counted from 1.
    number: Term
    weight: Term = 1


class _Located(NamedTuple):
    """The rows that a key draws on, and whether it has none."""

    rows: list[_WeightedRow]
    is_outside: Term


def _locate_word(axis: Axis, key: Term, hold: Hold) -> _Located:
    matches = [call("IF", call("EXACT", key, word), number, 0) for number, word in enumerate(axis.points, 1)]
    row = hold(chained("+", matches))
    return _Located([_WeightedRow(row)], call("=", row, 0))


def _locate_number(axis: Axis, key: Term, points: Term, hold: Hold) -> _Located:
    nudged = call("+", key, call("*", TOLERANCE, call("ABS", key)))
    below = hold(call("IFERROR", call("MATCH", nudged, points, 1), 1))
    is_past = call("IFERROR", compared(">", key, call("INDEX", points, below)), False)
    above = hold(call("IF", is_past, call("MIN", call("+", below, 1), len(axis.points)), below))
    is_beyond = some(compared("<", key, axis.points[0]), compared(">", key, axis.points[-1]))
    is_between = call("<>", below, above)
    is_outside = some(every(axis.beyond == "error", is_beyond), every(axis.between == "exact", is_between))
    if axis.between != "interpolate":
        return _Located([_WeightedRow(above if axis.between == "above" else below)], is_outside)
    low = call("INDEX", points, below)
    high = call("INDEX", points, above)
    share = hold(call("IF", call(">", above, below), call("/", call("-", key, low), call("-", high, low)), 0))
    return _Located([_WeightedRow(below, call("-", 1, share)), _WeightedRow(above, share)], is_outside)


def _corner_value(table: LookupTable, grid: Term, corner: Sequence[_WeightedRow]) -> Term:
    """One entry of the table, times its weights. `grid` lists the entries with the last key varying fastest."""
    first, *others = corner
    position = first.number
    for row, size in zip(others, table.grid.shape[1:], strict=True):
        position = call("+", call("*", call("-", position, 1), size), row.number)
    weights = [row.weight for row in corner if row.weight != 1]
    return chained("*", [call("INDEX", grid, position), *weights])


def look_up(table: LookupTable, keys: Sequence[Term], cells: WorkingCells, hold: Hold) -> Term:
    grid = cells.numbers(f"table.{table.name}", table.grid.ravel().tolist())
    located = []
    for number, (axis, key) in enumerate(zip(table.axes, keys, strict=True), 1):
        if axis.worded:
            located.append(_locate_word(axis, key, hold))
        else:
            points = cells.numbers(f"key_{number}.{table.name}", list(map(float, axis.points)))
            located.append(_locate_number(axis, key, points, hold))
    corners = itertools.product(*(key.rows for key in located))
    value = chained("+", [_corner_value(table, grid, corner) for corner in corners])
    return either_way(some(*(key.is_outside for key in located)), UNDEFINED, value)
