"""A rule set's load combinations, as a table for its book."""

from collections.abc import Iterator

from rulecheck.reports.blocks import Block, Heading, Paragraph, Spans, Table, cite, lines, muted
from rulecheck.reports.wording.results import sentence
from rulecheck.rules.load_factors import factor_value, factored_kinds
from rulecheck.rules.rule_kinds import Combination
from rulecheck.rules.ruleset import RuleSet


def _factors(rules: RuleSet, combination: Combination, kind: str) -> str:
    return " or ".join(f"{factor_value(rules, factor):.2f}" for factor in combination.factors.get(kind, ()))


def combination_blocks(rules: RuleSet, box: str) -> Iterator[Block]:
    """A column for each combination. Kinds that have the same factors throughout share a row."""
    combinations = list(rules.combinations.values())
    if not combinations:
        return
    kinds_by_row: dict[tuple[str, ...], list[str]] = {}
    for kind in factored_kinds(rules):
        row = tuple(_factors(rules, combination, kind) for combination in combinations)
        kinds_by_row.setdefault(row, []).append(kind)
    rows: list[list[Spans]] = [[", ".join(kinds), *row] for row, kinds in kinds_by_row.items()]
    rows.append(["Source", *(lines(rule.cite, cite(f"{rule.layer}; {rule.basis}")) for rule in combinations)])
    yield Heading(f"{box} Load combinations")
    yield Table(["Load", *(rule.label for rule in combinations)], rows, shares=[1] * (len(combinations) + 1))
    remarks = dict.fromkeys(sentence(text) for rule in combinations for text in (rule.note, rule.reason) if text)
    yield Paragraph(muted(" ".join(remarks)))
