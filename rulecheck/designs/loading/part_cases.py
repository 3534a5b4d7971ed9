"""The forces on the rows that are parts of one load, as that bearing's cases."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from rulecheck.designs.loading import questions
from rulecheck.designs.loading.part_rows import PartRows
from rulecheck.errors import Fault, Place, quote
from rulecheck.loads.case_flags import Ruling
from rulecheck.loads.cases import Cases
from rulecheck.loads.kinds import IGNORE, LL, WITH_IMPACT
from rulecheck.loads.ranges import ACROSS, ALONG, VERTICAL
from rulecheck.loads.stated import CASE_INPUTS
from rulecheck.loads.states import Label, Rows, cases_from
from rulecheck.loads.totals import without_totals


@dataclass(frozen=True)
class _Force:
    """One cell's force, as a row of a table of reactions would have it."""

    row: int
    label: Label
    vertical: float
    along: float = 0
    across: float = 0


def _kind_of_cell(parts: PartRows, row: int, name: str) -> str | None:
    """A row's own kind, unless the cell is of the other family, as a live load on the row of DC is."""
    by_row = parts.ruled[row].kind
    by_input = CASE_INPUTS.get(name)
    if by_row is None or by_input is None:
        return by_row
    if parts.kinds[by_row].is_permanent != parts.kinds[by_input].is_permanent:
        return by_input
    has_both = not np.isnan(parts.values["live_load"][row] + parts.values["live_load_with_impact"][row])
    if by_row in (LL, WITH_IMPACT) and (has_both or by_input == WITH_IMPACT):
        return by_input
    return by_input if name == "dw_load" else by_row


def _forces(parts: PartRows, row: int, of_the_whole: set[str]) -> Iterator[_Force]:
    ruling, name = parts.ruled[row], parts.names[row]
    cells = {key: float(values[row]) for key, values in parts.values.items()}
    cells |= dict.fromkeys(of_the_whole, np.nan)
    is_directed = abs(cells["along_load"]) > 0 or abs(cells["cross_load"]) > 0
    along = np.nan_to_num(cells["along_load"] if is_directed else cells["horizontal_load"])
    across = np.nan_to_num(cells["cross_load"])
    verticals = []
    for key in (*CASE_INPUTS, "total_load"):
        if (kind := _kind_of_cell(parts, row, key)) == ruling.kind:
            verticals.append(cells[key])
        elif cells[key] > 0:
            yield _Force(row, Label(f"{name}, {parts.rules.inputs[key].label.lower()}", "", Ruling(kind)), cells[key])
    has_columns = any(row in cases.bearing for cases in parts.designs.cases) or parts.states_its_resultant(row)
    is_blank = np.isnan(verticals).all() and not (along or across or has_columns or cells["min_live_load"] < 0)
    yield _Force(row, Label(name, "", ruling), np.nan if is_blank else float(np.nansum(verticals)), along, across)
    is_permanent = ruling.kind in parts.kinds.having("dead", "wearing")
    least = cells["min_dead_load" if is_permanent else "min_live_load"]
    if not np.isnan(least):
        yield _Force(row, Label(name, "Min", ruling), least, along, across)
    if is_permanent and cells["min_live_load"] < 0:
        yield _Force(row, Label(f"{name}, live load", "Min", Ruling(LL)), cells["min_live_load"])


def _as_cases(parts: PartRows, forces: list[_Force], leads: list[int]) -> Cases:
    """`leads` has, for each force, the first row of its group, which becomes the bearing."""
    labels = {label: position for position, label in enumerate(dict.fromkeys(force.label for force in forces))}
    values = np.zeros((3, len(forces)))
    values[ALONG] = [force.along for force in forces]
    values[ACROSS] = [force.across for force in forces]
    values[VERTICAL] = [force.vertical for force in forces]
    positions = np.array([labels[force.label] for force in forces], np.intp)
    table = Rows(np.array(leads, np.intp), positions, np.nan_to_num(values), np.isnan(values[VERTICAL]))
    lateral = parts.designs.raw.get("horizontal_load")
    axes = (lateral.heading,) if lateral else ()
    cases = cases_from(table, list(labels), parts.designs.count, parts.kinds, axes)
    return replace(cases, listed=tuple(replace(case, source="schedule") for case in cases.listed))


def _ask_of_cases(parts: PartRows, cases: Cases, forces: list[_Force]) -> None:
    designs = parts.designs
    place = Place(designs.sheet.name)
    is_unknown = questions.ask_of_possible_totals(designs, cases, parts.kinds, place)
    if unknown := dict.fromkeys(cases.names(is_unknown), ""):
        fault = questions.unknown_cases(unknown, set(parts.names), parts.kinds, place)
        questions.ask(designs, cases.has(is_unknown), fault, "unread.case", "Load cases of no known kind")
    if blank := [force.row for force in forces if np.isnan(force.vertical)]:
        described = [f"{quote(parts.names[row])} at {quote(designs.sheet.id(row))}" for row in blank[:3]]
        fault = questions.blanks(described, len(blank), place)
        questions.ask(designs, cases.has(cases.is_blank), fault, "unread.blank_load", "A blank load")


def add_cases(parts: PartRows, groups: list[list[int]]) -> None:
    """Give each group's first row the forces of all its rows as cases, and ask whatever they leave open."""
    designs = parts.designs
    forces: list[_Force] = []
    leads: list[int] = []
    for rows in groups:
        read = (row for row in rows if parts.ruled[row].kind != IGNORE)
        whole = parts.of_the_whole(rows)
        of_group = [force for row in read for force in _forces(parts, row, whole)]
        forces += of_group
        leads += [rows[0]] * len(of_group)
    settled = {force.label.case_name for force in forces if force.label.ruling.by_user}
    cases, totals = without_totals(_as_cases(parts, forces, leads), parts.kinds, settled)
    designs.cases.append(cases)
    if totals:
        designs.sheet.tell(Fault(questions.not_added_again(totals), Place(designs.sheet.name)))
    _ask_of_cases(parts, cases, forces)
