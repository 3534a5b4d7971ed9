"""One bearing's calculation: its inputs, its drawing, and the working of each check."""

from collections.abc import Iterator

from rulecheck.engine.details import Details
from rulecheck.engine.explanation import Explainer, Step, Working
from rulecheck.engine.results import BearingResult
from rulecheck.language import notation
from rulecheck.language.notation import Math
from rulecheck.reports.document.model import Block, Calculation, Heading, Items, Line, Paragraph, Spans, Table, lines
from rulecheck.reports.document.parts import code, muted, status, strong
from rulecheck.reports.pictures.drawing import draw
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording.results import having
from rulecheck.rules.ruleset import Case, RuleSet

_LONG_PIECE = 44
_EQUALS = notation.operator("=")


def _pieces(math: Math, lead: tuple[Math, ...] = ()) -> list[Math]:
    """A long formula in pieces, cut before its loosest operators so that it can wrap."""
    if math.form != "row" or len(str(math)) <= _LONG_PIECE:
        return [notation.row(*lead, math)]
    pieces, current = list[Math](), list(lead)
    for part in math.parts:
        tight = part.text == "×" and len(str(notation.row(*current))) < _LONG_PIECE
        if part.form == "operator" and part.text != "," and not tight and len(current) > len(lead) * (not pieces):
            pieces.append(notation.row(*current))
            current = []
        current.append(part)
    return [*pieces, notation.row(*current)]


def _origin(case: Case) -> str:
    return f"from {case.author or case.layer}" + (
        f", restated by {case.layer}" if case.author not in ("", case.layer) else ""
    )


def _replacement(case: Case) -> str:
    old = case.replaced
    if old and old.body and case.body and old.author != case.author and old.body.shape != case.body.shape:
        return f"It replaces {old.body}, from {old.author}."
    return ""


def _step_line(step: Step, rules: RuleSet) -> Line | None:
    """Inputs are in their own table, and an unchanged coefficient stands in its formula."""
    case, parameter = step.case, step.origin == "parameter"
    if not case or step.rule.table:
        return None
    if not (step.symbols or step.origin == "computed" or (parameter and (case.replaced or step.rule.symbol))):
        return None
    later = case.author in (layer.id for layer in rules.layers[1:])
    remarks = (
        case.cite,
        "assumed" * (step.origin == "assumed"),
        _origin(case) * later,
        case.basis * (case.basis != "source"),
    )
    first, *others = (side for side in (step.symbols, step.numbers, step.value) if side)
    pieces = _pieces(first, () if parameter and not step.rule.symbol else (step.symbol, _EQUALS))
    pieces += [piece for side in others for piece in _pieces(side, (_EQUALS,))]
    return Line(lines(step.rule.label, muted("; ".join(filter(None, remarks)))), pieces, _replacement(case))


def calculation(working: Working, rules: RuleSet) -> Calculation:
    result, case = working.result, working.case
    outcome = f"ratio {wording.ratio_of(result)}" if result.ratio is not None else ""
    if result.status in ("fail", "warn"):
        outcome = f"{wording.sentence(wording.shortfall(working.name, result))} {result.fix}"
    elif result.status in ("missing", "error"):
        outcome = f"Needs {', '.join(result.missing)}." if result.missing else wording.sentence(result.error)
    labels = (("Requires", working.symbols), ("", working.numbers), ("", working.sides))
    origin = f"{_origin(case)}; basis: {case.basis}. {_replacement(case)}" if case else f"from {result.layer}"
    return Calculation(
        title=[strong(result.title), f"   {result.cite}"],
        origin=[code(working.name), muted(f"  {origin}")],
        steps=[line for step in working.steps if (line := _step_line(step, rules))],
        requirement=[Line(label, _pieces(math)) for label, math in labels if math],
        outcome=[status(result.status), f"  {outcome}"],
        status=result.status,
    )


def _inputs(bearing: BearingResult, rules: RuleSet) -> Table:
    entries: list[list[Spans]] = []
    for name in dict.fromkeys([*rules.inputs, *bearing.inputs]):
        rule = rules.inputs.get(name)
        if name in bearing.inputs:
            value: Spans = bearing.inputs[name]
        elif name in bearing.assumed:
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


def closing_blocks(bearing: BearingResult) -> Iterator[Block]:
    sections = {
        "Open questions": wording.open_questions(bearing),
        "Cautions": [(name, check) for name, check in having(bearing, "warn") if check.demand is None],
        "For a person to review": list(having(bearing, "review")),
        "Gaps: these apply, and are not encoded": wording.gaps(bearing),
    }
    for heading, checks in sections.items():
        if checks:
            yield Heading(heading, 3)
            yield Items(
                [
                    [strong(check.title), f" ({check.cite}). " if check.cite else ". ", f"{check.finding} {check.fix}"]
                    for _, check in checks
                ]
            )
    if notes := wording.notes(bearing):
        yield from (Heading("Notes", 3), Items([*notes]))
    resting = {basis: wording.resting_on(bearing, basis) for basis in ("unverified", "secondary")}
    if any(resting.values()):
        yield Heading("Results that rest on unconfirmed provisions", 3)
        yield Items(
            [
                [
                    strong(basis.capitalize()),
                    f" ({wording.BASES[basis]}): ",
                    "; ".join(bearing.checks[name].title for name in names),
                    ".",
                ]
                for basis, names in resting.items()
                if names
            ]
        )


def bearing_blocks(bearing: BearingResult, details: Details, *, failures_only: bool) -> Iterator[Block]:
    rules, explainer = details.rules, Explainer(details)
    if failures_only:
        yield Paragraph([muted("Inputs: "), "; ".join(f"{name} {text}" for name, text in bearing.inputs.items()), "."])
        assumed = "; ".join(f"{name} {wording.value_of(value)}" for name, value in bearing.assumed.items())
        yield Paragraph(muted(f"Assumed: {assumed or 'nothing'}."))
    else:
        yield Heading("Inputs", 3)
        yield _inputs(bearing, rules)
        yield Paragraph(muted("Values are as typed. * Assumed or worked out, because the design does not give it."))
        if figure := draw(details):
            yield figure
        yield Heading("Checks", 3)
    shown = ("fail",) if failures_only else ("pass", "fail", "warn", "error")
    for name, _ in having(bearing, *shown):
        if name in rules.checks and rules.checks[name].kind == "check":
            yield calculation(explainer.working(name), rules)
    if failures_only:
        return
    if undecided := wording.rated(bearing, "missing"):
        yield Heading("Checks that wait for inputs", 3)
        yield Table(
            ["Check", "Citation", "Needs"],
            [[item.title, item.cite, code(", ".join(item.missing))] for _, item in undecided],
            [3, 2, 3],
        )
    others = [name for name in bearing.quantities if name in bearing.claims or rules.values[name].reported]
    if steps := [line for step in explainer.steps(others) if (line := _step_line(step, rules))]:
        yield Calculation(strong("Other results"), muted("No check uses these."), steps, [], "", "")
    if bearing.claims:
        yield Heading("Claimed figures", 3)
        yield Items([[code(name), f": {wording.claim_line(claim)}"] for name, claim in bearing.claims.items()])
    yield from closing_blocks(bearing)
