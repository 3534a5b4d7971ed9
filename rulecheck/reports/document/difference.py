"""The report of a diff: a redline, and a design for each direction."""

import re
from collections.abc import Iterator, Sequence

from rulecheck.designs.cells import as_text
from rulecheck.language import notation
from rulecheck.language.notation import Math
from rulecheck.reports.blocks import (
    Block,
    DataSheet,
    Datum,
    Document,
    Heading,
    Named,
    Paragraph,
    Span,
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
from rulecheck.studies.comparing.changes import Change
from rulecheck.studies.comparing.difference import Difference
from rulecheck.version import VERSION


def was_and_now(rows: Sequence[Sequence[Spans]], *more: str) -> Table:
    return Table(["Provision", "Was", "Now", "Why", *more], rows, [3, 6, 6, 3, *[3] * len(more)], stacked=True)


def _typeset(text: str, rules: RuleSet) -> tuple[Math | None, list[Math]]:
    """A formula, and after it any condition or remark."""
    body, _, when = re.sub(r" \((should|review)\)$", "", text).removeprefix("applies when ").partition(", when ")
    condition = equations.from_text(when, rules) if when else None
    tail = equations.pieces_of(condition, (notation.operator("where"),)) if condition else []
    return equations.from_text(body, rules), tail + [notation.word(" (recommended)")] * text.endswith("(should)")


def sides(texts: Sequence[str], cites: Sequence[str], pair: Sequence[RuleSet], lead: str = "") -> list[Spans]:
    """What was and what is, typeset on a page with the changed terms marked, and as written in a terminal."""
    found, cells = [_typeset(text, rules) for text, rules in zip(texts, pair, strict=True)], list[Spans]()
    for text, cited, (math, tail), (other, _) in zip(texts, cites, found, found[::-1], strict=True):
        shown: Span = Named(text, text)
        if math:
            shown = Named(
                "", text, math=[*equations.pieces_of(equations.marked(math, other) if other else math), *tail]
            )
        cells.append(lines(muted(lead), [shown], cite(cited)) if text else "")
    return cells


def redline(changes: Sequence[Change], pair: Sequence[RuleSet]) -> Table:
    rows: list[list[Spans]] = []
    for change in changes:
        name = Named(change.title, f"{change.change} {change.kind} {change.id}: {change.title}")
        about = lines(name, cite("; ".join(filter(None, (change.change, change.cite, change.layer)))))
        reach = f"Reaches {', '.join(change.reaches)}." if change.reaches and change.change == "amended" else ""
        titles = wording.listing((wording.title_of(name, pair[1]) for name in change.reaches), 6, "; ")
        why = lines(
            *study_wording.reasons_of(change), *[Named(f"Reaches: {titles}.", reach)] * bool(reach and change.substance)
        )
        # A row for each edit, so that a long change can break between pages.
        cells: list[list[Spans]] = []
        for edit in study_wording.grouped_edits(change):
            lead = " ".join(filter(None, (edit.case and f"{edit.case}:", edit.field)))
            cited = edit.cite * (edit.cite != change.cite)
            cells.append(["", *sides((edit.old, edit.new), (cited * (not edit.new), cited), pair, lead), ""])
        cells = cells or [["", "", "", ""]]
        cells[0][0], cells[-1][3] = about, why
        rows += cells
    return was_and_now(rows)


def difference_headline(difference: Difference) -> Paragraph:
    return Paragraph(strong(study_wording.difference_headline(difference)), "review")


def _titled(name: str, pair: Sequence[RuleSet]) -> str:
    return next((f"“{rules.checks[name].label}”" for rules in pair if name in rules.checks), name)


def difference_blocks(difference: Difference) -> Iterator[Block]:
    for heading, sentence, design in study_wording.directions_of(difference):
        titled = re.sub(r"[\w-]+(\.[\w-]+)+", lambda it: _titled(it[0], difference.pair), sentence)
        yield from (Heading(heading, 3), Paragraph(Named(titled, sentence)))
        if design:
            yield Verbatim(design_text(design, 4).rstrip("\n"))
    for heading, changes in study_wording.change_groups(difference).items():
        if changes:
            yield from (Heading(heading), redline(changes, difference.pair))


def difference_account(difference: Difference) -> list[Block]:
    return [difference_headline(difference), *difference_blocks(difference)]


def difference_document(difference: Difference, cover: Cover) -> Document:
    def summary() -> Iterator[list[Datum]]:
        for heading, sentence, design in study_wording.directions_of(difference):
            yield [heading, sentence, None]
            for name, value in (design or {}).items():
                yield [None, name, as_text(value) if isinstance(value, bool | str) else value]

    def changes() -> Iterator[list[Datum]]:
        for change in difference.changes:
            about: list[Datum] = [
                change.kind,
                change.id,
                change.change,
                "substance" if change.substance else "citation or wording",
            ]
            for edit in change.edits:
                yield [
                    *about,
                    edit.case,
                    edit.field,
                    edit.old,
                    edit.new,
                    edit.cite or change.cite,
                    edit.reason or change.reason,
                    ", ".join(change.reaches),
                ]

    headings = ["Kind", "Id", "Change", "Of", "Case", "Field", "Old", "New", "Citation", "Why", "Reaches"]
    facts: list[tuple[str, Spans]] = [("Project", cover.project or ""), ("Date", today())]
    facts += [
        (lead, f"{it.top.header.title} ({it.name})") for lead, it in zip(("From", "To"), difference.pair, strict=True)
    ]
    record: list[tuple[str, Spans]] = [
        ("From", rule_facts(difference.old.rules)),
        ("To", rule_facts(difference.new.rules)),
    ]
    return Document(
        title="Changes between rule sets",
        subject=f"{difference.old.name} to {difference.new.name}",
        date=today(),
        facts=facts,
        record=[*record, ("Program", f"rulecheck {VERSION}")],
        **cover.letterhead,
        headline=difference_headline(difference),
        body=lambda: [*difference_blocks(difference), Paragraph(muted(wording.DISCLAIMER))],
        sheets=[
            DataSheet("Summary", ["Question", "Answer", "Value"], summary, [30, 70, 18]),
            DataSheet("Changes", headings, changes, [11, 28, 11, 14, 16, 10, 50, 50, 20, 40, 30]),
        ],
        paper=cover.paper_for("us"),
    )
