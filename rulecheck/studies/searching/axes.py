"""`--vary`: a list of values, or a range with its ends included."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import unknown_input
from rulecheck.designs.cells import ArrayCells, Cells, ListCells, as_text
from rulecheck.designs.conversion import Column, Converter
from rulecheck.designs.sheet import RawColumn
from rulecheck.errors import BadValue, Fault, FlagText, Place, UsageError
from rulecheck.language.figures import figure
from rulecheck.language.units import System, Unit
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.value_ranges import MOST_VALUES, read_range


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
        datum = self.column.data[index]
        if words := self.column.words:
            is_flag = words == ("false", "true")
            word = words[int(datum)]
            return word == "true" if is_flag else word
        number = float(f"{self.unit.from_base(datum):.12g}")
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def text(self, index: int) -> str:
        value = self.value(index)
        return as_text(value) if isinstance(value, bool | str) else f"{figure(value, 12)} {self.unit.name}".strip()

    def taking(self, positions: Any) -> "Sweep":
        """Only the values at these positions, in their order."""
        return Sweep(self.name, Column(self.column.data[positions], self.column.words), self.unit)


def _listed(values: Any) -> list[Any]:
    if isinstance(values, str):
        return [part.strip() for part in values.split(",")]
    return list(values) if isinstance(values, Iterable) else [values]


def is_range(values: Any) -> bool:
    return isinstance(values, str) and ":" in values


def read_axis(rules: RuleSet, name: str, values: Any, system: System | None, shown: System) -> Sweep:
    """`values` is text such as `4:24:0.5` or `3,5,7`, or any iterable of values.

    Its bare numbers are in the units of `system`, and the sweep gives them back in those of `shown`.
    """
    place = Place(FlagText(f"--vary {name}", on_page=name))
    if name not in rules.inputs:
        raise UsageError(unknown_input(rules, name, place))
    form = rules.inputs[name].form
    unit = None
    cells: Cells
    if is_range(values):
        try:
            numbers, unit = read_range(values, form, form.bare_unit(system))
        except BadValue as error:
            raise UsageError(replace(error.at(place), field=name)) from None
        cells = ArrayCells(numbers)
        count = len(numbers)
    else:
        listed = _listed(values)
        cells = ListCells(listed)
        count = len(listed)
    if not 0 < count <= MOST_VALUES:
        raise UsageError(Fault(f"give from 1 to {MOST_VALUES:,} values", place, code="bad_value", field=name))
    converter = Converter(count, system, "none")
    column = converter.column(name, RawColumn(cells, lambda _: place, place, unit), form)
    if converter.errors:
        raise UsageError(*(problem.fault(int(problem.rows[0])) for problem in converter.errors))
    data = np.atleast_1d(column.data)
    is_blank = data < 0 if column.words else np.isnan(data)
    if is_blank.any():
        raise UsageError(Fault("a value is empty", place, code="bad_value", field=name))
    _, first_positions = np.unique(data, return_index=True)
    return Sweep(name, Column(data[np.sort(first_positions)], column.words), rules.unit(name, shown))
