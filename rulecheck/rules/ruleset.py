"""A resolved rule set: every layer applied, every formula parsed and checked."""

import ast
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar, get_args

from rulecheck.errors import Fault
from rulecheck.language.expressions import Expression
from rulecheck.language.kinds import Kind
from rulecheck.language.units import System, Unit, unit_for
from rulecheck.rules.file_format import Basis
from rulecheck.rules.layers import Layer
from rulecheck.rules.rule_kinds import (
    Branch,
    Combination,
    Conflict,
    Exemption,
    Input,
    NamedValue,
    Provision,
    Quantity,
    Rival,
    Rule,
    TableRule,
)

_SUREST_FIRST = get_args(Basis)
Kept = TypeVar("Kept")
KindOfValue = TypeVar("KindOfValue", bound=NamedValue)


def _less_sure(one: Basis, other: Basis) -> Basis:
    return max(one, other, key=_SUREST_FIRST.index)


@dataclass(frozen=True)
class Removed:
    """A rule, or one case of it, that a layer took out."""

    kind: str
    # `name`, or `name/case`.
    target: str
    layer: str
    reason: str
    cite: str


@dataclass(frozen=True)
class Superseded:
    """A layer whose newest version has corrections that it lacks."""

    pinned: str
    newest: str
    lacking: tuple[str, ...]

    @property
    def headline(self) -> str:
        return f"{self.pinned} is superseded by {self.newest}, and lacks {len(self.lacking)} of its corrections"


def notice_of_corrections(superseded: Sequence[Superseded]) -> Fault:
    """One notice for a whole stack, which numbers the corrections straight through."""
    sentences = []
    count = 0
    for layer in superseded:
        sentences.append(f"{layer.pinned} is superseded by {layer.newest}:")
        for correction in layer.lacking:
            count += 1
            sentences.append(f"({count}) {correction}")
    corrections = "a later correction" if count == 1 else f"{count} later corrections"
    return Fault(f"these rules lack {corrections}. {' '.join(sentences)}")


