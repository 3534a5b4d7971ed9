"""What a rule set says of loads."""

from dataclasses import dataclass

from rulecheck.loads.combinations import LoadCombination
from rulecheck.loads.kinds import Kinds, kinds_of
from rulecheck.loads.ranges import Flags
from rulecheck.loads.stated import LOAD_INPUTS, Family
from rulecheck.rules.later_extras import own_extra
from rulecheck.rules.load_factors import factor_value, factored_kinds
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.rule_kinds import Check
from rulecheck.rules.ruleset import RuleSet

DIRECTED = ("along_load", "cross_load", "factored_along_load", "factored_cross_load")


@dataclass(frozen=True)
class LoadRules:
    kinds: Kinds
    combinations: list[LoadCombination]
    # NaN in rules that have none.
    impact_factor: float
    # Whether any check tells a longitudinal force from a transverse one; or, once it is known, on which bearings.
    directions_matter: bool | Flags
    # The inputs that take the greatest horizontal resultant of one kind's cases, each with its kind.
    resultants: dict[str, str]

    @property
    def inputs(self) -> tuple[str, ...]:
        """Every input that load cases may fill."""
        return (*LOAD_INPUTS, *self.resultants)

    @property
    def resultant_families(self) -> list[Family]:
        return [Family(name, (name,)) for name in self.resultants]

    @property
    def service_kinds(self) -> set[str]:
        return {
            kind
            for combination in self.combinations
            if combination.limit_state == "service"
            for kind in combination.factors
        }


def _combinations(rules: RuleSet) -> list[LoadCombination]:
    """Rules that have no service combination take every load once."""
    combinations = []
    for rule in rules.combinations.values():
        assert rule.limit_state is not None
        factors = {
            str(kind): tuple(factor_value(rules, factor) for factor in listed) for kind, listed in rule.factors.items()
        }
        combinations.append(LoadCombination(rule.label, rule.limit_state, factors))
    if not any(combination.limit_state == "service" for combination in combinations):
        combinations.append(LoadCombination("Service sum", "service", dict.fromkeys(factored_kinds(rules), (1.0,))))
    return combinations


def _directions_matter(rules: RuleSet) -> bool:
    # A resultant is worked out from its parts, and is the same whichever way they point.
    beneath = rules.reach(*rules.checks.values()) - {"horizontal_load", "factored_horizontal_load"}
    readers = [*rules.checks.values(), *(rules.values[name] for name in beneath)]
    return any(name in DIRECTED for rule in readers for expression in rule.expressions() for name in expression.needs)


def _resultants(rules: RuleSet) -> dict[str, str]:
    """One that no requirement reads is not filled. It would be an unread load, though the other figures hold it."""
    read = rules.reach(*(rule for rule in rules.checks.values() if isinstance(rule, Check)))
    return {
        str(name): str(kind)
        for name, kind in own_extra(rules, "loads", "resultants").items()
        if bundled_name(rules, name) in read and name not in LOAD_INPUTS
    }


def _load_rules(rules: RuleSet) -> LoadRules:
    impact_factor = factor_value(rules, "impact_factor")
    return LoadRules(
        kinds_of(rules), _combinations(rules), impact_factor, _directions_matter(rules), _resultants(rules)
    )


def load_rules_of(rules: RuleSet) -> LoadRules:
    return rules.kept("load rules", lambda: _load_rules(rules))
