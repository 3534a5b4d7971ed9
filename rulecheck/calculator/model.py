"""A whole calculator as rows of named cells: inputs, checks, questions, working and the verdict."""

from collections.abc import Mapping, Sequence

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.check_figures import in_unit, shown_sides
from rulecheck.calculator.conditions import as_term
from rulecheck.calculator.entries import InputEntry, entry_for
from rulecheck.calculator.formulas import (
    BLANK,
    MISSING,
    UNDEFINED,
    Name,
    Term,
    call,
    chained,
    either_way,
    every,
    holds,
    is_known,
    opposite,
    some,
)
from rulecheck.calculator.frames import HOLES, FormulaFrame
from rulecheck.calculator.named_values import ValueCells
from rulecheck.calculator.rows import CheckCells, Headline, InputCells, QuantityCells, RivalCells
from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.questions import ask_questions
from rulecheck.deciding.tracing import Reads, tracer_of
from rulecheck.deciding.unread import undecided
from rulecheck.deciding.verdicts import failing_and_passing, nothing_is_met, utilisation
from rulecheck.engine.comparisons import Comparisons
from rulecheck.errors import printable
from rulecheck.language.units import System
from rulecheck.language.values import Mask, anywhere, merge, within
from rulecheck.reports.wording.equations import in_symbols
from rulecheck.reports.wording.results import sentence, spoken
from rulecheck.rules.file_format import Status
from rulecheck.rules.layer_merging import RIVAL_PREFIX, UNREAD_PREFIX
from rulecheck.rules.rule_kinds import Branch, Input, Provision, Quantity, Rule
from rulecheck.rules.ruleset import RuleSet

_INAPPLICABLE = "not_applicable"


