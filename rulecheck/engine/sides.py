"""The two sides of a check's comparisons, as results show them, and which comparison is the worst on each row."""

import ast
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from rulecheck.deciding.judging import Link
from rulecheck.engine.comparisons import Comparisons
from rulecheck.engine.results import Requirement
from rulecheck.language.units import Unit
from rulecheck.language.values import as_list

# How a comparison stands on a row, from the least worth showing to the most.
_DOES_NOT_COUNT, _HOLDS, _BROKEN = range(3)


def _in_unit(side: Any, unit: Unit, count: int) -> list[float]:
    numbers = as_list(side, count)
    if unit.factor == 1 and unit.offset == 0:
        return numbers
    return [unit.from_base(number) for number in numbers]


class Sides:
    """One comparison, in the unit that it is shown in. Each list has an entry for every row."""

    def __init__(self, link: Link, comparisons: Comparisons, count: int) -> None:
        unit = comparisons.unit(link)
        self.link = link
        self.demand = _in_unit(link.demand, unit, count)
        self.limit = _in_unit(link.limit, unit, count)
        self.counts = as_list(link.rows, count)
        self.fields = {"unit": unit.name, "minimum": comparisons.is_minimum(link)}
        self._is_provided = comparisons.is_provided(link)
        self._is_strict = isinstance(link.sign, ast.Lt | ast.Gt)
        # Where it is a step of a longer chain, such as `least <= value <= most`: every step.
        self.chain: list[Sides] = []

    def required(self, row: int) -> Requirement | None:
        """The design's own value, and the range that it must be in."""
        demand = self.demand[row]
        limit = self.limit[row]
        ends = [side for step in self.chain if step.counts[row] for side in (step.demand[row], step.limit[row])]
        if not all(map(math.isfinite, (demand, limit, *ends))) or isinstance(self.link.sign, ast.NotEq):
            return None
        match ends:
            case [least, value, value_again, most] if self.link.has_ratio and value == value_again:
                return Requirement(value, least, most, self._is_strict)
        if isinstance(self.link.sign, ast.Eq):
            return Requirement(demand, limit, limit, self._is_strict)
        if self._is_provided:
            return Requirement(limit, demand, None, self._is_strict)
        return Requirement(demand, None, limit, self._is_strict)


def _nearness(link: Link, standing: Any) -> Any:
    """The ratio. With no positive limit there is none, and a broken comparison is then the worst of all."""
    with np.errstate(all="ignore"):
        ratio = np.divide(link.demand, link.limit)
    return np.where(link.limit > 0, ratio, np.where(standing == _BROKEN, np.inf, -np.inf))


def worst_sides(links: Sequence[Link], comparisons: Comparisons, count: int) -> list[Sides | None]:
    """For each row: a broken comparison, else the one nearest to breaking; the first of equals."""
    every = [Sides(link, comparisons, count) for link in links if link.rows is not False]
    if not every:
        return [None] * count
    if len(every) == 1:
        (only,) = every
        return [only if counts else None for counts in only.counts]
    worst = np.full(count, -1)
    worst_standing = np.full(count, _DOES_NOT_COUNT)
    worst_nearness = np.full(count, -np.inf)
    for index, sides in enumerate(every):
        link = sides.link
        chain = [step for step in every if step.link.node is link.node]
        if len(chain) > 1:
            sides.chain = chain
        standing = np.where(link.rows, np.where(link.holds, _HOLDS, _BROKEN), _DOES_NOT_COUNT)
        nearness = _nearness(link, standing)
        is_nearer = (standing == worst_standing) & (standing != _DOES_NOT_COUNT) & (nearness > worst_nearness)
        is_worse = (standing > worst_standing) | is_nearer
        worst = np.where(is_worse, index, worst)
        worst_standing = np.where(is_worse, standing, worst_standing)
        worst_nearness = np.where(is_worse, nearness, worst_nearness)
    return [every[index] if index >= 0 else None for index in worst.tolist()]
