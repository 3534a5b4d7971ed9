"""A look-up in a table, as formulas over ranges."""

import itertools
from collections.abc import Callable, Sequence

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formulas import UNDEFINED, Name, Term, chained, compared, either_way, every, some
from rulecheck.language.tables import Axis, LookupTable
from rulecheck.language.values import TOLERANCE

Step = Callable[[Term], Term]


def _range(cells: WorkingCells, name: str, values: list[float]) -> Name:
    return Name(name) if cells.constants.get(name) == values else cells.constant(name, values)


def _locate(axis: Axis, key: Term, points: Term, step: Step) -> tuple[list[tuple[Term, Term]], Term]:
    """The rows that a key draws on, counted from 1 and each with its weight, and whether it has no row."""
    if axis.worded:
        row = step(
            chained("+", [("IF", ("EXACT", key, word), number, 0) for number, word in enumerate(axis.points, 1)])
        )
        return [(row, 1)], ("=", row, 0)
    count, nudged = len(axis.points), ("+", key, ("*", TOLERANCE, ("ABS", key)))
    below = step(("IFERROR", ("MATCH", nudged, points, 1), 1))
    past = ("IFERROR", compared(">", key, ("INDEX", points, below)), False)
    above = step(("IF", past, ("MIN", ("+", below, 1), count), below))
    ends = some(compared("<", key, axis.points[0]), compared(">", key, axis.points[-1]))
    outside = some(every(axis.beyond == "error", ends), every(axis.between == "exact", ("<>", below, above)))
    if axis.between != "interpolate":
        return [(above if axis.between == "above" else below, 1)], outside
    low, high = (("INDEX", points, row) for row in (below, above))
    share = step(("IF", (">", above, below), ("/", ("-", key, low), ("-", high, low)), 0))
    return [(below, ("-", 1, share)), (above, share)], outside


def look_up(table: LookupTable, keys: Sequence[Term], cells: WorkingCells, step: Step) -> Term:
    grid, located = _range(cells, f"table.{table.name}", table.grid.ravel().tolist()), []
    for number, (axis, key) in enumerate(zip(table.axes, keys, strict=True), 1):
        points = None if axis.worded else _range(cells, f"key_{number}.{table.name}", list(map(float, axis.points)))
        located.append(_locate(axis, key, points, step))
    terms = []
    for corner in itertools.product(*(rows for rows, _ in located)):
        flat = corner[0][0]
        for (row, _), size in zip(corner[1:], table.grid.shape[1:], strict=True):
            flat = ("+", ("*", ("-", flat, 1), size), row)
        terms.append(chained("*", [("INDEX", grid, flat), *(weight for _, weight in corner if weight != 1)]))
    return either_way(some(*(outside for _, outside in located)), UNDEFINED, chained("+", terms))
