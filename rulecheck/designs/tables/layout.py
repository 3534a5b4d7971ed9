"""Finding a table's headings among title rows, merged cells and a units row."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from rulecheck.designs.cells import is_number
from rulecheck.designs.tables.calculation_sheet import Lines, sort_lines
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings.names import ID, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, may_be_unit, split_heading, unit_in, unit_texts
from rulecheck.language.errors import BadValue, quote
from rulecheck.language.units import FORCE
from rulecheck.rules.input_form import squeeze

_BRACKETED = re.compile(r"\(.*\)|\[.*\]|units?")
_SEARCHED_ROWS = 60
_SEARCHED_COLUMNS = 300
_SEARCHED_WHEN_TURNED = 8


@dataclass
class Column:
    index: int
    heading: str
    meaning: Meaning | None = None
    fault: BadValue | None = None
    # Whether the user has said what it is.
    settled: bool = False
    # The heading over it and its neighbours, and its cell in the units row.
    group: str = ""
    unit_cell: str = ""
    # For a heading that is not read: the input that it may be.
    guess: str = ""
    addends: list["Column"] = field(default_factory=list)

    @property
    def unit_texts(self) -> list[str]:
        return [*unit_texts(self.heading), *filter(None, [self.unit_cell.strip("()[] ")])]


@dataclass
class Layout:
    grid: Grid
    row: int
    first_data_row: int
    columns: list[Column] = field(default_factory=list)
    # Where the labels run down the side: which of the sheet's columns hold values, and which their units.
    lines: Lines | None = None


def line_of(grid: Grid, row: int, most: int | None = None) -> list[str]:
    return [
        text_of(grid.cell(row, column)) if row >= 0 else "" for column in range(min(grid.width, most or grid.width))
    ]


def _best_row(grid: Grid, headings: Headings, rows: int) -> tuple[float, int]:
    scores = [
        sum(map(headings.weight, set(line_of(grid, row, _SEARCHED_COLUMNS)))) for row in range(min(grid.height, rows))
    ]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def fit(grid: Grid, headings: Headings) -> tuple[float, int, bool]:
    """How many known headings the best line has, which line that is, and whether it is a column."""
    across = _best_row(grid, headings, _SEARCHED_ROWS)
    down = _best_row(grid.turned(_SEARCHED_COLUMNS), headings, _SEARCHED_WHEN_TURNED)
    return (*down, True) if down[0] > across[0] else (*across, False)


def holds_values(grid: Grid, row: int) -> bool:
    cells = grid.rows[row] if 0 <= row < len(grid.rows) else []
    return any(is_number(cell) or re.match(r"[-+±.,\s]*(?!1/(°|deg))[0-9¼½¾⅛⅜⅝⅞]", text_of(cell)) for cell in cells)


def groups_over(grid: Grid, row: int, lower: list[str]) -> list[str]:
    """A line of headings that each stand over several columns, spread across them."""
    line = line_of(grid, row)
    merges = [merge for merge in grid.merges if merge[0] <= row <= merge[1]]
    for top, _, left, right in merges:
        whole_width = not any(lower[:left]) and not any(lower[right + 1 :])
        line[left : right + 1] = ["" if whole_width else text_of(grid.cell(top, left))] * (right + 1 - left)
    first = next((index for index, text in enumerate(lower) if text), 0)
    if not merges and not any(line[first + 1 :]):
        # A title, and no group.
        return [text if index < first else "" for index, text in enumerate(line)]
    # Text files cannot merge cells, so there a group runs on until the next.
    for index in range(1, len(line)) if not merges else ():
        line[index] = line[index] or (line[index - 1] if lower[index] and lower[index - 1] else "")
    return line


def _meaning(group: str, text: str, headings: Headings) -> Meaning | None:
    if not group or not text or group == text:
        return headings.meaning(text or group)
    (outer, outer_remarks), (inner, remarks) = split_heading(group), split_heading(text)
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


def _mapped(column: Column, meaning: Meaning | None, headings: Headings) -> Meaning | None:
    """A mapped heading keeps its unit. One that we cannot read must be given in the mapping."""
    form = meaning and headings.form(meaning)
    if not meaning or meaning.unit or not form or not form.numeric:
        return meaning
    for text in unit_texts(column.heading):
        if unit_in(text) or (may_be_unit(text) and not headings.harmless(meaning, text)):
            meaning = headings.with_remark(meaning, text)
    return meaning


def _column(index: int, group: str, text: str, headings: Headings, line: str = "") -> Column:
    """`line` is what `--column` calls one that has no heading."""
    column, whole = Column(index, text or group, group=group if text else ""), f"{group} {text}".strip()
    try:
        for written in dict.fromkeys([whole, text or group or line]):
            if (key := headings.mappings.entry_for(written)) is not None:
                headings.mappings.used.add(key)
                column.settled = True
                column.meaning = _mapped(column, headings.mappings.targets[key], headings)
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


def _settle_ids(layout: Layout, headings: Headings) -> None:
    ids = sorted(
        (item for item in layout.columns if item.meaning and item.meaning.name == ID),
        key=lambda item: item.meaning.rank if item.meaning else 0,
    )
    for item in ids[1:]:
        item.meaning, item.settled = None, True
    if layout.lines and not ids and (header := layout.lines.header) is not None:
        # The marks run along the top, beside an empty corner or a word such as "Parameter".
        marks = {squeeze(text_of(layout.grid.cell(row, header))) for row in layout.lines.values}
        unnamed = marks <= {"", *map(squeeze, headings.names.words.get("value_headings", []))}
        layout.columns[header].meaning, layout.columns[header].settled = None if unnamed else Meaning(ID), True


def _settle_symbols(layout: Layout, headings: Headings) -> None:
    """`Hs` is a shim's thickness among other sizes, and may be a force beside the loads."""
    named = [item for item in layout.columns if item.heading]
    forms = [headings.form(item.meaning) if item.meaning else None for item in named]
    for position, (item, form) in enumerate(zip(named, forms, strict=True)):
        meaning, beside = item.meaning, [at for at in (position - 1, position + 1) if 0 <= at < len(named)]
        if not (meaning and form and meaning.by_symbol) or meaning.unit or form.unit.dimension == FORCE:
            continue
        near = [other for at in beside if (other := forms[at])]
        kin = any(other.group == form.group or (other.numeric and other.kind == form.kind) for other in near)
        forceful = any(other.unit.dimension == FORCE for other in near) or len(near) < len(beside)
        if not kin and forceful and item.heading[0] in headings.names.words.get("force_letters", []):
            item.meaning, item.guess = None, meaning.name


