"""A dimensioned plan and section, to one scale, from the vocabulary's description of them."""

from typing import Any

from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.reports.blocks import Figure
from rulecheck.reports.pictures import svg
from rulecheck.reports.pictures.described import DrawnDesign, UnknownSize
from rulecheck.reports.pictures.fittings import fittings_of
from rulecheck.reports.pictures.plan import PlanView
from rulecheck.reports.pictures.section import Pile, SectionView
from rulecheck.reports.pictures.svg import PicturePoint
from rulecheck.rules.vocabulary_extras import extras_of

_WIDTH = 680
_TOP = 24.0
# The side of the square that each view must fit.
_BOX = 170.0
_LEAST_HEIGHT = 90.0
_PLAN_LEFT, _SECTION_LEFT = 46.0, 300.0
# Over the views, for the names of the plates and rods; and under them, for remarks on those.
_NAMES_HEIGHT, _REMARKS_HEIGHT = 22.0, 16.0


def _pile(design: DrawnDesign, described: dict[str, Any]) -> Pile | None:
    section = next(design.applying(described.get("sections", [])), None)
    if section is None:
        return None
    try:
        plan = design.plan(section.get("plan", described["plan"]))
        bands = list(design.optional_bands(described.get("above", []), plan.along))
        bands += design.bands(section["bands"], plan.along)
    except UnknownSize:
        return None
    return Pile(bands, plan, fittings_of(design, plan)) if bands else None


def draw(block: ResultBlock) -> Figure | None:
    """The block's first design. None if its type has no drawing, or if it lacks a dimension."""
    design = DrawnDesign(block)
    described = extras_of(block.rules, "drawing")
    pile = _pile(design, described)
    if pile is None:
        return None

    fittings = pile.fittings
    across = fittings.extent(pile.plan).across
    scale = _BOX / max(pile.width, across, pile.depth)
    height = max(across * scale, pile.depth * scale, pile.labels_height, _LEAST_HEIGHT)
    top = _TOP + _NAMES_HEIGHT if fittings.plates or fittings.rods else _TOP
    middle = top + height / 2
    plan = PlanView(pile.plan, fittings, PicturePoint(_PLAN_LEFT + _BOX / 2, middle), scale)
    section = SectionView(pile, PicturePoint(_SECTION_LEFT + pile.width * scale / 2, middle), scale, design.written)
    axis = str(described.get("axis", ""))
    section_title = f"Section along the {axis}" if axis else "Section"
    parts = [
        *plan.parts(axis, design.written),
        *plan.names(_TOP + 6),
        svg.label("Plan", plan.center.x, 12, font_weight="bold"),
        svg.label(section_title, section.center.x, 12, font_weight="bold"),
        *section.parts(),
    ]
    bottom = top + height + 36
    # These are in the picture, since the browser shows no caption.
    if remarks := " ".join(fittings.notes()):
        bottom += _REMARKS_HEIGHT
        parts.append(svg.label(remarks, _WIDTH / 2, bottom - 5, fill=svg.FAINT, font_size=10))
    notes = [str(note["text"]) for note in design.applying(described["notes"])]
    caption = " ".join(["Plan and section, to one scale.", *notes])
    return Figure(svg.picture(max(_WIDTH, section.right), bottom, caption, parts), caption)
