"""Commented starter files."""

import textwrap
from string import Template
from typing import Any

from rulecheck.designs.submittal import read_example
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.verdicts import PASS
from rulecheck.errors import DesignError
from rulecheck.files.resources import EXTRAS, SCHEMAS
from rulecheck.reports.writers.yaml_text import design_text, scalar
from rulecheck.rules.file_format import Example
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import noun_of
from rulecheck.starters.form import Form

_CLAIMS_SHOWN = 2
_NO_DECISIONS = """decisions:
  # `rulecheck review` prints a line to fill in for each open comment. A decision needs a name and a reason.
  # - {bearing: A1, check: stress.shape, accept_up_to: 1.05, by: A. Reviewer, date: 2026-01-05, reason: Why.}
"""


def schema_address(name: str) -> str:
    return (SCHEMAS / f"{name}.schema.json").as_uri()


def _passes(example: Example, rules: RuleSet) -> bool:
    try:
        return bool(evaluate(rules, read_example(example, rules)).verdicts[0] == PASS)
    except DesignError:
        return False


def _passing_example(rules: RuleSet) -> Example | None:
    for layer in reversed(rules.layers):
        for example in layer.examples:
            if example.expect.verdict == "pass" and _passes(example, rules):
                return example
    return None


def overlay_starter(base: RuleSet, extends: str, overlay_id: str) -> str:
    """An overlay that changes nothing yet. `extends` is how its file names the base."""
    shown = ""
    if example := _passing_example(base):
        shown = "  - name: A design that passes the base\n    expect: {verdict: pass}\n    design:\n"
        shown += design_text(example.design, 6).rstrip("\n")
    template = Template((EXTRAS / "overlay.yaml.txt").read_text(encoding="utf-8"))
    return template.substitute(
        schema=schema_address("ruleset"),
        id=overlay_id,
        extends=scalar(extends) if " " in extends else extends,
        base_name=base.name,
        noun=noun_of(base).singular,
        example=shown,
    )


def design_starter(form: Form, reference: str) -> str:
    """A design file with every input of the form left blank. `reference` is how it names its rules."""
    lines = [
        f"# yaml-language-server: $schema={schema_address('design')}",
        "#",
        "# Fill in what you know, then run `rulecheck check` on this file: it lists what is still needed.",
        "# A value may carry its own unit, as in 3/8 in, 1'-3\", 14 ga or 381 mm.",
        "format: 1",
        f"units: {form.system}",
        f"rules: {reference}",
        "id: B1",
    ]
    for group, fields in form.groups().items():
        lines += ["", f"# --- {group}"]
        for field in fields:
            lines += textwrap.wrap(field.help, 100, initial_indent="# ", subsequent_indent="#   ")
            lines.append(f"{field.name}: {form.choices.get(field.name, '')}".rstrip())
    lines += ["", "# --- Figures from the designer's own calculation, to be audited", "# claimed:"]
    lines += [f"#   {name}:" for name in form.claimable[:_CLAIMS_SHOWN]]
    return "\n".join(lines) + "\n"


def _without_blanks(decision: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in decision.items() if value not in (None, "")}


def review_text(review: dict[str, Any]) -> str:
    """A review file. What the reviewer should fill in is written even where it is blank."""
    first = {"review": 1, "project": review.get("project") or "", "agency": review.get("agency") or ""}
    last = {"checked_by": review.get("checked_by") or ""}
    rest = {key: value for key, value in review.items() if value and key not in (*first, *last, "decisions")}
    text = design_text(first | rest | last)
    decisions = [_without_blanks(decision) for decision in review.get("decisions", [])]
    if not decisions:
        return text + _NO_DECISIONS
    return text + design_text({"decisions": decisions})
