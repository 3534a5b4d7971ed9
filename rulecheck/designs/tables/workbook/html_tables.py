"""The tables of a web page, which many programs save under the name of a workbook."""

import re
from html.parser import HTMLParser
from typing import Any

from rulecheck.designs.tables.workbook.appearance import CellCollector, Run

_LOOKS = {"sup": "raised", "s": "struck", "del": "struck", "strike": "struck"}
_WIDEST_SPAN = 200


class _Tables(HTMLParser):
    """All the page's tables and text in one sheet, one under another, so that a note stays near its table."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self.row, self.column = CellCollector(""), 0, 0
        self.covered: set[tuple[int, int]] = set()
        self.runs: list[Run] = []
        self.looks: list[Any] = ["plain"]
        self.in_cell = False

    def end_cell(self) -> None:
        if self.in_cell or any(run.text.strip() for run in self.runs):
            self.sheet.put_runs(self.row, self.column, self.runs)
            self.row, self.column = (self.row, self.column + 1) if self.in_cell else (self.row + 1, 0)
        self.runs, self.in_cell = [], False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th"):
            self.end_cell()
            while (self.row, self.column) in self.covered:
                self.column += 1
            spans = (dict(attrs).get(way) or "1" for way in ("rowspan", "colspan"))
            down, across = (min(int(span), _WIDEST_SPAN) if span.isdecimal() else 1 for span in spans)
            if down * across > 1:
                self.sheet.merges.append((self.row, self.row + down - 1, self.column, self.column + across - 1))
                self.covered.update((self.row + r, self.column + c) for r in range(down) for c in range(across))
            self.in_cell = True
        elif tag in _LOOKS or tag in ("style", "script", "title", "xml"):
            self.looks.append(_LOOKS.get(tag))
        else:
            self.handle_endtag(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table") or (
            tag in ("p", "div", "caption", "h1", "h2", "h3") and not self.in_cell
        ):
            self.end_cell()
            if tag in ("tr", "table") and self.column:
                self.row, self.column = self.row + 1, 0
        elif tag in _LOOKS or tag in ("style", "script", "title", "xml"):
            self.looks = self.looks[:-1] or ["plain"]
        elif tag in ("br", "p", "div"):
            self.runs.append(Run(" ", "plain"))

    def handle_data(self, data: str) -> None:
        if self.looks[-1]:
            self.runs.append(Run(re.sub(r"\s+", " ", data), self.looks[-1]))


def read_html(text: str) -> CellCollector:
    tables = _Tables()
    tables.feed(text)
    tables.close()
    tables.end_cell()
    return tables.sheet
