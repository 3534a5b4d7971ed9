"""What `replay` found."""

from collections.abc import Iterator

from rulecheck import limits
from rulecheck.reports.blocks import Block, Paragraph, Table
from rulecheck.reports.wording.results import count_of
from rulecheck.reviewing.replay import ReplayReport


def replay_account(report: ReplayReport) -> Iterator[Block]:
    outcome = "Every result is the same" if report.same else count_of(len(report.differences), "difference")
    yield Paragraph(f"{outcome}, over {count_of(report.repeated, 'row')}.", "pass" if report.same else "fail")
    rows = [
        [difference.bearing, difference.what, str(difference.saved), str(difference.now)]
        for difference in report.differences[: limits.FAULTS_SHOWN]
    ]
    if rows:
        yield Table([report.mark_heading, "What", "Saved", "Now"], rows, shares=[1, 2, 1, 1])
    if report.unreadable:
        yield Paragraph(f"{count_of(report.unreadable, 'row')} could not be read then, and had nothing to repeat.")
    yield Paragraph("Rules: " + " + ".join(f"{stamp.id}@{stamp.version}" for stamp in report.rules))
