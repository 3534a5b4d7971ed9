"""A map of the passing region, as SVG."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from rulecheck.language.figures import figure
from rulecheck.reports.pictures import svg
from rulecheck.reports.pictures.svg import PicturePoint
from rulecheck.reports.wording.results import listing, title_of, with_aside
from rulecheck.studies.searching.region import Map, Region, shown

_WIDTH = 720
_LEFT, _TOP = 62.0, 16.0
_PLOT_WIDTH, _PLOT_HEIGHT = 640.0, 430.0
_RIGHT = _LEFT + _PLOT_WIDTH
_BOTTOM = _TOP + _PLOT_HEIGHT
_GRID_COLOR = "#e3e7ec"
_LETTER_WIDTH = 6.0
_LEGEND_SPACING = 19
# How far above or below its point a tag may stand, in the order tried.
_TAG_OFFSETS = (18, 37, 0, -18, 56, -37, 75, -56, 94, -75)
_HATCH = (
    '<defs><pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    '<rect width="1.2" height="7" fill="#d9a06f"></rect></pattern></defs>'
)


class _RegionLook(NamedTuple):
    color: str
    fill: str
    dashes: str


# The second rule set differs in pattern and dash as well as in color.
_LOOKS = (_RegionLook("#1f5fa8", "#cfe0f3", "none"), _RegionLook("#a8500f", "url(#hatch)", "6 3"))


class _TagBox(NamedTuple):
    """The room that a tag takes, about its center."""

    x: float
    y: float
    half_width: float

    def is_clear_of(self, other: "_TagBox") -> bool:
        return abs(self.x - other.x) > self.half_width + other.half_width or abs(self.y - other.y) > 17


def _ticks(low: float, high: float, whole: bool) -> list[float]:
    """Up to about nine round values from `low` to `high`."""
    rough = (high - low) / 9
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(size * decade for size in (1, 2, 5, 10, 20) if size * decade >= rough)
    if whole:
        step = max(step, 1)
    first = math.ceil(low / step - 1e-9)
    last = math.floor(high / step + 1e-9)
    return [count * step for count in range(first, last + 1)]


def _clamped(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)


def legend_of(region: Region) -> str:
    rules = region.subject.rules
    if not region.share:
        unmet = listing((title_of(boundary.check, rules) for boundary in region.boundaries), 2, "; ")
        return f"{rules.name}: nothing here passes; {unmet} cannot be met"
    if region.waiting:
        awaited = listing((title_of(name, rules) for name in region.waiting), 3, "; ")
        return f"{rules.name}: no check fails, but it waits on {awaited}"
    return f"{rules.name}: passes"


class _Plot:
    """The plotting area, which remembers where its tags are so that they do not overlap."""

    def __init__(self, picture: Map) -> None:
        self.picture = picture
        self.low = np.array([shown(axis)[0] for axis in picture.axes])
        self.high = np.array([shown(axis)[-1] for axis in picture.axes])
        self.taken: list[_TagBox] = []

    def positions(self, values: Any) -> Any:
        """Where pairs of values, in the axes' units, fall in the picture."""
        share = (np.asarray(values) - self.low) / (self.high - self.low)
        return share * [_PLOT_WIDTH, -_PLOT_HEIGHT] + [_LEFT, _BOTTOM]

    def point(self, values: Any) -> PicturePoint:
        x, y = self.positions(values)
        return PicturePoint(float(x), float(y))

    def in_view(self, values: tuple[float, float]) -> bool:
        return bool(((self.low <= values) & (values <= self.high)).all())

    def path(self, curves: list[Any], **looks: object) -> str:
        if not curves:
            return ""
        moves = ""
        for curve in curves:
            moves += "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in self.positions(curve))
        return svg.element("path", d=moves, **looks)

    def _scale(self, index: int) -> tuple[str, list[float]]:
        """The title and the ticks of one axis."""
        axis = self.picture.axes[index]
        inputs = {name: rule for region in self.picture.regions for name, rule in region.subject.rules.inputs.items()}
        rule = inputs[axis.name]
        ticks = _ticks(self.low[index], self.high[index], whole=rule.form.type == "integer")
        return with_aside(rule.label, axis.unit.name), ticks

    def _horizontal_axis(self) -> Iterator[str]:
        title, ticks = self._scale(0)
        for tick in ticks:
            x = self.point([tick, tick]).x
            yield svg.line((x, _TOP), (x, _BOTTOM), _GRID_COLOR)
            yield svg.label(figure(tick), x, _BOTTOM + 15)
        yield _axis_title(title, _LEFT + _PLOT_WIDTH / 2, _BOTTOM + 33, angle=0)

    def _vertical_axis(self) -> Iterator[str]:
        title, ticks = self._scale(1)
        for tick in ticks:
            y = self.point([tick, tick]).y
            yield svg.line((_LEFT, y), (_RIGHT, y), _GRID_COLOR)
            yield svg.label(figure(tick), _LEFT - 6, y + 4, "end")
        yield _axis_title(title, 14.0, _TOP + _PLOT_HEIGHT / 2, angle=-90)

    def frame(self) -> Iterator[str]:
        yield from self._horizontal_axis()
        yield from self._vertical_axis()
        yield svg.element("rect", x=_LEFT, y=_TOP, width=_PLOT_WIDTH, height=_PLOT_HEIGHT, fill="none", stroke=svg.INK)

    def _room_for_tag(self, half_width: float, point: PicturePoint, away_from: PicturePoint) -> _TagBox:
        """On the far side of the point, if that is clear of the other tags."""
        sideways = 1 if point.x >= away_from.x else -1
        downward = 1 if point.y >= away_from.y else -1
        boxes = []
        for side in (sideways, -sideways):
            x = _clamped(point.x + side * (half_width + 12), _LEFT + half_width, _RIGHT - half_width)
            for offset in _TAG_OFFSETS:
                y = _clamped(point.y + downward * offset, _TOP + 9, _BOTTOM - 9)
                boxes.append(_TagBox(x, y, half_width))
        clear = (box for box in boxes if all(map(box.is_clear_of, self.taken)))
        return next(clear, boxes[0])

    def tag(self, text: str, point: PicturePoint, color: str, away_from: PicturePoint) -> list[str]:
        """A label tied to a point."""
        box = self._room_for_tag(_LETTER_WIDTH * len(text) / 2 + 4, point, away_from)
        self.taken.append(box)
        left = box.x - box.half_width
        right = box.x + box.half_width
        outline = {"x": left, "y": box.y - 8, "width": 2 * box.half_width, "height": 16, "rx": 3}
        return [
            svg.line(point, (_clamped(point.x, left, right), box.y), color),
            svg.element("rect", **outline, fill="white", stroke=color, stroke_width=0.6),
            svg.element("circle", cx=point.x, cy=point.y, r=2, fill=color),
            svg.label(text, box.x, box.y + 4, fill=color),
        ]


