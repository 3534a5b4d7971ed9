"""Filling a submittal's load inputs from its cases, wherever they come from."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.loading import questions
from rulecheck.designs.loading.shares import LOAD_SHARE, TRAFFIC_SHARE, Shares
from rulecheck.designs.sheet import Problem
from rulecheck.designs.shown_loads import ShownLoads
from rulecheck.designs.supplying import given_in, numbers_in, restate
from rulecheck.errors import DesignError, Fault, FlagText, Place, quote
from rulecheck.language.units import System
from rulecheck.loads.cases import Cases, joined
from rulecheck.loads.doubts import flags_for, listing
from rulecheck.loads.kinds import DC, IGNORE, LANE, LL, VEHICLE, WITH_IMPACT, Kinds, kinds_of
from rulecheck.loads.load_rules import DIRECTED, load_rules_of
from rulecheck.loads.loading import Loading
from rulecheck.loads.ranges import Flags
from rulecheck.loads.stated import CASE_INPUTS, DEAD, LIVE, Stated
from rulecheck.rules.load_factors import factored_kinds
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.ruleset import RuleSet

# These only refine other figures, so rules that lack them lose no load.
_OPTIONAL_INPUTS = (*DIRECTED, "min_dead_load")


def show_loads(designs: Designs, shown: ShownLoads) -> None:
    """Make this reading the one that the checks read."""
    for name, column in shown.columns.items():
        if name in designs.columns or given_in(column, designs.count).any():
            # Whatever an earlier reading filled is put back as well.
            earlier = designs.loads.filled(name) if designs.loads else False
            restate(designs, shown.rules, name, shown.filled(name) | earlier, column.data)
    designs.loads = shown


def _made_negative(designs: Designs, name: str, place: Place, row: int) -> Fault:
    return Fault(
        f"{quote(designs.sheet.id(row))}: the load cases make `{name}` negative", place, "check their signs", field=name
    )


def _advice_for_lacking(rules: RuleSet, name: str) -> str:
    """Today's version of a bundled vocabulary has every input that load cases fill. A user's own may not."""
    if rules.vocabulary and rules.vocabulary.bundled:
        return "check under today's version"
    return f"add the input `{name}` to their vocabulary, or leave out the cases that give it if nothing carries them"


def _refuse_what_the_rules_cannot_take(designs: Designs, rules: RuleSet, loading: Loading) -> None:
    place = Place(next((table.name for table in designs.sheet.joined if table.reactions), designs.sheet.name))
    for name, values in loading.first_reading.values.items():
        rule = rules.inputs.get(bundled_name(rules, name))
        if rule is None and name not in _OPTIONAL_INPUTS and not np.isnan(values).all():
            advice = _advice_for_lacking(rules, name)
            raise DesignError(Fault(f"these rules have no `{name}` for the load cases", place, advice, field=name))
        if rule is None:
            continue
        rows = np.flatnonzero(rule.form.unfit(values) & ~loading.has_unknowns)
        if len(rows):
            designs.errors.append(Problem(rows, partial(_made_negative, designs, name, place), name))


def _ask_of_kinds_with_no_factor(designs: Designs, rules: RuleSet, cases: Cases) -> None:
    """A user's own combinations may leave a kind out of every one, and its cases would then be dropped."""
    taken = {kind for combination in load_rules_of(rules).combinations for kind in combination.factors}
    left = cases.of_kinds(*(set(factored_kinds(rules)) - taken))
    if left.any():
        names = cases.names(left)
        flags = flags_for(cases, left, IGNORE)
        advice = FlagText(
            f"check it by hand, and give {flags}",
            on_page="check it by hand, and choose ignored for it on the Audit page",
        )
        fault = Fault(f"no combination of these rules takes {listing(names)}", None, advice)
        questions.ask(designs, cases.has(left), fault, "unread.kind", "A load that no combination takes")


def _warn_of_a_lane_alone(designs: Designs, cases: Cases, kinds: Kinds) -> None:
    """Cases that the user has called lanes, so that they add, may be any traffic."""
    named_so = cases.of_kinds(LANE) & cases.where(lambda case: kinds.of_case(case.name) is kinds[LANE])
    bearings = cases.has(named_so) & ~cases.has(cases.of_kinds(LANE, LL, VEHICLE, WITH_IMPACT) & ~named_so)
    message = f"the lane load {listing(cases.names(named_so & bearings[cases.bearing]))} has no vehicle beside it"
    fault = Fault(message, None, "add the truck and the tandem, unless it holds them already")
    questions.warn(designs, bearings, fault, "unread.vehicle")


