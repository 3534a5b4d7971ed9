"""Tables of reactions, joined to the bearings on their marks, with what each table leaves open."""

from dataclasses import dataclass, replace

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.loading import questions
from rulecheck.designs.loading.omissions import lacking_cases
from rulecheck.designs.loading.shares import Shares
from rulecheck.designs.loading.supports import Supports, type_of_each
from rulecheck.designs.sheet import ForceColumn, Problem, Sheet, mark_key
from rulecheck.designs.tables.column_advice import CHOOSE_ON_PAGE
from rulecheck.errors import DesignError, Fault, FlagText, Place, quote
from rulecheck.language.units import System
from rulecheck.language.wildcards import flag
from rulecheck.loads.cases import Cases, joined
from rulecheck.loads.doubts import listing
from rulecheck.loads.figures import NOISE
from rulecheck.loads.kinds import DC, DW, FACTORED, SERVICE, kinds_of, without_state
from rulecheck.loads.ranges import VERTICAL, Flags, Forces, Indexes
from rulecheck.rules import old_releases
from rulecheck.rules.ruleset import RuleSet

_DESCRIBED = 3


@dataclass
class Joined:
    cases: Cases
    # The bearings whose loads may mean anything until a question is answered.
    is_unbounded: Flags
    # Whether any title or note qualifies them, answered or not.
    is_qualified: bool


