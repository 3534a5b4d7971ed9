"""One bearing's calculation: its inputs, its drawing, and the working of each check."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache

from rulecheck.engine.audit import Audit
from rulecheck.engine.explanation import Explainer, Step, Working
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.language import notation
from rulecheck.language.expressions import Fixed
from rulecheck.language.notation import Math
from rulecheck.reports.blocks import (
    Block,
    Calculation,
    Heading,
    Line,
    Named,
    Paragraph,
    Spans,
    Table,
    cite,
    code,
    lines,
    muted,
    section,
    spans_of,
    status,
    strong,
    two_abreast,
)
from rulecheck.reports.document.bearing import (
    bearing_account,
    in_case,
    load_cases,
    outputs,
    plain_defaults,
    what_is_lacking,
    what_to_confirm,
)
from rulecheck.reports.document.loads import load_blocks
from rulecheck.reports.pictures.drawing import draw
from rulecheck.reports.wording import equations
from rulecheck.reports.wording import results as wording
from rulecheck.rules.rule_kinds import Branch, Check, TableRule
from rulecheck.rules.ruleset import RuleSet

_EQUALS = notation.operator("=")


def _origin(case: Branch) -> str:
    if case.author and case.author != case.layer:
        return f"from {case.author}, restated by {case.layer}"
    return f"from {case.layer}"


def _replacement(case: Branch, rules: RuleSet) -> str:
    """A sentence on the formula that it replaces, if another layer had a different one."""
    old = case.replaced
    if old and old.body and case.body and old.author != case.author and old.body.shape != case.body.shape:
        was = old.body if isinstance(old.body.tree, Fixed) else equations.in_symbols(old.body, rules)
        return f"It replaces {was}, from {old.author}."
    return ""


def _is_worth_a_line(step: Step) -> bool:
    """Inputs are left to their own table, and a coefficient to its formula."""
    if not step.case or isinstance(step.rule, TableRule):
        return False
    if step.symbols or step.origin == "computed":
        return True
    return step.origin == "parameter" and bool(step.case.replaced or step.rule.symbol)


def _step_remarks(step: Step, rules: RuleSet, *, every_step: bool) -> str:
    remarks: list[str] = []
    goes_without_saying = step.origin == "computed" or (step.origin == "parameter" and not every_step)
    if not goes_without_saying:
        remarks.append(step.origin)
    if case := step.case:
        remarks.append(case.cite)
        if any(layer.id == case.author for layer in rules.layers[1:]):
            remarks.append(_origin(case))
        if case.basis != "source":
            remarks.append(case.basis)
    return wording.joined("; ", *remarks)


def _step_equation(step: Step, *, every_step: bool) -> list[Math]:
    """Its symbol, its formula, the formula with numbers, and its value: whichever of these it has."""
    first, *others = (side for side in (step.symbols, step.numbers, step.value) if side)
    is_bare_constant = step.origin == "parameter" and not step.rule.symbol and not every_step
    pieces = equations.pieces_of(first, () if is_bare_constant else (step.symbol, _EQUALS))
    for side in others:
        pieces += equations.pieces_of(side, (_EQUALS,))
    return pieces


def _step_line(step: Step, rules: RuleSet, *, every_step: bool = False) -> Line:
    title = step.rule.label
    plain = title if str(step.symbol) == step.rule.name else f"{title}, {step.rule.name}"
    label = lines(Named(title, plain), cite(_step_remarks(step, rules, every_step=every_step)))
    note = _replacement(step.case, rules) if step.case else ""
    return Line(label, _step_equation(step, every_step=every_step), note)


def _conclusion(name: str, check: CheckResult) -> str:
    if check.status in ("fail", "warn"):
        return f"{wording.sentence(wording.shortfall(name, check))} {check.fix}"
    if check.status in ("missing", "error"):
        return f"Needs {', '.join(check.missing)}." if check.missing else wording.sentence(check.error)
    return "" if check.ratio is None else f"ratio {wording.ratio_of(check)}"


def _conditions(working: Working, rules: RuleSet) -> list[str]:
    """Those of the check, and of the case that it took."""
    conditions = [rules.checks[working.name].when]
    if working.case:
        conditions.append(working.case.when)
    return [str(condition) for condition in conditions if condition]


def calculation(working: Working, rules: RuleSet, *, every_step: bool = False) -> Calculation:
    """With `every_step`, it goes down to the inputs, and says where the check applies."""
    result = working.result
    if case := working.case:
        origin = f"{_origin(case)}; basis: {result.basis}. {_replacement(case, rules)}"
    else:
        origin = f"from {result.layer}"
    if every_step and (conditions := _conditions(working, rules)):
        origin += f" It applies where {'; and '.join(conditions)}."
    steps = [step for step in working.steps if every_step or _is_worth_a_line(step)]
    requirement = (("Requires", working.symbols), ("", working.numbers), ("", working.sides))
    conclusion = _conclusion(working.name, result)
    return Calculation(
        title=[strong(result.title), f"   {result.cite}"],
        origin=[code(working.name), muted(f"  {origin}")],
        steps=[_step_line(step, rules, every_step=every_step) for step in steps],
        requirement=[Line(label, equations.pieces_of(math)) for label, math in requirement if math],
        outcome=[status(result.status), Named(f"  {wording.spoken(conclusion, rules)}", f"  {conclusion}")],
        status=result.status,
    )


class Workings:
    """One bearing as people see it, and the working of each check in the load case that governs it."""

    def __init__(self, audit: Audit, lead: int, bearing: BearingResult | None = None) -> None:
        self.audit = audit
        self.lead = lead
        self.rules = audit.rule_set
        self.bearing = bearing or audit.shown([lead])[0]
        self._rows_by_case = {audit.case(row) or "as given": row for row in audit.cases_of(lead)}
        self.explainer = cache(lambda row: Explainer(audit.bearings.alone(row)))

    @property
    def result_block(self) -> ResultBlock:
        """The bearing's leading load case, as a block of one row."""
        return self.explainer(self.lead).block

    def calculation(self, name: str, *, every_step: bool = False) -> Calculation:
        check = self.bearing.checks.get(name) or self.result_block.check(name, 0)
        row = self._rows_by_case.get(check.load_case, self.lead)
        block = calculation(self.explainer(row).working(name, check), self.rules, every_step=every_step)
        return replace(block, title=[*spans_of(block.title), in_case(check)])


