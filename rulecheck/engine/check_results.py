"""One check's results over some rows, made a column at a time."""

import ast
import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from rulecheck.engine.comparisons import Comparisons
from rulecheck.engine.judging import STATUSES, Link, Outcome
from rulecheck.engine.measures import Measures
from rulecheck.engine.results import CheckResult, Requirement, Support
from rulecheck.engine.tracing import Reads
from rulecheck.language.values import UNDEFINED, Mask, as_list, at_row, both, negate
from rulecheck.rules.rule_kinds import Branch, Provision
from rulecheck.rules.ruleset import RuleSet


def _described(rules: RuleSet, rule: Provision, case: Branch | None, status: str) -> dict[str, Any]:
    stated = case or rule
    fields = {"status": status, "title": rule.label, "layer": stated.layer, "basis": rules.basis_of(rule, stated)}
    fields |= {"cite": stated.cite or ("" if case else rule.cases[0].cite), "case": case.name if case else ""}
    fields |= {"category": rule.category, "fix": "" if status in ("pass", "not_applicable") else stated.fix}
    return {key: str(text) for key, text in fields.items()} | {"level": None if rule.kind == "gap" else rule.level}


def inapplicable(rules: RuleSet, rule: Provision) -> CheckResult:
    """Most checks are of another type of bearing, and every such result is the same one."""
    if rule not in rules.memo:
        rules.memo[rule] = CheckResult(**_described(rules, rule, None, "not_applicable"))
    found: CheckResult = rules.memo[rule]
    return found


class _Sides:
    """One comparison, in the unit that it is shown in."""

    def __init__(self, link: Link, comparisons: Comparisons, count: int) -> None:
        unit, self.link, self.sign = comparisons.unit(link), link, link.node.ops[link.position]
        self.demand, self.limit = (
            as_list(side, count)
            if (unit.factor, unit.offset) == (1, 0)
            else list(map(unit.from_base, as_list(side, count)))
            for side in (link.demand, link.limit)
        )
        self.rows, self.provided = as_list(link.rows, count), comparisons.is_provided(link)
        self.fields = {"unit": unit.name, "minimum": comparisons.is_minimum(link)}
        self.chain: list[_Sides] = []

    def required(self, row: int) -> Requirement | None:
        demand, limit, strict = self.demand[row], self.limit[row], isinstance(self.sign, ast.Lt | ast.Gt)
        ends = [side for it in self.chain if it.rows[row] for side in (it.demand[row], it.limit[row])]
        if not all(map(math.isfinite, (demand, limit, *ends))) or isinstance(self.sign, ast.NotEq):
            return None
        if len(ends) == 4 and self.link.has_ratio and ends[1] == ends[2]:
            return Requirement(ends[1], ends[0], ends[3], strict)
        if isinstance(self.sign, ast.Eq):
            return Requirement(demand, limit, limit, strict)
        return Requirement(limit, demand, None, strict) if self.provided else Requirement(demand, None, limit, strict)


