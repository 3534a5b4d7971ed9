"""A bearing's rows whose load cases are DC, DW, LL and so on. They are parts of one load, and no stages."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.cells import ListCells
from rulecheck.designs.loading import questions
from rulecheck.designs.loading.kept_rows import folded
from rulecheck.designs.sheet import Problem, constantly, mark_key
from rulecheck.designs.supplying import numbers_in, restate
from rulecheck.designs.tables.headings.text import words_of
from rulecheck.language.errors import Fault, Place, quote
from rulecheck.loads.case_flags import Ruling, rulings
from rulecheck.loads.doubts import listing
from rulecheck.loads.figures import SERVICE_LATERAL
from rulecheck.loads.kinds import IGNORE, LL, WITH_IMPACT, kinds_of
from rulecheck.loads.ranges import ACROSS, ALONG, VERTICAL, Flags, Forces
from rulecheck.loads.stated import CASE_INPUTS, DEAD, LEAST, LIVE
from rulecheck.loads.states import Label, Rows, cases_from
from rulecheck.rules.ruleset import RuleSet

_FORCES = (*CASE_INPUTS, "total_load", *LEAST, *SERVICE_LATERAL)


@dataclass(frozen=True)
class _Force:
    """One cell's force, as a row of a table of reactions would have it."""

    row: int
    label: Label
    vertical: float
    along: float = 0
    across: float = 0


class _Parts:
    def __init__(self, designs: Designs, rules: RuleSet, ruled: dict[str, Ruling], describes: Flags) -> None:
        self.designs, self.rules, self.kinds, self.describes = designs, rules, kinds_of(rules), describes
        self.names = [designs.sheet.case(row) for row in range(designs.count)]
        self.ruled = [ruled[name] for name in self.names]
        self.values = {name: numbers_in(designs, name) for name in _FORCES}
        self.has_dead, self.has_live = (self._has_any(family.inputs) for family in (DEAD, LIVE))
        for cases in designs.cases:
            self.has_dead |= cases.has(
                cases.of_kinds(*self.kinds.having("dead")) & (cases.forces.greatest[VERTICAL] > 0)
            )

    def _has_any(self, names: Sequence[str]) -> Flags:
        found: Flags = np.any([self.values[name] > 0 for name in names], axis=0)
        return found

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
        return self.ruled[row].kind == IGNORE or (self.ruled[row].kind is None and not (is_stage or is_whole))

    def among(self, rows: list[int]) -> list[int]:
        """Those of one bearing's rows that are parts of its load."""
        parts = [row for row in rows if self._is_part(row)]
        permanent = [row for row in parts if self.kinds[str(self.ruled[row].kind)].is_permanent]
        designated = {self.names[row] for row in permanent if self._is_designated(row)}
        if not (0 < len(permanent) < len(parts) or len(designated) > 1):
            return []
        return [row for row in rows if row in parts or self._may_be_part(row)]

    def _kind_of_cell(self, row: int, name: str) -> str | None:
        """A row's own kind, unless the cell is of the other family, as a live load on the row of DC is."""
        own, by_input = self.ruled[row].kind, CASE_INPUTS.get(name)
        if own is None or by_input is None:
            return own
        if self.kinds[own].is_permanent != self.kinds[by_input].is_permanent:
            return by_input
        has_both = not np.isnan(self.values["live_load"][row] + self.values["live_load_with_impact"][row])
        if own in (LL, WITH_IMPACT) and (has_both or by_input == WITH_IMPACT):
            return by_input
        return by_input if name == "dw_load" else own

    def of_the_whole(self, rows: list[int]) -> set[str]:
        """The forces that are no part's: one that every row repeats, and a total that stands beside its parts."""
        found = {name for name in (*LEAST, *SERVICE_LATERAL) if self._is_repeated(rows, self.values[name])}
        if ((self.has_dead | self.has_live)[rows] & ~np.isnan(self.values["total_load"][rows])).any():
            found.add("total_load")
        return found

    def _is_repeated(self, rows: list[int], values: Forces) -> bool:
        """Rows that each describe the bearing again may each give its whole demand again, too."""
        return bool(self.describes[rows].all() and (values[rows] == values[rows[0]]).all())

    def forces(self, row: int, of_the_whole: set[str]) -> Iterator[_Force]:
        ruling, name = self.ruled[row], self.names[row]
        cells = {key: float(values[row]) for key, values in self.values.items()}
        cells |= dict.fromkeys(of_the_whole, np.nan)
        along = np.nan_to_num(
            cells["along_load"] if cells["along_load"] > 0 or cells["cross_load"] > 0 else cells["horizontal_load"]
        )
        across = np.nan_to_num(cells["cross_load"])
        own = []
        for key in (*CASE_INPUTS, "total_load"):
            if (kind := self._kind_of_cell(row, key)) == ruling.kind:
                own.append(cells[key])
            elif cells[key] > 0:
                yield _Force(
                    row, Label(f"{name}, {self.rules.inputs[key].label.lower()}", "", Ruling(kind)), cells[key]
                )
        has_columns = any(row in cases.bearing for cases in self.designs.cases)
        is_blank = np.isnan(own).all() and not (along or across or has_columns or cells["min_live_load"] < 0)
        yield _Force(row, Label(name, "", ruling), np.nan if is_blank else float(np.nansum(own)), along, across)
        is_permanent = ruling.kind in self.kinds.having("dead", "wearing")
        if not np.isnan(least := cells["min_dead_load" if is_permanent else "min_live_load"]):
            yield _Force(row, Label(name, "Min", ruling), least, along, across)
        if is_permanent and cells["min_live_load"] < 0:
            yield _Force(row, Label(f"{name}, live load", "Min", Ruling(LL)), cells["min_live_load"])

    def add_cases(self, groups: list[list[int]]) -> None:
        designs = self.designs
        found: list[tuple[int, _Force]] = []
        for rows in groups:
            read = (row for row in rows if self.ruled[row].kind != IGNORE)
            whole = self.of_the_whole(rows)
            found += [(rows[0], force) for row in read for force in self.forces(row, whole)]
        labels = {label: position for position, label in enumerate(dict.fromkeys(force.label for _, force in found))}
        forces = np.zeros((3, len(found)))
        for column, (_, force) in enumerate(found):
            forces[[ALONG, ACROSS, VERTICAL], column] = force.along, force.across, force.vertical
        leads = np.array([lead for lead, _ in found], np.intp)
        positions = np.array([labels[force.label] for _, force in found], np.intp)
        table = Rows(leads, positions, np.nan_to_num(forces), np.isnan(forces[VERTICAL]))
        lateral = designs.raw.get("horizontal_load")
        cases = cases_from(table, list(labels), designs.count, self.kinds, (lateral.heading,) if lateral else ())
        cases = replace(cases, listed=tuple(replace(case, source="schedule") for case in cases.listed))
        designs.cases.append(cases)
        place = Place(designs.sheet.name)
        if unknown := dict.fromkeys(cases.names(cases.of_kinds(None)), ""):
            fault = questions.unknown_cases(unknown, set(self.names), self.kinds, place)
            questions.ask(designs, cases.has(cases.of_kinds(None)), fault, "unread.case", "Load cases of no known kind")
        if blank := [force.row for _, force in found if np.isnan(force.vertical)]:
            described = [f"{quote(self.names[row])} at {quote(designs.sheet.id(row))}" for row in blank[:3]]
            fault = questions.blanks(described, len(blank), place)
            questions.ask(designs, cases.has(cases.is_blank), fault, "unread.blank_load", "A blank load")

    def _whole_of(self, rows: list[int], values: Forces) -> float:
        """A movement or a rotation that each row repeats is the bearing's. Otherwise each gives a part of it."""
        given = [row for row in rows if not np.isnan(values[row]) and self.ruled[row].kind != IGNORE]
        if len(given) < 2 or self._is_repeated(given, values):
            return float(values[given[0]]) if given else np.nan
        by_kind: dict[str | None, list[float]] = {}
        for row in given:
            by_kind.setdefault(self.ruled[row].kind, []).append(abs(values[row]))
        alternatives = {name for name, kind in self.kinds.items() if kind.several == "alternatives"}
        return sum(max(parts) if kind in alternatives else sum(parts) for kind, parts in by_kind.items())

    def _described(self, rows: list[int], name: str, data: Any, *, is_word: bool) -> Any:
        """What the rows say of the bearing itself, which must be one thing."""
        given = [row for row in rows if (data[row] >= 0 if is_word else not np.isnan(data[row]))]
        if len(set(data[given])) > 1:
            message = f"{quote(self.designs.sheet.id(rows[0]))} has `{name}` differently on the rows of one load"
            fault = Fault(message, Place(self.designs.sheet.name), "give it once, or the same on each")
            self.designs.errors.append(Problem(np.array(rows[:1]), constantly(fault), name))
        return data[(given or rows)[0]]

    def gather(self, groups: list[list[int]]) -> None:
        """Give each group's first row what the whole group says, other than the forces of its cases."""
        designs = self.designs
        wholes = [self.of_the_whole(rows) for rows in groups]
        for name, column in list(designs.columns.items()):
            data = np.array(np.broadcast_to(column.data, designs.count))
            gathered = data.copy()
            for rows, whole in zip(groups, wholes, strict=True):
                if name in _FORCES and name not in whole:
                    gathered[rows[0]] = np.nan
                elif self.rules.inputs[name].form.fact == "demand" and np.ndim(column.data):
                    gathered[rows[0]] = self._whole_of(rows, data)
                else:
                    gathered[rows[0]] = self._described(rows, name, data, is_word=bool(column.words))
            restate(designs, self.rules, name, ~np.isclose(gathered, data, rtol=0, atol=0, equal_nan=True), gathered)


