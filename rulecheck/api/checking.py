"""Checking designs against rules."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rulecheck.api.request import Request
from rulecheck.api.rule_sets import Folders, Rules, load_rules
from rulecheck.engine.audit import Audit
from rulecheck.engine.threads import Progress
from rulecheck.language.units import System


def check(
    designs: Any,
    rules: Rules | None = None,
    *,
    units: System | None = None,
    display: System | None = None,
    overrides: Mapping[str, Any] | None = None,
    suggest: bool = False,
    margin: float = 0,
    against: Any = None,
    sheet: str | None = None,
    headings: Mapping[str, str] | None = None,
    loads: Any = None,
    details: Any = None,
    cases: Mapping[str, str] | None = None,
    strict: bool = False,
    rules_path: Folders = (),
    progress: Progress | None = None,
) -> Audit:
    """Check a design file, a mapping in its form, a mapping of columns, or a list of any of these."""
    request = Request.from_arguments(locals())
    asked_for = None if rules is None else load_rules(rules, rules_path=rules_path)
    sheets, rule_set = request.open_under(designs, asked_for)
    audit = request.audit(sheets, rule_set)
    if suggest:
        from rulecheck.studies.searching.suggestions import add_suggestions

        add_suggestions(audit, progress, margin)
    if against is not None:
        from rulecheck.reviewing.decisions import add_review
        from rulecheck.reviewing.saved_results import read_result

        add_review(audit, None, read_result(against))
        if isinstance(against, str | os.PathLike):
            audit.other_files.append(Path(against))
    return audit
