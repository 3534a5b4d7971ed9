"""The parts of a report. All text in them is plain: no writer reads any of it as markup."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Literal, NamedTuple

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
    spans: list[Span] = []
    for content in contents:
        is_empty = not content.text if isinstance(content, Styled) else not content
        if is_empty:
            continue
        if spans:
            spans.append(BREAK)
        spans += spans_of(content)
    return spans


@cache
def status(name: str) -> Styled:
    return Styled("status", "n/a" if name == "not_applicable" else name)


def bar(ratio: float | None, outcome: str) -> Span:
    """Nothing, if there is no ratio."""
    if ratio is None:
        return ""
    return Bar(ratio, ratio_figure(ratio, met=outcome not in ("fail", "warn")), outcome)


code = partial(Styled, "code")
muted = partial(Styled, "muted")
strong = partial(Styled, "strong")
cite = partial(Styled, "cite")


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


class CheckRow(NamedTuple):
    """The check that a row of a table stands for."""

    name: str
    status: str
    # Only for a check that the browser has open.
    working: "Calculation | None"


@dataclass
class Table:
    headings: Sequence[str | Named]
    rows: Sequence[Sequence[Spans]]
    # Each column's share of the spare width; 0 fits its content.
    shares: Sequence[int]
    # The positions of the columns that align to the right, and of the rows that are shaded.
    right: Sequence[int] = ()
    marked: Sequence[int] = ()
    # Too wide for a terminal, where each row is then a stanza.
    stacked: bool = False
    # In a table of checks, one for each row.
    checks: Sequence[CheckRow] = ()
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
    """One step of a calculation."""

    label: Spans
    # Pieces of one equation; a line may break between any two.
    pieces: Sequence[Math]
    note: str = ""


@dataclass
class Calculation:
    """The working of a check. With no `status` it is only a list of steps, and has no conclusion."""

    title: Spans
    origin: Spans
    steps: Sequence[Line]
    requirement: Sequence[Line] = ()
    outcome: Spans = ""
    status: str = ""


Block = Heading | Paragraph | Table | Items | Verbatim | Signatures | Letterhead | Figure | Calculation


def two_abreast(left: Sequence[list[Spans]], right: Sequence[list[Spans]]) -> list[list[Spans]]:
    """The rows of two narrow tables, side by side. The right one may be shorter."""
    rows = []
    for position, cells in enumerate(left):
        beside = right[position] if position < len(right) else [""] * len(cells)
        rows.append([*cells, *beside])
    return rows


def section(heading: str, items: Iterable[Spans], level: int = 3) -> list[Block]:
    """Nothing, if there is nothing to list."""
    listed = list(items)
    return [Heading(heading, level), Items(listed)] if listed else []


Datum = str | float | Styled | None


class DataColumn(NamedTuple):
    heading: str
    # In characters.
    width: int
    is_ratio: bool = False


@dataclass
class DataSheet:
    """A table for a workbook, in which numbers stay numbers. Its rows are made only if it is written."""

    name: str
    columns: Sequence[DataColumn]
    rows: Callable[[], Iterable[Sequence[Datum]]]
    note: str = ""


@dataclass
class Document:
    """A whole report: `blocks` for a format that has pages, and `sheets` for a workbook."""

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
        blocks: list[Block] = [Letterhead(self.title, self.agency, self.logo), _facts_table(self.facts)]
        if self.signed_by:
            blocks.append(Signatures(self.signed_by))
        blocks.append(self.headline)
        blocks += self.body()
        if self.record:
            blocks += [Heading("Record of this run"), _facts_table(self.record)]
        return blocks


def _facts_table(facts: Iterable[tuple[str, Spans]]) -> Table:
    return Table([], [[strong(name), value] for name, value in facts], shares=[0, 1])
