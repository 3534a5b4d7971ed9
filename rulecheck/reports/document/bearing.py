"""One bearing's result. The terminal, the browser and the calculation package each show these same sections."""

import ast
from collections.abc import Callable, Collection, Iterable, Iterator

from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.language.expressions import Fixed
from rulecheck.reports.blocks import (
    Block,
    Calculation,
    Heading,
    Named,
    Paragraph,
    Span,
    Spans,
    Table,
    bar,
    cite,
    lines,
    muted,
    section,
    status,
    strong,
)
from rulecheck.reports.document.loads import load_blocks
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording.results import having
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

_TABLED = ("fail", "error", "warn", "pass", "missing")
_WHOLE_EDITION = "Every provision of the edition, which was not read itself."
_CATEGORIES = {"strength": "Strength", "detailing": "Detailing", "consistency": "Consistency"}


def titled(name: str, check: CheckResult) -> Named:
    return Named(check.title, name)


def in_case(check: CheckResult) -> Span:
    return muted(f" [{check.load_case}]" * bool(check.load_case))


def _findings(heading: str, checks: Iterable[tuple[str, CheckResult]], rules: RuleSet) -> list[Block]:
    overlays = [layer.id for layer in rules.layers if layer.role == "overlay"]

    def finding(name: str, check: CheckResult) -> Spans:
        unmet = check.status in ("fail", "warn")
        fix = "Fix: " * unmet + check.fix.strip()
        return lines(
            [Named(check.title, f"{name}: {check.title}"), f" ({check.cite})" * bool(check.cite), in_case(check)],
            wording.shortfall(name, check) if unmet else check.error or check.finding,
            *wording.amendments(check, overlays),
            *[Named(wording.spoken(fix, rules), fix)] * bool(check.fix and check.status != "error"),
        )

    return section(heading, (finding(name, check) for name, check in checks))


def verdict_line(bearing: BearingResult, rules: RuleSet) -> Paragraph:
    counts = wording.beside_verdict(bearing)
    cases = (
        f", in {len(bearing.load_cases)} load cases" if bearing.load_cases else f", {bearing.case}" * bool(bearing.case)
    )
    about = f"{cases}, under {rules.name}" + f": {counts}" * bool(counts)
    standing: list[Span] = ["  ", status(bearing.standing)] if bearing.standing else []
    return Paragraph(
        [status(bearing.verdict), strong(f"  {wording.name_of(bearing)}"), about, *standing], bearing.verdict
    )


def _questions(bearing: BearingResult, asked: Collection[str]) -> Iterator[tuple[str, CheckResult]]:
    for name, check in wording.open_questions(bearing):
        if check.fix in asked:
            check = check.model_copy(
                update={"finding": check.finding if check.rival else "", "fix": "It is asked above."}
            )
        yield name, check


def what_to_mend(bearing: BearingResult, rules: RuleSet, asked: Collection[str] = ()) -> Iterator[Block]:
    """`asked` has the advice of each question that was put once for all the bearings."""
    yield from section("Could not be read", bearing.errors)
    if wording.nothing_applied(bearing):
        yield Paragraph("No mandatory check of these rules applies to it, so it cannot pass.")
    yield from _findings("Failures", wording.worst_first(having(bearing, "fail")), rules)
    yield from section(
        "Suggested changes", map(Named, wording.suggestion_lines(bearing, rules), wording.suggestion_lines(bearing))
    )
    yield from _findings("Open questions", _questions(bearing, asked), rules)
    yield from _findings("Warnings", having(bearing, "warn"), rules)
    yield from section("Unusual values", wording.unusual(bearing))


def _ratio_line(lead: str, name: str, bearing: BearingResult) -> list[Span]:
    check = bearing.checks[name]
    return [
        strong(lead),
        titled(name, check),
        in_case(check),
        f", ratio {wording.ratio_of(check)}" * (check.ratio is not None),
    ]


def _row(name: str, check: CheckResult) -> list[Spans]:
    value, asked = wording.requirement_of(check)
    citation = Named(wording.unbroken(check.cite), check.cite)
    return [
        status(check.status),
        [titled(name, check), in_case(check)],
        value,
        asked,
        bar(check.ratio, check.status),
        citation,
    ]


def all_checks(
    bearing: BearingResult, rules: RuleSet, opened: Callable[[str], Calculation | None] = lambda _: None
) -> Iterator[Block]:
    partial = " (of those that could be decided)" * (bearing.verdict == "incomplete")
    leads = {"Utilisation: ": wording.hardest_worked(bearing), "Governing check: ": bearing.governing}
    if leads["Utilisation: "] == bearing.governing:
        del leads["Utilisation: "]
    if bearing.governing:
        yield Paragraph(lines(*([*_ratio_line(lead, name, bearing), partial] for lead, name in leads.items() if name)))
    every = wording.rated(bearing, rules, *_TABLED)
    checks = sorted(
        (item for item in every if not wording.says_nothing(item[1])),
        key=lambda item: (
            list(_CATEGORIES).index(item[1].category),
            _TABLED.index(item[1].status),
            -(item[1].ratio or 0),
        ),
    )
    if checks:
        starts = {check.category: index for index, (_, check) in reversed(list(enumerate(checks)))}
        yield Table(
            ["Status", "Check", "Design", "Required", "Ratio", "Citation"],
            [_row(*item) for item in checks],
            [0, 3, 0, 0, 0, 2],
            right=(2,),
            marked=[index for index, (_, check) in enumerate(checks) if check.status == "fail"],
            checks=[(name, check.status, opened(name)) for name, check in checks],
            groups={index: _CATEGORIES[category] for category, index in starts.items()},
        )
    if folded := {name: check.title for name, check in every if wording.says_nothing(check)}:
        yield Paragraph(
            [muted("Also met, with no figure to show: "), Named("; ".join(folded.values()), ", ".join(folded)), "."]
        )


