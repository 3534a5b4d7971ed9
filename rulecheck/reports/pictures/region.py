"""A map of the passing region, as SVG."""

import math
from typing import Any

import numpy as np

from rulecheck.language.figures import figure
from rulecheck.reports.pictures import svg
from rulecheck.reports.wording.results import listing, title_of
from rulecheck.studies.searching.region import Map, Region, shown

_WIDTH, _LEFT, _TOP, _PLOT_WIDTH, _PLOT_HEIGHT = 720, 62.0, 16.0, 640.0, 430.0
# The second rule set differs in pattern and dash as well as in colour.
_LOOKS = (("#1f5fa8", "#cfe0f3", "none"), ("#a8500f", "url(#hatch)", "6 3"))
_HATCH = (
    '<defs><pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    '<rect width="1.2" height="7" fill="#d9a06f"></rect></pattern></defs>'
)
_LETTER = 6.0


def _ticks(low: float, high: float, whole: bool) -> list[float]:
    rough = (high - low) / 9
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(size * decade for size in (1, 2, 5, 10, 20) if size * decade >= rough)
    step = max(step, 1) if whole else step
    return [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def legend_of(region: Region) -> str:
    rules, name = region.subject.rules, region.subject.rules.name
    if not region.share:
        unmet = listing((title_of(it.check, rules) for it in region.boundaries), 2, "; ")
        return f"{name}: nothing here passes; {unmet} cannot be met"
    return (
        f"{name}: no check fails, but it waits on {listing((title_of(it, rules) for it in region.waiting), 3, '; ')}"
        if region.waiting
        else f"{name}: passes"
    )


class _Plot:
    def __init__(self, picture: Map) -> None:
        self.picture = picture
        self.low, self.high = (np.array([shown(axis)[end] for axis in picture.axes]) for end in (0, -1))
        self.taken: list[tuple[float, float, float]] = []

    def at(self, points: Any) -> Any:
        share = (np.asarray(points) - self.low) / (self.high - self.low)
        return share * [_PLOT_WIDTH, -_PLOT_HEIGHT] + [_LEFT, _TOP + _PLOT_HEIGHT]

    def path(self, curves: list[Any], **looks: object) -> str:
        drawn = ("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in self.at(curve)) for curve in curves)
        return svg.element("path", d="".join(drawn), **looks) if curves else ""

    def frame(self) -> list[str]:
        bottom, parts = _TOP + _PLOT_HEIGHT, []
        rules = {name: rule for region in self.picture.regions for name, rule in region.subject.rules.inputs.items()}
        for way, axis in enumerate(self.picture.axes):
            for tick in _ticks(self.low[way], self.high[way], rules[axis.name].form.type == "integer"):
                x, y = map(float, self.at([tick, tick]))
                parts.append(
                    svg.line(*((_LEFT, y, _LEFT + _PLOT_WIDTH, y) if way else (x, _TOP, x, bottom)), "#e3e7ec")
                )
                parts.append(
                    svg.label(figure(tick), _LEFT - 6, y + 4, "end") if way else svg.label(figure(tick), x, bottom + 15)
                )
            title = rules[axis.name].label + (f" ({axis.unit.name})" if axis.unit.name else "")
            x, y = (14.0, _TOP + _PLOT_HEIGHT / 2) if way else (_LEFT + _PLOT_WIDTH / 2, bottom + 33)
            parts.append(svg.label(title, x, y, font_weight="bold", transform=f"rotate({-90 * way} {x} {y})"))
        return [
            *parts,
            svg.element("rect", x=_LEFT, y=_TOP, width=_PLOT_WIDTH, height=_PLOT_HEIGHT, fill="none", stroke=svg.INK),
        ]

    def tag(self, text: str, point: Any, colour: str, away_from: Any) -> list[str]:
        """A label tied to a point, on the side away from the region if that is clear of the others."""
        x, y = map(float, point)
        right, down = (1 if near >= far else -1 for near, far in zip((x, y), away_from, strict=True))
        half = _LETTER * len(text) / 2 + 4
        spots = [
            (
                min(max(x + side * (half + 12), _LEFT + half), _LEFT + _PLOT_WIDTH - half),
                min(max(y + down * rise, _TOP + 9), _TOP + _PLOT_HEIGHT - 9),
            )
            for side in (right, -right)
            for rise in (18, 37, 0, -18, 56, -37, 75, -56, 94, -75)
        ]
        clear = (
            spot
            for spot in spots
            if all(abs(spot[0] - u) > half + size or abs(spot[1] - v) > 17 for u, v, size in self.taken)
        )
        u, v = next(clear, spots[0])
        self.taken.append((u, v, half))
        return [
            svg.line(x, y, min(max(x, u - half), u + half), v, colour),
            svg.element(
                "rect",
                x=u - half,
                y=v - 8,
                width=2 * half,
                height=16,
                rx=3,
                fill="white",
                stroke=colour,
                stroke_width=0.6,
            ),
            svg.element("circle", cx=x, cy=y, r=2, fill=colour),
            svg.label(text, u, v + 4, fill=colour),
        ]


def draw_map(picture: Map) -> str:
    plot = _Plot(picture)
    fills, lines, tags, legend = [], [], list[str](), []
    y = _TOP + _PLOT_HEIGHT + 56
    spot = picture.submitted and tuple(map(float, plot.at(picture.submitted)))
    in_view = picture.submitted and bool(((plot.low <= picture.submitted) & (picture.submitted <= plot.high)).all())
    if spot and in_view:
        plot.taken.append((spot[0], spot[1], 8))
        tags += plot.tag("submitted", spot, svg.INK, (0, _PLOT_HEIGHT))
    for region, (colour, fill, dashes) in zip(picture.regions, _LOOKS, strict=False):
        fills.append(plot.path(region.outlines, fill=fill, fill_rule="evenodd", fill_opacity=0.85))
        lines.append(plot.path(region.outlines, fill="none", stroke=colour, stroke_width=2, stroke_dasharray=dashes))
        middle = plot.at(np.concatenate(region.outlines).mean(axis=0) if region.outlines else plot.low)
        for boundary in region.boundaries:
            lines.append(
                plot.path(
                    boundary.curves, fill="none", stroke=colour, stroke_width=0.6, stroke_dasharray=dashes, opacity=0.6
                )
            )
            if len(boundary.edging):
                tags += plot.tag(
                    title_of(boundary.check, region.subject.rules),
                    plot.at(boundary.edging[len(boundary.edging) // 2]),
                    colour,
                    middle,
                )
        legend.append(
            svg.element(
                "rect", x=_LEFT, y=y - 10, width=26, height=13, fill=fill, stroke=colour, stroke_dasharray=dashes
            )
        )
        legend.append(svg.label(legend_of(region), _LEFT + 34, y, "start"))
        y += 19
    if picture.submitted and spot:
        verdicts = "; ".join(f"{region.submitted} under {region.subject.rules.name}" for region in picture.regions)
        where = ", ".join(map(figure, picture.submitted)) + ("" if in_view else ", off the map")
        legend += [
            svg.element("circle", cx=_LEFT + 13, cy=y - 4, r=4.5, fill=svg.INK),
            svg.label(f"Submitted ({where}): {verdicts}", _LEFT + 34, y, "start"),
        ]
        tags += [svg.element("circle", cx=spot[0], cy=spot[1], r=5, fill=svg.INK, stroke="white")] if in_view else []
    paper = svg.element("rect", width=_WIDTH, height=y + 12, fill="white")
    title = f"Where the design passes, over {' and '.join(axis.name for axis in picture.axes)}"
    return svg.picture(_WIDTH, y + 12, title, [_HATCH, paper, *fills, *plot.frame(), *lines, *tags, *legend])
