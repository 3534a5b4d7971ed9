"""An input that is the greatest horizontal force of one kind's cases, with no factor and no other load."""

import numpy as np

from rulecheck.loads.cases import Cases
from rulecheck.loads.combinations import CombinedForce, ForceWorking, Term
from rulecheck.loads.ranges import HORIZONTAL


def greatest_resultant(cases: Cases, kind: str) -> CombinedForce:
    """The cases are alternatives. A schedule's columns have one direction each, so together they are one case."""
    cases = cases.take(cases.of_kinds(kind))
    is_column = cases.where(lambda case: case.part_of)
    of_columns = cases.forces.take(is_column).envelopes(cases.bearing[is_column], cases.count)
    forces = cases.forces.replaced(is_column, of_columns.take(cases.bearing))
    resultants = forces.resultant()
    values = np.full(cases.count, np.nan)
    np.fmax.at(values, cases.bearing, resultants)

    def working(bearing: int) -> ForceWorking:
        is_own = cases.bearing == bearing
        governing = np.flatnonzero(is_own & (resultants == values[bearing]))[0]
        if is_column[governing]:
            title = " and ".join(cases.names(is_own & is_column))
        else:
            title = cases.listed[cases.case[governing]].title
        components = [float(forces.take(governing).magnitude(direction)) for direction in HORIZONTAL]
        return ForceWorking(title, tuple((Term(kind, 1.0, force),) if force else () for force in components))

    return CombinedForce(values, working)
