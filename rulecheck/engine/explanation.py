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
from rulecheck.rules.rule_kinds import Branch, NamedValue, Parameter, Rule, TableRule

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
    """Explains row 0 of its details. Each value is given once, where it is first needed."""

    def __init__(self, details: ResultBlock, digits: int = DIGITS) -> None:
        self.details, self.frame, self.rules, self.digits = details, details.frame, details.rules, digits
        self.shown: set[str] = set()

    def symbol(self, name: str) -> Math:
        written = self.rules.values[name].symbol
        return notation.symbol(written) if written else notation.word(name)

    def _in_formula(self, name: str) -> Math:
        """A parameter with no symbol stands as its value, as a coefficient does in a printed code."""
        rule = self.rules.values[name]
        return self.value(name, self.digits) if rule.kind == "parameter" and not rule.symbol else self.symbol(name)

    def value(self, name: str, digits: int) -> Math:
        if not at_row(self.frame.value(name).known, 0):
            return notation.word("?")
        measure = self.details.measure(name, 0)
        if isinstance(measure.value, bool | str):
            return notation.word(f'"{measure.value}"' if isinstance(measure.value, str) else str(measure.value).lower())
        rule, value, unit = self.rules.values[name], measure.value, measure.unit
        if isinstance(rule, Parameter) and rule.unit and system_of(rule.unit) == self.details.system:
            value, unit = rule.unit.from_base(self.frame.value(name).data), rule.unit.name
        # What was typed, or set by a rule, is shown whole.
        stated = rule.kind == "parameter" or (rule.kind == "input" and at_row(self.frame.given(name).data, 0))
        return notation.number(value, unit, max(digits, exact_digits(value)) if stated else digits)

    def _taken(self, node: ast.IfExp) -> ast.expr | None:
        test = self.frame.evaluator.value(node.test)
        return node.body if at_row(test.data, 0) else node.orelse if at_row(test.false, 0) else None

    def _fixed(self, node: Fixed) -> Math:
        unit = unit_for(node.unit, self.details.system)
        return notation.number(unit.from_base(node.value), unit.name, self.digits)

    def write(self, expression: Expression, digits: int) -> tuple[Math, Math]:
        """The formula in symbols, and with numbers."""
        symbols = Writer(self._in_formula, self._taken, self._fixed)
        numbers = Writer(lambda name: self.value(name, digits), self._taken, self._fixed)
        return symbols.write(expression.tree), numbers.write(expression.tree)

    def _needs(self, rule: Rule) -> list[str]:
        """The names in the formula that was used. If none was, those that left the choice open."""
        if rule.kind == "input" and at_row(self.frame.given(rule.name).data, 0):
            return []
        case = self.frame.choose(rule).case_at(0)
        reads = {} if case else self.details.tracer.direct(rule)
        pending = [case.body.tree] if case and case.body else []
        while pending:
            node = pending.pop()
            if isinstance(node, ast.Name) and node.id in self.rules.values:
                reads[node.id] = True
            elif isinstance(node, ast.IfExp) and (branch := self._taken(node)):
                pending.append(branch)
            elif not (isinstance(node, ast.Call) and ast.unparse(node.func) == "given"):
                pending += reversed([child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)])
        return [name for name, rows in reads.items() if at_row(rows, 0)]

    def step(self, name: str) -> Step:
        rule, symbol = self.rules.values[name], self.symbol(name)
        if isinstance(rule, TableRule):
            return Step(rule, rule.cases[0], "parameter", symbol, notation.word("table"))
        value = self.value(name, self.digits)
        if rule.kind == "input" and at_row(self.frame.given(name).data, 0):
            return Step(rule, None, "given", symbol, value)
        case = self.frame.choose(rule).case_at(0)
        holes = [key for key, rows in self.frame.value(name).holes.items() if at_row(rows, 0)]
        origin: Origin = "assumed" if rule.kind == "input" else "parameter" if rule.kind == "parameter" else "computed"
        if holes:
            origin = "undefined" if any(key.startswith(UNDEFINED) for key in holes) else "missing"
        if not case or not case.body or isinstance(case.body.tree, Fixed | ast.Constant):
            return Step(rule, case, origin, symbol, value)
        symbols, numbers = self.write(case.body, self.digits)
        if str(symbols) == str(value):
            return Step(rule, case, origin, symbol, value)
        return Step(rule, case, origin, symbol, value, symbols, None if numbers in (symbols, value) else numbers)

    def steps(self, names: Iterable[str]) -> tuple[Step, ...]:
        steps, pending = [], [(name, False) for name in reversed(list(names))]
        while pending:
            name, ready = pending.pop()
            if ready:
                steps.append(self.step(name))
            elif name not in self.shown:
                self.shown.add(name)
                pending += [(name, True), *((need, False) for need in reversed(self._needs(self.rules.values[name])))]
        return tuple(steps)

    def _sides(self, name: str, result: CheckResult, digits: int) -> Math | None:
        link = self.details.worst_link(name, 0)
        if link is None or result.demand is None or result.limit is None:
            return None
        sign = type(link.node.ops[link.position])
        sides = [notation.number(side, result.unit, digits) for side in (result.demand, result.limit)]
        left, right = reversed(sides) if sign in (ast.Gt, ast.GtE) else sides
        return notation.row(left, notation.sign_of((sign if at_row(link.holds, 0) else _BROKEN[sign])()), right)

    def working(self, name: str, result: CheckResult | None = None) -> Working:
        rule, result = self.rules.checks[name], result or self.details.check(name, 0)
        case = self.frame.choose(rule).case_at(0)
        steps = self.steps(self._needs(rule))
        if not case or not case.body:
            return Working(name, result, case, steps, None, None, None)
        digits = self.digits
        if result.status != "pass" and result.demand is not None and result.limit is not None:
            digits = max(digits, digits_apart(result.demand, result.limit))
        symbols, numbers = self.write(case.body, digits)
        sides = self._sides(name, result, digits)
        return Working(name, result, case, steps, symbols, None if numbers in (symbols, sides) else numbers, sides)
