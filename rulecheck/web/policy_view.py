"""The Book page: the provisions, and the changes that an engineer makes to them."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter
from pydantic import Field

from rulecheck.api.checking import Request
from rulecheck.errors import Fault, UsageError
from rulecheck.reports.document.book import Contents
from rulecheck.reports.writers.html import fragment
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of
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


def _book(rules: RuleSet, kind: str | None) -> Contents:
    return Contents(rules, starter_inputs(rules, kind, rules.system).choices if kind else {})


@router.post("/book")
def book(body: requests.Book, work: Work) -> dict[str, Any]:
    rules = work.rules(body.rules)
    found = _book(rules, body.type)
    numbers = (it for it in found.values if it.kind in ("input", "quantity") and rules.name_kinds[it.name].numeric)
    return {
        "types": [word for name in extras_of(rules, "form").get("lead", {}) for word in rules.inputs[name].form.words],
        "provisions": [
            {"name": it.rule.name, "kind": it.rule.kind, "heading": it.heading, "basis": it.basis, "cite": it.citation}
            | {
                "constants": [
                    {"name": one.name, "title": one.label, "value": str(one.cases[0].body)} for one in it.constants
                ]
            }
            | {"html": fragment([found.block(it, boxed=False)])}
            for it in found.provisions
        ],
        "values": sorted(
            ({"name": it.name, "title": it.label, "unit": rules.unit(it.name, rules.system).name} for it in numbers),
            key=lambda it: it["title"],
        ),
        "rest": fragment(found.appendices()),
    }


@router.post("/policy")
def change(body: PolicyEdit, work: Work) -> dict[str, str]:
    """The overlay's new text. A change that would break it is refused."""
    rules = work.rules(body)
    policy, found = Policy(body.text, rules), _book(rules, body.type)
    if body.action == "example":
        request = Request()
        audit = request.audit(request.open(body.design | {"rules": None}, [rules])[0], rules)
        if len(audit.bearings) > 1:
            raise UsageError(Fault("an example has one load case"))
        policy.add_example(body.design, audit.bearings[0])
    elif not body.cite.strip() or (body.action in ("limit", "add") and not body.value.strip()):
        raise UsageError(Fault("a change needs a citation, and a limit needs a value"))
    elif body.action == "limit":
        policy.change_limit(body.name, body.value, body.cite, body.reason)
    elif body.action == "drop":
        policy.drop(body.name, body.cite, body.reason)
    elif body.action == "add":
        policy.add_limit(body.name, body.value, body.cite, greatest=body.bound == "greatest", choices=found.choices)
    else:
        own = (it for it in found.provisions if (it.rule.name, it.rule.kind) == (body.name, body.kind))
        policy.verify(body.name, body.kind, body.cite, body.reason, [one for it in own for one in it.constants])
    work.rules(requests.RuleText(text=policy.text))
    return {"text": policy.text}
