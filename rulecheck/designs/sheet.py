"""What one file, or one mapping, says: named columns of cells, each cell with its place."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from rulecheck.designs.cells import Cells, Coded, as_text
from rulecheck.errors import Fault, Place
from rulecheck.language.amounts import Mark
from rulecheck.language.units import System, Unit
from rulecheck.rules.vocabulary_extras import Noun

# What became of a column. One that is `open` waits for the user's word.
Outcome = Literal["read", "ignored", "set aside", "open"]
Role = Literal["bearings", "details", "reactions"]
# The one question about a file that a reviewer's decision can answer, since the file may well be right.
QUALIFIED = "unconfirmed.loads"
# A design file lists its designs under `bearings`, whatever they are.
_BY_THE_KEY = Noun("bearing", "bearings")


@dataclass
class RawColumn:
    cells: Cells
    place: Callable[[int], Place | None]
    # Where the column is named, and the unit that its heading gives.
    named_at: Place | None = None
    unit: Unit | None = None
    # Further columns that are added to this one.
    addends: list["RawColumn"] = field(default_factory=list)
    # For a claim that nobody called one: it may instead be a demand, so it must be borne out.
    may_be_demand: bool = False
    # In a table: what `--column` calls it.
    heading: str = ""


@dataclass(frozen=True)
class ForceColumn:
    heading: str
    # `vertical`, `along` or `across`. It is empty where nothing says.
    direction: str
    raw: RawColumn
    # In a schedule: the kind of load that the whole column is, and any input that it is one part of.
    kind: str = ""
    part_of: str = ""


@dataclass(frozen=True)
class Reactions:
    """The rows of a table of reactions."""

    marks: Coded
    cases: Coded
    steps: Coded
    case_types: Coded | None
    # The last is taken as the vertical.
    forces: list[ForceColumn]
    # Whether its heading bears that out.
    has_vertical: bool


@dataclass(frozen=True)
class Problem:
    """One thing wrong on some rows. Faults are made on demand, since a million rows may share it."""

    rows: NDArray[np.intp]
    fault: Callable[[int], Fault]
    subject: str = ""
    # For one that keeps its rows from passing: the title of the result, whose id is `subject`.
    title: str = ""
    # Whether all its rows have the one fault, which is then told once.
    is_shared: bool = False

    def touches(self, row: int) -> bool:
        position = int(self.rows.searchsorted(row))
        return position < len(self.rows) and self.rows[position] == row


@dataclass(frozen=True)
class ReadHeading:
    """How one column of a table was read. `name` is None for a column that was ignored."""

    column: str
    heading: str
    name: str | None
    unit: str = ""
    outcome: Outcome = "read"


@dataclass(eq=False)
class Sheet:
    name: str
    count: int
    columns: dict[str, RawColumn] = field(default_factory=dict)
    claims: dict[str, RawColumn] = field(default_factory=dict)
    ids: Cells | None = None
    # The load case of each row, and the detail that it names.
    cases: Cells | None = None
    detail: RawColumn | None = None
    role: Role = "bearings"
    # The tables of details and of reactions that its bearings draw on.
    joined: list["Sheet"] = field(default_factory=list)
    reactions: Reactions | None = None
    # The sheets of its workbook that are headed as reactions, and cannot be read.
    unreadable_reactions: list[str] = field(default_factory=list)
    # What the user has said that load cases are.
    case_flags: Mapping[str, str] = field(default_factory=dict)
    # In a schedule: the columns that are named for a kind of load and for no input, and each row's limit state.
    load_columns: list[ForceColumn] = field(default_factory=list)
    limit_states: RawColumn | None = None
    # Its titles and notes, which may qualify its loads.
    notes: list[str] = field(default_factory=list)
    is_table: bool = False
    # What its rows are called. A table has its rules' word; a design file is read before any rules are known.
    noun: Noun = _BY_THE_KEY
    is_strict: bool = False
    system: System | None = None
    project: str = ""
    rules: str | None = None
    # A lone design with a bad value is an error; one of several is an invalid row.
    single: bool = False
    # "." if no cell holds a comma, "," if the separator hints at decimal commas, else "none".
    likely_mark: Mark = "none"
    path: Path | None = None
    digest: str = ""
    tab: str = ""
    headings: list[ReadHeading] = field(default_factory=list)
    # Faults of the whole file, errors and warnings on some rows, and remarks.
    faults: list[Fault] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)
    # Doubts that keep their rows from passing, and those that do so only for a strict reviewer.
    holds: list[Problem] = field(default_factory=list)
    strict_holds: list[Problem] = field(default_factory=list)
    notices: list[Fault] = field(default_factory=list)
    # For a filled calculator: each result that it shows, with its place, and the digests of the rules behind them.
    shown: dict[str, tuple[object, Place]] = field(default_factory=dict)
    shown_under: str = ""

    def id(self, row: int) -> str:
        """A row's mark, or failing that its number."""
        return (as_text(self.ids.cell(row)).strip() if self.ids else "") or str(row + 1)

    def case(self, row: int) -> str:
        return " ".join(as_text(self.cases.cell(row)).split()) if self.cases else ""

    def tell(self, notice: Fault) -> None:
        """Add a notice once, though the sheet may be bound to several rule sets."""
        if notice not in self.notices:
            self.notices.append(notice)

    def hold(self, problem: Problem, *, only_if_strict: bool = False) -> None:
        """Warn of it, and keep its rows from passing."""
        if len(problem.rows):
            self.doubts.append(problem)
            (self.strict_holds if only_if_strict else self.holds).append(problem)


def mark_key(text: str) -> str:
    """What two spellings of one mark have in common."""
    return "".join(text.split()).casefold()


def constantly(fault: Fault) -> Callable[[int], Fault]:
    """For a problem whose fault is the same on every row."""
    return lambda _: fault
