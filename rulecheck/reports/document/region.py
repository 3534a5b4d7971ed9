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
from rulecheck.studies.searching.region import Map, Region


def _boundary_rows(region: Region) -> Iterator[list[Spans]]:
    rules = region.subject.rules
    checks = region.subject.result().checks
    for boundary in region.boundaries:
        if check := checks.get(boundary.check):
            advice = check.fix or rules.checks[boundary.check].fix
            yield [rules.name, check.title, check.cite, wording.spoken(advice, rules)]


def map_blocks(picture: Map) -> Iterator[Block]:
    yield Figure(draw_map(picture), "Every other input is held as it was given. A thin line continues a check's limit.")
    rows = [row for region in picture.regions for row in _boundary_rows(region)]
    if rows:
        yield Heading("The boundaries")
        yield Table(["Rules", "Check", "Citation", "To get inside"], rows, shares=[3, 5, 3, 6])


def map_summary(picture: Map) -> Iterator[Block]:
    for region in picture.regions:
        bounds = ", ".join(boundary.check for boundary in region.boundaries) or "no check"
        yield Paragraph(lines(f"{legend_of(region)} ({region.share:.0%} of the map)", f"bounded by {bounds}"))


def map_document(picture: Map, audit: Audit, cover: Cover) -> Document:
    subject = picture.regions[0].subject
    # The audit is under one rule set, and the map may have two.
    rule_sets = [region.subject.rules for region in picture.regions]
    facts = dict(run_facts([audit], cover.project or audit.project, audit.overrides))
    facts["Rules"] = "; ".join(rules.name for rules in rule_sets)
    record = dict(run_record([audit]))
    record["Rules"] = rule_facts(stamp(layer) for rules in rule_sets for layer in rules.layers)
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
