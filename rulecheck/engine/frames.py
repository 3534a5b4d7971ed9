"""A rule set's names over one block of designs, as NumPy columns."""

import ast
import weakref
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from rulecheck.deciding.frames import AbstractFrame, Alteration
from rulecheck.designs.conversion import Column
from rulecheck.engine.operations import ARRAY_OPERATIONS
from rulecheck.engine.ratios import ARRAY_RATIOS
from rulecheck.language.evaluator import Evaluator
from rulecheck.language.tables import LookupTable
from rulecheck.language.values import (
    NEVER,
    UNDEFINED,
    Mask,
    Value,
    at_row,
    both,
    calculate,
    combine,
    merge,
    negate,
    settle,
    slack,
    truth,
    within,
)
from rulecheck.rules.rule_kinds import Branch, Input, Rule
from rulecheck.rules.ruleset import RuleSet

# In a column of words, the code of a row that gives none.
_NO_WORD = -1


def slice_columns(columns: dict[str, Column], rows: Any) -> dict[str, Column]:
    """Some rows of each column. One that holds a single value for all rows stays as it is."""
    return {
        name: Column(column.data[rows], column.words) if np.ndim(column.data) else column
        for name, column in columns.items()
    }


class Frame(AbstractFrame):
    """Columns may have any shapes that broadcast together, which lets a grid be searched cheaply."""

    ratios = ARRAY_RATIOS
    operations = ARRAY_OPERATIONS

    def __init__(self, rules: RuleSet, columns: dict[str, Column]) -> None:
        super().__init__(rules)
        self.columns = columns
        self.words = rules.words
        self.kinds = rules.kinds
        # With no reference back, a frame's columns are freed as soon as it is dropped, and not at the next collection.
        self._evaluator = Evaluator(weakref.proxy(self))
        self._values: dict[str, Value] = {}
        self._given: dict[str, Value] = {}
        self.work_out_deep_rules()

    def value_of(self, node: ast.expr) -> Value:
        return self._evaluator.value(node)

    def links(self, node: ast.Compare) -> Iterator[tuple[Value, Value, Value]]:
        return self._evaluator.links(node)

    def table(self, name: str) -> LookupTable:
        return self.rules.tables[name].table

    def given(self, name: str) -> Value:
        if name not in self._given:
            column = self.columns.get(name)
            if column is None:
                self._given[name] = NEVER
            else:
                self._given[name] = truth(column.data > _NO_WORD if column.words else ~np.isnan(column.data), {})
        return self._given[name]

    def stated_inputs(self) -> Iterable[str]:
        return self.columns

    def is_nonzero(self, name: str) -> Mask:
        return settle(self.columns[name].data != 0)

    def differs(self, name: str, other: AbstractFrame) -> Mask:
        ours = self.value(name)
        theirs = other.value(name)
        first = np.abs(ours.data)
        second = np.abs(theirs.data)
        with np.errstate(invalid="ignore"):
            apart = settle(np.maximum(first, second) > np.minimum(first, second) + slack(first))
        return both(apart, both(ours.known, theirs.known))

    def altered(self, alteration: Alteration, label: str) -> "Frame":
        return _AlteredFrame(self, alteration)

    def case_at(self, rule: Rule, row: int) -> Branch | None:
        """The case of a rule that one row takes."""
        return next((case for case, rows in self.choose(rule).taken if at_row(rows, row)), None)

    def value(self, name: str) -> Value:
        if name not in self._values:
            self._values[name] = self._work_out(name)
        return self._values[name]

    def _work_out(self, name: str) -> Value:
        rule = self.rules.values[name]
        if isinstance(rule, Input):
            return self._input(rule)
        return self._by_cases(rule, f"{UNDEFINED}`{name}` is not defined for this design")

    def _is_boolean(self, name: str) -> bool:
        return self.rules.name_kinds[name].sort == "boolean"

    def _unknown(self, name: str, hole: str) -> Value:
        return Value(False if self._is_boolean(name) else np.float64("nan"), {hole: True})

    def _by_cases(self, rule: Rule, otherwise: str) -> Value:
        """`otherwise` names the hole on the rows that no case applies to."""
        if formula := rule.only_formula:
            return self.value_of(formula.tree)
        choice = self.choose(rule)
        # Usually all the rows take one case, or none takes any, and there is nothing to combine.
        for case, rows in choice.taken:
            if rows is True:
                return self.evaluate(case.body)
        if choice.left is True:
            return self._unknown(rule.name, otherwise)
        holes = merge(choice.holes, within({otherwise: True}, choice.left))
        branches = [(rows, self.evaluate(case.body)) for case, rows in choice.taken]
        return combine(branches, holes, boolean=self._is_boolean(rule.name))

    def _stated(self, rule: Input) -> Value:
        """An input's column, meaningful only on the rows that give it."""
        column = self.columns[rule.name]
        data = column.data
        if rule.form.type == "boolean":
            return truth(data == 1, {})
        if column.words:
            # One word for all rows lets the branches for every other word be skipped.
            if np.ndim(data) and data.min() == data.max():
                data = data.flat[0]
            codes = np.array([self.words[word] for word in column.words], np.int16)
            return Value(codes[data])
        if rule.plus:
            added = self.evaluate(rule.plus)
            if added.holes or np.any(added.data):
                return calculate(np.add, "a number too large to calculate with", Value(data), added)
        return Value(data)

    def _default(self, rule: Input) -> Value:
        default = self._by_cases(rule, str(rule.name))
        if not rule.described:
            return default
        # A part that is described is never assumed to be absent. `absent` reads the switch, and here sees its default.
        self._values[rule.name] = default
        denied = both(self.evaluate(rule.described).data, self.evaluate(rule.absent).data)
        holes = merge(default.holes, within({str(rule.name): True}, denied))
        return truth(default.data, holes) if self._is_boolean(rule.name) else Value(default.data, holes)

    def _input(self, rule: Input) -> Value:
        given = self.given(rule.name).data
        if given is True:
            return self._stated(rule)
        default = self._default(rule)
        if given is False:
            return default
        branches = [(negate(given), default), (given, self._stated(rule))]
        return combine(branches, {}, boolean=self._is_boolean(rule.name))


def _without(columns: dict[str, Column], left_out: dict[str, Mask]) -> dict[str, Column]:
    remaining = dict(columns)
    for name, rows in left_out.items():
        column = remaining.pop(name, None)
        if column and rows is not True:
            blank = _NO_WORD if column.words else np.nan
            remaining[name] = Column(np.where(rows, blank, column.data), column.words)
    return remaining


class _AlteredFrame(Frame):
    """Whatever does not rest on a changed value is taken from the first frame."""

    def __init__(self, stated: Frame, alteration: Alteration) -> None:
        self._first = stated
        self._alteration = alteration
        self.changed = alteration.replaced.keys() | (alteration.left_out.keys() & stated.columns)
        super().__init__(stated.rules, _without(stated.columns, alteration.left_out))

    def _work_out(self, name: str) -> Value:
        if name not in self.changed and self.changed.isdisjoint(self.rules.beneath(self.rules.values[name])):
            return self._first.value(name)
        value = super()._work_out(name)
        for rows, other in self._alteration.replaced.get(name, ()):
            value = combine([(negate(rows), value), (rows, other)], {}, boolean=self._is_boolean(name))
        return value
