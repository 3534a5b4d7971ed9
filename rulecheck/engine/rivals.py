"""A file may give a figure and also the data behind it. Where they differ, the checks run again on the data."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.judging import Outcome, judge
from rulecheck.engine.named_values import Frame, Replacements, Reread
from rulecheck.engine.tracing import Reads, Tracer
from rulecheck.language.values import Mask, Value, anywhere, both, covered, either, merge, negate, settle, slack
from rulecheck.rules.rule_kinds import Branch, Rival, Rule
from rulecheck.rules.ruleset import RuleSet


@dataclass
class RivalTrial:
    rule: Rival
    # Each case that is used, with its rows, and its value unless the input is left out.
    taken: list[tuple[Branch, Mask, Value | None]]
    frame: Frame
    differs: Mask
    impossible: Mask
    only_warns: Mask
    # Each check that is met as stated and not on this reading, with its outcome there and the rows.
    flips: list[tuple[Outcome, Mask]] = field(default_factory=list)
    # Where this reading leaves a question of its own, though every check is met on it.
    asks: Mask = False

    @property
    def flipped(self) -> Mask:
        return anywhere([*(rows for _, rows in self.flips), self.impossible, self.asks])

    @property
    def holds_back(self) -> Mask:
        return either(self.impossible, both(self.flipped, negate(self.only_warns)))

    @property
    def warns(self) -> Mask:
        return both(self.flipped, negate(self.holds_back))


def shown_by(rule: Rival) -> tuple[str, ...]:
    return rule.states or (rule.replaced,)


def _reread(frame: Frame, readings: Iterable[tuple[Rival, list[tuple[Branch, Mask, Value | None]]]]) -> Reread:
    columns, replaced = dict(frame.columns), Replacements()
    for rule, taken in readings:
        for _, rows, value in taken:
            for name in (*rule.leaves_out, *[rule.name] * (value is None)):
                if (column := columns.pop(name, None)) and rows is not True:
                    columns[name] = Column(np.where(rows, -1 if column.words else np.nan, column.data), column.words)
            for name in rule.keeps:
                replaced.setdefault(name, []).append((rows, frame.value(name)))
            if value is not None:
                replaced.setdefault(rule.replaced, []).append((rows, value))
    return Reread(frame, columns, replaced)


def _cases_taken(frame: Frame, rule: Rival) -> list[tuple[Branch, Mask, Value | None]]:
    remaining, taken = frame.evaluate(rule.when).data, list[tuple[Branch, Mask, Value | None]]()
    for case in rule.cases:
        if remaining is False or (rows := both(remaining, frame.evaluate(case.when).data)) is False:
            continue
        value = frame.evaluate(case.body) if case.body else None
        needed = [value] if value else map(_reread(frame, [(rule, [(case, True, None)])]).value, shown_by(rule))
        if (known := both(rows, negate(anywhere(covered(item.holes) for item in needed)))) is not False:
            taken.append((case, known, value))
            remaining = both(remaining, negate(known))
    return taken


def _differ(stated: Value, other: Value) -> Mask:
    """In magnitude, since the rules take the magnitude of a signed value."""
    first, second = np.abs(stated.data), np.abs(other.data)
    with np.errstate(invalid="ignore"):
        apart = settle(np.maximum(first, second) > np.minimum(first, second) + slack(first))
    return both(both(apart, stated.known), other.known)


def not_met(outcome: Outcome) -> Mask:
    return either(outcome.unmet, covered(outcome.holes))


def _flips(other: Reread, outcomes: Sequence[Outcome], rows: Mask) -> list[tuple[Outcome, Mask]]:
    reached = (it for it in outcomes if it.rule.decides and not other.changed.isdisjoint(other.rules.beneath(it.rule)))
    again = ((judge(other, stated.rule, ratios=False), stated) for stated in reached)
    found = ((now, both(rows, both(not_met(now), negate(not_met(stated))))) for now, stated in again)
    return [(outcome, where) for outcome, where in found if where is not False]


def can_matter(rules: RuleSet, rival: Rival) -> bool:
    """Whether any check reads the replaced value, other than through those that are kept."""
    if (key := ("matters", rival)) not in rules.memo:
        rules.memo[key] = _is_read(rules, rival)
    return bool(rules.memo[key])


def _is_read(rules: RuleSet, rival: Rival) -> bool:
    pending: list[Rule] = [rule for rule in rules.checks.values() if rule.decides]
    seen = set(rival.keeps)
    while pending:
        needs = {name for expression in pending.pop().expressions() for name in expression.needs} - seen
        seen |= needs
        pending += [rules.values[name] for name in needs if name in rules.values]
    return rival.replaced in seen


def try_rivals(frame: Frame, outcomes: Sequence[Outcome]) -> list[RivalTrial]:
    rivals = []
    for rule in frame.rules.rivals.values():
        applies = frame.evaluate(rule.when).data
        if applies is False or (rule.keeps and not can_matter(frame.rules, rule)):
            continue
        impossible, only_warns = (
            both(applies, frame.evaluate(condition).data) if condition is not None else False
            for condition in (rule.impossible, rule.only_warns)
        )
        if (taken := _cases_taken(frame, rule)) or impossible is not False:
            other = _reread(frame, [(rule, taken)])
            differs = anywhere(_differ(frame.value(name), other.value(name)) for name in shown_by(rule))
            flips = _flips(other, outcomes, differs) if differs is not False else []
            rivals.append(RivalTrial(rule, taken, other, differs, impossible, only_warns, flips))
    _try_together(frame, outcomes, rivals)
    return rivals


def _try_together(frame: Frame, outcomes: Sequence[Outcome], rivals: Sequence[RivalTrial]) -> None:
    """Two understated figures may each be harmless alone."""
    counted = [(rival, both(rival.differs, negate(rival.only_warns))) for rival in rivals]
    one: Mask = False
    several: Mask = False
    for _, rows in counted:
        one, several = either(one, rows), either(several, both(one, rows))
    several = both(several, negate(anywhere(rival.holds_back for rival in rivals)))
    if several is not False:
        readings = [(it.rule, [(case, both(on, rows), value) for case, on, value in it.taken]) for it, rows in counted]
        flips = _flips(_reread(frame, readings), outcomes, several)
        for rival, rows in counted:
            rival.flips += [(outcome, on) for outcome, where in flips if (on := both(where, rows)) is not False]


def data_read(tracer: Tracer, rivals: Sequence[RivalTrial]) -> Reads:
    """The inputs that the stated figures were set against. A figure itself must still reach a check."""
    found: Reads = {}
    taken = {rival.rule: rival for rival in rivals}
    for rule in tracer.frame.rules.rivals.values():
        reads = [tracer.reads_of(rule.when, True)]
        for case, rows, _ in taken[rule].taken if rule in taken else ():
            afresh = Tracer(taken[rule].frame).with_beneath
            reads.append(tracer.reads_of(case.body, rows) if case.body else afresh(dict.fromkeys(shown_by(rule), rows)))
        found = merge(found, {name: rows for name, rows in merge(*reads).items() if name != rule.name})
    return found
