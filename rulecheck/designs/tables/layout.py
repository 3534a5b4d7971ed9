"""Where a table's headings are, among title rows and merged cells, and what is known of each column."""

import re
from dataclasses import dataclass, field

from rulecheck.designs.cells import is_number
from rulecheck.designs.tables.calculation_sheet import Lines
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings.names import CASE, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import (
    unit_texts,
)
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
    # The heading over it and its neighbours, and its cell in the units row.
    group: str = ""
    unit_cell: str = ""
    # For a heading that is not read: the input that it may be.
    guess: str = ""
    addends: list["TableColumn"] = field(default_factory=list)

    @property
    def unit_texts(self) -> list[str]:
        return [*unit_texts(self.heading), *filter(None, [self.unit_cell.strip("()[] ")])]


@dataclass
class Layout:
    grid: Grid
    row: int
    first_data_row: int
    columns: list[TableColumn] = field(default_factory=list)
    # Where the labels run down the side: which of the sheet's columns hold values, and which their units.
    lines: Lines | None = None


def line_of(grid: Grid, row: int, most: int | None = None) -> list[str]:
    return [
        text_of(grid.cell(row, column)) if row >= 0 else "" for column in range(min(grid.width, most or grid.width))
    ]


def _best_row(grid: Grid, headings: Headings, rows: int) -> tuple[float, int]:
    scores = [
        sum(map(headings.weight, set(line_of(grid, row, _SEARCHED_COLUMNS)))) for row in range(min(grid.height, rows))
    ]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def fit(grid: Grid, headings: Headings) -> tuple[float, int, bool]:
    """How many known headings the best line has, which line that is, and whether it is a column."""
    across = _best_row(grid, headings, _SEARCHED_ROWS)
    down = _best_row(grid.turned(_SEARCHED_COLUMNS), headings, _SEARCHED_WHEN_TURNED)
    # Under a heading of load cases, DC and LL are no labels.
    heading = headings.known(text_of(grid.cell(across[1], down[1]))) if across[0] >= _SURE_ACROSS else None
    is_turned = down[0] > across[0] and not (heading and heading.name == CASE)
    return (*down, True) if is_turned else (*across, False)


def holds_values(grid: Grid, row: int) -> bool:
    cells = grid.rows[row] if 0 <= row < len(grid.rows) else []
    return any(is_number(cell) or re.match(r"[-+±.,\s]*(?!1/(°|deg))[0-9¼½¾⅛⅜⅝⅞]", text_of(cell)) for cell in cells)


def groups_over(grid: Grid, row: int, lower: list[str]) -> list[str]:
    """A line of headings that each stand over several columns, spread across them."""
    line = line_of(grid, row)
    merges = [merge for merge in grid.merges if merge[0] <= row <= merge[1]]
    for top, _, left, right in merges:
        whole_width = not any(lower[:left]) and not any(lower[right + 1 :])
        line[left : right + 1] = ["" if whole_width else text_of(grid.cell(top, left))] * (right + 1 - left)
    first = next((index for index, text in enumerate(lower) if text), 0)
    if not merges and not any(line[first + 1 :]):
        # A title, and no group.
        return [text if index < first else "" for index, text in enumerate(line)]
    # Text files cannot merge cells, so there a group runs on until the next.
    for index in range(1, len(line)) if not merges else ():
        line[index] = line[index] or (line[index - 1] if lower[index] and lower[index - 1] else "")
    return line
