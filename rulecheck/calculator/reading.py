"""Whether a value is read on the branches that are taken, as formulas. The engine's tracer does this for columns."""

import ast
from collections.abc import Mapping

from rulecheck.calculator.formulas import NO, YES, Term, every, holds, opposite, some
from rulecheck.calculator.scope import FormulaScope
from rulecheck.language.expressions import Expression
from rulecheck.rules.rule_kinds import Input, Rule


class Reads:
    def __init__(self, scope: FormulaScope, prefix: str) -> None:
        self.scope, self.prefix = scope, prefix
        self._readers: dict[str, list[Term]] = {}

    def add(self, name: str, where: Term) -> None:
        self._readers.setdefault(name, []).append(self.scope.cells.hold(f"reach.{name}", where))

    def _visit(self, node: ast.AST, where: Term) -> None:
        scope = self.scope
        if where is False or (isinstance(node, ast.Call) and ast.unparse(node.func) == "given"):
            return
        if isinstance(node, ast.Name) and node.id in scope.rules.values:
            self.add(node.id, where)
        elif isinstance(node, ast.IfExp):
            self._visit(node.test, where)
            for word, part in ((YES, node.body), (NO, node.orelse)):
                self._visit(part, every(where, holds(scope.atom(node.test), word)))
        elif isinstance(node, ast.BoolOp):
            decides = [holds(scope.atom(it), NO if isinstance(node.op, ast.And) else YES) for it in node.values]
            for index, operand in enumerate(node.values):
                counts = some(decides[index], opposite(some(*decides[index + 1 :])))
                self._visit(operand, every(where, opposite(some(*decides[:index])), counts))
        else:
            for child in ast.iter_child_nodes(node):
                self._visit(child, where)

    def expression(self, expression: Expression | None, where: Term) -> None:
        if expression:
            self._visit(expression.tree, where)

    def rule(self, rule: Rule, where: Term) -> None:
        scope = self.scope
        with scope.owned_by(rule.name):
            if isinstance(rule, Input):
                self.expression(rule.plus, every(where, scope.given(rule.name)))
                where = every(where, opposite(scope.given(rule.name)))
            self.expression(rule.when, where)
            where = every(where, opposite(holds(scope.of(rule.when), NO)))
            for case in rule.cases:
                if where is not False:
                    self.expression(case.when, where)
                    self.expression(case.body, every(where, holds(scope.of(case.when), YES)))
                    where = every(where, holds(scope.of(case.when), NO))

    def settled(self) -> Mapping[str, Term]:
        """With all that lies beneath what was added."""
        found = {}
        for name in reversed(self.scope.rules.order):
            if name in self._readers:
                found[name] = self.scope.cells.any_of(f"{self.prefix}.{name}", self._readers[name])
                self.rule(self.scope.rules.values[name], found[name])
        return found
