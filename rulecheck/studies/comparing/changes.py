"""A redline of two resolved rule sets."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from rulecheck.engine.results import Record
from rulecheck.language.expressions import Expression
from rulecheck.rules.rule_kinds import Branch, Check, Combination, Input, Rule, TableRule
from rulecheck.rules.ruleset import RuleSet

WORDING = ("cite", "basis", "title", "fix")
_ORDER_OF_KINDS = (
    "check",
    "gap",
    "caution",
    "rival",
    "exemption",
    "combination",
    "parameter",
    "table",
    "input",
    "quantity",
)


class Edit(Record):
    """One field of a rule. `old` is empty for what is added, and `new` for what is removed."""

    case: str
    field: str
    old: str
    new: str
    cite: str = ""
    reason: str = ""


class Change(Record):
    kind: str
    id: str
    change: Literal["added", "removed", "amended"]
    # False where only citations, basis or wording differ, so that no result can.
    substance: bool
    title: str
    layer: str
    cite: str
    reason: str
    edits: tuple[Edit, ...]
    # For a parameter, table, quantity or default: the checks that may read it.
    reaches: tuple[str, ...] = ()


class Attribution(NamedTuple):
    """Which layer made a change, why, and on what authority."""

    layer: str = ""
    reason: str = ""
    cite: str = ""


class _FieldValue(NamedTuple):
    # Equal for two spellings of the same thing.
    meaning: object = ""
    text: str = ""


def shape(expression: Expression | None) -> str:
    """A text that is the same for formulas that differ only in spelling."""
    return expression.shape if expression else ""


def removal(rules: RuleSet, name: str, case: str = "") -> Attribution:
    """The last removal of a rule or of its case. With no `case`, that of any case counts. Blank if there is none."""
    for removed in reversed(rules.removed):
        of_a_case = removed.target == f"{name}/{case}" if case else removed.target.startswith(f"{name}/")
        if removed.target == name or of_a_case:
            return Attribution(removed.layer, removed.reason, removed.cite)
    return Attribution()


def _body_field(rule: Rule) -> str:
    return {"check": "require", "parameter": "value", "input": "default"}.get(rule.kind, "formula")


def case_text(case: Branch) -> str:
    parts = [str(case.body or ""), f"when {case.when}" if case.when else ""]
    return ", ".join(filter(None, parts))


def _fields(rule: Rule | None) -> dict[str, _FieldValue]:
    """What is said of the rule as a whole, as against its cases."""
    if rule is None:
        return {}
    fields = {"when": _FieldValue(shape(rule.when), str(rule.when or ""))}
    if isinstance(rule, Check):
        fields["level"] = _FieldValue(rule.level, rule.level)
    if isinstance(rule, Input):
        form = rule.form
        fields["takes"] = _FieldValue(form.kind, ", ".join(form.words) or str(form.kind))
        fields["valid"] = _FieldValue(form.valid, form.valid.describe(form.unit))
    for key, formula in rule.further_formulas().items():
        fields[key] = _FieldValue(formula.shape, str(formula))
    for key, names in rule.name_lists().items():
        fields[key] = _FieldValue(names, ", ".join(names))
    if isinstance(rule, Combination):
        fields["limit state"] = _FieldValue(rule.limit_state, rule.limit_state)
        for kind, factors in rule.factors.items():
            meaning = [factor if factor.isidentifier() else float(factor) for factor in factors]
            fields[f"factor on {kind}"] = _FieldValue(meaning, " or ".join(factors))
    if isinstance(rule, TableRule):
        ends = "; ".join(f"{axis.name}: {axis.between}, {axis.beyond}" for axis in rule.table.axes if axis.between)
        fields["between rows, past the ends"] = _FieldValue(ends, ends)
        fields |= {f"row {key}": _FieldValue(value, value) for key, value in rule.table.rows().items()}
    return fields


def _field_edits(old: Rule | None, new: Rule | None) -> Iterator[Edit]:
    old_fields = _fields(old)
    new_fields = _fields(new)
    is_amended = old is not None and new is not None
    for field in old_fields | new_fields:
        before = old_fields.get(field, _FieldValue())
        after = new_fields.get(field, _FieldValue())
        # Of a check that is added or removed, `shall` goes without saying.
        is_usual = not is_amended and (before.text or after.text) == "shall"
        if before.meaning != after.meaning and before.text != after.text and not is_usual:
            yield Edit(case="", field=field, old=before.text, new=after.text)


def _amended_case_edits(rule: Rule, old: Branch, new: Branch) -> Iterator[Edit]:
    for field, before, after in (("when", old.when, new.when), (_body_field(rule), old.body, new.body)):
        if shape(before) != shape(after):
            yield Edit(
                case=new.name,
                field=field,
                old=str(before or ""),
                new=str(after or ""),
                cite=new.cite,
                reason=new.reason,
            )
    for field in ("cite", "basis", "fix"):
        old_text = " ".join(getattr(old, field).split())
        new_text = " ".join(getattr(new, field).split())
        if old_text != new_text:
            yield Edit(case=new.name, field=field, old=old_text, new=new_text)


def _case_edits(rule: Rule, old: Branch | None, new: Branch | None, newer: RuleSet) -> Iterator[Edit]:
    if old and new:
        yield from _amended_case_edits(rule, old, new)
    elif new and case_text(new):
        yield Edit(case=new.name, field=_body_field(rule), old="", new=case_text(new), cite=new.cite, reason=new.reason)
    elif old and case_text(old):
        reason = removal(newer, rule.name, old.name).reason
        yield Edit(case=old.name, field=_body_field(rule), old=case_text(old), new="", cite=old.cite, reason=reason)


def _cases_by_name(rule: Rule | None) -> dict[str, Branch]:
    return {case.name: case for case in rule.cases} if rule else {}


def _edits(rule: Rule, old: Rule | None, new: Rule | None, newer: RuleSet) -> Iterator[Edit]:
    """`rule` is the newer of `old` and `new` that exists."""
    yield from _field_edits(old, new)
    old_cases = _cases_by_name(old)
    new_cases = _cases_by_name(new)
    for name in old_cases | new_cases:
        yield from _case_edits(rule, old_cases.get(name), new_cases.get(name), newer)
    old_order = [name for name in old_cases if name in new_cases]
    new_order = [name for name in new_cases if name in old_cases]
    if old_order != new_order:
        yield Edit(case="", field="order of cases", old=", ".join(old_order), new=", ".join(new_order))
    if old and new and old.title != new.title:
        yield Edit(case="", field="title", old=old.title, new=new.title)


def _attribution(name: str, old: Rule | None, new: Rule | None, newer: RuleSet) -> Attribution:
    if new is None:
        return removal(newer, name)
    layer = new.layer
    if old and old.layer == new.layer:
        # Removing one of its cases leaves a rule with the layer that it had.
        layer = removal(newer, name).layer or layer
    return Attribution(layer, new.reason, new.cite)


def _kind_of_change(old: Rule | None, new: Rule | None) -> Literal["added", "removed", "amended"]:
    if old is None:
        return "added"
    return "removed" if new is None else "amended"


def changes_between(older: RuleSet, newer: RuleSet) -> list[Change]:
    """Every rule that differs, with the changes of substance first."""
    old_rules = {(rule.kind, rule.name): rule for rule in older.rules()}
    new_rules = {(rule.kind, rule.name): rule for rule in newer.rules()}
    reach = {name: newer.beneath(rule) for name, rule in newer.checks.items()}
    changes = []
    for key, rule in (old_rules | new_rules).items():
        old = old_rules.get(key)
        new = new_rules.get(key)
        if old is new:
            continue
        edits = tuple(_edits(rule, old, new, newer))
        change = _kind_of_change(old, new)
        if change == "amended" and not edits:
            continue
        attribution = _attribution(rule.name, old, new, newer)
        changes.append(
            Change(
                kind=rule.kind,
                id=rule.name,
                change=change,
                substance=change != "amended" or any(edit.field not in WORDING for edit in edits),
                title=rule.label,
                layer=attribution.layer,
                cite=attribution.cite or rule.cite,
                reason=attribution.reason,
                edits=edits,
                reaches=tuple(name for name, read in reach.items() if rule.name in read),
            )
        )
    return sorted(changes, key=lambda change: (not change.substance, _ORDER_OF_KINDS.index(change.kind)))
