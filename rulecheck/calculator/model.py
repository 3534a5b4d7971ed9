"""A whole calculator as rows of named cells: inputs, checks, questions, working and the verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from rulecheck.calculator import outcomes
from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.entries import InputCell, entry_for
from rulecheck.calculator.formulas import (
    MISSING,
    UNDEFINED,
    YES,
    Name,
    Term,
    chained,
    either_way,
    every,
    holds,
    is_known,
    opposite,
    some,
)
from rulecheck.calculator.outcomes import INAPPLICABLE
from rulecheck.calculator.questions import rivals_of, unread_facts
from rulecheck.calculator.reading import Reads
from rulecheck.calculator.scope import FormulaScope
from rulecheck.engine.comparisons import Comparisons
from rulecheck.language.units import System
from rulecheck.reports.wording.equations import in_symbols
from rulecheck.reports.wording.results import sentence, spoken
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX
from rulecheck.rules.rule_kinds import Branch, Provision, Rule
from rulecheck.rules.ruleset import RuleSet


@dataclass
class Row:
    rule: Any
    # Its cells, under the words that start their names.
    cells: dict[str, Name] = field(default_factory=dict)
    # Whether it can ever matter to this type.
    live: bool = True


class Calculator:
    def __init__(self, rules: RuleSet, choices: Mapping[str, str], system: System) -> None:
        self.rules, self.system, self.cells = rules, system, WorkingCells()
        self.entries = {
            name: entry_for(rule, rules.unit(name, system), self.cells, choices.get(name))
            for name, rule in rules.inputs.items()
        }
        scope = self.scope = FormulaScope(
            rules, self.cells, {name: it.typed for name, it in self.entries.items()}
        ).prepared()
        self.deciding = [rule for rule in rules.checks.values() if rule.decides]
        self.conflicts = {rule: self._applies(rule) for rule in rules.conflicts.values()}
        bad = [*(entry.bad for entry in self.entries.values()), *self.conflicts.values()]
        self.invalid = self.cells.any_of("overall.invalid", bad)
        self.checks = [self._check(rule) for rule in rules.checks.values()]
        self.undecided = self.cells.any_of("overall.undecided", self._undecided())
        self.rivals = rivals_of(scope)
        self.unread = unread_facts(scope, self.rivals, opposite(self.undecided))
        self.questions = [self._question(it.rule, RIVAL_PREFIX, it.status, it.rule.fix) for it in self.rivals]
        self.facts = [
            self._question(rules.inputs[name], UNREAD_PREFIX, either_way(unread, "gap", INAPPLICABLE), "")
            for name, unread in self.unread.items()
        ]
        wanted = Reads(scope, "wanted")
        for rule in self.deciding:
            wanted.rule(rule, holds(outcomes.met(scope, rule), MISSING))
        self._wanted = wanted.settled()
        self.inputs = {name: self._input(entry) for name, entry in self.entries.items()}
        self.working = [self._value(rule) for rule in rules.values.values() if rule.kind == "quantity"]
        self.top = self._verdict()

    def _row(self, rule: Rule, name: str, **terms: Term) -> Row:
        return Row(rule, {key: self.cells.define(f"{key}.{name}", term) for key, term in terms.items()})

    def _applies(self, rule: Rule) -> Term:
        with self.scope.owned_by(rule.name):
            return holds(self.scope.of(rule.when), YES)

    def _said(self, rule: Rule, words: Mapping[Branch, str], otherwise: str = "") -> Term:
        """The words of the case in use."""
        if len(set(words.values())) < 2:
            return self.cells.text(next(iter(words.values()), otherwise))
        with self.scope.owned_by(rule.name):
            found = self.scope.step(self.scope.by_cases(rule, lambda case: self.cells.text(words[case]), ""))
        return either_way(some(opposite(is_known(found)), holds(found, "")), self.cells.text(otherwise), found)

    def _check(self, rule: Provision) -> Row:
        status = outcomes.status(self.scope, rule)
        if status == INAPPLICABLE:
            return Row(rule, self._row(rule, rule.name, status=status, ratio="").cells, live=False)
        found = outcomes.figures(self.scope, rule, Comparisons(self.rules, self.system))
        bases = {case: self.rules.basis_of(rule, case) for case in rule.cases}
        cites = {it: f"{it.cite} ({basis})" if basis == "unverified" else str(it.cite) for it, basis in bases.items()}
        return self._row(
            rule,
            rule.name,
            status=either_way(self.invalid, "error", ("IFERROR", status, "error")),
            ratio=found.ratio and either_way(self.invalid, "", found.ratio),
            demand=found.value,
            sign=found.sign,
            limit=found.limit,
            measure=found.unit,
            cite=self._said(rule, cites, rule.cite),
        )

    def _undecided(self) -> Iterator[Term]:
        for rule in self.deciding:
            unknown = opposite(is_known(outcomes.met(self.scope, rule)))
            counts = opposite(outcomes.only_warns(self.scope, rule))
            yield outcomes.not_met(self.scope, rule) if rule.kind == "gap" else every(unknown, counts)

    def _question(self, rule: Rule, prefix: str, status: Term, advice: str) -> Row:
        row = self._row(rule, prefix + rule.name, status=either_way(self.invalid, INAPPLICABLE, status))
        asks = some(*(holds(row.cells["status"], word) for word in ("missing", "warn")))
        advice = self.cells.text(" ".join(spoken(advice, self.rules).split()))
        row.cells["advice"] = self.cells.define(f"advice.{prefix}{rule.name}", either_way(asks, advice, ""))
        row.live = status != INAPPLICABLE
        return row

    def _shown(self, name: str) -> Term:
        value, numeric = self.scope.value(name), self.rules.name_kinds[name].numeric
        shown = outcomes.in_unit(value, self.rules.unit(name, self.system)) if numeric else value
        return either_way(is_known(value), shown, "")

    def _input(self, entry: InputCell) -> Row:
        name, form, text = entry.rule.name, entry.rule.form, self.cells.text
        unit, value = self.rules.unit(name, self.system), self.scope.value(name)
        takes = f"a {'whole ' * (form.type == 'integer')}number, {form.valid.describe(unit)}".rstrip(", ")
        conflicts = [(applies, it.label) for it, applies in self.conflicts.items() if name in it.names]
        remarks = [
            (entry.bad, f"Type {takes}." if form.numeric else "Choose from the list."),
            *((every(applies, self.scope.given(name)), sentence(f"Conflict: {label}")) for applies, label in conflicts),
            (entry.unconfirmed, f"Usually {form.plausible.describe(unit)}: correct or confirm it."),
            (self.unread.get(name, False), "No check here reads it."),
            (every(self._wanted.get(name, False), holds(value, MISSING)), "Needed."),
        ]
        remark: Term = ""
        for applies, words in reversed(remarks):
            remark = either_way(applies, applies is not False and text(words), remark)
        row = self._row(entry.rule, name, value=self._shown(name), remark=remark)
        row.cells |= {"in": entry.cell, "unit": self.cells.constant(f"unit.{name}", unit.name)}
        row.cells |= {"confirmed": entry.confirmation} if entry.confirmation else {}
        return row

    def _value(self, rule: Rule) -> Row:
        formulas = {it: f"= {in_symbols(it.body, self.rules)}" for it in rule.cases if it.body}
        cites = {case: str(case.cite) for case in rule.cases}
        terms = {
            "value": self._shown(rule.name),
            "formula": self._said(rule, formulas),
            "cite": self._said(rule, cites),
        }
        row = self._row(rule, rule.name, **terms)
        row.live = self.scope.value(rule.name) not in (MISSING, UNDEFINED)
        return row

    def _verdict(self) -> dict[str, Name]:
        cells, mandatory = self.cells, [row for row in self.checks if row.rule.mandatory and row.live]
        failing = cells.any_of("overall.failing", (holds(row.cells["status"], "fail") for row in mandatory))
        binding = ((row, opposite(outcomes.only_warns(self.scope, row.rule))) for row in mandatory)
        applied = cells.any_of("overall.applied", (every(holds(it.cells["status"], "pass"), on) for it, on in binding))
        reasons = {
            "An input is needed, or a provision applies that is not encoded. ": self.undecided,
            "A stated figure is in question. ": cells.any_of("overall.rival", (it.holds_back for it in self.rivals)),
            "Something stated is not checked. ": cells.any_of("overall.unread", self.unread.values()),
            "An unusual number waits to be confirmed. ": cells.any_of(
                "overall.unconfirmed", (entry.unconfirmed for entry in self.entries.values())
            ),
            "No mandatory check is decided. ": some(self.rules.only_screens, opposite(some(applied, failing))),
        }
        valid = either_way(failing, "fail", either_way(some(*reasons.values()), "incomplete", "pass"))
        said = chained("&", [either_way(applies, cells.text(words), "") for words, applies in reasons.items()])
        unreadable = cells.text("An input cannot be read, or two conflict: see the remarks beside them.")
        strong = [
            cells.hold(
                f"binding.{it.rule.name}", either_way(outcomes.only_warns(self.scope, it.rule), "", it.cells["ratio"])
            )
            for it in mandatory
            if it.rule.category == "strength"
        ]
        strong = [cell for cell in strong if cell != ""]
        highest = (
            cells.hold("overall.highest", ("IF", ("=", ("COUNT", *strong), 0), "", ("MAX", *strong))) if strong else ""
        )
        return {
            "verdict": cells.define("verdict", ("IFERROR", either_way(self.invalid, "invalid", valid), "incomplete")),
            "utilisation": cells.define("overall.utilisation", highest),
            "reasons": cells.define("overall.reasons", either_way(self.invalid, unreadable, said)),
        }
