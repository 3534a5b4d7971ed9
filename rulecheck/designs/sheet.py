"""What one file, or one mapping, says: named columns of cells, each cell with its place."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rulecheck.designs.cells import Cells, as_text
from rulecheck.language.amounts import Mark
from rulecheck.language.errors import Fault, Place
from rulecheck.language.units import System, Unit


@dataclass
class RawColumn:
    cells: Cells
    place: Callable[[int], Place | None]
    # Where the column is named, and the unit that its heading gives.
    named_at: Place | None = None
    unit: Unit | None = None


@dataclass(frozen=True)
class Problem:
    """One thing wrong on some rows. Faults are made on demand, since a million rows may share it."""

    rows: NDArray[np.intp]
    fault: Callable[[int], Fault]
    subject: str = ""
    # For one that keeps its rows from passing: the title of the result, whose id is `subject`.
    title: str = ""

    def touches(self, row: int) -> bool:
        position = int(np.searchsorted(self.rows, row))
        return position < len(self.rows) and self.rows[position] == row


@dataclass(frozen=True)
class Heading:
    """How one column of a table was read. `name` is None for a column that was ignored."""

    column: str
    heading: str
    name: str | None
    unit: str = ""


@dataclass
class Sheet:
    name: str
    count: int
    columns: dict[str, RawColumn] = field(default_factory=dict)
    claims: dict[str, RawColumn] = field(default_factory=dict)
    ids: Cells | None = None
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
    headings: list[Heading] = field(default_factory=list)
    # Faults of the whole file, errors and warnings on some rows, and remarks.
    faults: list[Fault] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)
    notices: list[Fault] = field(default_factory=list)

    def id(self, row: int) -> str:
        return (as_text(self.ids.cell(row)).strip() if self.ids else "") or str(row + 1)
