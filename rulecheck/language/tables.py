"""Look-up tables, with their behaviour between rows and past their ends."""

import itertools
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from rulecheck.language.figures import measure
from rulecheck.language.units import Unit
from rulecheck.language.values import Value, merge, slack, undefined

Between = Literal["interpolate", "below", "above", "exact"]
Beyond = Literal["hold", "error"]


@dataclass(frozen=True)
class Axis:
    name: str
    unit: Unit
    # Words, or rising numbers in base units.
    points: tuple[Any, ...]
    between: Between | None
    beyond: Beyond | None

    @property
    def worded(self) -> bool:
        return self.between is None

    def locate(self, key: Any, words: dict[str, int]) -> tuple[list[tuple[Any, Any]], Any]:
        """The rows that a key draws on, each with any weight, and where the key has no row."""
        if self.worded:
            index: Any = -1
            for position, word in enumerate(self.points):
                index = np.where(key == words[word], position, index)
            return [(index, None)], index < 0
        points = np.array(self.points)
        last = len(points) - 1
        small = np.int8 if last < 100 else np.int32
        below: Any = sum((key >= point - slack(point) for point in points), small(-1))
        above: Any = small(last + 1) - sum((key <= point + slack(point) for point in points), small(0))
        outside = ((below < 0) | (above > last)) & (self.beyond == "error")
        below, above = np.clip(below, 0, last), np.clip(above, 0, last)
        if self.between == "interpolate":
            spans = np.append(np.diff(points), 1)
            share = (key - points.take(below)) / spans.take(below) * (above > below)
            return [(below, 1 - share), (above, share)], outside
        if self.between == "exact":
            outside = outside | (below != above)
        return [(above if self.between == "above" else below, None)], outside


@dataclass(frozen=True, eq=False)
class LookupTable:
    name: str
    unit: Unit
    axes: tuple[Axis, ...]
    grid: NDArray[np.float64]

    def rows(self) -> dict[str, str]:
        """Every entry, as text."""
        labels = [axis.points if axis.worded else [measure(p, axis.unit, 8) for p in axis.points] for axis in self.axes]
        cells = zip(itertools.product(*labels), self.grid.flat, strict=True)
        return {", ".join(keys): measure(value, self.unit, 12) for keys, value in cells}

    def look_up(self, keys: list[Value], words: dict[str, int]) -> Value:
        holes = merge(*(key.holes for key in keys))
        with np.errstate(all="ignore"):
            located = [axis.locate(key.data, words) for axis, key in zip(self.axes, keys, strict=True)]
            total: Any = 0.0
            for corner in itertools.product(*(rows for rows, _ in located)):
                flat: Any = 0
                for (index, _), size in zip(corner, self.grid.shape, strict=True):
                    flat = np.intp(size) * flat + index
                term = self.grid.take(flat, mode="clip")
                for _, weight in corner:
                    term = term if weight is None else term * weight
                total = total + term
        value = Value(total, holes)
        for axis, (_, outside) in zip(self.axes, located, strict=True):
            value = undefined(value, outside, f"the table `{self.name}` has no row for this {axis.name}")
        return value
