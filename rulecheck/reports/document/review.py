"""A review: its standing, its decisions, the log of comments, and what changed since the last round."""

from collections import Counter
from collections.abc import Iterator

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import DecisionResult, LoggedComment, ReviewResult, Round
from rulecheck.language.figures import ratio_figure
from rulecheck.reports.blocks import (
    Block,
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
from rulecheck.rules.ruleset import RuleSet

_STATES = ("new", "open", "gone", "noted", "accepted", "resolved")
_MOST_ROWS = 1000
_TEMPLATES = 6


def state_of(comment: LoggedComment) -> str:
    """A comment that keeps no bearing open is only noted."""
    return "noted" if comment.state == "open" and comment.status == "warn" else comment.state


def standing_line(audit: Audit) -> Iterator[Block]:
    if audit.review and audit.review.standing:
        counts = Counter(audit.bearings.standings[lead] for lead in audit.leads.tolist())
        lapsed = sum(decision.state == "lapsed" for decision in audit.review.decisions)
        text = f"  Review: {counts['accepted']:,} accepted, {counts['open']:,} open"
        text += f"; {wording.count_of(lapsed, 'decision')} lapsed" * bool(lapsed)
        gone = {it.bearing for it in audit.review.comments if it.state == "gone"}
        text += f"; {wording.listing(sorted(gone))} left out since the last round" * bool(gone)
        yield Paragraph([status(audit.review.standing), strong(text)], audit.review.standing)


def _logged(review: ReviewResult) -> list[tuple[str, list[LoggedComment]]]:
    """Bearings with the same comment in the same state share a line."""
    groups: dict[tuple[str, str, str], list[LoggedComment]] = {}
    for comment in review.comments:
        groups.setdefault((state_of(comment), comment.status, comment.check), []).append(comment)
    order = sorted(groups, key=lambda key: (_STATES.index(key[0]), key[1] != "fail"))
    return [(key[0], groups[key]) for key in order]


def comment_log(review: ReviewResult) -> Iterator[Block]:
    def bearing(comment: LoggedComment) -> str:
        return comment.bearing + f" ({ratio_figure(comment.ratio, met=False)})" * (comment.ratio is not None)

    rows: list[list[Spans]] = [
        [status(state), own[0].status, Named(own[0].title, own[0].check), wording.listing(map(bearing, own), 40)]
        for state, own in _logged(review)
    ]
    yield Heading("Comment log")
    yield (
        Table(["State", "Kind", "Comment", "Bearings"], rows, [0, 0, 3, 3])
        if rows
        else Paragraph("There are no comments.")
    )


def decision_blocks(review: ReviewResult, rules: RuleSet) -> Iterator[Block]:
    groups: dict[DecisionResult, list[str]] = {}
    for decision in review.decisions:
        groups.setdefault(decision.model_copy(update={"bearing": "", "rested_on": ""}), []).append(decision.bearing)
    items = [
        lines(
            [
                status(it.state),
                "  ",
                Named(wording.title_of(it.check, rules), it.check),
                f", on {wording.listing(marks, 40)}",
            ],
            f"Accepted up to a ratio of {it.accept_up_to:g}." if it.accept_up_to else "",
            it.reason,
            muted(", ".join(filter(None, (it.by, it.date)))),
            strong(it.note),
        )
        for it, marks in groups.items()
    ]
    if items:
        yield from (Heading("Decisions", new_page=True), Items(items, numbered=True))
        yield Paragraph(muted("A decision settles a comment. It changes no verdict."))


def round_blocks(changes: Round | None, rules: RuleSet) -> Iterator[Block]:
    if changes is None:
        return
    earlier = " + ".join(f"{stamp.id}@{stamp.version}" for stamp in changes.earlier_rules)
    facts = {
        "Added": wording.listing(changes.added, 60),
        "Gone": wording.listing(changes.gone, 60),
        "The last round had other rules": earlier,
    }
    rows: list[list[Spans]] = [
        [
            it.bearing + f" ({it.case})" * bool(it.case),
            Named(wording.title_of(it.name, rules), it.name),
            it.was or "not given",
            it.now or "not given",
        ]
        for it in changes.changed[:_MOST_ROWS]
    ]
    yield Heading("Since the last round")
    yield from (Paragraph([strong(f"{lead}: "), text]) for lead, text in facts.items() if text)
    yield Table(["Bearing", "Input", "Was", "Now"], rows, [2, 3, 2, 2]) if rows else Paragraph("No input has changed.")
    if len(changes.changed) > _MOST_ROWS:
        yield Paragraph(f"{len(changes.changed):,} inputs changed in all; the JSON result lists them.")


def _templates(review: ReviewResult) -> Iterator[str]:
    groups = (own for state, own in _logged(review) if state in ("new", "open") and own[0].blocks)
    for comments in ([comment for comment in own if comment.decidable] for own in groups):
        if comments:
            digests = ", ".join(f"{quoted(it.bearing)}: {quoted(it.rested_on)}" for it in comments)
            figure = " accept_up_to: ," * (comments[0].status == "fail" and comments[0].ratio is not None)
            yield f"  - {{check: {comments[0].check},{figure} by: , date: , reason: ,"
            marks = ", ".join(quoted(it.bearing) for it in comments)
            yield f"     bearing: [{marks}],\n     rested_on: {{{digests}}}}}"


def review_account(audit: Audit) -> Iterator[Block]:
    """For a terminal."""
    if review := audit.review:
        yield from (*round_blocks(review.against, audit.rule_set), *decision_blocks(review, audit.rule_set))
        yield from comment_log(review)
        if review.standing and (templates := list(_templates(review))[: 2 * _TEMPLATES]):
            yield from (Heading("To decide one, fill it in under `decisions`"), Verbatim("\n".join(templates)))
        yield from standing_line(audit)


def review_sheets(review: ReviewResult | None) -> list[DataSheet]:
    def log() -> Iterator[list[Datum]]:
        for it in review.comments if review else ():
            yield [it.bearing, it.check, it.title, it.status, it.ratio, status(state_of(it))]

    def decisions() -> Iterator[list[Datum]]:
        for it in review.decisions if review else ():
            yield [it.bearing, it.check, it.accept_up_to, it.by, it.date, it.reason, status(it.state), it.note]

    def changes() -> Iterator[list[Datum]]:
        if against := review and review.against:
            for what, marks in (("added", against.added), ("gone", against.gone)):
                for mark in marks:
                    yield [mark, None, what, None, None]
            for it in against.changed:
                yield [it.bearing, it.case, it.name, it.was, it.now]

    headings = ["Bearing", "Check", "Accepted up to", "By", "Date", "Reason", "State", "Note"]
    sheets = [
        DataSheet(
            "Comment log", ["Bearing", "Check", "Comment", "Kind", "Ratio", "State"], log, [16, 28, 46, 12, 10, 13], [4]
        ),
        DataSheet("Decisions", headings, decisions, [16, 28, 14, 20, 14, 50, 13, 44], [2]),
        DataSheet("Changes", ["Bearing", "Case", "Input", "Was", "Now"], changes, [16, 16, 28, 20, 20]),
    ]
    return [sheet for sheet in sheets if next(iter(sheet.rows()), None)]
