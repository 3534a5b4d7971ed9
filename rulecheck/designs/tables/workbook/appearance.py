"""A cell as it looks: with its number format's text, and without what is struck out or raised."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

from rulecheck import limits
from rulecheck.designs.cells import Cell, Formatted
from rulecheck.designs.tables.grid import Grid, Merge, Remark
from rulecheck.errors import BadValue, DesignError, Fault, Place, quote

UNCALCULATED = BadValue(
    "the formula has never been calculated", "open the workbook in a spreadsheet program, and save it"
)
STRUCK = BadValue("the value is struck out", "type the value that replaces it, or clear the cell")
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"'
    r"|\\(?P<escaped>.)"
    r"|[_*]."  # Padding.
    r"|\[\$(?P<currency>[^\]-]*)[^\]]*\]"
    r"|\[[^\]]*\]"  # A color or a condition.
    r"|(?P<digits>General|@|E[-+]0+|[0#?.,/]+)"
    r"|(?P<bare>.)",
    re.IGNORECASE,
)
Look = Literal["plain", "struck", "raised"]
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])*')


def error_cell(text: str) -> BadValue:
    return BadValue(f"the cell shows the error {quote(text)}", "mend its formula, or type a value")


class _FormatToken(NamedTuple):
    text: str
    # Whether it stands for the number, as `0.00` and `General` do.
    is_digits: bool
    # Whether it is a percent sign outside quotes, which scales the number.
    is_percent: bool


class _NumberFormat(NamedTuple):
    lead: str
    digits: str
    tail: str
    # What the number is multiplied by to be shown.
    factor: float


def _format_token(match: re.Match[str]) -> _FormatToken:
    text = match["digits"] or match["quoted"] or match["escaped"] or match["currency"] or match["bare"] or ""
    return _FormatToken(text, is_digits=bool(match["digits"]), is_percent=match["bare"] == "%")


def _text_of(tokens: Iterable[_FormatToken]) -> str:
    return "".join(token.text for token in tokens)


@lru_cache(maxsize=1024)
def _parse_format(number_format: str, is_negative: bool) -> _NumberFormat:
    sections = [section for section in _SECTION.findall(number_format) if section] or [""]
    section = sections[1] if is_negative and len(sections) > 1 else sections[0]
    tokens = [_format_token(match) for match in _TOKEN.finditer(section)]
    positions = [position for position, token in enumerate(tokens) if token.is_digits]
    if not positions:
        return _NumberFormat("", "", "", 1.0)
    start = positions[0]
    end = positions[-1] + 1
    digits = _text_of(tokens[start:end])
    percents = sum(token.is_percent for token in tokens)
    # Each comma after the digits shows the number in thousands.
    thousands = len(digits) - len(digits.rstrip(","))
    # A negative number's brackets, like its sign, are the value's own.
    signs = "()-+" if is_negative else "+"
    lead = _text_of(tokens[:start]).strip(signs).lstrip()
    tail = _text_of(tokens[end:]).strip(signs).rstrip()
    return _NumberFormat(lead, digits, tail, 100.0**percents / 1000.0**thousands)


def _as_mark(number: int, pattern: str) -> str:
    """A mark such as 007, or 12-034, whose digits fill the pattern from the right."""
    places = pattern.count("0") + pattern.count("#")
    figures = f"{number:0{places}d}"
    last = iter(figures[-places:])
    return figures[:-places] + re.sub("[0#]", lambda _: next(last), pattern)


def as_shown(number: float, number_format: str) -> Cell:
    """The whole value, not its rounding, with whatever its format adds to its meaning."""
    if number_format == "General":
        return number
    lead, digits, tail, factor = _parse_format(number_format, number < 0)
    value = number * factor
    if re.fullmatch(r"0[^.,/E]*0", digits) and value == int(value) and value >= 0:
        text = _as_mark(int(value), digits)
    else:
        text = f"{value:.12g}" if factor != 1 else f"{value:.15g}"
    shown = f"{lead}{text}{tail}"
    return number if shown == f"{number:.15g}" else Formatted(shown)


class Run(NamedTuple):
    """A stretch of a cell's text that has one look."""

    text: str
    look: Look


