"""The one design that a search starts from."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.designs.binding import Designs, find_input
from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import Column, faults_on
from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import Problem, constantly
from rulecheck.designs.submittal import bind
from rulecheck.engine.envelopes import as_one, group_cases
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.frames import Frame, slice_columns
from rulecheck.engine.load_directions import drop_needless_axes
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import BearingResult
from rulecheck.errors import BadValue, DesignError, Fault, RuleError, UsageError, quote, suggest
from rulecheck.language.amounts import with_point
from rulecheck.language.units import System, unit_for
from rulecheck.language.values import Value
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.type_checking import compile_expression
from rulecheck.rules.vocabulary_extras import extras_of
from rulecheck.studies.searching.axes import Sweep, read_axis
from rulecheck.studies.searching.origin import Origin, origin_of
from rulecheck.studies.searching.tied_figures import figures_altered_by, question_about, tied_figures

if TYPE_CHECKING:
    from rulecheck.designs.shown_loads import OtherReading
    from rulecheck.studies.searching.varied_loads import CombinedLoads

# A file's designs, and a position among them.
Row = tuple[Designs, int]
# For each input: its values in each system of units, and perhaps `when` they apply.
Ranges = Mapping[str, Mapping[str, str]]

_MOST_ROWS = 100_000
_MOST_SUGGESTED = 1000


def choose_rows(bound: Sequence[Designs], wanted: str | None) -> list[Row]:
    """One bearing's row, or a row for each of its load cases."""
    rows = [(designs, row) for designs in bound for row in range(min(designs.count, _MOST_ROWS))]
    row_ids = [designs.sheet.id(row) for designs, row in rows]
    row_cases = [designs.sheet.case(row) for designs, row in rows]
    bearings = group_cases(list(zip(row_ids, row_cases, strict=True)))
    ids = [row_ids[positions[0]] for positions in bearings]
    noun = bound[0].noun
    if wanted is None and len(ids) > 1:
        unexamined = sum(designs.count for designs in bound) - len(rows)
        message = f"this takes one {noun.singular}, and the file has {len(ids) + unexamined:,}"
        raise UsageError(Fault(message, None, f'choose one, as in --bearing "{ids[0]}"'))
    if wanted is not None and ids.count(wanted) != 1:
        subject = f"several {noun.plural} are" if wanted in ids else f"no {noun.singular} is"
        message = f"{subject} called {quote(wanted)}"
        raise UsageError(Fault(message, None, suggest(wanted, set(ids[:_MOST_SUGGESTED]) - {wanted})))
    positions = bearings[0 if wanted is None else ids.index(wanted)]
    chosen = [rows[position] for position in positions]
    if faults := [fault for designs, row in chosen for fault in faults_on(designs.errors, row)]:
        raise DesignError(*faults)
    return chosen


def _number_text(designs: Designs, row: int, name: str, typed: str) -> str:
    """A doubted number stays bare: giving it the unit that it was read in would confirm it."""
    raw = designs.raw.get(name)
    is_doubted = any(warning.subject == name and warning.touches(row) for warning in designs.warnings)
    if raw is not None and not raw.unit and is_doubted:
        return with_point(as_text(raw.cells.cell(row)))
    return with_point(typed)


def _faithful_number(text: str, value: float, form: InputForm, system: System) -> str | float:
    """The text, if it gives the value when read on its own. Otherwise the value, in the system's unit."""
    with suppress(BadValue):
        if form.read_number(text, form.bare_unit(system)) == value:
            return text
    return unit_for(form.unit, system).from_base(value)


def _as_design(designs: Designs, row: int, rules: RuleSet) -> dict[str, Any]:
    """A row as a design file's content. Each value is as typed, unless it would read otherwise on its own."""
    design: dict[str, Any] = {"units": designs.system, "id": designs.sheet.id(row)}
    if designs.sheet.project:
        design["project"] = designs.sheet.project
    columns = slice_columns(designs.columns | designs.carried, row)
    for name, typed in designs.typed(row).items():
        rule = find_input(rules, name)
        column = columns.get(name)
        if column and column.words:
            design[name] = column.words[column.data]
        elif column and rule:
            text = _number_text(designs, row, name, typed)
            design[name] = _faithful_number(text, column.data, rule.form, designs.system)
        else:
            design[name] = typed
    if case := designs.sheet.case(row):
        design["case"] = case
    return design


