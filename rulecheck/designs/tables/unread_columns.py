"""What becomes of a schedule's columns that are not read: each is passed over, asked about, or refused."""

import bisect
from typing import Any

from rulecheck.designs.tables import unknown_columns
from rulecheck.designs.tables.column_advice import likely_load
from rulecheck.designs.tables.headings.text import is_refused_unit, may_be_unit, unit_in, words_of
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.designs.tables.parser import TableParser
from rulecheck.errors import BadValue
from rulecheck.language.units import FORCE


def _has_unclear_unit(column: TableColumn) -> bool:
    return any(is_refused_unit(text) or (may_be_unit(text) and not unit_in(text)) for text in column.unit_texts)


class _UnreadColumns:
    def __init__(self, parser: TableParser) -> None:
        self.parser = parser
        self.names = parser.headings.names
        self.read = [column for column in parser.layout.columns if column.meaning]
        self.present = {column.meaning.label for column in self.read if column.meaning}

    def _is_between_loads(self, column: TableColumn) -> bool:
        after = bisect.bisect(self.read, column.index, key=lambda other: other.index)
        if not 0 < after < len(self.read):
            return False
        forms = map(self.parser.form, (self.read[after - 1], self.read[after]))
        return all(form and form.unit.dimension == FORCE for form in forms)

    def _is_absent_number(self, name: str | None) -> bool:
        return bool(name and name not in self.present and self.names.inputs[name].form.numeric)

    def _is_among_results(self, column: TableColumn) -> bool:
        return bool(set(words_of(column.group)) & set(self.names.words.get("result_sections", [])))

    def _if_suited(self, name: str | None, column: TableColumn) -> str:
        """The name, if the column could be that input."""
        return name if name and unknown_columns.suits(name, column, self.parser.cells(column), self.names) else ""

    def _is_misspelling(self, column: TableColumn, near: str, numbers: Any) -> bool:
        """Whether it holds what the input that it is nearly named for would hold, and no other column gives that."""
        if not near or near in self.present or self._is_among_results(column):
            return False
        if self.names.inputs[near].form.numeric:
            return bool(numbers.any())
        return unknown_columns.could_give(near, self.parser.cells(column), self.names)

    def _ask_of_a_demand(self, column: TableColumn, numbers: Any, target: str) -> None:
        self.parser.question(column, numbers, "is not read, and may be a demand or a dimension", target)
        if not numbers.any() and unknown_columns.shows_demand(column.heading, self.names):
            says_yes = self.parser.cells(column).matches(r"(?i)^\s*(y|yes|true)\s*$")
            self.parser.question(column, says_yes, "is not read", target, only_if_strict=True)

    def account_for(self, column: TableColumn) -> None:
        cells = self.parser.cells(column)
        numbers = unknown_columns.rows_with_numbers(cells)
        between_loads = numbers.any() and self._is_between_loads(column)
        kind = unknown_columns.classify(column, cells, numbers, between_loads, self.names)
        if kind == "bookkeeping":
            return
        nearest = None if column.guess else unknown_columns.near_miss(column.heading, self.present, self.names)
        near = self._if_suited(nearest, column)
        guess = self._if_suited(column.guess, column)
        target = guess or near or likely_load(column, between_loads, self.present, self.names)
        if target and _has_unclear_unit(column):
            target += " (UNIT)"
        # A heading that is nearly an input's, and cannot be that input, is still no mere remark.
        may_be_demand = kind == "demand" or self._is_absent_number(nearest)
        acts = unknown_columns.has_force_or_angle(map(unit_in, column.unit_texts))
        if self._is_misspelling(column, near, numbers):
            column.fault = BadValue(f"is not a known heading, but is close to `{near}`", target)
        elif may_be_demand and (acts or not self._is_among_results(column)):
            self._ask_of_a_demand(column, numbers, target)
        else:
            self.parser.question(column, numbers, "holds numbers, and is not read", target, only_if_strict=True)


def account_for_unread_columns(parser: TableParser) -> None:
    unread = _UnreadColumns(parser)
    for column in parser.layout.columns:
        if column.is_unexplained and parser.cells(column).filled().any():
            unread.account_for(column)
