"""Warnings about a rule set that loads, and may still not say what its author meant."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rulecheck.errors import Fault, RuleError, quote
from rulecheck.files.documents import place_of
from rulecheck.language.expressions import Fixed, names_in
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.file_format import Model, entries_of
from rulecheck.rules.rule_kinds import Check, Input, NamedValue, Quantity, Rival, Rule
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import base_of, side_by_side, with_pins_moved
from rulecheck.studies.authoring.accounting import unaccounted
from rulecheck.studies.authoring.reachability import unreachable_cases
from rulecheck.studies.authoring.soft_defaults import checks_eased_by_lowering
from rulecheck.studies.comparing.changes import Change, changes_between
from rulecheck.studies.comparing.difference import portable
from rulecheck.studies.comparing.witnesses import find_witness

_MOST_RULES = 500
_RESULTS = ("check", "gap", "caution", "rival")
_CITED_KINDS = ("check", "gap", "caution", "parameter", "table", "combination")
# An amendment that sets one of these changes what a rule does, and not only how it reads.
_LOGIC_KEYS = {"value", "require", "formula", "when", "level", "rows", "default", "factors"}
_RIVAL_LOGIC_KEYS = {"when", "formula", "cases", "level", "only_warns", "impossible", "replaces", "leaves_out", "keeps"}
_MOST_KINDS_LISTED = 4


@dataclass
class LintReport:
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    # A design that passes the overlay and fails its base.
    looser: dict[str, Any] | None = None

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "faults": [fault.to_dict() for fault in self.faults],
            "warnings": [warning.to_dict() for warning in self.warnings],
            "looser": self.looser,
        }


@dataclass(frozen=True)
class _WrittenRule:
    """One entry of the top layer's files, which defines a rule or amends it."""

    kind: str
    # As written, and so with its place in the file.
    name: str
    model: Model
    amends: bool


def _written_rules(rules: RuleSet) -> Iterator[_WrittenRule]:
    """Conflicts are left out, and so is whatever comes from the common parts that the layer includes."""
    included = {f"common/{name}.yaml" for name in rules.top.header.include}
    for part in rules.top.parts:
        for sections in (part, part.amend):
            for kind, name, model in entries_of(sections):
                file = str(getattr(place_of(name), "file", "")).removeprefix("rulesets/")
                if kind != "conflict" and file not in included:
                    yield _WrittenRule(kind, name, model, amends=sections is part.amend)


def _used_names(rules: RuleSet) -> set[str]:
    assumed = {
        text for layer in rules.layers for option in layer.header.options.values() for text in option.assume.values()
    }
    roots = [
        *rules.checks.values(),
        *rules.conflicts.values(),
        *rules.rivals.values(),
        *rules.exemptions.values(),
        *rules.combinations.values(),
        *rules.reported.values(),
        *(rule for rule in rules.values.values() if rule.name in assumed),
    ]
    return assumed | rules.reach(*roots) | set(rules.reported)


def _lacks_citation(written: _WrittenRule, rule: Rule) -> bool:
    model = written.model
    if getattr(model, "cite", ""):
        return False
    # An input keeps its cases under `default`.
    holder = getattr(model, "default", None) or model
    cases = list(getattr(holder, "cases", {}).values())
    if written.amends:
        changed = [entry for entry in cases or [model] if entry.model_fields_set & _LOGIC_KEYS]
        return not all(entry.cite for entry in changed)
    cases_are_cited = bool(cases) and all(case.cite for case in cases)
    return rule.kind in _CITED_KINDS and not cases_are_cited


def _entry_warnings(written: _WrittenRule, rule: Rule, used: set[str]) -> Iterator[Fault]:
    name = written.name
    place = place_of(name)
    if isinstance(rule, NamedValue) and name not in used:
        advice = "use it in a check or delete it"
        if isinstance(rule, Quantity):
            advice += "; mark a result `reported: true`"
        yield Fault(f"the {rule.kind} {quote(name)} is unused: no check reads it", place, advice)
    if _lacks_citation(written, rule):
        advice = "without one, results cite the base for your change" if written.amends else "add `cite`"
        yield Fault(f"{quote(name)} has no citation", place, advice)
    if written.amends and len(rule.cases) > 1 and written.model.model_fields_set & {"require", "formula"}:
        message = f"one formula replaces {len(rule.cases)} cases of {quote(name)}"
        advice = f"to change only some, name them under `cases`: {', '.join(case.name for case in rule.cases)}"
        yield Fault(message, place, advice)


def _unreachable_warnings(rules: RuleSet, rule: Rule, name: str) -> Iterator[Fault]:
    is_conditional = rule.when or any(case.when or case.name for case in rule.cases)
    if isinstance(rule, Rival) or not is_conditional:
        return
    advice = "an earlier case takes its designs, or its `when` is never true"
    for case in unreachable_cases(rules, rule):
        subject = f"the case {quote(case.name)} of {quote(name)}" if case.name else f"the formula of {quote(name)}"
        is_named_here = case.name and case.author == rules.top.id and not case.replaced
        yield Fault(f"{subject} cannot be reached", place_of(case.name if is_named_here else name), advice)


