"""One check over a block of designs: where it is met, where not, and by what ratio."""

import ast
from dataclasses import dataclass, field, replace
from typing import Any, get_args

import numpy as np

from rulecheck.engine.named_values import Branching, Frame
from rulecheck.language.evaluator import all_of
from rulecheck.language.values import (
    Holes,
    Mask,
    Value,
    at_row,
    both,
    combine,
    covered,
    either,
    merge,
    negate,
    only_on,
    settle,
    within,
)
from rulecheck.rules.file_format import Status
from rulecheck.rules.rule_kinds import Caution, Check, Provision

STATUSES: tuple[Status, ...] = get_args(Status)
_RISING, _FALLING = (ast.Lt, ast.LtE), (ast.Gt, ast.GtE)


@dataclass(eq=False)
class Link:
    """One comparison in a requirement. The demand is the side that must be the smaller."""

    demand: Any
    limit: Any
    # Where both sides are known and this link counts, and where it holds.
    rows: Mask
    holds: Mask
    node: ast.Compare
    position: int
    has_ratio: bool

    @property
    def sides(self) -> tuple[ast.expr, ast.expr]:
        """The formulas of the demand and of the limit."""
        left, right = [self.node.left, *self.node.comparators][self.position : self.position + 2]
        return (right, left) if isinstance(self.node.ops[self.position], _FALLING) else (left, right)

    def ratio(self) -> Any:
        if not self.has_ratio:
            return np.nan
        with np.errstate(all="ignore"):
            ratio = np.divide(self.demand, self.limit)
        usable = both(self.rows, settle(self.limit > 0))
        usable = both(usable, settle(np.isfinite(ratio)))
        return only_on(usable, ratio)


@dataclass
class Outcome:
    rule: Provision
    choice: Branching
    # For a gap, a caution or a review item, `unmet` is where it applies.
    met: Mask = False
    unmet: Mask = False
    holes: Holes = field(default_factory=dict)
    ratio: Any = None
    links: list[Link] = field(default_factory=list)
    # The rows on which a mandatory check only warns, and its outcome on them. The fields above leave them out.
    advised: Mask = False
    advice: "Outcome | None" = None

    @property
    def is_idle(self) -> bool:
        """Whether it applies to no row."""
        return self.met is False and self.unmet is False and not self.holes and not self.advice

    @property
    def is_note(self) -> bool:
        return isinstance(self.rule, Caution) and self.rule.only_notes

    def at(self, row: int) -> "Outcome":
        return self.advice if self.advice and at_row(self.advised, row) else self

    def on(self, rows: Mask) -> "Outcome":
        ratio = None if self.ratio is None or rows is False else only_on(rows, self.ratio)
        return replace(
            self, met=both(self.met, rows), unmet=both(self.unmet, rows), holes=within(self.holes, rows), ratio=ratio
        )

    @property
    def every_ratio(self) -> Any:
        other = self.advice.ratio if self.advice else None
        return self.ratio if other is None else other if self.ratio is None else np.fmax(self.ratio, other)

    @property
    def unmet_status(self) -> Status:
        return self.rule.unmet_status

    def statuses(self) -> Any:
        """Indexes into STATUSES."""
        parts: list[tuple[Mask, Status]] = [
            (self.met, "pass"),
            (self.unmet, self.unmet_status),
            (covered(self.holes), "missing"),
            (covered(self.holes, undefined_only=True), "error"),
        ]
        codes: Any = np.int8(0)
        for rows, status in parts:
            if rows is not False:
                code = np.int8(STATUSES.index(status))
                codes = code if rows is True else np.where(rows, code, codes)
        return np.where(self.advised, self.advice.statuses(), codes) if self.advice else codes


def is_inequality(node: ast.expr) -> bool:
    if isinstance(node, ast.BoolOp):
        return isinstance(node.op, ast.And) and all(map(is_inequality, node.values))
    return isinstance(node, ast.Compare) and all(isinstance(sign, _RISING + _FALLING) for sign in node.ops)


def _require(frame: Frame, node: ast.expr, rows: Mask, links: list[Link]) -> Value:
    """Evaluate a requirement as the evaluator would, keeping the sides of its comparisons."""
    evaluator = frame.evaluator
    if isinstance(node, ast.IfExp):
        test = evaluator.value(node.test)
        branches = [(test.data, node.body), (test.false, node.orelse)]
        taken = [(on, _require(frame, part, both(rows, on), links)) for on, part in branches if on is not False]
        return combine(taken, test.holes, boolean=True)
    if isinstance(node, ast.BoolOp) and is_inequality(node):
        return all_of([_require(frame, part, rows, links) for part in node.values])
    if not isinstance(node, ast.Compare) or not frame.kinds.get(node.comparators[0], frame.kinds[node]).numeric:
        return evaluator.value(node)
    steps = list(evaluator.links(node))
    # A ratio of two temperatures would depend on the scale.
    has_ratio = is_inequality(node) and not frame.kinds[node.left].dimension.reading
    for position, (left, right, holds) in enumerate(steps):
        demand, limit = (right, left) if isinstance(node.ops[position], _FALLING) else (left, right)
        links.append(Link(demand.data, limit.data, both(rows, holds.known), holds.data, node, position, has_ratio))
    return all_of(holds for _, _, holds in steps)


def _worst_ratio(links: list[Link], decided: Mask) -> Any:
    links = [link for link in links if link.has_ratio and link.rows is not False]
    if not links or decided is False:
        return None
    ratios = [link.ratio() for link in links]
    worst = ratios[0]
    for ratio in ratios[1:]:
        worst = np.fmax(worst, ratio)
    # A ratio is void where another link is unknown, or is broken and has none: that one is the worst of all.
    void: Mask = False
    for link, ratio in zip(links, ratios, strict=True):
        void = either(void, both(link.rows, negate(decided)))
        if len(links) > 1 and (broken := both(link.rows, negate(link.holds))) is not False:
            void = either(void, both(broken, settle(np.isnan(ratio))))
    return only_on(negate(void), worst)


def judge(frame: Frame, rule: Provision, *, ratios: bool = True) -> Outcome:
    choice = frame.choose(rule)
    # A caution asks for nothing: where it cannot be decided, it is silent.
    outcome = Outcome(rule, choice, holes={} if rule.kind == "caution" else choice.holes)
    if choice.left is True:
        return outcome
    for case, rows in choice.taken:
        value = _require(frame, case.body.tree, rows, outcome.links) if case.body else Value(False)
        outcome.met = either(outcome.met, both(rows, value.data))
        outcome.unmet = either(outcome.unmet, both(rows, value.false))
        outcome.holes = merge(outcome.holes, within(value.holes, rows))
    if outcome.is_note:
        outcome.met, outcome.unmet = outcome.unmet, False
    if ratios:
        outcome.ratio = _worst_ratio(outcome.links, either(outcome.met, outcome.unmet))
    if isinstance(rule, Check) and rule.only_warns and (rows := frame.evaluate(rule.only_warns).data) is not False:
        advice = replace(outcome.on(rows), rule=replace(rule, level="should"))
        return replace(outcome.on(negate(rows)), advised=rows, advice=advice)
    return outcome


def judge_all(frame: Frame) -> dict[str, Outcome]:
    return {name: judge(frame, rule) for name, rule in frame.rules.checks.items()}
