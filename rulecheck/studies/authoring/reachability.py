"""Finding cases that no design can reach. What cannot be decided is taken as reachable."""

import ast
import math
from collections.abc import Iterator

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.named_values import Frame
from rulecheck.engine.tracing import OpenFrame
from rulecheck.language.expressions import Expression
from rulecheck.language.values import both, negate
from rulecheck.rules.rule_kinds import Branch, Rule
from rulecheck.rules.ruleset import RuleSet

_MOST_COMBINATIONS = 20_000
_MOST_CASES = 200
_SIDES: dict[type[ast.cmpop], tuple[int, bool]] = {
    ast.Gt: (1, True),
    ast.GtE: (1, False),
    ast.Lt: (-1, True),
    ast.LtE: (-1, False),
}


def _every_choice(rules: RuleSet, rule: Rule) -> OpenFrame:
    """A frame with every combination of the choices and flags that the rule reads, and nothing else known."""
    read = rules.reach(rule)
    words: dict[str, tuple[str, ...]] = {}
    for name in dict.fromkeys([*rule.names, *rules.inputs]):
        options = rules.inputs[name].form.words if name in read and name in rules.inputs else ()
        if options and len(options) * math.prod(map(len, words.values())) <= _MOST_COMBINATIONS:
            words[name] = options
    grids = np.meshgrid(*(np.arange(len(options)) for options in words.values()))
    return _Chosen(rules, {name: Column(grid.ravel(), words[name]) for name, grid in zip(words, grids, strict=True)})


class _Chosen(OpenFrame):
    settles_given = False


def _conjuncts(when: Expression | None) -> list[ast.expr]:
    if when is None:
        return []
    is_and = isinstance(when.tree, ast.BoolOp) and isinstance(when.tree.op, ast.And)
    return list(getattr(when.tree, "values", [])) if is_and else [when.tree]


def _bound(frame: Frame, node: ast.expr) -> tuple[tuple[str, int], tuple[float, bool]] | None:
    """For `x > constant` and its like: what is bounded from which side, and how tightly."""
    if not isinstance(node, ast.Compare) or len(node.ops) > 1 or type(node.ops[0]) not in _SIDES:
        return None
    limit = frame.evaluator.value(node.comparators[0])
    side, strict = _SIDES[type(node.ops[0])]
    return None if limit.holes or np.ndim(limit.data) else ((ast.dump(node.left), side), (side * limit.data, strict))


def _implies(frame: Frame, later: list[ast.expr], earlier: list[ast.expr]) -> bool:
    written, bounds = set(map(ast.dump, later)), [bound for node in later if (bound := _bound(frame, node))]

    def follows(node: ast.expr) -> bool:
        wanted = _bound(frame, node)
        return ast.dump(node) in written or any(
            wanted and key == wanted[0] and tight >= wanted[1] for key, tight in bounds
        )

    return all(map(follows, earlier))


def unreachable_cases(rules: RuleSet, rule: Rule) -> Iterator[Branch]:
    frame = _every_choice(rules, rule)
    remaining = negate(frame.evaluate(rule.when).false)
    earlier: list[list[ast.expr]] = []
    for case in rule.cases[:_MOST_CASES]:
        when, own = frame.evaluate(case.when), _conjuncts(case.when)
        if both(remaining, negate(when.false)) is False or any(_implies(frame, own, other) for other in earlier):
            yield case
        remaining = both(remaining, negate(when.data))
        earlier.append(own)
    frame.release()
