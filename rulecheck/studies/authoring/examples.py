"""Running a rule set's own examples, and finding the cases that they leave untried."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rulecheck.designs.binding import claim_form
from rulecheck.designs.submittal import read_example
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.errors import BadValue, DesignError, Fault, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.figures import figure
from rulecheck.language.values import at_row, slack
from rulecheck.rules.file_format import Example
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.rule_kinds import Branch, Rule
from rulecheck.rules.ruleset import RuleSet


@dataclass
class ExampleRun:
    rules: RuleSet
    # Each example's name, with what went wrong in it.
    outcomes: list[tuple[str, list[Fault]]] = field(default_factory=list)
    # For `check` or `check/case`: "met", "not met", or both, where no example shows it.
    untried: dict[str, list[str]] = field(default_factory=dict)

    @property
    def failed(self) -> int:
        return sum(1 for _, faults in self.outcomes if faults)

    def to_dict(self) -> dict[str, Any]:
        examples = [
            {"name": name, "passed": not faults, "faults": [fault.one_line for fault in faults]}
            for name, faults in self.outcomes
        ]
        return {"format": 1, "id": self.rules.name, "examples": examples, "untried": self.untried}


def case_id(check: str, case: str) -> str:
    return f"{check}/{case}" if case else str(check)


def _wrong_figure(name: str, text: str, found: float | None, form: InputForm, details: ResultBlock) -> Iterator[Fault]:
    """A figure is right when ours rounds to it."""
    bare = form.bare_unit(details.system)
    try:
        amount = form.read_amount(text)
        wanted, unit = form.in_base(amount, bare), amount.unit or bare or form.unit
    except BadValue as error:
        yield error.at(place_of(text))
        return
    if found is None:
        yield Fault(f"{name} has no value, and {text} was expected", place_of(text))
    elif not abs(found - wanted) <= amount.step * unit.factor / 2 + slack(wanted):
        yield Fault(f"{name} is {figure(unit.from_base(found), 7)}, not {text}", place_of(text))


def _mismatches(example: Example, details: ResultBlock, bearing: BearingResult) -> Iterator[Fault]:
    expect, rules = example.expect, details.rules
    if not (expect.verdict or expect.checks or expect.ratios or expect.quantities):
        yield Fault("the example expects nothing", place_of(example.name))
    if expect.verdict not in (None, bearing.verdict):
        causes = [name for name, check in bearing.checks.items() if check.status in ("fail", "missing", "error", "gap")]
        yield Fault(
            f"the verdict is {bearing.verdict}, not {expect.verdict}", place_of(example.name), ", ".join(causes)
        )
    for name in dict.fromkeys([*expect.checks, *expect.ratios]):
        check = bearing.checks.get(name)
        if check is None and name.partition(".")[2] in rules.inputs:
            # A result that stands beside the checks is there only where it has something to say.
            check = CheckResult(status="not_applicable")
        if check is None:
            yield Fault(f"{quote(name)} is not a check", place_of(name), suggest(name, rules.checks))
            continue
        if expect.checks.get(name, check.status) != check.status:
            advice = f"it needs {', '.join(check.missing)}" if check.missing else check.error
            yield Fault(f"{name} is {check.status}, not {expect.checks[name]}", place_of(name), advice)
        if name in expect.ratios:
            yield from _wrong_figure(f"the ratio of {name}", expect.ratios[name], check.ratio, InputForm(), details)
    for name, text in expect.quantities.items():
        if form := claim_form(rules, name):
            value = details.frame.value(name)
            found = float(at_row(value.data, 0)) if at_row(value.known, 0) else None
            yield from _wrong_figure(name, text, found, form, details)
        else:
            yield Fault(f"{quote(name)} is not a numeric quantity", place_of(name), suggest(name, rules.values))


def own_cases(rules: RuleSet) -> Iterator[tuple[Rule, Branch]]:
    """The cases whose logic the top layer wrote, or whose limits it set."""
    top = rules.top.id
    limits = {name for name, rule in rules.values.items() if rule.kind == "parameter" and rule.cases[0].author == top}
    for rule in rules.checks.values():
        for case in rule.cases:
            if case.body and (case.author == top or limits & set(case.body.names)):
                yield rule, case


def run_examples(rules: RuleSet) -> ExampleRun:
    run = ExampleRun(rules)
    shown: set[tuple[str, bool]] = set()
    for example in rules.top.examples:
        try:
            details = ResultBlock(evaluate(rules, read_example(example, rules)), [0], None)
        except DesignError as error:
            run.outcomes.append((example.name, [] if example.expect.verdict == "invalid" else list(error.faults)))
            continue
        bearing = details.bearing(0)
        faults = list(_mismatches(example, details, bearing))
        run.outcomes.append((example.name, faults))
        # Only what an example asserts counts as shown.
        for name, check in () if faults else bearing.checks.items():
            asserted = name in example.expect.checks or (example.expect.verdict == "pass" and check.level == "shall")
            if asserted and check.status in ("pass", "fail", "warn"):
                shown.add((case_id(name, check.case), check.status == "pass"))
    for rule, case in own_cases(rules):
        name = case_id(rule.name, case.name)
        if lacking := [word for word, met in (("met", True), ("not met", False)) if (name, met) not in shown]:
            run.untried[name] = lacking
    return run
