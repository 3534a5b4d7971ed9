"""The report of a comparison: editions in columns."""

from collections.abc import Iterable, Iterator, Sequence

from rulecheck.engine.audit import DETAIL_ROWS, Audit
from rulecheck.engine.check_results import inapplicable
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.language.figures import ratio_figure
from rulecheck.reports.blocks import (
    Block,
    DataSheet,
    Datum,
    Document,
    Heading,
    Items,
    Named,
    Paragraph,
    Spans,
    Table,
    cite,
    lines,
    muted,
    section,
    status,
    strong,
)
from rulecheck.reports.document import audit as terminal
from rulecheck.reports.document.as_read import (
    column_blocks,
    input_warnings,
    reading_blocks,
    reading_sheets,
    superseded_blocks,
)
from rulecheck.reports.document.audit_sheets import WORKBOOK_BEARINGS
from rulecheck.reports.document.cover import Cover, run_facts, run_record, today
from rulecheck.reports.document.difference import redline, sides, was_and_now
from rulecheck.reports.document.package import IN_FULL, LISTED
from rulecheck.reports.wording import comparisons as study_wording
from rulecheck.reports.wording import results as wording
from rulecheck.studies.comparing.causes import Cause
from rulecheck.studies.comparing.changes import WORDING, Change, changes_between
from rulecheck.studies.comparing.comparison import Comparison, Shift

_ACROSS = 4
_SHORT_LABEL = 11


def _rows_in_order(comparison: Comparison, most: int) -> list[int]:
    flipped = comparison.flipped_rows[:most].tolist()
    others = sorted(set(range(min(len(comparison.results[0].bearings), 2 * most))) - set(flipped))
    return [*flipped, *others][:most]


def _bearings(comparison: Comparison, rows: Sequence[int]) -> Iterator[tuple[BearingResult, ...]]:
    for start in range(0, len(rows), DETAIL_ROWS):
        some = (
            audit.bearings.pick(rows[start : start + DETAIL_ROWS], only_applicable=True, figures=False)
            for audit in comparison.results
        )
        yield from zip(*some, strict=True)


def _in_columns(comparison: Comparison, heading: str, rows: list[list[Spans]], marked: list[int]) -> Iterator[Table]:
    """In a terminal, columns with long names are numbered."""
    short = max(map(len, comparison.labels)) <= _SHORT_LABEL
    labels = [Named(label, label if short else f"[{number}]") for number, label in enumerate(comparison.labels, 1)]
    for start in range(0, len(labels), _ACROSS):
        group = [[row[0], *row[1 + start : 1 + start + _ACROSS]] for row in rows]
        yield Table([heading, *labels[start : start + _ACROSS]], group, [5] + [3] * (len(group[0]) - 1), (), marked)


def _cell(check: CheckResult | None, *, changed: bool) -> Spans:
    if check is None or check.status == "not_applicable":
        return [
            Named("not in these rules", "-") if check is None else Named("does not apply", "n/a"),
            strong(" Δ" * changed),
        ]
    return [status(check.status), f" {wording.ratio_of(check)}", strong(" Δ" * changed)]


def _verdict(audit: Audit, row: int) -> Spans:
    verdict = audit.verdict_at(row)
    return [status(verdict), f" {ratio_figure(audit.ratio_at(row), met=verdict != 'fail')}"]


def _outcome(check: CheckResult | None) -> tuple[str, str]:
    return (check.status, wording.ratio_of(check)) if check else ("not_applicable", "")


def _cause_cells(comparison: Comparison, shift: Shift, cause: Cause, lead: str) -> list[Spans]:
    rules = [audit.rule_set for audit in comparison.results]
    named = {name: rule.label for each in rules for name, rule in (each.values | each.checks).items()}
    title = ", through ".join(dict.fromkeys(named.get(name, name) for name in (cause.check, cause.provision) if name))
    return [
        [lead, Named(title, study_wording.cause_subject(cause))],
        *sides((cause.old, cause.new), (cause.old_cite, cause.new_cite), (rules[shift.baseline], rules[shift.column])),
        lines(cause.reason, cite(cause.layer)) if cause.reason else "",
    ]


