"""Which of a table's rows hold bearings, and whether each is whole."""

import re
from typing import Any

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import as_text
from rulecheck.designs.sheet import Problem, Sheet
from rulecheck.designs.tables.calculation_sheet import is_figure
from rulecheck.designs.tables.grid import text_of
from rulecheck.designs.tables.layout import Layout, TableColumn
from rulecheck.errors import BadValue, Fault, quote

_RULED = r"^[-–—_=\s]*$"
_NOTE = (
    r"(?i)^\s*((notes?|totals?|sum|source|legend|remarks?|end of|all|units?|loads|reactions|forces|dimensions"
    r"|movements|rotations)\b|[*†#`]|\(?[0-9][.)] \S+ \S|(\S+\s+){5}\S)"
)
_MOST_NOTES = 1000
_MERGED_ACROSS = BadValue("one value is merged across several headings", "unmerge it, and give each its own")


def spread_merges(layout: Layout) -> None:
    """A value merged down several bearings belongs to each of them. One merged across headings belongs to none."""
    grid = layout.grid
    for top, bottom, left, right in grid.merges:
        titles = {layout.columns[index].heading for index in range(left, right + 1)} - {""}
        if (
            top >= layout.first_data_row
            and len(titles) > 1
            and is_figure(grid.cell(top, left))
            and len(text_of(grid.cell(top, left))) < 20
        ):
            line = grid.rows[top]
            assert isinstance(line, list)
            line[left : right + 1] = [_MERGED_ACROSS] * (right + 1 - left)
        for row in range(top + 1, bottom + 1) if top >= layout.first_data_row and left < grid.width else ():
            cells = grid.rows[row]
            assert isinstance(cells, list)
            cells[left] = grid.cell(top, left)


def bearing_rows(
    layout: Layout, read: list[TableColumn], worded: list[TableColumn], sheet: Sheet, notes: list[str]
) -> Any:
    """The rows that hold bearings. Any other that is not empty is mentioned, and added to `notes`."""
    grid = layout.grid
    rows = range(min(layout.first_data_row, grid.height), grid.height)
    columns = {item.index: grid.column(item.index, rows) for item in layout.columns}
    filled = {index: cells.filled() for index, cells in columns.items()}
    counts = sum((filled[item.index].astype(np.int16) for item in read), np.zeros(len(rows), np.int16))
    lead = columns[read[0].index]
    # A note stands alone; a line of totals has numbers, and none of the words that a bearing has.
    skipped = counts == 0
    for row in np.flatnonzero((counts > 0) & (counts < len(read)) & lead.matches(_NOTE)).tolist():
        is_total = re.fullmatch(r"(?i)\W*(totals?|sum)\W*", as_text(lead.cell(row)))
        skipped[row] = counts[row] == 1 or (
            is_total and not any(filled[item.index][row] for item in worded if item is not read[0])
        )
    for row in np.flatnonzero((counts > 0) & (~filled[read[0].index] | lead.matches(_RULED))).tolist():
        skipped[row] |= all(re.match(_RULED, as_text(columns[item.index].cell(row))) for item in read)
    if heading := text_of(grid.cell(layout.row, read[-1].index)):
        repeated = columns[read[-1].index].matches(f"^{re.escape(heading).replace(chr(92) + ' ', ' ')}$")
        for row in np.flatnonzero(repeated).tolist():
            skipped[row] = all(
                text_of(columns[item.index].cell(row)) == text_of(grid.cell(layout.row, item.index)) for item in read
            )
    mentioned = np.flatnonzero(skipped & np.logical_or.reduce(list(filled.values())))
    for number, row in enumerate(mentioned[:_MOST_NOTES]):
        texts = [text_of(cells.cell(row)) for index, cells in columns.items() if filled[index][row]]
        notes += [", ".join(texts)] * (
            texts != [text_of(grid.cell(layout.row, it.index)) for it in layout.columns if filled[it.index][row]]
        )
        if not re.match(_RULED, texts[0]) and number < limits.FAULTS_SHOWN:
            sheet.notices.append(
                Fault(f"{quote(texts[0])} is not read as a bearing", grid.place(sheet.name, rows[row]))
            )
    return np.flatnonzero(~skipped) + rows.start if skipped.any() else rows


def check_lengths(layout: Layout, rows: Any, sheet: Sheet) -> None:
    """In a text file, one separator too many or too few moves every later value into the wrong column."""
    grid = layout.grid
    if grid.fields is None:
        return
    fields, heading = grid.fields[np.asarray(rows)], int(grid.fields[layout.row])
    usual = int(np.bincount(fields).argmax())
    spare = [grid.column(index, rows).filled() for index in range(heading, grid.width)]
    # A separator at the end of every row is harmless.
    long = np.logical_or.reduce(
        [fields > max(heading, usual if usual == heading + 1 and fields.min() == usual else 0), *spare]
    )

    def fault(row: int, advice: str) -> Fault:
        return Fault(
            f"the row has {fields[row]} cells, and the headings {heading}", grid.place(sheet.name, rows[row]), advice
        )

    if long.any():
        sheet.problems.append(
            Problem(np.flatnonzero(long), lambda row: fault(row, "put quotes round any cell that holds the separator"))
        )
    if len(short := np.flatnonzero(fields < min(heading, usual + 1))):
        sheet.doubts.append(Problem(short, lambda row: fault(row, "the last cells are taken as empty"), "cells"))
