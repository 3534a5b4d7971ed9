"""The tables of a web page, which many programs save under the name of a workbook."""

import re
from html.parser import HTMLParser
from itertools import product

from rulecheck.designs.tables.workbook.appearance import CellCollector, Look, Run

_LOOKS: dict[str, Look] = {"sup": "raised", "s": "struck", "del": "struck", "strike": "struck"}
_UNSEEN = ("style", "script", "title", "xml")
_BLOCKS = ("p", "div", "caption", "h1", "h2", "h3")
_WIDEST_SPAN = 200


def _span(text: str | None) -> int:
    return min(int(text), _WIDEST_SPAN) if text and text.isdecimal() else 1


class _Tables(HTMLParser):
    """All the page's tables and text in one sheet, one under another, so that a note stays near its table."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet = CellCollector("")
        self.row, self.column = 0, 0
        self.covered: set[tuple[int, int]] = set()
        self.runs: list[Run] = []
        # One for each open tag that changes the look. None is for text that a browser does not show.
        self.looks: list[Look | None] = ["plain"]
        self.in_cell = False

    def _next_row(self) -> None:
        self.row += 1
        self.column = 0

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        self.end_cell()
        while (self.row, self.column) in self.covered:
            self.column += 1
        down = _span(attributes.get("rowspan"))
        across = _span(attributes.get("colspan"))
        self.sheet.span(self.row, self.column, down, across)
        if down * across > 1:
            self.covered.update(product(range(self.row, self.row + down), range(self.column, self.column + across)))
        self.in_cell = True

    def end_cell(self) -> None:
        """Text outside any cell gets a row of its own."""
        if self.in_cell:
            self.sheet.put_runs(self.row, self.column, self.runs)
            self.column += 1
        elif any(run.text.strip() for run in self.runs):
            self.sheet.put_runs(self.row, self.column, self.runs)
            self._next_row()
        self.runs = []
        self.in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th"):
            self._start_cell(dict(attrs))
        elif tag in _LOOKS or tag in _UNSEEN:
            self.looks.append(_LOOKS.get(tag))
        else:
            self.handle_endtag(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table") or (tag in _BLOCKS and not self.in_cell):
            self.end_cell()
            if tag in ("tr", "table") and self.column:
                self._next_row()
        elif tag in _LOOKS or tag in _UNSEEN:
            self.looks = self.looks[:-1] or ["plain"]
        elif tag in ("br", "p", "div"):
            self.runs.append(Run(" ", "plain"))

    def handle_data(self, data: str) -> None:
        if look := self.looks[-1]:
            self.runs.append(Run(re.sub(r"\s+", " ", data), look))


def read_html(text: str) -> CellCollector:
    tables = _Tables()
    tables.feed(text)
    tables.close()
    tables.end_cell()
    return tables.sheet
