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
from rulecheck.language import limits
from rulecheck.language.amounts import with_point
from rulecheck.language.documents import parse_document
from rulecheck.language.errors import DesignError, Fault, UsageError
from rulecheck.language.figures import ratio_figure
from rulecheck.language.resources import EXAMPLES
from rulecheck.language.units import System
from rulecheck.reports.blocks import Block, Paragraph, strong
from rulecheck.reports.document import comparison as comparing
from rulecheck.reports.document.calculation import interactive_account
from rulecheck.reports.document.difference import difference_account
from rulecheck.reports.document.region import map_blocks
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording import searches as search_wording
from rulecheck.reports.writers.html import fragment
from rulecheck.reports.writers.rules_json import describe_catalogue
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.rules.stack_loading import pinned_stack
from rulecheck.rules.vocabulary_extras import extras
from rulecheck.starters.commented_files import overlay_starter
from rulecheck.starters.form import describe_field, starter_inputs, suggested_rules
from rulecheck.studies.searching.starting_design import Subject, design_of
from rulecheck.web import requests
from rulecheck.web.service import LISTED_BEARINGS, Work

router = APIRouter(prefix="/ui", include_in_schema=False)
_NOTES = {
    "fail": "fails",
    "missing": "needs",
    "question": "open question:",
    "gap": "gap:",
    "error": "undefined:",
    "warn": "warning:",
    "review": "review:",
}


class FormWanted(requests.Body):
    rules: requests.Rules
    kind: requests.Short | None = None
    units: System = "us"
    # Inputs that have a value, which must stay in sight whether or not they are used.
    given: list[requests.Short] = []


class Row(requests.Check):
    row: int = 0
    open: list[requests.Short] = []


class DesignText(requests.Body):
    design: dict[requests.Short, requests.Value | dict[requests.Short, requests.Value]]


class StarterWanted(requests.Body):
    extends: requests.Short


@cache
def _examples() -> dict[str, Any]:
    paths = sorted(EXAMPLES.glob("*.yaml"))
    return {path.stem: parse_document(path.read_text(encoding="utf-8"), path.name) for path in paths}


@router.get("/start")
def start(work: Work) -> dict[str, Any]:
    entries = describe_catalogue(work.catalogue())["rules"]
    return {
        "version": rulecheck.__version__,
        "rules": [entry for entry in entries if entry["role"] != "selection"],
        "suggested": suggested_rules(),
        "examples": _examples(),
        "first_example": extras("form")["first_example"],
        "disclaimer": wording.DISCLAIMER,
    }


@router.post("/form")
def form(body: FormWanted, work: Work) -> dict[str, Any]:
    rules = work.rules(body.rules)
    found = starter_inputs(rules, body.kind, body.units)
    shown = {item.name for item in found.fields}
    others = (find_input(rules, name) for name in body.given[:300] if name not in shown)
    search = Subject(rules, {"units": body.units, **found.choices}).search()
    return asdict(found) | {
        "unused": [asdict(describe_field(rule, body.units)) for rule in others if rule],
        "claimable": [
            {"name": name, "title": rules.values[name].label, "unit": rules.unit(name, body.units).name}
            for name in found.claimable
        ],
        "ranges": {name: entry[body.units] for key in ("vary", "then") for name, entry in search.get(key, {}).items()},
    }


def _within(row: int, count: int) -> int:
    if not 0 <= row < count:
        raise UsageError(Fault(f"there is no bearing number {row + 1}"))
    return row


@router.post("/result")
def result(body: Row, work: Work) -> dict[str, Any]:
    audit = work.check(body, LISTED_BEARINGS)
    row = _within(body.row, len(audit.bearings))
    details = audit.bearings.alone(row)
    bearing = details.bearing(0).model_copy(update={"suggestions": audit.bearings.suggestions.get(row)})
    return {
        "html": fragment(interactive_account(bearing, details, body.open), interactive=True),
        "verdict": bearing.verdict,
        "assumed": {name: wording.value_of(value) for name, value in bearing.assumed.items()},
        "missing": list(wording.missing_inputs(bearing)),
    }


@router.post("/peek")
def peek(body: requests.Check, work: Work) -> dict[str, Any]:
    """How many bearings a file holds, and the rules that it names."""
    (sheet,), _ = work.open(body, [body.rules], LISTED_BEARINGS)
    return {"count": sheet.count, "rules": sheet.rules}


