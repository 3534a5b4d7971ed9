"""The results that stand beside one design's checks: rival readings, unread facts and doubts about the file."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.engine.measures import Measures, lower_first
from rulecheck.engine.questions import READING, Questions
from rulecheck.engine.results import CheckResult, RivalResult
from rulecheck.engine.rivals import RivalTrial, shown_by
from rulecheck.language.figures import ratio_figure
from rulecheck.language.values import at_row, either
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX


@dataclass
class QuestionResults:
    readings: Measures
    questions: Questions
    designs: Designs

    @cached_property
    def _rivals(self) -> list[tuple[RivalTrial, Measures]]:
        shown = (rival for rival in self.questions.rivals if either(rival.differs, rival.impossible) is not False)
        return [(rival, Measures(rival.frame, self.readings.system)) for rival in shown]

    def _rival(self, rival: RivalTrial, on_rival: Measures, row: int) -> CheckResult:
        rule, names = rival.rule, shown_by(rival.rule)
        stated, other = self.readings.known(names, row), on_rival.known(names, row)
        is_stated = at_row(self.readings.frame.given(rule.name).data, row) and rule.replaced == rule.name
        if rule.kind == READING:
            # Of the figures that this reading changes on some bearing, those that it changes on this one.
            same = {name for name in stated if stated[name] == other.get(name)}
            stated, other = (
                {name: value for name, value in side.items() if name not in same} for side in (stated, other)
            )
            finding = rule.note
            for lead, side in (("As checked", stated), ("On the other reading", other)):
                finding += f" {lead}: {self.readings.in_words(side)}." if side else ""
        else:
            finding = f"{'As stated' if is_stated else 'As checked'}: {self.readings.in_words(stated)}."
            if at_row(rival.differs, row):
                finding += f" By the file's other data: {self.readings.in_words(other)}."
        flipped = next((outcome for outcome, rows in rival.flips if at_row(rows, row)), None)
        ratio = None
        if flipped:
            ratios = [float(at_row(link.ratio(), row)) for link in flipped.links]
            ratio = max((value for value in ratios if np.isfinite(value)), default=None)
            outcome = "is not met" if flipped.rule.mandatory and at_row(flipped.unmet, row) else "cannot be settled"
            finding += f" On that, {lower_first(flipped.rule.label)} {outcome}"
            finding += f" (ratio {ratio_figure(ratio, met=False)})." if ratio else "."
        elif at_row(rival.impossible, row):
            finding += " The file cannot be right in both." if at_row(rival.differs, row) else " That cannot be right."
        else:
            finding += " On that, the file's figures disagree." if at_row(rival.asks, row) else " No check turns on it."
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
        rules, asked = self.readings.frame.rules, set[str]()
        for rival, on_rival in self._rivals:
            if at_row(rival.differs, row) or at_row(rival.impossible, row):
                found = self._rival(rival, on_rival, row)
                # A doubt about the loads may have the name of one of the rules' own rivals, and never clears it.
                if found.status == "missing" or rival.rule.name not in asked:
                    yield RIVAL_PREFIX + rival.rule.name, found
                if found.status == "missing":
                    asked.add(rival.rule.name)
        for name in (name for name, rows in self.questions.unread.items() if at_row(rows, row)):
            stated = self.readings.in_words(self.readings.known([name], row))
            yield (
                UNREAD_PREFIX + name,
                CheckResult(
                    status="gap",
                    title=f"Stated, and not checked: {lower_first(rules.inputs[name].label)}",
                    layer=rules.top.id,
                    finding=f"The file gives {stated}, and no check here reads it.",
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
