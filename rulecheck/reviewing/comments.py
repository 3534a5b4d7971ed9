"""What an audit leaves for a reviewer to settle, bearing by bearing."""

import hashlib
from collections.abc import Iterator, Sequence

import numpy as np

from rulecheck.deciding.judging import judge
from rulecheck.designs.conversion import Column
from rulecheck.designs.sheet import QUALIFIED
from rulecheck.engine.audit import Audit
from rulecheck.engine.envelopes import severity
from rulecheck.engine.result_blocks import ResultBlock, optional
from rulecheck.engine.results import BearingResult, CheckResult, LoggedComment
from rulecheck.language.values import at_row, both, negate
from rulecheck.rules.ruleset import RuleSet

# The statuses that call for a comment, with the worst last.
_COMMENTED = ("review", "warn", "gap", "missing", "error", "fail")
# The id of a comment on a bearing as a whole.
WHOLE = "bearing"


def _keeps_from_passing(check: CheckResult) -> bool:
    return check.status in _COMMENTED and check.status != "review" and check.level in ("shall", None)


def blocks(check: CheckResult) -> bool:
    """Whether its bearing stays open until a reviewer settles it."""
    return check.status == "review" or _keeps_from_passing(check)


def commented(bearing: BearingResult) -> Iterator[tuple[str, CheckResult]]:
    """The checks that call for a comment. A bearing that does not pass always has one that says why."""
    checks = {name: check for name, check in bearing.checks.items() if check.status in _COMMENTED}
    yield from checks.items()
    if bearing.verdict != "pass" and not any(map(_keeps_from_passing, checks.values())):
        title = "It could not be read" if bearing.errors else "No mandatory check applies"
        yield WHOLE, CheckResult(status="error", title=title, level="shall")


def _decidable(name: str, check: CheckResult, rules: RuleSet) -> bool:
    """A missing input, an unread column and undefined arithmetic are the submittal's to mend."""
    if name in rules.checks and rules.checks[name].is_question:
        return True
    # Its ratio is only the least that it can be, so nobody can know what they would accept.
    if check.status == "fail" and check.missing:
        return False
    return check.status in ("fail", "review", "gap", "warn") or check.rival is not None or name == QUALIFIED


def _stated_text(column: Column, position: int) -> str | None:
    """None where the input is not given."""
    value = at_row(column.data, position)
    if column.words:
        return column.words[int(value)] if value >= 0 else None
    return None if np.isnan(value) else f"{value:.9g}"


def _rested_on(name: str, cases: Sequence[tuple[ResultBlock, int]], *, failing: bool) -> str:
    """A failure rests on what its check read. A person who settles anything else has looked at the whole bearing.

    Review files keep this digest, so any change to the text that goes into it would lapse their decisions.
    """
    stated = []
    for block, row in cases:
        reads = block.reads(name)
        for input_name, column in sorted(block.designs.columns.items()):
            text = _stated_text(column, int(block.rows[row]))
            counts = not failing or at_row(reads.get(input_name, False), row)
            if text is not None and counts:
                stated.append(f"{input_name}={text}")
    return hashlib.sha256(" ".join(stated).encode()).hexdigest()[:10]


def _ratios_on_rivals(name: str, block: ResultBlock, row: int) -> Iterator[float | None]:
    """A failure is no smaller than the file's other data make it, though no question is asked of a check that fails."""
    for rival in block.questions.rivals:
        if at_row(both(rival.differs, negate(rival.only_warns)), row):
            outcome = judge(rival.frame, block.rules.checks[name])
            if at_row(outcome.unmet, row):
                yield None if outcome.ratio is None else optional(at_row(outcome.ratio, row))


def comments_on(audit: Audit, lead: int) -> Iterator[LoggedComment]:
    """One for each check, over all the load cases of the bearing whose first row is `lead`."""
    cases = [audit.bearings.block_of(row) for row in audit.cases_of(lead)]
    by_name: dict[str, list[CheckResult]] = {}
    for block, row in cases:
        for name, check in commented(block.bearing(row, only_applicable=True, figures=False)):
            by_name.setdefault(name, []).append(check)
    for name, checks in by_name.items():
        worst = max(checks, key=lambda check: _COMMENTED.index(check.status))
        failing = worst.status == "fail"
        ratios = [check.ratio for check in checks if check.status == worst.status]
        if failing:
            for block, row in cases:
                ratios += _ratios_on_rivals(name, block, row)
        yield LoggedComment(
            bearing=audit.id(lead),
            check=name,
            title=worst.title,
            status=worst.status,
            ratio=max(ratios, key=lambda ratio: severity(ratio, failing=failing)),
            state="open",
            blocks=any(map(blocks, checks)),
            decidable=all(_decidable(name, check, audit.rule_set) for check in checks),
            rested_on=_rested_on(name, cases, failing=failing),
        )
