"""A file may give a figure and also the data behind it. Where they differ, the checks run again on the data."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rulecheck.deciding.frames import AbstractFrame, Alteration
from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.tracing import Reads, Tracer, tracer_of
from rulecheck.language.expressions import Expression
from rulecheck.language.values import Mask, Value, anywhere, both, either, merge, negate
from rulecheck.rules.file_format import Status
from rulecheck.rules.rule_kinds import Branch, Rival, Rule
from rulecheck.rules.ruleset import RuleSet


class SecondFigure(NamedTuple):
    """What one case of a rival gives, on the rows that use it."""

    rival: Rival
    case: Branch
    rows: Mask
    # None where the case has no formula, and so the input is worked out as if it were left out.
    value: Value | None


class Flip(NamedTuple):
    """A check that is met as the design is stated, and not on a rival: its outcome there, and on which rows."""

    outcome: Outcome
    rows: Mask


class Flips(NamedTuple):
    """All the flips in one other frame. They count only on `rows`, each of which has at least one."""

    each: list[Flip]
    rows: Mask

    def only_on(self, rows: Mask) -> "Flips":
        return Flips(self.each, both(self.rows, rows))


@dataclass
class RivalTrial:
    """What came of running the checks on a rival."""

    rule: Rival
    # The designs with the second figure in place of the stated one.
    frame: AbstractFrame
    figures: list[SecondFigure] = field(default_factory=list)
    differs: Mask = False
    impossible: Mask = False
    only_warns: Mask = False
    # What it takes the blame for, alone or together with others.
    flips: list[Flips] = field(default_factory=list)
    # Where it leaves a question of its own, though every check is met on it.
    asks: Mask = False

    @property
    def matters(self) -> Mask:
        return anywhere([*(flips.rows for flips in self.flips), self.asks])

    @property
    def holds_back(self) -> Mask:
        """Where it keeps a design from passing."""
        return either(self.impossible, both(self.matters, negate(self.only_warns)))

    @property
    def warns(self) -> Mask:
        return both(self.matters, negate(self.holds_back))

    def statuses(self) -> list[tuple[Status, Mask]]:
        """Each status with its rows. A row has the first that includes it, and is otherwise not applicable."""
        return [("missing", self.holds_back), ("warn", self.matters), ("pass", self.differs)]


def _frame_with(stated: AbstractFrame, figures: Iterable[SecondFigure], label: str) -> AbstractFrame:
    alteration = Alteration()
    for rival, _, rows, value in figures:
        for name in rival.leaves_out:
            alteration.leave_out(name, rows)
        for name in rival.keeps:
            alteration.replace(name, rows, stated.value(name))
        if value is None:
            alteration.leave_out(rival.name, rows)
        else:
            alteration.replace(rival.replaced, rows, value)
    return stated.altered(alteration, label)


def _workable(frame: AbstractFrame, rival: Rival, case: Branch, rows: Mask) -> SecondFigure:
    """A case's figure, on those of the rows where the file has the data for it."""
    if case.body:
        value = frame.evaluate(case.body)
        return SecondFigure(rival, case, both(rows, value.known), value)
    without = _frame_with(frame, [SecondFigure(rival, case, True, None)], f"without.{rival.name}")
    for name in rival.shown_by:
        rows = both(rows, without.value(name).known)
    return SecondFigure(rival, case, rows, None)


def _second_figures(frame: AbstractFrame, rival: Rival, remaining: Mask) -> list[SecondFigure]:
    """Each row uses the first case that applies to it and can be worked out."""
    figures = []
    for case in rival.cases:
        rows = _where(frame, case.when, remaining)
        if rows is False:
            continue
        figure = _workable(frame, rival, case, rows)
        if figure.rows is not False:
            figures.append(figure)
            remaining = both(remaining, negate(figure.rows))
    return figures


def _where(frame: AbstractFrame, condition: Expression | None, rows: Mask) -> Mask:
    return False if rows is False else both(rows, frame.evaluate(condition).data)


def flips_between(as_stated: Sequence[Outcome], others: Sequence[Outcome]) -> Flips:
    """`others` are the same checks' outcomes in another frame."""
    each = []
    for stated, other in zip(as_stated, others, strict=True):
        if (rows := both(other.not_met, negate(stated.not_met))) is not False:
            each.append(Flip(other, rows))
    return Flips(each, anywhere(flip.rows for flip in each))


