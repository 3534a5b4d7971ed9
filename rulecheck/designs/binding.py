"""Reading a sheet against the inputs of a rule set."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from rulecheck import limits
from rulecheck.designs.cells import SameCells, as_text
from rulecheck.designs.conversion import Claim, Column, Converter, first_faults, is_blank
from rulecheck.designs.sheet import ForceColumn, Problem, RawColumn, Sheet, constantly
from rulecheck.errors import DesignError, Fault, Place, quote, suggest
from rulecheck.language.amounts import SHOWS_COMMA, SHOWS_POINT, Mark
from rulecheck.language.figures import measure
from rulecheck.language.units import System, Unit, unit_for
from rulecheck.rules.input_form import FORCE_FORM, InputForm, squeeze
from rulecheck.rules.old_releases import first_inputs, only_warns_of_a_likely_unit, only_warns_of_unusual_numbers
from rulecheck.rules.rule_kinds import Input, Quantity
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import Noun, extras_of, noun_of

if TYPE_CHECKING:
    from rulecheck.designs.shown_loads import OtherReading, ShownLoads
    from rulecheck.loads.cases import Cases

_BARE = re.compile(r"[-+±−\d\s.,/¼-¾⅐-⅞]+(e[-+]?\d+)?")

_SIGNED = ("total_load", "live_load", "live_load_with_impact", "horizontal_load", "along_load", "cross_load")
_MOST_UNKNOWN = 60


@dataclass
class Designs:
    """A sheet's rows as the inputs of one rule set, with whatever is wrong or doubtful in them."""

    sheet: Sheet
    # The sheet's columns with any overrides in place.
    raw: dict[str, RawColumn]
    system: System
    noun: Noun
    # Whether the caller, and not the file, said what bare numbers mean.
    units_given: bool = False
    bare_units: dict[str, Unit] = field(default_factory=dict)
    columns: dict[str, Column] = field(default_factory=dict)
    # Inputs that only other rule sets use, which a design saved from this one must still carry rightly.
    carried: dict[str, Column] = field(default_factory=dict)
    claims: dict[str, Claim] = field(default_factory=dict)
    errors: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    # Doubts about what the file means, which keep rows from passing.
    holds: list[Problem] = field(default_factory=list)
    # For each joined table: what it gives a row, as text.
    suppliers: list[Callable[[int], dict[str, str]]] = field(default_factory=list)
    systems_seen: Counter[System | None] = field(default_factory=Counter)
    # For each input that is no longer as typed: the rows where it is not, and its unit.
    restated: dict[str, tuple[Any, Unit]] = field(default_factory=dict)
    # The schedule's columns that are load cases, with their forces; then all the cases that the schedule gives.
    load_columns: list[tuple[ForceColumn, Any]] = field(default_factory=list)
    cases: list["Cases"] = field(default_factory=list)
    # Loads as typed with their signs, where some row's is negative. A factored row or a transient case may be.
    signed: dict[str, Any] = field(default_factory=dict)
    loads: "ShownLoads | None" = None
    # The readings of the loads that are not shown, and that are checked as rivals.
    other_readings: list["OtherReading"] = field(default_factory=list)

    @property
    def count(self) -> int:
        return self.sheet.count

    def _text(self, name: str, raw: RawColumn, row: int) -> str:
        cell = raw.cells.cell(row)
        if cell is None:
            return ""
        text = as_text(cell).strip()
        # `none` is a blank among numbers, and may be one of an input's words.
        if is_blank(cell) and not (text.lower() == "none" and self.is_word(name)):
            return ""
        unit = raw.unit or self.bare_units.get(name)
        return f"{text} {unit.name}".strip() if unit and _BARE.fullmatch(text) else text

    def typed(self, row: int) -> dict[str, str]:
        """A row's inputs as typed, here or in a joined table. A bare number gains the unit that it was read in."""
        texts = {}
        for name, raw in self.raw.items():
            text = self._text(name, raw, row)
            if raw.addends:
                text = " + ".join(filter(None, [text, *(self._text(name, part, row) for part in raw.addends)]))
            if text:
                texts[name] = text
        for supplier in self.suppliers:
            texts = supplier(row) | texts
        for name, (rows, unit) in self.restated.items():
            if rows[row]:
                texts[name] = self._restated_text(name, unit, row)
        return {name: text for name, text in texts.items() if text}

    def _restated_text(self, name: str, unit: Unit, row: int) -> str:
        column = self.columns[name]
        value = column.data[row]
        if column.words:
            return column.words[value] if value >= 0 else ""
        return "" if np.isnan(value) else measure(value, unit_for(unit, self.system), 12)

    def is_word(self, name: str) -> bool:
        return name in self.columns and self.columns[name].words is not None


