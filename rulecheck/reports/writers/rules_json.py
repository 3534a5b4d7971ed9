"""A rule set, and the catalogue, as plain data: every name that an overlay can use or amend."""

from typing import Any

from rulecheck.engine.audit import stamp
from rulecheck.language.expressions import Fixed
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.file_format import KINDS
from rulecheck.rules.layers import is_bundled
from rulecheck.rules.rule_kinds import Branch, Caution, Check, Combination, Input, NamedValue, Rule, TableRule
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras

_OWN = "Your own"


def _case(case: Branch, key: str) -> dict[str, Any]:
    entry = {"name": case.name, "when": str(case.when or ""), key: str(case.body or ""), "cite": case.cite}
    return entry | {"basis": case.basis, "layer": case.layer, "fix": case.fix.strip(), "note": case.note.strip()}


def describe_rule(rules: RuleSet, rule: Rule) -> dict[str, Any]:
    entry: dict[str, Any] = {"title": rule.label, "layer": rule.layer, "cite": rule.cite, "basis": rule.basis}
    entry |= {"note": rule.note.strip(), "when": str(rule.when or "")}
    entry |= {key: str(condition) for key, condition in rule.further_formulas().items()}
    entry |= {key: list(names) for key, names in rule.name_lists().items()}
    if not isinstance(rule, NamedValue):
        entry |= {"level": rule.level if isinstance(rule, Check | Caution) else None, "reason": rule.reason.strip()}
        entry |= {"category": rule.category} if isinstance(rule, Check) else {}
    else:
        kind = rules.name_kinds[rule.name]
        unit = rule.table.unit.name if isinstance(rule, TableRule) else rules.unit(rule.name, "us").name
        sort = (
            rule.form.type
            if isinstance(rule, Input)
            else {"word": "choice", "zero": "number"}.get(kind.sort, kind.sort)
        )
        entry |= {
            "symbol": rule.symbol,
            "type": sort,
            "unit": unit,
            "values": list(rule.form.values) if isinstance(rule, Input) and rule.form.values else sorted(kind.words),
        }
    if isinstance(rule, Combination):
        factors = {kind: list(listed) for kind, listed in rule.factors.items()}
        return entry | {"limit_state": rule.limit_state, "factors": factors}
    if isinstance(rule, TableRule):
        keys = [
            {"name": axis.name, "unit": axis.unit.name, "between": axis.between, "beyond": axis.beyond}
            for axis in rule.table.axes
        ]
        return entry | {"keys": keys, "rows": rule.table.rows()}
    if rule.kind == "parameter":
        body = rule.cases[0].body
        assert body is not None
        number = rules.unit(rule.name, "us").from_base(body.tree.value) if isinstance(body.tree, Fixed) else None
        return entry | {"value": str(body), "number": number}
    if isinstance(rule, Input):
        entry |= {"group": rule.form.group, "aliases": list(rule.form.aliases), "fact": rule.form.fact}
    if rule.kind == "check":
        return entry | {
            "cases": [_case(case, "require") | {"basis": rules.basis_of(rule, case)} for case in rule.cases]
        }
    return entry | {"cases": [_case(case, "formula") for case in rule.cases]}


def describe_rules(rules: RuleSet) -> dict[str, Any]:
    header = rules.top.header
    described: dict[str, Any] = {"format": 1, "id": rules.name, "title": header.title}
    described["description"] = " ".join(header.description.split())
    described["rules"] = [stamp(layer).model_dump() for layer in rules.layers]
    for section, kind in KINDS.items():
        described[section] = {rule.name: describe_rule(rules, rule) for rule in rules.rules() if rule.kind == kind}
    described["details"] = {name: dict(it) if isinstance(it, dict) else {} for name, it in rules.details.items()}
    described["removed"] = [
        {"kind": item.kind, "id": item.target, "layer": item.layer, "reason": item.reason} for item in rules.removed
    ]
    return described


def describe_catalogue(catalogue: Catalogue) -> dict[str, Any]:
    entries = [
        stamp(layer).model_dump()
        | {
            "role": layer.role,
            "family": layer.header.family or _OWN,
            "extends": layer.header.extends,
            "stacks_on": list(layer.header.stacks_on),
            "bundled": bool(layer.path and is_bundled(layer.path)),
        }
        for layer in catalogue.layers()
    ]
    usual = list(extras("form")["families"])
    families = sorted(dict.fromkeys(it["family"] for it in entries), key=lambda it: [*usual, it].index(it))
    return {"format": 1, "rules": entries, "families": families}
