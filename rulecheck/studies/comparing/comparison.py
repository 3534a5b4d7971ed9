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


@dataclass
class Shift:
    """What changes from one column to another."""

    baseline: int
    column: int
    # For each direction, the bearings that flip that way, and those that each cause bears on.
    rows: dict[str, NDArray[np.intp]]
    causes: dict[str, dict[Cause, NDArray[np.intp]]]

    def causes_for(self, row: int) -> list[Cause]:
        every = ((cause, rows) for named in self.causes.values() for cause, rows in named.items())
        return [cause for cause, rows in every if rows[min(int(np.searchsorted(rows, row)), len(rows) - 1)] == row]


class Comparison:
    """What `compare` returns. docs/python.md lists the members that are public."""

    def __init__(self, results: Sequence[Audit], varied: Sequence[dict[str, str]]) -> None:
        """`results` holds each rule set in turn under each entry of `varied`."""
        self.results, self._varied = tuple(results), varied

    def __repr__(self) -> str:
        return f"<Comparison of {', '.join(self.labels)}>"

    @cached_property
    def labels(self) -> tuple[str, ...]:
        names = [audit.rule_set.name for audit in self.results[:: len(self._varied)]]
        pinned = [audit.rule_set.top.pinned for audit in self.results[:: len(self._varied)]]
        names = [pin if names.count(name) > 1 else name for name, pin in zip(names, pinned, strict=True)]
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
        was, now = self.results[baseline].verdict_codes, self.results[column].verdict_codes
        flipped = (was != now) & (was != INVALID) & (now != INVALID)
        gathered: dict[Cause, list[NDArray[np.intp]]] = {}
        start = 0
        for old, new in zip(self.results[baseline].parts, self.results[column].parts, strict=True):
            rows = np.flatnonzero(flipped[start : start + old.designs.count])
            for cause, many in find_causes(old, new, rows).items():
                gathered.setdefault(cause, []).extend(found + start for found in many)
            start += old.designs.count
        joined = {cause: np.unique(np.concatenate(many)) for cause, many in gathered.items()}
        shift = Shift(baseline, column, {}, {})
        for code, direction in DIRECTIONS.items():
            shift.rows[direction] = np.flatnonzero(flipped & (now == code))
            own = [(cause, rows[now[rows] == code]) for cause, rows in joined.items()]
            shift.causes[direction] = {
                cause: rows for cause, rows in sorted(own, key=lambda item: -len(item[1])) if len(rows)
            }
        return shift

    @cached_property
    def shifts(self) -> list[Shift]:
        """Each column against the first rule set with the same inputs, so that one thing differs at a time."""
        width = len(self._varied)
        return [self._shift(column % width if column >= width else 0, column) for column in range(1, len(self.results))]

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

    def describe_shifts(self) -> list[dict[str, Any]]:
        first = self.results[0]
        return [
            {"from": shift.baseline, "to": shift.column}
            | {
                direction: {
                    "count": len(shift.rows[direction]),
                    "causes": [
                        cause.model_dump() | {"count": len(rows), "bearings": [first.id(int(row)) for row in rows]}
                        for cause, rows in shift.causes[direction].items()
                    ],
                }
                for direction in DIRECTIONS.values()
            }
            for shift in self.shifts
        ]

    def summary(self) -> dict[str, Any]:
        return {
            "format": 1,
            "labels": list(self.labels),
            "flipped": list(self.flipped),
            "shifts": self.describe_shifts(),
        }

    def to_dict(self) -> dict[str, Any]:
        return self.summary() | {"results": [audit.to_dict() for audit in self.results]}
