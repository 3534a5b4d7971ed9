"""What `rulecheck test` and `rulecheck lint` print."""

from typing import Any

from rulecheck.reports.wording.results import count_of
from rulecheck.reports.writers.terminal import Screen
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.studies.authoring.examples import ExampleRun
from rulecheck.studies.authoring.lint import Lint


def describe_run(run: ExampleRun) -> dict[str, Any]:
    examples = [
        {"name": name, "passed": not faults, "faults": [fault.one_line for fault in faults]}
        for name, faults in run.outcomes
    ]
    return {"format": 1, "id": run.rules.name, "examples": examples, "untried": run.untried}


def show_run(screen: Screen, run: ExampleRun) -> None:
    total = len(run.outcomes)
    headline = f"{run.rules.name}: {count_of(total, 'example')}, {total - run.failed} passed, {run.failed} failed"
    screen.say(headline, style="fail" if run.failed else "pass")
    for name, faults in run.outcomes:
        if faults:
            screen.heading(f"Failed: {name}")
            screen.verbatim("\n".join(map(str, faults)))
    screen.section(
        "Not shown both met and not met",
        (f"{name}: no example shows it {' or '.join(lacking)}" for name, lacking in run.untried.items()),
    )
    if not run.untried:
        screen.say("Every check and case that it writes is shown both met and not met.")


def show_lint(screen: Screen, found: Lint, name: str) -> None:
    for lead, faults in (("", found.faults), ("warning: ", found.warnings)):
        for fault in faults:
            screen.verbatim(f"{lead}{fault}")
            screen.gap()
    if found.looser:
        screen.say("The design that shows it:")
        screen.verbatim(design_text(found.looser, 4))
    counts = [
        count_of(len(listed), noun) for listed, noun in ((found.faults, "fault"), (found.warnings, "warning")) if listed
    ]
    screen.say(f"{name}: {', '.join(counts) or 'clean'}", style="fail" if found.faults else "pass")
