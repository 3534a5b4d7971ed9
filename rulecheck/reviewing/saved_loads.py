"""Combining again the load cases that a saved result lists."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.loading.filling import StatedAs, combine_cases
from rulecheck.designs.shown_loads import COMBINED
from rulecheck.engine.results import BearingResult, ForceRanges, LoadsResult
from rulecheck.errors import BadValue, DesignError, Fault, Place, quote
from rulecheck.language.units import parse_unit
from rulecheck.loads.cases import Case, Cases
from rulecheck.loads.kinds import kinds_of
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.loads.ranges import Range
from rulecheck.loads.stated import CASE_INPUTS
from rulecheck.rules.input_form import FORCE_FORM
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.ruleset import RuleSet


def inputs_before_combining(bearing: BearingResult, rules: RuleSet) -> dict[str, str]:
    """The inputs as the file stated them, without those that its load cases filled in."""
    if not bearing.loads:
        return bearing.inputs
    filled = {bundled_name(rules, name) for name in (*load_rules_of(rules).inputs, COMBINED)}
    return {name: text for name, text in bearing.inputs.items() if name not in filled} | bearing.loads.stated


def headings_of_loads(bearing: BearingResult) -> dict[str, str]:
    """What the schedule called the loads that the bearing states, since `DC2` may be only a part."""
    if not bearing.loads:
        return {}
    named = {case.kind: case.name for case in bearing.loads.cases if case.source == "input"}
    return {name: named[kind] for name, kind in CASE_INPUTS.items() if kind in named}


def _kips_in(unit: str) -> float:
    try:
        return FORCE_FORM.accept(parse_unit(unit)).factor
    except BadValue as error:
        raise DesignError(error.at(Place("result"), "loads")) from None


def _range(saved: Sequence[ForceRanges], to_kips: Any) -> Range:
    """A result has a pair of ends for each case and axis. A range has a table of axes by cases for each end."""
    pairs = np.array([(forces.along, forces.across, forces.vertical) for forces in saved]).reshape(len(saved), 3, 2)
    least, greatest = pairs.T
    return Range(least * to_kips, greatest * to_kips)


def _cases(loads_by_row: dict[int, LoadsResult], count: int, rules: RuleSet) -> Cases:
    # The bearing's own inputs become cases again by themselves.
    listed = [(row, case) for row, loads in loads_by_row.items() for case in loads.cases if case.source != "input"]
    rows = [row for row, _ in listed]
    saved = [case for _, case in listed]
    cases = [Case(case.name, case.kind, case.source, case.unsettled_axes, part_of=case.part_of) for case in saved]
    positions = {case: position for position, case in enumerate(dict.fromkeys(cases))}
    for case in positions:
        if case.kind is not None and case.kind not in kinds_of(rules):
            raise DesignError(Fault(f"{quote(case.kind)} is no kind of load", Place("result")))
    to_kips = np.array([_kips_in(loads_by_row[row].unit) for row in rows])
    return Cases(
        count,
        tuple(positions),
        np.array(rows, np.intp),
        np.array([positions[case] for case in cases], np.intp),
        _range([case.forces for case in saved], to_kips),
        _range([case.increments or case.forces for case in saved], to_kips),
        np.array([case.blank for case in saved], np.bool_),
    )


def combine_again(
    designs: Designs, rules: RuleSet, bearings: Sequence[BearingResult], overridden: Collection[str]
) -> None:
    """Fill in the designs' loads from the saved cases. The bearings must have the same headings for their loads."""
    loads_by_row = {row: bearing.loads for row, bearing in enumerate(bearings) if bearing.loads}
    if not loads_by_row:
        return
    cases = _cases(loads_by_row, designs.count, rules)
    in_question = np.array([bool(bearing.loads and bearing.loads.in_question) for bearing in bearings])
    combine_cases(designs, rules, cases, in_question, StatedAs(overridden, headings_of_loads(bearings[0])))


def facts_of_loads(bearing: BearingResult, saved: BearingResult) -> dict[str, Any]:
    """The combined loads that a replay compares. There are none if the saved result lists none."""
    if not bearing.loads or not saved.loads:
        return {}
    return {f"{name} (combined)": figure.value for name, figure in bearing.loads.figures.items()}
