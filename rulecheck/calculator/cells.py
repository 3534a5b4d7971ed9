"""The named cells of a calculator, before they are given places."""

import itertools
import re
from collections.abc import Iterable
from typing import Any

from rulecheck.calculator.formulas import Name, Term, is_constant, names_in, some, unknowns

# Well inside a spreadsheet's limits on a function's arguments and a formula's length.
_AT_ONCE = 30


class WorkingCells:
    def __init__(self) -> None:
        self.formulas: dict[str, Term] = {}
        # What is typed, a text, or the list of numbers in a range.
        self.constants: dict[str, Any] = {}
        self._holding: dict[Term, Name] = {}
        self._texts: dict[str, Name] = {}
        self._taken: set[str] = set()

    def _free(self, wanted: str) -> str:
        """A spreadsheet's names have no hyphens, and ignore case."""
        plain = re.sub(r"[^\w.]", "_", wanted)
        options = (plain if number == 1 else f"{plain}_{number}" for number in itertools.count(1))
        name = next(option for option in options if option.lower() not in self._taken)
        self._taken.add(name.lower())
        return name

    def constant(self, wanted: str, value: Any) -> Name:
        self.constants[name := self._free(wanted)] = value
        return Name(name)

    def text(self, words: str) -> Term:
        """Words from a rule file stand in a cell of their own, and never inside a formula."""
        if words and words not in self._texts:
            self._texts[words] = self.constant(f"text.no_{len(self._texts) + 1}", words)
        return self._texts.get(words, "")

    def define(self, wanted: str, term: Term) -> Name:
        self.formulas[name := self._free(wanted)] = term
        return Name(name, unknowns(term))

    def hold(self, wanted: str, term: Term) -> Term:
        """The term in a cell, so that it can be used more than once. Equal terms share one."""
        if not isinstance(term, tuple):
            return term
        if term not in self._holding:
            self._holding[term] = self.define(wanted, term)
        return self._holding[term]

    def name(self, wanted: str, term: Term) -> Term:
        """As `hold`, for a value that a reader will look for under this name."""
        if isinstance(term, str | bool):
            return term
        return self.define(wanted, term) if is_constant(term) or isinstance(term, Name) else self.hold(wanted, term)

    def any_of(self, wanted: str, terms: Iterable[Term]) -> Term:
        left = list(terms)
        while len(left) > _AT_ONCE:
            left = [self.hold(wanted, some(*left[at : at + _AT_ONCE])) for at in range(0, len(left), _AT_ONCE)]
        return self.hold(wanted, some(*left))

    def keep_only(self, wanted: Iterable[str]) -> None:
        needed = set(wanted)
        for name in reversed(self.formulas):
            needed.update(names_in(self.formulas[name]) if name in needed else ())
        self.formulas = {name: term for name, term in self.formulas.items() if name in needed}
        self.constants = {name: value for name, value in self.constants.items() if name in needed}
