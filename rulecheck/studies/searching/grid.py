"""Every combination of some inputs' values, tried a block at a time."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import numpy as np

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.verdicts import open_questions
from rulecheck.designs.conversion import Column
from rulecheck.engine.frames import Frame
from rulecheck.engine.load_doubts import ask_with_load_doubts
from rulecheck.engine.threads import Made, Progress, in_parallel
from rulecheck.errors import Fault, UsageError
from rulecheck.language.values import Mask, anywhere, covered, either, merge, negate, settle, slack
from rulecheck.studies.searching.axes import Sweep
from rulecheck.studies.searching.starting_design import Subject

MOST_CANDIDATES = 100_000_000
_MOST_AXES = 20
_BLOCK = 200_000


@dataclass(frozen=True)
class Ceiling:
    """A greatest ratio for every mandatory check, and a margin on those of strength."""

    ratio: float | None = None
    margin: float = 0

    def __post_init__(self) -> None:
        if self.ratio is not None and not 0 < self.ratio <= 1:
            raise UsageError(Fault("the greatest ratio must be above 0, and at most 1"))
        if not 0 <= self.margin < 1:
            raise UsageError(Fault("a margin is a share from 0 up to 1, such as 0.05 or 5%"))

    def on(self, category: str) -> float | None:
        """The greatest ratio for a check of this category, if there is any but the check's own."""
        if self.margin and category == "strength":
            return min(self.ratio or 1, 1 - self.margin)
        return self.ratio

    def rules_out(self, outcome: Outcome) -> Mask:
        """The candidates for which a mandatory check is unmet, undefined, or above the ceiling."""
        ruled_out = either(outcome.unmet, covered(outcome.holes, undefined_only=True))
        most = self.on(outcome.rule.category)
        if most is None or outcome.ratio is None:
            return ruled_out
        return either(ruled_out, settle(outcome.ratio > most + slack(most)))


NO_CEILING = Ceiling()


@dataclass
class Trial:
    """How a block of candidates fares under one or several rule sets."""

    frames: list[AbstractFrame] = field(default_factory=list)
    # Each mandatory check or contradiction that rules some candidate out, with those candidates.
    blocked: dict[str, Mask] = field(default_factory=dict)
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    questions: dict[str, Mask] = field(default_factory=dict)
    # How many mandatory checks and gaps are undecided; a candidate passes only with none.
    waiting: Any = 0

    @property
    def acceptable(self) -> Mask:
        return negate(anywhere(self.blocked.values()))

    def block(self, name: str, rows: Mask) -> None:
        """Rows add up under a name, since load cases share their checks and conflicts may share a title."""
        if rows is not False:
            self.blocked[name] = either(self.blocked.get(name, False), rows)

    def wait(self, rows: Mask) -> None:
        if rows is not False:
            self.waiting = self.waiting + np.asarray(rows, np.int16)

    def add_outcome(self, name: str, outcome: Outcome) -> None:
        self.outcomes[name] = _worse(self.outcomes[name], outcome) if name in self.outcomes else outcome


def _worse(first: Outcome, second: Outcome) -> Outcome:
    """One check in two load cases."""
    ratios = [ratio for ratio in (first.ratio, second.ratio) if ratio is not None]
    ratio = reduce(np.fmax, ratios) if ratios else None
    return replace(first, ratio=ratio, holes=merge(first.holes, second.holes))


def _frame_for(subject: Subject, load_case: int, varied: dict[str, Column]) -> Frame:
    outdated = subject.outdated_by(varied)
    columns = {name: column for name, column in subject.cases[load_case].items() if name not in outdated}
    columns |= {name: column for name, column in varied.items() if name in subject.rules.inputs}
    return Frame(subject.rules, columns)


def _add_questions(trial: Trial, subject: Subject, load_case: int, frame: Frame, outcomes: list[Outcome]) -> None:
    """Count whatever keeps candidates from passing, short of ruling them out."""
    questions = ask_with_load_doubts(frame, outcomes, [other.on_rows(load_case) for other in subject.other_readings])
    trial.frames += [rival.frame for rival in questions.rivals]
    trial.questions = merge(trial.questions, questions.holding_back())
    for rows in open_questions(subject.rules, outcomes, questions):
        trial.wait(rows)
    for problem in subject.designs.holds:
        trial.questions[problem.subject] = True
        trial.wait(True)


