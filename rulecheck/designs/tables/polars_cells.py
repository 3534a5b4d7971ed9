"""The cells of a long file, held in Polars so that plain numbers never pass through Python."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from rulecheck.designs.cells import Cell, Cells, Split
from rulecheck.designs.tables.grid import Grid, refuse_long, refuse_wide
from rulecheck.language.amounts import Mark

_BATCH_ROWS = 20_000
_COULD_BE_THOUSANDS = {",": r"\.[0-9]{3}$", "both": r"[.,][0-9]{3}$"}


class SeriesCells:
    def __init__(self, series: pl.Series) -> None:
        self.series = series

    def cell(self, row: int) -> Cell:
        return self.series[int(row)]

    def texts(self) -> pl.Series:
        return self.series

    def matches(self, pattern: str) -> Any:
        return self.series.str.contains(pattern).fill_null(False).to_numpy()

    def filled(self) -> Any:
        return (self.series.str.strip_chars() != "").fill_null(False).to_numpy()

    def shows(self, pattern: str) -> bool:
        return bool(self.series.str.contains(pattern).any())

    def _numbers(self, mark: Mark) -> pl.Series:
        plain = self.series
        if mark in _COULD_BE_THOUSANDS:
            doubtful = plain.str.contains(r"^[-+]?[1-9][0-9]{0,2}" + _COULD_BE_THOUSANDS[mark])
            plain = plain.set(doubtful.fill_null(False), None).str.replace(",", ".", literal=True)
        return plain.cast(pl.Float64, strict=False)

    def split(self, mark: Mark | None) -> Split:
        rest = self.series
        numbers = None
        if mark:
            parsed = self._numbers(mark)
            numbers = parsed.to_numpy()
            taken = np.isfinite(numbers)
            if np.count_nonzero(taken) == len(rest) - rest.null_count():
                return Split(numbers)
            rest = rest.set(pl.Series(taken), None)
            numbers = np.where(taken, numbers, np.nan)
        # The first rows nearly always hold every spelling, which saves hashing the column twice.
        distinct = rest.head(2000).drop_nulls().unique()
        codes = rest.cast(pl.Enum(distinct), strict=False)
        if codes.null_count() != rest.null_count():
            distinct = rest.drop_nulls().unique()
            codes = rest.cast(pl.Enum(distinct))
        return Split(numbers, (codes.to_physical().cast(pl.Int32) + 1).fill_null(0).to_numpy(), distinct.to_list())


@dataclass
class LongGrid(Grid):
    """`rows` has only the first few, among which the headings are."""

    frame: Any = None

    def cell(self, row: int, column: int) -> Cell:
        inside = len(self.rows) <= row < self.height and column < self.width
        return self.frame.item(int(row), column) if inside else super().cell(row, column)

    def column(self, index: int, rows: Any) -> Cells:
        series = self.frame.to_series(index)
        return SeriesCells(
            series[rows.start : rows.stop] if isinstance(rows, range) else series.gather(np.asarray(rows))
        )

    def top_rows(self, most: int | None) -> Sequence[Sequence[Cell]]:
        return self.rows[:most] if most and most <= len(self.rows) else self.frame[:most].rows()


def parsed_by_polars(content: bytes, separator: str, width: int) -> pl.DataFrame | None:
    schema = dict.fromkeys(map(str, range(width)), pl.String)
    try:
        return pl.read_csv(content, has_header=False, separator=separator, schema=schema, null_values="")
    except pl.exceptions.PolarsError:
        return None


def gathered(records: Iterator[list[str]], name: str) -> tuple[pl.DataFrame, list[int]]:
    """Rows that are already parsed, and how many fields each had."""
    frames = []
    fields: list[int] = []
    width = 1
    while batch := list(itertools.islice(records, _BATCH_ROWS)):
        fields += map(len, batch)
        width = max(width, *map(len, batch))
        refuse_long(len(fields) - 1, name)
        refuse_wide(len(fields), width, name)
        # One more row, which is dropped again, gives every batch the full width.
        columns = itertools.zip_longest(*batch, [""] * width)
        frame = pl.DataFrame(
            {str(index): pl.Series(cells[:-1], dtype=pl.String) for index, cells in enumerate(columns)}
        )
        frames.append(frame.select(pl.all().replace("", None)))
    return pl.concat(frames, how="diagonal", rechunk=True), fields