@router.post("/open")
def open_design(body: Row, work: Work) -> dict[str, Any]:
    """One bearing of a file, as the form holds it, and notes on what the form would not show."""
    (sheet,), (rules,) = work.open(body, [body.rules], LISTED_BEARINGS)
    (designs,), row = body.reading().bind([sheet], rules), _within(body.row, sheet.count)
    # The form would hold only what could be read, and might pass without the rest.
    if faults := faults_on(designs.errors, row):
        raise DesignError(*faults)
    claimed = {
        name: with_point(as_text(cell)) + (f" {raw.unit.name}" if raw.unit else "")
        for name, raw in sheet.claims.items()
        if not is_blank(cell := raw.cells.cell(row))
    }
    notes = [fault.one_line for fault in (*sheet.notices, *faults_on(sheet.doubts, row))]
    return {"design": design_of(designs, row, rules) | {"claimed": claimed}, "notes": notes}


@router.post("/save", response_class=PlainTextResponse)
def save(body: DesignText) -> str:
    return design_text({"format": 1} | {name: value for name, value in body.design.items() if value != {}})


@router.post("/schedule")
def schedule(body: requests.Check, work: Work) -> dict[str, Any]:
    """A row for each bearing. A fault in the headings still returns them, so that they can be corrected."""
    (sheet,), (rules,) = work.open(body, [body.rules], LISTED_BEARINGS)
    names = [
        *rules.inputs,
        *(
            f"claimed {name}"
            for name, rule in rules.values.items()
            if rule.kind == "quantity" and rules.name_kinds[name].numeric
        ),
    ]
    view = {"columns": [asdict(heading) for heading in sheet.headings], "names": ["id", *names], "sheet": sheet.tab}
    try:
        audit = body.reading().audit([sheet], rules)
    except DesignError as error:
        return view | {"faults": [fault.one_line for fault in error.faults[: limits.FAULTS_SHOWN]], "rows": []}
    faults, total = audit.errors()
    notes = [fault.one_line for fault in (*audit.notices, *audit.warnings()[0])]
    flags, ratios = audit.parts[0].flags, audit.ratios().tolist()
    rows = [
        {
            "row": row,
            "id": audit.id(row),
            "verdict": audit.verdict_at(row),
            "governing": audit.governing(row) or "",
            "ratio": ratio if ratio == ratio else None,
            "shown": ratio_figure(ratio if ratio == ratio else None, met=audit.verdict_at(row) != "fail"),
            "notes": "; ".join(
                f"{lead} {', '.join(found)}"
                for status, lead in _NOTES.items()
                if (found := [name for name, mask in flags.get(status, {}).items() if mask[row]])
            ),
        }
        for row, ratio in enumerate(ratios)
    ]
    listed = [fault.one_line for fault in faults] + [f"... {total:,} in all"] * (total > len(faults))
    return view | {
        "faults": listed,
        "notes": notes,
        "rows": rows,
        "verdict": audit.verdict,
        "counts": wording.verdict_counts(audit.counts),
    }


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
    (subject,) = work.start(body).subjects[:1]
    entries = subject.search().get("vary", {}) | subject.search().get("then", {})
    return {name: entry[subject.system] for name, entry in entries.items() if subject.holds(entry.get("when"))}


@router.post("/size")
def size(body: requests.Size, work: Work) -> dict[str, Any]:
    sizing = work.size(body)
    sized = sizing.results[0]
    notes = [
        *sizing.notices,
        *search_wording.deadlock_lines(sized),
        *search_wording.waiting_lines(sized),
        *sized.notices,
    ]
    candidates = [
        item.model_dump()
        | {
            "governing": search_wording.governing_of(item),
            "objective": item.objective and wording.value_of(item.objective),
        }
        for item in sized.candidates
    ]
    return {
        "headline": search_wording.sized_headline(sized),
        "units": sized.units,
        "minimized": sized.minimized,
        "notes": notes,
        "candidates": candidates,
    }


@router.post("/starter")
def starter(body: StarterWanted, work: Work) -> dict[str, str]:
    base = work.rules(body.extends)
    return {"text": overlay_starter(base, pinned_stack(base, work.catalogue(), Path()), "our-policy")}
