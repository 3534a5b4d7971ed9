"""Sizing a design, mapping where it passes, and choosing its type."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import TYPE_CHECKING, Any

from rulecheck.api.comparing import load_several
from rulecheck.api.request import Request, tables_of
from rulecheck.api.rule_sets import Folders, Rules, load_rules, own_rules
from rulecheck.designs.conversion import faults_on
from rulecheck.designs.sheet import Sheet
from rulecheck.engine.threads import Progress
from rulecheck.errors import DesignError, Fault, UsageError
from rulecheck.language.units import System
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import accepting
from rulecheck.rules.vocabulary_extras import extras, extras_of, noun_of
from rulecheck.studies.searching.selection import Selection, select_for
from rulecheck.studies.searching.shortlist import Goal
from rulecheck.studies.searching.sizing import Sizing, size_subject
from rulecheck.studies.searching.standard import size_standard
from rulecheck.studies.searching.starting_design import Row, Subject, choose_rows, question_claims, subject_of
from rulecheck.studies.searching.trial import Ceiling

if TYPE_CHECKING:
    from rulecheck.engine.audit import Audit
    from rulecheck.studies.searching.region import Map

MOST_LISTED = 100


@dataclass
class Start:
    """One design under each of some rule sets."""

    subjects: list[Subject]
    # What bare numbers in --vary mean; None if neither the file nor the caller says.
    system: System | None
    request: Request
    sheets: list[Sheet]
    # Notices and warnings from reading the file, which the subjects, being rebuilt from one row, no longer have.
    doubts: tuple[str, ...]

    def audit(self) -> "Audit":
        return self.request.audit(self.sheets, self.subjects[0].rules)


def _rows_of(sheets: list[Sheet], rules: RuleSet, request: Request, bearing: str | None) -> list[Row]:
    bound = request.bind(sheets, rules)
    for designs in bound:
        question_claims(designs, rules)
    return choose_rows(bound, bearing)


def _as_submitted(sheets: list[Sheet], rules: RuleSet, request: Request, bearing: str | None) -> Subject | None:
    """The bearing with its own values for the varied inputs. None if those are unreadable or impossible."""
    try:
        subject = subject_of(_rows_of(sheets, rules, request, bearing), rules)
        return None if subject.result().errors else subject
    except DesignError:
        return None


def open_one(
    design: Any, rule_sets: Sequence[RuleSet], request: Request, bearing: str | None, varied: Sequence[str] = ()
) -> Start:
    """The bearing that a search starts from. What its file says of the `varied` inputs is left out."""
    sheets, rule_sets = request.open(design, rule_sets)
    tables = tables_of(sheets)
    blanked = {name: None for name in varied if any(name in table.columns for table in tables)}
    subjects = []
    doubts = [fault for table in tables for fault in table.notices]
    for rules in rule_sets:
        rows = _rows_of(sheets, rules, request.with_overrides(blanked), bearing)
        as_submitted = _as_submitted(sheets, rules, request, bearing) if blanked else None
        subjects.append(replace(subject_of(rows, rules), started_as=as_submitted))
        doubts += rules.notices
        for designs, row in rows:
            doubts += faults_on(designs.warnings, row)
    distinct_doubts = tuple(dict.fromkeys(fault.one_line for fault in doubts))
    return Start(subjects, sheets[0].system or request.units, request, sheets, distinct_doubts)


def search(start: Start, vary: Mapping[str, Any], goal: Goal, *, all_rules: bool) -> Sizing:
    """Size the design under each rule set apart or, with `all_rules`, under all of them at once."""
    if not 1 <= goal.top <= MOST_LISTED:
        raise UsageError(Fault(f"from 1 to {MOST_LISTED} candidates can be listed"))
    if goal.standard and vary:
        raise UsageError(Fault("a standard detail has no inputs to vary", None, "leave out --vary, or --standard"))
    groups = [start.subjects] if all_rules else [[subject] for subject in start.subjects]
    if goal.standard:
        results = tuple(size_standard(group, goal) for group in groups)
    else:
        results = tuple(size_subject(group, vary, start.system, goal) for group in groups)
    return Sizing(
        id=str(start.subjects[0].design["id"]), candidates=results[0].candidates, results=results, notices=start.doubts
    )


def size(
    design: Any,
    rules: Rules | Sequence[Rules] | None = None,
    *,
    vary: Mapping[str, Any] | None = None,
    minimize: str | None = None,
    max_ratio: float | None = None,
    margin: float = 0,
    all_rules: bool = False,
    standard: bool = False,
    top: int = 10,
    bearing: str | None = None,
    units: System | None = None,
    overrides: Mapping[str, Any] | None = None,
    sheet: str | None = None,
    headings: Mapping[str, str] | None = None,
    loads: Any = None,
    details: Any = None,
    cases: Mapping[str, str] | None = None,
    strict: bool = False,
    rules_path: Folders = (),
    progress: Progress | None = None,
) -> Sizing:
    """The best designs among those that `vary` spans or, without it, that fill in the missing geometry."""
    request = Request.from_arguments(locals())
    start = open_one(design, load_several(rules or [], rules_path), request, bearing, list(vary or {}))
    goal = Goal(minimize, Ceiling(max_ratio, margin), top, progress=progress, standard=standard)
    return search(start, vary or {}, goal, all_rules=all_rules)


def map_region(start: Start, vary: Mapping[str, Any]) -> "Map":
    from rulecheck.studies.searching.region import map_subjects

    return map_subjects(start.subjects, vary, start.system)


def _usual_guide(chosen: Sequence[RuleSet]) -> str:
    """The rule set that ranks the types of the chosen rules' vocabulary, or else of the default one."""
    form = extras_of(chosen[0], "form") if chosen else extras("form")
    if "selection_rules" not in form:
        message = f"nothing ranks the types of {noun_of(chosen[0]).singular} for {chosen[0].name}"
        raise UsageError(Fault(message, None, "name rules that do with --guide"))
    return str(form["selection_rules"])


def select(design: Any, guide: Rules | None, rules: Rules | None, request: Request, bearing: str | None) -> Selection:
    """`guide` ranks the types; they are sized under `rules`, else the design's own, else the guide's choice."""
    chosen = [load_rules(rules, rules_path=request.rules_path)] if rules else []
    ranking = load_rules(guide or _usual_guide(chosen), rules_path=request.rules_path)
    start = open_one(design, [accepting(ranking, lambda: chosen)], request, bearing)
    (demands,) = start.subjects
    if not chosen and all(sheet.rules for sheet in start.sheets):
        named = own_rules(start.sheets, request.rules_path)
        if not named.only_screens:
            chosen.append(named)

    @cache
    def under_rules(usual: str) -> Subject:
        """Read afresh, since each rule set combines the load cases in its own way."""
        rule_set = chosen[0] if chosen else load_rules(usual, rules_path=request.rules_path)
        rule_set = replace(rule_set, elsewhere=lambda: demands.rules.elsewhere() | demands.rules.values)
        return subject_of(_rows_of(start.sheets, rule_set, request, bearing), rule_set)

    selection = select_for(demands, under_rules, Goal(top=1, progress=request.progress))
    return selection.model_copy(update={"notices": start.doubts})
