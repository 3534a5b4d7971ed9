"""A rule set's names as cells: as the design states them, or on a rival's reading."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.expressions import Compiler, branch, guarded
from rulecheck.calculator.formulas import (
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
from rulecheck.language.expressions import Expression
from rulecheck.rules.rule_kinds import Branch, Input, Rival, Rule
from rulecheck.rules.ruleset import RuleSet

# A spreadsheet limits how deeply its functions nest.
_CASES_IN_A_CELL = 8
# Each case of a rival, whether it is the one used, and its value unless the input is left out.
Reading = tuple[Rival, list[tuple[Branch, Term, Term | None]]]


class FormulaScope(Compiler):
    def __init__(self, rules: RuleSet, cells: WorkingCells, typed: Mapping[str, Term], prefix: str = "calc") -> None:
        """`typed` has each input in the engine's units, or "" where it is blank."""
        super().__init__(rules, cells)
        self.typed, self.prefix = typed, prefix
        self.stated: FormulaScope | None = None
        self.left_out: dict[str, Term] = {}
        self.replaced: dict[str, list[tuple[Term, Term]]] = {}
        self._values: dict[str, Term] = {}
        self._own: dict[str, Term] = {}

    def reread(self, readings: Sequence[Reading], prefix: str) -> "FormulaScope":
        other = FormulaScope(self.rules, self.cells, self.typed, prefix)
        other.stated = self
        for rule, taken in readings:
            for _, used, value in taken:
                for name in (*rule.leaves_out, *[rule.name] * (value is None)):
                    other.left_out[name] = some(other.left_out.get(name, False), used)
                for name in rule.keeps:
                    other.replaced.setdefault(name, []).append((used, self.value(name)))
                if value is not None:
                    other.replaced.setdefault(rule.replaced, []).append((used, value))
        return other.prepared()

    def prepared(self) -> "FormulaScope":
        for name in self.rules.order if self.rules.deep else ():
            if name not in self.rules.tables:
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

    def by_cases(self, rule: Rule, body: Callable[[Branch], Term], otherwise: Term) -> Term:
        def first(index: int, taken: Callable[[Branch], Term]) -> Term:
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

    def _formula(self, case: Branch) -> Term:
        assert case.body is not None
        return self.term(case.body.tree)

    def _input(self, rule: Input) -> Term:
        typed, given = self.typed[rule.name], self.given(rule.name)
        if given is True:
            return typed
        default = self.by_cases(rule, self._formula, MISSING)
        if (described := rule.described) and rule.absent:
            # A part that is described is never assumed to be absent.
            self._values[rule.name] = default = self.step(default)
            absent = self.of(rule.absent)
            default = either_way(every(holds(self.of(described), YES), holds(absent, YES)), MISSING, default)
            self.forget(rule.absent.tree)
        if plus := rule.plus:
            typed = guarded(("+", typed, more := self.of(plus)), [typed, more])
        return either_way(given, typed, default)

    def value(self, name: str) -> Term:
        if name not in self._values:
            rule = self.rules.values[name]
            with self.owned_by(name):
                term = self._input(rule) if isinstance(rule, Input) else self.by_cases(rule, self._formula, UNDEFINED)
            for used, other in self.replaced.get(name, ()):
                term = either_way(used, other, term)
            self._own[name] = term
            if self.stated and (value := self.stated.value(name)) is not None and self.stated._own[name] == term:
                self._values[name] = value
            else:
                self._values[name] = self.cells.name(f"{self.prefix}.{name}", term)
        return self._values[name]
