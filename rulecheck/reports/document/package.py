"""The calculation package for an audit."""

from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import NamedTuple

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
    two_abreast,
)
from rulecheck.reports.document.as_read import as_read_blocks, superseded_blocks
from rulecheck.reports.document.audit import chosen_rows, headline, in_brief, summary_table
from rulecheck.reports.document.audit_sheets import audit_sheets
from rulecheck.reports.document.bearing import all_checks, assumptions, verdict_line
from rulecheck.reports.document.calculation import Workings, calculation_blocks, failure_blocks
from rulecheck.reports.document.comments import comment_list, review_comments
from rulecheck.reports.document.cover import Cover, run_facts, run_record, today
from rulecheck.reports.document.review import comment_log, decision_blocks, round_blocks, standing_line
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording.results import having
from rulecheck.rules.vocabulary_extras import noun_of

# Distinct designs calculated in full; past that, distinct failures shown; and bearings listed.
IN_FULL = 20
FAILURES = 100
LISTED = 1000


class _UnsettledItem(NamedTuple):
    kind: str
    title: str
    citation: str
    advice: str


def _unsettled_items(bearing: BearingResult) -> Iterator[_UnsettledItem]:
    for _, check in (*having(bearing, "review"), *wording.gaps(bearing)):
        yield _UnsettledItem(check.status, check.title, check.cite, check.fix)
    for name in wording.resting_on(bearing, "unverified"):
        check = bearing.checks[name]
        yield _UnsettledItem("unverified", check.title, check.cite, wording.sentence(wording.BASES["unverified"]))


