"""Each design's full result, worked out for a few hundred rows at a time."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from rulecheck.deciding.judging import Link, Outcome, judge
from rulecheck.deciding.questions import Questions
from rulecheck.deciding.tracing import Reads, tracer_of
from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import faults_on, is_blank
from rulecheck.engine.check_results import CheckColumn, inapplicable, rests_on
from rulecheck.engine.claims import disagrees
from rulecheck.engine.comparisons import Comparisons
from rulecheck.engine.evaluation import Evaluation
from rulecheck.engine.frames import Frame, slice_columns
from rulecheck.engine.governing import NO_CHECK
from rulecheck.engine.load_doubts import ask_with_load_doubts
from rulecheck.engine.measures import Measures
from rulecheck.engine.question_results import QuestionResults
from rulecheck.engine.results import BearingResult, CheckResult, ClaimResult, LoadsResult, Measure
from rulecheck.engine.usage import Usage
from rulecheck.engine.verdicts import INVALID, VERDICTS
from rulecheck.language.units import System, Unit
from rulecheck.language.values import Mask, as_list, at_row
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.rule_kinds import Rule

if TYPE_CHECKING:
    from rulecheck.engine.load_results import LoadResults

# For each name, its measure on every row, or None on a row that does not show it.
_MeasureColumns = dict[str, Sequence[Measure | None]]


def optional(number: Any) -> float | None:
    """A number as JSON can hold it: None in place of NaN or infinity."""
    return None if number is None or not math.isfinite(number) else float(number)


def _disagreement(rule: Rule, claim: ClaimResult) -> CheckResult:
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


class ResultBlock:
    """`row` arguments are positions in `rows`. Each part is worked out, for all the rows, when it is first wanted."""

    def __init__(self, evaluation: Evaluation, rows: Sequence[int], system: System | None) -> None:
        self.evaluation = evaluation
        self.rows = np.asarray(rows, np.intp)
        self.rules = evaluation.rules
        self.designs = evaluation.designs
        self.system = system or self.designs.system
        worked = evaluation.worked_on(self.rows)
        self._worked = worked
        self.frame = worked.frame if worked else Frame(self.rules, slice_columns(self.designs.columns, self.rows))
        self.tracer = tracer_of(self.frame)
        self.measures = Measures(self.frame, self.system)
        self.comparisons = Comparisons(self.rules, self.system)
        self.usage = Usage(self.frame, self.designs.claims)
        self._outcomes = worked.outcomes if worked else {}
        self._check_columns: dict[str, CheckColumn] = {}

    def _outcome(self, name: str) -> Outcome:
        """A report that works only a bearing's failures has no need to judge its other checks."""
        if name not in self._outcomes:
            self._outcomes[name] = judge(self.frame, self.rules.checks[name])
        return self._outcomes[name]

    @cached_property
    def outcomes(self) -> dict[str, Outcome]:
        return {name: self._outcome(name) for name in self.rules.checks}

    @cached_property
    def questions(self) -> Questions:
        if self._worked:
            return self._worked.questions
        readings = [reading.on_rows(self.rows) for reading in self.designs.other_readings]
        return ask_with_load_doubts(self.frame, list(self.outcomes.values()), readings)

    def reads(self, name: str) -> Reads:
        """All that a check rests on. It is empty for a caution, and for a result that is no check."""
        rule = self.rules.checks.get(name)
        return rests_on(self.frame, rule) if rule else {}

    def measure(self, name: str, row: int) -> Measure:
        return self.measures.measure(name, row)

    def unit(self, name: str) -> Unit:
        return self.rules.unit(name, self.system)

    def _check_column(self, name: str) -> CheckColumn:
        if name not in self._check_columns:
            column = CheckColumn(self._outcome(name), self.measures, self.comparisons, len(self.rows))
            self._check_columns[name] = column
        return self._check_columns[name]

    def worst_link(self, name: str, row: int) -> Link | None:
        return self._check_column(name).worst_link(row)

    def check(self, name: str, row: int) -> CheckResult:
        return self._check_column(name).result(row)

    @cached_property
    def _applicable(self) -> dict[str, CheckColumn]:
        """The checks that apply to any of the rows."""
        return {name: self._check_column(name) for name, outcome in self.outcomes.items() if not outcome.is_idle}

    @cached_property
    def _idle(self) -> dict[str, CheckResult]:
        """Every check in its order, as it is reported where it does not apply."""
        return {name: inapplicable(self.rules, rule) for name, rule in self.rules.checks.items()}

    @cached_property
    def _question_results(self) -> QuestionResults:
        return QuestionResults(self.measures, self.questions, self.designs)

    def _checks(self, row: int, *, only_applicable: bool) -> dict[str, CheckResult]:
        checks = {name: column.result(row) for name, column in self._applicable.items()}
        if only_applicable:
            checks = {name: check for name, check in checks.items() if check.status != "not_applicable"}
        else:
            checks = self._idle | checks
        checks.update(self._question_results.of(row, int(self.rows[row])))
        return checks

    @cached_property
    def _load_results(self) -> "LoadResults | None":
        if not self.designs.loads:
            return None
        from rulecheck.engine.load_results import LoadResults

        return LoadResults(self.designs.loads, self.system)

    def loads(self, row: int) -> LoadsResult | None:
        return self._load_results.of(int(self.rows[row])) if self._load_results else None

    @cached_property
    def _used(self) -> Reads:
        return self.usage.used(self.questions.rivals)

    def unused(self, names: Iterable[str], row: int) -> dict[str, str]:
        """Those of the stated inputs that nothing made use of, each with the rule set's reason if it has one."""
        if loads := self.designs.loads:
            # What the load cases gave is no statement of the designer's.
            stated = loads.typed(int(self.rows[row]))
            names = [name for name in names if name in stated or name not in loads.columns]
        used = self._used
        # Most are used on every row, which the first test finds without a call.
        unused = [name for name in names if used.get(name) is not True and not at_row(used.get(name), row)]
        return {name: self.usage.why_not_needed(name, row) for name in unused}

    def _measure_columns(self, masks: dict[str, Mask]) -> _MeasureColumns:
        count = len(self.rows)
        columns: _MeasureColumns = {}
        for name, rows in masks.items():
            if rows is True:
                columns[str(name)] = self.measures.column(name, count)
            elif rows is not False:
                pairs = zip(self.measures.column(name, count), as_list(rows, count), strict=True)
                columns[str(name)] = [measure if is_shown else None for measure, is_shown in pairs]
        return columns

    @cached_property
    def _sections(self) -> dict[str, _MeasureColumns]:
        """The parts of a result that are lists of values, under their keys."""
        return {
            "quantities": self._measure_columns(self.usage.reported),
            "assumed": self._measure_columns(self.usage.assumed),
            "outputs": self._measure_columns({name: self.usage.figures[name] for name in self.rules.outputs}),
        }

    def _figure_fields(self, row: int, inputs: Iterable[str]) -> dict[str, Any]:
        fields: dict[str, Any] = {"loads": self.loads(row), "unused": self.unused(inputs, row)}
        for section, columns in self._sections.items():
            fields[section] = {name: column[row] for name, column in columns.items() if column[row] is not None}
        return fields

    def claim(self, name: str, row: int) -> ClaimResult | None:
        """None where the row claims no such figure."""
        position = int(self.rows[row])
        if name not in self.designs.claims:
            cell = self.designs.sheet.claims[name].cells.cell(position)
            return None if is_blank(cell) else ClaimResult(claimed=as_text(cell), computed=None, agrees=None)
        claim = self.designs.claims[name]
        claimed = at_row(claim.values, position)
        if np.isnan(claimed):
            return None
        value = self.frame.value(name)
        unit = self.unit(name)
        is_known = at_row(value.known, row)
        return ClaimResult(
            claimed=unit.from_base(claimed),
            computed=optional(unit.from_base(at_row(value.data, row))) if is_known else None,
            agrees=not at_row(disagrees(claim, value, self.rows), row) if is_known else None,
            unit=unit.name,
        )

    def _stated_fields(self, position: int) -> dict[str, Any]:
        """What even a row that cannot be checked has."""
        sheet = self.designs.sheet
        return {
            "id": sheet.id(position),
            "case": sheet.case(position) or None,
            "verdict": VERDICTS[self.evaluation.verdicts[position]],
            "units": self.system,
            "source": sheet.name,
            "inputs": self.designs.typed(position),
            "warnings": [fault.one_line for fault in faults_on(self.designs.warnings, position)],
        }

    def bearing(self, row: int, *, only_applicable: bool = False, figures: bool = True) -> BearingResult:
        """Without `figures`, it has no quantities or load cases, and does not say what is unused."""
        evaluation = self.evaluation
        position = int(self.rows[row])
        fields = self._stated_fields(position)
        if evaluation.verdicts[position] == INVALID:
            errors = tuple(fault.one_line for fault in faults_on(evaluation.errors, position))
            return BearingResult(**fields, errors=errors)
        if figures:
            fields |= self._figure_fields(row, fields["inputs"])
        checks = self._checks(row, only_applicable=only_applicable)
        claims = {name: claim for name in self.designs.sheet.claims if (claim := self.claim(name, row))}
        for name, claim in claims.items():
            if claim.agrees is False:
                checks[CLAIM_PREFIX + name] = _disagreement(self.rules.values[name], claim)
        governing = evaluation.governing[position]
        return BearingResult(
            **fields,
            governing=None if governing == NO_CHECK else list(self.rules.checks)[governing],
            ratio=optional(evaluation.ratio[position]),
            utilisation=optional(evaluation.utilisation[position]),
            checks=checks,
            to_confirm=self.usage.to_confirm(row),
            claims=claims,
        )
