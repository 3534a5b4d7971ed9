"""Phrases about comparisons and differences that every kind of report shares."""

from collections.abc import Iterator
from typing import Any

from rulecheck.engine.results import CheckResult
from rulecheck.reports.blocks import status
from rulecheck.reports.wording.results import count_of, ratio_of
from rulecheck.studies.comparing.causes import Cause
from rulecheck.studies.comparing.changes import Change, Edit
from rulecheck.studies.comparing.difference import Difference


def cell_of(check: CheckResult | None) -> str:
    if check is None:
        return "-"
    word = check.status.upper() if check.status == "fail" else status(check.status).text
    return f"{word} {ratio_of(check)}".strip()


def flip_headline(flipped: int, count: int) -> str:
    if count == 1:
        return "The verdict flips" if flipped else "The verdict is the same in every column"
    return (
        f"The verdict flips for {flipped:,} of {count:,} bearings"
        if flipped
        else f"No verdict flips among {count:,} bearings"
    )


def cause_subject(cause: Cause) -> str:
    return (
        cause.provision
        if cause.provision == cause.check or not cause.check
        else f"{cause.check}, through {cause.provision}"
    )


def grouped_edits(change: Change) -> list[Edit]:
    """The edits, with one that several cases share given once."""
    cases: dict[Edit, list[str]] = {}
    for edit in change.edits:
        cases.setdefault(edit.model_copy(update={"case": ""}), []).append(edit.case)
    return [edit.model_copy(update={"case": ", ".join(filter(None, names))}) for edit, names in cases.items()]


def reasons_of(change: Change) -> list[str]:
    return list(dict.fromkeys(filter(None, (change.reason, *(edit.reason for edit in change.edits)))))


def change_groups(difference: Difference) -> dict[str, list[Change]]:
    groups: dict[str, list[Change]] = {
        "Changes of substance": [],
        "Values added or removed with them": [],
        "Renumbered only": [],
        "Basis or wording only": [],
    }
    substance, supporting, renumbered, reworded = groups.values()
    for change in difference.changes:
        if change.substance:
            (
                substance
                if change.kind in ("check", "gap", "caution", "rival") or change.change == "amended"
                else supporting
            ).append(change)
        else:
            (renumbered if any(edit.field == "cite" for edit in change.edits) else reworded).append(change)
    return groups


def difference_headline(difference: Difference) -> str:
    substance = sum(change.substance for change in difference.changes)
    counts = (
        f"{count_of(substance, 'change')} of substance, {len(difference.changes) - substance} of citation or wording"
    )
    found = [word for word, design in (("stricter", difference.stricter), ("looser", difference.looser)) if design]
    direction = f" It is {' in places, and '.join(found)} in places." if found else ""
    counts = counts if difference.changes else "no changes"
    return f"From {difference.old.name} to {difference.new.name}: {counts}.{direction}"


def directions_of(difference: Difference) -> Iterator[tuple[str, str, dict[str, Any] | None]]:
    """A heading, a sentence and any design, for stricter and then for looser."""
    old, new = difference.old.name, difference.new.name
    for word, design, search, passes, fails in (
        ("stricter", difference.stricter, difference.stricter_search, old, new),
        ("looser", difference.looser, difference.looser_search, new, old),
    ):
        sentence = f"Yes. This design passes {passes}, and fails {', '.join(search.fails)} under {fails}."
        if design is None:
            sentence = (
                f"None of the {search.tried:,} designs tried passes {passes} and fails {fails}. This is no proof."
            )
            if any(change.kind == "combination" and change.substance for change in difference.changes):
                sentence += " They have no load cases, so they cannot show the changes to the load combinations."
        yield f"Is {new} {word}?", sentence, design