def with_parts_as_cases(designs: Designs, rules: RuleSet, describes: Flags, is_factored: Flags) -> Designs:
    """`describes` marks the rows that describe their bearing, and do not only give demands."""
    sheet, kinds = designs.sheet, kinds_of(rules)
    names = [sheet.case(row) for row in range(sheet.count)]
    distinct = list(dict.fromkeys(names))
    ruled = dict(zip(distinct, rulings(((name, "") for name in distinct), sheet.case_flags, kinds), strict=True))
    if not any(ruling.kind in kinds.having("dead", "wearing") for ruling in ruled.values()):
        return designs
    parts, by_mark = _Parts(designs, rules, ruled, describes), dict[tuple[str, bool], list[int]]()
    for row in range(sheet.count):
        by_mark.setdefault((mark_key(sheet.id(row)), bool(is_factored[row])), []).append(row)
    found = [rows for rows in map(parts.among, by_mark.values()) if rows]
    factored = [row for rows in found for row in rows if is_factored[row]]
    message = f"the factored rows {listing(dict.fromkeys(names[row] for row in factored))} are parts of one load"
    fault = Fault(message, Place(sheet.name), "give their sum on one row")
    questions.ask(
        designs, np.isin(np.arange(sheet.count), factored), fault, "unread.factored_parts", "A factored load in parts"
    )
    if not (groups := [rows for rows in found if not is_factored[rows[0]]]):
        return designs
    parts.add_cases(groups)
    parts.gather(groups)
    leads = np.arange(sheet.count)
    for rows in groups:
        leads[rows], names[rows[0]] = rows[0], ""
    designs.sheet = replace(sheet, cases=ListCells(names))
    return folded(designs, leads)