def load_cases(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    cases = bearing.load_cases
    differing = dict.fromkeys(
        name for it in cases for name in it.inputs if len({at.inputs.get(name) for at in cases}) > 1
    )

    def own(case: BearingResult) -> Spans:
        values = [(name, text) for name, text in wording.inputs_of(case).items() if name in differing]
        titles = "; ".join(f"{rules.inputs[name].label if name in rules.inputs else name} {it}" for name, it in values)
        return Named(titles, ", ".join(f"{name} {it}" for name, it in values))

    rows: list[list[Spans]] = [
        [it.case or "as given", status(it.verdict), bar(it.ratio, it.verdict), own(it)] for it in cases
    ]
    if rows:
        yield Table(["Load case", "Verdict", "Ratio", "Its own inputs"], rows, [1, 0, 0, 4])


def _missing(bearing: BearingResult, rules: RuleSet) -> Iterator[Spans]:
    for name, checks in wording.missing_inputs(bearing).items():
        label, titles = rules.inputs[name].label, (bearing.checks[check].title for check in checks)
        optional = not any(wording.blocks_a_pass(bearing.checks[check]) for check in checks)
        wanted_by = Named(wording.listing(titles, 4, "; "), wording.listing(checks, 4))
        yield [Named(label, f"{name} ({label})", name), ", for ", wanted_by, "; does not block a pass" * optional]


def plain_defaults(bearing: BearingResult, rules: RuleSet) -> list[str]:
    """The assumed values that are neither worked out nor nothing."""
    constant = (
        name
        for name in bearing.assumed
        if all(case.body and isinstance(case.body.tree, Fixed | ast.Constant) for case in rules.inputs[name].cases)
    )
    return [name for name in constant if bearing.assumed[name].value not in (0, "none")]


def assumptions(bearing: BearingResult, rules: RuleSet) -> list[Block]:
    values = {name: wording.value_of(bearing.assumed[name]) for name in plain_defaults(bearing, rules)}
    # No-break spaces keep each name beside its value.
    plain = ", ".join(f"{name} = {value}".replace(" ", "\xa0") for name, value in values.items())
    text = "; ".join(f"{rules.inputs[name].label} {value}" for name, value in values.items())
    flattering = (Named(said, f"{said} ({name})", name) for name, said in bearing.to_confirm.items())
    return [
        *section("Assumed in the bearing's favour: confirm these", flattering),
        *section("Assumed, because the design does not say", [Named(text, plain)] * bool(values)),
    ]


def what_is_lacking(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    yield from _findings("Undefined arithmetic", having(bearing, "error"), rules)
    yield from section("Missing inputs", _missing(bearing, rules))
    yield from _findings("Gaps: these apply, and are not encoded", wording.gaps(bearing), rules)
    yield from section(
        "Claimed figures",
        (
            [Named(wording.title_of(name, rules), name), f": {wording.claim_line(it)}"]
            for name, it in bearing.claims.items()
        ),
    )


def outputs_title(rules: RuleSet) -> str:
    return str(extras_of(rules, "form").get("outputs_title", "Results for others"))


def outputs(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    cases = bearing.load_cases or (bearing,)
    rows: list[list[Spans]] = [
        [
            rules.values[name].label,
            *(wording.value_of(it.outputs[name], exact=False) if name in it.outputs else "" for it in cases),
            rules.values[name].cite,
        ]
        for name in rules.outputs
        if any(name in it.outputs for it in cases)
    ]
    if rows:
        headings = [it.case or "as given" for it in bearing.load_cases] or ["Value"]
        yield Heading(outputs_title(rules), 3)
        yield Table(
            ["Quantity", *headings, "Citation"], rows, [3, *[0] * len(cases), 1], right=range(1, len(cases) + 1)
        )


def what_to_confirm(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    yield from section(
        "Notes", map(Named, wording.notes(bearing, lambda name: wording.title_of(name, rules)), wording.notes(bearing))
    )
    yield from _findings("For a person to review", having(bearing, "review"), rules)
    for basis in ("secondary", "unverified"):
        if names := wording.resting_on(bearing, basis):
            listed = Named("; ".join(bearing.checks[name].title for name in names), ", ".join(names))
            if basis == "secondary" and any(layer.header.inherited_basis == basis for layer in rules.layers):
                listed = Named(_WHOLE_EDITION, _WHOLE_EDITION)
            meaning = cite(f"{basis.capitalize()}: {wording.BASES[basis]}")
            yield from section(f"Resting on {basis} provisions", [[listed, " ", meaning]])


def bearing_account(
    bearing: BearingResult,
    rules: RuleSet,
    picture: Iterable[Block] = (),
    opened: Callable[[str], Calculation | None] = lambda _: None,
    asked: Collection[str] = (),
) -> Iterator[Block]:
    yield verdict_line(bearing, rules)
    yield from (
        *what_to_mend(bearing, rules, asked),
        *picture,
        *load_cases(bearing, rules),
        *all_checks(bearing, rules, opened),
    )
    yield from load_blocks(bearing, rules)
    yield from (*what_is_lacking(bearing, rules), *assumptions(bearing, rules), *what_to_confirm(bearing, rules))
    yield from outputs(bearing, rules)
