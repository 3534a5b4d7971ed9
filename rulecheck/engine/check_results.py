"""One check's results over some rows, made a column at a time."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.judging import Link, Outcome
from rulecheck.deciding.tracing import Reads, tracer_of
from rulecheck.engine.comparisons import Comparisons
from rulecheck.engine.measures import Measures
from rulecheck.engine.results import CheckResult, Support
from rulecheck.engine.sides import Sides, worst_sides
from rulecheck.engine.verdicts import STATUSES, status_codes
from rulecheck.language.values import UNDEFINED, Mask, as_list, at_row, both, negate
from rulecheck.rules.file_format import Status
from rulecheck.rules.rule_kinds import Branch, Caution, Gap, Input, Provision
from rulecheck.rules.ruleset import RuleSet

_NO_CASE = -1
# What rows must share to differ only in their figures: the status's code, the position of the case, whether the check
# only warns, and then whether each support applies. It is a plain tuple because one is made for every row.
_Pattern = tuple[Any, ...]


def _described(rules: RuleSet, rule: Provision, case: Branch | None, status: Status) -> dict[str, Any]:
    """The fields of a result that hold no figure. `str` drops the position that a rule's text carries."""
    stated = case or rule
    return {
        "status": status,
        "title": rule.label,
        "layer": str(stated.layer),
        "basis": str(rules.basis_of(rule, stated)),
        "cite": str(case.cite if case else rule.cite or rule.cases[0].cite),
        "case": str(case.name) if case else "",
        "category": str(rule.category),
        "fix": "" if status in ("pass", "not_applicable") else str(stated.fix),
        "level": None if isinstance(rule, Gap) else rule.level,
    }


def inapplicable(rules: RuleSet, rule: Provision) -> CheckResult:
    """Most checks are of another type of bearing, and every such result is the same one."""
    return rules.kept(rule, lambda: CheckResult(**_described(rules, rule, None, "not_applicable")))


def at_least_so(lacking: Sequence[str]) -> str:
    """For a check that is not met, whatever the inputs that it lacks."""
    return f"It falls short by at least this much, whatever is given for {', '.join(lacking)}."


def rests_on(frame: AbstractFrame, rule: Provision) -> Reads:
    """Every value that a check read, however indirectly. A caution has no ratio, and so rests on none."""
    return {} if isinstance(rule, Caution) else tracer_of(frame).reads(rule)


