"""What a file itself leaves open, though every check may be met: rival readings, and facts that nothing read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from rulecheck.engine.judging import Outcome, judge
from rulecheck.engine.named_values import Frame
from rulecheck.engine.rivals import RivalTrial, not_met, try_rivals
from rulecheck.engine.tracing import Reads
from rulecheck.engine.unread import unread_facts
from rulecheck.language.values import Mask, anywhere, both, either, negate, settle
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX
from rulecheck.rules.rule_kinds import Rival

if TYPE_CHECKING:
    from rulecheck.designs.shown_loads import OtherReading

# A reading that changes a part of the service load is told by what it does to the whole.
_WHOLE_LOAD = "service_load"
# The kind of the rule that stands for a doubt about the loads, which no rule set holds.
READING = "reading"


class LoadDoubt(Rival):
    kind = READING


@dataclass
class Questions:
    rivals: list[RivalTrial]
    unread: Reads

    def flags(self) -> Iterator[tuple[str, str, Mask]]:
        """The kind, id and rows of each. All but a `warn` keep a design from passing."""
        for rival in self.rivals:
            yield "question", RIVAL_PREFIX + rival.rule.name, rival.holds_back
            yield "warn", RIVAL_PREFIX + rival.rule.name, rival.warns
        for name, rows in self.unread.items():
            yield "question", UNREAD_PREFIX + name, rows

    def holding_back(self) -> dict[str, Mask]:
        found: dict[str, Mask] = {}
        for kind, name, rows in self.flags():
            if kind != "warn" and rows is not False:
                found[name] = either(found.get(name, False), rows)
        return found

    def release(self) -> None:
        for rival in self.rivals:
            rival.frame.release()


def _as_rival(frame: Frame, outcomes: Sequence[Outcome], asked: Questions, reading: "OtherReading") -> RivalTrial:
    """The checks, and the rules' own questions, on another reading of the loads."""
    rules, other, differs = frame.rules, Frame(frame.rules, frame.columns | reading.columns), settle(reading.differs)
    deciding = [outcome for outcome in outcomes if outcome.rule.decides]
    again = [judge(other, outcome.rule, ratios=False) for outcome in deciding]
    found = (
        (now, both(differs, both(not_met(now), negate(not_met(was))))) for now, was in zip(again, deciding, strict=True)
    )
    before, there = asked.holding_back(), ask_questions(other, again).holding_back()
    asks = both(differs, anywhere(both(rows, negate(before.get(name, False))) for name, rows in there.items()))
    changed = [name for name in reading.columns if rules.inputs[name].form.numeric]
    read = rules.reach(*(outcome.rule for outcome in deciding))
    whole = [_WHOLE_LOAD] if _WHOLE_LOAD in read and rules.beneath(rules.values[_WHOLE_LOAD]) & set(changed) else []
    shown = (*whole, *([name for name in changed if name in read] or changed))
    rule = LoadDoubt("", rules.top.id, "source", states=shown)
    return RivalTrial(rule, [], other, differs, False, False, [flip for flip in found if flip[1] is not False], asks)


def _load_rivals(
    frame: Frame, outcomes: Sequence[Outcome], asked: Questions, readings: Sequence["OtherReading"]
) -> list[RivalTrial]:
    """One for each doubt. Doubts that matter only together are each asked, where none matters alone."""
    rivals: dict[str, RivalTrial] = {}
    for reading in (reading for reading in readings if settle(reading.differs) is not False):
        tried = _as_rival(frame, outcomes, asked, reading)
        unasked = negate(anywhere(rivals[doubt.name].holds_back for doubt in reading.doubts if doubt.name in rivals))
        for doubt in reading.doubts:
            rule = replace(tried.rule, name=doubt.name, title=doubt.title, fix=doubt.advice, note=doubt.about)
            rival = rivals.setdefault(doubt.name, RivalTrial(rule, [], tried.frame, False, False, False))
            rival.flips += [(now, rows) for now, where in tried.flips if (rows := both(where, unasked)) is not False]
            rival.asks = either(rival.asks, both(tried.asks, unasked))
            rival.differs = either(rival.differs, tried.differs if len(reading.doubts) == 1 else rival.holds_back)
    return list(rivals.values())


def ask_questions(frame: Frame, outcomes: Sequence[Outcome], readings: Sequence["OtherReading"] = ()) -> Questions:
    """`readings` are the other ways to read the loads, on the frame's own rows."""
    rivals = try_rivals(frame, outcomes)
    questions = Questions(rivals, unread_facts(frame, outcomes, rivals))
    questions.rivals += _load_rivals(frame, outcomes, questions, readings)
    return questions
