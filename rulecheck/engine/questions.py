"""What a file itself leaves open, though every check may be met: rival readings, and facts that nothing read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulecheck.engine.judging import Outcome
from rulecheck.engine.named_values import Frame
from rulecheck.engine.rivals import Rival, try_rivals
from rulecheck.engine.tracing import Reads
from rulecheck.engine.unread import unread_facts
from rulecheck.language.values import Mask
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX


@dataclass
class Questions:
    rivals: list[Rival]
    unread: Reads

    def flags(self) -> Iterator[tuple[str, str, Mask]]:
        """The kind, id and rows of each. All but a `warn` keep a design from passing."""
        for rival in self.rivals:
            yield "question", RIVAL_PREFIX + rival.rule.name, rival.holds_back
            yield "warn", RIVAL_PREFIX + rival.rule.name, rival.warns
        for name, rows in self.unread.items():
            yield "question", UNREAD_PREFIX + name, rows

    def holding_back(self) -> dict[str, Mask]:
        return {name: rows for kind, name, rows in self.flags() if kind != "warn" and rows is not False}

    def release(self) -> None:
        for rival in self.rivals:
            rival.frame.release()


def ask_questions(frame: Frame, outcomes: Sequence[Outcome]) -> Questions:
    rivals = try_rivals(frame, outcomes)
    return Questions(rivals, unread_facts(frame, outcomes, rivals))
