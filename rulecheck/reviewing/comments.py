"""What an audit leaves for a reviewer to settle, bearing by bearing."""

import hashlib
from collections.abc import Iterator, Sequence

import numpy as np

from rulecheck.designs.sheet import QUALIFIED
from rulecheck.engine.audit import Audit
from rulecheck.engine.envelopes import severity
from rulecheck.engine.judging import judge
from rulecheck.engine.result_blocks import ResultBlock, optional
from rulecheck.engine.results import BearingResult, CheckResult, LoggedComment
from rulecheck.language.values import at_row, both, negate

_COMMENTED = ("review", "warn", "gap", "missing", "error", "fail")
# The id of a comment on a bearing as a whole.
WHOLE = "bearing"


def blocks(check: CheckResult) -> bool:
    return check.status == "review" or (check.status in _COMMENTED and check.level in ("shall", None))


def commented(bearing: BearingResult) -> Iterator[tuple[str, CheckResult]]:
    found = [item for item in bearing.checks.items() if item[1].status in _COMMENTED]
    yield from found
    if bearing.verdict != "pass" and not any(blocks(check) and check.status != "review" for _, check in found):
        title = "It could not be read" if bearing.errors else "No mandatory check applies"
        yield WHOLE, CheckResult(status="error", title=title, level="shall")


def _decidable(name: str, check: CheckResult) -> bool:
    """A missing input, an unread column and undefined arithmetic are the submittal's to mend."""
    return check.status in ("fail", "review", "gap", "warn") or check.rival is not None or name == QUALIFIED


def _rested_on(name: str, places: Sequence[tuple[ResultBlock, int]], *, failing: bool) -> str:
    """A failure rests on what its check read. A person who settles anything else has looked at the whole bearing."""
    stated = []
    for details, row in places:
        position, reads = int(details.rows[row]), details.reads(name)
        for key, column in sorted(details.designs.columns.items()):
            value = at_row(column.data, position)
            if (value >= 0 if column.words else not np.isnan(value)) and (
                not failing or at_row(reads.get(key, False), row)
            ):
                stated.append(f"{key}={column.words[int(value)] if column.words else f'{value:.9g}'}")
    return hashlib.sha256(" ".join(stated).encode()).hexdigest()[:10]


def _on_rivals(name: str, details: ResultBlock, row: int) -> Iterator[float | None]:
    """A failure is no smaller than the file's other data make it, though no question is asked of a check that fails."""
    for rival in details.findings.questions.rivals:
        if at_row(both(rival.differs, negate(rival.only_warns)), row):
            outcome = judge(rival.frame, details.rules.checks[name])
            if at_row(outcome.unmet, row):
                yield None if outcome.ratio is None else optional(at_row(outcome.ratio, row))


def comments_on(audit: Audit, lead: int) -> Iterator[LoggedComment]:
    places, found = [audit.bearings.details(row) for row in audit.cases_of(lead)], dict[str, list[CheckResult]]()
    for details, row in places:
        for name, check in commented(details.bearing(row, only_applicable=True, figures=False)):
            found.setdefault(name, []).append(check)
    for name, checks in found.items():
        worst = max(checks, key=lambda check: _COMMENTED.index(check.status))
        ratios, failing = [check.ratio for check in checks if check.status == worst.status], worst.status == "fail"
        ratios += [ratio for place in places if failing for ratio in _on_rivals(name, *place)]
        yield LoggedComment(
            bearing=audit.id(lead),
            check=name,
            title=worst.title,
            status=worst.status,
            ratio=max(ratios, key=lambda ratio: severity(ratio, failing=failing)),
            state="open",
            blocks=any(map(blocks, checks)),
            decidable=all(_decidable(name, check) for check in checks),
            rested_on=_rested_on(name, places, failing=failing),
        )
