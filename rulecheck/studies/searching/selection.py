"""Which kinds of design suit some demands, from a rule set that lists its options."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from rulecheck.engine.audit import stamp
from rulecheck.engine.results import CheckResult, Record, RuleStamp
from rulecheck.errors import DesignError, Fault, UsageError
from rulecheck.language.figures import measure
from rulecheck.language.units import unit_for
from rulecheck.rules.file_format import Option
from rulecheck.rules.rule_kinds import Branch
from rulecheck.rules.type_checking import compile_expression
from rulecheck.studies.searching.shortlist import Goal
from rulecheck.studies.searching.sizing import Sized, size_subject
from rulecheck.studies.searching.starting_design import Subject

# The quantities that a selecting rule set defines.
PREFERENCE = "preference"
COST = "cost_class"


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


class _RankedChoice(NamedTuple):
    choice: Choice
    # The rule set's own ranking, with the lowest first.
    preference: float

    def order(self) -> tuple[bool, bool, float]:
        """Those that suit come first. A type for which no size passes goes behind those that have one."""
        sized = self.choice.sized
        has_no_size = sized is not None and not sized.candidates
        return not self.choice.suits, has_no_size, self.preference


def _written(subject: Subject, formula: str) -> Any:
    """A formula's value, as a design file would give it."""
    rules = subject.rules
    expression = compile_expression(rules, formula)
    value = subject.frame.evaluate(expression)
    if value.known is not True:
        return None
    kind = rules.kinds[expression.tree]
    if kind.numeric:
        return measure(value.data, unit_for(kind.unit, subject.system), 12)
    if kind.sort == "word":
        return next(word for word, code in rules.words.items() if code == value.data)
    return bool(value.data)


def _case(subject: Subject, name: str) -> Branch | None:
    return subject.frame.case_at(subject.rules.values[name], 0)


def _checks_against(subject: Subject) -> dict[str, CheckResult]:
    """A missing demand is refused, since no type could be said to suit without it."""
    checks = subject.result().checks
    if wanted := sorted({name for check in checks.values() for name in check.missing}):
        raise DesignError(
            Fault(f"choosing a type needs {', '.join(wanted)}", None, "add them to the file, or use --set")
        )
    return {name: check for name, check in checks.items() if check.status in ("fail", "warn", "gap", "error")}


def _assumed(subject: Subject, option: Option) -> dict[str, Any]:
    """What the option implies for the inputs that the design leaves out, where that can be worked out."""
    implied = {
        str(name): _written(subject, formula) for name, formula in option.assume.items() if name not in subject.design
    }
    return {name: value for name, value in implied.items() if value is not None}


def _sized(subject: Subject, goal: Goal) -> Sized | None:
    try:
        return size_subject([subject], {}, subject.system, goal)
    except UsageError:
        # The file gives this type's whole geometry, so there is nothing to size.
        return None


def _choice(
    name: str, option: Option, demands: Subject, under_rules: Callable[[str], Subject], goal: Goal
) -> _RankedChoice:
    subject = demands.with_values(option.design)
    against = _checks_against(subject)
    suits = all(check.status == "warn" for check in against.values())
    assumed = {}
    sized = None
    if suits and option.size_with:
        assumed = _assumed(subject, option)
        to_size = under_rules(option.size_with).with_values({**option.design, **assumed})
        # Choosing a type is no change to the design: a size is measured against the type with no size.
        sized = _sized(replace(to_size, started_as=None), goal)
    reason = _case(subject, PREFERENCE) if suits else None
    cost = _case(subject, COST)
    choice = Choice(
        id=name,
        title=option.title or name,
        suits=suits,
        inputs={str(key): _written(subject, key) for key in option.design},
        reason=" ".join(reason.note.split()) if reason else "",
        cite=reason.cite if reason else "",
        cost=_written(subject, COST) or "",
        cost_cite=cost.cite if cost else "",
        against=against,
        assumed=assumed,
        sized=sized,
    )
    return _RankedChoice(choice, subject.number(PREFERENCE) or 0)


def select_for(demands: Subject, under_rules: Callable[[str], Subject], goal: Goal) -> Selection:
    """`under_rules` reads the same design under the rule set that an option names in `size_with`."""
    rules = demands.rules
    options = {name: option for layer in rules.layers for name, option in layer.header.options.items()}
    if not options or not {PREFERENCE, COST} <= rules.values.keys():
        raise UsageError(Fault(f"{rules.name} has no `options`, `{PREFERENCE}` and `{COST}` to choose by"))
    ranking = [_choice(str(name), option, demands, under_rules, goal) for name, option in options.items()]
    ranking.sort(key=_RankedChoice.order)
    return Selection(
        id=str(demands.design["id"]),
        rules=tuple(map(stamp, rules.layers)),
        options=tuple(ranked.choice for ranked in ranking),
    )
