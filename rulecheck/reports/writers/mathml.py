"""Mathematics as MathML."""

import re

from markupsafe import Markup

from rulecheck.language.errors import printable
from rulecheck.language.notation import Math


def _tag(name: str, *content: str) -> Markup:
    return Markup(f"<{name}>{{}}</{name.split()[0]}>").format(Markup().join(content))


def _identifier(text: str, *, upright: bool = False) -> Markup:
    return _tag('mi mathvariant="normal"' if upright else "mi", printable(text))


def _number(math: Math) -> Markup:
    mantissa, _, exponent = math.text.partition("e")
    parts = [_tag("mn", mantissa)]
    if exponent:
        parts += [_tag("mo", "×"), _tag("msup", _tag("mn", "10"), _tag("mn", exponent.replace("-", "−")))]
    if math.suffix:
        parts.append(Markup('<mspace width="0.2em"></mspace>'))
        for name, power in re.findall(r"([^^]+)(?:\^([\d.]+))?", math.unit_text):
            parts.append(_tag("msup", _tag("mtext", name), _tag("mn", power)) if power else _tag("mtext", name))
    return _tag("mrow", *parts)


def _fenced(opening: str, inner: Math, closing: str) -> Markup:
    return _tag("mrow", _tag("mo", opening), _element(inner), _tag("mo", closing))


def _element(math: Math) -> Markup:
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
            return _tag("mtext", f"\xa0{math.text}\xa0") if worded else _tag('mo form="infix"', math.text)
        case "row":
            return _tag("mrow", *map(_element, parts))
        case "brackets":
            return _tag("mrow", _tag("mtext", math.spaced), _fenced("(", parts[0], ")"))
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
    return _tag("mtext", printable(math.spaced))


def mathml(math: Math) -> Markup:
    return _tag('math displaystyle="true"', _element(math))
