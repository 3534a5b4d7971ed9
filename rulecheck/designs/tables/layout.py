"""Where a table's headings are, among title rows and merged cells, and what is known of each column."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rulecheck.designs.cells import is_number
from rulecheck.designs.tables.calculation_sheet import Lines
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings.names import CASE, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import unit_texts, without_brackets
from rulecheck.errors import BadValue

_SURE_ACROSS = 3
_SEARCHED_ROWS = 60
_SEARCHED_COLUMNS = 300
_SEARCHED_WHEN_TURNED = 8


@dataclass
class TableColumn:
    index: int
    heading: str
    meaning: Meaning | None = None
    fault: BadValue | None = None
    # Whether the user has said what it is.
    settled: bool = False
    # The heading over it and its neighbors, and its cell in the units row.
    group: str = ""
    unit_cell: str = ""
    # For a heading that is not read: the input that it may be.
    guess: str = ""
    addends: list["TableColumn"] = field(default_factory=list)

    @property
    def bare_heading(self) -> str:
        """Without its brackets."""
        return without_brackets(self.heading)

    @property
    def is_unexplained(self) -> bool:
        """Whether it is neither read, nor refused, nor settled by the user."""
        return not (self.meaning or self.fault or self.settled)

    def set_aside(self) -> None:
        """Leave it unread, and ask nothing about it."""
        self.meaning = None
        self.settled = True

    def refuse(self, fault: BadValue) -> None:
        self.meaning = None
        self.fault = fault

    def take_as_guess(self, name: str) -> None:
        """Leave it unread, and ask whether it is this input."""
        self.meaning = None
        self.guess = name

    @property
    def unit_texts(self) -> list[str]:
        """Whatever stands where its unit would: in its heading, or in the units row."""
        return [*unit_texts(self.heading), *filter(None, [self.unit_cell.strip("()[] ")])]


@dataclass
class Layout:
    grid: Grid
    row: int
    first_data_row: int
    columns: list[TableColumn] = field(default_factory=list)
    # Where the labels run down the side: which of the sheet's columns hold values, and which their units.
    lines: Lines | None = None


class HeadingLine(NamedTuple):
    """The line of a grid that is likeliest to hold its headings."""

    # How many known headings it has.
    score: float
    line: int
    # Whether it is a column.
    is_turned: bool


def line_of(grid: Grid, row: int, most: int | None = None) -> list[str]:
    """The texts of a row's cells, or of the first `most`. A row above the grid is blank."""
    width = min(grid.width, most or grid.width)
    if row < 0:
        return [""] * width
    return [text_of(grid.cell(row, column)) for column in range(width)]


def _best_line(grid: Grid, headings: Headings, *, is_turned: bool) -> HeadingLine:
    if is_turned:
        grid = grid.turned(_SEARCHED_COLUMNS)
    rows = range(min(grid.height, _SEARCHED_WHEN_TURNED if is_turned else _SEARCHED_ROWS))
    scores = [sum(map(headings.weight, set(line_of(grid, row, _SEARCHED_COLUMNS)))) for row in rows] or [0]
    return HeadingLine(max(scores), scores.index(max(scores)), is_turned)


def fit(grid: Grid, headings: Headings) -> HeadingLine:
    """The row or the column with the most known headings."""
    across = _best_line(grid, headings, is_turned=False)
    down = _best_line(grid, headings, is_turned=True)
    if across.score >= _SURE_ACROSS:
        heading = headings.known(text_of(grid.cell(across.line, down.line)))
        # Under a heading of load cases, DC and LL are no labels.
        if heading and heading.name == CASE:
            return across
    return down if down.score > across.score else across


def holds_values(grid: Grid, row: int) -> bool:
    """Whether any cell of a row starts as a number does. A unit such as `1/°F` does not count."""
    cells = grid.rows[row] if 0 <= row < len(grid.rows) else []
    return any(is_number(cell) or re.match(r"[-+±.,\s]*(?!1/(°|deg))[0-9¼½¾⅛⅜⅝⅞]", text_of(cell)) for cell in cells)


def groups_over(grid: Grid, row: int, lower: list[str]) -> list[str]:
    """A line of headings that each stand over several columns, spread across them."""
    line = line_of(grid, row)
    merges = [merge for merge in grid.merges if merge.top <= row <= merge.bottom]
    for top, _, left, right in merges:
        whole_width = not any(lower[:left]) and not any(lower[right + 1 :])
        line[left : right + 1] = ["" if whole_width else text_of(grid.cell(top, left))] * (right + 1 - left)
    if merges:
        return line
    first = next((index for index, text in enumerate(lower) if text), 0)
    if not any(line[first + 1 :]):
        # A title, and no group.
        return [text if index < first else "" for index, text in enumerate(line)]
    # Text files cannot merge cells, so there a group runs on until the next.
    for index in range(1, len(line)):
        if not line[index] and lower[index] and lower[index - 1]:
            line[index] = line[index - 1]
    return line
