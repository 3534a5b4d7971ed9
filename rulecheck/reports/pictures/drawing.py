"""A dimensioned plan and section, to one scale, from the vocabulary's description of them."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.language.figures import measure
from rulecheck.language.units import LENGTH, display_unit
from rulecheck.language.values import at_row
from rulecheck.reports.blocks import Figure
from rulecheck.reports.pictures import svg
from rulecheck.reports.wording.results import count_of
from rulecheck.rules.type_checking import compile_expression
from rulecheck.rules.vocabulary_extras import extras_of

_WIDTH, _BOX, _TOP = 680, 170.0, 24.0
_PLAN_LEFT, _SECTION_LEFT = 46.0, 300.0
_MOST_BANDS = 200
_RUBBER, _STEEL, _SHEET, _WALL = "#dfe4ea", "#2b3645", "#ffffff", "#8794a3"


class _Unknown(Exception):
    """A dimension is not given, so there is nothing to draw."""


@dataclass(frozen=True)
class _Band:
    label: str
    thickness: float
    width: float
    fill: str
    inset: float
    # How much of its depth lies between walls, the size of a hole through it, and the radius of its underside.
    walled: float
    hole: float
    radius: float
    # Whether a curved band has nothing under it, and whether its thickness is only for the picture.
    alone: bool
    nominal: bool


def _value(details: ResultBlock, text: str | None, otherwise: float | None = None) -> float:
    value = details.frame.evaluate(compile_expression(details.rules, text)) if text else None
    if value is not None and at_row(value.known, 0):
        return float(at_row(value.data, 0))
    if otherwise is None:
        raise _Unknown
    return otherwise


def _bands(details: ResultBlock, described: list[dict[str, Any]], plan: float) -> Iterator[_Band]:
    for band in described:
        if "bands" in band:
            if (count := int(_value(details, band["repeat"]))) > _MOST_BANDS:
                raise _Unknown
            yield from list(_bands(details, band["bands"], plan)) * count
        elif thickness := _value(details, band["thickness"]):
            width = _value(details, band["width"]) if "width" in band else plan
            fill = _STEEL if "dark" in band else _SHEET if "pale" in band else _RUBBER
            inset, walled, hole, radius, nominal = (
                _value(details, band.get(key), 0) for key in ("inset", "walled", "hole", "radius", "nominal")
            )
            yield _Band(
                str(band["label"]), thickness, width, fill, inset, walled, hole, radius, "alone" in band, bool(nominal)
            )


def _above(details: ResultBlock, described: dict[str, Any], plan: float) -> Iterator[_Band]:
    for band in (band for band in described.get("above", []) if _value(details, band["when"], 0)):
        with suppress(_Unknown):
            yield from _bands(details, [band], plan)


def _dimension(x1: float, y1: float, x2: float, y2: float, text: str) -> list[str]:
    """A dimension line below, or to the left of, the edge between two points."""
    level = y1 == y2
    shift_x, shift_y = (0, 14) if level else (-14, 0)
    ends = [(x1 + shift_x, y1 + shift_y), (x2 + shift_x, y2 + shift_y)]
    parts = [svg.line(*ends[0], *ends[1])]
    for x, y in ends:
        parts += [
            svg.line(x - 0.8 * shift_x, y - 0.8 * shift_y, x + 0.3 * shift_x, y + 0.3 * shift_y),
            svg.line(x - 3, y + 3, x + 3, y - 3, svg.INK),
        ]
    x, y = (x1 + x2) / 2 + 1.4 * shift_x, (y1 + y2) / 2 + 2 * shift_y
    return [*parts, svg.label(text, x, y, **{} if level else {"transform": f"rotate(-90 {x:.2f} {y:.2f})"})]


def _shapes(band: _Band, middle: float, top: float, plan: float, scale: float) -> Iterator[str]:
    width, depth, radius = band.width * scale, band.thickness * scale, band.radius * scale

    def box(across: float, fill: str, height: float = depth, stroke: str = svg.INK) -> str:
        corner = {"x": middle - across / 2, "y": top + depth - height}
        return svg.element("rect", **corner, width=across, height=height, fill=fill, stroke=stroke, stroke_width=0.5)

    if band.walled:
        yield box(plan * scale, _WALL, min(band.walled * scale, depth))
    if band.alone and depth > 1.5 * radius:
        yield svg.element("circle", cx=middle, cy=top + radius, r=radius, fill=_STEEL)
    elif radius:
        yield from [] if band.alone else [box(width, _WALL)]
        arc = f"M {middle - width / 2:.2f} {top:.2f} a {radius:.2f} {radius:.2f} 0 0 0 {width:.2f} 0 Z"
        yield svg.element("path", d=arc, fill=_STEEL, stroke=_SHEET)
    elif band.inset:
        yield from (box(width, _RUBBER, stroke="none"), box(max(width - 2 * band.inset * scale, width / 3), band.fill))
    else:
        yield box(width, band.fill)
    if band.hole:
        yield box(band.hole * scale, _SHEET)


def _section(bands: list[_Band], plan: float, top: float, scale: float, size: Callable[[float], str]) -> list[str]:
    widest = scale * max(plan, *(band.width for band in bands))
    middle, right, level = _SECTION_LEFT + widest / 2, _SECTION_LEFT + widest, top
    parts, middles = list[str](), dict[_Band, list[float]]()
    for band in bands:
        parts += _shapes(band, middle, level, plan, scale)
        middles.setdefault(band, []).append(level + band.thickness * scale / 2)
        level += band.thickness * scale
    counts = Counter(bands)
    for index, (band, levels) in enumerate(middles.items()):
        y = (top + level) / 2 + 15 * (index - (len(middles) - 1) / 2)
        at = levels[len(levels) * index // (len(middles) + 1)]
        measured = (
            f", radius {size(band.radius)}" if band.radius else "" if band.nominal else f", {size(band.thickness)}"
        )
        parts.append(svg.line(middle + band.width * scale / 2 - 4, at, right + 24, y))
        parts.append(svg.label(count_of(counts[band], band.label) + measured, right + 28, y + 4, "start"))
    if not any(band.nominal for band in bands):
        parts += _dimension(_SECTION_LEFT, top, _SECTION_LEFT, level, size((level - top) / scale))
    return [*parts, *_dimension(middle - plan * scale / 2, level, middle + plan * scale / 2, level, size(plan))]


def draw(details: ResultBlock) -> Figure | None:
    described = extras_of(details.rules, "drawing")
    section = next((item for item in described.get("sections", []) if _value(details, item["when"], 0)), None)
    if section is None:
        return None
    plan = section.get("plan", described["plan"])
    try:
        diameter = _value(details, plan.get("diameter"), 0)
        along, across = (diameter or _value(details, plan.get(way)) for way in ("along", "across"))
        bands = [*_above(details, described, along), *_bands(details, section["bands"], along)]
    except _Unknown:
        return None
    if not bands:
        return None

    def size(length: float) -> str:
        return measure(length, display_unit(LENGTH, details.system))

    widest, deepest = max(along, *(band.width for band in bands)), sum(band.thickness for band in bands)
    scale = _BOX / max(widest, across, deepest)
    width, depth, tall = along * scale, across * scale, max(across * scale, deepest * scale, 90.0)
    left, top = _PLAN_LEFT + (_BOX - width) / 2, _TOP + (tall - depth) / 2
    outline = {"x": left, "y": top, "width": width, "height": depth, "rx": width / 2 if diameter else 0}
    inner = {"cx": left + width / 2, "cy": top + depth / 2, "r": _value(details, plan.get("inner"), 0) * scale / 2}
    parts = [
        svg.element("rect", **outline, fill=_RUBBER, stroke=svg.INK),
        *[svg.element("circle", **inner, fill="none", stroke=svg.INK, stroke_dasharray="4 2")] * bool(inner["r"]),
        svg.line(left - 6, top + depth / 2, left + width + 26, top + depth / 2, stroke_dasharray="9 3 2 3"),
        svg.label("girder", left + width + 4, top + depth / 2 - 4, "start", fill=svg.FAINT, font_size=9),
        *_dimension(left, top + depth, left + width, top + depth, ("Ø " if diameter else "") + size(along)),
        *([] if diameter else _dimension(left, top, left, top + depth, size(across))),
        svg.label("Plan", _PLAN_LEFT + _BOX / 2, 12, font_weight="bold"),
        svg.label("Section along the girder", _SECTION_LEFT + widest * scale / 2, 12, font_weight="bold"),
        *_section(bands, along, _TOP + (tall - deepest * scale) / 2, scale, size),
    ]
    notes = [str(note["text"]) for note in described["notes"] if _value(details, note["when"], 0)]
    caption = " ".join(["Plan and section, to one scale.", *notes])
    return Figure(svg.picture(_WIDTH, _TOP + tall + 36, caption, parts), caption)
