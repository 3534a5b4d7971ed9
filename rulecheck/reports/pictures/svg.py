"""Writing SVG. Looks are given as attributes, so that a picture needs no style sheet."""

from html import escape
from typing import NamedTuple

from rulecheck.errors import printable

INK, FAINT = "#1d2733", "#66727f"
FONT = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', 'Libertinus Serif', sans-serif"


class PicturePoint(NamedTuple):
    """From the top left corner, so `y` grows downward."""

    x: float
    y: float


def element(tag: str, text: str = "", /, **attributes: object) -> str:
    """An underscore in an attribute's name stands for a hyphen."""
    written = ""
    for name, value in attributes.items():
        shown = f"{value:.2f}" if isinstance(value, float) else str(value)
        written += f' {name.replace("_", "-")}="{escape(shown)}"'
    return f"<{tag}{written}>{escape(printable(text))}</{tag}>"


def line(start: tuple[float, float], end: tuple[float, float], color: str = FAINT, **more: object) -> str:
    x1, y1 = start
    x2, y2 = end
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=color, stroke_width=0.7, **more)


def label(text: str, x: float, y: float, anchor: str = "middle", **more: object) -> str:
    looks = {"fill": INK, **more}
    return element("text", text, x=x, y=y, text_anchor=anchor, **looks)


def picture(width: float, height: float, title: str, parts: list[str], font_size: int = 11) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" width="{width:.0f}" '
        f'height="{height:.0f}" role="img" font-family="{FONT}" font-size="{font_size}">'
        f"{element('title', title)}{''.join(parts)}</svg>"
    )
