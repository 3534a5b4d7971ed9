"""The options for reading designs, and the steps from files to an audit."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import partial
from typing import TYPE_CHECKING, Any, Self

from rulecheck.api.rule_sets import NO_RULES, Folders, load_rules, loadable_rules_named, own_rules
from rulecheck.designs.binding import Designs
from rulecheck.designs.documents import read_system
from rulecheck.designs.sheet import Sheet
from rulecheck.designs.sources import Opener
from rulecheck.designs.submittal import bind
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.threads import Progress
from rulecheck.errors import DesignError, Fault, UsageError, quote, suggest
from rulecheck.language.units import System
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import accepting
from rulecheck.rules.vocabulary_extras import suggested_rules

if TYPE_CHECKING:
    from rulecheck.designs.tables.headings.reader import Headings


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
        named_by_files = partial(loadable_rules_named, sheets, self.rules_path)
        return sheets, [accepting(rules, named_by_files) for rules in rule_sets]

    def open_under(self, designs: Any, rules: RuleSet | None) -> tuple[list[Sheet], RuleSet]:
        """As `open`, for one rule set."""
        sheets, (rule_set,) = self.open(designs, [] if rules is None else [rules])
        return sheets, rule_set

    def open_or_suggest(self, designs: Any, rules: RuleSet | None) -> tuple[list[Sheet], RuleSet]:
        """As `open_under`, but designs for which nobody names rules are read under the suggested ones."""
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