def _flips_by_bearing(comparison: Comparison) -> Iterator[Block]:
    for row in map(int, comparison.flipped_rows):
        bearings, labels = comparison.bearings_at(row), comparison.labels
        yield Heading(f"Why {wording.label_of(bearings[0])} flips", 3)
        for shift in comparison.flips_of(row):
            was, now = bearings[shift.baseline], bearings[shift.column]
            yield Paragraph(
                f"{was.verdict} under {labels[shift.baseline]}, {now.verdict.upper()} under {labels[shift.column]}"
            )
            rows = []
            for cause in shift.causes_for(row):
                outcomes = " -> ".join(study_wording.cell_of(bearing.checks.get(cause.check)) for bearing in (was, now))
                rows.append(_cause_cells(comparison, shift, cause, f"({outcomes}) " * bool(cause.check)))
            yield was_and_now(rows)


def _flips_by_cause(comparison: Comparison) -> Iterator[Block]:
    first, labels = comparison.results[0], comparison.labels
    for shift in (shift for shift in comparison.shifts if any(map(len, shift.rows.values()))):
        yield Heading(f"From {labels[shift.baseline]} to {labels[shift.column]}", 3)
        for way, causes in ((way, causes) for way, causes in shift.causes.items() if causes):
            yield Paragraph(strong(f"{len(shift.rows[way]):,} {way.replace('_', ' ')}"))
            rows = [
                [
                    *_cause_cells(comparison, shift, cause, f"{len(affected):,} by "),
                    ", ".join(map(first.label, affected[:12].tolist())) + ", ..." * (len(affected) > 12),
                ]
                for cause, affected in causes.items()
            ]
            yield was_and_now(rows, "Bearings")


def _across(comparison: Comparison, name: str, bearings: Sequence[BearingResult]) -> list[CheckResult | None]:
    """None where a column's rules have no such check."""
    rule_sets = (audit.rule_set for audit in comparison.results)
    return [
        it.checks.get(name)
        or (inapplicable(rules, rules.checks[name]) if name in rules.checks and not it.errors else None)
        for it, rules in zip(bearings, rule_sets, strict=True)
    ]


def _check_blocks(comparison: Comparison, bearings: Sequence[BearingResult]) -> Iterator[Block]:
    baselines = {shift.column: shift.baseline for shift in comparison.shifts if comparison.rules_differ(shift)}
    rows: list[list[Spans]] = [[strong("Verdict"), *(status(bearing.verdict) for bearing in bearings)]]
    marked = [0] if len({bearing.verdict for bearing in bearings}) > 1 else []
    for name in comparison.check_names(bearings):
        checks = _across(comparison, name, bearings)
        changed = [
            _outcome(check) != _outcome(checks[baselines.get(column, column)]) for column, check in enumerate(checks)
        ]
        if len({check is not None and check.status == "fail" for check in checks}) > 1:
            marked.append(len(rows))
        title = next(check.title for check in checks if check)
        rows.append(
            [Named(title, name), *(_cell(check, changed=flag) for check, flag in zip(checks, changed, strict=True))]
        )
    yield from _in_columns(comparison, "Check", rows, marked)
    if wanted := dict.fromkeys(name for bearing in bearings for name in wording.missing_inputs(bearing)):
        titles = (
            wording.title_of(name, next(it.rule_set for it in comparison.results if name in it.rule_set.inputs))
            for name in wanted
        )
        yield Paragraph(["Missing inputs: ", Named("; ".join(titles), ", ".join(wanted))])


def _changed_provisions(comparison: Comparison, bearings: Iterable[BearingResult]) -> Iterator[Block]:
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
            yield redline(relevant, (first, rules))


