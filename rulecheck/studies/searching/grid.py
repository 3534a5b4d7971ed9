"""Every combination of some inputs' values, tried a block at a time."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.evaluation import Made, Progress, in_parallel
from rulecheck.engine.judging import Outcome, judge
from rulecheck.engine.named_values import Frame
from rulecheck.engine.questions import ask_questions
from rulecheck.engine.verdicts import open_questions
from rulecheck.errors import Fault, UsageError
from rulecheck.language.values import Mask, covered, either, merge, negate, settle, slack
from rulecheck.studies.searching.axes import Sweep
from rulecheck.studies.searching.starting_design import Subject

MOST_CANDIDATES = 100_000_000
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
        return min(self.ratio or 1, 1 - self.margin) if self.margin and category == "strength" else self.ratio


NO_CEILING = Ceiling()


@dataclass
class Trial:
    """How a block of candidates fares under one or several rule sets."""

    frames: list[Frame]
    # Each mandatory check or contradiction that rules some candidate out, with those candidates.
    blocked: dict[str, Mask] = field(default_factory=dict)
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    questions: dict[str, Mask] = field(default_factory=dict)
    # How many mandatory checks and gaps are undecided; a candidate passes only with none.
    waiting: Any = 0

    @property
    def acceptable(self) -> Mask:
        ruled_out: Mask = False
        for rows in self.blocked.values():
            ruled_out = either(ruled_out, rows)
        return negate(ruled_out)

    def release(self) -> None:
        for frame in self.frames:
            frame.release()


def _worse(first: Outcome, second: Outcome) -> Outcome:
    """One check in two load cases."""
    ratios = [ratio for ratio in (first.ratio, second.ratio) if ratio is not None]
    return replace(
        first, ratio=np.fmax(ratios[0], ratios[-1]) if ratios else None, holes=merge(first.holes, second.holes)
    )


def try_candidates(
    subjects: Sequence[Subject], varied: dict[str, Column], ceiling: Ceiling = NO_CEILING, *, ratios: bool = False
) -> Trial:
    trial = Trial([])
    for subject, row in ((one, row) for one in subjects for row in range(len(one.cases))):
        rules, outdated = subject.rules, subject.outdated_by(varied)
        columns = {name: column for name, column in subject.cases[row].items() if name not in outdated}
        frame = Frame(rules, columns | {name: column for name, column in varied.items() if name in rules.inputs})
        trial.frames.append(frame)
        suffix = f" ({rules.name})" if len(subjects) > 1 else ""
        blocked = {f"contradiction: {rule.label}": frame.evaluate(rule.when).data for rule in rules.conflicts.values()}
        deciding = (rule for rule in rules.checks.values() if rule.decides)
        outcomes = [judge(frame, rule, ratios=ratios or ceiling != NO_CEILING) for rule in deciding]
        for outcome in (outcome for outcome in outcomes if outcome.rule.mandatory):
            name = outcome.rule.name + suffix
            trial.outcomes[name] = _worse(trial.outcomes[name], outcome) if name in trial.outcomes else outcome
            blocked[name] = either(outcome.unmet, covered(outcome.holes, undefined_only=True))
            if (most := ceiling.on(outcome.rule.category)) is not None and outcome.ratio is not None:
                blocked[name] = either(blocked[name], settle(outcome.ratio > most + slack(most)))
        questions = ask_questions(frame, outcomes, [other.on_rows(row) for other in subject.other_readings])
        trial.frames += [rival.frame for rival in questions.rivals]
        trial.questions = merge(trial.questions, questions.holding_back())
        for rows in open_questions(rules, outcomes, questions):
            if rows is not False:
                trial.waiting = trial.waiting + np.asarray(rows, np.int16)
        for problem in subject.designs.holds:
            trial.questions[problem.subject] = True
            trial.waiting = trial.waiting + np.int16(1)
        for name, rows in blocked.items():
            if rows is not False:
                trial.blocked[name] = either(trial.blocked.get(name, False), rows)
    return trial


@dataclass
class GridBlock:
    # The position of its first candidate in the whole grid.
    start: int
    shape: tuple[int, ...]
    columns: dict[str, Column]

    def spread(self, data: Any) -> Any:
        return np.broadcast_to(data, self.shape)


class SearchGrid:
    """The later axes of a block each lie along a dimension of their own, so what depends on few inputs is cheap."""

    def __init__(self, axes: Sequence[Sweep], most: int = MOST_CANDIDATES) -> None:
        self.axes, self.shape = axes, tuple(map(len, axes))
        self.count = math.prod(self.shape)
        if self.count > most or len(axes) > 20:
            sizes = " × ".join(f"{len(axis):,} {axis.name}" for axis in axes)
            message = f"the grid has {self.count:,} candidates ({sizes}), past the limit of {most:,} or 20 inputs"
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
            data = axis.column.data[outer[index]] if index < cut else axis.column.data
            shape = [1] * (1 + len(inner))
            shape[max(0, index - cut + 1)] = len(data)
            columns[axis.name] = Column(data.reshape(shape), axis.column.words)
        return GridBlock(outer_rows.start * math.prod(inner), (len(outer_rows), *inner), columns)

    def sweep(self, work: Callable[[GridBlock], Made], progress: Progress | None = None) -> Iterator[Made]:
        cut = next(index for index in range(1, len(self.axes) + 1) if math.prod(self.shape[index:]) <= _BLOCK // 4)
        outer, step = math.prod(self.shape[:cut]), _BLOCK // math.prod(self.shape[cut:])
        spans = [range(first, min(first + step, outer)) for first in range(0, outer, step)]
        for done, made in enumerate(in_parallel(lambda span: work(self.block(span, cut)), spans), 1):
            if progress:
                progress(done, len(spans))
            yield made
