"""An audit at a glance: its verdict, its bearings, and each in full where there are few."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rulecheck.engine.audit import Audit
from rulecheck.engine.measures import lower_first
from rulecheck.engine.results import BearingResult
from rulecheck.errors import printable
from rulecheck.reports.blocks import Block, Heading, Paragraph, Spans, Table, bar, lines, muted, section, status, strong
from rulecheck.reports.document.as_read import column_blocks
from rulecheck.reports.document.bearing import bearing_account, in_case, titled
from rulecheck.reports.document.review import review_account
from rulecheck.reports.wording import results as wording
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import Noun, extras_of, noun_of

# The most bearings that a terminal lists, and that it shows in full unasked.
LISTED = 20
SHOWN_IN_FULL = 4
_LOAD_CASE = Noun("load case", "load cases")
_TALLIES = {
    "fail": "Failing checks",
    "missing": "Missing inputs",
    "question": "Open questions",
    "error": "Undefined arithmetic",
    "gap": "Gaps: these apply, and are not encoded",
    "warn": "Warnings",
    "review": "For a person to review",
    "unverified": "Resting on unverified provisions",
}


@dataclass(frozen=True)
class Depth:
    """How much to show. `explain` holds check ids; empty means every check that applies."""

    explain: Collection[str] | None = None
    detail: bool = False


def chosen_rows(audit: Audit, most: int) -> list[int]:
    """A row for each bearing, or for the worst `most` of them, in the file's order."""
    return audit.leads.tolist() if len(audit.leads) <= most else sorted(audit.worst_first(most))


def headline(audit: Audit) -> Paragraph:
    noun = noun_of(audit.rule_set)
    count = wording.count_of(len(audit.leads), noun.singular, noun.plural)
    if len(audit.leads) < len(audit.bearings):
        count += f" in {len(audit.bearings):,} load cases"
    tally = wording.verdict_counts(audit.lead_counts)
    return Paragraph([status(audit.verdict), strong(f"  {count}, under {audit.rule_set.name}: {tally}")], audit.verdict)


def in_brief(bearing: BearingResult, rules: RuleSet) -> list[tuple[str, str]]:
    """The titles and values of the inputs that say what the bearing is and what it carries."""
    values = {
        name: wording.value_of(measure, exact=False) for name, measure in bearing.assumed.items() if measure.value
    }
    values.update(wording.inputs_of(bearing))
    return [
        (rules.inputs[name].label, values[name].replace("_", " "))
        for name in extras_of(rules, "form").get("headline_inputs", [])
        if name in values and name in rules.inputs
    ]


def leading_check(bearing: BearingResult) -> str | None:
    """What fails, or else what works hardest."""
    if bearing.verdict == "fail":
        return bearing.governing
    return wording.hardest_worked(bearing) or bearing.governing


def _summary_row(bearing: BearingResult, rules: RuleSet | None, *, with_standing: bool) -> list[Spans]:
    brief = ""
    if rules:
        brief = "; ".join(
            wording.no_break(f"{lower_first(title)} {value}") for title, value in in_brief(bearing, rules)
        )
    row: list[Spans] = [lines(bearing.id, muted(brief)), status(bearing.verdict)]
    if with_standing:
        row.append(status(bearing.standing or ""))
    if name := leading_check(bearing):
        check = bearing.checks[name]
        row += [[titled(name, check), in_case(check)], bar(check.ratio, bearing.verdict)]
    else:
        row += ["", ""]
    notes = wording.beside_verdict(bearing)
    if bearing.errors and not notes:
        notes = "could not be read"
    return [*row, muted(notes)]


