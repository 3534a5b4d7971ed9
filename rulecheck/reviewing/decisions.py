"""Laying a reviewer's decisions, and the last round, on an audit. No verdict changes."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from rulecheck.designs.sheet import mark_key
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import DecisionResult, LoggedComment, Result, ReviewResult, Standing
from rulecheck.errors import Fault, suggest
from rulecheck.language.figures import ratio_figure
from rulecheck.language.values import slack
from rulecheck.reviewing.comments import comments_on
from rulecheck.reviewing.review_file import EVERY_BEARING, Decision, Findings
from rulecheck.reviewing.rounds import Key, round_between, with_history

# In place of a digest, for a bearing that a decision was not made on.
_UNSEEN = "none"


def _key(entry: LoggedComment | DecisionResult) -> Key:
    return mark_key(entry.bearing), entry.check


def _is_same(logged: DecisionResult, decision: Decision) -> bool:
    return (
        logged.check == decision.check
        and logged.by == decision.by
        and logged.date == (decision.date or "")
        and logged.reason == decision.reason
        and logged.accept_up_to == decision.accept_up_to
    )


def _recorded(decision: Decision, mark: str, earlier: Result | None) -> str | None:
    """The digest of the inputs that it was made on: its own, else the one that the last round saw for it."""
    if isinstance(decision.rested_on, dict):
        digests = (digest for named, digest in decision.rested_on.items() if mark_key(named) == mark_key(mark))
        return next(digests, _UNSEEN)
    if decision.rested_on:
        return decision.rested_on
    if not (earlier and earlier.review):
        return None
    last_round = {
        mark_key(logged.bearing): logged.rested_on for logged in earlier.review.decisions if _is_same(logged, decision)
    }
    if digest := last_round.get(mark_key(mark)):
        return digest
    # `*` stands for the bearings that were there when it was said.
    return _UNSEEN if last_round and EVERY_BEARING in decision.bearing else None


def _why_it_lapses(decision: Decision, comment: LoggedComment, recorded: str | None) -> str:
    """Empty where the decision settles the comment."""
    limit = decision.accept_up_to
    if not comment.decidable:
        return "No decision settles this: the submittal must be completed or corrected."
    if comment.status == "fail" and comment.ratio is not None:
        if limit is None:
            return f"It fails at {ratio_figure(comment.ratio, met=False)}, and the decision has no `accept_up_to`."
        if comment.ratio > limit + slack(limit):
            return f"The ratio is {ratio_figure(comment.ratio, met=False)}, which is past {limit:g}."
    elif comment.status == "fail" and limit is not None:
        return "It now fails with no ratio, so the figure does not cover it."
    if recorded == _UNSEEN:
        return "This bearing had no such comment when it was made."
    if recorded and recorded != comment.rested_on:
        return "The inputs that it rested on have changed."
    return ""


def _why_it_is_unused(decision: Decision, mark: str, marks: Mapping[str, str], commented: Collection[Key]) -> str:
    if EVERY_BEARING in decision.bearing or mark_key(mark) in marks:
        note = "There is no such comment now"
        hint = suggest(decision.check, {check for _, check in commented} - {decision.check})
    else:
        note = "No bearing has this mark"
        hint = suggest(mark, marks.values())
    return f"{note}; {hint}" if hint else f"{note}."


def _outcomes(
    decision: Decision, marks: Mapping[str, str], comments: Mapping[Key, list[LoggedComment]], earlier: Result | None
) -> Iterator[DecisionResult]:
    """What becomes of a decision on each of its bearings. `marks` has each bearing's mark, under its key."""
    named = decision.bearing
    if EVERY_BEARING in named:
        named = [mark for key, mark in marks.items() if (key, decision.check) in comments] or [EVERY_BEARING]
    for mark in named:
        recorded = _recorded(decision, mark, earlier)
        if addressed := comments.get((mark_key(mark), decision.check)):
            reasons = (_why_it_lapses(decision, comment, recorded) for comment in addressed)
            note = next(filter(None, reasons), "")
            state = "lapsed" if note else "applied"
            rested_on = recorded or addressed[0].rested_on
        else:
            note = _why_it_is_unused(decision, mark, marks, comments)
            state = "unused"
            rested_on = recorded or ""
        yield DecisionResult(
            **decision.model_dump(include={"check", "by", "reason", "accept_up_to"}),
            bearing=marks.get(mark_key(mark), mark),
            date=decision.date or "",
            rested_on=rested_on,
            state=state,
            note=note,
        )


def _set_standings(audit: Audit, by_lead: Mapping[int, list[LoggedComment]], accepted: Collection[Key]) -> Standing:
    """Gives each bearing its standing, and returns that of the whole."""
    for lead, comments in by_lead.items():
        is_open = any(comment.blocks and _key(comment) not in accepted for comment in comments)
        audit.bearings.standings |= dict.fromkeys(audit.cases_of(lead), "open" if is_open else "accepted")
    return "open" if "open" in audit.bearings.standings.values() else "accepted"


def _remark_on_loose_decisions(audit: Audit, decisions: Sequence[Decision], applied: Sequence[DecisionResult]) -> None:
    loose = {(decision.check, decision.by, decision.reason) for decision in decisions if not decision.rested_on}
    if any((outcome.check, outcome.by, outcome.reason) in loose for outcome in applied):
        message = "a decision with no `rested_on` is applied, even if its bearing has changed"
        advice = "save each round with -o FILE.json, and set the next beside it with --against"
        audit.remarks.append(Fault(message, None, advice))


def add_review(audit: Audit, findings: Findings | None, earlier: Result | None) -> None:
    """With no findings, the audit is only set against the earlier result."""
    by_lead = {lead: list(comments_on(audit, lead)) for lead in audit.leads.tolist()}
    marks = {mark_key(audit.id(lead)): audit.id(lead) for lead in by_lead}
    every_comment = [comment for comments in by_lead.values() for comment in comments]
    by_key: dict[Key, list[LoggedComment]] = {}
    for comment in every_comment:
        by_key.setdefault(_key(comment), []).append(comment)

    written = findings or Findings()
    outcomes = [outcome for decision in written.decisions for outcome in _outcomes(decision, marks, by_key, earlier)]
    applied = [outcome for outcome in outcomes if outcome.state == "applied"]
    accepted = {_key(outcome) for outcome in applied}
    standing = _set_standings(audit, by_lead, accepted) if findings else None
    if not earlier:
        _remark_on_loose_decisions(audit, written.decisions, applied)

    audit.titled = str(written.project or "")
    audit.review = ReviewResult(
        standing=standing,
        checked_by=written.checked_by or "",
        decisions=tuple(outcomes),
        comments=tuple(with_history(every_comment, accepted, set(marks), earlier)),
        against=round_between(earlier, audit) if earlier else None,
    )
