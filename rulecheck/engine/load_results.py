"""One bearing's load cases, and how they were combined, for its result."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from rulecheck.designs.shown_loads import ShownLoads
from rulecheck.engine.results import ForceRanges, LoadCase, LoadFigure, LoadsResult, LoadTerm
from rulecheck.language.units import System, unit_for
from rulecheck.language.values import at_row
from rulecheck.loads.cases import Case
from rulecheck.loads.combinations import CombinedForce
from rulecheck.loads.kinds import LANE, LL, VEHICLE, WITH_IMPACT
from rulecheck.loads.ranges import ACROSS, ALONG, VERTICAL, Range
from rulecheck.rules.input_form import FORCE_FORM
from rulecheck.rules.renaming import bundled_name

_MOST_NAMES = 6


class LoadResults:
    def __init__(self, shown: ShownLoads, system: System) -> None:
        self.shown = shown
        self.loading = shown.loading
        self.cases = shown.loading.cases
        self.unit = unit_for(FORCE_FORM.unit, system)

    @cached_property
    def _entries(self) -> list[Any]:
        """For each bearing, the positions of its cases."""
        order = np.argsort(self.cases.bearing, kind="stable")
        return np.split(order, np.cumsum(np.bincount(self.cases.bearing, minlength=self.cases.count))[:-1])

    def _ranges(self, forces: Range, entries: Any) -> Iterator[ForceRanges]:
        # Adding zero turns a -0 into 0.
        least, greatest = (
            (end[:, entries] / self.unit.factor + 0.0).T.tolist() for end in (forces.least, forces.greatest)
        )
        for low, high in zip(least, greatest, strict=True):
            vertical, along, across = ((low[way], high[way]) for way in (VERTICAL, ALONG, ACROSS))
            yield ForceRanges(vertical=vertical, along=along, across=across)

    def _cases(self, row: int) -> Iterator[LoadCase]:
        entries = self._entries[row]
        ranges = zip(
            self._ranges(self.cases.forces, entries), self._ranges(self.cases.increments, entries), strict=True
        )
        for entry, (forces, increments) in zip(entries.tolist(), ranges, strict=True):
            case = self.cases.listed[self.cases.case[entry]]
            yield LoadCase(
                name=case.title,
                kind=case.kind,
                source=case.source,
                forces=forces,
                increments=None if increments == forces else increments,
                blank=bool(self.cases.is_blank[entry]),
                unsettled_axes=case.unsettled_axes,
                part_of=case.part_of,
            )

    def _figure(self, force: CombinedForce, row: int) -> LoadFigure:
        working = force.working(row)
        sums = tuple(
            tuple(LoadTerm(load=term.load, factor=term.factor, force=self.unit.from_base(term.force)) for term in terms)
            for terms in working.sums
        )
        return LoadFigure(value=self.unit.from_base(force.values[row]), combination=working.combination, sums=sums)

    def _figures(self, row: int) -> Iterator[tuple[str, LoadFigure]]:
        """Each input that the cases gave, under its name in these rules."""
        for name in self.loading.rules.inputs:
            force = self.shown.reading.figures.get(name)
            name_here = bundled_name(self.shown.rules, name)
            column = self.shown.columns.get(name_here)
            if force and column and not np.isnan(force.values[row]) and not np.isnan(column.data[row]):
                yield name_here, self._figure(force, row)

    def _merging(self, cases: list[Case]) -> Iterator[str]:
        """How several cases became the one load that takes a factor."""
        names: dict[str | None, list[str]] = {}
        for case in cases:
            if case.source != "input":
                names.setdefault(case.kind, []).append(case.name)
        for name, kind in self.loading.rules.kinds.items():
            of_kind = names.get(name, [])
            if len(of_kind) > 1 and kind.several != "either":
                listed = f" ({', '.join(of_kind)})" if len(of_kind) <= _MOST_NAMES else ""
                verb = "are added" if kind.several == "add" else "are alternatives"
                yield f"The {len(of_kind):,} {name} cases{listed} {verb}."
        if VEHICLE in names and LANE in names:
            yield f"{LL} is the worst vehicle and the lane together."
        if LL in names and WITH_IMPACT in names:
            yield f"{LL} is used, since {WITH_IMPACT} is the same load with the dynamic allowance."

    def _notes(self, row: int) -> Iterator[str]:
        entries = self._entries[row]
        added = entries[~self.loading.is_repeated[entries]]
        yield from self._merging([self.cases.listed[index] for index in self.cases.case[added]])
        for doubt in self.loading.doubts:
            if doubt.readings and doubt.bearings[row]:
                yield doubt.readings[int(at_row(self.shown.choices.get(doubt.name, False), row))]
        if at_row(self.shown.withheld, row):
            yield "No load is used until the open question is answered, since any result would rest on a guess."

    def of(self, row: int) -> LoadsResult | None:
        if not self.loading.bearings[row]:
            return None
        names = {bundled_name(self.shown.rules, name) for name in self.loading.rules.inputs}
        return LoadsResult(
            unit=self.unit.name,
            cases=tuple(self._cases(row)),
            stated={name: text for name, text in self.shown.typed(row).items() if name in names},
            in_question=bool(self.loading.is_unbounded[row]),
            notes=tuple(self._notes(row)),
            figures=dict(self._figures(row)),
        )
