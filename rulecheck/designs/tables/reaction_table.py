"""An analysis program's table of reactions: a row for each support and load case."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rulecheck.designs.cells import ListCells
from rulecheck.designs.sheet import VERTICAL, Sheet
from rulecheck.designs.tables.bearing_rows import bearing_rows, check_lengths, spread_merges
from rulecheck.designs.tables.grid import Grid, text_of
from rulecheck.designs.tables.headings.mappings import IGNORE
from rulecheck.designs.tables.headings.names import CASE, ID, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, split_heading, unit_in, unit_texts
from rulecheck.designs.tables.layout import Column, Layout, groups_over, holds_values, line_of
from rulecheck.designs.tables.reaction_omissions import doubt_omissions
from rulecheck.designs.tables.schedule import TableReading, notes_above
from rulecheck.designs.tables.unit_notes import mentions
from rulecheck.language.errors import BadValue, DesignError, Fault, Place, UsageError, quote
from rulecheck.language.units import FORCE
from rulecheck.rules.input_form import squeeze

_SEARCHED_ROWS = 60
_STEP = "step"


def _roles(line: list[str], headings: Headings) -> dict[int, str | int]:
    """For each known heading: `id`, `case`, `step`, or which of the three forces it is."""
    words = headings.names.words.get("reactions", {})
    known: dict[str, str | int] = {
        squeeze(text): axis for axis, texts in enumerate(words.get("forces", [])) for text in texts
    }
    known |= {
        squeeze(text): role
        for key, role in (("support", ID), ("case", CASE), (_STEP, _STEP))
        for text in words.get(key, [])
    }
    found: dict[int, str | int] = {}
    for index, text in enumerate(line):
        bare, entry = split_heading(text)[0], headings.mappings.entry_for(text)
        target = headings.mappings.targets[entry] if entry else None
        role = known.get(squeeze(bare), known.get(squeeze(bare.removesuffix("".join(unit_texts(bare))))))
        role = (
            target.name
            if target and target.name in (ID, CASE)
            else 3
            if target and target.name == VERTICAL and role is None
            else role
        )
        if role is not None and role not in found.values():
            found[index] = role
    return found


def heading_row(grid: Grid, headings: Headings) -> int | None:
    """Where the headings are, if this is a table of reactions, and no schedule."""
    for row in range(min(grid.height, _SEARCHED_ROWS) if "reactions" in headings.names.words else 0):
        line = line_of(grid, row, 60)
        roles = _roles(line, headings)
        inputs = sum(headings.weight(text) for index, text in enumerate(line) if index not in roles)
        if {ID, CASE} <= set(roles.values()) and any(isinstance(role, int) for role in roles.values()) and inputs < 2:
            return row
    return None


def _kind(name: str, headings: Headings) -> str | None:
    """The force input that a load case, or the user's word for its kind, goes into."""
    names, kinds = headings.names, headings.names.words["reactions"]["kinds"]
    unnumbered = re.sub(r"(?i)^(lc|case)?\W*\d+\W+", "", name)
    for text in (name, unnumbered, re.sub(r"(?i)\W*\bmax\W*$", "", unnumbered)):
        listed = next((kind for kind, texts in kinds.items() if squeeze(text) in map(squeeze, texts)), None)
        meaning = headings.known(text.replace("(", " ").replace(")", " "))
        for found in filter(None, (listed, meaning and not meaning.by_symbol and meaning.name)):
            if found in names.inputs and names.inputs[found].form.unit.dimension == FORCE:
                return found
    return None


def _kinds(cases: list[tuple[str, str]], settled: Mapping[str, str], headings: Headings) -> dict[str, str | None]:
    words, found = headings.names.words["reactions"], dict[str, str | None]()
    summed = [*words["permanent"], *words["variable"], words["uplift"], words["lateral"]]
    for name, step in cases:
        label = f"{name} {step}".strip()
        entry = next((key for text in (label, name) for key in settled if squeeze(key) == squeeze(text)), None)
        kind = "" if entry and squeeze(settled[entry]) in IGNORE else _kind(settled[entry] if entry else name, headings)
        if (entry and kind and kind not in summed) or (entry and kind is None):
            raise UsageError(
                Fault(
                    f"--case {quote(entry)}: {quote(settled[entry])} is no kind of load",
                    None,
                    "write DC, DW, LL, lateral or ignore",
                )
            )
        headings.mappings.used.update(filter(None, [entry and f"{CASE} {entry}"]))
        least = squeeze(step) == "min" or (
            kind is None
            and re.search(r"(?i)\bmin\W*$", name)
            and _kind(re.sub(r"(?i)\W*min\W*$", "", name), headings) in words["variable"]
        )
        found[label] = (
            words["uplift"]
            if least and (kind in words["variable"] or (kind is None and not step))
            else kind
            if kind in ("", *summed)
            else None
        )
    return found


