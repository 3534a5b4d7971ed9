"""All that deciding needs of a set of designs, whether they are columns of numbers or the cells of a calculator.

A mask says on which rows something holds. True and False stand for every row and none, and any other mask supports
`&`, `|` and `~`: it is an array in the engine, and a formula in the calculator. So the code in this package may ask
`rows is False` to skip work, and must never treat any other mask as a plain truth.
"""

import ast
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rulecheck.language.expressions import Expression
from rulecheck.language.values import (
    ALWAYS,
    Holes,
    Mask,
    Value,
    anywhere,
    both,
    covered,
    either,
    merge,
    negate,
    within,
)
from rulecheck.rules.rule_kinds import Branch, Rule
from rulecheck.rules.ruleset import RuleSet

# A number for each row, which may be blank on some: an array with NaN there, or a formula that gives "".
Ratio = Any


@dataclass
class Branching:
    """Which case of a rule each row takes. A row whose condition is unknown takes none, and has a hole."""

    taken: list[tuple[Branch, Mask]]
    holes: Holes

    @property
    def applies(self) -> Mask:
        """The rows that take some case."""
        return anywhere(rows for _, rows in self.taken)

    @property
    def left(self) -> Mask:
        """The rows to which no case can apply."""
        if not self.taken and not self.holes:
            return True
        return negate(either(self.applies, covered(self.holes)))


class Replacement(NamedTuple):
    """A value that stands in for a name's own, on some rows."""

    rows: Mask
    value: Value


@dataclass
class Alteration:
    """How a second frame differs from the design as it is stated."""

    # The inputs that are treated as not given, each with its rows.
    left_out: dict[str, Mask] = field(default_factory=dict)
    # Where replacements of one name overlap, the last wins.
    replaced: dict[str, list[Replacement]] = field(default_factory=dict)

    def leave_out(self, name: str, rows: Mask) -> None:
        self.left_out[name] = either(self.left_out.get(name, False), rows)

    def replace(self, name: str, rows: Mask, value: Value) -> None:
        self.replaced.setdefault(name, []).append(Replacement(rows, value))


class Ratios(ABC):
    """The arithmetic of demand over limit."""

    @abstractmethod
    def divide(self, demand: Any, limit: Any, rows: Mask) -> Ratio:
        """Blank on every other row, and where the limit is not positive."""

    @abstractmethod
    def greatest(self, ratios: Sequence[Ratio]) -> Ratio:
        """Blank only where all of them are."""

    @abstractmethod
    def only_on(self, rows: Mask, ratio: Ratio) -> Ratio:
        """Blank on every other row."""

    @abstractmethod
    def is_blank(self, ratio: Ratio) -> Mask: ...


class Operations(ABC):
    """Single steps on numbers that stand in no formula, as bounds do. Where a result has a hole, its reason is idle."""

    @abstractmethod
    def apply(self, node: ast.expr, operands: Sequence[Value]) -> Value:
        """The node's own operator or function, on other operands."""

    @abstractmethod
    def compare(self, sign: ast.cmpop, left: Value, right: Value) -> Value: ...

    @abstractmethod
    def extreme_of_known(self, values: Sequence[Value], *, greatest: bool) -> Value:
        """Unknown only where all of them are."""

    @abstractmethod
    def choose(self, branches: Sequence[tuple[Mask, Value]]) -> Value:
        """From branches on separate rows. It is unknown on every other row."""

    @abstractmethod
    def is_not_negative(self, value: Value) -> Mask:
        """Where it is known to be zero or more."""


class AbstractFrame(ABC):
    """A rule set's names over some designs, each worked out when it is first wanted."""

    ratios: Ratios
    operations: Operations
    # In a frame that `altered` made: the names that were changed in it.
    changed: Set[str] = frozenset()

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._tests: dict[str, Value] = {}
        self._branchings: dict[Rule, Branching] = {}
        # Kept here for `tracer_of` and `bounds_of`.
        self.tracer: Any = None
        self.bounds: Any = None

    @abstractmethod
    def value(self, name: str) -> Value: ...

    @abstractmethod
    def value_of(self, node: ast.expr) -> Value:
        """The value of a formula, or of a part of one."""

    @abstractmethod
    def links(self, node: ast.Compare) -> Iterator[tuple[Value, Value, Value]]:
        """Each step of a chain of comparisons: its left side, its right side, and whether it holds."""

    @abstractmethod
    def given(self, name: str) -> Value:
        """Whether the design states an input."""

    @abstractmethod
    def stated_inputs(self) -> Iterable[str]:
        """The inputs that any row may state."""

    @abstractmethod
    def is_nonzero(self, name: str) -> Mask:
        """Where an input is stated as something other than zero or no. It means nothing where none is stated."""

    @abstractmethod
    def differs(self, name: str, other: "AbstractFrame") -> Mask:
        """Where both frames know a value and it differs. Signs are ignored, since the rules take magnitudes."""

    @abstractmethod
    def altered(self, alteration: Alteration, label: str) -> "AbstractFrame":
        """The same designs with a few values changed. A calculator names the new cells for `label`."""

    def work_out_deep_rules(self) -> None:
        """From the bottom up, since recursion could exhaust Python's stack."""
        if self.rules.deep:
            for name in self.rules.order:
                if name not in self.rules.tables:
                    self.value(name)

    def evaluate(self, expression: Expression | None) -> Value:
        """A condition that is left out always holds."""
        return self.value_of(expression.tree) if expression else ALWAYS

    def test(self, condition: Expression | None) -> Value:
        """As `evaluate`, but kept: many rules share a condition, such as the bearing's type."""
        if condition is None:
            return ALWAYS
        if condition.text not in self._tests:
            self._tests[condition.text] = self.value_of(condition.tree)
        return self._tests[condition.text]

    def choose(self, rule: Rule) -> Branching:
        """Where the rule's own `when` holds, each row takes the first case that applies to it."""
        if rule not in self._branchings:
            self._branchings[rule] = self._choose(rule)
        return self._branchings[rule]

    def _choose(self, rule: Rule) -> Branching:
        gate = self.test(rule.when)
        if gate is ALWAYS and rule.cases and rule.cases[0].when is None:
            return Branching([(rule.cases[0], True)], {})
        remaining = negate(gate.false)
        if remaining is False:
            return Branching([], {})
        taken: list[tuple[Branch, Mask]] = []
        holes: Holes = {}
        for case in rule.cases:
            when = self.test(case.when)
            holes = merge(holes, within(when.holes, remaining))
            rows = both(both(remaining, when.data), gate.data)
            if rows is not False:
                taken.append((case, rows))
            remaining = both(remaining, when.false)
            if remaining is False:
                break
        # An unknown gate does not matter where no case could apply anyway.
        return Branching(taken, merge(holes, within(gate.holes, negate(remaining))))
