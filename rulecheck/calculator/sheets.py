"""Writing named cells on the sheets of a workbook, a line at a time."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from rulecheck.calculator.formulas import Name
from rulecheck.errors import printable

COLUMN_WIDTHS = (38, 14, 15, 7, 12, 8, 7, 24)
LAST_COLUMN = len(COLUMN_WIDTHS) - 1
_POINTS_IN_A_LINE = 13
_INK = "#1F3A5F"
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 15, "font_color": _INK, "bottom": 0},
    "note": {"font_color": "#596573", "font_size": 9, "text_wrap": True, "bottom": 0},
    "label": {"bold": True, "bottom": 0},
    "heading": {"bold": True, "font_color": "white", "bg_color": _INK},
    "group": {"bold": True, "font_color": _INK, "bg_color": "#E4EAF1"},
    "input": {"locked": False, "bg_color": "#FFFBE6", "font_color": "#0B3FA8", "border": 1, "align": "right"},
    "words": {"locked": False, "bg_color": "#FFFBE6", "font_color": "#0B3FA8", "border": 1, "num_format": "@"},
    "fixed": {"align": "right"},
    "figure": {"align": "right", "num_format": "[>=100]0.0;[>=0.1]0.000;0.00000"},
    "ratio": {"align": "right", "num_format": "0.000"},
    "centred": {"align": "center"},
    "status": {"bold": True, "align": "center"},
    "verdict": {"bold": True, "font_size": 14, "align": "center", "border": 1},
    "remark": {"font_color": "#8A5A00", "shrink": True, "indent": 1},
    "small": {"font_size": 9, "shrink": True, "indent": 1},
}
_USUAL_STYLE = {"font_name": "Arial", "font_size": 10, "valign": "vcenter", "bottom": 1, "border_color": "#D3D9E0"}


class StyledCell(NamedTuple):
    """A cell's content, and the name of its style. It is merged with those after it, up to the column `through`."""

    content: Name | str | None
    style: str
    through: int | None = None


class CalculatorBook:
    """`formulas` has the text of each, and `values` what each named cell holds, or works out to."""

    def __init__(self, book: Any, formulas: Mapping[str, str], values: Mapping[str, Any]) -> None:
        self.book = book
        self.formulas = formulas
        self.values = values
        self.styles = {name: book.add_format(_USUAL_STYLE | style) for name, style in _STYLES.items()}
        self.placed: set[str] = set()
        self.front = SheetWriter(self, "Calculator")
        self.other_inputs = SheetWriter(self, "Other inputs")
        self.steps = SheetWriter(self, "Formulas")
        self.lists = book.add_worksheet("Lists")
        self._listed: dict[tuple[str, ...], str] = {}

    def list_of(self, words: tuple[str, ...]) -> str:
        """A reference to a column that holds these words, for a drop-down list."""
        if words not in self._listed:
            column = len(self._listed)
            for row, word in enumerate(words):
                self.lists.write_string(row, column, printable(word))
            self._listed[words] = f"=Lists!{_address(0, column)}:{_address(len(words) - 1, column)}"
        return self._listed[words]


def _address(row: int, column: int) -> str:
    return str(xl_rowcol_to_cell(row, column, row_abs=True, col_abs=True))


class SheetWriter:
    """`row` is the next to be written."""

    def __init__(self, owner: CalculatorBook, title: str) -> None:
        self.owner = owner
        self.sheet = owner.book.add_worksheet(title)
        self.row = 0

    def _name(self, name: str, column: int, rows: int = 1) -> None:
        cells = _address(self.row, column)
        if rows > 1:
            cells += f":{_address(self.row + rows - 1, column)}"
        self.owner.book.define_name(name, f"={quote_sheetname(self.sheet.name)}!{cells}")
        self.owner.placed.add(name)

    def _put(self, column: int, cell: StyledCell) -> None:
        style = self.owner.styles[cell.style]
        value: Any = cell.content
        formula = None
        if isinstance(cell.content, Name):
            self._name(cell.content.text, column)
            value = self.owner.values[cell.content.text]
            formula = self.owner.formulas.get(cell.content.text)
        if formula is not None:
            saved = "#NUM!" if isinstance(value, float) and math.isnan(value) else value
            self.sheet.write_formula(self.row, column, formula, style, saved)
        elif isinstance(value, str) and value:
            self.sheet.write_string(self.row, column, printable(value), style)
        else:
            self.sheet.write(self.row, column, value, style)

    def line(self, *cells: StyledCell) -> None:
        for column, cell in enumerate(cells):
            if cell.through is not None:
                self.sheet.merge_range(self.row, column, self.row, cell.through, "", self.owner.styles[cell.style])
            self._put(column, cell)
        self.row += 1

    def _band(self, style: str, words: tuple[str, ...]) -> None:
        blanks = [""] * (len(COLUMN_WIDTHS) - len(words))
        self.line(*(StyledCell(text, style) for text in (*words, *blanks)))

    def heading(self, *words: str) -> None:
        """A band of column headings, after a blank line."""
        self.row += 1
        self._band("heading", words)

    def group(self, title: str) -> None:
        self._band("group", (title,))

    def note(self, text: str, lines: int = 1) -> None:
        self.sheet.set_row(self.row, _POINTS_IN_A_LINE * lines)
        self.line(StyledCell(text, "note", through=LAST_COLUMN))

    def numbers(self, name: str, numbers: list[float]) -> None:
        """A named range, beside its name."""
        self._name(name, 1, len(numbers))
        self.sheet.write_string(self.row, 0, name)
        self.sheet.write_column(self.row, 1, numbers)
        self.row += len(numbers)

    def validate(self, column: int, validation: dict[str, Any]) -> None:
        """Limit what may be typed in one cell of the next line."""
        self.sheet.data_validation(self.row, column, self.row, column, validation)

    def offer(self, column: int, words: tuple[str, ...], prompt: dict[str, str]) -> None:
        """A drop-down list in one cell of the next line."""
        self.validate(column, {"validate": "list", "source": self.owner.list_of(words)} | prompt)
