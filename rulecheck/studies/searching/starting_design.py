"""The one design that a search starts from."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from rulecheck.designs.binding import Designs, find_input
from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import Column, faults_on
from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import Problem, constantly
from rulecheck.designs.submittal import bind
from rulecheck.engine.envelopes import as_one, group_cases
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.named_values import Frame, slice_columns
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import BearingResult
from rulecheck.errors import BadValue, DesignError, Fault, UsageError, quote, suggest
from rulecheck.language.amounts import with_point
from rulecheck.language.units import System, unit_for
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.type_checking import compile_expression
from rulecheck.rules.vocabulary_extras import extras_of
from rulecheck.studies.searching.axes import Sweep, read_axis

if TYPE_CHECKING:
    from rulecheck.designs.shown_loads import OtherReading
    from rulecheck.studies.searching.varied_loads import CombinedLoads

Row = tuple[Designs, int]


def choose_rows(bound: Sequence[Designs], wanted: str | None) -> list[Row]:
    """One bearing's row, or a row for each of its load cases."""
    rows = [(designs, row) for designs in bound for row in range(min(designs.count, 100_000))]
    marks = group_cases([(designs.sheet.id(row), designs.sheet.case(row)) for designs, row in rows])
    ids = [rows[first][0].sheet.id(rows[first][1]) for first, *_ in marks]
    if wanted is None and len(ids) > 1:
        message = f"this takes one bearing, and the file has {len(ids) + sum(it.count for it in bound) - len(rows):,}"
        raise UsageError(Fault(message, None, f'choose one, as in --bearing "{ids[0]}"'))
    if wanted is not None and ids.count(wanted) != 1:
        message = f"{'several bearings are' if wanted in ids else 'no bearing is'} called {quote(wanted)}"
        raise UsageError(Fault(message, None, suggest(wanted, set(ids[:1000]) - {wanted})))
    chosen = [rows[index] for index in marks[0 if wanted is None else ids.index(wanted)]]
    if faults := [fault for designs, row in chosen for fault in faults_on(designs.errors, row)]:
        raise DesignError(*faults)
    return chosen


def _as_design(designs: Designs, row: int, rules: RuleSet) -> dict[str, Any]:
    """A row as a design file's content. Each value is as typed, unless it would read otherwise on its own."""
    design: dict[str, Any] = {"units": designs.system, "id": designs.sheet.id(row)}
    if designs.sheet.project:
        design["project"] = designs.sheet.project
    columns = slice_columns(designs.columns | designs.carried, row)
    for name, text in designs.typed(row).items():
        rule, column = find_input(rules, name), columns.get(name)
        design[name] = column.words[column.data] if column and column.words else text
        if rule and column and not column.words:
            # A doubted number stays bare: giving it the unit that it was read in would confirm it.
            doubted = name in designs.raw and any(it.subject == name and it.touches(row) for it in designs.warnings)
            number = with_point(
                as_text(designs.raw[name].cells.cell(row)) if doubted and not designs.raw[name].unit else text
            )
            try:
                same = rule.form.read_number(number, rule.form.bare_unit(designs.system)) == column.data
            except BadValue:
                same = False
            design[name] = number if same else unit_for(rule.form.unit, designs.system).from_base(column.data)
    return design | ({"case": case} if (case := designs.sheet.case(row)) else {})


def design_of(rows: Sequence[Row], rules: RuleSet) -> dict[str, Any]:
    """What the rows share, with the rest under `load_cases`."""
    system = rows[0][0].system
    first, *others = every = [_as_design(replace(designs, system=system), row, rules) for designs, row in rows]
    if not others:
        return first
    about = ("id", "project")
    shared = {key: it for key, it in first.items() if key in about or all(other.get(key) == it for other in others)}
    cases = [{"case": ""} | {key: it for key, it in one.items() if key not in (*shared, *about)} for one in every]
    return shared | {"load_cases": cases}


