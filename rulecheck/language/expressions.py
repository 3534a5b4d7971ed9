"""Parsing an expression once, vetting it against an allow-list, and writing out its shorthand."""

import ast
import math
import re
import warnings
from dataclasses import dataclass, field
from functools import cached_property

from simpleeval import SimpleEval

from rulecheck import limits
from rulecheck.errors import Fault, Place, RuleError, quote
from rulecheck.files.documents import Text
from rulecheck.language.functions import CONSTANTS, OR_ZERO, UNIT_NAMES
from rulecheck.language.units import Unit

_ALLOWED = (
    *(ast.Name, ast.Load, ast.Constant, ast.Tuple, ast.List, ast.Call, ast.IfExp),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.UnaryOp, ast.USub, ast.UAdd, ast.Not, ast.BoolOp, ast.And, ast.Or),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
)
_INSTEAD = {
    "^": "write `**` for a power",
    "=": "write `==` to compare",
    "≤": "write `<=`",
    "≥": "write `>=`",
    "≠": "write `!=`",
    "×": "write `*`",
    "·": "write `*`",
    "−": "write `-`",
    "&": "write `and`",
    "|": "write `or`, or `abs(...)`",
    "%": "write a percentage as a decimal",
    "“": "use straight quotes",
    "#": "put the comment on a line of its own, above the formula",
}
_STRINGS = re.compile(r""""[^"\\]*"|'[^'\\]*'""")
_STRAY = re.compile(r"(?<![<>=!])=(?!=)|[^A-Za-z0-9_ .,()\[\]+\-*/<>=!]")
_NUMBER_THEN_UNIT = re.compile(r"\d ?(in\b(?! *[(\[])|inch|ft|mm|kip|kN|ksi|psi|MPa)")


class Fixed(ast.expr):
    """A value with a unit, written outside any formula: a parameter, or an input's default."""

    _fields = ()

    def __init__(self, value: float, unit: Unit) -> None:
        self.value, self.unit = value, unit

    def __reduce__(self) -> tuple[type["Fixed"], tuple[float, Unit]]:
        return Fixed, (self.value, self.unit)


@dataclass(frozen=True)
class Expression:
    """A formula as its author wrote it, and its tree, in which each `or_zero` is written out."""

    text: str
    tree: ast.expr = field(compare=False)
    # The nodes that stand for an `or_zero(...)` of the text.
    or_zeros: tuple[ast.IfExp, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return " ".join(self.text.split())

    def place(self, node: ast.AST | None = None) -> Place | None:
        """Where a node, or else the whole formula, is in its file."""
        node = node or self.tree
        if not hasattr(node, "col_offset"):
            return _span(self.text, 0, len(self.text))
        # The parser counts bytes, from the first character that is not a space.
        encoded = _one_line(self.text).lstrip().encode()
        start = len(encoded[: node.col_offset].decode()) + len(self.text) - len(self.text.lstrip())
        return _span(self.text, start, getattr(node, "end_col_offset", 0) - node.col_offset)

    def written(self, node: ast.expr) -> str:
        """A node as text for a message, which never shows what `or_zero` became."""
        if any(inner in self.or_zeros for inner in ast.walk(node)):
            return _source_of(self.text, node)
        return self.text if isinstance(node, Fixed) else ast.unparse(node)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.tree)

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """The names whose values it reads: asking whether an input is given does not read it."""
        return names_in(self.tree, values_only=True)

    @cached_property
    def height(self) -> int:
        return _height(self.tree)

    @cached_property
    def shape(self) -> str:
        """The same for two expressions that differ only in spacing, brackets, quotes or `1` for `1.0`."""
        if isinstance(self.tree, Fixed):
            return f"{self.tree.value:.12g} {self.tree.unit.dimension}"
        return re.sub(r"(?<=\d)\.0\b", "", ast.unparse(self.tree))


def _height(node: ast.AST) -> int:
    return 1 + max(map(_height, ast.iter_child_nodes(node)), default=0)


def called_name(call: ast.Call) -> str:
    return call.func.id if isinstance(call.func, ast.Name) else ""


def names_in(tree: ast.AST, *, values_only: bool = False) -> tuple[str, ...]:
    """The names that an expression reads, in the order written. Functions are left out."""
    nodes = list(ast.walk(tree))
    skipped: set[ast.expr] = set()
    for node in nodes:
        if isinstance(node, ast.Call):
            skipped.add(node.func)
            if values_only and called_name(node) == "given":
                skipped.update(node.args)
    names = [node for node in nodes if isinstance(node, ast.Name) and node not in skipped]
    return tuple(dict.fromkeys(node.id for node in sorted(names, key=lambda node: node.col_offset)))


def _one_line(text: str) -> str:
    return re.sub(r"\s", " ", text)


def _span(text: str, offset: int, width: int) -> Place | None:
    return text.span(offset, width) if isinstance(text, Text) else None


def _source_of(text: str, node: ast.AST) -> str:
    return ast.get_source_segment(_one_line(text).strip(), node) or ""


