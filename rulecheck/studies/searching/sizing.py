"""The best designs on a grid."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np

from rulecheck.engine.audit import stamp
from rulecheck.engine.results import BearingResult, Measure, Record, RuleStamp
from rulecheck.engine.threads import Progress
from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import Fault, FlagText, UsageError, quote, suggest
from rulecheck.language.figures import to_digits
from rulecheck.language.units import System
from rulecheck.language.values import only_on
from rulecheck.rules.file_format import Verdict
from rulecheck.studies.searching.axes import Sweep, read_axis
from rulecheck.studies.searching.grid import MOST_CANDIDATES, NO_CEILING, Ceiling, GridBlock, SearchGrid, try_candidates
from rulecheck.studies.searching.nothing_passes import find_deadlock
from rulecheck.studies.searching.starting_design import Subject, owner_of

AT_THE_LIMIT = FlagText(
    "The best design sits at 1.000, with nothing in hand. A margin, as in --margin 5%, leaves some.",
    on_page="The best design sits at 1.000, with nothing in hand. A margin leaves some.",
)


class Candidate(Record):
    # The varied values, in the design's units.
    inputs: dict[str, bool | int | float | str]
    verdict: Verdict
    governing: str | None
    ratio: float | None
    utilisation: float | None = None
    objective: Measure | None
    failing: tuple[str, ...]
    warnings: tuple[str, ...]
    # Each mandatory check or gap that is undecided, with the inputs that it waits for.
    waiting: dict[str, tuple[str, ...]]
    # The whole design, as a design file's content.
    design: dict[str, Any]


class Sized(Record):
    """One search: under one rule set, or under all of them together."""

    name: str
    rules: tuple[RuleStamp, ...]
    tried: int
    acceptable: int
    minimized: str | None
    # Each varied input, with its unit.
    units: dict[str, str]
    candidates: tuple[Candidate, ...]
    conflict: tuple[str, ...] = ()
    # With one varied input: the values that each check of the conflict allows.
    allowed: dict[str, str] = {}
    nearest: Candidate | None = None
    notices: tuple[str, ...] = ()


class Sizing(Record):
    """What `size` returns. `candidates` are those of the first search."""

    format: Literal[1] = 1
    id: str
    candidates: tuple[Candidate, ...]
    results: tuple[Sized, ...]
    # About how the design was read.
    notices: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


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
    cost: float
    position: int


class _Shortlist(NamedTuple):
    best: list[_GridRank]
    # How many were acceptable, of which those are the best.
    acceptable: int


@dataclass
class _SizingStage:
    """Where a search stands after one grid."""

    grid: SearchGrid
    # The varied values of each of the best designs, from this grid and those before it.
    chosen: list[dict[str, Any]]
    tried: int
    # The best values from the grids before it.
    settled: dict[str, Any] = field(default_factory=dict)


def _best_in_block(subjects: Sequence[Subject], block: GridBlock, objective: str | None, goal: Goal) -> _Shortlist:
    trial = try_candidates(subjects, block.columns, goal.ceiling)
    positions = np.flatnonzero(block.spread(trial.acceptable))
    acceptable = len(positions)
    cost: Any = 0.0
    if objective and acceptable:
        value = trial.frames[0].value(objective)
        cost = only_on(value.known, np.asarray(value.data, np.float64))
    costs = np.nan_to_num(block.spread(cost).flat[positions], nan=np.inf)
    waiting = block.spread(trial.waiting).flat[positions]
    if acceptable > goal.top and not np.ndim(trial.waiting):
        # All wait alike, so cost alone decides and only the cheapest need sorting.
        bound = np.partition(costs, goal.top)[goal.top]
        near = costs <= bound + 1e-9 * abs(bound)
        costs, waiting, positions = costs[near], waiting[near], positions[near]
    # Rounding makes equal costs tie, whatever order their factors were multiplied in.
    costs = to_digits(costs, 11)
    order = np.lexsort((positions, costs, waiting))[: goal.top]
    best = [_GridRank(int(waiting[index]), float(costs[index]), block.start + int(positions[index])) for index in order]
    return _Shortlist(best, acceptable)


def _best_in_grid(subjects: Sequence[Subject], grid: SearchGrid, objective: str | None, goal: Goal) -> _Shortlist:
    shortlists = list(grid.sweep(lambda block: _best_in_block(subjects, block, objective, goal), goal.progress))
    ranks = sorted(rank for shortlist in shortlists for rank in shortlist.best)
    return _Shortlist(ranks[: goal.top], sum(shortlist.acceptable for shortlist in shortlists))


def _changed(subjects: Sequence[Subject], values: Mapping[str, Any]) -> list[Subject]:
    return [subject.changed(values) for subject in subjects]


def _settle_axis(subjects: Sequence[Subject], earlier: _SizingStage, axis: Sweep, ceiling: Ceiling) -> _SizingStage:
    """Give each chosen design the first value on the axis that serves. A design that has none is dropped."""
    grid = SearchGrid([axis])
    chosen = []
    for values in earlier.chosen:
        shortlist = _best_in_grid(_changed(subjects, values), grid, None, Goal(ceiling=ceiling, top=1))
        chosen += [values | grid.values(rank.position) for rank in shortlist.best]
    tried = earlier.tried + len(earlier.chosen) * grid.count
    return _SizingStage(grid, chosen, tried, settled=earlier.chosen[0])


def _measure_of(subject: Subject, objective: str | None) -> Measure | None:
    if not objective or (number := subject.number(objective)) is None:
        return None
    unit = subject.rules.unit(objective, subject.system)
    return Measure(value=unit.from_base(number), unit=unit.name)


def _worst_last(result: BearingResult) -> tuple[bool, float]:
    return result.verdict in ("fail", "invalid"), result.ratio or 0


def candidate_for(subjects: Sequence[Subject], values: dict[str, Any], objective: str | None) -> Candidate:
    """Checked afresh, by the same path as any design."""
    changed = _changed(subjects, values)
    results = [subject.result() for subject in changed]
    worst = max(results, key=_worst_last)
    checks = [(name, check) for result in results for name, check in result.checks.items()]
    return Candidate(
        inputs=values,
        verdict=max((result.verdict for result in results), key=VERDICTS.index),
        governing=worst.governing,
        ratio=worst.ratio,
        utilisation=max((result.utilisation for result in results if result.utilisation is not None), default=None),
        objective=_measure_of(changed[0], objective),
        failing=tuple(dict.fromkeys(name for name, check in checks if check.status in ("fail", "error"))),
        warnings=tuple(dict.fromkeys(name for name, check in checks if check.status == "warn")),
        waiting={
            name: check.missing
            for name, check in checks
            if check.status in ("missing", "gap") and check.level in ("shall", None)
        },
        design=changed[0].design,
    )


def _objective(subject: Subject, axes: Sequence[Sweep], wanted: str | None) -> str | None:
    """What is wanted; else the first that can be worked out of the usual objectives and the first axis."""
    rules = subject.rules
    numeric = [name for name, kind in rules.name_kinds.items() if kind.numeric]
    if wanted is not None and wanted not in numeric:
        # A whole word of a name is a better guess than a near spelling: `height` is not `weight`.
        kin = [quote(name) for name in numeric if wanted in name.split("_")]
        advice = f"did you mean {' or '.join(kin[:4])}?" if kin else suggest(wanted, numeric)
        raise UsageError(Fault(f"{quote(wanted)} is no number that can be minimised", None, advice))
    sample = subject.changed({axis.name: axis.value(len(axis) // 2) for axis in axes})
    if wanted:
        if lacking := [name for name in sample.frame.value(wanted).holes if name in rules.inputs]:
            raise UsageError(Fault(f"{quote(wanted)} cannot be worked out without {', '.join(lacking)}"))
        return str(wanted)
    usual = [*sample.search().get("minimize", []), axes[0].name]
    return next((str(name) for name in usual if name in numeric and sample.number(name) is not None), None)


def _spans(axis: Sweep, positions: list[int]) -> str:
    """The values at these positions, as in `4 in to 6 in, 9 in`."""
    if not positions:
        return "none"
    spans = []
    for run in np.split(positions, np.flatnonzero(np.diff(positions) > 1) + 1):
        first = axis.text(int(run[0]))
        last = axis.text(int(run[-1]))
        spans.append(first if first == last else f"{first} to {last}")
    return ", ".join(spans)


def _read_by_mandatory_checks(subjects: Sequence[Subject]) -> set[str]:
    read: set[str] = set()
    for subject in subjects:
        read |= subject.rules.reach(*(rule for rule in subject.rules.checks.values() if rule.mandatory))
    return read


def _plan(
    subjects: Sequence[Subject], vary: Mapping[str, Any], system: System | None
) -> tuple[list[Sweep], list[Sweep]]:
    """The axes of the grid, and those that are settled one by one afterwards."""
    first = subjects[0]
    if vary:
        axes = [read_axis(owner_of(name, subjects).rules, name, vary[name], system, first.system) for name in vary]
        return axes, []
    search = first.search()
    read = _read_by_mandatory_checks(subjects)
    axes = [axis for axis in first.axes(search.get("vary", {})) if not first.gives(axis.name)]
    later = [axis for axis in first.axes(search.get("then", {})) if not first.gives(axis.name) and axis.name in read]
    if axes:
        return axes, later
    if later:
        return later[:1], later[1:]
    if search:
        reason = "the design leaves out no geometry"
        advice = "leave some out, or add --vary, as in `--vary length=4:24:0.5`"
    else:
        reason = "no practical ranges are kept for this design"
        advice = "give its `type`, or add --vary"
    raise UsageError(Fault(f"there is nothing to search: {reason}", None, advice))


def at_the_limit(utilisation: float | None) -> list[str]:
    """A notice, if the figure would be shown as 1.000."""
    return [AT_THE_LIMIT] if utilisation is not None and utilisation >= 0.9995 else []


def _notices(subjects: Sequence[Subject], axes: Sequence[Sweep], candidates: Sequence[Candidate]) -> list[str]:
    first = subjects[0]
    notices = []
    if stale := [name for name in first.sizing.get("tied_to_geometry", []) if first.gives(name)]:
        notices.append(f"The stated {', '.join(stale)} is kept for every candidate, though it depends on the geometry.")
    if not candidates:
        return notices
    best = candidates[0]
    notices += at_the_limit(best.utilisation)
    varied = {axis.name for axis in axes}
    undecided = {
        name
        for subject in subjects
        for name, rule in subject.rules.checks.items()
        if name in best.waiting and rule.mandatory and varied & subject.rules.reach(rule)
    }
    if undecided:
        notices.append(f"The size may change once these can be decided: {', '.join(sorted(undecided))}.")
    return notices


def name_of(subjects: Sequence[Subject]) -> str:
    return " and ".join(subject.rules.name for subject in subjects)


def stamps_of(subjects: Sequence[Subject]) -> tuple[RuleStamp, ...]:
    return tuple(dict.fromkeys(stamp(layer) for subject in subjects for layer in subject.rules.layers))


def _why_nothing_passes(
    subjects: Sequence[Subject], stage: _SizingStage, objective: str | None, goal: Goal
) -> dict[str, Any]:
    """The fields of `Sized` that explain a search which ended at this stage with no design."""
    grid = stage.grid
    deadlock = find_deadlock(_changed(subjects, stage.settled), grid, goal.ceiling, goal.progress)
    fields: dict[str, Any] = {
        "conflict": deadlock.checks,
        "allowed": {name: _spans(grid.axes[0], positions) for name, positions in deadlock.allowed.items()},
    }
    if deadlock.nearest is not None:
        fields["nearest"] = candidate_for(subjects, stage.settled | grid.values(deadlock.nearest), objective)
    return fields


def size_subject(subjects: Sequence[Subject], vary: Mapping[str, Any], system: System | None, goal: Goal) -> Sized:
    """`system` is what bare numbers in `vary` mean, if the design says."""
    axes, later = _plan(subjects, vary, system)
    grid = SearchGrid(axes, goal.most)
    objective = _objective(subjects[0], axes, goal.minimize)
    shortlist = _best_in_grid(subjects, grid, objective, goal)
    stage = _SizingStage(grid, [grid.values(rank.position) for rank in shortlist.best], tried=grid.count)
    for axis in later:
        if stage.chosen:
            stage = _settle_axis(subjects, stage, axis, goal.ceiling)
    candidates = [candidate_for(subjects, values, objective) for values in stage.chosen]
    failure = {} if candidates else _why_nothing_passes(subjects, stage, objective, goal)
    return Sized(
        name=name_of(subjects),
        rules=stamps_of(subjects),
        tried=stage.tried,
        acceptable=shortlist.acceptable if candidates else 0,
        minimized=objective,
        units={axis.name: axis.unit.name for axis in (*axes, *later)},
        candidates=tuple(candidates),
        notices=tuple(_notices(subjects, axes, candidates)),
        **failure,
    )
