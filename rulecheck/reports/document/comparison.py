"""The report of a comparison: editions in columns."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.language.figures import ratio_figure
from rulecheck.reports.blocks import (
    Block,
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
    as_read_blocks,
    column_blocks,
    input_warnings,
    superseded_blocks,
)
from rulecheck.reports.document.comparison_rows import (
    bearings_across,
    checks_across,
    flips_first,
    noun_for,
    row_count,
    shown_outcome,
)
from rulecheck.reports.document.comparison_sheets import comparison_sheets
from rulecheck.reports.document.cover import Cover, run_facts, run_record, today
from rulecheck.reports.document.difference import ProvisionText, redline, sides, was_and_now
from rulecheck.reports.document.package import IN_FULL, LISTED
from rulecheck.reports.wording import comparisons as study_wording
from rulecheck.reports.wording import results as wording
from rulecheck.studies.comparing.causes import Cause
from rulecheck.studies.comparing.changes import WORDING, Change, changes_between
from rulecheck.studies.comparing.comparison import Comparison, Shift

# The most columns in one table.
_ACROSS = 4
_MOST_MARKS = 12
_SHORT_LABEL = 11


def _in_columns(comparison: Comparison, heading: str, rows: list[list[Spans]], marked: list[int]) -> Iterator[Table]:
    """A table for every few columns, each with the rows' titles. In a terminal, long names become numbers."""
    short = max(map(len, comparison.labels)) <= _SHORT_LABEL
    labels = [Named(label, label if short else f"[{number}]") for number, label in enumerate(comparison.labels, 1)]
    for start in range(0, len(labels), _ACROSS):
        columns = slice(start, start + _ACROSS)
        shown = [[title, *cells[columns]] for title, *cells in rows]
        shares = [5] + [3] * len(labels[columns])
        yield Table([heading, *labels[columns]], shown, shares, marked=marked)


def _cell(check: CheckResult | None, *, changed: bool) -> Spans:
    mark = strong(" Δ" if changed else "")
    if check is None:
        return [Named("not in these rules", "-"), mark]
    if check.status == "not_applicable":
        return [Named("does not apply", "n/a"), mark]
    return [status(check.status), f" {wording.ratio_of(check)}", mark]


def _verdict(audit: Audit, row: int) -> Spans:
    verdict = audit.verdict_at(row)
    return [status(verdict), f" {ratio_figure(audit.ratio_at(row), met=verdict != 'fail')}"]


def _cause_cells(comparison: Comparison, shift: Shift, cause: Cause, lead: str) -> list[Spans]:
    """A row for `was_and_now`."""
    rule_sets = [audit.rule_set for audit in comparison.results]
    titles = {name: rule.label for rules in rule_sets for name, rule in (rules.values | rules.checks).items()}
    subjects = dict.fromkeys(titles.get(name, name) for name in (cause.check, cause.provision) if name)
    was = ProvisionText(cause.old, cause.old_cite, rule_sets[shift.baseline])
    now = ProvisionText(cause.new, cause.new_cite, rule_sets[shift.column])
    return [
        [lead, Named(", through ".join(subjects), study_wording.cause_subject(cause))],
        *sides(was, now),
        lines(cause.reason, cite(cause.layer)) if cause.reason else "",
    ]


def _flips_by_bearing(comparison: Comparison) -> Iterator[Block]:
    labels = comparison.labels
    for row in map(int, comparison.flipped_rows):
        bearings = comparison.bearings_at(row)
        yield Heading(f"Why {wording.label_of(bearings[0])} flips", level=3)
        for shift in comparison.flips_of(row):
            was, now = bearings[shift.baseline], bearings[shift.column]
            yield Paragraph(
                f"{was.verdict} under {labels[shift.baseline]}, {now.verdict.upper()} under {labels[shift.column]}"
            )
            rows = []
            for cause in shift.causes_for(row):
                outcomes = " -> ".join(study_wording.cell_of(bearing.checks.get(cause.check)) for bearing in (was, now))
                lead = f"({outcomes}) " if cause.check else ""
                rows.append(_cause_cells(comparison, shift, cause, lead))
            yield was_and_now(rows)


