"""A whole heading's meaning, with its unit and whatever else it says."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from rulecheck.designs.tables.headings.names import Meaning, Names
from rulecheck.designs.tables.headings.text import may_be_unit, split_heading, unit_in, words_of
from rulecheck.errors import BadValue, nearest, quote
from rulecheck.language.units import Unit
from rulecheck.rules.input_form import squeeze

_CLAIMED = re.compile(r"(?i)^claimed[\W_]+(?P<after>.+)|(?P<before>.+?)[\W_]+claimed\W*$")
# Remarks in brackets, or in a units row, that change nothing.
_HARMLESS = {"", "yn", "yesno", "tf", "truefalse", "ea", "each", "no", "qty", "count", "number", "typ", "na", "text"}
_HARMLESS |= {"unit", "units", "none", "unitless", "dimensionless", "ratio", "optional", "required", "service"}


class WrongUnit(BadValue):
    """A heading's unit measures something other than its input does."""


def needing_unit(meaning: Meaning) -> str:
    """What to advise after `--column HEADING=`, where the name alone would lose the unit."""
    return f"{meaning.label} (UNIT)"


def _is_same_scale(first: Unit, second: Unit) -> bool:
    return first is second or (first.factor, first.offset) == (second.factor, second.offset)


class Meanings:
    def __init__(self, names: Names) -> None:
        self.names = names
        self.form = names.form
        # As `meaning`, with None for a heading that is unclear.
        self.known = lru_cache(maxsize=20_000)(self._known)

    def _with_unit(self, text: str, find: Callable[[str], Meaning | None]) -> Meaning | None:
        """`Length mm`, `length_in` and `DL, kips` carry their units with no brackets."""
        for split in re.finditer(r"[\s,_/-]+(?:in )?", text):
            if (unit := unit_in(text[split.end() :])) and split.start():
                meaning = find(text[: split.start()])
                form = self.form(meaning) if meaning else None
                if meaning and form and form.unit.dimension == unit.dimension and form.numeric:
                    return replace(meaning, unit=unit)
        return None

    def harmless(self, meaning: Meaning, remark: str) -> bool:
        """Whether a remark leaves a heading's meaning as it is, as `(typ)` or a list of the input's words does."""
        form = self.form(meaning)
        if squeeze(remark) in _HARMLESS or (len(remark) == 1 and remark.isdigit()) or form is None:
            return True
        expected = [*form.labels, *form.values, *(other for others in form.values.values() for other in others)]
        options = [squeeze(part) for part in re.split(r"[/,|]| or ", remark)]
        return set(options) <= set(map(squeeze, expected)) or self.known(remark) == Meaning(meaning.name)

    def meaning(self, text: str) -> Meaning | None:
        """None for a heading that is not one of ours. An unclear one raises, with the likeliest name as advice."""
        bare, remarks = split_heading(text)
        if remarks and (whole := self._named_with_brackets(text, bare, remarks)):
            return whole
        claim = _CLAIMED.match(f"{bare} claimed" if "claimed" in map(squeeze, remarks) else bare)
        meaning: Meaning | None
        if claim:
            meaning = self._claimed(claim["after"] or claim["before"])
        else:
            meaning = self.names.input(bare) or self._with_unit(bare, self.names.input) or self._with_symbol(bare)
        for remark in remarks:
            if meaning and squeeze(remark) != "claimed":
                meaning = self.with_remark(meaning, remark)
        return meaning

    def _named_with_brackets(self, text: str, bare: str, remarks: list[str]) -> Meaning | None:
        """The brackets may be part of the name, as in `Dead load (factored)` or `DL (min)`."""
        for spelling in (text, f"{' '.join(remarks)} {bare}"):
            whole = self.names.input(spelling)
            if whole and whole != self.known(bare) and not self._is_unit_of(bare, remarks):
                return whole
        return None

    def _claimed(self, text: str) -> Meaning:
        meaning = self.names.claim(text) or self._with_unit(text, self.names.claim)
        if meaning is None:
            name = nearest("_".join(words_of(text)), self.names.figures)
            raise BadValue("claims no figure that these rules have", f"claimed {name or 'NAME'}")
        return meaning

    def _is_unit_of(self, bare: str, remarks: list[str]) -> bool:
        meaning = self.known(bare)
        unit = unit_in(remarks[0])
        form = self.form(meaning) if meaning else None
        return bool(form and unit and form.unit.dimension == unit.dimension)

    def _with_symbol(self, text: str) -> Meaning | None:
        """`Length, L` names one input twice."""
        for split in re.finditer(r"[\s,]+", text):
            first = self.known(text[: split.start()])
            second = self.known(text[split.end() :])
            if first and second and first.name == second.name:
                return replace(second, by_symbol=False)
        return None

    def with_remark(self, meaning: Meaning, remark: str) -> Meaning:
        """Apply what stands in a heading's brackets, or in the units row."""
        form = self.form(meaning)
        unit = unit_in(remark)
        if unit and (form is None or form.numeric):
            try:
                unit = form.accept(unit) if form else unit
            except BadValue as error:
                if not self.harmless(meaning, remark):
                    message = f"has the wrong unit for `{meaning.name}`: {error.message}"
                    raise WrongUnit(message) from None
                return meaning
            if meaning.unit and not _is_same_scale(meaning.unit, unit):
                message = f"has two units, {quote(meaning.unit.name)} and {quote(unit.name)}"
                raise BadValue(message, needing_unit(meaning))
            return replace(meaning, unit=unit)
        if not self.harmless(meaning, remark):
            advice = needing_unit(meaning) if form and form.numeric and may_be_unit(remark) else meaning.label
            raise BadValue(f"says {quote(remark)}, which is no known unit and may change its meaning", advice)
        return meaning

    def _known(self, text: str) -> Meaning | None:
        try:
            return self.meaning(text) if len(text) < 100 else None
        except BadValue:
            return None

    def figure(self, text: str) -> Meaning | None:
        """A computed quantity, as in `Shape factor` or `Plan area (in²)`, if the unit suits it."""
        bare, remarks = split_heading(text)
        symbol_apart = (self.names.figure(bare[: split.start()]) for split in re.finditer(r",", bare))
        meaning = self.names.figure(bare) or self._with_unit(bare, self.names.figure) or next(symbol_apart, None)
        try:
            for remark in remarks:
                meaning = meaning and self.with_remark(meaning, remark)
        except BadValue:
            return None
        return meaning
