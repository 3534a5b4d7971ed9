"""How far a blank, or a case of no known kind, could move a bearing's loads. A failure stands only beyond its reach."""

from collections.abc import Iterator

import numpy as np

from rulecheck.loads.cases import Cases
from rulecheck.loads.kinds import DC, LL, Kinds
from rulecheck.loads.merging import Loads
from rulecheck.loads.ranges import VERTICAL, Forces, Range

# A blank may hold anything. This many kips stand for that.
_ANY_LOAD = 1e5


def _vertical(least: Forces, greatest: Forces) -> Range:
    load = Range.zero(len(least))
    load.least[VERTICAL], load.greatest[VERTICAL] = least, greatest
    return load


def extremes(cases: Cases, kinds: Kinds) -> Iterator[Loads]:
    """What to add to the loads, to have them at their heaviest and then at their lightest."""
    unknown = cases.of_kinds(None)
    reach = cases.forces.take(unknown).or_absent().sums(cases.bearing[unknown], cases.count)
    may_be_dead = unknown | cases.of_kinds(*kinds.having("dead"))
    more_dead = reach.greatest[VERTICAL] + _ANY_LOAD * cases.has(cases.is_blank & may_be_dead)
    more_live = reach.greatest[VERTICAL] + _ANY_LOAD * cases.has(cases.is_blank)
    yield {DC: _vertical(more_dead, more_dead), LL: _vertical(np.zeros(cases.count), more_live)}
    yield {DC: _vertical(reach.least[VERTICAL], reach.least[VERTICAL])}
