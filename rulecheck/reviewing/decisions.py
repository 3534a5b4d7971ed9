"""Laying a reviewer's decisions, and the last round, on an audit. No verdict changes."""

from collections.abc import Iterator, Mapping

from rulecheck.designs.sheet import mark_key
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import DecisionResult, LoggedComment, Result, ReviewResult, Standing
from rulecheck.errors import Fault, suggest
from rulecheck.language.figures import ratio_figure
from rulecheck.language.values import slack
from rulecheck.reviewing.comments import comments_on
from rulecheck.reviewing.review_file import EVERY_BEARING, Decision, Findings
from rulecheck.reviewing.rounds import Key, round_between, with_history

_UNSEEN = "none"


def _recorded(decision: Decision, mark: str, earlier: Result | None) -> str | None:
    """The digest of the inputs that it was made on: its own, else the one that the last round saw for it."""
    if isinstance(decision.rested_on, dict):
        return next((it for key, it in decision.rested_on.items() if mark_key(key) == mark_key(mark)), _UNSEEN)
    own = (decision.check, decision.by, decision.date or "", decision.reason, decision.accept_up_to)
    seen = {
        mark_key(it.bearing): it.rested_on
        for it in (earlier.review.decisions if earlier and earlier.review else ())
        if (it.check, it.by, it.date, it.reason, it.accept_up_to) == own
    }
    # `*` stands for the bearings that were there when it was said.
    return (
        decision.rested_on
        or seen.get(mark_key(mark))
        or (_UNSEEN if seen and EVERY_BEARING in decision.bearing else None)
    )


def _why_it_lapses(decision: Decision, comment: LoggedComment, recorded: str | None) -> str:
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
    return "The inputs that it rested on have changed." if recorded and recorded != comment.rested_on else ""


def _outcomes(
    decision: Decision, marks: Mapping[str, str], comments: Mapping[Key, list[LoggedComment]], earlier: Result | None
) -> Iterator[DecisionResult]:
    every = EVERY_BEARING in decision.bearing
    commented = [mark for key, mark in marks.items() if (key, decision.check) in comments]
    for mark in (commented or [EVERY_BEARING]) if every else decision.bearing:
        found, recorded = comments.get((mark_key(mark), decision.check), []), _recorded(decision, mark, earlier)
        note = next(filter(None, (_why_it_lapses(decision, comment, recorded) for comment in found)), "")
        state = "unused" if not found else "lapsed" if note else "applied"
        if not found and (every or mark_key(mark) in marks):
            hint = suggest(decision.check, {check for _, check in comments} - {decision.check})
            note = f"There is no such comment now{f'; {hint}' if hint else '.'}"
        elif not found:
            note = f"No bearing has this mark{f'; {hint}' if (hint := suggest(mark, marks.values())) else '.'}"
        yield DecisionResult(
            **decision.model_dump(include={"check", "by", "reason", "accept_up_to"}),
            bearing=marks.get(mark_key(mark), mark),
            date=decision.date or "",
            rested_on=recorded or next((comment.rested_on for comment in found), ""),
            state=state,
            note=note,
        )


def add_review(audit: Audit, findings: Findings | None, earlier: Result | None) -> None:
    """With no findings, the audit is only set against the earlier result."""
    by_lead = {lead: list(comments_on(audit, lead)) for lead in audit.leads.tolist()}
    marks = {mark_key(audit.id(lead)): audit.id(lead) for lead in by_lead}
    comments: dict[Key, list[LoggedComment]] = {}
    for comment in (comment for own in by_lead.values() for comment in own):
        comments.setdefault((mark_key(comment.bearing), comment.check), []).append(comment)
    decided = [
        it for one in (findings.decisions if findings else ()) for it in _outcomes(one, marks, comments, earlier)
    ]
    accepted = {(mark_key(it.bearing), it.check) for it in decided if it.state == "applied"}
    for lead, own in by_lead.items() if findings else ():
        is_open = any(it.blocks and (mark_key(it.bearing), it.check) not in accepted for it in own)
        audit.bearings.standings |= dict.fromkeys(audit.cases_of(lead), "open" if is_open else "accepted")
    standing: Standing = "open" if "open" in audit.bearings.standings.values() else "accepted"
    applied = {(it.check, it.by, it.reason) for it in decided if it.state == "applied"}
    loose = [
        it
        for it in (findings.decisions if findings else ())
        if not it.rested_on and (it.check, it.by, it.reason) in applied
    ]
    if loose and not earlier:
        advice = "save each round with -o FILE.json, and set the next beside it with --against"
        audit.remarks.append(
            Fault("a decision with no `rested_on` is applied, even if its bearing has changed", None, advice)
        )
    audit.titled = str((findings and findings.project) or "")
    audit.review = ReviewResult(
        standing=standing if findings else None,
        checked_by=(findings and findings.checked_by) or "",
        decisions=tuple(decided),
        comments=tuple(with_history([it for own in by_lead.values() for it in own], accepted, set(marks), earlier)),
        against=round_between(earlier, audit) if earlier else None,
    )
