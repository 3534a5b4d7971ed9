"""Which of a table's rows hold bearings, and whether each is whole."""

import re
from functools import partial
from typing import Any

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import Cell, as_text
from rulecheck.designs.sheet import Problem, Sheet
from rulecheck.designs.tables.calculation_sheet import is_figure
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.layout import Layout, TableColumn
from rulecheck.errors import BadValue, Fault, quote

_RULED = r"^[-–—_=\s]*$"
_NOTE = (
    r"(?i)^\s*((notes?|totals?|sum|source|legend|remarks?|end of|all|units?|loads|reactions|forces|dimensions"
    r"|movements|rotations)\b|[*†#`]|\(?[0-9][.)] \S+ \S|(\S+\s+){5}\S)"
)
_MOST_NOTES = 1000
_MERGED_ACROSS = BadValue("one value is merged across several headings", "unmerge it, and give each its own")


def _editable(grid: Grid, row: int) -> list[Cell]:
    cells = grid.rows[row]
    assert isinstance(cells, list)
    return cells


def spread_merges(layout: Layout) -> None:
    """A value merged down several bearings belongs to each of them. One merged across headings belongs to none."""
    grid = layout.grid
    for top, bottom, left, right in grid.merges:
        if top < layout.first_data_row:
            continue
        titles = {layout.columns[index].heading for index in range(left, right + 1)} - {""}
        value = grid.cell(top, left)
        if len(titles) > 1 and is_figure(value) and len(text_of(value)) < 20:
            _editable(grid, top)[left : right + 1] = [_MERGED_ACROSS] * (right + 1 - left)
        if left < grid.width:
            for row in range(top + 1, bottom + 1):
                _editable(grid, row)[left] = grid.cell(top, left)


class _TableBody:
    """Everything under a schedule's headings, and which of it is `skipped`. Positions count from its first row."""

    def __init__(self, layout: Layout, read: list[TableColumn]) -> None:
        self.layout = layout
        self.grid = layout.grid
        self.read = [column.index for column in read]
        self.rows = range(min(layout.first_data_row, self.grid.height), self.grid.height)
        self.cells = {column.index: self.grid.column(column.index, self.rows) for column in layout.columns}
        self.filled = {index: cells.filled() for index, cells in self.cells.items()}
        # For each row: how many of the columns that are read hold anything.
        self.counts = np.zeros(len(self.rows), np.int16)
        for index in self.read:
            self.counts += self.filled[index]
        self.skipped = self.counts == 0

    def _text(self, position: int, index: int) -> str:
        return text_of(self.cells[index].cell(position))

    def _heading(self, index: int) -> str:
        return text_of(self.grid.cell(self.layout.row, index))

    def skip_notes_and_totals(self, worded: list[TableColumn]) -> None:
        """A note stands alone; a line of totals has numbers, and none of the words that a bearing has."""
        lead = self.cells[self.read[0]]
        words = [self.filled[column.index] for column in worded if column.index != self.read[0]]
        is_partial = (self.counts > 0) & (self.counts < len(self.read))
        for position in np.flatnonzero(is_partial & lead.matches(_NOTE)).tolist():
            says_total = re.fullmatch(r"(?i)\W*(totals?|sum)\W*", as_text(lead.cell(position)))
            is_total = bool(says_total) and not any(filled[position] for filled in words)
            self.skipped[position] = self.counts[position] == 1 or is_total

    def skip_ruled_lines(self) -> None:
        lead = self.read[0]
        may_be_ruled = (self.counts > 0) & (~self.filled[lead] | self.cells[lead].matches(_RULED))
        for position in np.flatnonzero(may_be_ruled).tolist():
            if all(re.match(_RULED, as_text(self.cells[index].cell(position))) for index in self.read):
                self.skipped[position] = True

    def skip_repeated_headings(self) -> None:
        last = self.read[-1]
        if not (heading := self._heading(last)):
            return
        # A long file's cells are matched by Polars, for which a space needs no escape.
        pattern = re.escape(heading).replace("\\ ", " ")
        for position in np.flatnonzero(self.cells[last].matches(f"^{pattern}$")).tolist():
            self.skipped[position] = all(self._text(position, index) == self._heading(index) for index in self.read)

    def mention_the_skipped(self, sheet: Sheet, notes: list[str]) -> None:
        mentioned = np.flatnonzero(self.skipped & np.logical_or.reduce(list(self.filled.values())))
        for number, position in enumerate(mentioned[:_MOST_NOTES]):
            indexes = [index for index, filled in self.filled.items() if filled[position]]
            texts = [self._text(position, index) for index in indexes]
            if texts != [self._heading(index) for index in indexes]:
                notes.append(", ".join(texts))
            if not re.match(_RULED, texts[0]) and number < limits.FAULTS_SHOWN:
                place = self.grid.place(sheet.name, self.rows[position])
                sheet.notices.append(Fault(f"{quote(texts[0])} is not read as {sheet.noun.with_article}", place))


def bearing_rows(
    layout: Layout, read: list[TableColumn], worded: list[TableColumn], sheet: Sheet, notes: list[str]
) -> Any:
    """The rows that hold bearings. Any other that is not empty is mentioned, and added to `notes`."""
    body = _TableBody(layout, read)
    body.skip_notes_and_totals(worded)
    body.skip_ruled_lines()
    body.skip_repeated_headings()
    body.mention_the_skipped(sheet, notes)
    return np.flatnonzero(~body.skipped) + body.rows.start if body.skipped.any() else body.rows


def check_lengths(layout: Layout, rows: Any, sheet: Sheet) -> None:
    """In a text file, one separator too many or too few moves every later value into the wrong column."""
    grid = layout.grid
    if grid.fields is None:
        return
    fields = grid.fields[np.asarray(rows)]
    headings = int(grid.fields[layout.row])
    usual = int(np.bincount(fields).argmax())
    # A separator at the end of every row is harmless.
    ends_in_separator = usual == headings + 1 and fields.min() == usual
    is_long = fields > (usual if ends_in_separator else headings)
    for index in range(headings, grid.width):
        is_long |= grid.column(index, rows).filled()
    is_short = fields < min(headings, usual + 1)

    def fault(row: int, advice: str) -> Fault:
        message = f"the row has {fields[row]} cells, and the headings {headings}"
        return Fault(message, grid.place(sheet.name, rows[row]), advice)

    if is_long.any():
        too_many = partial(fault, advice="put quotes round any cell that holds the separator")
        sheet.problems.append(Problem(np.flatnonzero(is_long), too_many))
    if is_short.any():
        too_few = partial(fault, advice="the last cells are taken as empty")
        sheet.doubts.append(Problem(np.flatnonzero(is_short), too_few, "cells"))
