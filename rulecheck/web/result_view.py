"""One bearing's result, as the Check and Audit pages show it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulecheck.engine.audit import Audit
from rulecheck.engine.explanation import Explainer
from rulecheck.reports.document.calculation import calculation, closing_blocks
from rulecheck.reports.document.model import Block, Items, Paragraph
from rulecheck.reports.document.parts import bar, status, strong
from rulecheck.reports.pictures.drawing import draw
from rulecheck.reports.wording import results as wording
from rulecheck.reports.writers.html import environment, fragment

_RANKS = {"fail": 0, "error": 1, "warn": 2, "pass": 3, "missing": 4}


def result_view(audit: Audit, row: int, opened: Sequence[str]) -> dict[str, Any]:
    details, rules = audit.bearings.alone(row), audit.rule_set
    bearing = details.bearing(0).model_copy(update={"suggestions": audit.bearings.suggestions.get(row)})
    counts = wording.beside_verdict(bearing) or "every check that applies is met" * (bearing.verdict == "pass")
    top: list[Block] = [
        Paragraph(
            [status(bearing.verdict), strong(f" {wording.name_of(bearing)}"), f": {counts}" * bool(counts)],
            bearing.verdict,
        )
    ]
    remarks = [
        *bearing.errors,
        *bearing.warnings,
        *wording.suggestion_lines(bearing),
        *(fault.one_line for fault in rules.notices),
    ]
    remarks += [f"{name}: {wording.claim_line(claim)}" for name, claim in bearing.claims.items() if not claim.agrees]
    remarks += ["No mandatory check of these rules applies to it."] * wording.nothing_applied(bearing)
    checks = [
        {
            "name": name,
            "check": check,
            "badge": status(check.status),
            "sides": wording.sides_of(check),
            "bar": bar(check.ratio, check.status),
            "working": fragment([calculation(Explainer(details).working(name), rules)]) if name in opened else "",
        }
        for name, check in sorted(wording.having(bearing, *_RANKS), key=lambda item: _RANKS[item[1].status])
        if name in rules.checks and rules.checks[name].kind == "check"
    ]
    figure = None if bearing.errors else draw(details)
    html = (
        environment(Path(__file__).parent)
        .get_template("result.html")
        .render(
            top=fragment([*top, *([Items(remarks)] if remarks else [])]),
            missing={name: rules.inputs[name].label for name in wording.missing_inputs(bearing)},
            figure=fragment([figure] if figure else []),
            checks=checks,
            closing=fragment(closing_blocks(bearing)),
        )
    )
    assumed = {name: wording.value_of(value) for name, value in bearing.assumed.items()}
    return {
        "html": html,
        "verdict": bearing.verdict,
        "assumed": assumed,
        "missing": list(wording.missing_inputs(bearing)),
    }
