"""The report of a comparison: editions in columns."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.reports.document.audit import IN_FULL, LISTED, WORKBOOK_BEARINGS
from rulecheck.reports.document.difference import redline
from rulecheck.reports.document.model import (
    Block,
    DataSheet,
    Datum,
    Document,
    Heading,
    Items,
    Paragraph,
    Spans,
    Styled,
    Table,
    lines,
)
from rulecheck.reports.document.parts import Cover, code, muted, run_facts, status, strong, today
from rulecheck.reports.document.reading import input_warnings, reading_blocks, reading_sheets, superseded_blocks
from rulecheck.reports.wording import comparisons as study_wording
from rulecheck.reports.wording import results as wording
from rulecheck.studies.comparing.causes import Cause
from rulecheck.studies.comparing.changes import WORDING, Change, changes_between
from rulecheck.studies.comparing.comparison import Comparison

_ACROSS = 5


def _rows_in_order(comparison: Comparison, most: int) -> list[int]:
    flipped = comparison.flipped_rows[:most].tolist()
    others = sorted(set(range(min(len(comparison.results[0].bearings), 2 * most))) - set(flipped))
    return [*flipped, *others][:most]


def _bearings(comparison: Comparison, rows: Sequence[int]) -> list[tuple[BearingResult, ...]]:
    return list(zip(*(audit.bearings.pick(rows) for audit in comparison.results), strict=True))


def _in_columns(comparison: Comparison, heading: str, rows: list[list[Spans]], marked: list[int]) -> Iterator[Table]:
    for start in range(0, len(comparison.labels), _ACROSS):
        labels = comparison.labels[start : start + _ACROSS]
        group = [[row[0], *row[1 + start : 1 + start + _ACROSS]] for row in rows]
        yield Table([heading, *labels], group, [5, *[3] * len(labels)], (), marked)


def _cell(check: CheckResult | None, *, changed: bool) -> Spans:
    if check is None or check.status == "not_applicable":
        return [muted("not in these rules" if check is None else "does not apply"), strong(" Δ" * changed)]
    return [status(check.status), f" {wording.ratio_of(check)}", strong(" Δ" * changed)]


def _verdict(bearing: BearingResult) -> Spans:
    return [status(bearing.verdict), f" {wording.governing_ratio(bearing)}"]


def _outcome(check: CheckResult | None) -> tuple[str, str]:
    return (check.status, wording.ratio_of(check)) if check else ("not_applicable", "")


def _cause_cells(cause: Cause) -> list[Spans]:
    return [
        lines(code(study_wording.cause_subject(cause)), muted(cause.reason)),
        lines(Styled("old", cause.old), muted(cause.old_cite)),
        lines(Styled("new", cause.new), muted("; ".join(filter(None, (cause.new_cite, cause.layer))))),
    ]


def _shift_blocks(comparison: Comparison) -> Iterator[Block]:
    first, labels = comparison.results[0], comparison.labels
    shifts = [shift for shift in comparison.shifts if any(map(len, shift.rows.values()))]
    if shifts:
        yield Heading("Why verdicts flip")
    for shift in shifts:
        counts = ", ".join(f"{len(rows):,} {way.replace('_', ' ')}" for way, rows in shift.rows.items() if len(rows))
        yield Heading(f"From {labels[shift.baseline]} to {labels[shift.column]}: {counts}", 3)
        rows = [
            [
                lines(
                    strong(f"{len(affected):,} {way.replace('_', ' ')}"),
                    ", ".join(map(first.id, affected[:12].tolist())) + ", ..." * (len(affected) > 12),
                ),
                *_cause_cells(cause),
            ]
            for way, causes in shift.causes.items()
            for cause, affected in causes.items()
        ]
        yield Table(["Bearings", "Provision", "Was", "Now"], rows, [3, 5, 5, 5])


def _check_blocks(comparison: Comparison, bearings: Sequence[BearingResult]) -> Iterator[Table]:
    baselines = {shift.column: shift.baseline for shift in comparison.shifts if comparison.rules_differ(shift)}
    rows: list[list[Spans]] = [[strong("Verdict"), *(status(bearing.verdict) for bearing in bearings)]]
    marked = [0] if len({bearing.verdict for bearing in bearings}) > 1 else []
    for name in comparison.check_names(bearings):
        checks = [bearing.checks.get(name) for bearing in bearings]
        changed = [
            _outcome(check) != _outcome(checks[baselines.get(column, column)]) for column, check in enumerate(checks)
        ]
        if len({check is not None and check.status == "fail" for check in checks}) > 1:
            marked.append(len(rows))
        title = next(check.title for check in checks if check)
        rows.append([title, *(_cell(check, changed=flag) for check, flag in zip(checks, changed, strict=True))])
    return _in_columns(comparison, "Check", rows, marked)


def _changed_provisions(comparison: Comparison, bearings: Sequence[BearingResult]) -> Iterator[Block]:
    first, *others = dict.fromkeys(audit.rule_set for audit in comparison.results)
    checks = (item for bearing in bearings for item in bearing.checks.items())
    taken = {(name, check.case) for name, check in checks if check.status != "not_applicable"}
    applied = {name for name, _ in taken}

    def bearing_on_them(change: Change) -> Change | None:
        if change.kind not in ("check", "gap"):
            return change if change.change == "amended" and applied & set(change.reaches) else None
        edits = tuple(edit for edit in change.edits if not edit.case or (change.id, edit.case) in taken)
        logic = any(edit.field not in WORDING for edit in edits)
        return change.model_copy(update={"edits": edits}) if logic and change.id in applied else None

    for rules in others:
        changes = [change for change in changes_between(first, rules) if change.substance]
        if relevant := list(filter(None, map(bearing_on_them, changes))):
            yield Heading(f"Changed provisions that bear on these bearings: {first.name} to {rules.name}")
            yield redline(relevant)


def result_blocks(comparison: Comparison) -> Iterator[Block]:
    yield from superseded_blocks(comparison.results)
    count, flipped = len(comparison.results[0].bearings), len(comparison.flipped_rows)
    listed = _bearings(comparison, _rows_in_order(comparison, LISTED))
    rows: list[list[Spans]] = [
        [
            [each[0].id, strong("  flips" * (index < flipped))],
            *map(_verdict, each),
        ]
        for index, each in enumerate(listed)
    ]
    verdicts = list(_in_columns(comparison, "Bearing", rows, list(range(min(flipped, len(rows))))))
    if count > IN_FULL:
        totals: list[list[Spans]] = [
            [status(verdict), *(f"{audit.counts[verdict]:,}" for audit in comparison.results)]
            for verdict in comparison.results[0].counts
            if any(audit.counts[verdict] for audit in comparison.results)
        ]
        yield from (*_in_columns(comparison, "Verdict", totals, []), *_shift_blocks(comparison))
        yield Heading("Verdicts and governing ratios, flips first" + f" (the first {LISTED:,})" * (count > LISTED))
        yield from verdicts
    else:
        yield from (*verdicts, *_shift_blocks(comparison))
    if warnings := input_warnings(comparison.results):
        yield from (Heading("Warnings on the input"), Items([*warnings]))
    yield Heading("Check by check", new_page=True)
    yield Paragraph(
        muted(
            "Δ marks a result that the change of rules has moved. A shaded row fails in some columns and not in others."
        )
    )
    if count > IN_FULL:
        yield Paragraph(
            f"There are more than {IN_FULL} bearings, so only the first {IN_FULL} whose verdicts flip are detailed."
        )
    for each in listed[: IN_FULL if count <= IN_FULL else min(flipped, IN_FULL)]:
        yield Heading(wording.name_of(each[0]), 3)
        yield from _check_blocks(comparison, each) if not each[0].errors else [Paragraph(lines(*each[0].errors))]
    yield from _changed_provisions(comparison, [bearing for each in listed for bearing in each])
    yield from reading_blocks(comparison.results)


def _sheets(comparison: Comparison) -> list[DataSheet]:
    rows, width = _rows_in_order(comparison, WORKBOOK_BEARINGS // len(comparison.labels)), len(comparison.labels)
    paired = [f"{label}: {part}" for label in comparison.labels for part in ("result", "ratio")]

    def summary() -> Iterator[list[Datum]]:
        for each in _bearings(comparison, rows):
            flips = len({bearing.verdict for bearing in each}) > 1
            yield [each[0].id, "flips" * flips, *(cell for b in each for cell in (status(b.verdict), b.ratio))]

    def checks() -> Iterator[list[Datum]]:
        for each in _bearings(comparison, rows):
            for name in comparison.check_names(each):
                found = [bearing.checks.get(name) for bearing in each]
                cells = (
                    cell for check in found for cell in ((status(check.status), check.ratio) if check else (None, None))
                )
                yield [each[0].id, name, "differs" * (len(set(map(_outcome, found))) > 1), *cells]

    def causes() -> Iterator[list[Datum]]:
        for shift in comparison.shifts:
            for way, named in shift.causes.items():
                for cause, affected in named.items():
                    labels = [comparison.labels[column] for column in (shift.baseline, shift.column)]
                    yield [
                        *labels,
                        way.replace("_", " "),
                        len(affected),
                        cause.check,
                        cause.provision,
                        cause.old,
                        cause.new,
                        cause.reason,
                    ]

    note = f"Only {len(rows):,} bearings are here, flips first; a CSV report lists all." * (
        len(rows) < len(comparison.results[0].bearings)
    )
    if warnings := input_warnings(comparison.results):
        note = f"{note} The input has warnings: see the sheet named Reading.".strip()
    cause_headings = ["From", "To", "Change", "Bearings", "Check", "Provision", "Was", "Now", "Why"]
    return [
        DataSheet(
            "Summary",
            ["Bearing", "Verdict flips", *paired],
            summary,
            [18, 10, *[16] * 2 * width],
            range(3, 3 + 2 * width, 2),
            note,
        ),
        DataSheet(
            "Checks",
            ["Bearing", "Check", "Differs", *paired],
            checks,
            [14, 28, 10, *[16] * 2 * width],
            range(4, 4 + 2 * width, 2),
        ),
        DataSheet("Causes", cause_headings, causes, [22, 22, 17, 11, 24, 24, 50, 50, 50]),
        *reading_sheets(comparison.results, warnings),
    ]


def headline(comparison: Comparison) -> Paragraph:
    flipped = len(comparison.flipped_rows)
    text = study_wording.flip_headline(flipped, len(comparison.results[0].bearings))
    return Paragraph(strong(f"{text}."), "incomplete" if flipped else "review")


def comparison_document(comparison: Comparison, cover: Cover) -> Document:
    first = comparison.results[0]
    project = cover.project or first.project
    return Document(
        title="Comparison of rule sets",
        subject=project or ", ".join(dict.fromkeys(audit.rule_set.name for audit in comparison.results)),
        date=today(),
        facts=run_facts(comparison.results, project, comparison.settings),
        headline=headline(comparison),
        body=lambda: [*result_blocks(comparison), Paragraph(muted(wording.DISCLAIMER))],
        sheets=_sheets(comparison),
        paper=cover.paper_for(first.system),
    )
