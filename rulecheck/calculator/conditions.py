"""A mask as a formula, so that the code which decides verdicts on arrays can run on cells."""

from functools import cached_property
from typing import Any

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formulas import (
    MISSING,
    NO,
    UNDEFINED,
    YES,
    Call,
    Term,
    every,
    holds,
    opposite,
    some,
    unknowns,
)

# A condition with more tests than this gets a cell of its own, so that no formula grows with the size of the rules.
_MOST_TESTS = 8
_STATES = (YES, NO, MISSING, UNDEFINED)


def _tests_in(term: Term) -> int:
    if isinstance(term, Call) and term.function in ("AND", "OR", "NOT"):
        return sum(map(_tests_in, term.arguments))
    return 1


def _state_tested(test: Term) -> tuple[Term, str] | None:
    """The cell and the word of a test such as `cell = "yes"` or `cell <> "(missing)"`."""
    if isinstance(test, Call) and test.function in ("=", "<>"):
        cell, word = test.arguments
        if word in _STATES:
            return cell, word
    return None


def _simplified(conjunction: Term) -> Term:
    """A cell that is `yes` is not `no` or missing, and there is no need to ask."""
    if not isinstance(conjunction, Call) or conjunction.function != "AND":
        return conjunction
    tests = {test: _state_tested(test) for test in conjunction.arguments}
    states = dict(tested for test, tested in tests.items() if tested and test.function == "=")
    kept = []
    for test, tested in tests.items():
        if tested is None:
            kept.append(test)
            continue
        cell, word = tested
        if cell not in states or (test.function == "=" and word == states[cell]):
            kept.append(test)
        elif test.function == "=" or word == states[cell]:
            return False
    return every(*kept)


def _with_no_said_plainly(conjunction: Term) -> Term:
    """A condition's cell that is not `yes`, and is not unknown, is `no`."""
    if not isinstance(conjunction, Call) or conjunction.function != "AND":
        return conjunction
    tests = list(conjunction.arguments)
    denials = [test for test in tests if isinstance(test, Call) and test.function == "<>"]
    for cell, word in filter(None, map(_state_tested, denials)):
        if word == YES:
            all_but_no = [opposite(holds(cell, state)) for state in (YES, *unknowns(cell))]
            if all(test in tests for test in all_but_no):
                tests = [test for test in tests if test not in all_but_no] + [holds(cell, NO)]
    return every(*tests)


def _negated(term: Term) -> Term:
    """The opposite of an OR is an AND, which may then be simplified with its neighbors."""
    if isinstance(term, Call) and term.function == "OR":
        return every(*map(_negated, term.arguments))
    return opposite(term)


class Condition:
    """A formula that gives TRUE or FALSE. One that is known already is a plain bool, and never one of these.

    Deciding joins the same few again and again. So a formula has just one of these, which keeps what was made of it.
    """

    def __init__(self, term: Term, cells: WorkingCells) -> None:
        self.term = term
        self.cells = cells
        self._conjunctions: dict[Condition, Any] = {}
        self._disjunctions: dict[Condition, Any] = {}

    @cached_property
    def _opposite(self) -> Term:
        return _negated(self.term)

    def _conjunction(self, other: "Condition") -> Term:
        if other.term == self._opposite:
            return False
        return _simplified(_with_no_said_plainly(every(self.term, other.term)))

    def __and__(self, other: "Condition") -> Any:
        if other not in self._conjunctions:
            self._conjunctions[other] = as_mask(self._conjunction(other), self.cells)
        return self._conjunctions[other]

    def __or__(self, other: "Condition") -> Any:
        if other not in self._disjunctions:
            self._disjunctions[other] = as_mask(some(self.term, other.term), self.cells)
        return self._disjunctions[other]

    def __invert__(self) -> Any:
        return as_mask(self._opposite, self.cells)

    def __bool__(self) -> bool:
        raise TypeError("a condition has no truth until a spreadsheet works it out")


def as_mask(term: Term, cells: WorkingCells) -> Any:
    if isinstance(term, bool):
        return term
    if term not in cells.conditions:
        is_long = _tests_in(term) > _MOST_TESTS
        cells.conditions[term] = Condition(cells.hold(f"where.{cells.topic}", term) if is_long else term, cells)
    return cells.conditions[term]


def as_term(mask: Any) -> Term:
    return mask.term if isinstance(mask, Condition) else mask
