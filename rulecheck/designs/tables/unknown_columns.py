"""A column that gives no input is bookkeeping, a near miss, a possible demand, or merely unread."""

import re
from collections.abc import Sequence
from typing import Any, Literal, get_args

import numpy as np

from rulecheck.designs.cells import Cells, as_text, is_number
from rulecheck.designs.tables.calculation_sheet import STARTS_AS_NUMBER
from rulecheck.designs.tables.headings.names import Names
from rulecheck.designs.tables.headings.text import (
    is_refused_unit,
    may_be_unit,
    split_heading,
    unit_in,
    unit_texts,
    words_of,
)
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.errors import BadValue, nearest
from rulecheck.language.units import FORCE, System, Unit
from rulecheck.rules.input_form import squeeze

Kind = Literal["bookkeeping", "demand", "other"]
# A figure within these multiples of its usual range may still be that input.
_NOT_FAR = (1, 0.5, 2)


def rows_with_numbers(cells: Cells) -> Any:
    """Where a cell holds a number other than 0, or a formula that may."""
    found = cells.matches(STARTS_AS_NUMBER) & cells.matches("[1-9¼-¾⅐-⅞]")
    for row, cell in enumerate(getattr(cells, "cells", ())):
        found[row] |= isinstance(cell, BadValue) or (is_number(cell) and abs(cell) > 1e-9)
    return found


def _words(text: str) -> set[str]:
    """`DC3` and `Rz` as their designations."""
    return {*(word.rstrip("0123456789") for word in words_of(text)), squeeze(text).rstrip("0123456789")} - {""}


def shows_demand(text: str, names: Names) -> bool:
    return bool(_words(text) & {*names.words.get("signs", []), *names.words.get("designations", [])})


def _units_seen(item: TableColumn, cells: Cells, rows: Any) -> list[Unit | None]:
    """None stands for what may be a unit, and is none of ours."""
    samples = (cells.cell(int(row)) for row in np.flatnonzero(rows)[:50])
    texts = [*item.unit_texts, *(re.sub(r"^[^a-zA-Z'\"°%]*", "", cell) for cell in samples if isinstance(cell, str))]
    found = [unit_in(text) for text in [*texts, *unit_texts(item.group)] if unit_in(text) or is_refused_unit(text)]
    return found + [None] * any(may_be_unit(text) and not unit_in(text) for text in split_heading(item.heading)[1])


def _is_bookkeeping(item: TableColumn, units: Sequence[Unit | None], names: Names) -> bool:
    known, bare = names.words, split_heading(item.heading)[0]
    words = {
        word
        for word in _words(bare.replace("#", " no ")) & set(words_of(bare.replace("#", " no ")))
        if not unit_in(word)
    }
    rest = words - {*known.get("neutral", [])}
    if alone := {word: known["bookkeeping_alone"][word] for word in rest if word in known.get("bookkeeping_alone", {})}:
        allowed = {name for listed in alone.values() for name in listed}
        if rest <= {*alone, *([] if allowed else known["places"])} and all(
            unit and unit.name in allowed for unit in units
        ):
            return not (allowed and shows_demand(item.group, names))
    acts = any(unit and (unit.angle or unit.dimension == FORCE) for unit in units)
    if rest and rest <= set(known.get("places", [])):
        return not units and not shows_demand(item.group, names)
    return (
        bool(words & set(known.get("bookkeeping", [])))
        and not acts
        and not words & (set(known["signs"]) | set(known["designations"])) - {"deck", "grade", "n", "m"}
    )


def is_bookkeeping(item: TableColumn, cells: Cells, names: Names) -> bool:
    return _is_bookkeeping(item, _units_seen(item, cells, rows_with_numbers(cells)), names)


def classify(item: TableColumn, cells: Cells, rows: Any, between_loads: bool, names: Names) -> Kind:
    units, bare = _units_seen(item, cells, rows), split_heading(item.heading)[0]
    if not item.guess and (_is_bookkeeping(item, units, names) or names.is_foreign(bare)):
        return "bookkeeping"
    if not squeeze(item.heading) and rows.sum() > 1 and list(cells.texts()[:3]) in (["1", "2"], ["1", "2", "3"]):
        return "bookkeeping"
    return (
        "demand"
        if units
        or between_loads
        or item.guess
        or shows_demand(f"{item.group} {bare}", names)
        or shows_demand(bare, names)
        else "other"
    )


def near_miss(text: str, present: set[str], names: Names) -> str | None:
    """The input that an unknown heading may have been meant for."""
    bare = split_heading(text)[0]
    key, words = squeeze(bare), words_of(bare)
    spellings = {
        spelling: found[0] for tier in names.tiers[1::-1] for spelling, found in tier.items() if len(spelling) > 3
    }
    found = spellings.get(nearest(key, spellings, 0.8) or "") if len(key) > 3 else None
    for name in sorted(names.inputs, key=len, reverse=True) if key else ():
        own = name.split("_")
        abbreviated = len(own) == len(words) and all(
            len(word) > 2 and part.startswith(word) for word, part in zip(words, own, strict=True)
        )
        scrambled = len(key) > 3 and sorted(key) == sorted(squeeze(name))
        if not found and (abbreviated or scrambled or (set(own) <= set(words) and name not in present)):
            found = name
    return found


def could_give(name: str, cells: Cells, names: Names) -> bool:
    """Whether it holds words of that input. `Elastomer supplier` is no near miss of `elastomer`."""
    form = names.inputs[name].form
    for cell in cells.split(None).distinct[:20] if not form.numeric else ():
        try:
            return bool(form.read_word(str(cell)))
        except BadValue:
            continue
    return False


def suits(name: str, item: TableColumn, cells: Cells, names: Names) -> bool:
    """Whether a column could be this input: of its dimension, and with some figure not far outside its range."""
    form, rows = names.inputs[name].form, rows_with_numbers(cells)
    units = [unit for unit in _units_seen(item, cells, rows) if unit]
    if not form.numeric:
        return not units
    try:
        units = [form.accept(unit) for unit in units]
        # With no unit, it may be in either system's.
        units = units or [unit for system in get_args(System) if (unit := form.bare_unit(system))]
        amounts = [form.read_amount(as_text(cells.cell(int(row))), ".") for row in np.flatnonzero(rows)[:50]]
        values = [form.in_base(amount, unit) for amount in amounts for unit in units]
    except BadValue:
        return all(unit.dimension == form.unit.dimension for unit in units)
    return not values or any(not form.plausible.outside(value * scale) for value in values for scale in _NOT_FAR)
