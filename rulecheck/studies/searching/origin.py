"""What the design that a search starts from was already told, against which each offer is measured."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from rulecheck.engine.frames import Frame
from rulecheck.engine.results import BearingResult
from rulecheck.language.values import slack
from rulecheck.rules.ruleset import RuleSet


@dataclass(frozen=True)
class Origin:
    # Its warnings, and the questions that its rules raised. An offer may keep these, and may add none.
    reservations: frozenset[str] = frozenset()
    # Of the figures that are tied to its geometry: those that are worse than the rules would have worked out, and
    # those on which a failure may rest. To leave either out would flatter an offer.
    above_the_estimate: frozenset[str] = frozenset()
    behind_a_failure: frozenset[str] = frozenset()
    # Its inputs as they were typed.
    inputs: Mapping[str, str] = field(default_factory=dict)

    @property
    def adverse_figures(self) -> frozenset[str]:
        return self.above_the_estimate | self.behind_a_failure


def reservations_in(result: BearingResult, rules: RuleSet) -> Iterator[str]:
    """Each warning, and each question that is raised wherever its condition holds."""
    for name, check in result.checks.items():
        is_raised = check.status == "missing" and name in rules.checks and rules.checks[name].is_question
        if check.status == "warn" or is_raised:
            yield name


def _excess(stated: Frame, name: str) -> float | None:
    """By how much a stated figure is greater than the rules' own. None if they cannot work one out."""
    without = Frame(stated.rules, {key: column for key, column in stated.columns.items() if key != name})
    estimate = without.value(name)
    if estimate.known is not True:
        return None
    return float(abs(stated.value(name).data) - abs(estimate.data) - slack(abs(estimate.data)))


def origin_of(result: BearingResult, cases: list[Frame], figures: Collection[str]) -> Origin:
    """`cases` has a frame for each load case, and `figures` are the inputs that are tied to the geometry."""
    rules = cases[0].rules
    failing = [rules.checks[name] for name, check in result.checks.items() if check.status == "fail"]
    read_by_failures = rules.reach(*failing)
    above = set()
    behind = set()
    for name in figures:
        for excess in (_excess(frame, name) for frame in cases if frame.given(name).data):
            if excess is not None and excess > 0:
                above.add(name)
            if name in read_by_failures and (excess is None or excess > 0):
                behind.add(name)
    return Origin(frozenset(reservations_in(result, rules)), frozenset(above), frozenset(behind), result.inputs)
