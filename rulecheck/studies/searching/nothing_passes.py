"""When nothing passes: the fewest checks that cannot be met together, and the nearest miss."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from rulecheck.engine.evaluation import Progress
from rulecheck.language.values import negate, only_on
from rulecheck.studies.searching.grid import Ceiling, GridBlock, SearchGrid, Trial, try_candidates
from rulecheck.studies.searching.starting_design import Subject

_MOST_COMBINATIONS = 200_000
# Worse than any ratio, and better than a design that contradicts itself.
_NO_RATIO = 1e6


@dataclass
class Deadlock:
    checks: tuple[str, ...]
    # The grid position of the candidate whose worst ratio is least, if any is a valid design.
    nearest: int | None
    # With one axis: the positions that each of those checks allows.
    allowed: dict[str, list[int]]


def _patterns(trial: Trial, block: GridBlock) -> set[frozenset[str]]:
    """The distinct sets of checks that rule out a candidate."""
    names = list(trial.blocked)
    words = [np.zeros(block.shape, np.int64) for _ in range(0, len(names), 62)]
    for index, name in enumerate(names):
        words[index // 62] += trial.blocked[name] * np.int64(1 << index % 62)
    distinct = (
        np.unique(words[0])[:, None]
        if len(words) == 1
        else np.unique(np.stack(words, -1).reshape(-1, len(words)), axis=0)
    )
    return {
        frozenset(name for index, name in enumerate(names) if row[index // 62] >> index % 62 & 1)
        for row in distinct.tolist()
    }


def _badness(trial: Trial) -> Any:
    worst: Any = 0.0
    for name, rows in trial.blocked.items():
        outcome = trial.outcomes.get(name)
        ratio = (
            np.inf
            if outcome is None
            else _NO_RATIO
            if outcome.ratio is None
            else np.nan_to_num(outcome.ratio, nan=_NO_RATIO)
        )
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
    subjects: Sequence[Subject], grid: SearchGrid, ceiling: Ceiling, progress: Progress | None
) -> Deadlock:
    def work(block: GridBlock) -> tuple[set[frozenset[str]], float, int, dict[str, Any]]:
        trial = try_candidates(subjects, block.columns, ceiling, ratios=True)
        trial.release()
        badness = block.spread(_badness(trial))
        masks = {
            name: block.spread(negate(rows))
            for name, rows in trial.blocked.items()
            if block.shape == grid.shape[:1] == grid.shape
        }
        return _patterns(trial, block), float(badness.min()), block.start + int(badness.argmin()), masks

    found = list(grid.sweep(work, progress))
    checks = fewest_that_cover(set().union(*(patterns for patterns, *_ in found)))
    _, badness, nearest, masks = min(found, key=lambda item: item[1:3])
    allowed = {name: np.flatnonzero(masks[name]).tolist() for name in checks if name in masks}
    return Deadlock(checks, nearest if math.isfinite(badness) else None, allowed)
