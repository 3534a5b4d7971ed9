"""Combinations that the analysis has made already. Alone they give the loads; beside their cases they are rivals."""

import numpy as np

from rulecheck.loads.cases import Cases
from rulecheck.loads.combinations import CombinedForce, Effect, ForceWorking, effect_of
from rulecheck.loads.figures import FACTORED_LATERAL, NOISE, SERVICE_LATERAL, Combiner, Figures
from rulecheck.loads.kinds import FACTORED, LL, SERVICE
from rulecheck.loads.ranges import Flags, Forces

# Two figures for one load may differ by this share, and agree.
ROUNDING = 0.01


def made(cases: Cases, kind: str, effect: Effect) -> CombinedForce:
    """The worst of a bearing's service cases, or of its factored ones."""
    entries = np.flatnonzero(cases.of_kinds(kind))
    bearings = cases.bearing[entries]
    effects = effect_of(cases.forces.take(entries), effect)
    values = np.full(cases.count, np.nan)
    (np.fmin if effect == "least" else np.fmax).at(values, bearings, effects)
    governing = np.zeros(cases.count, np.intp)
    governs = effects == values[bearings]
    # Backwards, so that the first of equals is the one that stays.
    governing[bearings[governs][::-1]] = cases.case[entries][governs][::-1]
    return CombinedForce(values, lambda bearing: ForceWorking(cases.listed[governing[bearing]].name))


def _lateral(cases: Cases, kind: str, effects: dict[str, Effect]) -> Figures:
    is_loaded = made(cases, kind, "resultant").values > NOISE * np.abs(made(cases, kind, "greatest").values)
    return {name: made(cases, kind, effect).only(is_loaded) for name, effect in effects.items()}


def _least(cases: Cases) -> CombinedForce:
    """One row of maxima says nothing of the least load. Uplift counts, at either limit state."""
    factored = made(cases, FACTORED, "least")
    service = made(cases, SERVICE, "least")
    factored = factored.only((factored.values < made(cases, FACTORED, "greatest").values) | (factored.values < 0))
    return factored.replaced((service.values < 0) & ~(factored.values < service.values), service)


def _worse(name: str, figure: CombinedForce, other: CombinedForce, bearings: Flags) -> CombinedForce:
    """On these bearings, the other figure wherever it is the more demanding by more than rounding."""
    excess = figure.values - other.values if name == "factored_min_load" else other.values - figure.values
    is_worse = (excess > ROUNDING * np.abs(figure.values)) | np.isnan(figure.values)
    return figure.replaced(bearings & is_worse & ~np.isnan(other.values), other)


def _made_figures(cases: Cases) -> Figures:
    return {
        "factored_load": made(cases, FACTORED, "greatest"),
        "factored_min_load": _least(cases),
        **_lateral(cases, SERVICE, SERVICE_LATERAL),
        **_lateral(cases, FACTORED, FACTORED_LATERAL),
    }


def with_made_combinations(figures: Figures, combiner: Combiner) -> Figures:
    """The made combinations give what the cases do not."""
    cases = combiner.merger.cases
    lacks_cases = ~(combiner.has_dead & combiner.has_traffic)
    completed = figures | {"total_load": made(cases, SERVICE, "greatest").only(lacks_cases)}
    for name, figure in _made_figures(cases).items():
        completed[name] = _worse(name, figures[name], figure, lacks_cases | np.isnan(figures[name].values))
    return completed


def _beyond_rounding(excess: Forces, whole: Forces) -> Forces:
    return np.where(excess > ROUNDING * np.abs(whole), excess, 0)


def as_the_made_combinations_say(figures: Figures, explained: Combiner, bearings: Flags) -> Figures:
    """The other reading, on which the load that the made combinations hold, and the cases do not, is real.

    `explained` has the most that the cases account for, which includes any dynamic allowance.
    """
    cases = explained.merger.cases
    service = explained.service("greatest").values
    factored = explained.factored("greatest").values
    live_factor = max(max(combination.factors.get(LL, (1,))) for combination in explained.combinations) or 1
    more_service = _beyond_rounding(made(cases, SERVICE, "greatest").values - service, service)
    more_factored = _beyond_rounding(made(cases, FACTORED, "greatest").values - factored, factored)
    more = np.where(bearings, np.maximum(more_service, more_factored / live_factor), 0)
    lift = _beyond_rounding(explained.service("least").values - made(cases, SERVICE, "least").values, service)

    raised = figures | {
        name: _worse(name, figures[name], figure, bearings) for name, figure in _made_figures(cases).items()
    }
    for name in ("live_load", "live_load_with_impact"):
        raised[name] = CombinedForce(figures[name].values + more, figures[name].working)
    least_dead = figures["min_dead_load"].or_else(figures["dc_load"])
    lightened = CombinedForce(np.maximum(least_dead.values - lift, 0), least_dead.working)
    raised["min_dead_load"] = figures["min_dead_load"].replaced(bearings & (lift > 0), lightened)
    return raised
