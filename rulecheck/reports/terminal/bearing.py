"""One bearing's result, in full."""

from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.reports.wording import results as wording
from rulecheck.reports.wording.results import having
from rulecheck.reports.writers.terminal import Screen
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.ruleset import RuleSet


def cited(check: CheckResult) -> str:
    return f"{check.title} ({check.cite})" if check.cite else check.title


def _findings(screen: Screen, heading: str, checks: list[tuple[str, CheckResult]], rules: RuleSet) -> None:
    if checks:
        screen.heading(heading)
    overlays = [layer.id for layer in rules.layers if layer.role == "overlay"]
    for name, check in checks:
        screen.say(f"{name}: {cited(check)}", 2, 4)
        if check.status in ("fail", "warn"):
            screen.say(wording.shortfall(name, check), 4, 2)
        for line in (
            check.error or check.finding * (check.status not in ("fail", "warn")),
            *wording.amendments(check, overlays),
        ):
            screen.say(line, 4, 2)
        if check.fix and check.status != "error":
            screen.say(f"Fix: {check.fix}" if check.status in ("fail", "warn") else check.fix, 4, 0)


def _check_table(screen: Screen, bearing: BearingResult) -> None:
    rows = []
    for name, check in wording.rated(bearing, "pass", "fail", "warn", "missing", "error"):
        if not name.startswith(CLAIM_PREFIX):
            demand, limit = wording.sides_of(check)
            status = check.status.upper() if check.status == "fail" else check.status
            rows.append(
                (status, name, demand.removesuffix(f" {check.unit}"), limit, wording.ratio_of(check), check.cite)
            )
    if rows:
        screen.gap()
        screen.table(("Status", "Check", "Demand", "Limit", "Ratio", "Citation"), rows, right=(2, 4))


def _missing(bearing: BearingResult, rules: RuleSet) -> list[str]:
    lines = []
    for name, checks in wording.missing_inputs(bearing).items():
        optional = not any(wording.blocks_a_pass(bearing.checks[check]) for check in checks)
        lines.append(
            f"{name} ({rules.inputs[name].label}), for {wording.listing(checks, 4)}"
            + ("; does not block a pass" if optional else "")
        )
    return lines


def show_bearing(screen: Screen, bearing: BearingResult, rules: RuleSet) -> None:
    counts = wording.beside_verdict(bearing)
    screen.say(
        f"{bearing.verdict.upper()}  {wording.name_of(bearing)}, under {rules.name}"
        + (f": {counts}" if counts else ""),
        0,
        2,
        bearing.verdict,
    )
    screen.section("Could not be read", bearing.errors)
    if wording.nothing_applied(bearing):
        screen.say("No mandatory check of these rules applies to it, so it cannot pass.")
    _findings(screen, "Failures", wording.worst_first(having(bearing, "fail")), rules)
    screen.section("Suggested changes", wording.suggestion_lines(bearing))
    _findings(screen, "Open questions", wording.open_questions(bearing), rules)
    _findings(screen, "Warnings", list(having(bearing, "warn")), rules)
    screen.section("Unusual values", bearing.warnings)
    if bearing.governing:
        ratio = wording.ratio_of(bearing.checks[bearing.governing])
        partial = " (of those that could be decided)" if bearing.verdict == "incomplete" else ""
        screen.heading(f"Governing check: {bearing.governing}" + (f", ratio {ratio}" if ratio else "") + partial)
    _check_table(screen, bearing)
    _findings(screen, "Undefined arithmetic", list(having(bearing, "error")), rules)
    screen.section("Missing inputs", _missing(bearing, rules))
    _findings(screen, "Gaps: these apply, and are not encoded", wording.gaps(bearing), rules)
    screen.section(
        "Claimed figures", (f"{name}: {wording.claim_line(claim)}" for name, claim in bearing.claims.items())
    )
    # No-break spaces keep each name beside its value.
    assumed = [f"{name} = {wording.value_of(value)}".replace(" ", "\xa0") for name, value in bearing.assumed.items()]
    if assumed:
        screen.heading("Assumed, because the design does not say")
        screen.say(", ".join(assumed), 2)
    screen.section("Notes", wording.notes(bearing))
    _findings(screen, "For a person to review", list(having(bearing, "review")), rules)
    for basis in ("unverified", "secondary"):
        if names := wording.resting_on(bearing, basis):
            screen.heading(f"Resting on {basis} provisions")
            screen.say(f"{', '.join(names)} ({wording.BASES[basis]})", 2)
