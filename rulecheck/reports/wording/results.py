"""Phrases that every kind of report shares."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from rulecheck.engine.check_results import at_least_so
from rulecheck.engine.measures import lower_first
from rulecheck.engine.results import LEFT_OUT, BearingResult, CheckResult, ClaimResult, Measure, SourceStamp, Suggestion
from rulecheck.errors import printable
from rulecheck.language.figures import DIGITS, digits_apart, exact_digits, figure, ratio_figure, with_unit
from rulecheck.rules.file_format import Verdict
from rulecheck.rules.layer_merging import CLAIM_PREFIX, RIVAL_PREFIX
from rulecheck.rules.rule_kinds import Check
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import noun_of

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
_LONG_CITATION = 24
_OUTCOMES = {"read": "Read", "ignored": "Ignored", "set aside": "Set aside", "open": "In question"}


def count_of(count: int, noun: str, plural: str = "") -> str:
    if count != 1:
        noun = plural or f"{noun}s"
    return f"{count:,} {noun}"


def joined(between: str, *texts: str) -> str:
    """Those of the texts that are not empty."""
    return between.join(filter(None, texts))


def with_aside(text: str, aside: str | None) -> str:
    """With the aside in parentheses, if there is one."""
    return f"{text} ({aside})" if aside else text


def unwrapped(text: str) -> str:
    """On one line, with single spaces."""
    return " ".join(text.split())


def no_break(text: str) -> str:
    """With spaces at which a line cannot break."""
    return text.replace(" ", "\xa0")


def listing(items: Iterable[str], most: int = 12, between: str = ", ") -> str:
    """The first `most`, and a count of the rest."""
    listed = list(items)
    shown = between.join(listed[:most])
    return shown if len(listed) <= most else f"{shown} and {len(listed) - most:,} more"


def value_of(measure: Measure, *, exact: bool = True) -> str:
    if isinstance(measure.value, bool):
        return str(measure.value).lower()
    if isinstance(measure.value, str):
        return measure.value
    digits = exact_digits(measure.value) if exact else DIGITS
    return with_unit(measure.value, measure.unit, digits)


def ratio_of(check: CheckResult) -> str:
    shown = ratio_figure(check.ratio, met=check.status == "pass")
    return f"≥{shown}" if shown and check.missing else shown


def sides_of(check: CheckResult) -> tuple[str, str]:
    """Demand and limit, with more digits where an unmet pair would look equal."""
    if check.demand is None or check.limit is None:
        return "", ""
    digits = DIGITS if check.status == "pass" else digits_apart(check.demand, check.limit)
    return with_unit(check.demand, check.unit, digits), with_unit(check.limit, check.unit, digits)


def shortfall(name: str, check: CheckResult) -> str:
    """How a check is not met, and by how much."""
    by_figures = _shortfall_in_figures(name, check)
    return f"{by_figures}. {at_least_so(check.missing).rstrip('.')}" if check.missing else by_figures


def _shortfall_in_figures(name: str, check: CheckResult) -> str:
    demand, limit = sides_of(check)
    if name.startswith(CLAIM_PREFIX):
        return f"claimed as {demand}, and recomputes as {limit}"
    if not demand:
        return check.finding.rstrip(".") or "not met"
    if check.ratio is None:
        return f"{demand} against {limit}"
    if demand == limit:
        return f"{demand} must be less than {limit}, not equal to it"
    required = check.required
    if required and required.least is not None and required.most is not None:
        value, asked = requirement_of(check)
        return f"{value}, where it must be {asked} (ratio {ratio_of(check)})"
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
    changes = []
    outdated = []
    for name, measure in suggestion.inputs.items():
        if measure == LEFT_OUT:
            outdated.append(label(name))
            continue
        was = f" from {bearing.inputs[name]}" if name in bearing.inputs else ""
        changes.append(f"{label(name)}{was} to {value_of(measure)}")
    last_two = " and ".join(changes[-2:])
    listed = ", ".join([*changes[:-2], last_two])
    outcome = "passes" if suggestion.verdict == "pass" else "fails nothing, but is still incomplete"
    ratio = ratio_figure(suggestion.ratio if suggestion.utilisation is None else suggestion.utilisation)
    spare = ", with nothing in hand" if ratio == "1.000" else ""
    line = f"Change {listed}: it then {outcome} (utilisation {ratio}{spare})."
    return f"{line} That leaves out {' and '.join(outdated)}, which must be found again." if outdated else line


def suggestion_lines(bearing: BearingResult, rules: RuleSet | None = None) -> list[str]:
    """With `rules`, inputs go by their titles."""
    if bearing.suggestions == ():
        return ["No change to up to three inputs was found that clears the failures."]

    def label(name: str) -> str:
        return lower_first(title_of(name, rules)) if rules else name

    return [_suggestion_line(suggestion, bearing, label) for suggestion in bearing.suggestions or ()]


def title_of(name: str, rules: RuleSet) -> str:
    """The title of a value, a check or a rival, or of a name such as `claimed.x`. Failing that, the name."""
    rule = rules.values.get(name) or rules.checks.get(name) or rules.rivals.get(name.removeprefix(RIVAL_PREFIX))
    if rule:
        return rule.label
    prefix, dot, value_name = name.partition(".")
    if dot and value_name in rules.values:
        return f"{title_of(value_name, rules)} ({prefix})"
    return name


def spoken(text: str, rules: RuleSet) -> str:
    """Advice for a page, with titles where a terminal has names in backticks."""
    return re.sub(r"`([^`]+)`", lambda match: f"“{title_of(match.group(1), rules)}”", text)


def unbroken(citation: str) -> str:
    """A line may break between two citations, and not within a short one."""
    parts = re.split(r"(?<=[,;]) ", citation)
    return " ".join(no_break(part) if len(part) < _LONG_CITATION else part for part in parts)


def requirement_of(check: CheckResult) -> tuple[str, str]:
    """The design's value, and what is required of it."""
    required = check.required
    if required is None:
        return "", ""
    digits = DIGITS if check.status == "pass" else digits_apart(check.demand or 0, check.limit or 0)
    least = None if required.least is None else figure(required.least, digits)
    most = None if required.most is None else figure(required.most, digits)
    if least is not None and most is not None:
        asked = f"exactly {least}" if required.least == required.most else f"from {least} to {most}"
    elif least is not None:
        asked = f"{'over' if required.strict else 'at least'} {least}"
    else:
        asked = f"{'under' if required.strict else 'at most'} {most}"
    return with_unit(required.value, check.unit, digits), asked


