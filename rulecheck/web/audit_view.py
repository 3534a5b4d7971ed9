"""The Audit page's list of bearings, and the questions that its files leave open."""

from dataclasses import asdict
from typing import Any

from fastapi import APIRouter

from rulecheck.designs.sheet import Sheet
from rulecheck.engine.audit import Audit
from rulecheck.engine.details import optional
from rulecheck.language import limits
from rulecheck.language.errors import DesignError
from rulecheck.language.figures import ratio_figure
from rulecheck.reports.wording import results as wording
from rulecheck.rules.ruleset import RuleSet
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


def _choices(sheets: list[Sheet], rules: RuleSet) -> dict[str, Any]:
    tables = list(dict.fromkeys(table for sheet in sheets for table in (sheet, *sheet.joined)))
    figures = (name for name, it in rules.values.items() if it.kind == "quantity" and rules.name_kinds[name].numeric)
    return {
        "columns": [
            asdict(heading) | {"file": table.name, "role": table.role} for table in tables for heading in table.headings
        ],
        "cases": [
            {"name": name, "kind": kind and rules.inputs[kind].label if kind in rules.inputs else kind}
            for name, kind in {name: kind for table in tables for name, kind in table.kinds.items()}.items()
        ],
        "names": ["id", "case", "detail", *rules.inputs, *(f"claimed {name}" for name in figures)],
        "roles": {table.name: table.role for table in reversed(tables)},
    }


def _row(audit: Audit, number: int, lead: int, ratio: float | None) -> dict[str, Any]:
    places, verdict = [audit.bearings.locate(index) for index in audit.cases_of(lead)], audit.verdict_at(lead)
    flagged = {
        status: dict.fromkeys(
            name for part, row in places for name, on in part.flags.get(status, {}).items() if on[row]
        )
        for status in _NOTES
    }
    case = f" [{audit.case(lead)}]" * (len(places) > 1 and bool(audit.case(lead)))
    return {
        "row": number,
        "id": audit.id(lead),
        "verdict": verdict,
        "governing": (audit.governing(lead) or "") + case,
        "ratio": ratio,
        "shown": ratio_figure(ratio, met=verdict != "fail"),
        "notes": "; ".join(f"{_NOTES[status]} {', '.join(names)}" for status, names in flagged.items() if names),
    }


@router.post("/schedule")
def schedule(body: requests.Check, work: Work) -> dict[str, Any]:
    """A row for each bearing. A fault in the headings still returns them, so that they can be corrected."""
    sheets, (rules,) = work.open(body, [body.rules], LISTED_BEARINGS)
    view = _choices(sheets, rules)
    try:
        audit = body.reading().audit(sheets, rules)
    except DesignError as error:
        return view | {"faults": [fault.one_line for fault in error.faults[: limits.FAULTS_SHOWN]], "rows": []}
    (faults, total), ratios = audit.errors(), audit.ratios()
    return view | {
        "faults": [fault.one_line for fault in faults] + [f"... {total:,} in all"] * (total > len(faults)),
        "notes": [fault.one_line for fault in (*audit.notices, *audit.warnings()[0])],
        "rows": [_row(audit, number, lead, optional(ratios[lead])) for number, lead in enumerate(audit.leads.tolist())],
        "verdict": audit.verdict,
        "counts": wording.verdict_counts(audit.lead_counts),
    }