class _Join:
    def __init__(self, designs: Designs, rules: RuleSet, supports: Supports, owners: Indexes) -> None:
        """`owners` has each bearing's support in this table, or -1."""
        self.designs, self.rules, self.supports, self.owners = designs, rules, supports, owners
        self.table = supports.table
        self.place = Place(supports.table.name)
        self.cases = supports.cases.given_to(owners)
        self.is_unbounded = np.zeros(designs.count, np.bool_)
        is_used = np.isin(np.arange(len(supports.marks)), owners)
        self.is_used_row = is_used[supports.support] & supports.is_read

    def _of_supports(self, flags: Flags) -> Flags:
        return np.append(flags, False)[self.owners]

    def _of_rows(self, rows: Flags) -> Flags:
        return self._of_supports(np.bincount(self.supports.support[rows], minlength=len(self.supports.marks)) > 0)

    def _passed_on(self, problem: Problem) -> list[Problem]:
        """A problem of some rows, as one of the bearings that they load. Each is told of its first."""
        rows = problem.rows[self.is_used_row[problem.rows]]
        first_rows = np.full(len(self.supports.marks) + 1, -1)
        first_rows[self.supports.support[rows[::-1]]] = rows[::-1]
        first = first_rows[self.owners]
        moved = replace(problem, rows=np.flatnonzero(first >= 0), fault=lambda row: problem.fault(int(first[row])))
        return [moved] if len(moved.rows) else []

    def _all_passed_on(self, problems: list[Problem]) -> list[Problem]:
        return [moved for problem in problems for moved in self._passed_on(problem)]

    def pass_on_problems(self) -> None:
        table, designs, converter = self.table, self.designs, self.supports.converter
        designs.errors += self._all_passed_on([*table.problems, *converter.errors])
        designs.warnings += self._all_passed_on(table.doubts)
        designs.holds += self._all_passed_on(table.holds)
        designs.systems_seen += converter.systems_seen

    def ask_of_unknown_cases(self) -> None:
        kinds = self.supports.kinds
        is_unknown = questions.ask_of_possible_totals(self.designs, self.cases, kinds, self.place)
        types = {without_state(name): text for name, text in type_of_each(self.supports.reactions).items()}
        unknown = {name: types.get(name, "") for name in self.cases.names(is_unknown)}
        if unknown:
            idle = {label.case_name for label in self.supports.labels if label.ruling.kind is None}
            every_name = {label.case_name for label in self.supports.labels} - idle
            fault = questions.unknown_cases(unknown, every_name | unknown.keys(), kinds, self.place)
            questions.ask(self.designs, self.cases.has(is_unknown), fault, "unread.case", "Load cases of no known kind")

    def ask_of_blanks(self) -> None:
        supports = self.supports
        blank = supports.is_blank & self.is_used_row
        if len(rows := np.flatnonzero(blank)):
            described = [
                f"{quote(supports.labels[supports.label[row]].name)} at {quote(supports.marks[supports.support[row]])}"
                for row in rows[:_DESCRIBED]
            ]
            column = next(
                column
                for column, listed in zip(supports.reactions.forces, supports.listed, strict=True)
                if np.isnan(listed[rows[0]])
            )
            fault = questions.blanks(described, len(rows), column.raw.place(int(rows[0])))
            questions.ask(self.designs, self._of_rows(blank), fault, "unread.reaction", "A blank reaction")

    def _sizes(self, forces: Forces) -> Forces:
        """For each support: the size of the sum of one column's forces, over the rows that surely press down."""
        supports = self.supports
        rows = supports.pressing if supports.pressing.any() else supports.is_read
        return np.abs(np.bincount(supports.support[rows], np.nan_to_num(forces[rows]), len(supports.marks)))

    def _likelier_vertical(self, vertical_sizes: Forces) -> tuple[ForceColumn, Flags]:
        """The force that is larger than the supposed vertical at the most bearings, and those bearings."""
        *horizontal, vertical = self.supports.reactions.forces
        likeliest, bearings = vertical, np.zeros(self.designs.count, np.bool_)
        if vertical.direction:
            return likeliest, bearings
        for column, forces in zip(horizontal, self.supports.listed, strict=False):
            is_larger = self._of_supports(self._sizes(forces) > vertical_sizes)
            if not column.direction and is_larger.sum() > bearings.sum():
                likeliest, bearings = column, is_larger
        return likeliest, bearings

    def ask_of_the_vertical(self) -> None:
        supports = self.supports
        vertical = supports.reactions.forces[-1]
        vertical_sizes = self._sizes(supports.listed[-1])
        likely, bearings = self._likelier_vertical(vertical_sizes)
        bearings = bearings & ~self._of_rows(supports.is_blank)
        may_guess = old_releases.guesses_the_vertical(self.rules) and vertical_sizes.any()
        if bearings.any():
            message = f"{quote(likely.heading)} is larger than {quote(vertical.heading)}, which is taken as vertical"
            flags = (flag("--column", column.heading, "vertical") for column in (likely, vertical))
            advice = FlagText(
                f"give {' or '.join(flags)}, whichever is true",
                on_page="choose which column is vertical on the Audit page",
            )
        elif not supports.reactions.has_vertical and not may_guess:
            bearings = self.owners >= 0
            message = "no heading says which force is vertical, and there is no third one"
            advice = FlagText(
                f"add the vertical force, or give {flag('--column', vertical.heading, 'vertical')} if that is it",
                on_page=f"add the vertical force, or {CHOOSE_ON_PAGE}",
            )
        else:
            return
        self.is_unbounded |= bearings
        fault = Fault(message, self.place, advice)
        questions.ask(self.designs, bearings, fault, "unconfirmed.vertical", "Which force is vertical")

    def qualifying_notes(self) -> list[questions.Qualifier]:
        has_cases = (~self.cases.of_kinds(SERVICE, FACTORED, None)).any()
        return list(questions.qualifiers(self.table.notes, self.supports.kinds, has_cases=bool(has_cases)))

    def ask_of_notes(self, shares: Shares) -> None:
        if unanswered := shares.leave_open(self.qualifying_notes()):
            self.is_unbounded |= self.owners >= 0
            questions.ask_of_notes(self.designs, self.owners >= 0, unanswered, self.place)

    def warn_of_lifting(self) -> None:
        cases, vertical = self.cases, self.cases.increments.greatest[VERTICAL]
        lifts = cases.of_kinds(DC, DW) & (vertical < -NOISE * np.abs(vertical).max(initial=0))
        lifts &= ~self.is_unbounded[cases.bearing]
        marks = dict.fromkeys(self.designs.sheet.id(int(row)) for row in np.unique(cases.bearing[lifts]))
        message = f"the dead load {listing(cases.names(lifts))} lifts {listing(marks)}, and is taken off the load there"
        questions.warn(self.designs, cases.has(lifts), Fault(message, self.place, "confirm its sign"), "sign")

    def ask_of_lacking_cases(self) -> None:
        for lack in lacking_cases(self.supports.cases, self.supports.marks, self.supports.kinds, self.place):
            bearings = self._of_supports(lack.supports)
            if lack.is_mistyped or self.designs.sheet.is_strict:
                self.is_unbounded |= bearings & lack.is_mistyped
                questions.ask(self.designs, bearings, lack.fault, "unread.lacking_case", "A load case that is lacking")
            else:
                questions.warn(self.designs, bearings, lack.fault, "unread.lacking_case")


