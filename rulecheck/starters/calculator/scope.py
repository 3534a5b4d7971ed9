"""A rule set's names as cells: as the design states them, or on a rival's reading."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from rulecheck.language.expressions import Expression
from rulecheck.rules.ruleset import Case, Rule, RuleSet
from rulecheck.starters.calculator.cells import Cells
from rulecheck.starters.calculator.expressions import Compiler, branch, guarded
from rulecheck.starters.calculator.formulas import (
    MISSING,
    NO,
    UNDEFINED,
    YES,
    Term,
    either_way,
    every,
    holds,
    is_constant,
    opposite,
    some,
)

# A spreadsheet limits how deeply its functions nest.
_CASES_IN_A_CELL = 8
# Each case of a rival, whether it is the one used, and its value unless the input is left out.
Reading = tuple[Rule, list[tuple[Case, Term, Term | None]]]


class Scope(Compiler):
    def __init__(self, rules: RuleSet, cells: Cells, typed: Mapping[str, Term], prefix: str = "calc") -> None:
        """`typed` has each input in the engine's units, or "" where it is blank."""
        super().__init__(rules, cells)
        self.typed, self.prefix = typed, prefix
        self.stated: Scope | None = None
        self.left_out: dict[str, Term] = {}
        self.replaced: dict[str, list[tuple[Term, Term]]] = {}
        self._values: dict[str, Term] = {}
        self._own: dict[str, Term] = {}

    def reread(self, readings: Sequence[Reading], prefix: str) -> "Scope":
        other = Scope(self.rules, self.cells, self.typed, prefix)
        other.stated = self
        for rule, taken in readings:
            for _, used, value in taken:
                for name in (*rule.listed.get("leaves_out", ()), *[rule.name] * (value is None)):
                    other.left_out[name] = some(other.left_out.get(name, False), used)
                for name in rule.listed.get("keeps", ()):
                    other.replaced.setdefault(name, []).append((used, self.value(name)))
                if value is not None:
                    other.replaced.setdefault(rule.replaced, []).append((used, value))
        return other.prepared()

    def prepared(self) -> "Scope":
        for name in self.rules.order if self.rules.deep else ():
            if not self.rules.values[name].table:
                self.value(name)
        return self

    @contextmanager
    def owned_by(self, name: str) -> Iterator[None]:
        earlier, self.owner = self.owner, name if self.stated is None else f"{self.prefix}.{name}"
        yield
        self.owner = earlier

    def of(self, expression: Expression | None) -> Term:
        return self.atom(expression.tree) if expression else YES

    def given(self, name: str) -> Term:
        return every(opposite(holds(self.typed[name], "")), opposite(self.left_out.get(name, False)))

    def by_cases(self, rule: Rule, body: Callable[[Case], Term], otherwise: Term) -> Term:
        def first(index: int, taken: Callable[[Case], Term]) -> Term:
            if index == len(rule.cases):
                return otherwise
            when, case = self.of(rule.cases[index].when), rule.cases[index]
            found = branch(when, lambda: taken(case), lambda: first(index + 1, taken))
            return self.step(found) if index and not index % _CASES_IN_A_CELL else found

        gate = self.of(rule.when)
        if gate == NO:
            return otherwise
        if gate == YES:
            return first(0, body)
        # An unknown gate does not matter where no case could apply anyway.
        unsure = first(0, lambda _: gate)
        if unsure != gate:
            unsure = self.step(unsure)
            unsure = either_way(every(holds(unsure, MISSING), holds(gate, UNDEFINED)), UNDEFINED, unsure)
        if is_constant(gate):
            return unsure
        return either_way(holds(gate, YES), first(0, body), either_way(holds(gate, NO), otherwise, unsure))

    def _formula(self, case: Case) -> Term:
        assert case.body is not None
        return self.term(case.body.tree)

    def _input(self, rule: Rule) -> Term:
        typed, given = self.typed[rule.name], self.given(rule.name)
        if given is True:
            return typed
        default = self.by_cases(rule, self._formula, MISSING)
        if described := rule.conditions.get("described"):
            # A part that is described is never assumed to be absent.
            self._values[rule.name] = default = self.step(default)
            absent = self.of(rule.conditions["absent"])
            default = either_way(every(holds(self.of(described), YES), holds(absent, YES)), MISSING, default)
            self.forget(rule.conditions["absent"].tree)
        if plus := rule.conditions.get("plus"):
            typed = guarded(("+", typed, more := self.of(plus)), [typed, more])
        return either_way(given, typed, default)

    def value(self, name: str) -> Term:
        if name not in self._values:
            rule = self.rules.values[name]
            with self.owned_by(name):
                term = self._input(rule) if rule.kind == "input" else self.by_cases(rule, self._formula, UNDEFINED)
            for used, other in self.replaced.get(name, ()):
                term = either_way(used, other, term)
            self._own[name] = term
            if self.stated and (value := self.stated.value(name)) is not None and self.stated._own[name] == term:
                self._values[name] = value
            else:
                self._values[name] = self.cells.name(f"{self.prefix}.{name}", term)
        return self._values[name]
