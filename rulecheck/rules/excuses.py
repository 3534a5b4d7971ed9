"""What an overlay answers for when it removes or rewrites a rule: the facts that the rule read, where it read them."""

import ast
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from rulecheck.errors import RuleError
from rulecheck.language.expressions import Expression, parse_expression
from rulecheck.rules.rule_kinds import (
    Branch,
    Check,
    Exemption,
    FormerReading,
    Gap,
    Input,
    NamedValue,
    Provision,
    Quantity,
    Rival,
    Rule,
)
from rulecheck.rules.ruleset import RuleSet

# Whether a formula can still be worked out, once every layer is laid.
IsSound = Callable[[Expression], bool]


@dataclass(frozen=True)
class FormerRule:
    """A rule as it stood before an overlay's edit."""

    rule: Rule
    # The values as they stood, of which some may have been removed since.
    values: Mapping[str, NamedValue]
    # It has every fact that the rule could reach, and is not yet narrowed.
    exemption: Exemption


def accounts_for_facts(rule: Rule) -> bool:
    """To silence a warning or a question excuses none. Nor does a constant, a combination or another exemption."""
    return isinstance(rule, Check | Gap | Input | Quantity | Rival)


def _conjuncts(condition: Expression | None) -> list[str]:
    if condition is None:
        return []
    match condition.tree:
        case ast.BoolOp(op=ast.And(), values=parts):
            return [ast.unparse(part) for part in parts]
    return [str(condition)]


@dataclass
class _Narrowing:
    former: FormerRule
    rules: RuleSet
    is_sound: IsSound

    def all_of(self, conditions: Iterable[str]) -> Expression | None:
        """Those that can still be worked out. To leave one out only widens the excuse."""
        sound = [f"({text})" for text in conditions if self.parsed(text)]
        return self.parsed(" and ".join(sound)) if sound else None

    def parsed(self, text: str) -> Expression | None:
        """None if it cannot be worked out, or has grown past the limits on a formula."""
        try:
            condition = parse_expression(text)
        except RuleError:
            return None
        return condition if self.is_sound(condition) else None

    def surviving(self, names: Iterable[str]) -> tuple[str, ...]:
        """The names, with what it read in place of each value that has been removed."""
        pending = list(names)
        reached: dict[str, None] = {}
        while pending:
            name = pending.pop()
            if name in self.former.values and name not in reached:
                reached[name] = None
                if name not in self.rules.values:
                    pending += self.former.values[name].names
        return tuple(name for name in reached if name in self.rules.values)

    def reading(
        self, when: Expression | None, cases: tuple[Branch, ...] = (), reads: Iterable[str] = (), *, traced: bool = True
    ) -> FormerReading:
        rule = self.former.rule
        # A value's formula is read only where the value is.
        through = rule.name if isinstance(rule, NamedValue) else ""
        return FormerReading(
            self.former.exemption.name,
            rule.layer,
            rule.basis,
            when=when,
            cases=cases,
            traced=traced,
            reads=self.surviving(reads),
            through=through,
        )

    @property
    def gate(self) -> list[str]:
        rule = self.former.rule
        # An input's cases are its default.
        return [f"not given({rule.name})"] if isinstance(rule, Input) else _conjuncts(rule.when)

    def cases(self) -> Iterator[tuple[Branch, Expression | None]]:
        """Each case, with the whole condition under which it was taken."""
        earlier = self.gate
        for case in self.former.rule.cases:
            yield case, self.all_of([*earlier, *_conjuncts(case.when)])
            if case.when:
                earlier.append(f"not ({case.when})")

    def of_rival(self, rule: Rival) -> FormerReading:
        read = [name for case in rule.cases for part in (case.when, case.body) if part for name in part.names]
        if any(case.body is None for case in rule.cases):
            # Such a figure is worked out as if the input were left out.
            read += [name for shown in rule.shown_by for name in self.former.values[shown].names]
        return self.reading(self.condition(), reads=read)

    def condition(self) -> Expression | None:
        when = self.former.rule.when
        return when if when and self.is_sound(when) else self.all_of(self.gate)

    def readings(self) -> list[FormerReading]:
        rule = self.former.rule
        if isinstance(rule, Rival):
            return [self.of_rival(rule)]
        if isinstance(rule, Gap):
            return [self.reading(when, reads=self.former.exemption.inputs, traced=False) for _, when in self.cases()]
        if isinstance(rule, Provision) and rule.level == "review":
            return [self.reading(when, reads=rule.states, traced=False) for _, when in self.cases()]
        formulas = [formula for case in rule.cases for formula in (rule.when, case.when, case.body) if formula]
        if all(map(self.is_sound, formulas)):
            return [self.reading(self.condition(), rule.cases)]
        return [self.reading(when, reads=self.names_of(case)) for case, when in self.cases()]

    def names_of(self, case: Branch) -> list[str]:
        formulas = (self.former.rule.when, case.when, case.body)
        return [name for formula in formulas if formula for name in formula.needs]


def narrowed(former: FormerRule, rules: RuleSet, is_sound: IsSound) -> Exemption:
    """The exemption, for just the designs and the facts that the former rule accounted for."""
    narrowing = _Narrowing(former, rules, is_sound)
    rule = former.rule
    # A rival's own figure must still reach a check.
    is_own = rule.name if isinstance(rule, Rival) else None
    return replace(
        former.exemption,
        when=None if isinstance(rule, Input) else narrowing.condition(),
        inputs=tuple(name for name in former.exemption.inputs if name in rules.inputs and name != is_own),
        former=tuple(narrowing.readings()),
    )
