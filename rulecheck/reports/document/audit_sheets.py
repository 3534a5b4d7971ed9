"""An audit's sheets for a workbook. The bearings are gone through once, and only their rows are kept."""

from collections.abc import Iterator
from functools import cached_property

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult, Measure
from rulecheck.reports.blocks import DataSheet, Datum, status
from rulecheck.reports.document.as_read import reading_sheets
from rulecheck.reports.document.audit import chosen_rows
from rulecheck.reports.document.bearing import outputs_title
from rulecheck.reports.document.comments import review_comments
from rulecheck.reports.document.loads import CASE_HEADINGS, FIGURE_HEADINGS, case_rows, figure_rows
from rulecheck.reports.document.review import review_sheets
from rulecheck.reports.wording import results as wording

WORKBOOK_BEARINGS = 10_000
WORKBOOK_CASES = 250_000
# Past this many, the values stand a bearing to a row, as in a schedule.
_VALUE_BY_VALUE = 100
_CHECKS = {"Bearing": 14, "Check": 28, "Title": 40, "Status": 12, "Demand": 13, "Limit": 12, "Unit": 10, "Ratio": 11}
_CHECKS |= {"Citation": 24, "Level": 11, "Basis": 13, "Layer": 15, "Remark": 50}
Row = list[Datum]


def _datum(measure: Measure) -> Datum:
    return wording.value_of(measure) if isinstance(measure.value, bool) else measure.value


class _Rows:
    def __init__(self, audit: Audit) -> None:
        self.audit, self.rules, self.is_long = audit, audit.rule_set, len(audit.leads) > _VALUE_BY_VALUE
        self.units = {name: self.rules.unit(name, audit.system) for name in self.rules.outputs}
        self.summary, self.checks, self.values, self.outputs = list[Row](), list[Row](), list[Row](), list[Row]()
        self.load_cases, self.combinations = list[Row](), list[Row]()
        self.columns: dict[tuple[str, str], int] = {}
        self._texts: dict[str, str] = {}

    def _kept(self, row: Row) -> Row:
        """Rows share their texts, which are most of their size."""
        return [self._texts.setdefault(cell, cell) if isinstance(cell, str) else cell for cell in row]

    def _add_values(self, case: BearingResult) -> None:
        label, own = wording.label_of(case), (case.quantities | case.assumed).items()
        found: list[tuple[str, Datum, str, str]] = [
            (name, text, "", "from load cases" if case.loads and name in case.loads.figures else "as typed")
            for name, text in wording.inputs_of(case).items()
        ]
        found += [
            (name, _datum(it), it.unit, "assumed" if name in case.assumed else "computed")
            for name, it in own
            if name not in case.inputs and name not in (case.outputs if self.is_long else ())
        ]
        if self.is_long:
            cells = {
                self.columns.setdefault((name, unit or origin), len(self.columns)): it
                for name, it, unit, origin in found
            }
            self.values.append([label, *map(cells.get, range(len(self.columns)))])
        else:
            self.values += ([label, *row] for row in found)
        base = {name: self.rules.unit(name, case.units).to_base(float(it.value)) for name, it in case.outputs.items()}
        self.outputs.append(
            [label, *(it.from_base(base[name]) if name in base else None for name, it in self.units.items())]
        )

    def _added(self, item: BearingResult) -> BearingResult:
        notes = " ".join([wording.beside_verdict(item), *item.errors])
        standing = [status(item.standing)] if item.standing else []
        self.summary.append(
            [item.id, status(item.verdict), item.governing, item.ratio, notes, item.utilisation, *standing]
        )
        for name, it in item.checks.items():
            remark = f"Needs {', '.join(it.missing)}" if it.missing else it.error or f"{it.finding} {it.fix}".strip()
            remark = ": ".join(filter(None, (it.load_case, remark)))
            figures: Row = [it.demand, it.limit, it.unit, it.ratio]
            self.checks.append(
                self._kept(
                    [
                        item.id,
                        name,
                        it.title,
                        status(it.status),
                        *figures,
                        it.cite,
                        it.level,
                        it.basis,
                        it.layer,
                        remark,
                    ]
                )
            )
        for case in item.load_cases or [item]:
            self._add_values(case)
            self.combinations += figure_rows(case, self.rules)
            if len(self.load_cases) < WORKBOOK_CASES:
                self.load_cases += case_rows(case, self.rules)
        return item

    @cached_property
    def comments(self) -> list[Row]:
        bearings = map(self._added, self.audit.each_shown(chosen_rows(self.audit, WORKBOOK_BEARINGS)))
        return [
            [number, comment.subject, wording.listing(ids, 1000), text, comment.action]
            for number, comment in enumerate(review_comments(bearings, self.rules), 1)
            for text, ids in comment.findings.items()
        ]


def audit_sheets(audit: Audit) -> Iterator[DataSheet]:
    rows, rules = _Rows(audit), audit.rule_set
    comments, cut_short = rows.comments, len(audit.leads) > WORKBOOK_BEARINGS
    note = f"Only the worst {WORKBOOK_BEARINGS:,} bearings are here; a CSV report lists all." * cut_short
    summary = {"Bearing": 18, "Verdict": 14, "Governing check": 28, "Ratio": 10, "Notes": 60, "Utilisation": 14}
    summary |= {"Standing": 14} if audit.standing else {}
    values = {"Bearing": 14, "Name": 30, "Value": 18, "Unit": 10, "Origin": 12}
    values = {"Bearing": 14} | {f"{name} ({about})": 22 for name, about in rows.columns} if rows.is_long else values
    yield DataSheet("Summary", list(summary), lambda: rows.summary, list(summary.values()), [3, 5], note)
    yield DataSheet("Checks", list(_CHECKS), lambda: rows.checks, list(_CHECKS.values()), [7])
    yield DataSheet(
        "Comments", ["No.", "Comment", "Bearings", "Finding", "What to do"], lambda: comments, [6, 50, 24, 50, 50]
    )
    yield DataSheet("Values", list(values), lambda: rows.values, list(values.values()))
    if rows.load_cases:
        note = (
            "Only the first bearings' cases are here; a JSON report lists all."
            if len(rows.load_cases) >= WORKBOOK_CASES
            else ""
        )
        yield DataSheet(
            "Load cases", list(CASE_HEADINGS), lambda: rows.load_cases, list(CASE_HEADINGS.values()), (), note
        )
        yield DataSheet(
            "Combinations", list(FIGURE_HEADINGS), lambda: rows.combinations, list(FIGURE_HEADINGS.values())
        )
    if headings := [f"{rules.values[name].label} ({unit.name})" for name, unit in rows.units.items()]:
        yield DataSheet(
            outputs_title(rules)[:31], ["Bearing", *headings], lambda: rows.outputs, [14, *[18] * len(headings)]
        )
    yield from (*review_sheets(audit.review), *reading_sheets([audit]))
