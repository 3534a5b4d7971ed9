"""What a search must forget when it varies a load, since the bearing's cases gave it from the load as it was."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from rulecheck.designs.shown_loads import COMBINED, ShownLoads
from rulecheck.errors import Fault, UsageError
from rulecheck.loads.figures import SERVICE_LATERAL
from rulecheck.loads.ranges import VERTICAL
from rulecheck.loads.stated import DEAD, LEAST, LIVE
from rulecheck.rules.vocabulary_extras import Noun

_VERTICAL = (*DEAD.inputs, *LIVE.inputs, *LEAST)
_FROM_THE_VERTICAL = ("factored_load", "factored_min_load", "min_dead_load")


@dataclass(frozen=True)
class CombinedLoads:
    # The inputs that the cases gave.
    names: frozenset[str]
    # Whether those hold more than the rules can work out again from the dead and the live load.
    hold_more: bool

    @classmethod
    def of(cls, shown: ShownLoads, row: int) -> "CombinedLoads":
        figures = {name: figure.values[row] for name, figure in shown.reading.figures.items()}
        cases = shown.loading.cases
        is_transient = cases.of_kinds(*shown.loading.rules.kinds.having("transient", "combined"))
        has_vertical = cases.has(is_transient & (cases.forces.magnitude(VERTICAL) > 0))[row]
        is_lightened = figures["min_dead_load"] < figures["dc_load"]
        has_other_readings = any(other.differs[row] for other in shown.others)
        names = frozenset(name for name, value in figures.items() if not np.isnan(value))
        return cls(names, bool(has_vertical or is_lightened or has_other_readings))

    def outdated_by(self, varied: Collection[str], noun: Noun) -> set[str]:
        """The inputs to forget. It refuses to vary a vertical load from which they could not be worked out again."""
        outdated = set()
        if any(name in SERVICE_LATERAL for name in varied):
            outdated.add(COMBINED)
        if vertical := [name for name in varied if name in _VERTICAL]:
            derived = self.names & set(_FROM_THE_VERTICAL)
            if derived and self.hold_more:
                message = f"`{vertical[0]}` cannot be varied, since other loads are combined from the same load cases"
                advice = f"state the loads as the {noun.singular}'s own inputs, with no load cases"
                raise UsageError(Fault(message, None, advice, field=vertical[0]))
            outdated |= derived
        if "dead_load" in varied:
            outdated |= self.names & set(DEAD.inputs)
        return outdated - set(varied)
