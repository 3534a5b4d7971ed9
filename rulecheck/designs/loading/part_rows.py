"""Which of a bearing's rows are parts of one load, as DC, DW and LL are, and no stages."""

from collections.abc import Sequence

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.supplying import numbers_in, with_signs
from rulecheck.designs.tables.headings.text import words_of
from rulecheck.loads.case_flags import Ruling
from rulecheck.loads.figures import SERVICE_LATERAL
from rulecheck.loads.kinds import IGNORE, SERVICE, kinds_of
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.loads.ranges import VERTICAL, Flags, Forces
from rulecheck.loads.stated import CASE_INPUTS, DEAD, LEAST, LIVE
from rulecheck.rules.ruleset import RuleSet

FORCES = (*CASE_INPUTS, "total_load", *LEAST, *SERVICE_LATERAL)


class PartRows:
    def __init__(self, designs: Designs, rules: RuleSet, ruled: dict[str, Ruling], describes: Flags) -> None:
        self.designs = designs
        self.rules = rules
        self.kinds = kinds_of(rules)
        self.describes = describes
        self.names = [designs.sheet.case(row) for row in range(designs.count)]
        self.ruled = [ruled[name] for name in self.names]
        self.values = {name: numbers_in(designs, name) for name in FORCES}
        self.has_dead = self._has_any(DEAD.inputs)
        self.has_live = self._has_any(LIVE.inputs)
        for cases in designs.cases:
            self.has_dead |= cases.has(
                cases.of_kinds(*self.kinds.having("dead")) & (cases.forces.greatest[VERTICAL] > 0)
            )

    def _has_any(self, names: Sequence[str]) -> Flags:
        has_any: Flags = np.any([self.values[name] > 0 for name in names], axis=0)
        return has_any

    def states_its_resultant(self, row: int) -> bool:
        """Whether the row gives the input that cases of its kind would give."""
        names = [name for name, kind in load_rules_of(self.rules).resultants.items() if kind == self.ruled[row].kind]
        return any(not np.isnan(numbers_in(self.designs, name)[row]) for name in names)

    def _is_part(self, row: int) -> bool:
        """A row named for wind that has a dead load too is a whole state of the bearing."""
        kind = self.kinds.get(self.ruled[row].kind or "")
        return bool(kind and kind.part != "combined" and (kind.is_permanent or not self.has_dead[row]))

    def _is_designated(self, row: int) -> bool:
        """`DC2` is surely a part, while `Deck` may be a stage."""
        ruling = self.ruled[row]
        return ruling.by_user or any(
            word.rstrip("0123456789") == str(ruling.kind).lower() for word in words_of(self.names[row])
        )

    def _may_be_part(self, row: int) -> bool:
        is_stage = set(words_of(self.names[row])) & set(self.kinds.words["stages"])
        is_whole = self.has_dead[row] and self.has_live[row]
        if self.ruled[row].kind == SERVICE:
            return not (self.has_dead[row] or self.has_live[row])
        return self.ruled[row].kind == IGNORE or (self.ruled[row].kind is None and not (is_stage or is_whole))

    def among(self, rows: list[int]) -> list[int]:
        """Those of one bearing's rows that are parts of its load."""
        parts = [row for row in rows if self._is_part(row)]
        permanent = [row for row in parts if self.kinds[str(self.ruled[row].kind)].is_permanent]
        designated = {self.names[row] for row in permanent if self._is_designated(row)}
        if not (0 < len(permanent) < len(parts) or len(designated) > 1):
            return []
        return [row for row in rows if row in parts or self._may_be_part(row)]

    def allow_signs(self, groups: list[list[int]]) -> None:
        """A part that comes and goes, such as `LL min` or wind, may be negative."""
        passing = self.kinds.having("traffic", "transient")
        rows = [row for group in groups for row in group if self.ruled[row].kind in passing]
        for name in self.designs.signed:
            self.values[name] = with_signs(self.designs, name, np.isin(np.arange(self.designs.count), rows))

    def of_the_whole(self, rows: list[int]) -> set[str]:
        """The forces that are no part's: one that every row repeats, and a total that stands beside its parts."""
        names = {name for name in (*LEAST, *SERVICE_LATERAL) if self.is_repeated(rows, self.values[name])}
        if ((self.has_dead | self.has_live)[rows] & ~np.isnan(self.values["total_load"][rows])).any():
            names.add("total_load")
        return names

    def is_repeated(self, rows: list[int], values: Forces) -> bool:
        """Rows that each describe the bearing again may each give its whole demand again, too."""
        return bool(self.describes[rows].all() and (values[rows] == values[rows[0]]).all())