def _or_zero_warnings(rules: RuleSet, rule: Rule) -> Iterator[Fault]:
    """Only a requirement is looked at. Elsewhere, what the design itself states is often just what is wanted."""
    requirements = [case.body for case in rule.cases if case.body and case.author == rules.top.id]
    # An author who asks whether the input is given has thought of it.
    asked = set(rule.when.names).difference(rule.when.needs) if rule.when else set()
    for requirement in requirements:
        for node in requirement.or_zeros:
            (name,) = [name for name in names_in(node.body) if name in rules.inputs]
            defaults = [case.body.tree for case in rules.inputs[name].cases if case.body]
            is_zero_anyway = all(isinstance(default, Fixed) and default.value == 0 for default in defaults)
            if not is_zero_anyway and name not in asked:
                message = f"`or_zero` makes {quote(name)} 0 where it is left out, though the rules give it a value"
                yield Fault(message, requirement.place(node), f"write `{name}` alone to check that value too")


def _soft_default_warnings(rules: RuleSet, rule: Input, name: str) -> Iterator[Fault]:
    """An agency's figure is usually meant as a limit, and a default holds only where the design says nothing."""
    if eased := checks_eased_by_lowering(rules, rule):
        message = f"a design can state less than the default of {quote(name)}, and so ease {quote(eased[0])}"
        advice = f"if your figure is a minimum, make it a parameter, and add a check that requires `{name}` to reach it"
        yield Fault(message, place_of(name), advice)


def _static_warnings(rules: RuleSet) -> Iterator[Fault]:
    used = _used_names(rules)
    for written in itertools.islice(_written_rules(rules), _MOST_RULES):
        if rule := rules.namespace(written.kind).get(written.name):
            yield from _entry_warnings(written, rule, used)
            yield from _unreachable_warnings(rules, rule, written.name)
            if isinstance(rule, Check):
                yield from _or_zero_warnings(rules, rule)
            if isinstance(rule, Input) and rules.top.role == "overlay":
                yield from _soft_default_warnings(rules, rule, written.name)


def _for_kinds(kinds: list[str]) -> str:
    if not any(kinds):
        return ""
    listed = kinds[:_MOST_KINDS_LISTED]
    if len(kinds) > _MOST_KINDS_LISTED:
        listed.append("...")
    return f", for {'; '.join(listed)}"


def _unaccounted_warnings(rules: RuleSet, base: RuleSet | None) -> Iterator[Fault]:
    """What an overlay's base already leaves out is for the base's author to mend."""
    left_out = unaccounted(rules)
    inherited = unaccounted(base) if left_out and base else {}
    advice = "a design that states it cannot pass: read it in a check, or list it under `not_needed` with a reason"
    for name, kinds in left_out.items():
        if kinds != inherited.get(name):
            yield Fault(f"{quote(name)} is not accounted for{_for_kinds(kinds)}", place_of(rules.top.header.id), advice)


def _is_worth_telling(change: Change) -> bool:
    """A new value matters only through the results that read it."""
    return change.substance and (change.change != "added" or change.kind in _RESULTS)


def _moving_the_pin(rules: RuleSet, catalogue: Catalogue) -> Iterator[Fault]:
    place = place_of(rules.top.header.extends)
    try:
        changes = changes_between(rules, with_pins_moved(rules, catalogue))
    except RuleError as error:
        yield Fault(f"moving the pin needs this mended first: {error.faults[0].one_line}", place)
        return
    for verb, wanted in (("add", "added"), ("change", "amended"), ("remove", "removed")):
        names = [change.id for change in changes if change.change == wanted and _is_worth_telling(change)]
        if names:
            advice = "`rulecheck diff` on the old base and the new shows each in full"
            yield Fault(f"moving the pin would {verb} {', '.join(names)}", place, advice)


def _dropped_question_warnings(rules: RuleSet, base: RuleSet) -> Iterator[Fault]:
    """The search finds only designs that fail the base. These changes let those that it leaves incomplete pass."""
    advice = "designs that were incomplete can now pass; be sure that your checks cover them"
    for removed in rules.removed:
        if removed.kind in ("gap", "rival") and removed.layer == rules.top.id:
            message = f"removing the {removed.kind} {quote(removed.target)} loosens `{base.name}`"
            yield Fault(message, place_of(rules.top.header.extends), advice)
    for written in _written_rules(rules):
        if written.kind == "rival" and written.amends and written.model.model_fields_set & _RIVAL_LOGIC_KEYS:
            yield Fault(
                f"amending the rival {quote(written.name)} may loosen `{base.name}`", place_of(written.name), advice
            )


def lint(rules: RuleSet, catalogue: Catalogue, *, search: bool = True) -> LintReport:
    """With `search`, it also looks for a design that passes an overlay and fails its base, which takes longest."""
    base = base_of(rules) if rules.top.role == "overlay" else None
    report = LintReport(warnings=[*rules.notices, *_static_warnings(rules), *_unaccounted_warnings(rules, base)])
    if rules.outdated:
        report.warnings += _moving_the_pin(rules, catalogue)
    if base is None:
        return report
    report.warnings += _dropped_question_warnings(rules, base)
    # Adding rules can only tighten.
    if search and any(part.amend or part.remove for part in rules.top.parts):
        finding = find_witness(*side_by_side([rules, base]))
        report.looser = portable(finding, rules, base)
        if report.looser:
            fails = ", ".join(finding.fails)
            message = f"`{rules.top.id}` loosens `{base.name}`: a design passes it, and fails {fails}"
            advice = "be sure that your agency means to allow this"
            report.warnings.append(Fault(message, place_of(rules.top.header.extends), advice))
    return report
