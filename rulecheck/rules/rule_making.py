"""Making a rule from an entry. A new rule is an amendment of a blank one."""

import ast
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from rulecheck.errors import Fault, RuleError, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.expressions import Expression, Fixed, parse_expression
from rulecheck.language.tables import LookupTable
from rulecheck.rules import levels, literals
from rulecheck.rules.file_format import (
    REQUIREMENT_KEYS,
    Basis,
    CautionModel,
    CheckCase,
    CheckModel,
    CombinationModel,
    ConflictModel,
    DefaultModel,
    GapModel,
    InputModel,
    KeyModel,
    Model,
    NotNeededModel,
    ParameterModel,
    QuantityModel,
    RivalModel,
    TableModel,
    ValueCase,
)
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.layers import Layer
from rulecheck.rules.rule_kinds import (
    Branch,
    Caution,
    Check,
    Combination,
    Conflict,
    Exemption,
    Gap,
    Input,
    Parameter,
    Quantity,
    Rival,
    Rule,
    TableRule,
)

AnyRule = TypeVar("AnyRule", bound=Rule)
_CASE_TEXT = ("cite", "basis", "fix", "note", "reason")
# The fields that a rule takes from its entry just as they are written.
_AS_WRITTEN = ("title", "symbol", "category", "reported", "output")
# An input's formulas. Its `absent` is a value, from which `Amender.input` makes the formula.
_INPUT_FORMULAS = ("belongs", "described", "plus")
# The keys of `checks` that each kind of rule without a requirement has no use for.
_UNUSED_KEYS = {"caution": REQUIREMENT_KEYS, "conflict": (*REQUIREMENT_KEYS, "category", "states", "fix")}


class Unreadable(ast.expr):
    """Stands for a formula whose fault is already reported, so that the rest can still be checked."""

    _fields = ()


def _stated(model: Model, keys: tuple[str, ...]) -> dict[str, Any]:
    """Those of the keys that the entry itself gives a value."""
    stated = {key: getattr(model, key) for key in keys if key in model.model_fields_set}
    return {key: value for key, value in stated.items() if value is not None}


def _body_of(model: Model) -> str | None:
    text: str | None = getattr(model, "require", None)
    return getattr(model, "formula", None) if text is None else text


def _absence(name: str, absent: str, form: InputForm) -> Expression:
    """The condition that a switch says its part is not there."""
    value = getattr(literals.read_default(absent, form).tree, "value", 0)
    written = str(value).lower() if isinstance(value, bool) else repr(value)
    return parse_expression(f"{name} == {written}")


def _lookup_table(name: str, model: TableModel, old: LookupTable | None) -> LookupTable:
    """An amendment that states no unit, or no keys, keeps the old table's."""
    if old is None:
        return literals.read_table(name, literals.read_unit(model.unit), model.keys, model.rows)
    unit = literals.read_unit(model.unit) if "unit" in model.model_fields_set else old.unit
    if unit.dimension != old.unit.dimension:
        raise RuleError(Fault(f"{quote(name)} must stay {old.unit.dimension}", place_of(model.unit)))
    keys = model.keys or [
        KeyModel(name=axis.name, unit=axis.unit.name, between=axis.between, beyond=axis.beyond) for axis in old.axes
    ]
    return literals.read_table(name, unit, keys, model.rows)


