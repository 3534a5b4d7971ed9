"""Parts that an edition takes from a later one, for want of its own text, until a layer above includes them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from rulecheck.rules.file_format import Basis, Model, Part, entries_of
from rulecheck.rules.layers import Layer
from rulecheck.rules.rule_kinds import Branch, Caution, Provision, Rule
from rulecheck.rules.ruleset import RuleSet


class _Borrowed(NamedTuple):
    kind: str
    name: str
    # The cases that the part amends, or None where it defines the whole rule.
    cases: frozenset[str] | None

    def has(self, case: Branch) -> bool:
        return self.cases is None or case.name in self.cases


def _amended_cases(model: Model) -> frozenset[str]:
    return frozenset(getattr(getattr(model, "default", None) or model, "cases", {}))


def _rules_of(part: Part) -> Iterator[_Borrowed]:
    for entry in entries_of(part):
        yield _Borrowed(entry.kind, entry.name, None)
    for entry in entries_of(part.amend):
        yield _Borrowed(entry.kind, entry.name, _amended_cases(entry.model))


def borrowed_checks(layer: Layer) -> set[str]:
    """The checks that a layer's borrowed parts define or add cases to."""
    parts = [part for name, part in layer.bundled_parts.items() if name in layer.header.borrow]
    return {borrowed.name for part in parts for borrowed in _rules_of(part) if borrowed.kind == "check"}


def _is_our_own(rule: Rule) -> bool:
    """A check of the file against itself is as sure in one edition as in another."""
    return isinstance(rule, Caution) or (isinstance(rule, Provision) and rule.category == "consistency")


@dataclass(frozen=True)
class Loan:
    """One borrowed part, with the basis that each of its cases was written with."""

    borrower: str
    borrowed: tuple[_Borrowed, ...]
    # By the kind and name of the rule, and the name of the case. A rule's own basis is under None.
    written: dict[tuple[str, str, str | None], Basis]

    @classmethod
    def of(cls, rules: RuleSet, borrower: str, part: Part) -> "Loan":
        """Note the bases of a part that has just been laid. Take every loan before marking any."""
        loan = cls(borrower, tuple(_rules_of(part)), {})
        for borrowed, rule in loan._rules_in(rules):
            if _is_our_own(rule):
                continue
            # What cites nothing is a definition, and no provision.
            cited = [case for case in rule.cases if case.cite and borrowed.has(case)]
            loan.written.update({(borrowed.kind, borrowed.name, case.name): case.basis for case in cited})
            if cited and borrowed.cases is None:
                loan.written[borrowed.kind, borrowed.name, None] = rule.basis
        return loan

    def _rules_in(self, rules: RuleSet) -> Iterator[tuple[_Borrowed, Rule]]:
        """A later layer may have removed some."""
        for borrowed in self.borrowed:
            if rule := rules.namespace(borrowed.kind).get(borrowed.name):
                yield borrowed, rule

    def mark_unverified(self, rules: RuleSet) -> None:
        self._restate(rules, self.borrower, dict.fromkeys(self.written, "unverified"))

    def confirm(self, rules: RuleSet, layer: str) -> None:
        """The part becomes this layer's, as it was written. What another layer has changed since stays so."""
        self._restate(rules, layer, self.written)

    def _restate(self, rules: RuleSet, layer: str, bases: dict[tuple[str, str, str | None], Basis]) -> None:
        for borrowed, rule in self._rules_in(rules):
            kind, name, _ = borrowed
            cases = tuple(
                replace(
                    case,
                    layer=layer,
                    author=case.author and layer,
                    basis=bases.get((kind, name, case.name), case.basis),
                )
                if borrowed.has(case) and case.layer == self.borrower
                else case
                for case in rule.cases
            )
            restated = replace(rule, cases=cases)
            if rule.layer == self.borrower:
                restated = replace(restated, layer=layer, basis=bases.get((kind, name, None), rule.basis))
            rules.namespace(kind)[name] = restated
