"""Phrases about comparisons and differences that every kind of report shares."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from rulecheck.engine.results import CheckResult
from rulecheck.reports.blocks import status
from rulecheck.reports.wording.results import count_of, ratio_of
from rulecheck.rules.vocabulary_extras import Noun
from rulecheck.studies.comparing.causes import Cause
from rulecheck.studies.comparing.changes import Change, Edit
from rulecheck.studies.comparing.difference import Difference


def cell_of(check: CheckResult | None) -> str:
    if check is None:
        return "-"
    word = check.status.upper() if check.status == "fail" else status(check.status).text
    return f"{word} {ratio_of(check)}".strip()


def flip_headline(flipped: int, count: int, noun: Noun) -> str:
    if count == 1:
        return "The verdict flips" if flipped else "The verdict is the same in every column"
    if flipped:
        return f"The verdict flips for {flipped:,} of {count:,} {noun.plural}"
    return f"No verdict flips among {count:,} {noun.plural}"


def cause_subject(cause: Cause) -> str:
    if not cause.check or cause.check == cause.provision:
        return cause.provision
    return f"{cause.check}, through {cause.provision}"


def grouped_edits(change: Change) -> list[Edit]:
    """The edits, with one that several cases share given once."""
    cases: dict[Edit, list[str]] = {}
    for edit in change.edits:
        cases.setdefault(edit.model_copy(update={"case": ""}), []).append(edit.case)
    return [edit.model_copy(update={"case": ", ".join(filter(None, names))}) for edit, names in cases.items()]


def reasons_of(change: Change) -> list[str]:
    """Those of the change and of its edits, each once."""
    reasons = [change.reason, *(edit.reason for edit in change.edits)]
    return [reason for reason in dict.fromkeys(reasons) if reason]


def change_groups(difference: Difference) -> dict[str, list[Change]]:
    """The changes under their headings, weightiest first."""
    substantive: list[Change] = []
    supporting: list[Change] = []
    renumbered: list[Change] = []
    reworded: list[Change] = []
    for change in difference.changes:
        stands_alone = change.kind in ("check", "gap", "caution", "rival") or change.change == "amended"
        if change.substance and stands_alone:
            substantive.append(change)
        elif change.substance:
            supporting.append(change)
        elif any(edit.field == "cite" for edit in change.edits):
            renumbered.append(change)
        else:
            reworded.append(change)
    return {
        "Changes of substance": substantive,
        "Values added or removed with them": supporting,
        "Renumbered only": renumbered,
        "Basis or wording only": reworded,
    }


def difference_headline(difference: Difference) -> str:
    counts = "no changes"
    if difference.changes:
        substantive = sum(change.substance for change in difference.changes)
        others = len(difference.changes) - substantive
        counts = f"{count_of(substantive, 'change')} of substance, {others} of citation or wording"
    headline = f"From {difference.old.name} to {difference.new.name}: {counts}."
    designs = {"stricter": difference.stricter, "looser": difference.looser}
    directions = [f"{word} in places" for word, design in designs.items() if design]
    if directions:
        headline += f" It is {', and '.join(directions)}."
    return headline


class DirectionAnswer(NamedTuple):
    """Whether the new rules are stricter, or looser, with the design that shows it."""

    question: str
    answer: str
    design: dict[str, Any] | None


def directions_of(difference: Difference) -> Iterator[DirectionAnswer]:
    """For stricter, and then for looser."""
    old, new = difference.old.name, difference.new.name
    for word, design, search, passes, fails in (
        ("stricter", difference.stricter, difference.stricter_search, old, new),
        ("looser", difference.looser, difference.looser_search, new, old),
    ):
        if design is None:
            answer = f"None of the {search.tried:,} designs tried passes {passes} and fails {fails}. This is no proof."
            if any(change.kind == "combination" and change.substance for change in difference.changes):
                answer += " They have no load cases, so they cannot show the changes to the load combinations."
        else:
            answer = f"Yes. This design passes {passes}, and fails {', '.join(search.fails)} under {fails}."
        yield DirectionAnswer(f"Is {new} {word}?", answer, design)
