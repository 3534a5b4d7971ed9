"""A rule set's names over one block of designs, each worked out when first wanted."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.language.evaluator import Evaluator
from rulecheck.language.expressions import Expression
from rulecheck.language.tables import LookupTable
from rulecheck.language.values import (
    UNDEFINED,
    Holes,
    Mask,
    Value,
    at_row,
    both,
    calculate,
    combine,
    covered,
    merge,
    negate,
    settle,
    within,
)
from rulecheck.rules.rule_kinds import Branch, Input, Rule
from rulecheck.rules.ruleset import RuleSet

_ALWAYS = Value(True)
# For some names, values that stand in for their own on some rows.
Replacements = dict[str, list[tuple[Mask, Value]]]


@dataclass
class Branching:
    """Which case each row takes. A row whose condition is unknown takes none, and has a hole."""

    taken: list[tuple[Branch, Mask]]
    holes: Holes
    # Rows that no case applies to.
    left: Mask

    def case_at(self, row: int) -> Branch | None:
        return next((case for case, rows in self.taken if at_row(rows, row)), None)


def slice_columns(columns: dict[str, Column], rows: Any) -> dict[str, Column]:
    return {
        name: Column(column.data[rows], column.words) if np.ndim(column.data) else column
        for name, column in columns.items()
    }


class Frame:
    """Columns may have any shapes that broadcast together, which lets a grid be searched cheaply."""

    def __init__(self, rules: RuleSet, columns: dict[str, Column], replaced: Replacements | None = None) -> None:
        self.rules, self.columns, self.replaced = rules, columns, replaced or {}
        self.words, self.kinds = rules.words, rules.kinds
        self.evaluator = Evaluator(self)
        self._values: dict[str, Value] = {}
        self._given: dict[str, Value] = {}
        self._tests: dict[str, Value] = {}
        self._choices: dict[Rule, Branching] = {}
        for name in rules.order if rules.deep else ():
            if name not in rules.tables:
                self.value(name)

    def release(self) -> None:
        """Free the columns now: the evaluator refers back here, so waiting for collection wastes memory."""
        for cache in (self._values, self._given, self._tests, self._choices):
            cache.clear()
        self.columns = {}

    def evaluate(self, expression: Expression | None) -> Value:
        return self.evaluator.value(expression.tree) if expression else _ALWAYS

    def test(self, condition: Expression | None) -> Value:
        """Many rules share a condition, such as the bearing's type, and it is worked out once."""
        if condition is None:
            return _ALWAYS
        if condition.text not in self._tests:
            self._tests[condition.text] = self.evaluator.value(condition.tree)
        return self._tests[condition.text]

    def table(self, name: str) -> LookupTable:
        return self.rules.tables[name].table

    def given(self, name: str) -> Value:
        if name not in self._given:
            column = self.columns.get(name)
            present = column is not None and (column.data >= 0 if column.words else ~np.isnan(column.data))
            self._given[name] = Value(settle(present))
        return self._given[name]

    def value(self, name: str) -> Value:
        if name not in self._values:
            rule = self.rules.values[name]
            if isinstance(rule, Input):
                self._values[name] = self._input(rule)
            else:
                self._values[name] = self._by_cases(rule, f"{UNDEFINED}`{name}` is not defined for this design")
            for rows, other in self.replaced.get(name, ()):
                branches = [(negate(rows), self._values[name]), (rows, other)]
                self._values[name] = combine(branches, {}, boolean=self.rules.name_kinds[name].sort == "boolean")
        return self._values[name]

    def choose(self, rule: Rule) -> Branching:
        if rule not in self._choices:
            self._choices[rule] = self._choose(rule)
        return self._choices[rule]

    def _choose(self, rule: Rule) -> Branching:
        gate = self.test(rule.when)
        remaining = negate(gate.false)
        if remaining is False:
            return Branching([], {}, True)
        taken: list[tuple[Branch, Mask]] = []
        holes: Holes = {}
        for case in rule.cases:
            if remaining is False:
                break
            when = self.test(case.when)
            holes = merge(holes, within(when.holes, remaining))
            if (rows := both(both(remaining, when.data), gate.data)) is not False:
                taken.append((case, rows))
            remaining = both(remaining, when.false)
        # An unknown gate does not matter where no case could apply anyway.
        holes = merge(holes, within(gate.holes, negate(remaining)))
        left = negate(covered(holes))
        for _, rows in taken:
            left = both(left, negate(rows))
        return Branching(taken, holes, left)

    def _by_cases(self, rule: Rule, otherwise: str) -> Value:
        choice = self.choose(rule)
        holes = merge(choice.holes, within({otherwise: True}, choice.left))
        branches = [(rows, self.evaluate(case.body)) for case, rows in choice.taken]
        return combine(branches, holes, boolean=self.rules.name_kinds[rule.name].sort == "boolean")

    def _stated(self, rule: Input) -> Value:
        """An input's column, meaningful only on the rows that give it."""
        column = self.columns[rule.name]
        data = column.data
        if rule.form.type == "boolean":
            return Value(settle(data == 1))
        if column.words:
            data = data if np.ndim(data) == 0 or data.min() < data.max() else data.flat[0]
            return Value(np.array([self.words[word] for word in column.words], np.int16)[data])
        if (plus := rule.plus) and ((more := self.evaluate(plus)).holes or np.any(more.data)):
            return calculate(np.add, "a number too large to calculate with", Value(data), more)
        return Value(data)

    def _input(self, rule: Input) -> Value:
        present = self.given(rule.name).data
        if present is True:
            return self._stated(rule)
        default = self._by_cases(rule, str(rule.name))
        if described := rule.described:
            # A part that is described is never assumed to be absent.
            self._values[rule.name] = default
            denied = both(self.evaluate(described).data, self.evaluate(rule.absent).data)
            default = Value(default.data, merge(default.holes, within({str(rule.name): True}, denied)))
        if present is False:
            return default
        branches = [(negate(present), default), (present, self._stated(rule))]
        return combine(branches, {}, boolean=rule.form.type == "boolean")


class Reread(Frame):
    """The same designs with a few values changed. Whatever does not rest on those is the first frame's."""

    def __init__(self, stated: Frame, columns: dict[str, Column], replaced: Replacements) -> None:
        self.stated = stated
        self.changed = {*replaced, *(name for name, it in stated.columns.items() if columns.get(name) is not it)}
        super().__init__(stated.rules, columns, replaced)

    def value(self, name: str) -> Value:
        if (
            name not in self._values
            and name not in self.changed
            and self.changed.isdisjoint(self.rules.beneath(self.rules.values[name]))
        ):
            self._values[name] = self.stated.value(name)
        return super().value(name)
