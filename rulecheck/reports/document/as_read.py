"""How the input was read, for the reports of one audit or of several side by side."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.audit import Audit
from rulecheck.reports.blocks import Block, DataSheet, Heading, Items, Paragraph, section, strong
from rulecheck.reports.wording import results as wording

_TITLE = "How the input was read"


def _notices(audits: Sequence[Audit]) -> list[str]:
    return list(dict.fromkeys(notice for audit in audits for notice in audit.summary.notices))


def superseded_blocks(audits: Sequence[Audit]) -> Iterator[Block]:
    """For the first page: a result on old rules must not be taken for one on today's."""
    if superseded := list(dict.fromkeys(item for audit in audits for item in audit.rule_set.superseded)):
        text = f"These rules are superseded. {'; '.join(item.headline for item in superseded)}."
        yield Paragraph([strong(text), f" The corrections are listed under “{_TITLE}”."], "incomplete")


def input_warnings(audits: Sequence[Audit]) -> list[str]:
    """Each once, though several rule sets meet it."""
    found = [audit.warnings() for audit in audits]
    listed = list(dict.fromkeys(fault.one_line for faults, _ in found for fault in faults))
    cut = any(total > len(faults) for faults, total in found)
    return listed + ["There are more warnings; a report of `check` has them with each bearing."] * cut


def column_blocks(audit: Audit) -> Iterator[Block]:
    for source in (source for source in audit.summary.sources if source.columns):
        # No-break spaces keep each heading beside its reading.
        listed = [
            f"{lead}: " + ", ".join(text.replace(" ", "\xa0") if "->" in text else text for text in texts)
            for lead, texts in wording.column_readings(source).items()
        ]
        yield from section(f"Columns of {source.name}" + f", sheet {source.sheet}" * bool(source.sheet), listed)


def reading_blocks(audits: Sequence[Audit]) -> Iterator[Block]:
    notices, columns = _notices(audits), list(column_blocks(audits[0]))
    if notices or columns:
        yield from (Heading(_TITLE), *([Items(notices)] if notices else []), *columns)


def reading_sheets(audits: Sequence[Audit], warnings: Sequence[str] = ()) -> list[DataSheet]:
    """One sheet, or none if there is nothing to tell."""
    notes = [*warnings, *_notices(audits)]
    for source in audits[0].summary.sources:
        for lead, listed in wording.column_readings(source).items():
            notes += [f"{source.name}: {lead}: {text}" for text in listed]
    return [DataSheet("Reading", [_TITLE], lambda: ([note] for note in notes), [120])] if notes else []
