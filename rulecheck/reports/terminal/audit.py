"""An audit in the terminal: one bearing in full, or a summary of many."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from rulecheck.engine.audit import Audit
from rulecheck.engine.verdicts import INVALID
from rulecheck.reports.terminal.bearing import show_bearing
from rulecheck.reports.wording import results as wording
from rulecheck.reports.writers.terminal import Screen

LISTED = 20
DETAILED = 4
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


def tallies(audit: Audit) -> dict[str, Counter[str]]:
    found: dict[str, Counter[str]] = {}
    for part in audit.parts:
        for status, named in part.flags.items():
            found.setdefault(status, Counter()).update(
                {name: int(np.count_nonzero(rows)) for name, rows in named.items()}
            )
    return found


def _show_summary(screen: Screen, audit: Audit) -> None:
    count = len(audit.bearings)
    tally = wording.verdict_counts(audit.counts)
    headline = f"{audit.verdict.upper()}  {count:,} bearings, under {audit.rule_set.name}: {tally}"
    screen.say(headline, 0, 2, audit.verdict)
    if count > LISTED:
        screen.heading(f"The worst {LISTED}; `-o results.csv` lists all")
    else:
        screen.gap()
    rows = []
    for bearing in audit.bearings.pick(audit.worst_first(LISTED) if count > LISTED else range(count)):
        ratio = wording.governing_ratio(bearing)
        notes = wording.beside_verdict(bearing) or ("could not be read" if bearing.errors else "")
        rows.append((bearing.id, bearing.verdict, bearing.governing or "", ratio, notes))
    screen.table(("Bearing", "Verdict", "Governing check", "Ratio", "Notes"), rows, right=(3,))
    if count > DETAILED:
        suggested = audit.bearings.pick(list(audit.bearings.suggestions)[:LISTED])
        screen.section("Suggested changes", (f"{item.id}: {wording.suggestion_lines(item)[0]}" for item in suggested))
    found = tallies(audit)
    for status, heading in _TALLIES.items():
        counted = found.get(status, Counter()).most_common()
        screen.section(heading, (f"{name}: {wording.count_of(total, 'bearing')}" for name, total in counted if total))


def show_sources(screen: Screen, audit: Audit) -> None:
    for source in audit.summary.sources:
        if not source.columns:
            continue
        screen.heading(f"Columns of {source.name}" + (f", sheet {source.sheet}" if source.sheet else ""))
        read, ignored = wording.column_readings(source)
        screen.say("Read: " + ", ".join(text.replace(" ", "\xa0") for text in read), 2, 2)
        if ignored:
            screen.say(f"Ignored: {', '.join(ignored)}", 2, 2)


def show_audit(screen: Screen, audit: Audit, depth: Depth) -> None:
    count = len(audit.bearings)
    if count > 1:
        _show_summary(screen, audit)
    in_full = count <= DETAILED or depth.detail or depth.explain is not None
    for index in range(count if in_full else 0):
        if count > 1:
            screen.gap()
            screen.say("-" * screen.width)
        show_bearing(screen, audit.bearings[index], audit.rule_set)
        if depth.explain is not None and audit.verdict_codes[index] != INVALID:
            from rulecheck.reports.terminal.working import show_workings

            show_workings(screen, audit.bearings.alone(index), depth.explain or None)
    show_sources(screen, audit)
    screen.gap()
    if not in_full:
        screen.say("`--detail` shows each bearing in full, with what was assumed.")
    if audit.overrides:
        screen.say("Set for this run: " + ", ".join(f"{name}={value}" for name, value in audit.overrides.items()), 0, 2)
    screen.say("Rules: " + " + ".join(layer.pinned for layer in audit.rule_set.layers), 0, 2)