def says_nothing(check: CheckResult) -> bool:
    """Met with no figures, with no demand, or by a count that equals itself."""
    if check.status != "pass":
        return False
    if check.ratio is None:
        return check.demand == check.limit
    return check.ratio == 0


def hardest_worked(bearing: BearingResult) -> str | None:
    """The check that gives the utilization."""
    if bearing.utilisation is None:
        return None
    for name, check in bearing.checks.items():
        if check.ratio == bearing.utilisation and check.category == "strength":
            return name
    return None


def having(bearing: BearingResult, *statuses: str) -> Iterator[tuple[str, CheckResult]]:
    """Its checks that have one of these statuses, with their names."""
    return ((name, check) for name, check in bearing.checks.items() if check.status in statuses)


def worst_first(checks: Iterable[tuple[str, CheckResult]]) -> list[tuple[str, CheckResult]]:
    """Those with no ratio, and then the rest from the highest ratio down."""

    def rank(named_check: tuple[str, CheckResult]) -> tuple[bool, float, str]:
        name, check = named_check
        return check.ratio is not None, -(check.ratio or 0), name

    return sorted(checks, key=rank)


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
    if not bearing.warnings:
        return []
    asked = {f"{check.finding}; {printable(check.fix)}" for _, check in open_questions(bearing)}
    return [warning for warning in bearing.warnings if warning not in asked]


def inputs_of(bearing: BearingResult) -> dict[str, str]:
    """As typed. A figure that its load cases gave is rounded, and stands for itself without the mark that says so."""
    loads = bearing.loads
    if not loads:
        return bearing.inputs
    rounded = {name: with_unit(load.value, loads.unit, DIGITS + 1) for name, load in loads.figures.items()}
    return {name: rounded.get(name, text) for name, text in bearing.inputs.items() if name != _COMBINED}


def gaps(bearing: BearingResult) -> list[tuple[str, CheckResult]]:
    """The provisions that apply and are not encoded, without the open questions that share their status."""
    return [(name, check) for name, check in having(bearing, "gap") if not check.finding]


