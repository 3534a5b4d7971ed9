"""Several cases of one kind, merged into the one load that a combination has a factor for."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rulecheck.loads.cases import Cases
from rulecheck.loads.kinds import LANE, LL, VEHICLE, WITH_IMPACT, Kinds
from rulecheck.loads.ranges import VERTICAL, Flags, Range

# What stands in a column of Table 3.4.1-1: each kind's range, with all the vehicular traffic under LL.
Loads = dict[str, Range]
VEHICULAR = (LL, WITH_IMPACT, VEHICLE, LANE)


@dataclass
class Merger:
    cases: Cases
    kinds: Kinds
    # The bearings whose live-load cases are taken as alternatives, and not as acting together.
    apart: Any

    def has(self, *kinds: str) -> Flags:
        return self.cases.has(self.cases.of_kinds(*kinds))

    def merged(self, name: str, *, add: bool) -> Range:
        kind = self.kinds[name]
        entries = self.cases.of_kinds(name)
        forces, bearings = self.cases.forces.take(entries), self.cases.bearing[entries]
        if kind.part not in ("dead", "combined"):
            forces = forces.or_absent()
        merged = (forces.sums if add else forces.envelopes)(bearings, self.cases.count)
        if kind.shakes:
            merged = merged.either_way([VERTICAL])
        return merged.either_way() if kind.either_way else merged

    @cached_property
    def _vehicle_and_lane(self) -> Range:
        return self.merged(VEHICLE, add=False) + self.merged(LANE, add=True)

    def traffic(self, live: str, divisor: float = 1) -> Range:
        """The vehicles and the lane, with the cases of `live`, which is LL or LL+IM."""
        together = self._vehicle_and_lane + self.merged(live, add=True).times(1 / divisor)
        apart = self._vehicle_and_lane.or_else(self.merged(live, add=False).times(1 / divisor))
        return together.replaced(self.apart, apart)

    @cached_property
    def loads(self) -> Loads:
        """Bearings are designed without the dynamic allowance, so LL+IM is used only where there is no LL."""
        present = {case.kind for case in self.cases.listed}
        loads = {}
        for name, kind in self.kinds.items():
            if name == LL:
                loads[LL] = self.traffic(WITH_IMPACT).replaced(self.has(LL), self.traffic(LL))
            elif name in present and name not in VEHICULAR and kind.part != "combined":
                loads[name] = self.merged(name, add=kind.several == "add")
        return loads

    @cached_property
    def loads_with_impact(self) -> Loads:
        return self.loads | {LL: self.loads[LL].replaced(self.has(WITH_IMPACT), self.traffic(WITH_IMPACT))}
