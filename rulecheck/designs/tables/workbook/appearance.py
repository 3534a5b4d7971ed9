"""A cell as it looks: with its number format's text, and without what is struck out or raised."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

from rulecheck import limits
from rulecheck.designs.cells import Cell, Formatted
from rulecheck.designs.tables.grid import Grid, Merge
from rulecheck.errors import BadValue, DesignError, Fault, Place, quote

UNCALCULATED = BadValue(
    "the formula has never been calculated", "open the workbook in a spreadsheet program, and save it"
)
STRUCK = BadValue("the value is struck out", "type the value that replaces it, or clear the cell")
_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|[_*].|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|(General|@|E[-+]0+|[0#?.,/]+)|(.)', re.IGNORECASE
)
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])*')


def error_cell(text: str) -> BadValue:
    return BadValue(f"the cell shows the error {quote(text)}", "mend its formula, or type a value")


@lru_cache(maxsize=1024)
def _pattern(number_format: str, negative: bool) -> tuple[str, str, str, float]:
    """The text before the number, its digits' pattern, the text after it, and the factor that it is shown by."""
    sections = [section for section in _SECTION.findall(number_format) if section] or [""]
    section = sections[min(negative, len(sections) - 1)]
    tokens = [
        (found[4], found[1] or found[2] or found[3] or found[5] or "", found[5]) for found in _TOKEN.finditer(section)
    ]
    digits = [index for index, (placeholder, *_) in enumerate(tokens) if placeholder] or [len(tokens)]
    before, middle, after = tokens[: digits[0]], tokens[digits[0] : digits[-1] + 1], tokens[digits[-1] + 1 :]
    pattern = "".join(placeholder or text for placeholder, text, _ in middle)
    factor = 100.0 ** sum(bare == "%" for *_, bare in tokens) / 1000.0 ** (len(pattern) - len(pattern.rstrip(",")))
    # A negative number's brackets, like its sign, are the value's own.
    lead, tail = ("".join(text for _, text, _ in part).strip("()-+" if negative else "+") for part in (before, after))
    return (lead.lstrip(), pattern, tail.rstrip(), factor) if middle else ("", "", "", 1.0)


def as_shown(number: float, number_format: str) -> Cell:
    """The whole value, not its rounding, with whatever its format adds to its meaning."""
    if number_format == "General":
        return number
    lead, pattern, tail, factor = _pattern(number_format, number < 0)
    value = number * factor
    text = f"{value:.12g}" if factor != 1 else f"{value:.15g}"
    if re.fullmatch(r"0[^.,/E]*0", pattern) and value == int(value) >= 0:
        # A mark such as 007, or 12-034, whose digits fill the pattern from the right.
        places = pattern.count("0") + pattern.count("#")
        figures = f"{int(value):0{places}d}"
        rest = iter(figures[len(figures) - places :])
        text = figures[: len(figures) - places] + re.sub("[0#]", lambda _: next(rest), pattern)
    shown = f"{lead}{text}{tail}"
    return number if shown == f"{number:.15g}" else Formatted(shown)


class Run(NamedTuple):
    text: str
    look: Literal["plain", "struck", "raised"]


@dataclass
class CellCollector:
    """Gathers a sheet's cells, from whichever library reads them."""

    tab: str
    hidden: bool = False
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    remarks: list[tuple[int | None, int | None, str]] = field(default_factory=list)

    def put(self, row: int, column: int, cell: Cell, *, struck: bool = False) -> None:
        if cell is not None and cell != "":
            self.cells[row, column] = STRUCK if struck else cell

    def put_runs(self, row: int, column: int, runs: Iterable[Run]) -> None:
        kept, left_out = "", list[Run]()
        for run in (run for run in runs if run.text):
            if run.look == "raised" and re.search(r"[x×*·] ?10$", kept):
                self.put(row, column, BadValue("a raised power cannot be read", "type the number, as in 6.5e-6"))
                return
            is_power = (
                run.look == "raised" and run.text in ("2", "3") and re.search(r"(?:/|\(|\[)(in|ft|[cm]?m)$", kept)
            )
            if run.look == "plain" or is_power or not run.text.strip():
                kept += run.text
            elif run.look == "raised" and run.text == "o":
                kept += "°"
            else:
                # The space keeps what stood on either side from fusing.
                kept, left_out = kept + " ", [*left_out, run]
        if kept.strip() or not any(run.look == "struck" for run in left_out):
            self.put(row, column, kept.strip())
            what = {"struck": "the struck text", "raised": "the raised mark"}
            self.remarks += [(row, column, f"{what[run.look]} {quote(run.text)} is left out") for run in left_out]
        else:
            self.put(row, column, STRUCK)

    def hide(self, rows: Iterable[int], columns: Iterable[int]) -> None:
        filled_rows, filled_columns = ({position[way] for position in self.cells} for way in (0, 1))
        text = "this is hidden, and is read all the same"
        self.remarks += [(row, None, text) for row in sorted(filled_rows.intersection(rows))]
        self.remarks += [(None, column, text) for column in sorted(filled_columns.intersection(columns))]

    def _drop_struck_lines(self) -> None:
        """A row or a column that is struck out whole is deleted; one struck cell among others is a question."""
        for way in (0, 1):
            lines: dict[int, list[tuple[int, int]]] = {}
            for position in self.cells if any(cell is STRUCK for cell in self.cells.values()) else ():
                lines.setdefault(position[way], []).append(position)
            for index, positions in lines.items():
                if all(self.cells[position] is STRUCK for position in positions):
                    self.cells = {position: cell for position, cell in self.cells.items() if position[way] != index}
                    row, column = (None, index) if way else (index, None)
                    self.remarks.append((row, column, "this is struck out, and is not read"))

    def grid(self, name: str) -> Grid:
        self._drop_struck_lines()
        height, width = (max((position[way] + 1 for position in self.cells), default=0) for way in (0, 1))
        if height * width > limits.WORKBOOK_CELLS:
            return Grid([], 0, 0, self.tab, refusal=too_many_cells(name, f"sheet {self.tab}"))
        rows: list[list[Cell]] = [[None] * width for _ in range(height)]
        for (row, column), cell in self.cells.items():
            rows[row][column] = cell
        merges = [
            (top, min(bottom, height - 1), left, min(right, width - 1)) for top, bottom, left, right in self.merges
        ]
        merges = [merge for merge in merges if merge[0] < height and merge[2] < width]
        return Grid(rows, height, width, self.tab, self.hidden, merges, remarks=self.remarks)


def too_many_cells(name: str, where: str = "") -> DesignError:
    message = f"it spans more than the limit of {limits.WORKBOOK_CELLS:,} cells"
    return DesignError(
        Fault(message, Place(name, cell=where), "delete any stray cells far from the table, or save it as CSV")
    )
