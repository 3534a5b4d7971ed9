"""Excel workbooks."""

import io
import re
import textwrap
from collections.abc import Iterable, Sequence
from functools import lru_cache
from tempfile import TemporaryDirectory
from typing import IO, Any

import xlsxwriter

from rulecheck.errors import printable
from rulecheck.language.figures import figure
from rulecheck.reports.blocks import BREAK, DataColumn, DataSheet, Datum, Document, Spans, Styled, lines, spans_of
from rulecheck.reports.wording.results import DISCLAIMER, unwrapped

_LONGEST_SHEET_NAME = 31
_TALLEST_ROW = 409
_MOST_DECIMALS = 8
# Excel's codes for them.
_LETTER_PAPER, _A4_PAPER = 1, 9
# Statuses, with the color of their text and of their cell.
STATUS_COLOURS = (
    (("pass", "accepted", "applied", "resolved"), "#1B6B3A", "#E3F3E8"),
    (("fail", "invalid", "error"), "#B3261E", "#FBE3E0"),
    (("incomplete", "missing", "gap", "warn", "open", "new", "lapsed"), "#8A5A00", "#FFF2D2"),
    (("review",), "#1F3A5F", "#E4EAF1"),
)


def new_workbook(stream: IO[bytes], scratch: str | None = None) -> Any:
    """Text is never taken for a formula, a number or a link. With a `scratch` folder, rows must come in order."""
    memory = {"constant_memory": True, "tmpdir": scratch} if scratch else {"in_memory": True}
    return xlsxwriter.Workbook(stream, {"strings_to_formulas": False, "strings_to_urls": False, **memory})


def _plain(content: Spans) -> list[str]:
    """The text of each line."""
    text = "".join(
        "\n" if span == BREAK else printable(span if isinstance(span, str) else span.text) for span in spans_of(content)
    )
    return text.split("\n")


@lru_cache(maxsize=4096)
def _line_count(text: str, width: int) -> int:
    return len(textwrap.wrap(text, width))


_printable = lru_cache(maxsize=4096)(printable)


@lru_cache(maxsize=4096)
def _decimals(number: float) -> int | None:
    """As many as the other reports show; None where they show a power of ten."""
    text = figure(number)
    if "e" in text:
        return None
    _, _, decimals = text.partition(".")
    return len(decimals)


def _fit_row(sheet: Any, row: int, cells: Iterable[Datum], widths: Iterable[int]) -> None:
    """Not every spreadsheet program makes room for wrapped text by itself."""
    counts = [
        _line_count(cell, width - 3)
        for cell, width in zip(cells, widths, strict=False)
        if isinstance(cell, str) and len(cell) > width - 3
    ]
    if counts:
        sheet.set_row(row, min(15 * max(1, *counts) + 2, _TALLEST_ROW))


