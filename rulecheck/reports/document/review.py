"""A review: its standing, its decisions, the log of comments, and what changed since the last round."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import DecisionResult, LoggedComment, ReviewResult, Round
from rulecheck.language.figures import ratio_figure
from rulecheck.reports.blocks import (
    Block,
    DataColumn,
    DataSheet,
    Datum,
    Heading,
    Items,
    Named,
    Paragraph,
    Spans,
    Table,
    Verbatim,
    lines,
    muted,
    status,
    strong,
)
from rulecheck.reports.wording import results as wording
from rulecheck.reports.writers.yaml_text import quoted
from rulecheck.reviewing.comments import WHOLE
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import Noun, noun_of

_STATES = ("new", "open", "gone", "noted", "accepted", "resolved")
_MOST_ROWS = 1000
_TEMPLATES = 6


# Each sheet has a column of marks before these.
_LOG_COLUMNS = (
    DataColumn("Check", 28),
    DataColumn("Comment", 46),
    DataColumn("Kind", 12),
    DataColumn("Ratio", 10, is_ratio=True),
    DataColumn("State", 13),
)
_DECISION_COLUMNS = (
    DataColumn("Check", 28),
    DataColumn("Accepted up to", 14, is_ratio=True),
    DataColumn("By", 20),
    DataColumn("Date", 14),
    DataColumn("Reason", 50),
    DataColumn("State", 13),
    DataColumn("Note", 44),
)
_CHANGE_COLUMNS = (
    DataColumn("Case", 16),
    DataColumn("Input", 28),
    DataColumn("Was", 20),
    DataColumn("Now", 20),
)


class _LogLine(NamedTuple):
    """What the comments on one line of the log have in common."""

    state: str
    status: str
    check: str


def state_of(comment: LoggedComment) -> str:
    """A comment that keeps no bearing open is only noted."""
    return "noted" if comment.state == "open" and comment.status == "warn" else comment.state


def standing_line(audit: Audit) -> Iterator[Block]:
    review = audit.review
    if not review or not review.standing:
        return
    counts = Counter(audit.bearings.standings[lead] for lead in audit.leads.tolist())
    text = f"  Review: {counts['accepted']:,} accepted, {counts['open']:,} open"
    if lapsed := sum(decision.state == "lapsed" for decision in review.decisions):
        text += f"; {wording.count_of(lapsed, 'decision')} lapsed"
    if gone := {comment.bearing for comment in review.comments if comment.state == "gone"}:
        text += f"; {wording.listing(sorted(gone))} left out since the last round"
    yield Paragraph([status(review.standing), strong(text)], review.standing)


def _logged(review: ReviewResult) -> dict[_LogLine, list[LoggedComment]]:
    """Bearings with the same comment in the same state share a line. In each state, failures come first."""
    groups: dict[_LogLine, list[LoggedComment]] = {}
    for comment in review.comments:
        groups.setdefault(_LogLine(state_of(comment), comment.status, comment.check), []).append(comment)
    order = sorted(groups, key=lambda line: (_STATES.index(line.state), line.status != "fail"))
    return {line: groups[line] for line in order}


def _mark_and_ratio(comment: LoggedComment) -> str:
    if comment.ratio is None:
        return comment.bearing
    return f"{comment.bearing} ({ratio_figure(comment.ratio, met=False)})"


def _subject(check: str, noun: Noun) -> str:
    """What a comment is on: a check, or the design as a whole."""
    return noun.singular if check == WHOLE else check


def comment_log(review: ReviewResult, noun: Noun) -> Iterator[Block]:
    rows: list[list[Spans]] = []
    for line, comments in _logged(review).items():
        bearings = wording.listing(map(_mark_and_ratio, comments), 40)
        rows.append([status(line.state), line.status, Named(comments[0].title, _subject(line.check, noun)), bearings])
    yield Heading("Comment log")
    if rows:
        yield Table(["State", "Kind", "Comment", noun.plural_heading], rows, shares=[0, 0, 3, 3])
    else:
        yield Paragraph("There are no comments.")


def _decision(decision: DecisionResult, marks: list[str], rules: RuleSet) -> Spans:
    check = Named(wording.title_of(decision.check, rules), decision.check)
    return lines(
        [status(decision.state), "  ", check, f", on {wording.listing(marks, 40)}"],
        f"Accepted up to a ratio of {decision.accept_up_to:g}." if decision.accept_up_to else "",
        decision.reason,
        muted(wording.joined(", ", decision.by, decision.date)),
        strong(decision.note),
    )


def decision_blocks(review: ReviewResult, rules: RuleSet) -> Iterator[Block]:
    """A decision that is the same on several bearings is given once."""
    if not review.decisions:
        return
    marks_by_decision: dict[DecisionResult, list[str]] = {}
    for decision in review.decisions:
        shared = decision.model_copy(update={"bearing": "", "rested_on": ""})
        marks_by_decision.setdefault(shared, []).append(decision.bearing)
    yield Heading("Decisions", new_page=True)
    yield Items([_decision(decision, marks, rules) for decision, marks in marks_by_decision.items()], numbered=True)
    yield Paragraph(muted("A decision settles a comment. It changes no verdict."))


def round_blocks(changes: Round | None, rules: RuleSet) -> Iterator[Block]:
    if changes is None:
        return
    yield Heading("Since the last round")
    facts = {
        "Added": wording.listing(changes.added, 60),
        "Gone": wording.listing(changes.gone, 60),
        "The last round had other rules": " + ".join(f"{stamp.id}@{stamp.version}" for stamp in changes.earlier_rules),
    }
    for lead, text in facts.items():
        if text:
            yield Paragraph([strong(f"{lead}: "), text])
    rows: list[list[Spans]] = [
        [
            wording.with_aside(change.bearing, change.case),
            Named(wording.title_of(change.name, rules), change.name),
            change.was or "not given",
            change.now or "not given",
        ]
        for change in changes.changed[:_MOST_ROWS]
    ]
    if rows:
        yield Table([noun_of(rules).heading, "Input", "Was", "Now"], rows, shares=[2, 3, 2, 2])
    else:
        yield Paragraph("No input has changed.")
    if len(changes.changed) > _MOST_ROWS:
        yield Paragraph(f"{len(changes.changed):,} inputs changed in all; the JSON result lists them.")


def _template(comments: list[LoggedComment]) -> str:
    """A decision on these comments, all on one check, with blanks to fill in."""
    first = comments[0]
    figure = " accept_up_to: ," if first.status == "fail" and first.ratio is not None else ""
    marks = ", ".join(quoted(comment.bearing) for comment in comments)
    digests = ", ".join(f"{quoted(comment.bearing)}: {quoted(comment.rested_on)}" for comment in comments)
    return (
        f"  - {{check: {first.check},{figure} by: , date: , reason: ,\n"
        f"     bearing: [{marks}],\n"
        f"     rested_on: {{{digests}}}}}"
    )


def _templates(review: ReviewResult) -> list[str]:
    """For the first few comments that keep a bearing open, and that a person may decide."""
    templates = []
    for line, comments in _logged(review).items():
        decidable = [comment for comment in comments if comment.decidable]
        if line.state in ("new", "open") and comments[0].blocks and decidable:
            templates.append(_template(decidable))
    return templates[:_TEMPLATES]


def review_account(audit: Audit) -> Iterator[Block]:
    """For a terminal."""
    review = audit.review
    if not review:
        return
    yield from round_blocks(review.against, audit.rule_set)
    yield from decision_blocks(review, audit.rule_set)
    yield from comment_log(review, noun_of(audit.rule_set))
    if review.standing and (templates := _templates(review)):
        yield Heading("To decide one, fill it in under `decisions`")
        yield Verbatim("\n".join(templates))
    yield from standing_line(audit)


def _log_rows(review: ReviewResult, noun: Noun) -> Iterator[list[Datum]]:
    for comment in review.comments:
        subject = _subject(comment.check, noun)
        yield [comment.bearing, subject, comment.title, comment.status, comment.ratio, status(state_of(comment))]


def _decision_rows(review: ReviewResult) -> Iterator[list[Datum]]:
    for decision in review.decisions:
        yield [
            decision.bearing,
            decision.check,
            decision.accept_up_to,
            decision.by,
            decision.date,
            decision.reason,
            status(decision.state),
            decision.note,
        ]


def _change_rows(changes: Round) -> Iterator[list[Datum]]:
    for mark in changes.added:
        yield [mark, None, "added", None, None]
    for mark in changes.gone:
        yield [mark, None, "gone", None, None]
    for change in changes.changed:
        yield [change.bearing, change.case, change.name, change.was, change.now]


def review_sheets(review: ReviewResult, noun: Noun) -> Iterator[DataSheet]:
    """Only those that have rows."""
    mark_column = DataColumn(noun.heading, 16)
    if review.comments:
        yield DataSheet("Comment log", [mark_column, *_LOG_COLUMNS], lambda: _log_rows(review, noun))
    if review.decisions:
        yield DataSheet("Decisions", [mark_column, *_DECISION_COLUMNS], lambda: _decision_rows(review))
    changes = review.against
    if changes and (changes.added or changes.gone or changes.changed):
        yield DataSheet("Changes", [mark_column, *_CHANGE_COLUMNS], lambda: _change_rows(changes))
