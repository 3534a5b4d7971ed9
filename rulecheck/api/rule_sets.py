"""Loading the rules that a caller asks for, or that the designs name."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from rulecheck.designs.sheet import Sheet
from rulecheck.errors import Fault, RuleError, UsageError
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layers import layer_from_text
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import load_layer, load_stack

PathLike = str | os.PathLike[str]
Rules = PathLike | RuleSet | Mapping[str, Any]
Folders = PathLike | Iterable[PathLike]
NO_RULES = Fault(
    "no rule set was given",
    None,
    "add one, as in `-r aashto-2024`; `rulecheck rules` lists them",
    code="no_rules",
    field="rules",
)


def catalogue_of(rules_path: Folders) -> Catalogue:
    """The bundled rule sets, with those in one folder or in several."""
    return Catalogue([rules_path] if isinstance(rules_path, str | os.PathLike) else rules_path)


def load_rules(rules: Rules, *, rules_path: Folders = ()) -> RuleSet:
    """Resolve an id, a path, a stack such as `aashto-2014+ndot-2008`, or a mapping in the file's form."""
    if isinstance(rules, RuleSet):
        return rules
    catalogue = catalogue_of(rules_path)
    if isinstance(rules, Mapping):
        try:
            text = json.dumps(rules, indent=1, default=str, ensure_ascii=False)
        except (TypeError, ValueError, RecursionError) as error:
            raise RuleError(Fault(f"the rules are not plain data: {error}")) from None
        return load_layer(layer_from_text(text, "rules"), catalogue)
    if not isinstance(rules, str | os.PathLike):
        raise UsageError(Fault("rules must be an id, a path, a stack such as `a+b`, or a mapping"))
    # A path object names a file, though its text alone would read as an id.
    if not isinstance(rules, str) and Path(rules).parent == Path():
        rules = f"./{Path(rules)}"
    return load_stack(os.fspath(rules), catalogue)


def _rules_named(sheet: Sheet, rules_path: Folders) -> RuleSet:
    folder: Path | None
    if sheet.path:
        folder = sheet.path.parent
    elif sheet.digest:
        # An upload is in no folder, so it may name rules only by id.
        folder = None
    else:
        folder = Path()
    return load_stack(sheet.rules or "", catalogue_of(rules_path), folder)


def loadable_rules_named(sheets: Sequence[Sheet], rules_path: Folders) -> list[RuleSet]:
    rule_sets = []
    for sheet in sheets:
        if sheet.rules:
            with suppress(RuleError):
                rule_sets.append(_rules_named(sheet, rules_path))
    return rule_sets


def _digests(rules: RuleSet) -> list[str]:
    return [layer.digest for layer in rules.layers]


def own_rules(sheets: Sequence[Sheet], rules_path: Folders) -> RuleSet:
    """The rules that the files themselves name. Every file must name the same."""
    if not all(sheet.rules for sheet in sheets):
        raise UsageError(NO_RULES)
    first, *others = (_rules_named(sheet, rules_path) for sheet in sheets)
    if any(_digests(other) != _digests(first) for other in others):
        raise UsageError(Fault("the files do not all name the same rules", None, "choose one with `-r`"))
    return first
