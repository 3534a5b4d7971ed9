"""Turning one column of cells into numbers in base units, or codes for words."""

import datetime
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rulecheck.designs.cells import Cell, Formatted, Split, as_text
from rulecheck.designs.sheet import Problem, RawColumn
from rulecheck.errors import BadValue, Fault, quote
from rulecheck.language import units
from rulecheck.language.amounts import POINT_OR_THOUSANDS, Amount, Mark, tidy
from rulecheck.language.figures import figure, measure
from rulecheck.language.units import System, Unit
from rulecheck.rules.input_form import InputForm

BLANKS = {"", "-", "--", "---", "n/a", "na", "n.a.", "n.a", "none", "null", "not applicable"}
_OTHER_UNITS = ("mm", "in", "ft", "m", "kN", "lb", "kip", "MPa", "psi", "ksi", "degC", "degF", "deg", "mrad", "%", "ga")


@dataclass(frozen=True)
class Column:
    """Numbers with NaN where none is given, or codes into `words` with -1. One value may stand for all rows."""

    data: Any
    words: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Claim:
    values: Any
    # One unit of each figure's last typed digit.
    steps: Any
    may_be_demand: bool = False


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and tidy(cell).lower() in BLANKS)


def _text_of(cell: Cell) -> str:
    if isinstance(cell, BadValue):
        raise BadValue(cell.message, cell.advice, cell.code)
    if isinstance(cell, list | dict | tuple | set):
        raise BadValue("one value is needed, not a list or a mapping")
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        advice = "a spreadsheet turns fractions such as 3/8 into dates: retype it as a decimal, or with its unit"
        raise BadValue(f"{quote(cell)} is a date", advice)
    return as_text(cell)


def _depends_on_unit(data: Any, form: InputForm) -> Any:
    """Zero is zero in any unit, as is the expansion length at a fixed bearing, unless it is a temperature."""
    return (data != 0) | form.unit.dimension.is_temperature


def _unwrapped(data: Any) -> Any:
    """A column of one value as that value, which then stands for every row."""
    return data[0] if len(data) == 1 else data


