"""Rival readings and unread facts, as cells."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulecheck.calculator.formulas import (
    NO,
    YES,
    Term,
    compared,
    either_way,
    every,
    holds,
    is_known,
    opposite,
    some,
)
from rulecheck.calculator.outcomes import INAPPLICABLE, not_met
from rulecheck.calculator.reading import Reads
from rulecheck.calculator.scope import FormulaScope
from rulecheck.engine.rivals import can_matter, shown_by
from rulecheck.rules.rule_kinds import Branch, Rival


@dataclass
class RivalCells:
    rule: Rival
    taken: list[tuple[Branch, Term, Term | None]]
    scope: FormulaScope
    differs: Term
    impossible: Term
    only_warns: Term
    flips: Term

    @property
    def holds_back(self) -> Term:
        return some(self.impossible, every(self.flips, opposite(self.only_warns)))

    @property
    def status(self) -> Term:
        harmless = either_way(self.flips, "warn", either_way(self.differs, "pass", INAPPLICABLE))
        return either_way(self.holds_back, "missing", harmless)


def _cases_taken(scope: FormulaScope, rule: Rival, remaining: Term) -> Iterator[tuple[Branch, Term, Term | None]]:
    for case in rule.cases:
        if (applies := every(remaining, holds(scope.of(case.when), YES))) is False:
            continue
        value = scope.of(case.body) if case.body else None
        without = scope.reread([(rule, [(case, True, None)])], f"without.{rule.name}")
        needed = [value] if case.body else map(without.value, shown_by(rule))
        if (used := scope.cells.hold(f"tried.{rule.name}", every(applies, *map(is_known, needed)))) is not False:
            yield case, used, value
            remaining = every(remaining, opposite(used))


def _differ(stated: FormulaScope, other: FormulaScope, name: str) -> Term:
    first, second = stated.value(name), other.value(name)
    if first == second:
        return False
    apart = compared("<>", ("ABS", second), ("ABS", first))
    apart = apart if stated.rules.name_kinds[name].numeric else ("<>", first, second)
    return either_way(every(is_known(first), is_known(second)), apart, False)


def _flips(stated: FormulaScope, other: FormulaScope) -> Term:
    pairs = ((not_met(other, rule), not_met(stated, rule)) for rule in stated.rules.checks.values() if rule.decides)
    flips = (every(now, opposite(before)) for now, before in pairs if now != before)
    return stated.cells.any_of(f"flips.{other.prefix}", flips)


def rivals_of(scope: FormulaScope) -> list[RivalCells]:
    rivals, cells = [], scope.cells
    for rule in scope.rules.rivals.values():
        with scope.owned_by(f"stated.{rule.name}"):
            applies = holds(scope.of(rule.when), YES)
            if applies is False or (rule.keeps and not can_matter(scope.rules, rule)):
                continue
            impossible, only_warns = (
                condition is not None and every(applies, holds(scope.of(condition), YES))
                for condition in (rule.impossible, rule.only_warns)
            )
            taken = list(_cases_taken(scope, rule, applies))
        other = scope.reread([(rule, taken)], f"rival.{rule.name}")
        differs = cells.any_of(f"differs.{rule.name}", (_differ(scope, other, name) for name in shown_by(rule)))
        rivals.append(
            RivalCells(rule, taken, other, differs, impossible, only_warns, every(differs, _flips(scope, other)))
        )
    _try_together(scope, rivals)
    return rivals


def _try_together(scope: FormulaScope, rivals: Sequence[RivalCells]) -> None:
    counted = [every(rival.differs, opposite(rival.only_warns)) for rival in rivals]
    earlier = itertools.accumulate(counted, lambda any_, one: scope.cells.hold("together.earlier", some(any_, one)))
    pairs = (every(one, before) for one, before in zip(counted[1:], earlier, strict=False))
    several = scope.cells.any_of("together.several", pairs)
    held = scope.cells.any_of("together.held", (rival.holds_back for rival in rivals))
    readings = [
        (rival.rule, [(case, every(used, counts), value) for case, used, value in rival.taken])
        for rival, counts in zip(rivals, counted, strict=True)
    ]
    flips = several is not False and every(several, opposite(held), _flips(scope, scope.reread(readings, "together")))
    for rival, counts in zip(rivals, counted, strict=True):
        rival.flips = some(rival.flips, every(flips, counts))


def _read_by_checks(scope: FormulaScope) -> Reads:
    reads = Reads(scope, "read")
    for rule in scope.rules.checks.values():
        if rule.level == "review":
            with scope.owned_by(rule.name):
                applies = holds(scope.step(scope.by_cases(rule, lambda _: YES, NO)), YES)
            for name in rule.states:
                reads.add(name, every(applies, is_known(scope.value(name))))
        elif rule.kind != "caution":
            reads.rule(rule, True)
    return reads


def unread_facts(scope: FormulaScope, rivals: Sequence[RivalCells], decided: Term) -> dict[str, Term]:
    rules, taken = scope.rules, {rival.rule: rival for rival in rivals}
    if not rules.accounts_for_facts:
        return {}
    accounts = [_read_by_checks(scope).settled()]
    for exemption in rules.exemptions.values():
        with scope.owned_by(exemption.name):
            accounts.append(dict.fromkeys(exemption.inputs, holds(scope.of(exemption.when), YES)))
    for rule in rules.rivals.values():
        own, afresh = (
            Reads(it, f"behind.{rule.name}") for it in (scope, taken[rule].scope if rule in taken else scope)
        )
        with scope.owned_by(f"stated.{rule.name}"):
            own.expression(rule.when, True)
            for case, used, _ in taken[rule].taken if rule in taken else ():
                own.expression(case.body, used)
                for name in () if case.body else shown_by(rule):
                    afresh.add(name, used)
        accounts += [{**reads.settled(), rule.name: False} for reads in (own, afresh)]
    found = {}
    for name, fact in rules.inputs.items():
        if fact.form.fact:
            typed, absent = scope.typed[name], fact.absent
            with scope.owned_by(name):
                something = opposite(holds(typed, 0 if fact.form.numeric else NO))
                something = something if fact.form.type != "choice" else not absent or holds(scope.of(absent), NO)
            read = scope.cells.any_of(f"accounted.{name}", (account.get(name, False) for account in accounts))
            found[name] = scope.cells.hold(
                f"unread.{name}", every(decided, scope.given(name), something, opposite(read))
            )
    return found
