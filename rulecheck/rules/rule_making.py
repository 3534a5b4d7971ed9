"""Making a rule from an entry. A new rule is an amendment of a blank one."""

import ast
from dataclasses import dataclass, replace
from typing import Any

from rulecheck.language.documents import place_of
from rulecheck.language.errors import Fault, RuleError, quote, suggest
from rulecheck.language.expressions import Expression, Fixed, parse_expression
from rulecheck.rules import literal_reading
from rulecheck.rules.file_format import (
    Basis,
    CheckCase,
    CombinationModel,
    DefaultModel,
    InputModel,
    KeyModel,
    Model,
    ParameterModel,
    QuantityModel,
    TableModel,
    ValueCase,
)
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.layer_reading import Layer
from rulecheck.rules.ruleset import Case, Rule

_CONDITIONS = ("belongs", "described", "only_warns", "impossible", "plus")
_LISTS = ("states", "leaves_out", "keeps", "inputs", "replaces", "eased_by")
_CASE_TEXT = ("cite", "basis", "fix", "note", "reason")


class Unreadable(ast.expr):
    """Stands for a formula whose fault is already reported, so that the rest can still be checked."""

    _fields = ()


def _stated(model: Model, keys: tuple[str, ...]) -> dict[str, Any]:
    stated = {key: getattr(model, key) for key in keys if key in model.model_fields_set}
    return {key: value for key, value in stated.items() if value is not None}


def _body_of(model: Model) -> str | None:
    text: str | None = getattr(model, "require", None)
    return getattr(model, "formula", None) if text is None else text


def _absence(name: str, absent: str, form: InputForm) -> Expression:
    """The condition that a switch says its part is not there."""
    value = literal_reading.read_default(absent, form).tree
    return parse_expression(
        f"{name} == {getattr(value, 'value', 0)!r}".replace("True", "true").replace("False", "false")
    )


