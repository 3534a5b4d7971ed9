"""Running a rule set's own examples, and finding the cases that they leave untried."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rulecheck.designs.binding import claim_form
from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.submittal import bind, read_example
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.errors import BadValue, DesignError, Fault, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.figures import figure
from rulecheck.language.units import System
from rulecheck.language.values import at_row, slack
from rulecheck.rules.borrowing import borrowed_checks
from rulecheck.rules.file_format import Example
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.rule_kinds import Branch, Parameter, Rule
from rulecheck.rules.ruleset import RuleSet


class ExampleOutcome(NamedTuple):
    name: str
    # Empty if it passed.
    faults: list[Fault]


@dataclass
class ExampleRun:
    rules: RuleSet
    outcomes: list[ExampleOutcome] = field(default_factory=list)
    # For `check` or `check/case`: "met", "not met", or both, where no example shows it.
    untried: dict[str, list[str]] = field(default_factory=dict)

    @property
    def failed(self) -> int:
        return sum(1 for outcome in self.outcomes if outcome.faults)

    def to_dict(self) -> dict[str, Any]:
        examples = [
            {"name": name, "passed": not faults, "faults": [fault.one_line for fault in faults]}
            for name, faults in self.outcomes
        ]
        return {"format": 1, "id": self.rules.name, "examples": examples, "untried": self.untried}


def case_id(check: str, case: str) -> str:
    return f"{check}/{case}" if case else str(check)


def _wrong_figure(name: str, text: str, computed: float | None, form: InputForm, system: System) -> Iterator[Fault]:
    """A figure is right when ours rounds to it."""
    bare = form.bare_unit(system)
    try:
        amount = form.read_amount(text)
        wanted = form.in_base(amount, bare)
    except BadValue as error:
        yield error.at(place_of(text))
        return
    unit = amount.unit or bare or form.unit
    if computed is None:
        yield Fault(f"{name} has no value, and {text} was expected", place_of(text))
    elif not abs(computed - wanted) <= amount.step * unit.factor / 2 + slack(wanted):
        yield Fault(f"{name} is {figure(unit.from_base(computed), 7)}, not {text}", place_of(text))


def _wrong_checks(example: Example, block: ResultBlock, bearing: BearingResult) -> Iterator[Fault]:
    expect, rules = example.expect, block.rules
    for name in dict.fromkeys([*expect.checks, *expect.ratios]):
        check = bearing.checks.get(name)
        _, _, subject = name.partition(".")
        if check is None and subject in rules.inputs:
            # A result that stands beside the checks is there only where it has something to say.
            check = CheckResult(status="not_applicable")
        if check is None:
            yield Fault(f"{quote(name)} is not a check", place_of(name), suggest(name, rules.checks))
            continue
        if name in expect.checks and expect.checks[name] != check.status:
            advice = f"it needs {', '.join(check.missing)}" if check.missing else check.error
            yield Fault(f"{name} is {check.status}, not {expect.checks[name]}", place_of(name), advice)
        if name in expect.ratios:
            yield from _wrong_figure(
                f"the ratio of {name}", expect.ratios[name], check.ratio, InputForm(), block.system
            )


def _wrong_quantities(example: Example, block: ResultBlock, row: int) -> Iterator[Fault]:
    for name, text in example.expect.quantities.items():
        if form := claim_form(block.rules, name):
            value = block.frame.value(name)
            computed = float(at_row(value.data, row)) if at_row(value.known, row) else None
            yield from _wrong_figure(name, text, computed, form, block.system)
        else:
            yield Fault(f"{quote(name)} is not a numeric quantity", place_of(name), suggest(name, block.rules.values))


def _mismatches(example: Example, block: ResultBlock, row: int, bearing: BearingResult) -> Iterator[Fault]:
    expect = example.expect
    place = place_of(example.name)
    if not (expect.verdict or expect.checks or expect.ratios or expect.quantities):
        yield Fault("the example expects nothing", place)
    if expect.verdict not in (None, bearing.verdict):
        causes = [name for name, check in bearing.checks.items() if check.status in ("fail", "missing", "error", "gap")]
        yield Fault(f"the verdict is {bearing.verdict}, not {expect.verdict}", place, ", ".join(causes))
    yield from _wrong_checks(example, block, bearing)
    yield from _wrong_quantities(example, block, row)


def _shown_by(example: Example, bearing: BearingResult) -> Iterator[tuple[str, str]]:
    """Each case's id, with "met" or "not met". Only what an example asserts counts as shown."""
    for name, check in bearing.checks.items():
        asserted = name in example.expect.checks or (example.expect.verdict == "pass" and check.level == "shall")
        if asserted and check.status in ("pass", "fail", "warn"):
            yield case_id(name, check.case), "met" if check.status == "pass" else "not met"


