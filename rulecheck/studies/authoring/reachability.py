"""Finding cases that no design can reach. What cannot be decided is taken as reachable."""

import ast
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.frames import Frame
from rulecheck.engine.open_designs import OpenFrame
from rulecheck.language.expressions import Expression
from rulecheck.language.values import both, negate
from rulecheck.rules.rule_kinds import Branch, Rule
from rulecheck.rules.ruleset import RuleSet

_MOST_COMBINATIONS = 20_000
_MOST_CASES = 200


class _Chosen(OpenFrame):
    """A choice that has a value here may still be a default."""

    settles_given = False


@dataclass(frozen=True)
class _OneSidedBound:
    """A condition such as `x > constant`."""

    # The tree of `x`, as text.
    subject: str
    is_lower: bool
    limit: float
    is_strict: bool

    def implies(self, other: "_OneSidedBound") -> bool:
        if self.subject != other.subject or self.is_lower != other.is_lower:
            return False
        if self.limit == other.limit:
            return self.is_strict or not other.is_strict
        return self.limit > other.limit if self.is_lower else self.limit < other.limit


def _every_choice(rules: RuleSet, rule: Rule) -> OpenFrame:
    """A frame with every combination of the choices and flags that the rule reads, and nothing else known."""
    read = rules.reach(rule)
    words: dict[str, tuple[str, ...]] = {}
    for name in dict.fromkeys([*rule.names, *rules.inputs]):
        if name not in read or name not in rules.inputs:
            continue
        options = rules.inputs[name].form.words
        combinations = math.prod(map(len, words.values()))
        if options and len(options) * combinations <= _MOST_COMBINATIONS:
            words[name] = options
    grids = np.meshgrid(*(np.arange(len(options)) for options in words.values()))
    return _Chosen(rules, {name: Column(grid.ravel(), words[name]) for name, grid in zip(words, grids, strict=True)})


def _conjuncts(when: Expression | None) -> list[ast.expr]:
    """The conditions that `and` joins."""
    if when is None:
        return []
    if isinstance(when.tree, ast.BoolOp) and isinstance(when.tree.op, ast.And):
        return when.tree.values
    return [when.tree]


def _bound(frame: Frame, node: ast.expr) -> _OneSidedBound | None:
    if not isinstance(node, ast.Compare) or len(node.ops) > 1:
        return None
    sign = node.ops[0]
    if not isinstance(sign, ast.Gt | ast.GtE | ast.Lt | ast.LtE):
        return None
    limit = frame.value_of(node.comparators[0])
    if limit.holes or np.ndim(limit.data):
        return None
    return _OneSidedBound(
        subject=ast.dump(node.left),
        is_lower=isinstance(sign, ast.Gt | ast.GtE),
        limit=limit.data,
        is_strict=isinstance(sign, ast.Gt | ast.Lt),
    )


def _implies(frame: Frame, later: list[ast.expr], earlier: list[ast.expr]) -> bool:
    """Whether each earlier condition is among the later ones, or follows from a tighter bound there."""
    written = {ast.dump(node) for node in later}
    bounds = [_bound(frame, node) for node in later]

    def follows(node: ast.expr) -> bool:
        if ast.dump(node) in written:
            return True
        wanted = _bound(frame, node)
        return wanted is not None and any(bound.implies(wanted) for bound in bounds if bound)

    return all(map(follows, earlier))


def unreachable_cases(rules: RuleSet, rule: Rule) -> Iterator[Branch]:
    frame = _every_choice(rules, rule)
    remaining = negate(frame.evaluate(rule.when).false)
    earlier_cases: list[list[ast.expr]] = []
    for case in rule.cases[:_MOST_CASES]:
        when = frame.evaluate(case.when)
        conditions = _conjuncts(case.when)
        no_design_is_left = both(remaining, negate(when.false)) is False
        if no_design_is_left or any(_implies(frame, conditions, earlier) for earlier in earlier_cases):
            yield case
        remaining = both(remaining, negate(when.data))
        earlier_cases.append(conditions)
