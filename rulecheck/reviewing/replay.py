"""Repeating a saved audit from the result alone."""

import math
import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from typing import Any, Literal

import numpy as np

from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import Problem, constantly, mark_key
from rulecheck.designs.submittal import bind
from rulecheck.engine.audit import Audit, stamp
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.results import BearingResult, Record, Result, RuleStamp
from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import BadValue, Fault
from rulecheck.language.figures import measure
from rulecheck.reviewing.comments import blocks, commented
from rulecheck.reviewing.saved_loads import (
    combine_again,
    facts_of_loads,
    headings_of_loads,
    inputs_before_combining,
)
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.ruleset import RuleSet

# A result keeps each input as typed, and not which mark was its file's decimal.
_DECIMALS: tuple[Callable[[str], str], ...] = (
    lambda text: re.sub(r"(?<=\d),(?=\d{3})", "", text).replace(",", "."),
    lambda text: text.replace(",", "."),
    lambda text: re.sub(r"(?<=[1-9])\.(?=\d{3}(\D|$))", "", text).replace(",", "."),
)
_OF_A_CHECK = ("status", "ratio", "demand", "limit", "unit", "cite", "level")


class Discrepancy(Record):
    bearing: str
    what: str
    saved: Any
    now: Any


class ReplayReport(Record):
    """What `replay` returns."""

    format: Literal[1] = 1
    same: bool
    rules: tuple[RuleStamp, ...]
    repeated: int
    # Rows that could not be read then, and so have nothing to repeat.
    unreadable: int
    differences: tuple[Discrepancy, ...]

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


def _design(bearing: BearingResult, rules: RuleSet, decimal: Callable[[str], str]) -> dict[str, Any]:
    design: dict[str, Any] = {"id": bearing.id} | ({"case": bearing.case} if bearing.case else {})
    for name, text in inputs_before_combining(bearing, rules).items():
        if name in rules.inputs:
            form = rules.inputs[name].form
            design[name] = decimal(text) if form.numeric else text
            with suppress(BadValue):
                if form.numeric and " + " in text:
                    parts = (
                        form.read_number(part, form.bare_unit(bearing.units)) for part in design[name].split(" + ")
                    )
                    design[name] = measure(sum(parts), form.unit, 15)
    claims = {
        name: it for name, it in bearing.claims.items() if name in rules.values and not isinstance(it.claimed, str)
    }
    return design | {"claimed": {name: f"{it.claimed} {it.unit.removeprefix('1')}" for name, it in claims.items()}}


def _again(
    bearings: list[BearingResult], rules: RuleSet, decimal: Callable[[str], str], overridden: Collection[str]
) -> Iterator[BearingResult]:
    system = bearings[0].units
    document = {"units": system, "bearings": [_design(bearing, rules, decimal) for bearing in bearings]}
    designs = bind(sheet_from_document(document, "result"), rules, is_settled=True)
    combine_again(designs, rules, bearings, overridden)
    # A doubt about the file, such as a column that was not read, cannot be seen again without the file.
    designs.holds = [
        Problem(np.array([row]), constantly(Fault(check.finding)), name, check.title)
        for row, bearing in enumerate(bearings)
        for name, check in bearing.checks.items()
        if check.status == "missing" and name not in rules.checks and not check.rival
    ]
    return iter(Audit(rules, [evaluate(rules, designs)], system, {}).bearings)


def _facts(bearing: BearingResult, known: BearingResult) -> dict[str, Any]:
    facts: dict[str, Any] = {key: getattr(bearing, key) for key in ("verdict", "governing", "ratio")}
    facts |= {"utilisation": bearing.utilisation} if "utilisation" in known.model_fields_set else {}
    for name, check in bearing.checks.items():
        if not name.startswith(CLAIM_PREFIX):
            facts |= {f"{name}: {key}": getattr(check, key) for key in _OF_A_CHECK}
    for section in ("quantities", "assumed", "outputs"):
        facts |= {f"{name} ({section})": it.value for name, it in getattr(bearing, section).items()}
    facts |= facts_of_loads(bearing, known)
    return facts | {f"{name} (recomputed)": it.computed for name, it in bearing.claims.items()}


def _differences(saved: BearingResult, now: BearingResult) -> list[Discrepancy]:
    was, found = _facts(saved, saved), _facts(now, saved)

    def same(first: Any, second: Any) -> bool:
        numbers = all(isinstance(value, float | int) for value in (first, second))
        return math.isclose(first, second, rel_tol=1e-8, abs_tol=1e-12) if numbers else bool(first == second)

    label = saved.id + f" ({saved.case})" * bool(saved.case)
    keys = (key for key in was | found if not same(was.get(key), found.get(key)))
    return [Discrepancy(bearing=label, what=key, saved=was.get(key), now=found.get(key)) for key in keys]


def _overall(result: Result) -> Iterator[tuple[str, str, Any, Any]]:
    """What the result says of several rows together, beside what those rows show."""
    yield "", "verdict", result.verdict, max((it.verdict for it in result.bearings), key=VERDICTS.index, default=None)
    rows: dict[str, list[BearingResult]] = {}
    for bearing in result.bearings:
        rows.setdefault(mark_key(bearing.id), []).append(bearing)
    for envelope in result.envelopes:
        own = [it.verdict for it in rows.get(mark_key(envelope.id), [])]
        cased = any(it.case for it in rows.get(mark_key(envelope.id), []))
        yield (
            envelope.id,
            "envelope",
            envelope.verdict,
            max(own, key=VERDICTS.index, default=None) if cased or envelope.verdict not in own else envelope.verdict,
        )
    applied = {
        (mark_key(it.bearing), it.check)
        for it in (result.review.decisions if result.review else ())
        if it.state == "applied"
    }
    for bearing in (bearing for bearing in result.bearings if bearing.standing == "accepted"):
        unsettled = any(blocks(it) and (mark_key(bearing.id), name) not in applied for name, it in commented(bearing))
        yield bearing.id, "standing", "accepted", "open" if unsettled else "accepted"
    if result.review and result.review.standing == "accepted":
        yield (
            "",
            "standing",
            "accepted",
            "accepted" if all(it.standing == "accepted" for it in result.bearings) else "open",
        )


def replay_result(result: Result, rules: RuleSet) -> ReplayReport:
    readable = [bearing for bearing in result.bearings if bearing.verdict != "invalid"]
    found: dict[int, list[Discrepancy]] = {}
    alike: dict[Any, list[int]] = {}
    for row, bearing in enumerate(readable):
        alike.setdefault((bearing.units, *headings_of_loads(bearing).items()), []).append(row)
    for decimal in _DECIMALS:
        for group in alike.values():
            rows = [row for row in group if found.get(row, True)]
            for row, now in zip(
                rows,
                _again([readable[row] for row in rows], rules, decimal, result.overrides) if rows else (),
                strict=True,
            ):
                differences = _differences(readable[row], now)
                found[row] = found.get(row, differences) if differences else []
    overall = [
        Discrepancy(bearing=mark, what=what, saved=was, now=now)
        for mark, what, was, now in _overall(result)
        if was != now
    ]
    every = (*overall, *(item for row in sorted(found) for item in found[row]))
    stamps, unreadable = tuple(map(stamp, rules.layers)), len(result.bearings) - len(readable)
    return ReplayReport(same=not every, rules=stamps, repeated=len(readable), unreadable=unreadable, differences=every)
