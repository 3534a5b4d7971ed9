"""Mathematics as MathML."""

import html
import re

from markupsafe import Markup

from rulecheck.errors import printable
from rulecheck.language.notation import Math


def _tag(name: str, *elements: str) -> str:
    return f"<{name}>{''.join(elements)}</{name.partition(' ')[0]}>"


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


def _element(math: Math) -> str:
    parts = math.parts
    match math.form:
        case "number":
            return _number(math)
        case "symbol" if math.suffix:
            return _tag("msub", _identifier(math.text), _identifier(math.suffix, upright=True))
        case "symbol":
            return _identifier(math.text)
        case "operator":
            worded = math.text[0].isalpha()
            return _leaf("mtext", f"\xa0{math.text}\xa0") if worded else _leaf('mo form="infix"', math.text)
        case "row":
            return _tag("mrow", *map(_element, parts))
        case "brackets":
            return _tag("mrow", _leaf("mtext", math.spaced), _fenced("(", parts[0], ")"))
        case "fraction":
            return _tag("mfrac", _element(parts[0].bare), _element(parts[1].bare))
        case "power":
            return _tag("msup", _element(parts[0]), _element(parts[1].bare))
        case "marked":
            return _tag('mrow class="changed"', _element(parts[0]))
        case "root":
            return _tag("msqrt", _element(parts[0]))
        case "absolute":
            return _fenced("|", parts[0], "|")
    return _leaf("mtext", math.spaced)


def mathml(math: Math) -> Markup:
    return Markup(_tag('math displaystyle="true"', _element(math)))