class _Package:
    """The sections of the report, which grow briefer as the schedule grows longer."""

    def __init__(self, audit: Audit) -> None:
        self.audit = audit
        self.rules = audit.rule_set
        self.noun = noun_of(audit.rule_set)
        self.count = len(audit.leads)

    @cached_property
    def listed(self) -> dict[int, BearingResult]:
        """The bearings that the report covers, by their rows."""
        rows = chosen_rows(self.audit, LISTED)
        return dict(zip(rows, self.audit.shown(rows, figures=self.count <= IN_FULL), strict=True))

    def _fingerprint(self, row: int) -> Hashable:
        """Equal for bearings whose inputs and claims are the same, however they were typed."""
        bearing = self.listed[row]
        part, row_in_part = self.audit.bearings.locate(row)
        inputs = {}
        for name, column in part.designs.columns.items():
            if name in bearing.inputs:
                value = column.data[row_in_part] if np.ndim(column.data) else column.data
                inputs[name] = f"{value:.12g}"
        case_inputs = [case.inputs for case in bearing.load_cases]
        return frozenset(inputs.items()), bearing.units, str(bearing.claims), str(case_inputs)

    @cached_property
    def alike(self) -> list[list[int]]:
        """The rows of the listed bearings that could be read, grouped where their inputs and claims are identical."""
        groups: dict[Hashable, list[int]] = {}
        for row, bearing in self.listed.items():
            if bearing.verdict != "invalid":
                groups.setdefault(self._fingerprint(row), []).append(row)
        return list(groups.values())

    def headline(self) -> Paragraph:
        if self.count > 1:
            return headline(self.audit)
        return verdict_line(self.listed[int(self.audit.leads[0])], self.rules)

    def summary(self) -> Iterator[Block]:
        if self.count > LISTED:
            yield Paragraph(
                f"This report covers the worst {LISTED:,} of {self.count:,} {self.noun.plural}. "
                "A CSV report lists them all."
            )
        if self.count == 1:
            (bearing,) = self.listed.values()
            brief: list[list[Spans]] = [[strong(title), value] for title, value in in_brief(bearing, self.rules)]
            yield Table([], two_abreast(brief[::2], brief[1::2]), shares=[2, 3] * 2)
            yield from all_checks(bearing, self.rules)
            yield from assumptions(bearing, self.rules)
        elif self.count <= IN_FULL:
            yield summary_table(list(self.listed.values()), self.rules, with_inputs=True)
        else:
            yield summary_table([self.listed[row] for row in self.audit.worst_first(LISTED)], self.rules)
        yield Paragraph(muted(f"A ratio is the demand over the limit; the mark on each bar is 1. {wording.DISCLAIMER}"))

    def unsettled(self) -> Iterator[Block]:
        """Review items, gaps and unverified provisions, once for a whole schedule."""
        marks_by_item: dict[_UnsettledItem, list[str]] = {}
        for bearing in self.listed.values():
            for item in _unsettled_items(bearing):
                marks_by_item.setdefault(item, []).append(bearing.id)
        rows: list[list[Spans]] = [
            [
                status(item.kind),
                lines([strong(item.title), f"  {item.citation}"], wording.spoken(item.advice, self.rules)),
                "All" if len(marks) == self.count else wording.listing(marks, 30),
            ]
            for item, marks in sorted(marks_by_item.items())
        ]
        if rows:
            yield Heading("Review items, gaps and unverified provisions")
            yield Table(["", "Item", self.noun.plural_heading], rows, shares=[0, 3, 2])

    def _names(self, group: list[int]) -> str:
        return wording.listing((wording.name_of(self.listed[row], self.rules) for row in group), 8)

    def _sharing_note(self, group: list[int]) -> Iterator[Block]:
        if len(group) > 1:
            marks = ", ".join(self.listed[row].id for row in group)
            yield Paragraph(f"These {len(group)} {self.noun.plural} have identical inputs: {marks}.")

    def _workings(self, group: list[int], *, needs_figures: bool) -> Workings:
        """For the group's first bearing. A long schedule's are listed without figures, so it may be made afresh."""
        row = group[0]
        if needs_figures and self.count > IN_FULL:
            return Workings(self.audit, row)
        return Workings(self.audit, row, self.listed[row])

    def failures(self) -> Iterator[Block]:
        """In place of the calculations, where those would be too many."""
        failing = [group for group in self.alike if self.listed[group[0]].verdict == "fail"]
        # A failure that has no ratio counts as the worst.
        failing.sort(key=lambda group: self.listed[group[0]].ratio or np.inf, reverse=True)
        shown = "the failed checks" if len(failing) <= FAILURES else f"the failed checks of the worst {FAILURES}"
        yield Heading("Failures in detail", new_page=bool(failing))
        yield Paragraph(
            f"The schedule has more than {IN_FULL} different designs, so only the summary and {shown} "
            f"are detailed. Check {self.noun.with_article} on its own for its whole calculation."
        )
        has_loads = any(part.designs.loads for part in self.audit.parts)
        for group in failing[:FAILURES]:
            yield Heading(self._names(group), level=3)
            yield from self._sharing_note(group)
            yield from failure_blocks(self._workings(group, needs_figures=has_loads))

    def calculations(self) -> Iterator[Block]:
        for group in self.alike:
            workings = self._workings(group, needs_figures=True)
            yield Heading(f"Calculation: {self._names(group)}", new_page=True)
            yield from self._sharing_note(group)
            # A lone bearing has these on the first page.
            if self.count > 1:
                yield verdict_line(workings.bearing, self.rules)
                yield from all_checks(workings.bearing, self.rules)
                yield from assumptions(workings.bearing, self.rules)
            yield from calculation_blocks(workings)

    def body(self) -> Iterator[Block]:
        yield from standing_line(self.audit)
        yield from superseded_blocks([self.audit])
        yield from self.summary()
        comments = review_comments(self.listed.values(), self.rules)
        yield Heading("Review comments")
        yield comment_list(comments) if comments else Paragraph("None: nothing fails, and nothing is missing.")
        if review := self.audit.review:
            yield from round_blocks(review.against, self.rules)
            yield from comment_log(review, self.noun)
            yield from decision_blocks(review, self.rules)
        yield from as_read_blocks([self.audit])
        if len(self.alike) > IN_FULL or self.count > LISTED:
            yield from self.failures()
            yield from self.unsettled()
        else:
            yield from self.calculations()


def audit_document(audit: Audit, cover: Cover) -> Document:
    package = _Package(audit)
    project = cover.project or audit.project
    checker = audit.review.checked_by if audit.review else ""
    return Document(
        title=f"{package.noun.heading} review" if audit.standing else f"{package.noun.heading} check",
        subject=wording.joined(" · ", project, audit.rule_set.name),
        date=today(),
        facts=run_facts([audit], project, audit.overrides),
        headline=package.headline(),
        body=package.body,
        sheets=audit_sheets(audit),
        paper=cover.paper_for(audit.system),
        record=run_record([audit]),
        signed_by=("Prepared by", f"Checked by {checker}".strip()),
        marks=[project, *map(audit.id, chosen_rows(audit, LISTED))],
        is_long=len(audit.bearings) > 2 * LISTED,
        **cover.letterhead,
    )