class CheckColumn:
    def __init__(
        self, outcome: Outcome, readings: Measures, comparisons: Comparisons, reads: Callable[[], Reads], count: int
    ) -> None:
        self.outcome, self.readings, self.comparisons, self.reads = outcome, readings, comparisons, reads
        self.rules, self.count = readings.frame.rules, count
        self._fields: dict[Any, dict[str, Any]] = {}
        self._plain: dict[Any, CheckResult] = {}
        self._ratios = as_list(np.nan if outcome.every_ratio is None else outcome.every_ratio, count)

    @cached_property
    def _kinds(self) -> list[tuple[Any, ...]]:
        """Rows that agree in their status, case, level and supports differ only in their figures."""
        cases: Any = -1
        for index, (_, rows) in enumerate(self.outcome.choice.taken):
            cases = index if rows is True else np.where(rows, index, cases)
        parts = (self.outcome.statuses(), cases, self.outcome.advised, *(rows for _, rows in self._supports))
        return list(zip(*(as_list(part, self.count) for part in parts), strict=True))

    @cached_property
    def _supports(self) -> list[tuple[Support, Mask]]:
        frame, taken, found = self.readings.frame, self.outcome.choice.taken, list[tuple[Support, Mask]]()
        height = {layer.id: index for index, layer in enumerate(self.rules.layers)}
        lowest = min((height.get(own.layer, -1) for own, _ in taken), default=0)
        for name, read in self.reads().items() if taken else ():
            rule = self.rules.values[name]
            if all(case.basis == "source" and height.get(case.layer, -1) <= lowest for case in rule.cases):
                continue
            read = both(read, negate(frame.given(name).data)) if rule.kind == "input" else read
            for case, rows in frame.choose(rule).taken if read is not False else ():
                for own, own_rows in taken:
                    notable = case.basis != "source" or height.get(case.layer, -1) > height.get(own.layer, -1)
                    if notable and (where := both(both(read, rows), own_rows)) is not False:
                        found.append((Support(name=name, layer=case.layer, basis=case.basis, cite=case.cite), where))
        return found

    @cached_property
    def _worst(self) -> list[_Sides | None]:
        """A broken comparison, else the one nearest to breaking; the first of equals."""
        every = [_Sides(link, self.comparisons, self.count) for link in self.outcome.links if link.rows is not False]
        if len(every) < 2:
            return [every[0] if every and every[0].rows[row] else None for row in range(self.count)]
        worst, state, nearness = np.full(self.count, -1), np.zeros(self.count), np.full(self.count, -np.inf)
        for index, sides in enumerate(every):
            chain, link = [other for other in every if other.link.node is sides.link.node], sides.link
            sides.chain = chain if len(chain) > 1 else []
            own = np.where(link.rows, np.where(link.holds, 1, 2), 0)
            with np.errstate(all="ignore"):
                near = np.where(link.limit > 0, np.divide(link.demand, link.limit), np.where(own == 2, np.inf, -np.inf))
            worse = (own > state) | ((own == state) & (own > 0) & (near > nearness))
            worst, state, nearness = (
                np.where(worse, *pair) for pair in ((index, worst), (own, state), (near, nearness))
            )
        return [every[index] if index >= 0 else None for index in worst.tolist()]

    def worst_link(self, row: int) -> Link | None:
        return sides.link if (sides := self._worst[row]) else None

    def result(self, row: int) -> CheckResult:
        kind = self._kinds[row]
        code, case = kind[:2]
        if not code:
            return inapplicable(self.rules, self.outcome.rule)
        outcome, status = self.outcome.at(row), STATUSES[code]
        if kind not in self._fields:
            taken = outcome.choice.taken[case][0] if case >= 0 else None
            rests_on = tuple(support for (support, _), on in zip(self._supports, kind[3:], strict=True) if on)
            self._fields[kind] = _described(self.rules, outcome.rule, taken, status) | {"rests_on": rests_on}
        own: dict[str, Any] = {}
        if status in ("missing", "error"):
            holes = [key for key, rows in outcome.holes.items() if at_row(rows, row)]
            undefined = "; ".join(key[1:] for key in holes if key.startswith(UNDEFINED))
            own = {"missing": sorted(holes)} if status == "missing" else {"error": undefined}
        elif sides := self._worst[row]:
            figures = {"demand": sides.demand[row], "limit": sides.limit[row], "ratio": self._ratios[row]}
            own = {key: it for key, it in figures.items() if math.isfinite(it)}
            own.update(sides.fields, required=sides.required(row))
        stated = outcome.rule.states if status != "pass" or outcome.is_note else None
        if stated and (values := self.readings.known(stated, row)):
            own["finding"] = f"Here: {self.readings.in_words(values)}."
        if not own and kind not in self._plain:
            self._plain[kind] = CheckResult(**self._fields[kind])
        return CheckResult(**self._fields[kind], **own) if own else self._plain[kind]
