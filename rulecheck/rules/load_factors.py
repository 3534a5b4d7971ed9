"""The factors of a rule set's load combinations: what each is worth, and what is wrong with any."""

import math
from collections.abc import Collection, Iterator

from rulecheck.errors import Fault, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.expressions import Fixed
from rulecheck.language.units import PLAIN
from rulecheck.rules.rule_kinds import Parameter
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

# Every kind of vehicular traffic takes the factor of this one.
TRAFFIC = "LL"
PEDESTRIANS = "PL"

_NO_KINDS = "this vocabulary has no kinds of load: give it an extras/loads.yaml"


def factor_value(rules: RuleSet, factor: str) -> float:
    """NaN unless it is a number, or the name of a parameter that is one and has no unit."""
    rule = rules.values.get(factor)
    if rule is None:
        try:
            return float(factor)
        except ValueError:
            return math.nan
    body = rule.cases[0].body if isinstance(rule, Parameter) else None
    if body and isinstance(body.tree, Fixed) and body.tree.unit.dimension == PLAIN:
        return float(body.tree.value)
    return math.nan


def factored_kinds(rules: RuleSet) -> list[str]:
    """The kinds of load that a combination may have a factor for."""
    kinds = extras_of(rules, "loads").get("kinds", {})
    return [
        str(name)
        for name, kind in kinds.items()
        if name in (TRAFFIC, PEDESTRIANS) or kind["part"] not in ("traffic", "combined")
    ]


def faults_in_factors(rules: RuleSet, reported: Collection[str]) -> Iterator[Fault]:
    """`reported` are the names whose faults are known already."""
    known = factored_kinds(rules) if rules.combinations else []
    for combination in rules.combinations.values():
        for kind, factors in combination.factors.items():
            if kind not in known:
                advice = suggest(kind, known, f"the kinds are {', '.join(known)}" if known else _NO_KINDS)
                yield Fault(f"{quote(kind)} is no kind of load that takes a factor", place_of(kind), advice)
            for factor in factors:
                if factor not in reported and not 0 <= factor_value(rules, factor) < math.inf:
                    advice = "write a number from 0 up, or the name of a parameter that has no unit"
                    yield Fault(f"{quote(factor)} is no load factor", place_of(factor), advice)
