"""The report of a diff: a redline, and a design for each direction."""

from collections.abc import Iterator, Sequence

from rulecheck.designs.cells import as_text
from rulecheck.reports.document.model import (
    Block,
    DataSheet,
    Datum,
    Document,
    Heading,
    Paragraph,
    Spans,
    Styled,
    Table,
    lines,
)
from rulecheck.reports.document.parts import Cover, code, muted, rule_facts, strong, today
from rulecheck.reports.wording import comparisons as study_wording
from rulecheck.reports.wording import results as wording
from rulecheck.studies.comparing.changes import Change
from rulecheck.studies.comparing.difference import Difference
from rulecheck.version import VERSION


def redline(changes: Sequence[Change]) -> Table:
    rows: list[list[Spans]] = []
    for change in changes:
        about = lines(
            strong(change.title),
            code(change.id),
            muted("; ".join(filter(None, (f"{change.kind} {change.change}", change.cite, change.layer)))),
        )
        edits = [
            lines(
                muted(" ".join(filter(None, (edit.case and f"{edit.case}:", edit.field)))),
                Styled("old", edit.old),
                Styled("new", edit.new),
            )
            for edit in study_wording.grouped_edits(change)
        ]
        reach = f"Reaches {', '.join(change.reaches)}." if change.reaches and change.change == "amended" else ""
        why = lines(*study_wording.reasons_of(change), muted(reach * change.substance))
        # A row for each edit, so that a long change can break between pages.
        rows += [
            [about if not index else "", edit, why if not index else ""] for index, edit in enumerate(edits or [[]])
        ]
    return Table(["Provision", "Change (− old, + new)", "Why"], rows, [4, 7, 4])


def difference_blocks(difference: Difference) -> Iterator[Block]:
    for heading, sentence, design in study_wording.directions_of(difference):
        yield Heading(heading, 3)
        yield Paragraph(
            lines(sentence, code(", ".join(f"{name}: {as_text(value)}" for name, value in (design or {}).items())))
        )
    for heading, changes in study_wording.change_groups(difference).items():
        if changes:
            yield Heading(heading)
            yield redline(changes)
    yield Paragraph(muted(wording.DISCLAIMER))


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
    facts += [("From", rule_facts(difference.old.rules)), ("To", rule_facts(difference.new.rules))]
    return Document(
        title="Changes between rule sets",
        subject=f"{difference.old.name} to {difference.new.name}",
        date=today(),
        facts=[*facts, ("Program", f"rulecheck {VERSION}")],
        headline=Paragraph(strong(study_wording.difference_headline(difference)), "review"),
        body=lambda: difference_blocks(difference),
        sheets=[
            DataSheet("Summary", ["Question", "Answer", "Value"], summary, [30, 70, 18]),
            DataSheet("Changes", headings, changes, [11, 28, 11, 14, 16, 10, 50, 50, 20, 40, 30]),
        ],
        paper=cover.paper_for("us"),
    )
