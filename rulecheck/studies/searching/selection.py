"""Which kinds of design suit some demands, from a rule set that lists its options."""

from collections.abc import Callable
from typing import Any, Literal

from rulecheck.engine.audit import stamp
from rulecheck.engine.results import CheckResult, Record, RuleStamp
from rulecheck.errors import DesignError, Fault, UsageError
from rulecheck.language.figures import measure
from rulecheck.language.units import unit_for
from rulecheck.rules.file_format import Option
from rulecheck.rules.rule_kinds import Branch
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.type_checking import compile_expression
from rulecheck.studies.searching.sizing import Goal, Sized, size_subject
from rulecheck.studies.searching.starting_design import Subject

# The quantities that a selecting rule set defines.
PREFERENCE, COST = "preference", "cost_class"


class Choice(Record):
    id: str
    title: str
    suits: bool
    # The inputs that make this option, and those that it implies.
    inputs: dict[str, Any]
    reason: str
    cite: str
    cost: str
    cost_cite: str
    # The checks that rule it out, or that advise against it.
    against: dict[str, CheckResult]
    assumed: dict[str, Any] = {}
    sized: Sized | None = None


class Selection(Record):
    format: Literal[1] = 1
    id: str
    rules: tuple[RuleStamp, ...]
    options: tuple[Choice, ...]
    # About how the design was read.
    notices: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


def _written(subject: Subject, formula: str) -> Any:
    """A formula's value, as a design file would give it."""
    expression, rules = compile_expression(subject.rules, formula), subject.rules
    value, kind = subject.frame.evaluate(expression), rules.kinds[expression.tree]
    if value.known is not True:
        return None
    if kind.numeric:
        return measure(value.data, unit_for(kind.unit, subject.system), 12)
    return (
        next(word for word, code in rules.words.items() if code == value.data)
        if kind.sort == "word"
        else bool(value.data)
    )


def _case(subject: Subject, name: str) -> Branch | None:
    return subject.frame.choose(subject.rules.values[name]).case_at(0)


def _choice(
    name: str, option: Option, demands: Subject, sizing_rules: Callable[[str], RuleSet], goal: Goal
) -> tuple[float, Choice]:
    subject = demands.changed(option.design)
    result = subject.result()
    if wanted := sorted({key for check in result.checks.values() for key in check.missing}):
        raise DesignError(
            Fault(f"choosing a type needs {', '.join(wanted)}", None, "add them to the file, or use --set")
        )
    against = {key: check for key, check in result.checks.items() if check.status in ("fail", "warn", "gap", "error")}
    suits = not any(check.status != "warn" for check in against.values())
    assumed, sized = {}, None
    if suits and option.size_with:
        written = ((str(key), _written(subject, it)) for key, it in option.assume.items() if key not in subject.design)
        assumed = {key: value for key, value in written if value is not None}
        target = Subject(sizing_rules(option.size_with), subject.changed(assumed).design, subject.doubts)
        try:
            sized = size_subject([target], {}, target.system, goal)
        except UsageError:
            # The file gives this type's whole geometry, so there is nothing to size.
            sized = None
    reason, cost = _case(subject, PREFERENCE), _case(subject, COST)
    choice = Choice(
        id=name,
        title=option.title or name,
        suits=suits,
        inputs={str(key): _written(subject, key) for key in option.design},
        reason=" ".join(reason.note.split()) if reason and suits else "",
        cite=reason.cite if reason and suits else "",
        cost=_written(subject, COST) or "",
        cost_cite=cost.cite if cost else "",
        against=against,
        assumed=assumed,
        sized=sized,
    )
    return subject.number(PREFERENCE) or 0, choice


def select_for(demands: Subject, sizing_rules: Callable[[str], RuleSet], goal: Goal) -> Selection:
    rules = demands.rules
    options = {name: option for layer in rules.layers for name, option in layer.header.options.items()}
    if not options or not {PREFERENCE, COST} <= rules.values.keys():
        raise UsageError(Fault(f"{rules.name} has no `options`, `{PREFERENCE}` and `{COST}` to choose by"))
    found = [_choice(str(name), option, demands, sizing_rules, goal) for name, option in options.items()]
    # A type for which no size passes goes behind those that have one.
    found.sort(key=lambda item: (not item[1].suits, bool(item[1].sized and not item[1].sized.candidates), item[0]))
    return Selection(
        id=str(demands.design["id"]),
        rules=tuple(map(stamp, rules.layers)),
        options=tuple(choice for _, choice in found),
    )
