"""Parsing an expression once, and vetting it against an allow-list."""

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


class Fixed(ast.expr):
    """A value with a unit, written outside any formula: a parameter, or an input's default."""

    _fields = ()

    def __init__(self, value: float, unit: Unit) -> None:
        self.value, self.unit = value, unit

    def __reduce__(self) -> tuple[type["Fixed"], tuple[float, Unit]]:
        return Fixed, (self.value, self.unit)


@dataclass(frozen=True)
class Expression:
    text: str
    tree: ast.expr = field(compare=False)

    def __str__(self) -> str:
        return " ".join(self.text.split())

    def place(self, node: ast.AST | None = None) -> Place | None:
        node = node or self.tree
        if not hasattr(node, "col_offset"):
            return _span(self.text, 0, len(self.text))
        # The parser counts bytes, from the first character that is not a space.
        encoded = _one_line(self.text).lstrip().encode()
        start = len(encoded[: node.col_offset].decode()) + len(self.text) - len(self.text.lstrip())
        return _span(self.text, start, getattr(node, "end_col_offset", 0) - node.col_offset)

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


def names_in(tree: ast.AST, *, values_only: bool = False) -> tuple[str, ...]:
    """The names that an expression reads, in the order written. Functions are left out."""
    nodes = list(ast.walk(tree))
    skipped: set[ast.expr] = set()
    for node in nodes:
        if isinstance(node, ast.Call):
            asked = node.args if values_only and getattr(node.func, "id", "") == "given" else []
            skipped.update([node.func, *asked])
    names = [node for node in nodes if isinstance(node, ast.Name) and node not in skipped]
    return tuple(dict.fromkeys(node.id for node in sorted(names, key=lambda node: node.col_offset)))


def _one_line(text: str) -> str:
    return re.sub(r"\s", " ", text)


def _span(text: str, offset: int, width: int) -> Place | None:
    return text.span(offset, width) if isinstance(text, Text) else None


def _parse(text: str) -> ast.expr:
    line = _one_line(text)
    # Characters are vetted first, because Python would drop a comment or a second statement.
    if stray := _STRAY.search(_STRINGS.sub(lambda found: " " * len(found[0]), line)):
        advice = _INSTEAD.get(stray[0], "close the quotes" if stray[0] in "'\"" else "")
        raise RuleError(Fault(f"{quote(stray[0])} is not allowed in a formula", _span(text, stray.start(), 1), advice))
    if not line.strip():
        raise RuleError(Fault("the formula is empty", _span(text, 0, 1)))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            statement = SimpleEval.parse(line)
    except (RecursionError, MemoryError):
        raise _too_deep(text) from None
    except (SyntaxError, ValueError) as error:
        if "too many nested" in str(error):
            raise _too_deep(text) from None
        offset = max(0, min((getattr(error, "offset", 1) or 1) - 1, len(line.rstrip()) - 1))
        advice = "look for an unclosed bracket or a missing operator"
        if re.search(r"\d ?(in\b(?! *[(\[])|inch|ft|mm|kip|kN|ksi|psi|MPa)", line):
            advice = "multiply by the unit, as in `5 * inch`"
        raise RuleError(
            Fault(f"{quote(line.strip())} cannot be read as a formula", _span(text, offset, 1), advice)
        ) from None
    if not isinstance(statement, ast.Expr):
        raise RuleError(Fault(f"{quote(line.strip())} is a statement, not a formula", _span(text, 0, len(text))))
    return statement.value


def _too_deep(text: str) -> RuleError:
    message = f"the formula is nested deeper than the limit of {limits.EXPRESSION_DEPTH} levels"
    return RuleError(Fault(message, _span(text, 0, 1), "name its parts as quantities"))


def _allowed_constant(value: object) -> bool:
    if type(value) in (int, float):
        return isinstance(value, int | float) and abs(value) < 1e300 and math.isfinite(value)
    return isinstance(value, str | bool)


def parse_expression(text: str) -> Expression:
    if len(text) > limits.EXPRESSION_LENGTH:
        message = f"the formula is longer than the limit of {limits.EXPRESSION_LENGTH:,} characters"
        raise RuleError(Fault(message, _span(text, 0, 1), "name its parts as quantities"))
    expression = Expression(text, _parse(text))
    pending: list[tuple[ast.AST, ast.AST, int]] = [(expression.tree, expression.tree, 1)]
    while pending:
        node, parent, depth = pending.pop()
        if depth > limits.EXPRESSION_DEPTH:
            raise _too_deep(text)
        shown = node if isinstance(node, ast.expr) else parent
        if (
            not isinstance(node, _ALLOWED)
            or (isinstance(node, ast.Constant) and not _allowed_constant(node.value))
            or (isinstance(node, ast.Call) and not isinstance(node.func, ast.Name))
        ):
            written = ast.get_source_segment(_one_line(text).strip(), shown)
            advice = "formulas have + - * / **, comparisons, and, or, not, in, if/else and the listed functions"
            raise RuleError(Fault(f"{quote(written)} is not allowed in a formula", expression.place(shown), advice))
        pending += [(child, shown, depth + 1) for child in ast.iter_child_nodes(node)]
    return expression
