"""Arithmetic as a formula that gives a word, and never an error, where its answer is unknown."""

import ast
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rulecheck.calculator.formulas import MISSING, UNDEFINED, Term, are_numbers, call, either_way, holds, some, unknowns
from rulecheck.language.values import TOLERANCE

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
# The functions that have no answer for some numbers.
_PARTIAL = ("sqrt", "asin", "round_up")


class Risk(NamedTuple):
    """A part of a formula that may have no answer, and the cells in it that may be unknown."""

    part: Term
    leaves: Sequence[Term]


def guarded(term: Term, leaves: Sequence[Term], risks: Sequence[Risk] = ()) -> Term:
    """`term` where all its leaves are numbers. Else undefined if any part is, and otherwise missing."""
    otherwise = UNDEFINED
    if any(MISSING in unknowns(leaf) for leaf in leaves):
        undefined = [holds(leaf, UNDEFINED) for leaf in leaves]
        for risk in risks:
            if set(risk.leaves) != set(leaves):
                undefined.append(either_way(are_numbers(risk.leaves), call("ISERROR", risk.part), False))
        otherwise = either_way(some(*undefined), UNDEFINED, MISSING)
    return either_way(are_numbers(leaves), call("IFERROR", term, UNDEFINED) if risks else term, otherwise)


def _round_up(number: Term, step: Term) -> Term:
    """INT rounds down, so the number is negated before and after."""
    size = call("ABS", step)
    steps = call("/", number, size)
    nudged_negative = call("-", call("*", TOLERANCE, call("ABS", steps)), steps)
    return call("-", 0, call("*", call("INT", nudged_negative), size))


def _function(name: str, arguments: list[Term]) -> Term:
    if name == "hypot":
        return call("SQRT", call("SUMSQ", *arguments))
    if name == "round_up":
        return _round_up(*arguments)
    return call(name.upper(), *arguments)


def _is_number(term: Term) -> bool:
    return isinstance(term, int | float)


class Arithmetic:
    """One formula. `atom` gives the cell of a part that is no arithmetic, such as a name or a look-up."""

    def __init__(self, atom: Callable[[ast.expr], Term]) -> None:
        self.atom = atom
        self.leaves: list[Term] = []
        self.risks: list[Risk] = []

    def formula(self, node: ast.expr) -> Term:
        bare = self._bare(node)
        return guarded(bare, self.leaves, self.risks)

    def _bare(self, node: ast.expr) -> Term:
        """With no guard. On the way it gathers the cells that may be unknown, and the parts that may be undefined."""
        match node:
            case ast.Name(id="pi"):
                return call("PI")
            case ast.UnaryOp():
                return self._signed(node)
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(func=ast.Name(id=name)) if name != "lookup":
                first_leaf = len(self.leaves)
                term = _function(name, [self._bare(argument) for argument in node.args])
                return self._risky(term, first_leaf) if name in _PARTIAL else term
        leaf = self.atom(node)
        if unknowns(leaf):
            self.leaves.append(leaf)
        return leaf

    def _risky(self, term: Term, first_leaf: int) -> Term:
        self.risks.append(Risk(term, self.leaves[first_leaf:]))
        return term

    def _signed(self, node: ast.UnaryOp) -> Term:
        operand = self._bare(node.operand)
        if isinstance(node.op, ast.UAdd):
            return operand
        return -operand if _is_number(operand) else call("-", 0, operand)

    def _operation(self, node: ast.BinOp) -> Term:
        first_leaf = len(self.leaves)
        sign = _SIGNS[type(node.op)]
        left = self._bare(node.left)
        right = self._bare(node.right)
        if sign == "*" and right == 1:
            return left
        term = call(sign, left, right)
        if sign == "/" and not (_is_number(right) and right != 0):
            return self._risky(term, first_leaf)
        if sign == "^" and not (_is_number(right) and right > 0 and right == int(right)):
            # A spreadsheet finds odd roots of negative numbers, and the engine does not.
            is_root_of_negative = call("AND", call("<", left, 0), call("<>", right, call("INT", right)))
            return self._risky(call("IF", is_root_of_negative, call("NA"), term), first_leaf)
        return term
