"""What a comparison in a requirement is like, whatever the design: its unit, and which side is the design's."""

import ast

from rulecheck.deciding.judging import Link
from rulecheck.language.expressions import names_in
from rulecheck.language.kinds import Kind, common_kind
from rulecheck.language.units import LENGTH, System, Unit, unit_for
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.ruleset import RuleSet


def _shown_kind(left: Kind, right: Kind) -> Kind:
    """An angle has no dimension, and yet is shown in radians if either side is one."""
    if left.angle:
        return left
    if right.angle:
        return right
    return common_kind(left, right) or left


def _bare_name(side: ast.expr) -> str:
    return side.id if isinstance(side, ast.Name) else ""


class Comparisons:
    def __init__(self, rules: RuleSet, system: System) -> None:
        self.rules = rules
        self.system = system
        # The same for every design, so the rules keep them.
        self._units: dict[ast.Compare, Unit] = rules.memo.setdefault(("units of comparisons", system), {})
        self._minimums: dict[tuple[ast.Compare, int], bool] = rules.memo.setdefault("minimums", {})

    def unit(self, link: Link) -> Unit:
        if link.node not in self._units:
            kind = _shown_kind(self.rules.kinds[link.node.left], self.rules.kinds[link.node.comparators[-1]])
            self._units[link.node] = unit_for(kind.unit, self.system)
        return self._units[link.node]

    def _rests_on_a_figure(self, side: ast.expr) -> bool:
        values = self.rules.values
        named = [values[name] for name in names_in(side) if name in values]
        read = named + [values[name] for name in self.rules.reach(*named)]
        return any(isinstance(rule, Input) and rule.form.numeric for rule in read)

    def is_minimum(self, link: Link) -> bool:
        """Whether the limit is a bare input, or the demand rests on no figure of the design's."""
        key = (link.node, link.position)
        if key not in self._minimums:
            demand, limit = link.sides
            reads_as_minimum = _bare_name(limit) in self.rules.inputs or not self._rests_on_a_figure(demand)
            self._minimums[key] = link.has_ratio and reads_as_minimum
        return self._minimums[key]

    def is_provided(self, link: Link) -> bool:
        """Whether the limit is the design's own figure: a minimum, or a size that no demand goes into."""
        _, limit = link.sides
        name = _bare_name(limit)
        is_size = name in self.rules.quantities and self.unit(link).dimension == LENGTH
        return self.is_minimum(link) or (is_size and name not in self.rules.demanding)