def summary_table(bearings: Sequence[BearingResult], rules: RuleSet, *, with_inputs: bool = False) -> Table:
    """If `with_inputs` is set, each bearing's sizes and loads stand under its mark."""
    reviewed = any(bearing.standing for bearing in bearings)
    shares = {"Verdict": 0, "Standing": 0, "Leading check": 4, "Ratio": 0, "Notes": 3}
    if not reviewed:
        del shares["Standing"]
    rows = [_summary_row(bearing, rules if with_inputs else None, with_standing=reviewed) for bearing in bearings]
    marked = [index for index, bearing in enumerate(bearings) if bearing.verdict in ("fail", "invalid")]
    mark_share = 7 if with_inputs else 3
    return Table([noun_of(rules).heading, *shares], rows, shares=[mark_share, *shares.values()], marked=marked)


def _shared_questions(audit: Audit, noun: Noun) -> Iterator[Spans]:
    for (name, fault), count in audit.shared_questions().items():
        yield lines(
            f"{name}: {wording.count_of(count, noun.singular, noun.plural)}", fault.headline, printable(fault.advice)
        )


def _flag_counts(audit: Audit, kind: str) -> dict[str, int]:
    """On how many rows each name has this kind of flag, the commonest first."""
    counts = Counter[str]()
    for part in audit.parts:
        for name, rows in part.flags.get(kind, {}).items():
            counts[name] += int(np.count_nonzero(rows))
    return {name: count for name, count in counts.most_common() if count}


def _tallies(audit: Audit) -> Iterator[Block]:
    noun = noun_of(audit.rule_set) if len(audit.leads) == len(audit.bearings) else _LOAD_CASE
    if audit.review:
        yield from section(_TALLIES["question"], _shared_questions(audit, noun))
        return
    for kind, heading in _TALLIES.items():
        counts = _flag_counts(audit, kind)
        entries: list[Spans] = []
        if kind == "question":
            entries += _shared_questions(audit, noun)
            for name, _ in audit.shared_questions():
                counts.pop(name, None)
        entries += [f"{name}: {wording.count_of(count, noun.singular, noun.plural)}" for name, count in counts.items()]
        yield from section(heading, entries)


def _overview(audit: Audit) -> Iterator[Block]:
    count = len(audit.leads)
    yield headline(audit)
    if count > LISTED:
        yield Heading(f"The worst {LISTED}; `-o results.csv` lists all")
        yield summary_table(audit.shown(audit.worst_first(LISTED), figures=False), audit.rule_set)
    else:
        yield summary_table(audit.shown(audit.leads, figures=False), audit.rule_set)
    if count > SHOWN_IN_FULL:
        suggested = audit.bearings.pick(list(audit.bearings.suggestions)[:LISTED])
        best = (f"{bearing.id}: {wording.suggestion_lines(bearing)[0]}" for bearing in suggested)
        yield from section("Suggested changes", best)
    yield from _tallies(audit)


def _each_in_full(audit: Audit, explain: Collection[str] | None) -> Iterator[Block]:
    leads = audit.leads.tolist()
    # The overview, which a lone bearing does not have, has put these questions already.
    asked = {fault.advice for _, fault in audit.shared_questions()} if len(leads) > 1 else set()
    for lead, bearing in zip(leads, audit.each_shown(leads), strict=True):
        yield from bearing_account(bearing, audit.rule_set, asked=asked)
        if explain is not None and bearing.verdict != "invalid":
            from rulecheck.reports.document.calculation import Workings, explanations

            yield from explanations(Workings(audit, lead, bearing), explain)


def audit_account(audit: Audit, depth: Depth) -> Iterator[Block]:
    """For a terminal."""
    count = len(audit.leads)
    in_full = count <= SHOWN_IN_FULL or depth.detail or depth.explain is not None
    if count > 1:
        yield from _overview(audit)
    if in_full:
        yield from _each_in_full(audit, depth.explain)
    yield from column_blocks(audit)
    yield from review_account(audit)
    if not in_full:
        yield Paragraph(f"`--detail` shows each {noun_of(audit.rule_set).singular} in full, with what was assumed.")
    if audit.overrides:
        yield Paragraph("Set for this run: " + ", ".join(f"{name}={value}" for name, value in audit.overrides.items()))
    yield Paragraph("Rules: " + " + ".join(layer.pinned for layer in audit.rule_set.layers))
