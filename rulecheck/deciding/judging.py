"""One check over some designs: where it is met, where it is not, and by what ratio."""

import ast
from dataclasses import dataclass, field, replace
from typing import Any

from rulecheck.deciding.bounds import WantedBound, bounds_of, can_have_a_bound
from rulecheck.deciding.frames import AbstractFrame, Branching, Ratio, Ratios
from rulecheck.language.evaluator import all_of
from rulecheck.language.values import Holes, Mask, Value, both, combine, covered, either, merge, negate, within
from rulecheck.rules import old_releases
from rulecheck.rules.file_format import Status
from rulecheck.rules.rule_kinds import Caution, Check, Provision

_RISING = (ast.Lt, ast.LtE)
_FALLING = (ast.Gt, ast.GtE)


@dataclass(eq=False)
class Link:
    """One comparison in a requirement. The demand is the side that must be the smaller."""

    demand: Any
    limit: Any
    # Where both sides are known and this link counts, and where it holds.
    rows: Mask
    holds: Mask
    # The chain that it is part of, and which of the chain's signs it is.
    node: ast.Compare
    position: int
    has_ratio: bool

    @property
    def sign(self) -> ast.cmpop:
        return self.node.ops[self.position]

    @property
    def sides(self) -> tuple[ast.expr, ast.expr]:
        """The formulas of the demand and of the limit."""
        left, right = [self.node.left, *self.node.comparators][self.position : self.position + 2]
        return (right, left) if isinstance(self.sign, _FALLING) else (left, right)


@dataclass
class Outcome:
    rule: Provision
    choice: Branching
    met: Mask = False
    # For a gap, a caution or a review item, this is where it applies.
    unmet: Mask = False
    holes: Holes = field(default_factory=dict)
    # None where no row has one.
    ratio: Ratio = None
    links: list[Link] = field(default_factory=list)
    # Inputs that it lacks, where it is unmet whatever they are. Its demand and its ratio are then only a minimum.
    lacking: Holes = field(default_factory=dict)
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

    @property
    def not_met(self) -> Mask:
        """Where it is unmet, or cannot be decided."""
        return either(self.unmet, covered(self.holes))

    @property
    def parts(self) -> list["Outcome"]:
        """Itself, and its outcome where it only warns."""
        return [self, self.advice] if self.advice else [self]

    def statuses(self) -> list[tuple[Status, Mask]]:
        """Each status with its rows. A row has the first that includes it, and is otherwise not applicable."""
        own: list[tuple[Status, Mask]] = [
            ("error", covered(self.holes, undefined_only=True)),
            ("missing", covered(self.holes)),
            (self.rule.unmet_status, self.unmet),
            ("pass", self.met),
        ]
        return own + self.advice.statuses() if self.advice else own

    def every_ratio(self, ratios: Ratios) -> Ratio | None:
        """Its ratio, on the rows where it only warns as well."""
        each = [part.ratio for part in self.parts if part.ratio is not None]
        return ratios.greatest(each) if each else None


def is_inequality(node: ast.expr) -> bool:
    """Whether a requirement is nothing but limits, so that it has a ratio."""
    if isinstance(node, ast.BoolOp):
        return isinstance(node.op, ast.And) and all(map(is_inequality, node.values))
    return isinstance(node, ast.Compare) and all(isinstance(sign, _RISING + _FALLING) for sign in node.ops)


def _seeks_bounds(frame: AbstractFrame, link: Link) -> bool:
    # A rival asks only whether a check is met, which no bound can show.
    if frame.changed or not isinstance(link.sign, _RISING + _FALLING):
        return False
    rules = frame.rules
    demand, limit = link.sides
    bounds = (WantedBound(demand, True), WantedBound(limit, False))
    has_a_bound = any(can_have_a_bound(rules, bound) for bound in bounds)
    return has_a_bound and not old_releases.waits_for_every_limit(rules)


def _broken_by_bounds(frame: AbstractFrame, outcome: Outcome, link: Link, rows: Mask) -> Mask:
    """Where the least that the demand can be is too much for the most that the limit can be. The link takes those."""
    bounds = bounds_of(frame)
    demand_node, limit_node = link.sides
    demand = bounds.of(WantedBound(demand_node, True))
    limit = bounds.of(WantedBound(limit_node, False))
    left, right = (limit, demand) if isinstance(link.sign, _FALLING) else (demand, limit)
    broken = both(rows, frame.operations.compare(link.sign, left.value, right.value).false)
    if broken is not False:
        broken = both(broken, negate(bounds.unsettled(outcome.rule, merge(demand.reads, limit.reads))))
    if broken is not False:
        link.demand = demand.value.data
        link.limit = limit.value.data
        link.rows = either(link.rows, broken)
    return broken