def rated(bearing: BearingResult, rules: RuleSet, *statuses: str) -> list[tuple[str, CheckResult]]:
    """The checks that belong in a table of demands and limits."""
    return [(name, check) for name, check in having(bearing, *statuses) if isinstance(rules.checks.get(name), Check)]


def notes(bearing: BearingResult, label: Callable[[str], str] = str) -> list[str]:
    """What the checks that are met have to say, and the inputs that no check used."""
    remarks = [f"{check.title}. {check.finding}" for _, check in having(bearing, "pass") if check.finding]
    unused = [with_aside(label(name), reason.rstrip(".")) for name, reason in bearing.unused.items()]
    if unused:
        remarks.append(f"Not used by any check: {', '.join(unused)}.")
    return remarks


def blocks_a_pass(check: CheckResult) -> bool:
    return check.level in ("shall", None)


def resting_on(bearing: BearingResult, basis: str) -> list[str]:
    """The decided checks whose provision, or a value beneath it, has this basis."""
    return [
        name
        for name, check in having(bearing, "pass", "fail", "warn")
        if check.basis == basis or any(value.basis == basis for value in check.rests_on)
    ]


def overlay_ids(rules: RuleSet) -> list[str]:
    return [layer.id for layer in rules.layers if layer.role == "overlay"]


def amendments(check: CheckResult, overlays: Iterable[str]) -> list[str]:
    """The values beneath a check that an overlay set."""
    layers = set(overlays) - {check.layer}
    return [
        with_aside(f"{value.name} is set by {value.layer}", value.cite)
        for value in check.rests_on
        if value.layer in layers
    ]


def beside_verdict(bearing: BearingResult) -> str:
    """Counts of what is wrong or unsettled, such as "2 failures, 1 gap"."""
    statuses = [check.status for check in bearing.checks.values()]
    counts = {
        "failure": statuses.count("fail"),
        "warning": statuses.count("warn") + len(unusual(bearing)),
        "missing input": len(missing_inputs(bearing)),
        "open question": len(open_questions(bearing)),
        "gap": len(gaps(bearing)),
        "undefined result": statuses.count("error"),
    }
    parts = [count_of(count, noun) for noun, count in counts.items() if count]
    if reviews := statuses.count("review"):
        parts.append(f"{count_of(reviews, 'item')} to review")
    return ", ".join(parts)


def nothing_applied(bearing: BearingResult) -> bool:
    """Whether it is incomplete with no mandatory check that applies."""
    mandatory = (check for check in bearing.checks.values() if check.level == "shall")
    return bearing.verdict == "incomplete" and all(check.status == "not_applicable" for check in mandatory)


def name_of(bearing: BearingResult, rules: RuleSet) -> str:
    """A bare number would read as a count."""
    return f"{noun_of(rules).heading} {bearing.id}" if bearing.id.isdigit() else bearing.id


def label_of(bearing: BearingResult) -> str:
    """For where each load case has a row of its own."""
    return with_aside(bearing.id, bearing.case)


def sentence(text: str) -> str:
    """On one line, with a capital and a period. An empty text stays empty."""
    text = unwrapped(text)
    if not text:
        return ""
    stop = "" if text.endswith((".", "?")) else "."
    return text[0].upper() + text[1:] + stop


def verdict_counts(counts: Mapping[Verdict, int]) -> str:
    return ", ".join(f"{count:,} {verdict}" for verdict, count in reversed(list(counts.items())) if count)


def column_outcomes(source: SourceStamp) -> dict[str, list[str]]:
    """What became of each column, under a word for each outcome."""
    by_outcome: dict[str, list[str]] = {lead: [] for lead in _OUTCOMES.values()}
    for column in source.columns:
        text = column.heading or f"({column.column}, no heading)"
        if column.name and column.name != column.heading:
            text += f" -> {column.name}"
        if column.name and column.unit:
            text += f" [{column.unit}]"
        by_outcome[_OUTCOMES[column.outcome]].append(text)
    return {lead: texts for lead, texts in by_outcome.items() if texts}


def source_name(source: SourceStamp) -> str:
    return f"{source.name}, sheet {source.sheet}" if source.sheet else source.name