def _flips(other: AbstractFrame, outcomes: Sequence[Outcome]) -> Flips:
    """Only a check that may read something that was changed is judged again."""
    deciding = [outcome for outcome in outcomes if outcome.rule.decides]
    reached = [outcome for outcome in deciding if not other.changed.isdisjoint(other.rules.beneath(outcome.rule))]
    return flips_between(reached, [judge(other, outcome.rule, ratios=False) for outcome in reached])


def _is_read(rules: RuleSet, rival: Rival) -> bool:
    """Whether any check reads the replaced value, other than through those that are kept."""
    pending: list[Rule] = [rule for rule in rules.checks.values() if rule.decides]
    reached = set(rival.keeps)
    while pending:
        needs = {name for expression in pending.pop().expressions() for name in expression.needs} - reached
        reached |= needs
        pending += [rules.values[name] for name in needs if name in rules.values]
    return rival.replaced in reached


def _can_matter(rules: RuleSet, rival: Rival) -> bool:
    return not rival.keeps or rules.kept(("matters", rival), lambda: _is_read(rules, rival))


def _try_alone(frame: AbstractFrame, outcomes: Sequence[Outcome], rival: Rival) -> RivalTrial | None:
    applies = frame.evaluate(rival.when).data
    if applies is False or not _can_matter(frame.rules, rival):
        return None
    figures = _second_figures(frame, rival, applies)
    impossible = _where(frame, rival.impossible, applies) if rival.impossible else False
    if not figures and impossible is False:
        return None
    other = _frame_with(frame, figures, f"rival.{rival.name}")
    differs = anywhere(frame.differs(name, other) for name in rival.shown_by)
    only_warns = _where(frame, rival.only_warns, applies) if rival.only_warns else False
    trial = RivalTrial(rival, other, figures, differs, impossible, only_warns)
    if differs is not False:
        trial.flips.append(_flips(other, outcomes).only_on(differs))
    return trial


def _on_several(masks: Iterable[Mask]) -> Mask:
    """The rows that are in two or more of the masks."""
    once: Mask = False
    twice: Mask = False
    for rows in masks:
        twice = either(twice, both(once, rows))
        once = either(once, rows)
    return twice


def _try_together(frame: AbstractFrame, outcomes: Sequence[Outcome], trials: Sequence[RivalTrial]) -> None:
    """Two understated figures may each be harmless alone."""
    counted = [both(trial.differs, negate(trial.only_warns)) for trial in trials]
    asked_already = anywhere(trial.holds_back for trial in trials)
    several = both(_on_several(counted), negate(asked_already))
    if several is False:
        return
    figures = [
        figure._replace(rows=both(figure.rows, rows))
        for trial, rows in zip(trials, counted, strict=True)
        for figure in trial.figures
    ]
    flips = _flips(_frame_with(frame, figures, "together"), outcomes).only_on(several)
    for trial, rows in zip(trials, counted, strict=True):
        trial.flips.append(flips.only_on(rows))


def try_rivals(frame: AbstractFrame, outcomes: Sequence[Outcome]) -> list[RivalTrial]:
    """A trial of each rival that the designs have the data for. `outcomes` are those of the design as stated."""
    tried = [_try_alone(frame, outcomes, rival) for rival in frame.rules.rivals.values()]
    trials = [trial for trial in tried if trial]
    _try_together(frame, outcomes, trials)
    return trials


def _data_behind(tracer: Tracer, rival: Rival, trial: RivalTrial | None) -> Reads:
    direct = tracer.direct_in(rival.when, True)
    if trial is None:
        return tracer.all_beneath(direct)
    # A figure with no formula is worked out afresh, and so reads what it does in the rival's own frame.
    afresh: Reads = {}
    for figure in trial.figures:
        if figure.case.body:
            direct = merge(direct, tracer.direct_in(figure.case.body, figure.rows))
        else:
            afresh = merge(afresh, dict.fromkeys(rival.shown_by, figure.rows))
    return merge(tracer.all_beneath(direct), tracer_of(trial.frame).all_beneath(afresh))


def data_read(tracer: Tracer, trials: Sequence[RivalTrial]) -> Reads:
    """The inputs that the stated figures were set against. A figure itself must still reach a check."""
    trial_of = {trial.rule: trial for trial in trials}
    reads: Reads = {}
    for rival in tracer.frame.rules.rivals.values():
        behind = _data_behind(tracer, rival, trial_of.get(rival))
        behind.pop(rival.name, None)
        reads = merge(reads, behind)
    return reads
