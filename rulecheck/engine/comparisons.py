"""What a comparison in a requirement is like, whatever the design: its unit, and which side is the design's."""

from typing import Any

from rulecheck.engine.judging import Link
from rulecheck.language.expressions import names_in
from rulecheck.language.kinds import common_kind
from rulecheck.language.units import LENGTH, System, Unit, unit_for
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.ruleset import RuleSet


class Comparisons:
    def __init__(self, rules: RuleSet, system: System) -> None:
        self.rules, self.system = rules, system
        self._units: dict[Any, Unit] = {}
        self._minimums: dict[Any, bool] = {}

    def unit(self, link: Link) -> Unit:
        if link.node not in self._units:
            left, right = self.rules.kinds[link.node.left], self.rules.kinds[link.node.comparators[-1]]
            kind = left if left.angle else right if right.angle else common_kind(left, right) or left
            self._units[link.node] = unit_for(kind.unit, self.system)
        return self._units[link.node]

    def is_minimum(self, link: Link) -> bool:
        """Whether the limit is a bare input, or the demand rests on no figure of the design's."""
        key = (link.node, link.position)
        if key not in self._minimums:
            demand, limit = link.sides
            named = [self.rules.values[name] for name in names_in(demand) if name in self.rules.values]
            read = [self.rules.values[name] for name in self.rules.reach(*named)] + named
            constant = not any(isinstance(rule, Input) and rule.form.numeric for rule in read)
            self._minimums[key] = link.has_ratio and (constant or getattr(limit, "id", "") in self.rules.inputs)
        return self._minimums[key]

    def is_provided(self, link: Link) -> bool:
        """Whether the limit is the design's own figure: a minimum, or a size that no demand goes into."""
        rule = self.rules.values.get(getattr(link.sides[1], "id", ""))
        sized = rule is not None and rule.kind == "quantity" and self.unit(link).dimension == LENGTH
        return self.is_minimum(link) or bool(rule and sized and rule.name not in self.rules.demanding)
