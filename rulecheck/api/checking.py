"""Loading rules, and checking designs against them."""

import json
import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from rulecheck.designs.binding import Designs
from rulecheck.designs.documents import read_system
from rulecheck.designs.sheet import Sheet
from rulecheck.designs.sources import Opener
from rulecheck.designs.submittal import bind
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.threads import Progress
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


def _loadable_rules_named(sheets: Sequence[Sheet], rules_path: Folders) -> list[RuleSet]:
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


def tables_of(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Each sheet, followed by the tables of details and of reactions that are joined to it."""
    return [table for sheet in sheets for table in (sheet, *sheet.joined)]


@dataclass(kw_only=True)
class Request:
    """How to read some designs, whichever rules they are then checked against.

    Each field is an option, and has the same name in the public functions, the commands and the routes.
    """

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
        self.units = read_system(self.units)
        self.display = read_system(self.display)
        self.overrides = self.overrides or {}
        self.headings = self.headings or {}
        self.cases = self.cases or {}

    @classmethod
    def from_arguments(cls, arguments: Mapping[str, Any]) -> Self:
        """Take the options, by name, from among all that a function, a command or a route was given."""
        return cls(**{option.name: arguments[option.name] for option in fields(cls) if option.name in arguments})

    def _refuse_idle_flags(self, tables: Sequence[Sheet], used_headings: Collection[str]) -> None:
        """A `--column` or a `--case` that matches nothing is probably misspelled."""
        for heading in self.headings:
            if heading not in used_headings:
                advice = suggest(heading, (column.heading for table in tables for column in table.headings))
                message = f"--column {quote(heading)} matches no heading"
                raise UsageError(Fault(message, None, advice, code="unmatched_column", field=heading))
        if self.cases:
            from rulecheck.designs.loading.case_names import refuse_idle_case_flags

            refuse_idle_case_flags(self.cases, tables)

    def _read(self, designs: Any, rule_sets: Sequence[RuleSet]) -> list[Sheet]:
        reader: Headings | None = None

        def heading_reader(opened: Sequence[Sheet]) -> "Headings":
            """A table is read under the rules that were asked for, else those that the designs before it name."""
            from rulecheck.designs.tables.headings.reader import Headings

            nonlocal reader
            if reader is None:
                if not rule_sets and not opened:
                    raise UsageError(NO_RULES)
                reader = Headings(rule_sets or [own_rules(opened, self.rules_path)], self.headings)
            return reader

        sheets = Opener(heading_reader, self.sheet, self.cases).open(designs, self.details, self.loads)
        self._refuse_idle_flags(tables_of(sheets), set() if reader is None else reader.mappings.used)
        return sheets

    def open(self, designs: Any, rule_sets: Sequence[RuleSet]) -> tuple[list[Sheet], list[RuleSet]]:
        """The designs, with the rules asked for, else those that the files name."""
        sheets = self._read(designs, rule_sets)
        if self.strict:
            for table in tables_of(sheets):
                table.holds = [*table.holds, *table.strict_holds]
                table.strict_holds = []
                table.is_strict = True
        if not rule_sets:
            return sheets, [own_rules(sheets, self.rules_path)]
        # A file written for its own overlay may carry that overlay's inputs under any rules.
        named_by_files = partial(_loadable_rules_named, sheets, self.rules_path)
        return sheets, [accepting(rules, named_by_files) for rules in rule_sets]

    def open_under(self, designs: Any, rules: RuleSet | None) -> tuple[list[Sheet], RuleSet]:
        """As `open`, for one rule set."""
        sheets, (rule_set,) = self.open(designs, [] if rules is None else [rules])
        return sheets, rule_set

    def open_or_suggest(self, designs: Any, rules: RuleSet | None) -> tuple[list[Sheet], RuleSet]:
        """As `open_under`, but designs for which nobody names rules are read under the suggested ones."""
        from rulecheck.starters.form import suggested_rules

        try:
            return self.open_under(designs, rules)
        except UsageError as error:
            if NO_RULES not in error.faults:
                raise
            return self.open_under(designs, load_rules(suggested_rules()))

    def with_overrides(self, overrides: Mapping[str, Any]) -> Self:
        """A copy that sets these inputs too."""
        return replace(self, overrides={**self.overrides, **overrides})

    def bind(self, sheets: Sequence[Sheet], rules: RuleSet) -> list[Designs]:
        """Each sheet's columns as inputs of these rules. The faults of all the sheets are raised together."""
        bound = []
        faults: list[Fault] = []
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