def _vet_characters(text: str) -> None:
    """This comes before parsing, because Python would drop a comment or a second statement."""
    outside_quotes = _STRINGS.sub(lambda quoted: " " * len(quoted[0]), _one_line(text))
    if stray := _STRAY.search(outside_quotes):
        character = stray[0]
        advice = "close the quotes" if character in "'\"" else _INSTEAD.get(character, "")
        raise RuleError(Fault(f"{quote(character)} is not allowed in a formula", _span(text, stray.start(), 1), advice))
    if not text.strip():
        raise RuleError(Fault("the formula is empty", _span(text, 0, 1)))


def _syntax_fault(text: str, error: SyntaxError | ValueError) -> Fault:
    line = _one_line(text)
    column = getattr(error, "offset", None) or 1
    offset = max(0, min(column, len(line.rstrip())) - 1)
    advice = "look for an unclosed bracket or a missing operator"
    if _NUMBER_THEN_UNIT.search(line):
        advice = "multiply by the unit, as in `5 * inch`"
    return Fault(f"{quote(line.strip())} cannot be read as a formula", _span(text, offset, 1), advice)


def _parse(text: str) -> ast.expr:
    line = _one_line(text)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            statement = SimpleEval.parse(line)
    except (RecursionError, MemoryError):
        raise _too_deep(text) from None
    except (SyntaxError, ValueError) as error:
        if "too many nested" in str(error):
            raise _too_deep(text) from None
        raise RuleError(_syntax_fault(text, error)) from None
    if not isinstance(statement, ast.Expr):
        raise RuleError(Fault(f"{quote(line.strip())} is a statement, not a formula", _span(text, 0, len(text))))
    return statement.value


def _too_deep(text: str) -> RuleError:
    message = f"the formula is nested deeper than the limit of {limits.EXPRESSION_DEPTH} levels"
    return RuleError(Fault(message, _span(text, 0, 1), "name its parts as quantities"))


def _is_allowed(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Name)
    if not isinstance(node, ast.Constant):
        return isinstance(node, _ALLOWED)
    if isinstance(node.value, str | bool):
        return True
    return isinstance(node.value, int | float) and abs(node.value) < 1e300 and math.isfinite(node.value)


def _vet_tree(expression: Expression) -> None:
    def vet(node: ast.AST, parent: ast.AST, depth: int) -> None:
        if depth > limits.EXPRESSION_DEPTH:
            raise _too_deep(expression.text)
        # An operator has no position of its own.
        shown = node if isinstance(node, ast.expr) else parent
        if not _is_allowed(node):
            message = f"{quote(_source_of(expression.text, shown))} is not allowed in a formula"
            advice = "formulas have + - * / **, comparisons, and, or, not, in, if/else and the listed functions"
            raise RuleError(Fault(message, expression.place(shown), advice))
        for child in reversed(list(ast.iter_child_nodes(node))):
            vet(child, shown, depth + 1)

    vet(expression.tree, expression.tree, 1)


class _OrZeroExpander(ast.NodeTransformer):
    """Writes `or_zero(x)` as `x if given(x) else 0`, and `or_zero(abs(x))` as `abs(x) if given(x) else 0`.

    Only a call is touched, so a rule set may still have a value that is named `or_zero`.
    """

    def __init__(self, expression: Expression) -> None:
        self.expression = expression
        self.expanded: list[ast.IfExp] = []

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        if called_name(node) != OR_ZERO:
            return node
        read = self._only_name(node)
        asked = ast.copy_location(ast.Name(read.id, ast.Load()), read)
        given = ast.Call(ast.Name("given", ast.Load()), [asked], [])
        choice = ast.copy_location(ast.IfExp(given, node.args[0], ast.Constant(0)), node)
        self.expanded.append(choice)
        return ast.fix_missing_locations(choice)

    def _only_name(self, call: ast.Call) -> ast.Name:
        place = self.expression.place(call)
        if len(call.args) != 1:
            message = f"`{OR_ZERO}` takes 1 value(s), not {len(call.args)}"
            raise RuleError(Fault(message, place, f"give each input its own, as in `{OR_ZERO}(a) + {OR_ZERO}(b)`"))
        (argument,) = call.args
        names = [name for name in names_in(argument) if name not in UNIT_NAMES and name not in CONSTANTS]
        if len(names) != 1:
            written = _source_of(self.expression.text, argument)
            message = f"`{OR_ZERO}` is about one input, and {quote(written)} has {len(names) or 'no'} names"
            raise RuleError(Fault(message, place, f"write `{OR_ZERO}(a)` or `{OR_ZERO}(abs(a))` for each input"))
        return next(node for node in ast.walk(argument) if isinstance(node, ast.Name) and node.id == names[0])


def parse_expression(text: str) -> Expression:
    """Raises RuleError, at the author's own text, for anything that is not a formula of the language."""
    if len(text) > limits.EXPRESSION_LENGTH:
        message = f"the formula is longer than the limit of {limits.EXPRESSION_LENGTH:,} characters"
        raise RuleError(Fault(message, _span(text, 0, 1), "name its parts as quantities"))
    _vet_characters(text)
    expression = Expression(text, _parse(text))
    _vet_tree(expression)
    if OR_ZERO not in text:
        return expression
    expander = _OrZeroExpander(expression)
    tree = expander.visit(expression.tree)
    return Expression(text, tree, tuple(expander.expanded))
