"""A resubmittal beside the last round's result."""

import math
from collections.abc import Collection, Iterator, Sequence

from rulecheck.designs.sheet import mark_key
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult, InputChange, LoggedComment, Result, Round
from rulecheck.errors import BadValue
from rulecheck.reviewing.comments import commented
from rulecheck.rules.ruleset import RuleSet

# A bearing's mark, and a check's id.
Key = tuple[str, str]


def with_history(
    comments: Sequence[LoggedComment], accepted: Collection[Key], marks: Collection[str], earlier: Result | None
) -> Iterator[LoggedComment]:
    before = {
        (mark_key(bearing.id), name): (bearing.id, check)
        for bearing in (earlier.bearings if earlier else ())
        for name, check in commented(bearing)
    }
    now = {(mark_key(comment.bearing), comment.check) for comment in comments}
    for comment in comments:
        key = (mark_key(comment.bearing), comment.check)
        state = "accepted" if key in accepted else "new" if earlier and key not in before else "open"
        yield comment.model_copy(update={"state": state})
    # Nothing is resolved on a bearing that could not be checked.
    unchecked = {mark_key(comment.bearing) for comment in comments if comment.status == "error" and not comment.ratio}
    for key, (mark, check) in before.items():
        if key not in now:
            yield LoggedComment(
                bearing=mark,
                check=key[1],
                title=check.title,
                status=check.status,
                ratio=check.ratio,
                state="gone" if key[0] not in marks else "open" if key[0] in unchecked else "resolved",
            )


def _same(rules: RuleSet, name: str, was: str | None, now: str | None) -> bool:
    """`254 mm` is no change from `10 in`."""
    if was == now or was is None or now is None or name not in rules.inputs:
        return was == now
    form = rules.inputs[name].form
    try:
        if form.numeric:
            return math.isclose(*(form.read_number(text, form.bare_unit(None)) for text in (was, now)))
        return form.read_word(was) == form.read_word(now)
    except BadValue:
        return False


def _by_row(bearings: Sequence[BearingResult]) -> dict[tuple[str, str | None, int], BearingResult]:
    """Bearings that share a mark are matched in order."""
    found: dict[tuple[str, str | None, int], BearingResult] = {}
    for bearing in bearings:
        keys = ((mark_key(bearing.id), bearing.case, number) for number in range(len(bearings)))
        found[next(key for key in keys if key not in found)] = bearing
    return found


def round_between(earlier: Result, audit: Audit) -> Round:
    before, now = _by_row(earlier.bearings), _by_row(list(audit.bearings))
    changed = (
        InputChange(bearing=bearing.id, case=bearing.case, name=name, was=was.get(name), now=bearing.inputs.get(name))
        for key, bearing in now.items()
        if key in before
        for was in [before[key].inputs]
        for name in was | bearing.inputs
        if not _same(audit.rule_set, name, was.get(name), bearing.inputs.get(name))
    )
    added, gone = (
        tuple(it.id + f" ({it.case})" * bool(it.case) for key, it in these.items() if key not in others)
        for these, others in ((now, before), (before, now))
    )
    same_rules = [stamp.digest for stamp in earlier.rules] == [stamp.digest for stamp in audit.rules]
    return Round(added=added, gone=gone, changed=tuple(changed), earlier_rules=() if same_rules else earlier.rules)
