"""A column of cells as they were typed, before anything is known about what they mean."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from rulecheck.errors import BadValue
from rulecheck.language.amounts import Mark

Cell = Any
_FEW_WORDS = 12
_NUMBERS = (int, float, np.integer, np.floating)
_TRUTHS = (bool, np.bool_)


@dataclass
class Split:
    """The cells that are plain numbers, and the rest as codes into their distinct values.

    A schedule repeats a few spellings many times, so each is parsed once.
    """

    numbers: NDArray[np.float64] | None = None
    codes: NDArray[np.integer[Any]] | None = None
    # Code 0 is a cell that is empty or a plain number; code n is distinct[n - 1].
    distinct: Sequence[Cell] = ()


class Cells(Protocol):
    def cell(self, row: int) -> Cell: ...
    def texts(self) -> Any: ...
    def filled(self) -> Any:
        """For each row, whether it holds anything but spaces."""

    def matches(self, pattern: str) -> Any:
        """For each row, whether it holds text in which the pattern is found."""

    def shows(self, pattern: str) -> bool:
        """Whether the pattern is found in any text that a person typed."""

    def split(self, mark: Mark | None) -> Split:
        """With no `mark`, words are wanted, and no cell is taken as a number."""


class Formatted(str):
    """A workbook's number with what its format adds. It has a decimal point, whatever the text cells use."""


def as_text(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, BadValue):
        return "#ERROR"
    if isinstance(cell, _TRUTHS):
        return str(cell).lower()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def is_number(cell: Cell) -> bool:
    return isinstance(cell, _NUMBERS) and not isinstance(cell, bool)


def _identity(cell: Cell) -> tuple[type, int | str]:
    """A key for a cell that is no text. It keeps `True` apart from 1, and serves for a list, which has no hash."""
    return type(cell), id(cell) if isinstance(cell, list | dict) else str(cell)


class ListCells:
    def __init__(self, cells: Sequence[Cell]) -> None:
        self.cells = cells

    def cell(self, row: int) -> Cell:
        return self.cells[row]

    def texts(self) -> list[str]:
        return [as_text(cell) for cell in self.cells]

    def filled(self) -> NDArray[np.bool_]:
        return np.array(
            [bool(cell.strip()) if isinstance(cell, str) else cell is not None for cell in self.cells], bool
        )

    def matches(self, pattern: str) -> NDArray[np.bool_]:
        search = re.compile(pattern).search
        return np.array([isinstance(cell, str) and bool(search(cell[:200])) for cell in self.cells], bool)

    def shows(self, pattern: str) -> bool:
        typed = {cell for cell in self.cells if isinstance(cell, str) and not isinstance(cell, Formatted)}
        return bool(ListCells(list(typed)).matches(pattern).any())

    def split(self, mark: Mark | None) -> Split:
        numbers = np.full(len(self.cells), np.nan)
        codes = np.zeros(len(self.cells), np.int32)
        code_of: dict[Any, int] = {}
        distinct: list[Cell] = []
        for row, cell in enumerate(self.cells):
            if mark and is_number(cell) and abs(cell) < 1e300:
                numbers[row] = cell
            elif cell is not None:
                key = cell if isinstance(cell, str) else _identity(cell)
                if key not in code_of:
                    distinct.append(cell)
                    code_of[key] = len(distinct)
                codes[row] = code_of[key]
        return Split(numbers, codes, distinct)


class SameCells(ListCells):
    """One cell that stands for every row."""

    def __init__(self, cell: Cell, count: int) -> None:
        super().__init__([cell])
        self.count = count

    def cell(self, row: int) -> Cell:
        return self.cells[0]

    def texts(self) -> list[str]:
        return super().texts() * self.count


class ArrayCells(ListCells):
    """A NumPy column of numbers, booleans or words. NaN is a value that is not given."""

    def __init__(self, array: NDArray[Any]) -> None:
        super().__init__(array)  # type: ignore[arg-type]
        self.array = array

    def cell(self, row: int) -> Cell:
        cell = self.array[row].item()
        is_nan = cell != cell
        return None if is_nan else cell

    def texts(self) -> list[str]:
        return [as_text(self.cell(row)) for row in range(len(self.array))]

    def shows(self, pattern: str) -> bool:
        return self.array.dtype.kind == "U" and ListCells(self.array.tolist()).shows(pattern)

    def split(self, mark: Mark | None) -> Split:
        if mark and self.array.dtype.kind in "fiu":
            return Split(self.array.astype(np.float64, copy=False))
        # Sorting a million words is slow; peeling off the few that there are is not.
        codes = np.zeros(len(self.array), np.int8)
        distinct: list[Cell] = []
        while len(distinct) < _FEW_WORDS:
            row = int(codes.argmin())
            if codes[row]:
                break
            distinct.append(self.cell(row))
            same = np.isnan(self.array) if distinct[-1] is None else self.array == self.array[row]
            # This is `codes[same] = len(distinct)`, which is many times slower on a long column of mixed words.
            codes += same.view(np.int8) * np.int8(len(distinct))
        if codes.all():
            return Split(None, codes, distinct)
        return ListCells([self.cell(row) for row in range(len(self.array))]).split(mark)


@dataclass(frozen=True)
class Coded:
    """A long column of a few texts, as a position among them for each row. Position 0 is a blank."""

    codes: NDArray[np.intp]
    texts: list[str]

    @property
    def is_blank(self) -> NDArray[np.bool_]:
        blank: NDArray[np.bool_] = self.codes == 0
        return blank

    def where(self, test: Callable[[str], object]) -> NDArray[np.bool_]:
        """For each row, whether its text passes the test."""
        return np.array([bool(test(text)) for text in self.texts], np.bool_)[self.codes]

    def take(self, rows: Any) -> "Coded":
        return Coded(self.codes[rows], self.texts)

    def used(self) -> list[str]:
        """The texts that some row has."""
        return [self.texts[code] for code in np.flatnonzero(np.bincount(self.codes))]

    def filled_down(self, rows: NDArray[np.bool_]) -> "Coded":
        """These rows take the text of the nearest other one above them."""
        return self.take(np.maximum.accumulate(np.where(rows, 0, np.arange(len(rows)))))

    def beside(self, other: "Coded") -> "Coded":
        """Each row's two texts, as one."""
        pairs, codes = np.unique(np.append(self.codes * len(other.texts) + other.codes, 0), return_inverse=True)
        firsts, seconds = np.divmod(pairs, len(other.texts))
        texts = [
            f"{self.texts[first]} {other.texts[second]}".strip() for first, second in zip(firsts, seconds, strict=True)
        ]
        return Coded(codes[:-1], texts)


def coded(cells: Cells) -> Coded:
    """The texts are in the order in which they first come."""
    split = cells.split(None)
    assert split.codes is not None
    texts = ["", *(" ".join(as_text(cell).split())[:300] for cell in split.distinct)]
    first_rows = np.full(len(texts), len(split.codes))
    np.minimum.at(first_rows, split.codes, np.arange(len(split.codes)))
    positions = {"": 0}
    for code in np.argsort(first_rows).tolist():
        positions.setdefault(texts[code], len(positions))
    return Coded(np.array([positions[text] for text in texts], np.intp)[split.codes], list(positions))
