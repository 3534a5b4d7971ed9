"""An expression's tree as a formula, with the evaluator's treatment of what is unknown."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence

from rulecheck.calculator.arithmetic import Arithmetic, guarded
from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formulas import (
    MISSING,
    NO,
    UNDEFINED,
    YES,
    Call,
    Term,
    are_numbers,
    call,
    compared,
    either_way,
    every,
    holds,
    is_constant,
    is_known,
    opposite,
    some,
    unknowns,
)
from rulecheck.calculator.tables import look_up
from rulecheck.language.expressions import Fixed
from rulecheck.language.functions import UNIT_NAMES
from rulecheck.language.units import parse_unit
from rulecheck.rules.ruleset import RuleSet

SIGNS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "=", ast.NotEq: "<>"}
_WORDS = {"true": YES, "false": NO}


def branch(test: Term, then: Callable[[], Term], otherwise: Callable[[], Term]) -> Term:
    """An unknown test makes the whole unknown. A branch that can never be taken is never compiled."""
    if test == YES:
        return then()
    if test == NO:
        return otherwise()
    if is_constant(test):
        return test
    first = then()
    second = otherwise()
    if unknowns(test):
        second = either_way(holds(test, NO), second, test)
    return either_way(holds(test, YES), first, second)


def _denied(test: Term) -> Term:
    return branch(test, lambda: NO, lambda: YES)


def _when_known(terms: Sequence[Term], then: Callable[[], Term]) -> Term:
    unknown = either_way(some(*(holds(term, UNDEFINED) for term in terms)), UNDEFINED, MISSING)
    known = every(*map(is_known, terms))
    return unknown if known is False else either_way(known, then(), unknown)


def _logic(operands: Iterable[Term], deciding: str) -> Term:
    """`and` is decided by NO, and `or` by YES.

    An operand that decides beats one that is missing, but not an undefined one that was surely reached.
    """
    neutral = YES if deciding == NO else NO
    kept = []
    for operand in operands:
        if operand != neutral:
            kept.append(operand)
        if operand == deciding:
            break
    if len(kept) < 2:
        return kept[0] if kept else neutral
    passed = [holds(term, neutral) for term in kept]
    undefined = some(*(every(holds(term, UNDEFINED), *passed[:index]) for index, term in enumerate(kept)))
    decided = some(*(holds(term, deciding) for term in kept))
    undecided = either_way(every(*passed), neutral, MISSING) if any(map(unknowns, kept)) else neutral
    return either_way(undefined, UNDEFINED, either_way(decided, deciding, undecided))


class Compiler(ABC):
    """A condition's cell holds yes, no, or why it is unknown."""

    def __init__(self, rules: RuleSet, cells: WorkingCells) -> None:
        self.rules = rules
        self.cells = cells
        # Helper cells are named for the rule that first needs them.
        self.owner = ""
        self._terms: dict[ast.AST, Term] = {}

    @abstractmethod
    def value(self, name: str) -> Term: ...

    @abstractmethod
    def given(self, name: str) -> Term:
        """TRUE or FALSE."""

    def step(self, term: Term) -> Term:
        """The term in a helper cell."""
        return self.cells.hold(f"step.{self.owner}", term)

    def atom(self, node: ast.expr) -> Term:
        """As `term`, but a constant or a cell, and so cheap to repeat."""
        return self.step(self.term(node))

    def term(self, node: ast.expr) -> Term:
        if node not in self._terms:
            self._terms[node] = self._compile(node)
        return self._terms[node]

    def forget(self, tree: ast.expr) -> None:
        """Compile it afresh next time, since a value in it has changed."""
        for node in ast.walk(tree):
            self._terms.pop(node, None)

    def _compile(self, node: ast.expr) -> Term:
        match node:
            case Fixed() | ast.Constant() | ast.Name():
                return self._leaf(node)
            case ast.UnaryOp(op=ast.Not()):
                return _denied(self.atom(node.operand))
            case ast.BoolOp():
                return _logic(map(self.atom, node.values), NO if isinstance(node.op, ast.And) else YES)
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp():
                return branch(self.atom(node.test), lambda: self.atom(node.body), lambda: self.atom(node.orelse))
            case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)]):
                return either_way(self.given(name), YES, NO)
            case ast.Call(func=ast.Name(id="lookup"), args=[ast.Name(id=name), *key_nodes]):
                keys = [self.atom(key) for key in key_nodes]
                return _when_known(keys, lambda: look_up(self.rules.tables[name].table, keys, self.cells, self.step))
        return Arithmetic(self.atom).formula(node)

    def _leaf(self, node: Fixed | ast.Constant | ast.Name) -> Term:
        if isinstance(node, Fixed):
            return float(node.value)
        if isinstance(node, ast.Constant):
            return either_way(node.value, YES, NO) if isinstance(node.value, bool) else node.value
        if node.id == "pi":
            return call("PI")
        if node.id in _WORDS:
            return _WORDS[node.id]
        return parse_unit(node.id).factor if node.id in UNIT_NAMES else self.value(node.id)

    def _same_word(self, left: Term, right: Term) -> Term:
        """A spreadsheet's `=` ignores case, which matters only if two of the rules' words differ in nothing else."""
        same = holds(left, right)
        case_matters = len({word.casefold() for word in self.rules.words}) < len(self.rules.words)
        return call("EXACT", left, right) if case_matters and isinstance(same, Call) else same

    def link(self, sign: str, left_node: ast.expr, right_node: ast.expr) -> Term:
        """One comparison, in a cell."""
        left = self.atom(left_node)
        right = self.atom(right_node)
        if self.rules.kinds[left_node].numeric:
            can_be_known = are_numbers([left, right]) is not False
            answer = either_way(compared(sign, left, right), YES, NO) if can_be_known else UNDEFINED
            return self.step(guarded(answer, [left, right]))
        same = self._same_word(left, right)
        return self.step(
            _when_known([left, right], lambda: either_way(same if sign == "=" else opposite(same), YES, NO))
        )

    @staticmethod
    def pairs(node: ast.Compare) -> Iterator[tuple[str, ast.expr, ast.expr]]:
        """Each step of a chain of comparisons: its sign, its left side and its right."""
        signs = [SIGNS[type(sign)] for sign in node.ops]
        return zip(signs, [node.left, *node.comparators], node.comparators, strict=False)

    def _comparison(self, node: ast.Compare) -> Term:
        match node:
            case ast.Compare(ops=[sign], comparators=[ast.Tuple(elts=options) | ast.List(elts=options)]):
                is_among = _logic((self.link("=", node.left, option) for option in options), YES)
                return is_among if isinstance(sign, ast.In) else _denied(self.step(is_among))
        return _logic((self.link(*pair) for pair in self.pairs(node)), NO)
