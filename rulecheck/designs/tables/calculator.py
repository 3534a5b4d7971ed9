"""A filled calculator as a submittal: its inputs, the figures that it shows, and any formula that was changed."""

import hashlib
import io
import re
import zipfile
from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import ListCells, as_text, is_number
from rulecheck.designs.documents import read_system
from rulecheck.designs.sheet import Problem, RawColumn, Sheet, constantly
from rulecheck.designs.tables.headings.text import unit_in
from rulecheck.errors import BadValue, DesignError, Fault, Place, quote
from rulecheck.language.units import NO_UNIT

if TYPE_CHECKING:
    from rulecheck.designs.tables.workbook.formula_cells import SavedCell

ABOUT, RECORD_SHEET = "about.", "rulecheck record"
_HIDDEN_SHEETS = ("Lists", RECORD_SHEET)
_TOKEN = re.compile(r'"[^"]*"|\d*\.?\d+(?:E[-+]?\d+)?|[A-Z_][\w.]*|\S', re.IGNORECASE)
_REFERENCE = re.compile(r"'?(?P<tab>.+?)'?!(?P<cells>\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d{1,5})?)")
_AMOUNT = re.compile(r"[-+±]?\.?\d[\d.,/ ]{0,20}[^\d\s]{0,5}")
# The cells of an input's row and of its working. What is typed over one of them is something that we would miss.
_CARRIERS = ("label", "in", "unit", "typed", "calc", "value", "remark")
_SHOWN = ("verdict", "value.", "ratio.", "status.")


@lru_cache(maxsize=8192)
def _one_spelling(token: str) -> str:
    is_figure = token[0] in "0123456789." and token != "."
    return f"{float(token):.12g}" if is_figure else token.upper()


def fingerprint(content: Any) -> str:
    """The same after a spreadsheet program has saved it in its own spelling."""
    parts = content if isinstance(content, list) else [content]
    text = " ".join(f"{part:.13G}" if is_number(part) else as_text(part) for part in parts)
    text = text.replace("TRUE()", "TRUE").replace("FALSE()", "FALSE")
    tokens = map(_one_spelling, _TOKEN.findall(text))
    return "f" + hashlib.sha256(" ".join(tokens).encode(errors="replace")).hexdigest()[:12]


def is_calculator(content: bytes) -> bool:
    with suppress(Exception), zipfile.ZipFile(io.BytesIO(content)) as archive:
        small = sum(member.file_size for member in archive.infolist()) <= limits.WORKBOOK_BYTES
        return small and f'name="{ABOUT}rules"'.encode() in archive.read("xl/workbook.xml")
    return False


class _NamedCells(NamedTuple):
    """One cell, or the first column of a range."""

    tab: str
    # As people write it, such as `C9`.
    address: str
    column: int
    rows: range


def _named_cells(refers_to: str) -> _NamedCells | None:
    from openpyxl.utils import coordinate_to_tuple

    reference = _REFERENCE.fullmatch(refers_to)
    if not reference:
        return None
    address = reference["cells"].replace("$", "")
    first, _, last = address.partition(":")
    top, column = coordinate_to_tuple(first)
    bottom, _ = coordinate_to_tuple(last or first)
    # An apostrophe in a sheet's name is written twice.
    return _NamedCells(reference["tab"].replace("''", "'"), address, column, range(top, bottom + 1))


class _Workbook:
    """A calculator's cells by their defined names."""

    def __init__(self, content: bytes, name: str) -> None:
        from rulecheck.designs.tables.workbook.formula_cells import read_with_formulas

        self.name = name
        names, self.sheets, self.awaits_calculation = read_with_formulas(content)
        self.places: dict[str, _NamedCells] = {}
        for key, refers_to in names.items():
            named = _named_cells(refers_to)
            if named and named.tab in self.sheets:
                self.places[key] = named

    def cells(self, key: str) -> list["SavedCell | None"]:
        """A place that the file has nothing for is None."""
        named = self.places[key]
        return [self.sheets[named.tab].get((row, named.column)) for row in named.rows]

    def content(self, key: str, *, formula: bool = False) -> Any:
        """A list for a range, and None for a name that is gone."""
        if key not in self.places:
            return None
        contents = [cell and (cell.written if formula else cell.value) for cell in self.cells(key)]
        return contents[0] if len(contents) == 1 else contents

    def place(self, key: str) -> Place:
        named = self.places.get(key)
        return Place(self.name, cell=f"sheet {named.tab}, cell {named.address}" if named else "")

    def typed(self, key: str) -> Any:
        from rulecheck.designs.tables.workbook.appearance import STRUCK, UNCALCULATED, as_shown, error_cell

        (cell,) = self.cells(key)
        if cell and cell.may_be_placeholder and self.awaits_calculation:
            return UNCALCULATED
        if cell is None or cell.gave_empty_text:
            return None
        if cell.value is None:
            return None if cell.formula is None else UNCALCULATED
        if cell.has_marked_text:
            return BadValue("part of the value is struck out or raised", "type the value alone, in plain text")
        if cell.style.font.strike:
            return STRUCK
        if cell.data_type == "e":
            return error_cell(cell.value)
        return as_shown(cell.value, cell.style.number_format) if is_number(cell.value) else cell.value

    def record(self) -> dict[str, Any]:
        """Under each name, what was noted of its cell when the calculator was written."""
        values = {position: cell.value for position, cell in self.sheets[RECORD_SHEET].items()}
        rows = range(1, max((row for row, _ in values), default=1) + 1)
        return {str(values.get((row, 1))): values.get((row, 2)) for row in rows}