def find_input(rules: RuleSet, name: str) -> Input | None:
    """An input of these rules, or of any others in the catalogue, so that one file serves a comparison."""
    rule = rules.values.get(name) or rules.elsewhere().get(name)
    return rule if isinstance(rule, Input) else None


def unknown_input(rules: RuleSet, name: str, place: Place | None) -> Fault:
    """The fault for a name that is no input, with the nearest one that is."""
    if name in rules.values:
        kind = rules.values[name].kind
        is_computed = isinstance(rules.values[name], Quantity)
        advice = "to audit a designer's figure, put it under `claimed`" if is_computed else "amend it in an overlay"
        return Fault(f"{quote(name)} is a {kind}, not an input", place, advice, code="unknown_input", field=name)
    spelled_alike = [
        key for key, rule in rules.inputs.items() if squeeze(name) in map(squeeze, (rule.label, *rule.form.aliases))
    ]
    known = [*rules.inputs, *(key for key, rule in rules.elsewhere().items() if isinstance(rule, Input))]
    advice = suggest(
        spelled_alike[0] if spelled_alike else name, [*known, "id", "units", "claimed", "bearings", "project", "rules"]
    )
    advice = advice or f"`rulecheck rules {rules.name}` lists them"
    return Fault(f"{quote(name)} is not a known input", place, advice, code="unknown_input", field=name)


def claim_form(rules: RuleSet, name: str) -> InputForm | None:
    """How a designer's figure for this name is read. None if it is no number."""
    kind = rules.name_kinds.get(name)
    return InputForm(unit=kind.unit) if kind and kind.numeric else None


def decimal_mark(columns: Iterable[RawColumn], likely: Mark) -> Mark:
    """The mark that the file's unambiguous numbers show."""
    cells = [part.cells for column in columns for part in (column, *column.addends)]
    if likely == "." or (likely != "," and not any(column.shows(",") for column in cells)):
        return "."
    point = any(column.shows(SHOWS_POINT) for column in cells)
    comma = any(column.shows(SHOWS_COMMA) for column in cells)
    if point != comma:
        return "." if point else ","
    # Semicolons hint at a decimal comma, and then `1.250` is no safer than `1,250`.
    return "both" if point or likely == "," else "none"


def _newer_than_the_rules(designs: Designs, rules: RuleSet) -> Iterator[Problem]:
    """Pinned rules cannot read an input that a later vocabulary brought, and must not pass without it."""
    for name, column in designs.carried.items():
        if rules.vocabulary and rules.elsewhere()[name].layer == rules.vocabulary.id and name not in first_inputs():
            given = np.broadcast_to(column.data > 0 if column.words else ~np.isnan(column.data), designs.count)
            fault = Fault(
                f"`{name}` is newer than these rules",
                designs.raw[name].named_at,
                "Check under today's version.",
                field=name,
            )
            yield Problem(np.flatnonzero(given), constantly(fault), f"unread.{name}", "Stated, and not checked")


def _override(name: str, value: Any, count: int) -> RawColumn:
    place = Place(f"--set {name}")
    return RawColumn(SameCells(value, count), lambda _: place, place)


def _load_columns(raw: dict[str, RawColumn], rules: RuleSet) -> list[ForceColumn]:
    """Take out of `raw` the dead loads that stand in several columns. Each of those is a load case."""
    columns = []
    for name, kind in (("dc_load", "DC"), ("dw_load", "DW")):
        if name in raw and raw[name].addends and name in rules.inputs and extras_of(rules, "loads"):
            first = raw.pop(name)
            parts = (replace(first, addends=[]), *first.addends)
            columns += [ForceColumn(part.heading, "vertical", part, kind, name) for part in parts]
    return columns


