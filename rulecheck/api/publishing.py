"""The rules as a book to verify, and as a calculator to hand out."""

from dataclasses import dataclass
from typing import Any

from rulecheck.api.request import Request
from rulecheck.api.rule_sets import Folders, Rules, load_rules
from rulecheck.calculator.filling import doubts_with_no_cell, typed_cells, word_at
from rulecheck.calculator.layout import as_calculator
from rulecheck.calculator.model import Calculator
from rulecheck.calculator.shown_figures import digests_of
from rulecheck.engine.load_directions import drop_needless_axes
from rulecheck.errors import DesignError, Fault, UsageError, quote
from rulecheck.language.units import System
from rulecheck.reports import formats
from rulecheck.reports.document.book import book_document
from rulecheck.reports.document.cover import Cover
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of
from rulecheck.starters.form import starter_inputs
from rulecheck.studies.searching.starting_design import Row, choose_rows, unsettled_loads

BOOK_FORMATS = ("pdf", "html")


@dataclass(frozen=True)
class ChosenDesign:
    """What fills a calculator in: designs as `check` takes them, and which of them if there are several."""

    source: Any
    bearing: str | None


def book_of(rules: RuleSet, kind: str | None, format_name: str, cover: Cover) -> bytes:
    if format_name not in BOOK_FORMATS:
        raise UsageError(Fault(f"a book is pdf or html, and not {quote(format_name)}"))
    choices = starter_inputs(rules, kind, rules.system).choices if kind else {}
    return b"".join(formats.pieces(formats.write_document(book_document(rules, choices, cover), format_name)))


def book(rules: Rules, *, type: str | None = None, format: str = "pdf", rules_path: Folders = ()) -> bytes:
    """The content of a PDF or HTML file that sets out every provision, for an engineer to verify."""
    return book_of(load_rules(rules, rules_path=rules_path), type, format, Cover())


def _one_row(chosen: ChosenDesign, rules: RuleSet, request: Request) -> Row:
    """It refuses whatever a calculator has no cell for, and so would drop."""
    sheets, (accepting,) = request.open(chosen.source, [rules])
    (designs, row), *other_cases = choose_rows(request.bind(sheets, accepting), chosen.bearing)
    if other_cases:
        message = f"a calculator holds one load case, and this {designs.noun.singular} has several"
        raise UsageError(Fault(message, None, "give one"))
    drop_needless_axes(designs)
    faults = [problem.fault(row) for problem in doubts_with_no_cell(rules, designs, row)]
    for name in designs.typed(row):
        if name in designs.carried:
            faults.append(Fault(f"{quote(name)} is no input of {rules.name}, so it has no cell", None, "take it out"))
    faults += unsettled_loads([(designs, row)])
    if faults:
        raise DesignError(*faults)
    return designs, row


def _type_for(rules: RuleSet, filled: Row, asked_for: str | None) -> str | None:
    """The design's own type, which must be the one that was asked for."""
    designs, row = filled
    stated = (word_at(designs.columns.get(name), row) for name in extras_of(rules, "form").get("lead", {}))
    kind = next(filter(None, stated), None)
    if kind and asked_for and kind not in starter_inputs(rules, asked_for, "us").choices.values():
        raise UsageError(Fault(f"the design is {quote(kind)}, and the calculator is for {quote(asked_for)}"))
    return kind or asked_for


def calculator_of(rules: RuleSet, kind: str | None, request: Request, chosen: ChosenDesign | None) -> bytes:
    """The content of an .xlsx file, in the request's units. It is blank unless a design is chosen."""
    filled = _one_row(chosen, rules, request) if chosen else None
    units = request.units
    about = {"project": "", "id": "", "by": ""}
    if filled:
        designs, row = filled
        about |= {"project": designs.sheet.project, "id": designs.sheet.id(row)}
        kind = _type_for(rules, filled, kind)
        units = units or designs.system
    form = starter_inputs(rules, kind, units or rules.system)
    model = Calculator(rules, form.choices, form.system)
    stack = "+".join(layer.pinned for layer in rules.items)
    about |= {"rules": stack, "units": form.system, "digests": digests_of(rules)}
    return as_calculator(model, form, typed_cells(model, *filled) if filled else {}, about)


def export(
    rules: Rules,
    *,
    type: str | None = None,
    units: System | None = None,
    design: Any = None,
    bearing: str | None = None,
    rules_path: Folders = (),
) -> bytes:
    """The content of an .xlsx file whose formulas are these rules, for one type, perhaps with a design filled in."""
    request = Request(units=units, rules_path=rules_path)
    chosen = None if design is None else ChosenDesign(design, bearing)
    return calculator_of(load_rules(rules, rules_path=rules_path), type, request, chosen)
