"""From a grid to a sheet of reactions."""

from typing import NamedTuple

from rulecheck.designs.cells import coded
from rulecheck.designs.sheet import ForceColumn, Reactions, Sheet
from rulecheck.designs.tables.bearing_rows import check_lengths, spread_merges
from rulecheck.designs.tables.column_advice import CHOOSE_ON_PAGE
from rulecheck.designs.tables.grid import Grid
from rulecheck.designs.tables.headings.mappings import bad_mapping
from rulecheck.designs.tables.headings.names import Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, unit_in, unit_texts
from rulecheck.designs.tables.layout import Layout, TableColumn, groups_over, holds_values, line_of
from rulecheck.designs.tables.parser import TableParser, notes_above
from rulecheck.designs.tables.reactions.headings import Content, Role, Roles, heading_row, likeliest_row
from rulecheck.designs.tables.reactions.other_columns import apply_row_units, question_unread, remarks, units_in_remarks
from rulecheck.designs.tables.reactions.rows import ReactionRows
from rulecheck.designs.tables.unit_notes import mentions
from rulecheck.errors import BadValue, DesignError, Fault, FlagText, Place, quote
from rulecheck.language.units import FORCE, Unit
from rulecheck.language.wildcards import flag

_NEEDED: dict[Content, tuple[str, str]] = {
    "id": ("the support", "id"),
    "case": ("the load case", "case"),
    "force": ("a force", "vertical"),
}
_Y, _Z = 1, 2
_OTHER_WAY = {"along": "across", "across": "along"}


class _DirectedColumn(NamedTuple):
    column: TableColumn
    # It is empty where nothing says.
    direction: str


class _Table:
    def __init__(self, grid: Grid, row: int, headings: Headings, name: str) -> None:
        self.headings = headings
        self.roles = Roles(headings)
        self.name = name
        line = line_of(grid, row)
        below = line_of(grid, row + 1)
        has_units = not holds_values(grid, row + 1) and any(unit_in(text) or is_refused_unit(text) for text in below)
        groups = groups_over(grid, row - 1, line)
        columns = [TableColumn(index, text, group=groups[index]) for index, text in enumerate(line)]
        self.layout = Layout(grid, row, row + 2 if has_units else row + 1, columns)
        headings.mappings.see(line)
        self.role_of: dict[int, Role] = {}
        self.unit_given: dict[int, Unit | None] = {}
        for column in columns:
            column.unit_cell = below[column.index] if has_units else ""
            self._find_role(column)

    def _find_role(self, column: TableColumn) -> None:
        mappings = self.headings.mappings
        text = column.heading or self.layout.grid.line(column.index)
        natural = self.roles.natural(text)
        role = self.roles.of(text)
        if (entry := mappings.entry_for(text, is_unread=natural is None or natural.holds == "moment")) is not None:
            mappings.used.add(entry)
            target = mappings.targets[entry]
            column.settled = target is None
            self.unit_given[column.index] = target.unit if target else None
            if target and not role and not self.headings.known(text):
                advice = "write vertical, along, across, id, case, step or ignore"
                raise bad_mapping(entry, f"a table of reactions has no column for {quote(target.label)}", advice)
        if role:
            self.role_of[column.index] = role

    def holding(self, content: Content) -> list[TableColumn]:
        """Those that the user has named come first."""
        columns = (self.layout.columns[index] for index, role in self.role_of.items() if role.holds == content)
        return sorted(columns, key=lambda column: not self.role_of[column.index].by_user)

    def refuse_if_lacking(self) -> None:
        lacking = [needed for content, needed in _NEEDED.items() if not self.holding(content)]
        if not lacking:
            return
        place = Place(self.name)
        advice = "it needs a column each for the support (Node or Joint), the load case, and the forces (FX to FZ)"
        advice += f"; a column for each kind of load belongs in the schedule, beside the {self.headings.noun.plural}"
        unknown = [
            column.heading for column in self.layout.columns if column.heading and column.index not in self.role_of
        ]
        if len(lacking) > 1 or not unknown:
            raise DesignError(Fault("this is no table of reactions", place, advice))
        ((what, target),) = lacking
        options = " or ".join(flag("--column", heading, target) for heading in unknown[:4])
        place = self.layout.grid.place(self.name, self.layout.row)
        advice = FlagText(f"give {options}", on_page=CHOOSE_ON_PAGE)
        raise DesignError(Fault(f"no heading of these reactions names {what}", place, advice))

    def _directed(self, forces: list[TableColumn], direction: str) -> TableColumn | None:
        """The user's word counts first, then a heading's, then that of a line above the headings."""
        by_heading = [column for column in forces if self.role_of[column.index].direction == direction]
        by_group = [column for column in forces if self.roles.direction_in(column.group) == direction]
        by_group = [column for column in by_group if not self.role_of[column.index].direction]
        return next(iter(by_heading), by_group[0] if len(by_group) == 1 else None)

    def axis_of(self, column: TableColumn) -> int | None:
        return self.role_of[column.index].axis

    def forces(self) -> list[_DirectedColumn]:
        """Up to three, each with its direction if that is known. The vertical is the last."""
        columns = self.holding("force")
        directed = {}
        for direction in ("vertical", "along", "across"):
            if column := self._directed(columns, direction):
                directed[direction] = column
        by_axis = {self.axis_of(column): column for column in reversed(columns) if column not in directed.values()}
        unsettled = [by_axis[axis] for axis in range(3) if axis in by_axis]
        if "vertical" in directed:
            vertical = _DirectedColumn(directed.pop("vertical"), "vertical")
        elif unsettled:
            vertical = _DirectedColumn(unsettled.pop(), "")
        else:
            advice = FlagText(
                'add it, or name it with a flag such as --column "FZ=vertical"',
                on_page="add it, or head its column `FZ`",
            )
            raise DesignError(Fault("these reactions have no vertical force", Place(self.name), advice))
        horizontal = [_DirectedColumn(column, direction) for direction, column in directed.items()]
        # Once one horizontal force has its direction, the other has too.
        other_way = _OTHER_WAY[horizontal[0].direction] if len(horizontal) == 1 else ""
        horizontal += [_DirectedColumn(column, other_way) for column in unsettled[: 2 - len(directed)]]
        return [*horizontal, vertical]

    def is_surely_vertical(self, force: _DirectedColumn) -> bool:
        axis = self.axis_of(force.column)
        # A plane frame has X, Y and a moment about Z, and Y is up.
        is_plane_frame = any(self.axis_of(column) == _Z for column in self.holding("moment"))
        return bool(force.direction) or axis == _Z or (axis == _Y and is_plane_frame)

    def unit_of(self, column: TableColumn, notes: list[str]) -> Unit | None:
        """By its heading or its group, and failing that by the notes. Raises unless all agree on one of force."""
        in_group = [*unit_texts(f"- {column.group}"), *(mention.text for mention in mentions(column.group))]
        texts = [text for text in (*column.unit_texts, *in_group) if text and not self.roles.direction_in(text)]
        if not texts:
            in_notes = (mention for note in notes for mention in mentions(note))
            texts = [mention.text for mention in in_notes if not mention.unit or mention.unit.dimension == FORCE]
        factors = {unit.factor if unit and unit.dimension == FORCE else None for unit in map(unit_in, texts)}
        if None in factors or len(factors) > 1:
            raise BadValue(f"may be in {' or '.join(map(quote, dict.fromkeys(texts)))}, which is no one unit of force")
        return unit_in(texts[0]) if texts else None

    def settle_units(self, forces: list[_DirectedColumn], notes: list[str]) -> None:
        """The unit that the user gives for the vertical serves any other force whose own is unclear."""
        vertical = forces[-1].column
        for column, direction in reversed(forces):
            name = "vertical" if column is vertical else direction or "horizontal"
            try:
                unit = self.unit_given.get(column.index) or self.unit_of(column, notes)
            except BadValue as error:
                unit = self.unit_given.get(vertical.index)
                if unit is None and not vertical.fault:
                    column.fault = BadValue(error.message, f"{'along' if name == 'horizontal' else name} (UNIT)")
            column.meaning = Meaning(name, unit)


