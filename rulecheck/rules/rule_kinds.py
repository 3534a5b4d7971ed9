"""The kinds of rule, as they stand once every layer is laid. An entry under `checks` may be any of three."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

from rulecheck.language.expressions import Expression
from rulecheck.language.tables import LookupTable
from rulecheck.language.units import Unit
from rulecheck.rules.file_format import Basis, Category, Level, LimitState, Status
from rulecheck.rules.input_form import InputForm

Names = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Branch:
    """One of a rule's `cases`. A rule written without cases has one, with no name."""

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
    replaced: "Branch | None" = None


@dataclass(frozen=True, eq=False)
class Rule:
    """What every entry of a rule file has."""

    kind: ClassVar[str]
    # Its further fields that hold a formula, and those that hold names, for whatever treats them all alike.
    formula_fields: ClassVar[Names] = ()
    name_fields: ClassVar[Names] = ()

    name: str
    # The last layer to touch it, and what its cases say unless they say otherwise.
    layer: str
    basis: Basis
    title: str = ""
    cite: str = ""
    fix: str = ""
    note: str = ""
    reason: str = ""
    when: Expression | None = None
    cases: tuple[Branch, ...] = ()

    @property
    def label(self) -> str:
        return str(self.title or self.name)

    @cached_property
    def only_formula(self) -> Expression | None:
        """Its formula, if it has just one and that always applies, as most do."""
        if self.when is None and len(self.cases) == 1 and self.cases[0].when is None:
            return self.cases[0].body
        return None

    def further_formulas(self) -> dict[str, Expression]:
        """Those beside `when` and `cases`, under the names of their fields: for listing, comparing and renaming."""
        return {key: getattr(self, key) for key in self.formula_fields if getattr(self, key)}

    def name_lists(self) -> dict[str, Names]:
        """The other rules that it lists, under their keys in the file: for listing, comparing and renaming."""
        return {key: getattr(self, key) for key in self.name_fields if getattr(self, key)}

    def expressions(self) -> Iterator[Expression]:
        """Every formula that a run may evaluate."""
        if self.when:
            yield self.when
        for case in self.cases:
            yield from filter(None, (case.when, case.body))
        yield from self._run_formulas()

    def _run_formulas(self) -> list[Expression]:
        return list(self.further_formulas().values())

    def _names_outside_formulas(self) -> Names:
        return ()

    @cached_property
    def names(self) -> Names:
        """Every name that it may read itself."""
        read = [name for expression in self.expressions() for name in expression.names]
        return tuple(dict.fromkeys([*read, *self._names_outside_formulas()]))

    @cached_property
    def height(self) -> int:
        """That of its tallest formula's tree."""
        return max((expression.height for expression in self.expressions()), default=0)


@dataclass(frozen=True, eq=False)
class NamedValue(Rule):
    """Whatever a formula can name."""

    symbol: str = ""


@dataclass(frozen=True, eq=False)
class Input(NamedValue):
    """Something that a design states. Its cases are its default."""

    kind = "input"
    formula_fields = ("belongs", "described", "plus", "absent")

    form: InputForm = field(default_factory=InputForm)
    # For a part: the designs that can have it.
    belongs: Expression | None = None
    # For a part's switch: where other inputs describe the part, and where the switch says that there is none.
    described: Expression | None = None
    absent: Expression | None = None
    # Added to the value where the design states it.
    plus: Expression | None = None

    def _run_formulas(self) -> list[Expression]:
        return [formula for formula in (self.described, self.plus, self.absent) if formula]


@dataclass(frozen=True, eq=False)
class Parameter(NamedValue):
    """A constant, which is the body of its one case."""

    kind = "parameter"

    unit: Unit | None = None


@dataclass(frozen=True, eq=False)
class TableRule(NamedValue):
    kind = "table"

    table: LookupTable = field(kw_only=True)


@dataclass(frozen=True, eq=False)
class Quantity(NamedValue):
    kind = "quantity"

    # The unit that its author stated, if any.
    unit: Unit | None = None
    reported: bool = False
    output: bool = False


@dataclass(frozen=True, eq=False)
class Provision(Rule):
    """Whatever has a status in a result: a check, a gap or a caution."""

    name_fields: ClassVar[Names] = ("states",)

    level: Level = "shall"
    category: Category = "strength"
    # The values to put before the reader.
    states: Names = ()

    @property
    def mandatory(self) -> bool:
        """Whether it can fail a design."""
        return False

    @property
    def is_question(self) -> bool:
        """Whether it leaves a design incomplete where it is raised, for something that the file itself says."""
        return False

    @property
    def decides(self) -> bool:
        """Whether it can keep a design from passing."""
        return self.mandatory

    @property
    def unmet_status(self) -> Status:
        return _UNMET_STATUSES[self.level]

    def _names_outside_formulas(self) -> Names:
        return self.states


