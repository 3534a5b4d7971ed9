"""Reading a schedule's headings, with their groups and any units row, across the top or down the side."""

import re
from dataclasses import replace

from rulecheck.designs.tables.calculation_sheet import sort_lines
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings.meanings import WrongUnit
from rulecheck.designs.tables.headings.names import Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, split_heading, unit_in, without_brackets
from rulecheck.designs.tables.layout import Layout, TableColumn, fit, groups_over, holds_values, line_of
from rulecheck.designs.tables.neighbors import mapped_meaning, settle_among_neighbors
from rulecheck.errors import BadValue
from rulecheck.rules.input_form import squeeze

_BRACKETED = re.compile(r"\(.*\)|\[.*\]|units?")
# As in `2. Loads` or `B) Geometry`.
_NUMBERING = re.compile(r"^\W*\w{1,2}[.)] ")


class _ChangedByGroup(BadValue):
    """The title over a heading may make it another input's."""


def _with_group_unit(meaning: Meaning, group: str, headings: Headings) -> Meaning:
    """A heading with no unit takes its group's, if that measures the same thing."""
    form = headings.form(meaning)
    if meaning.unit or not (form and form.numeric):
        return meaning
    bare, remarks = split_heading(group)
    for unit in filter(None, map(unit_in, [*remarks, bare])):
        if (unit.dimension, unit.angle) == (form.unit.dimension, form.unit.angle):
            return replace(meaning, unit=unit)
    return meaning


def _meaning(group: str, text: str, headings: Headings) -> Meaning | None:
    """What a heading means under the title of its group. An unclear one raises."""
    if not group or not text or group == text:
        return headings.meaning(text or group)
    outer = without_brackets(group)
    inner, remarks = split_heading(text)
    brackets = "".join(f" ({remark})" for remark in remarks)
    if together := headings.known(f"{outer} {inner}{brackets}") or headings.known(f"{inner} {outer}{brackets}"):
        return _with_group_unit(together, group, headings)
    above = headings.known(group)
    if above and headings.form(above) and unit_in(text) and not headings.known(text):
        return headings.with_remark(above, text.strip("()[] "))
    meaning = headings.meaning(text)
    if meaning is None:
        return None
    repeats_group = above is not None and above.name == meaning.name
    if not repeats_group and (other := headings.names.qualified_by(group, inner, meaning)):
        raise _ChangedByGroup(f"may be `{other}` and not `{meaning.name}`", other)
    return _with_group_unit(meaning, group, headings)


def _is_another_symbol(meaning: Meaning | None, error: BadValue) -> bool:
    """A bare symbol with the wrong unit, such as `W (kip)`, stands for something else, and is no fault."""
    return bool(meaning and meaning.by_symbol and isinstance(error, WrongUnit))


def _column(index: int, group: str, text: str, headings: Headings, line: str = "") -> TableColumn:
    """`line` is what `--column` calls one that has no heading."""
    column = TableColumn(index, text or group, group=group if text else "")
    whole = f"{group} {text}".strip()
    try:
        for written in dict.fromkeys([whole, text or group or line]):
            if (key := headings.mappings.entry_for(written)) is not None:
                headings.mappings.used.add(key)
                column.settled = True
                column.meaning = mapped_meaning(column, headings.mappings.targets[key], headings)
                return column
        column.meaning = _meaning(group, text, headings)
    except BadValue as error:
        if not column.settled and _is_another_symbol(headings.known(without_brackets(text)), error):
            return column
        column.fault = error
        if group != text and isinstance(error, _ChangedByGroup):
            column.heading = whole
    if column.meaning and group and text and not headings.known(text):
        column.heading = whole
    return column


def _holds_numbers(column: TableColumn, headings: Headings) -> bool:
    form = headings.form(column.meaning) if column.meaning else None
    return bool(form and form.numeric)


def _starts_with_units(layout: Layout, headings: Headings) -> bool:
    """Whether the row under the headings gives their units."""
    if holds_values(layout.grid, layout.first_data_row):
        return False
    line = line_of(layout.grid, layout.first_data_row)
    texts = [line[column.index] for column in layout.columns if _holds_numbers(column, headings)]
    return any(unit_in(text) or is_refused_unit(text) or _BRACKETED.fullmatch(text) for text in texts if text)


