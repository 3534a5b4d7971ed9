"""The named cells of a calculator, before they are given places."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from rulecheck.calculator.formulas import BLANK, Call, Name, Term, either_way, names_in, some, unknowns

# Well inside a spreadsheet's limits on a function's arguments, a formula's length and how deeply its functions nest.
_AT_ONCE = 30
NESTED_AT_ONCE = 8


class WorkingCells:
    """Each formula comes after those that it reads. A `wanted` name gets a number if it is taken."""

    def __init__(self) -> None:
        self.formulas: dict[str, Term] = {}
        # What is typed, a text, or the list of numbers in a range.
        self.constants: dict[str, Any] = {}
        # What is being compiled. A condition that is too long to repeat gets a cell that is named for it.
        self.topic = ""
        # Kept here for `as_mask`.
        self.conditions: dict[Term, Any] = {}
        self._holding: dict[Term, Name] = {}
        self._texts: dict[str, Name] = {}
        self._ranges: dict[tuple[str, tuple[float, ...]], Name] = {}
        self._taken: set[str] = set()
        self._tries: Counter[str] = Counter()

    def _free(self, wanted: str) -> str:
        """A spreadsheet's names have no hyphens, and ignore case."""
        name = plain = re.sub(r"[^\w.]", "_", wanted)
        while name.lower() in self._taken:
            self._tries[plain] += 1
            name = f"{plain}_{self._tries[plain] + 1}"
        self._taken.add(name.lower())
        return name

    def constant(self, wanted: str, value: Any) -> Name:
        name = self._free(wanted)
        self.constants[name] = value
        return Name(name)

    def text(self, words: str) -> Term:
        """Words from a rule file stand in a cell of their own, and never inside a formula."""
        if not words:
            return BLANK
        if words not in self._texts:
            self._texts[words] = self.constant(f"text.no_{len(self._texts) + 1}", words)
        return self._texts[words]

    def numbers(self, wanted: str, values: list[float]) -> Name:
        """A range of cells."""
        key = (wanted, tuple(values))
        if key not in self._ranges:
            self._ranges[key] = self.constant(wanted, values)
        return self._ranges[key]

    def define(self, wanted: str, term: Term) -> Name:
        """A new cell, whatever it holds."""
        name = self._free(wanted)
        self.formulas[name] = term
        return Name(name, unknowns(term))

    def hold(self, wanted: str, term: Term) -> Term:
        """The term in a cell, so that it can be used more than once. Equal terms share one."""
        if not isinstance(term, Call):
            return term
        if term not in self._holding:
            self._holding[term] = self.define(wanted, term)
        return self._holding[term]

    def name(self, wanted: str, term: Term) -> Term:
        """As `hold`, for a value that a reader will look for under this name. A word stays, to be folded away."""
        if isinstance(term, str | bool):
            return term
        return self.hold(wanted, term) if isinstance(term, Call) else self.define(wanted, term)

    def any_of(self, wanted: str, terms: Iterable[Term]) -> Term:
        """An OR of however many terms."""
        left = list(terms)
        while len(left) > _AT_ONCE:
            groups = (left[start : start + _AT_ONCE] for start in range(0, len(left), _AT_ONCE))
            left = [self.hold(wanted, some(*group)) for group in groups]
        return self.hold(wanted, some(*left))

    def first_of(self, wanted: str, choices: Sequence[tuple[Term, Term]], otherwise: Term) -> Term:
        """Of however many pairs of a condition and a value, the first value whose condition holds."""
        chosen = otherwise
        for count, (condition, value) in enumerate(reversed(choices), 1):
            chosen = either_way(condition, value, chosen)
            if count % NESTED_AT_ONCE == 0:
                chosen = self.hold(wanted, chosen)
        return chosen

    def keep_only(self, wanted: Iterable[Name]) -> None:
        """Drop every cell that these do not need. It is the last step, so what was kept for reuse goes too."""
        self.conditions.clear()
        needed = {name.text for name in wanted}
        for name in reversed(self.formulas):
            if name in needed:
                needed.update(names_in(self.formulas[name]))
        self.formulas = {name: term for name, term in self.formulas.items() if name in needed}
        self.constants = {name: value for name, value in self.constants.items() if name in needed}
