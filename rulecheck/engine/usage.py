"""What became of each input of some designs: which defaults were assumed, and which stated values went unused."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from rulecheck.deciding.exemptions import exempted
from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.rivals import RivalTrial, data_read
from rulecheck.deciding.tracing import Reads, tracer_of
from rulecheck.deciding.unread import read_directly
from rulecheck.engine.assumptions import assumptions_of
from rulecheck.engine.caution_reads import read_by_caution
from rulecheck.language.values import Mask, anywhere, at_row, both, merge, negate
from rulecheck.rules import old_releases
from rulecheck.rules.rule_kinds import Caution


class Usage:
    """`claimed` are the values for which the designer gave a figure of their own."""

    def __init__(self, frame: AbstractFrame, claimed: Iterable[str]) -> None:
        self.frame = frame
        self.tracer = tracer_of(frame)
        self.rules = frame.rules
        self.claimed = list(claimed)

    @cached_property
    def figures(self) -> dict[str, Mask]:
        """The numeric quantities, each with the rows where it has a value."""
        names = [name for name in self.rules.quantities if self.rules.name_kinds[name].numeric]
        return {name: self.frame.value(name).known for name in names}

    @cached_property
    def _read_directly_by_checks(self) -> Reads:
        # A check that does not apply still rests on what decided so.
        checks = [rule for rule in self.rules.checks.values() if not isinstance(rule, Caution)]
        return merge(*map(self.tracer.direct, checks))

    @cached_property
    def _rested_on(self) -> Reads:
        """All that a check, a quantity or a claimed figure rests on."""
        claimed: Reads = dict.fromkeys(self.claimed, True)
        return self.tracer.all_beneath(merge(self._read_directly_by_checks, self.figures, claimed))

    @cached_property
    def assumed(self) -> dict[str, Mask]:
        """Each default that a result rested on."""
        assumed: dict[str, Mask] = {}
        for name in self.rules.inputs:
            if name in self._rested_on:
                defaulted = both(negate(self.frame.given(name).data), self.frame.value(name).known)
                if (rows := both(self._rested_on[name], defaulted)) is not False:
                    assumed[name] = rows
        return assumed

    @cached_property
    def reported(self) -> dict[str, Mask]:
        """Quantities, and the inputs that have defaults, which results treat alike."""
        reported = dict(self.figures)
        for name, rule in self.rules.inputs.items():
            if rule.cases and rule.form.numeric:
                reported[name] = anywhere([self.frame.given(name).data, self.assumed.get(name, False)])
        return {name: rows for name, rows in reported.items() if rows is not False}

    @cached_property
    def _to_confirm(self) -> list[tuple[str, str, Mask]]:
        entries = []
        for assumption in assumptions_of(self.rules):
            name = assumption.name
            stated = anywhere(self.frame.given(other).data for other in (name, *assumption.unless))
            matters = self.assumed.get(name, False) if assumption.is_default else self.frame.test(assumption.when).data
            entries.append((name, assumption.text, both(matters, negate(stated))))
        return entries

    def to_confirm(self, row: int) -> dict[str, str]:
        """The assumptions that a reviewer should look at, each in a sentence."""
        return {name: text for name, text, rows in self._to_confirm if at_row(rows, row)}

    def used(self, trials: Sequence[RivalTrial]) -> Reads:
        """All that a check, a caution, a review item, a reported quantity or a rival made use of."""
        cautions = [rule for rule in self.rules.checks.values() if isinstance(rule, Caution)]
        if old_releases.cautions_use_no_inputs(self.rules):
            cautions = []
        looked_at = [read_by_caution(self.tracer, rule) for rule in cautions]
        reviewed = [read_directly(self.tracer, rule) for rule in self.rules.checks.values() if rule.level == "review"]
        reported = {name: rows for name, rows in self.figures.items() if name in self.rules.reported}
        read = self.tracer.all_beneath(merge(self._read_directly_by_checks, *looked_at, *reviewed, reported))
        compared: Reads = {trial.rule.name: True for trial in trials if trial.rule.replaced != trial.rule.name}
        return merge(read, data_read(self.tracer, trials), compared)

    @cached_property
    def _exemptions(self) -> list[tuple[str, Reads]]:
        return [(rule.reason.strip(), facts) for rule, facts in exempted(self.frame, self._rested_on)]

    def why_not_needed(self, name: str, row: int) -> str:
        """The rule set's reason, if it gives one."""
        return next((reason for reason, inputs in self._exemptions if at_row(inputs.get(name, False), row)), "")
