"""Repeating a saved audit from the result alone."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from typing import Any, Literal

import numpy as np
from pydantic import Field

from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import Problem, constantly, mark_key
from rulecheck.designs.submittal import bind
from rulecheck.engine.audit import Audit, stamp
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.results import BearingResult, Envelope, Record, Result, RuleStamp
from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import BadValue, Fault
from rulecheck.language.figures import measure
from rulecheck.reviewing.comments import blocks, commented
from rulecheck.reviewing.rounds import row_label
from rulecheck.reviewing.saved_loads import (
    combine_again,
    facts_of_loads,
    headings_of_loads,
    inputs_before_combining,
)
from rulecheck.rules.file_format import Verdict
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import noun_of


def _commas_group_thousands(text: str) -> str:
    return re.sub(r"(?<=\d),(?=\d{3})", "", text).replace(",", ".")


def _commas_are_decimal(text: str) -> str:
    return text.replace(",", ".")


def _points_group_thousands(text: str) -> str:
    return re.sub(r"(?<=[1-9])\.(?=\d{3}(\D|$))", "", text).replace(",", ".")


# Rewrites a number's text with a decimal point, and with no mark between thousands.
_DecimalReading = Callable[[str], str]
# A result keeps each input as typed, and not which mark was its file's decimal. So each reading is tried in turn.
_DECIMAL_READINGS = (_commas_group_thousands, _commas_are_decimal, _points_group_thousands)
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
    # For the printed table: what these rules call a design.
    mark_heading: str = Field("", exclude=True, repr=False)

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


def _summed(text: str, form: InputForm, bearing: BearingResult) -> str:
    """An input that several columns added up to is saved as `a + b`."""
    if " + " in text:
        with suppress(BadValue):
            parts = [form.read_number(part, form.bare_unit(bearing.units)) for part in text.split(" + ")]
            return measure(sum(parts), form.unit, 15)
    return text


def _design(bearing: BearingResult, rules: RuleSet, decimal: _DecimalReading) -> dict[str, Any]:
    """A saved row as a design file's content."""
    design: dict[str, Any] = {"id": bearing.id}
    if bearing.case:
        design["case"] = bearing.case
    for name, text in inputs_before_combining(bearing, rules).items():
        if name in rules.inputs:
            form = rules.inputs[name].form
            design[name] = _summed(decimal(text), form, bearing) if form.numeric else text
    design["claimed"] = {
        name: f"{claim.claimed} {claim.unit.removeprefix('1')}"
        for name, claim in bearing.claims.items()
        if name in rules.values and not isinstance(claim.claimed, str)
    }
    return design


def _again(
    bearings: list[BearingResult], rules: RuleSet, decimal: _DecimalReading, overridden: Collection[str]
) -> Iterator[BearingResult]:
    """The bearings checked afresh. They must have the same units, and the same headings for their loads."""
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


def _facts(bearing: BearingResult, saved: BearingResult) -> dict[str, Any]:
    """What a replay compares, by name. What the release that wrote `saved` did not yet record is left out."""
    facts: dict[str, Any] = {"verdict": bearing.verdict, "governing": bearing.governing, "ratio": bearing.ratio}
    if "utilisation" in saved.model_fields_set:
        facts["utilisation"] = bearing.utilisation
    for name, check in bearing.checks.items():
        if not name.startswith(CLAIM_PREFIX):
            facts |= {f"{name}: {key}": getattr(check, key) for key in _OF_A_CHECK}
    for section in ("quantities", "assumed", "outputs"):
        facts |= {f"{name} ({section})": figure.value for name, figure in getattr(bearing, section).items()}
    facts |= facts_of_loads(bearing, saved)
    return facts | {f"{name} (recomputed)": claim.computed for name, claim in bearing.claims.items()}


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, float | int) and isinstance(second, float | int):
        return math.isclose(first, second, rel_tol=1e-8, abs_tol=1e-12)
    return bool(first == second)


def _differences(saved: BearingResult, repeated: BearingResult) -> list[Discrepancy]:
    was = _facts(saved, saved)
    now = _facts(repeated, saved)
    return [
        Discrepancy(bearing=row_label(saved), what=key, saved=was.get(key), now=now.get(key))
        for key in was | now
        if not _same(was.get(key), now.get(key))
    ]