@dataclass
class Subject:
    """A design, as a design file's content, under one rule set."""

    rules: RuleSet
    design: dict[str, Any]
    # Doubts about the file that it came from, which its content alone does not show.
    doubts: tuple[Problem, ...] = ()
    # The other ways to read its loads, with a row for each of its load cases.
    other_readings: tuple["OtherReading", ...] = ()
    combined: tuple["CombinedLoads", ...] = ()

    def __post_init__(self) -> None:
        sheet = sheet_from_document(self.design, str(self.design.get("id", "design")))
        self.designs = bind(sheet, self.rules, is_settled=True)
        self.designs.other_readings = list(self.other_readings)
        self.designs.holds += [replace(doubt, rows=np.arange(self.designs.count)) for doubt in self.doubts]
        self.cases = [slice_columns(self.designs.columns, row) for row in range(self.designs.count)]
        self.columns: dict[str, Column] = self.cases[0]
        self.frame = Frame(self.rules, self.columns)

    @property
    def system(self) -> System:
        return self.designs.system

    @property
    def sizing(self) -> dict[str, Any]:
        return extras_of(self.rules, "sizing")

    def outdated_by(self, varied: Collection[str]) -> set[str]:
        """The inputs that its load cases gave, and that no longer hold once these are varied."""
        return {name for loads in self.combined for name in loads.outdated_by(varied)}

    def changed(self, values: Mapping[str, Any]) -> "Subject":
        values = dict.fromkeys(self.outdated_by(values)) | dict(values)
        design = {name: value for name, value in {**self.design, **values}.items() if value is not None}
        if cases := design.get("load_cases"):
            design["load_cases"] = [{name: it for name, it in case.items() if name not in values} for case in cases]
        return replace(self, design=design)

    def result(self) -> BearingResult:
        details = ResultBlock(evaluate(self.rules, self.designs), range(self.designs.count), None)
        return as_one([details.bearing(row) for row in range(self.designs.count)])

    def gives(self, name: str) -> bool:
        return name in self.rules.inputs and bool(self.frame.given(name).data)

    def holds(self, condition: str | None) -> bool:
        return not condition or bool(self.frame.evaluate(compile_expression(self.rules, condition)).data)

    def search(self) -> dict[str, Any]:
        """The practical ranges for this kind of design."""
        searches = (*self.rules.searches, *self.sizing.get("searches", []))
        return next((entry for entry in searches if self.holds(entry["when"])), {})

    def axes(self, ranges: Mapping[str, Mapping[str, str]]) -> list[Sweep]:
        wanted = {
            name: entry for name, entry in ranges.items() if name in self.rules.inputs and self.holds(entry.get("when"))
        }
        return [
            read_axis(self.rules, str(name), entry[self.system], self.system, self.system)
            for name, entry in wanted.items()
        ]

    def number(self, name: str) -> float | None:
        value = self.frame.value(name)
        return float(value.data) if value.known is True and np.isfinite(value.data) else None


def other_readings_of(rows: Sequence[Row]) -> tuple["OtherReading", ...]:
    """The other readings of one bearing's loads, with a row for each of its own. Those may be in several files."""
    found = []
    for designs in {id(designs): designs for designs, _ in rows}.values():
        if not designs.loads:
            continue
        is_own = np.array([owner is designs for owner, _ in rows])
        positions = np.where(is_own, [row for _, row in rows], 0)
        for other in designs.loads.others:
            own = other.on_rows(positions)
            found.append(replace(own, differs=own.differs & is_own))
    return tuple(other for other in found if other.differs.any())


def unsettled_loads(rows: Sequence[Row]) -> list[Fault]:
    """What a form or a calculator would lose, since each holds only one reading."""
    doubts = (doubt for other in other_readings_of(rows) for doubt in other.doubts)
    return list(dict.fromkeys(Fault(doubt.about, None, doubt.advice) for doubt in doubts))


def _combined_loads(rows: Sequence[Row]) -> tuple["CombinedLoads", ...]:
    if not any(designs.loads for designs, _ in rows):
        return ()
    from rulecheck.studies.searching.varied_loads import CombinedLoads

    return tuple(CombinedLoads.of(designs.loads, row) for designs, row in rows if designs.loads)


def subject_of(rows: Sequence[Row], rules: RuleSet) -> Subject:
    subject = Subject(rules, design_of(rows, rules), combined=_combined_loads(rows))
    shown = {problem.subject for problem in subject.designs.holds}
    doubts = {
        problem.subject: replace(problem, fault=constantly(problem.fault(row)))
        for designs, row in rows
        for problem in designs.holds
        if problem.touches(row) and problem.subject not in shown
    }
    others = other_readings_of(rows)
    return replace(subject, doubts=tuple(doubts.values()), other_readings=others) if doubts or others else subject