def _apply_units_row(layout: Layout, row: int, headings: Headings) -> None:
    for column, text in zip(layout.columns, line_of(layout.grid, row), strict=True):
        column.unit_cell = text
        meaning = column.meaning
        if meaning is None or not _holds_numbers(column, headings):
            continue
        if column.settled and meaning.unit and not unit_in(text):
            # The user has given the unit, in place of this one that we cannot read.
            continue
        try:
            column.meaning = headings.with_remark(meaning, text.strip("()[] "))
        except BadValue as error:
            column.meaning = None
            column.fault = None if _is_another_symbol(meaning, error) else error


def _groups(grid: Grid, row: int, labels: list[str]) -> list[str]:
    """The title over each heading on this row."""
    return [""] * len(labels) if holds_values(grid, row - 1) else groups_over(grid, row - 1, labels)


def _side_layout(grid: Grid, row: int, headings: Headings) -> Layout:
    """For labels that run down the side. A line with no value is a section's title, and the group of those below."""
    lines = sort_lines(grid, row, headings)
    labels = line_of(grid, row)
    groups = _groups(grid, row, labels)
    columns = []
    section = ""
    for index, label in enumerate(labels):
        has_value = any(text_of(grid.cell(line, index)) or grid.cell(line, index) for line in lines.values)
        if has_value or not label:
            group = groups[index] or (section if label else "")
            column = _column(index, group, label, headings, grid.line(index))
            if column.is_unexplained and lines.symbols is not None:
                column.guess = _named_by_symbol(text_of(grid.cell(lines.symbols, index)), headings)
        elif headings.known(label):
            column = _column(index, "", label, headings)
        else:
            column = TableColumn(index, label, settled=True)
            if not any(text_of(grid.cell(line, index)) for line in range(row + 1, grid.height)):
                section = _NUMBERING.sub("", label)
        columns.append(column)
    return Layout(grid, row, row + 1, columns, lines)


def _named_by_symbol(symbol: str, headings: Headings) -> str:
    meaning = headings.known(symbol) if symbol else None
    return meaning.name if meaning else ""


def _top_layout(grid: Grid, row: int, headings: Headings) -> Layout:
    labels = line_of(grid, row)
    for merge in grid.merges:
        if merge.top < row <= merge.bottom and merge.left < len(labels):
            labels[merge.left] = text_of(grid.cell(merge.top, merge.left))
    groups = _groups(grid, row, labels)
    columns = [_column(index, groups[index], text, headings, grid.line(index)) for index, text in enumerate(labels)]
    return Layout(grid, row, row + 1, columns)


def _has_headings_below(grid: Grid, row: int, headings: Headings) -> bool:
    """Whether the next line holds headings too, so that this one holds only their groups."""
    below = line_of(grid, row + 1)
    are_symbols = grid.transposed and all(len(squeeze(text)) < 6 or text.endswith("=") for text in below)
    if are_symbols or holds_values(grid, row + 1):
        return False
    known = sum(headings.weight(text) for text in below if not unit_in(text))
    return known >= max(1, 0.3 * sum(map(bool, below)))


def find_layout(grid: Grid, headings: Headings) -> Layout:
    """Where a schedule's headings are, and what each means. Its grid is turned if they run down the side."""
    best = fit(grid, headings)
    if best.is_turned:
        grid = grid.turned()
    row = best.line + 1 if _has_headings_below(grid, best.line, headings) else best.line
    layout = _side_layout(grid, row, headings) if best.is_turned else _top_layout(grid, row, headings)
    if layout.lines:
        if layout.lines.shared_units is not None:
            _apply_units_row(layout, layout.lines.shared_units, headings)
    elif _starts_with_units(layout, headings):
        _apply_units_row(layout, layout.first_data_row, headings)
        layout.first_data_row += 1
    settle_among_neighbors(layout, headings)
    return layout