def _force(item: Column, notes: list[str], headings: Headings) -> None:
    entry = headings.mappings.entry_for(item.heading)
    target = headings.mappings.targets[entry] if entry else None
    seen = [*item.unit_texts, *unit_texts(f"- {item.group}"), *(it.text for it in mentions(item.group))]
    seen = [text for text in seen if text] or [
        it.text for note in notes for it in mentions(note) if not it.unit or it.unit.dimension == FORCE
    ]
    units = {unit.factor if (unit := unit_in(text)) and unit.dimension == FORCE else None for text in seen}
    if target and target.unit:
        item.meaning = Meaning(item.heading, target.unit)
    elif None in units or len(units) > 1:
        item.fault = BadValue(
            f"may be in {' or '.join(map(quote, dict.fromkeys(seen)))}, which is no one unit of force",
            f"{VERTICAL} (UNIT)",
        )
    else:
        item.meaning = Meaning(item.heading, unit_in(seen[0]) if seen else None)


def _layout(grid: Grid, row: int, headings: Headings) -> tuple[Layout, dict[Any, Column]]:
    line, below = line_of(grid, row), line_of(grid, row + 1)
    has_units = not holds_values(grid, row + 1) and any(unit_in(text) or is_refused_unit(text) for text in below)
    groups = groups_over(grid, row - 1, line)
    columns = [
        Column(index, text, group=groups[index], unit_cell=below[index] * has_units) for index, text in enumerate(line)
    ]
    by_role = {role: columns[index] for index, role in _roles(line, headings).items()}
    for item in columns:
        if (entry := headings.mappings.entry_for(item.heading)) is not None:
            headings.mappings.used.add(entry)
            item.settled = headings.mappings.targets[entry] is None
    for role, item in by_role.items():
        item.meaning = None if item.settled else Meaning(str(role))
    return Layout(grid, row, row + 1 + has_units, columns), {role: it for role, it in by_role.items() if it.meaning}


def sheet_from_reactions(grid: Grid, headings: Headings, name: str, settled: Mapping[str, str]) -> Sheet:
    layout, by_role = _layout(grid, heading_row(grid, headings) or 0, headings)
    sheet = Sheet(name, 0, tab=grid.tab, likely_mark=grid.likely_mark, role="reactions", is_table=True)
    forces = [by_role[axis] for axis in range(4) if axis in by_role]
    if not (forces and ID in by_role and CASE in by_role):
        advice = "it needs a column each for the support (Node or Joint), the load case, and the forces (FX to FZ)"
        raise DesignError(Fault("this is no table of reactions", Place(name), advice))
    reading = TableReading(layout, headings, sheet, notes=list(notes_above(layout)))
    spread_merges(layout)
    read = [item for item in layout.columns if item.meaning]
    reading.rows = bearing_rows(layout, read, [by_role[CASE]], sheet, reading.notes)
    sheet.count = len(reading.rows)
    if not sheet.count:
        raise DesignError(Fault("there are no reactions under the headings", grid.place(name, layout.row)))
    check_lengths(layout, reading.rows, sheet)
    marks, cases, steps = (
        [
            text_of(reading.cells(by_role[role]).cell(row)).removesuffix(".0") if role in by_role else ""
            for row in range(sheet.count)
        ]
        for role in (ID, CASE, _STEP)
    )
    for row in range(1, sheet.count):
        marks[row] = marks[row] or marks[row - 1]
    sheet.ids, sheet.cases = (
        ListCells(marks),
        ListCells([f"{case} {step}".strip() for case, step in zip(cases, steps, strict=True)]),
    )
    sheet.kinds = _kinds(list(dict.fromkeys(zip(cases, steps, strict=True))), settled, headings)
    targets = {
        item.index: headings.mappings.targets.get(headings.mappings.entry_for(item.heading) or "") for item in forces
    }
    stated = [item for item in forces if (target := targets[item.index]) and target.name == VERTICAL]
    vertical, sheet.vertical_is_stated = (stated or forces)[-1], bool(stated)
    for item in forces:
        _force(item, reading.notes, headings)
    for item in forces:
        # The unit that the user gives for the vertical serves the other forces too.
        if item.fault and (target := targets[vertical.index]) and target.unit:
            item.meaning, item.fault = Meaning(item.heading, target.unit), None
        elif item.fault and item is not vertical and vertical.fault:
            item.fault = None
        sheet.columns[VERTICAL if item is vertical else split_heading(item.heading)[0]] = reading.raw(item)
        item.meaning = item.meaning and replace(item.meaning, name=VERTICAL if item is vertical else "lateral")
    doubt_omissions(sheet, ~reading.cells(vertical).filled(), headings.names.words["reactions"])
    for item in (
        item for item in layout.columns if not (item.meaning or item.settled) and reading.cells(item).filled().any()
    ):
        reading.account_for(item, set(headings.names.inputs))
    return reading.finish()
