"""Review comments, ready to send back to the designer. Bearings with the same comment share it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from rulecheck.engine.measures import lower_first
from rulecheck.engine.results import BearingResult
from rulecheck.reports.blocks import Items, lines, strong
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording.results import having, sentence
from rulecheck.rules.layer_merging import CLAIM_PREFIX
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

    def finding_lines(self, most: int | None = None) -> list[str]:
        listed = list(self.findings.items())
        shown = [f"{wording.listing(ids, 40)}{f': {text}' if text else ''}." for text, ids in listed[:most]]
        rest = [name for _, ids in listed[len(shown) :] for name in ids]
        return shown + [f"Also {wording.listing(rest, 200)}."] * bool(rest)


def _remarks(bearing: BearingResult, rules: RuleSet) -> Iterator[tuple[str, str, str, str]]:
    """Each remark's kind, subject, action and finding."""
    for error in bearing.errors:
        yield "unreadable", "These entries could not be read.", "Correct them, and submit again.", error.rstrip(".?")
    overlays = [layer.id for layer in rules.layers if layer.role == "overlay"]
    for _, check in wording.open_questions(bearing):
        yield "question", f"{check.title}.", check.fix, check.finding.rstrip(".")
    for name, check in wording.worst_first([*having(bearing, "fail", "warn", "error"), *wording.gaps(bearing)]):
        cite = "; ".join(filter(None, (check.cite, *wording.amendments(check, overlays))))
        subject = check.title + (f" ({cite})" if cite else "")
        if name.startswith(CLAIM_PREFIX):
            yield "claim", f"{check.title} does not recompute.", check.fix, wording.shortfall(name, check)
        elif check.status == "gap":
            yield "gap", f"{subject} applies, and is not checked here.", "Submit a calculation for it.", ""
        elif check.status == "error":
            yield "error", f"{subject} cannot be calculated.", "Check the inputs that it uses.", check.error
        elif check.status == "warn" and (name not in rules.checks or rules.checks[name].kind == "caution"):
            yield "warn", f"{subject}.", check.fix, check.finding.rstrip(".")
        else:
            verb = "is not met" if check.status == "fail" else "is recommended, and not met"
            finding = wording.shortfall(name, check)
            yield check.status, f"{subject} {verb}.", check.fix, "" if finding == "not met" else finding
    for suggestion in wording.suggestion_lines(bearing, rules)[:1]:
        yield "fail", "The smallest change that would clear the failures.", "", suggestion.rstrip(".")
    if wanted := wording.missing_inputs(bearing):
        titles = (rules.inputs[name].label for name in wanted)
        listed = "; ".join(map(lower_first, titles))
        yield "missing", "Information is missing, so some checks could not be made.", "Please provide it.", listed
    if wording.nothing_applied(bearing) and not any(having(bearing, "gap")):
        yield "gap", "No mandatory check of these rules applies.", "Check it under rules that cover it.", ""
    for warning in wording.unusual(bearing):
        yield "unusual", "A value is unusual.", "Confirm it, and its unit.", warning.rstrip(".?")


def review_comments(bearings: Iterable[BearingResult], rules: RuleSet) -> list[Comment]:
    comments: dict[tuple[str, str, str], Comment] = {}
    for bearing in bearings:
        for kind, subject, action, finding in _remarks(bearing, rules):
            comment = comments.setdefault(
                (kind, subject, action), Comment(kind, subject, sentence(wording.spoken(action, rules)))
            )
            comment.findings.setdefault(finding, []).append(wording.name_of(bearing))
    return sorted(comments.values(), key=lambda comment: (_ORDER.index(comment.kind), not comment.action))


def comment_list(comments: Sequence[Comment]) -> Items:
    return Items(
        [lines(strong(item.subject), *item.finding_lines(_MOST_FINDINGS), item.action) for item in comments],
        numbered=True,
    )