_UNMET_STATUSES: dict[Level, Status] = {"shall": "fail", "should": "warn", "review": "review"}


@dataclass(frozen=True, eq=False)
class Check(Provision):
    """A requirement, which is the body of each case, or at `level: review` a matter for a person."""

    kind = "check"
    formula_fields = ("only_warns",)
    name_fields = ("states", "eased_by")

    # Where a mandatory check is only a recommendation.
    only_warns: Expression | None = None
    # The demands of which more can make it met.
    eased_by: Names = ()

    @property
    def mandatory(self) -> bool:
        return self.level == "shall"


@dataclass(frozen=True, eq=False)
class Gap(Provision):
    """A provision that applies and is not encoded."""

    kind = "gap"

    @property
    def decides(self) -> bool:
        return True

    @property
    def unmet_status(self) -> Status:
        return "gap"


@dataclass(frozen=True, eq=False)
class Caution(Provision):
    """It warns, asks or notes where `when` is known to hold. It never waits for an input."""

    kind = "caution"

    # `shall` is written `level: question`.
    level: Level = "should"
    # Written `level: note`.
    only_notes: bool = False

    @property
    def is_question(self) -> bool:
        return self.level == "shall" and not self.only_notes

    @property
    def decides(self) -> bool:
        return self.is_question

    @property
    def unmet_status(self) -> Status:
        return "missing" if self.is_question else "warn"


@dataclass(frozen=True, eq=False)
class Rival(Rule):
    """A second figure for the input that it is named for, from the file's other data. The checks run on both."""

    kind = "rival"
    formula_fields = ("only_warns", "impossible")
    name_fields = ("states", "leaves_out", "keeps", "replaces")

    # Where the stated figure is the better evidence, and where the two cannot both be true.
    only_warns: Expression | None = None
    impossible: Expression | None = None
    states: Names = ()
    # Other inputs that are worked out afresh with it, and values that stay as they are though they rest on it.
    leaves_out: Names = ()
    keeps: Names = ()
    # Empty, or the one value that takes the second figure in place of the input.
    replaces: Names = ()

    @property
    def replaced(self) -> str:
        """The value that it changes."""
        return self.replaces[0] if self.replaces else self.name

    @property
    def shown_by(self) -> Names:
        """The values whose difference is the point of it."""
        return self.states or (self.replaced,)

    def _names_outside_formulas(self) -> Names:
        return self.states


@dataclass(frozen=True, eq=False)
class FormerReading(Rule):
    """What a rule read before an overlay removed or rewrote it. No file writes one."""

    kind = "former reading"

    # Whether what its own conditions and formulas read counts.
    traced: bool = True
    # Further values that it read, where its `when` holds.
    reads: Names = ()
    # The value whose formula it was, if any.
    through: str = ""


@dataclass(frozen=True, eq=False)
class Exemption(Rule):
    """Demands or parts that no check need read, for its `reason`."""

    kind = "exemption"
    name_fields = ("inputs",)

    inputs: Names = ()
    # If it stands for a rule that an overlay removed or rewrote, it covers an input only where these read it.
    former: tuple[FormerReading, ...] = ()


@dataclass(frozen=True, eq=False)
class Combination(Rule):
    """One row of a table of load combinations."""

    kind = "combination"

    limit_state: LimitState = field(kw_only=True)
    # Each kind of load has one factor or two, and each is a number or a parameter's name.
    factors: dict[str, Names] = field(default_factory=dict)

    def _names_outside_formulas(self) -> Names:
        return tuple(factor for factors in self.factors.values() for factor in factors if factor.isidentifier())


@dataclass(frozen=True, eq=False)
class Conflict(Rule):
    """Inputs that contradict each other, where `when` holds. It is written as a check at `level: impossible`."""

    kind = "conflict"


def level_of(rule: Rule) -> Level:
    """For code that takes any kind of rule. One that is no provision binds as it stands."""
    return rule.level if isinstance(rule, Provision) else "shall"


RULE_CLASSES: dict[str, type[Rule]] = {
    rule_class.kind: rule_class
    for rule_class in (
        Input,
        Parameter,
        TableRule,
        Quantity,
        Check,
        Gap,
        Caution,
        Rival,
        Exemption,
        Combination,
        Conflict,
    )
}
