""".ods. python-calamine gives the values. No light library gives how they look, so that is read here."""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, fromstring

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from rulecheck import limits
from rulecheck.designs.cells import Cell, Formatted
from rulecheck.designs.tables.workbook.appearance import (
    UNCALCULATED,
    CellCollector,
    Look,
    Run,
    error_cell,
    too_many_cells,
)

_SHOWN_NUMBER = re.compile(r"(?P<lead>[^\d(+-][^\d]*?)?\(?[-+]?(?P<digits>\d[\d.,/ ]*?(?:E[-+]?\d+)?)\)?(?P<tail>\D*)")


class _RepeatedCell(NamedTuple):
    """One element, and the rows and columns that it fills."""

    rows: range
    columns: range
    element: Element


def _attribute(element: Element | None, name: str, otherwise: str = "") -> str:
    """In whichever namespace. The last counts, which is LibreOffice's own where it gives two."""
    if element is None:
        return otherwise
    values = [value for key, value in element.attrib.items() if key.endswith("}" + name)]
    return values[-1] if values else otherwise


def _repeated(elements: Iterator[Element], way: str) -> Iterator[tuple[range, Element]]:
    """Each element, with the positions that it fills. `way` is `rows` or `columns`."""
    start = 0
    for element in elements:
        span = range(start, start + int(_attribute(element, f"number-{way}-repeated", "1")))
        start = span.stop
        yield span, element


def _filled(table: Element) -> Iterator[_RepeatedCell]:
    for rows, row in _repeated(table.iterfind(".//{*}table-row"), "rows"):
        for columns, cell in _repeated(iter(row), "columns"):
            if _attribute(cell, "value-type") or _attribute(cell, "formula") or len(cell):
                yield _RepeatedCell(rows, columns, cell)


def _size(cells: list[_RepeatedCell]) -> int:
    if not cells:
        return 0
    return cells[-1].rows.stop * max(cell.columns.stop for cell in cells)


def _hidden(table: Element, way: str) -> Iterator[int]:
    """`way` is `row` or `column`."""
    for span, line in _repeated(table.iterfind(f".//{{*}}table-{way}"), f"{way}s"):
        if _attribute(line, "visibility", "visible") != "visible":
            yield from span[:10_000]


def _looks(root: Element) -> dict[str, Look]:
    """By name, the styles that are not plain."""
    looks: dict[str, Look] = {}
    for style in root.iterfind(".//{*}style"):
        text = style.find("{*}text-properties")
        if _attribute(text, "text-line-through-style", "none") != "none":
            looks[_attribute(style, "name")] = "struck"
        elif re.match(r"super|[1-9]", _attribute(text, "text-position")):
            looks[_attribute(style, "name")] = "raised"
    return looks


def _runs(cell: Element, looks: dict[str, Look], cell_look: Look) -> Iterator[Run]:
    for number, paragraph in enumerate(cell.iterfind("{*}p")):
        line_break = "\n" if number else ""
        yield Run(line_break + (paragraph.text or ""), cell_look)
        for span in paragraph:
            yield Run("".join(span.itertext()) or " ", looks.get(_attribute(span, "style-name"), cell_look))
            yield Run(span.tail or "", cell_look)


def _number(value: float, kind: str, shown: str) -> Cell:
    """The whole value, with whatever the text that is shown for it adds to its meaning."""
    if kind == "percentage":
        return Formatted(f"{100 * value:.12g}%")
    parts = _SHOWN_NUMBER.fullmatch(shown.strip())
    if not parts or not (parts["lead"] or parts["tail"] or re.fullmatch(r"0\d+", parts["digits"])):
        return value
    is_padded = re.fullmatch("0[0-9]+", parts["digits"])
    digits = parts["digits"] if is_padded else f"{value:.15g}"
    return Formatted(f"{parts['lead'] or ''}{digits}{parts['tail']}")


def _collect(collector: CellCollector, cell: _RepeatedCell, values: list[list[Any]], looks: dict[str, Look]) -> None:
    element = cell.element
    kind = _attribute(element, "value-type")
    is_struck = looks.get(_attribute(element, "style-name")) == "struck"
    runs = list(_runs(element, looks, "struck" if is_struck else "plain"))
    shown = "".join(run.text for run in runs)
    lacks_value = _attribute(element, "formula") and not kind and not len(element)
    down = int(_attribute(element, "number-rows-spanned", "1"))
    across = int(_attribute(element, "number-columns-spanned", "1"))
    collector.span(cell.rows[0], cell.columns[0], down, across)
    for row, column in product(cell.rows, cell.columns):
        if kind == "error" or lacks_value:
            collector.put(row, column, error_cell(shown) if shown else UNCALCULATED)
        elif kind in ("string", ""):
            collector.put_runs(row, column, runs)
        elif kind in ("float", "percentage", "currency"):
            collector.put(row, column, _number(values[row][column], kind, shown), struck=is_struck)
        else:
            collector.put(row, column, values[row][column], struck=is_struck)


def read_ods(content: bytes, archive: zipfile.ZipFile, name: str) -> Iterator[CellCollector]:
    root = fromstring(archive.read("content.xml"))
    tables = {_attribute(table, "name"): table for table in root.iterfind(".//{*}table")}
    filled = {tab: list(_filled(table)) for tab, table in tables.items()}
    # The file is loaded whole, so no sheet of it can be passed over.
    if sum(map(_size, filled.values())) > limits.WORKBOOK_CELLS:
        raise too_many_cells(name)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    looks = _looks(root)
    for sheet in book.sheets_metadata:
        collector = CellCollector(sheet.name, hidden=sheet.visible != SheetVisibleEnum.Visible)
        values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        for cell in filled[sheet.name]:
            _collect(collector, cell, values, looks)
        table = tables[sheet.name]
        collector.hide(_hidden(table, "row"), _hidden(table, "column"))
        yield collector
