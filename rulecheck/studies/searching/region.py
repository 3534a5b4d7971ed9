"""The region that passes, over two inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from contourpy import FillType, LineType, contour_generator

from rulecheck.designs.conversion import Column
from rulecheck.errors import Fault, UsageError, quote
from rulecheck.language.units import System
from rulecheck.rules.file_format import Verdict
from rulecheck.studies.searching.axes import Sweep, read_axis
from rulecheck.studies.searching.grid import NO_CEILING, SearchGrid, try_candidates
from rulecheck.studies.searching.nothing_passes import find_deadlock
from rulecheck.studies.searching.starting_design import Subject

_POINTS = 241
_MOST_CELLS = 1_000_000


@dataclass
class Boundary:
    check: str
    # Curves in the axes' displayed units, and those of their points that edge the region.
    curves: list[Any]
    edging: Any


@dataclass
class Region:
    subject: Subject
    outlines: list[Any]
    boundaries: list[Boundary]
    share: float
    # Inputs and gaps that keep even the region from being a pass.
    waiting: list[str]
    submitted: Verdict | None


@dataclass
class Map:
    axes: Sequence[Sweep]
    regions: list[Region]
    submitted: tuple[float, float] | None

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "axes": [
                {"name": axis.name, "unit": axis.unit.name, "from": axis.value(0), "to": axis.value(-1)}
                for axis in self.axes
            ],
            "submitted": self.submitted,
            "regions": [
                {
                    "rules": region.subject.rules.name,
                    "submitted": region.submitted,
                    "share": region.share,
                    "waiting": region.waiting,
                    "boundaries": [boundary.check for boundary in region.boundaries],
                    "outlines": [outline.tolist() for outline in region.outlines],
                }
                for region in self.regions
            ],
        }


def shown(axis: Sweep) -> Any:
    return (axis.column.data - axis.unit.offset) / axis.unit.factor


def _axis(subject: Subject, name: str, values: Any, system: System | None) -> Sweep:
    rules, ranges = subject.rules, subject.search().get("vary", {})
    present = subject.number(name) if name in rules.inputs and rules.name_kinds[name].numeric else None
    if not values and present and present > 0:
        middle, whole = rules.unit(name, subject.system).from_base(present), rules.inputs[name].form.type == "integer"
        values, system = (
            f"{max(1, middle // 3):g}:{2 * middle + 2:g}"
            if whole
            else f"{middle * 0.4:.2g}:{middle * 2:.2g}".replace("e+", "e"),
            subject.system,
        )
    elif not values and name in ranges:
        values, system = ranges[name][subject.system], subject.system
    elif not values and name in rules.inputs:
        raise UsageError(Fault(f"{quote(name)} needs a range", None, f"write --vary {name}=FROM:TO"))
    continuous = (
        isinstance(values, str) and ":" in values and name in rules.inputs and rules.inputs[name].form.type == "number"
    )
    axis = read_axis(
        rules, name, values.replace(":", ",", 1).partition(":")[0] if continuous else values, system, subject.system
    )
    data = np.sort(axis.column.data)
    if axis.column.words or len(data) < 2:
        raise UsageError(Fault(f"an axis needs two or more numbers, and {quote(name)} has not got them"))
    # The picture is of a region, so a range is sampled finely whatever its step.
    return Sweep(name, Column(np.linspace(data[0], data[-1], _POINTS) if continuous else data), axis.unit)


def _region(subject: Subject, grid: SearchGrid) -> Region:
    block = grid.block(range(grid.shape[0]), 1)
    trial = try_candidates([subject], block.columns, ratios=True)
    acceptable, waiting = block.spread(trial.acceptable), block.spread(trial.waiting)
    fewest = waiting[acceptable].min() if acceptable.any() else 0
    blocked = trial.blocked | ({"undecided": waiting > fewest} if acceptable.any() and (waiting > fewest).any() else {})
    # Above zero where a check is not met, and as near to its ratio less one as that allows.
    margins = {}
    for name, rows in blocked.items():
        ratio = getattr(trial.outcomes.get(name), "ratio", None)
        size = np.clip(np.nan_to_num(np.abs(np.nan if ratio is None else ratio - 1), nan=1), 1e-9, 1)
        margins[name] = block.spread(np.where(rows, size, -size))
    overall = np.max([np.full(grid.shape, -1.0), *margins.values()], axis=0)
    across, up = map(shown, grid.axes)

    def contours(margin: Any) -> Any:
        return contour_generator(across, up, margin.T, line_type=LineType.Separate, fill_type=FillType.OuterOffset)

    inside, boundaries = overall < 0, []
    at_fault = () if inside.any() else find_deadlock([subject], grid, NO_CEILING, None).checks
    for name, margin in margins.items():
        curves = contours(margin).lines(0)
        points = np.concatenate(curves) if curves else np.empty((0, 2))
        cells = [
            np.clip(np.searchsorted(values, points[:, n]), 1, len(values) - 1) for n, values in enumerate((across, up))
        ]
        corners = [(cells[0] - left, cells[1] - down) for left in (0, 1) for down in (0, 1)]
        edging = np.any([inside[at] for at in corners], axis=0) & np.any([margin[at] > 0 for at in corners], axis=0)
        if edging.any() or name in at_fault:
            boundaries.append(Boundary(name, curves, points[edging] if edging.any() else points))
    points, offsets = contours(overall).filled(-2, 0)
    outlines = [ring for shape, cuts in zip(points, offsets, strict=True) for ring in np.split(shape, cuts[1:-1])]
    holes = [key for outcome in trial.outcomes.values() for key, rows in outcome.holes.items() if (inside & rows).any()]
    holes += [name for name, rows in trial.questions.items() if (inside & rows).any()]
    reasons = list(dict.fromkeys(holes)) or ["a provision that is not encoded"] if fewest else []
    submitted = (
        subject.result().verdict
        if all(axis.name not in subject.rules.inputs or subject.number(axis.name) is not None for axis in grid.axes)
        else None
    )
    return Region(subject, outlines, boundaries, float(inside.mean()), reasons, submitted)


def map_subjects(subjects: Sequence[Subject], vary: Mapping[str, Any], system: System | None) -> Map:
    first = subjects[0]
    usual = [axis.name for key in ("vary", "then") for axis in first.axes(first.search().get(key, {}))]
    names = list(dict.fromkeys([*vary, *usual]))[: max(2, len(vary))]
    if len(names) != 2 or len(subjects) > 2:
        raise UsageError(
            Fault("a map has two inputs, and one or two rule sets", None, "write --vary length=4:24 --vary width=6:36")
        )
    owners = [next((one for one in subjects if name in one.rules.inputs), first) for name in names]
    grid = SearchGrid(
        [_axis(owner, name, vary.get(name), system) for owner, name in zip(owners, names, strict=True)], _MOST_CELLS
    )
    x, y = (owner.number(name) for owner, name in zip(owners, names, strict=True))
    submitted = None if x is None or y is None else (grid.axes[0].unit.from_base(x), grid.axes[1].unit.from_base(y))
    return Map(grid.axes, [_region(subject, grid) for subject in subjects], submitted)