def _decided_by_bounds(frame: AbstractFrame, outcome: Outcome, link: Link, holds: Value, rows: Mask) -> Value:
    """A comparison that lacks an input, but false wherever no value of that input could make it hold."""
    if not holds.holes or not _seeks_bounds(frame, link):
        return holds
    waiting = both(both(rows, covered(holds.holes)), negate(covered(holds.holes, undefined_only=True)))
    broken = False if waiting is False else _broken_by_bounds(frame, outcome, link, waiting)
    if broken is False:
        return holds
    outcome.lacking = merge(outcome.lacking, within(holds.holes, broken))
    return Value(holds.data, within(holds.holes, negate(broken)))


def _compare(frame: AbstractFrame, node: ast.Compare, rows: Mask, outcome: Outcome) -> Value:
    # A ratio of two temperatures would depend on the scale.
    has_ratio = is_inequality(node) and not frame.rules.kinds[node.left].dimension.is_temperature
    steps = []
    for position, (left, right, holds) in enumerate(frame.links(node)):
        demand, limit = (right, left) if isinstance(node.ops[position], _FALLING) else (left, right)
        link = Link(demand.data, limit.data, both(rows, holds.known), holds.data, node, position, has_ratio)
        outcome.links.append(link)
        steps.append(_decided_by_bounds(frame, outcome, link, holds, rows))
    return all_of(steps)


def _require(frame: AbstractFrame, node: ast.expr, rows: Mask, outcome: Outcome) -> Value:
    """Evaluate a requirement as any formula would be, and add its comparisons on these rows to the outcome."""
    if isinstance(node, ast.IfExp):
        test = frame.value_of(node.test)
        taken = [
            (leads_here, _require(frame, branch, both(rows, leads_here), outcome))
            for leads_here, branch in ((test.data, node.body), (test.false, node.orelse))
            if leads_here is not False
        ]
        return combine(taken, test.holes, boolean=True)
    if isinstance(node, ast.BoolOp) and is_inequality(node):
        return all_of([_require(frame, part, rows, outcome) for part in node.values])
    if isinstance(node, ast.Compare):
        # The list after `in` has no kind.
        right_side = frame.rules.kinds.get(node.comparators[0])
        if right_side and right_side.numeric:
            return _compare(frame, node, rows, outcome)
    return frame.value_of(node)


def link_ratio(ratios: Ratios, link: Link) -> Ratio:
    return ratios.divide(link.demand, link.limit, link.rows if link.has_ratio else False)


def _worst_ratio(ratios: Ratios, outcome: Outcome) -> Ratio | None:
    links = [link for link in outcome.links if link.has_ratio and link.rows is not False]
    decided = either(outcome.met, outcome.unmet)
    if not links or decided is False:
        return None
    each = [link_ratio(ratios, link) for link in links]
    # A ratio is void where another link is unknown, or is broken and has none: that one is the worst of all.
    void: Mask = False
    for link, ratio in zip(links, each, strict=True):
        void = either(void, both(link.rows, negate(decided)))
        if len(links) > 1 and (broken := both(link.rows, negate(link.holds))) is not False:
            void = either(void, both(broken, ratios.is_blank(ratio)))
    return ratios.only_on(negate(void), ratios.greatest(each))


def _restricted(ratios: Ratios, outcome: Outcome, rows: Mask) -> Outcome:
    has_ratio = outcome.ratio is not None and rows is not False
    return replace(
        outcome,
        met=both(outcome.met, rows),
        unmet=both(outcome.unmet, rows),
        holes=within(outcome.holes, rows),
        lacking=within(outcome.lacking, rows),
        ratio=ratios.only_on(rows, outcome.ratio) if has_ratio else None,
    )


def _with_advice_apart(frame: AbstractFrame, check: Check, outcome: Outcome) -> Outcome:
    advised = frame.evaluate(check.only_warns).data
    if advised is False:
        return outcome
    advice = replace(_restricted(frame.ratios, outcome, advised), rule=replace(check, level="should"))
    return replace(_restricted(frame.ratios, outcome, negate(advised)), advised=advised, advice=advice)


def judge(frame: AbstractFrame, rule: Provision, *, ratios: bool = True) -> Outcome:
    choice = frame.choose(rule)
    # A caution asks for nothing: where it cannot be decided, it is silent.
    outcome = Outcome(rule, choice, holes={} if isinstance(rule, Caution) else choice.holes)
    if choice.left is True:
        return outcome
    for case, rows in choice.taken:
        value = _require(frame, case.body.tree, rows, outcome) if case.body else Value(False)
        outcome.met = either(outcome.met, both(rows, value.data))
        outcome.unmet = either(outcome.unmet, both(rows, value.false))
        outcome.holes = merge(outcome.holes, within(value.holes, rows))
    if outcome.is_note:
        outcome.met, outcome.unmet = outcome.unmet, False
    if ratios:
        outcome.ratio = _worst_ratio(frame.ratios, outcome)
    if isinstance(rule, Check) and rule.only_warns:
        return _with_advice_apart(frame, rule, outcome)
    return outcome
