""".ods. python-calamine gives the values. No light library gives how they look, so that is read here."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from rulecheck import limits
from rulecheck.designs.cells import Cell, Formatted
from rulecheck.designs.tables.workbook.appearance import UNCALCULATED, CellCollector, Run, error_cell, too_many_cells


def _attribute(element: Element | None, name: str, otherwise: str = "") -> str:
    found = [
        value for key, value in (element.attrib if element is not None else {}).items() if key.endswith("}" + name)
    ]
    return found[-1] if found else otherwise


def _repeated(elements: Iterator[Element], way: str) -> Iterator[tuple[range, Element]]:
    start = 0
    for element in elements:
        span = range(start, start + int(_attribute(element, f"number-{way}-repeated", "1")))
        start = span.stop
        yield span, element


def _filled(table: Element) -> Iterator[tuple[range, range, Element]]:
    for rows, row in _repeated(table.iterfind(".//{*}table-row"), "rows"):
        for columns, cell in _repeated(iter(row), "columns"):
            if _attribute(cell, "value-type") or _attribute(cell, "formula") or len(cell):
                yield rows, columns, cell


def _looks(root: Element) -> dict[str, Any]:
    found = {}
    for style in root.iterfind(".//{*}style"):
        text = style.find("{*}text-properties")
        if _attribute(text, "text-line-through-style", "none") != "none":
            found[_attribute(style, "name")] = "struck"
        elif re.match(r"super|[1-9]", _attribute(text, "text-position")):
            found[_attribute(style, "name")] = "raised"
    return found


def _runs(cell: Element, looks: dict[str, Any], own: Any) -> Iterator[Run]:
    for number, paragraph in enumerate(cell.iterfind("{*}p")):
        yield Run("\n" * bool(number) + (paragraph.text or ""), own)
        for span in paragraph:
            yield Run("".join(span.itertext()) or " ", looks.get(_attribute(span, "style-name"), own))
            yield Run(span.tail or "", own)


def _number(value: float, kind: str, shown: str) -> Cell:
    if kind == "percentage":
        return Formatted(f"{100 * value:.12g}%")
    found = re.fullmatch(r"([^\d(+-][^\d]*?)?\(?[-+]?(\d[\d.,/ ]*?(?:E[-+]?\d+)?)\)?(\D*)", shown.strip())
    if not found or not (found[1] or found[3] or re.fullmatch(r"0\d+", found[2])):
        return value
    return Formatted(f"{found[1] or ''}{found[2] if re.fullmatch('0[0-9]+', found[2]) else f'{value:.15g}'}{found[3]}")


def read_ods(content: bytes, archive: zipfile.ZipFile, name: str) -> Iterator[CellCollector]:
    root = fromstring(archive.read("content.xml"))
    tables = {_attribute(table, "name"): (table, list(_filled(table))) for table in root.iterfind(".//{*}table")}
    # The file is loaded whole, so no sheet of it can be passed over.
    spans = (cells[-1][0].stop * max(columns.stop for _, columns, _ in cells) for _, cells in tables.values() if cells)
    if sum(spans) > limits.WORKBOOK_CELLS:
        raise too_many_cells(name)
    book, looks = CalamineWorkbook.from_filelike(io.BytesIO(content)), _looks(root)
    for sheet in book.sheets_metadata:
        reading, (table, cells) = (
            CellCollector(sheet.name, sheet.visible != SheetVisibleEnum.Visible),
            tables[sheet.name],
        )
        values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        for rows, columns, cell in cells:
            kind, own = _attribute(cell, "value-type"), looks.get(_attribute(cell, "style-name"), "plain")
            runs = list(_runs(cell, looks, "struck" if own == "struck" else "plain"))
            shown = "".join(run.text for run in runs)
            down, across = (int(_attribute(cell, f"number-{way}-spanned", "1")) for way in ("rows", "columns"))
            reading.merges += [(rows[0], rows[0] + down - 1, columns[0], columns[0] + across - 1)] * (down * across > 1)
            for row, column in ((row, column) for row in rows for column in columns):
                if kind == "error" or (_attribute(cell, "formula") and not kind and not len(cell)):
                    reading.put(row, column, error_cell(shown) if shown else UNCALCULATED)
                elif kind in ("string", ""):
                    reading.put_runs(row, column, runs)
                else:
                    value: Any = values[row][column]
                    value = _number(value, kind, shown) if kind in ("float", "percentage", "currency") else value
                    reading.put(row, column, value, struck=own == "struck")
        lines = (_repeated(table.iterfind(f".//{{*}}table-{way}"), f"{way}s") for way in ("row", "column"))
        reading.hide(
            *(
                [at for span, it in way if _attribute(it, "visibility", "visible") != "visible" for at in span[:10_000]]
                for way in lines
            )
        )
        yield reading
