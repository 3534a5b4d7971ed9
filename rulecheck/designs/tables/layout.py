"""Finding a table's headings among title rows, merged cells and a units row."""

import re
from dataclasses import dataclass, field, replace

from rulecheck.designs.cells import is_number
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings import ID, Headings, Meaning, split_heading, unit_in
from rulecheck.language.errors import BadValue, quote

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


@dataclass
class Layout:
    grid: Grid
    row: int
    first_data_row: int
    columns: list[Column] = field(default_factory=list)


def _line(grid: Grid, row: int, most: int | None = None) -> list[str]:
    return [
        text_of(grid.cell(row, column)) if row >= 0 else "" for column in range(min(grid.width, most or grid.width))
    ]


def _best_row(grid: Grid, headings: Headings, rows: int) -> tuple[float, int]:
    scores = [
        sum(map(headings.weight, set(_line(grid, row, _SEARCHED_COLUMNS)))) for row in range(min(grid.height, rows))
    ]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def fit(grid: Grid, headings: Headings) -> tuple[float, int, bool]:
    """How many known headings the best line has, which line that is, and whether it is a column."""
    across = _best_row(grid, headings, _SEARCHED_ROWS)
    down = _best_row(grid.turned(_SEARCHED_COLUMNS), headings, _SEARCHED_WHEN_TURNED)
    return (*down, True) if down[0] > across[0] else (*across, False)


def _holds_values(grid: Grid, row: int) -> bool:
    cells = grid.rows[row] if 0 <= row < len(grid.rows) else []
    return any(is_number(cell) or re.match(r"[-+±.,\s]*(?!1/(°|deg))[0-9¼½¾⅛⅜⅝⅞]", text_of(cell)) for cell in cells)


def _groups(grid: Grid, row: int, lower: list[str]) -> list[str]:
    """A line of headings that each stand over several columns, spread across them."""
    line = _line(grid, row)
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
            and (other := headings.qualified_by(group, inner, meaning))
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


def _column(index: int, group: str, text: str, headings: Headings) -> Column:
    column = Column(index, text or group)
    try:
        for written in dict.fromkeys([f"{group} {text}".strip(), text or group]):
            if (key := headings.mapping_for(written)) is not None:
                headings.used.add(key)
                column.meaning, column.settled = headings.mapped[key], True
                units = [remark for part in (text, group) for remark in split_heading(part)[1] if unit_in(remark)]
                if column.meaning and units and not column.meaning.unit:
                    column.meaning = headings.with_remark(column.meaning, units[0])
                return column
        column.meaning = _meaning(group, text, headings)
    except BadValue as error:
        column.fault, column.heading = (
            error,
            f"{group} {text}".strip() if group != text and "may be" in error.message else column.heading,
        )
    if column.meaning and group and text and not headings.known(text):
        column.heading = f"{group} {text}"
    return column


def _apply_units_row(layout: Layout, headings: Headings) -> None:
    grid, row = layout.grid, layout.first_data_row
    line = _line(grid, row)
    numeric = [
        item for item in layout.columns if item.meaning and (form := headings.form(item.meaning)) and form.numeric
    ]
    stated = [line[item.index] for item in numeric if line[item.index]]
    if _holds_values(grid, row) or not any(unit_in(text) or _BRACKETED.fullmatch(text) for text in stated):
        return
    layout.first_data_row += 1
    for item in numeric:
        try:
            item.meaning = item.meaning and headings.with_remark(item.meaning, line[item.index].strip("()[] "))
        except BadValue as error:
            item.meaning, item.fault = None, error


def _settle_ids(layout: Layout) -> None:
    ids = sorted(
        (item for item in layout.columns if item.meaning and item.meaning.name == ID),
        key=lambda item: item.meaning.rank if item.meaning else 0,
    )
    for item in ids[1:]:
        item.meaning, item.settled = None, True
    grid = layout.grid
    if grid.transposed and not ids:
        # The marks run along the top, beside an empty corner or a word such as "Parameter".
        for item in layout.columns:
            if item.meaning or item.fault:
                return
            if any(grid.cell(row, item.index) not in (None, "") for row in range(layout.first_data_row, grid.height)):
                item.meaning = Meaning(ID)
                return


def _settle_rivals(layout: Layout, headings: Headings) -> None:
    """`Pad thickness` is the pot's among other columns about pots, and otherwise the bearing's."""
    forms = [headings.form(item.meaning) for item in layout.columns if item.meaning and not item.meaning.rival]
    groups = {form.group for form in forms if form}
    for item in layout.columns:
        if item.meaning and item.meaning.rival and not item.settled:
            name, rival = item.meaning.name, item.meaning.rival
            if headings.inputs[name].form.group not in groups:
                item.meaning = replace(item.meaning, name=rival)
            elif headings.inputs[rival].form.group in groups:
                item.meaning, item.fault = None, BadValue(f"could mean `{name}` or `{rival}`", name)


def find_layout(grid: Grid, headings: Headings) -> Layout:
    _, row, turned = fit(grid, headings)
    grid = grid.turned() if turned else grid
    below = _line(grid, row + 1)
    names_below = sum(headings.weight(text) for text in below if not unit_in(text))
    if names_below >= 1 and not _holds_values(grid, row + 1) and names_below >= 0.3 * sum(map(bool, below)):
        row += 1
    lower = _line(grid, row)
    for top, bottom, left, _ in grid.merges:
        if top < row <= bottom and left < len(lower):
            lower[left] = text_of(grid.cell(top, left))
    groups = _groups(grid, row - 1, lower) if not _holds_values(grid, row - 1) else [""] * len(lower)
    layout = Layout(
        grid, row, row + 1, [_column(index, groups[index], text, headings) for index, text in enumerate(lower)]
    )
    _apply_units_row(layout, headings)
    _settle_ids(layout)
    _settle_rivals(layout, headings)
    present = {item.meaning.label for item in layout.columns if item.meaning}
    first: dict[str, Column] = {}
    for item in layout.columns:
        if item.meaning and first.setdefault(item.meaning.label, item) is not item:
            other = first[item.meaning.label]
            message = f"gives `{item.meaning.label}`, as {quote(other.heading)} in {grid.line(other.index)} does"
            item.meaning, item.fault = None, BadValue(message, "NAME")
        elif (
            item.heading
            and not (item.meaning or item.fault or item.settled)
            and (name := headings.near_miss(item.heading, present))
        ):
            item.fault = BadValue(f"is not a known heading, but is close to `{name}`", name)
    return layout