def _owners(designs: Designs, every: list[Supports], takes_none: Flags) -> list[Indexes]:
    """For each table: every bearing's support in it, or -1."""
    marks = [mark_key(designs.sheet.id(row)) for row in range(designs.count)]
    earlier: set[str] = set()
    for supports in every:
        for key in earlier & supports.positions.keys():
            mark = supports.marks[supports.positions[key]]
            raise DesignError(
                Fault(f"{quote(mark)} has reactions in two tables", Place(supports.table.name), "put them in one")
            )
        earlier |= supports.positions.keys()
    return [np.where(takes_none, -1, [supports.positions.get(mark, -1) for mark in marks]) for supports in every]


def _stages_with_own_loads(sheet: Sheet, has_dead_load: Flags) -> Flags:
    """A stage with loads of its own, such as erection, takes none, provided that another row of its bearing does."""
    marks = [mark_key(sheet.id(row)) for row in range(sheet.count)]
    drawing = {mark for mark, has_own in zip(marks, has_dead_load, strict=True) if not has_own}
    return has_dead_load & np.array([mark in drawing for mark in marks], np.bool_)


def _ask_of_the_unloaded(designs: Designs, lacks_rows: Flags, has_dead_load: Flags, place: Place) -> None:
    for bearings in (lacks_rows & ~has_dead_load, lacks_rows & has_dead_load):
        marks = dict.fromkeys(designs.sheet.id(int(row)) for row in np.flatnonzero(bearings))
        advice = f"give each {designs.noun.singular} the mark of its support"
        fault = Fault(f"there are no reactions for {listing(marks)}", place, advice)
        questions.ask(designs, bearings & ~has_dead_load, fault, "unread.reactions", "No reactions")
        questions.warn(designs, bearings & has_dead_load, fault, "unread.reactions")


def join_reactions(
    designs: Designs, rules: RuleSet, units: System | None, has_dead_load: Flags, shares: Shares
) -> Joined:
    sheet = designs.sheet
    every: list[Supports] = []
    for table in sheet.joined:
        if not table.reactions:
            continue
        if table.faults:
            raise DesignError(*table.faults)
        every.append(Supports(table, kinds_of(rules), sheet.case_flags, table.system or sheet.system or units))
    is_stage = _stages_with_own_loads(sheet, has_dead_load)
    owners = _owners(designs, every, is_stage)
    joins = [_Join(designs, rules, supports, in_table) for supports, in_table in zip(every, owners, strict=True)]
    for join in joins:
        join.pass_on_problems()
        join.ask_of_the_vertical()
        join.ask_of_notes(shares)
        join.ask_of_unknown_cases()
        join.ask_of_blanks()
        join.ask_of_lacking_cases()
        join.warn_of_lifting()
    lacks_rows = ~is_stage & np.all([in_table < 0 for in_table in owners], axis=0)
    _ask_of_the_unloaded(designs, lacks_rows, has_dead_load, joins[0].place)
    cases = joined(designs.count, [join.cases for join in joins])
    is_unbounded = np.any([join.is_unbounded for join in joins], axis=0)
    return Joined(cases, is_unbounded, any(join.qualifying_notes() for join in joins))
