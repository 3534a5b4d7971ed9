"""A schedule's load columns as cases: the parts of a dead load, and the columns that are named for a kind."""

from typing import NamedTuple

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.loading import questions
from rulecheck.designs.sheet import ForceColumn
from rulecheck.designs.supplying import given_in
from rulecheck.designs.tables.headings.text import without_brackets
from rulecheck.errors import quote
from rulecheck.loads.cases import Case, Cases
from rulecheck.loads.kinds import DW
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.loads.ranges import DIRECTIONS, Flags, Forces, Range
from rulecheck.rules import old_releases
from rulecheck.rules.ruleset import RuleSet

_DESCRIBED = 3


class _CaseColumn(NamedTuple):
    column: ForceColumn
    values: Forces
    # The rows on which it is a case.
    wanted: Flags


class _BlankCell(NamedTuple):
    row: int
    column: ForceColumn


def _has(designs: Designs, name: str) -> Flags:
    """Where a row gives an input, or any part of it."""
    parts = [~np.isnan(values) for column, values in designs.load_columns if column.part_of == name]
    has: Flags = np.any([given_in(designs.columns.get(name), designs.count), *parts], axis=0)
    return has


def _with_rows(designs: Designs, rules: RuleSet) -> list[_CaseColumn]:
    """Each column, with the rows on which it is a case. A row that gives some of a dead load must give all of it."""
    has_components = _has(designs, "dc_load")
    wanted = {
        "": np.ones(designs.count, np.bool_),
        "dc_load": has_components,
        "dw_load": has_components | _has(designs, "dw_load"),
    }
    columns = [_CaseColumn(column, values, wanted[column.part_of]) for column, values in designs.load_columns]
    surface = designs.raw.get("dw_load")
    if surface and surface.heading and not old_releases.takes_a_blank_dw_as_none(rules):
        column = ForceColumn(surface.heading, "vertical", surface, DW, "dw_load")
        is_left_blank = has_components & ~_has(designs, "dw_load")
        columns.append(_CaseColumn(column, np.full(designs.count, np.nan), is_left_blank))
    return columns


def _part_of(column: ForceColumn, rules: RuleSet) -> str:
    """A horizontal column is one component of the resultant that its kind gives, if it gives one."""
    if column.direction == "vertical":
        return column.part_of
    return next((name for name, kind in load_rules_of(rules).resultants.items() if kind == column.kind), "")


def column_cases(designs: Designs, rules: RuleSet) -> list[Cases]:
    """Asks, too, about any blank among them."""
    cases = []
    blanks = []
    is_blank = np.zeros(designs.count, np.bool_)
    is_faulty = np.isin(np.arange(designs.count), [row for problem in designs.errors for row in problem.rows[:10_000]])
    for column, values, wanted in _with_rows(designs, rules):
        rows = np.flatnonzero(wanted)
        forces = np.zeros((3, len(rows)))
        forces[DIRECTIONS[column.direction]] = values[rows]
        name = without_brackets(column.heading)
        case = Case(name, column.kind, "schedule", heading=column.heading, part_of=_part_of(column, rules))
        if len(rows):
            cases.append(Cases.of_one(case, designs.count, rows, Range(forces, forces)))
        blank = wanted & np.isnan(values) & ~is_faulty
        blanks += [_BlankCell(row, column) for row in np.flatnonzero(blank).tolist()]
        is_blank |= blank
    if blanks:
        blanks.sort(key=lambda cell: cell.row)
        described = [
            f"{quote(column.heading)} at {quote(designs.sheet.id(row))}" for row, column in blanks[:_DESCRIBED]
        ]
        row, column = blanks[0]
        fault = questions.blanks(described, len(blanks), column.raw.place(row))
        questions.ask(designs, is_blank, fault, "unread.blank_load", "A blank load")
    return cases
