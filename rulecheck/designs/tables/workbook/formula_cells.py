"""An .xlsx workbook's cells, each with both its formula and its saved value.

openpyxl's own loader gives one or the other, so a calculator's thousands of cells would be read twice. It also makes
a cell for every place in a merged range, however vast. Its parser of sheets does neither.
"""

import io
import warnings
import zipfile
from typing import Any, NamedTuple

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from rulecheck.designs.cells import is_number
from rulecheck.designs.tables.workbook.xlsx import awaits_calculation, runs_of


class SavedCell(NamedTuple):
    """Its row and column count from 1."""

    sheet: Any
    row: int
    column: int
    value: Any = None
    data_type: str = "n"
    style_id: int = 0
    formula: str | None = None
    # Whether "" is saved as its formula's result. Its value is then None, as if none were saved.
    gave_empty_text: bool = False
    # For text in several looks: each stretch of it. Its value is then the whole, as plain text.
    rich_text: CellRichText | None = None

    @property
    def written(self) -> Any:
        """What a person sees on editing it."""
        return self.value if self.formula is None else self.formula

    @property
    def address(self) -> str:
        return f"{get_column_letter(self.column)}{self.row}"

    @property
    def may_be_placeholder(self) -> bool:
        """Whether its formula's result is one that programs save without working it out."""
        return self.gave_empty_text or (self.formula is not None and is_number(self.value) and self.value == 0)

    @property
    def has_marked_text(self) -> bool:
        """Whether some of its text is struck out, or raised as a footnote's mark is."""
        runs = runs_of(self.rich_text, self.style.font) if self.rich_text else []
        return any(run.look != "plain" and run.text.strip() for run in runs)

    @property
    def style(self) -> Any:
        """It has a `font` and a `number_format`."""
        return ReadOnlyCell(self.sheet, self.row, self.column, self.value, self.data_type, self.style_id)


class SavedBook(NamedTuple):
    # What each defined name refers to, as it is written.
    names: dict[str, str]
    # Under each sheet's title, its cells by row and column.
    sheets: dict[str, dict[tuple[int, int], SavedCell]]
    awaits_calculation: bool


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        if isinstance(cell["value"], CellRichText):
            cell |= {"rich_text": cell["value"], "value": str(cell["value"])}
        if element.find(FORMULA_TAG) is not None:
            formula = self.parse_formula(element)  # type: ignore[no-untyped-call]
            # An array's formula, and a data table's, come as objects.
            cell["formula"] = formula if isinstance(formula, str) else getattr(formula, "text", "=TABLE()")
            cell["gave_empty_text"] = element.get("t") == "str" and element.findtext(VALUE_TAG) == ""
        return cell


def _cells_of(sheet: Any) -> dict[tuple[int, int], SavedCell]:
    book = sheet.parent
    with sheet._get_source() as source:
        parser: Any = _Parser(
            source,
            sheet._shared_strings,
            data_only=True,
            rich_text=True,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
        )
        return {(cell["row"], cell["column"]): SavedCell(sheet, **cell) for _, row in parser.parse() for cell in row}


def read_with_formulas(content: bytes) -> SavedBook:
    with warnings.catch_warnings(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        warnings.simplefilter("ignore")
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, rich_text=True, keep_links=False)
        names = {name: defined.attr_text or "" for name, defined in book.defined_names.items()}
        sheets = {sheet.title: _cells_of(sheet) for sheet in book.worksheets}
        return SavedBook(names, sheets, awaits_calculation(archive))