def _some_marks(audit: Audit, rows: Sequence[int]) -> str:
    marks = ", ".join(map(audit.label, rows[:_MOST_MARKS]))
    return f"{marks}, ..." if len(rows) > _MOST_MARKS else marks


def _flips_by_cause(comparison: Comparison) -> Iterator[Block]:
    for shift in comparison.shifts:
        if not any(len(rows) for rows in shift.rows.values()):
            continue
        yield Heading(f"From {comparison.labels[shift.baseline]} to {comparison.labels[shift.column]}", level=3)
        for way, causes in shift.causes.items():
            if not causes:
                continue
            yield Paragraph(strong(f"{len(shift.rows[way]):,} {way.replace('_', ' ')}"))
            rows = []
            for cause, affected in causes.items():
                cells = _cause_cells(comparison, shift, cause, f"{len(affected):,} by ")
                rows.append([*cells, _some_marks(comparison.results[0], affected.tolist())])
            yield was_and_now(rows, noun_for(comparison).plural_heading)


def _input_title(comparison: Comparison, name: str) -> str:
    """From the first column whose rules have it."""
    rules = next(audit.rule_set for audit in comparison.results if name in audit.rule_set.inputs)
    return wording.title_of(name, rules)


def _check_blocks(comparison: Comparison, bearings: Sequence[BearingResult]) -> Iterator[Block]:
    baselines = {shift.column: shift.baseline for shift in comparison.shifts if comparison.rules_differ(shift)}
    rows: list[list[Spans]] = [[strong("Verdict"), *(status(bearing.verdict) for bearing in bearings)]]
    marked = [0] if len({bearing.verdict for bearing in bearings}) > 1 else []
    for name in comparison.check_names(bearings):
        checks = checks_across(comparison, name, bearings)
        fails = [check is not None and check.status == "fail" for check in checks]
        if any(fails) and not all(fails):
            marked.append(len(rows))
        title = next(check.title for check in checks if check)
        row: list[Spans] = [Named(title, name)]
        for column, check in enumerate(checks):
            changed = column in baselines and shown_outcome(check) != shown_outcome(checks[baselines[column]])
            row.append(_cell(check, changed=changed))
        rows.append(row)
    yield from _in_columns(comparison, "Check", rows, marked)
    if wanted := dict.fromkeys(name for bearing in bearings for name in wording.missing_inputs(bearing)):
        titles = "; ".join(_input_title(comparison, name) for name in wanted)
        yield Paragraph(["Missing inputs: ", Named(titles, ", ".join(wanted))])


def _changed_provisions(comparison: Comparison, bearings: Iterable[BearingResult]) -> Iterator[Block]:
    first, *others = dict.fromkeys(audit.rule_set for audit in comparison.results)
    cases_taken = {
        (name, check.case)
        for bearing in bearings
        for name, check in bearing.checks.items()
        if check.status != "not_applicable"
    }
    applied = {name for name, _ in cases_taken}

    def relevant_part(change: Change) -> Change | None:
        """Without its edits to cases that no bearing takes. None if the rest touches no check that applies."""
        if change.kind not in ("check", "gap"):
            return change if change.change == "amended" and applied.intersection(change.reaches) else None
        edits = tuple(edit for edit in change.edits if not edit.case or (change.id, edit.case) in cases_taken)
        changes_logic = any(edit.field not in WORDING for edit in edits)
        return change.model_copy(update={"edits": edits}) if changes_logic and change.id in applied else None

    for rules in others:
        parts = [relevant_part(change) for change in changes_between(first, rules) if change.substance]
        relevant = [part for part in parts if part]
        if relevant:
            plural = noun_for(comparison).plural
            yield Heading(f"Changed provisions that bear on these {plural}: {first.name} to {rules.name}")
            yield redline(relevant, first, rules)


