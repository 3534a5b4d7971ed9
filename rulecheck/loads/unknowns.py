"""How far a blank, or a case of no known kind, could move a bearing's loads. A failure stands only beyond its reach."""

from collections.abc import Iterator

import numpy as np

from rulecheck.loads.cases import Cases
from rulecheck.loads.kinds import DC, LL, Kinds
from rulecheck.loads.merging import Loads
from rulecheck.loads.ranges import VERTICAL, Forces, Range

# A blank may hold anything, and a check may be met only by a middling load. These many kips are tried.
_ANY_LOAD = [2.0**power for power in range(15)]


def _vertical(least: Forces, greatest: Forces) -> Range:
    load = Range.zero(len(least))
    load.least[VERTICAL], load.greatest[VERTICAL] = least, greatest
    return load


def trials(cases: Cases, kinds: Kinds) -> Iterator[Loads]:
    """What to add to the loads: the unknown cases at their lightest and heaviest, then more and more for a blank."""
    unknown = cases.of_kinds(None)
    reach = cases.forces.take(unknown).or_absent().sums(cases.bearing[unknown], cases.count)
    lightest, heaviest = reach.least[VERTICAL], reach.greatest[VERTICAL]
    nothing = np.zeros(cases.count)
    if unknown.any():
        yield {DC: _vertical(heaviest, heaviest)}
        yield {DC: _vertical(lightest, lightest)}
    blank_dead = cases.has(cases.is_blank & cases.of_kinds(*kinds.having("dead")))
    blank_other = cases.has(cases.is_blank) & ~blank_dead
    if cases.is_blank.any():
        for load in reversed(_ANY_LOAD):
            dead = heaviest + np.where(blank_dead, load, 0)
            yield {DC: _vertical(dead, dead), LL: _vertical(nothing, np.where(blank_other, load, 0))}
