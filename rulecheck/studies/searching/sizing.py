"""The best designs on a grid."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np

from rulecheck.designs.open_questions import OPEN_QUESTIONS
from rulecheck.engine.audit import stamp
from rulecheck.engine.results import BearingResult, CheckResult, Measure, Record, RuleStamp
from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import Fault, FlagText, UsageError, quote, suggest
from rulecheck.language.units import System
from rulecheck.rules.file_format import Verdict
from rulecheck.studies.searching.axes import Sweep
from rulecheck.studies.searching.grid import SearchGrid
from rulecheck.studies.searching.nothing_passes import find_deadlock
from rulecheck.studies.searching.origin import reservations_in
from rulecheck.studies.searching.plan import SizingStep, plan_for, values_of
from rulecheck.studies.searching.settling import Settled, settle_parts
from rulecheck.studies.searching.shortlist import Goal, best_in_grid
from rulecheck.studies.searching.starting_design import Subject, all_changed

# How many more of the best on the first grid are kept, to stand in for those whose parts cannot be sized.
_SPARE = 20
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
    # The warnings and questions that the first design did not have. Only a nearest miss has any.
    raised: tuple[str, ...] = ()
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


def _measure_of(subject: Subject, objective: str | None) -> Measure | None:
    if not objective or (number := subject.number(objective)) is None:
        return None
    unit = subject.rules.unit(objective, subject.system)
    return Measure(value=unit.from_base(number), unit=unit.name)


def _rules_out(check: CheckResult) -> bool:
    return check.status == "fail" or (check.status == "error" and check.level == "shall")


def _worst_last(result: BearingResult) -> tuple[bool, float]:
    return result.verdict in ("fail", "invalid"), result.ratio or 0


def newly_raised(subject: Subject, result: BearingResult) -> list[str]:
    return [name for name in reservations_in(result, subject.rules) if name not in subject.origin.reservations]


def _questions_to_carry(subject: Subject, result: BearingResult) -> Iterator[tuple[str, str]]:
    """Each question that rests on the file that the design came from, in words."""
    if not (subject.doubts or subject.other_readings):
        return
    alone = Subject(subject.rules, subject.design).result().checks
    for name, check in result.checks.items():
        if check.status == "missing" and (name not in alone or alone[name].status != "missing"):
            yield name, check.finding


def candidate_for(subjects: Sequence[Subject], values: dict[str, Any], objective: str | None) -> Candidate:
    """Checked afresh, by the same path as any design."""
    changed = all_changed(subjects, values)
    results = [subject.result() for subject in changed]
    checked = list(zip(changed, results, strict=True))
    questions = {name: text for pair in checked for name, text in _questions_to_carry(*pair)}
    worst = max(results, key=_worst_last)
    checks = [(name, check) for result in results for name, check in result.checks.items()]
    return Candidate(
        inputs=values,
        verdict=max((result.verdict for result in results), key=VERDICTS.index),
        governing=worst.governing,
        ratio=worst.ratio,
        utilisation=max((result.utilisation for result in results if result.utilisation is not None), default=None),
        objective=_measure_of(changed[0], objective),
        failing=tuple(dict.fromkeys(name for name, check in checks if _rules_out(check))),
        warnings=tuple(dict.fromkeys(name for name, check in checks if check.status == "warn")),
        raised=tuple(dict.fromkeys(name for pair in checked for name in newly_raised(*pair))),
        waiting={
            name: check.missing
            for name, check in checks
            if check.status in ("missing", "gap") and check.level in ("shall", None)
        },
        design=changed[0].design | ({OPEN_QUESTIONS: questions} if questions else {}),
    )


def _objective(subject: Subject, axes: Sequence[Sweep], wanted: str | None) -> str | None:
    """What is wanted; else the first that can be worked out of the usual objectives and the first axis."""
    rules = subject.rules
    numeric = [name for name, kind in rules.name_kinds.items() if kind.numeric]
    if wanted is not None and wanted not in numeric:
        # A whole word of a name is a better guess than a near spelling: `height` is not `weight`.
        kin = [quote(name) for name in sorted(numeric, key=len) if wanted in name.split("_")]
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


def at_the_limit(utilisation: float | None) -> list[str]:
    """A notice, if the figure would be shown as 1.000."""
    return [AT_THE_LIMIT] if utilisation is not None and utilisation >= 0.9995 else []


def left_behind(subject: Subject, varied: Collection[str]) -> list[str]:
    """A notice, if the candidates lack figures that the design states."""
    if not (outdated := sorted(subject.figures_outdated_by(varied))):
        return []
    return [f"These figures hold only for the design as it was, and are left out: {', '.join(outdated)}."]


def _notices(subjects: Sequence[Subject], axes: Sequence[Sweep], candidates: Sequence[Candidate]) -> list[str]:
    varied = {axis.name for axis in axes}
    notices = left_behind(subjects[0], varied)
    if not candidates:
        return notices
    best = candidates[0]
    notices += at_the_limit(best.utilisation)
    if unsized := [axis.name for axis in axes if axis.name not in best.inputs]:
        notices.append(f"These are not sized, since no limit on them is known: {', '.join(unsized)}.")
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
    subjects: Sequence[Subject], values: dict[str, Any], step: SizingStep, objective: str | None, goal: Goal
) -> dict[str, Any]:
    """The fields of `Sized` that explain a search which chose these values, and then found nothing in this step."""
    grid = SearchGrid(step.axes)
    deadlock = find_deadlock(all_changed(subjects, values), grid, goal.ceiling, goal.progress, step.purpose)
    fields: dict[str, Any] = {
        "conflict": deadlock.checks,
        "allowed": {name: _spans(grid.axes[0], positions) for name, positions in deadlock.allowed.items()},
    }
    if deadlock.nearest is not None:
        fields["nearest"] = candidate_for(subjects, values | grid.values(deadlock.nearest), objective)
    return fields


def size_subject(subjects: Sequence[Subject], vary: Mapping[str, Any], system: System | None, goal: Goal) -> Sized:
    """`system` is what bare numbers in `vary` mean, if the design says."""
    plan = plan_for(subjects, vary, system)
    implied = values_of(plan.implied)
    completed = all_changed(subjects, implied) if implied else subjects
    grid = SearchGrid(plan.first.axes, goal.most)
    objective = _objective(completed[0], plan.first.axes, goal.minimize)
    first = replace(plan.first, minimize=goal.minimize or plan.first.minimize or objective)
    shortlist = best_in_grid(completed, grid, first, replace(goal, top=goal.top + _SPARE))
    attempts: list[Settled] = []
    candidates: list[Candidate] = []
    for rank in shortlist.best:
        if len(candidates) == goal.top:
            break
        attempts.append(settle_parts(subjects, implied | grid.values(rank.position), plan.later, goal.ceiling))
        if not attempts[-1].stuck_on:
            candidates.append(candidate_for(subjects, attempts[-1].values, objective))
    # A part may settle a check, or raise a question, that the first grid knew nothing of.
    candidates.sort(key=lambda candidate: VERDICTS.index(candidate.verdict))
    failure = {}
    if not candidates:
        stuck = attempts[0] if attempts else Settled(implied)
        failure = _why_nothing_passes(subjects, stuck.values, stuck.stuck_on or first, objective, goal)
    unsized = {
        axis.name for axis in plan.axes if candidates and all(axis.name not in each.inputs for each in candidates)
    }
    return Sized(
        name=name_of(subjects),
        rules=stamps_of(subjects),
        tried=grid.count + sum(attempt.tried for attempt in attempts),
        acceptable=shortlist.acceptable if candidates else 0,
        minimized=objective,
        units={axis.name: axis.unit.name for axis in (*plan.implied, *plan.axes) if axis.name not in unsized},
        candidates=tuple(candidates),
        notices=(*plan.reasons, *_notices(subjects, plan.axes, candidates)),
        **failure,
    )