@dataclass(eq=False, repr=False)
class RuleSet:
    """What `load_rules` returns. Pass it wherever rules are wanted; only `name` is public."""

    name: str
    layers: tuple[Layer, ...]
    vocabulary: Layer | None
    # Finds inputs and quantities that other rule sets declare, so that one design file serves them all.
    elsewhere: Callable[[], dict[str, NamedValue]]
    # The items of the stack that was asked for.
    items: tuple[Layer, ...] = ()
    # What `-r` would take for it from any folder. Empty if it came from no file.
    reference: str = ""
    values: dict[str, NamedValue] = field(default_factory=dict)
    checks: dict[str, Provision] = field(default_factory=dict)
    conflicts: dict[str, Conflict] = field(default_factory=dict)
    rivals: dict[str, Rival] = field(default_factory=dict)
    exemptions: dict[str, Exemption] = field(default_factory=dict)
    combinations: dict[str, Combination] = field(default_factory=dict)
    removed: list[Removed] = field(default_factory=list)
    notices: list[Fault] = field(default_factory=list)
    # Each layer that has a newer version, as `id@version`; and those of them that lack a correction.
    outdated: list[str] = field(default_factory=list)
    superseded: list[Superseded] = field(default_factory=list)
    # Filled by the static checks.
    order: list[str] = field(default_factory=list)
    name_kinds: dict[str, Kind] = field(default_factory=dict)
    kinds: dict[ast.AST, Kind] = field(default_factory=dict)
    words: dict[str, int] = field(default_factory=dict)
    compiled: dict[str, Expression] = field(default_factory=dict)
    deep: bool = False
    # What is worked out from the rules alone. Each run has its own copy of the rules, and only this outlives it.
    memo: dict[Any, Any] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<RuleSet {self.name}>"

    def kept(self, key: object, make: Callable[[], Kept]) -> Kept:
        """What `make` gives, which is worked out for the first design and shared with the rest."""
        if key not in self.memo:
            self.memo[key] = make()
        made: Kept = self.memo[key]
        return made

    @property
    def only_screens(self) -> bool:
        """Meeting such rules means that a type is worth designing, and never that a design complies."""
        return any(layer.role == "selection" for layer in self.layers)

    @property
    def accounts_for_facts(self) -> bool:
        return any(layer.header.whole_procedure for layer in self.layers)

    @property
    def top(self) -> Layer:
        return self.layers[-1]

    @property
    def extras_owner(self) -> Layer:
        """The vocabulary. A base that has none is its own."""
        return self.vocabulary or self.layers[0]

    @property
    def files(self) -> list[Path]:
        """Every file that it was read from, which no output may replace."""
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
        """The layers' own sizing ranges, from the top layer down."""
        parts = [part for layer in reversed(self.layers) for part in layer.parts]
        return [search.model_dump() for part in parts for search in part.searches]

    def _values_of(self, kind: type[KindOfValue]) -> dict[str, KindOfValue]:
        return self.kept(
            ("values", kind), lambda: {name: rule for name, rule in self.values.items() if isinstance(rule, kind)}
        )

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return self._values_of(Input)

    @cached_property
    def tables(self) -> dict[str, TableRule]:
        return self._values_of(TableRule)

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return self._values_of(Quantity)

    @cached_property
    def reported(self) -> dict[str, Quantity]:
        """The quantities that are results in their own right, though no check may read them."""
        return {name: rule for name, rule in self.quantities.items() if rule.reported}

    @cached_property
    def outputs(self) -> list[str]:
        return [name for name, rule in self.quantities.items() if rule.output and self.name_kinds[name].numeric]

    @property
    def demanding(self) -> set[str]:
        """The values that rest on some demand."""
        return self.kept("demanding", self._find_demanding)

    def _find_demanding(self) -> set[str]:
        demanding: set[str] = set()
        for name in self.order:
            rule = self.values[name]
            is_demand = isinstance(rule, Input) and rule.form.fact == "demand"
            if is_demand or not demanding.isdisjoint(rule.names):
                demanding.add(name)
        return demanding

    @cached_property
    def _surest(self) -> dict[str, Basis]:
        """For each layer: the surest that its checks can be, under those laid on it."""
        surest: dict[str, Basis] = {}
        basis: Basis = "source"
        for layer in reversed(self.layers):
            surest[layer.id] = basis
            basis = _less_sure(basis, layer.header.inherited_basis)
        return surest

    def basis_of(self, rule: Rule, stated: Branch | Rule) -> Basis:
        """An edition that was never read is no surer than the guess that it left a provision alone."""
        is_our_own = isinstance(rule, Provision) and rule.category == "consistency"
        inherited = "source" if is_our_own else self._surest.get(stated.layer, "source")
        return _less_sure(stated.basis, inherited)

    def rules(self) -> Iterator[Rule]:
        """All but the conflicts."""
        for namespace in (self.values, self.checks, self.rivals, self.exemptions, self.combinations):
            yield from namespace.values()

    @property
    def namespaces(self) -> tuple[dict[str, Any], ...]:
        return self.values, self.checks, self.conflicts, self.rivals, self.exemptions, self.combinations

    def namespace(self, kind: str) -> dict[str, Any]:
        """Where the rules of one kind are kept, by name. Only layering, which builds them, should write there."""
        namespaces: dict[str, dict[str, Any]] = {
            "check": self.checks,
            "gap": self.checks,
            "caution": self.checks,
            "conflict": self.conflicts,
            "rival": self.rivals,
            "exemption": self.exemptions,
            "combination": self.combinations,
        }
        return namespaces.get(kind, self.values)

    def unit(self, name: str, system: System) -> Unit:
        rule = self.values[name]
        return unit_for(rule.form.unit if isinstance(rule, Input) else self.name_kinds[name].unit, system)

    def reach(self, *rules: Rule) -> set[str]:
        """Every name that some rules may read, however indirectly."""
        reached: set[str] = set()
        pending = list(rules)
        while pending:
            for name in pending.pop().names:
                if name in self.values and name not in reached:
                    reached.add(name)
                    pending.append(self.values[name])
        return reached

    def beneath(self, rule: Rule) -> set[str]:
        """The reach of one rule, once every layer is laid."""
        return self.kept(("reach", rule), lambda: self.reach(rule))
