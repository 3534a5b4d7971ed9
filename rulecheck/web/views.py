"""Routes for the application's own pages. They are not part of the public API."""

from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

from fastapi import APIRouter
from fastapi.responses import PlainTextResponse

import rulecheck
from rulecheck.api import searching
from rulecheck.designs.binding import find_input
from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import faults_on, is_blank
from rulecheck.designs.sheet import Sheet
from rulecheck.engine.envelopes import group_cases
from rulecheck.errors import DesignError, Fault, UsageError
from rulecheck.files.documents import parse_document
from rulecheck.files.resources import EXAMPLES
from rulecheck.language.amounts import with_point
from rulecheck.language.units import System
from rulecheck.reports.blocks import Block, Paragraph, strong
from rulecheck.reports.document import comparison as comparing
from rulecheck.reports.document.calculation import Workings, interactive_account
from rulecheck.reports.document.difference import difference_account
from rulecheck.reports.document.region import map_blocks
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording import searches as search_wording
from rulecheck.reports.writers.html import fragment
from rulecheck.reports.writers.rules_json import describe_catalogue
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import pinned_stack
from rulecheck.rules.vocabulary_extras import extras, extras_of, noun_of, suggested_rules
from rulecheck.starters.commented_files import overlay_starter
from rulecheck.starters.form import describe_field, starter_inputs
from rulecheck.studies.searching.starting_design import Subject, subject_of, unsettled_loads
from rulecheck.web import page_wording, requests
from rulecheck.web.service import LISTED_BEARINGS, Work

router = APIRouter(prefix="/ui", include_in_schema=False)
_MOST_GIVEN = 300


class FormWanted(requests.Body):
    rules: requests.Rules
    # The form is for the type that this states, under whichever input the rules lead with.
    design: dict[str, Any] = {}
    units: System = "us"
    # Inputs that have a value, which must stay in sight whether or not they are used.
    given: list[requests.Short] = []


class CheckedRow(requests.CheckBody):
    row: int = 0
    open: list[requests.Short] = []


Values = dict[requests.Short, requests.Value]


class DesignText(requests.Body):
    design: dict[requests.Short, requests.Value | Values | list[Values]]


class StarterWanted(requests.Body):
    extends: requests.Short


@cache
def _examples() -> dict[str, Any]:
    paths = sorted(EXAMPLES.glob("*.yaml"))
    return {path.stem: parse_document(path.read_text(encoding="utf-8"), path.name) for path in paths}


@router.get("/start")
def start(work: Work) -> dict[str, Any]:
    catalogue = describe_catalogue(work.catalogue())
    return {
        "version": rulecheck.__version__,
        "rules": [entry for entry in catalogue["rules"] if entry["role"] != "selection"],
        "families": catalogue["families"],
        "suggested": suggested_rules(),
        "examples": _examples(),
        "first_example": extras("form")["first_example"],
        "disclaimer": wording.DISCLAIMER,
    }


@router.post("/form")
def form(body: FormWanted, work: Work) -> dict[str, Any]:
    rules = work.rules(body.rules)
    stated = (as_text(body.design.get(name)) for name in extras_of(rules, "form").get("lead", {}))
    inputs = starter_inputs(rules, next(filter(None, stated), None), body.units)
    shown = {field.name for field in inputs.fields}
    others = (find_input(rules, name) for name in body.given[:_MOST_GIVEN] if name not in shown)
    search = Subject(rules, {"units": body.units, **inputs.choices}).search()
    return asdict(inputs) | {
        "unused": [asdict(describe_field(rule, body.units)) for rule in others if rule],
        "claimable": [
            {"name": name, "title": rules.values[name].label, "unit": rules.unit(name, body.units).name}
            for name in inputs.claimable
        ],
        "details": list(rules.details),
        "ranges": {name: entry[body.units] for key in ("vary", "then") for name, entry in search.get(key, {}).items()},
    }


def _within(row: int, count: int, rules: RuleSet) -> int:
    if not 0 <= row < count:
        raise UsageError(Fault(f"there is no {noun_of(rules).singular} number {row + 1}"))
    return row


@router.post("/result")
def result(body: CheckedRow, work: Work) -> dict[str, Any]:
    audit = work.recent(body)
    lead = int(audit.leads[_within(body.row, len(audit.leads), audit.rule_set)])
    bearing = page_wording.bearing_result(audit, lead)
    workings = Workings(audit, lead, bearing)
    return {
        "html": fragment(interactive_account(workings, body.open), interactive=True),
        "verdict": bearing.verdict,
        "assumed": {name: wording.value_of(value) for name, value in bearing.assumed.items()},
        "missing": list(wording.missing_inputs(bearing)),
    }