class Calculator:
    """`choices` are fixed, such as the bearing's type, and whatever they rule out is folded away.

    Every check, rival, fact and quantity has its named cells. Only those that can matter have a row to be shown in.
    """

    def __init__(self, rules: RuleSet, choices: Mapping[str, str], system: System) -> None:
        self.rules = rules
        self.system = system
        self.cells = WorkingCells()
        # The cells that a person, or `check`, may look for. Any other is kept only if one of these needs it.
        self._named: list[Name] = []
        self.entries = {
            name: entry_for(rule, rules.unit(name, system), self.cells, choices.get(name))
            for name, rule in rules.inputs.items()
        }
        typed = {name: entry.typed for name, entry in self.entries.items()}
        self._values = ValueCells(rules, self.cells, typed)
        self._frame = FormulaFrame(self._values)
        self._comparisons = Comparisons(rules, system)

        self._conflicts = {rule: as_term(self._frame.evaluate(rule.when).data) for rule in rules.conflicts.values()}
        unreadable = [entry.bad for entry in self.entries.values()]
        self._invalid = self.cells.any_of("overall.invalid", [*unreadable, *self._conflicts.values()])

        self.checks: list[CheckCells] = []
        self._outcomes = [self._add_check(rule) for rule in rules.checks.values()]
        self.cells.topic = "questions"
        self._questions = ask_questions(self._frame, self._outcomes)
        self.rivals = self._rival_rows()
        self._unread = {name: self._add_fact(name) for name, rule in rules.inputs.items() if rule.form.fact}

        self.cells.topic = "needed"
        self._needed = self._read_by_waiting_checks()
        self.inputs = {name: self._input_row(entry) for name, entry in self.entries.items()}
        self.working = [row for rule in rules.quantities.values() if (row := self._working_row(rule))]
        self.cells.topic = "verdict"
        self.headline = self._headline()
        self.cells.keep_only(self._named)

    def _define(self, name: str, term: Term) -> Name:
        cell = self.cells.define(name, term)
        self._named.append(cell)
        return cell

    def _status(self, statuses: Sequence[tuple[Status, Mask]]) -> Term:
        choices = [(as_term(rows), status) for status, rows in statuses if rows is not False]
        return self.cells.first_of(f"step.{self.cells.topic}", choices, _INAPPLICABLE)

    def _words_of_case(self, rule: Rule, words: Mapping[Branch, str], otherwise: str = "") -> Term:
        """The words of the case in use."""
        if len(set(words.values())) < 2:
            return self.cells.text(next(iter(words.values()), otherwise))
        taken = self._frame.choose(rule).taken
        choices = [(as_term(rows), self.cells.text(words[case] or otherwise)) for case, rows in taken]
        return self.cells.first_of(f"step.{rule.name}", choices, self.cells.text(otherwise))

    def _citation(self, rule: Provision) -> Term:
        cites = {
            case: f"{case.cite} (unverified)" if self.rules.basis_of(rule, case) == "unverified" else str(case.cite)
            for case in rule.cases
        }
        return self._words_of_case(rule, cites, rule.cite)

    def _add_check(self, rule: Provision) -> Outcome:
        name = self.cells.topic = rule.name
        outcome = judge(self._frame, rule)
        status = self._status(outcome.statuses())
        if status == _INAPPLICABLE:
            self._define(f"status.{name}", _INAPPLICABLE)
            self._define(f"ratio.{name}", BLANK)
            return outcome
        ratio = outcome.every_ratio(self._frame.ratios)
        sides = shown_sides(self._frame, outcome, self._comparisons)
        row = CheckCells(
            rule,
            status=self._define(f"status.{name}", either_way(self._invalid, "error", call("IFERROR", status, "error"))),
            ratio=self._define(f"ratio.{name}", BLANK if ratio is None else either_way(self._invalid, BLANK, ratio)),
            demand=self._define(f"demand.{name}", sides.value),
            sign=self._define(f"sign.{name}", sides.sign),
            limit=self._define(f"limit.{name}", sides.limit),
            unit=self._define(f"measure.{name}", sides.unit),
            cite=self._define(f"cite.{name}", self._citation(rule)),
        )
        self.checks.append(row)
        return outcome

    def _question_status(self, question: str, status: Term) -> Name:
        return self._define(f"status.{question}", either_way(self._invalid, _INAPPLICABLE, status))

    def _rival_rows(self) -> list[RivalCells]:
        trials = {trial.rule: trial for trial in self._questions.rivals}
        rows = []
        for rule in self.rules.rivals.values():
            question = RIVAL_PREFIX + rule.name
            status = self._status(trials[rule].statuses() if rule in trials else [])
            cell = self._question_status(question, status)
            if status != _INAPPLICABLE:
                advice = self.cells.text(" ".join(spoken(rule.fix, self.rules).split()))
                asks = some(holds(cell, "missing"), holds(cell, "warn"))
                rows.append(RivalCells(rule, cell, self._define(f"advice.{question}", either_way(asks, advice, BLANK))))
        return rows

    def _add_fact(self, name: str) -> Term:
        """Whether it is stated and unread."""
        is_unread = self.cells.hold(f"unread.{name}", as_term(self._questions.unread.get(name, False)))
        self._question_status(UNREAD_PREFIX + name, either_way(is_unread, "gap", _INAPPLICABLE))
        return is_unread

    def _read_by_waiting_checks(self) -> Reads:
        """A cell cannot say which inputs it lacks. They are those that it reads, and that have no value."""
        tracer = tracer_of(self._frame)
        direct = []
        for outcome in self._outcomes:
            waits = anywhere(part.holes.get(HOLES[MISSING], False) for part in outcome.parts)
            if outcome.rule.decides and waits is not False:
                direct.append(within(tracer.direct(outcome.rule), waits))
        return tracer.all_beneath(merge(*direct))

    def _shown(self, name: str) -> Term:
        """A value in the calculator's units, or blank."""
        value = self._values.value(name)
        is_number = self.rules.name_kinds[name].numeric
        shown = in_unit(value, self.rules.unit(name, self.system)) if is_number else value
        return either_way(is_known(value), shown, BLANK)

    def _how_to_type(self, rule: Input) -> str:
        if not rule.form.numeric:
            return "Choose from the list."
        number = "a whole number" if rule.form.type == "integer" else "a number"
        bounds = rule.form.valid.describe(self.rules.unit(rule.name, self.system))
        return f"Type {number}, {bounds}." if bounds else f"Type {number}."

    def _remark(self, entry: InputEntry) -> Term:
        """The most pressing thing that there is to say about an input."""
        name = entry.rule.name
        remarks = [(entry.bad, self._how_to_type(entry.rule))]
        for conflict, applies in self._conflicts.items():
            if name in conflict.names:
                remarks.append((every(applies, self._values.given(name)), sentence(f"Conflict: {conflict.label}")))
        usual = entry.rule.form.plausible.describe(self.rules.unit(name, self.system))
        is_needed = every(as_term(self._needed.get(name, False)), holds(self._values.value(name), MISSING))
        remarks += [
            (entry.unconfirmed, f"Usually {usual}: correct or confirm it."),
            (self._unread.get(name, False), "No check here reads it."),
            (is_needed, "Needed."),
        ]
        choices = [(applies, self.cells.text(words)) for applies, words in remarks if applies is not False]
        return self.cells.first_of(f"step.{name}", choices, BLANK)

    def _input_row(self, entry: InputEntry) -> InputCells:
        name = entry.rule.name
        unit = self.cells.constant(f"unit.{name}", self.rules.unit(name, self.system).name)
        label = self.cells.constant(f"label.{name}", printable(entry.rule.label))
        self._named += filter(None, (label, entry.cell, unit, entry.confirmation))
        return InputCells(
            entry.rule,
            label=label,
            entry=entry.cell,
            unit=unit,
            taken_as=self._define(f"value.{name}", self._shown(name)),
            confirmation=entry.confirmation,
            remark=self._define(f"remark.{name}", self._remark(entry)),
        )

    def _working_row(self, rule: Quantity) -> QuantityCells | None:
        name = self.cells.topic = rule.name
        value = self._define(f"value.{name}", self._shown(name))
        if self._values.value(name) in (MISSING, UNDEFINED):
            return None
        formulas = {case: f"= {in_symbols(case.body, self.rules)}" for case in rule.cases if case.body}
        self._define(f"cite.{name}", self._words_of_case(rule, {case: str(case.cite) for case in rule.cases}))
        return QuantityCells(rule, value, self._define(f"formula.{name}", self._words_of_case(rule, formulas)))

    def _reasons(self, failing: Term, unconfirmed: Term) -> Term:
        """What keeps the design from passing, short of a failure, in sentences."""
        in_question = anywhere(trial.holds_back for trial in self._questions.rivals)
        is_asked = anywhere(outcome.unmet for outcome in self._outcomes if outcome.rule.is_question)
        is_undecided = some(
            self.rules.only_screens, every(as_term(nothing_is_met(self.rules, self._outcomes)), opposite(failing))
        )
        reasons = {
            "An input is needed, or a provision applies that is not encoded. ": as_term(undecided(self._outcomes)),
            "A stated figure is in question. ": as_term(in_question),
            "A question about the design is open. ": as_term(is_asked),
            "Something stated is not checked. ": self.cells.any_of("overall.unread", self._unread.values()),
            "An unusual number waits to be confirmed. ": unconfirmed,
            "No mandatory check is decided. ": is_undecided,
        }
        return chained("&", [either_way(applies, self.cells.text(words), BLANK) for words, applies in reasons.items()])

    def _headline(self) -> Headline:
        cells = self.cells
        failing_rows, passing_rows = failing_and_passing(self.rules, self._outcomes, self._questions)
        failing = cells.hold("overall.failing", as_term(failing_rows))
        # In a file, this doubt is raised as the number is read.
        unconfirmed = cells.any_of("overall.unconfirmed", (entry.unconfirmed for entry in self.entries.values()))
        passing = cells.hold("overall.passing", every(as_term(passing_rows), opposite(unconfirmed)))
        verdict = cells.first_of(
            "verdict", [(self._invalid, "invalid"), (failing, "fail"), (passing, "pass")], "incomplete"
        )
        highest = utilisation(self._frame.ratios, self._outcomes)
        unreadable = cells.text("An input cannot be read, or two conflict: see the remarks beside them.")
        return Headline(
            verdict=self._define("verdict", call("IFERROR", verdict, "incomplete")),
            utilisation=self._define("overall.utilisation", either_way(self._invalid, BLANK, highest)),
            reasons=self._define(
                "overall.reasons", either_way(self._invalid, unreadable, self._reasons(failing, unconfirmed))
            ),
        )
