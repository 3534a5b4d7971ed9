"""The checks that two rule sets are sure to judge alike, whatever the design."""

from rulecheck.language.expressions import Expression, Fixed
from rulecheck.rules.rule_kinds import Input, Provision, Rule, TableRule
from rulecheck.rules.ruleset import RuleSet


def _exactly(formula: Expression | None) -> object:
    """A constant's text does not settle its value, since a bare number takes its rule's unit."""
    if formula is None:
        return None
    if isinstance(formula.tree, Fixed):
        return formula.tree.value, formula.tree.unit
    return formula.text, type(formula.tree)


def _logic_of(rule: Rule) -> list[object]:
    """All of a rule that bears on its value or its outcome. Unlike a redline, it tells any two spellings apart."""
    logic: list[object] = [rule.kind, _exactly(rule.when)]
    logic += [(_exactly(case.when), _exactly(case.body)) for case in rule.cases]
    logic += [(field, _exactly(formula)) for field, formula in rule.further_formulas().items()]
    if isinstance(rule, Provision):
        logic.append(rule.level)
    if isinstance(rule, Input):
        logic += [rule.form.kind, rule.form.words]
    if isinstance(rule, TableRule):
        logic += [rule.table.name, rule.table.axes, rule.table.grid.tolist()]
    return logic


def _is_alike(rule: Rule, other: Rule | None) -> bool:
    return other is not None and (rule is other or _logic_of(rule) == _logic_of(other))


def checks_alike(first: RuleSet, second: RuleSet) -> set[str]:
    """The ids of those that have the same logic in both, as has every value beneath them."""
    values = {name for name, rule in first.values.items() if _is_alike(rule, second.values.get(name))}
    return {
        name
        for name, rule in first.checks.items()
        if _is_alike(rule, second.checks.get(name)) and first.beneath(rule) <= values
    }
