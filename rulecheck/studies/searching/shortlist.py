"""The best candidates on one grid."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from rulecheck.engine.threads import Progress
from rulecheck.language.figures import to_digits
from rulecheck.language.values import both, negate, only_on
from rulecheck.studies.searching.grid import MOST_CANDIDATES, GridBlock, SearchGrid
from rulecheck.studies.searching.plan import SizingStep
from rulecheck.studies.searching.starting_design import Subject
from rulecheck.studies.searching.trial import NO_CEILING, Ceiling, try_candidates


@dataclass(frozen=True)
class Goal:
    """What a search is for. It keeps the `top` designs, and refuses a grid of more than `most` candidates."""

    minimize: str | None = None
    ceiling: Ceiling = NO_CEILING
    top: int = 10
    most: int = MOST_CANDIDATES
    progress: Progress | None = None
    standard: bool = False


class _GridRank(NamedTuple):
    """An acceptable candidate. These sort with the best first, so a true pass outranks any that waits."""

    waiting: int
    is_ill_proportioned: bool
    cost: float
    position: int


class Shortlist(NamedTuple):
    best: list[_GridRank]
    # How many were acceptable, of which those are the best.
    acceptable: int


def _best_in_block(subjects: Sequence[Subject], block: GridBlock, step: SizingStep, goal: Goal) -> Shortlist:
    trial = try_candidates(subjects, block.columns, goal.ceiling, purpose=step.purpose)
    positions = np.flatnonzero(block.spread(trial.acceptable))
    acceptable = len(positions)
    cost: Any = 0.0
    if acceptable and (value := subjects[0].formula_on(trial.frames[0], step.minimize)):
        cost = only_on(value.known, np.asarray(value.data, np.float64))
    proportion = subjects[0].formula_on(trial.frames[0], step.such_that)
    is_off = both(proportion.known, negate(proportion.data)) if proportion else False
    costs = np.nan_to_num(block.spread(cost).flat[positions], nan=np.inf)
    if acceptable > goal.top and not np.ndim(trial.waiting) and not np.ndim(is_off):
        # All else is alike, so cost alone decides and only the cheapest need sorting.
        bound = np.partition(costs, goal.top)[goal.top]
        near = costs <= bound + 1e-9 * abs(bound)
        costs, positions = costs[near], positions[near]
    # Rounding makes equal costs tie, whatever order their factors were multiplied in.
    costs = to_digits(costs, 11)
    waiting = block.spread(trial.waiting).flat[positions]
    off = block.spread(is_off).flat[positions]
    best = [
        _GridRank(int(waiting[index]), bool(off[index]), float(costs[index]), block.start + int(positions[index]))
        for index in np.lexsort((positions, costs, off, waiting))[: goal.top]
    ]
    return Shortlist(best, acceptable)


def best_in_grid(subjects: Sequence[Subject], grid: SearchGrid, step: SizingStep, goal: Goal) -> Shortlist:
    shortlists = list(grid.sweep(lambda block: _best_in_block(subjects, block, step, goal), goal.progress))
    ranks = sorted(rank for shortlist in shortlists for rank in shortlist.best)
    return Shortlist(ranks[: goal.top], sum(shortlist.acceptable for shortlist in shortlists))
