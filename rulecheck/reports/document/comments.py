"""Review comments, ready to send back to the designer. Bearings with the same comment share it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rulecheck.engine.measures import lower_first
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.reports.blocks import Items, lines, strong
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording.results import having, sentence
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.rule_kinds import Caution
from rulecheck.rules.ruleset import RuleSet

_ORDER = ("unreadable", "fail", "error", "missing", "question", "gap", "claim", "warn", "unusual")
_MOST_FINDINGS = 12


@dataclass
class Comment:
    kind: str
    subject: str
    action: str
    # Each finding, with the bearings that it is true of.
    findings: dict[str, list[str]] = field(default_factory=dict)

    def finding_lines(self) -> list[str]:
        """A line for each of the first findings, and one that names the bearings of all the others."""
        findings = list(self.findings.items())
        shown = []
        for finding, marks in findings[:_MOST_FINDINGS]:
            bearings = wording.listing(marks, 40)
            shown.append(f"{bearings}: {finding}." if finding else f"{bearings}.")
        others = [mark for _, marks in findings[_MOST_FINDINGS:] for mark in marks]
        if others:
            shown.append(f"Also {wording.listing(others, 200)}.")
        return shown


class _BearingRemark(NamedTuple):
    """What is said of one bearing. Those that differ only in `finding` become one comment."""

    kind: str
    subject: str
    action: str
    finding: str = ""


def _check_remark(name: str, check: CheckResult, rules: RuleSet) -> _BearingRemark:
    """On a check that is not met, is undefined, or is a gap."""
    if name.startswith(CLAIM_PREFIX):
        return _BearingRemark("claim", f"{check.title} does not recompute.", check.fix, wording.shortfall(name, check))
    cite = wording.joined("; ", check.cite, *wording.amendments(check, wording.overlay_ids(rules)))
    subject = wording.with_aside(check.title, cite)
    if check.status == "gap":
        return _BearingRemark("gap", f"{subject} applies, and is not checked here.", "Submit a calculation for it.")
    if check.status == "error":
        return _BearingRemark(
            "error", f"{subject} cannot be calculated.", "Check the inputs that it uses.", check.error
        )
    rule = rules.checks.get(name)
    if check.status == "warn" and (rule is None or isinstance(rule, Caution)):
        return _BearingRemark("warn", f"{subject}.", check.fix, check.finding.rstrip("."))
    verb = "is not met" if check.status == "fail" else "is recommended, and not met"
    finding = wording.shortfall(name, check)
    return _BearingRemark(check.status, f"{subject} {verb}.", check.fix, "" if finding == "not met" else finding)


def _remarks(bearing: BearingResult, rules: RuleSet) -> Iterator[_BearingRemark]:
    for error in bearing.errors:
        yield _BearingRemark(
            "unreadable", "These entries could not be read.", "Correct them, and submit again.", error.rstrip(".?")
        )
    for _, check in wording.open_questions(bearing):
        yield _BearingRemark("question", f"{check.title}.", check.fix, check.finding.rstrip("."))
    for name, check in wording.worst_first([*having(bearing, "fail", "warn", "error"), *wording.gaps(bearing)]):
        yield _check_remark(name, check, rules)
    if suggestions := wording.suggestion_lines(bearing, rules):
        yield _BearingRemark(
            "fail", "The smallest change that would clear the failures.", "", suggestions[0].rstrip(".")
        )
    if wanted := wording.missing_inputs(bearing):
        titles = "; ".join(lower_first(rules.inputs[name].label) for name in wanted)
        yield _BearingRemark(
            "missing", "Information is missing, so some checks could not be made.", "Please provide it.", titles
        )
    if wording.nothing_applied(bearing) and not any(having(bearing, "gap")):
        yield _BearingRemark("gap", "No mandatory check of these rules applies.", "Check it under rules that cover it.")
    for warning in wording.unusual(bearing):
        yield _BearingRemark("unusual", "A value is unusual.", "Confirm it, and its unit.", warning.rstrip(".?"))


def review_comments(bearings: Iterable[BearingResult], rules: RuleSet) -> list[Comment]:
    """The gravest first. The bearings are gone through once."""
    comments: dict[_BearingRemark, Comment] = {}
    for bearing in bearings:
        for remark in _remarks(bearing, rules):
            shared = remark._replace(finding="")
            if shared not in comments:
                comments[shared] = Comment(remark.kind, remark.subject, sentence(wording.spoken(remark.action, rules)))
            comments[shared].findings.setdefault(remark.finding, []).append(wording.name_of(bearing, rules))
    return sorted(comments.values(), key=lambda comment: (_ORDER.index(comment.kind), not comment.action))


def comment_list(comments: Sequence[Comment]) -> Items:
    entries = [lines(strong(comment.subject), *comment.finding_lines(), comment.action) for comment in comments]
    return Items(entries, numbered=True)
