"""The best designs on a grid."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from rulecheck.engine.audit import stamp
from rulecheck.engine.evaluation import Progress
from rulecheck.engine.results import Measure, Record, RuleStamp
from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import Fault, UsageError, quote, suggest
from rulecheck.language.figures import to_digits
from rulecheck.language.values import only_on
from rulecheck.rules.file_format import Verdict
from rulecheck.studies.searching.axes import Sweep, read_axis
from rulecheck.studies.searching.grid import MOST_CANDIDATES, NO_CEILING, Ceiling, GridBlock, SearchGrid, try_candidates
from rulecheck.studies.searching.nothing_passes import find_deadlock
from rulecheck.studies.searching.starting_design import Subject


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
    minimize: str | None = None
    ceiling: Ceiling = NO_CEILING
    top: int = 10
    most: int = MOST_CANDIDATES
    progress: Progress | None = None
    standard: bool = False


def _best_positions(
    subjects: Sequence[Subject], grid: SearchGrid, objective: str | None, goal: Goal
) -> tuple[list[int], int]:
    """The best grid positions, and how many are acceptable. A true pass outranks any that waits."""

    def work(block: GridBlock) -> tuple[int, list[tuple[int, float, int]]]:
        trial = try_candidates(subjects, block.columns, goal.ceiling)
        positions = np.flatnonzero(block.spread(trial.acceptable))
        value = trial.frames[0].value(objective) if objective and len(positions) else None
        trial.release()
        cost = only_on(value.known, np.asarray(value.data, np.float64)) if value else 0.0
        costs = np.nan_to_num(block.spread(cost).flat[positions], nan=np.inf)
        waiting = block.spread(trial.waiting).flat[positions]
        if len(positions) > goal.top and not np.ndim(trial.waiting):
            bound = np.partition(costs, goal.top)[goal.top]
            near = costs <= bound + 1e-9 * abs(bound)
            costs, waiting, kept = costs[near], waiting[near], positions[near]
        else:
            kept = positions
        # Rounding makes equal costs tie, whatever order their factors were multiplied in.
        costs = to_digits(costs, 11)
        order = np.lexsort((kept, costs, waiting))[: goal.top]
        return len(positions), [(int(waiting[at]), float(costs[at]), block.start + int(kept[at])) for at in order]

    found = list(grid.sweep(work, goal.progress))
    best = sorted(item for _, items in found for item in items)[: goal.top]
    return [position for *_, position in best], sum(count for count, _ in found)


def candidate_for(subjects: Sequence[Subject], values: dict[str, Any], objective: str | None) -> Candidate:
    """Checked afresh, by the same path as any design."""
    changed = [subject.changed(values) for subject in subjects]
    results = [subject.result() for subject in changed]
    worst = max(results, key=lambda result: (VERDICTS.index(result.verdict) > 1, result.ratio or 0))
    checks = [item for result in results for item in result.checks.items()]
    number = changed[0].number(objective) if objective else None
    unit = changed[0].rules.unit(objective, changed[0].system) if objective else None
    return Candidate(
        inputs=values,
        verdict=max((result.verdict for result in results), key=VERDICTS.index),
        governing=worst.governing,
        ratio=worst.ratio,
        utilisation=max((it.utilisation for it in results if it.utilisation is not None), default=None),
        objective=Measure(value=unit.from_base(number), unit=unit.name) if unit and number is not None else None,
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
    rules = subject.rules
    numeric = [name for name, kind in rules.name_kinds.items() if kind.numeric]
    if wanted is not None and wanted not in numeric:
        # A whole word of a name is a better guess than a near spelling: `height` is not `weight`.
        kin = [quote(name) for name in numeric if wanted in name.split("_")]
        advice = f"did you mean {' or '.join(kin[:4])}?" if kin else suggest(wanted, numeric)
        raise UsageError(Fault(f"{quote(wanted)} is no number that can be minimised", None, advice))
    sample = subject.changed({axis.name: axis.value(len(axis) // 2) for axis in axes})
    for name in [wanted] if wanted else [*sample.search().get("minimize", []), *(axis.name for axis in axes[:1])]:
        lacking = [key for key in sample.frame.value(name).holes if key in rules.inputs] if name in numeric else []
        if wanted and lacking:
            raise UsageError(Fault(f"{quote(wanted)} cannot be worked out without {', '.join(lacking)}"))
        if wanted or (name in numeric and sample.number(name) is not None):
            return str(name)
    return None


def _spans(axis: Sweep, positions: list[int]) -> str:
    runs = np.split(positions, np.flatnonzero(np.diff(positions) > 1) + 1) if positions else []
    return ", ".join(" to ".join(dict.fromkeys(axis.text(int(run[end])) for end in (0, -1))) for run in runs) or "none"


def _plan(subjects: Sequence[Subject], vary: Mapping[str, Any], system: Any) -> tuple[list[Sweep], list[Sweep]]:
    """The axes of the grid, and those that are settled one by one afterwards."""
    first = subjects[0]
    if vary:
        owners = {name: next((one.rules for one in subjects if name in one.rules.inputs), first.rules) for name in vary}
        return [read_axis(owners[name], name, values, system, first.system) for name, values in vary.items()], []
    search = first.search()
    axes, later = (
        [axis for axis in first.axes(search.get(key, {})) if not first.gives(axis.name)] for key in ("vary", "then")
    )
    read = set().union(
        *(one.rules.reach(*(it for it in one.rules.checks.values() if it.mandatory)) for one in subjects)
    )
    later = [axis for axis in later if axis.name in read]
    if not axes and not later:
        reason = "the design leaves out no geometry" if search else "no practical ranges are kept for this design"
        advice = (
            "leave some out, or add --vary, as in `--vary length=4:24:0.5`"
            if search
            else "give its `type`, or add --vary"
        )
        raise UsageError(Fault(f"there is nothing to search: {reason}", None, advice))
    return (axes, later) if axes else (later[:1], later[1:])


def at_the_limit(utilisation: float | None) -> list[str]:
    text = "The best design sits at 1.000, with nothing in hand. A margin, as in --margin 5%, leaves some."
    return [text] if utilisation is not None and utilisation >= 0.9995 else []


def _notices(subjects: Sequence[Subject], axes: Sequence[Sweep], candidates: Sequence[Candidate]) -> list[str]:
    first, varied = subjects[0], {axis.name for axis in axes}
    notices = []
    if stale := [name for name in first.sizing.get("tied_to_geometry", []) if first.gives(name)]:
        notices.append(f"The stated {', '.join(stale)} is kept for every candidate, though it depends on the geometry.")
    notices += at_the_limit(candidates[0].utilisation) if candidates else []
    waiting = candidates[0].waiting if candidates else {}
    reading = {
        name
        for one in subjects
        for name, rule in one.rules.checks.items()
        if name in waiting and rule.mandatory and varied & one.rules.reach(rule)
    }
    if reading:
        notices.append(f"The size may change once these can be decided: {', '.join(sorted(reading))}.")
    return notices


def stamps_of(subjects: Sequence[Subject]) -> tuple[RuleStamp, ...]:
    return tuple(dict.fromkeys(stamp(layer) for subject in subjects for layer in subject.rules.layers))


def size_subject(subjects: Sequence[Subject], vary: Mapping[str, Any], system: Any, goal: Goal) -> Sized:
    """`system` is what bare numbers in `vary` mean, if the design says."""
    axes, later = _plan(subjects, vary, system)
    grid, objective = SearchGrid(axes, goal.most), _objective(subjects[0], axes, goal.minimize)
    positions, acceptable = _best_positions(subjects, grid, objective, goal)
    chosen, tried = [grid.values(position) for position in positions], grid.count
    stuck: dict[str, Any] = {}
    for axis in later:
        if not chosen:
            break
        grid, stuck, earlier, chosen = SearchGrid([axis]), chosen[0], chosen, []
        for values in earlier:
            best, _ = _best_positions(
                [one.changed(values) for one in subjects], grid, None, Goal(None, goal.ceiling, 1)
            )
            chosen += [values | grid.values(position) for position in best]
            tried += grid.count
    candidates = [candidate_for(subjects, values, objective) for values in chosen]
    failure: dict[str, Any] = {}
    if not candidates:
        deadlock = find_deadlock([one.changed(stuck) for one in subjects], grid, goal.ceiling, goal.progress)
        failure = {
            "conflict": deadlock.checks,
            "allowed": {name: _spans(grid.axes[0], at) for name, at in deadlock.allowed.items()},
        }
        if deadlock.nearest is not None:
            failure["nearest"] = candidate_for(subjects, stuck | grid.values(deadlock.nearest), objective)
    return Sized(
        name=" and ".join(subject.rules.name for subject in subjects),
        rules=stamps_of(subjects),
        tried=tried,
        acceptable=acceptable if candidates else 0,
        minimized=objective,
        units={axis.name: axis.unit.name for axis in (*axes, *later)},
        candidates=tuple(candidates),
        notices=tuple(_notices(subjects, axes, candidates)),
        **failure,
    )
