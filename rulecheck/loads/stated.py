"""The loads that bearings state for themselves, as inputs, beside the cases that a table gives them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rulecheck.loads.cases import Case, Cases, joined
from rulecheck.loads.figures import FACTORED_LATERAL, SERVICE_LATERAL
from rulecheck.loads.kinds import DC, DW, LANE, LL, WITH_IMPACT
from rulecheck.loads.merging import VEHICULAR, Loads
from rulecheck.loads.ranges import VERTICAL, Flags, Forces, Range


@dataclass(frozen=True)
class Family:
    """Inputs that say one thing together, so that a bearing takes its own or the table's, and no mixture."""

    name: str
    inputs: tuple[str, ...]

    @property
    def doubt(self) -> str:
        """The name of the doubt between what a bearing states and what its cases give."""
        return f"own_{self.name}"


DEAD = Family("dead_load", ("dead_load", "dc_load", "dw_load"))
LIVE = Family("live_load", ("live_load", "live_load_with_impact"))
# These are results of combining, and no cases.
RESULTS = (
    Family("horizontal_load", (*SERVICE_LATERAL, *FACTORED_LATERAL)),
    Family("factored_load", ("factored_load", "factored_min_load")),
    Family("total_load", ("total_load",)),
)
FAMILIES = (DEAD, LIVE, *RESULTS)
LEAST = ("min_dead_load", "min_live_load")
LOAD_INPUTS = (*(name for family in FAMILIES for name in family.inputs), *LEAST)
# The kind of case that each of these inputs is.
CASE_INPUTS = {"dead_load": DC, "dc_load": DC, "dw_load": DW, "live_load": LL, "live_load_with_impact": WITH_IMPACT}


@dataclass
class Stated:
    count: int
    # Each load input, with NaN where a bearing leaves it out.
    values: Mapping[str, Forces]
    # The inputs that the user has set for this run. They have no rival, and one that is set to nothing is removed.
    overridden: Collection[str]
    # In a schedule: the heading of each input's column.
    headings: Mapping[str, str]
    # Where the schedule gives DC in several columns.
    has_dead_parts: Flags

    def has(self, *names: str) -> Flags:
        found: Flags = np.any([~np.isnan(self.values[name]) for name in names], axis=0)
        return found

    def is_overridden(self, family: Family) -> bool:
        return any(name in self.overridden and self.has(name).any() for name in family.inputs)

    @cached_property
    def has_whole_dead_load(self) -> Flags:
        """Where a stated dead load is a case of its own. Beside its stated parts, the rules compare the two."""
        return ~(self.has("dc_load") | self.has_dead_parts) | ("dead_load" in self.overridden)

    def cases(self, wanted: Flags) -> Cases:
        """The stated loads of some bearings, as cases."""
        found = []
        for name, kind in CASE_INPUTS.items():
            bearings = np.flatnonzero(wanted & self.has(name) & (self.has_whole_dead_load | (name != "dead_load")))
            forces = np.zeros((3, len(bearings)))
            forces[VERTICAL] = self.values[name][bearings]
            if len(bearings):
                case = Case(name, kind, "input", heading=self.headings.get(name, ""))
                found.append(Cases.of_one(case, self.count, bearings, Range(forces, forces)))
        return joined(self.count, found)

    def with_least(self, loads: Loads) -> Loads:
        """A stated least load widens the range of its kind."""
        widened = dict(loads)
        for name, kind in zip(LEAST, (DC, LL), strict=True):
            if kind in loads:
                least = loads[kind].least.copy()
                choose = _prefer_second if name in self.overridden else np.fmin
                least[VERTICAL] = choose(least[VERTICAL], self.values[name])
                widened[kind] = Range(least, loads[kind].greatest)
        return widened


def _prefer_second(first: Forces, second: Forces) -> Forces:
    return np.where(np.isnan(second), first, second)


@dataclass(frozen=True)
class Overlap:
    """The entries that say the same thing twice: once in the schedule, and once in the reactions."""

    own: Flags
    listed: Flags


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


def _overlap(cases: Cases, own: Flags, listed: Flags) -> Overlap:
    in_both = (cases.has(own) & cases.has(listed))[cases.bearing]
    return Overlap(own & in_both, listed & in_both)


def overlaps(cases: Cases, stated: Stated) -> dict[Family, Overlap]:
    """What the user sets stands against the schedule's other columns too."""

    def between(family: Family, *kinds: str) -> Overlap:
        sources = ("input",) if stated.is_overridden(family) else ("input", "schedule")
        is_own = cases.where(lambda case: case.source in sources)
        return _overlap(cases, is_own & cases.of_kinds(*kinds), ~is_own & cases.of_kinds(*kinds))

    components = between(DEAD, DC)
    surface = between(DEAD, DW)
    # A whole dead load stands for the table's DW as well, unless the bearing has a DW of its own.
    is_whole = cases.has(components.own & cases.where(lambda case: case.name == "dead_load")) & ~stated.has("dw_load")
    covered = is_whole[cases.bearing] & cases.where(lambda case: case.kind == DW and case.source == "reactions")
    dead = Overlap(components.own | surface.own, components.listed | surface.listed | covered)
    return {DEAD: dead, LIVE: between(LIVE, *VEHICULAR)}
