"""Warnings about a rule set that loads, and may still not say what its author meant."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rulecheck.errors import Fault, RuleError, quote
from rulecheck.files.documents import place_of
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.file_format import Model, entries_of
from rulecheck.rules.rule_kinds import Rule
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import base_of, side_by_side, with_pins_moved
from rulecheck.studies.authoring.accounting import unaccounted
from rulecheck.studies.authoring.reachability import unreachable_cases
from rulecheck.studies.comparing.changes import changes_between
from rulecheck.studies.comparing.difference import portable
from rulecheck.studies.comparing.witnesses import find_witness

_MOST_RULES = 500
_RESULTS = ("check", "gap", "caution", "rival")


@dataclass
class LintReport:
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    # A design that passes the overlay and fails its base.
    looser: dict[str, Any] | None = None

    def to_dict(self) -> dict[str, Any]:
        faults, warnings = ([fault.to_dict() for fault in listed] for listed in (self.faults, self.warnings))
        return {"format": 1, "faults": faults, "warnings": warnings, "looser": self.looser}


def _lacks_citation(kind: str, model: Model, *, amended: bool) -> bool:
    if getattr(model, "cite", ""):
        return False
    logic = {"value", "require", "formula", "when", "level", "rows", "default", "factors"}
    cases = getattr(getattr(model, "default", None) or model, "cases", {}).values()
    if amended:
        stated = [entry for entry in cases or [model] if entry.model_fields_set & logic]
        return not all(entry.cite for entry in stated)
    return kind in ("check", "gap", "caution", "parameter", "table", "combination") and not (
        cases and all(case.cite for case in cases)
    )


def _about(rules: RuleSet, rule: Rule, name: str, model: Model, used: set[str], *, amended: bool) -> Iterator[Fault]:
    place = place_of(name)
    if rule.name in rules.values and rules.values[rule.name] is rule and name not in used:
        advice = "use it in a check or delete it" + (
            "; mark a result `reported: true`" if rule.kind == "quantity" else ""
        )
        yield Fault(f"the {rule.kind} {quote(name)} is unused: no check reads it", place, advice)
    if _lacks_citation(rule.kind, model, amended=amended):
        advice = "without one, results cite the base for your change" if amended else "add `cite`"
        yield Fault(f"{quote(name)} has no citation", place, advice)
    if amended and len(rule.cases) > 1 and model.model_fields_set & {"require", "formula"}:
        message = f"one formula replaces {len(rule.cases)} cases of {quote(name)}"
        advice = f"to change only some, name them under `cases`: {', '.join(case.name for case in rule.cases)}"
        yield Fault(message, place, advice)
    for case in (
        ()
        if rule.kind == "rival"
        else unreachable_cases(rules, rule)
        if rule.when or any(case.when or case.name for case in rule.cases)
        else ()
    ):
        subject = f"the case {quote(case.name)} of {quote(name)}" if case.name else f"the formula of {quote(name)}"
        where = place_of(case.name) if case.name and case.author == rules.top.id and not case.replaced else place
        yield Fault(
            f"{subject} cannot be reached", where, "an earlier case takes its designs, or its `when` is never true"
        )


def _static_warnings(rules: RuleSet) -> Iterator[Fault]:
    roots = [
        *rules.checks.values(),
        *rules.conflicts.values(),
        *rules.rivals.values(),
        *rules.exemptions.values(),
        *rules.combinations.values(),
        *rules.reported.values(),
    ]
    assumed = {
        text for layer in rules.layers for option in layer.header.options.values() for text in option.assume.values()
    }
    roots += [rule for rule in rules.values.values() if rule.name in assumed]
    used = assumed | rules.reach(*roots) | set(rules.reported)
    included = {f"common/{name}.yaml" for name in rules.top.header.include}
    entries = [
        (kind, name, model, sections is part.amend)
        for part in rules.top.parts
        for sections in (part, part.amend)
        for kind, name, model in entries_of(sections)
        if kind != "conflict" and str(getattr(place_of(name), "file", "")).removeprefix("rulesets/") not in included
    ]
    for kind, name, model, amended in entries[:_MOST_RULES]:
        if rule := rules.namespace(kind).get(name):
            yield from _about(rules, rule, name, model, used, amended=amended)


def _unaccounted(rules: RuleSet) -> Iterator[Fault]:
    """What an overlay's base already leaves out is for the base's author to mend."""
    found = unaccounted(rules)
    inherited = unaccounted(base) if found and rules.top.role == "overlay" and (base := base_of(rules)) else {}
    for name, kinds in ((name, kinds) for name, kinds in found.items() if kinds != inherited.get(name)):
        where = f", for {'; '.join(kinds[:4])}{'; ...' * (len(kinds) > 4)}" if any(kinds) else ""
        advice = "a design that states it cannot pass: read it in a check, or list it under `not_needed` with a reason"
        yield Fault(f"{quote(name)} is not accounted for{where}", place_of(rules.top.header.id), advice)


def _moving_the_pin(rules: RuleSet, catalogue: Catalogue) -> Iterator[Fault]:
    place = place_of(rules.top.header.extends)
    try:
        changes = [change for change in changes_between(rules, with_pins_moved(rules, catalogue)) if change.substance]
    except RuleError as error:
        yield Fault(f"moving the pin needs this mended first: {error.faults[0].one_line}", place)
        return
    for verb, wanted in (("add", "added"), ("change", "amended"), ("remove", "removed")):
        names = [it.id for it in changes if it.change == wanted and (wanted != "added" or it.kind in _RESULTS)]
        if names:
            advice = "`rulecheck diff` on the old base and the new shows each in full"
            yield Fault(f"moving the pin would {verb} {', '.join(names)}", place, advice)


def lint(rules: RuleSet, catalogue: Catalogue, *, search: bool = True) -> LintReport:
    found = LintReport(warnings=[*rules.notices, *_static_warnings(rules), *_unaccounted(rules)])
    if rules.superseded:
        found.warnings += _moving_the_pin(rules, catalogue)
    base = base_of(rules)
    if base is None or rules.top.role != "overlay":
        return found
    place = place_of(rules.top.header.extends)
    for gap in (item for item in rules.removed if item.kind == "gap" and item.layer == rules.top.id):
        advice = "designs that were incomplete can now pass; be sure that your checks cover them"
        found.warnings.append(Fault(f"removing the gap {quote(gap.target)} loosens `{base.name}`", place, advice))
    # Adding rules can only tighten.
    if search and any(part.amend or part.remove for part in rules.top.parts):
        finding = find_witness(*side_by_side([rules, base]))
        found.looser = portable(finding, rules, base)
        if found.looser:
            message = (
                f"`{rules.top.id}` loosens `{base.name}`: a design passes it, and fails {', '.join(finding.fails)}"
            )
            found.warnings.append(Fault(message, place, "be sure that your agency means to allow this"))
    return found