def _column(book: _Workbook, key: str) -> RawColumn | None:
    name = key.removeprefix("in.")
    place = book.place(key)
    typed = book.typed(key)
    if typed is None:
        return None
    # A confirmed number is as one that was typed with its unit.
    confirmed = as_text(book.content(f"confirmed.{name}")).strip().lower() == "yes" and is_number(typed)
    unit = as_text(book.content(f"unit.{name}")).removeprefix("1")
    column = RawColumn(ListCells([f"{typed!r} {unit}" if confirmed and unit else typed]), lambda _: place, place)
    column.unit = NO_UNIT if confirmed and not unit else None
    return column


def _report_changes(book: _Workbook, sheet: Sheet) -> None:
    """Set each formula against the fingerprint that was recorded when the calculator was written."""
    record = book.record()
    changed = [
        key
        for key, kept in record.items()
        if key not in book.places or kept not in ("input", fingerprint(book.content(key, formula=True)))
    ]
    for number, key in enumerate(changed):
        kind, _, name = key.partition(".")
        was = f"it is now {quote(as_text(book.content(key, formula=True)))}" if key in book.places else "it is gone"
        fault = Fault(f"the calculator's formula {quote(key)} was changed: {was}", book.place(key))
        problem = Problem(np.array([0]), constantly(fault), f"changed.{key}", "A changed calculator")
        if kind in _CARRIERS and f"in.{name}" in record:
            sheet.hold(problem)
        elif number < limits.FAULTS_SHOWN:
            sheet.doubts.append(problem)


def _holds_a_figure(cell: "SavedCell") -> bool:
    """As a number, as a formula, or as text such as `300 kip`. A unit such as `1/mm` is none."""
    if cell.formula is not None:
        return True
    if is_number(cell.value):
        return bool(cell.value)
    text = as_text(cell.value).strip()
    return bool(_AMOUNT.fullmatch(text) and not unit_in(text))


def _report_additions(book: _Workbook, sheet: Sheet) -> None:
    """A figure in a cell that has no name reaches no check, nor does one in place of a confirming `yes`.

    A copied sheet is all such cells.
    """
    read = [named for key, named in book.places.items() if not key.startswith("confirmed.")]
    singles = {(named.tab, named.rows.start, named.column) for named in read if len(named.rows) == 1}
    ranges = [named for named in read if len(named.rows) > 1]

    def is_read(tab: str, cell: "SavedCell") -> bool:
        in_a_range = (named.tab == tab and named.column == cell.column and cell.row in named.rows for named in ranges)
        return (tab, cell.row, cell.column) in singles or any(in_a_range)

    for tab, cells in book.sheets.items():
        if tab in _HIDDEN_SHEETS:
            continue
        typed = (cell for cell in cells.values() if _holds_a_figure(cell))
        if cell := next((cell for cell in typed if not is_read(tab, cell)), None):
            place = Place(book.name, cell=f"sheet {tab}, cell {cell.address}")
            advice = "a calculator holds one bearing, in its own input cells: move it there, or to a copy of the file"
            fault = Fault("this figure is not read", place, advice)
            sheet.hold(Problem(np.array([0]), constantly(fault), f"unread.{tab}", "A figure outside the inputs"))


def read_calculator(content: bytes, name: str) -> Sheet:
    try:
        book = _Workbook(content, name)
        about = {key: as_text(book.content(ABOUT + key)) for key in ("rules", "units", "project", "id", "digests")}
        sheet = Sheet(name, 1, system=read_system(about["units"]), project=about["project"], rules=about["rules"])
        for key in book.places:
            if key.startswith("in.") and (column := _column(book, key)):
                sheet.columns[key.removeprefix("in.")] = column
        _report_changes(book, sheet)
        _report_additions(book, sheet)
        for key in book.places:
            if key.startswith(_SHOWN) and (value := book.content(key)) is not None:
                sheet.shown[key] = (value, book.place(key))
    except DesignError:
        raise
    # The parser fails on a damaged file in many ways.
    except Exception:
        raise DesignError(Fault("this calculator is damaged", Place(name), "fill in a fresh copy")) from None
    sheet.single = True
    sheet.ids = ListCells([about["id"]])
    sheet.shown_under = about["digests"]
    return sheet
