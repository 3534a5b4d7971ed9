"""One bearing's calculation: its inputs, its drawing, and the working of each check."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache

from rulecheck.engine.audit import Audit
from rulecheck.engine.explanation import Explainer, Step, Working
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import BearingResult
from rulecheck.language import notation
from rulecheck.language.expressions import Fixed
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
from rulecheck.rules.rule_kinds import Branch
from rulecheck.rules.ruleset import RuleSet

_EQUALS = notation.operator("=")


def _origin(case: Branch) -> str:
    return f"from {case.author or case.layer}" + (
        f", restated by {case.layer}" if case.author not in ("", case.layer) else ""
    )


def _replacement(case: Branch, rules: RuleSet) -> str:
    old = case.replaced
    if old and old.body and case.body and old.author != case.author and old.body.shape != case.body.shape:
        was = old.body if isinstance(old.body.tree, Fixed) else equations.in_symbols(old.body, rules)
        return f"It replaces {was}, from {old.author}."
    return ""


def _step_line(step: Step, rules: RuleSet, *, every: bool = False) -> Line | None:
    """Unless `every` step is wanted, inputs are left to their own table, and a coefficient to its formula."""
    case, parameter = step.case, step.origin == "parameter"
    worth_a_line = (
        step.symbols or step.origin == "computed" or (parameter and case and (case.replaced or step.rule.symbol))
    )
    if not every and (not case or step.rule.kind == "table" or not worth_a_line):
        return None
    remarks = [step.origin * (step.origin != "computed" and (every or not parameter))]
    if case:
        later = case.author in (layer.id for layer in rules.layers[1:])
        remarks += [case.cite, _origin(case) * later, case.basis * (case.basis != "source")]
    first, *others = (side for side in (step.symbols, step.numbers, step.value) if side)
    pieces = equations.pieces_of(
        first, () if parameter and not step.rule.symbol and not every else (step.symbol, _EQUALS)
    )
    pieces += [piece for side in others for piece in equations.pieces_of(side, (_EQUALS,))]
    label = Named(step.rule.label, step.rule.label + f", {step.rule.name}" * (str(step.symbol) != step.rule.name))
    return Line(lines(label, cite("; ".join(filter(None, remarks)))), pieces, _replacement(case, rules) if case else "")


def calculation(working: Working, rules: RuleSet, *, every_step: bool = False) -> Calculation:
    result, case = working.result, working.case
    outcome = f"ratio {wording.ratio_of(result)}" if result.ratio is not None else ""
    if result.status in ("fail", "warn"):
        outcome = f"{wording.sentence(wording.shortfall(working.name, result))} {result.fix}"
    elif result.status in ("missing", "error"):
        outcome = f"Needs {', '.join(result.missing)}." if result.missing else wording.sentence(result.error)
    labels = (("Requires", working.symbols), ("", working.numbers), ("", working.sides))
    origin = f"{_origin(case)}; basis: {result.basis}. {_replacement(case, rules)}" if case else f"from {result.layer}"
    if every_step and (conditions := [str(it) for it in (rules.checks[working.name].when, case and case.when) if it]):
        origin += f" It applies where {'; and '.join(conditions)}."
    return Calculation(
        title=[strong(result.title), f"   {result.cite}"],
        origin=[code(working.name), muted(f"  {origin}")],
        steps=[line for step in working.steps if (line := _step_line(step, rules, every=every_step))],
        requirement=[Line(label, equations.pieces_of(math)) for label, math in labels if math],
        outcome=[status(result.status), Named(f"  {wording.spoken(outcome, rules)}", f"  {outcome}")],
        status=result.status,
    )


class Workings:
    """One bearing as people see it, and the working of each check in the load case that governs it."""

    def __init__(self, audit: Audit, lead: int, bearing: BearingResult | None = None) -> None:
        self.audit, self.lead, self.rules = audit, lead, audit.rule_set
        self.bearing = bearing or audit.shown([lead])[0]
        self._rows = {audit.case(row) or "as given": row for row in audit.cases_of(lead)}
        self.explainer = cache(lambda row: Explainer(audit.bearings.alone(row)))

    @property
    def details(self) -> ResultBlock:
        return self.explainer(self.lead).details

    def calculation(self, name: str, *, every_step: bool = False) -> Calculation:
        check = self.bearing.checks.get(name) or self.details.check(name, 0)
        working = self.explainer(self._rows.get(check.load_case, self.lead)).working(name, check)
        found = calculation(working, self.rules, every_step=every_step)
        return replace(found, title=[*spans_of(found.title), in_case(check)])


def explanations(workings: Workings, wanted: Collection[str]) -> Iterator[Calculation]:
    """The working of the wanted checks, or of every one that applies, down to the inputs."""
    for name, rule in workings.rules.checks.items():
        applies = rule.kind == "check" and name in workings.bearing.checks and rule.level != "review"
        if name in wanted if wanted else applies:
            yield workings.calculation(name, every_step=True)


def _inputs(bearing: BearingResult, rules: RuleSet) -> Table:
    entries, shown = (
        list[list[Spans]](),
        {*plain_defaults(bearing, rules), *bearing.to_confirm} & bearing.assumed.keys(),
    )
    inputs = wording.inputs_of(bearing)
    for name in dict.fromkeys([*rules.inputs, *inputs]):
        rule = rules.inputs.get(name)
        if name in inputs:
            value: Spans = inputs[name]
        elif name in shown:
            value = [wording.value_of(bearing.assumed[name]), strong(" *")]
        else:
            continue
        entries.append(
            [
                rule.label if rule else f"{name} (not used)",
                notation.symbol(rule.symbol) if rule and rule.symbol else "",
                value,
            ]
        )
    half = (len(entries) + 1) // 2
    entries += [["", "", ""]] * (len(entries) % 2)
    rows = [[*left, *right] for left, right in zip(entries[:half], entries[half:], strict=True)]
    return Table(["Input", "", "Value"] * 2, rows, [7, 0, 4] * 2)


def bearing_blocks(workings: Workings, *, failures_only: bool) -> Iterator[Block]:
    rules, bearing = workings.rules, workings.bearing
    if failures_only:
        yield Paragraph(
            [
                muted("Inputs: "),
                "; ".join(f"{wording.title_of(name, rules)} {it}" for name, it in wording.inputs_of(bearing).items()),
                ".",
            ]
        )
        yield Paragraph(muted(f"Assumed: {' '.join(bearing.to_confirm.values()) or 'nothing in its favour.'}"))
        yield from load_blocks(bearing, rules)
    else:
        yield Heading("Inputs", 3)
        yield _inputs(bearing, rules)
        yield Paragraph(
            muted(
                "Values are as typed, or as the load cases give them. * Assumed, because the design does not give it."
            )
        )
        yield from load_cases(bearing, rules)
        yield from load_blocks(bearing, rules)
        if figure := draw(workings.details):
            yield figure
        yield Heading("Checks", 3)
    shown = ("fail",) if failures_only else ("pass", "fail", "warn", "error")
    for name, check in wording.rated(bearing, rules, *shown):
        yield from () if wording.says_nothing(check) else [workings.calculation(name)]
    if failures_only:
        return
    others = [
        name
        for name in bearing.quantities
        if name in bearing.claims or (name in rules.reported and name not in bearing.outputs)
    ]
    if steps := [line for step in workings.explainer(workings.lead).steps(others) if (line := _step_line(step, rules))]:
        yield Calculation(strong("Other results"), muted("No check uses these."), steps, [], "", "")
    yield from (*outputs(bearing, rules), *what_is_lacking(bearing, rules), *what_to_confirm(bearing, rules))


def interactive_account(workings: Workings, opened: Collection[str]) -> Iterator[Block]:
    """For the browser: with the drawing, and the working of each check that is open."""
    figure = None if workings.bearing.errors else draw(workings.details)

    def working(name: str) -> Calculation | None:
        return workings.calculation(name) if name in opened else None

    yield from bearing_account(workings.bearing, workings.rules, [figure] if figure else [], working)
    yield from section("About these rules", (fault.one_line for fault in workings.rules.notices))
