"""The one evaluator: simpleeval, given operators, functions and names that work on columns.

simpleeval walks the tree and looks up each name, operator and function. Only the handlers that assume a single value
are ours, since it would stop at the first row that settles an `and`, a chain of comparisons or an `if`.
"""

import ast
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple, Protocol

import numpy as np
from simpleeval import SimpleEval

from rulecheck.language.expressions import Fixed
from rulecheck.language.functions import ARITHMETIC, COMPARISONS, CONSTANTS, FUNCTIONS, UNIT_NAMES, Function
from rulecheck.language.kinds import Kind
from rulecheck.language.tables import LookupTable
from rulecheck.language.units import parse_unit
from rulecheck.language.values import (
    ALWAYS,
    NEVER,
    UNDEFINED,
    Holes,
    Mask,
    Value,
    anywhere,
    both,
    calculate,
    combine,
    covered,
    covers_all,
    either,
    merge,
    negate,
    settle,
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


class ChainLink(NamedTuple):
    """One comparison of a chain such as `a <= b <= c`."""

    left: Value
    right: Value
    holds: Value


def opposite(value: Value) -> Value:
    if value is ALWAYS:
        return NEVER
    return ALWAYS if value is NEVER else Value(value.false, value.holes)


def all_of(operands: Iterable[Value]) -> Value:
    """Three-valued `and`: false beats unknown. An error counts only where evaluation surely reached it."""
    true: Mask = True
    false: Mask = False
    missing: Holes = {}
    errors: Holes = {}
    for operand in operands:
        if operand is ALWAYS:
            continue
        if operand is NEVER and not errors:
            return NEVER
        for key, mask in operand.holes.items():
            if not key.startswith(UNDEFINED):
                missing[key] = either(missing.get(key, False), mask)
            elif (reached := both(mask, true)) is not False:
                errors[key] = either(errors.get(key, False), reached)
        true = both(true, operand.data)
        false = either(false, operand.false)
        if false is True:
            break
    if not missing and not errors:
        return truth(true, {})
    unsettled = negate(either(false, covered(errors)))
    return Value(true, merge(errors, within(missing, unsettled)))


def any_of(operands: Iterable[Value]) -> Value:
    return opposite(all_of(map(opposite, operands)))


def _compare_numbers(comparison: Callable[[Any, Any], Any], left: Value, right: Value) -> Value:
    holes = merge(left.holes, right.holes)
    if holes and covers_all(holes):
        return Value(False, holes)
    with np.errstate(all="ignore"):
        return truth(comparison(left.data, right.data), holes)


def _compare_words(sign: type[ast.cmpop], left: Value, right: Value) -> Value:
    """Words and truths are the same or not, with no order and no tolerance."""
    holds = left.data == right.data if sign is ast.Eq else left.data != right.data
    return truth(holds, merge(left.holes, right.holes))


def _on_values(function: Function) -> Callable[..., Value]:
    return partial(calculate, function.apply, function.undefined)


_OPERATORS: dict[type[ast.AST], Callable[..., Value]] = {
    ast.Not: opposite,
    ast.USub: lambda operand: Value(-operand.data, operand.holes),
    ast.UAdd: lambda operand: operand,
    **{sign: _on_values(function) for sign, function in ARITHMETIC.items()},
    **{sign: partial(_compare_numbers, comparison) for sign, comparison in COMPARISONS.items()},
}
_LISTS = (ast.Tuple, ast.List)
_FUNCTIONS = {name: _on_values(function) for name, function in FUNCTIONS.items()}


def operate(operation: ast.AST, operands: Iterable[Value]) -> Value:
    """One step on numbers that are worked out already. `operation` is an operator, or the name of a function."""
    function = _FUNCTIONS[operation.id] if isinstance(operation, ast.Name) else _OPERATORS[type(operation)]
    return function(*operands)


@lru_cache(maxsize=4096, typed=True)
def _scalar(value: bool | float) -> Value:
    return truth(value, {}) if isinstance(value, bool) else Value(np.float64(value))


@cache
def _built_in_names() -> dict[str, Value]:
    """Made on first use, since measuring a unit may load Pint."""
    unit_sizes = {name: parse_unit(name).factor for name in UNIT_NAMES}
    return {name: _scalar(value) for name, value in (CONSTANTS | unit_sizes).items()}


class _Names:
    """simpleeval's table of names: the built-in ones, and then the scope's, each worked out when it is asked for."""

    def __init__(self, scope: Scope) -> None:
        self.built_in = _built_in_names()
        self.scope = scope

    def __getitem__(self, name: str) -> Value:
        try:
            return self.built_in.get(name) or self.scope.value(name)
        except (KeyError, TypeError) as error:
            # Every name was checked at load, so this is a bug, which simpleeval would hide as an unknown name.
            raise RuntimeError(f"`{name}` could not be worked out") from error


class Evaluator(SimpleEval):  # type: ignore[misc]
    """Evaluates vetted trees. A branch that no row takes is skipped; one that some take spoils no others."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(operators=_OPERATORS, functions=_FUNCTIONS, names=_Names(scope), allowed_attrs={})
        self.scope = scope
        self.nodes = {
            ast.Name: self._eval_name,
            ast.UnaryOp: self._eval_unaryop,
            ast.BinOp: self._eval_binop,
            # The rest take the place of simpleeval's.
            Fixed: self._fixed,
            ast.Constant: self._constant,
            ast.BoolOp: self._logic,
            ast.Compare: self._comparison,
            ast.IfExp: self._choice,
            ast.Call: self._call,
        }

    def value(self, node: ast.expr) -> Value:
        # simpleeval wants the text only for its own messages, which a checked tree never draws.
        value: Value = self.eval("", previously_parsed=node)
        return value

    def links(self, node: ast.Compare) -> Iterator[ChainLink]:
        """Each step of a chain, worked out only when it is asked for."""
        kind = self.scope.kinds[node.left]
        left = self._eval(node.left)
        for sign, comparator in zip(node.ops, node.comparators, strict=True):
            right = self._eval(comparator)
            yield ChainLink(left, right, self._compare(type(sign), left, right, kind))
            left = right

    def _check_disallowed_items(self, item: Value) -> None:
        """simpleeval searches the result of every node for modules and functions, and a Value holds neither."""

    def _fixed(self, node: Fixed) -> Value:
        return Value(np.float64(node.value))

    def _constant(self, node: Any) -> Value:
        if isinstance(node.value, str):
            return Value(self.scope.words[node.value])
        return _scalar(node.value)

    def _logic(self, node: ast.BoolOp) -> Value:
        operands = map(self._eval, node.values)
        return all_of(operands) if isinstance(node.op, ast.And) else any_of(operands)

    def _compare(self, sign: type[ast.cmpop], left: Value, right: Value, kind: Kind) -> Value:
        return self.operators[sign](left, right) if kind.numeric else _compare_words(sign, left, right)

    def _comparison(self, node: ast.Compare) -> Value:
        if len(node.ops) > 1:
            return all_of(link.holds for link in self.links(node))
        kind = self.scope.kinds[node.left]
        left = self._eval(node.left)
        (sign,) = node.ops
        (right,) = node.comparators
        if isinstance(right, _LISTS):
            is_listed = self._is_among(left, right.elts, kind)
            return is_listed if isinstance(sign, ast.In) else opposite(is_listed)
        if kind.sort == "word":
            is_same = self._is_among(left, [right], kind)
            return is_same if isinstance(sign, ast.Eq) else opposite(is_same)
        return all_of([self._compare(type(sign), left, self._eval(right), kind)])

    def _is_among(self, left: Value, options: list[ast.expr], kind: Kind) -> Value:
        words = [option.value for option in options if isinstance(option, ast.Constant)]
        # The commonest condition by far asks for a known word, such as the type, among words that are written out.
        if kind.sort == "word" and not left.holes and len(words) == len(options):
            return truth(anywhere([settle(left.data == self.scope.words[str(word)]) for word in words]), {})
        return any_of(self._compare(ast.Eq, left, self._eval(option), kind) for option in options)

    def _choice(self, node: ast.IfExp) -> Value:
        test = self._eval(node.test)
        branches = [(test.data, node.body), (test.false, node.orelse)]
        taken = [(rows, self._eval(branch)) for rows, branch in branches if rows is not False]
        return combine(taken, test.holes, boolean=self.scope.kinds[node].sort == "boolean")

    def _call(self, node: Any) -> Value:
        """`given` and `lookup` take a name, which simpleeval would evaluate. Every other call is left to it."""
        function = node.func.id
        if function == "given":
            return self.scope.given(node.args[0].id)
        if function == "lookup":
            table, *keys = node.args
            return self.scope.table(table.id).look_up([self._eval(key) for key in keys], self.scope.words)
        value: Value = self._eval_call(node)
        return value