def _without(design: Mapping[str, Any], names: Collection[str]) -> dict[str, Any]:
    return {name: value for name, value in design.items() if name not in names}


def design_of(rows: Sequence[Row], rules: RuleSet) -> dict[str, Any]:
    """What the rows share, with the rest under `load_cases`."""
    first_file, _ = rows[0]
    cases = [_as_design(replace(designs, system=first_file.system), row, rules) for designs, row in rows]
    first, *others = cases
    if not others:
        return first
    labels = ("id", "project")
    shared = {
        name: value
        for name, value in first.items()
        if name in labels or all(other.get(name) == value for other in others)
    }
    return shared | {"load_cases": [{"case": ""} | _without(case, (*shared, *labels)) for case in cases]}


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
    # The design that the search started from, unless this is it.
    started_as: "Subject | None" = None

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

    def figures_outdated_by(self, varied: Collection[str]) -> set[str]:
        """The figures that it states for its own geometry, and that no longer hold once these are varied."""
        stated = [name for name in tied_figures(self.sizing) if name in self.columns]
        if not stated:
            return set()
        return figures_altered_by(self.sizing, varied, self.origin.inputs).intersection(stated)

    def _loads_outdated_by(self, varied: Collection[str]) -> set[str]:
        return {name for loads in self.combined for name in loads.outdated_by(varied, self.designs.noun)}

    def outdated_by(self, varied: Collection[str]) -> set[str]:
        """All the inputs that no longer hold once these are varied, with those that its load cases gave."""
        return self._loads_outdated_by(varied) | self.figures_outdated_by(varied)

    def _design_with(self, values: Mapping[str, Any]) -> dict[str, Any]:
        design = {name: value for name, value in {**self.design, **values}.items() if value is not None}
        if cases := design.get("load_cases"):
            design["load_cases"] = [_without(case, values) for case in cases]
        return design

    def with_values(self, values: Mapping[str, Any]) -> "Subject":
        """A copy with these values in every load case, and all else as it was. None takes an input out."""
        return replace(self, design=self._design_with(values), started_as=self.started_as or self)

    def changed(self, values: Mapping[str, Any]) -> "Subject":
        """As `with_values`, but without whatever rested on the values as they were."""
        figures = self.figures_outdated_by(values)
        adverse = sorted(figures & self.origin.adverse_figures) if figures else []
        return replace(
            self,
            design=self._design_with(dict.fromkeys(self.outdated_by(values)) | dict(values)),
            doubts=(*self.doubts, *(question_about(name, self.origin.inputs.get(name, "stated")) for name in adverse)),
            started_as=self.started_as or self,
        )

    def result(self) -> BearingResult:
        block = ResultBlock(evaluate(self.rules, self.designs), range(self.designs.count), None)
        return as_one([block.bearing(row) for row in range(self.designs.count)])

    @cached_property
    def origin(self) -> Origin:
        if self.started_as:
            return self.started_as.origin
        try:
            result = self.result()
        except DesignError:
            # It contradicts itself, and so was told nothing else.
            return Origin(inputs=self.designs.typed(0))
        figures = [name for name in tied_figures(self.sizing) if name in self.rules.inputs]
        return origin_of(result, [Frame(self.rules, columns) for columns in self.cases], figures)

    def gives(self, name: str) -> bool:
        return name in self.rules.inputs and bool(self.frame.given(name).data)

    def holds(self, condition: str | None) -> bool:
        """Whether a formula is known to be true of the design. No condition at all holds."""
        value = self.formula_on(self.frame, condition)
        return bool(value.data) if value else not condition

    def formula_on(self, frame: AbstractFrame, formula: str | None) -> Value | None:
        """None if these rules lack a name in it: today's sizing data serve every rule set, and older vocabularies."""
        with suppress(RuleError):
            return frame.evaluate(compile_expression(self.rules, formula)) if formula else None
        return None

    def search(self) -> dict[str, Any]:
        """The practical ranges for this kind of design."""
        searches = (*self.rules.searches, *self.sizing.get("searches", []))
        return next((entry for entry in searches if self.holds(entry["when"])), {})

    def parts(self) -> list[dict[str, Any]]:
        """The ranges for those parts that any kind of design may have, and that this one describes."""
        return [part for part in self.sizing.get("parts", []) if self.holds(part["when"])]

    def _applying(self, ranges: Ranges) -> Ranges:
        inputs = self.rules.inputs
        return {name: entry for name, entry in ranges.items() if name in inputs and self.holds(entry.get("when"))}

    def axes(self, ranges: Ranges) -> list[Sweep]:
        """Those of the ranges that apply to this design, in its own units."""
        return [
            read_axis(self.rules, str(name), entry[self.system], self.system, self.system)
            for name, entry in self._applying(ranges).items()
        ]

    def usual_ranges(self) -> Ranges:
        """All the practical ranges: those that are searched together, then those that are settled afterwards."""
        search = self.search()
        every = [search.get("vary", {}), search.get("then", {}), *(part["vary"] for part in self.parts())]
        return {name: entry for ranges in every for name, entry in self._applying(ranges).items()}

    def usual_axes(self) -> list[Sweep]:
        return self.axes(self.usual_ranges())

    def number(self, name: str) -> float | None:
        """A value in base units, in the first load case. None if it cannot be worked out."""
        value = self.frame.value(name)
        return float(value.data) if value.known is True and np.isfinite(value.data) else None


