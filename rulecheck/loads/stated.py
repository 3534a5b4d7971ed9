"""The loads that bearings state for themselves, as inputs."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rulecheck.loads.cases import Case, Cases, joined
from rulecheck.loads.figures import FACTORED_LATERAL, SERVICE_LATERAL
from rulecheck.loads.kinds import DC, DW, LATERAL, LL, WITH_IMPACT
from rulecheck.loads.merging import Loads
from rulecheck.loads.ranges import ACROSS, ALONG, VERTICAL, Flags, Forces, Range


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
SIDEWAYS = Family("horizontal_load", (*SERVICE_LATERAL, *FACTORED_LATERAL))
RESULTS = (
    SIDEWAYS,
    Family("factored_load", ("factored_load", "factored_min_load")),
    Family("total_load", ("total_load",)),
)
FAMILIES = (DEAD, LIVE, *RESULTS)
LEAST = ("min_dead_load", "min_live_load")
LOAD_INPUTS = (*(name for family in FAMILIES for name in family.inputs), *LEAST)
_ONE_WAY = {ALONG: ("along_load", "factored_along_load"), ACROSS: ("cross_load", "factored_cross_load")}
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
        is_stated: Flags = np.any([~np.isnan(self.values[name]) for name in names], axis=0)
        return is_stated

    def is_overridden(self, family: Family) -> bool:
        return any(name in self.overridden and self.has(name).any() for name in family.inputs)

    @cached_property
    def has_whole_dead_load(self) -> Flags:
        """Where a stated dead load is a case of its own. Beside its stated parts, the rules compare the two."""
        return ~(self.has("dc_load") | self.has_dead_parts) | ("dead_load" in self.overridden)

    @cached_property
    def is_one_way(self) -> Flags:
        """Where the horizontal load is stated in one direction, which says nothing of the other."""
        along, across = (self.has(*names) for names in _ONE_WAY.values())
        is_one_way: Flags = (along != across) & ~self.has("horizontal_load", "factored_horizontal_load")
        return is_one_way

    @property
    def service_resultant(self) -> Forces:
        along, across = (np.nan_to_num(self.values[name]) for name, _ in _ONE_WAY.values())
        resultant: Forces = np.fmax(self.values["horizontal_load"], np.hypot(along, across))
        return resultant

    def with_one_way(self, loads: Loads, bearings: Flags, in_service: Collection[str]) -> Loads:
        """On these bearings, the stated service force takes the place of the service loads' in its direction."""
        stated = np.full((3, self.count), np.nan)
        for direction, (name, _) in _ONE_WAY.items():
            stated[direction, bearings] = self.values[name][bearings]
        nothing = Range.zero(self.count)
        changed = loads | {
            kind: loads[kind].replaced(~np.isnan(stated), nothing) for kind in loads if kind in in_service
        }
        changed[LATERAL] = changed.get(LATERAL, nothing) + Range(-np.nan_to_num(stated), np.nan_to_num(stated))
        return changed

    def cases(self, wanted: Flags) -> Cases:
        """The stated loads of some bearings, as cases."""
        stated_cases = []
        for name, kind in CASE_INPUTS.items():
            bearings = np.flatnonzero(wanted & self.has(name) & (self.has_whole_dead_load | (name != "dead_load")))
            forces = np.zeros((3, len(bearings)))
            forces[VERTICAL] = self.values[name][bearings]
            if len(bearings):
                case = Case(name, kind, "input", heading=self.headings.get(name, ""))
                stated_cases.append(Cases.of_one(case, self.count, bearings, Range(forces, forces)))
        return joined(self.count, stated_cases)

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
