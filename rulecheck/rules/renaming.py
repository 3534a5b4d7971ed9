"""Moving a bundled rule out of the way of a user's rule that had its name first. Each keeps its own meaning."""

import re
from dataclasses import replace
from typing import Any

from rulecheck.language.expressions import Expression, Fixed, parse_expression
from rulecheck.rules.rule_kinds import Combination, Input, Rule
from rulecheck.rules.ruleset import RuleSet


def _rewritten(rule: Rule, old: str, new: str) -> Rule:
    """The rule, reading `new` wherever it read `old`."""

    def formula(expression: Expression | None) -> Expression | None:
        if expression is None or isinstance(expression.tree, Fixed) or old not in expression.names:
            return expression
        # A word in quotes is matched only to be kept as it is.
        pattern = rf"""(?P<quoted>"[^"]*"|'[^']*')|\b{old}\b"""
        return parse_expression(re.sub(pattern, lambda match: match["quoted"] or new, expression.text))

    def names(listed: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(new if name == old else name for name in listed)

    changes: dict[str, Any] = {key: formula(further) for key, further in rule.further_formulas().items()}
    changes |= {key: names(listed) for key, listed in rule.name_lists().items()}
    if isinstance(rule, Combination):
        changes["factors"] = {kind: names(factors) for kind, factors in rule.factors.items()}
    cases = tuple(replace(case, when=formula(case.when), body=formula(case.body)) for case in rule.cases)
    return replace(rule, when=formula(rule.when), cases=cases, **changes)


def bundled_name(rules: RuleSet, name: str) -> str:
    """What a bundled input is called in these rules, where a user's own may have taken its name."""
    return f"bundled_{name}" if f"bundled_{name}" in rules.inputs else name


def set_aside(rules: RuleSet, rule: Rule) -> str:
    """Give the rule another name, in every formula that reads it too."""
    namespace = rules.namespace(rule.kind)
    old, new = rule.name, f"bundled_{rule.name}"
    if isinstance(rule, Input):
        # A schedule's headings for the old name belong to the user's input now.
        form = replace(rule.form, aliases=(), ambiguous=())
        rule = replace(rule, title=f"{rule.label} (bundled)", symbol="", form=form)
    del namespace[old]
    namespace[new] = replace(rule, name=new)
    if namespace is not rules.values:
        return new
    for others in rules.namespaces:
        others.update({name: _rewritten(other, old, new) for name, other in others.items()})
    if old in rules.rivals:
        rules.rivals[new] = replace(rules.rivals.pop(old), name=new)
    return new
