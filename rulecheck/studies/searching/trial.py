"""How some candidates fare: what rules each out, and what it leaves undecided."""

import itertools
import math
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.questions import Questions
from rulecheck.deciding.verdicts import open_questions
from rulecheck.designs.conversion import Column
from rulecheck.engine.frames import Frame
from rulecheck.engine.load_doubts import ask_with_load_doubts
from rulecheck.errors import Fault, UsageError
from rulecheck.language.values import Mask, anywhere, both, covered, either, merge, negate, settle, slack
from rulecheck.studies.searching.starting_design import Subject

# The most ways in which the choices that one check waits for are tried.
_MOST_GUESSES = 24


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


class Purpose(NamedTuple):
    # Candidates that are to be offered must do more than fail nothing: they may add no warning and raise no question.
    to_offer: bool
    # The inputs that will be sized later, so that what turns on them counts against no candidate yet.
    to_come: Set[str] = frozenset()


NO_CEILING = Ceiling()
TO_OFFER = Purpose(to_offer=True)
TO_DRAW = Purpose(to_offer=False)


@dataclass
class Trial:
    """How a block of candidates fares under one or several rule sets."""

    frames: list[AbstractFrame] = field(default_factory=list)
    # Each mandatory check or contradiction that rules some candidate out, with those candidates.
    blocked: dict[str, Mask] = field(default_factory=dict)
    # The names in `blocked` that are only a warning or a question, which the first design did not have.
    reservations: set[str] = field(default_factory=set)
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    questions: dict[str, Mask] = field(default_factory=dict)
    # How many mandatory checks and gaps are undecided; a candidate passes only with none.
    waiting: Any = 0
    # Each check that cannot be decided, be it only a recommendation, and each question that is asked.
    undecided: dict[str, Mask] = field(default_factory=dict)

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


def _add_questions(trial: Trial, subject: Subject, outcomes: list[Outcome], questions: Questions) -> None:
    """Count whatever keeps candidates from passing, short of ruling them out."""
    trial.frames += [rival.frame for rival in questions.rivals]
    trial.questions = merge(trial.questions, questions.holding_back())
    undecided = {outcome.rule.name: outcome.not_met for outcome in outcomes if outcome.rule.kind == "gap"}
    undecided |= {part.rule.name: covered(part.holes) for outcome in outcomes for part in outcome.parts if part.holes}
    for name, rows in (undecided | questions.holding_back()).items():
        if rows is not False:
            trial.undecided[name] = either(trial.undecided.get(name, False), rows)
    for rows in open_questions(subject.rules, outcomes, questions):
        trial.wait(rows)
    for problem in subject.designs.holds:
        trial.questions[problem.subject] = True
        trial.wait(True)


def _reservations(outcomes: list[Outcome], questions: Questions) -> Iterator[tuple[str, Mask]]:
    """As `origin.reservations_in`, with the candidates that have each."""
    for outcome in outcomes:
        for part in outcome.parts:
            if part.rule.unmet_status == "warn" or part.rule.is_question:
                yield part.rule.name, part.unmet
    for flag in questions.flags():
        if flag.kind == "warn":
            yield flag.id, flag.rows


class _Guesses:
    """A check that waits for a choice, such as a material, still rules out what would meet it on none."""

    def __init__(self, frame: Frame, ceiling: Ceiling) -> None:
        self.frame = frame
        self.ceiling = ceiling
        self._frames: dict[tuple[str, ...], list[Frame]] = {}

    def _frames_for(self, names: tuple[str, ...]) -> list[Frame]:
        rules = self.frame.rules
        words = [rules.inputs[name].form.words for name in names]
        if not names or math.prod(map(len, words)) > _MOST_GUESSES:
            return []
        columns = [[Column(np.int16(code), each) for code in range(len(each))] for each in words]
        guesses = (dict(zip(names, guess, strict=True)) for guess in itertools.product(*columns))
        return [Frame(rules, self.frame.columns | guess) for guess in guesses]

    def rule_out(self, outcome: Outcome) -> Mask:
        inputs = self.frame.rules.inputs
        names = tuple(sorted(name for name in outcome.holes if name in inputs and inputs[name].form.words))
        if names not in self._frames:
            self._frames[names] = self._frames_for(names)
        rows = covered(outcome.holes) if self._frames[names] else False
        for frame in self._frames[names]:
            if rows is not False:
                guessed = judge(frame, outcome.rule, ratios=self.ceiling != NO_CEILING)
                rows = both(rows, self.ceiling.rules_out(guessed))
        return rows


class _Terms(NamedTuple):
    """How one subject's candidates are tried."""

    ceiling: Ceiling
    ratios: bool
    purpose: Purpose
    # It tells one rule set's checks from another's.
    suffix: str


def _apart_from(outcome: Outcome, names: Set[str]) -> Outcome:
    """As if it did not wait for these inputs."""
    if names.isdisjoint(outcome.holes):
        return outcome
    return replace(outcome, holes={hole: rows for hole, rows in outcome.holes.items() if hole not in names})


def _try_case(trial: Trial, subject: Subject, load_case: int, frame: Frame, terms: _Terms) -> None:
    rules = subject.rules
    to_offer, to_come = terms.purpose
    for conflict in rules.conflicts.values():
        trial.block(f"contradiction: {conflict.label}", frame.evaluate(conflict.when).data)
    judged = [rule for rule in rules.checks.values() if rule.decides or (to_offer and rule.level != "review")]
    outcomes = [judge(frame, rule, ratios=terms.ratios and rule.mandatory) for rule in judged]
    guesses = _Guesses(frame, terms.ceiling)
    for outcome in outcomes:
        if outcome.rule.mandatory:
            trial.add_outcome(outcome.rule.name + terms.suffix, outcome)
            trial.block(outcome.rule.name + terms.suffix, terms.ceiling.rules_out(outcome))
            if to_offer and outcome.holes:
                trial.block(outcome.rule.name + terms.suffix, guesses.rule_out(outcome))
    questions = ask_with_load_doubts(frame, outcomes, [other.on_rows(load_case) for other in subject.other_readings])
    _add_questions(trial, subject, [_apart_from(outcome, to_come) for outcome in outcomes], questions)
    if to_offer:
        final = [outcome for outcome in outcomes if to_come.isdisjoint(outcome.rule.names)]
        for name, rows in _reservations(final, questions):
            if rows is not False and name not in subject.origin.reservations:
                trial.block(name + terms.suffix, rows)
                trial.reservations.add(name + terms.suffix)


def try_candidates(
    subjects: Sequence[Subject],
    varied: dict[str, Column],
    ceiling: Ceiling = NO_CEILING,
    *,
    ratios: bool = False,
    purpose: Purpose = TO_OFFER,
) -> Trial:
    """Every load case of every subject, with the varied columns laid over it."""
    trial = Trial()
    for subject in subjects:
        suffix = f" ({subject.rules.name})" if len(subjects) > 1 else ""
        terms = _Terms(ceiling, ratios or ceiling != NO_CEILING, purpose, suffix)
        for load_case in range(len(subject.cases)):
            frame = _frame_for(subject, load_case, varied)
            trial.frames.append(frame)
            _try_case(trial, subject, load_case, frame, terms)
    return trial