def own_cases(rules: RuleSet) -> Iterator[tuple[Rule, Branch]]:
    """The cases whose logic the top layer wrote, or whose limits it set. Those that it borrows are another's."""
    top = rules.top.id
    borrowed = borrowed_checks(rules.top)
    limits = {
        name for name, rule in rules.values.items() if isinstance(rule, Parameter) and rule.cases[0].author == top
    }
    for rule in rules.checks.values():
        if rule.name in borrowed:
            continue
        for case in rule.cases:
            if case.body and (case.author == top or limits & set(case.body.names)):
                yield rule, case


def _can_share_a_file(example: Example, rules: RuleSet) -> bool:
    """Whether it reads the same among others: it has only inputs, and leaves nothing to be inferred from its file."""
    design = example.design
    if not isinstance(design, Mapping) or not design.keys() - {"units"} or design.keys() - {"units", *rules.inputs}:
        return False
    # A comma may be a file's decimal mark. Where no units are stated, a file's are those that it uses most.
    is_plain = all(value is None or (isinstance(value, str) and "," not in value) for value in design.values())
    return is_plain and bool(design.get("units") or not example.expect.quantities)


def _passing_in_one_file(
    examples: dict[int, Example], units: str | None, rules: RuleSet
) -> Iterator[tuple[int, BearingResult]]:
    designs = [{key: value for key, value in example.design.items() if key != "units"} for example in examples.values()]
    try:
        sheet = sheet_from_document({"units": units, "bearings": designs}, "examples")
        block = ResultBlock(evaluate(rules, bind(sheet, rules)), range(len(designs)), None)
    except DesignError:
        return
    for row, (position, example) in enumerate(examples.items()):
        bearing = block.bearing(row, figures=False)
        if bearing.verdict != "invalid" and not any(_mismatches(example, block, row, bearing)):
            yield position, bearing


def _passing_together(rules: RuleSet) -> dict[int, BearingResult]:
    """The results of the examples that pass as rows of one file, by position. Many cost little more than one."""
    by_units: dict[str | None, dict[int, Example]] = {}
    for position, example in enumerate(rules.top.examples):
        if _can_share_a_file(example, rules):
            by_units.setdefault(example.design.get("units"), {})[position] = example
    passing: dict[int, BearingResult] = {}
    for units, examples in by_units.items():
        passing.update(_passing_in_one_file(examples, units, rules))
    return passing


def _run_alone(example: Example, rules: RuleSet) -> tuple[BearingResult | None, list[Fault]]:
    """Its result, unless it is refused, and its faults."""
    try:
        block = ResultBlock(evaluate(rules, read_example(example, rules)), [0], None)
    except DesignError as error:
        return None, [] if example.expect.verdict == "invalid" else list(error.faults)
    bearing = block.bearing(0, figures=False)
    return bearing, list(_mismatches(example, block, 0, bearing))


def run_examples(rules: RuleSet) -> ExampleRun:
    """Only the top layer's examples are run."""
    run = ExampleRun(rules)
    shown: set[tuple[str, str]] = set()
    passing = _passing_together(rules)
    for position, example in enumerate(rules.top.examples):
        bearing = passing.get(position)
        faults: list[Fault] = []
        if bearing is None:
            bearing, faults = _run_alone(example, rules)
        if bearing and not faults:
            shown.update(_shown_by(example, bearing))
        run.outcomes.append(ExampleOutcome(example.name, faults))
    for rule, case in own_cases(rules):
        name = case_id(rule.name, case.name)
        if lacking := [way for way in ("met", "not met") if (name, way) not in shown]:
            run.untried[name] = lacking
    return run
