"""A rectangle of cells, before its headings are found. Rows and columns count from 0."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import Cell, Cells, ListCells
from rulecheck.errors import BadValue, DesignError, Fault, Place
from rulecheck.language.amounts import Mark


class Merge(NamedTuple):
    """The first and last row and column of a merged range."""

    top: int
    bottom: int
    left: int
    right: int


class Remark(NamedTuple):
    """Something that a person would not see, or would see marked. One about a whole column has no row, and so on."""

    row: int | None
    column: int | None
    text: str


def column_letter(index: int) -> str:
    whole, part = divmod(index, 26)
    return (column_letter(whole - 1) if whole else "") + chr(ord("A") + part)


def count_of(byte: bytes, content: bytes) -> int:
    """Several times faster than bytes.count."""
    codes = np.frombuffer(content, np.uint8)
    return sum(
        int(np.count_nonzero(codes[start : start + 2**20] == ord(byte))) for start in range(0, len(codes), 2**20)
    )


def refuse_long(rows: int, name: str) -> None:
    if rows > limits.TABLE_ROWS:
        message = f"the table has more than the limit of {limits.TABLE_ROWS:,} rows"
        raise DesignError(Fault(message, Place(name), "split it into several files"))


def refuse_wide(rows: int, columns: int, name: str) -> None:
    if rows * columns > limits.TABLE_CELLS or columns > limits.TABLE_COLUMNS:
        message = (
            f"the table spans more than the limit of {limits.TABLE_CELLS:,} cells or {limits.TABLE_COLUMNS:,} columns"
        )
        raise DesignError(Fault(message, Place(name), "delete any stray cells far from the table, or split it"))


@dataclass
class Grid:
    rows: Sequence[Sequence[Cell]]
    height: int
    width: int
    tab: str = ""
    hidden: bool = False
    merges: list[Merge] = field(default_factory=list)
    likely_mark: Mark = "none"
    # For delimited text: how many fields each row had.
    fields: Any = None
    transposed: bool = False
    # Why the sheet cannot be used, should it be the one that is wanted.
    refusal: DesignError | None = None
    remarks: list[Remark] = field(default_factory=list)

    def cell(self, row: int, column: int) -> Cell:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else None

    def column(self, index: int, rows: Any) -> Cells:
        """The cells of a column, at a range or an array of rows."""
        return ListCells([self.cell(row, index) for row in rows])

    def top_rows(self, most: int | None) -> Sequence[Sequence[Cell]]:
        return self.rows[:most]

    def turned(self, most: int | None = None) -> "Grid":
        """The grid with a column for each row, for schedules that give a column to each bearing."""
        kept = self.top_rows(most)
        rows = [[line[index] if index < len(line) else None for line in kept] for index in range(self.width)[:most]]
        return Grid(
            rows,
            height=self.width,
            width=len(kept),
            tab=self.tab,
            merges=[Merge(left, right, top, bottom) for top, bottom, left, right in self.merges],
            likely_mark=self.likely_mark,
            transposed=True,
            remarks=[Remark(column, row, text) for row, column, text in self.remarks],
        )

    def line(self, column: int) -> str:
        """What the user would call one of our columns."""
        return f"row {column + 1}" if self.transposed else f"column {column_letter(column)}"

    def place(self, name: str, row: int, column: int | None = None, heading: str = "") -> Place:
        """One of our rows or cells, as the user would find it in the file: sheet, row, and then column."""
        parts = [f"column {column_letter(row)}" if self.transposed else f"row {row + 1}"]
        if column is not None:
            parts.append(self.line(column))
        if self.transposed:
            parts.reverse()
        if self.tab:
            parts.insert(0, f"sheet {self.tab}")
        cell = ", ".join(parts)
        return Place(name, cell=f"{cell} ({heading})" if heading else cell)


def text_of(cell: Cell) -> str:
    """A heading's text, on one line."""
    if isinstance(cell, str):
        return " ".join(cell.split())[:300]
    if cell is None or isinstance(cell, BadValue):
        return ""
    return str(cell)
