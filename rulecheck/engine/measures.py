"""A frame's values as people read them: in their units, and in words."""

from collections.abc import Iterable

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.engine.results import Measure
from rulecheck.language.figures import with_unit
from rulecheck.language.units import System
from rulecheck.language.values import as_list, at_row


def lower_first(title: str) -> str:
    """A title as it reads inside a sentence. An abbreviation, such as PTFE, keeps its capitals."""
    first, rest = title[:1], title[1:]
    return first.lower() + rest if rest[:1].islower() else title


def _in_words(measure: Measure) -> str:
    if isinstance(measure.value, bool | str):
        return str(measure.value).lower()
    return with_unit(float(measure.value), measure.unit)


class Measures:
    def __init__(self, frame: AbstractFrame, system: System) -> None:
        self.frame = frame
        self.system = system
        self._columns: dict[str, list[Measure]] = {}

    def _measures(self, name: str, data: Iterable[float]) -> dict[float, Measure]:
        rules = self.frame.rules
        if rules.name_kinds[name].sort == "word":
            words: dict[float, str] = {code: word for word, code in rules.words.items()}
            return {code: Measure(value=words.get(code, ""), unit="") for code in data}
        if rules.name_kinds[name].sort == "boolean":
            return {truth: Measure(value=bool(truth), unit="") for truth in data}
        unit = rules.unit(name, self.system)
        return {number: Measure(value=unit.from_base(number), unit=unit.name) for number in data}

    def measure(self, name: str, row: int) -> Measure:
        data = as_list(at_row(self.frame.value(name).data, row), 1)
        (measure,) = self._measures(name, data).values()
        return measure

    def column(self, name: str, count: int) -> list[Measure]:
        """Rows with one value share one measure."""
        if name not in self._columns:
            data = as_list(self.frame.value(name).data, count)
            measures = self._measures(name, set(data))
            self._columns[name] = [measures[value] for value in data]
        return self._columns[name]

    def known(self, names: Iterable[str], row: int) -> dict[str, Measure]:
        """Those of the names that have a value on one row."""
        return {name: self.measure(name, row) for name in names if at_row(self.frame.value(name).known, row)}

    def in_words(self, values: dict[str, Measure]) -> str:
        rules = self.frame.rules.values
        return ", ".join(f"{lower_first(rules[name].label)} {_in_words(value)}" for name, value in values.items())
