"""The Book page: the provisions, and the changes that an engineer makes to them."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter
from pydantic import Field

from rulecheck.api.request import Request
from rulecheck.engine.results import BearingResult
from rulecheck.errors import Fault, UsageError
from rulecheck.reports.document.book import BookEntry, Contents
from rulecheck.reports.writers.html import fragment
from rulecheck.rules.rule_kinds import Input, Quantity, Rule
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of, noun_of
from rulecheck.starters.form import starter_inputs
from rulecheck.starters.policy_edits import Policy
from rulecheck.web import requests
from rulecheck.web.service import Work

router = APIRouter(prefix="/ui", include_in_schema=False)


class PolicyEdit(requests.RuleText):
    action: Literal["limit", "drop", "add", "verify", "example"]
    name: requests.Short = ""
    kind: requests.Short = "check"
    value: requests.Short = ""
    bound: Literal["greatest", "least"] = "greatest"
    cite: requests.Short = ""
    reason: Annotated[str, Field(max_length=2000)] = ""
    type: requests.Short | None = None
    design: dict[str, Any] = {}


def _contents(rules: RuleSet, kind: str | None) -> Contents:
    return Contents(rules, starter_inputs(rules, kind, rules.system).choices if kind else {})


def _provision(entry: BookEntry, contents: Contents) -> dict[str, Any]:
    return {
        "name": entry.rule.name,
        "kind": entry.rule.kind,
        "heading": entry.heading,
        "basis": entry.basis,
        "cite": entry.citation,
        "constants": [
            {"name": constant.name, "title": constant.label, "value": str(constant.cases[0].body)}
            for constant in entry.constants
        ],
        "html": fragment([contents.block(entry, boxed=False)]),
    }


def _limitable_values(contents: Contents, rules: RuleSet) -> list[dict[str, str]]:
    """The numbers on which a policy can add a limit, in the order of their titles."""
    values = [
        {"name": rule.name, "title": rule.label, "unit": rules.unit(rule.name, rules.system).name}
        for rule in contents.values
        if isinstance(rule, Input | Quantity) and rules.name_kinds[rule.name].numeric
    ]
    return sorted(values, key=lambda value: value["title"])


@router.post("/book")
def book(body: requests.Book, work: Work) -> dict[str, Any]:
    rules = work.rules(body.rules)
    contents = _contents(rules, body.type)
    return {
        "types": [word for name in extras_of(rules, "form").get("lead", {}) for word in rules.inputs[name].form.words],
        "noun": noun_of(rules)._asdict(),
        "provisions": [_provision(entry, contents) for entry in contents.provisions],
        "values": _limitable_values(contents, rules),
        "rest": fragment(contents.appendices()),
    }


def _example_result(design: dict[str, Any], rules: RuleSet) -> BearingResult:
    request = Request()
    sheets, _ = request.open_under(design | {"rules": None}, rules)
    audit = request.audit(sheets, rules)
    if len(audit.bearings) > 1:
        raise UsageError(Fault("an example has one load case"))
    return audit.bearings[0]


def _amend(policy: Policy, edit: PolicyEdit, contents: Contents) -> None:
    needs_value = edit.action in ("limit", "add")
    if not edit.cite.strip() or (needs_value and not edit.value.strip()):
        raise UsageError(Fault("a change needs a citation, and a limit needs a value"))
    if edit.action == "limit":
        policy.change_limit(edit.name, edit.value, edit.cite, edit.reason)
    elif edit.action == "drop":
        policy.drop(edit.name, edit.cite, edit.reason)
    elif edit.action == "add":
        policy.add_limit(edit.name, edit.value, edit.cite, greatest=edit.bound == "greatest", choices=contents.choices)
    else:
        constants: list[Rule] = [
            constant
            for entry in contents.provisions
            if entry.rule.name == edit.name and entry.rule.kind == edit.kind
            for constant in entry.constants
        ]
        policy.verify(edit.name, edit.kind, edit.cite, edit.reason, constants)


@router.post("/policy")
def change(body: PolicyEdit, work: Work) -> dict[str, str]:
    """The overlay's new text. A change that would break it is refused."""
    rules = work.rules(body)
    policy = Policy(body.text, rules)
    contents = _contents(rules, body.type)
    if body.action == "example":
        policy.add_example(body.design, _example_result(body.design, rules))
    else:
        _amend(policy, body, contents)
    # Loading the new text raises its faults.
    work.rules(requests.RuleText(text=policy.text))
    return {"text": policy.text}
