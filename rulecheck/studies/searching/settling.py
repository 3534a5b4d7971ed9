"""The parts of one design, each given the first size that serves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rulecheck.studies.searching.grid import SearchGrid
from rulecheck.studies.searching.plan import SizingStep
from rulecheck.studies.searching.shortlist import Goal, best_in_grid
from rulecheck.studies.searching.starting_design import Subject, all_changed
from rulecheck.studies.searching.trial import Ceiling, try_candidates


@dataclass
class Settled:
    values: dict[str, Any]
    tried: int = 0
    # The step in which nothing served, if there was one. `values` are then those from before it.
    stuck_on: SizingStep | None = None


def _unsettled(subjects: Sequence[Subject], values: Mapping[str, Any]) -> set[str]:
    trial = try_candidates(all_changed(subjects, values), {})
    return {*trial.undecided, *trial.blocked}


def _without_guesses(subjects: Sequence[Subject], values: dict[str, Any], unbounded: Sequence[str]) -> dict[str, Any]:
    """A size that no known limit bounds, and that decides no check, is only the start of its range."""
    unsettled = _unsettled(subjects, values) if unbounded else set()
    for name in unbounded:
        rest = {key: value for key, value in values.items() if key != name}
        if _unsettled(subjects, rest) == unsettled:
            values = rest
    return values


def settle_parts(
    subjects: Sequence[Subject], values: dict[str, Any], steps: Sequence[SizingStep], ceiling: Ceiling
) -> Settled:
    """`values` are those that are chosen already."""
    tried = 0
    unbounded: list[str] = []
    for step in steps:
        grid = SearchGrid(step.axes)
        shortlist = best_in_grid(all_changed(subjects, values), grid, step, Goal(ceiling=ceiling, top=1))
        tried += grid.count
        if not shortlist.best:
            return Settled(values, tried, stuck_on=step)
        chosen = grid.values(shortlist.best[0].position)
        if shortlist.acceptable == grid.count and shortlist.best[0].position == 0:
            unbounded += chosen
        values = values | chosen
    return Settled(_without_guesses(subjects, values, unbounded), tried)
