"""From a grid with known headings to a sheet of bearings."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from rulecheck.designs.cells import Cells, as_text
from rulecheck.designs.documents import read_system
from rulecheck.designs.sheet import Heading, Problem, RawColumn, Sheet
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings import ID, UNITS, Headings, split_heading
from rulecheck.designs.tables.layout import Column, Layout, find_layout, fit
from rulecheck.language import limits
from rulecheck.language.errors import DesignError, Fault, Place, quote, suggest

_SURE_FIT = 3
_RULED = r"^[-–—_=\s]*$"
_NOTE = r"(?i)^\s*((notes?|totals?|sum|source|legend|remarks?|end of)\b|[*†#`]|\(?[0-9][.)] \S+ \S|(\S+\s+){5}\S)"


def choose_grid(grids: Sequence[Grid], headings: Headings, wanted: str | None, name: str) -> Grid:
    tabs = [grid.tab for grid in grids]
    if wanted is not None and any(tabs):
        chosen = [grid for grid in grids if grid.tab.strip().casefold() == wanted.strip().casefold()]
        if not chosen and wanted.isdecimal() and len(wanted) < 5:
            chosen = list(grids[int(wanted) - 1 : int(wanted)])
        if not chosen:
            advice = suggest(wanted, tabs, f"its sheets are {', '.join(tabs)}")
            raise DesignError(Fault(f"there is no sheet {quote(wanted)}", Place(name), advice))
        grids = chosen
    for grid in grids:
        if grid.refusal:
            raise grid.refusal
    fits = [(fit(grid, headings)[0], grid) for grid in grids]
    sure = [grid for score, grid in fits if score >= _SURE_FIT]
    found = [grid for grid in sure if not grid.hidden] or sure or [grid for score, grid in fits if score >= 1]
    if len(found) > 1:
        message = f"several sheets hold bearings: {', '.join(quote(grid.tab) for grid in found)}"
        raise DesignError(Fault(message, Place(name), "choose one with --sheet"))
    if not found:
        advice = 'headings are names such as `type` and `length`; map others with --column "Their heading=our_name"'
        raise DesignError(Fault("no row of known headings was found", Place(name), advice))
    return found[0]


def _spread_merges(layout: Layout) -> None:
    """A value merged down several bearings belongs to each of them."""
    grid = layout.grid
    for top, bottom, left, _ in grid.merges:
        for row in range(top + 1, bottom + 1) if top >= layout.first_data_row and left < grid.width else ():
            cells = grid.rows[row]
            assert isinstance(cells, list)
            cells[left] = grid.cell(top, left)


def _bearing_rows(layout: Layout, read: list[Column], worded: list[Column], sheet: Sheet) -> Any:
    """The rows that hold bearings. Any other that is not empty is mentioned, so that none is lost unseen."""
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
    for row in mentioned[: limits.FAULTS_SHOWN]:
        text = next(text_of(cells.cell(row)) for index, cells in columns.items() if filled[index][row])
        if not re.match(_RULED, text):
            sheet.notices.append(Fault(f"{quote(text)} is not read as a bearing", grid.place(sheet.name, rows[row])))
    sheet.headings = [
        Heading(
            grid.line(item.index),
            item.heading,
            item.meaning.label if item.meaning else None,
            item.meaning.unit.name if item.meaning and item.meaning.unit else "",
        )
        for item in layout.columns
        if item.meaning or item.fault or filled[item.index].any() or (item.heading and not grid.transposed)
    ]
    return np.flatnonzero(~skipped) + rows.start if skipped.any() else rows


def _check_lengths(layout: Layout, rows: Any, sheet: Sheet) -> None:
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


def _doubt_unread(layout: Layout, item: Column, rows: Any, sheet: Sheet) -> None:
    """A pass that left out a load or a rotation must say so beside its verdict."""
    grid = layout.grid
    cells = grid.column(item.index, rows)

    def fault(row: int) -> Fault:
        message = f"{quote(item.heading)} is not read, and may be a load or a rotation"
        advice = f'include it in an input, or give --column "{item.heading}=ignore"'
        return Fault(message, grid.place(sheet.name, int(rows[row]), item.index), advice)

    if len(stated := np.flatnonzero(cells.filled() & ~cells.matches("^[^1-9]*$"))):
        sheet.doubts.append(Problem(stated, fault, "unread"))


def _system(cells: Cells, place: Place) -> Any:
    stated = {text_of(cell).lower() for cell in cells.split(None).distinct} - {""}
    if len(stated) > 1 or not stated <= {"us", "si"}:
        raise DesignError(
            Fault("a `units` column must say `us`, or `si`, on every row", place, "or give --column units=ignore")
        )
    return read_system(min(stated, default=None))


def sheet_from_grid(grid: Grid, headings: Headings, name: str) -> Sheet:
    layout = find_layout(grid, headings)
    grid = layout.grid
    sheet = Sheet(name, 0, tab=grid.tab, likely_mark=grid.likely_mark)
    for item in (item for item in layout.columns if item.fault):
        assert item.fault is not None
        advice = f'rename it, or give --column "{item.heading}={item.fault.advice}" (or =ignore)'
        sheet.faults.append(
            Fault(f"{quote(item.heading)} {item.fault.message}", grid.place(name, layout.row, item.index), advice)
        )
    meanings = [(item, item.meaning) for item in layout.columns if item.meaning]
    if not meanings:
        raise DesignError(*sheet.faults or [Fault("every column is ignored", Place(name))])
    _spread_merges(layout)
    worded = [item for item, meaning in meanings if (form := headings.form(meaning)) and not form.numeric]
    rows = _bearing_rows(layout, [item for item, _ in meanings], worded, sheet)
    sheet.count = len(rows)
    if not sheet.count:
        raise DesignError(
            *sheet.faults, Fault("there are no bearings under the headings", grid.place(name, layout.row))
        )
    _check_lengths(layout, rows, sheet)
    for item in (item for item in layout.columns if not (item.meaning or item.fault or item.settled)):
        has_units_row = layout.first_data_row > layout.row + 1
        if headings.may_be_demand(item.heading, text_of(grid.cell(layout.row + 1, item.index)) * has_units_row):
            _doubt_unread(layout, item, rows, sheet)

    def raw(item: Column) -> RawColumn:
        def place(row: int) -> Place:
            # The message names the input, so a heading that says the same is left out.
            same = item.meaning and split_heading(item.heading)[0] == item.meaning.label
            return grid.place(name, int(rows[row]), item.index, "" if same else item.heading)

        return RawColumn(
            grid.column(item.index, rows),
            place,
            grid.place(name, layout.row, item.index),
            item.meaning.unit if item.meaning else None,
        )

    for item, meaning in meanings:
        if meaning.name == ID:
            sheet.ids = raw(item).cells
        elif meaning.name == UNITS:
            sheet.system = _system(raw(item).cells, grid.place(name, layout.row, item.index))
        else:
            (sheet.claims if meaning.claimed else sheet.columns)[meaning.name] = raw(item)
    return sheet
