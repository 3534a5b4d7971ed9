"""Taking a heading apart: its words, its brackets and its unit."""

import re
from functools import lru_cache

from rulecheck.language.amounts import tidy
from rulecheck.language.units import FORCE, NO_UNIT, Unit, known_unit

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")
# Short remarks that are surely no units.
_NO_UNITS = ("max", "min", "total", "typ", "sls", "uls", "up", "down")
# As a heading's last word, each of these is more often a label than a unit.
_LABELS = ("min", "Min", "MIN", "s", "h", "S", "H", "C", "F")


def words_of(text: str) -> list[str]:
    """In lower case, with `deadLoad` and `dead_load` each as two."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold())


def is_force_unit(text: str) -> bool:
    unit = unit_in(text)
    return bool(unit and unit.dimension == FORCE)


@lru_cache(maxsize=4096)
def unit_in(text: str) -> Unit | None:
    """The unit that the whole text names, as `(kN)` and `in mm` do."""
    unit = known_unit(tidy(text).strip("()[]{} ").removeprefix("in "))
    return None if unit is NO_UNIT else unit


@lru_cache(maxsize=4096)
def _split(text: str) -> tuple[str, tuple[str, ...]]:
    """Each cell near the top of a table is asked about many times, in the search for its headings."""
    text = re.sub(r"[*†‡¹:=\s]+$", "", tidy(text))
    remarks = tuple(brackets[0][1:-1] for brackets in _BRACKETS.finditer(text))
    return _BRACKETS.sub(" ", text).strip(), remarks


def split_heading(text: str) -> tuple[str, list[str]]:
    """The heading without its brackets, and what stood in them."""
    bare, remarks = _split(text)
    return bare, list(remarks)


def without_brackets(text: str) -> str:
    bare, _ = _split(text)
    return bare


def in_brackets(text: str) -> list[str]:
    _, remarks = split_heading(text)
    return remarks


def is_refused_unit(text: str) -> bool:
    """A word that surely is a unit, and that has several sizes."""
    return bool(re.fullmatch(r"(?i)(long )?tons?f?|klf|plf", text.strip("()[]{} .")))


def may_be_unit(remark: str) -> bool:
    """Whether a remark in brackets may scale its column, as `tons`, `Mg` and `x 0.001` do, and `max` does not."""
    words = words_of(remark)
    is_short_word = len(words) == 1 and len(words[0]) <= 5 and words[0] not in _NO_UNITS
    is_scale = re.search(r"\d\d|\de", remark) and not re.search(r"(?i)note|hl|hs", remark)
    if is_short_word or is_scale:
        return True
    return any(is_refused_unit(word) or (len(word) > 2 and word != "min" and unit_in(word)) for word in words)


def unit_texts(heading: str) -> list[str]:
    """Whatever in a heading stands where a unit would: in its brackets, or at its end."""
    bare, remarks = split_heading(heading)
    for gap in re.finditer(r"(?<=\S)[\s,_/-]+(?:in )?", bare):
        ending = bare[gap.end() :]
        if (unit_in(ending) or is_refused_unit(ending)) and ending not in _LABELS:
            return [*remarks, ending]
    return remarks
