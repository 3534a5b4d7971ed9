"""The results that stand beside one design's checks: rival readings, unread facts and doubts about the file."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.engine.named_values import Frame
from rulecheck.engine.questions import Questions
from rulecheck.engine.results import CheckResult, Measure, RivalResult
from rulecheck.engine.rivals import Rival, shown_by
from rulecheck.language.figures import ratio_figure, with_unit
from rulecheck.language.units import System
from rulecheck.language.values import at_row
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX


def lower_first(title: str) -> str:
    return title[0].lower() + title[1:] if title[1:2].islower() else title


@dataclass
class Findings:
    frame: Frame
    questions: Questions
    designs: Designs
    system: System

    def measure(self, name: str, row: int, frame: Frame | None = None) -> Measure:
        rules, data = self.frame.rules, at_row((frame or self.frame).value(name).data, row)
        if rules.name_kinds[name].sort == "word":
            return Measure(value=next(word for word, code in rules.words.items() if code == data), unit="")
        if rules.name_kinds[name].sort == "boolean":
            return Measure(value=bool(data), unit="")
        unit = rules.unit(name, self.system)
        return Measure(value=unit.from_base(data), unit=unit.name)

    def known(self, names: Iterable[str], row: int, frame: Frame | None = None) -> dict[str, Measure]:
        known = (name for name in names if at_row((frame or self.frame).value(name).known, row))
        return {name: self.measure(name, row, frame) for name in known}

    def in_words(self, values: dict[str, Measure]) -> str:
        def text(measure: Measure) -> str:
            worded = isinstance(measure.value, bool | str)
            return str(measure.value).lower() if worded else with_unit(float(measure.value), measure.unit)

        return ", ".join(
            f"{lower_first(self.frame.rules.values[name].label)} {text(it)}" for name, it in values.items()
        )

    def _rival(self, rival: Rival, row: int) -> CheckResult:
        rule, names = rival.rule, shown_by(rival.rule)
        stated, other = self.known(names, row), self.known(names, row, rival.frame)
        lead = (
            "As stated"
            if at_row(self.frame.given(rule.name).data, row) and rule.replaced == rule.name
            else "As checked"
        )
        finding = f"{lead}: {self.in_words(stated)}."
        if at_row(rival.differs, row):
            finding += f" By the file's other data: {self.in_words(other)}."
        flipped = next((outcome for outcome, rows in rival.flips if at_row(rows, row)), None)
        ratio = None
        if flipped:
            ratios = [float(at_row(link.ratio(), row)) for link in flipped.links]
            ratio = max((value for value in ratios if np.isfinite(value)), default=None)
            outcome = "is not met" if flipped.rule.mandatory and at_row(flipped.unmet, row) else "cannot be settled"
            finding += f" On that, {lower_first(flipped.rule.label)} {outcome}"
            finding += f" (ratio {ratio_figure(ratio, met=False)})." if ratio else "."
        else:
            finding += (
                " The file cannot be right in both." if at_row(rival.impossible, row) else " No check turns on it."
            )
        held, warned = at_row(rival.holds_back, row), at_row(rival.warns, row)
        return CheckResult(
            status="missing" if held else "warn" if warned else "pass",
            title=rule.label,
            level="should" if at_row(rival.only_warns, row) and not held else "shall",
            cite=rule.cite,
            layer=rule.layer,
            fix=rule.fix if held or warned else "",
            finding=finding,
            rival=RivalResult(stated=stated, rival=other, check=flipped and flipped.rule.name, ratio=ratio),
        )

    def of(self, row: int, position: int) -> Iterator[tuple[str, CheckResult]]:
        """`row` counts in the frame, and `position` in the file."""
        rules = self.frame.rules
        for rival in self.questions.rivals:
            if at_row(rival.differs, row) or at_row(rival.impossible, row):
                yield RIVAL_PREFIX + rival.rule.name, self._rival(rival, row)
        for name in (name for name, rows in self.questions.unread.items() if at_row(rows, row)):
            yield (
                UNREAD_PREFIX + name,
                CheckResult(
                    status="gap",
                    title=f"Stated, and not checked: {lower_first(rules.inputs[name].label)}",
                    layer=rules.top.id,
                    finding=f"The file gives {self.in_words(self.known([name], row))}, and no check here reads it.",
                    fix="Check it by hand, or take it out if it is not this bearing's.",
                ),
            )
        for problem in (problem for problem in self.designs.holds if problem.touches(position)):
            fault = problem.fault(position)
            yield (
                problem.subject,
                CheckResult(
                    status="missing", title=problem.title, level="shall", finding=fault.headline, fix=fault.advice
                ),
            )
