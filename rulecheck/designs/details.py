"""Plans give each bearing once, as a detail, and then list where it goes."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from rulecheck.designs.binding import Designs, bind_alone
from rulecheck.designs.cells import ListCells, as_text
from rulecheck.designs.conversion import Column, is_blank
from rulecheck.designs.documents import details_sheet, read_system
from rulecheck.designs.loading.columns import column_cases
from rulecheck.designs.sheet import Problem, RawColumn, Sheet, mark_key
from rulecheck.designs.supplying import passed_on, supply, taken_from
from rulecheck.errors import DesignError, Fault, FlagText, Place, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.units import System
from rulecheck.rules.ruleset import RuleSet

_ADD_ON_PAGE = "add the table of details on the Audit page"


def _standard_details(rules: RuleSet) -> Iterator[Sheet]:
    """The rule set's own details, as one sheet for each system of units."""
    by_system: dict[System | None, dict[str, Any]] = {}
    for name, design in rules.details.items():
        if not isinstance(design, Mapping):
            raise DesignError(Fault(f"the detail {quote(name)} must be a mapping of inputs", place_of(name)))
        inputs = {key: value for key, value in design.items() if key != "units"}
        by_system.setdefault(read_system(design.get("units")), {})[name] = inputs
    return (details_sheet(listed, rules.name, system) for system, listed in by_system.items())


class _DetailRow(NamedTuple):
    """Where a detail is given: the position of its table among all, and its row there."""

    table: int
    row: int


@dataclass
class _DetailJoin:
    """One table of details, and the bearings that name some of them."""

    designs: Designs
    details: Designs
    # For each bearing: its detail's row, or -1; and the cell that names it.
    index: Any
    named: RawColumn
    # The inputs that the user has overridden, which no detail gives.
    kept: Collection[str]

    def take(self, rules: RuleSet) -> None:
        designs, details = self.designs, self.details
        self._take_cases(rules)
        self._take_inputs(rules)
        self._take_claims()
        designs.errors += passed_on(details.errors, self.index)
        designs.warnings += passed_on(details.warnings, self.index)
        designs.holds += passed_on(details.holds, self.index)
        designs.systems_seen += details.systems_seen
        designs.suppliers.append(self._typed)

    def _take_cases(self, rules: RuleSet) -> None:
        for cases in column_cases(self.details, rules):
            # Beside the row's own figure, a detail's is another account of the same load.
            listed = tuple(replace(case, source="reactions") for case in cases.listed)
            self.designs.cases.append(replace(cases.given_to(self.index), listed=listed))

    def _take_inputs(self, rules: RuleSet) -> None:
        for name, column in (self.details.columns | self.details.carried).items():
            if name in self.kept:
                continue
            differs = supply(self.designs, rules, name, taken_from(column, self.index))
            if differs.any():
                self.designs.errors.append(Problem(np.flatnonzero(differs), partial(self._clash, name), name))

    def _clash(self, name: str, row: int) -> Fault:
        detail = int(self.index[row])
        stated = self.designs.typed(row)[name]
        detailed = self.details.typed(detail)[name]
        message = f"`{name}` is {stated}, and {detailed} in the detail {quote(self.details.sheet.id(detail))}"
        return Fault(
            message,
            self.named.place(row),
            "correct one, or leave it to the detail",
            code="conflict",
            field=name,
            other_fields=("detail",),
        )

    def _take_claims(self) -> None:
        designs = self.designs
        for name, claim in self.details.claims.items():
            if name in designs.sheet.claims:
                continue
            values = taken_from(Column(claim.values), self.index).data
            steps = taken_from(Column(claim.steps), self.index).data
            designs.claims[name] = replace(claim, values=values, steps=steps)
            raw = self.details.sheet.claims[name]
            cells = ListCells([raw.cells.cell(int(detail)) if detail >= 0 else None for detail in self.index])
            claims = designs.sheet.claims | {name: replace(raw, cells=cells, place=self.named.place)}
            designs.sheet = replace(designs.sheet, claims=claims)

    def _typed(self, row: int) -> dict[str, str]:
        if self.index[row] < 0:
            return {}
        typed = self.details.typed(int(self.index[row]))
        return {name: text for name, text in typed.items() if name not in self.kept}


def _rows_by_mark(tables: Sequence[Sheet], submitted: Collection[Sheet]) -> dict[str, _DetailRow]:
    """Where each detail is first given. A submittal may not give one twice, though it may replace a standard one."""
    rows: dict[str, _DetailRow] = {}
    for number, table in enumerate(tables):
        for row in range(table.count):
            key = mark_key(table.id(row))
            if key not in rows:
                rows[key] = _DetailRow(number, row)
            elif table in submitted:
                message = f"the detail {quote(table.id(row))} is given twice"
                raise DesignError(Fault(message, Place(table.name), "keep one"))
    return rows


def _unknown_detail(named: RawColumn, tables: Sequence[Sheet], row: int) -> Fault:
    text = as_text(named.cells.cell(row))
    known = [table.id(detail) for table in tables for detail in range(table.count)]
    otherwise = FlagText(
        "give the table of details with --details, or set the column aside with --column", on_page=_ADD_ON_PAGE
    )
    advice = suggest(text, known, otherwise)
    return Fault(f"there is no detail {quote(text)}", named.place(row), advice, code="unknown_detail", field="detail")


def join_details(
    designs: Designs, rules: RuleSet, named: RawColumn, units: System | None, kept: Collection[str]
) -> None:
    """`kept` are inputs that the user has overridden. The submittal's own details come before the rule set's."""
    sheet = designs.sheet
    cells = map(named.cells.cell, range(sheet.count))
    wanted = [None if is_blank(cell) else mark_key(as_text(cell)) for cell in cells]
    submitted = [joined for joined in sheet.joined if joined.role == "details"]
    tables = [*submitted, *_standard_details(rules)]
    if not tables and sheet.is_table:
        # In a whole schedule, such a column is as likely to refer to a drawing.
        advice = FlagText("add them with --details", on_page=_ADD_ON_PAGE)
        notice = Fault("its details are not looked up, since none are given", named.named_at, advice)
        if any(wanted):
            sheet.tell(notice)
        return
    by_mark = _rows_by_mark(tables, submitted)
    chosen = [by_mark.get(key or "") for key in wanted]
    for number, table in enumerate(tables):
        index = np.array([detail.row if detail and detail.table == number else -1 for detail in chosen])
        if (index >= 0).any():
            system = (sheet.system or units) if table in submitted else None
            _DetailJoin(designs, bind_alone(table, rules, system), index, named, kept).take(rules)
    lost = np.flatnonzero([key is not None and key not in by_mark for key in wanted])
    if len(lost):
        designs.errors.append(Problem(lost, partial(_unknown_detail, named, tables), "detail"))
