"""Which mandatory check governs each design."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rulecheck.deciding.judging import Outcome
from rulecheck.language.values import Mask, both, either, negate, settle, slack

NO_CHECK = -1


def _unmet_with_no_ratio(outcome: Outcome) -> Mask:
    if outcome.unmet is False or outcome.ratio is None:
        return outcome.unmet
    return both(outcome.unmet, settle(np.isnan(outcome.ratio)))


def govern(outcomes: Sequence[Outcome], failing: Mask, count: int) -> tuple[NDArray[np.int16], NDArray[np.float64]]:
    """The position in `outcomes` of each design's worst mandatory check, or NO_CHECK, and its ratio.

    The worst is a failure with no ratio; else the highest ratio; else, where there is no ratio, any check that is met.
    """
    # The passes below go from the weakest claim to the strongest, and each overwrites the one before.
    # Each takes the ids from last to first, so that a tie goes to the first.
    positions = sorted(range(len(outcomes)), key=lambda position: outcomes[position].rule.name, reverse=True)
    mandatory = {position: outcomes[position] for position in positions if outcomes[position].rule.mandatory}
    ratios = {position: outcome.ratio for position, outcome in mandatory.items() if outcome.ratio is not None}
    governing = np.full(count, NO_CHECK, np.int16)
    governing_ratio = np.full(count, np.nan)
    highest = np.full(count, np.nan)
    for ratio in ratios.values():
        np.fmax(highest, ratio, out=highest)

    if (unrated := settle(np.isnan(highest))) is not False:
        for position, outcome in mandatory.items():
            np.copyto(governing, position, where=both(outcome.met, unrated))

    # Ratios within the tolerance tie, so that US and SI agree. An unmet `<` may sit just below a met `<=`.
    nearly_highest = highest - 3 * slack(highest)
    not_failing = negate(failing)
    for position, ratio in ratios.items():
        if (is_highest := settle(ratio >= nearly_highest)) is not False:
            governs = both(is_highest, either(mandatory[position].unmet, not_failing))
            rows = np.flatnonzero(np.broadcast_to(governs, count))
            governing[rows] = position
            governing_ratio[rows] = np.broadcast_to(ratio, count)[rows]

    for position, outcome in mandatory.items():
        if (governs := _unmet_with_no_ratio(outcome)) is not False:
            np.copyto(governing, position, where=governs)
            np.copyto(governing_ratio, np.nan, where=governs)
    return governing, governing_ratio
