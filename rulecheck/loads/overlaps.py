"""Loads that are given twice: once by the bearing or its schedule, and once by the reactions."""

import re
from dataclasses import dataclass, replace

import numpy as np

from rulecheck.language.wildcards import plain
from rulecheck.loads.cases import Case, Cases
from rulecheck.loads.kinds import DC, DW, LANE, LL, VEHICLE, WITH_IMPACT, Kinds
from rulecheck.loads.made_combinations import ROUNDING
from rulecheck.loads.merging import VEHICULAR
from rulecheck.loads.ranges import VERTICAL, Flags, Range
from rulecheck.loads.stated import DEAD, LIVE, Family, Stated


@dataclass(frozen=True)
class Overlap:
    """The entries of each account."""

    own: Flags
    listed: Flags

    def __or__(self, other: "Overlap") -> "Overlap":
        return Overlap(self.own | other.own, self.listed | other.listed)


def one_or_the_other(cases: Cases, overlap: Overlap, takes_own: Flags) -> tuple[Cases, Flags]:
    """The cases with each bearing's own figure in place of the table's where it takes that, and the entries to drop."""
    replaced = overlap.listed & takes_own[cases.bearing]
    if replaced.any():
        # A stated load is only the greatest vertical one, so the table's horizontal forces and uplift stay.
        least = cases.forces.least.copy()
        greatest = cases.forces.greatest.copy()
        is_traffic = cases.of_kinds(*VEHICULAR)
        greatest[VERTICAL, replaced] = 0
        least[VERTICAL, replaced] = np.where(is_traffic, np.minimum(least[VERTICAL], 0), 0)[replaced]
        cases = replace(cases, forces=Range(least, greatest)).as_kind(replaced & is_traffic, LANE)
    return cases, overlap.own & ~takes_own[cases.bearing]


def _between(cases: Cases, is_own: Flags, entries: Flags) -> Overlap:
    own, listed = entries & is_own, entries & ~is_own
    in_both = (cases.has(own) & cases.has(listed))[cases.bearing]
    return Overlap(own & in_both, listed & in_both)


def _dead(cases: Cases, is_own: Flags, stated: Stated) -> Overlap:
    components, surface = (_between(cases, is_own, cases.of_kinds(kind)) for kind in (DC, DW))
    # A whole dead load stands for the table's DW as well, unless the bearing has a DW of its own.
    is_whole = cases.has(components.own & cases.where(lambda case: case.name == "dead_load")) & ~stated.has("dw_load")
    covered = is_whole[cases.bearing] & cases.where(lambda case: case.kind == DW and case.source == "reactions")
    return replace(components, listed=components.listed | covered) | surface


def _live(cases: Cases, is_own: Flags) -> Overlap:
    """A live load stands for all the traffic. A vehicle stands only for a vehicle, and a lane for a lane."""
    is_live = cases.of_kinds(LL, WITH_IMPACT)
    has_own_vehicle = cases.has(is_own & cases.of_kinds(VEHICLE))
    is_whole = (cases.has(is_own & is_live) | (has_own_vehicle & cases.has(is_live)))[cases.bearing]
    vehicles, lanes = (_between(cases, is_own, cases.of_kinds(kind) & ~is_whole) for kind in (VEHICLE, LANE))
    return _between(cases, is_own, cases.of_kinds(*VEHICULAR) & is_whole) | vehicles | lanes


def overlaps(cases: Cases, stated: Stated) -> dict[Family, Overlap]:
    """What the user sets stands against the schedule's other columns too."""

    def own(family: Family) -> Flags:
        sources = ("input",) if stated.is_overridden(family) else ("input", "schedule")
        return cases.where(lambda case: case.source in sources)

    return {DEAD: _dead(cases, own(DEAD), stated), LIVE: _live(cases, own(LIVE))}


def further_parts(cases: Cases, dead: Overlap, kinds: Kinds) -> Flags:
    """The schedule's dead loads that may be on top of the table's: those that name a part which the table does not."""
    if not dead.own.any():
        return dead.own
    listed = {plain(name) for name in cases.names(dead.listed)}

    def is_a_part(case: Case) -> bool:
        return not set(re.findall(r"[^\W_]+", case.title.casefold())) <= set(kinds.words["words_of_a_whole"])

    is_part = cases.where(is_a_part)
    is_another_load = np.zeros(len(cases.case), np.bool_)
    for entries in (cases.of_kinds(DC), cases.of_kinds(DW)):
        own, table = entries & dead.own, entries & dead.listed
        adds_up = np.isclose(cases.vertical_sums(own), cases.vertical_sums(table), ROUNDING, 0)
        # Two parts of different names may well weigh the same.
        is_same_load = adds_up & ((cases.number_of(own) > 1) | cases.has(table & ~is_part))
        is_another_load |= own & ~is_same_load[cases.bearing]
    return is_another_load & is_part & cases.where(lambda case: plain(case.title) not in listed)
