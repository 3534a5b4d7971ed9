"""The columns of a table of reactions that hold no support, case or force: units, remarks, and what is not read."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rulecheck.designs.cells import Coded, coded
from rulecheck.designs.sheet import Problem, constantly
from rulecheck.designs.tables import unknown_columns
from rulecheck.designs.tables.headings.names import UNITS, Meaning
from rulecheck.designs.tables.headings.text import is_force_unit, unit_in
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.designs.tables.reactions.headings import Role
from rulecheck.designs.tables.schedule import TableParser
from rulecheck.designs.tables.unit_notes import mentions
from rulecheck.errors import Fault, Place, quote
from rulecheck.language.units import FORCE
from rulecheck.language.wildcards import flag
from rulecheck.loads.doubts import listing
from rulecheck.loads.ranges import Flags
from rulecheck.rules.input_form import FORCE_FORM

_MOST_REMARKS = 1000


def _unit_of_force(text: str) -> str:
    """As in `Kip, ft, F` or `in tons`. It is empty if there is none."""
    return next((found.text for found in mentions(text) if not found.unit or found.unit.dimension == FORCE), "")


def _unread(reading: TableParser, roles: Mapping[int, Role]) -> list[TableColumn]:
    return [column for column in reading.layout.columns if column.index not in roles and not column.settled]


def _words(cells: Coded) -> Iterator[str]:
    return itertools.islice((text for text in cells.used() if text.lstrip("([")[:1].isalpha()), _MOST_REMARKS)


def units_in_remarks(
    reading: TableParser, roles: Mapping[int, Role], forces: Sequence[TableColumn]
) -> list[TableColumn]:
    """The other columns that give a unit of force. Beside a heading that has one, a remark must say no more."""
    lacks_units = not all(column.meaning and column.meaning.unit for column in forces)
    return [
        column
        for column in _unread(reading, roles)
        if any(
            (unit := _unit_of_force(text)) and (lacks_units or unit == text)
            for text in _words(coded(reading.cells(column)))
        )
    ]


def apply_row_units(
    reading: TableParser, units: TableColumn, forces: Sequence[TableColumn], *, is_remark: bool
) -> None:
    """Each row's unit goes to its forces, which must not have another in their headings."""
    listed = coded(reading.cells(units))
    # Under a heading of units, other text stays, to be refused with its place.
    texts = [_unit_of_force(text) or ("" if is_remark else text) for text in listed.texts]
    used = (texts[code] for code in np.unique(listed.codes))
    factors = {unit.factor if (unit := unit_in(text)) else None for text in used if text}
    units.meaning = Meaning(UNITS)
    for column in forces:
        own = column.meaning.unit if column.meaning else None
        if own is None:
            reading.fuse_units(column, [texts[code] for code in listed.codes], FORCE_FORM)
        elif factors - {own.factor}:
            message = f"{quote(column.heading)} is in {own.name}, and {quote(units.heading)} says otherwise"
            advice = f"correct one, or give {flag('--column', units.heading, 'ignore')}"
            reading.sheet.faults.append(Fault(message, reading.place(units), advice))


def remarks(reading: TableParser, roles: Mapping[int, Role], cases: Coded) -> Iterator[str]:
    """Words beside the cases that may qualify them, such as `per lane`. A combination is expected to be factored."""
    kinds = reading.headings.names.kinds
    is_case = cases.where(lambda name: not (kind := kinds.of_case(name)) or kind.part != "combined")
    yield from (name for name in cases.used() if "per" in name.lower().split())
    for column in _unread(reading, roles):
        yield from _words(coded(reading.cells(column)).take(np.flatnonzero(is_case)))


def _ask_of_demands(reading: TableParser, demands: Mapping[str, Flags], forces: Sequence[str]) -> None:
    flags = " ".join(flag("--column", heading, "ignore") for heading in demands)
    message = f"no check reads {listing(demands)}, which may hold a demand on the bearings"
    advice = f"if they do not carry it, or it is checked elsewhere, give {flags}"
    if forces:
        advice += (
            f", or {flag('--column', forces[0], 'along')} if that is a longitudinal force (`across` if transverse)"
        )
    fault = Fault(message, Place(reading.sheet.name), advice)
    rows = np.flatnonzero(np.any(list(demands.values()), axis=0))
    reading.sheet.hold(
        Problem(rows, constantly(fault), "unread.reaction_columns", "Reactions that are not read", is_shared=True)
    )


def question_unread(reading: TableParser, roles: Mapping[int, Role]) -> None:
    """One question for all the columns that may hold a demand, such as moments, and one warning for the rest."""
    demands: dict[str, Flags] = {}
    forces = []
    for column in reading.layout.columns:
        role = roles.get(column.index)
        if column.meaning or column.settled or (role and role.holds in ("bookkeeping", "case type", "id", "case")):
            continue
        cells = reading.cells(column)
        numbers = unknown_columns.rows_with_numbers(cells)
        if not numbers.any():
            continue
        kind = "demand" if role else unknown_columns.classify(column, cells, numbers, False, reading.headings.names)
        if kind == "demand":
            demands[column.heading or reading.layout.grid.line(column.index)] = numbers
            reading.open_columns.add(column.index)
            if not role and any(map(is_force_unit, column.unit_texts)):
                forces.append(column.heading)
        elif kind == "other":
            reading.question(column, numbers, "holds numbers, and is not read", "", only_if_strict=True)
    if demands:
        _ask_of_demands(reading, demands, forces)
