"""A resolved rule set: every layer applied, every formula parsed and checked."""

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, get_args

from rulecheck.language.errors import Fault
from rulecheck.language.expressions import Expression
from rulecheck.language.kinds import Kind
from rulecheck.language.tables import Table
from rulecheck.language.units import System, Unit, unit_for
from rulecheck.rules import archive
from rulecheck.rules.file_format import Basis, Category, Level, LimitState, Status
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.layer_reading import Layer

_SURENESS = get_args(Basis).index


@dataclass(frozen=True, eq=False)
class Case:
    """One branch of a rule. A rule written without cases has one, with no name."""

    name: str
    layer: str
    basis: Basis
    when: Expression | None = None
    body: Expression | None = None
    cite: str = ""
    fix: str = ""
    note: str = ""
    reason: str = ""
    # The last layer to change its logic, as against its citation or wording, and what that replaced.
    author: str = ""
    replaced: "Case | None" = None


@dataclass(frozen=True, eq=False)
class Rule:
    """An input (its cases are its default), parameter, table, quantity, or any other entry of a rule file."""

    kind: str
    name: str
    # The last layer to touch it, and what its cases say unless they say otherwise.
    layer: str
    basis: Basis
    title: str = ""
    symbol: str = ""
    cite: str = ""
    fix: str = ""
    note: str = ""
    reason: str = ""
    level: Level = "shall"
    category: Category = "strength"
    reported: bool = False
    output: bool = False
    only_notes: bool = False
    when: Expression | None = None
    cases: tuple[Case, ...] = ()
    unit: Unit | None = None
    form: InputForm = field(default_factory=InputForm)
    table: Table | None = None
    # The further conditions and lists of names that only some kinds have, under their keys in the file.
    conditions: dict[str, Expression] = field(default_factory=dict)
    listed: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # For a load combination. Each kind of load has one factor or two, and each is a number or a parameter's name.
    limit_state: LimitState | None = None
    factors: dict[str, tuple[str, ...]] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return str(self.title or self.name)

    @property
    def replaced(self) -> str:
        """For a rival: the value that it changes."""
        return self.listed.get("replaces", (self.name,))[0]

    @property
    def mandatory(self) -> bool:
        return self.kind == "check" and self.level == "shall"

    @property
    def unmet_status(self) -> Status:
        if self.kind == "gap":
            return "gap"
        return "fail" if self.level == "shall" else "warn" if self.level == "should" else "review"

    @property
    def decides(self) -> bool:
        """Whether it can keep a design from passing."""
        return self.mandatory or self.kind == "gap"

    def expressions(self) -> Iterator[Expression]:
        every = [self.when, *(part for case in self.cases for part in (case.when, case.body))]
        every += [condition for key, condition in self.conditions.items() if key != "belongs"]
        return (expression for expression in every if expression)

    @cached_property
    def names(self) -> tuple[str, ...]:
        read = (name for expression in self.expressions() for name in expression.names)
        parameters = (factor for factors in self.factors.values() for factor in factors if factor.isidentifier())
        return tuple(dict.fromkeys([*read, *self.listed.get("states", ()), *parameters]))


@dataclass(frozen=True)
class Removed:
    kind: str
    # `name`, or `name/case`.
    target: str
    layer: str
    reason: str
    cite: str


@dataclass(frozen=True)
class Superseded:
    """A layer that has a newer version, with the corrections that it lacks."""

    pinned: str
    newest: str
    lacking: tuple[str, ...]

    @property
    def headline(self) -> str:
        lacks = f", and lacks {len(self.lacking)} of its corrections" * bool(self.lacking)
        return f"{self.pinned} is superseded by {self.newest}{lacks}"

    @property
    def notice(self) -> Fault:
        listed = " ".join(f"({number}) {text}" for number, text in enumerate(self.lacking, 1))
        return Fault(f"{self.headline}: {listed}" if listed else self.headline)