@dataclass
class CellCollector:
    """Gathers a sheet's cells, from whichever library reads them."""

    tab: str
    hidden: bool = False
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)

    def put(self, row: int, column: int, cell: Cell, *, struck: bool = False) -> None:
        if cell is not None and cell != "":
            self.cells[row, column] = STRUCK if struck else cell

    def put_runs(self, row: int, column: int, runs: Iterable[Run]) -> None:
        """Put a cell of text without what is struck out, or raised as a footnote's mark is."""
        kept = ""
        left_out: list[Run] = []
        for run in runs:
            if not run.text:
                continue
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
                kept += " "
                left_out.append(run)
        if kept.strip() or not any(run.look == "struck" for run in left_out):
            self.put(row, column, kept.strip())
            what = {"struck": "the struck text", "raised": "the raised mark"}
            self.remarks += [Remark(row, column, f"{what[run.look]} {quote(run.text)} is left out") for run in left_out]
        else:
            self.put(row, column, STRUCK)

    def hide(self, rows: Iterable[int], columns: Iterable[int]) -> None:
        """Remark on those of the hidden rows and columns that hold anything."""
        filled_rows = {row for row, _ in self.cells}
        filled_columns = {column for _, column in self.cells}
        text = "this is hidden, and is read all the same"
        self.remarks += [Remark(row, None, text) for row in sorted(filled_rows.intersection(rows))]
        self.remarks += [Remark(None, column, text) for column in sorted(filled_columns.intersection(columns))]

    def _drop_struck(self, line_of: Callable[[int, int], int]) -> list[int]:
        """Delete the lines whose every cell is struck out, and return them. `line_of` takes a row and a column."""
        if not any(cell is STRUCK for cell in self.cells.values()):
            return []
        lines = {position: line_of(*position) for position in self.cells}
        standing = {lines[position] for position, cell in self.cells.items() if cell is not STRUCK}
        self.cells = {position: cell for position, cell in self.cells.items() if lines[position] in standing}
        return [line for line in dict.fromkeys(lines.values()) if line not in standing]

    def _drop_struck_lines(self) -> None:
        """A row or a column that is struck out whole is deleted; one struck cell among others is a question."""
        text = "this is struck out, and is not read"
        for row in self._drop_struck(lambda row, _: row):
            self.remarks.append(Remark(row, None, text))
        for column in self._drop_struck(lambda _, column: column):
            self.remarks.append(Remark(None, column, text))

    def grid(self, name: str) -> Grid:
        self._drop_struck_lines()
        height = max((row + 1 for row, _ in self.cells), default=0)
        width = max((column + 1 for _, column in self.cells), default=0)
        if height * width > limits.WORKBOOK_CELLS:
            return Grid([], 0, 0, self.tab, refusal=too_many_cells(name, f"sheet {self.tab}"))
        rows: list[list[Cell]] = [[None] * width for _ in range(height)]
        for (row, column), cell in self.cells.items():
            rows[row][column] = cell
        merges = [
            Merge(top, min(bottom, height - 1), left, min(right, width - 1))
            for top, bottom, left, right in self.merges
            if top < height and left < width
        ]
        return Grid(rows, height, width, self.tab, self.hidden, merges, remarks=self.remarks)

    def span(self, row: int, column: int, down: int, across: int) -> None:
        """Note how many rows and columns a cell covers."""
        if down * across > 1:
            self.merges.append(Merge(row, row + down - 1, column, column + across - 1))


def too_many_cells(name: str, where: str = "") -> DesignError:
    message = f"it spans more than the limit of {limits.WORKBOOK_CELLS:,} cells"
    return DesignError(
        Fault(message, Place(name, cell=where), "delete any stray cells far from the table, or save it as CSV")
    )