def all_changed(subjects: Sequence[Subject], values: Mapping[str, Any]) -> list[Subject]:
    return [subject.changed(values) for subject in subjects]


def owner_of(name: str, subjects: Sequence[Subject]) -> Subject:
    """The first subject whose rules have this input, or else the first of all."""
    return next((subject for subject in subjects if name in subject.rules.inputs), subjects[0])


def other_readings_of(rows: Sequence[Row]) -> tuple["OtherReading", ...]:
    """The other readings of one bearing's loads, with a row for each of its own. Those may be in several files."""
    readings = []
    files = {id(designs): designs for designs, _ in rows}
    for designs in files.values():
        if not designs.loads:
            continue
        is_in_file = np.array([owner is designs for owner, _ in rows])
        positions = np.where(is_in_file, [row for _, row in rows], 0)
        for other in designs.loads.others:
            reading = other.on_rows(positions)
            readings.append(replace(reading, differs=reading.differs & is_in_file))
    return tuple(reading for reading in readings if reading.differs.any())


def unsettled_loads(rows: Sequence[Row]) -> list[Fault]:
    """What a form or a calculator would lose, since each holds only one reading."""
    doubts = (doubt for other in other_readings_of(rows) for doubt in other.doubts)
    return list(dict.fromkeys(Fault(doubt.about, None, doubt.advice) for doubt in doubts))


def _combined_loads(rows: Sequence[Row]) -> tuple["CombinedLoads", ...]:
    if not any(designs.loads for designs, _ in rows):
        return ()
    from rulecheck.studies.searching.varied_loads import CombinedLoads

    return tuple(CombinedLoads.of(designs.loads, row) for designs, row in rows if designs.loads)


def question_claims(designs: Designs, rules: RuleSet) -> None:
    """A column that is read as a designer's result may be a demand, and only a check shows whether it is in doubt."""
    if any(claim.may_be_demand for claim in designs.claims.values()):
        with suppress(DesignError):
            evaluate(rules, designs)


def subject_of(rows: Sequence[Row], rules: RuleSet) -> Subject:
    """One bearing of a file, with the doubts that the file raised about it."""
    for designs, _ in rows:
        drop_needless_axes(designs)
    subject = Subject(rules, design_of(rows, rules), combined=_combined_loads(rows))
    shown = {problem.subject for problem in subject.designs.holds}
    doubts = {
        problem.subject: replace(problem, fault=constantly(problem.fault(row)))
        for designs, row in rows
        for problem in designs.holds
        if problem.touches(row) and problem.subject not in shown
    }
    others = other_readings_of(rows)
    if doubts or others:
        return replace(subject, doubts=tuple(doubts.values()), other_readings=others)
    return subject
