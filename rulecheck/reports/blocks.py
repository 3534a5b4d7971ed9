"""The parts of a report. All text in them is plain: no writer reads any of it as markup."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Literal

from rulecheck.language.figures import ratio_figure
from rulecheck.language.notation import Math

Style = Literal["strong", "code", "muted", "cite", "status", "break"]


@dataclass(frozen=True)
class Styled:
    style: Style
    text: str = ""


@dataclass(frozen=True)
class Bar:
    """A ratio, drawn against the limit of 1."""

    ratio: float
    text: str
    status: str


@dataclass(frozen=True)
class Named:
    """A thing with a title for pages, and an id that people type in a terminal."""

    text: str
    plain: str
    # An input's name, which the browser links to its field.
    field: str = ""
    # On a page, an equation in pieces, which stands after the text.
    math: Sequence[Math] = ()


Span = str | Math | Styled | Bar | Named
Spans = Span | Sequence[Span]
BREAK = Styled("break")


def spans_of(content: Spans) -> Sequence[Span]:
    return [content] if isinstance(content, Span) else content


def lines(*contents: Spans) -> list[Span]:
    """The contents that are not empty, each on a line of its own."""
    kept = [spans_of(item) for item in contents if (item.text if isinstance(item, Styled) else item)]
    return [span for line in kept for span in (BREAK, *line)][1:]


@cache
def status(name: str) -> Styled:
    return Styled("status", "n/a" if name == "not_applicable" else name)


def bar(ratio: float | None, outcome: str) -> Span:
    return "" if ratio is None else Bar(ratio, ratio_figure(ratio, met=outcome not in ("fail", "warn")), outcome)


code, muted, strong, cite = (partial(Styled, style) for style in ("code", "muted", "strong", "cite"))


@dataclass
class Heading:
    text: str
    level: int = 2
    new_page: bool = False


@dataclass
class Paragraph:
    content: Spans
    # A verdict's name sets the paragraph off in a box.
    banner: str = ""


@dataclass
class Table:
    headings: Sequence[str | Named]
    rows: Sequence[Sequence[Spans]]
    # Each column's share of the spare width; 0 fits its content.
    shares: Sequence[int]
    right: Sequence[int] = ()
    marked: Sequence[int] = ()
    # Too wide for a terminal, where each row is then a stanza.
    stacked: bool = False
    # In a table of checks: each row's id and status, and the working of any that the browser has open.
    checks: Sequence[tuple[str, str, "Calculation | None"]] = ()
    # A title to stand above some rows, by their positions.
    groups: Mapping[int, str] = field(default_factory=dict)


@dataclass
class Items:
    items: Sequence[Spans]
    numbered: bool = False


@dataclass
class Verbatim:
    """Lines that must not be folded, such as a design file, or a fault with its carets."""

    text: str


@dataclass
class Signatures:
    roles: Sequence[str]


@dataclass
class Figure:
    svg: str
    caption: str


@dataclass
class Letterhead:
    title: str
    agency: str = ""
    # As SVG.
    logo: str = ""


@dataclass
class Line:
    label: Spans
    # Pieces of one equation; a line may break between any two.
    pieces: Sequence[Math]
    note: str = ""


@dataclass
class Calculation:
    title: Spans
    origin: Spans
    steps: Sequence[Line]
    requirement: Sequence[Line]
    outcome: Spans
    status: str


Block = Heading | Paragraph | Table | Items | Verbatim | Signatures | Letterhead | Figure | Calculation


def section(heading: str, items: Iterable[Spans], level: int = 3) -> list[Block]:
    """Nothing, if there is nothing to list."""
    return [Heading(heading, level), Items(listed)] if (listed := list(items)) else []


Datum = str | float | Styled | None


@dataclass
class DataSheet:
    """A table for a workbook, in which numbers stay numbers. Its rows are made only if it is written."""

    name: str
    headings: Sequence[str]
    rows: Callable[[], Iterable[Sequence[Datum]]]
    widths: Sequence[int]
    ratios: Sequence[int] = ()
    note: str = ""


@dataclass
class Document:
    title: str
    # For the running header.
    subject: str
    date: str
    facts: list[tuple[str, Spans]]
    headline: Paragraph
    # Made only for a format that has pages.
    body: Callable[[], Iterable[Block]]
    sheets: Iterable[DataSheet] = ()
    paper: str = "letter"
    # What is needed to repeat the run, which closes the document.
    record: list[tuple[str, Spans]] = field(default_factory=list)
    agency: str = ""
    logo: str = ""
    signed_by: Sequence[str] = ("Prepared by", "Checked by")
    # The users' names for things, which a reader must be able to tell apart.
    marks: Sequence[str] = ()
    # Whether a workbook of it would crowd the memory, and is better written row by row, though that is slower.
    is_long: bool = False

    def blocks(self) -> list[Block]:
        facts, record = (
            Table([], [[strong(name), value] for name, value in listed], [0, 1]) for listed in (self.facts, self.record)
        )
        first: list[Block] = [Letterhead(self.title, self.agency, self.logo), facts]
        first += [Signatures(self.signed_by)] if self.signed_by else []
        last: list[Block] = [Heading("Record of this run"), record] if self.record else []
        return [*first, self.headline, *self.body(), *last]
