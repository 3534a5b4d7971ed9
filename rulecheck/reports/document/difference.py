"""The report of a diff: a redline, and a design for each direction."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rulecheck.designs.cells import as_text
from rulecheck.language import notation
from rulecheck.language.notation import Math
from rulecheck.reports.blocks import (
    Block,
    DataColumn,
    DataSheet,
    Datum,
    Document,
    Heading,
    Named,
    Paragraph,
    Spans,
    Table,
    Verbatim,
    cite,
    lines,
    muted,
    strong,
)
from rulecheck.reports.document.cover import Cover, rule_facts, today
from rulecheck.reports.wording import comparisons as study_wording
from rulecheck.reports.wording import equations
from rulecheck.reports.wording import results as wording
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.rules.ruleset import RuleSet
from rulecheck.studies.comparing.changes import Change, Edit
from rulecheck.studies.comparing.difference import Difference
from rulecheck.version import VERSION

_SUMMARY_COLUMNS = (DataColumn("Question", 30), DataColumn("Answer", 70), DataColumn("Value", 18))
_CHANGE_COLUMNS = (
    DataColumn("Kind", 11),
    DataColumn("Id", 28),
    DataColumn("Change", 11),
    DataColumn("Of", 14),
    DataColumn("Case", 16),
    DataColumn("Field", 10),
    DataColumn("Old", 50),
    DataColumn("New", 50),
    DataColumn("Citation", 20),
    DataColumn("Why", 40),
    DataColumn("Reaches", 30),
)


def was_and_now(rows: Sequence[Sequence[Spans]], *more_headings: str) -> Table:
    shares = [3, 6, 6, 3] + [3] * len(more_headings)
    return Table(["Provision", "Was", "Now", "Why", *more_headings], rows, shares, stacked=True)


@dataclass
class ProvisionText:
    """Part of a provision as one rule set has it. The text may be a formula, with a condition and a level."""

    text: str
    citation: str
    rules: RuleSet

    def _formula_and_condition(self) -> tuple[str, str]:
        bare = re.sub(r" \((should|review)\)$", "", self.text).removeprefix("applies when ")
        formula, _, condition = bare.partition(", when ")
        return formula, condition

    @cached_property
    def formula(self) -> Math | None:
        formula, _ = self._formula_and_condition()
        return equations.from_text(formula, self.rules)

    def _after_formula(self) -> list[Math]:
        _, when = self._formula_and_condition()
        condition = equations.from_text(when, self.rules) if when else None
        pieces = equations.pieces_of(condition, (notation.operator("where"),)) if condition else []
        if self.text.endswith("(should)"):
            pieces.append(notation.word(" (recommended)"))
        return pieces

    def cell(self, other: "ProvisionText", lead: str) -> Spans:
        """Typeset on a page, with the terms marked that `other` lacks; as written in a terminal."""
        if not self.text:
            return ""
        if self.formula:
            formula = equations.marked(self.formula, other.formula) if other.formula else self.formula
            shown = Named("", self.text, math=[*equations.pieces_of(formula), *self._after_formula()])
        else:
            shown = Named(self.text, self.text)
        return lines(muted(lead), shown, cite(self.citation))


def sides(was: ProvisionText, now: ProvisionText, lead: str = "") -> list[Spans]:
    """The cells under "Was" and "Now"."""
    return [was.cell(now, lead), now.cell(was, lead)]


def _subject(change: Change) -> Spans:
    name = Named(change.title, f"{change.change} {change.kind} {change.id}: {change.title}")
    return lines(name, cite(wording.joined("; ", change.change, change.cite, change.layer)))


def _why(change: Change, new: RuleSet) -> Spans:
    reasons: list[Spans] = [*study_wording.reasons_of(change)]
    if change.reaches and change.change == "amended" and change.substance:
        titles = wording.listing((wording.title_of(name, new) for name in change.reaches), 6, "; ")
        reasons.append(Named(f"Reaches: {titles}.", f"Reaches {', '.join(change.reaches)}."))
    return lines(*reasons)


def _edit_cells(edit: Edit, change: Change, old: RuleSet, new: RuleSet) -> list[Spans]:
    lead = wording.joined(" ", f"{edit.case}:" if edit.case else "", edit.field)
    citation = "" if edit.cite == change.cite else edit.cite
    # It stands with the new text, or with the old if that was removed.
    was = ProvisionText(edit.old, "" if edit.new else citation, old)
    return sides(was, ProvisionText(edit.new, citation, new), lead)


def redline(changes: Sequence[Change], old: RuleSet, new: RuleSet) -> Table:
    """A row for each edit, so that a long change can break between pages."""
    rows: list[list[Spans]] = []
    for change in changes:
        edits = [_edit_cells(edit, change, old, new) for edit in study_wording.grouped_edits(change)] or [["", ""]]
        for number, (was, now) in enumerate(edits, 1):
            subject = _subject(change) if number == 1 else ""
            why = _why(change, new) if number == len(edits) else ""
            rows.append([subject, was, now, why])
    return was_and_now(rows)


def difference_headline(difference: Difference) -> Paragraph:
    return Paragraph(strong(study_wording.difference_headline(difference)), "review")


def _with_titles(sentence: str, rule_sets: Sequence[RuleSet]) -> str:
    """With each check's title in place of its id."""

    def title(match: re.Match[str]) -> str:
        name = match.group()
        return next((f"“{rules.checks[name].label}”" for rules in rule_sets if name in rules.checks), name)

    return re.sub(r"[\w-]+(\.[\w-]+)+", title, sentence)


