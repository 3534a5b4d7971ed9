"""`rulecheck size` and `rulecheck select` in the terminal."""

from rulecheck.designs.cells import as_text
from rulecheck.reports.terminal.bearing import cited
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording import searches as search_wording
from rulecheck.reports.writers.terminal import Screen
from rulecheck.studies.searching.selection import Choice, Selection
from rulecheck.studies.searching.sizing import Sized, Sizing

_IN_COLUMNS = 3


def _show_candidates(screen: Screen, sized: Sized) -> None:
    if len(sized.units) > _IN_COLUMNS:
        screen.say(
            "Inputs: " + ", ".join(f"{name} ({unit})" if unit else name for name, unit in sized.units.items()), 2, 2
        )
        headings = ["Inputs, in that order"]
    else:
        headings = [f"{name} ({unit})" if unit else name for name, unit in sized.units.items()]
    measured = sized.minimized not in (None, *sized.units)
    rows = []
    for number, item in enumerate(sized.candidates, 1):
        values = [as_text(value) for value in item.inputs.values()]
        objective = [wording.value_of(item.objective) if item.objective else ""] * measured
        cells = [", ".join(values)] if len(values) > _IN_COLUMNS else values
        rows.append([str(number), *cells, *objective, search_wording.governing_of(item), item.verdict])
    screen.gap()
    screen.table(["#", *headings, *[str(sized.minimized)] * measured, "Governing check", "Verdict"], rows, loose=1)


def show_sizing(screen: Screen, sizing: Sizing) -> None:
    for sized in sizing.results:
        screen.gap()
        screen.say(
            search_wording.sized_headline(sized), style=sized.candidates[0].verdict if sized.candidates else "fail"
        )
        if sized.candidates:
            screen.say(f"Best: {search_wording.values_of(sized.candidates[0].inputs, sized.units)}", 2, 2)
            _show_candidates(screen, sized)
        for line in search_wording.deadlock_lines(sized):
            screen.say(line, 2, 2)
        screen.section("Still open", search_wording.waiting_lines(sized))
        screen.section("Notes", sized.notices)


def _show_choice(screen: Screen, choice: Choice, lead: str) -> None:
    implied = ", ".join(f"{name} {value}" for name, value in choice.inputs.items() if value not in (choice.id, "none"))
    screen.heading(f"{lead}{choice.title}" + (f" ({implied})" if implied and not choice.sized else ""))
    if choice.suits:
        screen.say(f"{choice.reason} [{choice.cite}]", 3)
        screen.say(f"Cost: {choice.cost} [{choice.cost_cite}]", 3)
    for name, check in choice.against.items():
        finding = f"{cited(check)}: {wording.shortfall(name, check)}."
        if choice.suits or check.status != "warn":
            screen.say(f"But: {finding} {check.fix}" if choice.suits else f"Not met: {finding}", 3, 2)
    if sized := choice.sized:
        for best in sized.candidates:
            values = search_wording.values_of(best.inputs, sized.units)
            screen.say(
                f"Sized under {sized.name}: {values} ({best.verdict}; {search_wording.governing_of(best)})", 3, 2
            )
        if not sized.candidates:
            screen.say(f"No size passes {sized.name}: {next(search_wording.deadlock_lines(sized), '')}", 3, 2)
        if wanted := {name: None for best in sized.candidates for inputs in best.waiting.values() for name in inputs}:
            screen.say(f"It still needs: {', '.join(wanted)}", 3, 2)
        if choice.assumed:
            screen.say(f"Assumed: {search_wording.values_of(choice.assumed, {})}", 3, 2)


def show_selection(screen: Screen, selection: Selection) -> None:
    suited = [choice for choice in selection.options if choice.suits]
    screen.say(f"{selection.id}: {len(suited)} of {len(selection.options)} options suit, best first", style="bold")
    for number, choice in enumerate(selection.options, 1):
        _show_choice(screen, choice, f"{number}. " if choice.suits else "Not suited: ")
    screen.gap()
    screen.say("This is a screening. Finish the design of the type that you choose, and check it.")
