"""The calculation package for an audit."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult
from rulecheck.reports.blocks import (
    Block,
    Document,
    Heading,
    Paragraph,
    Spans,
    Table,
    lines,
    muted,
    status,
    strong,
)
from rulecheck.reports.document.as_read import reading_blocks, superseded_blocks
from rulecheck.reports.document.audit import chosen_rows, headline, in_brief, summary_table
from rulecheck.reports.document.audit_sheets import audit_sheets
from rulecheck.reports.document.bearing import all_checks, assumptions, verdict_line
from rulecheck.reports.document.calculation import Workings, bearing_blocks
from rulecheck.reports.document.comments import comment_list, review_comments
from rulecheck.reports.document.cover import Cover, run_facts, run_record
from rulecheck.reports.document.review import comment_log, decision_blocks, round_blocks, standing_line
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording.results import having

# Distinct designs calculated in full; past that, distinct failures shown; and bearings listed.
IN_FULL = 20
FAILURES = 100
LISTED = 1000


class _Package:
    def __init__(self, audit: Audit) -> None:
        self.audit, self.count = audit, len(audit.leads)

    @cached_property
    def listed(self) -> dict[int, BearingResult]:
        rows = chosen_rows(self.audit, LISTED)
        return dict(zip(rows, self.audit.shown(rows, figures=self.count <= IN_FULL), strict=True))

    @cached_property
    def alike(self) -> list[list[int]]:
        """The listed bearings that could be read, grouped where their inputs and claims are identical."""
        groups: dict[object, list[int]] = {}
        for index, bearing in self.listed.items():
            part, row = self.audit.bearings.locate(index)
            data = {
                name: column.data[row] if np.ndim(column.data) else column.data
                for name, column in part.designs.columns.items()
            }
            key = sorted((name, f"{value:.12g}") for name, value in data.items() if name in bearing.inputs)
            if bearing.verdict != "invalid":
                groups.setdefault(
                    (*key, bearing.units, str(bearing.claims), str([it.inputs for it in bearing.load_cases])), []
                ).append(index)
        return list(groups.values())

    def summary(self) -> Iterator[Block]:
        bearings = list(self.listed.values())
        if self.count > IN_FULL:
            bearings = [self.listed[index] for index in self.audit.worst_first(LISTED)]
        if self.count > LISTED:
            yield Paragraph(
                f"This report covers the worst {LISTED:,} of {self.count:,} bearings. A CSV report lists them all."
            )
        rules = self.audit.rule_set
        if self.count == 1:
            brief: list[list[Spans]] = [[strong(title), value] for title, value in in_brief(bearings[0], rules)]
            brief += [["", ""]] * (len(brief) % 2)
            yield from (Table([], [[*a, *b] for a, b in zip(brief[::2], brief[1::2], strict=True)], [2, 3] * 2),)
            yield from (*all_checks(bearings[0], rules), *assumptions(bearings[0], rules))
        else:
            yield summary_table(bearings, rules if self.count <= IN_FULL else None)
        yield Paragraph(muted(f"A ratio is the demand over the limit; the mark on each bar is 1. {wording.DISCLAIMER}"))

    def unsettled(self) -> Iterator[Block]:
        """Review items, gaps and unverified provisions, once for a whole schedule."""
        found: dict[tuple[str, str, str, str], list[str]] = {}
        for bearing in self.listed.values():
            for _, check in (*having(bearing, "review"), *wording.gaps(bearing)):
                found.setdefault((check.status, check.title, check.cite, check.fix), []).append(bearing.id)
            for check in (bearing.checks[name] for name in wording.resting_on(bearing, "unverified")):
                found.setdefault(
                    ("unverified", check.title, check.cite, wording.sentence(wording.BASES["unverified"])), []
                ).append(bearing.id)
        rows: list[list[Spans]] = [
            [
                status(kind),
                lines([strong(title), f"  {cite}"], wording.spoken(text, self.audit.rule_set)),
                "All" if len(ids) == self.count else wording.listing(ids, 30),
            ]
            for (kind, title, cite, text), ids in sorted(found.items())
        ]
        if rows:
            yield Heading("Review items, gaps and unverified provisions")
            yield Table(["", "Item", "Bearings"], rows, [0, 3, 2])

    def calculations(self) -> Iterator[Block]:
        groups, brief = self.alike, len(self.alike) > IN_FULL or self.count > LISTED
        if brief:
            failing = [group for group in groups if self.listed[group[0]].verdict == "fail"]
            groups = sorted(failing, key=lambda group: -(self.listed[group[0]].ratio or np.inf))[:FAILURES]
            shown = "the failed checks" if len(groups) == len(failing) else f"the failed checks of the worst {FAILURES}"
            yield Heading("Failures in detail", new_page=bool(groups))
            yield Paragraph(
                f"The schedule has more than {IN_FULL} different designs, so only the summary and {shown} "
                "are detailed. Check a bearing on its own for its whole calculation."
            )
        for group in groups:
            has_loads = any(part.designs.loads for part in self.audit.parts)
            is_whole = self.count <= IN_FULL or (brief and not has_loads)
            bearing = self.listed[group[0]] if is_whole else self.audit.shown(group[:1])[0]
            names = wording.listing((wording.name_of(self.listed[index]) for index in group), 8)
            yield Heading(names if brief else f"Calculation: {names}", 3 if brief else 2, new_page=not brief)
            if len(group) > 1:
                ids = ", ".join(self.listed[index].id for index in group)
                yield Paragraph(f"These {len(group)} bearings have identical inputs: {ids}.")
            if self.count > 1 and not brief:
                yield from (verdict_line(bearing, self.audit.rule_set), *all_checks(bearing, self.audit.rule_set))
                yield from assumptions(bearing, self.audit.rule_set)
            yield from bearing_blocks(Workings(self.audit, group[0], bearing), failures_only=brief)
        if brief:
            yield from self.unsettled()

    def body(self) -> Iterator[Block]:
        yield from (*standing_line(self.audit), *superseded_blocks([self.audit]))
        yield from self.summary()
        comments = review_comments(list(self.listed.values()), self.audit.rule_set)
        yield Heading("Review comments")
        yield comment_list(comments) if comments else Paragraph("None: nothing fails, and nothing is missing.")
        if review := self.audit.review:
            yield from (*round_blocks(review.against, self.audit.rule_set), *comment_log(review))
            yield from decision_blocks(review, self.audit.rule_set)
        yield from reading_blocks([self.audit])
        yield from self.calculations()


def audit_document(audit: Audit, cover: Cover) -> Document:
    package, project = _Package(audit), cover.project or audit.project
    facts = run_facts([audit], project, audit.overrides)
    return Document(
        title="Bearing review" if audit.standing else "Bearing check",
        subject=" · ".join(filter(None, (project, audit.rule_set.name))),
        date=str(dict(facts)["Date"]),
        facts=facts,
        headline=headline(audit)
        if package.count > 1
        else verdict_line(package.listed[int(audit.leads[0])], audit.rule_set),
        body=package.body,
        sheets=audit_sheets(audit),
        paper=cover.paper_for(audit.system),
        record=run_record([audit]),
        signed_by=("Prepared by", f"Checked by {audit.review.checked_by if audit.review else ''}".strip()),
        marks=[project, *map(audit.id, chosen_rows(audit, LISTED))],
        is_long=len(audit.bearings) > 2 * LISTED,
        **cover.letterhead,
    )
