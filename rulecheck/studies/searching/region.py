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
from rulecheck.studies.searching.axes import Sweep, is_range, read_axis
from rulecheck.studies.searching.grid import GridBlock, SearchGrid
from rulecheck.studies.searching.nothing_passes import find_deadlock
from rulecheck.studies.searching.starting_design import Subject, owner_of
from rulecheck.studies.searching.trial import NO_CEILING, TO_DRAW, Trial, try_candidates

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
    """Its values in its displayed unit."""
    return (axis.column.data - axis.unit.offset) / axis.unit.factor


def _default_range(subject: Subject, name: str) -> str:
    """A range about the design's own value, else the practical one, in the design's units."""
    rules = subject.rules
    present = subject.number(name) if rules.name_kinds[name].numeric else None
    if present is not None and present > 0:
        middle = rules.unit(name, subject.system).from_base(present)
        if rules.inputs[name].form.type == "integer":
            return f"{max(1, middle // 3):g}:{2 * middle + 2:g}"
        return f"{middle * 0.4:.2g}:{middle * 2:.2g}".replace("e+", "e")
    ranges = subject.search().get("vary", {})
    if name not in ranges:
        raise UsageError(Fault(f"{quote(name)} needs a range", None, f"write --vary {name}=FROM:TO"))
    practical: str = ranges[name][subject.system]
    return practical


def _axis(subject: Subject, name: str, values: Any, system: System | None) -> Sweep:
    rule = subject.rules.inputs.get(name)
    if rule and not values:
        values = _default_range(subject, name)
        system = subject.system
    # The picture is of a region, so a range is sampled finely whatever its step.
    is_continuous = is_range(values) and rule is not None and rule.form.type == "number"
    if is_continuous:
        start, stop, *_ = values.split(":")
        values = f"{start},{stop}"
    axis = read_axis(subject.rules, name, values, system, subject.system)
    data = np.sort(axis.column.data)
    if axis.column.words or len(data) < 2:
        raise UsageError(Fault(f"an axis needs two or more numbers, and {quote(name)} has not got them"))
    if is_continuous:
        data = np.linspace(data[0], data[-1], _POINTS)
    return Sweep(name, Column(data), axis.unit)


def _margin(is_blocked: Any, ratio: Any) -> Any:
    """Above zero where a check is not met, and as near to its ratio less one as that allows."""
    distance = 1.0 if ratio is None else np.clip(np.nan_to_num(np.abs(ratio - 1), nan=1), 1e-9, 1)
    return np.where(is_blocked, distance, -distance)


def _margins(trial: Trial, block: GridBlock, undecided: Any) -> dict[str, Any]:
    """The margin of everything that keeps some point out of the region."""
    margins = {}
    for name, rows in trial.blocked.items():
        ratio = trial.outcomes[name].ratio if name in trial.outcomes else None
        margins[name] = block.spread(_margin(rows, ratio))
    if np.any(undecided):
        margins["undecided"] = _margin(undecided, None)
    return margins


def _contours(grid: SearchGrid, margin: Any) -> Any:
    across, up = map(shown, grid.axes)
    return contour_generator(across, up, margin.T, line_type=LineType.Separate, fill_type=FillType.OuterOffset)


def _at_any_corner(grid: SearchGrid, points: Any, mask: Any) -> Any:
    """For each point, whether the mask holds at some corner of the grid's cell that it lies in."""
    across, up = map(shown, grid.axes)
    x, y = points.T
    right = np.clip(np.searchsorted(across, x), 1, len(across) - 1)
    top = np.clip(np.searchsorted(up, y), 1, len(up) - 1)
    return mask[right, top] | mask[right - 1, top] | mask[right, top - 1] | mask[right - 1, top - 1]


def _boundaries(subject: Subject, grid: SearchGrid, margins: dict[str, Any], inside: Any) -> list[Boundary]:
    """The checks that edge the region. If there is no region, those that cannot be met together."""
    deadlocked = () if inside.any() else find_deadlock([subject], grid, NO_CEILING, None, purpose=TO_DRAW).checks
    boundaries = []
    for name, margin in margins.items():
        curves = _contours(grid, margin).lines(0)
        points = np.concatenate(curves) if curves else np.empty((0, 2))
        is_edging = _at_any_corner(grid, points, inside) & _at_any_corner(grid, points, margin > 0)
        if is_edging.any():
            boundaries.append(Boundary(name, curves, points[is_edging]))
        elif name in deadlocked:
            boundaries.append(Boundary(name, curves, points))
    return boundaries


def _outlines(grid: SearchGrid, margin: Any) -> list[Any]:
    """The rings around each area where the margin is below zero, and around its holes. No margin is below -1."""
    areas, offsets = _contours(grid, margin).filled(-2, 0)
    return [ring for points, cuts in zip(areas, offsets, strict=True) for ring in np.split(points, cuts[1:-1])]


def _waiting_for(trial: Trial, inside: Any) -> list[str]:
    holes = [hole for outcome in trial.outcomes.values() for hole in outcome.holes.items()]
    names = [name for name, rows in (*holes, *trial.questions.items()) if (inside & rows).any()]
    return list(dict.fromkeys(names)) or ["a provision that is not encoded"]


def _submitted_verdict(subject: Subject, grid: SearchGrid) -> Verdict | None:
    """None if the design has no value on some axis."""
    if any(axis.name in subject.rules.inputs and subject.number(axis.name) is None for axis in grid.axes):
        return None
    return subject.result().verdict


def _region(subject: Subject, grid: SearchGrid) -> Region:
    """The points that no check rules out, and that leave as little undecided as any such point does."""
    block = grid.block(range(grid.shape[0]), 1)
    trial = try_candidates([subject], block.columns, ratios=True, purpose=TO_DRAW)
    acceptable = block.spread(trial.acceptable)
    least_waiting = 0
    undecided: Any = False
    if acceptable.any():
        waiting = block.spread(trial.waiting)
        least_waiting = waiting[acceptable].min()
        undecided = waiting > least_waiting
    margins = _margins(trial, block, undecided)
    overall = np.max([np.full(grid.shape, -1.0), *margins.values()], axis=0)
    inside = overall < 0
    return Region(
        subject,
        outlines=_outlines(grid, overall),
        boundaries=_boundaries(subject, grid, margins, inside),
        share=float(inside.mean()),
        waiting=_waiting_for(trial, inside) if least_waiting else [],
        submitted=_submitted_verdict(subject, grid),
    )


def _submitted_on(axis: Sweep, subjects: Sequence[Subject]) -> float | None:
    number = owner_of(axis.name, subjects).number(axis.name)
    return None if number is None else axis.unit.from_base(number)


def map_subjects(subjects: Sequence[Subject], vary: Mapping[str, Any], system: System | None) -> Map:
    """Where `vary` names fewer than two inputs, the usual ones make up the number."""
    usual = [axis.name for axis in subjects[0].usual_axes()]
    names = list(dict.fromkeys([*vary, *usual]))[:2]
    if len(names) < 2 or len(vary) > 2 or len(subjects) > 2:
        raise UsageError(
            Fault("a map has two inputs, and one or two rule sets", None, "write --vary length=4:24 --vary width=6:36")
        )
    axes = [_axis(owner_of(name, subjects), name, vary.get(name), system) for name in names]
    grid = SearchGrid(axes, _MOST_CELLS)
    x, y = (_submitted_on(axis, subjects) for axis in axes)
    submitted = None if x is None or y is None else (x, y)
    return Map(axes, [_region(subject, grid) for subject in subjects], submitted)
