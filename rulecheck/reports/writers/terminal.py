"""A page of text. Nothing written here is read as markup, so users' text stays text."""

import io
import textwrap
from collections.abc import Iterable, Sequence
from typing import Literal

from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from rulecheck.language.errors import printable

WIDTH = 80
_NARROWEST = 11
_STYLES = {
    **dict.fromkeys(("pass",), "green"),
    **dict.fromkeys(("fail", "invalid", "error"), "bold red"),
    **dict.fromkeys(("incomplete", "missing", "gap", "warn"), "yellow"),
    "review": "cyan",
}


class Screen:
    def __init__(self, width: int = WIDTH, colour: bool = False) -> None:
        self.width = width
        self._buffer = io.StringIO()
        self._console = Console(
            file=self._buffer,
            width=width,
            force_terminal=colour,
            color_system="standard" if colour else None,
            highlight=False,
            legacy_windows=False,
        )

    def text(self) -> str:
        return (
            "\n".join(line.rstrip() for line in self._buffer.getvalue().replace("\xa0", " ").strip("\n").split("\n"))
            + "\n"
        )

    def say(self, text: str, indent: int = 0, hang: int = 0, style: str = "") -> None:
        lines = textwrap.wrap(
            printable(text).strip(),
            self.width,
            initial_indent=" " * indent,
            subsequent_indent=" " * (indent + hang),
            break_on_hyphens=False,
        )
        for line in lines:
            if style:
                self._console.print(Text(line, _STYLES.get(style, style)), soft_wrap=True)
            else:
                self._buffer.write(line + "\n")

    def verbatim(self, text: str) -> None:
        """Lines that must not be folded, such as a fault with its carets."""
        self._buffer.writelines(printable(line) + "\n" for line in text.split("\n"))

    def gap(self) -> None:
        self._buffer.write("\n")

    def heading(self, text: str) -> None:
        self.gap()
        self.say(text, style="bold")

    def section(self, heading: str, lines: Iterable[str]) -> None:
        if listed := list(lines):
            self.heading(heading)
            for line in listed:
                self.say(line, 2, 2)

    def table(
        self, headings: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = (), loose: int = -1
    ) -> None:
        """Only the `loose` column wraps, while the others can fit. A cell that starts with a status is coloured."""
        cells = [[printable(cell) for cell in row] for row in rows]
        widths = [max(map(cell_len, column)) for column in zip(headings, *cells, strict=True)]
        excess = sum(widths) + 2 * len(widths) - self.width
        widths[loose] = max(widths[loose] - max(excess, 0), min(widths[loose], _NARROWEST))
        for _ in range(sum(widths) + 2 * len(widths) - self.width):
            widths[widths.index(max(widths))] -= 1
        table = Table(box=None, padding=(0, 0, 0, 2), header_style="underline")
        for index, heading in enumerate(headings):
            justify: Literal["left", "right"] = "right" if index in right else "left"
            table.add_column(Text(printable(heading)), justify=justify, overflow="fold", width=widths[index])
        for row in cells:
            table.add_row(*(Text(cell, _STYLES.get(cell.lower().partition(" ")[0], "")) for cell in row))
        self._console.print(table)
