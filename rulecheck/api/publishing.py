"""The rules as a book to verify, and as a calculator to hand out."""

from typing import Any

from rulecheck.api.checking import Folders, Request, Rules, load_rules
from rulecheck.calculator.formulas import NO, YES
from rulecheck.calculator.layout import as_calculator
from rulecheck.calculator.model import Calculator
from rulecheck.calculator.shown_figures import digests_of
from rulecheck.designs.documents import read_system
from rulecheck.errors import DesignError, Fault, UsageError, quote
from rulecheck.language.units import System
from rulecheck.language.values import at_row
from rulecheck.reports import formats
from rulecheck.reports.document.book import book_document
from rulecheck.reports.document.cover import Cover
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of
from rulecheck.starters.form import starter_inputs
from rulecheck.studies.searching.starting_design import Row, choose_rows, unsettled_loads

BOOK_FORMATS = ("pdf", "html")


def book_of(rules: RuleSet, kind: str | None, format_name: str, cover: Cover) -> bytes:
    if format_name not in BOOK_FORMATS:
        raise UsageError(Fault(f"a book is pdf or html, and not {quote(format_name)}"))
    choices = starter_inputs(rules, kind, rules.system).choices if kind else {}
    return b"".join(formats.pieces(formats.write_document(book_document(rules, choices, cover), format_name)))


def book(rules: Rules, *, type: str | None = None, format: str = "pdf", rules_path: Folders = ()) -> bytes:
    """The content of a PDF or HTML file that sets out every provision, for an engineer to verify."""
    return book_of(load_rules(rules, rules_path=rules_path), type, format, Cover())


def _one_row(design: Any, rules: RuleSet, request: Request, bearing: str | None) -> Row:
    """A calculator would drop whatever it has no cell for."""
    sheets, (accepting,) = request.open(design, [rules])
    (designs, row), *others = choose_rows(request.bind(sheets, accepting), bearing)
    if others:
        raise UsageError(Fault("a calculator holds one load case, and this bearing has several", None, "give one"))
    held = [it.fault(row) for it in designs.holds if it.touches(row) and not it.subject.startswith("unconfirmed.")]
    foreign = [name for name in designs.typed(row) if name in designs.carried]
    held += [
        Fault(f"{quote(name)} is no input of {rules.name}, so it has no cell", None, "take it out") for name in foreign
    ]
    held += unsettled_loads([(designs, row)])
    if held:
        raise DesignError(*held)
    return designs, row


def _typed(model: Calculator, filled: Row) -> dict[str, Any]:
    (designs, row), typed = filled, dict[str, Any]()
    for name, column in designs.columns.items():
        entry, value = model.entries[name], at_row(column.data, row)
        if column.words and value >= 0:
            typed[entry.cell.text] = (NO, YES)[value] if entry.rule.form.type == "boolean" else column.words[value]
        elif not column.words and value == value:
            typed[entry.cell.text] = model.rules.unit(name, model.system).from_base(value)
            doubted = any(it.subject == f"unconfirmed.{name}" and it.touches(row) for it in designs.holds)
            if entry.confirmation and entry.rule.form.plausible.outside(value) and not doubted:
                typed[entry.confirmation.text] = YES
    return typed


def calculator_of(
    rules: RuleSet, kind: str | None, units: System | None, design: Any, request: Request, bearing: str | None
) -> bytes:
    filled = None if design is None else _one_row(design, rules, request, bearing)
    about = {"project": "", "id": "", "by": ""}
    if filled:
        designs, row = filled
        about |= {"project": designs.sheet.project, "id": designs.sheet.id(row)}
        leads = (designs.columns.get(name) for name in extras_of(rules, "form").get("lead", {}))
        own = next((it.words[code] for it in leads if it and it.words and (code := at_row(it.data, row)) >= 0), None)
        if own and kind and own not in starter_inputs(rules, kind, "us").choices.values():
            raise UsageError(Fault(f"the design is {quote(own)}, and the calculator is for {quote(kind)}"))
        kind, units = own or kind, units or designs.system
    form = starter_inputs(rules, kind, units or rules.system)
    model = Calculator(rules, form.choices, form.system)
    about |= {"rules": "+".join(it.pinned for it in rules.items), "units": form.system, "digests": digests_of(rules)}
    return as_calculator(model, form, _typed(model, filled) if filled else {}, about)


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
    return calculator_of(load_rules(rules, rules_path=rules_path), type, read_system(units), design, request, bearing)