def _verdict_table(comparison: Comparison, listed: Sequence[int]) -> Iterator[Block]:
    """The rows that flip come first in `listed`."""
    count = row_count(comparison)
    flipped = min(len(comparison.flipped_rows), len(listed))
    heading = "Verdicts and governing ratios, flips first"
    if count > len(listed):
        heading += f" ({len(listed):,} of {count:,})"
    yield Heading(heading)
    rows: list[list[Spans]] = []
    for index, row in enumerate(listed):
        title: Spans = [comparison.results[0].label(row), strong("  flips" if index < flipped else "")]
        rows.append([title, *(_verdict(audit, row) for audit in comparison.results)])
    yield from _in_columns(comparison, noun_for(comparison).heading, rows, marked=list(range(flipped)))


def _verdicts(comparison: Comparison, listed: Sequence[int]) -> Iterator[Block]:
    count = row_count(comparison)
    tallies = []
    for number, (label, audit) in enumerate(zip(comparison.labels, comparison.results, strict=True), 1):
        tally = audit.verdict if count == 1 else wording.verdict_counts(audit.counts)
        tallies.append(f"[{number}] {label}: {tally}")
    yield Items(tallies)
    if count <= terminal.SHOWN_IN_FULL:
        yield from _flips_by_bearing(comparison)
    else:
        yield from _flips_by_cause(comparison)
    yield from _verdict_table(comparison, listed)


def _check_by_check(comparison: Comparison, rows: Sequence[int]) -> Iterator[Block]:
    for bearings in bearings_across(comparison, rows):
        first = bearings[0]
        name = wording.label_of(first) if first.case else wording.name_of(first, comparison.results[0].rule_set)
        yield Heading(f"{name}, check by check", level=3)
        if first.errors:
            yield Paragraph(lines(*first.errors))
        else:
            yield from _check_blocks(comparison, bearings)
    legend = Named(
        "A shaded row fails in some columns and not in others.", "n/a: does not apply. -: not in that rule set."
    )
    yield Paragraph(["Δ marks a result that the change of rules has moved. ", legend])


def comparison_account(comparison: Comparison, detail: bool) -> Iterator[Block]:
    """At a glance."""
    count = row_count(comparison)
    yield headline(comparison)
    yield from _verdicts(comparison, flips_first(comparison, terminal.LISTED))
    if count <= terminal.SHOWN_IN_FULL or detail:
        yield from _check_by_check(comparison, flips_first(comparison, count))
    else:
        yield Paragraph(f"`--detail` shows each {noun_for(comparison).singular} check by check.")
    yield from column_blocks(comparison.results[0])


def result_blocks(comparison: Comparison) -> Iterator[Block]:
    """In full, for a page."""
    listed = flips_first(comparison, LISTED)
    yield from superseded_blocks(comparison.results)
    yield from _verdicts(comparison, listed)
    yield from section("Warnings on the input", input_warnings(comparison.results), level=2)
    yield Heading("Check by check", new_page=True)
    in_full = listed
    if row_count(comparison) > IN_FULL:
        plural = noun_for(comparison).plural
        yield Paragraph(f"There are more than {IN_FULL} {plural}, so only the first {IN_FULL} that flip are detailed.")
        in_full = comparison.flipped_rows[:IN_FULL].tolist()
    yield from _check_by_check(comparison, in_full)
    yield from _changed_provisions(comparison, chain.from_iterable(bearings_across(comparison, listed)))
    yield from as_read_blocks(comparison.results)


def headline(comparison: Comparison) -> Paragraph:
    flipped = len(comparison.flipped_rows)
    text = study_wording.flip_headline(flipped, row_count(comparison), noun_for(comparison))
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
        sheets=comparison_sheets(comparison),
        paper=cover.paper_for(first.system),
        record=run_record(comparison.results),
        marks=[project, *map(first.id, flips_first(comparison, LISTED))],
        is_long=len(first.bearings) > LISTED,
        **cover.letterhead,
    )
