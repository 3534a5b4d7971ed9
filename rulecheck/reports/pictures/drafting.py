"""What the plan and the section share: dimension lines, and the looks of plates and rods."""

from rulecheck.reports.pictures import svg

TOP_PLATE, BOTTOM_PLATE, ROD = "#a9c0d9", "#cfc8b8", "#b5651d"


def edge(*, is_known: bool) -> dict[str, object]:
    """The outline of a plate or a rod, which is dashed where a size is made up."""
    solid = {"stroke": svg.INK, "stroke_width": 0.5}
    return solid if is_known else {**solid, "stroke_width": 0.8, "stroke_dasharray": "3 2", "fill_opacity": 0.35}


def dimension(start: tuple[float, float], end: tuple[float, float], text: str, beyond: float = 0) -> list[str]:
    """A dimension line below, or to the left of, the edge between two points. It clears `beyond` more of the view."""
    x1, y1 = start
    x2, y2 = end
    is_level = y1 == y2
    shift_x, shift_y = (0, 14) if is_level else (-14, 0)
    clear_x, clear_y = (0, beyond) if is_level else (-beyond, 0)
    line_start = (x1 + shift_x + clear_x, y1 + shift_y + clear_y)
    line_end = (x2 + shift_x + clear_x, y2 + shift_y + clear_y)
    parts = [svg.line(line_start, line_end)]
    for x, y in (line_start, line_end):
        near_the_edge = (x - 0.8 * shift_x - clear_x, y - 0.8 * shift_y - clear_y)
        extension = svg.line(near_the_edge, (x + 0.3 * shift_x, y + 0.3 * shift_y))
        tick = svg.line((x - 3, y + 3), (x + 3, y - 3), svg.INK)
        parts += [extension, tick]
    x = (x1 + x2) / 2 + 1.55 * shift_x + clear_x
    y = (y1 + y2) / 2 + 2 * shift_y + clear_y
    if is_level:
        parts.append(svg.label(text, x, y))
    else:
        parts.append(svg.label(text, x, y, transform=f"rotate(-90 {x:.2f} {y:.2f})"))
    return parts
