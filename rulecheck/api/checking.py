"""Loading rules, and checking designs against them."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rulecheck.designs.binding import Designs, bind
from rulecheck.designs.documents import read_system
from rulecheck.designs.sheet import Sheet
from rulecheck.designs.sources import open_sources
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import Progress, evaluate
from rulecheck.language.errors import DesignError, Fault, RuleError, UsageError
from rulecheck.language.units import System
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layer import layer_from_text
from rulecheck.rules.loading import load_layer, load_stack
from rulecheck.rules.ruleset import RuleSet

PathLike = str | os.PathLike[str]
Rules = PathLike | RuleSet | Mapping[str, Any]
Folders = PathLike | Iterable[PathLike]


def catalogue_of(rules_path: Folders) -> Catalogue:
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
    if not isinstance(rules, str) and Path(rules).parent == Path():
        rules = f"./{Path(rules)}"
    return load_stack(os.fspath(rules), catalogue)


def rules_for(sheets: Sequence[Sheet], rules: Rules | None, rules_path: Folders) -> RuleSet:
    """The rules asked for, else those that the design files name."""
    if rules is not None:
        return load_rules(rules, rules_path=rules_path)
    named = {sheet.rules for sheet in sheets}
    if len(named) > 1 or sheets[0].rules is None:
        message = "the files do not all name the same rules" if len(named) > 1 else "no rule set was given"
        raise UsageError(
            Fault(message, None, "add one, as in `-r aashto-2024`; `rulecheck rules` lists them")
        )
    first, *others = (
        load_stack(sheets[0].rules, catalogue_of(rules_path), folder)
        for folder in dict.fromkeys(sheet.path.parent if sheet.path else Path() for sheet in sheets)
    )
    if any(
        [layer.digest for layer in other.layers] != [layer.digest for layer in first.layers]
        for other in others
    ):
        raise UsageError(Fault("the files do not all name the same rules", None, "choose one with `-r`"))
    return first


@dataclass
class Request:
    """How to read some designs, whichever rules they are then checked against."""

    units: System | None = None
    display: System | None = None
    overrides: Mapping[str, Any] = field(default_factory=dict)
    progress: Progress | None = None

    def __post_init__(self) -> None:
        self.units, self.display = read_system(self.units), read_system(self.display)

    def bind(self, sheets: Sequence[Sheet], rules: RuleSet) -> list[Designs]:
        bound, faults = [], []
        for sheet in sheets:
            try:
                bound.append(bind(sheet, rules, self.units, self.overrides))
            except DesignError as error:
                faults += error.faults
        if faults:
            raise DesignError(*faults)
        return bound

    def audit(self, sheets: Sequence[Sheet], rules: RuleSet) -> Audit:
        parts = [evaluate(rules, designs, self.progress) for designs in self.bind(sheets, rules)]
        return Audit(rules, parts, self.display, self.overrides)


def check(
    designs: Any,
    rules: Rules | None = None,
    *,
    units: System | None = None,
    display: System | None = None,
    overrides: Mapping[str, Any] | None = None,
    rules_path: Folders = (),
    progress: Progress | None = None,
) -> Audit:
    """Check a design file, a mapping in its form, a mapping of columns, or a list of any of these."""
    sheets = open_sources(designs)
    return Request(units, display, overrides or {}, progress).audit(
        sheets, rules_for(sheets, rules, rules_path)
    )
