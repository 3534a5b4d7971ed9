"""CSV, TSV and Excel's "Unicode text", with whichever separator they use.

`_records` alone says what a file's cells are. Polars stands in for it only on a file that it cannot read otherwise.
"""

import csv
import io
import itertools
import re
from collections.abc import Callable, Iterator

import numpy as np

from rulecheck.designs.tables.grid import Grid, count_of, refuse_long, refuse_wide
from rulecheck.errors import DesignError, Fault, Place
from rulecheck.files.text import decode
from rulecheck.language.amounts import Mark

SEPARATORS = ",;\t|"
HEAD_ROWS = 300
# Past this size the speed of Polars is worth the time that it takes to import.
LONG_BYTES = 500_000
_HINT = re.compile(rb'"?sep=(.)"?[,;\t]*\r?\n')


def _records(content: bytes, separator: str, name: str) -> Iterator[list[str]]:
    stream = io.TextIOWrapper(io.BytesIO(content), "utf-8", newline="")
    reader = csv.reader(stream, delimiter=separator, strict=True, skipinitialspace=separator != "\t")
    advice = 'double each quote mark inside a quoted cell, as in "1\'-3""", or save the file from a spreadsheet'
    row = 1
    line = 0
    try:
        for record in reader:
            # Two stray quote marks would swallow the rows between them.
            if reader.line_num > line + 1 and any(cell.count(separator) > max(4, len(record) - 2) for cell in record):
                raise csv.Error
            yield record
            row += 1
            line = reader.line_num
    except csv.Error:
        place = Place(name, cell=f"row {row}")
        raise DesignError(Fault("a quote mark opens a cell and does not close it cleanly", place, advice)) from None


def _head(content: bytes, separator: str) -> Grid:
    text = content[:200_000].decode(errors="ignore")
    try:
        rows = list(itertools.islice(csv.reader(io.StringIO(text, newline=""), delimiter=separator), HEAD_ROWS))
    except csv.Error:
        rows = []
    return Grid(rows, len(rows), max(map(len, rows), default=0))


def _outside_quotes(content: bytes, separator: bytes) -> bytes | None:
    """The text without its quoted cells, if it is plain enough to have only one reading."""
    bare = content
    if b'"' in content:
        edge = re.escape(separator)
        bare = re.sub(rb"(?<![^\n" + edge + rb'])"(?:[^"\r\n]++|"")*+"(?![^\r\n' + edge + rb"])", b"", content)
    spaced = b" " in bare and (separator + b" " in bare or b"\n " in bare or bare.startswith(b" "))
    stray_return = b"\r" in bare and bare.count(b"\r") != bare.count(b"\r\n")
    return None if b'"' in bare or spaced or stray_return else bare


def _long_grid(content: bytes, separator: str, lines: int, name: str) -> Grid:
    from rulecheck.designs.tables.polars_cells import LongGrid, gathered, parsed_by_polars

    head = list(itertools.islice(_records(content, separator, name), HEAD_ROWS))
    width = max([1, *map(len, head)])
    refuse_wide(lines, width, name)
    trimmed = content.rstrip(b"\r\n") if content.endswith((b"\n\n", b"\n\r\n")) else content
    bare = _outside_quotes(trimmed, separator.encode())
    frame = parsed_by_polars(trimmed, separator, width) if bare else None
    # Polars refuses a long row, so the right count of separators leaves no room for a short one.
    if bare and frame is not None and count_of(separator.encode(), bare) == frame.height * (width - 1):
        return LongGrid(head, frame.height, width, frame=frame)
    frame, fields = gathered(_records(content, separator, name), name)
    return LongGrid(head, frame.height, frame.width, fields=np.array(fields), frame=frame)


def _likeliest_separator(content: bytes, fit: Callable[[Grid], float]) -> str:
    present = [option for option in SEPARATORS if option.encode() in content[:200_000]] or [","]
    if len(present) == 1:
        return present[0]
    heads = {option: _head(content, option) for option in present}
    return max(present, key=lambda option: (fit(heads[option]), heads[option].width))


def _likely_mark(content: bytes, separator: str) -> Mark:
    if separator == ";":
        return ","
    # Where commas separate, only a quoted cell can hold one.
    may_hold_commas = b'"' in content if separator == "," else b"," in content
    return "none" if may_hold_commas else "."


def read_delimited(content: bytes, name: str, fit: Callable[[Grid], float]) -> Grid:
    """`fit` says how many known headings a grid has, which settles the separator."""
    if not content.isascii() or b"\0" in content:
        content = decode(content, name).encode()
    content = content.rstrip(b"\x1a")
    if b"\n" not in content:
        content = content.replace(b"\r", b"\n")
    lines = count_of(b"\n", content)
    refuse_long(lines - 1, name)
    if hint := _HINT.match(content):
        separator = hint[1].decode(errors="replace")
        content = content[hint.end() :]
        if separator not in SEPARATORS:
            raise DesignError(Fault("the separator must be a comma, a semicolon, a tab or a bar", Place(name, 1, 1)))
    else:
        separator = _likeliest_separator(content, fit)
    if len(content) > LONG_BYTES:
        grid = _long_grid(content, separator, lines, name)
    else:
        rows = list(_records(content, separator, name))
        grid = Grid(rows, len(rows), max(map(len, rows), default=0), fields=np.array([len(row) for row in rows]))
        refuse_wide(grid.height, grid.width, name)
    grid.likely_mark = _likely_mark(content, separator)
    return grid
