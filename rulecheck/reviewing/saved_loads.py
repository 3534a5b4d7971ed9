"""Combining again the load cases that a saved result lists."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.loading.filling import combine_cases
from rulecheck.designs.shown_loads import COMBINED
from rulecheck.engine.results import BearingResult, ForceRanges
from rulecheck.errors import BadValue, DesignError, Fault, Place, quote
from rulecheck.language.units import parse_unit
from rulecheck.loads.cases import Case, Cases
from rulecheck.loads.kinds import kinds_of
from rulecheck.loads.ranges import Range
from rulecheck.loads.stated import CASE_INPUTS, LOAD_INPUTS
from rulecheck.rules.input_form import FORCE_FORM
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.ruleset import RuleSet


def inputs_before_combining(bearing: BearingResult, rules: RuleSet) -> dict[str, str]:
    if not bearing.loads:
        return bearing.inputs
    filled = {bundled_name(rules, name) for name in (*LOAD_INPUTS, COMBINED)}
    return {name: text for name, text in bearing.inputs.items() if name not in filled} | bearing.loads.stated


def headings_of_loads(bearing: BearingResult) -> dict[str, str]:
    """What the schedule called the loads that the bearing states, since `DC2` may be only a part."""
    named = {case.kind: case.name for case in bearing.loads.cases if case.source == "input"} if bearing.loads else {}
    return {name: named[kind] for name, kind in CASE_INPUTS.items() if kind in named}


def _kips_in(unit: str) -> float:
    try:
        return FORCE_FORM.accept(parse_unit(unit)).factor
    except BadValue as error:
        raise DesignError(error.at(Place("result"), "loads")) from None


def _range(saved: Sequence[ForceRanges], factors: Any) -> Range:
    ends = np.array([(one.along, one.across, one.vertical) for one in saved]).reshape(len(saved), 3, 2)
    return Range(ends[:, :, 0].T * factors, ends[:, :, 1].T * factors)


def combine_again(
    designs: Designs, rules: RuleSet, bearings: Sequence[BearingResult], overridden: Collection[str]
) -> None:
    """The bearings must have the same headings for their loads."""
    loaded = {row: bearing.loads for row, bearing in enumerate(bearings) if bearing.loads}
    if not loaded:
        return
    # The bearing's own inputs become cases again by themselves.
    saved = [(row, case) for row, loads in loaded.items() for case in loads.cases if case.source != "input"]
    each = [Case(case.name, case.kind, case.source, case.unsettled_axes, part_of=case.part_of) for _, case in saved]
    positions = {case: position for position, case in enumerate(dict.fromkeys(each))}
    for case in positions:
        if case.kind is not None and case.kind not in kinds_of(rules):
            raise DesignError(Fault(f"{quote(case.kind)} is no kind of load", Place("result")))
    factors = np.array([_kips_in(loaded[row].unit) for row, _ in saved])
    cases = Cases(
        designs.count,
        tuple(positions),
        np.array([row for row, _ in saved], np.intp),
        np.array([positions[case] for case in each], np.intp),
        _range([case.forces for _, case in saved], factors),
        _range([case.increments or case.forces for _, case in saved], factors),
        np.array([case.blank for _, case in saved], np.bool_),
    )
    in_question = np.array([bool(bearing.loads and bearing.loads.in_question) for bearing in bearings])
    combine_cases(designs, rules, cases, in_question, overridden, headings_of_loads(bearings[0]))


def facts_of_loads(bearing: BearingResult, saved: BearingResult) -> dict[str, Any]:
    figures = bearing.loads.figures if bearing.loads and saved.loads else {}
    return {f"{name} (combined)": figure.value for name, figure in figures.items()}
