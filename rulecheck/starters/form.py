"""The inputs to ask for, given a rule set and a bearing type. Starters and the browser's form share this."""

from dataclasses import dataclass

from rulecheck.engine.tracing import open_frame, usable_inputs
from rulecheck.errors import BadValue, UsageError
from rulecheck.language.expressions import Fixed
from rulecheck.language.figures import measure
from rulecheck.language.units import System, Unit, unit_for
from rulecheck.rules.rule_kinds import Input, Rule
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras, extras_of


@dataclass(frozen=True)
class FormField:
    name: str
    title: str
    group: str
    unit: str
    values: tuple[str, ...]
    note: str
    # What is assumed when it is left out, in words. Empty if nothing is.
    default: str

    @property
    def help(self) -> str:
        takes = f" [{self.unit}]" if self.unit else f": {', '.join(self.values)}" if self.values else ""
        return " ".join(
            filter(None, (f"{self.title}{takes}.", self.note, self.default and f"If left out: {self.default}."))
        )


@dataclass(frozen=True)
class Form:
    rules: str
    system: System
    choices: dict[str, str]
    fields: tuple[FormField, ...]
    claimable: tuple[str, ...]

    def groups(self) -> dict[str, list[FormField]]:
        groups: dict[str, list[FormField]] = {}
        for item in self.fields:
            groups.setdefault(item.group, []).append(item)
        return groups


def suggested_rules() -> str:
    return str(extras("form")["suggested_rules"])


def _default(rule: Rule, unit: Unit) -> str:
    bodies = [case.body for case in rule.cases if case.body]
    if len(bodies) != 1 or rule.cases[0].when:
        return "worked out from other inputs, where it can be" if bodies else ""
    tree = bodies[0].tree
    return measure(tree.value, unit) if isinstance(tree, Fixed) else str(bodies[0])


def describe_field(rule: Input, system: System) -> FormField:
    unit = unit_for(rule.form.unit, system)
    return FormField(
        name=str(rule.name),
        title=rule.label,
        group=str(rule.form.group or "Other"),
        unit=unit.name,
        values=rule.form.words,
        note=" ".join(rule.note.split()),
        default=_default(rule, unit),
    )


def starter_inputs(rules: RuleSet, kind: str | None, system: System) -> Form:
    layout, choices = extras_of(rules, "form"), {}
    for name, usual in layout.get("lead", {}).items():
        form = rules.inputs[name].form
        try:
            options = [form.read_word(kind)] if kind else [str(usual), *form.words]
        except BadValue as error:
            raise UsageError(error.at(None, name)) from None
        # With no type asked for, take the first that these rules have a check for.
        frames = {word: open_frame(rules, {name: word}) for word in options if word in form.words}
        mandatory = [rule for rule in rules.checks.values() if rule.mandatory]
        covered = (
            word for word, frame in frames.items() if any(frame.choose(rule).left is not True for rule in mandatory)
        )
        choices[name] = next(covered, options[0])
    order = {group: position for position, group in enumerate(layout.get("groups", []))}
    fields = [describe_field(rules.inputs[name], system) for name in usable_inputs(rules, choices)]
    fields.sort(key=lambda item: order.get(item.group, len(order)))
    claimable = tuple(str(name) for name in layout.get("claimable", []) if name in rules.values)
    return Form(rules.name, system, choices, tuple(fields), claimable)
