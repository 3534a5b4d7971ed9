"""A sheet whose labels run down the side: which of its columns are symbols, values, units and remarks.

The grid is turned, so each of the sheet's columns is a row here.
"""

import re
from collections.abc import Iterable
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
        """The line of units, if one serves every line of values."""
        return next(iter(self.units.values())) if len(set(self.units.values())) == 1 else None


def is_figure(cell: Cell) -> bool:
    """Whether a cell is meant as a number, even one that cannot be read."""
    return is_number(cell) or isinstance(cell, BadValue) or bool(re.match(STARTS_AS_NUMBER, text_of(cell)))


def _is_word_of(form: InputForm, cell: Cell) -> bool:
    try:
        return len(form.read_word(text_of(cell))) > 0
    except BadValue:
        return False


def _header(grid: Grid, row: int, first_label: int, headings: Headings) -> int | None:
    corners = {"", *map(squeeze, headings.names.words.get("corner_headings", []))}
    for index in reversed(range(min(first_label + 1, grid.width))):
        beside = any(text_of(grid.cell(line, index)) for line in range(row + 1, grid.height))
        if beside and squeeze(text_of(grid.cell(row, index))) in corners:
            return index
    return None


class _LineSorter:
    """Tells what each line beside the labels holds, from the cells that it has for the known labels."""

    def __init__(self, grid: Grid, row: int, headings: Headings) -> None:
        self.grid = grid
        self.headings = headings
        labelled = {index: headings.known(text_of(grid.cell(row, index))) for index in range(grid.width)}
        forms = {index: headings.form(meaning) for index, meaning in labelled.items() if meaning}
        self.forms = {index: form for index, form in forms.items() if form}
        self.lines = Lines(header=_header(grid, row, min(self.forms, default=0), headings))
        # Where a line may have a heading of its own, such as a bearing's mark.
        self.heading_places = [index for index in forms if index not in self.forms]
        if self.lines.header is not None:
            self.heading_places.append(self.lines.header)
        self.remark_words = set(map(squeeze, headings.names.words.get("remark_headings", [])))
        self.numeric = [index for index, form in self.forms.items() if form.numeric]
        self.figure_counts = {
            line: sum(is_figure(grid.cell(line, index)) for index in self.numeric)
            for line in range(row + 1, grid.height)
        }
        self.most_figures = max(self.figure_counts.values(), default=0)
        self.unit_lines: list[int] = []

    def _texts(self, line: int, indexes: Iterable[int]) -> list[str]:
        return [text_of(self.grid.cell(line, index)) for index in indexes]

    def _has_labels(self, line: int) -> bool:
        return sum(self.headings.weight(text) >= 1 for text in self._texts(line, range(self.grid.width))) > 2

    def _has_words(self, line: int) -> bool:
        worded = (index for index, form in self.forms.items() if not form.numeric)
        return any(_is_word_of(self.forms[index], self.grid.cell(line, index)) for index in worded)

    def sort(self, line: int) -> None:
        lines = self.lines
        texts = [text for text in self._texts(line, self.numeric) if text not in ("", "-")]
        heads = set(map(squeeze, self._texts(line, self.heading_places))) - {""}
        figures = self.figure_counts[line]
        units = sum(bool(unit_in(text) or is_refused_unit(text)) for text in texts)
        has_words = self._has_words(line)
        has_values = has_words or (figures and (heads or 2 * figures >= self.most_figures))
        if heads & {"unit", "units"} or (units and 2 * units >= len(texts) and not has_words):
            self.unit_lines.append(line)
        elif texts and not (lines.values or figures or has_words):
            if lines.symbols is None:
                lines.symbols = line
        elif has_values and not heads & self.remark_words:
            lines.values.append(line)
        elif self._has_labels(line):
            lines.second_list = line
        elif heads - self.remark_words - {"symbol"} and len(lines.values) > 1:
            lines.values.append(line)
        else:
            lines.remarks.append(line)


def _line_of_units(line: int, first_values: int, unit_lines: list[int]) -> int:
    """Units follow their values, unless they come before them all."""
    if unit_lines[0] < first_values:
        return max(units for units in unit_lines if units < line)
    return min((units for units in unit_lines if units > line), default=unit_lines[-1])


def sort_lines(grid: Grid, row: int, headings: Headings) -> Lines:
    """What each line after the labels holds. `row` is that of the labels."""
    sorter = _LineSorter(grid, row, headings)
    for line in range(row + 1, grid.height):
        sorter.sort(line)
    lines = sorter.lines
    if sorter.unit_lines:
        lines.units = {line: _line_of_units(line, lines.values[0], sorter.unit_lines) for line in lines.values}
    return lines
