"""Blocks as text, readable at 80 columns and without colour. Nothing is read as markup, so users' text stays text."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from rich.cells import cell_len, chop_cells

from rulecheck.errors import printable
from rulecheck.language.notation import Math
from rulecheck.reports import blocks
from rulecheck.reports.blocks import BREAK, Block, Named, Span, Spans, Styled, spans_of

WIDTH = 80
_NARROWEST = 11
_FLAGS = re.compile(r'((?:--(?:case|column) "[^"]*" )*--(?:case|column) "[^"]*")[.,]?')
_BOLD, _UNDERLINED = "1", "4"
_COLOURS = {
    **dict.fromkeys(("pass", "accepted", "applied", "resolved"), "32"),
    **dict.fromkeys(("fail", "invalid", "error"), "1;31"),
    **dict.fromkeys(("incomplete", "missing", "gap", "warn", "open", "new", "lapsed"), "33"),
    "review": "36",
}


def _plain(span: Span, *, loud: bool) -> str:
    if isinstance(span, str | Math):
        return str(span)
    if isinstance(span, Styled) and span.text and span.style == "cite":
        return f"[{span.text}]"
    is_status = isinstance(span, Styled) and span.style == "status"
    return span.plain if isinstance(span, Named) else span.text.upper() if is_status and loud else span.text


def _lines(content: Spans, *, loud: bool = False) -> list[str]:
    return "".join("\n" if span == BREAK else printable(_plain(span, loud=loud)) for span in spans_of(content)).split(
        "\n"
    )


def _flowing(content: Spans, *, loud: bool = False) -> str:
    return " ".join(_lines(content, loud=loud))


@dataclass
class _TerminalWriter:
    width: int
    colour: bool

    def paint(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self.colour and style and text else text

    def fold(self, text: str, indent: int = 0, hang: int = 2, style: str = "") -> Iterator[str]:
        first, later = " " * indent, " " * (indent + hang)
        folded = textwrap.wrap(
            text.strip(" "), self.width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False
        )
        return (self.paint(line, style) for line in folded)

    def entry(self, content: Spans, indent: int, style: str = "", *, loud: bool = False) -> Iterator[str]:
        for number, line in enumerate(_lines(content, loud=loud)):
            margin, hang = (indent + 2, 0) if number else (indent, 2)
            # Flags are there to be pasted, so they have a line of their own, and it is never folded.
            words, *rest = _FLAGS.split(line)
            yield from self.fold(words, margin, hang, style)
            for flags, words in zip(rest[::2], rest[1::2], strict=True):
                yield " " * (indent + 4) + flags
                yield from self.fold(words, indent + 2, 0, style)

    def stanzas(self, table: blocks.Table) -> Iterator[str]:
        for first, *cells in table.rows:
            yield from self.fold(_flowing(first), 2, 4, _BOLD)
            for heading, text in zip(table.headings[1:], map(_flowing, cells), strict=True):
                yield from self.fold(f"{_flowing(heading).lower()}: {text}" * bool(text), 4, 5)

    def table(self, table: blocks.Table) -> Iterator[str]:
        """The last column that may stretch wraps first, while the others can fit."""
        loud = {index for index in table.marked if table.checks}
        rows = [[_flowing(cell, loud=index in loud) for cell in row] for index, row in enumerate(table.rows)]
        rows.insert(0, [_flowing(heading) for heading in table.headings])
        widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
        # A check's citation stays whole: where there is no room beside it, it goes underneath.
        beneath = [row.pop() for row in rows] if table.checks and sum(widths) + 2 * len(widths) > self.width else []
        widths = widths[: len(rows[0])]
        loose = max(index for index, share in enumerate(table.shares[: len(widths)]) if share)
        excess = sum(widths) + 2 * len(widths) - self.width
        widths[loose] = max(widths[loose] - max(excess, 0), min(widths[loose], _NARROWEST))
        for _ in range(sum(widths) + 2 * len(widths) - self.width):
            widths[widths.index(max(widths))] -= 1
        for number, row in enumerate(rows):
            yield from self.fold(table.groups.get(number - 1, ""), 1, style=_BOLD)
            folded = [
                [
                    piece
                    for line in textwrap.wrap(cell, max(width, 1), break_on_hyphens=False)
                    for piece in chop_cells(line, max(width, 2))
                ]
                for cell, width in zip(row, widths, strict=True)
            ]
            for depth in range(max(map(len, folded))):
                line = ""
                for index, (pieces, width) in enumerate(zip(folded, widths, strict=True)):
                    text = pieces[depth] if depth < len(pieces) else ""
                    style = _COLOURS.get(row[index].lower().partition(" ")[0], "") if number else _UNDERLINED
                    painted, padding = self.paint(text, style), " " * (width - cell_len(text))
                    line += "  " + (padding + painted if index in table.right else painted + padding)
                yield line
            yield from self.fold(beneath[number], 6 + widths[0]) if beneath and number else ()

    def calculation(self, part: blocks.Calculation) -> Iterator[str]:
        yield from (*self.fold(_flowing(part.title), style=_BOLD), *self.fold(_flowing(part.origin), 2, 4))
        for line in (*part.steps, *part.requirement):
            equation, label = " ".join(map(_flowing, line.pieces)), _flowing(line.label)
            if len(line.pieces) == 1 and line not in part.requirement:
                yield from self.fold(f"{equation}   {label} {line.note}", 2, 4)
            else:
                yield from (*self.fold(f"{label} {printable(line.note)}", 2, 4), *self.fold(equation, 4, 4))
        yield from self.fold(_flowing(part.outcome, loud=True), 2, 4, _COLOURS.get(part.status, ""))

    def block(self, block: Block) -> Iterable[str]:
        match block:
            case blocks.Heading():
                return self.fold(printable(block.text), style=_BOLD)
            case blocks.Paragraph():
                return self.entry(block.content, 0, _COLOURS.get(block.banner, ""), loud=bool(block.banner))
            case blocks.Items():
                return (line for item in block.items for line in self.entry(item, 2))
            case blocks.Table():
                return self.stanzas(block) if block.stacked else self.table(block)
            case blocks.Verbatim():
                return map(printable, block.text.split("\n"))
            case blocks.Calculation():
                return self.calculation(block)
        return ()


def as_text(account: Iterable[Block], width: int = WIDTH, colour: bool = False) -> str:
    writer, written, last = _TerminalWriter(width, colour), list[str](), None
    for block in account:
        follows_on = (
            isinstance(last, blocks.Heading) or isinstance(block, blocks.Items) or getattr(block, "stacked", False)
        )
        written += [""] * (last is not None and not follows_on)
        written += writer.block(block)
        last = block
    return "".join(line.replace("\xa0", " ").rstrip() + "\n" for line in written)
