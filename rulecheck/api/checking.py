"""Loading rules, and checking designs against them."""

import json
import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rulecheck.designs.binding import Designs
from rulecheck.designs.documents import read_system
from rulecheck.designs.sheet import Sheet
from rulecheck.designs.sources import Opener
from rulecheck.designs.submittal import bind
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import Progress, evaluate
from rulecheck.errors import DesignError, Fault, RuleError, UsageError, quote, suggest
from rulecheck.language.units import System
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layers import layer_from_text
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import accepting, load_layer, load_stack

if TYPE_CHECKING:
    from rulecheck.designs.tables.headings.reader import Headings

PathLike = str | os.PathLike[str]
Rules = PathLike | RuleSet | Mapping[str, Any]
Folders = PathLike | Iterable[PathLike]
NO_RULES = Fault("no rule set was given", None, "add one, as in `-r aashto-2024`; `rulecheck rules` lists them")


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


def _rules_named(sheet: Sheet, rules_path: Folders) -> RuleSet:
    """An upload is in no folder, so it may name rules only by id."""
    folder = sheet.path.parent if sheet.path else None if sheet.digest else Path()
    return load_stack(sheet.rules or "", catalogue_of(rules_path), folder)


def own_rules(sheets: Sequence[Sheet], rules_path: Folders) -> RuleSet:
    if not all(sheet.rules for sheet in sheets):
        raise UsageError(NO_RULES)
    first, *others = (_rules_named(sheet, rules_path) for sheet in sheets)
    if any([layer.digest for layer in other.layers] != [layer.digest for layer in first.layers] for other in others):
        raise UsageError(Fault("the files do not all name the same rules", None, "choose one with `-r`"))
    return first


@dataclass
class Request:
    """How to read some designs, whichever rules they are then checked against."""

    units: System | None = None
    display: System | None = None
    overrides: Mapping[str, Any] = field(default_factory=dict)
    rules_path: Folders = ()
    progress: Progress | None = None
    sheet: str | None = None
    headings: Mapping[str, str] = field(default_factory=dict)
    loads: Any = None
    details: Any = None
    cases: Mapping[str, str] = field(default_factory=dict)
    strict: bool = False

    def __post_init__(self) -> None:
        self.units, self.display = read_system(self.units), read_system(self.display)

    def _refuse_idle_flags(self, tables: Sequence[Sheet], used: Collection[str]) -> None:
        for heading in (heading for heading in self.headings if heading not in used):
            advice = suggest(heading, (item.heading for table in tables for item in table.headings))
            raise UsageError(Fault(f"--column {quote(heading)} matches no heading", None, advice))
        if self.cases:
            from rulecheck.designs.loading.case_names import refuse_idle_case_flags

            refuse_idle_case_flags(self.cases, tables)

    def open(self, designs: Any, rule_sets: Sequence[RuleSet]) -> tuple[list[Sheet], list[RuleSet]]:
        """The designs, with the rules asked for, else those that the files name."""

        readers: list[Headings] = []

        def headings(opened: Sequence[Sheet]) -> "Headings":
            """A table is read under the rules that were asked for, else those that the designs before it name."""
            from rulecheck.designs.tables.headings.reader import Headings

            if not (readers or rule_sets or opened):
                raise UsageError(NO_RULES)
            if not readers:
                readers.append(Headings(rule_sets or [own_rules(opened, self.rules_path)], self.headings))
            return readers[0]

        sheets = Opener(headings, self.sheet, self.cases).open(designs, self.details, self.loads)
        tables = [table for sheet in sheets for table in (sheet, *sheet.joined)]
        self._refuse_idle_flags(tables, readers[0].mappings.used if readers else set())
        for table in tables if self.strict else ():
            table.holds, table.strict_holds, table.is_strict = [*table.holds, *table.strict_holds], [], True

        def named() -> list[RuleSet]:
            """A file written for its own overlay may carry that overlay's inputs under any rules."""
            found = []
            for sheet in sheets:
                with suppress(RuleError):
                    found += [_rules_named(sheet, self.rules_path)] if sheet.rules else []
            return found

        return sheets, [accepting(rules, named) for rules in rule_sets] or [own_rules(sheets, self.rules_path)]

    def bind(self, sheets: Sequence[Sheet], rules: RuleSet) -> list[Designs]:
        bound, faults = [], list[Fault]()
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
        for part in parts:
            if part.designs.sheet.shown_under and not self.overrides:
                from rulecheck.calculator.shown_figures import compare_shown

                compare_shown(part)
        return Audit(rules, parts, self.display, self.overrides)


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
    request = Request(
        units,
        display,
        overrides or {},
        rules_path,
        progress,
        sheet,
        headings or {},
        loads,
        details,
        cases or {},
        strict,
    )
    sheets, (rule_set,) = request.open(designs, [] if rules is None else [load_rules(rules, rules_path=rules_path)])
    audit = request.audit(sheets, rule_set)
    if suggest:
        from rulecheck.studies.searching.suggestions import add_suggestions

        add_suggestions(audit, progress, margin)
    if against is not None:
        from rulecheck.reviewing.decisions import add_review
        from rulecheck.reviewing.saved_results import read_result

        add_review(audit, None, read_result(against))
        audit.other_files += [Path(against)] if isinstance(against, str | os.PathLike) else []
    return audit
