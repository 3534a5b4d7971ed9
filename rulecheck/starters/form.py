"""The inputs to ask for, given a rule set and a bearing type. Starters and the browser's form share this."""

from dataclasses import dataclass

from rulecheck.engine.open_designs import open_frame, usable_inputs
from rulecheck.errors import BadValue, UsageError
from rulecheck.language.expressions import Fixed
from rulecheck.language.figures import measure
from rulecheck.language.units import System, Unit, unit_for
from rulecheck.rules.rule_kinds import Input, Rule
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import Noun, extras_of, noun_of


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
        if self.unit:
            sentences = [f"{self.title} [{self.unit}]."]
        elif self.values:
            sentences = [f"{self.title}: {', '.join(self.values)}."]
        else:
            sentences = [f"{self.title}."]
        if self.note:
            sentences.append(self.note)
        if self.default:
            sentences.append(f"If left out: {self.default}.")
        return " ".join(sentences)


@dataclass(frozen=True)
class Form:
    rules: str
    system: System
    choices: dict[str, str]
    fields: tuple[FormField, ...]
    claimable: tuple[str, ...]
    noun: Noun

    def groups(self) -> dict[str, list[FormField]]:
        groups: dict[str, list[FormField]] = {}
        for field in self.fields:
            groups.setdefault(field.group, []).append(field)
        return groups


def _default(rule: Rule, unit: Unit) -> str:
    bodies = [case.body for case in rule.cases if case.body]
    if not bodies:
        return ""
    if len(bodies) > 1 or rule.cases[0].when:
        return "worked out from other inputs, where it can be"
    (body,) = bodies
    return measure(body.tree.value, unit) if isinstance(body.tree, Fixed) else str(body)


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


def _has_a_check(rules: RuleSet, name: str, word: str) -> bool:
    """Whether some mandatory check may apply to a design that makes this choice."""
    frame = open_frame(rules, {name: word})
    return any(frame.choose(rule).left is not True for rule in rules.checks.values() if rule.mandatory)


def _lead_choice(rules: RuleSet, name: str, usual: str, asked: str | None) -> str:
    """With no type asked for, take the first that these rules have a check for."""
    form = rules.inputs[name].form
    if asked:
        try:
            return form.read_word(asked)
        except BadValue as error:
            raise UsageError(error.at(None, name)) from None
    options = [word for word in (usual, *form.words) if word in form.words]
    return next((word for word in options if _has_a_check(rules, name, word)), usual)


def starter_inputs(rules: RuleSet, kind: str | None, system: System) -> Form:
    """The form for one type of design, which has only the inputs that could bear on its checks."""
    layout = extras_of(rules, "form")
    choices = {name: _lead_choice(rules, name, str(usual), kind) for name, usual in layout.get("lead", {}).items()}
    order = {group: position for position, group in enumerate(layout.get("groups", []))}
    fields = [describe_field(rules.inputs[name], system) for name in usable_inputs(rules, choices)]
    fields.sort(key=lambda field: order.get(field.group, len(order)))
    claimable = tuple(str(name) for name in layout.get("claimable", []) if name in rules.values)
    return Form(rules.name, system, choices, tuple(fields), claimable, noun_of(rules))
