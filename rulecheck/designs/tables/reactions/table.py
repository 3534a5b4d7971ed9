"""From a grid to a sheet of reactions."""

from rulecheck.designs.cells import coded
from rulecheck.designs.sheet import ForceColumn, Reactions, Sheet
from rulecheck.designs.tables.bearing_rows import check_lengths, spread_merges
from rulecheck.designs.tables.grid import Grid
from rulecheck.designs.tables.headings.names import Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, unit_in, unit_texts
from rulecheck.designs.tables.layout import Layout, TableColumn, groups_over, holds_values, line_of
from rulecheck.designs.tables.reactions.headings import Content, Role, Roles, heading_row, likeliest_row
from rulecheck.designs.tables.reactions.other_columns import apply_row_units, question_unread, remarks, units_in_remarks
from rulecheck.designs.tables.reactions.rows import ReactionRows
from rulecheck.designs.tables.schedule import TableParser, notes_above
from rulecheck.designs.tables.unit_notes import mentions
from rulecheck.errors import BadValue, DesignError, Fault, Place, UsageError, quote
from rulecheck.language.units import FORCE, Unit
from rulecheck.language.wildcards import flag

_NEEDED: dict[Content, tuple[str, str]] = {
    "id": ("the support", "id"),
    "case": ("the load case", "case"),
    "force": ("a force", "vertical"),
}
_Z = 2


