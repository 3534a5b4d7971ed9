"""The load cases of many bearings. Each bearing has a range of forces for each of its cases."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from rulecheck.loads.ranges import VERTICAL, Flags, Forces, Indexes, Range, side_by_side

# A table of reactions; a schedule's column or row; or an input that the bearing states.
Source = Literal["reactions", "schedule", "input"]


@dataclass(frozen=True)
class Case:
    name: str
    # None where it is not known.
    kind: str | None
    source: Source
    # The headings of its two horizontal forces, where nothing says which is along the girder.
    unsettled_axes: tuple[str, ...] = ()
    # For a schedule's column: its heading, and the input that it is one part of, if it is.
    heading: str = ""
    part_of: str = ""

    @property
    def title(self) -> str:
        """What the user's file calls it."""
        return re.split(r"[(\[]", self.heading)[0].strip() or self.name


@dataclass(frozen=True)
class Cases:
    """An entry for each case of each bearing. The arrays have a position for each entry."""

    count: int
    listed: tuple[Case, ...]
    bearing: Indexes
    # A position in `listed`.
    case: Indexes
    forces: Range
    # For a permanent case of several steps, their sum. Otherwise the same as `forces`.
    increments: Range
    # Whether a force that matters is blank. It counts as zero in the ranges.
    is_blank: Flags

    @classmethod
    def of_one(cls, case: Case, count: int, bearings: Indexes, forces: Range) -> "Cases":
        """One case, on some bearings. NaN is a blank."""
        known = Range(np.nan_to_num(forces.least), np.nan_to_num(forces.greatest))
        is_blank = np.asarray(np.isnan(forces.greatest).any(axis=0))
        return cls(count, (case,), bearings, np.zeros(len(bearings), np.intp), known, known, is_blank)

    def where(self, test: Callable[[Case], object]) -> Flags:
        """The entries whose case passes a test."""
        return np.array([bool(test(case)) for case in self.listed], np.bool_)[self.case]

    def of_kinds(self, *kinds: str | None) -> Flags:
        return self.where(lambda case: case.kind in kinds)

    def number_of(self, entries: Flags) -> Indexes:
        """How many of these entries each bearing has."""
        return np.bincount(self.bearing[entries], minlength=self.count)

    def has(self, entries: Flags) -> Flags:
        return self.number_of(entries) > 0

    def vertical_sums(self, entries: Flags) -> Forces:
        """For each bearing, of the greatest forces of these entries."""
        return np.bincount(self.bearing[entries], self.forces.greatest[VERTICAL, entries], self.count).astype(float)

    def names(self, entries: Flags) -> list[str]:
        return list(dict.fromkeys(self.listed[index].title for index in np.unique(self.case[entries])))

    def take(self, entries: Any) -> "Cases":
        return replace(
            self,
            bearing=self.bearing[entries],
            case=self.case[entries],
            forces=self.forces.take(entries),
            increments=self.increments.take(entries),
            is_blank=self.is_blank[entries],
        )

    def times(self, factors: Any) -> "Cases":
        return replace(self, forces=self.forces.times(factors), increments=self.increments.times(factors))

    def as_kind(self, entries: Flags, kind: str | None) -> "Cases":
        """The same, with some entries taken as another kind."""
        if not entries.any():
            return self
        twins = tuple(replace(case, kind=kind) for case in self.listed)
        return replace(self, listed=self.listed + twins, case=np.where(entries, self.case + len(twins), self.case))

    def given_to(self, owners: Indexes) -> "Cases":
        """The cases of other bearings, each of which takes those of the bearing at its `owners`, or none at -1."""
        order = np.argsort(self.bearing, kind="stable")
        sizes = np.bincount(self.bearing, minlength=self.count)
        starts = np.cumsum(sizes) - sizes
        takers = np.flatnonzero(owners >= 0)
        taken = sizes[owners[takers]]
        bearing = np.repeat(takers, taken)
        position_in_bearing = np.arange(len(bearing)) - np.repeat(np.cumsum(taken) - taken, taken)
        entries = order[starts[owners[bearing]] + position_in_bearing]
        return replace(self.take(entries), count=len(owners), bearing=bearing)


def joined(count: int, several: Sequence[Cases]) -> Cases:
    """The cases of the same bearings, from several sources."""
    if len(several) == 1:
        return several[0]
    nothing = np.zeros(0, np.intp)
    several = [Cases(count, (), nothing, nothing, Range.zero(0), Range.zero(0), np.zeros(0, np.bool_)), *several]
    offsets = np.cumsum([0, *(len(cases.listed) for cases in several)])
    return Cases(
        count,
        tuple(case for cases in several for case in cases.listed),
        np.concatenate([cases.bearing for cases in several]),
        np.concatenate([cases.case + offset for cases, offset in zip(several, offsets, strict=False)]),
        side_by_side([cases.forces for cases in several]),
        side_by_side([cases.increments for cases in several]),
        np.concatenate([cases.is_blank for cases in several]),
    )
