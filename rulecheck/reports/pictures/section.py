"""A drawing's section: a pile of bands between any plates, with a label for each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rulecheck.reports.pictures import svg
from rulecheck.reports.pictures.described import RUBBER, SHEET, STEEL, Band, PlanShape
from rulecheck.reports.pictures.drafting import BOTTOM_PLATE, ROD, TOP_PLATE, dimension, edge
from rulecheck.reports.pictures.fittings import Fittings, Plate, Rods
from rulecheck.reports.pictures.svg import PicturePoint
from rulecheck.reports.wording.results import count_of

_WALL = "#8794a3"
_LINE_HEIGHT = 15
# In rod diameters: how far a rod is drawn above its plate, and below everything else.
_STICKS_OUT, _EMBEDDED = 1.3, 4.0


class _Callout(NamedTuple):
    point: PicturePoint
    text: str


def _shapes(band: Band, middle: float, top: float, plan_length: float, scale: float) -> Iterator[str]:
    width = band.width * scale
    depth = band.thickness * scale
    radius = band.radius * scale

    def box(across: float, fill: str, height: float = depth, stroke: str = svg.INK) -> str:
        corner = {"x": middle - across / 2, "y": top + depth - height}
        return svg.element("rect", **corner, width=across, height=height, fill=fill, stroke=stroke, stroke_width=0.5)

    if band.walled:
        yield box(plan_length * scale, _WALL, min(band.walled * scale, depth))
    if band.alone and depth > 1.5 * radius:
        yield svg.element("circle", cx=middle, cy=top + radius, r=radius, fill=STEEL)
    elif radius:
        if not band.alone:
            yield box(width, _WALL)
        arc = f"M {middle - width / 2:.2f} {top:.2f} a {radius:.2f} {radius:.2f} 0 0 0 {width:.2f} 0 Z"
        yield svg.element("path", d=arc, fill=STEEL, stroke=SHEET)
    elif band.inset:
        yield box(width, RUBBER, stroke="none")
        yield box(max(width - 2 * band.inset * scale, width / 3), band.fill)
    else:
        yield box(width, band.fill)
    if band.hole:
        yield box(band.hole * scale, SHEET)


def _band_label(band: Band, count: int, written: Callable[[float], str]) -> str:
    counted = count_of(count, band.label)
    if band.radius:
        return f"{counted}, radius {written(band.radius)}"
    return counted if band.nominal else f"{counted}, {written(band.thickness)}"


def _thickness(plate: Plate | None) -> float:
    return plate.thickness if plate else 0


@dataclass(frozen=True)
class Pile:
    """What a section shows, in the design's own lengths. A level is measured down from the top of the first band."""

    bands: list[Band]
    plan: PlanShape
    fittings: Fittings

    @cached_property
    def width(self) -> float:
        return max(self.fittings.extent(self.plan).along, *(band.width for band in self.bands))

    @cached_property
    def thickness(self) -> float:
        """Of the bands alone."""
        return sum(band.thickness for band in self.bands)

    @property
    def nut_level(self) -> float:
        """The top of the plate that the rods pass through. With no plate, they stand beside the last band."""
        if self.fittings.bottom:
            return self.thickness
        if self.fittings.top:
            return -self.fittings.top.thickness
        return self.thickness - self.bands[-1].thickness

    @property
    def highest(self) -> float:
        top = -_thickness(self.fittings.top)
        rods = self.fittings.rods
        return min(top, self.nut_level - _STICKS_OUT * rods.diameter) if rods else top

    @property
    def lowest(self) -> float:
        bottom = self.thickness + _thickness(self.fittings.bottom)
        rods = self.fittings.rods
        return bottom + _EMBEDDED * rods.diameter if rods else bottom

    @property
    def depth(self) -> float:
        return self.lowest - self.highest

    @property
    def labels_height(self) -> float:
        """In the picture, from the first label to the last."""
        count = len(set(self.bands)) + len(self.fittings.plates) + bool(self.fittings.rods)
        return _LINE_HEIGHT * (count - 1)


