"""A rule set, and the catalogue, as plain data: every name that an overlay can use or amend."""

from typing import Any

from rulecheck.engine.audit import stamp
from rulecheck.language.expressions import Fixed
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.file_format import KINDS
from rulecheck.rules.layers import is_bundled
from rulecheck.rules.rule_kinds import (
    Branch,
    Caution,
    Check,
    Combination,
    Input,
    NamedValue,
    Parameter,
    Rule,
    TableRule,
)
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import common_extras

_NO_FAMILY = "Your own"


def _case(case: Branch, body_key: str, basis: str) -> dict[str, Any]:
    return {
        "name": case.name,
        "when": str(case.when or ""),
        body_key: str(case.body or ""),
        "cite": case.cite,
        "basis": basis,
        "layer": case.layer,
        "fix": case.fix.strip(),
        "note": case.note.strip(),
    }


def _value_fields(rules: RuleSet, rule: NamedValue) -> dict[str, Any]:
    """What sort of thing a formula gets by naming it."""
    kind = rules.name_kinds[rule.name]
    unit = rule.table.unit if isinstance(rule, TableRule) else rules.unit(rule.name, "us")
    if isinstance(rule, Input):
        sort: str = rule.form.type
        values = list(rule.form.values) or sorted(kind.words)
    else:
        sort = {"word": "choice", "zero": "number"}.get(kind.sort, kind.sort)
        values = sorted(kind.words)
    return {"symbol": rule.symbol, "type": sort, "unit": unit.name, "values": values}


def _requirement_fields(rule: Rule) -> dict[str, Any]:
    """For any rule that is not a value."""
    level = rule.level if isinstance(rule, Check | Caution) else None
    fields: dict[str, Any] = {"level": level, "reason": rule.reason.strip()}
    if isinstance(rule, Check):
        fields["category"] = rule.category
    return fields


def _content_fields(rules: RuleSet, rule: Rule) -> dict[str, Any]:
    """Its factors, rows, value or cases."""
    if isinstance(rule, Combination):
        factors = {kind: list(listed) for kind, listed in rule.factors.items()}
        return {"limit_state": rule.limit_state, "factors": factors}
    if isinstance(rule, TableRule):
        keys = [
            {"name": axis.name, "unit": axis.unit.name, "between": axis.between, "beyond": axis.beyond}
            for axis in rule.table.axes
        ]
        return {"keys": keys, "rows": rule.table.rows()}
    if isinstance(rule, Parameter):
        body = rule.cases[0].body
        assert body is not None
        number = rules.unit(rule.name, "us").from_base(body.tree.value) if isinstance(body.tree, Fixed) else None
        return {"value": str(body), "number": number}
    if isinstance(rule, Check):
        return {"cases": [_case(case, "require", rules.basis_of(rule, case)) for case in rule.cases]}
    return {"cases": [_case(case, "formula", case.basis) for case in rule.cases]}


def describe_rule(rules: RuleSet, rule: Rule) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "title": rule.label,
        "layer": rule.layer,
        "cite": rule.cite,
        "basis": rule.basis,
        "note": rule.note.strip(),
        "when": str(rule.when or ""),
    }
    entry |= {key: str(condition) for key, condition in rule.further_formulas().items()}
    entry |= {key: list(names) for key, names in rule.name_lists().items()}
    if isinstance(rule, NamedValue):
        entry |= _value_fields(rules, rule)
    else:
        entry |= _requirement_fields(rule)
    if isinstance(rule, Input):
        entry |= {"group": rule.form.group, "aliases": list(rule.form.aliases), "fact": rule.form.fact}
    return entry | _content_fields(rules, rule)


def describe_rules(rules: RuleSet) -> dict[str, Any]:
    header = rules.top.header
    described: dict[str, Any] = {"format": 1, "id": rules.name, "title": header.title}
    described["description"] = " ".join(header.description.split())
    described["rules"] = [stamp(layer).model_dump() for layer in rules.layers]
    for section, kind in KINDS.items():
        described[section] = {rule.name: describe_rule(rules, rule) for rule in rules.rules() if rule.kind == kind}
    described["details"] = {
        name: dict(detail) if isinstance(detail, dict) else {} for name, detail in rules.details.items()
    }
    described["removed"] = [
        {"kind": removal.kind, "id": removal.target, "layer": removal.layer, "reason": removal.reason}
        for removal in rules.removed
    ]
    return described


def describe_catalogue(catalogue: Catalogue) -> dict[str, Any]:
    entries = [
        stamp(layer).model_dump()
        | {
            "role": layer.role,
            "family": layer.header.family or _NO_FAMILY,
            "extends": layer.header.extends,
            "stacks_on": list(layer.header.stacks_on),
            "bundled": bool(layer.path and is_bundled(layer.path)),
        }
        for layer in catalogue.layers()
    ]
    usual = list(common_extras("catalogue")["families"])
    present = dict.fromkeys(entry["family"] for entry in entries)
    families = [family for family in usual if family in present]
    families += [family for family in present if family not in usual]
    return {"format": 1, "rules": entries, "families": families}