class _WorkbookWriter:
    def __init__(self, book: Any, document: Document) -> None:
        self.book = book
        self.document = document
        top = {"valign": "top"}
        # The indent keeps a text from running into the number before it.
        words = top | {"text_wrap": True, "align": "left", "indent": 1}
        self.bold = book.add_format({"bold": True})
        self.text = book.add_format(words)
        self.heading = book.add_format(words | {"bold": True, "font_color": "white", "bg_color": "#1F3A5F"})
        self.number = book.add_format(top)
        self.ratio = book.add_format(top | {"num_format": "0.000"})
        self.rounded: dict[int | None, Any] = {
            decimals: book.add_format(top | {"num_format": f"0.{'0' * decimals}".rstrip(".")})
            for decimals in range(_MOST_DECIMALS + 1)
        }
        self.statuses = {
            name: book.add_format(words | {"bold": True, "font_color": ink, "bg_color": paper})
            for names, ink, paper in STATUS_COLOURS
            for name in names
        }

    def cover(self, sheet: Any, note: str) -> int:
        """Write what identifies the run, and return the next free row."""
        document = self.document
        title_format = self.book.add_format({"bold": True, "font_size": 15, "font_color": "#1F3A5F"})
        sheet.write_string(0, 0, document.title, title_format)
        sheet.write_string(1, 0, unwrapped(" ".join(_plain(document.headline.content))), self.bold)
        facts = list(document.facts)
        if document.agency:
            facts.insert(0, ("Agency", document.agency))
        facts += [(role, "") for role in document.signed_by]
        facts.append(("Note", lines(note, *textwrap.wrap(DISCLAIMER, 100))))
        row = 3
        for name, content in facts:
            sheet.write_string(row, 0, printable(name), self.bold)
            for line in _plain(content):
                sheet.write_string(row, 1, line)
                row += 1
        return row + 1

    def _ratio_format(self, ratio: float) -> Any:
        """A ratio that is just over its limit must not show as 1.000."""
        return self.rounded[_MOST_DECIMALS] if 1 + 1e-8 < ratio < 1.0005 else self.ratio

    def cells(self, sheet: Any, row: int, cells: Sequence[Datum], ratio_columns: set[int]) -> None:
        for column, datum in enumerate(cells):
            if datum is None:
                continue
            if isinstance(datum, Styled):
                sheet.write_string(row, column, datum.text, self.statuses.get(datum.text, self.text))
            elif isinstance(datum, str):
                if datum:
                    sheet.write_string(row, column, _printable(datum), self.text)
            elif column in ratio_columns:
                sheet.write_number(row, column, datum, self._ratio_format(datum))
            else:
                sheet.write_number(row, column, datum, self.rounded.get(_decimals(datum), self.number))

    def _set_up_printing(self, sheet: Any, heading_row: int) -> None:
        sheet.repeat_rows(heading_row)
        sheet.set_landscape()
        sheet.set_paper(_LETTER_PAPER if self.document.paper == "letter" else _A4_PAPER)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&CPage &P of &N")

    def _sheet_name(self, title: str) -> str:
        """A vocabulary may give any title. Excel forbids some characters in a name, and two names that are alike."""
        name = re.sub(r"[][:*?/\\]", "-", title)[:_LONGEST_SHEET_NAME].strip("'")
        if name.lower() in (sheet.name.lower() for sheet in self.book.worksheets()):
            return f"{name} 2"
        return name

    def sheet(self, data: DataSheet, *, first: bool) -> None:
        sheet = self.book.add_worksheet(self._sheet_name(data.name))
        heading_row = self.cover(sheet, data.note) if first else 0
        widths = [column.width for column in data.columns]
        ratio_columns = {index for index, column in enumerate(data.columns) if column.is_ratio}
        _fit_row(sheet, heading_row, [column.heading for column in data.columns], widths)
        for index, column in enumerate(data.columns):
            sheet.write_string(heading_row, index, printable(column.heading), self.heading)
            sheet.set_column(index, index, column.width)
        row = heading_row
        for cells in data.rows():
            row += 1
            _fit_row(sheet, row, cells, widths)
            self.cells(sheet, row, cells, ratio_columns)
        sheet.autofilter(heading_row, 0, row, len(data.columns) - 1)
        if first:
            # The headings are too far down to freeze, so the title and the headline stay in view.
            sheet.freeze_panes(2, 0)
        else:
            sheet.freeze_panes(1, 1)
        self._set_up_printing(sheet, heading_row)


def as_workbook(document: Document) -> bytes:
    content = io.BytesIO()
    with TemporaryDirectory() as scratch, new_workbook(content, scratch if document.is_long else None) as book:
        writer = _WorkbookWriter(book, document)
        for index, data in enumerate(document.sheets):
            writer.sheet(data, first=index == 0)
        record = [[name, line] for name, content in document.record for line in _plain(content)]
        if record:
            columns = [DataColumn("Of this run", 18), DataColumn("Value", 100)]
            writer.sheet(DataSheet("Record", columns, lambda: record), first=False)
    return content.getvalue()
