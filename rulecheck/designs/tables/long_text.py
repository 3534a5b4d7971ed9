"""Long delimited files, held in Polars so that plain numbers never pass through Python."""

import itertools
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from rulecheck.designs.cells import Cell, Split
from rulecheck.designs.tables.grid import Grid, count_of, refuse_long, refuse_wide
from rulecheck.language.amounts import Mark

_HEAD_ROWS = 300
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
        return self.series.is_not_null().to_numpy()

    def shows(self, pattern: str) -> bool:
        return bool(self.series.str.contains(pattern).any())

    def _numbers(self, mark: Mark) -> pl.Series:
        plain = self.series
        if mark in _COULD_BE_THOUSANDS:
            doubtful = plain.str.contains(r"^[-+]?[1-9][0-9]{0,2}" + _COULD_BE_THOUSANDS[mark])
            plain = plain.set(doubtful.fill_null(False), None).str.replace(",", ".", literal=True)
        return plain.cast(pl.Float64, strict=False)

    def split(self, mark: Mark | None) -> Split:
        rest, numbers = self.series, None
        if mark:
            parsed = self._numbers(mark)
            numbers = parsed.to_numpy()
            taken = np.isfinite(numbers)
            if np.count_nonzero(taken) == len(rest) - rest.null_count():
                return Split(numbers)
            rest, numbers = rest.set(pl.Series(taken), None), np.where(taken, numbers, np.nan)
        # The first rows nearly always hold every spelling, which saves hashing the column twice.
        distinct = rest.head(2000).drop_nulls().unique()
        codes = rest.cast(pl.Enum(distinct), strict=False)
        if codes.null_count() != rest.null_count():
            distinct = rest.drop_nulls().unique()
            codes = rest.cast(pl.Enum(distinct))
        return Split(numbers, (codes.to_physical().cast(pl.Int32) + 1).fill_null(0).to_numpy(), distinct.to_list())


def _schema(width: int) -> dict[str, Any]:
    return dict.fromkeys(map(str, range(width)), pl.String)


def _read_regular(content: bytes, separator: str, width: int) -> pl.DataFrame | None:
    """The file as Polars reads it, if it is so regular that the csv module could not read it otherwise."""
    mark, bare = separator.encode(), content
    if b'"' in content:
        edge = re.escape(mark)
        bare = re.sub(rb"(?<![^\n" + edge + rb'])"(?:[^"\n]++|"")*+"(?![^\r\n' + edge + rb"])", b"", content)
    if b'"' in bare or (b"\r" in bare and bare.count(b"\r") != bare.count(b"\r\n")):
        return None
    try:
        frame = pl.read_csv(content, has_header=False, separator=separator, schema=_schema(width), null_values="")
    except pl.exceptions.PolarsError:
        return None
    return frame if count_of(mark, bare) == frame.height * (width - 1) else None


def read_long(content: bytes, separator: str, records: Iterator[list[str]], lines: int, name: str) -> Grid:
    head = list(itertools.islice(records, _HEAD_ROWS))
    width = max(1, *map(len, head))
    refuse_wide(lines, width, name)
    if (
        frame := _read_regular(
            content.rstrip(b"\r\n") if content.endswith((b"\n\n", b"\n\r\n")) else content, separator, width
        )
    ) is not None:
        return Grid(head, frame.height, width, frame)
    frames, fields, batch = [], list[int](), head
    while batch:
        fields += map(len, batch)
        width = max(width, *map(len, batch))
        refuse_long(len(fields) - 1, name)
        refuse_wide(len(fields), width, name)
        columns = itertools.zip_longest(*batch, [""] * width)
        frame = pl.DataFrame(
            {str(index): pl.Series(column[:-1], dtype=pl.String) for index, column in enumerate(columns)}
        )
        frames.append(frame.select(pl.all().replace("", None)))
        batch = list(itertools.islice(records, _BATCH_ROWS))
    return Grid(head, len(fields), width, pl.concat(frames, how="diagonal", rechunk=True), fields=np.array(fields))
