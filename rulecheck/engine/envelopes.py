"""A bearing's load cases, seen as one bearing."""

import math
from collections.abc import Sequence

from rulecheck.designs.sheet import mark_key
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.engine.verdicts import VERDICTS

_WORST_LAST = ("not_applicable", "pass", "review", "warn", "gap", "missing", "error", "fail")


def group_cases(rows: Sequence[tuple[str, str]]) -> list[list[int]]:
    """The positions of each bearing's (mark, case) rows. Rows of one mark that name no case at all stay apart."""
    with_cases = {mark_key(mark) for mark, case in rows if case}
    groups: dict[str | int, list[int]] = {}
    for index, (mark, _) in enumerate(rows):
        key = mark_key(mark)
        groups.setdefault(key if key in with_cases else index, []).append(index)
    return list(groups.values())


def severity(ratio: float | None, *, failing: bool) -> float:
    """A ratio to sort by. A failure that has none is the worst of all."""
    if ratio is None or math.isnan(ratio):
        return math.inf if failing else -math.inf
    return ratio


def _worst_check(name: str, cases: Sequence[BearingResult]) -> CheckResult:
    """It names its load case, unless every case has the same result."""

    def badness(case: BearingResult) -> tuple[int, float]:
        check = case.checks[name]
        return _WORST_LAST.index(check.status), severity(check.ratio, failing=check.status == "fail")

    having = [case for case in cases if name in case.checks]
    worst = max(having, key=badness)
    check = worst.checks[name]
    if len(having) > 1 and all(case.checks[name] == check for case in having):
        return check
    return check.model_copy(update={"load_case": worst.case or "as given"})


def _badness(case: BearingResult) -> tuple[int, float]:
    return VERDICTS.index(case.verdict), severity(case.ratio, failing=case.verdict == "fail")


def as_one(cases: Sequence[BearingResult]) -> BearingResult:
    """The worst case, with each check taken from the case that governs it."""
    if len(cases) == 1:
        return cases[0]
    worst = max(cases, key=_badness)
    # Where cases disagree on a value, the one that comes last is kept.
    worst_last = (*cases, worst)
    names = dict.fromkeys(name for case in cases for name in case.checks)
    update = {
        "checks": {name: _worst_check(name, cases) for name in names},
        "warnings": tuple(dict.fromkeys(text for case in cases for text in case.warnings)),
        "errors": tuple(dict.fromkeys(text for case in cases for text in case.errors)),
        "assumed": {name: value for case in worst_last for name, value in case.assumed.items()},
        "utilisation": max((case.utilisation for case in cases if case.utilisation is not None), default=None),
        "to_confirm": {name: text for case in cases for name, text in case.to_confirm.items()},
        "suggestions": next((case.suggestions for case in cases if case.suggestions is not None), None),
        "claims": {name: claim for case in worst_last for name, claim in case.claims.items()},
        "load_cases": tuple(cases),
    }
    return worst.model_copy(update=update)
