"""From the outcomes of all checks, and the open questions, to each design's verdict."""

from collections.abc import Iterator, Sequence

from rulecheck.deciding.frames import Ratio, Ratios
from rulecheck.deciding.judging import Outcome
from rulecheck.deciding.questions import Questions
from rulecheck.language.values import Mask, anywhere, covered, either, negate
from rulecheck.rules.ruleset import RuleSet


def nothing_is_met(rules: RuleSet, outcomes: Sequence[Outcome]) -> Mask:
    """Nothing passes for want of a check, or on rules that only screen."""
    if rules.only_screens:
        return True
    return negate(anywhere(outcome.met for outcome in outcomes if outcome.rule.mandatory))


def open_questions(rules: RuleSet, outcomes: Sequence[Outcome], questions: Questions) -> Iterator[Mask]:
    """Each thing short of a failure that keeps designs from passing, as the designs that it holds back."""
    for outcome in outcomes:
        if outcome.rule.mandatory:
            yield covered(outcome.holes)
        elif outcome.rule.decides:
            yield outcome.not_met
    yield from questions.holding_back().values()
    yield nothing_is_met(rules, outcomes)


def failing_and_passing(rules: RuleSet, outcomes: Sequence[Outcome], questions: Questions) -> tuple[Mask, Mask]:
    """A design that does neither is incomplete."""
    failing = anywhere(outcome.unmet for outcome in outcomes if outcome.rule.mandatory)
    held_back = anywhere(open_questions(rules, outcomes, questions))
    return failing, negate(either(failing, held_back))


def utilisation(ratios: Ratios, outcomes: Sequence[Outcome]) -> Ratio:
    """How hard a design works: a detailing minimum that is just met says nothing of that."""
    strength = [outcome for outcome in outcomes if outcome.rule.mandatory and outcome.rule.category == "strength"]
    return ratios.greatest([outcome.ratio for outcome in strength if outcome.ratio is not None])