class StatedAs(NamedTuple):
    """How the bearings' own loads were given: the inputs that `--set` gave, and the heading of each column."""

    overridden: Collection[str]
    headings: Mapping[str, str]


def combine_cases(designs: Designs, rules: RuleSet, listed: Cases, is_unbounded: Flags, stated_as: StatedAs) -> None:
    """Fill the inputs from these cases, and from whatever the bearings state for themselves."""
    stated = Stated(
        designs.count,
        {name: numbers_in(designs, bundled_name(rules, name)) for name in load_rules_of(rules).inputs},
        stated_as.overridden,
        stated_as.headings,
        listed.has(listed.where(lambda case: case.part_of == "dc_load")),
    )
    loading = Loading(rules, listed, stated, is_unbounded)
    _refuse_what_the_rules_cannot_take(designs, rules, loading)
    _ask_of_kinds_with_no_factor(designs, rules, listed)
    _warn_of_a_lane_alone(designs, loading.cases, kinds_of(rules))
    as_typed = replace(designs, columns=dict(designs.columns), restated=dict(designs.restated))
    show_loads(designs, ShownLoads(rules, loading, as_typed.typed))


def _shared_out(cases: Cases, shares: Shares) -> Cases:
    if not shares.given:
        return cases
    return cases.times(np.array([shares.of(case.kind) for case in cases.listed])[cases.case])


def _share_out_the_schedule(designs: Designs, rules: RuleSet, shares: Shares, overridden: Collection[str]) -> None:
    kinds = CASE_INPUTS | {"min_live_load": CASE_INPUTS["live_load"]}
    for name in load_rules_of(rules).inputs:
        if name not in designs.columns or name in overridden:
            continue
        values = numbers_in(designs, name)
        share = shares.of(kinds.get(name))
        restate(designs, rules, name, ~np.isnan(values) & (share != 1), values * share)
    designs.cases = [_shared_out(cases, shares) for cases in designs.cases]


def _notes_that_qualify(designs: Designs, kinds: Kinds) -> list[questions.Qualifier]:
    """Those of the schedule itself. One that names its factored columns or rows may well mention them."""
    sheet = designs.sheet
    has_service_loads = bool(designs.cases) or any(name in sheet.columns for name in (*CASE_INPUTS, "total_load"))
    names_its_states = sheet.limit_states or any(name.startswith("factored") for name in sheet.columns)
    notes = questions.notes_about_loads(sheet.notes, kinds) if has_service_loads else []
    return list(questions.qualifiers(notes, kinds, has_cases=not names_its_states))


def _has_own_dead_load(designs: Designs, overridden: Collection[str]) -> Flags:
    has_dead_load = np.zeros(designs.count, np.bool_)
    for name in set(DEAD.inputs) - set(overridden):
        has_dead_load |= ~np.isnan(numbers_in(designs, name))
    for cases in designs.cases:
        has_dead_load |= cases.has(cases.of_kinds(DC))
    return has_dead_load


def fill_loads(
    designs: Designs, rules: RuleSet, units: System | None, overridden: Collection[str], shares: Shares
) -> None:
    """A share applies to whichever of the schedule and the reactions has a note; with no note, to the reactions."""
    has_reactions = any(table.reactions for table in designs.sheet.joined)
    qualifying = _notes_that_qualify(designs, kinds_of(rules))
    if shares.given and (qualifying or not has_reactions):
        _share_out_the_schedule(designs, rules, shares, overridden)

    # A note has no more to say once the user has set the dead and the live load.
    is_all_set = all(set(family.inputs) & set(overridden) for family in (DEAD, LIVE))
    answers = Shares({LOAD_SHARE: 1, TRAFFIC_SHARE: 1}) if is_all_set else shares
    unanswered = answers.leave_open(qualifying)
    is_unbounded = np.full(designs.count, bool(unanswered))
    questions.ask_of_notes(designs, is_unbounded, unanswered, Place(designs.sheet.name))

    listed = list(designs.cases)
    if has_reactions:
        from rulecheck.designs.loading.reactions import join_reactions

        reactions = join_reactions(designs, rules, units, _has_own_dead_load(designs, overridden), answers)
        takes_shares = reactions.is_qualified or not qualifying
        listed.append(_shared_out(reactions.cases, shares) if takes_shares else reactions.cases)
        is_unbounded |= reactions.is_unbounded
    if listed or is_unbounded.any():
        headings = {name: raw.heading for name, raw in designs.raw.items() if raw.heading}
        combine_cases(designs, rules, joined(designs.count, listed), is_unbounded, StatedAs(overridden, headings))
