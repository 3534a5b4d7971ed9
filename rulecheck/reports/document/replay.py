"""What `replay` found."""

from collections.abc import Iterator

from rulecheck import limits
from rulecheck.reports.blocks import Block, Paragraph, Table
from rulecheck.reports.wording.results import count_of
from rulecheck.reviewing.replay import ReplayReport


def replay_account(found: ReplayReport) -> Iterator[Block]:
    outcome = "Every result is the same" if found.same else count_of(len(found.differences), "difference")
    yield Paragraph(f"{outcome}, over {count_of(found.repeated, 'row')}.", "pass" if found.same else "fail")
    rows = [[it.bearing, it.what, str(it.saved), str(it.now)] for it in found.differences[: limits.FAULTS_SHOWN]]
    if rows:
        yield Table(["Bearing", "What", "Saved", "Now"], rows, [1, 2, 1, 1])
    if found.unreadable:
        yield Paragraph(f"{count_of(found.unreadable, 'row')} could not be read then, and had nothing to repeat.")
    yield Paragraph("Rules: " + " + ".join(f"{stamp.id}@{stamp.version}" for stamp in found.rules))
