"""One bearing's result. The terminal, the browser and the calculation package each show these same sections."""

import ast
from collections.abc import Callable, Collection, Iterable, Iterator

from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.language.expressions import Fixed
from rulecheck.reports.blocks import (
    Block,
    Calculation,
    CheckRow,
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
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of, noun_of

_TABLED = ("fail", "error", "warn", "pass", "missing")
_WHOLE_EDITION = "Every provision of the edition, which was not read itself."
_CATEGORIES = {"strength": "Strength", "detailing": "Detailing", "consistency": "Consistency"}


def titled(name: str, check: CheckResult) -> Named:
    return Named(check.title, name)


def in_case(check: CheckResult) -> Span:
    """The load case that governs it, to follow its title."""
    return muted(f" [{check.load_case}]" if check.load_case else "")


def _finding(name: str, check: CheckResult, rules: RuleSet) -> Spans:
    citation = f" ({check.cite})" if check.cite else ""
    title: list[Span] = [Named(check.title, f"{name}: {check.title}"), citation, in_case(check)]
    advice = check.fix.strip()
    if check.status in ("fail", "warn"):
        outcome = wording.shortfall(name, check)
        advice = f"Fix: {advice}"
    else:
        outcome = check.error or check.finding
    parts: list[Spans] = [title, outcome, *wording.amendments(check, wording.overlay_ids(rules))]
    if check.fix and check.status != "error":
        parts.append(Named(wording.spoken(advice, rules), advice))
    return lines(*parts)


def _findings(heading: str, checks: Iterable[tuple[str, CheckResult]], rules: RuleSet) -> list[Block]:
    return section(heading, (_finding(name, check, rules) for name, check in checks))


def verdict_line(bearing: BearingResult, rules: RuleSet) -> Paragraph:
    about = ""
    if bearing.load_cases:
        about = f", in {len(bearing.load_cases)} load cases"
    elif bearing.case:
        about = f", {bearing.case}"
    about += f", under {rules.name}"
    if counts := wording.beside_verdict(bearing):
        about += f": {counts}"
    spans: list[Span] = [status(bearing.verdict), strong(f"  {wording.name_of(bearing, rules)}"), about]
    if bearing.standing:
        spans += ["  ", status(bearing.standing)]
    return Paragraph(spans, bearing.verdict)


def _questions(bearing: BearingResult, asked: Collection[str]) -> Iterator[tuple[str, CheckResult]]:
    for name, check in wording.open_questions(bearing):
        if check.fix in asked:
            finding = check.finding if check.rival else ""
            check = check.model_copy(update={"finding": finding, "fix": "It is asked above."})
        yield name, check


def what_to_mend(bearing: BearingResult, rules: RuleSet, asked: Collection[str] = ()) -> Iterator[Block]:
    """`asked` has the advice of each question that was put once for all the bearings."""
    yield from section("Could not be read", bearing.errors)
    if wording.nothing_applied(bearing):
        yield Paragraph("No mandatory check of these rules applies to it, so it cannot pass.")
    yield from _findings("Failures", wording.worst_first(having(bearing, "fail")), rules)
    with_titles = wording.suggestion_lines(bearing, rules)
    with_names = wording.suggestion_lines(bearing)
    yield from section("Suggested changes", map(Named, with_titles, with_names))
    yield from _findings("Open questions", _questions(bearing, asked), rules)
    yield from _findings("Warnings", having(bearing, "warn"), rules)
    yield from section("Unusual values", wording.unusual(bearing))


def _ratio_line(lead: str, name: str, bearing: BearingResult) -> list[Span]:
    check = bearing.checks[name]
    ratio = "" if check.ratio is None else f", ratio {wording.ratio_of(check)}"
    caveat = " (of those that could be decided)" if bearing.verdict == "incomplete" else ""
    return [strong(lead), titled(name, check), in_case(check), ratio, caveat]


def _leading_checks(bearing: BearingResult) -> Iterator[Block]:
    """The governing check, and the one that works hardest if that is another."""
    if not bearing.governing:
        return
    leading = []
    hardest = wording.hardest_worked(bearing)
    if hardest and hardest != bearing.governing:
        leading.append(_ratio_line("Utilisation: ", hardest, bearing))
    leading.append(_ratio_line("Governing check: ", bearing.governing, bearing))
    yield Paragraph(lines(*leading))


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


def _checks_table(checks: dict[str, CheckResult], opened: Callable[[str], Calculation | None]) -> Table:
    """By category, and the worst first in each."""

    def rank(name: str) -> tuple[int, int, float]:
        check = checks[name]
        return list(_CATEGORIES).index(check.category), _TABLED.index(check.status), -(check.ratio or 0)

    names = sorted(checks, key=rank)
    first_rows: dict[str, int] = {}
    for index, name in enumerate(names):
        first_rows.setdefault(checks[name].category, index)
    return Table(
        ["Status", "Check", "Design", "Required", "Ratio", "Citation"],
        [_row(name, checks[name]) for name in names],
        shares=[0, 3, 0, 0, 0, 2],
        right=(2,),
        marked=[index for index, name in enumerate(names) if checks[name].status == "fail"],
        checks=[CheckRow(name, checks[name].status, opened(name)) for name in names],
        groups={index: _CATEGORIES[category] for category, index in first_rows.items()},
    )


def all_checks(
    bearing: BearingResult, rules: RuleSet, opened: Callable[[str], Calculation | None] = lambda _: None
) -> Iterator[Block]:
    """`opened` gives the working of a check that the browser has open."""
    yield from _leading_checks(bearing)
    rated = wording.rated(bearing, rules, *_TABLED)
    tabled = {name: check for name, check in rated if not wording.says_nothing(check)}
    if tabled:
        yield _checks_table(tabled, opened)
    other_titles = {name: check.title for name, check in rated if name not in tabled}
    if other_titles:
        others = Named("; ".join(other_titles.values()), ", ".join(other_titles))
        yield Paragraph([muted("Also met, with no figure to show: "), others, "."])


def load_cases(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    """Each case's verdict, with the inputs in which the cases differ."""
    cases = bearing.load_cases
    if not cases:
        return
    stated = {name for case in cases for name in case.inputs}
    differing = {name for name in stated if len({case.inputs.get(name) for case in cases}) > 1}

    def label(name: str) -> str:
        return rules.inputs[name].label if name in rules.inputs else name

    rows: list[list[Spans]] = []
    for case in cases:
        inputs = {name: text for name, text in wording.inputs_of(case).items() if name in differing}
        with_titles = "; ".join(f"{label(name)} {text}" for name, text in inputs.items())
        with_names = ", ".join(f"{name} {text}" for name, text in inputs.items())
        rows.append(
            [
                case.case or "as given",
                status(case.verdict),
                bar(case.ratio, case.verdict),
                Named(with_titles, with_names),
            ]
        )
    yield Table(["Load case", "Verdict", "Ratio", "Its own inputs"], rows, shares=[1, 0, 0, 4])


def _missing(bearing: BearingResult, rules: RuleSet) -> Iterator[Spans]:
    for name, check_names in wording.missing_inputs(bearing).items():
        label = rules.inputs[name].label
        checks = [bearing.checks[check_name] for check_name in check_names]
        titles = wording.listing((check.title for check in checks), 4, "; ")
        wanted_by = Named(titles, wording.listing(check_names, 4))
        remark = "" if any(map(wording.blocks_a_pass, checks)) else "; does not block a pass"
        yield [Named(label, f"{name} ({label})", field=name), ", for ", wanted_by, remark]


def _has_constant_default(rule: Input) -> bool:
    return all(case.body and isinstance(case.body.tree, Fixed | ast.Constant) for case in rule.cases)


def plain_defaults(bearing: BearingResult, rules: RuleSet) -> list[str]:
    """The assumed values that are neither worked out nor nothing."""
    return [
        name
        for name, measure in bearing.assumed.items()
        if _has_constant_default(rules.inputs[name]) and measure.value not in (0, "none")
    ]


def assumptions(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    flattering = (Named(text, f"{text} ({name})", field=name) for name, text in bearing.to_confirm.items())
    yield from section(f"Assumed in the {noun_of(rules).singular}'s favour: confirm these", flattering)
    values = {name: wording.value_of(bearing.assumed[name]) for name in plain_defaults(bearing, rules)}
    if values:
        with_titles = "; ".join(f"{rules.inputs[name].label} {value}" for name, value in values.items())
        with_names = ", ".join(wording.no_break(f"{name} = {value}") for name, value in values.items())
        yield from section("Assumed, because the design does not say", [Named(with_titles, with_names)])


def what_is_lacking(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    yield from _findings("Undefined arithmetic", having(bearing, "error"), rules)
    yield from section("Missing inputs", _missing(bearing, rules))
    yield from _findings("Gaps: these apply, and are not encoded", wording.gaps(bearing), rules)
    claims: list[Spans] = [
        [Named(wording.title_of(name, rules), name), f": {wording.claim_line(claim)}"]
        for name, claim in bearing.claims.items()
    ]
    yield from section("Claimed figures", claims)


def outputs_title(rules: RuleSet) -> str:
    return str(extras_of(rules, "form").get("outputs_title", "Results for others"))


def outputs(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    """The results that others design from, with a column for each load case."""
    cases = bearing.load_cases or (bearing,)
    rows: list[list[Spans]] = []
    for name in rules.outputs:
        if any(name in case.outputs for case in cases):
            values = [
                wording.value_of(case.outputs[name], exact=False) if name in case.outputs else "" for case in cases
            ]
            rule = rules.values[name]
            rows.append([rule.label, *values, rule.cite])
    if rows:
        headings = [case.case or "as given" for case in bearing.load_cases] or ["Value"]
        shares = [3] + [0] * len(cases) + [1]
        yield Heading(outputs_title(rules), level=3)
        yield Table(["Quantity", *headings, "Citation"], rows, shares, right=range(1, len(cases) + 1))


def _resting_on(bearing: BearingResult, rules: RuleSet, basis: str) -> list[Block]:
    names = wording.resting_on(bearing, basis)
    if not names:
        return []
    if basis == "secondary" and any(layer.header.inherited_basis == basis for layer in rules.layers):
        listed = Named(_WHOLE_EDITION, _WHOLE_EDITION)
    else:
        listed = Named("; ".join(bearing.checks[name].title for name in names), ", ".join(names))
    meaning = cite(f"{basis.capitalize()}: {wording.BASES[basis]}")
    return section(f"Resting on {basis} provisions", [[listed, " ", meaning]])


def what_to_confirm(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    with_titles = wording.notes(bearing, lambda name: wording.title_of(name, rules))
    with_names = wording.notes(bearing)
    yield from section("Notes", map(Named, with_titles, with_names))
    yield from _findings("For a person to review", having(bearing, "review"), rules)
    yield from _resting_on(bearing, rules, "secondary")
    yield from _resting_on(bearing, rules, "unverified")


def bearing_account(
    bearing: BearingResult,
    rules: RuleSet,
    picture: Iterable[Block] = (),
    opened: Callable[[str], Calculation | None] = lambda _: None,
    asked: Collection[str] = (),
) -> Iterator[Block]:
    """Every section, with what the reader must act on first."""
    yield verdict_line(bearing, rules)
    yield from what_to_mend(bearing, rules, asked)
    yield from picture
    yield from load_cases(bearing, rules)
    yield from all_checks(bearing, rules, opened)
    yield from load_blocks(bearing, rules)
    yield from what_is_lacking(bearing, rules)
    yield from assumptions(bearing, rules)
    yield from what_to_confirm(bearing, rules)
    yield from outputs(bearing, rules)