@dataclass
class Amender:
    """Makes the rules of one layer. A fault that leaves a rule usable goes in `faults`, and any other is raised."""

    layer: Layer
    faults: list[Fault]

    @property
    def basis(self) -> Basis:
        return self.layer.header.basis

    def fault(self, where: object, message: str, advice: str = "") -> None:
        self.faults.append(Fault(message, place_of(where), advice))

    def expression(self, text: str | None) -> Expression | None:
        try:
            return None if text is None else parse_expression(text)
        except RuleError as error:
            self.faults += error.faults
            return Expression(text or "", Unreadable())

    def make(self, name: str, model: Model, base: Any) -> Rule:
        """The rule of an entry. `base` is the rule of the same kind that it amends, or None."""
        makers: dict[type[Model], Callable[[str, Any, Any], Rule]] = {
            InputModel: self.input,
            ParameterModel: self.parameter,
            TableModel: self.table,
            QuantityModel: self.quantity,
            CheckModel: self.check_entry,
            GapModel: partial(self.plain, Gap),
            CautionModel: partial(self.plain, Caution),
            RivalModel: partial(self.plain, Rival),
            NotNeededModel: partial(self.plain, Exemption),
            ConflictModel: partial(self.plain, Conflict),
            CombinationModel: self.combination,
        }
        rule = makers[type(model)](name, model, base)
        # What is said beside named cases is about those cases, and not about the base's others.
        is_about_cases = base and getattr(getattr(model, "default", model), "cases", None)
        return replace(rule, **_stated(model, ("reason",) if is_about_cases else _CASE_TEXT))

    def amended(self, name: str, rule: AnyRule, model: Model) -> AnyRule:
        """The rule with the entry's own fields, apart from its cases and its citation."""
        changes = _stated(model, _AS_WRITTEN)
        changes["layer"] = self.layer.id
        # An exemption's reason is its substance. Any other's is a remark on one amendment.
        if not isinstance(rule, Exemption):
            changes["reason"] = ""
        if "when" in model.model_fields_set:
            changes["when"] = self.expression(getattr(model, "when"))  # noqa: B009
        for key, text in _stated(model, _INPUT_FORMULAS).items():
            changes[key] = self.expression(text)
        for key, value in levels.fields_set_by(model, name, rule).items():
            changes[key] = self.expression(value) if key in levels.CONDITIONS and isinstance(value, str) else value
        for key, names in _stated(model, rule.name_fields).items():
            changes[key] = (names,) if isinstance(names, str) else tuple(names)
        return replace(rule, **changes)

    def plain(self, rule_class: type[AnyRule], name: str, model: Model, base: AnyRule | None) -> AnyRule:
        """A rule that is its fields and its cases, and no more."""
        rule = self.amended(name, base or rule_class(name, self.layer.id, self.basis), model)
        rule = self.branches(name, model, rule, _stated(model, _CASE_TEXT))
        return self.authored(rule) if model.model_fields_set & {"when", "level"} else rule

    def authored(self, rule: AnyRule) -> AnyRule:
        """A change to where or how strictly a rule applies is a change to the logic of each of its cases."""
        return replace(rule, cases=tuple(replace(case, author=self.layer.id) for case in rule.cases))

    def quantity(self, name: str, model: QuantityModel, base: Quantity | None) -> Quantity:
        rule = self.plain(Quantity, name, model, base)
        if model.output:
            rule = replace(rule, reported=True)
        if model.unit is not None:
            rule = replace(rule, unit=literals.read_unit(model.unit))
        self.demand_bodies(name, rule)
        return rule

    def check_entry(self, name: str, model: CheckModel, base: Check | Caution | None) -> Rule:
        """An entry under `checks` makes one of three kinds of rule."""
        kind = base.kind if base else model.kind
        for key in _UNUSED_KEYS.get(kind, ()):
            if key in model.model_fields_set:
                message = f"{quote(name)} is raised wherever its `when` holds, and cannot have `{key}`"
                advice = (
                    "remove it, and define a check of your own"
                    if base
                    else "a check with a `require` is `shall` or `should`"
                )
                raise RuleError(Fault(message, place_of(name), advice))
        if isinstance(base, Caution):
            return self.plain(Caution, name, model, base)
        if kind == "check":
            return self.check(name, model, base)
        if kind == "caution":
            return self.plain(Caution, name, model, None)
        if model.when is None:
            raise RuleError(Fault(f"{quote(name)} has no `when`", place_of(name), "say what cannot be true"))
        return self.plain(Conflict, name, model, None)

    def check(self, name: str, model: CheckModel, base: Check | None) -> Check:
        rule = self.plain(Check, name, model, base)
        if model.only_warns is not None:
            rule = self.authored(rule)
        if rule.level == "review":
            return self.review(model, rule)
        self.demand_bodies(name, rule)
        return rule

    def touch(self, case: Branch, text: dict[str, Any], **logic: Expression | None) -> Branch:
        """The case as this layer has it. New logic takes this layer's basis, and remembers the old."""
        changes: dict[str, Any] = {"layer": self.layer.id, "reason": "", **logic}
        if logic:
            changes["author"] = self.layer.id
        if logic and (case.body or case.when):
            changes |= {"basis": self.basis, "note": "", "replaced": case}
        return replace(case, **changes | text)

    def blank(self, name: str, rule: Rule) -> Branch:
        """A new case, which starts with its rule's citation and fix."""
        return Branch(name, self.layer.id, self.basis, cite=rule.cite, fix=rule.fix)

    def case_body(self, entry: Model, rule: Rule) -> Expression | None:
        value = getattr(entry, "value", None)
        if value is not None and isinstance(rule, Input):
            return literals.read_default(value, rule.form)
        return self.expression(_body_of(entry))

    def branches(self, name: str, model: Model, rule: AnyRule, text: dict[str, Any]) -> AnyRule:
        """The rule with the entry's cases. An entry that names none changes them all."""
        body = self.expression(_body_of(model))
        named: dict[str, ValueCase | CheckCase] = getattr(model, "cases", {})
        if named:
            if body:
                self.fault(name, f"{quote(name)} has both a formula and `cases`", "make the formula its last case")
            return self.named_branches(name, named, rule, text)
        logic: dict[str, Expression | None] = {"body": body} if body else {}
        cases = rule.cases or (self.blank("", rule),)
        return replace(rule, cases=tuple(self.touch(case, text, **logic) for case in cases))

    def named_branches(
        self, name: str, named: dict[str, ValueCase | CheckCase], rule: AnyRule, text: dict[str, Any]
    ) -> AnyRule:
        """A case that the rule has is amended where it stands, and a new one goes first."""
        old = {case.name: case for case in rule.cases}
        added = []
        for case_name, entry in named.items():
            logic = {"when": self.expression(entry.when)} if "when" in entry.model_fields_set else {}
            if body := self.case_body(entry, rule):
                logic["body"] = body
            before = old.get(case_name) or self.blank(case_name, rule)
            case = self.touch(before, text | _stated(entry, _CASE_TEXT), **logic)
            if case_name in old:
                old[case_name] = case
                continue
            if rule.cases and not case.when:
                # A misspelt case would otherwise go first and take every design.
                advice = suggest(case_name, old, "a case that is added needs a `when`")
                self.fault(case_name, f"{quote(name)} has no case {quote(case_name)} to amend", advice)
            added.append(case)
        return replace(rule, cases=(*added, *old.values()))

    def demand_bodies(self, name: str, rule: Rule) -> None:
        """Report each case that has no requirement or formula."""
        key = "require" if isinstance(rule, Check) else "formula"
        for case in rule.cases:
            if not case.body:
                where = case.name if case.name and case.layer == self.layer.id else name
                advice = "add it, or make the check `level: review`" if key == "require" else ""
                self.fault(where, f"{quote(where)} has no `{key}`", advice)

    def review(self, model: CheckModel, rule: Check) -> Check:
        """A person decides a review item, so it keeps no requirement from its base and may state none."""
        for entry in (model, *model.cases.values()):
            if (body := _body_of(entry)) is not None:
                self.fault(body, "a review item cannot have `require`", "use `level: shall` or `should`")
        return replace(rule, cases=tuple(replace(case, body=None) for case in rule.cases))

    def input(self, name: str, model: InputModel, base: Input | None) -> Input:
        text = _stated(model, _CASE_TEXT)
        rule = self.amended(name, base or Input(name, self.layer.id, self.basis), model)
        rule = replace(rule, form=literals.read_form(name, model, base.form if base else None))
        if model.absent is not None:
            rule = replace(rule, absent=_absence(name, model.absent, rule.form))
        if (rule.absent is None) != (rule.described is None):
            raise RuleError(Fault(f"{quote(name)}: a switch needs both `described` and `absent`", place_of(name)))
        if "default" in model.model_fields_set:
            return self.with_default(name, model.default or DefaultModel(), rule, text)
        if text:
            return replace(rule, cases=tuple(self.touch(case, text) for case in rule.cases))
        return rule

    def with_default(self, name: str, default: DefaultModel, rule: Input, text: dict[str, Any]) -> Input:
        """Cases are amended by name. A value or a formula replaces the whole default, and nothing removes it."""
        if default.cases:
            rule = self.branches(name, default, rule, text)
            self.demand_bodies(name, rule)
            return rule
        if default.value is None and default.formula is None:
            return replace(rule, cases=())
        body = self.expression(default.formula) or literals.read_default(default.value or "", rule.form)
        old = rule.cases[0] if len(rule.cases) == 1 else self.blank("", rule)
        return replace(rule, cases=(self.touch(replace(old, name=""), text, when=None, body=body),))

    def only_case(self, rule: Rule | None, model: Model, **logic: Expression | None) -> Branch:
        """The one case of a rule that has no `cases`, which carries its citation."""
        case = rule.cases[0] if rule else Branch("", self.layer.id, self.basis)
        return self.touch(case, _stated(model, _CASE_TEXT), **logic)

    def parameter(self, name: str, model: ParameterModel, base: Parameter | None) -> Parameter:
        if model.value is None and base is None:
            raise RuleError(Fault(f"{quote(name)} has no `value`", place_of(name)))
        logic = {} if model.value is None else {"body": literals.read_constant(model.value)}
        case = self.only_case(base, model, **logic)
        rule = self.amended(name, base or Parameter(name, self.layer.id, self.basis), model)
        unit = case.body.tree.unit if case.body and isinstance(case.body.tree, Fixed) else None
        return replace(rule, cases=(case,), unit=rule.unit or unit, basis=case.basis)

    def combination(self, name: str, model: CombinationModel, base: Combination | None) -> Combination:
        """An amendment replaces the factors that it names, and keeps the others."""
        limit_state = model.limit_state or (base.limit_state if base else None)
        if limit_state is None:
            advice = "write service, strength or extreme"
            raise RuleError(Fault(f"{quote(name)} has no `limit_state`", place_of(name), advice))
        rule = self.amended(name, base or Combination(name, self.layer.id, self.basis, limit_state=limit_state), model)
        factors = rule.factors | {kind: tuple(listed) for kind, listed in model.factors.items()}
        return replace(rule, cases=(self.only_case(base, model),), limit_state=limit_state, factors=factors)

    def table(self, name: str, model: TableModel, base: TableRule | None) -> TableRule:
        case = self.only_case(base, model)
        if base and not model.model_fields_set & {"rows", "keys", "unit"}:
            return replace(self.amended(name, base, model), cases=(case,))
        table = _lookup_table(name, model, base.table if base else None)
        rule = self.amended(name, base or TableRule(name, self.layer.id, self.basis, table=table), model)
        return replace(rule, cases=(replace(case, basis=model.basis or self.basis),), table=table)
