"""A dimensioned plan and section, to one scale, from the vocabulary's description of them."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.language.figures import measure
from rulecheck.language.units import LENGTH, display_unit
from rulecheck.language.values import at_row
from rulecheck.reports.blocks import Figure
from rulecheck.reports.pictures import svg
from rulecheck.reports.wording.results import count_of
from rulecheck.rules.type_checking import compile_expression
from rulecheck.rules.vocabulary_extras import extras_of

_WIDTH = 680
_TOP = 24.0
# The side of the square that each view must fit.
_BOX = 170.0
_LEAST_HEIGHT = 90.0
_PLAN_LEFT, _SECTION_LEFT = 46.0, 300.0
_MOST_BANDS = 200
_RUBBER = "#dfe4ea"
_STEEL = "#2b3645"
_SHEET = "#ffffff"
_WALL = "#8794a3"


class _Unknown(Exception):
    """A dimension is not given, so there is nothing to draw."""


@dataclass(frozen=True)
class _Band:
    """One layer of the section."""

    label: str
    thickness: float
    width: float
    fill: str
    # The cover at each of its edges.
    inset: float
    # How much of its depth lies between walls, the size of a hole through it, and the radius of its underside.
    walled: float
    hole: float
    radius: float
    # Whether a curved band has nothing under it, and whether its thickness is only for the picture.
    alone: bool
    nominal: bool


class _PlanShape(NamedTuple):
    along: float
    across: float
    is_round: bool
    # Of a circle that is hidden within it; 0 if there is none.
    inner_diameter: float


def _fill(described: dict[str, Any]) -> str:
    if "dark" in described:
        return _STEEL
    return _SHEET if "pale" in described else _RUBBER


@dataclass
class _DrawnDesign:
    """One design, from which the formulas of a drawing's description take their values."""

    block: ResultBlock

    def _value(self, formula: str | None) -> float | None:
        if not formula:
            return None
        value = self.block.frame.evaluate(compile_expression(self.block.rules, formula))
        return float(at_row(value.data, 0)) if at_row(value.known, 0) else None

    def needed(self, formula: str | None) -> float:
        value = self._value(formula)
        if value is None:
            raise _Unknown
        return value

    def or_zero(self, formula: str | None) -> float:
        value = self._value(formula)
        return 0 if value is None else value

    def applying(self, described: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
        """Those whose `when` is known to hold."""
        return (part for part in described if self.or_zero(part["when"]))

    def written(self, length: float) -> str:
        return measure(length, display_unit(LENGTH, self.block.system))

    def plan(self, described: dict[str, Any]) -> _PlanShape:
        diameter = self.or_zero(described.get("diameter"))
        return _PlanShape(
            along=diameter or self.needed(described.get("along")),
            across=diameter or self.needed(described.get("across")),
            is_round=bool(diameter),
            inner_diameter=self.or_zero(described.get("inner")),
        )

    def bands(self, described: list[dict[str, Any]], plan_length: float) -> Iterator[_Band]:
        """From the top down, with each repeat written out."""
        for band in described:
            if "bands" in band:
                count = int(self.needed(band["repeat"]))
                if count > _MOST_BANDS:
                    raise _Unknown
                yield from list(self.bands(band["bands"], plan_length)) * count
            elif thickness := self.needed(band["thickness"]):
                yield _Band(
                    label=str(band["label"]),
                    thickness=thickness,
                    width=self.needed(band["width"]) if "width" in band else plan_length,
                    fill=_fill(band),
                    inset=self.or_zero(band.get("inset")),
                    walled=self.or_zero(band.get("walled")),
                    hole=self.or_zero(band.get("hole")),
                    radius=self.or_zero(band.get("radius")),
                    alone="alone" in band,
                    nominal=bool(self.or_zero(band.get("nominal"))),
                )

    def optional_bands(self, described: list[dict[str, Any]], plan_length: float) -> Iterator[_Band]:
        """One that lacks a dimension is left out, and the rest is still drawn."""
        for band in self.applying(described):
            with suppress(_Unknown):
                yield from self.bands([band], plan_length)


def _dimension(start: tuple[float, float], end: tuple[float, float], text: str) -> list[str]:
    """A dimension line below, or to the left of, the edge between two points."""
    x1, y1 = start
    x2, y2 = end
    is_level = y1 == y2
    shift_x, shift_y = (0, 14) if is_level else (-14, 0)
    line_start = (x1 + shift_x, y1 + shift_y)
    line_end = (x2 + shift_x, y2 + shift_y)
    parts = [svg.line(line_start, line_end)]
    for x, y in (line_start, line_end):
        extension = svg.line((x - 0.8 * shift_x, y - 0.8 * shift_y), (x + 0.3 * shift_x, y + 0.3 * shift_y))
        tick = svg.line((x - 3, y + 3), (x + 3, y - 3), svg.INK)
        parts += [extension, tick]
    x = (x1 + x2) / 2 + 1.4 * shift_x
    y = (y1 + y2) / 2 + 2 * shift_y
    if is_level:
        parts.append(svg.label(text, x, y))
    else:
        parts.append(svg.label(text, x, y, transform=f"rotate(-90 {x:.2f} {y:.2f})"))
    return parts


def _shapes(band: _Band, middle: float, top: float, plan_length: float, scale: float) -> Iterator[str]:
    width = band.width * scale
    depth = band.thickness * scale
    radius = band.radius * scale

    def box(across: float, fill: str, height: float = depth, stroke: str = svg.INK) -> str:
        corner = {"x": middle - across / 2, "y": top + depth - height}
        return svg.element("rect", **corner, width=across, height=height, fill=fill, stroke=stroke, stroke_width=0.5)

    if band.walled:
        yield box(plan_length * scale, _WALL, min(band.walled * scale, depth))
    if band.alone and depth > 1.5 * radius:
        yield svg.element("circle", cx=middle, cy=top + radius, r=radius, fill=_STEEL)
    elif radius:
        if not band.alone:
            yield box(width, _WALL)
        arc = f"M {middle - width / 2:.2f} {top:.2f} a {radius:.2f} {radius:.2f} 0 0 0 {width:.2f} 0 Z"
        yield svg.element("path", d=arc, fill=_STEEL, stroke=_SHEET)
    elif band.inset:
        yield box(width, _RUBBER, stroke="none")
        yield box(max(width - 2 * band.inset * scale, width / 3), band.fill)
    else:
        yield box(width, band.fill)
    if band.hole:
        yield box(band.hole * scale, _SHEET)


def _band_label(band: _Band, count: int, written: Callable[[float], str]) -> str:
    counted = count_of(count, band.label)
    if band.radius:
        return f"{counted}, radius {written(band.radius)}"
    return counted if band.nominal else f"{counted}, {written(band.thickness)}"


def _section(
    bands: list[_Band], plan_length: float, top: float, scale: float, written: Callable[[float], str]
) -> list[str]:
    widest = scale * max(plan_length, *(band.width for band in bands))
    middle = _SECTION_LEFT + widest / 2
    right = _SECTION_LEFT + widest
    parts: list[str] = []
    # Bands that are alike share one label.
    centers: dict[_Band, list[float]] = {}
    bottom = top
    for band in bands:
        parts += _shapes(band, middle, bottom, plan_length, scale)
        centers.setdefault(band, []).append(bottom + band.thickness * scale / 2)
        bottom += band.thickness * scale
    for index, (band, levels) in enumerate(centers.items()):
        label_y = (top + bottom) / 2 + 15 * (index - (len(centers) - 1) / 2)
        # A lower label points at a lower band, so that the leaders do not cross.
        band_y = levels[len(levels) * index // (len(centers) + 1)]
        parts.append(svg.line((middle + band.width * scale / 2 - 4, band_y), (right + 24, label_y)))
        parts.append(svg.label(_band_label(band, len(levels), written), right + 28, label_y + 4, "start"))
    if not any(band.nominal for band in bands):
        parts += _dimension((_SECTION_LEFT, top), (_SECTION_LEFT, bottom), written((bottom - top) / scale))
    half = plan_length * scale / 2
    parts += _dimension((middle - half, bottom), (middle + half, bottom), written(plan_length))
    return parts


def _plan_view(plan: _PlanShape, axis: str, height: float, scale: float, written: Callable[[float], str]) -> list[str]:
    """Centered in a box of this height. `axis` is what its center line is called, if anything."""
    width = plan.along * scale
    depth = plan.across * scale
    left = _PLAN_LEFT + (_BOX - width) / 2
    top = _TOP + (height - depth) / 2
    right = left + width
    bottom = top + depth
    middle = top + depth / 2
    outline = {"x": left, "y": top, "width": width, "height": depth, "rx": width / 2 if plan.is_round else 0}
    parts = [svg.element("rect", **outline, fill=_RUBBER, stroke=svg.INK)]
    if plan.inner_diameter:
        inner = {"cx": left + width / 2, "cy": middle, "r": plan.inner_diameter * scale / 2}
        parts.append(svg.element("circle", **inner, fill="none", stroke=svg.INK, stroke_dasharray="4 2"))
    parts.append(svg.line((left - 6, middle), (right + 26, middle), stroke_dasharray="9 3 2 3"))
    if axis:
        parts.append(svg.label(axis, right + 4, middle - 4, "start", fill=svg.FAINT, font_size=9))
    if plan.is_round:
        parts += _dimension((left, bottom), (right, bottom), f"Ø {written(plan.along)}")
    else:
        parts += _dimension((left, bottom), (right, bottom), written(plan.along))
        parts += _dimension((left, top), (left, bottom), written(plan.across))
    return parts


def draw(block: ResultBlock) -> Figure | None:
    """The block's first design. None if its type has no drawing, or if it lacks a dimension."""
    design = _DrawnDesign(block)
    described = extras_of(block.rules, "drawing")
    section = next(design.applying(described.get("sections", [])), None)
    if section is None:
        return None
    try:
        plan = design.plan(section.get("plan", described["plan"]))
        bands = list(design.optional_bands(described.get("above", []), plan.along))
        bands += design.bands(section["bands"], plan.along)
    except _Unknown:
        return None
    if not bands:
        return None

    widest = max(plan.along, *(band.width for band in bands))
    thickness = sum(band.thickness for band in bands)
    scale = _BOX / max(widest, plan.across, thickness)
    height = max(plan.across * scale, thickness * scale, _LEAST_HEIGHT)
    section_top = _TOP + (height - thickness * scale) / 2
    axis = str(described.get("axis", ""))
    section_title = f"Section along the {axis}" if axis else "Section"
    parts = [
        *_plan_view(plan, axis, height, scale, design.written),
        svg.label("Plan", _PLAN_LEFT + _BOX / 2, 12, font_weight="bold"),
        svg.label(section_title, _SECTION_LEFT + widest * scale / 2, 12, font_weight="bold"),
        *_section(bands, plan.along, section_top, scale, design.written),
    ]
    notes = [str(note["text"]) for note in design.applying(described["notes"])]
    caption = " ".join(["Plan and section, to one scale.", *notes])
    return Figure(svg.picture(_WIDTH, _TOP + height + 36, caption, parts), caption)
