"""The results that stand beside one design's checks: its rivals, unread facts and doubts about the file."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from rulecheck.deciding.judging import Outcome, link_ratio
from rulecheck.deciding.questions import Questions
from rulecheck.deciding.rivals import RivalTrial
from rulecheck.designs.binding import Designs
from rulecheck.engine.load_doubts import LoadDoubt
from rulecheck.engine.measures import Measures, lower_first
from rulecheck.engine.results import CheckResult, Measure, RivalResult
from rulecheck.language.figures import ratio_figure
from rulecheck.language.values import Mask, at_row, either
from rulecheck.rules.file_format import Status
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX
from rulecheck.rules.vocabulary_extras import noun_of

_Values = dict[str, Measure]


class _TrialResults:
    """One rival's result on each row."""

    def __init__(self, trial: RivalTrial, as_stated: Measures) -> None:
        self.trial = trial
        self.rule = trial.rule
        self.as_stated = as_stated
        self.on_rival = Measures(trial.frame, as_stated.system)
        self.shown: Mask = either(trial.differs, trial.impossible)
        self.statuses = trial.statuses()

    def _values(self, row: int) -> tuple[_Values, _Values]:
        """As stated, and on the rival."""
        stated = self.as_stated.known(self.rule.shown_by, row)
        other = self.on_rival.known(self.rule.shown_by, row)
        if isinstance(self.rule, LoadDoubt):
            # Of the figures that this reading changes on some bearing, keep those that it changes on this one.
            for name in [name for name in stated if stated[name] == other.get(name)]:
                del stated[name], other[name]
        return stated, other

    def _difference(self, stated: _Values, other: _Values, row: int) -> list[str]:
        """The sentences that give both figures."""
        in_words = self.as_stated.in_words
        if isinstance(self.rule, LoadDoubt):
            sides = {"As checked": stated, "On the other reading": other}
            return [self.rule.note, *(f"{lead}: {in_words(values)}." for lead, values in sides.items() if values)]
        is_given = at_row(self.as_stated.frame.given(self.rule.name).data, row)
        lead = "As stated" if is_given and self.rule.replaced == self.rule.name else "As checked"
        sentences = [f"{lead}: {in_words(stated)}."]
        if at_row(self.trial.differs, row):
            sentences.append(f"By the file's other data: {in_words(other)}.")
        return sentences

    def _worst_ratio(self, flipped: Outcome, row: int) -> float | None:
        ratios = [float(at_row(link_ratio(self.trial.frame.ratios, link), row)) for link in flipped.links]
        return max(filter(math.isfinite, ratios), default=None)

    def _consequence(self, flipped: Outcome | None, ratio: float | None, row: int) -> str:
        if flipped:
            outcome = "is not met" if flipped.rule.mandatory and at_row(flipped.unmet, row) else "cannot be settled"
            figure = f" (ratio {ratio_figure(ratio, met=False)})" if ratio else ""
            return f"On that, {lower_first(flipped.rule.label)} {outcome}{figure}."
        if at_row(self.trial.impossible, row):
            return "The file cannot be right in both." if at_row(self.trial.differs, row) else "That cannot be right."
        return "On that, the file's figures disagree." if at_row(self.trial.asks, row) else "No check turns on it."

    def result(self, row: int) -> CheckResult:
        stated, other = self._values(row)
        counted = [flip for flips in self.trial.flips if at_row(flips.rows, row) for flip in flips.each]
        flipped = next((flip.outcome for flip in counted if at_row(flip.rows, row)), None)
        ratio = self._worst_ratio(flipped, row) if flipped else None
        status: Status = next(status for status, rows in self.statuses if at_row(rows, row))
        return CheckResult(
            status=status,
            title=self.rule.label,
            level="should" if at_row(self.trial.only_warns, row) and status != "missing" else "shall",
            cite=self.rule.cite,
            layer=self.rule.layer,
            fix="" if status == "pass" else self.rule.fix,
            finding=" ".join([*self._difference(stated, other, row), self._consequence(flipped, ratio, row)]),
            rival=RivalResult(stated=stated, rival=other, check=flipped and flipped.rule.name, ratio=ratio),
        )


@dataclass
class QuestionResults:
    measures: Measures
    questions: Questions
    designs: Designs

    @cached_property
    def _trials(self) -> list[_TrialResults]:
        trials = [_TrialResults(trial, self.measures) for trial in self.questions.rivals]
        return [trial for trial in trials if trial.shown is not False]

    def _of_rivals(self, row: int) -> dict[str, CheckResult]:
        results: dict[str, CheckResult] = {}
        for trial in self._trials:
            if at_row(trial.shown, row):
                name = RIVAL_PREFIX + trial.rule.name
                result = trial.result(row)
                # A doubt about the loads may have the name of one of the rules' own rivals, and never clears it.
                is_asked_already = name in results and results[name].status == "missing"
                if result.status == "missing" or not is_asked_already:
                    results[name] = result
        return results

    def _unread(self, name: str, row: int) -> CheckResult:
        rules = self.measures.frame.rules
        stated = self.measures.in_words(self.measures.known([name], row))
        return CheckResult(
            status="gap",
            title=f"Stated, and not checked: {lower_first(rules.inputs[name].label)}",
            layer=rules.top.id,
            finding=f"The file gives {stated}, and no check here reads it.",
            fix=f"Check it by hand, or take it out if it is not this {noun_of(rules).singular}'s.",
        )

    def of(self, row: int, position: int) -> Iterator[tuple[str, CheckResult]]:
        """Each result under its id. `row` counts in the frame, and `position` in the file."""
        yield from self._of_rivals(row).items()
        for name, rows in self.questions.unread.items():
            if at_row(rows, row):
                yield UNREAD_PREFIX + name, self._unread(name, row)
        for problem in self.designs.holds:
            if problem.touches(position):
                fault = problem.fault(position)
                result = CheckResult(
                    status="missing", title=problem.title, level="shall", finding=fault.headline, fix=fault.advice
                )
                yield problem.subject, result
