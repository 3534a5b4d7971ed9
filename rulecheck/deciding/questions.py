"""What a file itself leaves open, though every check may be met: its rivals, and facts that nothing read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.judging import Outcome
from rulecheck.deciding.rivals import RivalTrial, try_rivals
from rulecheck.deciding.tracing import Reads
from rulecheck.deciding.unread import unread_facts
from rulecheck.language.values import Mask, either
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX


class Flag(NamedTuple):
    """A result that stands beside the checks. A question keeps a design from passing, and a warning does not."""

    kind: Literal["question", "warn"]
    id: str
    rows: Mask


@dataclass
class Questions:
    rivals: list[RivalTrial]
    unread: Reads

    def flags(self) -> Iterator[Flag]:
        for trial in self.rivals:
            yield Flag("question", RIVAL_PREFIX + trial.rule.name, trial.holds_back)
            yield Flag("warn", RIVAL_PREFIX + trial.rule.name, trial.warns)
        for name, rows in self.unread.items():
            yield Flag("question", UNREAD_PREFIX + name, rows)

    def holding_back(self) -> dict[str, Mask]:
        """The id of each question that is asked of some row, with its rows."""
        asked: dict[str, Mask] = {}
        for flag in self.flags():
            if flag.kind == "question" and flag.rows is not False:
                asked[flag.id] = either(asked.get(flag.id, False), flag.rows)
        return asked


def ask_questions(frame: AbstractFrame, outcomes: Sequence[Outcome]) -> Questions:
    trials = try_rivals(frame, outcomes)
    return Questions(trials, unread_facts(frame, outcomes, trials))
