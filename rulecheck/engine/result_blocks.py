"""Everything about single designs, worked out for a few hundred rows at a time."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import faults_on, is_blank
from rulecheck.engine.check_results import CheckColumn, inapplicable
from rulecheck.engine.comparisons import Comparisons
from rulecheck.engine.evaluation import Evaluation, disagrees
from rulecheck.engine.judging import Link, judge
from rulecheck.engine.measures import Measures
from rulecheck.engine.named_values import Frame, slice_columns
from rulecheck.engine.question_results import QuestionResults
from rulecheck.engine.questions import ask_questions
from rulecheck.engine.results import BearingResult, CheckResult, ClaimResult, LoadsResult, Measure
from rulecheck.engine.rivals import data_read
from rulecheck.engine.tracing import Reads, Tracer
from rulecheck.engine.unread import exempted, read_by
from rulecheck.engine.verdicts import INVALID, VERDICTS
from rulecheck.language.units import System, Unit
from rulecheck.language.values import Mask, anywhere, as_list, at_row, both, merge, negate, within
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.rule_kinds import Rule
from rulecheck.rules.vocabulary_extras import extras_of

if TYPE_CHECKING:
    from rulecheck.engine.load_results import LoadResults

Made = TypeVar("Made")


def optional(number: Any) -> float | None:
    return None if number is None or not math.isfinite(number) else float(number)


class _OnDemand(dict[str, Made]):
    def __init__(self, make: Callable[[str], Made]) -> None:
        self.make = make

    def __missing__(self, name: str) -> Made:
        return self.setdefault(name, self.make(name))


class ResultBlock:
    """`row` arguments are positions in `rows`. Each part is worked out, for all the rows, when it is first wanted."""

    def __init__(self, evaluation: Evaluation, rows: Sequence[int], system: System | None) -> None:
        self.evaluation, self.rows = evaluation, np.asarray(rows, np.intp)
        self.rules, self.designs = evaluation.rules, evaluation.designs
        self.system, working = system or self.designs.system, evaluation.working
        self.frame = working[0] if working else Frame(self.rules, slice_columns(self.designs.columns, self.rows))
        self.outcomes = working[1] if working else _OnDemand(lambda name: judge(self.frame, self.rules.checks[name]))
        self.tracer, self.comparisons = Tracer(self.frame), Comparisons(self.rules, self.system)
        self._reads = _OnDemand(lambda name: self.tracer.reads(self.rules.checks[name]))
        self._checks = _OnDemand(
            lambda name: CheckColumn(
                self.outcomes[name], self.readings, self.comparisons, partial(self.reads, name), len(self.rows)
            )
        )
        self.readings = Measures(self.frame, self.system)
        self.measure = self.readings.measure

    def reads(self, name: str) -> Reads:
        rule = self.rules.checks.get(name)
        return self._reads[name] if rule and rule.kind != "caution" else {}

    @cached_property
    def findings(self) -> QuestionResults:
        if working := self.evaluation.working:
            return QuestionResults(self.readings, working[2], self.designs)
        others = [other.on_rows(self.rows) for other in self.designs.other_readings]
        questions = ask_questions(self.frame, [self.outcomes[name] for name in self.rules.checks], others)
        return QuestionResults(self.readings, questions, self.designs)

    @cached_property
    def _load_results(self) -> "LoadResults | None":
        if not self.designs.loads:
            return None
        from rulecheck.engine.load_results import LoadResults

        return LoadResults(self.designs.loads, self.system)

    def loads(self, row: int) -> LoadsResult | None:
        return self._load_results.of(int(self.rows[row])) if self._load_results else None

    @cached_property
    def _applicable(self) -> list[str]:
        return [name for name in self.rules.checks if not self.outcomes[name].is_idle]

    @cached_property
    def _idle(self) -> dict[str, CheckResult]:
        """Every check in its order, as it is reported where it does not apply."""
        return {name: inapplicable(self.rules, rule) for name, rule in self.rules.checks.items()}

    @cached_property
    def _checks_read(self) -> Reads:
        # A check that does not apply still rests on what decided so.
        direct = (self.tracer.direct(rule) for rule in self.rules.checks.values() if rule.kind != "caution")
        return self.tracer.with_beneath(merge(*direct))

    @cached_property
    def _figures(self) -> dict[str, Mask]:
        """The numeric quantities, each with the rows where it has a value."""
        names = (name for name, rule in self.rules.values.items() if rule.kind == "quantity")
        return {name: self.frame.value(name).known for name in names if self.rules.name_kinds[name].numeric}

    @cached_property
    def _rested_on(self) -> Reads:
        figures = (within(self.tracer.beneath(name), rows) for name, rows in self._figures.items() if rows is not False)
        claimed = (self.tracer.beneath(name) | {name: True} for name in self.designs.claims)
        return merge(self._checks_read, *figures, *claimed)

    @cached_property
    def _used(self) -> Reads:
        checks = (read_by(self.tracer, rule) for rule in self.rules.checks.values() if rule.level == "review")
        reported = {name: rows for name, rows in self._figures.items() if name in self.rules.reported}
        behind = data_read(self.tracer, self.findings.questions.rivals)
        compared = {
            rival.rule.name: True for rival in self.findings.questions.rivals if rival.rule.replaced != rival.rule.name
        }
        return merge(self._checks_read, *checks, self.tracer.with_beneath(reported), behind, dict(compared))

    @cached_property
    def _exempted(self) -> list[tuple[Rule, Reads]]:
        return [(rule, exempted(self.frame, rule)) for rule in self.rules.exemptions.values()]

    def unused(self, names: Iterable[str], row: int) -> dict[str, str]:
        def reason(name: str) -> str:
            return next(
                (rule.reason.strip() for rule, rows in self._exempted if at_row(rows.get(name, False), row)), ""
            )

        # What the load cases gave is no statement of the designer's.
        used = self._used
        if loads := self.designs.loads:
            stated = loads.typed(int(self.rows[row]))
            names = [name for name in names if name in stated or name not in loads.columns]
        return {name: reason(name) for name in names if used.get(name) is not True and not at_row(used.get(name), row)}

    @cached_property
    def assumed(self) -> dict[str, Mask]:
        """Each default that a result rested on."""
        frame = self.frame
        found = {
            name: both(both(self._rested_on[name], negate(frame.given(name).data)), frame.value(name).known)
            for name in self.rules.inputs
            if name in self._rested_on
        }
        return {name: rows for name, rows in found.items() if rows is not False}

    @cached_property
    def reported(self) -> dict[str, Mask]:
        """Quantities, and the inputs that have defaults, which results treat alike."""
        found: Reads = {}
        for name, rule in self.rules.inputs.items():
            if rule.cases and rule.form.numeric:
                found = merge(found, {name: self.frame.given(name).data}, {name: self.assumed.get(name, False)})
        return {name: rows for name, rows in (self._figures | found).items() if rows is not False}

    def unit(self, name: str) -> Unit:
        return self.rules.unit(name, self.system)

    @cached_property
    def _to_confirm(self) -> list[tuple[str, str, Mask]]:
        found = []
        for name, entry in extras_of(self.rules, "form").get("to_confirm", {}).items():
            if name in self.rules.inputs:
                stated = anywhere(self.frame.given(other).data for other in (name, *entry.get("unless", ())))
                rested = self.assumed.get(name, False) if "unless" not in entry else True
                found.append((str(name), str(entry["text"]), both(rested, negate(stated))))
        return found

    def worst_link(self, name: str, row: int) -> Link | None:
        return self._checks[name].worst_link(row)

    def check(self, name: str, row: int) -> CheckResult:
        return self._checks[name].result(row)

    @cached_property
    def _measured(self) -> dict[str, list[tuple[str, Sequence[Measure | None]]]]:
        def column(name: str, rows: Mask) -> list[Measure | None]:
            every = self.readings.column(name, len(self.rows))
            return (
                list(every)
                if rows is True
                else [it if on else None for it, on in zip(every, as_list(rows, len(every)), strict=True)]
            )

        outputs = {name: self._figures[name] for name in self.rules.outputs}
        sections = {"quantities": self.reported, "assumed": self.assumed, "outputs": outputs}
        return {
            section: [(str(name), column(name, rows)) for name, rows in masks.items() if rows is not False]
            for section, masks in sections.items()
        }

    def claim(self, name: str, row: int) -> ClaimResult | None:
        if name not in self.designs.claims:
            cell = self.designs.sheet.claims[name].cells.cell(int(self.rows[row]))
            return None if is_blank(cell) else ClaimResult(claimed=as_text(cell), computed=None, agrees=None)
        claim, value, unit = self.designs.claims[name], self.frame.value(name), self.unit(name)
        claimed = at_row(claim.values, int(self.rows[row]))
        if np.isnan(claimed):
            return None
        known = at_row(value.known, row)
        return ClaimResult(
            claimed=unit.from_base(claimed),
            computed=optional(unit.from_base(at_row(value.data, row))) if known else None,
            agrees=not at_row(disagrees(claim, value, self.rows), row) if known else None,
            unit=unit.name,
        )

    def _disagreement(self, rule: Rule, claim: ClaimResult) -> CheckResult:
        return CheckResult(
            status="warn",
            title=f"Claimed figure: {rule.label}",
            level="should",
            cite=rule.cite,
            layer=rule.layer,
            basis=rule.basis,
            demand=float(claim.claimed),
            limit=claim.computed,
            unit=claim.unit,
            fix="Correct the figure, or the inputs that it comes from.",
        )

    def bearing(self, row: int, *, only_applicable: bool = False, figures: bool = True) -> BearingResult:
        """Without `figures`, it has no quantities or load cases, and does not say what is unused."""
        evaluation, sheet, position = self.evaluation, self.designs.sheet, int(self.rows[row])
        fields: dict[str, Any] = {
            "id": sheet.id(position),
            "case": sheet.case(position) or None,
            "verdict": VERDICTS[evaluation.verdicts[position]],
            "units": self.system,
            "source": sheet.name,
            "inputs": self.designs.typed(position),
            "warnings": [fault.one_line for fault in faults_on(self.designs.warnings, position)],
        }
        if evaluation.verdicts[position] == INVALID:
            return BearingResult(**fields, errors=tuple(f.one_line for f in faults_on(evaluation.errors, position)))
        checks = {name: self._checks[name].result(row) for name in self._applicable}
        if only_applicable:
            checks = {name: check for name, check in checks.items() if check.status != "not_applicable"}
        else:
            checks = self._idle | checks
        checks |= self.findings.of(row, position)
        claims = {name: claim for name in sheet.claims if (claim := self.claim(name, row))}
        governing = evaluation.governing[position]
        for name, claim in claims.items():
            if claim.agrees is False:
                checks[CLAIM_PREFIX + name] = self._disagreement(self.rules.values[name], claim)
        for section, columns in self._measured.items() if figures else ():
            fields[section] = {name: it for name, column in columns if (it := column[row]) is not None}
        return BearingResult(
            **fields,
            governing=list(self.rules.checks)[governing] if governing >= 0 else None,
            ratio=optional(evaluation.ratio[position]),
            utilisation=optional(evaluation.utilisation[position]),
            loads=self.loads(row) if figures else None,
            checks=checks,
            to_confirm={name: text for name, text, rows in self._to_confirm if at_row(rows, row)},
            claims=claims,
            unused=self.unused(fields["inputs"], row) if figures else {},
        )
