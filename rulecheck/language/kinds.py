"""Static checking of an expression: names, types, allowed words and dimensions, in every branch."""

import ast
from collections.abc import Callable, Collection
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from rulecheck.errors import Fault, quote, suggest
from rulecheck.language import units
from rulecheck.language.expressions import Expression, Fixed, called_name
from rulecheck.language.functions import CONSTANTS, FUNCTIONS, OR_ZERO, SPECIAL_FORMS, UNIT_NAMES
from rulecheck.language.tables import LookupTable
from rulecheck.language.units import PLAIN, TEMPERATURE, TEMPERATURE_CHANGE, Dimension

_HIGHEST_POWER = 24


@dataclass(frozen=True)
class Kind:
    """What a formula gives, as far as that is known before any design."""

    # `zero` is a literal 0, which suits any dimension. `faulty` is already reported, and raises no more.
    sort: Literal["number", "zero", "boolean", "word", "table", "faulty"]
    dimension: Dimension = PLAIN
    words: frozenset[str] = frozenset()
    angle: bool = False
    table: LookupTable | None = None

    def __str__(self) -> str:
        names = {"boolean": "true or false", "word": "a word", "table": "a table"}
        return names.get(self.sort) or str(self.dimension)

    @property
    def numeric(self) -> bool:
        return self.sort in ("number", "zero")

    @property
    def unit(self) -> units.Unit:
        return units.RADIAN if self.angle else units.display_unit(self.dimension, "us")


BOOLEAN = Kind("boolean")
FAULTY = Kind("faulty")
NUMBER = Kind("number")


def kind_of(unit: units.Unit) -> Kind:
    return Kind("number", unit.dimension, angle=unit.angle)


def common_kind(first: Kind, second: Kind) -> Kind | None:
    """The kind that covers both, if they can stand in each other's place."""
    if "faulty" in (first.sort, second.sort):
        return FAULTY
    if first.numeric and second.numeric:
        if "zero" in (first.sort, second.sort):
            other = second if first.sort == "zero" else first
            return None if other.dimension.is_temperature else other
        alike = first.dimension == second.dimension
        return Kind("number", first.dimension, angle=first.angle and second.angle) if alike else None
    if first.sort == second.sort and first.sort != "table":
        return Kind(first.sort, words=first.words | second.words)
    return None


def _is_unphysical(dimension: Dimension) -> bool:
    return any(abs(float(power)) > _HIGHEST_POWER or power.denominator > 1000 for power in dimension.powers)


