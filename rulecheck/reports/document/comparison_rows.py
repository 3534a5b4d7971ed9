"""A comparison's bearings and checks, lined up across its columns, for its pages and its workbook alike."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.bearings import RESULTS_AT_ONCE
from rulecheck.engine.check_results import inapplicable
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.reports.wording.results import ratio_of
from rulecheck.rules.vocabulary_extras import Noun, noun_of
from rulecheck.studies.comparing.comparison import Comparison


def noun_for(comparison: Comparison) -> Noun:
    """What the first column's rules call a design."""
    return noun_of(comparison.results[0].rule_set)


def row_count(comparison: Comparison) -> int:
    return len(comparison.results[0].bearings)


def flips_first(comparison: Comparison, most: int) -> list[int]:
    """Up to `most` rows: those whose verdict flips, and then the others."""
    flipped = comparison.flipped_rows[:most].tolist()
    # The first `2 * most` rows have enough others, however many of them flip.
    candidates = range(min(row_count(comparison), 2 * most))
    others = sorted(set(candidates) - set(flipped))
    return [*flipped, *others][:most]


def bearings_across(comparison: Comparison, rows: Sequence[int]) -> Iterator[tuple[BearingResult, ...]]:
    """For each row, its result in every column."""
    for start in range(0, len(rows), RESULTS_AT_ONCE):
        batch = rows[start : start + RESULTS_AT_ONCE]
        columns = [audit.bearings.pick(batch, only_applicable=True, figures=False) for audit in comparison.results]
        yield from zip(*columns, strict=True)


def checks_across(comparison: Comparison, name: str, bearings: Sequence[BearingResult]) -> list[CheckResult | None]:
    """One check in every column; None where a column's rules have no such check."""
    checks = []
    for bearing, audit in zip(bearings, comparison.results, strict=True):
        rules = audit.rule_set
        check = bearing.checks.get(name)
        if check is None and name in rules.checks and not bearing.errors:
            check = inapplicable(rules, rules.checks[name])
        checks.append(check)
    return checks


def shown_outcome(check: CheckResult | None) -> tuple[str, str]:
    """Its status and its rounded ratio. Two results differ only if a reader could see that they do."""
    return (check.status, ratio_of(check)) if check else ("not_applicable", "")
