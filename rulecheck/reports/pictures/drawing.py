"""A dimensioned plan and section, to one scale, from the vocabulary's description of them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from rulecheck.engine.details import Details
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
_RUBBER, _STEEL = "#dfe4ea", "#2b3645"


class _Unknown(Exception):
    """A dimension is not given, so there is nothing to draw."""


@dataclass(frozen=True)
class _Band:
    label: str
    thickness: float
    inset: float
    dark: bool


def _value(details: Details, text: str | None, otherwise: float | None = None) -> float:
    value = details.frame.evaluate(compile_expression(details.rules, text)) if text else None
    if value is not None and at_row(value.known, 0):
        return float(at_row(value.data, 0))
    if otherwise is None:
        raise _Unknown
    return otherwise


def _bands(details: Details, described: list[dict[str, Any]]) -> Iterator[_Band]:
    for band in described:
        if "bands" in band:
            if (count := int(_value(details, band["repeat"]))) > _MOST_BANDS:
                raise _Unknown
            yield from list(_bands(details, band["bands"])) * count
        elif thickness := _value(details, band["thickness"]):
            yield _Band(str(band["label"]), thickness, _value(details, band.get("inset"), 0), "dark" in band)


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


def _section(bands: list[_Band], width: float, top: float, scale: float, size: Any) -> list[str]:
    left, right, bottom = _SECTION_LEFT, _SECTION_LEFT + width, top + scale * sum(band.thickness for band in bands)
    parts = [svg.element("rect", x=left, y=top, width=width, height=bottom - top, fill=_RUBBER, stroke=svg.INK)]
    middles: dict[_Band, list[float]] = {}
    level = top
    for band in bands:
        inset, depth = min(band.inset * scale, width / 3), band.thickness * scale
        if band.dark:
            parts.append(
                svg.element("rect", x=left + inset, y=level, width=width - 2 * inset, height=depth, fill=_STEEL)
            )
        elif not any(other.dark for other in bands):
            parts.append(svg.line(left, level, right, level, stroke_dasharray="3 2"))
        middles.setdefault(band, []).append(level + depth / 2)
        level += depth
    counts = Counter(bands)
    for index, (band, levels) in enumerate(middles.items()):
        y = (top + bottom) / 2 + 17 * (index - (len(middles) - 1) / 2)
        parts.append(svg.line(right - 4, levels[len(levels) * index // (len(middles) + 1)], right + 24, y))
        parts.append(
            svg.label(f"{count_of(counts[band], band.label)}, {size(band.thickness)}", right + 28, y + 4, "start")
        )
    height = size((bottom - top) / scale)
    return [
        *parts,
        *_dimension(left, top, left, bottom, height),
        *_dimension(left, bottom, right, bottom, size(width / scale)),
    ]


def draw(details: Details) -> Figure | None:
    described = extras_of(details.rules, "drawing")
    section = next((item for item in described.get("sections", []) if _value(details, item["when"], 0)), None)
    if section is None:
        return None
    try:
        diameter = _value(details, described["plan"]["diameter"], 0)
        along, across = (diameter or _value(details, described["plan"][way]) for way in ("along", "across"))
        bands = list(_bands(details, section["bands"]))
    except _Unknown:
        return None

    def size(length: float) -> str:
        return measure(length, display_unit(LENGTH, details.system))

    scale = _BOX / max(along, across, sum(band.thickness for band in bands))
    width, depth, height = along * scale, across * scale, scale * sum(band.thickness for band in bands)
    tall = max(depth, height, 70.0)
    left, top = _PLAN_LEFT + (_BOX - width) / 2, _TOP + (tall - depth) / 2
    parts = [
        svg.element(
            "rect",
            x=left,
            y=top,
            width=width,
            height=depth,
            rx=width / 2 if diameter else 0,
            fill=_RUBBER,
            stroke=svg.INK,
        ),
        svg.line(left - 6, top + depth / 2, left + width + 26, top + depth / 2, stroke_dasharray="9 3 2 3"),
        svg.label("girder", left + width + 4, top + depth / 2 - 4, "start", fill=svg.FAINT, font_size=9),
        *_dimension(left, top + depth, left + width, top + depth, ("Ø " if diameter else "") + size(along)),
        *([] if diameter else _dimension(left, top, left, top + depth, size(across))),
        svg.label("Plan", _PLAN_LEFT + _BOX / 2, 12, font_weight="bold"),
        svg.label("Section along the girder", _SECTION_LEFT + width / 2, 12, font_weight="bold"),
        *_section(bands, width, _TOP + (tall - height) / 2, scale, size),
    ]
    notes = [str(note["text"]) for note in described["notes"] if _value(details, note["when"], 0)]
    caption = " ".join(["Plan and section, to one scale.", *notes])
    return Figure(svg.picture(_WIDTH, _TOP + tall + 36, caption, parts), caption)
