"""The results of `size` and `select`."""

from collections.abc import Iterator

from rulecheck.designs.cells import as_text
from rulecheck.engine.results import CheckResult
from rulecheck.reports.blocks import Block, Heading, Items, Paragraph, Spans, Table, cite, section, status, strong
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording import searches
from rulecheck.studies.searching.selection import Choice, Selection
from rulecheck.studies.searching.sizing import Sized, Sizing

_IN_COLUMNS = 3


def _candidates(sized: Sized) -> Iterator[Block]:
    """A column for each input that was varied, or one for all if they are many."""
    headings = [wording.with_aside(name, unit) for name, unit in sized.units.items()]
    about = [f"Best: {searches.values_of(sized.candidates[0].inputs, sized.units)}"]
    if len(headings) > _IN_COLUMNS:
        about.append(f"Inputs: {', '.join(headings)}")
        headings = ["Inputs, in that order"]
    shows_objective = sized.minimized is not None and sized.minimized not in sized.units
    if shows_objective:
        headings.append(str(sized.minimized))
    rows: list[list[Spans]] = []
    for number, candidate in enumerate(sized.candidates, 1):
        cells = [as_text(candidate.inputs.get(name, "-")) for name in sized.units]
        if len(cells) > _IN_COLUMNS:
            cells = [", ".join(cells)]
        if shows_objective:
            cells.append(wording.value_of(candidate.objective) if candidate.objective else "")
        rows.append([str(number), *cells, searches.governing_of(candidate), status(candidate.verdict)])
    headings = ["#", *headings, "Governing check", "Verdict"]
    # Only the first input's column stretches.
    shares = [0, 1] + [0] * (len(headings) - 2)
    yield Items(about)
    yield Table(headings, rows, shares)


def sizing_account(sizing: Sizing) -> Iterator[Block]:
    for sized in sizing.results:
        if sized.candidates:
            yield Paragraph(searches.sized_headline(sized), sized.candidates[0].verdict)
            yield from _candidates(sized)
        else:
            yield Paragraph(searches.sized_headline(sized), "fail")
            yield Items(list(searches.deadlock_lines(sized)))
        yield from section("Still open", searches.waiting_lines(sized))
        yield from section("Notes", sized.notices)


def _objection(name: str, check: CheckResult) -> str:
    return f"{wording.with_aside(check.title, check.cite)}: {wording.shortfall(name, check)}."


def _trial_size(sized: Sized) -> Iterator[str]:
    for best in sized.candidates:
        values = searches.values_of(best.inputs, sized.units)
        yield f"Sized under {sized.name}: {values} ({best.verdict}; {searches.governing_of(best)})"
    if not sized.candidates:
        yield f"No size passes {sized.name}: {next(searches.deadlock_lines(sized), '')}"
    wanted = [name for best in sized.candidates for inputs in best.waiting.values() for name in inputs]
    if wanted:
        yield f"It still needs: {', '.join(dict.fromkeys(wanted))}"
    for best in sized.candidates:
        if unsettled := [name for name, inputs in best.waiting.items() if not inputs]:
            yield f"Not settled: {', '.join(unsettled)}"
        if best.warnings:
            yield f"Recommended, and not met: {', '.join(best.warnings)}"


def _about(choice: Choice) -> Iterator[Spans]:
    if choice.suits:
        yield [choice.reason, " ", cite(choice.cite)]
        yield [f"Cost: {choice.cost} ", cite(choice.cost_cite)]
    for name, check in choice.against.items():
        if choice.suits:
            yield f"But: {_objection(name, check)} {check.fix}"
        elif check.status != "warn":
            yield f"Not met: {_objection(name, check)}"
    if choice.sized:
        yield from _trial_size(choice.sized)
        if choice.assumed:
            yield f"Assumed: {searches.values_of(choice.assumed, {})}"


def selection_account(selection: Selection) -> Iterator[Block]:
    suited = sum(choice.suits for choice in selection.options)
    yield Paragraph(strong(f"{selection.id}: {suited} of {len(selection.options)} options suit, best first"))
    for number, choice in enumerate(selection.options, 1):
        heading = f"{number}. {choice.title}" if choice.suits else f"Not suited: {choice.title}"
        if not choice.sized:
            implied = [f"{name} {value}" for name, value in choice.inputs.items() if value not in (choice.id, "none")]
            heading = wording.with_aside(heading, ", ".join(implied))
        yield Heading(heading, level=3)
        yield Items(list(_about(choice)))
    yield Paragraph("This is a screening. Finish the design of the type that you choose, and check it.")