def _axis_title(title: str, x: float, y: float, angle: int) -> str:
    return svg.label(title, x, y, font_weight="bold", transform=f"rotate({angle} {x} {y})")


def _edges(plot: _Plot, region: Region, look: _RegionLook) -> Iterator[str]:
    """The region's outline, and a thin line that continues each check's limit."""
    pen = {"fill": "none", "stroke": look.color}
    yield plot.path(region.outlines, **pen, stroke_width=2, stroke_dasharray=look.dashes)
    for boundary in region.boundaries:
        yield plot.path(boundary.curves, **pen, stroke_width=0.6, stroke_dasharray=look.dashes, opacity=0.6)


def _boundary_tags(plot: _Plot, region: Region, look: _RegionLook) -> Iterator[str]:
    center = plot.point(np.concatenate(region.outlines).mean(axis=0) if region.outlines else plot.low)
    for boundary in region.boundaries:
        if len(boundary.edging):
            midpoint = plot.point(boundary.edging[len(boundary.edging) // 2])
            yield from plot.tag(title_of(boundary.check, region.subject.rules), midpoint, look.color, away_from=center)


def _tags(plot: _Plot) -> list[str]:
    """The submitted design's tag is placed first, and its dot is drawn last, over everything."""
    submitted = plot.picture.submitted
    tags = []
    dot = ""
    if submitted and plot.in_view(submitted):
        point = plot.point(submitted)
        plot.taken.append(_TagBox(point.x, point.y, half_width=8))
        tags += plot.tag("submitted", point, svg.INK, away_from=PicturePoint(0, _PLOT_HEIGHT))
        dot = svg.element("circle", cx=point.x, cy=point.y, r=5, fill=svg.INK, stroke="white")
    for region, look in zip(plot.picture.regions, _LOOKS, strict=False):
        tags += _boundary_tags(plot, region, look)
    return [*tags, dot]


def _region_legend(region: Region, look: _RegionLook, y: float) -> Iterator[str]:
    swatch = {"x": _LEFT, "y": y - 10, "width": 26, "height": 13}
    yield svg.element("rect", **swatch, fill=look.fill, stroke=look.color, stroke_dasharray=look.dashes)
    yield svg.label(legend_of(region), _LEFT + 34, y, "start")


def _submitted_legend(plot: _Plot, submitted: tuple[float, float], y: float) -> Iterator[str]:
    verdicts = "; ".join(f"{region.submitted} under {region.subject.rules.name}" for region in plot.picture.regions)
    where = ", ".join(map(figure, submitted))
    if not plot.in_view(submitted):
        where += ", off the map"
    yield svg.element("circle", cx=_LEFT + 13, cy=y - 4, r=4.5, fill=svg.INK)
    yield svg.label(f"Submitted ({where}): {verdicts}", _LEFT + 34, y, "start")


def draw_map(picture: Map) -> str:
    plot = _Plot(picture)
    fills: list[str] = []
    edges: list[str] = []
    legend: list[str] = []
    legend_y = _BOTTOM + 56
    for region, look in zip(picture.regions, _LOOKS, strict=False):
        fills.append(plot.path(region.outlines, fill=look.fill, fill_rule="evenodd", fill_opacity=0.85))
        edges += _edges(plot, region, look)
        legend += _region_legend(region, look, legend_y)
        legend_y += _LEGEND_SPACING
    if picture.submitted:
        legend += _submitted_legend(plot, picture.submitted, legend_y)
    height = legend_y + 12
    paper = svg.element("rect", width=_WIDTH, height=height, fill="white")
    title = f"Where the design passes, over {' and '.join(axis.name for axis in picture.axes)}"
    return svg.picture(_WIDTH, height, title, [_HATCH, paper, *fills, *plot.frame(), *edges, *_tags(plot), *legend])
