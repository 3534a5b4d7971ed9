"""Defaults that a design can lower into a pass, found without any design. Every value is taken to be positive."""

import ast
from collections.abc import Iterable, Iterator

from rulecheck.engine.open_designs import open_frame
from rulecheck.language.expressions import called_name
from rulecheck.language.values import slack
from rulecheck.rules.rule_kinds import Check, Input, Provision, Rival, Rule
from rulecheck.rules.ruleset import RuleSet

# How a value follows the input as that rises: up (1), down (-1), both or neither. A condition goes up by coming true.
Directions = frozenset[int]
_UNMOVED: Directions = frozenset()
_UP: Directions = frozenset({1})
_EITHER_WAY: Directions = frozenset({1, -1})
_BELOW = (ast.Lt, ast.LtE)
_ABOVE = (ast.Gt, ast.GtE)


def _reversed(directions: Directions) -> Directions:
    return frozenset(-direction for direction in directions)


def _joined(each: Iterable[Directions]) -> Directions:
    return _UNMOVED.union(*each)


def _links(node: ast.Compare) -> Iterator[tuple[ast.expr, ast.cmpop, ast.expr]]:
    return zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)


class _DefaultStudy:
    """What lowering one input from the default that the top layer gave it can do."""

    def __init__(self, rules: RuleSet, rule: Input) -> None:
        self.rules = rules
        self.rule = rule
        self.frame = open_frame(rules, {})
        written = [case.body.tree for case in rule.cases if case.body and case.author == rules.top.id]
        # None for a default that rests on other inputs.
        self.defaults = [self._constant(tree) for tree in written]
        self.followers = {rule.name: _UP}
        for name in rules.order:
            if name != rule.name:
                self.followers[name] = self._of_cases(rules.values[name])

    def _constant(self, node: ast.expr) -> float | None:
        value = self.frame.value_of(node)
        return None if value.holes else float(value.data)

    def _keeps_the_default(self, floor: float | None) -> bool:
        """A floor or a default that rests on other inputs has the benefit of the doubt."""
        if floor is None:
            return True
        return all(default is None or default <= floor + slack(floor) for default in self.defaults)

    def _is_the_input(self, node: ast.expr) -> bool:
        if isinstance(node, ast.Call) and called_name(node) == "abs":
            node = node.args[0]
        return isinstance(node, ast.Name) and node.id == self.rule.name

    def _is_floored(self, call: ast.Call) -> bool:
        """Whether it is `max` of the input and a figure that is no less than the default."""
        others = [argument for argument in call.args if not self._is_the_input(argument)]
        if called_name(call) != "max" or len(others) == len(call.args):
            return False
        floors = [self._constant(other) for other in others]
        return any(floor is not None and self._keeps_the_default(floor) for floor in floors)

    def _of_cases(self, rule: Rule) -> Directions:
        return _joined(self._of(case.body.tree) for case in rule.cases if case.body)

    def _of_comparison(self, left: ast.expr, sign: ast.cmpop, right: ast.expr) -> Directions:
        excess = self._of(left) | _reversed(self._of(right))
        if isinstance(sign, _ABOVE):
            return excess
        return _reversed(excess) if isinstance(sign, _BELOW) else excess | _reversed(excess)

    def _of(self, node: ast.AST) -> Directions:
        if isinstance(node, ast.Name):
            return self.followers.get(node.id, _UNMOVED)
        if isinstance(node, ast.Compare):
            return _joined(self._of_comparison(*link) for link in _links(node))
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Sub | ast.Div):
            return self._of(node.left) | _reversed(self._of(node.right))
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.Not):
            return _reversed(self._of(node.operand))
        if isinstance(node, ast.IfExp):
            return self._of(node.body) | self._of(node.orelse)
        if isinstance(node, ast.Call):
            return self._of_call(node)
        return _joined(map(self._of, ast.iter_child_nodes(node)))

    def _of_call(self, call: ast.Call) -> Directions:
        if called_name(call) == "given" or self._is_floored(call):
            return _UNMOVED
        directions = _joined(map(self._of, call.args))
        return _EITHER_WAY if directions and called_name(call) == "lookup" else directions

    def _bounds_it(self, node: ast.AST, *, must_hold: bool) -> bool:
        """Whether a condition that must hold, or must not, keeps the input from falling below its default."""
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
            return self._bounds_it(node.operand, must_hold=not must_hold)
        if isinstance(node, ast.BoolOp):
            return any(self._bounds_it(part, must_hold=must_hold) for part in node.values)
        if not isinstance(node, ast.Compare):
            return False
        equal = ast.Eq if must_hold else ast.NotEq
        first_is_greater, second_is_greater = (_ABOVE, _BELOW) if must_hold else (_BELOW, _ABOVE)
        floors = []
        for left, sign, right in _links(node):
            if self._is_the_input(left) and isinstance(sign, (*first_is_greater, equal)):
                floors.append(right)
            elif self._is_the_input(right) and isinstance(sign, (*second_is_greater, equal)):
                floors.append(left)
        return any(self._keeps_the_default(self._constant(floor)) for floor in floors)

    def _stops_it(self, rule: Rule) -> bool:
        if isinstance(rule, Check):
            return any(self._bounds_it(case.body.tree, must_hold=True) for case in rule.cases if case.body)
        return rule.when is not None and self._bounds_it(rule.when.tree, must_hold=False)

    def _questions_it(self, rival: Rival) -> bool:
        """One that warns on a condition counts only if the overlay wrote it, and so has thought of its own designs."""
        if rival.replaced != self.rule.name:
            return False
        if rival.only_warns is None:
            return True
        return rival.layer == self.rules.top.id and self.frame.evaluate(rival.only_warns).data is not True

    def is_stopped(self, deciding: list[Provision]) -> bool:
        if all(default is not None and default <= max(self.rule.form.valid.low, 0) for default in self.defaults):
            return True
        if any(map(self._questions_it, self.rules.rivals.values())):
            return True
        return any(map(self._stops_it, [*deciding, *self.rules.conflicts.values()]))

    def eases(self, check: Provision) -> bool:
        """Whether a lower figure can make the check's requirement come true."""
        return -1 in self._of_cases(check)


def checks_eased_by_lowering(rules: RuleSet, rule: Input) -> list[str]:
    """The mandatory checks that are eased by less than the top layer's default, if nothing stops a design from it."""
    if not rule.form.numeric or not any(case.author == rules.top.id for case in rule.cases):
        return []
    study = _DefaultStudy(rules, rule)
    deciding = [check for check in rules.checks.values() if check.decides]
    if study.is_stopped(deciding):
        return []
    return [check.name for check in deciding if check.mandatory and study.eases(check)]
