"""Look-up tables, with their behavior between rows and past their ends."""

import itertools
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulecheck.language.figures import measure
from rulecheck.language.units import Unit
from rulecheck.language.values import Value, covers_all, merge, slack, undefined

Between = Literal["interpolate", "below", "above", "exact"]
Beyond = Literal["hold", "error"]


class _Share(NamedTuple):
    """For each design: a position along an axis, and its weight unless that is the whole."""

    position: Any
    weight: Any = None


class _Location(NamedTuple):
    """The positions that a key draws on, and the designs whose key has none."""

    shares: list[_Share]
    outside: Any


@dataclass(frozen=True)
class Axis:
    """One key of a table."""

    name: str
    unit: Unit
    # Words, or rising numbers in base units.
    points: tuple[Any, ...]
    between: Between | None
    beyond: Beyond | None

    @property
    def worded(self) -> bool:
        return self.between is None

    @property
    def labels(self) -> list[str]:
        return list(self.points) if self.worded else [measure(point, self.unit, 8) for point in self.points]

    def locate(self, key: Any, words: dict[str, int]) -> _Location:
        return self._locate_word(key, words) if self.worded else self._locate_number(key)

    def _locate_word(self, key: Any, words: dict[str, int]) -> _Location:
        matched: Any = -1
        for position, word in enumerate(self.points):
            matched = np.where(key == words[word], position, matched)
        return _Location([_Share(matched)], matched < 0)

    def _locate_number(self, key: Any) -> _Location:
        points = np.array(self.points)
        last = len(points) - 1
        # Counting the points on each side, in single bytes, is quicker than a search for the few that a table has.
        counter = np.int8 if last < 100 else np.int32
        points_up_to: Any = sum((key >= point - slack(point) for point in points), counter(0))
        points_from: Any = sum((key <= point + slack(point) for point in points), counter(0))
        below = points_up_to - counter(1)
        above = counter(len(points)) - points_from
        outside = ((below < 0) | (above > last)) & (self.beyond == "error")
        below = np.maximum(below, 0)
        above = np.minimum(above, last)
        if self.between == "interpolate":
            spans = np.array([*(high - low for low, high in itertools.pairwise(self.points)), 1.0])
            weight = np.where(above > below, (key - points.take(below)) / spans.take(below), 0.0)
            return _Location([_Share(below, 1 - weight), _Share(above, weight)], outside)
        if self.between == "exact":
            outside = outside | (below != above)
        return _Location([_Share(above if self.between == "above" else below)], outside)


@dataclass(frozen=True, eq=False)
class LookupTable:
    name: str
    unit: Unit
    axes: tuple[Axis, ...]
    grid: NDArray[np.float64]

    def rows(self) -> dict[str, str]:
        """Every entry, as text."""
        cells = zip(itertools.product(*(axis.labels for axis in self.axes)), self.grid.flat, strict=True)
        return {", ".join(keys): measure(value, self.unit, 12) for keys, value in cells}

    def look_up(self, keys: list[Value], words: dict[str, int]) -> Value:
        """The entry for each design. Where the table has no row for a key, the value is undefined."""
        holes = merge(*(key.holes for key in keys))
        if covers_all(holes):
            return Value(np.float64("nan"), holes)
        with np.errstate(all="ignore"):
            locations = [axis.locate(key.data, words) for axis, key in zip(self.axes, keys, strict=True)]
            corners = itertools.product(*(location.shares for location in locations))
            total = sum((self._weighted_entry(corner) for corner in corners), 0.0)
        value = Value(total, holes)
        for axis, location in zip(self.axes, locations, strict=True):
            value = undefined(value, location.outside, f"the table `{self.name}` has no row for this {axis.name}")
        return value

    def _weighted_entry(self, corner: tuple[_Share, ...]) -> Any:
        """The entry at one position on each axis, times the weights of those positions."""
        flat_index: Any = 0
        for share, size in zip(corner, self.grid.shape, strict=True):
            flat_index = np.intp(size) * flat_index + share.position
        entry = self.grid.take(flat_index, mode="clip")
        for share in corner:
            if share.weight is not None:
                entry = entry * share.weight
        return entry
