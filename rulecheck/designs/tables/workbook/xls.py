""".xls, by xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from rulecheck.designs.tables.workbook.appearance import UNCALCULATED, CellCollector, Run, as_shown, error_cell

# The RECALCID record, which only a program that calculates formulas writes. xlrd passes over it.
_CALCULATED = b"\xc1\x01\x08\x00\xc1\x01"


def _look(font: Any) -> Any:
    return "struck" if font.struck_out else "raised" if font.escapement == 1 else "plain"


def read_xls(content: bytes) -> Iterator[CellCollector]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO(), ragged_rows=True)
    calculated = _CALCULATED in content
    for sheet in book.sheets():
        reading = CellCollector(sheet.name, bool(sheet.visibility))
        for row, column, cell in ((r, c, cell) for r in range(sheet.nrows) for c, cell in enumerate(sheet.row(r))):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            style, value = book.xf_list[cell.xf_index], cell.value
            font = book.font_list[style.font_index]
            if runs := sheet.rich_text_runlist_map.get((row, column)):
                starts, fonts = [0, *(start for start, _ in runs)], [font, *(book.font_list[it] for _, it in runs)]
                pieces = zip(starts, [*starts[1:], None], fonts, strict=True)
                reading.put_runs(row, column, (Run(value[start:end], _look(it)) for start, end, it in pieces))
                continue
            if cell.ctype == xlrd.XL_CELL_NUMBER:
                value = as_shown(value, getattr(book.format_map.get(style.format_key), "format_str", "") or "General")
            elif cell.ctype == xlrd.XL_CELL_ERROR:
                value = error_cell(xlrd.error_text_from_code.get(value, "#VALUE!"))
            elif cell.ctype == xlrd.XL_CELL_DATE:
                value = xlrd.xldate_as_datetime(value, book.datemode)
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif value == "" and not calculated:
                value = UNCALCULATED
            reading.put(row, column, value, struck=bool(font.struck_out))
        reading.merges = [(top, end - 1, left, right - 1) for top, end, left, right in sheet.merged_cells]
        reading.hide(
            *([index for index, it in info.items() if it.hidden] for info in (sheet.rowinfo_map, sheet.colinfo_map))
        )
        yield reading
