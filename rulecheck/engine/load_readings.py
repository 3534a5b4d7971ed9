"""Where the loads can be read two ways: which reading is shown. The others are then its rivals.

If every reading fails, or none does, the safest is shown. Otherwise one that does not fail is, and its rivals ask.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.questions import ask_questions
from rulecheck.deciding.verdicts import failing_and_passing, utilisation
from rulecheck.designs.binding import Designs
from rulecheck.designs.loading.filling import show_loads
from rulecheck.designs.shown_loads import ShownLoads, every_choice
from rulecheck.engine.frames import Frame
from rulecheck.engine.load_directions import drop_needless_axes
from rulecheck.engine.verdicts import FAIL, INVALID, verdict_codes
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

    def utilisation(self) -> Any:
        return np.nan_to_num(utilisation(self.frame.ratios, self.outcomes))

    def sum_of_ratios(self) -> Any:
        """It tells two readings apart where the check that works hardest reads no load in which they differ."""
        each = (utilisation(self.frame.ratios, [outcome]) for outcome in self.outcomes)
        return sum(np.nan_to_num(ratio, posinf=0) for ratio in each)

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


class _BestSoFar:
    """For each bearing: the reading with the best verdict, and among those the safest."""

    def __init__(self, count: int, doubts: Iterable[str]) -> None:
        self.choices = {name: np.zeros(count, np.bool_) for name in doubts}
        # No reading is worse than this, so the first is taken.
        self.verdict = np.full(count, INVALID)
        self.ratio = np.full(count, -np.inf)
        self.total = np.zeros(count)

    def consider(self, choices: Choices, judged: _Judged) -> None:
        verdict = judged.verdicts()
        ratio = judged.utilisation()
        total = judged.sum_of_ratios()
        is_safer = np.where(np.isclose(ratio, self.ratio), total - slack(total) > self.total, ratio > self.ratio)
        is_better = (verdict < self.verdict) | ((verdict == self.verdict) & is_safer)
        self.verdict = np.where(is_better, verdict, self.verdict)
        self.ratio = np.where(is_better, ratio, self.ratio)
        self.total = np.where(is_better, total, self.total)
        for name, earlier in self.choices.items():
            self.choices[name] = np.where(is_better, choices.get(name, False), earlier)


def _chosen(designs: Designs, shown: ShownLoads) -> tuple[Choices, Flags]:
    """The choices to show, and the bearings that fail only on what is not known."""
    loading = shown.loading
    two_sided = [doubt for doubt in loading.doubts if doubt.readings]
    best = _BestSoFar(loading.count, (doubt.name for doubt in two_sided))
    is_sure = ~loading.is_unbounded
    for doubts in [(), *every_choice(two_sided)]:
        choices = {doubt.name: doubt.bearings for doubt in doubts}
        judged = _Judged.on(designs, shown, loading.reading(choices))
        best.consider(choices, judged)
        # The guesses take time, and matter only to a bearing that has failed, or worse, on every reading so far.
        if (loading.has_unknowns & is_sure & (best.verdict >= FAIL)).any():
            is_sure &= _stands_whatever_is_unknown(designs, shown, choices, judged)
    fails_on_a_guess = ((best.verdict == FAIL) & ~is_sure) | (best.verdict == INVALID)
    # A dead load that is zero only for want of an answer would be a second question.
    has_no_dead_load = loading.first_reading.values["dc_load"] == 0
    return best.choices, loading.has_unknowns & (fails_on_a_guess | has_no_dead_load)


def choose_the_reading(designs: Designs) -> None:
    """Put the reading to show into the designs' columns, and the others into their `other_readings`."""
    drop_needless_axes(designs)
    assert designs.loads is not None
    loading = designs.loads.loading
    if loading.has_unknowns.any() or any(doubt.readings for doubt in loading.doubts):
        undecided = replace(designs.loads, choices={}, withheld=False)
        choices, withheld = _chosen(designs, undecided)
        show_loads(designs, replace(undecided, choices=choices, withheld=withheld))
    designs.other_readings = designs.loads.others
