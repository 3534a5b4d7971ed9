"""Comparing designs under several rule sets, and rule sets with each other."""

import itertools
import math
import os
from collections.abc import Mapping, Sequence
from typing import Any

from rulecheck.api.request import Request
from rulecheck.api.rule_sets import Folders, Rules, load_rules
from rulecheck.designs.sheet import Sheet
from rulecheck.engine.threads import Progress
from rulecheck.errors import Fault, UsageError, quote
from rulecheck.language.units import System
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import side_by_side
from rulecheck.studies.comparing.comparison import Comparison
from rulecheck.studies.comparing.difference import Difference, difference
from rulecheck.studies.searching.axes import read_axis

MOST_COLUMNS = 64


def load_several(rules: Rules | Sequence[Rules], rules_path: Folders) -> list[RuleSet]:
    """One rule set or several, each accepting the others' inputs."""
    several = [rules] if isinstance(rules, str | os.PathLike | RuleSet | Mapping) else rules
    return side_by_side([load_rules(one, rules_path=rules_path) for one in several])


def _variations(
    vary: Mapping[str, Any], sheets: Sequence[Sheet], rule_sets: Sequence[RuleSet], request: Request
) -> list[dict[str, str]]:
    """Every combination of the varied inputs, as the text that sets each."""
    systems = {sheet.system or request.units for sheet in sheets}
    system = systems.pop() if len(systems) == 1 else None
    axes = []
    for name, values in vary.items():
        if name in request.overrides:
            raise UsageError(Fault(f"{quote(name)} is both set and varied"))
        owner = next((rules for rules in rule_sets if name in rules.inputs), rule_sets[0])
        axes.append(read_axis(owner, name, values, system, request.display or system or "us"))
    columns = len(rule_sets) * math.prod(map(len, axes))
    if not 2 <= columns <= MOST_COLUMNS:
        advice = "give `-r` twice, or add --vary name=a,b" if columns < 2 else "`rulecheck size` searches many values"
        raise UsageError(Fault(f"a comparison has from 2 to {MOST_COLUMNS} columns, not {columns:,}", None, advice))
    texts = [[axis.text(index) for index in range(len(axis))] for axis in axes]
    return [dict(zip(vary, values, strict=True)) for values in itertools.product(*texts)]


def compare_opened(
    sheets: Sequence[Sheet], rule_sets: Sequence[RuleSet], vary: Mapping[str, Any], request: Request
) -> Comparison:
    """A column for each rule set and each combination of the varied inputs."""
    varied = _variations(vary, sheets, rule_sets, request)
    results = [request.with_overrides(values).audit(sheets, rule_set) for rule_set in rule_sets for values in varied]
    return Comparison(results, varied)


def compare(
    designs: Any,
    rules: Rules | Sequence[Rules],
    *,
    vary: Mapping[str, Any] | None = None,
    units: System | None = None,
    display: System | None = None,
    overrides: Mapping[str, Any] | None = None,
    sheet: str | None = None,
    headings: Mapping[str, str] | None = None,
    loads: Any = None,
    details: Any = None,
    cases: Mapping[str, str] | None = None,
    strict: bool = False,
    rules_path: Folders = (),
    progress: Progress | None = None,
) -> Comparison:
    """Check the same designs under each rule set, and under each combination of the varied inputs."""
    request = Request.from_arguments(locals())
    sheets, rule_sets = request.open(designs, load_several(rules, rules_path))
    return compare_opened(sheets, rule_sets, vary or {}, request)


def diff(old: Rules, new: Rules, *, rules_path: Folders = ()) -> Difference:
    """What changed from one rule set to another, with a design that shows each direction of change."""
    return difference(load_rules(old, rules_path=rules_path), load_rules(new, rules_path=rules_path))