def sheet_from_reactions(grid: Grid, headings: Headings, name: str) -> Sheet:
    row = heading_row(grid, headings, is_expected=True)
    table = _Table(grid, likeliest_row(grid, headings) if row is None else row, headings, name)
    table.refuse_if_lacking()
    layout = table.layout
    forces = table.forces()
    force_columns = [force.column for force in forces]
    steps = table.holding("step")
    spread_merges(layout)
    support = table.holding("id")[0]
    case = table.holding("case")[0]
    body = ReactionRows(layout, table.roles, name, support, case, steps, force_columns)
    kept = body.read()
    if not len(kept):
        raise DesignError(Fault("there are no reactions under the headings", grid.place(name, layout.row)))

    sheet = Sheet(
        name, len(kept), tab=grid.tab, likely_mark=grid.likely_mark, role="reactions", is_table=True, noun=headings.noun
    )
    rows = body.rows if len(kept) == len(body.rows) else kept + body.rows.start
    parser = TableParser(layout, headings, sheet, rows, [*notes_above(layout), *body.notes])
    sheet.notes = [*parser.notes, grid.tab, *(text for force in force_columns for text in (force.group, force.heading))]
    check_lengths(layout, rows, sheet)
    for column in (support, case, *steps):
        column.meaning = Meaning(table.role_of[column.index].holds)
    table.settle_units(forces, parser.notes)

    for column in (*table.holding("units"), *units_in_remarks(parser, table.role_of, force_columns)):
        apply_row_units(parser, column, force_columns, is_remark=column.index not in table.role_of)
    question_unread(parser, table.role_of)
    sheet.notes += remarks(parser, table.role_of, body.cases.take(kept))
    types = [coded(parser.cells(column)) for column in table.holding("case type")]

    sheet.reactions = Reactions(
        marks=body.marks.take(kept),
        cases=body.cases.take(kept),
        steps=body.step_texts.take(kept),
        case_types=types[0] if types else None,
        forces=[ForceColumn(column.heading, way, parser.raw(column)) for column, way in forces],
        has_vertical=table.is_surely_vertical(forces[-1]),
    )
    return parser.finish()
