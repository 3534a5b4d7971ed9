"""The one evaluator: simpleeval's walk, with its tables replaced by ones that work on columns."""

import ast
from collections.abc import Iterable, Iterator
from typing import Protocol

import numpy as np
from simpleeval import SimpleEval

from rulecheck.language.expressions import Fixed
from rulecheck.language.functions import ARITHMETIC, COMPARISONS, CONSTANTS, FUNCTIONS, UNIT_NAMES
from rulecheck.language.kinds import Kind
from rulecheck.language.tables import LookupTable
from rulecheck.language.units import parse_unit
from rulecheck.language.values import (
    UNDEFINED,
    Holes,
    Mask,
    Value,
    both,
    calculate,
    combine,
    covered,
    either,
    merge,
    negate,
    truth,
    within,
)


class Scope(Protocol):
    """What the names in an expression stand for."""

    words: dict[str, int]
    kinds: dict[ast.AST, Kind]

    def value(self, name: str) -> Value: ...
    def given(self, name: str) -> Value: ...
    def table(self, name: str) -> LookupTable: ...


def opposite(value: Value) -> Value:
    return Value(value.false, value.holes)


def all_of(operands: Iterable[Value]) -> Value:
    """Three-valued `and`: false beats unknown. An error counts only where evaluation surely reached it."""
    true: Mask = True
    false: Mask = False
    missing: Holes = {}
    errors: Holes = {}
    for operand in operands:
        if operand.holes:
            own = {key: mask for key, mask in operand.holes.items() if key.startswith(UNDEFINED)}
            errors = merge(errors, within(own, true))
            missing = merge(missing, {key: mask for key, mask in operand.holes.items() if key not in own})
        true, false = both(true, operand.data), either(false, operand.false)
        if false is True:
            break
    return Value(true, merge(errors, within(missing, negate(either(false, covered(errors))))))


def any_of(operands: Iterable[Value]) -> Value:
    return opposite(all_of(map(opposite, operands)))


def compare(operator: ast.cmpop, left: Value, right: Value, kind: Kind) -> Value:
    holes = merge(left.holes, right.holes)
    if not kind.numeric:
        same = np.equal(left.data, right.data)
        return truth(same if isinstance(operator, ast.Eq) else ~same, holes)
    with np.errstate(all="ignore"):
        return truth(COMPARISONS[type(operator)](left.data, right.data), holes)


class Evaluator(SimpleEval):  # type: ignore[misc]
    """Evaluates vetted trees. A branch that no row takes is skipped; one that some take spoils no others."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(operators=ARITHMETIC, functions={}, names={}, allowed_attrs={})
        self.scope = scope
        self.nodes = {
            Fixed: lambda node: Value(np.float64(node.value)),
            ast.Constant: lambda node: self._literal(node.value),
            ast.Name: self._name,
            ast.UnaryOp: self._unary,
            ast.BinOp: self._binary,
            ast.BoolOp: self._logic,
            ast.Compare: self._compare,
            ast.IfExp: self._choice,
            ast.Call: self._call,
        }

    def value(self, node: ast.expr) -> Value:
        value: Value = self.nodes[type(node)](node)
        return value

    def _literal(self, value: str | bool | float) -> Value:
        if isinstance(value, str):
            return Value(self.scope.words[value])
        return Value(value if isinstance(value, bool) else np.float64(value))

    def _name(self, node: ast.Name) -> Value:
        if node.id in CONSTANTS:
            return self._literal(CONSTANTS[node.id])
        if node.id in UNIT_NAMES:
            return self._literal(parse_unit(node.id).factor)
        return self.scope.value(node.id)

    def _unary(self, node: ast.UnaryOp) -> Value:
        operand = self.value(node.operand)
        if isinstance(node.op, ast.Not):
            return opposite(operand)
        return Value(-operand.data, operand.holes) if isinstance(node.op, ast.USub) else operand

    def _binary(self, node: ast.BinOp) -> Value:
        operator = self.operators[type(node.op)]
        return calculate(operator.apply, operator.undefined, self.value(node.left), self.value(node.right))

    def _logic(self, node: ast.BoolOp) -> Value:
        operands = map(self.value, node.values)
        return all_of(operands) if isinstance(node.op, ast.And) else any_of(operands)

    def links(self, node: ast.Compare) -> Iterator[tuple[Value, Value, Value]]:
        """Each step of a chain: its two sides, and whether it holds."""
        left, kind = self.value(node.left), self.scope.kinds[node.left]
        for operator, comparator in zip(node.ops, node.comparators, strict=True):
            right = self.value(comparator)
            yield left, right, compare(operator, left, right, kind)
            left = right

    def _compare(self, node: ast.Compare) -> Value:
        options = node.comparators[0]
        if not isinstance(options, ast.Tuple | ast.List):
            return all_of(holds for _, _, holds in self.links(node))
        left, kind = self.value(node.left), self.scope.kinds[node.left]
        found = any_of(compare(ast.Eq(), left, self.value(option), kind) for option in options.elts)
        return found if isinstance(node.ops[0], ast.In) else opposite(found)

    def _choice(self, node: ast.IfExp) -> Value:
        test = self.value(node.test)
        branches = [(test.data, node.body), (test.false, node.orelse)]
        taken = [(rows, self.value(branch)) for rows, branch in branches if rows is not False]
        return combine(taken, test.holes, boolean=self.scope.kinds[node].sort == "boolean")

    def _call(self, node: ast.Call) -> Value:
        name = getattr(node.func, "id", "")
        first = getattr(node.args[0], "id", "")
        if name == "given":
            return self.scope.given(first)
        if name == "lookup":
            return self.scope.table(first).look_up([self.value(key) for key in node.args[1:]], self.scope.words)
        function = FUNCTIONS[name]
        return calculate(function.apply, function.undefined, *map(self.value, node.args))