@dataclass(frozen=True)
class SectionView:
    pile: Pile
    center: PicturePoint
    scale: float
    written: Callable[[float], str]

    def _at(self, along: float, level: float) -> PicturePoint:
        below_center = level - (self.pile.highest + self.pile.lowest) / 2
        return PicturePoint(self.center.x + along * self.scale, self.center.y + below_center * self.scale)

    def _box(self, along: float, level: float, width: float, depth: float, **looks: object) -> str:
        x, y = self._at(along - width / 2, level)
        return svg.element("rect", x=x, y=y, width=width * self.scale, height=depth * self.scale, **looks)

    def _rods(self, rods: Rods) -> Iterator[str]:
        diameter = rods.diameter
        nut = self.pile.nut_level
        top = nut - _STICKS_OUT * diameter
        looks = {"fill": ROD, **edge(is_known=rods.is_whole)}
        for along in sorted({spot.along for spot in rods.spots}):
            yield self._box(along, top, diameter, self.pile.lowest - top, **looks)
            yield self._box(along, nut - 0.8 * diameter, 1.6 * diameter, 0.8 * diameter, **looks)

    def _fittings(self) -> Iterator[str]:
        """The rods come first, since they lie beyond the cut."""
        fittings = self.pile.fittings
        if fittings.rods:
            yield from self._rods(fittings.rods)
        for plate, level, fill in (
            (fittings.top, -_thickness(fittings.top), TOP_PLATE),
            (fittings.bottom, self.pile.thickness, BOTTOM_PLATE),
        ):
            if plate:
                yield self._box(0, level, plate.along, plate.thickness, fill=fill, **edge(is_known=plate.has_section))

    def _levels(self) -> Iterator[tuple[Band, float]]:
        """Each band, with the level of its top."""
        level = 0.0
        for band in self.pile.bands:
            yield band, level
            level += band.thickness

    def _near_the_end(self, width: float, level: float) -> PicturePoint:
        x, y = self._at(width / 2, level)
        return PicturePoint(x - 4, y)

    def _band_callouts(self) -> Iterator[_Callout]:
        # Bands that are alike share one label.
        centers: dict[Band, list[float]] = {}
        for band, level in self._levels():
            centers.setdefault(band, []).append(level + band.thickness / 2)
        for index, (band, levels) in enumerate(centers.items()):
            # A lower label points at a lower band, so that the leaders do not cross.
            level = levels[len(levels) * index // (len(centers) + 1)]
            yield _Callout(self._near_the_end(band.width, level), _band_label(band, len(levels), self.written))

    def _plate_callout(self, plate: Plate, level: float) -> _Callout:
        return _Callout(self._near_the_end(plate.along, level + plate.thickness / 2), f"{plate.label}, {plate.sizes}")

    def callouts(self) -> Iterator[_Callout]:
        """From the top down."""
        fittings = self.pile.fittings
        if fittings.top:
            yield self._plate_callout(fittings.top, -fittings.top.thickness)
        yield from self._band_callouts()
        if fittings.bottom:
            yield self._plate_callout(fittings.bottom, self.pile.thickness)
        if rods := fittings.rods:
            last = max(spot.along for spot in rods.spots)
            yield _Callout(self._at(last, self.pile.lowest - rods.diameter), rods.callout)

    @property
    def _labels_left(self) -> float:
        return self.center.x + self.pile.width * self.scale / 2 + 28

    @property
    def right(self) -> float:
        """Where the longest label ends, at a generous width for each letter."""
        return self._labels_left + 5.6 * max(len(callout.text) for callout in self.callouts())

    def _labels(self) -> Iterator[str]:
        first = self.center.y - self.pile.labels_height / 2
        for index, callout in enumerate(self.callouts()):
            y = first + _LINE_HEIGHT * index
            yield svg.line(callout.point, (self._labels_left - 4, y))
            yield svg.label(callout.text, self._labels_left, y + 4, "start")

    def _dimensions(self) -> Iterator[str]:
        """Of the bands alone, since the labels have the sizes of the plates."""
        pile = self.pile
        length = pile.plan.along
        if not any(band.nominal for band in pile.bands):
            widest = max(length, *(band.width for band in pile.bands))
            beside = (pile.width - widest) * self.scale / 2
            ends = (self._at(-widest / 2, 0), self._at(-widest / 2, pile.thickness))
            yield from dimension(*ends, self.written(pile.thickness), beside)
        under = (pile.lowest - pile.thickness) * self.scale
        ends = (self._at(-length / 2, pile.thickness), self._at(length / 2, pile.thickness))
        yield from dimension(*ends, self.written(length), under)

    def parts(self) -> list[str]:
        parts = list(self._fittings())
        for band, level in self._levels():
            parts += _shapes(band, *self._at(0, level), self.pile.plan.along, self.scale)
        return [*parts, *self._labels(), *self._dimensions()]