class _Binder:
    """The steps that bind one sheet. Each adds to `designs`, and to the `faults` that refuse the whole file."""

    def __init__(self, sheet: Sheet, rules: RuleSet, units: System | None, overrides: Mapping[str, Any]) -> None:
        self.sheet = sheet
        self.rules = rules
        self.overrides = overrides
        self.system = sheet.system or units
        self.raw = sheet.columns | {name: _override(name, value, sheet.count) for name, value in overrides.items()}
        self.load_columns = [*_load_columns(self.raw, rules), *sheet.load_columns]
        self.forms = {name: rule.form for name in self.raw if (rule := find_input(rules, name))}
        unknown = [name for name in self.raw if name not in self.forms]
        self.faults = [unknown_input(rules, name, self.raw[name].named_at) for name in unknown[:_MOST_UNKNOWN]]
        self.converter = Converter(sheet.count, self.system, self._decimal_mark(), mixed_marks=not sheet.is_table)
        self.designs = Designs(sheet, self.raw, "us", noun_of(rules), units_given=bool(units and not sheet.system))

    def _decimal_mark(self) -> Mark:
        sheet = self.sheet
        numeric = [column for name, column in sheet.columns.items() if name in self.forms and self.forms[name].numeric]
        numeric += [column.raw for column in self.load_columns]
        return decimal_mark([*numeric, *sheet.claims.values()], sheet.likely_mark)

    def convert_inputs(self) -> None:
        designs = self.designs
        # What is typed on the command line follows no file's convention, and a fault in it is no row's.
        of_overrides = Converter(
            self.sheet.count,
            self.system,
            "none",
            warnings=self.converter.warnings,
            holds=self.converter.holds,
            in_either_unit=self.converter.in_either_unit,
            systems_seen=self.converter.systems_seen,
        )
        for name, form in self.forms.items():
            converter = of_overrides if name in self.overrides else self.converter
            column = converter.column(name, self.raw[name], form)
            if form.numeric and (unit := form.bare_unit(self.system)):
                designs.bare_units[name] = unit
            if name in self.rules.inputs:
                designs.columns[name] = column
            else:
                designs.carried[name] = column
        self.faults += [problem.fault(0) for problem in of_overrides.errors]

    def keep_signed_loads(self) -> None:
        """A negative load is refused as an input, and may yet be right for its row's case or limit state."""
        sheet = self.sheet
        if not (sheet.is_table and (sheet.cases or sheet.limit_states)):
            return
        refused = {problem.subject for problem in self.converter.errors}
        quiet = Converter(sheet.count, self.system, self.converter.mark)
        for name in _SIGNED:
            if name in refused and not self.raw[name].addends:
                forces = quiet.numbers(name, self.raw[name], FORCE_FORM)
                self.designs.signed[name] = np.broadcast_to(forces, sheet.count)

    def convert_load_columns(self) -> None:
        for load in self.load_columns:
            form = self.rules.inputs[load.part_of].form if load.part_of else FORCE_FORM
            forces = self.converter.numbers(load.part_of or load.kind, load.raw, form)
            self.designs.load_columns.append((load, np.broadcast_to(forces, self.sheet.count)))

    def convert_claims(self) -> None:
        rules = self.rules
        for name, claimed in self.sheet.claims.items():
            if form := claim_form(rules, name):
                self.designs.claims[name] = self.converter.claim(name, claimed, form)
            elif name in rules.values or name not in rules.elsewhere():
                message = f"{quote(name)} is not a figure that can be claimed"
                advice = suggest(name, (key for key in rules.values if claim_form(rules, key)))
                self.faults.append(
                    Fault(message, claimed.named_at, advice, code="unknown_input", field=f"claimed {name}")
                )

    def gather_problems(self) -> None:
        designs, sheet, converter, rules = self.designs, self.sheet, self.converter, self.rules
        designs.errors = [*sheet.problems, *converter.errors]
        designs.warnings = [*sheet.doubts, *converter.warnings, *converter.blank_parts]
        designs.holds = [*sheet.holds, *converter.blank_parts, *_newer_than_the_rules(designs, rules)]
        if not only_warns_of_unusual_numbers(rules):
            designs.holds += [problem for name, problem in converter.holds if name in rules.inputs]
        if not only_warns_of_a_likely_unit(rules):
            designs.holds += [problem for name, problem in converter.in_either_unit if name in rules.inputs]
        designs.systems_seen = converter.systems_seen


def bind_alone(
    sheet: Sheet, rules: RuleSet, units: System | None = None, overrides: Mapping[str, Any] | None = None
) -> Designs:
    """A sheet's own columns as inputs, without the details and reactions that are joined to it."""
    binder = _Binder(sheet, rules, units, overrides or {})
    binder.convert_inputs()
    binder.keep_signed_loads()
    binder.convert_load_columns()
    binder.convert_claims()
    binder.gather_problems()
    designs = binder.designs
    if binder.faults or sheet.faults or (sheet.single and designs.errors):
        raise DesignError(*sheet.faults, *binder.faults, *first_faults(designs.errors, 20 * limits.FAULTS_SHOWN))
    return designs
