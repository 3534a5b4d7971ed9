"""Which rows of a table hold reactions, and whose they are. A footer, a summation or a note is no support."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rulecheck.designs.cells import Cells, Coded, coded
from rulecheck.designs.tables.calculation_sheet import is_figure
from rulecheck.designs.tables.grid import text_of
from rulecheck.designs.tables.headings.text import unit_in
from rulecheck.designs.tables.layout import Layout, TableColumn, line_of
from rulecheck.designs.tables.reactions.headings import Roles
from rulecheck.errors import DesignError, Fault
from rulecheck.loads.ranges import Flags, Indexes

_MOST_NOTES = 1000


@dataclass
class ReactionRows:
    """Everything under the headings. Positions count from its first row."""

    layout: Layout
    roles: Roles
    name: str
    support: TableColumn
    case: TableColumn
    steps: Sequence[TableColumn]
    forces: Sequence[TableColumn]

    def __post_init__(self) -> None:
        self.grid = self.layout.grid
        self.rows = range(min(self.layout.first_data_row, self.grid.height), self.grid.height)
        self.marks = coded(self._cells(self.support))
        self.cases = coded(self._cells(self.case))
        self.step_texts = Coded(np.zeros(len(self.rows), np.intp), [""])
        for column in self.steps:
            self.step_texts = self.step_texts.beside(coded(self._cells(column)))
        self.notes: list[str] = []
        self._footer = self._beginning("footers")
        self._summary = self._beginning("summaries")

    def _cells(self, column: TableColumn) -> Cells:
        return self.grid.column(column.index, self.rows)

    def _line(self, position: int) -> list[str]:
        return line_of(self.grid, self.rows[position])

    def _has_figure(self, position: int) -> bool:
        return any(is_figure(self.grid.cell(self.rows[position], column.index)) for column in self.forces)

    def _beginning(self, key: str) -> re.Pattern[str]:
        """Matches text that starts with one of a list's words."""
        return re.compile(rf"\W*({'|'.join(map(re.escape, self.roles.words[key]))})(?![\w-])", re.IGNORECASE)

    def _refuse_another_table(self, position: int) -> None:
        place = self.grid.place(self.name, self.rows[position])
        advice = "put each table on a sheet of its own, or all the rows under one set of headings"
        raise DesignError(Fault("a second table of reactions starts here, with other headings or units", place, advice))

    def _is_heading(self, text: str) -> bool:
        return self.roles.names_the_support(text) or text == self.support.heading

    def _other_tables(self) -> Flags:
        """Headings that are repeated, and whatever stands under other headings, such as displacements."""
        headings = line_of(self.grid, self.layout.row)
        skipped = np.zeros(len(self.rows), np.bool_)
        for position in np.flatnonzero(self.marks.where(self._is_heading)).tolist():
            line = self._line(position)
            if self._has_figure(position):
                continue
            if line != headings and self.roles.heads_reactions(line):
                self._refuse_another_table(position)
            skipped[position:] = line != headings
            skipped[position] = True
        return skipped

    def _lines_of_words(self, candidates: Flags) -> Flags:
        """Notes, footers and repeated units: the rows that name no case, and have no figure."""
        is_words = np.zeros(len(self.rows), np.bool_)
        for position in np.flatnonzero(candidates).tolist():
            if self._has_figure(position):
                continue
            is_words[position] = True
            line = self._line(position)
            units = [(line[column.index], column.unit_cell) for column in self.forces if unit_in(line[column.index])]
            if any(text != first for text, first in units if first):
                self._refuse_another_table(position)
            if any(line) and not units and len(self.notes) < _MOST_NOTES:
                self.notes.append(", ".join(filter(None, line)))
        return is_words

    def _under_footers(self, is_words: Flags) -> tuple[Flags, Flags]:
        """The rows that a footer leads, as its mark or as a line of its own; and the lines that start a summary."""
        is_footer = self.marks.where(self._footer.match)
        is_summary = np.zeros(len(self.rows), np.bool_)
        for position in np.flatnonzero(is_words).tolist():
            first = next(filter(None, self._line(position)), "")
            is_footer[position] |= bool(self._footer.match(first))
            is_summary[position] = bool(self._summary.match(first))
        # A total for the whole table may stand in the column of cases. One for each support is a case.
        is_total = self.cases.where(self._footer.match) & self.marks.is_blank
        is_footer |= is_total & (np.count_nonzero(is_total) == 1)
        leader = np.maximum.accumulate(np.where(is_footer | ~self.marks.is_blank, np.arange(len(self.rows)), 0))
        return is_footer[leader], is_summary

    def _repeats_after(self, is_summary: Flags, kept: Flags) -> Flags:
        """A summary lists again some rows that came before it."""
        after = np.logical_or.accumulate(is_summary)
        keys = self.marks.codes * len(self.cases.texts) + self.cases.codes
        return after & np.isin(keys, keys[kept & ~after])

    def _strays_after(self, is_footer: Flags, kept: Flags) -> Flags:
        """Under a summation, the columns may be others. Such a row has neither a mark nor a case that came before."""
        after = np.logical_or.accumulate(is_footer)
        before = kept & ~after
        if not before.any():
            return np.zeros(len(self.rows), np.bool_)
        has_known_mark = np.isin(self.marks.codes, self.marks.codes[before])
        has_known_case = np.isin(self.cases.codes, self.cases.codes[before])
        return after & ~has_known_mark & ~has_known_case

    def read(self) -> Indexes:
        """Where the reactions are. A blank mark is that of the row above, and so is a blank case beside a step."""
        skipped = self._other_tables()
        not_a_case = ("", text_of(self.case.unit_cell), self.case.heading)
        is_words = self._lines_of_words(
            self.cases.where(lambda text: text in not_a_case or self._is_footer(text)) & ~skipped
        )
        is_footer, is_summary = self._under_footers(is_words)
        self.cases = self.cases.filled_down(self.cases.is_blank & ~self.step_texts.is_blank)
        self.marks = self.marks.filled_down(self.marks.is_blank)
        kept = ~(skipped | is_words | is_footer)
        if is_summary.any():
            kept &= ~self._repeats_after(is_summary, kept)
        if is_footer.any():
            kept &= ~self._strays_after(is_footer, kept)
        return np.flatnonzero(kept)

    def _is_footer(self, text: str) -> bool:
        return bool(self._footer.match(text)) and not self.roles.headings.names.kinds.of_case(text)
