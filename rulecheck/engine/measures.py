"""A frame's values as people read them: in their units, and in words."""

from collections.abc import Iterable

from rulecheck.engine.named_values import Frame
from rulecheck.engine.results import Measure
from rulecheck.language.figures import with_unit
from rulecheck.language.units import System
from rulecheck.language.values import as_list, at_row


def lower_first(title: str) -> str:
    return title[0].lower() + title[1:] if title[1:2].islower() else title


class Measures:
    def __init__(self, frame: Frame, system: System) -> None:
        self.frame, self.system = frame, system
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
        (found,) = self._measures(name, as_list(at_row(self.frame.value(name).data, row), 1)).values()
        return found

    def column(self, name: str, count: int) -> list[Measure]:
        """Rows with one value share one measure."""
        if name not in self._columns:
            data = as_list(self.frame.value(name).data, count)
            self._columns[name] = list(map(self._measures(name, set(data)).__getitem__, data))
        return self._columns[name]

    def known(self, names: Iterable[str], row: int) -> dict[str, Measure]:
        return {name: self.measure(name, row) for name in names if at_row(self.frame.value(name).known, row)}

    def in_words(self, values: dict[str, Measure]) -> str:
        def text(measure: Measure) -> str:
            worded = isinstance(measure.value, bool | str)
            return str(measure.value).lower() if worded else with_unit(float(measure.value), measure.unit)

        labels = self.frame.rules.values
        return ", ".join(f"{lower_first(labels[name].label)} {text(it)}" for name, it in values.items())
