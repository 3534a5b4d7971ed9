"""From a grid with known headings to a sheet of bearings."""

from typing import Any

from rulecheck.designs.cells import Cells, ListCells
from rulecheck.designs.sheet import ForceColumn, RawColumn, Sheet
from rulecheck.designs.tables import unknown_columns
from rulecheck.designs.tables.bearing_rows import bearing_rows, check_lengths, spread_merges
from rulecheck.designs.tables.calculation_sheet import Lines, is_figure
from rulecheck.designs.tables.grid import Grid, column_letter, text_of
from rulecheck.designs.tables.headings.mappings import OF_REACTIONS, bad_mapping
from rulecheck.designs.tables.headings.names import CASE, DETAIL, ID, LIMIT_STATE, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import words_of
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.designs.tables.parser import TableParser, notes_above
from rulecheck.designs.tables.schedule_layout import find_layout
from rulecheck.designs.tables.schedule_units import apply_units
from rulecheck.designs.tables.unread_columns import account_for_unread_columns
from rulecheck.errors import DesignError, Fault, Place
from rulecheck.language.units import FORCE, LENGTH
from rulecheck.rules.input_form import InputForm


def _rows_beside_labels(parser: TableParser, lines: Lines) -> list[int]:
    """The lines of a calculation sheet that are bearings. Its labels with no value become notes."""
    grid, columns, sheet = parser.layout.grid, parser.layout.columns, parser.sheet
    if lines.second_list is not None:
        place = grid.place(sheet.name, lines.second_list)
        raise DesignError(Fault("a second list of labels stands beside the first", place, "put one under the other"))
    first = lines.values[0] if lines.values else 0
    parser.notes += [column.heading for column in columns if not (column.meaning or grid.cell(first, column.index))]
    for row in lines.remarks:
        if sum(is_figure(grid.cell(row, column.index)) for column in columns if column.meaning) > 1:
            message = f"column {column_letter(row)} is taken as remarks, and not as {sheet.noun.with_article}"
            sheet.notices.append(Fault(message, Place(sheet.name)))
    return lines.values


def _rows_under_headings(parser: TableParser) -> Any:
    read = [column for column in parser.layout.columns if column.meaning]
    worded = [column for column in read if (form := parser.form(column)) and not form.numeric]
    return bearing_rows(parser.layout, read, worded, parser.sheet, parser.notes)


def _find_bearings(parser: TableParser) -> None:
    """Settle which rows hold bearings, and gather the notes around them."""
    layout, sheet = parser.layout, parser.sheet
    if not any(column.meaning for column in layout.columns):
        faults = parser.finish().faults or [Fault("every column is ignored", Place(sheet.name))]
        raise DesignError(*faults)
    spread_merges(layout)
    parser.notes += notes_above(layout)
    parser.rows = _rows_beside_labels(parser, layout.lines) if layout.lines else _rows_under_headings(parser)
    sheet.count = len(parser.rows)
    if not sheet.count:
        fault = Fault(f"there are no {sheet.noun.plural} under the headings", layout.grid.place(sheet.name, layout.row))
        raise DesignError(*parser.finish().faults, fault)
    check_lengths(layout, parser.rows, sheet)


def _take_as_claims(parser: TableParser) -> set[int]:
    """A heading that names a computed quantity holds the designer's figure for it. Returns the columns so taken."""
    taken = set()
    labels = {column.meaning.label for column in parser.layout.columns if column.meaning}
    for column in parser.layout.columns:
        if not column.is_unexplained:
            continue
        has_unit_cell = bool(column.unit_cell.strip("-–"))
        meaning = parser.headings.figure(f"{column.heading} ({column.unit_cell})" if has_unit_cell else column.heading)
        if meaning is None or meaning.label in labels:
            continue
        cells = parser.cells(column)
        is_all_numbers = (cells.filled() == unknown_columns.rows_with_numbers(cells)).all()
        if is_all_numbers and not unknown_columns.is_bookkeeping(column, cells, parser.headings.names):
            column.meaning = meaning
            labels.add(meaning.label)
            taken.add(column.index)
    return taken


def _looks_like_a_demand(column: TableColumn, form: InputForm, headings: Headings) -> bool:
    if form.unit.angle or form.unit.dimension == FORCE:
        return True
    movement_words = set(headings.names.words.get("movement_words", []))
    return form.unit.dimension == LENGTH and bool(set(words_of(column.heading)) & movement_words)


def _store_about_rows(sheet: Sheet, meaning: Meaning, raw: RawColumn) -> None:
    """Store a column that says what each row is, and gives no input."""
    if meaning.name == ID:
        sheet.ids = raw.cells
    elif meaning.name == CASE:
        sheet.cases = raw.cells
    elif meaning.name == DETAIL:
        sheet.detail = raw
    elif meaning.name == LIMIT_STATE:
        sheet.limit_states = raw
    elif meaning.name in OF_REACTIONS:
        why = f"only a table of reactions has a column for `{meaning.name}`"
        raise bad_mapping(raw.heading, why, "in a schedule, write an input's name or a kind of load")


def _store_columns(parser: TableParser, taken_as_claims: set[int]) -> None:
    """Put each column that is read in its place on the sheet. An addend goes with the column that it adds to."""
    sheet, columns = parser.sheet, parser.layout.columns
    addends = {addend.index for column in columns for addend in column.addends}
    for column in columns:
        meaning = column.meaning
        if meaning is None or column.index in addends:
            continue
        raw = parser.raw(column)
        form = parser.form(column)
        if meaning.acts:
            if raw.cells.filled().any():
                sheet.load_columns.append(ForceColumn(raw.heading, meaning.acts, raw, meaning.name))
        elif form is None:
            _store_about_rows(sheet, meaning, raw)
        elif meaning.claimed:
            raw.may_be_demand = column.index in taken_as_claims and _looks_like_a_demand(column, form, parser.headings)
            sheet.claims[meaning.name] = raw
        else:
            sheet.columns[meaning.name] = raw


def _marks_filled_down(ids: Cells, count: int) -> Cells:
    """Under a bearing's first load case, the next leave its mark blank."""
    marks = [ids.cell(row) for row in range(count)]
    for row in range(1, count):
        if not text_of(marks[row]):
            marks[row] = marks[row - 1]
    return ListCells(marks)


def sheet_from_grid(grid: Grid, headings: Headings, name: str) -> Sheet:
    sheet = Sheet(name, 0, tab=grid.tab, likely_mark=grid.likely_mark, is_table=True, noun=headings.noun)
    parser = TableParser(find_layout(grid, headings), headings, sheet)
    _find_bearings(parser)
    taken_as_claims = _take_as_claims(parser)
    apply_units(parser)
    account_for_unread_columns(parser)
    _store_columns(parser, taken_as_claims)
    sheet.notes = parser.notes
    if (sheet.cases or sheet.limit_states) and sheet.ids:
        sheet.ids = _marks_filled_down(sheet.ids, sheet.count)
    return parser.finish()