def try_candidates(
    subjects: Sequence[Subject], varied: dict[str, Column], ceiling: Ceiling = NO_CEILING, *, ratios: bool = False
) -> Trial:
    """Every load case of every subject, with the varied columns laid over it. Release the trial when done with it."""
    trial = Trial()
    needs_ratios = ratios or ceiling != NO_CEILING
    for subject in subjects:
        rules = subject.rules
        suffix = f" ({rules.name})" if len(subjects) > 1 else ""
        for load_case in range(len(subject.cases)):
            frame = _frame_for(subject, load_case, varied)
            trial.frames.append(frame)
            for conflict in rules.conflicts.values():
                trial.block(f"contradiction: {conflict.label}", frame.evaluate(conflict.when).data)
            outcomes = [judge(frame, rule, ratios=needs_ratios) for rule in rules.checks.values() if rule.decides]
            for outcome in outcomes:
                if outcome.rule.mandatory:
                    trial.add_outcome(outcome.rule.name + suffix, outcome)
                    trial.block(outcome.rule.name + suffix, ceiling.rules_out(outcome))
            _add_questions(trial, subject, load_case, frame, outcomes)
    return trial


@dataclass
class GridBlock:
    # The position of its first candidate in the whole grid.
    start: int
    shape: tuple[int, ...]
    columns: dict[str, Column]

    def spread(self, data: Any) -> Any:
        """A value for each candidate, from one that may vary along only some axes."""
        return np.broadcast_to(data, self.shape)


class SearchGrid:
    """The later axes of a block each lie along a dimension of their own, so what depends on few inputs is cheap."""

    def __init__(self, axes: Sequence[Sweep], most: int = MOST_CANDIDATES) -> None:
        self.axes = axes
        self.shape = tuple(map(len, axes))
        self.count = math.prod(self.shape)
        if self.count > most or len(axes) > _MOST_AXES:
            sizes = " × ".join(f"{len(axis):,} {axis.name}" for axis in axes)
            limit = f"{most:,} or {_MOST_AXES} inputs"
            message = f"the grid has {self.count:,} candidates ({sizes}), past the limit of {limit}"
            raise UsageError(
                Fault(message, None, "use larger steps or narrower ranges, or settle some inputs in the file")
            )

    def values(self, position: int) -> dict[str, Any]:
        indexes = np.unravel_index(position, self.shape)
        return {axis.name: axis.value(int(index)) for axis, index in zip(self.axes, indexes, strict=True)}

    def block(self, outer_rows: range, cut: int) -> GridBlock:
        """The axes before `cut` share the first dimension, and take these of their combinations."""
        inner = self.shape[cut:]
        outer = np.unravel_index(np.arange(outer_rows.start, outer_rows.stop), self.shape[:cut])
        columns = {}
        for index, axis in enumerate(self.axes):
            if index < cut:
                data = axis.column.data[outer[index]]
                dimension = 0
            else:
                data = axis.column.data
                dimension = index - cut + 1
            shape = [1] * (1 + len(inner))
            shape[dimension] = len(data)
            columns[axis.name] = Column(data.reshape(shape), axis.column.words)
        return GridBlock(outer_rows.start * math.prod(inner), (len(outer_rows), *inner), columns)

    def sweep(self, work: Callable[[GridBlock], Made], progress: Progress | None = None) -> Iterator[Made]:
        """What `work` makes of each block, in the grid's order."""
        # As many of the last axes as leave room for a few of the others' combinations in each block.
        cut = next(index for index in range(1, len(self.axes) + 1) if math.prod(self.shape[index:]) <= _BLOCK // 4)
        outer_count = math.prod(self.shape[:cut])
        step = _BLOCK // math.prod(self.shape[cut:])
        spans = [range(first, min(first + step, outer_count)) for first in range(0, outer_count, step)]
        for done, made in enumerate(in_parallel(lambda span: work(self.block(span, cut)), spans), 1):
            if progress:
                progress(done, len(spans))
            yield made
