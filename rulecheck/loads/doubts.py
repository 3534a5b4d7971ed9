"""The ways in which a bearing's loads can be read twice, each with the question that settles it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from rulecheck.errors import FlagText, quote
from rulecheck.language.wildcards import flag
from rulecheck.loads.cases import Cases
from rulecheck.loads.kinds import FACTORED, IGNORE, LANE, LL, SERVICE, VEHICLE, WITH_IMPACT, Kinds
from rulecheck.loads.load_rules import LoadRules
from rulecheck.loads.merging import VEHICULAR
from rulecheck.loads.ranges import Flags
from rulecheck.loads.stems import patterns_for

APART, TOTALS, TURNED, ON_TOP = "live_cases", "steps", "axes", "dead_parts"
# The first has the name of the rules' own rival for the two inputs, so that it is asked once.
IMPACT, MADE = "live_load_with_impact", "combinations"
_MOST_NAMES = 6


@dataclass(frozen=True, eq=False)
class Doubt:
    name: str
    title: str
    bearings: Flags
    about: str
    advice: str
    # A sentence on each reading, where neither is the likelier. With none, the first is always the one shown.
    readings: tuple[str, ...] = ()


def listing(names: Iterable[str]) -> str:
    quoted = [quote(name) for name in names]
    if len(quoted) > _MOST_NAMES:
        return f"{', '.join(quoted[:_MOST_NAMES])} and {len(quoted) - _MOST_NAMES:,} more"
    return " and ".join(filter(None, (", ".join(quoted[:-1]), *quoted[-1:])))


def flags_for(cases: Cases, entries: Flags, kind: str) -> str:
    """Flags that make these cases of a kind, whether they are a table's rows or a schedule's columns."""
    in_rows = cases.names(entries & cases.where(lambda case: not case.heading and case.source != "input"))
    in_columns = dict.fromkeys(cases.listed[index].heading for index in np.unique(cases.case[entries]))
    patterns = patterns_for(in_rows, {case.name for case in cases.listed})
    case_flags = [flag("--case", pattern, kind) for pattern in patterns]
    return " ".join([*case_flags, *(flag("--column", heading, kind) for heading in in_columns if heading)])


def _calling(cases: Cases, entries_by_kind: Mapping[str, Flags]) -> FlagText:
    """How the user says that some cases are of these kinds."""
    flags = [flags_for(cases, entries, kind) for kind, entries in entries_by_kind.items()]
    choices = [
        f"{kind} for {listing(cases.names(entries))}" for kind, entries in entries_by_kind.items() if entries.any()
    ]
    return FlagText(
        f"give {' '.join(filter(None, flags))}", on_page=f"choose {', and '.join(choices)} on the Audit page"
    )


def _filled(sentences: str, **remedies: FlagText) -> FlagText:
    """The sentences with each remedy in its braces, for the command line and for the page."""
    on_page = {name: remedy.on_page for name, remedy in remedies.items()}
    return FlagText(sentences.format_map(remedies), on_page=sentences.format_map(on_page))


def _live_cases(cases: Cases) -> Iterator[Doubt]:
    has_plain = cases.has(cases.of_kinds(LL))[cases.bearing]
    live = cases.of_kinds(LL) | (cases.of_kinds(WITH_IMPACT) & ~has_plain)
    beside = cases.of_kinds(VEHICLE, LANE)
    # The vehicles and the lane are one live load between them.
    bearings = cases.number_of(live) + cases.has(beside) > 1
    if not bearings.any():
        return
    in_doubt = bearings[cases.bearing]
    live &= in_doubt
    lanes = cases.of_kinds(LANE) & in_doubt
    names = cases.names(cases.of_kinds(*VEHICULAR) & in_doubt)
    sentences = "If they act together, {as_lanes}, since lanes add."
    if lanes.any():
        sentences += " If the lane is still to be added to the worst of the others, {as_vehicles}."
        sentences += " If it is in them already, {without_lanes}."
    else:
        sentences += " If they are alternatives, {as_vehicles}."
    advice = _filled(
        sentences,
        as_lanes=_calling(cases, {LANE: live}),
        as_vehicles=_calling(cases, {VEHICLE: live}),
        without_lanes=_calling(cases, {VEHICLE: live, IGNORE: lanes}),
    )
    about = f"The live loads {listing(names)} may act together, or be alternatives."
    readings = ("The live loads are taken to act together.", "The live loads are taken as alternatives.")
    yield Doubt(APART, "Live loads that may act together", bearings, about, advice, readings)


def _steps(cases: Cases, kinds: Kinds) -> Iterator[Doubt]:
    differs = (cases.forces.greatest != cases.increments.greatest) | (cases.forces.least != cases.increments.least)
    stepped = differs.any(axis=0)
    if not stepped.any():
        return

    def calling(steps: str) -> FlagText:
        return _calling(cases, {f"{kind} {steps}": stepped & cases.of_kinds(kind) for kind in kinds})

    about = f"The rows of {listing(cases.names(stepped))} may be increments to add up, or totals that each stand alone."
    advice = _filled(
        "If they add up, {added}. If each is a total, {apart}.", added=calling("increments"), apart=calling("totals")
    )
    readings = ("The steps of a permanent case are added up.", "The steps of a permanent case are taken as totals.")
    yield Doubt(TOTALS, "A permanent case with several steps", cases.has(stepped), about, advice, readings)


def _axes(cases: Cases, directions_matter: Flags) -> Iterator[Doubt]:
    is_horizontal = cases.forces.is_horizontal()
    is_unsettled = cases.where(lambda case: case.unsettled_axes)
    bearings = cases.has(is_horizontal & is_unsettled)
    # The resultant is the same either way, unless forces of known direction are added to these.
    bearings &= directions_matter | cases.has(is_horizontal & ~is_unsettled)
    if not bearings.any():
        return
    heading = next(case.unsettled_axes[0] for case in cases.listed if case.unsettled_axes)
    about = f"Nothing says whether {quote(heading)} is longitudinal or transverse."
    advice = FlagText(
        f"If it is longitudinal, give {flag('--column', heading, 'along')}. "
        f"If it is transverse, give {flag('--column', heading, 'across')}.",
        on_page="On the Audit page, choose `along` for its column if it is longitudinal, or else `across`.",
    )
    readings = (f"{heading} is taken as longitudinal.", f"{heading} is taken as transverse.")
    yield Doubt(TURNED, "Which horizontal force is longitudinal", bearings, about, advice, readings)


def _impact(cases: Cases) -> Iterator[Doubt]:
    bearings = cases.has(cases.of_kinds(LL)) & cases.has(cases.of_kinds(WITH_IMPACT))
    if bearings.any():
        about = "LL+IM, with the dynamic allowance taken out, is more than the live load."
        ignoring = _calling(cases, {IGNORE: cases.of_kinds(LL) & bearings[cases.bearing]})
        advice = _filled("What else is in LL+IM? Correct the live load, or {ignoring} to use LL+IM.", ignoring=ignoring)
        yield Doubt(IMPACT, "Live load against LL+IM without the allowance", bearings, about, advice)


def _made(cases: Cases, kinds: Kinds) -> Iterator[Doubt]:
    is_made = cases.of_kinds(SERVICE, FACTORED)
    bearings = cases.has(is_made) & cases.has(cases.of_kinds(*kinds) & ~is_made)
    if bearings.any():
        is_made &= bearings[cases.bearing]
        about = f"Some load in {listing(cases.names(is_made))} is in none of the cases."
        ignoring = _calling(cases, {IGNORE: is_made})
        advice = _filled(
            "Add the case that is missing. If the bearing does not carry it, {ignoring}.", ignoring=ignoring
        )
        yield Doubt(MADE, "Combinations against their cases", bearings, about, advice)


def further_dead_loads(cases: Cases, further: Flags) -> Iterator[Doubt]:
    if further.any():
        about = f"The schedule's {listing(cases.names(further))} may be more load, on top of the reactions."
        ignoring = _calling(cases, {IGNORE: further})
        advice = _filled("If the reactions hold it, {ignoring}. If not, move it there as a case.", ignoring=ignoring)
        yield Doubt(ON_TOP, "A dead load beside the reactions", cases.has(further), about, advice)


def doubts_about(cases: Cases, rules: LoadRules, is_one_way: Flags) -> Iterator[Doubt]:
    """`is_one_way` marks the bearings that state a horizontal force in one direction."""
    yield from _live_cases(cases)
    yield from _steps(cases, rules.kinds)
    yield from _axes(cases, is_one_way | rules.directions_matter)
    if rules.impact_factor > 0:
        yield from _impact(cases)
    yield from _made(cases, rules.kinds)
