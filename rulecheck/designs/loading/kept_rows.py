"""Designs with some of their rows folded into others."""

from dataclasses import replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.cells import Cells, ListCells
from rulecheck.designs.conversion import Column
from rulecheck.designs.sheet import Problem, RawColumn
from rulecheck.loads.ranges import Indexes


class _Folding:
    def __init__(self, leads: Indexes) -> None:
        self.kept, self.new_row = np.unique(leads, return_inverse=True)

    def data(self, data: Any) -> Any:
        return data[self.kept] if np.ndim(data) else data

    def cells(self, cells: Cells) -> Cells:
        return ListCells([cells.cell(row) for row in self.kept.tolist()])

    def raw(self, raw: RawColumn) -> RawColumn:
        addends = [self.raw(addend) for addend in raw.addends]
        return replace(
            raw, cells=self.cells(raw.cells), place=lambda row: raw.place(int(self.kept[row])), addends=addends
        )

    def raws(self, raws: dict[str, RawColumn]) -> dict[str, RawColumn]:
        return {name: self.raw(raw) for name, raw in raws.items()}

    def columns(self, columns: dict[str, Column]) -> dict[str, Column]:
        return {name: Column(self.data(column.data), column.words) for name, column in columns.items()}

    def problem(self, problem: Problem) -> Problem:
        rows, firsts = np.unique(self.new_row[problem.rows], return_index=True)
        origins = dict(zip(rows.tolist(), problem.rows[firsts].tolist(), strict=True))
        return replace(problem, rows=rows, fault=lambda row: problem.fault(origins[row]))

    def problems(self, problems: list[Problem]) -> list[Problem]:
        return [self.problem(problem) for problem in problems]


def folded(designs: Designs, leads: Indexes) -> Designs:
    """Each row becomes its lead, which keeps its own values and takes on the other's problems and cases."""
    sheet = designs.sheet
    fold = _Folding(leads)
    count = len(fold.kept)
    shorter = replace(
        sheet,
        count=count,
        columns=fold.raws(sheet.columns),
        claims=fold.raws(sheet.claims),
        ids=ListCells([sheet.id(row) for row in fold.kept.tolist()]),
        cases=sheet.cases and fold.cells(sheet.cases),
        limit_states=sheet.limit_states and fold.raw(sheet.limit_states),
        doubts=fold.problems(sheet.doubts),
    )
    return replace(
        designs,
        sheet=shorter,
        raw=fold.raws(designs.raw),
        columns=fold.columns(designs.columns),
        carried=fold.columns(designs.carried),
        claims={
            name: replace(claim, values=fold.data(claim.values), steps=fold.data(claim.steps))
            for name, claim in designs.claims.items()
        },
        errors=fold.problems(designs.errors),
        warnings=fold.problems(designs.warnings),
        holds=fold.problems(designs.holds),
        suppliers=[lambda row: designs.typed(int(fold.kept[row]))],
        restated={name: (fold.data(rows), unit) for name, (rows, unit) in designs.restated.items()},
        signed={name: fold.data(values) for name, values in designs.signed.items()},
        cases=[replace(cases, count=count, bearing=fold.new_row[cases.bearing]) for cases in designs.cases],
    )