def _written_number(node: ast.expr) -> float | None:
    """The value of an exponent such as 2, -1 or 1/3."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.UnaryOp(op=ast.USub()):
            magnitude = _written_number(node.operand)
            return None if magnitude is None else -magnitude
        case ast.BinOp(op=ast.Div()):
            above = _written_number(node.left)
            below = _written_number(node.right)
            return above / below if above and below else None
    return None


@dataclass
class Checker:
    """Finds the kind of every node, and records each fault that it meets on the way."""

    expression: Expression
    look_up: Callable[[str], Kind | None]
    names: Collection[str]
    inputs: Collection[str]
    kinds: dict[ast.AST, Kind]
    faults: list[Fault]

    def fault(self, node: ast.AST, message: str, advice: str = "") -> Kind:
        self.faults.append(Fault(message, self.expression.place(node), advice))
        return FAULTY

    def quoted(self, node: ast.expr) -> str:
        return quote(self.expression.written(node))

    def kind(self, node: ast.expr) -> Kind:
        """Each class of node has a method of its own name, such as `_binop`."""
        kind: Kind = getattr(self, f"_{type(node).__name__.lower()}")(node)
        if kind.dimension is not PLAIN and _is_unphysical(kind.dimension):
            kind = self.fault(node, "the units are raised to a power that nothing physical has")
        self.kinds[node] = kind
        return kind

    def number(self, node: ast.expr, *, scaled: bool = False) -> Kind:
        """The kind of a node that must be a number. One that is `scaled`, as by `*`, cannot be a temperature."""
        kind = self.kind(node)
        if not kind.numeric and kind != FAULTY:
            return self.fault(node, f"{self.quoted(node)} is {kind}, where a number is needed")
        if scaled and kind.dimension.is_temperature:
            advice = "subtract one temperature from another first"
            return self.fault(node, "a temperature depends on its scale, and cannot be used so", advice)
        return kind

    def condition(self, node: ast.expr) -> Kind:
        kind = self.kind(node)
        if kind not in (BOOLEAN, FAULTY):
            message = f"{self.quoted(node)} is {kind}, where true or false is needed"
            self.fault(node, message, "compare it with something")
        return BOOLEAN

    def alike(self, node: ast.AST, verb: str, first: Kind, second: Kind) -> Kind:
        """The kind that covers both. If there is none, the fault says that one cannot `verb` them."""
        if common := common_kind(first, second):
            return common
        plain = any(kind.numeric and kind.dimension == PLAIN for kind in (first, second))
        advice = "give the number a unit, as in `5 * inch`" if plain and first.numeric == second.numeric else ""
        return self.fault(node, f"cannot {verb} {first} and {second}", advice)

    def _fixed(self, node: Fixed) -> Kind:
        return kind_of(node.unit)

    def _constant(self, node: ast.Constant) -> Kind:
        if isinstance(node.value, str):
            return Kind("word", words=frozenset([node.value]))
        if isinstance(node.value, bool):
            return BOOLEAN
        return Kind("zero") if node.value == 0 else NUMBER

    def _name(self, node: ast.Name) -> Kind:
        if node.id in UNIT_NAMES:
            return kind_of(units.parse_unit(node.id))
        if node.id in CONSTANTS:
            return BOOLEAN if isinstance(CONSTANTS[node.id], bool) else NUMBER
        kind = self.look_up(node.id)
        if kind is None:
            # Finding the nearest name is slow, and past a few faults nobody reads it.
            advice = "" if len(self.faults) > 50 else suggest(node.id, {*self.names, *UNIT_NAMES} - {node.id})
            if any(node.id in (self.look_up(name) or FAULTY).words for name in self.inputs):
                advice = f'put a word in quotes: `"{node.id}"`'
            return self.fault(node, f"{quote(node.id)} is not a known name", advice)
        if kind.sort == "table":
            return self.fault(node, f"`{node.id}` is a table", f"write `lookup({node.id}, ...)`")
        return kind

    def _tuple(self, node: ast.expr) -> Kind:
        return self.fault(node, "a list may only follow `in`", "write decimals with a point")

    _list = _tuple

    def _unaryop(self, node: ast.UnaryOp) -> Kind:
        if isinstance(node.op, ast.Not):
            return self.condition(node.operand)
        return self.number(node.operand, scaled=True)

    def _boolop(self, node: ast.BoolOp) -> Kind:
        for operand in node.values:
            self.condition(operand)
        return BOOLEAN

    def _ifexp(self, node: ast.IfExp) -> Kind:
        if node in self.expression.or_zeros:
            return self._or_zero(node)
        self.condition(node.test)
        return self.alike(node, "choose between", self.kind(node.body), self.kind(node.orelse))

    def _or_zero(self, node: ast.IfExp) -> Kind:
        """As for the choice that it stands for, but each fault is about what the author wrote."""
        assert isinstance(node.test, ast.Call)
        (asked,) = node.test.args
        name = ast.unparse(asked)
        if name not in self.inputs:
            message = f"`{OR_ZERO}` is about an input, and {quote(name)} is none"
            return self.fault(asked, message, "" if name in self.names else suggest(name, self.inputs))
        self.condition(node.test)
        kind = self.number(node.body)
        advice = "say what stands in for it, as in `a if given(a) else b`"
        return common_kind(kind, self.kind(node.orelse)) or self.fault(node, "a temperature has no one zero", advice)

    def _binop(self, node: ast.BinOp) -> Kind:
        adding = isinstance(node.op, ast.Add | ast.Sub)
        left = self.number(node.left, scaled=not adding)
        right = self.number(node.right, scaled=not adding)
        if FAULTY in (left, right):
            return FAULTY
        if adding:
            return self._sum(node, left, right)
        if isinstance(node.op, ast.Pow):
            return self._power(node, left, right)
        if isinstance(node.op, ast.Mult):
            return Kind("number", left.dimension * right.dimension)
        return Kind("number", left.dimension * right.dimension**-1)

    def _sum(self, node: ast.BinOp, left: Kind, right: Kind) -> Kind:
        subtracting = isinstance(node.op, ast.Sub)
        if (left.dimension, right.dimension) == (TEMPERATURE, TEMPERATURE_CHANGE):
            return left
        if left.dimension == right.dimension == TEMPERATURE:
            if not subtracting:
                return self.fault(node, "cannot add two temperatures", "add a difference to one of them")
            return Kind("number", TEMPERATURE_CHANGE)
        return self.alike(node, "subtract" if subtracting else "add", left, right)

    def _power(self, node: ast.BinOp, base: Kind, exponent: Kind) -> Kind:
        if exponent.dimension != PLAIN:
            return self.fault(node.right, f"an exponent must be a plain number, not {exponent}")
        if base.dimension == PLAIN:
            return NUMBER
        power = _written_number(node.right)
        if power is None or abs(power) > _HIGHEST_POWER or abs(12 * power - round(12 * power)) > 1e-9:
            message = f"{base} can be raised only to a simple written number, such as 2 or 0.5"
            return self.fault(node, message, "divide by its unit first, as in `(stress / ksi) ** x`")
        return Kind("number", base.dimension ** Fraction(round(12 * power), 12))

    def _compare(self, node: ast.Compare) -> Kind:
        left = node.left
        self.kind(left)
        for operator, right in zip(node.ops, node.comparators, strict=True):
            if isinstance(operator, ast.In | ast.NotIn):
                self._membership(node, left, right)
                break
            self.kind(right)
            self._pair(node, left, right, ordered=not isinstance(operator, ast.Eq | ast.NotEq))
            left = right
        return BOOLEAN

    def _membership(self, node: ast.Compare, left: ast.expr, right: ast.expr) -> None:
        if len(node.ops) > 1 or not isinstance(right, ast.Tuple | ast.List) or not right.elts:
            self.fault(right, "`in` needs one value before it and a list after it", 'as in `x in ("a", "b")`')
            return
        for option in right.elts:
            self.kind(option)
            self._pair(option, left, option, ordered=False)

    def _pair(self, node: ast.AST, left: ast.expr, right: ast.expr, *, ordered: bool) -> None:
        common = self.alike(node, "compare", self.kinds[left], self.kinds[right])
        if ordered and common.sort in ("word", "boolean"):
            self.fault(node, f"{common} has no order", "compare it with `==` or `in`")
        elif common.sort == "word":
            for word, other in ((left, right), (right, left)):
                allowed = self.kinds[other].words
                if isinstance(word, ast.Constant) and word.value not in allowed and not isinstance(other, ast.Constant):
                    advice = suggest(str(word.value), allowed, f"its values are {', '.join(sorted(allowed))}")
                    self.fault(word, f"{quote(word.value)} is not a value of {self.quoted(other)}", advice)

    def _call(self, node: ast.Call) -> Kind:
        name = called_name(node)
        if name in SPECIAL_FORMS:
            return self._given(node) if name == "given" else self._lookup(node)
        if name not in FUNCTIONS:
            known = {*FUNCTIONS, *SPECIAL_FORMS, OR_ZERO}
            advice = suggest(name, known, f"the functions are {', '.join(sorted(known))}")
            return self.fault(node.func, f"{quote(name)} is not a known function", advice)
        function = FUNCTIONS[name]
        if not function.least <= len(node.args) <= function.most:
            count = f"{function.least}" + (f" to {function.most}" if function.most > function.least else "")
            return self.fault(node, f"`{name}` takes {count} value(s), not {len(node.args)}")
        kind, *others = (self.number(argument, scaled=name not in ("min", "max")) for argument in node.args)
        for other in others:
            kind = self.alike(node, f"take `{name}` of", kind, other)
        if kind == FAULTY or function.dimensions == "alike":
            return kind
        if function.dimensions == "root":
            return Kind("number", kind.dimension ** Fraction(1, 2))
        return NUMBER if kind.dimension == PLAIN else self.fault(node, f"`{name}` takes a plain number, not {kind}")

    def _given(self, node: ast.Call) -> Kind:
        name = self.expression.written(node.args[0]) if len(node.args) == 1 else ""
        if name not in self.inputs:
            message = f"`given` takes the name of one input, and {quote(name)} is none"
            self.fault(node.args[0] if name else node, message, suggest(name, self.inputs))
        return BOOLEAN

    def _lookup(self, node: ast.Call) -> Kind:
        name = self.expression.written(node.args[0]) if node.args else ""
        kind = self.look_up(name)
        if kind == FAULTY:
            return FAULTY
        if kind is None or kind.table is None:
            message = f"`lookup` takes a table first, and {quote(name)} is none"
            return self.fault(node, message, "" if kind else suggest(name, self.names))
        axes = kind.table.axes
        if len(node.args) - 1 != len(axes):
            return self.fault(node, f"`{name}` is looked up by {', '.join(axis.name for axis in axes)}")
        for axis, key in zip(axes, node.args[1:], strict=True):
            self.alike(key, "match", Kind("word") if axis.worded else kind_of(axis.unit), self.kind(key))
        return kind_of(kind.table.unit)
