"""Reading a schedule's headings, with their groups and any units row, across the top or down the side."""

import re
from dataclasses import replace

from rulecheck.designs.tables.calculation_sheet import sort_lines
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings.names import Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import (
    is_refused_unit,
    split_heading,
    unit_in,
)
from rulecheck.designs.tables.layout import Layout, TableColumn, fit, groups_over, holds_values, line_of
from rulecheck.designs.tables.neighbors import mapped_meaning, settle_among_neighbors
from rulecheck.errors import BadValue
from rulecheck.rules.input_form import squeeze

_BRACKETED = re.compile(r"\(.*\)|\[.*\]|units?")


def _meaning(group: str, text: str, headings: Headings) -> Meaning | None:
    if not group or not text or group == text:
        return headings.meaning(text or group)
    (outer, outer_remarks) = split_heading(group)
    (inner, remarks) = split_heading(text)
    brackets = "".join(f" ({remark})" for remark in remarks)
    meaning = headings.known(f"{outer} {inner}{brackets}") or headings.known(f"{inner} {outer}{brackets}")
    above = headings.known(group)
    if not meaning and above and headings.form(above) and unit_in(text) and not headings.known(text):
        return headings.with_remark(above, text.strip("()[] "))
    if not meaning:
        meaning = headings.meaning(text)
        if (
            meaning
            and meaning.name != (above and above.name)
            and (other := headings.names.qualified_by(group, inner, meaning))
        ):
            raise BadValue(f"may be `{other}` and not `{meaning.name}`", other)
    form = headings.form(meaning) if meaning else None
    for unit in filter(None, map(unit_in, [*outer_remarks, outer])):
        if (
            meaning
            and form
            and form.numeric
            and not meaning.unit
            and (unit.dimension, unit.angle) == (form.unit.dimension, form.unit.angle)
        ):
            meaning = replace(meaning, unit=unit)
    return meaning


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
        symbol = headings.known(split_heading(text)[0])
        if symbol and symbol.by_symbol and "wrong unit" in error.message and not column.settled:
            return column
        column.fault, column.heading = error, whole if group != text and "may be" in error.message else column.heading
    if column.meaning and group and text and not headings.known(text):
        column.heading = whole
    return column


def _units_row(layout: Layout, headings: Headings) -> int | None:
    if layout.lines:
        return layout.lines.shared_units
    line = line_of(layout.grid, layout.first_data_row)
    numeric = [
        item for item in layout.columns if item.meaning and (form := headings.form(item.meaning)) and form.numeric
    ]
    stated = (line[item.index] for item in numeric if line[item.index])
    if holds_values(layout.grid, layout.first_data_row) or not any(
        unit_in(text) or is_refused_unit(text) or _BRACKETED.fullmatch(text) for text in stated
    ):
        return None
    layout.first_data_row += 1
    return layout.first_data_row - 1


def _apply_units_row(layout: Layout, headings: Headings) -> None:
    if (row := _units_row(layout, headings)) is None:
        return
    for item, text in zip(layout.columns, line_of(layout.grid, row), strict=True):
        item.unit_cell, meaning = text, item.meaning
        form = meaning and headings.form(meaning)
        if meaning and form and form.numeric and not (item.settled and meaning.unit and not unit_in(text)):
            try:
                item.meaning = headings.with_remark(meaning, text.strip("()[] "))
            except BadValue as error:
                item.meaning, item.fault = None, None if meaning.by_symbol and "wrong unit" in error.message else error


def _side_layout(grid: Grid, row: int, headings: Headings) -> Layout:
    """For labels that run down the side. A line with no value is a section's title, and the group of those below."""
    lines = sort_lines(grid, row, headings)
    labels, columns, title = line_of(grid, row), [], ""
    groups = groups_over(grid, row - 1, labels) if not holds_values(grid, row - 1) else [""] * len(labels)
    for index, label in enumerate(labels):
        if label and not any(text_of(grid.cell(line, index)) or grid.cell(line, index) for line in lines.values):
            title = (
                title
                if headings.known(label) or any(text_of(grid.cell(line, index)) for line in range(row + 1, grid.height))
                else label
            )
            columns.append(
                TableColumn(index, label, settled=True)
                if not headings.known(label)
                else _column(index, "", label, headings)
            )
            continue
        column = _column(
            index,
            groups[index] or (re.sub(r"^\W*\w{1,2}[.)] ", "", title) if label else ""),
            label,
            headings,
            grid.line(index),
        )
        symbol = text_of(grid.cell(lines.symbols, index)) if lines.symbols is not None else ""
        if symbol and not (column.meaning or column.fault or column.settled) and (known := headings.known(symbol)):
            column.guess = known.name
        columns.append(column)
    return Layout(grid, row, row + 1, columns, lines)


def _top_layout(grid: Grid, row: int, headings: Headings) -> Layout:
    lower = line_of(grid, row)
    for top, bottom, left, _ in grid.merges:
        if top < row <= bottom and left < len(lower):
            lower[left] = text_of(grid.cell(top, left))
    groups = groups_over(grid, row - 1, lower) if not holds_values(grid, row - 1) else [""] * len(lower)
    return Layout(
        grid,
        row,
        row + 1,
        [_column(index, groups[index], text, headings, grid.line(index)) for index, text in enumerate(lower)],
    )


def find_layout(grid: Grid, headings: Headings) -> Layout:
    _, row, turned = fit(grid, headings)
    grid = grid.turned() if turned else grid
    below = line_of(grid, row + 1)
    names_below = sum(headings.weight(text) for text in below if not unit_in(text))
    symbols = turned and all(len(squeeze(text)) < 6 or text.endswith("=") for text in below)
    if names_below >= max(1, 0.3 * sum(map(bool, below))) and not holds_values(grid, row + 1) and not symbols:
        row += 1
    layout = (_side_layout if turned else _top_layout)(grid, row, headings)
    _apply_units_row(layout, headings)
    settle_among_neighbors(layout, headings)
    return layout