def difference_blocks(difference: Difference) -> Iterator[Block]:
    for question, answer, design in study_wording.directions_of(difference):
        yield Heading(question, level=3)
        yield Paragraph(Named(_with_titles(answer, difference.pair), answer))
        if design:
            yield Verbatim(design_text(design, 4).rstrip("\n"))
    old, new = difference.pair
    for heading, changes in study_wording.change_groups(difference).items():
        if changes:
            yield Heading(heading)
            yield redline(changes, old, new)


def difference_account(difference: Difference) -> list[Block]:
    return [difference_headline(difference), *difference_blocks(difference)]


def _summary_rows(difference: Difference) -> Iterator[list[Datum]]:
    for question, answer, design in study_wording.directions_of(difference):
        yield [question, answer, None]
        for name, value in (design or {}).items():
            yield [None, name, as_text(value) if isinstance(value, bool | str) else value]


def _change_rows(difference: Difference) -> Iterator[list[Datum]]:
    for change in difference.changes:
        for edit in change.edits:
            yield [
                change.kind,
                change.id,
                change.change,
                "substance" if change.substance else "citation or wording",
                edit.case,
                edit.field,
                edit.old,
                edit.new,
                edit.cite or change.cite,
                edit.reason or change.reason,
                ", ".join(change.reaches),
            ]


def difference_document(difference: Difference, cover: Cover) -> Document:
    old, new = difference.pair
    return Document(
        title="Changes between rule sets",
        subject=f"{difference.old.name} to {difference.new.name}",
        date=today(),
        facts=[
            ("Project", cover.project or ""),
            ("Date", today()),
            ("From", f"{old.top.header.title} ({old.name})"),
            ("To", f"{new.top.header.title} ({new.name})"),
        ],
        record=[
            ("From", rule_facts(difference.old.rules)),
            ("To", rule_facts(difference.new.rules)),
            ("Program", f"rulecheck {VERSION}"),
        ],
        headline=difference_headline(difference),
        body=lambda: [*difference_blocks(difference), Paragraph(muted(wording.DISCLAIMER))],
        sheets=[
            DataSheet("Summary", _SUMMARY_COLUMNS, lambda: _summary_rows(difference)),
            DataSheet("Changes", _CHANGE_COLUMNS, lambda: _change_rows(difference)),
        ],
        paper=cover.paper_for("us"),
        **cover.letterhead,
    )
