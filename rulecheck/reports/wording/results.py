"""Phrases that every kind of report shares."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from rulecheck.engine.measures import lower_first
from rulecheck.engine.results import BearingResult, CheckResult, ClaimResult, Measure, SourceStamp, Suggestion
from rulecheck.errors import printable
from rulecheck.language.figures import DIGITS, digits_apart, exact_digits, figure, ratio_figure, with_unit
from rulecheck.rules.file_format import Verdict
from rulecheck.rules.layer_merging import CLAIM_PREFIX, RIVAL_PREFIX
from rulecheck.rules.ruleset import RuleSet

DISCLAIMER = (
    "The bundled rules were encoded from secondary documents, not from the AASHTO specification itself. "
    "This result does not replace the judgement of the engineer of record."
)
BASES = {
    "source": "printed in a source document",
    "secondary": "seen in another agency's or author's calculation, or taken to be as in another edition",
    "unverified": "from general knowledge, and not confirmed against any document",
}

_COMBINED = "combined"
_OUTCOMES = {"read": "Read", "ignored": "Ignored", "set aside": "Set aside", "open": "In question"}


def count_of(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def listing(items: Iterable[str], most: int = 12, between: str = ", ") -> str:
    listed = list(items)
    shown = between.join(listed[:most])
    return shown if len(listed) <= most else f"{shown} and {len(listed) - most:,} more"


def value_of(measure: Measure, *, exact: bool = True) -> str:
    if isinstance(measure.value, bool | str):
        return str(measure.value).lower() if isinstance(measure.value, bool) else measure.value
    return with_unit(measure.value, measure.unit, exact_digits(measure.value) if exact else DIGITS)


def ratio_of(check: CheckResult) -> str:
    return ratio_figure(check.ratio, met=check.status == "pass")


def sides_of(check: CheckResult) -> tuple[str, str]:
    """Demand and limit, with more digits where an unmet pair would look equal."""
    if check.demand is None or check.limit is None:
        return "", ""
    digits = DIGITS if check.status == "pass" else digits_apart(check.demand, check.limit)
    return with_unit(check.demand, check.unit, digits), with_unit(check.limit, check.unit, digits)


def shortfall(name: str, check: CheckResult) -> str:
    """How a check is not met, and by how much."""
    demand, limit = sides_of(check)
    if name.startswith(CLAIM_PREFIX):
        return f"claimed as {demand}, and recomputes as {limit}"
    if not demand:
        return check.finding.rstrip(".") or "not met"
    if check.ratio is None:
        return f"{demand} against {limit}"
    if demand == limit:
        return f"{demand} must be less than {limit}, not equal to it"
    if check.required and None not in check.required[1:3]:
        return "{}, where it must be {} (ratio {})".format(*requirement_of(check), ratio_of(check))
    if check.minimum:
        return f"{limit} is less than the {demand} required (ratio {ratio_of(check)})"
    excess = 100 * (check.ratio - 1)
    share = f"{excess:,.0f}" if excess >= 10 else with_unit(excess, "", 2)
    return f"{demand} exceeds {limit} by {share}% (ratio {ratio_of(check)})"


def claim_line(claim: ClaimResult) -> str:
    claimed = claim.claimed if isinstance(claim.claimed, str) else with_unit(claim.claimed, claim.unit, 8)
    if claim.computed is None:
        return f"claimed {claimed}; cannot be recomputed from these inputs and rules"
    verdict = "agrees" if claim.agrees else "DOES NOT AGREE"
    return f"claimed {claimed}, computed {with_unit(claim.computed, claim.unit)}: {verdict}"


def _suggestion_line(suggestion: Suggestion, bearing: BearingResult, label: Callable[[str], str]) -> str:
    changes = [
        f"{label(name)} {f'from {bearing.inputs[name]} ' if name in bearing.inputs else ''}to {value_of(measure)}"
        for name, measure in suggestion.inputs.items()
    ]
    outcome = "passes" if suggestion.verdict == "pass" else "fails nothing, but is still incomplete"
    ratio = ratio_figure(suggestion.ratio if suggestion.utilisation is None else suggestion.utilisation)
    spare = ", with nothing in hand" * (ratio == "1.000")
    listed = ", ".join([*changes[:-2], " and ".join(changes[-2:])])
    return f"Change {listed}: it then {outcome} (utilisation {ratio}{spare})."


def suggestion_lines(bearing: BearingResult, rules: RuleSet | None = None) -> list[str]:
    """With `rules`, inputs go by their titles."""
    if bearing.suggestions == ():
        return ["No change to up to three inputs was found that clears the failures."]

    def label(name: str) -> str:
        return lower_first(title_of(name, rules)) if rules else name

    return [_suggestion_line(suggestion, bearing, label) for suggestion in bearing.suggestions or ()]


def title_of(name: str, rules: RuleSet) -> str:
    rule = rules.values.get(name) or rules.checks.get(name) or rules.rivals.get(name.removeprefix(RIVAL_PREFIX))
    kind, dot, rest = name.partition(".")
    return rule.label if rule else f"{title_of(rest, rules)} ({kind})" if dot and rest in rules.values else name


def spoken(text: str, rules: RuleSet) -> str:
    """Advice for a page, with titles where a terminal has names in backticks."""
    return re.sub(r"`([^`]+)`", lambda found: f"“{title_of(found[1], rules)}”", text)


def unbroken(citation: str) -> str:
    """A line may break between two citations, and not within a short one."""
    return " ".join(it.replace(" ", "\xa0") if len(it) < 24 else it for it in re.split(r"(?<=[,;]) ", citation))


def requirement_of(check: CheckResult) -> tuple[str, str]:
    """The design's value, and what is required of it."""
    if (required := check.required) is None:
        return "", ""
    digits = DIGITS if check.status == "pass" else digits_apart(check.demand or 0, check.limit or 0)
    least, most = (None if side is None else figure(side, digits) for side in (required.least, required.most))
    if least is not None and most is not None:
        asked = f"exactly {least}" if required.least == required.most else f"from {least} to {most}"
    elif least is not None:
        asked = f"{'over' if required.strict else 'at least'} {least}"
    else:
        asked = f"{'under' if required.strict else 'at most'} {most}"
    return with_unit(required.value, check.unit, digits), asked


