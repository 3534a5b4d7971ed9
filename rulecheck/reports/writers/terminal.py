"""Blocks as text, readable at 80 columns and without colour. Nothing is read as markup, so users' text stays text."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from rich.cells import cell_len, chop_cells

from rulecheck.errors import printable
from rulecheck.language.notation import Math
from rulecheck.reports import blocks
from rulecheck.reports.blocks import BREAK, Block, Named, Span, Spans, Styled, spans_of

WIDTH = 80
_NARROWEST = 11
_GUTTER = "  "
_FLAGS = re.compile(r'((?:--(?:case|column) "[^"]*" )*--(?:case|column) "[^"]*")[.,]?')
_BOLD, _UNDERLINED = "1", "4"
_COLORS = {
    **dict.fromkeys(("pass", "accepted", "applied", "resolved"), "32"),
    **dict.fromkeys(("fail", "invalid", "error"), "1;31"),
    **dict.fromkeys(("incomplete", "missing", "gap", "warn", "open", "new", "lapsed"), "33"),
    "review": "36",
}


def _plain(span: Span, *, loud: bool) -> str:
    """With `loud`, a status is in capitals."""
    if isinstance(span, str | Math):
        return str(span)
    if isinstance(span, Named):
        return span.plain
    if isinstance(span, Styled) and span.style == "cite" and span.text:
        return f"[{span.text}]"
    if isinstance(span, Styled) and span.style == "status" and loud:
        return span.text.upper()
    return span.text


def _lines(content: Spans, *, loud: bool = False) -> list[str]:
    text = "".join("\n" if span == BREAK else printable(_plain(span, loud=loud)) for span in spans_of(content))
    return text.split("\n")


def _flowing(content: Spans, *, loud: bool = False) -> str:
    return " ".join(_lines(content, loud=loud))


@dataclass
class _TerminalWriter:
    width: int
    colour: bool

    def paint(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self.colour and style and text else text

    def fold(self, text: str, indent: int = 0, hang: int = 2, style: str = "") -> Iterator[str]:
        """Lines after the first are indented by `hang` more. An empty text gives no line."""
        folded = textwrap.wrap(
            text.strip(" "),
            self.width,
            initial_indent=" " * indent,
            subsequent_indent=" " * (indent + hang),
            break_on_hyphens=False,
        )
        return (self.paint(line, style) for line in folded)

    def entry(self, content: Spans, indent: int, style: str = "", *, loud: bool = False) -> Iterator[str]:
        """A paragraph, or one item of a list."""
        for number, line in enumerate(_lines(content, loud=loud)):
            # Flags are there to be pasted, so they have a line of their own, and it is never folded.
            opening, *flags_and_words = _FLAGS.split(line)
            if number == 0:
                yield from self.fold(opening, indent, hang=2, style=style)
            else:
                yield from self.fold(opening, indent + 2, hang=0, style=style)
            for flags, words in zip(flags_and_words[::2], flags_and_words[1::2], strict=True):
                yield " " * (indent + 4) + flags
                yield from self.fold(words, indent + 2, hang=0, style=style)

    def stanzas(self, table: blocks.Table) -> Iterator[str]:
        for title, *cells in table.rows:
            yield from self.fold(_flowing(title), indent=2, hang=4, style=_BOLD)
            for heading, cell in zip(table.headings[1:], cells, strict=True):
                if text := _flowing(cell):
                    yield from self.fold(f"{_flowing(heading).lower()}: {text}", indent=4, hang=5)

    def row(self, cells: list[str], styles: list[str], widths: list[int], right: Sequence[int]) -> Iterator[str]:
        """One row of a table, on as many lines as its tallest cell needs."""
        folded = [_cell_lines(cell, width) for cell, width in zip(cells, widths, strict=True)]
        for texts in zip_longest(*folded, fillvalue=""):
            line = ""
            for column, text in enumerate(texts):
                painted = self.paint(text, styles[column])
                padding = " " * (widths[column] - cell_len(text))
                line += _GUTTER + (padding + painted if column in right else painted + padding)
            yield line

    def table(self, table: blocks.Table) -> Iterator[str]:
        loud_rows = set(table.marked) if table.checks else set()
        headings = [_flowing(heading) for heading in table.headings]
        rows = [[_flowing(cell, loud=index in loud_rows) for cell in row] for index, row in enumerate(table.rows)]
        widths = [max(map(cell_len, column)) for column in zip(headings, *rows, strict=True)]
        # A check's citation, in the last column, stays whole: where there is no room beside it, it goes underneath.
        citations = []
        if table.checks and _table_width(widths) > self.width:
            citations = [row.pop() for row in rows]
            headings.pop()
            widths.pop()
        widths = _narrowed(widths, table.shares, self.width)
        yield from self.row(headings, [_UNDERLINED] * len(headings), widths, table.right)
        for index, row in enumerate(rows):
            yield from self.fold(table.groups.get(index, ""), indent=1, style=_BOLD)
            yield from self.row(row, [_status_color(cell) for cell in row], widths, table.right)
            if citations:
                status_width = widths[0]
                yield from self.fold(citations[index], indent=status_width + 6)

    def calculation(self, part: blocks.Calculation) -> Iterator[str]:
        yield from self.fold(_flowing(part.title), style=_BOLD)
        yield from self.fold(_flowing(part.origin), indent=2, hang=4)
        for line in (*part.steps, *part.requirement):
            equation = " ".join(map(_flowing, line.pieces))
            label = _flowing(line.label)
            if len(line.pieces) == 1 and line not in part.requirement:
                yield from self.fold(f"{equation}   {label} {line.note}", indent=2, hang=4)
            else:
                yield from self.fold(f"{label} {printable(line.note)}", indent=2, hang=4)
                yield from self.fold(equation, indent=4, hang=4)
        yield from self.fold(_flowing(part.outcome, loud=True), indent=2, hang=4, style=_COLORS.get(part.status, ""))

    def block(self, block: Block) -> Iterable[str]:
        match block:
            case blocks.Heading():
                return self.fold(printable(block.text), style=_BOLD)
            case blocks.Paragraph():
                return self.entry(block.content, 0, _COLORS.get(block.banner, ""), loud=bool(block.banner))
            case blocks.Items():
                return (line for item in block.items for line in self.entry(item, 2))
            case blocks.Table():
                return self.stanzas(block) if block.stacked else self.table(block)
            case blocks.Verbatim():
                return map(printable, block.text.split("\n"))
            case blocks.Calculation():
                return self.calculation(block)
        return ()


def _table_width(widths: list[int]) -> int:
    return sum(widths) + len(_GUTTER) * len(widths)


def _narrowed(widths: list[int], shares: Sequence[int], room: int) -> list[int]:
    """The last column that may stretch gives way first, and then whichever is widest."""
    widths = list(widths)
    loose = max(index for index in range(len(widths)) if shares[index])
    excess = _table_width(widths) - room
    if excess > 0 and widths[loose] > _NARROWEST:
        widths[loose] = max(widths[loose] - excess, _NARROWEST)
    while _table_width(widths) > room:
        widest = widths.index(max(widths))
        widths[widest] -= 1
    return widths


def _cell_lines(cell: str, width: int) -> list[str]:
    wrapped = textwrap.wrap(cell, max(width, 1), break_on_hyphens=False)
    # textwrap counts characters, and some take the room of two.
    return [piece for line in wrapped for piece in chop_cells(line, max(width, 2))]


def _status_color(cell: str) -> str:
    first_word, _, _ = cell.lower().partition(" ")
    return _COLORS.get(first_word, "")


def _follows_on(block: Block, previous: Block) -> bool:
    """Whether it needs no blank line above it."""
    if isinstance(previous, blocks.Heading) or isinstance(block, blocks.Items):
        return True
    return isinstance(block, blocks.Table) and block.stacked


def as_text(account: Iterable[Block], width: int = WIDTH, colour: bool = False) -> str:
    writer = _TerminalWriter(width, colour)
    written: list[str] = []
    previous = None
    for block in account:
        if previous is not None and not _follows_on(block, previous):
            written.append("")
        written += writer.block(block)
        previous = block
    return "".join(line.replace("\xa0", " ").rstrip() + "\n" for line in written)