class _Table:
    def __init__(self, grid: Grid, row: int, headings: Headings, name: str) -> None:
        self.headings, self.roles, self.name = headings, Roles(headings), name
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
        mappings, text = self.headings.mappings, column.heading or self.layout.grid.line(column.index)
        natural = self.roles.natural(text)
        role = self.roles.of(text)
        if (entry := mappings.entry_for(text, is_unread=natural is None or natural.holds == "moment")) is not None:
            mappings.used.add(entry)
            target = mappings.targets[entry]
            column.settled, self.unit_given[column.index] = target is None, target.unit if target else None
            if target and not role and not self.headings.known(text):
                advice = "write vertical, along, across, id, case, step or ignore"
                message = f"--column {quote(entry)}: a table of reactions has no column for {quote(target.label)}"
                raise UsageError(Fault(message, None, advice))
        if role:
            self.role_of[column.index] = role

    def holding(self, content: Content) -> list[TableColumn]:
        """Those that the user has named come first."""
        found = (self.layout.columns[index] for index, role in self.role_of.items() if role.holds == content)
        return sorted(found, key=lambda column: not self.role_of[column.index].by_user)

    def refuse_if_lacking(self) -> None:
        lacking = [needed for content, needed in _NEEDED.items() if not self.holding(content)]
        if not lacking:
            return
        place = Place(self.name)
        advice = "it needs a column each for the support (Node or Joint), the load case, and the forces (FX to FZ)"
        advice += "; a column for each kind of load belongs in the schedule, beside the bearings"
        unknown = [item.heading for item in self.layout.columns if item.heading and item.index not in self.role_of]
        if len(lacking) > 1 or not unknown:
            raise DesignError(Fault("this is no table of reactions", place, advice))
        ((what, target),) = lacking
        options = " or ".join(flag("--column", heading, target) for heading in unknown[:4])
        place = self.layout.grid.place(self.name, self.layout.row)
        raise DesignError(Fault(f"no heading of these reactions names {what}", place, f"give {options}"))

    def _directed(self, forces: list[TableColumn], direction: str) -> TableColumn | None:
        """The user's word counts first, then a heading's, then that of a line above the headings."""
        by_heading = [column for column in forces if self.role_of[column.index].direction == direction]
        by_group = [column for column in forces if self.roles.direction_in(column.group) == direction]
        by_group = [column for column in by_group if not self.role_of[column.index].direction]
        return next(iter(by_heading), by_group[0] if len(by_group) == 1 else None)

    def forces(self) -> list[tuple[TableColumn, str]]:
        """Up to three, each with its direction if that is known. The vertical is the last."""
        left = self.holding("force")
        found = {way: column for way in ("vertical", "along", "across") if (column := self._directed(left, way))}
        by_axis = {self.role_of[column.index].axis: column for column in reversed(left) if column not in found.values()}
        unsettled = [by_axis[axis] for axis in range(3) if axis in by_axis]
        vertical = (found.pop("vertical"), "vertical") if "vertical" in found else None
        if vertical is None and not unsettled:
            advice = 'add it, or name it with a flag such as --column "FZ=vertical"'
            raise DesignError(Fault("these reactions have no vertical force", Place(self.name), advice))
        vertical = vertical or (unsettled.pop(), "")
        horizontal = [(column, way) for way, column in found.items()]
        # Once one horizontal force has its direction, the other has too.
        other_way = {"along": "across", "across": "along"}[next(iter(found))] if len(found) == 1 else ""
        horizontal += [(column, other_way) for column in unsettled[: 2 - len(found)]]
        return [*horizontal, vertical]

    def unit_of(self, column: TableColumn, notes: list[str]) -> Unit | None:
        own = [*column.unit_texts, *unit_texts(f"- {column.group}"), *(found.text for found in mentions(column.group))]
        seen = [text for text in own if text and not self.roles.direction_in(text)]
        in_notes = (found for note in notes for found in mentions(note))
        seen = seen or [found.text for found in in_notes if not found.unit or found.unit.dimension == FORCE]
        factors = {unit.factor if (unit := unit_in(text)) and unit.dimension == FORCE else None for text in seen}
        if None in factors or len(factors) > 1:
            raise BadValue(f"may be in {' or '.join(map(quote, dict.fromkeys(seen)))}, which is no one unit of force")
        return unit_in(seen[0]) if seen else None

    def settle_units(self, forces: list[tuple[TableColumn, str]], notes: list[str]) -> None:
        """The unit that the user gives for the vertical serves any other force whose own is unclear."""
        vertical = forces[-1][0]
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
    steps = table.holding("step")
    spread_merges(layout)
    support = table.holding("id")[0]
    case = table.holding("case")[0]
    body = ReactionRows(layout, table.roles, name, support, case, steps, [column for column, _ in forces])
    kept = body.read()
    if not len(kept):
        raise DesignError(Fault("there are no reactions under the headings", grid.place(name, layout.row)))

    sheet = Sheet(name, len(kept), tab=grid.tab, likely_mark=grid.likely_mark, role="reactions", is_table=True)
    rows = body.rows if len(kept) == len(body.rows) else kept + body.rows.start
    reading = TableParser(layout, headings, sheet, rows, [*notes_above(layout), *body.notes])
    sheet.notes = [*reading.notes, grid.tab, *(text for force, _ in forces for text in (force.group, force.heading))]
    check_lengths(layout, rows, sheet)
    for column in (support, case, *steps):
        column.meaning = Meaning(table.role_of[column.index].holds)
    table.settle_units(forces, reading.notes)
    force_columns = [column for column, _ in forces]
    for column in (*table.holding("units"), *units_in_remarks(reading, table.role_of, force_columns)):
        apply_row_units(reading, column, force_columns, is_remark=column.index not in table.role_of)
    question_unread(reading, table.role_of)
    sheet.notes += remarks(reading, table.role_of, body.cases.take(kept))
    types = [coded(reading.cells(column)) for column in table.holding("case type")]
    about_z = any(table.role_of[column.index].axis == _Z for column in table.holding("moment"))
    axes = [table.role_of[column.index].axis for column, _ in forces]
    sheet.reactions = Reactions(
        marks=body.marks.take(kept),
        cases=body.cases.take(kept),
        steps=body.step_texts.take(kept),
        case_types=types[0] if types else None,
        forces=[ForceColumn(column.heading, way, reading.raw(column)) for column, way in forces],
        # A plane frame has X, Y and a moment about Z, and Y is up.
        has_vertical=bool(forces[-1][1]) or axes[-1] == _Z or (axes[-1] == 1 and about_z),
    )
    return reading.finish()
