"""The two sides of a check's worst comparison, as the cells that show them."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from rulecheck.calculator.conditions import as_term
from rulecheck.calculator.expressions import SIGNS
from rulecheck.calculator.formulas import BLANK, Term, call, either_way, every
from rulecheck.calculator.frames import FormulaFrame
from rulecheck.deciding.judging import Link, Outcome
from rulecheck.engine.comparisons import Comparisons
from rulecheck.language.units import Unit
from rulecheck.language.values import Mask, anywhere, both

# Stands for the ratio of a comparison that has none, so that it still sorts.
_BOUNDLESS = 1e300
# Each sign as it reads from the demand to the limit, and from the limit to the demand.
_DEMAND_FIRST = {"<": "<", ">": "<", "<=": "≤", ">=": "≤", "=": "=", "<>": "≠"}
_LIMIT_FIRST = _DEMAND_FIRST | {"<": ">", ">": ">", "<=": "≥", ">=": "≥"}


@dataclass
class ShownSides:
    """It reads as the design's own value, a sign, what is asked of it, and their unit."""

    value: Term
    sign: Term
    limit: Term
    unit: Term


def in_unit(term: Term, unit: Unit) -> Term:
    if unit.offset:
        term = call("-", term, unit.offset)
    return term if unit.factor == 1 else call("/", term, unit.factor)


def _limit_comes_first(link: Link, comparisons: Comparisons) -> bool:
    """Whether the design's own value is the larger side, as in the lower end of `least <= value <= most`."""
    match link.node:
        case ast.Compare(comparators=[middle, _]):
            _, limit = link.sides
            return limit is middle
    return comparisons.is_provided(link)


def _sides_of(link: Link, comparisons: Comparisons) -> ShownSides:
    unit = comparisons.unit(link)
    demand = in_unit(link.demand, unit)
    limit = in_unit(link.limit, unit)
    sign = SIGNS[type(link.sign)]
    if _limit_comes_first(link, comparisons):
        return ShownSides(limit, _LIMIT_FIRST[sign], demand, unit.name)
    return ShownSides(demand, _DEMAND_FIRST[sign], limit, unit.name)


def _score(link: Link) -> Term:
    """The greater, the worse."""
    bound = either_way(as_term(link.holds), -_BOUNDLESS, _BOUNDLESS)
    if not link.has_ratio:
        return bound
    return call("IF", call(">", link.limit, 0), call("/", link.demand, link.limit), bound)


def _where_each_is_worst(frame: FormulaFrame, counting: Mapping[Link, Mask], name: str) -> list[Term]:
    if len(counting) == 1:
        return [frame.cells.hold(f"shown.{name}", as_term(rows)) for rows in counting.values()]
    scores = [
        frame.cells.define(f"score.{name}", either_way(as_term(rows), _score(link), BLANK))
        for link, rows in counting.items()
    ]
    worst = frame.ratios.greatest(scores)
    return [every(call("ISNUMBER", score), call("=", score, worst)) for score in scores]


def shown_sides(frame: FormulaFrame, outcome: Outcome, comparisons: Comparisons) -> ShownSides:
    """They are blank until the check is decided."""
    name = outcome.rule.name
    decided = anywhere(rows for part in outcome.parts for rows in (part.met, part.unmet))
    counting = {link: rows for link in outcome.links if (rows := both(decided, link.rows)) is not False}
    conditions = _where_each_is_worst(frame, counting, name)
    each = [_sides_of(link, comparisons) for link in counting]

    def of_worst(part: Callable[[ShownSides], Term]) -> Term:
        return frame.cells.first_of(f"shown.{name}", list(zip(conditions, map(part, each), strict=True)), BLANK)

    return ShownSides(
        value=of_worst(lambda sides: sides.value),
        sign=of_worst(lambda sides: sides.sign),
        limit=of_worst(lambda sides: sides.limit),
        unit=of_worst(lambda sides: sides.unit),
    )
