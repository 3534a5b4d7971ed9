"""A drawing's plan."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from rulecheck.reports.pictures import svg
from rulecheck.reports.pictures.described import RUBBER, PlanShape
from rulecheck.reports.pictures.drafting import BOTTOM_PLATE, ROD, TOP_PLATE, dimension, edge
from rulecheck.reports.pictures.fittings import Fittings, Plate
from rulecheck.reports.pictures.svg import PicturePoint

# Between the names over the plan.
_NAME_PITCH = 72.0


@dataclass(frozen=True)
class PlanView:
    shape: PlanShape
    fittings: Fittings
    center: PicturePoint
    scale: float

    def _at(self, along: float, across: float) -> PicturePoint:
        return PicturePoint(self.center.x + along * self.scale, self.center.y + across * self.scale)

    def _box(self, part: Plate | PlanShape) -> dict[str, float]:
        x, y = self._at(-part.along / 2, -part.across / 2)
        return {"x": x, "y": y, "width": part.along * self.scale, "height": part.across * self.scale}

    def _shapes(self) -> Iterator[str]:
        """The plates are filled under everything, and outlined over it, so that none hides another."""
        fittings = self.fittings
        for plate, fill in ((fittings.bottom, BOTTOM_PLATE), (fittings.top, TOP_PLATE)):
            if plate:
                yield svg.element("rect", **self._box(plate), fill=fill, fill_opacity=0.7 if plate.has_plan else 0.3)
        rounding = self.shape.along * self.scale / 2 if self.shape.is_round else 0
        yield svg.element("rect", **self._box(self.shape), rx=rounding, fill=RUBBER, stroke=svg.INK)
        if self.shape.inner_diameter:
            inner = {"cx": self.center.x, "cy": self.center.y, "r": self.shape.inner_diameter * self.scale / 2}
            yield svg.element("circle", **inner, fill="none", stroke=svg.INK, stroke_dasharray="4 2")
        for plate in fittings.plates:
            yield svg.element("rect", **self._box(plate), fill="none", **edge(is_known=plate.has_plan))
        if rods := fittings.rods:
            radius = rods.diameter * self.scale / 2
            for x, y in (self._at(*spot) for spot in rods.spots):
                yield svg.element("circle", cx=x, cy=y, r=radius, fill=ROD, **edge(is_known=rods.is_whole))

    def _named(self) -> list[tuple[PicturePoint, str]]:
        """A corner of each plate, and one rod, from left to right."""
        named = []
        for plate, side in ((self.fittings.top, -1), (self.fittings.bottom, 1)):
            if plate:
                named.append((self._at(side * plate.along / 2, -plate.across / 2), plate.label))
        if rods := self.fittings.rods:
            nearest = min(rods.spots, key=lambda spot: (spot.across, spot.along))
            named.append((self._at(*nearest), rods.label))
        return sorted(named)

    def names(self, baseline: float) -> Iterator[str]:
        """Of the fittings, in a line over the plan. The section has their sizes."""
        named = self._named()
        for index, (point, name) in enumerate(named):
            x = self.center.x + _NAME_PITCH * (index - (len(named) - 1) / 2)
            yield svg.line(point, (x, baseline + 3))
            yield svg.label(name, x, baseline, font_size=9)

    def parts(self, axis: str, written: Callable[[float], str]) -> list[str]:
        """`axis` is what the center line is called, if anything."""
        shape = self.shape
        middle = self.center.y
        left, top = self._at(-shape.along / 2, -shape.across / 2)
        right, bottom = self._at(shape.along / 2, shape.across / 2)
        extent = self.fittings.extent(shape)
        beside = (extent.along - shape.along) * self.scale / 2
        under = (extent.across - shape.across) * self.scale / 2
        parts = list(self._shapes())
        parts.append(svg.line((left - beside - 6, middle), (right + beside + 26, middle), stroke_dasharray="9 3 2 3"))
        if axis:
            parts.append(svg.label(axis, right + beside + 4, middle - 4, "start", fill=svg.FAINT, font_size=9))
        if shape.is_round:
            parts += dimension((left, bottom), (right, bottom), f"Ø {written(shape.along)}", under)
        else:
            parts += dimension((left, bottom), (right, bottom), written(shape.along), under)
            parts += dimension((left, top), (left, bottom), written(shape.across), beside)
        return parts