@dataclass
class Converter:
    """Converts the columns of one sheet, and gathers what is wrong with their cells instead of raising it."""

    count: int
    system: System | None
    mark: Mark
    errors: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    holds: list[tuple[str, Problem]] = field(default_factory=list)
    # The same, for a usual number that may be in the input's other common unit.
    in_either_unit: list[tuple[str, Problem]] = field(default_factory=list)
    blank_parts: list[Problem] = field(default_factory=list)
    # A design file has no one convention: its author, or a form, may have typed either mark.
    mixed_marks: bool = False
    systems_seen: Counter[System | None] = field(default_factory=Counter)

    def report(
        self, into: list[Problem], name: str, raw: RawColumn, where: Any, why: Callable[[int], BadValue]
    ) -> None:
        """Add one problem for all the rows that `where` marks, if there are any."""
        rows = np.flatnonzero(np.broadcast_to(where, self.count))
        if len(rows):
            into.append(Problem(rows, lambda row: why(row).at(raw.place(row), name), name))

    def each(self, name: str, raw: RawColumn, split: Split, read: Callable[[Cell], Any], blank: Any) -> Any:
        """Read each distinct cell once, and spread the answers over the rows."""
        answers = [blank]
        failures = {}
        for code, cell in enumerate(split.distinct, 1):
            try:
                answers.append(read(cell))
            except BadValue as error:
                answers.append(blank)
                failures[code] = error.with_traceback(None)
        codes = split.codes
        assert codes is not None
        if failures:
            every = np.broadcast_to(codes, self.count)
            self.report(self.errors, name, raw, np.isin(codes, list(failures)), lambda row: failures[every[row]])
        return np.array(answers, np.int16 if isinstance(blank, int) else np.float64)[codes]

    def column(self, name: str, raw: RawColumn, form: InputForm) -> Column:
        data = self.numbers(name, raw, form) if form.numeric else self.words(name, raw, form)
        if raw.addends:
            data = self.sum_of(name, raw, [data, *(self.numbers(name, addend, form) for addend in raw.addends)])
        return Column(_unwrapped(data), None if form.numeric else form.words)

    def sum_of(self, name: str, raw: RawColumn, parts: list[Any]) -> Any:
        """Beside a part that is given, a blank one is unknown, and so is the sum."""
        blanks = np.isnan(parts)

        def fault(row: int) -> Fault:
            part = [raw, *raw.addends][int(blanks[:, row].argmax())]
            return Fault(
                f"a part of `{name}` is blank", part.place(row), "type it in, or 0 if there is none", field=name
            )

        rows = np.flatnonzero(blanks.any(axis=0) & ~blanks.all(axis=0))
        if len(rows):
            self.blank_parts.append(Problem(rows, fault, f"unread.blank_{name}", "A blank part"))
        return np.sum(parts, axis=0)

    def words(self, name: str, raw: RawColumn, form: InputForm) -> Any:
        """Each row's position among the input's words, or -1."""

        def read(cell: Cell) -> int:
            try:
                return form.words.index(form.read_word(_text_of(cell)))
            except BadValue:
                if is_blank(cell):
                    return -1
                raise

        return self.each(name, raw, raw.cells.split(None), read, -1)

    def numbers(self, name: str, raw: RawColumn, form: InputForm) -> Any:
        """Each row's number in base units, or NaN where it is blank or refused."""
        bare = raw.unit or form.bare_unit(self.system)
        self.systems_seen[units.system_of(raw.unit or units.NO_UNIT)] += 1

        def read(cell: Cell) -> float:
            if is_blank(cell):
                return np.nan
            amount = self.amount(cell, form, bare)
            self.systems_seen[units.system_of(amount.unit or units.NO_UNIT)] += 1
            return form.in_base(amount, bare)

        # Gauges are not proportional to thickness, so they go the slow way.
        split = raw.cells.split(None if bare is units.GAUGE else self.mark)
        data = split.numbers
        if data is not None and bare is None:
            plain = np.broadcast_to(data, self.count)
            stray = ~np.isnan(data) & _depends_on_unit(data, form)
            self.report(self.errors, name, raw, stray, lambda row: form.no_unit(plain[row]))
            data = np.where(stray, np.nan, data)
        elif data is not None and bare:
            with np.errstate(over="ignore"):
                data = bare.to_base(data)
        if split.distinct or data is None:
            parsed = self.each(name, raw, split, read, np.nan)
            data = parsed if data is None else np.where(np.isnan(data), parsed, data)
        return self.vet(name, raw, form, data, bare)

    def vet(self, name: str, raw: RawColumn, form: InputForm, data: Any, bare: Unit | None) -> Any:
        """The numbers without those that the input cannot take. Unusual ones stay, with a warning."""
        # If the least and the greatest are usual, so are all, which spares a pass over a long column.
        ends = (float(np.fmin.reduce(data)), float(np.fmax.reduce(data)))
        is_whole = form.type != "integer" or not form.unfit(data).any()
        if not is_whole or not all(map(form.is_usual, ends)):
            data = self._vet_each(name, raw, form, data, bare)
        if form.often_in and bare and not raw.unit:
            self.doubt_bare(name, raw, form, data, bare)
        return data

    def _vet_each(self, name: str, raw: RawColumn, form: InputForm, data: Any, bare: Unit | None) -> Any:
        every = np.broadcast_to(data, self.count)
        shown = bare if bare and bare is not units.GAUGE else form.unit
        if np.isinf(data).any():
            self.report(self.errors, name, raw, np.isinf(data), lambda _: BadValue("the number is not finite"))
            data = np.where(np.isinf(data), np.nan, data)
        unfit = form.unfit(data)
        if unfit.any():
            self.report(self.errors, name, raw, unfit, lambda row: form.why_unfit(every[row], shown))
            data = np.where(unfit, np.nan, data)

        def why(row: int) -> BadValue:
            amount = self.amount(raw.cells.cell(row), form, bare)
            return _implausible(form, every[row], amount, shown)

        odd = form.plausible.outside(data) & _depends_on_unit(data, form)
        self.report(self.warnings, name, raw, odd, why)
        # A count has no unit to confirm it with.
        if form.type == "number":
            self.hold_bare(name, raw, form, odd)
        return data

    def bare_among(self, raw: RawColumn, form: InputForm, rows: Any) -> Any:
        """Those of the rows whose number has no unit of its own, in its cell or its heading."""
        if raw.unit or not rows.any():
            return False
        split = raw.cells.split(self.mark)
        bare = np.array([True, *(not form.has_own_unit(as_text(cell)) for cell in split.distinct)])
        return rows if split.codes is None else rows & bare[split.codes]

    def hold_bare(self, name: str, raw: RawColumn, form: InputForm, implausible: Any) -> None:
        """An unusual number with no unit may be in another, so it keeps its row from passing."""

        def why(row: int) -> BadValue:
            example = form.labels[0] if form.labels else form.unit.name or "%"
            advice = f"Correct it, or confirm it by typing its unit, such as {example}."
            return BadValue(
                f"{as_text(raw.cells.cell(row))} has no unit of its own, and is outside the usual range",
                advice,
                "missing_unit",
            )

        problems: list[Problem] = []
        self.report(problems, name, raw, self.bare_among(raw, form, implausible), why)
        self.holds += _to_confirm(name, problems)

    def doubt_bare(self, name: str, raw: RawColumn, form: InputForm, data: Any, bare: Unit) -> None:
        """A bare number that would be as usual in the other unit that the input is often given in may be either."""
        assert form.often_in is not None
        other, most = form.often_in

        def why(row: int) -> BadValue:
            typed = as_text(raw.cells.cell(row)).strip()
            return BadValue(
                f"{typed} is read as {typed} {bare.name}",
                f"if you meant {typed} {other.name}, or {bare.name}, type the unit",
            )

        likely = (data > 0) & (data <= bare.to_base(most)) & ~form.plausible.outside(data)
        problems: list[Problem] = []
        self.report(problems, name, raw, self.bare_among(raw, form, likely), why)
        self.warnings += problems
        self.in_either_unit += _to_confirm(name, problems)

    def amount(self, cell: Cell, form: InputForm, bare: Unit | None) -> Amount:
        text = _text_of(cell)
        is_typed = isinstance(cell, str) and not isinstance(cell, Formatted)
        mark = self.mark if is_typed else "."
        if self.mixed_marks and mark in (",", "both") and POINT_OR_THOUSANDS.search(text):
            # It is a point where no such value is ever in thousands. Else it is for the user to say.
            mark = "." if form.plausible.outside(form.in_base(form.read_amount(text, ","), bare)) else "both"
        return form.read_amount(text, mark)

    def claim(self, name: str, raw: RawColumn, form: InputForm) -> Claim:
        bare = raw.unit or form.bare_unit(self.system)

        def read(cell: Cell) -> tuple[float, float]:
            if is_blank(cell):
                return np.nan, np.nan
            amount = self.amount(cell, form, bare)
            unit = amount.unit or bare
            step = 0.0 if unit is None or unit is units.GAUGE else amount.step * unit.factor
            return form.in_base(amount, bare), step

        split = raw.cells.split(None)
        pairs = self.each(f"claimed {name}", raw, split, read, (np.nan, np.nan))
        values, steps = pairs.T
        return Claim(_unwrapped(values), _unwrapped(steps), raw.may_be_demand)


