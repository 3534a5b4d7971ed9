"""The other ways to read a file's loads, each tried as a rival of the way that is shown."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.questions import Questions, ask_questions
from rulecheck.deciding.rivals import RivalTrial, flips_between
from rulecheck.engine.frames import Frame
from rulecheck.language.values import Mask, anywhere, both, either, negate, settle
from rulecheck.rules.rule_kinds import Rival
from rulecheck.rules.ruleset import RuleSet

if TYPE_CHECKING:
    from rulecheck.designs.shown_loads import OtherReading

# A reading that changes a part of the service load is told by what it does to the whole.
_WHOLE_LOAD = "service_load"


class LoadDoubt(Rival):
    """It stands for a doubt about the loads, which no rule set holds."""


def _values_to_show(rules: RuleSet, reading: "OtherReading") -> tuple[str, ...]:
    changed = [name for name in reading.columns if rules.inputs[name].form.numeric]
    read = rules.reach(*(rule for rule in rules.checks.values() if rule.decides))
    shown = [name for name in changed if name in read] or changed
    if _WHOLE_LOAD in read and not rules.beneath(rules.values[_WHOLE_LOAD]).isdisjoint(changed):
        return (_WHOLE_LOAD, *shown)
    return tuple(shown)


def _newly_asked(before: Questions, after: Questions) -> Mask:
    asked = before.holding_back()
    return anywhere(both(rows, negate(asked.get(name, False))) for name, rows in after.holding_back().items())


def _try_reading(frame: Frame, outcomes: Sequence[Outcome], asked: Questions, reading: "OtherReading") -> RivalTrial:
    """The checks, and the rules' own questions, on another reading of the loads."""
    rules = frame.rules
    other = Frame(rules, frame.columns | reading.columns)
    rule = LoadDoubt("", rules.top.id, "source", states=_values_to_show(rules, reading))
    trial = RivalTrial(rule, other, differs=settle(reading.differs))
    deciding = [outcome for outcome in outcomes if outcome.rule.decides]
    again = [judge(other, outcome.rule, ratios=False) for outcome in deciding]
    trial.flips.append(flips_between(deciding, again).only_on(trial.differs))
    trial.asks = both(trial.differs, _newly_asked(asked, ask_questions(other, again)))
    return trial


def _try_doubts(
    frame: Frame, outcomes: Sequence[Outcome], asked: Questions, readings: Sequence["OtherReading"]
) -> list[RivalTrial]:
    """One trial for each doubt. Doubts that matter only together are each asked, where none matters alone."""
    trials: dict[str, RivalTrial] = {}
    for reading in readings:
        if settle(reading.differs) is False:
            continue
        tried = _try_reading(frame, outcomes, asked, reading)
        unasked = negate(anywhere(trials[doubt.name].holds_back for doubt in reading.doubts if doubt.name in trials))
        for doubt in reading.doubts:
            if doubt.name not in trials:
                rule = replace(tried.rule, name=doubt.name, title=doubt.title, fix=doubt.advice, note=doubt.about)
                trials[doubt.name] = RivalTrial(rule, tried.frame)
            trial = trials[doubt.name]
            trial.flips += [flips.only_on(unasked) for flips in tried.flips]
            trial.asks = either(trial.asks, both(tried.asks, unasked))
            trial.differs = either(trial.differs, tried.differs if len(reading.doubts) == 1 else trial.holds_back)
    return list(trials.values())


def ask_with_load_doubts(frame: Frame, outcomes: Sequence[Outcome], readings: Sequence["OtherReading"]) -> Questions:
    """All the questions. `readings` are the other ways to read the loads, on the frame's own rows."""
    questions = ask_questions(frame, outcomes)
    questions.rivals += _try_doubts(frame, outcomes, questions, readings)
    return questions
