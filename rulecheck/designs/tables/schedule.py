"""From a grid with known headings to a sheet of bearings."""

import bisect
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import Cells, ListCells, as_text
from rulecheck.designs.documents import read_system
from rulecheck.designs.sheet import ForceColumn, Outcome, Problem, RawColumn, ReadHeading, Sheet
from rulecheck.designs.tables import unknown_columns
from rulecheck.designs.tables.bearing_rows import bearing_rows, check_lengths, spread_merges
from rulecheck.designs.tables.calculation_sheet import is_figure
from rulecheck.designs.tables.column_advice import advice_for, likely_load
from rulecheck.designs.tables.grid import Grid, column_letter, text_of
from rulecheck.designs.tables.headings.mappings import OF_REACTIONS
from rulecheck.designs.tables.headings.meanings import needing_unit
from rulecheck.designs.tables.headings.names import CASE, DETAIL, ID, LIMIT_STATE, UNITS, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, may_be_unit, split_heading, unit_in, words_of
from rulecheck.designs.tables.layout import Layout, TableColumn, line_of
from rulecheck.designs.tables.schedule_layout import find_layout
from rulecheck.designs.tables.unit_notes import Mention, apply_notes, with_unit
from rulecheck.errors import BadValue, DesignError, Fault, Place, UsageError, quote
from rulecheck.language.units import FORCE, LENGTH
from rulecheck.rules.input_form import InputForm, squeeze


