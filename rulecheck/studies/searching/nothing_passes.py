"""When nothing passes: the fewest checks that cannot be met together, and the nearest miss."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from rulecheck.engine.threads import Progress
from rulecheck.language.values import negate, only_on
from rulecheck.studies.searching.grid import GridBlock, SearchGrid
from rulecheck.studies.searching.starting_design import Subject
from rulecheck.studies.searching.trial import Ceiling, Purpose, Trial, try_candidates

_MOST_COMBINATIONS = 200_000
# Worse than any ratio, and better than a design that contradicts itself.
_NO_RATIO = 1e6
# A warning is better than any ratio that rules a design out.
_ONLY_WARNED = 1e-6
# How many checks have a bit each in one 64-bit integer.
_BITS = 62


@dataclass
class Deadlock:
    checks: tuple[str, ...]
    # The grid position of the candidate whose worst ratio is least, if any is a valid design.
    nearest: int | None
    # With one axis: the positions that each of those checks allows.
    allowed: dict[str, list[int]]


@dataclass
class _BlockMisses:
    """Why the candidates of one block are ruled out, and the one that comes nearest."""

    patterns: set[frozenset[str]]
    least_badness: float
    nearest: int
    # Where the block is the whole of a grid with one axis: the candidates that each check allows.
    allowed: dict[str, Any]


def _patterns(trial: Trial, block: GridBlock) -> set[frozenset[str]]:
    """The distinct sets of checks that rule out a candidate.

    Plainly, this is `np.unique(table, axis=0)` on a table of candidates by checks. That is too slow for millions of
    candidates, so each row of the table is first packed into integers, with a bit for each check.
    """
    names = list(trial.blocked)
    packed = [np.zeros(block.shape, np.int64) for _ in range(math.ceil(len(names) / _BITS))]
    places = {name: divmod(index, _BITS) for index, name in enumerate(names)}
    for name, (integer, bit) in places.items():
        packed[integer] += np.where(trial.blocked[name], np.int64(1 << bit), 0)
    table = np.stack(packed, axis=-1).reshape(-1, len(packed))
    # Sorting whole rows is far slower than sorting integers.
    distinct = np.unique(table).reshape(-1, 1) if len(packed) == 1 else np.unique(table, axis=0)
    return {
        frozenset(name for name, (integer, bit) in places.items() if row[integer] & (1 << bit))
        for row in distinct.tolist()
    }


def _badness(trial: Trial) -> Any:
    """For each candidate, the worst ratio among the checks that rule it out."""
    worst: Any = 0.0
    for name, rows in trial.blocked.items():
        ratio: Any
        if name not in trial.outcomes and name in trial.reservations:
            ratio = _ONLY_WARNED
        elif name not in trial.outcomes:
            # It is a contradiction, and no check.
            ratio = np.inf
        elif trial.outcomes[name].ratio is None:
            ratio = _NO_RATIO
        else:
            ratio = np.nan_to_num(trial.outcomes[name].ratio, nan=_NO_RATIO)
        worst = np.fmax(worst, only_on(rows, np.asarray(ratio, np.float64)))
    return worst


def fewest_that_cover(patterns: set[frozenset[str]]) -> tuple[str, ...]:
    """The smallest set of names that shares one with every pattern."""
    least: list[frozenset[str]] = []
    for pattern in sorted(patterns, key=len):
        if not any(other <= pattern for other in least):
            least.append(pattern)
    names = sorted(set().union(*least))
    for size in range(1, len(names) + 1):
        if math.comb(len(names), size) > _MOST_COMBINATIONS:
            break
        for chosen in itertools.combinations(names, size):
            if not any(pattern.isdisjoint(chosen) for pattern in least):
                return chosen
    # Too many to try them all: settle for a set from which none can be dropped.
    for name in list(names):
        if not any(pattern.isdisjoint(set(names) - {name}) for pattern in least):
            names.remove(name)
    return tuple(names)


def find_deadlock(
    subjects: Sequence[Subject], grid: SearchGrid, ceiling: Ceiling, progress: Progress | None, purpose: Purpose
) -> Deadlock:
    """For a grid on which no candidate is acceptable."""

    def misses_in(block: GridBlock) -> _BlockMisses:
        trial = try_candidates(subjects, block.columns, ceiling, ratios=True, purpose=purpose)
        badness = block.spread(_badness(trial))
        allowed = {}
        if len(grid.axes) == 1 and block.shape == grid.shape:
            allowed = {name: block.spread(negate(rows)) for name, rows in trial.blocked.items()}
        return _BlockMisses(_patterns(trial, block), float(badness.min()), block.start + int(badness.argmin()), allowed)

    blocks = list(grid.sweep(misses_in, progress))
    checks = fewest_that_cover({pattern for misses in blocks for pattern in misses.patterns})
    best = min(blocks, key=lambda misses: (misses.least_badness, misses.nearest))
    return Deadlock(
        checks,
        nearest=best.nearest if math.isfinite(best.least_badness) else None,
        allowed={name: np.flatnonzero(best.allowed[name]).tolist() for name in checks if name in best.allowed},
    )