class CheckColumn:
    def __init__(self, outcome: Outcome, measures: Measures, comparisons: Comparisons, count: int) -> None:
        self.outcome = outcome
        self.measures = measures
        self.comparisons = comparisons
        self.count = count
        self.frame = measures.frame
        self.rules = self.frame.rules
        self._shared_fields: dict[_Pattern, dict[str, Any]] = {}
        self._without_figures: dict[_Pattern, CheckResult] = {}
        ratios = outcome.every_ratio(self.frame.ratios)
        self._ratios = as_list(np.nan if ratios is None else ratios, count)

    @cached_property
    def _patterns(self) -> list[_Pattern]:
        cases: Any = _NO_CASE
        for position, (_, rows) in enumerate(self.outcome.choice.taken):
            cases = position if rows is True else np.where(rows, position, cases)
        columns = [status_codes(self.outcome.statuses()), cases, self.outcome.advised]
        columns += [rows for _, rows in self._supports]
        return list(zip(*(as_list(column, self.count) for column in columns), strict=True))

    @cached_property
    def _heights(self) -> dict[str, int]:
        return {layer.id: height for height, layer in enumerate(self.rules.layers)}

    def _is_notable(self, beneath: Branch, own: Branch) -> bool:
        """Whether a value's case is unconfirmed, or is from a later layer than the check's own case."""
        return beneath.basis != "source" or self._heights.get(beneath.layer, -1) > self._heights.get(own.layer, -1)

    def _notable_beneath(self, own: Branch) -> set[str]:
        """The values that the check may read and that have a notable case. They are the same for every design."""
        rules = self.rules
        rule = self.outcome.rule

        def find() -> set[str]:
            beneath = (rules.values[name] for name in rules.beneath(rule))
            return {value.name for value in beneath if any(self._is_notable(case, own) for case in value.cases)}

        return rules.kept(("notable", rule, own), find)

    def _supports_from(self, name: str, read: Mask) -> Iterator[tuple[Support, Mask]]:
        rule = self.rules.values[name]
        if isinstance(rule, Input):
            read = both(read, negate(self.frame.given(name).data))
        if read is False:
            return
        for case, case_rows in self.frame.choose(rule).taken:
            for own, own_rows in self.outcome.choice.taken:
                if self._is_notable(case, own) and (rows := both(both(read, case_rows), own_rows)) is not False:
                    yield Support(name=name, layer=case.layer, basis=case.basis, cite=case.cite), rows

    @cached_property
    def _supports(self) -> list[tuple[Support, Mask]]:
        """The notable cases of the values beneath the check, each with its rows."""
        cases = [case for case, _ in self.outcome.choice.taken]
        if not cases:
            return []
        earliest = min(cases, key=lambda case: self._heights.get(case.layer, -1))
        notable = self._notable_beneath(earliest)
        if not notable:
            return []
        supports: list[tuple[Support, Mask]] = []
        for name, read in rests_on(self.frame, self.outcome.rule).items():
            if name in notable:
                supports += self._supports_from(name, read)
        return supports

    @cached_property
    def _worst(self) -> list[Sides | None]:
        return worst_sides(self.outcome.links, self.comparisons, self.count)

    def worst_link(self, row: int) -> Link | None:
        sides = self._worst[row]
        return sides.link if sides else None

    def _outcome_at(self, row: int) -> Outcome:
        advice = self.outcome.advice
        return advice if advice and at_row(self.outcome.advised, row) else self.outcome

    def _fields_of(self, pattern: _Pattern, outcome: Outcome) -> dict[str, Any]:
        code, position, _, *applies = pattern
        case = None
        if position != _NO_CASE:
            case, _ = outcome.choice.taken[position]
        supports = tuple(support for (support, _), wanted in zip(self._supports, applies, strict=True) if wanted)
        return _described(self.rules, outcome.rule, case, STATUSES[code]) | {"rests_on": supports}

    def _figures(self, row: int, outcome: Outcome, status: Status) -> dict[str, Any]:
        """The fields that are one row's own: its figures, or why it has none."""
        if outcome.rule.is_question:
            # A finding is what tells an open question from an input that is lacking.
            return {"finding": "The file leaves this open."}
        if status in ("missing", "error"):
            holes = [hole for hole, rows in outcome.holes.items() if at_row(rows, row)]
            if status == "missing":
                return {"missing": sorted(holes)}
            return {"error": "; ".join(hole.removeprefix(UNDEFINED) for hole in holes if hole.startswith(UNDEFINED))}
        sides = self._worst[row]
        if sides is None:
            return {}
        numbers = {"demand": sides.demand[row], "limit": sides.limit[row], "ratio": self._ratios[row]}
        figures: dict[str, Any] = {key: number for key, number in numbers.items() if math.isfinite(number)}
        figures.update(sides.fields, required=sides.required(row))
        return figures

    def result(self, row: int) -> CheckResult:
        pattern = self._patterns[row]
        code, *_ = pattern
        status = STATUSES[code]
        if status == "not_applicable":
            return inapplicable(self.rules, self.outcome.rule)
        outcome = self._outcome_at(row)
        if pattern not in self._shared_fields:
            self._shared_fields[pattern] = self._fields_of(pattern, outcome)
        figures = self._figures(row, outcome, status)
        shows_values = outcome.rule.states and (status != "pass" or outcome.is_note)
        if shows_values and (values := self.measures.known(outcome.rule.states, row)):
            figures["finding"] = f"Here: {self.measures.in_words(values)}."
        if outcome.lacking and (lacking := sorted(name for name, rows in outcome.lacking.items() if at_row(rows, row))):
            figures["missing"] = lacking
            figures["finding"] = f"{figures.get('finding', '')} {at_least_so(lacking)}".lstrip()
        if figures:
            return CheckResult(**self._shared_fields[pattern], **figures)
        if pattern not in self._without_figures:
            self._without_figures[pattern] = CheckResult(**self._shared_fields[pattern])
        return self._without_figures[pattern]
