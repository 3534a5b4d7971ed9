"""The working behind one design's result, from the same trees that were evaluated."""

import ast
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import CheckResult
from rulecheck.language import notation
from rulecheck.language.expressions import Expression, Fixed
from rulecheck.language.figures import DIGITS, digits_apart, exact_digits
from rulecheck.language.notation import Math, Writer
from rulecheck.language.units import system_of, unit_for
from rulecheck.language.values import UNDEFINED, at_row
from rulecheck.rules.rule_kinds import Branch, Input, NamedValue, Parameter, Rule, TableRule

Origin = Literal["given", "assumed", "parameter", "computed", "missing", "undefined"]


@dataclass(frozen=True)
class Step:
    """One value that a check needs. A constant has no formula, and so no `symbols`."""

    rule: NamedValue
    case: Branch | None
    origin: Origin
    symbol: Math
    value: Math
    symbols: Math | None = None
    numbers: Math | None = None


@dataclass(frozen=True)
class Working:
    name: str
    result: CheckResult
    case: Branch | None
    # The values first needed here, each after those that it needs.
    steps: tuple[Step, ...]
    symbols: Math | None
    numbers: Math | None
    # The two sides of the worst comparison, with the sign that really holds between them.
    sides: Math | None


_BROKEN = {ast.LtE: ast.Gt, ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}


class Explainer:
    """Explains row 0 of its block. Each value is given once, where it is first needed."""

    def __init__(self, block: ResultBlock, digits: int = DIGITS) -> None:
        self.block = block
        self.frame = block.frame
        self.rules = block.rules
        self.digits = digits
        self.shown: set[str] = set()

    def symbol(self, name: str) -> Math:
        written = self.rules.values[name].symbol
        return notation.symbol(written) if written else notation.word(name)

    def _in_formula(self, name: str) -> Math:
        """A parameter with no symbol stands as its value, as a coefficient does in a printed code."""
        rule = self.rules.values[name]
        if isinstance(rule, Parameter) and not rule.symbol:
            return self.value(name, self.digits)
        return self.symbol(name)

    def _is_given(self, rule: Rule) -> bool:
        return isinstance(rule, Input) and bool(at_row(self.frame.given(rule.name).data, 0))

    def value(self, name: str, digits: int) -> Math:
        if not at_row(self.frame.value(name).known, 0):
            return notation.word("?")
        measure = self.block.measure(name, 0)
        if isinstance(measure.value, bool):
            return notation.word(str(measure.value).lower())
        if isinstance(measure.value, str):
            return notation.word(f'"{measure.value}"')
        rule = self.rules.values[name]
        value, unit = measure.value, measure.unit
        if isinstance(rule, Parameter) and rule.unit and system_of(rule.unit) == self.block.system:
            value = rule.unit.from_base(self.frame.value(name).data)
            unit = rule.unit.name
        # What was typed, or set by a rule, is shown whole.
        if isinstance(rule, Parameter) or self._is_given(rule):
            digits = max(digits, exact_digits(value))
        return notation.number(value, unit, digits)

    def _taken(self, node: ast.IfExp) -> ast.expr | None:
        """The branch that was taken, if the test is known."""
        test = self.frame.value_of(node.test)
        if at_row(test.data, 0):
            return node.body
        return node.orelse if at_row(test.false, 0) else None

    def _fixed(self, node: Fixed) -> Math:
        unit = unit_for(node.unit, self.block.system)
        return notation.number(unit.from_base(node.value), unit.name, self.digits)

    def write(self, expression: Expression, digits: int) -> tuple[Math, Math]:
        """The formula in symbols, and with numbers."""
        symbols = Writer(self._in_formula, self._taken, self._fixed)
        numbers = Writer(lambda name: self.value(name, digits), self._taken, self._fixed)
        return symbols.write(expression.tree), numbers.write(expression.tree)

    def _needs(self, rule: Rule) -> list[str]:
        """The names in the formula that was used. If none was, those that left the choice open."""
        if self._is_given(rule):
            return []
        case = self.frame.case_at(rule, 0)
        if case is None:
            return [name for name, rows in self.block.tracer.direct(rule).items() if at_row(rows, 0)]
        names = []
        pending = [case.body.tree] if case.body else []
        while pending:
            node = pending.pop()
            if isinstance(node, ast.Name) and node.id in self.rules.values:
                names.append(node.id)
            elif isinstance(node, ast.IfExp) and (branch := self._taken(node)):
                pending.append(branch)
            elif not (isinstance(node, ast.Call) and ast.unparse(node.func) == "given"):
                pending += reversed([child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)])
        return list(dict.fromkeys(names))

    def _origin(self, rule: NamedValue) -> Origin:
        """Of a value that was not given."""
        holes = [hole for hole, rows in self.frame.value(rule.name).holes.items() if at_row(rows, 0)]
        if holes:
            return "undefined" if any(hole.startswith(UNDEFINED) for hole in holes) else "missing"
        if isinstance(rule, Input):
            return "assumed"
        return "parameter" if isinstance(rule, Parameter) else "computed"

    def step(self, name: str) -> Step:
        rule = self.rules.values[name]
        symbol = self.symbol(name)
        if isinstance(rule, TableRule):
            return Step(rule, rule.cases[0], "parameter", symbol, notation.word("table"))
        value = self.value(name, self.digits)
        if self._is_given(rule):
            return Step(rule, None, "given", symbol, value)
        case = self.frame.case_at(rule, 0)
        origin = self._origin(rule)
        if not case or not case.body or isinstance(case.body.tree, Fixed | ast.Constant):
            return Step(rule, case, origin, symbol, value)
        symbols, numbers = self.write(case.body, self.digits)
        if str(symbols) == str(value):
            return Step(rule, case, origin, symbol, value)
        return Step(rule, case, origin, symbol, value, symbols, None if numbers in (symbols, value) else numbers)

    def steps(self, names: Iterable[str]) -> tuple[Step, ...]:
        """The values not yet shown, each after those that it needs. It does not recurse, since rules may be deep."""
        steps = []
        pending = [(name, False) for name in reversed(list(names))]
        while pending:
            name, needs_are_shown = pending.pop()
            if needs_are_shown:
                steps.append(self.step(name))
            elif name not in self.shown:
                self.shown.add(name)
                pending.append((name, True))
                pending += [(need, False) for need in reversed(self._needs(self.rules.values[name]))]
        return tuple(steps)

    def _sides(self, name: str, result: CheckResult, digits: int) -> Math | None:
        link = self.block.worst_link(name, 0)
        if link is None or result.demand is None or result.limit is None:
            return None
        sign = type(link.sign)
        sides = [notation.number(side, result.unit, digits) for side in (result.demand, result.limit)]
        left, right = reversed(sides) if sign in (ast.Gt, ast.GtE) else sides
        true_sign = sign if at_row(link.holds, 0) else _BROKEN[sign]
        return notation.row(left, notation.sign_of(true_sign()), right)

    def working(self, name: str, result: CheckResult | None = None) -> Working:
        rule = self.rules.checks[name]
        result = result or self.block.check(name, 0)
        case = self.frame.case_at(rule, 0)
        steps = self.steps(self._needs(rule))
        if not case or not case.body:
            return Working(name, result, case, steps, None, None, None)
        digits = self.digits
        if result.status != "pass" and result.demand is not None and result.limit is not None:
            digits = max(digits, digits_apart(result.demand, result.limit))
        symbols, numbers = self.write(case.body, digits)
        sides = self._sides(name, result, digits)
        return Working(name, result, case, steps, symbols, None if numbers in (symbols, sides) else numbers, sides)
