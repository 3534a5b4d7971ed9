""".xlsx, by openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries

from rulecheck import limits
from rulecheck.designs.cells import is_number
from rulecheck.designs.tables.workbook.appearance import (
    UNCALCULATED,
    CellCollector,
    Run,
    as_shown,
    error_cell,
    too_many_cells,
)

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
# openpyxl gives None both for a formula with no saved value and for one whose value is empty text.
_NO_VALUE = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)\s*</(?:\w+:)?c>")


def _look(font: Any, cell_font: Any) -> Any:
    font = font or cell_font
    return "struck" if font.strike else "raised" if font.vertAlign == "superscript" else "plain"


def _formula_cells(content: bytes) -> dict[str, set[tuple[int, int]]]:
    found = {}
    for sheet in openpyxl.load_workbook(io.BytesIO(content), keep_links=False).worksheets:
        found[sheet.title] = {position for position, cell in _cells(sheet).items() if cell.data_type == "f"}
    return found


def _cells(sheet: Any) -> dict[tuple[int, int], Any]:
    """Iterating a sheet would make a cell for every empty place up to the furthest stray one."""
    cells: dict[tuple[int, int], Any] = sheet._cells
    return cells


def _refuse_vast_merges(parts: list[bytes], name: str) -> None:
    spans = (
        range_boundaries(found.decode()) for part in parts for found in re.findall(rb'mergeCell ref="([^"]+)"', part)
    )
    sizes = (
        (int(right or 0) - int(left or 0) + 1) * (int(end or 0) - int(top or 0) + 1) for left, top, right, end in spans
    )
    if sum(sizes) > limits.WORKBOOK_CELLS / 10:
        raise too_many_cells(name)


def read_xlsx(content: bytes, archive: zipfile.ZipFile, name: str) -> Iterator[CellCollector]:
    parts = [archive.read(member) for member in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+", member)]
    _refuse_vast_merges(parts, name)
    # A program that writes formulas without calculating them leaves no value, or 0.
    stale = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
    valueless = any(map(_NO_VALUE.search, parts))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        formulas = _formula_cells(content) if any(map(_FORMULA.search, parts)) else {}
        book = openpyxl.load_workbook(io.BytesIO(content), data_only=True, rich_text=True, keep_links=False)
    for sheet in book.worksheets:
        reading, computed = CellCollector(sheet.title, sheet.sheet_state != "visible"), formulas.get(sheet.title, set())
        for (row, column), cell in _cells(sheet).items():
            value, at = cell.value, (row - 1, column - 1)
            empty = value is None and (valueless or cell.data_type not in ("s", "str"))
            if (row, column) in computed and (empty or (stale and value == 0 and value is not False)):
                reading.put(*at, UNCALCULATED)
            elif cell.data_type == "e":
                reading.put(*at, error_cell(value or "#VALUE!"))
            elif isinstance(value, CellRichText):
                reading.put_runs(*at, (Run(str(it), _look(getattr(it, "font", None), cell.font)) for it in value))
            elif value is not None:
                shown = as_shown(value, cell.number_format) if is_number(value) else value
                reading.put(*at, shown, struck=cell.has_style and bool(cell.font.strike))
        spans = sheet.merged_cells.ranges
        reading.merges = [(it.min_row - 1, it.max_row - 1, it.min_col - 1, it.max_col - 1) for it in spans]
        columns = (range((it.min or 1) - 1, it.max or 0) for it in sheet.column_dimensions.values() if it.hidden)
        hidden_rows = (row - 1 for row, it in sheet.row_dimensions.items() if it.hidden)
        reading.hide(hidden_rows, (column for span in columns for column in span))
        yield reading
