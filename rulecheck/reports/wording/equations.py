"""A rule's formula as mathematics, apart from any design."""

import ast
from dataclasses import replace
from difflib import SequenceMatcher

from rulecheck.errors import RuleError
from rulecheck.language import notation
from rulecheck.language.expressions import Expression, Fixed, parse_expression
from rulecheck.language.figures import exact_digits
from rulecheck.language.notation import Math, Writer
from rulecheck.rules.ruleset import RuleSet

_LONG_PIECE = 44


def pieces_of(math: Math, lead: tuple[Math, ...] = ()) -> list[Math]:
    """A long formula in pieces, cut before its loosest operators so that it can wrap."""
    if math.form != "row" or len(str(math)) <= _LONG_PIECE:
        return [notation.row(*lead, math)]
    pieces, current = list[Math](), list(lead)
    for part in math.parts:
        tight = part.text == "×" and len(str(notation.row(*current))) < _LONG_PIECE
        if part.form == "operator" and part.text != "," and not tight and len(current) > len(lead) * (not pieces):
            pieces.append(notation.row(*current))
            current = []
        current.append(part)
    return [*pieces, notation.row(*current)]


def _constant(node: Fixed) -> Math:
    value = node.unit.from_base(node.value)
    return notation.number(value, node.unit.name, max(5, exact_digits(value)))


def _spoken(math: Math, rules: RuleSet) -> Math:
    """Titles in place of the names that a question or a look-up mentions."""
    if math.form == "brackets" and math.text == "given":
        return notation.row(name_of(math.parts[0].text, rules, valued=False), notation.operator("is given"))
    if math.form == "row":
        parts: list[Math] = []
        for part in math.parts:
            denied = parts[-1:] == [notation.operator("not")] and (part.form, part.text) == ("brackets", "given")
            said = _spoken(part, rules)
            parts[len(parts) - denied :] = [
                notation.row(said.parts[0], notation.operator("is not given")) if denied else said
            ]
        return replace(math, parts=tuple(parts))
    if math.form == "word" and math.text.startswith('"'):
        return notation.word(math.text.strip('"').replace("_", " "))
    text = name_of(math.text, rules).text if math.form == "brackets" and math.text in rules.values else math.text
    return replace(math, text=text, parts=tuple(_spoken(part, rules) for part in math.parts))


def name_of(name: str, rules: RuleSet, *, valued: bool = True, constants: bool = False) -> Math:
    """A symbol, or else a title. A constant with no symbol stands as its value, as it does in a printed code."""
    rule = rules.values.get(name)
    if rule and rule.symbol and not (constants and rule.kind == "parameter"):
        return notation.symbol(rule.symbol)
    if valued and rule and rule.kind == "parameter" and rule.cases[0].body:
        return in_symbols(rule.cases[0].body, rules)
    title = rule.label if rule else name
    return notation.word(title[0].lower() + title[1:] if title[1:2].islower() or title[1:2] == " " else title)


def in_symbols(expression: Expression | ast.expr, rules: RuleSet, *, constants: bool = False) -> Math:
    """With `constants`, every parameter stands as its value."""
    tree = expression.tree if isinstance(expression, Expression) else expression
    return _spoken(
        Writer(lambda name: name_of(name, rules, constants=constants), lambda _: None, _constant).write(tree), rules
    )


def from_text(text: str, rules: RuleSet) -> Math | None:
    """None for text that is no formula of these rules, such as a citation or a figure with its unit."""
    try:
        expression = parse_expression(text)
    except RuleError:
        return None
    return in_symbols(expression, rules) if set(expression.names) & rules.values.keys() else None


def marked(math: Math, other: Math) -> Math:
    """`math`, with each term marked that `other` does not have."""
    if math == other:
        return math
    if (math.form, math.text) != (other.form, other.text) or not math.parts:
        return Math("marked", parts=(math,), binding=math.binding)
    parts: list[Math] = []
    for kind, start, end, first, last in SequenceMatcher(None, math.parts, other.parts, autojunk=False).get_opcodes():
        own, theirs = math.parts[start:end], other.parts[first:last]
        if kind == "equal" or len(own) == len(theirs):
            parts += map(marked, own, theirs)
        else:
            parts += (part if part.form == "operator" else Math("marked", parts=(part,)) for part in own)
    return replace(math, parts=tuple(parts))
