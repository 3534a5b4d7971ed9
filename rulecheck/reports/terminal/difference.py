"""`rulecheck diff` in the terminal."""

from rulecheck.reports.wording import comparisons as study_wording
from rulecheck.reports.writers.terminal import Screen
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.studies.comparing.changes import Change
from rulecheck.studies.comparing.difference import Difference


def _show_change(screen: Screen, change: Change) -> None:
    origin = "; ".join(filter(None, (change.layer, change.cite)))
    screen.say(
        f"{change.change} {change.kind} {change.id}: {change.title}" + (f" [{origin}]" if origin else ""), 2, 6, "bold"
    )
    for edit in study_wording.grouped_edits(change):
        label = " ".join(filter(None, (edit.case and f"{edit.case}:", edit.field)))
        for sign, text, style in (("-", edit.old, "red"), ("+", edit.new, "green")):
            if text:
                cite = (
                    f" [{edit.cite}]"
                    if edit.cite and edit.cite != change.cite and (sign == "+" or not edit.new)
                    else ""
                )
                screen.say(f"{sign} {label} {text}{cite}", 4, 4, style)
    for reason in study_wording.reasons_of(change):
        screen.say(f"why: {reason}", 4, 5)
    if change.reaches and change.change == "amended":
        screen.say(f"reaches: {', '.join(change.reaches)}", 4, 9)


def show_difference(screen: Screen, difference: Difference) -> None:
    screen.say(study_wording.difference_headline(difference), 0, 2, "bold")
    for heading, changes in study_wording.change_groups(difference).items():
        if changes:
            screen.heading(heading)
        for change in changes:
            if change.substance:
                _show_change(screen, change)
            else:
                edits = (f"{edit.field} {edit.old} -> {edit.new}" for edit in study_wording.grouped_edits(change))
                screen.say(f"{change.id}: {'; '.join(edits)}", 2, 4)
    for heading, sentence, design in study_wording.directions_of(difference):
        screen.heading(heading)
        screen.say(sentence, 2)
        if design:
            screen.gap()
            screen.verbatim(design_text(design, 4).rstrip("\n"))
