"""Some bearings' loads with every doubt settled one way: from their cases to the inputs that the checks read."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from rulecheck.language.values import TOLERANCE
from rulecheck.loads.cases import Cases
from rulecheck.loads.doubts import APART, IMPACT, MADE, ON_TOP, TOTALS, TURNED
from rulecheck.loads.figures import FACTORED_LATERAL, SERVICE_LATERAL, Combiner, Figures
from rulecheck.loads.kinds import FACTORED, LL, SERVICE, WITH_IMPACT
from rulecheck.loads.load_rules import DIRECTED, LoadRules
from rulecheck.loads.made_combinations import as_the_made_combinations_say, with_made_combinations
from rulecheck.loads.merging import Loads, Merger
from rulecheck.loads.overlaps import Overlap, further_parts, one_or_the_other
from rulecheck.loads.ranges import Flags, Forces
from rulecheck.loads.resultants import greatest_resultant
from rulecheck.loads.stated import DEAD, LIVE, RESULTS, SIDEWAYS, Family, Stated

# For each doubt, the bearings that take its second reading.
Choices = Mapping[str, Flags]


@dataclass
class Reading:
    rules: LoadRules
    every_case: Cases
    stated: Stated
    overlaps: Mapping[Family, Overlap]
    choices: Choices
    # Added to the loads, to try what a blank or an unknown case could do.
    more: Loads = field(default_factory=dict)

    def _taken(self, doubt: str) -> Flags:
        return self.choices.get(doubt, np.zeros(self.every_case.count, np.bool_))

    def _takes_own(self, family: Family) -> Flags:
        adds_own = self._taken(ON_TOP) & (family is DEAD)
        return (self._taken(family.doubt) & ~adds_own) | self.stated.is_overridden(family)

    @cached_property
    def cases(self) -> Cases:
        cases = self.every_case
        forces = cases.increments
        if TOTALS in self.choices:
            forces = forces.replaced(self.choices[TOTALS][cases.bearing], cases.forces)
        if TURNED in self.choices:
            is_turned = self.choices[TURNED][cases.bearing] & cases.where(lambda case: case.unsettled_axes)
            forces = forces.replaced(is_turned, forces.turned())
        cases = replace(cases, forces=forces)
        dropped = np.zeros(len(cases.case), np.bool_)
        for family, overlap in self.overlaps.items():
            cases, unused = one_or_the_other(cases, overlap, self._takes_own(family))
            dropped |= unused
        if ON_TOP in self.choices:
            further = further_parts(self.every_case, self.overlaps[DEAD], self.rules.kinds)
            dropped &= ~(further & self.choices[ON_TOP][cases.bearing])
        return cases.take(~dropped) if dropped.any() else cases

    @cached_property
    def _mixes_directions(self) -> Flags:
        """Where the horizontal force is the bearing's own in one direction, and that of its cases in the other."""
        is_horizontal = self.cases.has(self.cases.forces.is_horizontal())
        return self._takes_own(SIDEWAYS) & self.stated.is_one_way & is_horizontal

    @cached_property
    def merger(self) -> Merger:
        return Merger(self.cases, self.rules.kinds, self._taken(APART))

    @cached_property
    def _combiner(self) -> Combiner:
        loads = dict(self.merger.loads)
        if IMPACT in self.choices:
            without_allowance = self.merger.traffic(WITH_IMPACT, self.rules.impact_factor)
            loads[LL] = loads[LL].replaced(self.choices[IMPACT], loads[LL].or_else(without_allowance))
        loads = self.stated.with_least(loads)
        if self._mixes_directions.any():
            loads = self.stated.with_one_way(loads, self._mixes_directions, self.rules.service_kinds)
        for kind in self.more.keys() & loads.keys():
            loads[kind] += self.more[kind]
        return Combiner(self.merger, loads, self.rules.combinations)

    @cached_property
    def _combiner_with_impact(self) -> Combiner:
        if not (self.merger.has(LL) & self.merger.has(WITH_IMPACT)).any():
            return self._combiner
        return Combiner(self.merger, self.stated.with_least(self.merger.loads_with_impact), self.rules.combinations)

    def _live_loads(self) -> Figures:
        """LL+IM stays under its own name, so that the rules can say when it stands in for LL."""
        has_plain = self.merger.has(LL)
        has_impact = self.merger.has(WITH_IMPACT)
        live = self._combiner.live_load()
        with_impact = self._combiner_with_impact.live_load()
        with_impact = with_impact.replaced(~has_plain, live)
        # One LL above its LL+IM is a contradiction, for the rules to refuse. The sum of several may well be above it.
        is_one = (self.cases.number_of(self.cases.of_kinds(LL)) == 1) & (not self.choices and not self.more)
        return {
            "live_load": live.only(has_plain | ~has_impact),
            "live_load_with_impact": with_impact.only(has_impact & (is_one | (with_impact.values >= live.values))),
        }

    def _resultants(self) -> Figures:
        """A case with no horizontal force does not say that the bearing has none."""
        figures = {name: greatest_resultant(self.cases, kind) for name, kind in self.rules.resultants.items()}
        return {name: figure.only(figure.values > self._combiner.noise) for name, figure in figures.items()}

    @cached_property
    def _all_figures(self) -> Figures:
        figures = self._combiner.figures() | self._live_loads() | self._resultants()
        if self.merger.has(SERVICE, FACTORED).any():
            figures = with_made_combinations(figures, self._combiner)
        if MADE in self.choices:
            figures = as_the_made_combinations_say(figures, self._combiner_with_impact, self.choices[MADE])
        return figures

    def _value(self, name: str) -> Forces:
        figure = self._all_figures.get(name)
        return figure.values if figure else np.full(self.cases.count, np.nan)

    def _has_listed(self, kinds: list[str]) -> Flags:
        """Where a bearing has a case of these kinds that is more than its own inputs, as typed."""
        return self.cases.has(
            self.cases.where(lambda case: case.kind in kinds and (case.source != "input" or self.more))
        )

    def _beside_own_horizontal(self) -> dict[str, Flags]:
        """Where the cases still give a horizontal input, since what the bearing states does not speak for it."""
        stated = self.stated
        from_cases = {name: self._mixes_directions & ~stated.has(name) for name in SIDEWAYS.inputs}
        # The rules find the resultant of a stated factored force and the other.
        from_cases["factored_horizontal_load"] &= ~stated.has(*FACTORED_LATERAL)
        # A service force says nothing of an earthquake, or of a factored combination that the analysis made.
        is_service_only = stated.has(*SERVICE_LATERAL) & ~stated.has(*FACTORED_LATERAL)
        has_more = self.is_extreme | self.merger.has(FACTORED)
        is_greater = self._value("factored_horizontal_load") >= stated.service_resultant
        from_cases["factored_horizontal_load"] |= is_service_only & has_more & is_greater
        # Nor does a factored force that the user sets speak for the service one.
        if stated.is_overridden(SIDEWAYS):
            from_cases["horizontal_load"] |= ~stated.has(*SERVICE_LATERAL)
        return from_cases

    @cached_property
    def filled(self) -> dict[str, Flags]:
        """For each input, the bearings on which the cases speak for it in place of anything that is stated."""
        kinds = self.rules.kinds
        dead = self._has_listed([name for name, kind in kinds.items() if kind.is_permanent or kind.lasting])
        live = self._has_listed(kinds.having("traffic", "transient")) & self._combiner.has_traffic
        filled = dict.fromkeys(DEAD.inputs, dead) | dict.fromkeys(LIVE.inputs, live)
        filled["dead_load"] = dead & self.stated.has_whole_dead_load
        filled["min_dead_load"] = dead & ~np.isnan(self._value("min_dead_load"))
        # Beside a dead load that is stated in full, the parts may be only some of it.
        is_part = self.stated.has("dead_load") & ~self.stated.has_whole_dead_load
        filled["min_dead_load"] &= ~(is_part & (self._value("min_dead_load") >= self._value("dc_load")))
        filled["min_live_load"] = self._has_listed(list(kinds)) & ~np.isnan(self._value("min_live_load"))
        for family in (*RESULTS, *self.rules.resultant_families):
            has_figure = np.any([~np.isnan(self._value(name)) for name in family.inputs], axis=0)
            takes_own = self._takes_own(family) & self.stated.has(*family.inputs)
            filled |= dict.fromkeys(family.inputs, has_figure & ~takes_own)
        filled |= {name: filled[name] | bearings for name, bearings in self._beside_own_horizontal().items()}
        # Uplift under the table's wind is no less real for a stated greatest load.
        lifts = (self._value("factored_min_load") < 0) & ~self.stated.has("factored_min_load")
        filled["factored_min_load"] = filled["factored_min_load"] | lifts
        return {name: bearings & (name not in self.stated.overridden) for name, bearings in filled.items()}

    def _is_unusable(self, name: str) -> Flags:
        """Where a figure rests on a guessed axis that nothing needs, or is factored and yet below the service load."""
        is_unusable = np.zeros(self.cases.count, np.bool_)
        if name in DIRECTED:
            is_unusable |= self._has_unsettled_axes & ~(self.stated.is_one_way | self.rules.directions_matter)
        if name in FACTORED_LATERAL:
            is_unusable |= self._value("factored_horizontal_load") < self._value("horizontal_load") * (1 - TOLERANCE)
        if name == "factored_load":
            dead = np.fmax(self._value("dc_load") + np.nan_to_num(self._value("dw_load")), self._kept("dead_load"))
            live = np.where(
                np.isnan(self._value("live_load")), self._value("live_load_with_impact"), self._value("live_load")
            )
            is_unusable |= self._value(name) < np.fmax(dead + live, self._value("total_load"))
        return is_unusable

    @cached_property
    def _has_unsettled_axes(self) -> Flags:
        return self.cases.has(self.cases.where(lambda case: case.unsettled_axes) & self.cases.forces.is_horizontal())

    def _kept(self, name: str) -> Forces:
        return np.where(self.filled[name], np.nan, self.stated.values[name])

    @cached_property
    def figures(self) -> Figures:
        """Each figure, on the bearings that use it."""
        every = self._all_figures.items()
        return {name: figure.only(self.filled[name] & ~self._is_unusable(name)) for name, figure in every}

    @cached_property
    def values(self) -> dict[str, Forces]:
        """Every load input: a figure, or what the bearing states, or NaN."""
        values = {name: self._kept(name) for name in self.rules.inputs}
        for name, figure in self.figures.items():
            values[name] = np.where(self.filled[name], figure.values, values[name])
        return values

    @cached_property
    def is_combined(self) -> Flags:
        """Where the factored loads are our own combinations of the cases that also give the service ones."""
        is_made = self.merger.has(SERVICE, FACTORED) & ~(self._combiner.has_dead & self._combiner.has_traffic)
        is_stated: Flags = np.any(
            [~np.isnan(self._kept(name)) for name in ("factored_load", *FACTORED_LATERAL)], axis=0
        )
        is_stated |= self.filled["factored_horizontal_load"] & ~self.filled["horizontal_load"]
        return self.merger.has(*self.rules.kinds) & self._combiner.has_factors & ~is_made & ~is_stated

    @cached_property
    def is_extreme(self) -> Flags:
        return self._combiner.has_extreme_case()
