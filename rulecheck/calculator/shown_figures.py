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
    """What a calculator records of the rules that it was made for."""
    return " ".join(layer.digest for layer in (rules.vocabulary, *rules.layers) if layer)


def _recomputed(evaluation: Evaluation) -> dict[str, Any]:
    """Our results, under the names of the calculator's cells."""
    rules = evaluation.rules
    block = ResultBlock(evaluation, [0], None)
    bearing = block.bearing(0)
    results: dict[str, Any] = {"verdict": bearing.verdict}
    for name, check in bearing.checks.items():
        results[f"status.{name}"] = check.status
        results[f"ratio.{name}"] = check.ratio
    numeric = [name for name in rules.values if name not in rules.tables and rules.name_kinds[name].numeric]
    return results | {f"value.{name}": measure.value for name, measure in block.measures.known(numeric, 0).items()}


def _agree(ours: Any, theirs: Any) -> bool:
    if is_number(ours) and isinstance(theirs, int | float):
        return math.isclose(ours, theirs, rel_tol=1e-6, abs_tol=1e-9)
    # An empty cell stands for no value.
    return bool((theirs or None) == (ours or None))


def _in_words(value: Any) -> str:
    if value is None:
        return "nothing"
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _differences(evaluation: Evaluation) -> list[Fault]:
    shown = evaluation.designs.sheet.shown
    verdict, place = shown.get("verdict", (None, None))
    if verdict == "invalid":
        advice = "it cannot read text such as 1/2, which `check` can"
        return [Fault("the calculator shows `invalid`, so its figures are not compared", place, advice)]
    faults = []
    for key, ours in _recomputed(evaluation).items():
        theirs, place = shown.get(key, (ours, None))
        if not _agree(ours, theirs):
            message = f"{quote(key)} shows {quote(_in_words(theirs))}, and recomputes as {_in_words(ours)}"
            faults.append(Fault(message, place))
    return faults


def compare_shown(evaluation: Evaluation) -> None:
    """Each that differs becomes a warning. The verdict is ours, from the inputs alone."""
    sheet = evaluation.designs.sheet
    if sheet.shown and sheet.shown_under == digests_of(evaluation.rules):
        for fault in _differences(evaluation)[: limits.FAULTS_SHOWN]:
            evaluation.designs.warnings.append(Problem(np.array([0]), constantly(fault), "shown"))
        return
    why = f"was made for other rules, {quote(sheet.rules)}" if sheet.shown else "has not been recalculated"
    notice = Fault(f"this calculator {why}, so its figures are not compared", Place(sheet.name))
    if notice not in sheet.notices:
        sheet.notices.append(notice)
