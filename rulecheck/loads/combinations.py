"""Load combinations. In each, every kind takes the factor and the end of its range that is worse."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from rulecheck.loads.merging import Loads
from rulecheck.loads.ranges import ACROSS, ALONG, VERTICAL, Flags, Forces, Range
from rulecheck.rules.file_format import LimitState

# The greatest or least vertical force, the greatest force one way, or the resultant of the two.
Effect = Literal["greatest", "least", "along", "across", "resultant"]


@dataclass(frozen=True)
class LoadCombination:
    title: str
    limit_state: LimitState
    factors: dict[str, tuple[float, ...]]


@dataclass(frozen=True)
class Term:
    load: str
    factor: float
    force: float


@dataclass(frozen=True)
class ForceWorking:
    """How one bearing's figure was found. A resultant has two sums, and any other figure one."""

    combination: str
    sums: tuple[tuple[Term, ...], ...] = ()


@dataclass(frozen=True)
class CombinedForce:
    """A force for each bearing, with NaN where it has none."""

    values: Forces
    working: Callable[[int], ForceWorking]

    def only(self, bearings: Flags) -> "CombinedForce":
        return CombinedForce(np.where(bearings, self.values, np.nan), self.working)

    def replaced(self, bearings: Flags, other: "CombinedForce") -> "CombinedForce":
        def working(bearing: int) -> ForceWorking:
            return other.working(bearing) if bearings[bearing] else self.working(bearing)

        return CombinedForce(np.where(bearings, other.values, self.values), working)

    def or_else(self, other: "CombinedForce") -> "CombinedForce":
        """The other's value, where this has none."""
        return self.replaced(np.isnan(self.values), other)


def effect_of(forces: Range, effect: Effect) -> Forces:
    if effect == "resultant":
        return forces.resultant()
    if effect in ("along", "across"):
        return forces.magnitude(ALONG if effect == "along" else ACROSS)
    vertical: Forces = (forces.greatest if effect == "greatest" else forces.least)[VERTICAL]
    return vertical


@dataclass
class Sum:
    """One combination of some loads."""

    combination: LoadCombination
    loads: Loads
    count: int

    @cached_property
    def total(self) -> Range:
        total = Range.zero(self.count)
        for kind, load in self.loads.items():
            total += load.times(*self.combination.factors.get(kind, (0,)))
        return total

    def of_only(self, kinds: Collection[str]) -> "Sum":
        return Sum(self.combination, {kind: load for kind, load in self.loads.items() if kind in kinds}, self.count)

    def _terms(self, bearing: int, direction: int, *, greatest: bool) -> tuple[Term, ...]:
        terms = []
        for kind, load in self.loads.items():
            force = float((load.greatest if greatest else load.least)[direction, bearing])
            factors = self.combination.factors.get(kind, (0,))
            is_adverse = force > 0 if greatest else force <= 0
            factor = max(factors) if is_adverse else min(factors)
            if force and factor:
                terms.append(Term(kind, factor, force))
        return tuple(terms)

    def _horizontal_terms(self, bearing: int, direction: int) -> tuple[Term, ...]:
        pushes = self.total.greatest[direction, bearing] >= -self.total.least[direction, bearing]
        return self._terms(bearing, direction, greatest=bool(pushes))

    def working(self, bearing: int, effect: Effect) -> ForceWorking:
        if effect in ("greatest", "least"):
            return ForceWorking(
                self.combination.title, (self._terms(bearing, VERTICAL, greatest=effect == "greatest"),)
            )
        directions = {"along": [ALONG], "across": [ACROSS], "resultant": [ALONG, ACROSS]}[effect]
        return ForceWorking(self.combination.title, tuple(self._horizontal_terms(bearing, way) for way in directions))


def worst(sums: Sequence[Sum], effect: Effect, count: int) -> CombinedForce:
    """The figure from whichever combination governs it."""
    if not sums:
        return CombinedForce(np.full(count, np.nan), lambda _: ForceWorking(""))
    each = np.array([effect_of(load_sum.total, effect) for load_sum in sums])
    governing = each.argmin(axis=0) if effect == "least" else each.argmax(axis=0)
    return CombinedForce(
        each[governing, np.arange(count)], lambda bearing: sums[governing[bearing]].working(bearing, effect)
    )
