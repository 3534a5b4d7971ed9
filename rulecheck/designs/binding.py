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
from rulecheck.rules.release_history import first_inputs
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

if TYPE_CHECKING:
    from rulecheck.designs.shown_loads import OtherReading, ShownLoads
    from rulecheck.loads.cases import Cases

_BARE = re.compile(r"[-+±−\d\s.,/¼-¾⅐-⅞]+(e[-+]?\d+)?")

_SIGNED = ("total_load", "live_load", "live_load_with_impact", "horizontal_load", "along_load", "cross_load")


@dataclass
class Designs:
    sheet: Sheet
    # The sheet's columns with any overrides in place.
    raw: dict[str, RawColumn]
    system: System
    # Whether the caller, and not the file, said what bare numbers mean.
    units_given: bool = False
    bare_units: dict[str, Unit] = field(default_factory=dict)
    columns: dict[str, Column] = field(default_factory=dict)
    # Inputs that only other rule sets use, which a design saved from this one must still carry rightly.
    carried: dict[str, Column] = field(default_factory=dict)
    claims: dict[str, Claim] = field(default_factory=dict)
    errors: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    # Doubts about the reading that keep rows from passing.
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
        if is_blank(cell) and not (as_text(cell).strip().lower() == "none" and self.is_word(name)):
            return ""
        text, unit = as_text(cell).strip(), raw.unit or self.bare_units.get(name)
        return f"{text} {unit.name}".strip() if unit and _BARE.fullmatch(text) else text

    def typed(self, row: int) -> dict[str, str]:
        """A row's inputs as typed, here or in a joined table. A bare number gains the unit that it was read in."""
        own = {
            name: " + ".join(filter(None, (self._text(name, part, row) for part in (raw, *raw.addends))))
            for name, raw in self.raw.items()
        }
        found = {name: text for name, text in own.items() if text}
        for supplier in self.suppliers:
            found = supplier(row) | found
        found |= {
            name: self._restated_text(name, unit, row) for name, (rows, unit) in self.restated.items() if rows[row]
        }
        return {name: text for name, text in found.items() if text}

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
    if name in rules.values:
        kind = rules.values[name].kind
        advice = (
            "to audit a designer's figure, put it under `claimed`" if kind == "quantity" else "amend it in an overlay"
        )
        return Fault(f"{quote(name)} is a {kind}, not an input", place, advice)
    spelt = [
        key for key, rule in rules.inputs.items() if squeeze(name) in map(squeeze, (rule.label, *rule.form.aliases))
    ]
    known = [*rules.inputs, *(key for key, rule in rules.elsewhere().items() if rule.kind == "input")]
    advice = suggest(spelt[0] if spelt else name, [*known, "id", "units", "claimed", "bearings", "project", "rules"])
    return Fault(f"{quote(name)} is not a known input", place, advice or f"`rulecheck rules {rules.name}` lists them")


def claim_form(rules: RuleSet, name: str) -> InputForm | None:
    kind = rules.name_kinds.get(name)
    return InputForm(unit=kind.unit) if kind and kind.numeric else None


def decimal_mark(columns: Iterable[RawColumn], likely: Mark) -> Mark:
    """The mark that the file's unambiguous numbers show."""
    cells = [part.cells for column in columns for part in (column, *column.addends)]
    if likely == "." or (likely != "," and not any(column.shows(",") for column in cells)):
        return "."
    point, comma = (any(column.shows(pattern) for column in cells) for pattern in (SHOWS_POINT, SHOWS_COMMA))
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
                f"`{name}` is newer than these rules", designs.raw[name].named_at, "Check under today's version."
            )
            yield Problem(np.flatnonzero(given), constantly(fault), f"unread.{name}", "Stated, and not checked")


def _override(name: str, value: Any, count: int) -> RawColumn:
    place = Place(f"--set {name}")
    return RawColumn(SameCells(value, count), lambda _: place, place)


