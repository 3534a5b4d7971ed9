"""The inputs that a bearing's cases give, on one reading of them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rulecheck.loads.combinations import CombinedForce, Effect, LoadCombination, Sum, worst
from rulecheck.loads.kinds import DC, DW, LL
from rulecheck.loads.merging import VEHICULAR, Loads, Merger
from rulecheck.loads.ranges import VERTICAL, Flags, Forces

Figures = dict[str, CombinedForce]
SERVICE_LATERAL: dict[str, Effect] = {"horizontal_load": "resultant", "along_load": "along", "cross_load": "across"}
FACTORED_LATERAL: dict[str, Effect] = {f"factored_{name}": effect for name, effect in SERVICE_LATERAL.items()}
# Below this share of a bearing's largest force, a figure is the analysis's rounding.
NOISE = 1e-6


@dataclass
class Combiner:
    merger: Merger
    # The merger's own, unless a reading has changed some.
    loads: Loads
    combinations: Sequence[LoadCombination]

    def __post_init__(self) -> None:
        self.kinds = self.merger.kinds
        self.count = self.merger.cases.count
        self.has_factors = any(combination.limit_state != "service" for combination in self.combinations)
        if not self.has_factors:
            # A plain sum takes no credit for a permanent force that happens to oppose the others.
            permanent = self.kinds.having("dead", "wearing")
            self.loads = {kind: load.either_way() if kind in permanent else load for kind, load in self.loads.items()}
        sums = [Sum(combination, self.loads, self.count) for combination in self.combinations]
        self._service = [load_sum for load_sum in sums if load_sum.combination.limit_state == "service"]
        self._factored = [load_sum for load_sum in sums if load_sum.combination.limit_state != "service"]
        self.has_dead = self.merger.has(DC)
        self.has_traffic = self.merger.has(*self.kinds.having("traffic"))

    def service(self, effect: Effect, kinds: Collection[str] | None = None) -> CombinedForce:
        sums = self._service if kinds is None else [load_sum.of_only(kinds) for load_sum in self._service]
        return worst(sums, effect, self.count)

    def factored(self, effect: Effect) -> CombinedForce:
        """Over the strength and extreme combinations."""
        return worst(self._factored, effect, self.count)

    @cached_property
    def noise(self) -> Forces:
        largest = np.zeros(self.count)
        for load in self.loads.values():
            largest = np.maximum(largest, np.maximum(load.greatest, -load.least).max(axis=0))
        return NOISE * largest

    def live_load(self) -> CombinedForce:
        """Wind that presses down is never the only live load that a bearing has."""
        return self.service("greatest", self.kinds.having("traffic", "transient")).only(self.has_traffic)

    def _dead(self) -> Figures:
        lasting = [name for name, kind in self.kinds.items() if kind.is_permanent or kind.lasting]
        greatest = self.service("greatest", self.kinds.having("dead"))
        least = self.service("least", lasting)
        # What falls below zero is uplift, which the least live or factored load then shows.
        least = CombinedForce(np.maximum(least.values, 0), least.working)
        is_needed = self.has_factors | (least.values < greatest.values - self.noise)
        return {
            "dc_load": greatest.only(self.has_dead),
            "dw_load": self.service("greatest", [DW]).only(self.merger.has(DW)),
            "min_dead_load": least.only(self.has_dead & is_needed),
        }

    def _least_live_load(self) -> CombinedForce:
        if self.has_factors:
            least = self.service("least", self.kinds.having("traffic"))
            return least.only(least.values < -self.noise)
        # With no factored load to show uplift, this holds all that lifts and is not off the dead load already.
        passing = [name for name, kind in self.kinds.items() if not (kind.is_permanent or kind.lasting)]
        least = self.service("least", passing)
        whole = self.service("least")
        least = least.replaced(whole.values < least.values, whole)
        return least.only(least.values < -self.noise).or_else(self._listed_least_traffic())

    def _listed_least_traffic(self) -> CombinedForce:
        """A Min row that does not lift, as the table has it."""
        cases = self.merger.cases
        ranged = cases.of_kinds(*VEHICULAR) & (cases.forces.least[VERTICAL] < cases.forces.greatest[VERTICAL])
        least = cases.forces.take(ranged).envelopes(cases.bearing[ranged], self.count).least[VERTICAL]
        return CombinedForce(least, self.service("least", [LL]).working).only(cases.has(ranged))

    def _lateral(self) -> Figures:
        service = {name: self.service(effect) for name, effect in SERVICE_LATERAL.items()}
        factored = {name: self.factored(effect) for name, effect in FACTORED_LATERAL.items()}
        # A table with no horizontal force does not say that the bearing has none.
        is_loaded = np.fmax(service["horizontal_load"].values, factored["factored_horizontal_load"].values) > self.noise
        return {name: figure.only(is_loaded) for name, figure in (service | factored).items()}

    def figures(self) -> Figures:
        """All but the live load, whose name turns on whether it has the dynamic allowance."""
        least = self.factored("least")
        is_whole = self.has_dead & self.has_traffic
        return {
            **self._dead(),
            "min_live_load": self._least_live_load(),
            "factored_load": self.factored("greatest").only(is_whole),
            "factored_min_load": least.only(is_whole | (self.has_dead & (least.values < -self.noise))),
            **self._lateral(),
        }

    def has_extreme_case(self) -> Flags:
        """Where some case is in no combination but an extreme one, as an earthquake is."""
        ordinary = [combination for combination in self.combinations if combination.limit_state != "extreme"]
        return self.merger.has(
            *(kind for kind in self.loads if not any(kind in combination.factors for combination in ordinary))
        )
