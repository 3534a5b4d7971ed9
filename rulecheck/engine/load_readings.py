"""Where the loads can be read two ways: which reading is shown. The others are then its rivals.

If every reading fails, or none does, the safest is shown. Otherwise one that does not fail is, and its rivals ask.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.loading.filling import show_loads
from rulecheck.designs.shown_loads import ShownLoads, every_choice
from rulecheck.engine.judging import Outcome, judge
from rulecheck.engine.named_values import Frame
from rulecheck.engine.questions import ask_questions
from rulecheck.engine.verdicts import FAIL, INVALID, failing_and_passing, utilisation, verdict_codes
from rulecheck.language.values import Mask, anywhere, both, slack
from rulecheck.loads.ranges import Flags
from rulecheck.loads.reading import Choices, Reading


@dataclass
class _Judged:
    frame: Frame
    outcomes: list[Outcome]

    @classmethod
    def on(cls, designs: Designs, shown: ShownLoads, reading: Reading) -> "_Judged":
        frame = Frame(shown.rules, designs.columns | shown.columns_of(reading))
        return cls(frame, [judge(frame, rule) for rule in shown.rules.checks.values() if rule.decides])

    def verdicts(self) -> Any:
        """A reading on which the file contradicts itself ranks last."""
        rules = self.frame.rules
        codes = verdict_codes(*failing_and_passing(rules, self.outcomes, ask_questions(self.frame, self.outcomes)))
        contradicted = anywhere(self.frame.evaluate(rule.when).data for rule in rules.conflicts.values())
        return np.where(contradicted, INVALID, codes)

    def sum_of_ratios(self) -> Any:
        """It tells two readings apart where the check that works hardest reads no load in which they differ."""
        return sum(np.nan_to_num(utilisation([outcome]), posinf=0) for outcome in self.outcomes)

    def failures(self) -> list[Mask]:
        return [outcome.unmet for outcome in self.outcomes if outcome.rule.mandatory]


def _stands_whatever_is_unknown(designs: Designs, shown: ShownLoads, choices: Choices, judged: _Judged) -> Mask:
    """Where one and the same check fails on every guess at what is not known."""
    failures = [both(rows, shown.loading.has_unknowns) for rows in judged.failures()]
    for trial in shown.loading.trials(choices):
        if anywhere(failures) is False:
            break
        failures = list(map(both, failures, _Judged.on(designs, shown, trial).failures()))
    return anywhere(failures)


def _chosen(designs: Designs, shown: ShownLoads) -> tuple[Choices, Flags]:
    """The choices to show, and the bearings that fail only on what is not known."""
    loading = shown.loading
    even = [doubt for doubt in loading.doubts if doubt.readings]
    choices = {doubt.name: np.zeros(loading.count, np.bool_) for doubt in even}
    best_verdict = np.full(loading.count, INVALID + 1)
    best_ratio = np.full(loading.count, -np.inf)
    best_sum = np.zeros(loading.count)
    is_sure = ~loading.is_unbounded
    for doubts in [(), *every_choice(even)]:
        tried = {doubt.name: doubt.bearings for doubt in doubts}
        judged = _Judged.on(designs, shown, loading.reading(tried))
        verdict = judged.verdicts()
        ratio = np.nan_to_num(utilisation(judged.outcomes))
        total = judged.sum_of_ratios()
        is_safer = np.where(np.isclose(ratio, best_ratio), total - slack(total) > best_sum, ratio > best_ratio)
        is_better = (verdict < best_verdict) | ((verdict == best_verdict) & is_safer)
        best_sum = np.where(is_better, total, best_sum)
        best_verdict = np.where(is_better, verdict, best_verdict)
        best_ratio = np.where(is_better, ratio, best_ratio)
        for name in choices:
            choices[name] = np.where(is_better, tried.get(name, False), choices[name])
        if (loading.has_unknowns & is_sure & (best_verdict == FAIL)).any():
            is_sure &= _stands_whatever_is_unknown(designs, shown, tried, judged)
    fails_on_a_guess = loading.has_unknowns & (best_verdict >= FAIL) & ~(is_sure & (best_verdict == FAIL))
    # A dead load that is zero only for want of an answer would be a second question.
    return choices, fails_on_a_guess | (loading.has_unknowns & (loading.first_reading.values["dc_load"] == 0))


def choose_the_reading(designs: Designs) -> None:
    assert designs.loads is not None
    shown, loading = replace(designs.loads, choices={}, withheld=False), designs.loads.loading
    if loading.has_unknowns.any() or any(doubt.readings for doubt in loading.doubts):
        choices, withheld = _chosen(designs, shown)
        show_loads(designs, replace(shown, choices=choices, withheld=withheld))
    designs.other_readings = designs.loads.others
