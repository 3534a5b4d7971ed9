"""What python-calamine leaves out of a workbook, and we must not.

It reads `#DIV/0!` and an uncalculated formula as empty cells, which would become defaults, and it
drops the formats that make 0.02 read `2%` and 7 read `007`.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, fromstring, iterparse

from rulecheck.designs.tables.grid import Merge
from rulecheck.language import limits

Position = tuple[int, int]
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
UNCALCULATED = ""


@dataclass
class Markup:
    height: int = 0
    width: int = 0
    # Each cell's error text, or UNCALCULATED.
    broken: dict[Position, str] = field(default_factory=dict)
    formats: dict[Position, str] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)

    def extend_to(self, row: int, column: int) -> None:
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attribute(element: Element, name: str, otherwise: str = "") -> str:
    found = [value for key, value in element.attrib.items() if key.rpartition("}")[2] == name]
    return found[-1] if found else otherwise


def _telling(number_format: str) -> bool:
    return bool(re.fullmatch(r"00+", number_format) or re.search(r"""[%"\\]""", number_format))


def _position(reference: str) -> Position:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters.upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]) - 1, column - 1


def _xlsx_formats(archive: zipfile.ZipFile) -> dict[str, str]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = fromstring(archive.read("xl/styles.xml"))
    codes = _BUILT_IN_FORMATS | {
        item.get("numFmtId", ""): item.get("formatCode", "") for item in styles.iterfind("{*}numFmts/*")
    }
    used = (codes.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/*"))
    return {str(index): code for index, code in enumerate(used) if _telling(code)}


def _xlsx_sheet(content: bytes, formats: dict[str, str], stale: bool) -> Markup:
    markup, row, column = Markup(), 0, -1
    for _, element in iterparse(io.BytesIO(content)):
        tag = _tag(element)
        if tag == "row":
            row, column = int(element.get("r", row + 1)), -1
            element.clear()
        elif tag == "c":
            row, column = _position(element.attrib["r"]) if "r" in element.attrib else (row, column + 1)
            parts = {_tag(child): child.text for child in element}
            if not parts:
                continue
            markup.extend_to(row, column)
            # A program that writes formulas without calculating them leaves no value, or 0.
            empty = parts.get("v") is None and element.get("t") != "str"
            if element.get("t") == "e":
                markup.broken[row, column] = parts.get("v") or "#VALUE!"
            elif "f" in parts and (empty or (stale and parts.get("v") == "0")):
                markup.broken[row, column] = UNCALCULATED
            elif code := formats.get(element.get("s", "")):
                markup.formats[row, column] = code
    return markup


def xlsx_markup(archive: zipfile.ZipFile) -> dict[str, Markup]:
    book = archive.read("xl/workbook.xml")
    targets = {
        item.get("Id"): item.get("Target", "") for item in fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    }
    formats, found, read = _xlsx_formats(archive), {}, dict[str, Markup]()
    for sheet in fromstring(book).iterfind("{*}sheets/*"):
        target = targets[_attribute(sheet, "id")]
        path = target.lstrip("/") if target.startswith("/") else f"xl/{target}"
        if path not in read:
            read[path] = _xlsx_sheet(archive.read(path), formats, b'fullCalcOnLoad="1"' in book)
        found[sheet.get("name", "")] = read[path]
    return found


def _ods_cells(row: Element) -> Iterator[tuple[range, Element]]:
    column = 0
    for cell in row:
        repeat = int(_attribute(cell, "number-columns-repeated", "1"))
        if _attribute(cell, "value-type") or _attribute(cell, "formula") or len(cell):
            yield range(column, column + repeat), cell
        column += repeat


def _ods_row(markup: Markup, element: Element, rows: range) -> None:
    for columns, cell in _ods_cells(element):
        markup.extend_to(rows[-1], columns[-1])
        if markup.height * markup.width > limits.WORKBOOK_CELLS:
            return
        kind, shown = (
            _attribute(cell, "value-type"),
            "".join(text for part in cell.iterfind("{*}p") for text in part.itertext()),
        )
        spans = [int(_attribute(cell, f"number-{way}-spanned", "1")) for way in ("rows", "columns")]
        if max(spans) > 1:
            markup.merges.append((rows[0], rows[0] + spans[0] - 1, columns[0], columns[0] + spans[1] - 1))
        positions = ((row, column) for row in rows for column in columns)
        if kind == "error" or (_attribute(cell, "formula") and not kind and not len(cell)):
            markup.broken |= dict.fromkeys(positions, shown)
        elif kind == "percentage":
            markup.formats |= dict.fromkeys(positions, "0%")
        elif kind == "float" and (found := re.fullmatch(r"(0[0-9]+)|-?[0-9.,]+ ?([^0-9]+)", shown)):
            markup.formats |= dict.fromkeys(positions, "0" * len(shown) if found[1] else f'0"{found[2]}"')


def ods_markup(archive: zipfile.ZipFile) -> dict[str, Markup]:
    found, markup, row = {}, Markup(), 0
    for _, element in iterparse(archive.open("content.xml")):
        if _tag(element) == "table-row":
            rows = range(row, row + int(_attribute(element, "number-rows-repeated", "1")))
            _ods_row(markup, element, rows)
            row = rows.stop
            element.clear()
        elif _tag(element) == "table":
            found[_attribute(element, "name")] = markup
            markup, row = Markup(), 0
    return found


def xls_markup(content: bytes) -> dict[str, Markup]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO(), ragged_rows=True)
    codes = [getattr(book.format_map.get(style.format_key), "format_str", "") or "" for style in book.xf_list]
    found = {}
    for sheet in book.sheets():
        markup = found[sheet.name] = Markup()
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    markup.extend_to(row, column)
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    markup.broken[row, column] = xlrd.error_text_from_code.get(cell.value, "#VALUE!")
                elif cell.ctype == xlrd.XL_CELL_NUMBER and _telling(codes[cell.xf_index]):
                    markup.formats[row, column] = codes[cell.xf_index]
    return found