@router.post("/peek")
def peek(body: requests.CheckBody, work: Work) -> dict[str, Any]:
    """Whether the form can hold all that a file says, and the rules that it names."""
    (sheet, *others), _ = work.open(body, [body.rules], LISTED_BEARINGS)
    marks = group_cases([(sheet.id(row), sheet.case(row)) for row in range(sheet.count)])
    return {"fits": len(marks) == 1 and not others and not sheet.holds, "rules": sheet.rules}


def _claims(sheet: Sheet, row: int) -> dict[str, str]:
    """The designer's figures on one row, as the form's text."""
    claims = {}
    for name, column in sheet.claims.items():
        cell = column.cells.cell(row)
        if not is_blank(cell):
            figure = with_point(as_text(cell))
            claims[name] = f"{figure} {column.unit.name}" if column.unit else figure
    return claims


@router.post("/open")
def open_design(body: CheckedRow, work: Work) -> dict[str, Any]:
    """One bearing of a file, as the form holds it, and notes on what the form would not show."""
    sheets, (rules,) = work.open(body, [body.rules], LISTED_BEARINGS)
    every_row = [(designs, row) for designs in body.request().bind(sheets, rules) for row in range(designs.count)]
    marks = group_cases([(designs.sheet.id(row), designs.sheet.case(row)) for designs, row in every_row])
    chosen = marks[_within(body.row, len(marks), rules)]
    rows = [every_row[index] for index in chosen]
    # The form would hold only what could be read, and might pass without the rest.
    if faults := [fault for designs, row in rows for fault in faults_on(designs.errors, row)]:
        raise DesignError(*faults)
    first_designs, first_row = rows[0]
    sheet = first_designs.sheet
    claimed = _claims(sheet, first_row) if len(rows) == 1 else {}
    notes = page_wording.lines([*sheet.notices, *faults_on(sheet.doubts, first_row)])
    subject = subject_of(rows, rules)
    if lost := [*(doubt.fault(0) for doubt in subject.doubts), *unsettled_loads(rows)]:
        raise DesignError(*lost)
    return {"design": subject.design | {"claimed": claimed}, "notes": notes}


@router.post("/save", response_class=PlainTextResponse)
def save(body: DesignText) -> str:
    return design_text({"format": 1} | {name: value for name, value in body.design.items() if value != {}})


@router.post("/compare")
def compare(body: requests.Compare, work: Work) -> dict[str, str]:
    comparison = work.compare(body, LISTED_BEARINGS)
    blocks: list[Block] = [comparing.headline(comparison), *comparing.result_blocks(comparison)]
    return {"html": fragment(blocks)}


@router.post("/diff")
def diff(body: requests.Diff, work: Work) -> dict[str, str]:
    with work.long_job():
        difference = rulecheck.diff(work.rules(body.old), work.rules(body.new))
    return {"html": fragment(difference_account(difference))}


@router.post("/map")
def map_(body: requests.Size, work: Work) -> dict[str, str]:
    start = work.start(body)
    heading = Paragraph(strong(f"{start.subjects[0].design['id']}, the design in the form"))
    return {"html": fragment([heading, *map_blocks(searching.map_region(start, body.vary))])}


@router.post("/ranges")
def ranges(body: requests.Size, work: Work) -> dict[str, str]:
    """The practical ranges that suit this design."""
    subject = work.start(body).subjects[0]
    return {name: entry[subject.system] for name, entry in subject.usual_ranges().items()}


@router.post("/size")
def size(body: requests.Size, work: Work) -> dict[str, Any]:
    sizing = work.size(body)
    sized = sizing.results[0]
    rules = work.rules(body.each_rules[0])
    notes = [
        *sizing.notices,
        *search_wording.deadlock_lines(sized),
        *search_wording.waiting_lines(sized),
        *page_wording.sizing_notices(sized),
    ]
    candidates = [
        candidate.model_dump()
        | {
            "governing": search_wording.governing_of(candidate, rules),
            "objective": candidate.objective and wording.value_of(candidate.objective),
        }
        for candidate in sized.candidates
    ]
    return {
        "headline": search_wording.sized_headline(sized),
        "units": sized.units,
        "minimized": sized.minimized and wording.title_of(sized.minimized, rules),
        "notes": [search_wording.with_titles(note, rules) for note in notes],
        "candidates": candidates,
    }


@router.post("/starter")
def starter(body: StarterWanted, work: Work) -> dict[str, str]:
    base = work.rules(body.extends)
    return {"text": overlay_starter(base, pinned_stack(base, work.catalogue(), Path()), "our-policy")}
