"""Giving a schedule's columns the units that stand elsewhere: in a column or a line of units, or in a note."""

import re

import numpy as np

from rulecheck.designs.cells import Cells, as_text
from rulecheck.designs.documents import read_system
from rulecheck.designs.tables.calculation_sheet import Lines, is_figure
from rulecheck.designs.tables.column_advice import CHOOSE_ON_PAGE
from rulecheck.designs.tables.grid import text_of
from rulecheck.designs.tables.headings.meanings import needing_unit
from rulecheck.designs.tables.headings.names import UNITS, Meaning
from rulecheck.designs.tables.headings.text import is_refused_unit, may_be_unit, unit_in, words_of
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.designs.tables.parser import TableParser
from rulecheck.designs.tables.unit_notes import Mention, apply_notes
from rulecheck.designs.tables.unknown_columns import rows_with_numbers
from rulecheck.errors import DesignError, Fault, FlagText, quote
from rulecheck.language.units import LENGTH
from rulecheck.rules.input_form import squeeze


def _doubt_unit(parser: TableParser, column: TableColumn, mention: Mention) -> None:
    """Ask about the bare numbers of a column, for which this unit may be meant."""
    cells = parser.cells(column)
    form = parser.form(column)
    assert column.meaning and form
    each_cell = map(cells.cell, range(len(parser.rows)))
    is_bare = [is_figure(cell) and not form.has_own_unit(as_text(cell)) for cell in each_cell]
    message = f"has no unit, and {quote(mention.text)} in a note may be meant for it"
    parser.question(column, is_bare & rows_with_numbers(cells), message, needing_unit(column.meaning))


def _is_called_units(column: TableColumn) -> bool:
    if column.meaning:
        return column.meaning.name == UNITS
    return not column.settled and words_of(column.heading)[-1:] in (["unit"], ["units"])


def _suited_columns(parser: TableParser, mentions: list[Mention]) -> list[TableColumn]:
    """The columns of numbers that could be in each of these units."""
    suited = []
    for column in parser.layout.columns:
        form = parser.form(column)
        if form and form.numeric and all(mention.suits(form) for mention in mentions):
            suited.append(column)
    return suited


def _give_row_units(parser: TableParser, units: TableColumn, mentions: list[Mention]) -> bool:
    """Apply each row's unit to the columns that it is meant for. False if it suits none."""
    suited = _suited_columns(parser, mentions)
    about = parser.headings.known(re.sub(r"(?i)\W*units?\W*$", "", units.heading))
    named = [column for column in suited if about and column.meaning and column.meaning.name == about.name]
    is_one_of_several = sum(squeeze(column.heading) == squeeze(units.heading) for column in parser.layout.columns) > 1
    is_sure = True
    if named:
        chosen = named
    elif is_one_of_several:
        chosen = [column for column in suited if column.index == units.index - 1]
    else:
        chosen = suited
        # Nothing but a load is a force, while a length may be a size, a movement or a span.
        has_lengths = any(mention.unit and mention.unit.dimension == LENGTH for mention in mentions)
        says_lengths = bool({"dimension", "length"} & set(words_of(units.heading)))
        is_sure = not has_lengths or says_lengths or len(chosen) <= 1
    cells = parser.cells(units)
    for column in chosen:
        form = parser.form(column)
        assert column.meaning and form
        if column.meaning.unit:
            continue
        if is_sure:
            parser.fuse_units(column, [text_of(cells.cell(row)) for row in range(len(parser.rows))], form)
        else:
            _doubt_unit(parser, column, mentions[0])
    return bool(chosen)


def _distinct_texts(cells: Cells) -> list[str]:
    """What the filled cells say, each text once, in the file's order."""
    split = cells.split(None)
    assert split.codes is not None
    _, first_rows = np.unique(split.codes, return_index=True)
    texts = dict.fromkeys(text_of(cells.cell(int(row))) for row in np.sort(first_rows))
    return [text for text in texts if text not in ("", "-")]


def _apply_units_column(parser: TableParser, units: TableColumn) -> bool:
    """Apply a column that says `us` or `si`, or gives each row's unit. False if it is neither."""
    stated = _distinct_texts(parser.cells(units))
    if not stated:
        return True
    lowered = {text.lower() for text in stated}
    if lowered & {"us", "si"}:
        if len(lowered) > 1:
            message = "a `units` column must say `us`, or `si`, on every row"
            advice = FlagText("or give --column units=ignore", on_page="or take the column out")
            raise DesignError(Fault(message, parser.place(units), advice, code="bad_value", field=units.heading))
        parser.sheet.system = read_system(lowered.pop())
        return True
    if not all(unit_in(text) or is_refused_unit(text) for text in stated):
        return False
    return _give_row_units(parser, units, [Mention(text, unit_in(text), "") for text in stated])


def _settle_units_column(parser: TableParser, units: TableColumn) -> None:
    holds_units = _apply_units_column(parser, units)
    if units.meaning and not holds_units:
        if not any(map(is_figure, parser.cells(units).split(None).distinct)):
            message = f"{quote(units.heading)} holds no units that suit any column"
            advice = FlagText(f'give --column "{units.heading}=ignore"', on_page=CHOOSE_ON_PAGE)
            raise DesignError(Fault(message, parser.place(units), advice, code="unknown_column", field=units.heading))
        # It counts the bearings.
        units.settled = True
    units.meaning = Meaning(UNITS) if holds_units else None
    units.fault = None


def _apply_lines_of_units(parser: TableParser, column: TableColumn, lines: Lines) -> None:
    """For a calculation sheet on which each bearing has a line of units of its own."""
    form = parser.form(column)
    if form and form.numeric:
        texts = [text_of(parser.layout.grid.cell(lines.units[row], column.index)) for row in lines.values]
        parser.fuse_units(column, [text if unit_in(text) or may_be_unit(text) else "" for text in texts], form)


def apply_units(parser: TableParser) -> None:
    lines = parser.layout.lines
    for column in parser.layout.columns:
        if _is_called_units(column):
            _settle_units_column(parser, column)
        elif lines and lines.units and lines.shared_units is None:
            _apply_lines_of_units(parser, column, lines)
    for column, mention in apply_notes(parser.layout.columns, parser.notes, parser.headings):
        _doubt_unit(parser, column, mention)
