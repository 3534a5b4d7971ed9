"""`--explain`: each formula in symbols, then with numbers, down to the inputs."""

from collections.abc import Collection

from rulecheck.engine.details import Details
from rulecheck.engine.explanation import Explainer, Step, Working
from rulecheck.reports.terminal.bearing import cited
from rulecheck.reports.wording import results as wording
from rulecheck.reports.writers.terminal import Screen


def _show_step(screen: Screen, step: Step) -> None:
    cite = step.case.cite if step.case else ""
    remarks = [step.origin if step.origin != "computed" else "", cite]
    if step.case and step.case.basis != "source":
        remarks.append(step.case.basis)
    remark = "; ".join(filter(None, remarks))
    named = step.rule.label if str(step.symbol) == step.rule.name else f"{step.rule.label}, {step.rule.name}"
    about = f"{named} [{remark}]" if remark else named
    if step.symbols is None:
        screen.say(f"{step.symbol} = {step.value}   {about}", 2, 4)
        return
    screen.say(about, 2, 4)
    screen.say(f"{step.symbol} = {step.symbols}", 4, 6)
    for line in filter(None, (step.numbers, step.value)):
        screen.say(f"= {line}", 5 + min(len(str(step.symbol)), 12), 2)


def _show_working(screen: Screen, working: Working, when: str) -> None:
    result = working.result
    screen.heading(f"{working.name}: {cited(result)}")
    screen.say(f"From {result.layer}; basis {result.basis}" + (f"; applies where {when}" if when else ""), 2, 4)
    for step in working.steps:
        _show_step(screen, step)
    if working.symbols:
        screen.say("Requires", 2)
    for line in filter(None, (working.symbols, working.numbers, working.sides)):
        screen.say(str(line), 4, 4)
    ratio = wording.ratio_of(result)
    remark = f"ratio {ratio}" if ratio else result.error or ", ".join(result.missing)
    screen.say(wording.status_word(result.status).upper() + (f": {remark}" if remark else ""), 2, 4, result.status)


def show_workings(screen: Screen, details: Details, wanted: Collection[str] | None) -> None:
    """Explain the checks in `wanted`, or every one that applies."""
    explainer = Explainer(details)
    for name, rule in details.rules.checks.items():
        status = details.check(name, 0).status
        if (
            name in wanted
            if wanted is not None
            else status not in ("not_applicable", "review", "gap") and rule.kind == "check"
        ):
            working = explainer.working(name)
            conditions = [f"{part}" for part in (rule.when, working.case and working.case.when) if part]
            _show_working(screen, working, "; and ".join(conditions))