def _settle_rivals(layout: Layout, headings: Headings) -> None:
    """`Pad thickness` is the pot's among other columns about pots, and otherwise the bearing's."""
    forms = [headings.form(item.meaning) for item in layout.columns if item.meaning and not item.meaning.rival]
    groups = {form.group for form in forms if form}
    for item in layout.columns:
        if item.meaning and item.meaning.rival and not item.settled:
            name, rival = item.meaning.name, item.meaning.rival
            if headings.names.inputs[name].form.group not in groups:
                item.meaning = replace(item.meaning, name=rival)
            elif headings.names.inputs[rival].form.group in groups:
                item.meaning, item.fault = None, BadValue(f"could mean `{name}` or `{rival}`", name)


def _is_whole_of(item: Column, others: Sequence[Column]) -> bool:
    """As `DC` is of `DC1` and `DC2`, or of another `DC`."""
    own, keys = squeeze(split_heading(item.heading)[0]), [squeeze(split_heading(it.heading)[0]) for it in others]
    return keys.count(own) > 1 or sum(key.startswith(own) for key in keys) > 2


def _settle_repeats(layout: Layout, headings: Headings) -> None:
    """Parts of one load are summed, and a calculation may restate an input. Any other repeat is a fault."""
    grid, giving = layout.grid, dict[str, list[Column]]()
    for item in layout.columns:
        giving.setdefault(item.meaning.label if item.meaning else "", []).append(item)
    for first, *others in (items for label, items in giving.items() if label):
        form = headings.form(first.meaning) if first.meaning else None
        is_load = bool(form and form.fact == "demand" and form.unit.dimension == FORCE)
        in_parts = bool(form and form.summed) and not any(_is_whole_of(it, [first, *others]) for it in (first, *others))
        for item in others:
            assert item.meaning is not None
            rows = layout.lines.values if layout.lines else ()
            if in_parts or (is_load and (item.settled or first.settled)):
                first.addends.append(item)
            elif (
                rows
                and item.meaning == first.meaning
                and all(grid.cell(at, item.index) == grid.cell(at, first.index) for at in rows)
            ):
                item.meaning, item.settled = None, True
            else:
                message = f"gives `{item.meaning.label}`, as {quote(first.heading)} in {grid.line(first.index)} does"
                item.meaning, item.fault = None, BadValue(message, "NAME")


def _side_layout(grid: Grid, row: int, headings: Headings) -> Layout:
    """For labels that run down the side. A line with no value is a section's title, and the group of those below."""
    lines = sort_lines(grid, row, headings)
    labels, columns, title = line_of(grid, row), [], ""
    groups = groups_over(grid, row - 1, labels) if not holds_values(grid, row - 1) else [""] * len(labels)
    for index, label in enumerate(labels):
        if label and not any(text_of(grid.cell(at, index)) or grid.cell(at, index) for at in lines.values):
            title = (
                title
                if headings.known(label) or any(text_of(grid.cell(at, index)) for at in range(row + 1, grid.height))
                else label
            )
            columns.append(
                Column(index, label, settled=True) if not headings.known(label) else _column(index, "", label, headings)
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
    _settle_ids(layout, headings)
    _settle_rivals(layout, headings)
    _settle_symbols(layout, headings)
    _settle_repeats(layout, headings)
    return layout