@dataclass
class TableParser:
    """One table on its way to a sheet. Reactions are read by the same steps as bearings."""

    layout: Layout
    headings: Headings
    sheet: Sheet
    rows: Any = ()
    notes: list[str] = field(default_factory=list)
    # Cells that differ from the grid's, since their units stand elsewhere.
    rewritten: dict[int, Cells] = field(default_factory=dict)
    open_columns: set[int] = field(default_factory=set)

    def cells(self, item: TableColumn) -> Cells:
        return self.rewritten.get(item.index) or self.layout.grid.column(item.index, self.rows)

    def form(self, item: TableColumn) -> InputForm | None:
        return self.headings.form(item.meaning) if item.meaning else None

    def place(self, item: TableColumn, row: int | None = None, heading: str = "") -> Place:
        line = self.layout.row if row is None else int(self.rows[row])
        return self.layout.grid.place(self.sheet.name, line, item.index, heading)

    def raw(self, item: TableColumn) -> RawColumn:
        # The message names the input, so a heading that says the same is left out.
        heading = "" if item.meaning and split_heading(item.heading)[0] == item.meaning.label else item.heading
        unit, addends = item.meaning.unit if item.meaning else None, [self.raw(addend) for addend in item.addends]
        raw = RawColumn(self.cells(item), lambda row: self.place(item, row, heading), self.place(item), unit, addends)
        raw.heading = item.heading or self.layout.grid.line(item.index)
        return raw

    def question(
        self, item: TableColumn, rows: Any, message: str, target: str, *, only_if_strict: bool = False
    ) -> None:
        label = item.heading or self.layout.grid.line(item.index)
        options = advice_for(label, target, may_ignore=not item.meaning)
        subject = f"{'unconfirmed' if item.meaning else 'unread'}.{'_'.join(words_of(label)) or item.index}"
        title = "A column's unit to confirm" if item.meaning else "A column that is not read"
        problem = Problem(
            np.flatnonzero(rows),
            lambda row: Fault(f"{quote(label)} {message}", self.place(item, row), options),
            subject,
            title,
        )
        self.sheet.hold(problem, only_if_strict=only_if_strict)
        self.open_columns.update([item.index] * len(problem.rows[:1]))

    def fuse_units(self, item: TableColumn, units: Sequence[str], form: InputForm) -> None:
        cells = self.cells(item)
        self.rewritten[item.index] = ListCells(
            [with_unit(cells.cell(row), unit, form) for row, unit in enumerate(units)]
        )

    def doubt_unit(self, item: TableColumn, mention: Mention) -> None:
        cells, form = self.cells(item), self.form(item)
        assert item.meaning and form
        bare = [
            is_figure(cell := cells.cell(row)) and not form.has_own_unit(as_text(cell)) for row in range(len(self.rows))
        ]
        message = f"has no unit, and {quote(mention.text)} in a note may be meant for it"
        self.question(item, bare & unknown_columns.rows_with_numbers(cells), message, needing_unit(item.meaning))

    @cached_property
    def _read(self) -> list[TableColumn]:
        return [item for item in self.layout.columns if item.meaning]

    def _between_loads(self, item: TableColumn) -> bool:
        after = bisect.bisect(self._read, item.index, key=lambda other: other.index)
        forms = map(self.form, self._read[after - 1 : after + 1])
        return 0 < after < len(self._read) and all(form and form.unit.dimension == FORCE for form in forms)

    def account_for(self, item: TableColumn, present: set[str]) -> None:
        names, cells = self.headings.names, self.cells(item)
        numbers = unknown_columns.rows_with_numbers(cells)
        between_loads = numbers.any() and self._between_loads(item)
        kind = unknown_columns.classify(item, cells, numbers, between_loads, names)
        if kind == "bookkeeping":
            return
        near = None if item.guess else unknown_columns.near_miss(item.heading, present, names)
        # A heading that is nearly an input's, and cannot be that input, is still no mere remark.
        if near and near not in present and names.inputs[near].form.numeric:
            kind = "demand"
        near, guess = (
            name if name and unknown_columns.suits(name, item, cells, names) else "" for name in (near, item.guess)
        )
        unclear = any(is_refused_unit(text) or (may_be_unit(text) and not unit_in(text)) for text in item.unit_texts)
        target = guess or near or likely_load(item, between_loads, present, names)
        if target and unclear:
            target += " (UNIT)"
        is_result = set(words_of(item.group)) & set(names.words.get("result_sections", []))
        acts = any(unit.angle or unit.dimension == FORCE for text in item.unit_texts if (unit := unit_in(text)))
        if (
            near
            and near not in present
            and not is_result
            and (unknown_columns.could_give(near, cells, names) or (numbers.any() and names.inputs[near].form.numeric))
        ):
            item.fault = BadValue(f"is not a known heading, but is close to `{near}`", target)
        elif kind == "demand" and (acts or not is_result):
            self.question(item, numbers, "is not read, and may be a demand or a dimension", target)
            if not numbers.any() and unknown_columns.shows_demand(item.heading, names):
                self.question(
                    item, cells.matches(r"(?i)^\s*(y|yes|true)\s*$"), "is not read", target, only_if_strict=True
                )
        else:
            self.question(item, numbers, "holds numbers, and is not read", target, only_if_strict=True)

    def finish(self) -> Sheet:
        grid, sheet = self.layout.grid, self.sheet
        for item in (item for item in self.layout.columns if item.fault):
            assert item.fault is not None
            advice = f"rename it, or {advice_for(item.heading, item.fault.advice, may_ignore=True)}"
            sheet.faults.append(Fault(f"{quote(item.heading)} {item.fault.message}", self.place(item), advice))
        for item in self.layout.columns:
            if item.meaning or item.fault or (item.heading and not grid.transposed) or self.cells(item).filled().any():
                is_open, unit = item.fault or item.index in self.open_columns, item.meaning and item.meaning.unit
                outcome: Outcome = (
                    "open" if is_open else "read" if item.meaning else "set aside" if item.settled else "ignored"
                )
                name = item.meaning.label if item.meaning else None
                sheet.headings.append(
                    ReadHeading(grid.line(item.index), item.heading, name, unit.name if unit else "", outcome)
                )
        for row, column, text in grid.remarks[: limits.FAULTS_SHOWN]:
            place = (
                grid.place(sheet.name, row, column)
                if row is not None
                else Place(sheet.name, cell=grid.line(column or 0))
            )
            sheet.notices.append(Fault(text, place))
        return sheet


def notes_above(layout: Layout) -> Iterator[str]:
    grouped = {item.group for item in layout.columns}
    for row in range(layout.row):
        yield ", ".join(text for text in line_of(layout.grid, row) if text and text not in grouped)


