"""A map of the passing region, as a report."""

from collections.abc import Iterator

from rulecheck.engine.audit import Audit, stamp
from rulecheck.reports.blocks import (
    Block,
    Document,
    Figure,
    Heading,
    Paragraph,
    Spans,
    Table,
    lines,
    muted,
    strong,
)
from rulecheck.reports.document.cover import Cover, rule_facts, run_facts, run_record, today
from rulecheck.reports.pictures.region import draw_map, legend_of
from rulecheck.reports.wording import results as wording
from rulecheck.studies.searching.region import Map


def map_blocks(picture: Map) -> Iterator[Block]:
    yield Figure(draw_map(picture), "Every other input is held as it was given. A thin line continues a check's limit.")
    rows: list[list[Spans]] = [
        [
            region.subject.rules.name,
            check.title,
            check.cite,
            wording.spoken(check.fix or region.subject.rules.checks[boundary.check].fix, region.subject.rules),
        ]
        for region in picture.regions
        for checks in [region.subject.result().checks]
        for boundary in region.boundaries
        if (check := checks.get(boundary.check))
    ]
    if rows:
        yield Heading("The boundaries")
        yield Table(["Rules", "Check", "Citation", "To get inside"], rows, [3, 5, 3, 6])


def map_summary(picture: Map) -> Iterator[Block]:
    for region in picture.regions:
        bounds = ", ".join(item.check for item in region.boundaries) or "no check"
        yield Paragraph(lines(f"{legend_of(region)} ({region.share:.0%} of the map)", f"bounded by {bounds}"))


def map_document(picture: Map, audit: Audit, cover: Cover) -> Document:
    subject, project = picture.regions[0].subject, cover.project or audit.project
    facts = dict(run_facts([audit], project, audit.overrides))
    facts["Rules"], record = (
        "; ".join(region.subject.rules.name for region in picture.regions),
        dict(run_record([audit])),
    )
    record["Rules"] = rule_facts(stamp(layer) for region in picture.regions for layer in region.subject.rules.layers)
    varied = [axis.name for axis in picture.axes]
    held = "; ".join(
        f"{subject.rules.inputs[name].label} {value}"
        for name, value in subject.design.items()
        if name in subject.rules.inputs and name not in varied
    )
    return Document(
        title="Passing region",
        subject=str(subject.design["id"]),
        date=today(),
        facts=list(facts.items()),
        record=list(record.items()),
        **cover.letterhead,
        headline=Paragraph(strong(f"{subject.design['id']}, over {' and '.join(varied)}."), "review"),
        body=lambda: [
            *map_blocks(picture),
            Paragraph([muted("Held: "), f"{held}."]),
            Paragraph(muted(wording.DISCLAIMER)),
        ],
        paper=cover.paper_for(subject.system),
    )
