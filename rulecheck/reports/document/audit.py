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
from rulecheck.rules.vocabulary_extras import extras_of

# Bearings listed in a terminal, and shown there in full.
LISTED, DETAILED = 20, 4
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
    return audit.leads.tolist() if len(audit.leads) <= most else sorted(audit.worst_first(most))


def headline(audit: Audit) -> Paragraph:
    count, tally = wording.count_of(len(audit.leads), "bearing"), wording.verdict_counts(audit.lead_counts)
    count += f" in {len(audit.bearings):,} load cases" * (len(audit.leads) < len(audit.bearings))
    return Paragraph([status(audit.verdict), strong(f"  {count}, under {audit.rule_set.name}: {tally}")], audit.verdict)


def in_brief(bearing: BearingResult, rules: RuleSet) -> list[tuple[str, str]]:
    """The titles and values of the inputs that say what the bearing is and what it carries."""
    values = {
        name: wording.value_of(it, exact=False) for name, it in bearing.assumed.items() if it.value
    } | wording.inputs_of(bearing)
    names = (
        name for name in extras_of(rules, "form").get("headline_inputs", []) if name in values and name in rules.inputs
    )
    return [(rules.inputs[name].label, values[name].replace("_", " ")) for name in names]


def leading_check(bearing: BearingResult) -> str | None:
    """What fails, or else what works hardest."""
    return bearing.governing if bearing.verdict == "fail" else wording.hardest_worked(bearing) or bearing.governing


def summary_table(bearings: Sequence[BearingResult], rules: RuleSet | None = None) -> Table:
    """With `rules`, each bearing's sizes and loads stand under its mark."""
    reviewed, rows = any(item.standing for item in bearings), list[list[Spans]]()
    for item in bearings:
        name = leading_check(item)
        check = item.checks[name] if name else None
        brief = (
            "; ".join(f"{lower_first(title)} {it}".replace(" ", "\xa0") for title, it in in_brief(item, rules))
            if rules
            else ""
        )
        rows.append(
            [
                lines(item.id, muted(brief)),
                status(item.verdict),
                *[status(item.standing or "")] * reviewed,
                [titled(name, check), in_case(check)] if name and check else "",
                bar(check.ratio if check else None, item.verdict),
                muted(wording.beside_verdict(item) or "could not be read" * bool(item.errors)),
            ]
        )
    marked = [index for index, item in enumerate(bearings) if item.verdict in ("fail", "invalid")]
    headings = ["Bearing", "Verdict", *["Standing"] * reviewed, "Leading check", "Ratio", "Notes"]
    return Table(headings, rows, [7 if rules else 3, 0, *[0] * reviewed, 4, 0, 3], (), marked)


def _shared_questions(audit: Audit, noun: str) -> Iterator[Spans]:
    for (name, fault), count in audit.shared_questions().items():
        yield lines(f"{name}: {wording.count_of(count, noun)}", fault.headline, printable(fault.advice))


def _tallies(audit: Audit) -> Iterator[Block]:
    noun = "bearing" if len(audit.leads) == len(audit.bearings) else "load case"
    if audit.review:
        yield from section(_TALLIES["question"], _shared_questions(audit, noun))
        return
    shared = {name for name, _ in audit.shared_questions()}
    for kind, heading in _TALLIES.items():
        counted = Counter[str]()
        for part in audit.parts:
            counted.update({name: int(np.count_nonzero(rows)) for name, rows in part.flags.get(kind, {}).items()})
        is_asked = kind == "question"
        left = ((name, total) for name, total in counted.most_common() if total and not (is_asked and name in shared))
        totals: list[Spans] = [f"{name}: {wording.count_of(total, noun)}" for name, total in left]
        yield from section(heading, [*_shared_questions(audit, noun), *totals] if is_asked else totals)


def _overview(audit: Audit) -> Iterator[Block]:
    count = len(audit.leads)
    yield headline(audit)
    if count > LISTED:
        yield Heading(f"The worst {LISTED}; `-o results.csv` lists all")
    yield summary_table(audit.shown(audit.worst_first(LISTED) if count > LISTED else audit.leads, figures=False))
    if count > DETAILED:
        suggested = audit.bearings.pick(list(audit.bearings.suggestions)[:LISTED])
        yield from section("Suggested changes", (f"{it.id}: {wording.suggestion_lines(it)[0]}" for it in suggested))
    yield from _tallies(audit)


def audit_account(audit: Audit, depth: Depth) -> Iterator[Block]:
    count, rules = len(audit.leads), audit.rule_set
    yield from _overview(audit) if count > 1 else ()
    in_full = count <= DETAILED or depth.detail or depth.explain is not None
    leads = audit.leads.tolist() if in_full else []
    asked = {fault.advice for _, fault in audit.shared_questions()} if count > 1 else set()
    for lead, bearing in zip(leads, audit.each_shown(leads), strict=True):
        yield from bearing_account(bearing, rules, asked=asked)
        if depth.explain is not None and bearing.verdict != "invalid":
            from rulecheck.reports.document.calculation import Workings, explanations

            yield from explanations(Workings(audit, lead, bearing), depth.explain)
    yield from (*column_blocks(audit), *review_account(audit))
    if not in_full:
        yield Paragraph("`--detail` shows each bearing in full, with what was assumed.")
    if audit.overrides:
        yield Paragraph("Set for this run: " + ", ".join(f"{name}={value}" for name, value in audit.overrides.items()))
    yield Paragraph("Rules: " + " + ".join(layer.pinned for layer in rules.layers))
