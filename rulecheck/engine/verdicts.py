"""From the outcomes of all checks to each design's verdict and governing check."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from typing import Any, get_args

import numpy as np
from numpy.typing import NDArray

from rulecheck.engine.judging import Outcome
from rulecheck.engine.questions import Questions
from rulecheck.language.values import Mask, both, covered, either, negate, settle, slack
from rulecheck.rules.file_format import Verdict
from rulecheck.rules.ruleset import RuleSet

# In rising order of rank: over several designs, the highest is the overall verdict.
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
PASS, INCOMPLETE, FAIL, INVALID = range(4)


def open_questions(rules: RuleSet, outcomes: Iterable[Outcome], questions: Questions) -> Iterator[Mask]:
    """Each thing short of a failure that keeps designs from passing, as the designs that it holds back."""
    applied: Mask = False
    for outcome in outcomes:
        if outcome.rule.mandatory:
            applied = either(applied, outcome.met)
            yield covered(outcome.holes)
        elif outcome.rule.kind == "gap":
            yield either(outcome.unmet, covered(outcome.holes))
    yield from questions.holding_back().values()
    # Nothing passes for want of a check, or on rules that only screen.
    yield True if rules.only_screens else negate(applied)


def failing_and_passing(rules: RuleSet, outcomes: Sequence[Outcome], questions: Questions) -> tuple[Mask, Mask]:
    failing: Mask = False
    for outcome in outcomes:
        if outcome.rule.mandatory:
            failing = either(failing, outcome.unmet)
    return failing, negate(reduce(either, open_questions(rules, outcomes, questions), failing))


def verdict_codes(failing: Mask, passing: Mask) -> Any:
    return np.int8(INCOMPLETE) + np.asarray(failing).view(np.int8) - np.asarray(passing).view(np.int8)


def utilisation(outcomes: Iterable[Outcome]) -> Any:
    """How hard a design works: a detailing minimum that is just met says nothing of that."""
    strong = (
        it.ratio for it in outcomes if it.rule.mandatory and it.rule.category == "strength" and it.ratio is not None
    )
    return reduce(np.fmax, strong, np.nan)


def govern(outcomes: list[Outcome], failing: Mask, count: int) -> tuple[NDArray[np.int16], NDArray[np.float64]]:
    """The position in `outcomes` of each design's worst mandatory check, or -1, and its ratio."""
    ranked = [(position, outcome) for position, outcome in enumerate(outcomes) if outcome.rule.mandatory]
    # Each pass overwrites the one before, and runs backwards so that ties go to the first id.
    ranked.sort(key=lambda item: item[1].rule.name, reverse=True)
    rated = [(position, outcome) for position, outcome in ranked if outcome.ratio is not None]
    governing = np.full(count, -1, np.int16)
    highest = np.full(count, np.nan)
    for _, outcome in rated:
        np.fmax(highest, outcome.ratio, out=highest)
    if (unrated := settle(np.isnan(highest))) is not False:
        for position, outcome in ranked:
            np.copyto(governing, position, where=both(outcome.met, unrated))
    # Ratios within the tolerance tie, so that US and SI agree. An unmet `<` may sit just below a met `<=`.
    near, sound = highest - 3 * slack(highest), negate(failing)
    ratio = np.full(count, np.nan)
    for position, outcome in rated:
        if (top := settle(outcome.ratio >= near)) is not False:
            rows = np.flatnonzero(np.broadcast_to(both(top, either(outcome.unmet, sound)), count))
            governing[rows], ratio[rows] = position, np.broadcast_to(outcome.ratio, count)[rows]
    for position, outcome in ranked:
        if outcome.unmet is not False:
            null = both(outcome.unmet, outcome.ratio is None or settle(np.isnan(outcome.ratio)))
            if null is not False:
                np.copyto(governing, position, where=null)
                np.copyto(ratio, np.nan, where=null)
    return governing, ratio
