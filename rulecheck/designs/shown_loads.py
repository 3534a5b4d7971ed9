"""The reading of some bearings' loads that is shown, and the others that are its rivals, as columns of inputs."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.loads.doubts import Doubt
from rulecheck.loads.loading import Loading
from rulecheck.loads.ranges import Flags
from rulecheck.loads.reading import Choices, Reading
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.ruleset import RuleSet

# The input that tells the rules that the factored loads come from the same cases as the service ones.
COMBINED = "combined"


@dataclass(frozen=True)
class OtherReading:
    # The doubts that it settles the other way from the reading that is shown.
    doubts: tuple[Doubt, ...]
    # Only the inputs in which it differs, and the bearings on which it does.
    columns: dict[str, Column]
    differs: Any

    def on_rows(self, rows: Any) -> "OtherReading":
        columns = {name: Column(column.data[rows], column.words) for name, column in self.columns.items()}
        return OtherReading(self.doubts, columns, self.differs[rows])


def every_choice(doubts: Sequence[Doubt]) -> Iterator[tuple[Doubt, ...]]:
    """The doubts one at a time, then two at a time and so on, where some bearing has them all."""
    for size in range(1, len(doubts) + 1):
        for chosen in itertools.combinations(doubts, size):
            if np.all([doubt.bearings for doubt in chosen], axis=0).any():
                yield chosen


@dataclass
class ShownLoads:
    rules: RuleSet
    loading: Loading
    # Each bearing's inputs as they were typed, before any was filled.
    typed: Callable[[int], dict[str, str]]
    choices: Choices = field(default_factory=dict)
    # The bearings that have no loads until a question is answered, since they would fail on a guess.
    withheld: Any = False

    @cached_property
    def reading(self) -> Reading:
        return self.loading.reading(self.choices)

    def columns_of(self, reading: Reading) -> dict[str, Column]:
        """A figure that its input cannot take, such as a negative dead load, is left out."""
        columns = {}
        for name, values in reading.values.items():
            if rule := self.rules.inputs.get(bundled_name(self.rules, name)):
                columns[str(rule.name)] = Column(np.where(rule.form.unfit(values) | self.withheld, np.nan, values))
        if rule := self.rules.inputs.get(bundled_name(self.rules, COMBINED)):
            words = rule.form.words
            codes = np.where(reading.is_extreme, words.index("extreme"), words.index("strength"))
            columns[str(rule.name)] = Column(
                np.where(reading.is_combined & ~np.asarray(self.withheld), codes, -1), words
            )
        return columns

    @cached_property
    def columns(self) -> dict[str, Column]:
        return self.columns_of(self.reading)

    def filled(self, name: str) -> Flags:
        """Where an input is no longer as it was typed."""
        by_input = {bundled_name(self.rules, key): bearings for key, bearings in self.reading.filled.items()}
        filled: Flags = by_input.get(name, self.loading.bearings) | self.withheld
        return filled

    def _other(self, doubts: tuple[Doubt, ...]) -> OtherReading:
        """The reading that settles these doubts the other way."""
        choices = dict(self.choices)
        for doubt in doubts:
            choices[doubt.name] = doubt.bearings & ~choices.get(doubt.name, np.False_)
        columns = {}
        differs = np.zeros(self.loading.count, np.bool_)
        for name, column in self.columns_of(self.loading.reading(choices)).items():
            changed = ~np.isclose(column.data, self.columns[name].data, rtol=1e-9, atol=0, equal_nan=True)
            if changed.any():
                columns[name] = column
                differs |= changed
        return OtherReading(doubts, columns, differs & np.all([doubt.bearings for doubt in doubts], axis=0))

    @cached_property
    def others(self) -> list[OtherReading]:
        readings = map(self._other, every_choice(self.loading.doubts))
        return [other for other in readings if other.differs.any()]
