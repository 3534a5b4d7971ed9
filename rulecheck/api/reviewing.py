"""Running a review file, and repeating a saved audit."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rulecheck.api.request import Request
from rulecheck.api.rule_sets import Folders, PathLike, Rules, catalogue_of, load_rules
from rulecheck.designs.documents import read_system
from rulecheck.engine.audit import Audit
from rulecheck.engine.threads import Progress
from rulecheck.language.units import System
from rulecheck.reviewing.decisions import add_review
from rulecheck.reviewing.replay import ReplayReport, replay_result
from rulecheck.reviewing.review_file import read_review
from rulecheck.reviewing.saved_results import read_result, rules_of
from rulecheck.rules.stack_loading import load_stack


def review(
    path: PathLike,
    *,
    against: Any = None,
    display: System | None = None,
    rules_path: Folders = (),
    progress: Progress | None = None,
) -> Audit:
    """Audit the submittal that a review file names, and lay its decisions on the result."""
    file = read_review(Path(path))
    folder = Path(path).parent
    request = Request(
        units=read_system(file.units),
        display=display,
        overrides=file.set,
        rules_path=rules_path,
        progress=progress,
        sheet=file.sheet,
        headings=file.columns,
        loads=[folder / name for name in file.loads],
        details=[folder / name for name in file.details],
        cases=file.cases,
        strict=file.strict,
    )
    named = load_stack(file.rules, catalogue_of(rules_path), folder) if file.rules else None
    sheets, rules = request.open_under([folder / name for name in file.submittal], named)
    audit = request.audit(sheets, rules)
    add_review(audit, file, None if against is None else read_result(against))
    audit.other_files += [Path(name) for name in (path, against) if isinstance(name, str | os.PathLike)]
    return audit


def replay(result: Any, rules: Rules | Sequence[Rules] = (), *, rules_path: Folders = ()) -> ReplayReport:
    """Repeat a saved audit on its pinned rules. `rules` offers any of the user's own that it needs."""
    saved = read_result(result)
    folder = Path(result).parent if isinstance(result, str | os.PathLike) else None
    several: Sequence[Any] = rules if isinstance(rules, list | tuple) else [rules]
    offered = [layer for one in several for layer in load_rules(one, rules_path=rules_path).layers]
    return replay_result(saved, rules_of(saved, catalogue_of(rules_path), folder, offered))
