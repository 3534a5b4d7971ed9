""".xlsx, by openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries

from rulecheck import limits
from rulecheck.designs.cells import is_number
from rulecheck.designs.tables.grid import Merge
from rulecheck.designs.tables.workbook.appearance import (
    UNCALCULATED,
    CellCollector,
    Look,
    Run,
    as_shown,
    error_cell,
    too_many_cells,
)
from rulecheck.errors import DesignError, Fault, Place

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
# openpyxl gives None both for a formula with no saved value and for one whose value is empty text.
_NO_VALUE = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)\s*</(?:\w+:)?c>")


def _look(font: Any) -> Look:
    if font.strike:
        return "struck"
    return "raised" if font.vertAlign == "superscript" else "plain"


def runs_of(text: CellRichText, cell_font: Any) -> list[Run]:
    return [Run(str(piece), _look(getattr(piece, "font", None) or cell_font)) for piece in text]


def _formula_cells(content: bytes) -> dict[str, set[tuple[int, int]]]:
    by_tab = {}
    for sheet in openpyxl.load_workbook(io.BytesIO(content), keep_links=False).worksheets:
        by_tab[sheet.title] = {position for position, cell in _cells(sheet).items() if cell.data_type == "f"}
    return by_tab


def _cells(sheet: Any) -> dict[tuple[int, int], Any]:
    """Iterating a sheet would make a cell for every empty place up to the furthest stray one."""
    cells: dict[tuple[int, int], Any] = sheet._cells
    return cells


def _range_size(reference: bytes) -> int:
    left, top, right, bottom = (int(bound or 0) for bound in range_boundaries(reference.decode()))
    return (right - left + 1) * (bottom - top + 1)


def _refuse_vast_merges(parts: list[bytes], name: str) -> None:
    references = (reference for part in parts for reference in re.findall(rb'mergeCell ref="([^"]+)"', part))
    if sum(map(_range_size, references)) > limits.WORKBOOK_CELLS / 10:
        raise too_many_cells(name)


def _refuse_lost_sheets(archive: zipfile.ZipFile, name: str) -> None:
    """openpyxl passes over a sheet that the workbook lists and does not hold."""
    listed = re.findall(rb'Target="(?:/xl/)?(worksheets/[\w.]+)"', archive.read("xl/_rels/workbook.xml.rels"))
    if any(f"xl/{part.decode()}" not in archive.namelist() for part in listed):
        advice = "ask for the file again, or let a spreadsheet program repair it"
        raise DesignError(Fault("this workbook is damaged: one of its sheets is missing", Place(name), advice))


def awaits_calculation(archive: zipfile.ZipFile) -> bool:
    """A program that writes formulas without working them out asks for that when the file is opened."""
    return b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")


@dataclass(frozen=True)
class _SavedValues:
    """A program that writes formulas without calculating them leaves no value, or 0. These are the signs of one."""

    may_be_zeros: bool
    may_be_absent: bool

    def is_uncalculated(self, formula_cell: Any) -> bool:
        value = formula_cell.value
        if value is None:
            return self.may_be_absent or formula_cell.data_type not in ("s", "str")
        return self.may_be_zeros and value == 0 and value is not False


def _put(collector: CellCollector, row: int, column: int, cell: Any) -> None:
    value = cell.value
    if cell.data_type == "e":
        collector.put(row, column, error_cell(value or "#VALUE!"))
    elif isinstance(value, CellRichText):
        collector.put_runs(row, column, runs_of(value, cell.font))
    elif value is not None:
        shown = as_shown(value, cell.number_format) if is_number(value) else value
        collector.put(row, column, shown, struck=cell.has_style and bool(cell.font.strike))


def _hidden_columns(sheet: Any) -> Iterator[int]:
    for columns in sheet.column_dimensions.values():
        if columns.hidden:
            yield from range((columns.min or 1) - 1, columns.max or 0)


def _collected(sheet: Any, formulas: set[tuple[int, int]], saved: _SavedValues) -> CellCollector:
    """openpyxl counts rows and columns from 1, and a grid from 0."""
    collector = CellCollector(sheet.title, hidden=sheet.sheet_state != "visible")
    for (row, column), cell in _cells(sheet).items():
        if (row, column) in formulas and saved.is_uncalculated(cell):
            collector.put(row - 1, column - 1, UNCALCULATED)
        else:
            _put(collector, row - 1, column - 1, cell)
    for span in sheet.merged_cells.ranges:
        collector.merges.append(Merge(span.min_row - 1, span.max_row - 1, span.min_col - 1, span.max_col - 1))
    hidden_rows = (row - 1 for row, dimension in sheet.row_dimensions.items() if dimension.hidden)
    collector.hide(hidden_rows, _hidden_columns(sheet))
    return collector


def read_xlsx(content: bytes, archive: zipfile.ZipFile, name: str) -> Iterator[CellCollector]:
    parts = [archive.read(member) for member in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+", member)]
    _refuse_vast_merges(parts, name)
    _refuse_lost_sheets(archive, name)
    saved = _SavedValues(
        may_be_zeros=awaits_calculation(archive),
        may_be_absent=any(map(_NO_VALUE.search, parts)),
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        formulas = _formula_cells(content) if any(map(_FORMULA.search, parts)) else {}
        book = openpyxl.load_workbook(io.BytesIO(content), data_only=True, rich_text=True, keep_links=False)
    for sheet in book.worksheets:
        yield _collected(sheet, formulas.get(sheet.title, set()), saved)