def _verdicts(comparison: Comparison, listed: Sequence[int]) -> Iterator[Block]:
    count, flipped = len(comparison.results[0].bearings), len(comparison.flipped_rows)
    yield Items(
        [
            f"[{number}] {label}: {audit.verdict if count == 1 else wording.verdict_counts(audit.counts)}"
            for number, (label, audit) in enumerate(zip(comparison.labels, comparison.results, strict=True), 1)
        ]
    )
    yield from _flips_by_bearing(comparison) if count <= terminal.DETAILED else _flips_by_cause(comparison)
    yield Heading(
        "Verdicts and governing ratios, flips first" + f" ({len(listed):,} of {count:,})" * (count > len(listed))
    )
    rows: list[list[Spans]] = [
        [
            [comparison.results[0].label(row), strong("  flips" * (index < flipped))],
            *(_verdict(audit, row) for audit in comparison.results),
        ]
        for index, row in enumerate(listed)
    ]
    yield from _in_columns(comparison, "Bearing", rows, list(range(min(flipped, len(rows)))))


def _check_by_check(comparison: Comparison, listed: Iterable[Sequence[BearingResult]]) -> Iterator[Block]:
    for each in listed:
        yield Heading(f"{wording.label_of(each[0]) if each[0].case else wording.name_of(each[0])}, check by check", 3)
        yield from _check_blocks(comparison, each) if not each[0].errors else [Paragraph(lines(*each[0].errors))]
    legend = Named(
        "A shaded row fails in some columns and not in others.", "n/a: does not apply. -: not in that rule set."
    )
    yield Paragraph(["Δ marks a result that the change of rules has moved. ", legend])


def comparison_account(comparison: Comparison, detail: bool) -> Iterator[Block]:
    """At a glance."""
    count = len(comparison.results[0].bearings)
    yield headline(comparison)
    yield from _verdicts(comparison, _rows_in_order(comparison, terminal.LISTED))
    if count <= terminal.DETAILED or detail:
        yield from _check_by_check(comparison, _bearings(comparison, _rows_in_order(comparison, count)))
    else:
        yield Paragraph("`--detail` shows each bearing check by check.")
    yield from column_blocks(comparison.results[0])


def result_blocks(comparison: Comparison) -> Iterator[Block]:
    """In full, for a page."""
    count, flipped = len(comparison.results[0].bearings), len(comparison.flipped_rows)
    listed = _rows_in_order(comparison, LISTED)
    yield from (*superseded_blocks(comparison.results), *_verdicts(comparison, listed))
    yield from section("Warnings on the input", input_warnings(comparison.results), 2)
    yield Heading("Check by check", new_page=True)
    if count > IN_FULL:
        yield Paragraph(f"There are more than {IN_FULL} bearings, so only the first {IN_FULL} that flip are detailed.")
    detailed = listed[: IN_FULL if count <= IN_FULL else min(flipped, IN_FULL)]
    yield from _check_by_check(comparison, _bearings(comparison, detailed))
    yield from _changed_provisions(comparison, (it for each in _bearings(comparison, listed) for it in each))
    yield from reading_blocks(comparison.results)


def _sheets(comparison: Comparison) -> list[DataSheet]:
    rows, width = _rows_in_order(comparison, WORKBOOK_BEARINGS // len(comparison.labels)), len(comparison.labels)
    paired = [f"{label}: {part}" for label in comparison.labels for part in ("result", "ratio")]

    def summary() -> Iterator[list[Datum]]:
        for row in rows:
            flips = len({audit.verdict_at(row) for audit in comparison.results}) > 1
            cells = (cell for it in comparison.results for cell in (status(it.verdict_at(row)), it.ratio_at(row)))
            yield [comparison.results[0].label(row), "flips" * flips, *cells]

    def checks() -> Iterator[list[Datum]]:
        for each in _bearings(comparison, rows):
            for name in comparison.check_names(each):
                found = _across(comparison, name, each)
                cells = (
                    cell for check in found for cell in ((status(check.status), check.ratio) if check else (None, None))
                )
                yield [wording.label_of(each[0]), name, "differs" * (len(set(map(_outcome, found))) > 1), *cells]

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
        record=run_record(comparison.results),
        marks=[project, *map(first.id, _rows_in_order(comparison, LISTED))],
        is_long=len(first.bearings) > LISTED,
        **cover.letterhead,
    )