def _units_column(reading: TableParser, item: TableColumn) -> bool:
    """Apply a column that says `us` or `si`, or gives each row's unit. False if it is neither."""
    cells, layout = reading.cells(item), reading.layout
    stated = {text_of(cell) for cell in cells.split(None).distinct} - {"", "-"}
    if systems := {text.lower() for text in stated} & {"us", "si"}:
        if len(systems) < len({text.lower() for text in stated}) or len(systems) > 1:
            message = "a `units` column must say `us`, or `si`, on every row"
            raise DesignError(Fault(message, reading.place(item), "or give --column units=ignore"))
        reading.sheet.system = read_system(systems.pop())
        return True
    found = [Mention(text, unit_in(text), "") for text in stated if unit_in(text) or is_refused_unit(text)]
    if not found or len(found) < len(stated):
        return not stated
    about = reading.headings.known(re.sub(r"(?i)\W*units?\W*$", "", item.heading))
    forms = {other.index: form for other in layout.columns if (form := reading.form(other)) and form.numeric}
    suited = [layout.columns[index] for index, form in forms.items() if all(it.suits(form) for it in found)]
    # A length's unit is that of the column beside it; nothing but a load is a force.
    named = [other for other in suited if about and other.meaning and other.meaning.name == about.name]
    lengths = any(it.unit and it.unit.dimension == LENGTH for it in found)
    several = sum(squeeze(other.heading) == squeeze(item.heading) for other in layout.columns) > 1
    chosen = named or ([other for other in suited if other.index == item.index - 1] if several else suited)
    for other in (other for other in chosen if other.meaning and not other.meaning.unit):
        if (
            lengths
            and not named
            and not several
            and not {"dimension", "length"} & set(words_of(item.heading))
            and len(chosen) > 1
        ):
            reading.doubt_unit(other, found[0])
        else:
            reading.fuse_units(
                other, [text_of(cells.cell(row)) for row in range(len(reading.rows))], forms[other.index]
            )
    return bool(chosen)


def _apply_units(reading: TableParser) -> None:
    layout, lines = reading.layout, reading.layout.lines
    for item in layout.columns:
        called_units = (
            item.meaning.name == UNITS
            if item.meaning
            else not item.settled and words_of(item.heading)[-1:] in (["unit"], ["units"])
        )
        if called_units:
            is_units = _units_column(reading, item)
            if item.meaning and not is_units and any(map(is_figure, reading.cells(item).split(None).distinct)):
                item.settled = True
            elif item.meaning and not is_units:
                raise DesignError(
                    Fault(
                        f"{quote(item.heading)} holds no units that suit any column",
                        reading.place(item),
                        f'give --column "{item.heading}=ignore"',
                    )
                )
            item.meaning, item.fault = Meaning(UNITS) if is_units else None, None
        elif lines and lines.shared_units is None and lines.units and (form := reading.form(item)) and form.numeric:
            texts = [text_of(layout.grid.cell(lines.units[row], item.index)) for row in lines.values]
            reading.fuse_units(item, [text if unit_in(text) or may_be_unit(text) else "" for text in texts], form)
    for item, mention in apply_notes(layout.columns, reading.notes, reading.headings):
        reading.doubt_unit(item, mention)


def _side_rows(reading: TableParser) -> list[int]:
    layout, grid = reading.layout, reading.layout.grid
    assert layout.lines is not None
    if (second := layout.lines.second_list) is not None:
        place = grid.place(reading.sheet.name, second)
        raise DesignError(Fault("a second list of labels stands beside the first", place, "put one under the other"))
    reading.notes += [
        item.heading
        for item in layout.columns
        if not item.meaning and not reading.layout.grid.cell(next(iter(layout.lines.values), 0), item.index)
    ]
    for row in layout.lines.remarks:
        if sum(is_figure(grid.cell(row, item.index)) for item in layout.columns if item.meaning) > 1:
            message = f"column {column_letter(row)} is taken as remarks, and not as a bearing"
            reading.sheet.notices.append(Fault(message, Place(reading.sheet.name)))
    return layout.lines.values