def _load_columns(raw: dict[str, RawColumn], rules: RuleSet) -> list[ForceColumn]:
    """Take out of `raw` the dead loads that stand in several columns. Each of those is a load case."""
    found = []
    for name, kind in (("dc_load", "DC"), ("dw_load", "DW")):
        if name in raw and raw[name].addends and name in rules.inputs and extras_of(rules, "loads"):
            first = raw.pop(name)
            parts = (replace(first, addends=[]), *first.addends)
            found += [ForceColumn(part.heading, "vertical", part, kind, name) for part in parts]
    return found


def bind_alone(
    sheet: Sheet, rules: RuleSet, units: System | None = None, overrides: Mapping[str, Any] | None = None
) -> Designs:
    changed = {name: _override(name, value, sheet.count) for name, value in (overrides or {}).items()}
    raw = sheet.columns | changed
    load_columns = [*_load_columns(raw, rules), *sheet.load_columns]
    known = {name: rule.form for name in raw if (rule := find_input(rules, name))}
    faults = [
        unknown_input(rules, name, raw[name].named_at) for name in [*(key for key in raw if key not in known)][:60]
    ]
    numeric = [column for name, column in sheet.columns.items() if name in known and known[name].numeric]
    numeric += [column.raw for column in load_columns]
    system = sheet.system or units
    converter = Converter(sheet.count, system, decimal_mark([*numeric, *sheet.claims.values()], sheet.likely_mark))
    converter.mixed_marks = not sheet.is_table
    # What is typed on the command line follows no file's convention, and a fault in it is no row's.
    typed = Converter(
        sheet.count,
        system,
        "none",
        warnings=converter.warnings,
        holds=converter.holds,
        systems_seen=converter.systems_seen,
    )
    designs = Designs(sheet, raw, "us", units_given=bool(units and not sheet.system))
    for name, form in known.items():
        column = (typed if name in changed else converter).column(name, raw[name], form)
        if form.numeric and (unit := form.bare_unit(system)):
            designs.bare_units[name] = unit
        (designs.columns if name in rules.inputs else designs.carried)[name] = column
    if sheet.is_table and (sheet.cases or sheet.limit_states):
        refused = {problem.subject for problem in converter.errors}
        quiet = Converter(sheet.count, system, converter.mark)
        for name in (name for name in _SIGNED if name in refused and not raw[name].addends):
            designs.signed[name] = np.broadcast_to(quiet.numbers(name, raw[name], FORCE_FORM), sheet.count)
    for load in load_columns:
        form = rules.inputs[load.part_of].form if load.part_of else FORCE_FORM
        forces = converter.numbers(load.part_of or load.kind, load.raw, form)
        designs.load_columns.append((load, np.broadcast_to(forces, sheet.count)))
    faults += [problem.fault(0) for problem in typed.errors]
    for name, claimed in sheet.claims.items():
        if numeric_form := claim_form(rules, name):
            designs.claims[name] = converter.claim(name, claimed, numeric_form)
        elif name in rules.values or name not in rules.elsewhere():
            advice = suggest(name, (key for key in rules.values if claim_form(rules, key)))
            faults.append(Fault(f"{quote(name)} is not a figure that can be claimed", claimed.named_at, advice))
    designs.errors, designs.warnings = [*sheet.problems, *converter.errors], [*sheet.doubts, *converter.warnings]
    designs.warnings += converter.blank_parts
    designs.holds = [*sheet.holds, *converter.blank_parts, *_newer_than_the_rules(designs, rules)]
    if not rules.as_first_released:
        designs.holds += [problem for name, problem in converter.holds if name in rules.inputs]
    if faults or sheet.faults or (sheet.single and designs.errors):
        raise DesignError(*sheet.faults, *faults, *first_faults(designs.errors, 20 * limits.FAULTS_SHOWN))
    designs.systems_seen = converter.systems_seen
    return designs
