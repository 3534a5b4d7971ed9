"""An expression's tree as a formula, with the evaluator's treatment of what is unknown."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formulas import (
    MISSING,
    NO,
    UNDEFINED,
    YES,
    Term,
    are_numbers,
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
from rulecheck.language.functions import CONSTANTS, UNIT_NAMES
from rulecheck.language.units import parse_unit
from rulecheck.language.values import TOLERANCE
from rulecheck.rules.ruleset import RuleSet

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
SIGNS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "=", ast.NotEq: "<>"}
_PARTIAL = ("sqrt", "asin", "round_up")
_ERROR = ("NA",)


def branch(test: Term, then: Callable[[], Term], otherwise: Callable[[], Term]) -> Term:
    """A branch that can never be taken is never compiled."""
    if is_constant(test):
        return then() if test == YES else otherwise() if test == NO else test
    first, second = then(), otherwise()
    return either_way(holds(test, YES), first, either_way(holds(test, NO), second, test) if unknowns(test) else second)


def guarded(term: Term, leaves: Sequence[Term], risks: Sequence[tuple[Term, Sequence[Term]]] = ()) -> Term:
    """`term` where all its leaves are numbers. Else undefined if any part is, and otherwise missing."""
    inner = [either_way(are_numbers(own), ("ISERROR", part), False) for part, own in risks if set(own) != set(leaves)]
    undefined = some(*(holds(leaf, UNDEFINED) for leaf in leaves), *inner)
    otherwise = (
        either_way(undefined, UNDEFINED, MISSING) if any(MISSING in unknowns(it) for it in leaves) else UNDEFINED
    )
    return either_way(are_numbers(leaves), ("IFERROR", term, UNDEFINED) if risks else term, otherwise)


class Compiler(ABC):
    """A condition's cell holds yes, no, or why it is unknown."""

    def __init__(self, rules: RuleSet, cells: WorkingCells) -> None:
        self.rules, self.cells = rules, cells
        # Helper cells are named for the rule that first needs them.
        self.owner = ""
        self._terms: dict[ast.AST, Term] = {}

    @abstractmethod
    def value(self, name: str) -> Term: ...

    @abstractmethod
    def given(self, name: str) -> Term: ...

    def step(self, term: Term) -> Term:
        return self.cells.hold(f"step.{self.owner}", term)

    def atom(self, node: ast.expr) -> Term:
        return self.step(self.term(node))

    def term(self, node: ast.expr) -> Term:
        if node not in self._terms:
            self._terms[node] = self.compile(node)
        return self._terms[node]

    def forget(self, tree: ast.expr) -> None:
        for node in ast.walk(tree):
            self._terms.pop(node, None)

    def compile(self, node: ast.expr) -> Term:
        match node:
            case Fixed():
                return float(node.value)
            case ast.Constant(value=bool() as truth):
                return YES if truth else NO
            case ast.Constant():
                return node.value
            case ast.Name(id="true" | "false" as word):
                return YES if CONSTANTS[word] else NO
            case ast.Name(id=name) if name != "pi":
                return parse_unit(name).factor if name in UNIT_NAMES else self.value(name)
            case ast.UnaryOp(op=ast.Not()):
                return branch(self.atom(node.operand), lambda: NO, lambda: YES)
            case ast.BoolOp():
                return self.logic(map(self.atom, node.values), NO if isinstance(node.op, ast.And) else YES)
            case ast.Compare():
                return self.comparison(node)
            case ast.IfExp():
                parts = (lambda: self.atom(node.body)), (lambda: self.atom(node.orelse))
                return branch(self.atom(node.test), *parts)
            case ast.Call(func=ast.Name(id="given")):
                return either_way(self.given(ast.unparse(node.args[0])), YES, NO)
            case ast.Call(func=ast.Name(id="lookup")):
                table, keys = self.rules.tables[ast.unparse(node.args[0])].table, list(map(self.atom, node.args[1:]))
                assert table is not None
                return self.when_known(keys, lambda: look_up(table, keys, self.cells, self.step))
        leaves, risks = list[Term](), list[tuple[Term, Sequence[Term]]]()
        return guarded(self.arithmetic(node, leaves, risks), leaves, risks)

    def when_known(self, terms: Sequence[Term], then: Callable[[], Term]) -> Term:
        unknown = either_way(some(*(holds(term, UNDEFINED) for term in terms)), UNDEFINED, MISSING)
        known = every(*map(is_known, terms))
        return either_way(known, known is not False and then(), unknown)

    def logic(self, operands: Iterator[Term], deciding: str) -> Term:
        """An operand that decides beats one that is missing, but not an undefined one that was surely reached."""
        neutral, kept = YES if deciding == NO else NO, []
        for operand in operands:
            kept += [operand] * (operand != neutral)
            if operand == deciding:
                break
        if len(kept) < 2:
            return kept[0] if kept else neutral
        passed = [holds(term, neutral) for term in kept]
        reached = some(*(every(holds(term, UNDEFINED), *passed[:index]) for index, term in enumerate(kept)))
        rest = either_way(every(*passed), neutral, MISSING) if any(map(unknowns, kept)) else neutral
        return either_way(reached, UNDEFINED, either_way(some(*(holds(it, deciding) for it in kept)), deciding, rest))

    def link(self, sign: str, left: ast.expr, right: ast.expr) -> Term:
        sides = [self.atom(left), self.atom(right)]
        if self.rules.kinds[left].numeric:
            known = are_numbers(sides) is not False
            return self.step(guarded(known and either_way(compared(sign, *sides), YES, NO), sides))
        same = holds(*sides)
        if len({word.casefold() for word in self.rules.words}) < len(self.rules.words) and isinstance(same, tuple):
            same = ("EXACT", *sides)
        return self.step(self.when_known(sides, lambda: either_way(same if sign == "=" else opposite(same), YES, NO)))

    def comparison(self, node: ast.Compare) -> Term:
        if not isinstance(options := node.comparators[0], ast.Tuple | ast.List):
            pairs = zip(node.ops, [node.left, *node.comparators], node.comparators, strict=False)
            return self.logic((self.link(SIGNS[type(sign)], left, right) for sign, left, right in pairs), NO)
        found = self.logic((self.link("=", node.left, option) for option in options.elts), YES)
        return found if isinstance(node.ops[0], ast.In) else branch(self.step(found), lambda: NO, lambda: YES)

    def arithmetic(self, node: ast.expr, leaves: list[Term], risks: list[tuple[Term, Sequence[Term]]]) -> Term:
        """The bare formula. It gathers the cells that it reads, and the parts that can be undefined."""
        first, name = len(leaves), ast.unparse(node.func) if isinstance(node, ast.Call) else ""
        if isinstance(node, ast.Name) and node.id == "pi":
            return ("PI",)
        if not isinstance(node, ast.BinOp | ast.UnaryOp | ast.Call) or name == "lookup":
            leaf = self.atom(node)
            leaves += [leaf] * bool(unknowns(leaf))
            return leaf
        operands = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
        parts = [self.arithmetic(it, leaves, risks) for it in operands if isinstance(it, ast.expr)]
        sign = _OPERATORS[type(node.op)] if isinstance(node, ast.BinOp) else ""
        plain = isinstance(parts[-1], int | float)
        whole = plain and parts[-1] > 0 and parts[-1] == int(parts[-1])
        if isinstance(node, ast.UnaryOp):
            return parts[0] if isinstance(node.op, ast.UAdd) else -parts[0] if plain else ("-", 0, parts[0])
        term = _call(name, parts) if name else parts[0] if sign == "*" and parts[1] == 1 else (sign, *parts)
        if sign == "^" and not whole:
            # A spreadsheet finds odd roots of negative numbers, and the engine does not.
            term = ("IF", ("AND", ("<", parts[0], 0), ("<>", parts[1], ("INT", parts[1]))), _ERROR, term)
        if name in _PARTIAL or (sign == "/" and not (plain and parts[-1])) or (sign == "^" and not whole):
            risks.append((term, leaves[first:]))
        return term


def _call(name: str, parts: list[Term]) -> Term:
    if name == "hypot":
        return "SQRT", ("SUMSQ", *parts)
    if name != "round_up":
        return name.upper(), *parts
    step = ("ABS", parts[1])
    steps = ("/", parts[0], step)
    return "-", 0, ("*", ("INT", ("-", ("*", TOLERANCE, ("ABS", steps)), steps)), step)
