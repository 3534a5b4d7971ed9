"""An evaluated tree as mathematics, ready to print or typeset. Brackets are decided here, once."""

import ast
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from rulecheck.language.expressions import Fixed, called_name
from rulecheck.language.figures import DIGITS, figure
from rulecheck.language.functions import CONSTANTS, UNIT_NAMES

Form = Literal[
    "number", "symbol", "word", "operator", "row", "brackets", "fraction", "power", "root", "absolute", "marked"
]

# How tightly each construct binds.
_CHOICE, _OR, _AND, _NOT, _COMPARE, _SUM, _SIGN, _PRODUCT, _MEASURE, _POWER, _ATOM = range(11)
_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Mult: "×",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
    ast.In: "is one of",
    ast.NotIn: "is none of",
}


@dataclass(frozen=True)
class Math:
    """A piece of an equation. As a string it is plain text; a writer typesets it by its `form`."""

    form: Form
    text: str = ""
    # A number's unit, or a symbol's subscript.
    suffix: str = ""
    parts: tuple["Math", ...] = ()
    binding: int = _ATOM

    def __str__(self) -> str:
        parts = [str(part) for part in self.parts]
        match self.form:
            case "number":
                return f"{self.text} {self.suffix.removeprefix('1')}".strip()
            case "symbol":
                return f"{self.text}_{self.suffix}" if self.suffix else self.text
            case "row":
                return " ".join(parts).replace(" ,", ",")
            case "brackets":
                return f"{self.text}({parts[0]})"
            case "fraction":
                return " / ".join(parts)
            case "power":
                return "^".join(parts)
            case "marked":
                return parts[0]
            case "root":
                return f"sqrt({parts[0]})"
            case "absolute":
                return f"abs({parts[0]})"
        return self.text

    @property
    def spaced(self) -> str:
        """A name as it is typeset, with spaces for underscores. A quoted word stays as it is written."""
        return self.text if self.text.startswith('"') else self.text.replace("_", " ")

    @property
    def unit_text(self) -> str:
        return self.suffix.removeprefix("1").replace("deg", "°").replace("*", "·")

    @property
    def bare(self) -> "Math":
        """Without outer brackets, for a place where the layout already groups it."""
        return self.parts[0] if self.form == "brackets" and not self.text else self


def number(value: float, unit: str = "", digits: int = DIGITS) -> Math:
    text = figure(value, digits)
    if value < 0:
        return Math("number", text.replace("-", "−", 1), unit, binding=_SIGN)
    return Math("number", text, unit, binding=_MEASURE if unit or "e" in text else _ATOM)


def symbol(written: str) -> Math:
    """`G_min` is G with a subscript."""
    base, _, subscript = written.partition("_")
    return Math("symbol", base, subscript)


def word(text: str) -> Math:
    return Math("word", text)


def operator(text: str) -> Math:
    return Math("operator", text)


def sign_of(node: ast.AST) -> Math:
    return operator(_SIGNS[type(node)])


def row(*parts: Math, binding: int = _COMPARE) -> Math:
    """The parts side by side. A row among them gives up its own parts."""
    flat: list[Math] = []
    for part in parts:
        if part.form == "row":
            flat.extend(part.parts)
        else:
            flat.append(part)
    return Math("row", parts=tuple(flat), binding=binding)


def _joined(parts: list[Math], between: Math, binding: int) -> Math:
    joined = parts[:1]
    for part in parts[1:]:
        joined += [between, part]
    return row(*joined, binding=binding)


def _literal(value: object) -> Math:
    if isinstance(value, bool):
        return word(str(value).lower())
    if isinstance(value, int | float):
        return number(value, digits=15)
    return word(f'"{value}"')


def _brackets(inner: Math, function: str = "") -> Math:
    return Math("brackets", function, parts=(inner,))


