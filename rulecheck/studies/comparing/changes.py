"""A redline of two resolved rule sets."""

from collections.abc import Iterator
from typing import Literal

from rulecheck.engine.results import Record
from rulecheck.language.expressions import Expression
from rulecheck.rules.rule_kinds import Branch, Check, Combination, Input, Rule, TableRule
from rulecheck.rules.ruleset import RuleSet

WORDING = ("cite", "basis", "title", "fix")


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


def shape(expression: Expression | None) -> str:
    return expression.shape if expression else ""


def removal(rules: RuleSet, name: str, case: str = "") -> tuple[str, str, str]:
    """The layer, reason and citation of a removal, if these rules made it."""
    targets = (f"{name}/{case}", name) if case else (name,)
    found = [
        item for item in rules.removed if item.target in targets or (not case and item.target.startswith(f"{name}/"))
    ]
    return (found[-1].layer, found[-1].reason, found[-1].cite) if found else ("", "", "")


def _body_field(rule: Rule) -> str:
    return {"check": "require", "parameter": "value", "input": "default"}.get(rule.kind, "formula")


def case_text(case: Branch) -> str:
    parts = [str(case.body or ""), f"when {case.when}" if case.when else ""]
    return ", ".join(filter(None, parts))


def _facts(rule: Rule | None) -> dict[str, tuple[object, str]]:
    """What is said of the rule as a whole: each field's meaning, and its text."""
    if rule is None:
        return {}
    facts: dict[str, tuple[object, str]] = {"when": (shape(rule.when), str(rule.when or ""))}
    if isinstance(rule, Check):
        facts["level"] = (rule.level, rule.level)
    if isinstance(rule, Input):
        form = rule.form
        facts["takes"] = (form.kind, ", ".join(form.words) or str(form.kind))
        facts["valid"] = (form.valid, form.valid.describe(form.unit))
    facts |= {key: (condition.shape, str(condition)) for key, condition in rule.further_formulas().items()}
    facts |= {key: (names, ", ".join(names)) for key, names in rule.name_lists().items()}
    if isinstance(rule, Combination):
        facts["limit state"] = (rule.limit_state, rule.limit_state)
        for kind, factors in rule.factors.items():
            meaning = [factor if factor.isidentifier() else float(factor) for factor in factors]
            facts[f"factor on {kind}"] = (meaning, " or ".join(factors))
    if isinstance(rule, TableRule):
        ends = "; ".join(f"{axis.name}: {axis.between}, {axis.beyond}" for axis in rule.table.axes if axis.between)
        facts["between rows, past the ends"] = (ends, ends)
        facts |= {f"row {key}": (value, value) for key, value in rule.table.rows().items()}
    return facts


def _case_edits(rule: Rule, old: Branch | None, new: Branch | None, newer: RuleSet) -> Iterator[Edit]:
    if old and new:
        for field, before, after in (("when", old.when, new.when), (_body_field(rule), old.body, new.body)):
            if shape(before) != shape(after):
                texts = {"old": str(before or ""), "new": str(after or "")}
                yield Edit(case=new.name, field=field, cite=new.cite, reason=new.reason, **texts)
        for field in ("cite", "basis", "fix"):
            before_text, after_text = (" ".join(getattr(case, field).split()) for case in (old, new))
            if before_text != after_text:
                yield Edit(case=new.name, field=field, old=before_text, new=after_text)
    elif new and case_text(new):
        yield Edit(case=new.name, field=_body_field(rule), old="", new=case_text(new), cite=new.cite, reason=new.reason)
    elif old and case_text(old):
        reason = removal(newer, rule.name, old.name)[1]
        yield Edit(case=old.name, field=_body_field(rule), old=case_text(old), new="", cite=old.cite, reason=reason)


def _edits(rule: Rule, old: Rule | None, new: Rule | None, newer: RuleSet) -> Iterator[Edit]:
    before, after = _facts(old), _facts(new)
    for field in before | after:
        (old_meaning, old_text), (new_meaning, new_text) = before.get(field, ("", "")), after.get(field, ("", ""))
        if (
            old_meaning != new_meaning
            and old_text != new_text
            and (old_text or new_text) != ("" if old and new else "shall")
        ):
            yield Edit(case="", field=field, old=old_text, new=new_text)
    olds, news = ({case.name: case for case in (one.cases if one else ())} for one in (old, new))
    for name in olds | news:
        yield from _case_edits(rule, olds.get(name), news.get(name), newer)
    orders = [name for name in olds if name in news], [name for name in news if name in olds]
    if orders[0] != orders[1]:
        yield Edit(case="", field="order of cases", old=", ".join(orders[0]), new=", ".join(orders[1]))
    if old and new and old.title != new.title:
        yield Edit(case="", field="title", old=old.title, new=new.title)


def changes_between(older: RuleSet, newer: RuleSet) -> list[Change]:
    olds, news = ({(rule.kind, rule.name): rule for rule in rules.rules()} for rules in (older, newer))
    reach = {name: newer.reach(rule) for name, rule in newer.checks.items()}
    changes = []
    for key in olds | news:
        old, new = olds.get(key), news.get(key)
        rule = news.get(key) or olds[key]
        edits = () if old is new else tuple(_edits(rule, old, new, newer))
        if old and new and not edits:
            continue
        layer, reason, cite = (rule.layer, rule.reason, rule.cite) if new else removal(newer, rule.name)
        if old and new and old.layer == new.layer:
            layer = removal(newer, rule.name)[0] or layer
        changes.append(
            Change(
                kind=rule.kind,
                id=rule.name,
                change="amended" if old and new else "added" if new else "removed",
                substance=not (old and new) or any(edit.field not in WORDING for edit in edits),
                title=rule.label,
                layer=layer,
                cite=cite or rule.cite,
                reason=reason,
                edits=edits,
                reaches=tuple(name for name, read in reach.items() if rule.name in read and rule.name in newer.values),
            )
        )
    order = ("check", "gap", "caution", "rival", "exemption", "combination", "parameter", "table", "input", "quantity")
    return sorted(changes, key=lambda change: (not change.substance, order.index(change.kind)))
