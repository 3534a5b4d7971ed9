"""A bearing's load cases, seen as one bearing."""

import math
from collections.abc import Iterable, Sequence

from rulecheck.designs.sheet import mark_key
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.engine.verdicts import VERDICTS

_WORST_LAST = ("not_applicable", "pass", "review", "warn", "gap", "missing", "error", "fail")


def group_cases(rows: Sequence[tuple[str, str]]) -> list[list[int]]:
    """The positions of each bearing's (mark, case) rows. Rows of one mark that name no case at all stay apart."""
    staged, groups = {mark_key(mark) for mark, case in rows if case}, dict[str | int, list[int]]()
    for index, (mark, _) in enumerate(rows):
        groups.setdefault(key if (key := mark_key(mark)) in staged else index, []).append(index)
    return list(groups.values())


def severity(ratio: float | None, *, failing: bool) -> float:
    """A failure with no ratio is the worst of all."""
    return (math.inf if failing else -math.inf) if ratio is None or math.isnan(ratio) else ratio


def _worst(found: Iterable[tuple[CheckResult, str | None]]) -> CheckResult:
    def badness(item: tuple[CheckResult, str | None]) -> tuple[int, float]:
        return _WORST_LAST.index(item[0].status), severity(item[0].ratio, failing=item[0].status == "fail")

    check, case = max(listed := list(found), key=badness)
    same = len(listed) > 1 and all(other == check for other, _ in listed)
    return check if same else check.model_copy(update={"load_case": case or "as given"})


def as_one(cases: Sequence[BearingResult]) -> BearingResult:
    """The worst case, with each check taken from the case that governs it."""
    if len(cases) == 1:
        return cases[0]
    lead = max(cases, key=lambda it: (VERDICTS.index(it.verdict), severity(it.ratio, failing=it.verdict == "fail")))
    names = dict.fromkeys(name for case in cases for name in case.checks)
    update = {
        "checks": {name: _worst((it.checks[name], it.case) for it in cases if name in it.checks) for name in names},
        "warnings": tuple(dict.fromkeys(text for case in cases for text in case.warnings)),
        "errors": tuple(dict.fromkeys(text for case in cases for text in case.errors)),
        "assumed": {name: it for case in (*cases, lead) for name, it in case.assumed.items()},
        "utilisation": max((it.utilisation for it in cases if it.utilisation is not None), default=None),
        "to_confirm": {name: it for case in cases for name, it in case.to_confirm.items()},
        "suggestions": next((it.suggestions for it in cases if it.suggestions is not None), None),
        "claims": {name: it for case in (*cases, lead) for name, it in case.claims.items()},
        "load_cases": tuple(cases),
    }
    return lead.model_copy(update=update)