@dataclass
class Writer:
    """Writes a tree as mathematics. `leaf` writes each name, whether as its symbol or as its value."""

    leaf: Callable[[str], Math]
    # The branch of `x if c else y` that was taken, or None to show both.
    taken: Callable[[ast.IfExp], ast.expr | None]
    fixed: Callable[[Fixed], Math]

    def tight(self, node: ast.expr, binding: int, *, leading: bool = False) -> Math:
        """The node, in brackets if it binds less tightly than `binding`, or would put two signs together."""
        math = self.write(node)
        follows_a_sign = not leading and binding >= _SUM and str(math).startswith("−")
        return _brackets(math) if math.binding < binding or follows_a_sign else math

    def write(self, node: ast.expr) -> Math:
        match node:
            case Fixed():
                return self.fixed(node)
            case ast.Constant():
                return _literal(node.value)
            case ast.Name():
                return self.name(node.id)
            case ast.UnaryOp():
                return self.unary(node)
            case ast.BinOp():
                return self.arithmetic(node)
            case ast.BoolOp():
                binding = _AND if isinstance(node.op, ast.And) else _OR
                return _joined([self.tight(part, _NOT) for part in node.values], sign_of(node.op), binding)
            case ast.Compare():
                return self.comparison(node)
            case ast.IfExp():
                return self.choice(node)
            case ast.Call():
                return self.call(node)
        return _brackets(self.listed(getattr(node, "elts", [])))

    def name(self, name: str) -> Math:
        if name in UNIT_NAMES:
            return number(1, "in" if name == "inch" else name)
        if name == "pi":
            return symbol("π")
        return word(name) if name in CONSTANTS else self.leaf(name)

    def unary(self, node: ast.UnaryOp) -> Math:
        if isinstance(node.op, ast.Not):
            return row(operator("not"), self.tight(node.operand, _ATOM), binding=_NOT)
        if isinstance(node.op, ast.USub):
            return row(operator("−"), self.tight(node.operand, _PRODUCT), binding=_SIGN)
        return self.write(node.operand)

    def comparison(self, node: ast.Compare) -> Math:
        parts = [self.tight(node.left, _SUM, leading=True)]
        for sign, side in zip(node.ops, node.comparators, strict=True):
            parts += [sign_of(sign), self.tight(side, _SUM, leading=True)]
        return row(*parts)

    def listed(self, nodes: list[ast.expr]) -> Math:
        return _joined([self.tight(node, _OR) for node in nodes], operator(","), _CHOICE)

    def choice(self, node: ast.IfExp) -> Math:
        if branch := self.taken(node):
            return self.write(branch)
        body, test, otherwise = (self.tight(part, _OR) for part in (node.body, node.test, node.orelse))
        return row(body, operator("if"), test, operator("else"), otherwise, binding=_CHOICE)

    def arithmetic(self, node: ast.BinOp) -> Math:
        left, right = node.left, node.right
        if isinstance(node.op, ast.Pow):
            return Math("power", parts=(self.tight(left, _ATOM), self.tight(right, _ATOM)), binding=_POWER)
        if isinstance(node.op, ast.Div):
            parts = (self.tight(left, _PRODUCT), self.tight(right, _POWER))
            return Math("fraction", parts=parts, binding=_PRODUCT)
        if not isinstance(node.op, ast.Mult):
            return row(
                self.tight(left, _SUM, leading=True), sign_of(node.op), self.tight(right, _PRODUCT), binding=_SUM
            )
        first = self.tight(left, _PRODUCT)
        second = self.tight(right, _MEASURE)
        if isinstance(left, ast.Constant) and isinstance(right, ast.Name) and right.id in UNIT_NAMES:
            return Math("number", first.text, second.suffix, binding=_MEASURE)
        return row(first, sign_of(node.op), second, binding=_PRODUCT)

    def call(self, node: ast.Call) -> Math:
        name = called_name(node)
        first = node.args[0]
        if name in ("sqrt", "abs"):
            return Math("root" if name == "sqrt" else "absolute", parts=(self.write(first),))
        if name == "given":
            return _brackets(word(ast.unparse(first)), name)
        if name == "lookup":
            return _brackets(self.listed(node.args[1:]), ast.unparse(first))
        return _brackets(self.listed(node.args), name)