def _group_differences(
    bearings: dict[int, BearingResult], rules: RuleSet, overridden: Collection[str]
) -> dict[int, list[Discrepancy]]:
    """The rows that no reading of their decimals repeats, each with how it differs under the first."""
    differing: dict[int, list[Discrepancy]] = {}
    rows = list(bearings)
    for decimal in _DECIMAL_READINGS:
        repeated = _again([bearings[row] for row in rows], rules, decimal, overridden)
        for row, bearing in zip(rows, repeated, strict=True):
            if differences := _differences(bearings[row], bearing):
                differing.setdefault(row, differences)
            else:
                differing.pop(row, None)
        rows = list(differing)
        if not rows:
            break
    return differing


def _row_differences(bearings: list[BearingResult], rules: RuleSet, overridden: Collection[str]) -> list[Discrepancy]:
    """In the order of the rows, though those that are alike in units and headings are repeated together."""
    groups: dict[Any, dict[int, BearingResult]] = {}
    for row, bearing in enumerate(bearings):
        likeness = (bearing.units, *headings_of_loads(bearing).items())
        groups.setdefault(likeness, {})[row] = bearing
    differing: dict[int, list[Discrepancy]] = {}
    for group in groups.values():
        differing |= _group_differences(group, rules, overridden)
    return [difference for row in sorted(differing) for difference in differing[row]]


def _worst_verdict(bearings: Iterable[BearingResult]) -> Verdict | None:
    return max((bearing.verdict for bearing in bearings), key=VERDICTS.index, default=None)


def _envelope_verdict(envelope: Envelope, rows: list[BearingResult]) -> Verdict | None:
    """Rows of one mark that name no case are separate bearings, and the envelope may be that of any."""
    are_cases = any(row.case for row in rows)
    if not are_cases and any(row.verdict == envelope.verdict for row in rows):
        return envelope.verdict
    return _worst_verdict(rows)


def _verdict_differences(result: Result) -> Iterator[Discrepancy]:
    """Where the verdict that the result gives for several rows together is not what those rows show."""
    worst = _worst_verdict(result.bearings)
    if result.verdict != worst:
        yield Discrepancy(bearing="", what="verdict", saved=result.verdict, now=worst)
    by_mark: dict[str, list[BearingResult]] = {}
    for bearing in result.bearings:
        by_mark.setdefault(mark_key(bearing.id), []).append(bearing)
    for envelope in result.envelopes:
        verdict = _envelope_verdict(envelope, by_mark.get(mark_key(envelope.id), []))
        if envelope.verdict != verdict:
            yield Discrepancy(bearing=envelope.id, what="envelope", saved=envelope.verdict, now=verdict)


def _standing_differences(result: Result) -> Iterator[Discrepancy]:
    """Whatever the result calls accepted, though something in it is still open."""
    decisions = result.review.decisions if result.review else ()
    applied = {(mark_key(decision.bearing), decision.check) for decision in decisions if decision.state == "applied"}
    accepted = [bearing for bearing in result.bearings if bearing.standing == "accepted"]
    for bearing in accepted:
        mark = mark_key(bearing.id)
        if any(blocks(check) and (mark, name) not in applied for name, check in commented(bearing)):
            yield Discrepancy(bearing=bearing.id, what="standing", saved="accepted", now="open")
    if result.review and result.review.standing == "accepted" and len(accepted) < len(result.bearings):
        yield Discrepancy(bearing="", what="standing", saved="accepted", now="open")


def replay_result(result: Result, rules: RuleSet) -> ReplayReport:
    readable = [bearing for bearing in result.bearings if bearing.verdict != "invalid"]
    differences = (
        *_verdict_differences(result),
        *_standing_differences(result),
        *_row_differences(readable, rules, result.overrides),
    )
    return ReplayReport(
        same=not differences,
        rules=tuple(map(stamp, rules.layers)),
        repeated=len(readable),
        unreadable=len(result.bearings) - len(readable),
        differences=differences,
        mark_heading=noun_of(rules).heading,
    )
