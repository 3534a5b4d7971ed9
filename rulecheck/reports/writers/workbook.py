"""Excel workbooks."""

import io
import textwrap
from collections.abc import Iterable
from functools import lru_cache
from tempfile import TemporaryDirectory
from typing import IO, Any

import xlsxwriter

from rulecheck.errors import printable
from rulecheck.language.figures import figure
from rulecheck.reports.blocks import BREAK, DataSheet, Datum, Document, Spans, Styled, lines, spans_of
from rulecheck.reports.wording.results import DISCLAIMER

_TALLEST_ROW = 409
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
    return None if "e" in (text := figure(number)) else len(text.partition(".")[2])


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
        self.book, self.document = book, document
        top = {"valign": "top"}
        # The indent keeps a text from running into the number before it.
        words = top | {"text_wrap": True, "align": "left", "indent": 1}
        self.bold, self.text = book.add_format({"bold": True}), book.add_format(words)
        self.heading = book.add_format(words | {"bold": True, "font_color": "white", "bg_color": "#1F3A5F"})
        self.number, self.ratio = book.add_format(top), book.add_format(top | {"num_format": "0.000"})
        self.rounded: dict[int | None, Any] = {
            decimals: book.add_format(top | {"num_format": f"0.{'0' * decimals}".rstrip(".")}) for decimals in range(9)
        }
        self.statuses = {
            name: book.add_format(words | {"bold": True, "font_color": ink, "bg_color": paper})
            for names, ink, paper in STATUS_COLOURS
            for name in names
        }

    def cover(self, sheet: Any, note: str) -> int:
        """Write what identifies the run, and return the next free row."""
        document = self.document
        sheet.write_string(
            0, 0, document.title, self.book.add_format({"bold": True, "font_size": 15, "font_color": "#1F3A5F"})
        )
        sheet.write_string(1, 0, " ".join(" ".join(_plain(document.headline.content)).split()), self.bold)
        facts = [
            *[("Agency", document.agency)] * bool(document.agency),
            *document.facts,
            *((role, "") for role in document.signed_by),
            ("Note", lines(note, *textwrap.wrap(DISCLAIMER, 100))),
        ]
        row = 3
        for name, content in facts:
            sheet.write_string(row, 0, printable(name), self.bold)
            for line in _plain(content):
                sheet.write_string(row, 1, line)
                row += 1
        return row + 1

    def cell(self, sheet: Any, row: int, column: int, datum: Datum, *, ratio: bool) -> None:
        if isinstance(datum, Styled):
            sheet.write_string(row, column, datum.text, self.statuses.get(datum.text, self.text))
        elif isinstance(datum, str):
            if datum:
                sheet.write_string(row, column, _printable(datum), self.text)
        elif datum is not None and ratio:
            sheet.write_number(row, column, datum, self.rounded[8] if 1 + 1e-8 < datum < 1.0005 else self.ratio)
        elif datum is not None:
            sheet.write_number(row, column, datum, self.rounded.get(_decimals(datum), self.number))

    def sheet(self, data: DataSheet, *, first: bool) -> None:
        sheet = self.book.add_worksheet(data.name)
        top = row = self.cover(sheet, data.note) if first else 0
        _fit_row(sheet, top, data.headings, data.widths)
        for column, (heading, width) in enumerate(zip(data.headings, data.widths, strict=True)):
            sheet.write_string(top, column, printable(heading), self.heading)
            sheet.set_column(column, column, width)
        for row, cells in enumerate(data.rows(), top + 1):
            _fit_row(sheet, row, cells, data.widths)
            for column, datum in enumerate(cells):
                self.cell(sheet, row, column, datum, ratio=column in data.ratios)
        sheet.autofilter(top, 0, row, len(data.headings) - 1)
        # On the first sheet the headings are too far down to freeze.
        sheet.freeze_panes(*((2, 0) if first else (1, 1)))
        sheet.repeat_rows(top)
        sheet.set_landscape()
        sheet.set_paper(1 if self.document.paper == "letter" else 9)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&CPage &P of &N")


def as_workbook(document: Document) -> bytes:
    content = io.BytesIO()
    with TemporaryDirectory() as scratch, new_workbook(content, scratch if document.is_long else None) as book:
        writer = _WorkbookWriter(book, document)
        for index, data in enumerate(document.sheets):
            writer.sheet(data, first=index == 0)
        record = [[name, line] for name, content in document.record for line in _plain(content)]
        if record:
            writer.sheet(DataSheet("Record", ["Of this run", "Value"], lambda: record, [18, 100]), first=False)
    return content.getvalue()
