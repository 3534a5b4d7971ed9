"""A rule's formula as mathematics, apart from any design."""

import ast
from dataclasses import replace
from difflib import SequenceMatcher

from rulecheck.errors import RuleError
from rulecheck.language import notation
from rulecheck.language.expressions import Expression, Fixed, parse_expression
from rulecheck.language.figures import exact_digits
from rulecheck.language.notation import Math, Writer
from rulecheck.rules.rule_kinds import Parameter
from rulecheck.rules.ruleset import RuleSet

_LONG_PIECE = 44


def _may_cut_before(part: Math, so_far: list[Math]) -> bool:
    if part.form != "operator" or part.text == ",":
        return False
    # A product stays together until it is long.
    return part.text != "×" or len(str(notation.row(*so_far))) >= _LONG_PIECE


def pieces_of(math: Math, lead: tuple[Math, ...] = ()) -> list[Math]:
    """A long formula in pieces, cut before its loosest operators so that it can wrap. `lead` starts the first."""
    if math.form != "row" or len(str(math)) <= _LONG_PIECE:
        return [notation.row(*lead, math)]
    first, *others = math.parts
    pieces: list[Math] = []
    current = [*lead, first]
    for part in others:
        if _may_cut_before(part, current):
            pieces.append(notation.row(*current))
            current = []
        current.append(part)
    return [*pieces, notation.row(*current)]


def _constant(node: Fixed) -> Math:
    value = node.unit.from_base(node.value)
    return notation.number(value, node.unit.name, max(5, exact_digits(value)))


def _asks_if_given(math: Math) -> bool:
    return math.form == "brackets" and math.text == "given"


def _given_in_words(question: Math, verb: str, rules: RuleSet) -> Math:
    (name,) = question.parts
    return notation.row(name_of(name.text, rules, valued=False), notation.operator(verb))


def _spoken(math: Math, rules: RuleSet) -> Math:
    """Titles in place of the names that a question or a look-up mentions."""
    if _asks_if_given(math):
        return _given_in_words(math, "is given", rules)
    if math.form == "row":
        parts: list[Math] = []
        for part in math.parts:
            if _asks_if_given(part) and parts and parts[-1] == notation.operator("not"):
                parts[-1] = _given_in_words(part, "is not given", rules)
            else:
                parts.append(_spoken(part, rules))
        return replace(math, parts=tuple(parts))
    if math.form == "word" and math.text.startswith('"'):
        return notation.word(math.text.strip('"').replace("_", " "))
    is_look_up = math.form == "brackets" and math.text in rules.values
    text = name_of(math.text, rules).text if is_look_up else math.text
    return replace(math, text=text, parts=tuple(_spoken(part, rules) for part in math.parts))


def name_of(name: str, rules: RuleSet, *, valued: bool = True, constants: bool = False) -> Math:
    """A symbol, or else a title. A constant with no symbol stands as its value, as it does in a printed code."""
    rule = rules.values.get(name)
    if rule and rule.symbol and not (constants and isinstance(rule, Parameter)):
        return notation.symbol(rule.symbol)
    if valued and isinstance(rule, Parameter) and rule.cases[0].body:
        return in_symbols(rule.cases[0].body, rules)
    title = rule.label if rule else name
    # An abbreviation, such as PTFE, keeps its capital.
    second_letter = title[1:2]
    if second_letter.islower() or second_letter == " ":
        title = title[0].lower() + title[1:]
    return notation.word(title)


def in_symbols(expression: Expression | ast.expr, rules: RuleSet, *, constants: bool = False) -> Math:
    """With `constants`, every parameter stands as its value."""
    tree = expression.tree if isinstance(expression, Expression) else expression
    writer = Writer(lambda name: name_of(name, rules, constants=constants), lambda _: None, _constant)
    return _spoken(writer.write(tree), rules)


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
    matcher = SequenceMatcher(None, math.parts, other.parts, autojunk=False)
    for kind, start, end, other_start, other_end in matcher.get_opcodes():
        terms = math.parts[start:end]
        other_terms = other.parts[other_start:other_end]
        if kind == "equal" or len(terms) == len(other_terms):
            parts += map(marked, terms, other_terms)
        else:
            parts += (term if term.form == "operator" else Math("marked", parts=(term,)) for term in terms)
    return replace(math, parts=tuple(parts))