def says_nothing(check: CheckResult) -> bool:
    """Met with no figures, with no demand, or by a count that equals itself."""
    return check.status == "pass" and (check.ratio == 0 or (check.ratio is None and check.demand == check.limit))


def hardest_worked(bearing: BearingResult) -> str | None:
    """The check that gives the utilisation."""
    found = (
        name for name, it in bearing.checks.items() if it.ratio == bearing.utilisation and it.category == "strength"
    )
    return next(found, None) if bearing.utilisation is not None else None


def having(bearing: BearingResult, *statuses: str) -> Iterator[tuple[str, CheckResult]]:
    return ((name, check) for name, check in bearing.checks.items() if check.status in statuses)


def worst_first(checks: Iterable[tuple[str, CheckResult]]) -> list[tuple[str, CheckResult]]:
    return sorted(checks, key=lambda item: (item[1].ratio is not None, -(item[1].ratio or 0), item[0]))


def missing_inputs(bearing: BearingResult) -> dict[str, list[str]]:
    """Each input that is wanted, with the checks that wait for it."""
    wanted: dict[str, list[str]] = {}
    for name, check in having(bearing, "missing"):
        for missing in check.missing:
            wanted.setdefault(missing, []).append(name)
    return wanted


def open_questions(bearing: BearingResult) -> list[tuple[str, CheckResult]]:
    """What the file itself leaves open, as against inputs that it lacks or provisions that are not encoded."""
    return [(name, check) for name, check in having(bearing, "missing", "gap") if check.finding and not check.missing]


def unusual(bearing: BearingResult) -> list[str]:
    """Its warnings, but for those that are among its open questions."""
    asked = (
        {f"{check.finding}; {printable(check.fix)}" for _, check in open_questions(bearing)}
        if bearing.warnings
        else set()
    )
    return [warning for warning in bearing.warnings if warning not in asked]


