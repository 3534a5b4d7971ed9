"""A resubmittal beside the last round's result."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from rulecheck.designs.sheet import mark_key
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult, CheckResult, InputChange, LoggedComment, Result, Round
from rulecheck.errors import BadValue
from rulecheck.reviewing.comments import commented
from rulecheck.rules.ruleset import RuleSet

# A bearing's mark, and a check's id.
Key = tuple[str, str]


class _RowKey(NamedTuple):
    """What matches a row with itself in another round."""

    mark: str
    case: str | None
    # How many rows before it have the same mark and case, since those are matched in order.
    occurrence: int


def row_label(bearing: BearingResult) -> str:
    return f"{bearing.id} ({bearing.case})" if bearing.case else bearing.id


def _earlier_comments(earlier: Result) -> dict[Key, tuple[str, CheckResult]]:
    """Each with its bearing's mark as it was written."""
    return {
        (mark_key(bearing.id), name): (bearing.id, check)
        for bearing in earlier.bearings
        for name, check in commented(bearing)
    }


def with_history(
    comments: Sequence[LoggedComment], accepted: Collection[Key], marks: Collection[str], earlier: Result | None
) -> Iterator[LoggedComment]:
    """This round's comments, each with its state, and then those of the last round that are no longer made."""
    before = _earlier_comments(earlier) if earlier else {}
    for comment in comments:
        key = (mark_key(comment.bearing), comment.check)
        if key in accepted:
            state = "accepted"
        elif earlier and key not in before:
            state = "new"
        else:
            state = "open"
        yield comment.model_copy(update={"state": state})
    now = {(mark_key(comment.bearing), comment.check) for comment in comments}
    # Nothing is resolved on a bearing that could not be checked.
    unchecked = {mark_key(comment.bearing) for comment in comments if comment.status == "error" and not comment.ratio}
    for (mark, name), (written_mark, check) in before.items():
        if (mark, name) in now:
            continue
        if mark not in marks:
            state = "gone"
        elif mark in unchecked:
            state = "open"
        else:
            state = "resolved"
        yield LoggedComment(
            bearing=written_mark, check=name, title=check.title, status=check.status, ratio=check.ratio, state=state
        )


def _same(rules: RuleSet, name: str, was: str | None, now: str | None) -> bool:
    """`254 mm` is no change from `10 in`."""
    if was == now:
        return True
    if was is None or now is None or name not in rules.inputs:
        return False
    form = rules.inputs[name].form
    try:
        if form.numeric:
            bare = form.bare_unit(None)
            return math.isclose(form.read_number(was, bare), form.read_number(now, bare))
        return form.read_word(was) == form.read_word(now)
    except BadValue:
        return False


def _by_row(bearings: Iterable[BearingResult]) -> dict[_RowKey, BearingResult]:
    rows = {}
    occurrences: Counter[tuple[str, str | None]] = Counter()
    for bearing in bearings:
        mark = mark_key(bearing.id)
        rows[_RowKey(mark, bearing.case, occurrences[mark, bearing.case])] = bearing
        occurrences[mark, bearing.case] += 1
    return rows


def _input_changes(rules: RuleSet, before: BearingResult, after: BearingResult) -> Iterator[InputChange]:
    for name in before.inputs | after.inputs:
        was = before.inputs.get(name)
        now = after.inputs.get(name)
        if not _same(rules, name, was, now):
            yield InputChange(bearing=after.id, case=after.case, name=name, was=was, now=now)


def round_between(earlier: Result, audit: Audit) -> Round:
    before = _by_row(earlier.bearings)
    now = _by_row(audit.bearings)
    changed: list[InputChange] = []
    for key, bearing in now.items():
        if key in before:
            changed += _input_changes(audit.rule_set, before[key], bearing)
    same_rules = [stamp.digest for stamp in earlier.rules] == [stamp.digest for stamp in audit.rules]
    return Round(
        added=tuple(row_label(bearing) for key, bearing in now.items() if key not in before),
        gone=tuple(row_label(bearing) for key, bearing in before.items() if key not in now),
        changed=tuple(changed),
        earlier_rules=() if same_rules else earlier.rules,
    )
