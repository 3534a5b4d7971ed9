"""The plates over and under a drawn thing, and the rods that hold it down: their sizes, places and labels.

A size that the design leaves out is made up from the plan's, so that the part can still be shown.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

from rulecheck.reports.pictures.described import DrawnDesign, PlanShape
from rulecheck.reports.wording.results import count_of
from rulecheck.rules.later_extras import own_extra

# Made-up sizes: of a plate as a share of the plan's, and a thickness or a diameter as a share of its longer side.
_PLATE_SHARE, _THIN_SHARE = 1.15, 0.05
# Rods are drawn in this number if it is not known, and never in more than the second.
_USUAL_RODS, _MOST_RODS = 2, 48
# In rod diameters: from a rod's center to an edge, and to the next rod's in a row with no plate to fit.
_EDGE, _PITCH = 1.5, 2.0


@dataclass(frozen=True)
class Plate:
    label: str
    # Those that the design gives, in words.
    sizes: str
    along: float
    across: float
    thickness: float
    has_plan: bool
    has_section: bool


class Spot(NamedTuple):
    """From the center of the plan."""

    along: float
    across: float


@dataclass(frozen=True)
class Rods:
    label: str
    # With their number and diameter, as far as those are known.
    callout: str
    diameter: float
    spots: tuple[Spot, ...]
    is_whole: bool


@dataclass(frozen=True)
class Fittings:
    top: Plate | None
    bottom: Plate | None
    rods: Rods | None

    @property
    def plates(self) -> list[Plate]:
        return [plate for plate in (self.top, self.bottom) if plate]

    def extent(self, plan: PlanShape) -> Spot:
        """The size of the whole plan, with these on it."""
        sizes = [Spot(plan.along, plan.across), *(Spot(plate.along, plate.across) for plate in self.plates)]
        if rods := self.rods:
            nut = 2 * rods.diameter
            sizes += [Spot(2 * abs(spot.along) + nut, 2 * abs(spot.across) + nut) for spot in rods.spots]
        return Spot(max(size.along for size in sizes), max(size.across for size in sizes))

    def notes(self) -> Iterator[str]:
        if self.rods:
            yield f"The positions and lengths of the {self.rods.label} are not to scale."
        is_whole = all(plate.has_plan and plate.has_section for plate in self.plates)
        if not is_whole or (self.rods and not self.rods.is_whole):
            yield "A dashed part is only partly described."


def _plate(design: DrawnDesign, described: dict[str, Any], plan: PlanShape) -> Plate | None:
    along, across, thickness = (design.or_zero(described.get(key)) for key in ("along", "across", "thickness"))
    known = {word: size for word, size in (("long", along), ("wide", across), ("thick", thickness)) if size}
    if not known:
        return None
    if along and across:
        sizes = design.written_together(*known.values())
    else:
        sizes = ", ".join(f"{design.written(size)} {word}" for word, size in known.items())
    return Plate(
        label=str(described["label"]),
        sizes=sizes,
        along=along or _PLATE_SHARE * plan.along,
        across=across or _PLATE_SHARE * plan.across,
        thickness=thickness or _THIN_SHARE * max(plan.along, plan.across),
        has_plan=bool(along and across),
        has_section=bool(along and thickness),
    )


def _two_rows(count: int, row_length: float, offset: float) -> list[Spot]:
    """One row on each side of the center line. The first takes an odd rod."""
    spots = []
    for side, in_row in ((-1, math.ceil(count / 2)), (1, count // 2)):
        pitch = row_length / max(in_row - 1, 1)
        spots += [Spot((index - (in_row - 1) / 2) * pitch, side * offset) for index in range(in_row)]
    return spots


def _layouts_on(plate: Plate, count: int, plan: PlanShape, diameter: float) -> Iterator[list[Spot]]:
    """The likeliest first: on the plate's two wider ledges, on its other two, and at its corners."""
    along = plate.along / 2 - _EDGE * diameter
    across = plate.across / 2 - _EDGE * diameter
    # On a narrow ledge, a rod stands in the middle of it.
    side = max(across, (plate.across + plan.across) / 4)
    end = max(along, (plate.along + plan.along) / 4)
    at_the_sides = _two_rows(count, 2 * along, side)
    at_the_ends = [Spot(spot.across, spot.along) for spot in _two_rows(count, 2 * across, end)]
    if plate.across - plan.across >= plate.along - plan.along:
        yield from (at_the_sides, at_the_ends)
    else:
        yield from (at_the_ends, at_the_sides)
    corners = [Spot(-along, -across), Spot(along, across), Spot(along, -across), Spot(-along, across)]
    if count <= len(corners):
        yield corners[:count]


def _distance_from(plan: PlanShape, spot: Spot) -> float:
    """From the plan's edge. It is not above zero within the plan."""
    if plan.is_round:
        return math.hypot(*spot) - plan.along / 2
    return max(abs(spot.along) - plan.along / 2, abs(spot.across) - plan.across / 2)


def _have_room(spots: list[Spot], plate: Plate, plan: PlanShape, diameter: float) -> bool:
    """Whether the rods are on the plate, and clear of the plan and of each other."""
    for spot in spots:
        to_the_edge = min(plate.along / 2 - abs(spot.along), plate.across / 2 - abs(spot.across))
        if min(to_the_edge, _distance_from(plan, spot)) < diameter / 2:
            return False
    return all(math.dist(first, second) >= diameter for first, second in combinations(spots, 2))


def _spots(count: int, diameter: float, clearance: float | None, plan: PlanShape, plate: Plate | None) -> list[Spot]:
    """On the plate if they have room there, and otherwise beside the plan."""
    if plate and clearance is None:
        for spots in _layouts_on(plate, count, plan, diameter):
            if _have_room(spots, plate, plan, diameter):
                return spots
    row_length = max(plan.along - 2 * _EDGE * diameter, (math.ceil(count / 2) - 1) * _PITCH * diameter)
    gap = diameter if clearance is None else clearance
    return _two_rows(count, row_length, plan.across / 2 + gap + diameter / 2)


def _rods(design: DrawnDesign, described: dict[str, Any], plan: PlanShape, plate: Plate | None) -> Rods | None:
    count = int(design.or_zero(described.get("count")))
    diameter = design.or_zero(described.get("diameter"))
    is_said_to_have_none = design.value(described.get("count")) == 0
    if is_said_to_have_none or not (count or diameter):
        return None
    label = f"{described['label']}s"
    counted = count_of(count, str(described["label"])) if count else label
    drawn_diameter = diameter or _THIN_SHARE * max(plan.along, plan.across)
    clearance = design.value(described.get("clearance"))
    return Rods(
        label=label,
        callout=f"{counted}, Ø {design.written(diameter)}" if diameter else counted,
        diameter=drawn_diameter,
        spots=tuple(_spots(min(count or _USUAL_RODS, _MOST_RODS), drawn_diameter, clearance, plan, plate)),
        is_whole=bool(count and diameter),
    )


def fittings_of(design: DrawnDesign, plan: PlanShape) -> Fittings:
    rules = design.block.rules
    top = _plate(design, own_extra(rules, "drawing", "top_plate"), plan)
    bottom = _plate(design, own_extra(rules, "drawing", "bottom_plate"), plan)
    return Fittings(top, bottom, _rods(design, own_extra(rules, "drawing", "rods"), plan, bottom or top))
