"""The least and greatest of a force, each way, for many bearings at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Forces = NDArray[np.float64]
Indexes = NDArray[np.intp]
Flags = NDArray[np.bool_]

# The three rows of an array of forces. A vertical force is positive where it presses on the bearing.
ALONG, ACROSS, VERTICAL = range(3)
HORIZONTAL = (ALONG, ACROSS)
DIRECTIONS = {"along": ALONG, "across": ACROSS, "vertical": VERTICAL}


@dataclass(frozen=True)
class Range:
    """Each end has a row for each direction, and a column for each bearing or case."""

    least: Forces
    greatest: Forces

    @classmethod
    def zero(cls, count: int) -> "Range":
        return cls(np.zeros((3, count)), np.zeros((3, count)))

    def __add__(self, other: "Range") -> "Range":
        return Range(self.least + other.least, self.greatest + other.greatest)

    def or_else(self, other: "Range") -> "Range":
        """The range of two alternatives."""
        return Range(np.minimum(self.least, other.least), np.maximum(self.greatest, other.greatest))

    def or_absent(self) -> "Range":
        return Range(np.minimum(self.least, 0), np.maximum(self.greatest, 0))

    def either_way(self, directions: Sequence[int] = HORIZONTAL) -> "Range":
        """The same, with these forces free to reverse."""
        least = self.least.copy()
        greatest = self.greatest.copy()
        for direction in directions:
            greatest[direction] = self.magnitude(direction)
            least[direction] = -greatest[direction]
        return Range(least, greatest)

    def turned(self) -> "Range":
        """The same, with its two horizontal forces exchanged."""
        order = [ACROSS, ALONG, VERTICAL]
        return Range(self.least[order], self.greatest[order])

    def times(self, *factors: Any) -> "Range":
        """At each end, with whichever factor is worse there. No factor is negative."""
        least = np.minimum.reduce([factor * self.least for factor in factors])
        greatest = np.maximum.reduce([factor * self.greatest for factor in factors])
        return Range(least, greatest)

    def magnitude(self, direction: int) -> Forces:
        magnitude: Forces = np.maximum(self.greatest[direction], -self.least[direction])
        return magnitude

    def resultant(self) -> Forces:
        resultant: Forces = np.hypot(self.magnitude(ALONG), self.magnitude(ACROSS))
        return resultant

    def is_horizontal(self) -> Flags:
        return np.asarray(self.least[:VERTICAL].any(axis=0) | self.greatest[:VERTICAL].any(axis=0))

    def replaced(self, where: Any, other: "Range") -> "Range":
        return Range(np.where(where, other.least, self.least), np.where(where, other.greatest, self.greatest))

    def take(self, columns: Any) -> "Range":
        return Range(self.least[:, columns], self.greatest[:, columns])

    def sums(self, groups: Indexes, count: int) -> "Range":
        """Add up the columns of each group."""
        total = Range.zero(count)
        for direction in range(3):
            total.least[direction] = np.bincount(groups, self.least[direction], count)
            total.greatest[direction] = np.bincount(groups, self.greatest[direction], count)
        return total

    def envelopes(self, groups: Indexes, count: int) -> "Range":
        """Take the columns of each group as alternatives. A group with none has zero."""
        least = np.full((3, count), np.inf)
        greatest = np.full((3, count), -np.inf)
        for direction in range(3):
            np.minimum.at(least[direction], groups, self.least[direction])
            np.maximum.at(greatest[direction], groups, self.greatest[direction])
        return Range(least, greatest).replaced(np.isinf(least), Range.zero(count))


def side_by_side(ranges: list[Range]) -> Range:
    return Range(np.hstack([part.least for part in ranges]), np.hstack([part.greatest for part in ranges]))
