"""`rulecheck compare` in the terminal."""

from rulecheck.engine.results import BearingResult
from rulecheck.reports.terminal.audit import DETAILED, LISTED, show_sources
from rulecheck.reports.wording import comparisons as study_wording
from rulecheck.reports.wording import results as wording
from rulecheck.reports.writers.terminal import Screen
from rulecheck.studies.comparing.causes import Cause
from rulecheck.studies.comparing.comparison import Comparison

_CELL_WIDTH = 13
_NAME_WIDTH = 28


def _show_cause(screen: Screen, cause: Cause, lead: str) -> None:
    screen.say(f"{lead}{study_wording.cause_subject(cause)}", 4, 4)
    for label, text, cite in (("was", cause.old, cause.old_cite), ("now", cause.new, cause.new_cite)):
        if text:
            screen.say(f"{label}: {text}" + (f" [{cite}]" if cite else ""), 6, 5)
    if cause.reason:
        screen.say(f"why: {cause.reason}" + (f" [{cause.layer}]" if cause.layer else ""), 6, 5)


def _show_flips(screen: Screen, comparison: Comparison) -> None:
    for row in map(int, comparison.flipped_rows):
        bearings, labels = comparison.bearings_at(row), comparison.labels
        screen.heading(bearings[0].id)
        for shift in comparison.flips_of(row):
            was, now = bearings[shift.baseline], bearings[shift.column]
            screen.say(
                f"{was.verdict} under {labels[shift.baseline]}, {now.verdict.upper()} under {labels[shift.column]}",
                2,
                2,
            )
            for cause in shift.causes_for(row):
                cells = [study_wording.cell_of(bearing.checks.get(cause.check)) for bearing in (was, now)]
                _show_cause(screen, cause, f"({cells[0]} -> {cells[1]}) " if cause.check else "")


def _show_shifts(screen: Screen, comparison: Comparison) -> None:
    for shift in comparison.shifts:
        screen.heading(f"From {comparison.labels[shift.baseline]} to {comparison.labels[shift.column]}")
        for direction, rows in shift.rows.items():
            if len(rows) or direction != "newly_incomplete":
                screen.say(f"{len(rows):,} {direction.replace('_', ' ')}", 2)
            for cause, affected in shift.causes[direction].items():
                _show_cause(screen, cause, f"{len(affected):,} by ")
                ids = ", ".join(comparison.results[0].id(int(row)) for row in affected[:6])
                screen.say(f"bearings: {ids}" + (", ..." if len(affected) > 6 else ""), 6, 5)


def _side_by_side(screen: Screen, comparison: Comparison, heading: str, rows: list[list[str]]) -> None:
    """Columns are numbered if their names are long, and set in groups that fit the screen."""
    labels = list(comparison.labels)
    if max(map(len, labels)) > _CELL_WIDTH - 2:
        labels = [f"[{number}]" for number in range(1, len(labels) + 1)]
    fit = max(1, (screen.width - _NAME_WIDTH) // _CELL_WIDTH)
    for start in range(0, len(labels), fit):
        if start:
            screen.gap()
        group = [[row[0], *row[1 + start : 1 + start + fit]] for row in rows]
        screen.table([heading, *labels[start : start + fit]], group, loose=0)


def _show_checks(screen: Screen, comparison: Comparison, bearings: list[BearingResult]) -> None:
    screen.heading(f"{bearings[0].id}, check by check")
    rows = [["verdict", *(bearing.verdict.upper() for bearing in bearings)]]
    for name in comparison.check_names(bearings):
        rows.append([name, *(study_wording.cell_of(bearing.checks.get(name)) for bearing in bearings)])
    _side_by_side(screen, comparison, "Check", rows)
    wanted = dict.fromkeys(name for bearing in bearings for name in wording.missing_inputs(bearing))
    if wanted:
        screen.say(f"Missing inputs: {', '.join(wanted)}", 2, 2)


def show_comparison(screen: Screen, comparison: Comparison, detail: bool = False) -> None:
    first, flipped = comparison.results[0], [int(row) for row in comparison.flipped_rows[:LISTED]]
    count = len(first.bearings)
    screen.say(study_wording.flip_headline(len(comparison.flipped_rows), count), style="bold")
    for number, (label, audit) in enumerate(zip(comparison.labels, comparison.results, strict=True), 1):
        screen.say(f"[{number}] {label}: {audit.verdict if count == 1 else wording.verdict_counts(audit.counts)}", 2, 4)
    if count <= DETAILED:
        _show_flips(screen, comparison)
    if count > 1:
        if count > DETAILED:
            _show_shifts(screen, comparison)
        listed = [*flipped, *(row for row in range(min(count, LISTED)) if row not in flipped)][:LISTED]
        screen.heading("Verdicts, flips first" + (f" ({LISTED} of {count:,})" if count > LISTED else ""))
        rows = [[first.id(row), *(audit.verdict_at(row) for audit in comparison.results)] for row in listed]
        _side_by_side(screen, comparison, "Bearing", rows)
    if count <= DETAILED or detail:
        every = set(comparison.flipped_rows.tolist())
        for row in sorted(range(count), key=lambda row: row not in every):
            _show_checks(screen, comparison, comparison.bearings_at(row))
    show_sources(screen, first)
    screen.gap()
    screen.say(
        "n/a: does not apply. -: not in that rule set."
        if count <= DETAILED or detail
        else "`--detail` shows each bearing check by check."
    )
