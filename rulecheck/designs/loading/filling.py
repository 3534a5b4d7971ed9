"""Filling a submittal's load inputs from its cases, wherever they come from."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.loading import questions
from rulecheck.designs.loading.shares import LOAD_SHARE, TRAFFIC_SHARE, Shares
from rulecheck.designs.sheet import QUALIFIED, Problem
from rulecheck.designs.shown_loads import ShownLoads
from rulecheck.designs.supplying import given_in, numbers_in, restate
from rulecheck.language.errors import DesignError, Fault, Place, quote
from rulecheck.language.units import System
from rulecheck.language.wildcards import flag
from rulecheck.loads.cases import Cases, joined
from rulecheck.loads.doubts import listing
from rulecheck.loads.kinds import DC, IGNORE, kinds_of
from rulecheck.loads.load_rules import DIRECTED, load_rules_of
from rulecheck.loads.loading import Loading
from rulecheck.loads.ranges import Flags
from rulecheck.loads.stated import CASE_INPUTS, DEAD, LIVE, LOAD_INPUTS, Stated
from rulecheck.rules.load_factors import factored_kinds
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.ruleset import RuleSet


def show_loads(designs: Designs, shown: ShownLoads) -> None:
    """Make this reading the one that the checks read."""
    for name, column in shown.columns.items():
        if name in designs.columns or given_in(column, designs.count).any():
            # Whatever an earlier reading filled is put back as well.
            earlier = designs.loads.filled(name) if designs.loads else False
            restate(designs, shown.rules, name, shown.filled(name) | earlier, column.data)
    designs.loads = shown


def _refuse_what_the_rules_cannot_take(designs: Designs, rules: RuleSet, loading: Loading) -> None:
    place = Place(next((table.name for table in designs.sheet.joined if table.reactions), designs.sheet.name))
    for name, values in loading.first_reading.values.items():
        rule = rules.inputs.get(bundled_name(rules, name))
        if rule is None and name not in DIRECTED and not np.isnan(values).all():
            raise DesignError(
                Fault(f"these rules have no `{name}` for the load cases", place, "check under today's version")
            )
        if rule and len(rows := np.flatnonzero(rule.form.unfit(values) & ~loading.has_unknowns)):

            def fault(row: int, name: str = name) -> Fault:
                return Fault(
                    f"{quote(designs.sheet.id(row))}: the load cases make `{name}` negative", place, "check their signs"
                )

            designs.errors.append(Problem(rows, fault, name))


def _ask_of_kinds_with_no_factor(designs: Designs, rules: RuleSet, cases: Cases) -> None:
    """A user's own combinations may leave a kind out of every one, and its cases would then be dropped."""
    taken = {kind for combination in load_rules_of(rules).combinations for kind in combination.factors}
    left = cases.of_kinds(*(set(factored_kinds(rules)) - taken))
    if left.any():
        names = cases.names(left)
        flags = " ".join(flag("--case", name, IGNORE) for name in names)
        fault = Fault(
            f"no combination of these rules takes {listing(names)}", None, f"check it by hand, and give {flags}"
        )
        questions.ask(designs, cases.has(left), fault, "unread.kind", "A load that no combination takes")


def combine_cases(
    designs: Designs, rules: RuleSet, listed: Cases, is_unbounded: Flags, overridden: Collection[str]
) -> None:
    """Fill the inputs from these cases, and from whatever the bearings state for themselves."""
    stated = Stated(
        designs.count,
        {name: numbers_in(designs, bundled_name(rules, name)) for name in LOAD_INPUTS},
        overridden,
        {name: raw.heading for name, raw in designs.raw.items() if raw.heading},
        listed.has(listed.where(lambda case: case.part_of == "dc_load")),
    )
    loading = Loading(rules, listed, stated, is_unbounded)
    _refuse_what_the_rules_cannot_take(designs, rules, loading)
    _ask_of_kinds_with_no_factor(designs, rules, listed)
    as_typed = replace(designs, columns=dict(designs.columns), restated=dict(designs.restated))
    show_loads(designs, ShownLoads(rules, loading, as_typed.typed))


def _shared_out(cases: Cases, shares: Shares) -> Cases:
    if not shares.given:
        return cases
    return cases.times(np.array([shares.of(case.kind) for case in cases.listed])[cases.case])


def _share_out_the_schedule(designs: Designs, rules: RuleSet, shares: Shares, overridden: Collection[str]) -> None:
    kinds = CASE_INPUTS | {"min_live_load": CASE_INPUTS["live_load"]}
    for name in (name for name in LOAD_INPUTS if name in designs.columns and name not in overridden):
        values, share = numbers_in(designs, name), shares.of(kinds.get(name))
        restate(designs, rules, name, ~np.isnan(values) & (share != 1), values * share)
    designs.cases = [_shared_out(cases, shares) for cases in designs.cases]


def fill_loads(
    designs: Designs, rules: RuleSet, units: System | None, overridden: Collection[str], shares: Shares
) -> None:
    sheet, kinds = designs.sheet, kinds_of(rules)
    has_reactions = any(table.reactions for table in sheet.joined)
    has_service_loads = bool(designs.cases) or any(name in sheet.columns for name in (*CASE_INPUTS, "total_load"))
    names_its_states = sheet.limit_states or any(name.startswith("factored") for name in sheet.columns)
    notes = questions.notes_about_loads(sheet.notes, kinds) if has_service_loads else []
    qualifying = list(questions.qualifiers(notes, kinds, has_cases=not names_its_states))
    is_all_set = all(any(name in overridden for name in family.inputs) for family in (DEAD, LIVE))
    if shares.given and (qualifying or not has_reactions):
        _share_out_the_schedule(designs, rules, shares, overridden)
    is_unbounded = np.zeros(designs.count, np.bool_)
    if (unanswered := shares.leave_open(qualifying)) and not is_all_set:
        is_unbounded = ~is_unbounded
        fault = questions.qualified(unanswered, Place(sheet.name))
        questions.ask(designs, is_unbounded, fault, QUALIFIED, "A note that qualifies the loads")
    listed = list(designs.cases)
    if has_reactions:
        from rulecheck.designs.loading.reactions import join_reactions

        own = [~np.isnan(numbers_in(designs, name)) for name in DEAD.inputs if name not in overridden]
        has_dead_load = np.any(
            [np.zeros(designs.count), *own, *(cases.has(cases.of_kinds(DC)) for cases in listed)], axis=0
        )
        answers = Shares({LOAD_SHARE: 1, TRAFFIC_SHARE: 1}) if is_all_set else shares
        reactions = join_reactions(designs, rules, units, has_dead_load, answers)
        listed.append(
            reactions.cases if qualifying and not reactions.is_qualified else _shared_out(reactions.cases, shares)
        )
        is_unbounded |= reactions.is_unbounded
    if listed or is_unbounded.any():
        combine_cases(designs, rules, joined(designs.count, listed), is_unbounded, overridden)