@dataclass
class Amender:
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

    def make(self, kind: str, name: str, model: Model, base: Rule | None) -> Rule:
        rule = base or Rule(kind, name, self.layer.id, self.basis, level="should" if kind == "caution" else "shall")
        text = _stated(model, _CASE_TEXT)
        changes: dict[str, Any] = _stated(
            model, ("title", "symbol", "level", "category", "reported", "output", "only_notes")
        ) | {
            "layer": self.layer.id,
            # An exemption's reason is its substance, and no remark on an amendment.
            "reason": rule.reason * (kind == "exemption"),
        }
        changes |= {"reported": True} if changes.get("output") else {}
        if "when" in model.model_fields_set:
            changes["when"] = self.expression(getattr(model, "when"))  # noqa: B009
        conditions = {key: self.expression(text) for key, text in _stated(model, _CONDITIONS).items()}
        listed = {key: (it,) if isinstance(it, str) else tuple(it) for key, it in _stated(model, _LISTS).items()}
        # A level that an overlay sets holds for every design.
        kept = {key: it for key, it in rule.conditions.items() if not (key == "only_warns" and "level" in changes)}
        changes |= {"conditions": kept | conditions, "listed": rule.listed | listed}
        rule = replace(rule, **changes)
        if isinstance(model, InputModel):
            rule = self.input(name, model, rule, text, base)
        elif isinstance(model, ParameterModel):
            rule = self.parameter(name, model, rule, text)
        elif isinstance(model, TableModel):
            rule = self.table(name, model, rule, text)
        elif isinstance(model, CombinationModel):
            rule = self.combination(name, model, rule, text)
        else:
            if isinstance(model, QuantityModel) and model.unit is not None:
                rule = replace(rule, unit=literal_reading.read_unit(model.unit))
            rule = self.branches(name, model, rule, text)
            if model.model_fields_set & {"when", "level"} or (kind == "check" and "only_warns" in conditions):
                rule = replace(rule, cases=tuple(replace(case, author=self.layer.id) for case in rule.cases))
            rule = self.review(model, rule) if rule.level == "review" else rule
            self.demand_bodies(name, rule)
        # What is said beside named cases is about those cases, and not about the base's others.
        only_cases = base and getattr(getattr(model, "default", model), "cases", None)
        return replace(rule, **(_stated(model, ("reason",)) if only_cases else text))

    def touch(self, case: Case, text: dict[str, Any], **logic: Expression | None) -> Case:
        """The case as this layer has it. New logic takes this layer's basis, and remembers the old."""
        changes: dict[str, Any] = {"layer": self.layer.id, "reason": "", **logic}
        if logic:
            changes["author"] = self.layer.id
        if logic and (case.body or case.when):
            changes |= {"basis": self.basis, "note": "", "replaced": case}
        return replace(case, **changes | text)

    def blank(self, name: str, rule: Rule) -> Case:
        return Case(name, self.layer.id, self.basis, cite=rule.cite, fix=rule.fix)

    def branches(self, name: str, model: Model, rule: Rule, text: dict[str, Any]) -> Rule:
        body = self.expression(_body_of(model))
        named: dict[str, ValueCase | CheckCase] = getattr(model, "cases", {})
        if body and named:
            self.fault(name, f"{quote(name)} has both a formula and `cases`", "make the formula its last case")
        if not named:
            logic: dict[str, Expression | None] = {"body": body} if body else {}
            cases = rule.cases or (self.blank("", rule),)
            return replace(rule, cases=tuple(self.touch(case, text, **logic) for case in cases))
        old = {case.name: case for case in rule.cases}
        added = []
        for case_name, entry in named.items():
            logic = {"when": self.expression(entry.when)} if "when" in entry.model_fields_set else {}
            value = getattr(entry, "value", None)
            if (
                body := self.expression(_body_of(entry))
                if value is None
                else literal_reading.read_default(value, rule.form)
            ):
                logic["body"] = body
            case = self.touch(
                old.get(case_name) or self.blank(case_name, rule), text | _stated(entry, _CASE_TEXT), **logic
            )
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
        if rule.kind not in ("input", "quantity", "check") or rule.level == "review":
            return
        key = "require" if rule.kind == "check" else "formula"
        for case in rule.cases:
            if not case.body:
                where = case.name if case.name and case.layer == self.layer.id else name
                advice = "add it, or make the check `level: review`" if key == "require" else ""
                self.fault(where, f"{quote(where)} has no `{key}`", advice)

    def review(self, model: Model, rule: Rule) -> Rule:
        """A person decides a review item, so it keeps no requirement from its base and may state none."""
        for entry in (model, *getattr(model, "cases", {}).values()):
            if (body := _body_of(entry)) is not None:
                self.fault(body, "a review item cannot have `require`", "use `level: shall` or `should`")
        return replace(rule, cases=tuple(replace(case, body=None) for case in rule.cases))

    def input(self, name: str, model: InputModel, rule: Rule, text: dict[str, Any], base: Rule | None) -> Rule:
        rule = replace(rule, form=literal_reading.read_form(name, model, base.form if base else None))
        if model.absent is not None:
            rule = replace(rule, conditions=rule.conditions | {"absent": _absence(name, model.absent, rule.form)})
        if ("absent" in rule.conditions) != ("described" in rule.conditions):
            raise RuleError(Fault(f"{quote(name)}: a switch needs both `described` and `absent`", place_of(name)))
        if "default" not in model.model_fields_set:
            return replace(rule, cases=tuple(self.touch(case, text) for case in rule.cases) if text else rule.cases)
        default = model.default or DefaultModel()
        if default.cases:
            rule = self.branches(name, default, rule, text)
            self.demand_bodies(name, rule)
            return rule
        if default.value is None and default.formula is None:
            return replace(rule, cases=())
        body = self.expression(default.formula) or literal_reading.read_default(default.value or "", rule.form)
        old = rule.cases[0] if len(rule.cases) == 1 else self.blank("", rule)
        return replace(rule, cases=(self.touch(replace(old, name=""), text, when=None, body=body),))

    def parameter(self, name: str, model: ParameterModel, rule: Rule, text: dict[str, Any]) -> Rule:
        if model.value is None and not rule.cases:
            raise RuleError(Fault(f"{quote(name)} has no `value`", place_of(name)))
        logic = {} if model.value is None else {"body": literal_reading.read_constant(model.value)}
        case = self.touch(rule.cases[0] if rule.cases else self.blank("", rule), text, **logic)
        unit = case.body.tree.unit if case.body and isinstance(case.body.tree, Fixed) else None
        return replace(rule, cases=(case,), unit=rule.unit or unit, basis=case.basis)

    def combination(self, name: str, model: CombinationModel, rule: Rule, text: dict[str, Any]) -> Rule:
        """An amendment replaces the factors that it names, and keeps the others."""
        limit_state = model.limit_state or rule.limit_state
        if limit_state is None:
            advice = "write service, strength or extreme"
            raise RuleError(Fault(f"{quote(name)} has no `limit_state`", place_of(name), advice))
        case = self.touch(rule.cases[0] if rule.cases else self.blank("", rule), text)
        factors = rule.factors | {kind: tuple(listed) for kind, listed in model.factors.items()}
        return replace(rule, cases=(case,), limit_state=limit_state, factors=factors)

    def table(self, name: str, model: TableModel, rule: Rule, text: dict[str, Any]) -> Rule:
        old = rule.table
        case = self.touch(rule.cases[0] if rule.cases else self.blank("", rule), text)
        if old and not model.model_fields_set & {"rows", "keys", "unit"}:
            return replace(rule, cases=(case,))
        unit = old.unit if old and "unit" not in model.model_fields_set else literal_reading.read_unit(model.unit)
        if old and unit.dimension != old.unit.dimension:
            raise RuleError(Fault(f"{quote(name)} must stay {old.unit.dimension}", place_of(model.unit)))
        keys = model.keys or [
            KeyModel(name=axis.name, unit=axis.unit.name, between=axis.between, beyond=axis.beyond)
            for axis in (old.axes if old else ())
        ]
        case = replace(case, basis=model.basis or self.basis)
        return replace(rule, cases=(case,), table=literal_reading.read_table(name, unit, keys, model.rows))
