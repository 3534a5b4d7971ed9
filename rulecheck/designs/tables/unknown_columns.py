"""A column that gives no input is bookkeeping, a near miss, a possible demand, or merely unread."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, Literal, get_args

import numpy as np

from rulecheck.designs.cells import Cells, as_text, is_number
from rulecheck.designs.tables.calculation_sheet import STARTS_AS_NUMBER
from rulecheck.designs.tables.headings.names import Names
from rulecheck.designs.tables.headings.text import (
    in_brackets,
    is_refused_unit,
    may_be_unit,
    unit_in,
    unit_texts,
    without_brackets,
    words_of,
)
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.errors import BadValue, nearest
from rulecheck.language.units import FORCE, System, Unit
from rulecheck.rules.input_form import squeeze

Kind = Literal["bookkeeping", "demand", "other"]
# A figure within these multiples of its usual range may still be that input.
_NOT_FAR = (1, 0.5, 2)
# Signs of a demand that are none beside a word of bookkeeping, as in `Deck elevation`.
_ALSO_IN_BOOKKEEPING = {"deck", "grade", "n", "m"}


def rows_with_numbers(cells: Cells) -> Any:
    """Where a cell holds a number other than 0, or a formula that may."""
    has_number = cells.matches(STARTS_AS_NUMBER) & cells.matches("[1-9¼-¾⅐-⅞]")
    for row, cell in enumerate(getattr(cells, "cells", ())):
        has_number[row] |= isinstance(cell, BadValue) or (is_number(cell) and abs(cell) > 1e-9)
    return has_number


def _words(text: str) -> set[str]:
    """`DC3` and `Rz` as their designations."""
    return {*(word.rstrip("0123456789") for word in words_of(text)), squeeze(text).rstrip("0123456789")} - {""}


def shows_demand(text: str, names: Names) -> bool:
    return bool(_words(text) & {*names.words.get("signs", []), *names.words.get("designations", [])})


def has_force_or_angle(units: Iterable[Unit | None]) -> bool:
    return any(unit and (unit.angle or unit.dimension == FORCE) for unit in units)


def _units_seen(column: TableColumn, cells: Cells, rows: Any) -> list[Unit | None]:
    """In a column's heading, its group and its first cells. None is what may be a unit, and is none of ours."""
    samples = (cells.cell(int(row)) for row in np.flatnonzero(rows)[:50])
    in_cells = [re.sub(r"^[^a-zA-Z'\"°%]*", "", cell) for cell in samples if isinstance(cell, str)]
    texts = [*column.unit_texts, *in_cells, *unit_texts(column.group)]
    units = [unit_in(text) for text in texts if unit_in(text) or is_refused_unit(text)]
    if any(may_be_unit(text) and not unit_in(text) for text in in_brackets(column.heading)):
        units.append(None)
    return units


def _is_bookkeeping(column: TableColumn, units: Sequence[Unit | None], names: Names) -> bool:
    known = names.words
    heading = column.bare_heading.replace("#", " no ")
    words = {word for word in _words(heading) & set(words_of(heading)) if not unit_in(word)}
    telling = words - set(known.get("neutral", []))
    places = set(known.get("places", []))
    is_under_demands = shows_demand(column.group, names)
    # `Weight (lb)` and `Girder no.` are bookkeeping, while `Girder weight` and `Weight (kip)` are loads.
    alone = telling & set(known.get("bookkeeping_alone", {}))
    if alone:
        allowed_units = {name for word in alone for name in known["bookkeeping_alone"][word]}
        allowed_words = alone if allowed_units else alone | places
        if telling <= allowed_words and all(unit and unit.name in allowed_units for unit in units):
            return not (allowed_units and is_under_demands)
    if telling and telling <= places:
        return not units and not is_under_demands
    if not words & set(known.get("bookkeeping", [])) or has_force_or_angle(units):
        return False
    signs_of_demand = {*known["signs"], *known["designations"]} - _ALSO_IN_BOOKKEEPING
    return not words & signs_of_demand


def is_bookkeeping(column: TableColumn, cells: Cells, names: Names) -> bool:
    return _is_bookkeeping(column, _units_seen(column, cells, rows_with_numbers(cells)), names)


def classify(column: TableColumn, cells: Cells, rows: Any, between_loads: bool, names: Names) -> Kind:
    """`rows` marks those that hold numbers."""
    units = _units_seen(column, cells, rows)
    bare = column.bare_heading
    if not column.guess and (_is_bookkeeping(column, units, names) or names.is_foreign(bare)):
        return "bookkeeping"
    if not squeeze(column.heading) and rows.sum() > 1 and list(cells.texts()[:3]) in (["1", "2"], ["1", "2", "3"]):
        # It numbers the rows.
        return "bookkeeping"
    is_named_as_demand = shows_demand(f"{column.group} {bare}", names) or shows_demand(bare, names)
    return "demand" if units or between_loads or column.guess or is_named_as_demand else "other"


def _abbreviates(words: list[str], parts: list[str]) -> bool:
    if len(words) != len(parts):
        return False
    return all(len(word) > 2 and part.startswith(word) for word, part in zip(words, parts, strict=True))


def _spelled_nearly(key: str, names: Names) -> str | None:
    spellings = {
        spelling: inputs[0] for spelling, inputs in (names.by_alias | names.by_name).items() if len(spelling) > 3
    }
    return spellings.get(nearest(key, spellings, 0.8) or "")


def near_miss(text: str, present: set[str], names: Names) -> str | None:
    """The input that an unknown heading may have been meant for."""
    bare = without_brackets(text)
    key = squeeze(bare)
    if not key:
        return None
    if len(key) > 3 and (misspelled := _spelled_nearly(key, names)):
        return misspelled
    words = words_of(bare)
    for name in sorted(names.inputs, key=len, reverse=True):
        parts = name.split("_")
        is_scrambled = len(key) > 3 and sorted(key) == sorted(squeeze(name))
        is_within = set(parts) <= set(words) and name not in present
        if _abbreviates(words, parts) or is_scrambled or is_within:
            return name
    return None


def could_give(name: str, cells: Cells, names: Names) -> bool:
    """Whether it holds words of that input. `Elastomer supplier` is no near miss of `elastomer`."""
    form = names.inputs[name].form
    for cell in cells.split(None).distinct[:20]:
        try:
            return bool(form.read_word(str(cell)))
        except BadValue:
            continue
    return False


def suits(name: str, column: TableColumn, cells: Cells, names: Names) -> bool:
    """Whether a column could be this input: of its dimension, and with some figure not far outside its range."""
    form = names.inputs[name].form
    rows = rows_with_numbers(cells)
    units = [unit for unit in _units_seen(column, cells, rows) if unit]
    if not form.numeric:
        return not units
    try:
        units = [form.accept(unit) for unit in units]
        # With no unit, it may be in either system's.
        units = units or list(filter(None, map(form.bare_unit, get_args(System))))
        amounts = [form.read_amount(as_text(cells.cell(int(row))), ".") for row in np.flatnonzero(rows)[:50]]
        values = [form.in_base(amount, unit) for amount in amounts for unit in units]
    except BadValue:
        return all(unit.dimension == form.unit.dimension for unit in units)
    return not values or any(not form.plausible.outside(value * scale) for value in values for scale in _NOT_FAR)
