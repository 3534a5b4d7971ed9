"""The results that a filled calculator shows, beside ours."""

import math
from typing import Any

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import is_number
from rulecheck.designs.sheet import Problem, constantly
from rulecheck.engine.evaluation import Evaluation
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.errors import Fault, Place, quote
from rulecheck.rules.ruleset import RuleSet


def digests_of(rules: RuleSet) -> str:
    return " ".join(layer.digest for layer in (rules.vocabulary, *rules.layers) if layer)


def _ours(evaluation: Evaluation) -> dict[str, Any]:
    details, rules = ResultBlock(evaluation, [0], None), evaluation.rules
    bearing = details.bearing(0)
    numeric = (name for name in rules.values if name not in rules.tables and rules.name_kinds[name].numeric)
    found: dict[str, Any] = {"verdict": bearing.verdict}
    for name, check in bearing.checks.items():
        found |= {f"status.{name}": check.status, f"ratio.{name}": check.ratio}
    return found | {f"value.{name}": it.value for name, it in details.readings.known(numeric, 0).items()}


def compare_shown(evaluation: Evaluation) -> None:
    """Each that differs becomes a warning. The verdict is ours, from the inputs alone."""
    sheet, differing = evaluation.designs.sheet, list[Fault]()
    if sheet.shown_under != digests_of(evaluation.rules) or not sheet.shown:
        why = f"was made for other rules, {quote(sheet.rules)}" if sheet.shown else "has not been recalculated"
        notice = Fault(f"this calculator {why}, so its figures are not compared", Place(sheet.name))
        sheet.notices += [notice] * (notice not in sheet.notices)
        return
    if sheet.shown.get("verdict", [None])[0] == "invalid":
        fault = Fault(
            "the calculator shows `invalid`, so its figures are not compared",
            sheet.shown["verdict"][1],
            "it cannot read text such as 1/2, which `check` can",
        )
        evaluation.designs.warnings.append(Problem(np.array([0]), constantly(fault), "shown"))
        return
    for key, ours in _ours(evaluation).items():
        theirs, place = sheet.shown.get(key, (ours, None))
        close = (
            is_number(ours)
            and isinstance(theirs, int | float)
            and math.isclose(ours, theirs, rel_tol=1e-6, abs_tol=1e-9)
        )
        if not close and (theirs or None) != (ours or None):
            said = [f"{it:.6g}" if isinstance(it, float) else "nothing" if it is None else it for it in (theirs, ours)]
            differing.append(Fault(f"{quote(key)} shows {quote(said[0])}, and recomputes as {said[1]}", place))
    evaluation.designs.warnings += [
        Problem(np.array([0]), constantly(fault), "shown") for fault in differing[: limits.FAULTS_SHOWN]
    ]
