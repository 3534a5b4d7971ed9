"""The same designs under several rule sets, side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult
from rulecheck.engine.verdicts import FAIL, INCOMPLETE, INVALID, PASS
from rulecheck.studies.comparing.causes import Cause, find_causes

DIRECTIONS = {FAIL: "newly_failing", PASS: "newly_passing", INCOMPLETE: "newly_incomplete"}


def _contains(sorted_rows: NDArray[np.intp], row: int) -> bool:
    position = np.searchsorted(sorted_rows, row)
    return bool(position < len(sorted_rows) and sorted_rows[position] == row)


@dataclass
class Shift:
    """What changes from one column to another."""

    baseline: int
    column: int
    # For each direction, the bearings that flip that way, and those that each cause bears on.
    rows: dict[str, NDArray[np.intp]]
    causes: dict[str, dict[Cause, NDArray[np.intp]]]

    def causes_for(self, row: int) -> list[Cause]:
        return [cause for causes in self.causes.values() for cause, rows in causes.items() if _contains(rows, row)]


def _causes_of_flips(old: Audit, new: Audit, flipped: NDArray[np.bool_]) -> dict[Cause, NDArray[np.intp]]:
    """Each cause with its rows, sorted, and counted through all the files of the audit."""
    pieces: dict[Cause, list[NDArray[np.intp]]] = {}
    start = 0
    for old_part, new_part in zip(old.parts, new.parts, strict=True):
        stop = start + old_part.designs.count
        for cause, blocks in find_causes(old_part, new_part, np.flatnonzero(flipped[start:stop])).items():
            pieces.setdefault(cause, []).extend(rows + start for rows in blocks)
        start = stop
    return {cause: np.unique(np.concatenate(blocks)) for cause, blocks in pieces.items()}


def _commonest_first(causes: dict[Cause, NDArray[np.intp]]) -> dict[Cause, NDArray[np.intp]]:
    """Those with no rows are left out."""
    ranked = sorted(causes, key=lambda cause: len(causes[cause]), reverse=True)
    return {cause: causes[cause] for cause in ranked if len(causes[cause])}


class Comparison:
    """What `compare` returns. docs/python.md lists the members that are public."""

    def __init__(self, results: Sequence[Audit], varied: Sequence[dict[str, str]]) -> None:
        """`results` holds each rule set in turn under each entry of `varied`."""
        self.results, self._varied = tuple(results), varied

    def __repr__(self) -> str:
        return f"<Comparison of {', '.join(self.labels)}>"

    @cached_property
    def labels(self) -> tuple[str, ...]:
        rule_sets = [audit.rule_set for audit in self.results[:: len(self._varied)]]
        plain_names = [rules.name for rules in rule_sets]
        # Two versions of one rule set are told apart by their pins.
        names = [rules.top.pinned if plain_names.count(rules.name) > 1 else rules.name for rules in rule_sets]
        return tuple(
            " ".join([name, *(f"{key}={value}" for key, value in varied.items())])
            for name in names
            for varied in self._varied
        )

    @cached_property
    def flipped_rows(self) -> NDArray[np.intp]:
        codes = np.array([audit.verdict_codes for audit in self.results])
        return np.flatnonzero((codes != codes[0]).any(axis=0))

    @property
    def flipped(self) -> tuple[str, ...]:
        return tuple(self.results[0].id(int(row)) for row in self.flipped_rows)

    @property
    def has_invalid(self) -> bool:
        return any(audit.verdict == "invalid" for audit in self.results)

    def _shift(self, baseline: int, column: int) -> Shift:
        old, new = self.results[baseline], self.results[column]
        was, now = old.verdict_codes, new.verdict_codes
        flipped = (was != now) & (was != INVALID) & (now != INVALID)
        causes = _causes_of_flips(old, new, flipped)
        shift = Shift(baseline, column, rows={}, causes={})
        for code, direction in DIRECTIONS.items():
            shift.rows[direction] = np.flatnonzero(flipped & (now == code))
            this_way = {cause: rows[now[rows] == code] for cause, rows in causes.items()}
            shift.causes[direction] = _commonest_first(this_way)
        return shift

    @cached_property
    def shifts(self) -> list[Shift]:
        """Each column against the first rule set with the same inputs, so that one thing differs at a time."""
        width = len(self._varied)
        shifts = []
        for column in range(1, len(self.results)):
            # The first rule set's own columns are set against its first inputs.
            baseline = column % width if column >= width else 0
            shifts.append(self._shift(baseline, column))
        return shifts

    def rules_differ(self, shift: Shift) -> bool:
        return shift.column >= len(self._varied)

    @property
    def settings(self) -> dict[str, str]:
        """The overrides that all columns share."""
        return {name: value for name, value in self.results[0].overrides.items() if name not in self._varied[0]}

    def flips_of(self, row: int) -> list[Shift]:
        codes = [audit.verdict_codes[row] for audit in self.results]
        return [shift for shift in self.shifts if codes[shift.baseline] != codes[shift.column]]

    def bearings_at(self, row: int) -> list[BearingResult]:
        return [audit.bearings[row] for audit in self.results]

    def check_names(self, bearings: Sequence[BearingResult]) -> list[str]:
        """The checks that apply in any column, with a later edition's new checks beside their kin."""
        applied = dict.fromkeys(
            name for bearing in bearings for name, check in bearing.checks.items() if check.status != "not_applicable"
        )
        families = list(dict.fromkeys(name.partition(".")[0] for name in applied))
        return sorted(applied, key=lambda name: families.index(name.partition(".")[0]))

    def _describe_shift(self, shift: Shift) -> dict[str, Any]:
        first = self.results[0]
        described: dict[str, Any] = {"from": shift.baseline, "to": shift.column}
        for direction in DIRECTIONS.values():
            causes = [
                cause.model_dump() | {"count": len(rows), "bearings": [first.id(int(row)) for row in rows]}
                for cause, rows in shift.causes[direction].items()
            ]
            described[direction] = {"count": len(shift.rows[direction]), "causes": causes}
        return described

    def describe_shifts(self) -> list[dict[str, Any]]:
        return [self._describe_shift(shift) for shift in self.shifts]

    def summary(self) -> dict[str, Any]:
        return {
            "format": 1,
            "labels": list(self.labels),
            "flipped": list(self.flipped),
            "shifts": self.describe_shifts(),
        }

    def to_dict(self) -> dict[str, Any]:
        return self.summary() | {"results": [audit.to_dict() for audit in self.results]}
