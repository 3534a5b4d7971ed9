"""What rules could read in a design of which only a few choices, such as its type, are settled."""

from collections.abc import Mapping

import numpy as np

from rulecheck.deciding.tracing import Reads, Tracer
from rulecheck.designs.conversion import Column
from rulecheck.engine.frames import Frame
from rulecheck.language.values import Mask, Value, merge, negate
from rulecheck.rules.rule_kinds import Caution, Input
from rulecheck.rules.ruleset import RuleSet


class OpenFrame(Frame):
    """Any input that has no column may yet be given, and so is unknown whatever its default."""

    # Whether an input with a value is thereby known to be stated, and not a default.
    settles_given = True

    def given(self, name: str) -> Value:
        return Value(True) if self.settles_given and name in self.columns else Value(False, {name: True})

    def _input(self, rule: Input) -> Value:
        if rule.name in self.columns:
            return self._stated(rule)
        return Value(False if rule.form.type == "boolean" else np.float64("nan"), {str(rule.name): True})


class OpenTracer(Tracer):
    """It follows every branch that is not ruled out, and counts an input that is asked after as read."""

    def may(self, condition: Value, wanted: bool) -> Mask:
        return negate(condition.false if wanted else condition.data)

    def asked(self, name: str, rows: Mask, reads: Reads) -> None:
        reads[name] = True


def open_frame(rules: RuleSet, choices: Mapping[str, str]) -> OpenFrame:
    columns = {}
    for name, choice in choices.items():
        words = rules.inputs[name].form.words
        columns[name] = Column(np.int16(words.index(choice)), words)
    return OpenFrame(rules, columns)


def usable_inputs(rules: RuleSet, choices: Mapping[str, str]) -> list[str]:
    """The inputs that could bear on any check, once these choices are made."""
    return list(rules.kept(("usable inputs", *choices.items()), lambda: _find_usable_inputs(rules, choices)))


def _find_usable_inputs(rules: RuleSet, choices: Mapping[str, str]) -> list[str]:
    frame = open_frame(rules, choices)
    tracer = OpenTracer(frame)
    checks = [rule for rule in rules.checks.values() if not isinstance(rule, Caution)]
    applicable = [rule for rule in checks if frame.choose(rule).left is not True]
    stated: Reads = {name: True for rule in applicable for name in rule.states}
    read = tracer.all_beneath(merge(*map(tracer.direct, applicable), stated))
    return [name for name in rules.inputs if name in read or name in choices]
