"""What reading a schedule and reading a table of reactions have in common."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import Cells, ListCells
from rulecheck.designs.sheet import Outcome, Problem, RawColumn, ReadHeading, Sheet
from rulecheck.designs.tables.column_advice import CHOOSE_ON_PAGE, advice_for
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import words_of
from rulecheck.designs.tables.layout import Layout, TableColumn, line_of
from rulecheck.designs.tables.unit_notes import with_unit
from rulecheck.errors import BadValue, Fault, FaultCode, FlagText, Place, quote
from rulecheck.rules.input_form import InputForm


@dataclass
class TableParser:
    """One table on its way to a sheet."""

    layout: Layout
    headings: Headings
    sheet: Sheet
    # The grid's row for each of the sheet's.
    rows: Any = ()
    notes: list[str] = field(default_factory=list)
    # Cells that differ from the grid's, since their units stand elsewhere.
    rewritten: dict[int, Cells] = field(default_factory=dict)
    # The columns about which the user is asked.
    open_columns: set[int] = field(default_factory=set)

    def cells(self, column: TableColumn) -> Cells:
        return self.rewritten.get(column.index) or self.layout.grid.column(column.index, self.rows)

    def form(self, column: TableColumn) -> InputForm | None:
        return self.headings.form(column.meaning) if column.meaning else None

    def label(self, column: TableColumn) -> str:
        """What `--column` calls it."""
        return column.heading or self.layout.grid.line(column.index)

    def place(self, column: TableColumn, row: int | None = None, heading: str = "") -> Place:
        """That of a column's cell on one of the sheet's rows, or else of its heading."""
        line = self.layout.row if row is None else int(self.rows[row])
        return self.layout.grid.place(self.sheet.name, line, column.index, heading)

    def raw(self, column: TableColumn) -> RawColumn:
        meaning = column.meaning
        # The message names the input, so a heading that says the same is left out.
        shown_heading = "" if meaning and column.bare_heading == meaning.label else column.heading
        return RawColumn(
            self.cells(column),
            lambda row: self.place(column, row, shown_heading),
            named_at=self.place(column),
            unit=meaning.unit if meaning else None,
            addends=[self.raw(addend) for addend in column.addends],
            heading=self.label(column),
        )

    def question(
        self, column: TableColumn, rows: Any, message: str, target: str, *, only_if_strict: bool = False
    ) -> None:
        """Keep these rows from passing until the user says what the column is. `target` is our guess, if any."""
        label = self.label(column)
        advice = FlagText(advice_for(label, target, may_ignore=not column.meaning), on_page=CHOOSE_ON_PAGE)
        name = "_".join(words_of(label)) or column.index
        code: FaultCode = "missing_unit" if column.meaning else "unknown_column"
        if column.meaning:
            subject, title = f"unconfirmed.{name}", "A column's unit to confirm"
        else:
            subject, title = f"unread.{name}", "A column that is not read"

        def fault(row: int) -> Fault:
            return Fault(f"{quote(label)} {message}", self.place(column, row), advice, code=code, field=label)

        problem = Problem(np.flatnonzero(rows), fault, subject, title)
        self.sheet.hold(problem, only_if_strict=only_if_strict)
        if len(problem.rows):
            self.open_columns.add(column.index)

    def fuse_units(self, column: TableColumn, units: Sequence[str], form: InputForm) -> None:
        """Give each bare number in a column the unit of its row."""
        cells = self.cells(column)
        fused = [with_unit(cells.cell(row), unit, form) for row, unit in enumerate(units)]
        self.rewritten[column.index] = ListCells(fused)

    def _outcome(self, column: TableColumn) -> Outcome:
        if column.fault or column.index in self.open_columns:
            return "open"
        if column.meaning:
            return "read"
        return "set aside" if column.settled else "ignored"

    def _is_worth_listing(self, column: TableColumn) -> bool:
        """Down the side, a label with no value is a section's title."""
        is_headed = column.heading and not self.layout.grid.transposed
        return bool(column.meaning or column.fault or is_headed or self.cells(column).filled().any())

    def _read_heading(self, column: TableColumn) -> ReadHeading:
        meaning = column.meaning
        name = meaning.label if meaning else None
        unit = meaning.unit.name if meaning and meaning.unit else ""
        return ReadHeading(self.layout.grid.line(column.index), column.heading, name, unit, self._outcome(column))

    def _heading_fault(self, column: TableColumn, error: BadValue) -> Fault:
        give_a_flag = advice_for(column.heading, error.advice, may_ignore=True)
        advice = FlagText(f"rename it, or {give_a_flag}", on_page="choose below what it means")
        message = f"{quote(column.heading)} {error.message}"
        return Fault(message, self.place(column), advice, code="unknown_column", field=self.label(column))

    def finish(self) -> Sheet:
        """The sheet, with the faults of its headings, how each was read, and the remarks on its cells."""
        grid, sheet = self.layout.grid, self.sheet
        for column in self.layout.columns:
            if column.fault:
                sheet.faults.append(self._heading_fault(column, column.fault))
            if self._is_worth_listing(column):
                sheet.headings.append(self._read_heading(column))
        for remark in grid.remarks[: limits.FAULTS_SHOWN]:
            if remark.row is None:
                place = Place(sheet.name, cell=grid.line(remark.column or 0))
            else:
                place = grid.place(sheet.name, remark.row, remark.column)
            sheet.notices.append(Fault(remark.text, place))
        return sheet


def notes_above(layout: Layout) -> Iterator[str]:
    """Each line over the headings, without the titles of their groups."""
    grouped = {column.group for column in layout.columns}
    for row in range(layout.row):
        yield ", ".join(text for text in line_of(layout.grid, row) if text and text not in grouped)
