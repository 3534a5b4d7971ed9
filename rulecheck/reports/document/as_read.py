"""How the input was read, for the reports of one audit or of several side by side."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.audit import Audit
from rulecheck.reports.blocks import Block, DataColumn, DataSheet, Heading, Items, Paragraph, section, strong
from rulecheck.reports.wording import results as wording
from rulecheck.rules.vocabulary_extras import noun_of

_TITLE = "How the input was read"


def _notices(audits: Sequence[Audit]) -> list[str]:
    return list(dict.fromkeys(notice for audit in audits for notice in audit.summary.notices))


def superseded_blocks(audits: Sequence[Audit]) -> Iterator[Block]:
    """For the first page: a result on old rules must not be taken for one on today's."""
    superseded = dict.fromkeys(version for audit in audits for version in audit.rule_set.superseded)
    if superseded:
        text = f"These rules are superseded. {'; '.join(version.headline for version in superseded)}."
        yield Paragraph([strong(text), f" The corrections are listed under “{_TITLE}”."], "incomplete")


def input_warnings(audits: Sequence[Audit]) -> list[str]:
    """Each once, though several rule sets meet it."""
    warnings = []
    is_cut_short = False
    for audit in audits:
        faults, total = audit.warnings()
        warnings += [fault.one_line for fault in faults]
        if total > len(faults):
            is_cut_short = True
    if is_cut_short:
        noun = noun_of(audits[0].rule_set)
        warnings.append(f"There are more warnings; a report of `check` has them with each {noun.singular}.")
    return list(dict.fromkeys(warnings))


def column_blocks(audit: Audit) -> Iterator[Block]:
    """What became of each column of each table."""
    for source in audit.summary.sources:
        listed = []
        for outcome, texts in wording.column_outcomes(source).items():
            # A heading stays on the same line as the input that it was taken for.
            columns = [wording.no_break(text) if "->" in text else text for text in texts]
            listed.append(f"{outcome}: {', '.join(columns)}")
        yield from section(f"Columns of {wording.source_name(source)}", listed)


def as_read_blocks(audits: Sequence[Audit]) -> Iterator[Block]:
    notices = _notices(audits)
    columns = list(column_blocks(audits[0]))
    if notices or columns:
        yield Heading(_TITLE)
    if notices:
        yield Items(notices)
    yield from columns


def as_read_sheets(audits: Sequence[Audit], warnings: Sequence[str] = ()) -> list[DataSheet]:
    """One sheet, or none if there is nothing to tell."""
    notes = [*warnings, *_notices(audits)]
    for source in audits[0].summary.sources:
        for outcome, texts in wording.column_outcomes(source).items():
            notes += [f"{source.name}: {outcome}: {text}" for text in texts]
    if not notes:
        return []
    return [DataSheet("Reading", [DataColumn(_TITLE, 120)], lambda: ([note] for note in notes))]
