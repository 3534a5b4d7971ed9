"""What a caution, a note or a question looked at, whether or not it found anything."""

import ast

from rulecheck.deciding.tracing import Reads, Tracer
from rulecheck.language.values import Mask, both, merge, negate
from rulecheck.rules.rule_kinds import Caution
from rulecheck.rules.ruleset import RuleSet


def _compares_numbers(rules: RuleSet, condition: ast.expr) -> bool:
    """Any other condition, such as one on the type or a switch, says which designs the rule concerns."""

    def find() -> bool:
        return any(isinstance(node, ast.Compare) and rules.kinds[node.left].numeric for node in ast.walk(condition))

    return rules.kept(("compares numbers", condition), find)


def _looked_at(tracer: Tracer, condition: ast.expr, rows: Mask) -> Reads:
    """Every part of a condition that could be decided, and not just the part that settled it."""
    frame = tracer.frame
    if rows is False:
        return {}
    if not isinstance(condition, ast.BoolOp):
        return tracer.direct_at(condition, both(rows, frame.value_of(condition).known))
    reads = []
    for operand in sorted(condition.values, key=lambda part: _compares_numbers(frame.rules, part)):
        reads.append(_looked_at(tracer, operand, rows))
        if isinstance(condition.op, ast.And) and not _compares_numbers(frame.rules, operand):
            rows = both(rows, negate(frame.value_of(operand).false))
        if rows is False:
            break
    return merge(*reads)


def read_by_caution(tracer: Tracer, rule: Caution) -> Reads:
    """The names in its conditions, on the designs that it concerns, and those that it shows where it is raised."""
    frame = tracer.frame
    reads = [_looked_at(tracer, rule.when.tree, True)] if rule.when else []
    applies = frame.test(rule.when).data
    reads += [_looked_at(tracer, case.when.tree, applies) for case in rule.cases if case.when]
    if (raised := frame.choose(rule).applies) is not False:
        reads.append({name: both(raised, frame.value(name).known) for name in rule.states})
    return merge(*reads)
