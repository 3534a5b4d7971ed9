"""Passing designs with one input changed at a time. They are too many to type, so they are made as columns."""

from typing import NamedTuple

import numpy as np

from rulecheck.deciding.judging import judge
from rulecheck.deciding.questions import Questions
from rulecheck.deciding.verdicts import failing_and_passing
from rulecheck.designs.conversion import Column
from rulecheck.engine.frames import Frame
from rulecheck.language.values import anywhere, at_row, negate

_FACTORS = (-1, 0, 0.2, 0.7, 1.5, 5)


class Change(NamedTuple):
    """`value` is in the engine's units, a word's position, or NaN for an input that is left out."""

    start: int
    name: str
    value: float


def _as_numbers(rule, column, count):
    if column is None:
        return np.full(count, np.nan)
    data = np.broadcast_to(column.data, count)
    if not column.words:
        return data.astype(float)
    return np.array([np.nan if code < 0 else rule.form.words.index(column.words[code]) for code in data])


def _values_to_try(rule, own):
    """Every word, or numbers around its own value and over its usual range."""
    form = rule.form
    if not form.numeric:
        return range(len(form.words)) if form.type == "choice" else (0, 1)
    ends = [end for end in (form.plausible.low, form.plausible.high) if np.isfinite(end)]
    middle = own if own and np.isfinite(own) else max(ends, default=10) / 5
    values = np.array([*ends, *(middle * factor for factor in _FACTORS)])
    if form.type == "integer":
        values = np.ceil(values)
    return np.unique(values[~form.valid.outside(values)]).tolist()


class Trials:
    """Each design with each input left out, and at each value to try. Every array has an entry for each change."""

    def __init__(self, rules, designs):
        count = designs.count
        stated = {name: _as_numbers(rule, designs.columns.get(name), count) for name, rule in rules.inputs.items()}
        as_given = Frame(rules, designs.columns)
        self.changes = []
        for name, rule in rules.inputs.items():
            value = as_given.value(name)
            own = np.broadcast_to(np.where(value.known, value.data, np.nan), count)
            for start in range(count):
                self.changes += [Change(start, name, tried) for tried in (np.nan, *_values_to_try(rule, own[start]))]
        self.frame = Frame(rules, self._columns(rules, stated))
        self._judge(self.frame)

    def _columns(self, rules, stated):
        starts, names, values = map(np.array, zip(*self.changes, strict=True))
        columns = {}
        for name, rule in rules.inputs.items():
            data = np.where(names == name, values, stated[name][starts])
            is_choice = rule.form.type == "choice"
            columns[name] = (
                Column(np.nan_to_num(data, nan=-1).astype(np.int16), rule.form.words) if is_choice else Column(data)
            )
        return columns

    def _judge(self, frame):
        """By the checks alone. A rival is a second figure for a stated one, and an unread input is of no check."""
        rules = frame.rules
        outcomes = [judge(frame, rule, ratios=False) for rule in rules.checks.values()]
        valid = negate(anywhere(frame.evaluate(conflict.when).data for conflict in rules.conflicts.values()))
        _, passing = failing_and_passing(rules, outcomes, Questions([], {}))

        def on_each(rows):
            return np.broadcast_to(rows & valid, len(self.changes))

        self.passes = on_each(passing)
        # What keeps each from passing, by the id of its result, and which review items it has.
        objections = {one.rule.name: one.not_met for one in outcomes if one.rule.decides}
        reviews = {one.rule.name: one.not_met for one in outcomes if one.rule.level == "review"}
        self._ids = np.array([*objections, *reviews])
        self._raised = np.array([on_each(rows) for rows in (*objections.values(), *reviews.values())]).T
        self._is_objection = np.arange(len(self._ids)) < len(objections)
        self.is_spoiled = self._raised[:, self._is_objection].any(axis=1)

    def objections(self, row):
        return set(self._ids[self._raised[row] & self._is_objection].tolist())

    def reviews(self, row):
        return set(self._ids[self._raised[row] & ~self._is_objection].tolist())

    def value(self, name, row):
        """None where it is unknown."""
        value = self.frame.value(name)
        return at_row(value.data, row) if at_row(value.known, row) else None

    def spoiled_passes(self):
        """Each change that keeps a design from passing, with the change that leaves that input out and passes."""
        left_out = None
        for row, change in enumerate(self.changes):
            if np.isnan(change.value):
                left_out = row
            elif self.is_spoiled[row] and self.passes[left_out]:
                yield row, left_out