@dataclass(eq=False, repr=False)
class RuleSet:
    """What `load_rules` returns. Pass it wherever rules are wanted; only `name` is public."""

    name: str
    layers: tuple[Layer, ...]
    vocabulary: Layer | None
    # Finds inputs and quantities that other rule sets declare, so that one design file serves them all.
    elsewhere: Callable[[], dict[str, Rule]]
    # The items of the stack that was asked for.
    items: tuple[Layer, ...] = ()
    # What `-r` would take for it from any folder. Empty if it came from no file.
    reference: str = ""
    values: dict[str, Rule] = field(default_factory=dict)
    checks: dict[str, Rule] = field(default_factory=dict)
    conflicts: dict[str, Rule] = field(default_factory=dict)
    rivals: dict[str, Rule] = field(default_factory=dict)
    exemptions: dict[str, Rule] = field(default_factory=dict)
    combinations: dict[str, Rule] = field(default_factory=dict)
    removed: list[Removed] = field(default_factory=list)
    notices: list[Fault] = field(default_factory=list)
    superseded: list[Superseded] = field(default_factory=list)
    # Filled by the static checks.
    order: list[str] = field(default_factory=list)
    name_kinds: dict[str, Kind] = field(default_factory=dict)
    kinds: dict[ast.AST, Kind] = field(default_factory=dict)
    words: dict[str, int] = field(default_factory=dict)
    compiled: dict[str, Expression] = field(default_factory=dict)
    deep: bool = False
    # What is worked out from the rules alone, and kept for the next design.
    memo: dict[Any, Any] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<RuleSet {self.name}>"

    @property
    def only_screens(self) -> bool:
        """Meeting such rules means that a type is worth designing, and never that a design complies."""
        return any(layer.role == "selection" for layer in self.layers)

    @property
    def accounts_for_facts(self) -> bool:
        return any(layer.header.whole_procedure for layer in self.layers)

    @property
    def as_first_released(self) -> bool:
        """The first release's rules keep its verdicts for good, so on them an odd bare number only warns."""
        return self.dates_from(1)

    def dates_from(self, release: int) -> bool:
        """Whether its vocabulary is that of this release, counting from 1, or of an earlier one."""
        vocabulary = self.vocabulary
        return bool(vocabulary and vocabulary.bundled and archive.release_of(vocabulary.pinned) <= release)

    @property
    def top(self) -> Layer:
        return self.layers[-1]

    @property
    def files(self) -> list[Path]:
        return [file for layer in (self.vocabulary, *self.layers) if layer for file in layer.files]

    @cached_property
    def details(self) -> dict[str, Any]:
        """The standard bearings. A later layer's replaces an earlier one's of the same name."""
        return {name: design for layer in self.layers for part in layer.parts for name, design in part.details.items()}

    @property
    def system(self) -> System:
        """The units that its users work in. It never says what a design's bare numbers mean."""
        return next((layer.header.units for layer in reversed(self.layers) if layer.header.units), "us")

    @cached_property
    def searches(self) -> list[dict[str, Any]]:
        return [it.model_dump() for layer in reversed(self.layers) for part in layer.parts for it in part.searches]

    @cached_property
    def inputs(self) -> dict[str, Rule]:
        return {name: rule for name, rule in self.values.items() if rule.kind == "input"}

    @cached_property
    def outputs(self) -> list[str]:
        return [name for name, rule in self.values.items() if rule.output and self.name_kinds[name].numeric]

    @cached_property
    def demanding(self) -> set[str]:
        """The values that rest on some demand."""
        found: set[str] = set()
        for rule in map(self.values.__getitem__, self.order):
            found |= {rule.name} if rule.form.fact == "demand" or not found.isdisjoint(rule.names) else set()
        return found

    @cached_property
    def _surest(self) -> dict[str, Basis]:
        """For each layer: the surest that its checks can be, under those laid on it."""
        return {
            layer.id: max(
                (it.header.inherited_basis for it in self.layers[index + 1 :]), key=_SURENESS, default="source"
            )
            for index, layer in enumerate(self.layers)
        }

    def basis_of(self, rule: Rule, stated: Case | Rule) -> Basis:
        """An edition that was never read is no surer than the guess that it left a provision alone."""
        inherited = "source" if rule.category == "consistency" else self._surest.get(stated.layer, "source")
        return max(stated.basis, inherited, key=_SURENESS)

    def rules(self) -> Iterator[Rule]:
        for namespace in (self.values, self.checks, self.rivals, self.exemptions, self.combinations):
            yield from namespace.values()

    @property
    def namespaces(self) -> tuple[dict[str, Rule], ...]:
        return self.values, self.checks, self.conflicts, self.rivals, self.exemptions, self.combinations

    def namespace(self, kind: str) -> dict[str, Rule]:
        others = {
            "conflict": self.conflicts,
            "rival": self.rivals,
            "exemption": self.exemptions,
            "combination": self.combinations,
        }
        return self.checks if kind in ("check", "gap", "caution") else others.get(kind, self.values)

    def unit(self, name: str, system: System) -> Unit:
        rule = self.values[name]
        return unit_for(rule.form.unit if rule.kind == "input" else self.name_kinds[name].unit, system)

    def reach(self, *rules: Rule) -> set[str]:
        """Every name that some rules may read, however indirectly."""
        found: set[str] = set()
        pending = list(rules)
        while pending:
            for name in pending.pop().names:
                if name in self.values and name not in found:
                    found.add(name)
                    pending.append(self.values[name])
        return found

    def beneath(self, rule: Rule) -> set[str]:
        """The reach of one rule, once every layer is laid."""
        if (key := ("reach", rule)) not in self.memo:
            self.memo[key] = self.reach(rule)
        found: set[str] = self.memo[key]
        return found
