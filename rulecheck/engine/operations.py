"""Single operations on columns, from which bounds are built."""

import ast
from collections.abc import Sequence
from functools import reduce

import numpy as np

from rulecheck.deciding.frames import Operations
from rulecheck.language.evaluator import operate
from rulecheck.language.values import UNDEFINED, Holes, Mask, Value, anywhere, combine, negate, only_on, truth, within


def _unknown_outside(masks: Sequence[Mask]) -> Holes:
    return within({UNDEFINED: True}, negate(anywhere(masks)))


class _ArrayOperations(Operations):
    def apply(self, node: ast.expr, operands: Sequence[Value]) -> Value:
        assert isinstance(node, ast.Call | ast.BinOp | ast.UnaryOp)
        return operate(node.func if isinstance(node, ast.Call) else node.op, operands)

    def compare(self, sign: ast.cmpop, left: Value, right: Value) -> Value:
        return operate(sign, [left, right])

    def extreme_of_known(self, values: Sequence[Value], *, greatest: bool) -> Value:
        known = [only_on(value.known, value.data) for value in values if value.known is not False]
        extreme = reduce(np.fmax if greatest else np.fmin, known) if known else np.float64("nan")
        return Value(extreme, _unknown_outside([value.known for value in values]))

    def choose(self, branches: Sequence[tuple[Mask, Value]]) -> Value:
        return combine(list(branches), _unknown_outside([rows for rows, _ in branches]), boolean=False)

    def is_not_negative(self, value: Value) -> Mask:
        rows: Mask = truth(value.data >= 0, value.holes).data
        return rows


ARRAY_OPERATIONS = _ArrayOperations()
