"""An audit at a glance: its verdict, its bearings, and each in full where there are few."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult
from rulecheck.reports.blocks import Block, Heading, Paragraph, Spans, Table, bar, muted, section, status, strong
from rulecheck.reports.document.bearing import bearing_account, in_case, titled
from rulecheck.reports.document.reading import column_blocks
from rulecheck.reports.wording import results as wording

# Bearings listed in a terminal, and shown there in full.
LISTED, DETAILED = 20, 4
_AT_ONCE = 500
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


def headline(audit: Audit) -> Paragraph:
    count, tally = wording.count_of(len(audit.leads), "bearing"), wording.verdict_counts(audit.lead_counts)
    count += f" in {len(audit.bearings):,} load cases" * (len(audit.leads) < len(audit.bearings))
    return Paragraph([status(audit.verdict), strong(f"  {count}, under {audit.rule_set.name}: {tally}")], audit.verdict)


def summary_table(bearings: Sequence[BearingResult]) -> Table:
    rows: list[list[Spans]] = [
        [
            item.id,
            status(item.verdict),
            [titled(item.governing, item.checks[item.governing]), in_case(item.checks[item.governing])]
            if item.governing
            else "",
            bar(item.ratio, item.verdict),
            muted(wording.beside_verdict(item) or "could not be read" * bool(item.errors)),
        ]
        for item in bearings
    ]
    marked = [index for index, item in enumerate(bearings) if item.verdict in ("fail", "invalid")]
    return Table(["Bearing", "Verdict", "Governing check", "Ratio", "Notes"], rows, [3, 0, 5, 0, 4], (), marked)


def _tallies(audit: Audit) -> Iterator[Block]:
    for kind, heading in _TALLIES.items():
        counted = Counter[str]()
        for part in audit.parts:
            counted.update({name: int(np.count_nonzero(rows)) for name, rows in part.flags.get(kind, {}).items()})
        noun = "bearing" if len(audit.leads) == len(audit.bearings) else "load case"
        totals = (f"{name}: {wording.count_of(total, noun)}" for name, total in counted.most_common() if total)
        yield from section(heading, totals)


def _overview(audit: Audit) -> Iterator[Block]:
    count = len(audit.leads)
    yield headline(audit)
    if count > LISTED:
        yield Heading(f"The worst {LISTED}; `-o results.csv` lists all")
    yield summary_table(audit.shown(audit.worst_first(LISTED) if count > LISTED else audit.leads))
    if count > DETAILED:
        suggested = audit.bearings.pick(list(audit.bearings.suggestions)[:LISTED])
        yield from section("Suggested changes", (f"{it.id}: {wording.suggestion_lines(it)[0]}" for it in suggested))
    yield from _tallies(audit)


def audit_account(audit: Audit, depth: Depth) -> Iterator[Block]:
    count, rules = len(audit.leads), audit.rule_set
    yield from _overview(audit) if count > 1 else ()
    in_full = count <= DETAILED or depth.detail or depth.explain is not None
    for start in range(0, count if in_full else 0, _AT_ONCE):
        leads = audit.leads[start : start + _AT_ONCE].tolist()
        for lead, bearing in zip(leads, audit.shown(leads), strict=True):
            yield from bearing_account(bearing, rules)
            if depth.explain is not None and bearing.verdict != "invalid":
                from rulecheck.reports.document.calculation import Workings, explanations

                yield from explanations(Workings(audit, lead, bearing), depth.explain)
    yield from column_blocks(audit)
    if not in_full:
        yield Paragraph("`--detail` shows each bearing in full, with what was assumed.")
    if audit.overrides:
        yield Paragraph("Set for this run: " + ", ".join(f"{name}={value}" for name, value in audit.overrides.items()))
    yield Paragraph("Rules: " + " + ".join(layer.pinned for layer in rules.layers))