def _take_as_claims(reading: TableParser) -> set[int]:
    """A heading that names a computed quantity holds the designer's figure for it."""
    taken, labels = set(), {item.meaning.label for item in reading.layout.columns if item.meaning}
    for item in (item for item in reading.layout.columns if not (item.meaning or item.fault or item.settled)):
        meaning = reading.headings.figure(item.heading + f" ({item.unit_cell})" * bool(item.unit_cell.strip("-–")))
        cells = reading.cells(item)
        if (
            meaning
            and meaning.label not in labels
            and not unknown_columns.is_bookkeeping(item, cells, reading.headings.names)
            and (cells.filled() == unknown_columns.rows_with_numbers(cells)).all()
        ):
            item.meaning = meaning
            labels.add(meaning.label)
            taken.add(item.index)
    return taken


def _marks(reading: TableParser, ids: Cells) -> Cells:
    """Under a bearing's first load case, the next leave its mark blank."""
    marks = [ids.cell(row) for row in range(len(reading.rows))]
    for row in range(1, len(marks)):
        marks[row] = marks[row] if text_of(marks[row]) else marks[row - 1]
    return ListCells(marks)


def sheet_from_grid(grid: Grid, headings: Headings, name: str) -> Sheet:
    layout = find_layout(grid, headings)
    grid = layout.grid
    reading = TableParser(
        layout, headings, sheet := Sheet(name, 0, tab=grid.tab, likely_mark=grid.likely_mark, is_table=True)
    )
    if not (read := [item for item in layout.columns if item.meaning]):
        raise DesignError(*reading.finish().faults or [Fault("every column is ignored", Place(name))])
    spread_merges(layout)
    reading.notes += notes_above(layout)
    worded = [item for item in read if (form := reading.form(item)) and not form.numeric]
    reading.rows = _side_rows(reading) if layout.lines else bearing_rows(layout, read, worded, sheet, reading.notes)
    sheet.count = len(reading.rows)
    if not sheet.count:
        raise DesignError(
            *reading.finish().faults, Fault("there are no bearings under the headings", grid.place(name, layout.row))
        )
    check_lengths(layout, reading.rows, sheet)
    claims = _take_as_claims(reading)
    _apply_units(reading)
    present = {item.meaning.label for item in layout.columns if item.meaning}
    for item in (item for item in layout.columns if not (item.meaning or item.fault or item.settled)):
        if reading.cells(item).filled().any():
            reading.account_for(item, present)
    addends = {addend.index for item in layout.columns for addend in item.addends}
    for item, meaning in ((it, it.meaning) for it in layout.columns if it.meaning and it.index not in addends):
        raw, form = reading.raw(item), reading.form(item)
        if meaning.acts:
            if raw.cells.filled().any():
                sheet.load_columns.append(ForceColumn(raw.heading, meaning.acts, raw, meaning.name))
        elif form:
            moves = form.unit.dimension == LENGTH and set(words_of(item.heading)) & set(
                headings.names.words.get("movement_words", [])
            )
            raw.may_be_demand = item.index in claims and bool(form.unit.angle or form.unit.dimension == FORCE or moves)
            (sheet.claims if meaning.claimed else sheet.columns)[meaning.name] = raw
        elif meaning.name == ID:
            sheet.ids = raw.cells
        elif meaning.name == CASE:
            sheet.cases = raw.cells
        elif meaning.name == DETAIL:
            sheet.detail = raw
        elif meaning.name == LIMIT_STATE:
            sheet.limit_states = raw
        elif meaning.name in OF_REACTIONS:
            message = f"--column {quote(raw.heading)}: only a table of reactions has a column for `{meaning.name}`"
            raise UsageError(Fault(message, None, "in a schedule, write an input's name or a kind of load"))
    sheet.notes = reading.notes
    if (sheet.cases or sheet.limit_states) and sheet.ids:
        sheet.ids = _marks(reading, sheet.ids)
    return reading.finish()
