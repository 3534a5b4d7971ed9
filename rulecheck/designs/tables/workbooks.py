""".xlsx, .xls and .ods, each sheet as a grid."""

import io
import re
import zipfile
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from rulecheck.designs.cells import Cell, Formatted, is_number
from rulecheck.designs.tables.grid import Grid
from rulecheck.designs.tables.markup import Markup, ods_markup, xls_markup, xlsx_markup
from rulecheck.language import limits
from rulecheck.language.errors import BadValue, DesignError, Fault, Place, RulecheckError, quote
from rulecheck.language.units import parse_unit


def _markup(content: bytes, name: str) -> dict[str, Markup]:
    if not content.startswith(b"PK"):
        _refuse_large(len(content), name)
        return xls_markup(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        _refuse_large(sum(member.file_size for member in archive.infolist()), name)
        return ods_markup(archive) if "content.xml" in archive.namelist() else xlsx_markup(archive)


def _refuse_large(size: int, name: str) -> None:
    if size > limits.WORKBOOK_BYTES:
        message = f"the workbook unpacks to more than the limit of {limits.WORKBOOK_BYTES / 1e6:g} MB"
        raise DesignError(Fault(message, Place(name), "save the schedule as CSV"))


def _as_shown(number: Any, number_format: str) -> Cell:
    """The number with whatever its format adds to its meaning."""
    first = number_format.partition(";")[0]
    if re.fullmatch("0+", first):
        return Formatted(f"{int(number):0{len(first)}d}") if number == int(number) else number
    if "%" in re.sub(r'"[^"]*"|\\.', "", first):
        return Formatted(f"{100 * number:.12g}%")
    suffix = "".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', first)).strip()
    try:
        return Formatted(f"{number:.15g} {suffix}") if suffix and parse_unit(suffix).name else number
    except BadValue:
        return number


def _broken(text: str) -> BadValue:
    if text:
        return BadValue(f"the cell shows the error {quote(text)}", "mend its formula, or type a value")
    return BadValue("the formula has never been calculated", "open the workbook in a spreadsheet program, and save it")


def _grid(book: CalamineWorkbook, tab: str, markup: Markup, name: str) -> Grid:
    if markup.height * markup.width > limits.WORKBOOK_CELLS:
        message = f"the sheet spans more than the limit of {limits.WORKBOOK_CELLS:,} cells"
        advice = "delete any stray cells far from the table, or save it as CSV"
        return Grid([], 0, 0, tab=tab, refusal=DesignError(Fault(message, Place(name, cell=f"sheet {tab}"), advice)))
    sheet = book.get_sheet_by_name(tab)
    rows: list[list[Cell]] = [
        [None if cell == "" else cell for cell in row] for row in sheet.to_python(skip_empty_area=False)
    ]
    width = max(markup.width, *map(len, rows), 0)
    rows += [[] for _ in range(markup.height - len(rows))]
    for row in rows:
        row += [None] * (width - len(row))
    for (down, across), number_format in markup.formats.items():
        if is_number(rows[down][across]):
            rows[down][across] = _as_shown(rows[down][across], number_format)
    for (down, across), text in markup.broken.items():
        rows[down][across] = _broken(text)
    merges = markup.merges + [
        (top, bottom, left, right) for (top, left), (bottom, right) in sheet.merged_cell_ranges or []
    ]
    merges = [(top, min(bottom, len(rows) - 1), left, min(right, width - 1)) for top, bottom, left, right in merges]
    return Grid(rows, len(rows), width, tab=tab, merges=merges)


def read_workbook(content: bytes, name: str) -> list[Grid]:
    try:
        markups = _markup(content, name)
        sizes = [markup.height * markup.width for markup in markups.values()]
        # An .ods is loaded whole, so no sheet of it can be passed over.
        if (
            sum(size for size in sizes if size <= limits.WORKBOOK_CELLS or b"opendocument" in content[:200])
            > limits.WORKBOOK_CELLS
        ):
            message = f"the sheets span more than the limit of {limits.WORKBOOK_CELLS:,} cells"
            raise DesignError(
                Fault(message, Place(name), "delete any stray cells far from the table, or save it as CSV")
            )
        book, grids = CalamineWorkbook.from_filelike(io.BytesIO(content)), []
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                grids.append(_grid(book, sheet.name, markups[sheet.name], name))
                grids[-1].hidden = sheet.visible != SheetVisibleEnum.Visible
    except (RulecheckError, KeyboardInterrupt):
        raise
    # The parsers fail on a damaged file in many ways, and a Rust panic is not even an Exception.
    except BaseException:
        advice = "if it is damaged or has a password, save it again as .xlsx without one"
        raise DesignError(
            Fault("this cannot be read as an .xlsx, .xls or .ods workbook", Place(name), advice)
        ) from None
    return grids
