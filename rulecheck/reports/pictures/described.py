"""The sizes of what is drawn, worked out for one design from the vocabulary's description of it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.language.figures import figure, measure
from rulecheck.language.units import LENGTH, display_unit
from rulecheck.language.values import at_row
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.type_checking import compile_expression

RUBBER = "#dfe4ea"
STEEL = "#2b3645"
SHEET = "#ffffff"
_MOST_BANDS = 200


class UnknownSize(Exception):
    """A dimension is not given, so there is nothing to draw."""


@dataclass(frozen=True)
class Band:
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


class PlanShape(NamedTuple):
    along: float
    across: float
    is_round: bool
    # Of a circle that is hidden within it; 0 if there is none.
    inner_diameter: float


def _fill(described: dict[str, Any]) -> str:
    if "dark" in described:
        return STEEL
    return SHEET if "pale" in described else RUBBER


@dataclass
class DrawnDesign:
    """One design, from which the formulas of a drawing's description take their values."""

    block: ResultBlock

    def value(self, formula: str | None) -> float | None:
        if not formula:
            return None
        rules = self.block.rules
        # A user's own input may have taken the name of a bundled one, and may mean something else.
        renamed = re.sub(r"\w+", lambda word: bundled_name(rules, word[0]), formula)
        value = self.block.frame.evaluate(compile_expression(rules, renamed))
        return float(at_row(value.data, 0)) if at_row(value.known, 0) else None

    def needed(self, formula: str | None) -> float:
        value = self.value(formula)
        if value is None:
            raise UnknownSize
        return value

    def or_zero(self, formula: str | None) -> float:
        value = self.value(formula)
        return 0 if value is None else value

    def applying(self, described: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
        """Those whose `when` is known to hold."""
        return (part for part in described if self.or_zero(part["when"]))

    def written(self, length: float) -> str:
        return measure(length, display_unit(LENGTH, self.block.system))

    def written_together(self, *lengths: float) -> str:
        """As in `12 × 20 × 1.5 in`."""
        unit = display_unit(LENGTH, self.block.system)
        return " × ".join([*(figure(unit.from_base(length)) for length in lengths[:-1]), self.written(lengths[-1])])

    def plan(self, described: dict[str, Any]) -> PlanShape:
        diameter = self.or_zero(described.get("diameter"))
        return PlanShape(
            along=diameter or self.needed(described.get("along")),
            across=diameter or self.needed(described.get("across")),
            is_round=bool(diameter),
            inner_diameter=self.or_zero(described.get("inner")),
        )

    def bands(self, described: list[dict[str, Any]], plan_length: float) -> Iterator[Band]:
        """From the top down, with each repeat written out."""
        for band in described:
            if "bands" in band:
                count = int(self.needed(band["repeat"]))
                if count > _MOST_BANDS:
                    raise UnknownSize
                yield from list(self.bands(band["bands"], plan_length)) * count
            elif thickness := self.needed(band["thickness"]):
                yield Band(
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

    def optional_bands(self, described: list[dict[str, Any]], plan_length: float) -> Iterator[Band]:
        """One that lacks a dimension is left out, and the rest is still drawn."""
        for band in self.applying(described):
            with suppress(UnknownSize):
                yield from self.bands([band], plan_length)
