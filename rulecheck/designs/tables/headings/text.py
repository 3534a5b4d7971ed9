"""Taking a heading apart: its words, its brackets and its unit."""

import re

from rulecheck.errors import BadValue
from rulecheck.language.amounts import tidy
from rulecheck.language.units import FORCE, NO_UNIT, Unit, parse_unit

_BRACKETS = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]|\{([^{}]*)\}")


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold())


def is_force_unit(text: str) -> bool:
    unit = unit_in(text)
    return bool(unit and unit.dimension == FORCE)


def unit_in(text: str) -> Unit | None:
    try:
        unit = parse_unit(tidy(text).strip("()[]{} ").removeprefix("in "))
    except BadValue:
        return None
    return None if unit is NO_UNIT else unit


def split_heading(text: str) -> tuple[str, list[str]]:
    """The heading without its brackets, and what stood in them."""
    text = re.sub(r"[*†‡¹:=\s]+$", "", tidy(text))
    return _BRACKETS.sub(" ", text).strip(), [
        next(part for part in found.groups() if part is not None) for found in _BRACKETS.finditer(text)
    ]


def is_refused_unit(text: str) -> bool:
    """A word that surely is a unit, and that has several sizes."""
    return bool(re.fullmatch(r"(?i)(long )?tons?f?|klf|plf", text.strip("()[]{} .")))


def may_be_unit(remark: str) -> bool:
    """Whether a remark in brackets may scale its column, as `tons`, `Mg` and `x 0.001` do, and `max` does not."""
    words = words_of(remark)
    lone = (
        len(words) == 1
        and len(words[0]) <= 5
        and words[0] not in ("max", "min", "total", "typ", "sls", "uls", "up", "down")
    )
    scaled = re.search(r"\d\d|\de", remark) and not re.search(r"(?i)note|hl|hs", remark)
    return bool(
        lone
        or scaled
        or any(is_refused_unit(word) or (len(word) > 2 and word != "min" and unit_in(word)) for word in words)
    )


def unit_texts(heading: str) -> list[str]:
    """Whatever in a heading stands where a unit would: in its brackets, or at its end."""
    bare, remarks = split_heading(heading)
    endings = (bare[split.end() :] for split in re.finditer(r"(?<=\S)[\s,_/-]+(?:in )?", bare))
    # As a last word, a capital N or C, or `min`, is more often a label than a unit.
    ending = next(
        (
            it
            for it in endings
            if (unit_in(it) or is_refused_unit(it)) and it not in ("min", "Min", "MIN", "s", "h", "S", "H", "C", "F")
        ),
        None,
    )
    return [*remarks, *filter(None, [ending])]
