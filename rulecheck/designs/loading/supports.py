"""A table of reactions as the cases of its supports, with their kinds and their sign settled."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from rulecheck.designs.binding import decimal_mark
from rulecheck.designs.cells import Coded
from rulecheck.designs.conversion import Converter
from rulecheck.designs.loading.questions import not_added_again
from rulecheck.designs.sheet import Reactions, Sheet, mark_key
from rulecheck.errors import Fault, Place
from rulecheck.language.units import System
from rulecheck.loads.case_flags import rulings
from rulecheck.loads.cases import Cases
from rulecheck.loads.doubts import listing
from rulecheck.loads.kinds import DC, FACTORED, IGNORE, SERVICE, Kinds, names_a_minimum
from rulecheck.loads.ranges import ACROSS, ALONG, VERTICAL, Flags, Forces, Indexes
from rulecheck.loads.states import Label, Rows, cases_from
from rulecheck.loads.totals import without_totals
from rulecheck.rules.input_form import FORCE_FORM

UNNAMED = "(no name)"


def named_pairs(reactions: Reactions) -> tuple[list[tuple[str, str]], Indexes]:
    """Each distinct case and step, and the position among those of each row."""
    names, steps = reactions.cases.texts, reactions.steps.texts
    pairs, positions = np.unique(reactions.cases.codes * len(steps) + reactions.steps.codes, return_inverse=True)
    return [(names[pair // len(steps)] or UNNAMED, steps[pair % len(steps)]) for pair in pairs.tolist()], positions


def labels_of(reactions: Reactions, flags: Mapping[str, str], kinds: Kinds) -> tuple[list[Label], Indexes]:
    """The same, with what each is."""
    pairs, positions = named_pairs(reactions)
    return [Label(*pair, ruling) for pair, ruling in zip(pairs, rulings(pairs, flags, kinds), strict=True)], positions


def type_of_each(reactions: Reactions) -> dict[str, str]:
    """What the table's column of case types says of each name."""
    if reactions.case_types is None:
        return {}
    codes, rows = np.unique(reactions.cases.codes, return_index=True)
    types = reactions.case_types.take(rows)
    return {
        reactions.cases.texts[code]: types.texts[type_code] for code, type_code in zip(codes, types.codes, strict=True)
    }


def _supports(marks: Coded) -> tuple[dict[str, int], Indexes]:
    """The position of each support, by what the spellings of its mark share; and that of each row."""
    positions = {key: position for position, key in enumerate(dict.fromkeys(map(mark_key, marks.used())))}
    return positions, np.array([positions.get(mark_key(text), -1) for text in marks.texts], np.intp)[marks.codes]


class Supports:
    def __init__(self, table: Sheet, kinds: Kinds, flags: Mapping[str, str], system: System | None) -> None:
        assert table.reactions is not None
        self.table, self.reactions, self.kinds = table, table.reactions, kinds
        self.positions, self.support = _supports(self.reactions.marks)
        spelled = {mark_key(text): text for text in reversed(self.reactions.marks.used())}
        self.marks = [spelled[key] for key in self.positions]
        self.labels, self.label = labels_of(self.reactions, flags, kinds)
        raws = [column.raw for column in self.reactions.forces]
        self.converter = Converter(table.count, system, decimal_mark(raws, table.likely_mark))
        self.listed = [
            self.converter.numbers(column.heading, column.raw, FORCE_FORM) for column in self.reactions.forces
        ]
        self.is_read = ~self.rows_of(IGNORE)

    def tell(self, message: str) -> None:
        self.table.tell(Fault(message, Place(self.table.name)))

    def rows_of(self, *kinds: str | None) -> Flags:
        return np.array([label.ruling.kind in kinds for label in self.labels], np.bool_)[self.label]

    @cached_property
    def pressing(self) -> Flags:
        """The rows that surely press down: the dead load's, or failing that a combination's or the traffic's."""
        is_minimum = np.array([names_a_minimum(f"{label.name} {label.step}") for label in self.labels], np.bool_)[
            self.label
        ]
        traffic = self.rows_of(*self.kinds.having("traffic"))
        for rows in (self.rows_of(DC), self.rows_of(SERVICE, FACTORED)):
            if rows.any():
                return rows
        return traffic if (traffic & ~is_minimum).any() else np.zeros(self.table.count, np.bool_)

    @cached_property
    def forces(self) -> Forces:
        """For each row, with NaN for a blank, and with pressing down positive."""
        forces = np.zeros((3, self.table.count))
        *horizontal, vertical = self.listed
        forces[VERTICAL] = vertical
        for position, (column, listed) in enumerate(zip(self.reactions.forces, horizontal, strict=False)):
            forces[{"along": ALONG, "across": ACROSS}.get(column.direction, position)] = listed
        if np.nansum(forces[VERTICAL, self.pressing]) < 0:
            forces[VERTICAL] = -forces[VERTICAL]
            loads = "dead-load reactions" if self.rows_of(DC).any() else "reactions"
            self.tell(f"the {loads} are negative, so negative is taken as down")
        return forces

    @cached_property
    def is_blank(self) -> Flags:
        """The rows with a blank that may hide a load. A table that types no zeros leaves them blank."""
        blank = np.isnan(self.forces)
        bears_down = self.rows_of(*(name for name, kind in self.kinds.items() if kind.bears_down))
        types_zeros = any((listed == 0).any() for listed in self.listed)
        has_no_force = ~np.nan_to_num(self.forces).any(axis=0)
        hides: Flags = np.where(bears_down, blank[VERTICAL], blank.any(axis=0) & (has_no_force | types_zeros))
        for problem in self.converter.errors:
            hides[problem.rows] = False
        return hides & self.is_read & ~self.rows_of(None)

    @cached_property
    def cases(self) -> Cases:
        if set_aside := dict.fromkeys(label.case_name for label in self.labels if label.ruling.kind == IGNORE):
            self.tell(f"these load cases are set aside: {listing(set_aside)}")
        rows = Rows(self.support, self.label, np.nan_to_num(self.forces), self.is_blank)
        if not self.is_read.all():
            rows = rows.take(self.is_read)
        axes = tuple(column.heading for column in self.reactions.forces[:-1] if not column.direction)
        cases = cases_from(rows, self.labels, len(self.positions), self.kinds, axes)
        settled = {label.case_name for label in self.labels if label.ruling.by_user}
        cases, totals = without_totals(cases, self.kinds, settled)
        if totals:
            self.tell(not_added_again(totals))
        # A case with no force at a support is nothing to ask about.
        has_force = (cases.forces.least != 0).any(axis=0) | (cases.forces.greatest != 0).any(axis=0)
        is_idle = cases.of_kinds(None) & ~has_force
        return cases.take(~is_idle) if is_idle.any() else cases