def inputs_of(bearing: BearingResult) -> dict[str, str]:
    """As typed. A figure that its load cases gave is rounded, and stands for itself without the mark that says so."""
    if not (loads := bearing.loads):
        return bearing.inputs
    rounded = {name: with_unit(found.value, loads.unit, DIGITS + 1) for name, found in loads.figures.items()}
    return {name: rounded.get(name, text) for name, text in bearing.inputs.items() if name != _COMBINED}


def gaps(bearing: BearingResult) -> list[tuple[str, CheckResult]]:
    return [(name, check) for name, check in having(bearing, "gap") if not check.finding]


def rated(bearing: BearingResult, rules: RuleSet, *statuses: str) -> list[tuple[str, CheckResult]]:
    """The checks that belong in a table of demands and limits."""
    return [
        (name, check)
        for name, check in having(bearing, *statuses)
        if name in rules.checks and rules.checks[name].kind == "check"
    ]


def notes(bearing: BearingResult, label: Callable[[str], str] = str) -> list[str]:
    found = [f"{check.title}. {check.finding}" for _, check in having(bearing, "pass") if check.finding]
    unused = [
        f"{label(name)} ({reason.rstrip('.')})" if reason else label(name) for name, reason in bearing.unused.items()
    ]
    return found + [f"Not used by any check: {', '.join(unused)}."] * bool(unused)


def blocks_a_pass(check: CheckResult) -> bool:
    return check.level in ("shall", None)


def resting_on(bearing: BearingResult, basis: str) -> list[str]:
    """The decided checks whose provision, or a value beneath it, has this basis."""
    decided = having(bearing, "pass", "fail", "warn")
    return [name for name, check in decided if basis in (check.basis, *(item.basis for item in check.rests_on))]


def amendments(check: CheckResult, overlays: Iterable[str]) -> list[str]:
    """The values beneath a check that an overlay set."""
    layers = set(overlays) - {check.layer}
    return [
        f"{item.name} is set by {item.layer}" + (f" ({item.cite})" if item.cite else "")
        for item in check.rests_on
        if item.layer in layers
    ]


def beside_verdict(bearing: BearingResult) -> str:
    counts = [
        (sum(1 for _ in having(bearing, "fail")), "failure"),
        (sum(1 for _ in having(bearing, "warn")) + len(unusual(bearing)), "warning"),
        (len(missing_inputs(bearing)), "missing input"),
        (len(open_questions(bearing)), "open question"),
        (len(gaps(bearing)), "gap"),
        (sum(1 for _ in having(bearing, "error")), "undefined result"),
    ]
    parts = [count_of(count, noun) for count, noun in counts if count]
    if reviews := sum(1 for _ in having(bearing, "review")):
        parts.append(f"{count_of(reviews, 'item')} to review")
    return ", ".join(parts)


def nothing_applied(bearing: BearingResult) -> bool:
    mandatory = (check for check in bearing.checks.values() if check.level == "shall")
    return bearing.verdict == "incomplete" and all(check.status == "not_applicable" for check in mandatory)


def name_of(bearing: BearingResult) -> str:
    """A bare number would read as a count."""
    return f"Bearing {bearing.id}" if bearing.id.isdigit() else bearing.id


def label_of(bearing: BearingResult) -> str:
    """For where each load case has a row of its own."""
    return bearing.id + f" ({bearing.case})" * bool(bearing.case)


def sentence(text: str) -> str:
    text = " ".join(text.split())
    return text and text[0].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")


def verdict_counts(counts: Mapping[Verdict, int]) -> str:
    return ", ".join(f"{count:,} {verdict}" for verdict, count in reversed(list(counts.items())) if count)


def column_readings(source: SourceStamp) -> dict[str, list[str]]:
    """What became of each column, under a word for each outcome."""
    found: dict[str, list[str]] = {lead: [] for lead in _OUTCOMES.values()}
    for item in source.columns:
        text = item.heading or f"({item.column}, no heading)"
        if item.name:
            text += f" -> {item.name}" * (item.heading != item.name) + f" [{item.unit}]" * bool(item.unit)
        found[_OUTCOMES[item.outcome]].append(text)
    return {lead: texts for lead, texts in found.items() if texts}
