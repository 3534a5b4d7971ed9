"""The results of `size` and `select`."""

from collections.abc import Iterator

from rulecheck.designs.cells import as_text
from rulecheck.reports.blocks import Block, Heading, Items, Paragraph, Spans, Table, cite, section, status, strong
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording import searches
from rulecheck.studies.searching.selection import Choice, Selection
from rulecheck.studies.searching.sizing import Sized, Sizing

_IN_COLUMNS = 3


def _candidates(sized: Sized) -> Iterator[Block]:
    headings = [f"{name} ({unit})" if unit else name for name, unit in sized.units.items()]
    about = [f"Best: {searches.values_of(sized.candidates[0].inputs, sized.units)}"]
    if len(headings) > _IN_COLUMNS:
        about, headings = [*about, f"Inputs: {', '.join(headings)}"], ["Inputs, in that order"]
    headings += [str(sized.minimized)] * (measured := sized.minimized not in (None, *sized.units))
    rows: list[list[Spans]] = []
    for number, item in enumerate(sized.candidates, 1):
        values = [as_text(value) for value in item.inputs.values()]
        objective = [wording.value_of(item.objective) if item.objective else ""] * measured
        cells = [", ".join(values)] if len(values) > _IN_COLUMNS else values
        rows.append([str(number), *cells, *objective, searches.governing_of(item), status(item.verdict)])
    yield Items(about)
    yield Table(["#", *headings, "Governing check", "Verdict"], rows, [0, 1, *[0] * (len(headings) + 1)])


def sizing_account(sizing: Sizing) -> Iterator[Block]:
    for sized in sizing.results:
        yield Paragraph(searches.sized_headline(sized), sized.candidates[0].verdict if sized.candidates else "fail")
        if sized.candidates:
            yield from _candidates(sized)
        else:
            yield Items([*searches.deadlock_lines(sized)])
        yield from (*section("Still open", searches.waiting_lines(sized)), *section("Notes", sized.notices))


def _about(choice: Choice) -> Iterator[Spans]:
    if choice.suits:
        yield [choice.reason, " ", cite(choice.cite)]
        yield [f"Cost: {choice.cost} ", cite(choice.cost_cite)]
    for name, check in choice.against.items():
        finding = check.title + f" ({check.cite})" * bool(check.cite) + f": {wording.shortfall(name, check)}."
        if choice.suits or check.status != "warn":
            yield f"But: {finding} {check.fix}" if choice.suits else f"Not met: {finding}"
    if sized := choice.sized:
        for best in sized.candidates:
            values = searches.values_of(best.inputs, sized.units)
            yield f"Sized under {sized.name}: {values} ({best.verdict}; {searches.governing_of(best)})"
        if not sized.candidates:
            yield f"No size passes {sized.name}: {next(searches.deadlock_lines(sized), '')}"
        if wanted := {name: None for best in sized.candidates for inputs in best.waiting.values() for name in inputs}:
            yield f"It still needs: {', '.join(wanted)}"
        if choice.assumed:
            yield f"Assumed: {searches.values_of(choice.assumed, {})}"


def selection_account(selection: Selection) -> Iterator[Block]:
    suited = sum(choice.suits for choice in selection.options)
    yield Paragraph(strong(f"{selection.id}: {suited} of {len(selection.options)} options suit, best first"))
    for number, choice in enumerate(selection.options, 1):
        implied = ", ".join(f"{name} {it}" for name, it in choice.inputs.items() if it not in (choice.id, "none"))
        lead = f"{number}. " if choice.suits else "Not suited: "
        yield Heading(f"{lead}{choice.title}" + f" ({implied})" * bool(implied and not choice.sized), 3)
        yield Items(list(_about(choice)))
    yield Paragraph("This is a screening. Finish the design of the type that you choose, and check it.")
