"""The Audit page's list of bearings, and the questions that its files leave open."""

import json
from dataclasses import asdict
from typing import Any

import numpy as np
from fastapi import APIRouter
from fastapi.responses import PlainTextResponse
from pydantic import Field

from rulecheck import limits
from rulecheck.api.request import tables_of
from rulecheck.designs.loading.case_names import choices_of_kind
from rulecheck.designs.sheet import QUALIFIED, Sheet
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import Evaluation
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
from rulecheck.rules.vocabulary_extras import noun_of
from rulecheck.starters.commented_files import review_text
from rulecheck.web import page_wording, requests
from rulecheck.web.service import LISTED_BEARINGS, Work

router = APIRouter(prefix="/ui", include_in_schema=False)

# What leads the titles of a bearing's findings, by their status.
_NOTES = {
    "fail": "Fails:",
    "missing": "Needs:",
    "question": "Open question:",
    "gap": "Gap:",
    "error": "Undefined:",
    "warn": "Warning:",
}
_STEPS = {
    "DC increments": "DC, with its steps added up",
    "DC totals": "DC, with each step a total",
    "DW increments": "DW, with its steps added up",
    "DW totals": "DW, with each step a total",
}
# Where a bearing's load cases are: each one's part of the audit, and its row there.
_CaseRows = list[tuple[Evaluation, int]]


def _column_meanings(rules: RuleSet) -> list[str]:
    """All that a schedule's column can be read as."""
    kinds = kinds_of(rules)
    sideways = [f"{name} {way}" for name, kind in kinds.items() if not kind.bears_down for way in DIRECTIONS]
    # The inputs already hold the three that are left out.
    vertical = [name for name in kinds.having("traffic", "dead") if name not in (DC, LL, WITH_IMPACT)]
    claims = [f"claimed {name}" for name in rules.quantities if rules.name_kinds[name].numeric]
    return ["id", "case", "detail", "limit state", *rules.inputs, *sideways, *vertical, *claims]


def _choices(sheets: list[Sheet], rules: RuleSet) -> dict[str, Any]:
    """How each column and load case was read, and what else the user may choose for it."""
    tables = list(dict.fromkeys(tables_of(sheets)))
    kinds = kinds_of(rules)
    case_choices = {}
    if kinds:
        case_choices = {choice.pattern: choice for table in tables for choice in choices_of_kind(table, kinds)}
    return {
        "columns": [
            asdict(heading) | {"file": table.name, "role": table.role} for table in tables for heading in table.headings
        ],
        "cases": [asdict(choice) for choice in case_choices.values()],
        "kinds": {name: f"{kind.title} ({name})" for name, kind in kinds.items()} | _STEPS | {IGNORE: "ignored"},
        "names": _column_meanings(rules),
        # A workbook that holds several tables has the role of its first.
        "roles": {table.name: table.role for table in reversed(tables)},
    }


def _flagged(cases: _CaseRows, status: str) -> list[str]:
    """The provisions that have this status in any of the cases."""
    names = (name for part, row in cases for name, flags in part.flags.get(status, {}).items() if flags[row])
    return list(dict.fromkeys(names))


def _notes(cases: _CaseRows, rules: RuleSet) -> str:
    notes = []
    for status, lead in _NOTES.items():
        if names := _flagged(cases, status):
            titles = "; ".join(wording.title_of(name, rules) for name in names)
            notes.append(f"{lead} {titles}")
    if to_review := _flagged(cases, "review"):
        notes.append(f"{len(to_review)} to review")
    return ". ".join(notes)


def _row(audit: Audit, number: int, lead: int) -> dict[str, Any]:
    """One bearing's line in the list. `lead` is the index of its governing load case."""
    cases = [audit.bearings.locate(index) for index in audit.cases_of(lead)]
    verdict = audit.verdict_at(lead)
    governing = wording.title_of(audit.governing(lead) or "", audit.rule_set)
    if len(cases) > 1 and audit.case(lead):
        governing += f" [{audit.case(lead)}]"
    lead_part, lead_row = audit.bearings.locate(lead)
    ratio = optional(lead_part.ratio[lead_row])
    utilisation = optional(np.fmax.reduce([part.utilisation[row] for part, row in cases]))
    return {
        "row": number,
        "id": audit.id(lead),
        "verdict": verdict,
        "standing": audit.bearings.standings.get(lead, ""),
        "governing": governing,
        "ratio": ratio,
        "shown": ratio_figure(ratio, met=verdict != "fail"),
        "utilisation": utilisation,
        "worked": ratio_figure(utilisation, met=verdict != "fail"),
        "notes": _notes(cases, audit.rule_set),
    }


def _review(audit: Audit) -> dict[str, Any] | None:
    review = audit.review
    if not review:
        return None
    log = [
        *round_blocks(review.against, audit.rule_set),
        *comment_log(review, noun_of(audit.rule_set)),
        *decision_blocks(review, audit.rule_set),
    ]
    undecided = [comment for comment in review.comments if comment.decidable and comment.state in ("new", "open")]
    return {
        "standing": fragment(standing_line(audit)),
        "html": fragment(log),
        "open": [comment.model_dump() for comment in undecided],
    }


def _error_lines(audit: Audit) -> list[str]:
    faults, total = audit.errors()
    lines = page_wording.lines(faults)
    if total > len(faults):
        lines.append(f"... {total:,} in all")
    return lines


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
def schedule(body: requests.CheckBody, work: Work) -> dict[str, Any]:
    """A row for each bearing. A fault in the headings still returns them, so that they can be corrected."""
    sheets, (rules,) = work.open(body, [body.rules], LISTED_BEARINGS)
    view = _choices(sheets, rules) | {"noun": noun_of(rules)._asdict()}
    try:
        audit = work.keep(body, work.audit(body, sheets, rules))
    except DesignError as error:
        return view | {"faults": page_wording.lines(error.faults[: limits.FAULTS_SHOWN]), "rows": []}
    warnings, _ = audit.warnings()
    question_names = [name for name, _ in audit.shared_questions()]
    questions = [fault for _, fault in audit.shared_questions()]
    return view | {
        "faults": _error_lines(audit),
        "notes": page_wording.lines(dict.fromkeys((*audit.notices, *warnings, *questions))),
        "asks": question_names,
        "qualified": QUALIFIED in question_names,
        "rows": [_row(audit, number, lead) for number, lead in enumerate(audit.leads.tolist())],
        "verdict": audit.verdict,
        "review": _review(audit),
        "counts": wording.verdict_counts(audit.lead_counts),
    }
