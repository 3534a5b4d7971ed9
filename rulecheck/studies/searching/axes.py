"""`--vary`: a list of values, or a range with its ends included."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from rulecheck.designs.binding import unknown_input
from rulecheck.designs.cells import ArrayCells, Cells, ListCells, as_text
from rulecheck.designs.conversion import Column, Converter
from rulecheck.designs.sheet import RawColumn
from rulecheck.errors import BadValue, Fault, Place, UsageError, quote
from rulecheck.language.figures import figure
from rulecheck.language.units import GAUGE, System, Unit
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.ruleset import RuleSet

MOST_VALUES = 100_000


@dataclass(frozen=True)
class Sweep:
    """The values that one input takes."""

    name: str
    column: Column
    unit: Unit

    def __len__(self) -> int:
        return len(self.column.data)

    def value(self, index: int) -> bool | int | float | str:
        """One value as a design file would give it, in the system's units."""
        datum, words = self.column.data[index], self.column.words
        if words:
            return words[datum] == "true" if words == ("false", "true") else words[datum]
        number = float(f"{self.unit.from_base(datum):.12g}")
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def text(self, index: int) -> str:
        value = self.value(index)
        return as_text(value) if isinstance(value, bool | str) else f"{figure(value, 12)} {self.unit.name}".strip()


def _span(text: str, form: InputForm, bare: Unit | None) -> tuple[Any, Unit | None]:
    parts = text.split(":")
    if len(parts) > 3 or not form.numeric:
        raise BadValue(f"{quote(text)} is not a range", "write from:to, from:to:step, or values with commas between")
    amounts = [form.read_amount(part) for part in parts]
    # A unit on any part serves the parts that have none.
    unit = next((form.accept(amount.unit) for amount in amounts if amount.unit), bare)
    if unit is None or unit is GAUGE:
        raise form.no_unit(amounts[0].number) if unit is None else BadValue("list gauges with commas between")
    start, stop = (unit.from_base(form.in_base(amount, unit)) for amount in amounts[:2])
    step = amounts[2].number * form.accept(amounts[2].unit or unit).factor / unit.factor if amounts[2:] else 1.0
    if not step > 0 or stop < start:
        raise BadValue(f"{quote(text)} does not rise", "write the lower end first, and a step above zero")
    steps = (stop - start) / step + 1e-9
    if steps >= MOST_VALUES:
        raise BadValue(f"{quote(text)} has more than the limit of {MOST_VALUES:,} values", "use a larger step")
    values = [float(f"{start + step * index:.12g}") for index in range(int(steps) + 1)]
    return np.array(values if abs(values[-1] - stop) <= 1e-9 * step else [*values, stop]), unit


def read_axis(rules: RuleSet, name: str, values: Any, system: System | None, shown: System) -> Sweep:
    """`values` is text such as `4:24:0.5` or `3,5,7`, or any iterable of values."""
    place = Place(f"--vary {name}")
    if name not in rules.inputs:
        raise UsageError(unknown_input(rules, name, place))
    form, unit = rules.inputs[name].form, None
    cells: Cells
    if isinstance(values, str) and ":" in values:
        try:
            numbers, unit = _span(values, form, form.bare_unit(system))
        except BadValue as error:
            raise UsageError(error.at(place)) from None
        cells, count = ArrayCells(numbers), len(numbers)
    else:
        several = values if isinstance(values, Iterable) else [values]
        listed = [part.strip() for part in values.split(",")] if isinstance(values, str) else list(several)
        cells, count = ListCells(listed), len(listed)
    if not 0 < count <= MOST_VALUES:
        raise UsageError(Fault(f"give from 1 to {MOST_VALUES:,} values", place))
    converter = Converter(count, system, "none")
    column = converter.column(name, RawColumn(cells, lambda _: place, place, unit), form)
    data = np.atleast_1d(column.data)
    if converter.errors or ((data < 0) if column.words else np.isnan(data)).any():
        faults = [problem.fault(int(problem.rows[0])) for problem in converter.errors]
        raise UsageError(*faults or [Fault("a value is empty", place)])
    first_seen = np.sort(np.unique(data, return_index=True)[1])
    return Sweep(name, Column(data[first_seen], column.words), rules.unit(name, shown))
