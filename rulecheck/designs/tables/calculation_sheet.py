"""A sheet whose labels run down the side: which of its columns are symbols, values, units and remarks.

The grid is turned, so each of the sheet's columns is a row here.
"""

import re
from dataclasses import dataclass, field

from rulecheck.designs.cells import Cell, is_number
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, unit_in
from rulecheck.errors import BadValue
from rulecheck.rules.input_form import InputForm, squeeze

STARTS_AS_NUMBER = r"^\s*[-+±−(]?\s*[.,]?[0-9¼-¾⅐-⅞]"


@dataclass
class Lines:
    values: list[int] = field(default_factory=list)
    # For a line of values, the line that gives its units.
    units: dict[int, int] = field(default_factory=dict)
    symbols: int | None = None
    remarks: list[int] = field(default_factory=list)
    # The place of the headings over them all, such as Parameter, Value and Unit.
    header: int | None = None
    # Another line of labels, if two lists stand side by side.
    second_list: int | None = None

    @property
    def shared_units(self) -> int | None:
        return next(iter(self.units.values())) if len(set(self.units.values())) == 1 else None


def is_figure(cell: Cell) -> bool:
    return is_number(cell) or isinstance(cell, BadValue) or bool(re.match(STARTS_AS_NUMBER, text_of(cell)))


def _is_word_of(form: InputForm, cell: Cell) -> bool:
    try:
        return len(form.read_word(text_of(cell))) > 0
    except BadValue:
        return False


def _header(grid: Grid, row: int, first_label: int, headings: Headings) -> int | None:
    corners = {"", *map(squeeze, headings.names.words.get("corner_headings", []))}
    for index in reversed(range(min(first_label + 1, grid.width))):
        beside = any(text_of(grid.cell(at, index)) for at in range(row + 1, grid.height))
        if beside and squeeze(text_of(grid.cell(row, index))) in corners:
            return index
    return None


def sort_lines(grid: Grid, row: int, headings: Headings) -> Lines:
    labelled = {index: headings.known(text_of(grid.cell(row, index))) for index in range(grid.width)}
    forms = {index: form for index, meaning in labelled.items() if meaning and (form := headings.form(meaning))}
    marks = [index for index, meaning in labelled.items() if meaning and index not in forms]
    lines = Lines(header=_header(grid, row, min(forms, default=0), headings))
    marks += [lines.header] * (lines.header is not None)  # type: ignore[list-item]
    remark_words = set(map(squeeze, headings.names.words.get("remark_headings", [])))
    numeric, later = [index for index, form in forms.items() if form.numeric], range(row + 1, grid.height)
    figures = {at: sum(is_figure(grid.cell(at, index)) for index in numeric) for at in later}
    most, unit_lines = max(figures.values(), default=0), list[int]()
    for at in later:
        texts = [text for index in numeric if (text := text_of(grid.cell(at, index))) not in ("", "-")]
        heads = {squeeze(text_of(grid.cell(at, index))) for index in marks} - {""}
        worded = any(_is_word_of(form, grid.cell(at, index)) for index, form in forms.items() if not form.numeric)
        units = sum(bool(unit_in(text) or is_refused_unit(text)) for text in texts)
        if heads & {"unit", "units"} or (units and 2 * units >= len(texts) and not worded):
            unit_lines.append(at)
        elif not lines.values and not figures[at] and not worded and any(texts):
            lines.symbols = at if lines.symbols is None else lines.symbols
        elif not heads & remark_words and (
            worded or (heads and figures[at]) or (figures[at] and 2 * figures[at] >= most)
        ):
            lines.values.append(at)
        elif sum(headings.weight(text_of(grid.cell(at, index))) >= 1 for index in range(grid.width)) > 2:
            lines.second_list = at
        elif heads - remark_words - {"symbol"} and len(lines.values) > 1:
            lines.values.append(at)
        else:
            lines.remarks.append(at)
    for at in lines.values if unit_lines else ():
        # Units follow their values, unless they come before them all.
        before = unit_lines[0] < lines.values[0]
        nearest = [line for line in unit_lines if (line < at) == before]
        lines.units[at] = nearest[-1 if before else 0] if nearest else unit_lines[-1]
    return lines
