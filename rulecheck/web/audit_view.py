"""The Audit page's list of bearings, and the questions that its files leave open."""

import json
from dataclasses import asdict
from typing import Any

import numpy as np
from fastapi import APIRouter
from fastapi.responses import PlainTextResponse
from pydantic import Field

from rulecheck import limits
from rulecheck.designs.loading.case_names import choices_of_kind
from rulecheck.designs.sheet import QUALIFIED, Sheet
from rulecheck.engine.audit import Audit
from rulecheck.engine.result_blocks import optional
from rulecheck.errors import DesignError
from rulecheck.language.figures import ratio_figure
from rulecheck.loads.kinds import DC, IGNORE, LL, WITH_IMPACT, kinds_of
from rulecheck.loads.ranges import DIRECTIONS
from rulecheck.reports.document.review import comment_log, decision_blocks, round_blocks, standing_line
from rulecheck.reports.wording import results as wording
from rulecheck.reports.writers.html import fragment
from rulecheck.reviewing.review_file import parse_review
from rulecheck.rules.ruleset import RuleSet
from rulecheck.starters.commented_files import review_text
from rulecheck.web import requests
from rulecheck.web.service import LISTED_BEARINGS, Work

router = APIRouter(prefix="/ui", include_in_schema=False)

_NOTES = {
    "fail": "Fails:",
    "missing": "Needs:",
    "question": "Open question:",
    "gap": "Gap:",
    "error": "Undefined:",
    "warn": "Warning:",
    "review": "review:",
}
_STEPS = {"DC increments": "DC, with its steps added up", "DC totals": "DC, with each step a total"}
_STEPS |= {"DW increments": "DW, with its steps added up", "DW totals": "DW, with each step a total"}


def _choices(sheets: list[Sheet], rules: RuleSet) -> dict[str, Any]:
    tables = list(dict.fromkeys(table for sheet in sheets for table in (sheet, *sheet.joined)))
    figures = (name for name, it in rules.values.items() if it.kind == "quantity" and rules.name_kinds[name].numeric)
    kinds = kinds_of(rules)
    choices = {choice.pattern: choice for table in tables if kinds for choice in choices_of_kind(table, kinds)}
    loads = [f"{name} {way}" for name, kind in kinds.items() if not kind.bears_down for way in DIRECTIONS]
    loads += [name for name in kinds.having("traffic", "dead") if name not in (DC, LL, WITH_IMPACT)]
    return {
        "columns": [
            asdict(heading) | {"file": table.name, "role": table.role} for table in tables for heading in table.headings
        ],
        "cases": [asdict(choice) for choice in choices.values()],
        "kinds": {name: f"{kind.title} ({name})" for name, kind in kinds.items()} | _STEPS | {IGNORE: "ignored"},
        "names": [
            "id",
            "case",
            "detail",
            "limit state",
            *rules.inputs,
            *loads,
            *(f"claimed {name}" for name in figures),
        ],
        "roles": {table.name: table.role for table in reversed(tables)},
    }


def _row(audit: Audit, number: int, lead: int) -> dict[str, Any]:
    places, verdict, rules = (
        [audit.bearings.locate(at) for at in audit.cases_of(lead)],
        audit.verdict_at(lead),
        audit.rule_set,
    )
    flagged = {
        status: dict.fromkeys(
            name for part, row in places for name, on in part.flags.get(status, {}).items() if on[row]
        )
        for status in _NOTES
    }
    part, row = audit.bearings.locate(lead)
    case = f" [{audit.case(lead)}]" * (len(places) > 1 and bool(audit.case(lead)))
    utilisation = optional(np.fmax.reduce([part.utilisation[row] for part, row in places]))
    notes = [
        f"{_NOTES[kind]} {'; '.join(wording.title_of(it, rules) for it in own)}"
        for kind, own in flagged.items()
        if own and kind != "review"
    ]
    return {
        "row": number,
        "id": audit.id(lead),
        "verdict": verdict,
        "standing": audit.bearings.standings.get(lead, ""),
        "governing": wording.title_of(audit.governing(lead) or "", rules) + case,
        "ratio": optional(part.ratio[row]),
        "shown": ratio_figure(optional(part.ratio[row]), met=verdict != "fail"),
        "utilisation": utilisation,
        "worked": ratio_figure(utilisation, met=verdict != "fail"),
        "notes": ". ".join([*notes, *[f"{len(flagged['review'])} to review"] * bool(flagged["review"])]),
    }


def _review(audit: Audit) -> dict[str, Any] | None:
    if not (review := audit.review):
        return None
    return {
        "standing": fragment(standing_line(audit)),
        "html": fragment(
            [
                *round_blocks(review.against, audit.rule_set),
                *comment_log(review),
                *decision_blocks(review, audit.rule_set),
            ]
        ),
        "open": [it.model_dump() for it in review.comments if it.decidable and it.state in ("new", "open")],
    }


class ReviewText(requests.Body):
    text: str = Field(max_length=2_000_000)


class ReviewContent(requests.Body):
    review: dict[str, Any]


@router.post("/review/open")
def open_review(body: ReviewText) -> dict[str, Any]:
    return parse_review(body.text, "review").model_dump(exclude_none=True)


@router.post("/review/save", response_class=PlainTextResponse)
def save_review(body: ReviewContent) -> str:
    return review_text(parse_review(json.dumps({"review": 1} | body.review), "review").model_dump())


@router.post("/schedule")
def schedule(body: requests.Check, work: Work) -> dict[str, Any]:
    """A row for each bearing. A fault in the headings still returns them, so that they can be corrected."""
    sheets, (rules,) = work.open(body, [body.rules], LISTED_BEARINGS)
    view = _choices(sheets, rules)
    try:
        audit = work.keep(body, work.audit(body, sheets, rules))
    except DesignError as error:
        return view | {"faults": [fault.one_line for fault in error.faults[: limits.FAULTS_SHOWN]], "rows": []}
    faults, total = audit.errors()
    asked = [fault for _, fault in audit.shared_questions()]
    return view | {
        "faults": [fault.one_line for fault in faults] + [f"... {total:,} in all"] * (total > len(faults)),
        "notes": [fault.one_line for fault in dict.fromkeys((*audit.notices, *audit.warnings()[0], *asked))],
        "asks": [name for name, _ in audit.shared_questions()],
        "qualified": any(name == QUALIFIED for name, _ in audit.shared_questions()),
        "rows": [_row(audit, number, lead) for number, lead in enumerate(audit.leads.tolist())],
        "verdict": audit.verdict,
        "review": _review(audit),
        "counts": wording.verdict_counts(audit.lead_counts),
    }
