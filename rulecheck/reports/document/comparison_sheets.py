"""A comparison's sheets for a workbook."""

from collections.abc import Iterator, Sequence

from rulecheck.reports.blocks import DataColumn, DataSheet, Datum, status
from rulecheck.reports.document.as_read import as_read_sheets, input_warnings
from rulecheck.reports.document.audit_sheets import WORKBOOK_BEARINGS
from rulecheck.reports.document.comparison_rows import (
    bearings_across,
    checks_across,
    flips_first,
    noun_for,
    row_count,
    shown_outcome,
)
from rulecheck.reports.wording import results as wording
from rulecheck.rules.vocabulary_extras import Noun
from rulecheck.studies.comparing.comparison import Comparison


def _cause_columns(noun: Noun) -> list[DataColumn]:
    return [
        DataColumn("From", 22),
        DataColumn("To", 22),
        DataColumn("Change", 17),
        DataColumn(noun.plural_heading, 11),
        DataColumn("Check", 24),
        DataColumn("Provision", 24),
        DataColumn("Was", 50),
        DataColumn("Now", 50),
        DataColumn("Why", 50),
    ]


def _summary_rows(comparison: Comparison, rows: Sequence[int]) -> Iterator[list[Datum]]:
    for row in rows:
        flips = len({audit.verdict_at(row) for audit in comparison.results}) > 1
        cells: list[Datum] = [comparison.results[0].label(row), "flips" if flips else ""]
        for audit in comparison.results:
            cells += [status(audit.verdict_at(row)), audit.ratio_at(row)]
        yield cells


def _check_rows(comparison: Comparison, rows: Sequence[int]) -> Iterator[list[Datum]]:
    for bearings in bearings_across(comparison, rows):
        label = wording.label_of(bearings[0])
        for name in comparison.check_names(bearings):
            checks = checks_across(comparison, name, bearings)
            differs = len({shown_outcome(check) for check in checks}) > 1
            cells: list[Datum] = [label, name, "differs" if differs else ""]
            for check in checks:
                cells += [status(check.status), check.ratio] if check else [None, None]
            yield cells


def _cause_rows(comparison: Comparison) -> Iterator[list[Datum]]:
    for shift in comparison.shifts:
        for way, causes in shift.causes.items():
            for cause, affected in causes.items():
                yield [
                    comparison.labels[shift.baseline],
                    comparison.labels[shift.column],
                    way.replace("_", " "),
                    len(affected),
                    cause.check,
                    cause.provision,
                    cause.old,
                    cause.new,
                    cause.reason,
                ]


def comparison_sheets(comparison: Comparison) -> list[DataSheet]:
    rows = flips_first(comparison, WORKBOOK_BEARINGS // len(comparison.labels))
    warnings = input_warnings(comparison.results)
    noun = noun_for(comparison)
    notes = []
    if len(rows) < row_count(comparison):
        notes.append(f"Only {len(rows):,} {noun.plural} are here, flips first; a CSV report lists all.")
    if warnings:
        notes.append("The input has warnings: see the sheet named Reading.")
    results = []
    for label in comparison.labels:
        results += [DataColumn(f"{label}: result", 16), DataColumn(f"{label}: ratio", 16, is_ratio=True)]
    summary_columns = [DataColumn(noun.heading, 18), DataColumn("Verdict flips", 10), *results]
    check_columns = [DataColumn(noun.heading, 14), DataColumn("Check", 28), DataColumn("Differs", 10), *results]
    return [
        DataSheet("Summary", summary_columns, lambda: _summary_rows(comparison, rows), " ".join(notes)),
        DataSheet("Checks", check_columns, lambda: _check_rows(comparison, rows)),
        DataSheet("Causes", _cause_columns(noun), lambda: _cause_rows(comparison)),
        *as_read_sheets(comparison.results, warnings),
    ]
