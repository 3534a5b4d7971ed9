"""A rule set's names as cells: as the design states them, or with a rival's figure."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from rulecheck.calculator.arithmetic import guarded
from rulecheck.calculator.cells import NESTED_AT_ONCE, WorkingCells
from rulecheck.calculator.expressions import Compiler, branch
from rulecheck.calculator.formulas import (
    BLANK,
    MISSING,
    NO,
    UNDEFINED,
    YES,
    Term,
    call,
    either_way,
    every,
    holds,
    is_constant,
    opposite,
)
from rulecheck.language.expressions import Expression
from rulecheck.rules.rule_kinds import Branch, Input, Rule
from rulecheck.rules.ruleset import RuleSet


class ValueCells(Compiler):
    """`typed` has each input in the engine's units, or BLANK."""

    prefix = "calc"

    def __init__(self, rules: RuleSet, cells: WorkingCells, typed: Mapping[str, Term]) -> None:
        super().__init__(rules, cells)
        self.typed = typed
        self.formulas: dict[str, Term] = {}
        self._values: dict[str, Term] = {}

    def owner_name(self, rule: str) -> str:
        return rule

    @contextmanager
    def owned_by(self, rule: str) -> Iterator[None]:
        earlier = self.owner
        self.owner = self.owner_name(rule)
        yield
        self.owner = earlier

    def given(self, name: str) -> Term:
        return opposite(holds(self.typed[name], BLANK))

    def _condition(self, expression: Expression | None) -> Term:
        return self.atom(expression.tree) if expression else YES

    def _first_case(self, rule: Rule, index: int, value_of: Callable[[Branch], Term], otherwise: Term) -> Term:
        """The value of the first case that applies, counting from `index`."""
        if index == len(rule.cases):
            return otherwise
        case = rule.cases[index]
        term = branch(
            self._condition(case.when),
            lambda: value_of(case),
            lambda: self._first_case(rule, index + 1, value_of, otherwise),
        )
        return self.step(term) if index and index % NESTED_AT_ONCE == 0 else term

    def _body(self, case: Branch) -> Term:
        assert case.body is not None
        return self.term(case.body.tree)

    def _by_cases(self, rule: Rule, otherwise: Term) -> Term:
        gate = self._condition(rule.when)
        if gate == NO:
            return otherwise
        if gate == YES:
            return self._first_case(rule, 0, self._body, otherwise)
        # An unknown gate does not matter where no case could apply anyway.
        unsure = self._first_case(rule, 0, lambda _: gate, otherwise)
        if unsure != gate:
            unsure = self.step(unsure)
            unsure = either_way(every(holds(unsure, MISSING), holds(gate, UNDEFINED)), UNDEFINED, unsure)
        if is_constant(gate):
            return unsure
        applying = self._first_case(rule, 0, self._body, otherwise)
        return either_way(holds(gate, YES), applying, either_way(holds(gate, NO), otherwise, unsure))

    def _default(self, rule: Input) -> Term:
        default = self._by_cases(rule, MISSING)
        if not rule.described or not rule.absent:
            return default
        # A part that is described is never assumed to be absent. `absent` reads the switch, and here sees its default.
        default = self._values[rule.name] = self.step(default)
        is_absent = holds(self._condition(rule.absent), YES)
        is_described = holds(self._condition(rule.described), YES)
        self.forget(rule.absent.tree)
        return either_way(every(is_described, is_absent), MISSING, default)

    def _input(self, rule: Input) -> Term:
        typed = self.typed[rule.name]
        given = self.given(rule.name)
        if given is True:
            return typed
        default = self._default(rule)
        if rule.plus:
            added = self.atom(rule.plus.tree)
            typed = guarded(call("+", typed, added), [typed, added])
        return either_way(given, typed, default)

    def _formula(self, name: str) -> Term:
        rule = self.rules.values[name]
        with self.owned_by(name):
            return self._input(rule) if isinstance(rule, Input) else self._by_cases(rule, UNDEFINED)

    def _cell(self, name: str) -> Term:
        self.formulas[name] = self._formula(name)
        return self.cells.name(f"{self.prefix}.{name}", self.formulas[name])

    def value(self, name: str) -> Term:
        if name not in self._values:
            self._values[name] = self._cell(name)
        return self._values[name]


class AlteredCells(ValueCells):
    """The same design with a few values changed. Whatever comes out the same is the first design's cell."""

    def __init__(
        self,
        stated: ValueCells,
        left_out: Mapping[str, Term],
        replaced: Mapping[str, list[tuple[Term, Term]]],
        prefix: str,
    ) -> None:
        """`left_out` says where each input is not given, and `replaced` where a value takes another, and which."""
        super().__init__(stated.rules, stated.cells, stated.typed)
        self.stated = stated
        self.left_out = left_out
        self.replaced = replaced
        self.prefix = prefix
        self.changed = left_out.keys() | replaced.keys()

    def owner_name(self, rule: str) -> str:
        return f"{self.prefix}.{rule}"

    def given(self, name: str) -> Term:
        return every(super().given(name), opposite(self.left_out.get(name, False)))

    def _cell(self, name: str) -> Term:
        as_stated = self.stated.value(name)
        if name not in self.changed and self.changed.isdisjoint(self.rules.beneath(self.rules.values[name])):
            return as_stated
        formula = self._formula(name)
        for where, other in self.replaced.get(name, ()):
            formula = either_way(where, other, formula)
        return as_stated if formula == self.stated.formulas[name] else self.cells.name(f"{self.prefix}.{name}", formula)