def _likely_units(form: InputForm, number: float) -> Sequence[str]:
    likely = []
    for name in _OTHER_UNITS:
        try:
            value = Amount(number, None).in_base(form.accept(units.parse_unit(name)))
        except BadValue:
            continue
        if not form.plausible.outside(value) and form.type != "integer":
            likely.append(name)
    return likely


def _to_confirm(name: str, problems: list[Problem]) -> list[tuple[str, Problem]]:
    return [
        (name, replace(problem, subject=f"unconfirmed.{name}", title="A bare number to confirm"))
        for problem in problems
    ]


def _implausible(form: InputForm, value: float, amount: Amount, bare: Unit) -> BadValue:
    unit = amount.unit if amount.unit and amount.unit is not units.GAUGE else bare
    message = f"{measure(value, unit)} is unusual; it is nearly always {form.plausible.describe(unit)}"
    options = [f"{figure(amount.number, 8)} {name}" for name in _likely_units(form, amount.number)[:2]]
    return BadValue(message, f"did you mean {' or '.join(options)}?" if options else "check the value and its unit")


def faults_on(problems: list[Problem], row: int) -> list[Fault]:
    return [problem.fault(row) for problem in problems if problem.touches(row)]


def first_faults(problems: list[Problem], most: int) -> list[Fault]:
    """The earliest faults, in row order."""
    positions = []
    for order, problem in enumerate(problems):
        rows = problem.rows[:1] if problem.is_shared else problem.rows[:most]
        positions += [(int(row), order) for row in rows]
    return list(dict.fromkeys(problems[order].fault(row) for row, order in sorted(positions)[:most]))
