""".xls, by xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from rulecheck.designs.cells import Cell
from rulecheck.designs.tables.grid import Merge
from rulecheck.designs.tables.workbook.appearance import UNCALCULATED, CellCollector, Look, Run, as_shown, error_cell

# The RECALCID record, which only a program that calculates formulas writes. xlrd passes over it.
_CALCULATED = b"\xc1\x01\x08\x00\xc1\x01"
_SUPERSCRIPT = 1


def _look(font: Any) -> Look:
    if font.struck_out:
        return "struck"
    return "raised" if font.escapement == _SUPERSCRIPT else "plain"


def _runs(book: Any, text: str, cell_font: Any, changes: list[tuple[int, int]]) -> Iterator[Run]:
    """`changes` has each position at which the font changes, and the new font's number."""
    start, font = 0, cell_font
    for position, font_number in changes:
        yield Run(text[start:position], _look(font))
        start, font = position, book.font_list[font_number]
    yield Run(text[start:], _look(font))


def _value(book: Any, cell: Any, *, is_calculated: bool) -> Cell:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return as_shown(cell.value, getattr(number_format, "format_str", "") or "General")
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_DATE:
        return xlrd.xldate_as_datetime(cell.value, book.datemode)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    return UNCALCULATED if cell.value == "" and not is_calculated else cell.value


def _collected(book: Any, sheet: Any, *, is_calculated: bool) -> CellCollector:
    collector = CellCollector(sheet.name, hidden=bool(sheet.visibility))
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            font = book.font_list[book.xf_list[cell.xf_index].font_index]
            if changes := sheet.rich_text_runlist_map.get((row, column)):
                collector.put_runs(row, column, _runs(book, cell.value, font, changes))
            else:
                value = _value(book, cell, is_calculated=is_calculated)
                collector.put(row, column, value, struck=bool(font.struck_out))
    collector.merges = [Merge(top, below - 1, left, beyond - 1) for top, below, left, beyond in sheet.merged_cells]
    hidden_rows = [row for row, about in sheet.rowinfo_map.items() if about.hidden]
    hidden_columns = [column for column, about in sheet.colinfo_map.items() if about.hidden]
    collector.hide(hidden_rows, hidden_columns)
    return collector


def read_xls(content: bytes) -> Iterator[CellCollector]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO(), ragged_rows=True)
    is_calculated = _CALCULATED in content
    for sheet in book.sheets():
        yield _collected(book, sheet, is_calculated=is_calculated)