def explanations(workings: Workings, wanted: Collection[str]) -> Iterator[Calculation]:
    """The working of the wanted checks, or of every one that applies, down to the inputs."""
    for name, rule in workings.rules.checks.items():
        if wanted:
            is_shown = name in wanted
        else:
            is_shown = isinstance(rule, Check) and name in workings.bearing.checks and rule.level != "review"
        if is_shown:
            yield workings.calculation(name, every_step=True)


def _inputs(bearing: BearingResult, rules: RuleSet) -> Table:
    """What was typed, and with a star the assumptions that matter."""
    inputs = wording.inputs_of(bearing)
    noteworthy = {*plain_defaults(bearing, rules), *bearing.to_confirm}
    entries: list[list[Spans]] = []
    for name in dict.fromkeys([*rules.inputs, *inputs]):
        if name in inputs:
            value: Spans = inputs[name]
        elif name in noteworthy and name in bearing.assumed:
            value = [wording.value_of(bearing.assumed[name]), strong(" *")]
        else:
            continue
        if rule := rules.inputs.get(name):
            entries.append([rule.label, notation.symbol(rule.symbol) if rule.symbol else "", value])
        else:
            entries.append([f"{name} (not used)", "", value])
    half = (len(entries) + 1) // 2
    return Table(["Input", "", "Value"] * 2, two_abreast(entries[:half], entries[half:]), shares=[7, 0, 4] * 2)


def _calculations(workings: Workings, *statuses: str) -> Iterator[Calculation]:
    for name, check in wording.rated(workings.bearing, workings.rules, *statuses):
        if not wording.says_nothing(check):
            yield workings.calculation(name)


def _other_results(workings: Workings) -> Iterator[Calculation]:
    """The working of what is claimed or reported, but for the outputs, which have their own table."""
    bearing = workings.bearing
    names = [
        name
        for name in bearing.quantities
        if name in bearing.claims or (name in workings.rules.reported and name not in bearing.outputs)
    ]
    steps = workings.explainer(workings.lead).steps(names)
    shown = [_step_line(step, workings.rules) for step in steps if _is_worth_a_line(step)]
    if shown:
        yield Calculation(strong("Other results"), muted("No check uses these."), shown)


def failure_blocks(workings: Workings) -> Iterator[Block]:
    """For a long schedule: the inputs in brief, and the working of only the checks that fail."""
    rules = workings.rules
    bearing = workings.bearing
    inputs = "; ".join(f"{wording.title_of(name, rules)} {text}" for name, text in wording.inputs_of(bearing).items())
    yield Paragraph([muted("Inputs: "), inputs, "."])
    yield Paragraph(muted(f"Assumed: {' '.join(bearing.to_confirm.values()) or 'nothing in its favour.'}"))
    yield from load_blocks(bearing, rules)
    yield from _calculations(workings, "fail")


def calculation_blocks(workings: Workings) -> Iterator[Block]:
    """The whole calculation, for a page."""
    rules = workings.rules
    bearing = workings.bearing
    yield Heading("Inputs", level=3)
    yield _inputs(bearing, rules)
    legend = "Values are as typed, or as the load cases give them. * Assumed, because the design does not give it."
    yield Paragraph(muted(legend))
    yield from load_cases(bearing, rules)
    yield from load_blocks(bearing, rules)
    if figure := draw(workings.result_block):
        yield figure
    yield Heading("Checks", level=3)
    yield from _calculations(workings, "pass", "fail", "warn", "error")
    yield from _other_results(workings)
    yield from outputs(bearing, rules)
    yield from what_is_lacking(bearing, rules)
    yield from what_to_confirm(bearing, rules)


def interactive_account(workings: Workings, opened: Collection[str]) -> Iterator[Block]:
    """For the browser: with the drawing, and the working of each check that is open."""
    figure = None if workings.bearing.errors else draw(workings.result_block)

    def working(name: str) -> Calculation | None:
        return workings.calculation(name) if name in opened else None

    yield from bearing_account(workings.bearing, workings.rules, picture=[figure] if figure else [], opened=working)
    yield from section("About these rules", (fault.one_line for fault in workings.rules.notices))
