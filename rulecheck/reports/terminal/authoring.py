"""What `rulecheck test` prints."""

from typing import Any

from rulecheck.reports.terminal.screen import Screen
from rulecheck.reports.wording import count_of
from rulecheck.studies.examples import ExampleRun


def describe_run(run: ExampleRun) -> dict[str, Any]:
    examples = [
        {"name": name, "passed": not faults, "faults": [fault.one_line for fault in faults]}
        for name, faults in run.outcomes
    ]
    return {"format": 1, "id": run.rules.name, "examples": examples, "untried": run.untried}


def show_run(screen: Screen, run: ExampleRun) -> None:
    total = len(run.outcomes)
    headline = (
        f"{run.rules.name}: {count_of(total, 'example')}, {total - run.failed} passed, {run.failed} failed"
    )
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
