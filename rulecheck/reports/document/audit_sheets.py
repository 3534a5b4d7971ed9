"""An audit's sheets for a workbook. The bearings are gone through once, and only their rows are kept."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult, CheckResult, Measure
from rulecheck.reports.blocks import DataColumn, DataSheet, Datum, status
from rulecheck.reports.document.as_read import as_read_sheets
from rulecheck.reports.document.audit import chosen_rows
from rulecheck.reports.document.bearing import outputs_title
from rulecheck.reports.document.comments import Comment, review_comments
from rulecheck.reports.document.loads import CASE_COLUMNS, FIGURE_COLUMNS, case_rows, figure_rows
from rulecheck.reports.document.review import review_sheets
from rulecheck.reports.wording import results as wording
from rulecheck.rules.vocabulary_extras import Noun, noun_of

WORKBOOK_BEARINGS = 10_000
WORKBOOK_CASES = 250_000
# Past this many, the values stand a bearing to a row, as in a schedule.
_VALUE_BY_VALUE = 100
# Each of these three sheets has a column of marks before these.
_SUMMARY_COLUMNS = (
    DataColumn("Verdict", 14),
    DataColumn("Governing check", 28),
    DataColumn("Ratio", 10, is_ratio=True),
    DataColumn("Notes", 60),
    DataColumn("Utilisation", 14, is_ratio=True),
)
_CHECK_COLUMNS = (
    DataColumn("Check", 28),
    DataColumn("Title", 40),
    DataColumn("Status", 12),
    DataColumn("Demand", 13),
    DataColumn("Limit", 12),
    DataColumn("Unit", 10),
    DataColumn("Ratio", 11, is_ratio=True),
    DataColumn("Citation", 24),
    DataColumn("Level", 11),
    DataColumn("Basis", 13),
    DataColumn("Layer", 15),
    DataColumn("Remark", 50),
)
_VALUE_COLUMNS = (
    DataColumn("Name", 30),
    DataColumn("Value", 18),
    DataColumn("Unit", 10),
    DataColumn("Origin", 12),
)
Row = list[Datum]


class _ListedValue(NamedTuple):
    name: str
    datum: Datum
    unit: str
    origin: str


def _datum(measure: Measure) -> Datum:
    return wording.value_of(measure) if isinstance(measure.value, bool) else measure.value


def _values(case: BearingResult, *, with_outputs: bool) -> Iterator[_ListedValue]:
    """Its inputs, and then what was worked out or assumed."""
    for name, text in wording.inputs_of(case).items():
        origin = "from load cases" if case.loads and name in case.loads.figures else "as typed"
        yield _ListedValue(name, text, "", origin)
    for name, measure in (case.quantities | case.assumed).items():
        if name not in case.inputs and (with_outputs or name not in case.outputs):
            origin = "assumed" if name in case.assumed else "computed"
            yield _ListedValue(name, _datum(measure), measure.unit, origin)


def _summary_row(bearing: BearingResult) -> Row:
    notes = " ".join([wording.beside_verdict(bearing), *bearing.errors])
    row: Row = [bearing.id, status(bearing.verdict), bearing.governing, bearing.ratio, notes, bearing.utilisation]
    if bearing.standing:
        row.append(status(bearing.standing))
    return row


def _check_row(mark: str, name: str, check: CheckResult) -> Row:
    if check.missing and check.status == "missing":
        remark = f"Needs {', '.join(check.missing)}"
    else:
        remark = check.error or f"{check.finding} {check.fix}".strip()
    if check.load_case:
        remark = wording.joined(": ", check.load_case, remark)
    return [
        mark,
        name,
        check.title,
        status(check.status),
        check.demand,
        check.limit,
        check.unit,
        check.ratio,
        check.cite,
        check.level,
        check.basis,
        check.layer,
        remark,
    ]


def _comment_columns(noun: Noun) -> list[DataColumn]:
    return [
        DataColumn("No.", 6),
        DataColumn("Comment", 50),
        DataColumn(noun.plural_heading, 24),
        DataColumn("Finding", 50),
        DataColumn("What to do", 50),
    ]


def _comment_rows(comments: Iterable[Comment]) -> list[Row]:
    return [
        [number, comment.subject, wording.listing(marks, 1000), finding, comment.action]
        for number, comment in enumerate(comments, 1)
        for finding, marks in comment.findings.items()
    ]


class _AuditRows:
    """The rows of each sheet, gathered in one pass."""

    def __init__(self, audit: Audit) -> None:
        self.rules = audit.rule_set
        self.mark_column = DataColumn(noun_of(self.rules).heading, 14)
        self.as_schedule = len(audit.leads) > _VALUE_BY_VALUE
        self.output_units = {name: self.rules.unit(name, audit.system) for name in self.rules.outputs}
        self.summary: list[Row] = []
        self.checks: list[Row] = []
        self.values: list[Row] = []
        self.outputs: list[Row] = []
        self.load_cases: list[Row] = []
        self.combinations: list[Row] = []
        # For values that stand as in a schedule, each name with its unit or origin, in the order of their columns.
        self._value_keys: dict[tuple[str, str], None] = {}
        self._texts: dict[str, str] = {}

    def gathering(self, bearings: Iterable[BearingResult]) -> Iterator[BearingResult]:
        """Pass each bearing on, having kept its rows."""
        for bearing in bearings:
            self.summary.append(_summary_row(bearing))
            for name, check in bearing.checks.items():
                self.checks.append(self._sharing_texts(_check_row(bearing.id, name, check)))
            for case in bearing.load_cases or [bearing]:
                self._add_values(case)
                self._add_outputs(case)
                self.combinations += figure_rows(case, self.rules)
                if len(self.load_cases) < WORKBOOK_CASES:
                    self.load_cases += case_rows(case, self.rules)
            yield bearing

    def _sharing_texts(self, row: Row) -> Row:
        """Rows share their texts, which are most of their size."""
        return [self._texts.setdefault(cell, cell) if isinstance(cell, str) else cell for cell in row]

    def _add_values(self, case: BearingResult) -> None:
        label = wording.label_of(case)
        if self.as_schedule:
            cells = {(name, unit or origin): datum for name, datum, unit, origin in _values(case, with_outputs=False)}
            self._value_keys.update(dict.fromkeys(cells))
            self.values.append([label, *map(cells.get, self._value_keys)])
        else:
            self.values += ([label, *value] for value in _values(case, with_outputs=True))

    def _add_outputs(self, case: BearingResult) -> None:
        """In the audit's units, which may not be the bearing's."""
        row: Row = [wording.label_of(case)]
        for name, unit in self.output_units.items():
            if name in case.outputs:
                in_base_units = self.rules.unit(name, case.units).to_base(float(case.outputs[name].value))
                row.append(unit.from_base(in_base_units))
            else:
                row.append(None)
        self.outputs.append(row)

    def value_columns(self) -> list[DataColumn]:
        if not self.as_schedule:
            return [self.mark_column, *_VALUE_COLUMNS]
        return [self.mark_column, *(DataColumn(f"{name} ({about})", 22) for name, about in self._value_keys)]

    def output_columns(self) -> list[DataColumn]:
        headings = (f"{self.rules.values[name].label} ({unit.name})" for name, unit in self.output_units.items())
        return [self.mark_column, *(DataColumn(heading, 18) for heading in headings)]


def _summary_sheet(audit: Audit, rows: list[Row]) -> DataSheet:
    noun = noun_of(audit.rule_set)
    columns = [DataColumn(noun.heading, 18), *_SUMMARY_COLUMNS]
    if audit.standing:
        columns.append(DataColumn("Standing", 14))
    note = ""
    if len(audit.leads) > WORKBOOK_BEARINGS:
        note = f"Only the worst {WORKBOOK_BEARINGS:,} {noun.plural} are here; a CSV report lists all."
    return DataSheet("Summary", columns, lambda: rows, note)


def audit_sheets(audit: Audit) -> Iterator[DataSheet]:
    rules = audit.rule_set
    noun = noun_of(rules)
    rows = _AuditRows(audit)
    bearings = audit.each_shown(chosen_rows(audit, WORKBOOK_BEARINGS))
    comments = _comment_rows(review_comments(rows.gathering(bearings), rules))
    yield _summary_sheet(audit, rows.summary)
    yield DataSheet("Checks", [rows.mark_column, *_CHECK_COLUMNS], lambda: rows.checks)
    yield DataSheet("Comments", _comment_columns(noun), lambda: comments)
    yield DataSheet("Values", rows.value_columns(), lambda: rows.values)
    if rows.load_cases:
        note = ""
        if len(rows.load_cases) >= WORKBOOK_CASES:
            note = f"Only the first {noun.plural}' cases are here; a JSON report lists all."
        yield DataSheet("Load cases", [rows.mark_column, *CASE_COLUMNS], lambda: rows.load_cases, note)
        yield DataSheet("Combinations", [rows.mark_column, *FIGURE_COLUMNS], lambda: rows.combinations)
    if rules.outputs:
        yield DataSheet(outputs_title(rules), rows.output_columns(), lambda: rows.outputs)
    if audit.review:
        yield from review_sheets(audit.review, noun)
    yield from as_read_sheets([audit])
