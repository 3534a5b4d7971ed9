"""Mathematics as MathML."""

import html
import re

from markupsafe import Markup

from rulecheck.errors import printable
from rulecheck.language.notation import Math


def _tag(opening: str, *elements: str) -> str:
    """`opening` is the tag's name, with any attributes."""
    name, _, _ = opening.partition(" ")
    return f"<{opening}>{''.join(elements)}</{name}>"


def _leaf(name: str, text: str) -> str:
    return _tag(name, html.escape(printable(text)))


def _identifier(text: str, *, upright: bool = False) -> str:
    return _leaf('mi mathvariant="normal"' if upright else "mi", text)


def _number(math: Math) -> str:
    mantissa, _, exponent = math.text.partition("e")
    parts = [_leaf("mn", mantissa)]
    if exponent:
        parts += [_leaf("mo", "×"), _tag("msup", _leaf("mn", "10"), _leaf("mn", exponent.replace("-", "−")))]
    if math.suffix:
        parts.append('<mspace width="0.2em"></mspace>')
        for name, power in re.findall(r"([^^]+)(?:\^([\d.]+))?", math.unit_text):
            parts.append(_tag("msup", _leaf("mtext", name), _leaf("mn", power)) if power else _leaf("mtext", name))
    return _tag("mrow", *parts)


def _fenced(opening: str, inner: Math, closing: str) -> str:
    return _tag("mrow", _leaf("mo", opening), _element(inner), _leaf("mo", closing))


def _symbol(math: Math) -> str:
    if math.suffix:
        return _tag("msub", _identifier(math.text), _identifier(math.suffix, upright=True))
    return _identifier(math.text)


def _operator(math: Math) -> str:
    is_word = math.text[0].isalpha()
    return _leaf("mtext", f"\xa0{math.text}\xa0") if is_word else _leaf('mo form="infix"', math.text)


def _compound(math: Math) -> str:
    """A form that has parts."""
    match math.form, math.parts:
        case "brackets", [inner]:
            return _tag("mrow", _leaf("mtext", math.spaced), _fenced("(", inner, ")"))
        case "fraction", [numerator, denominator]:
            return _tag("mfrac", _element(numerator.bare), _element(denominator.bare))
        case "power", [base, exponent]:
            return _tag("msup", _element(base), _element(exponent.bare))
        case "marked", [inner]:
            return _tag('mrow class="changed"', _element(inner))
        case "root", [inner]:
            return _tag("msqrt", _element(inner))
        case "absolute", [inner]:
            return _fenced("|", inner, "|")
    return _tag("mrow", *map(_element, math.parts))


def _element(math: Math) -> str:
    match math.form:
        case "number":
            return _number(math)
        case "symbol":
            return _symbol(math)
        case "operator":
            return _operator(math)
        case "word":
            return _leaf("mtext", math.spaced)
    return _compound(math)


def mathml(math: Math) -> Markup:
    return Markup(_tag('math displaystyle="true"', _element(math)))
