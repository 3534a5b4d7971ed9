"""An input's cell, and what is made of whatever is typed in it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formulas import (
    NO,
    UNDEFINED,
    YES,
    Name,
    Term,
    compared,
    either_way,
    every,
    holds,
    opposite,
    some,
)
from rulecheck.language.units import Unit
from rulecheck.rules.input_form import Bounds
from rulecheck.rules.rule_kinds import Input

_TRUTHS = {YES: ("yes", "true", "1"), NO: ("no", "false", "0")}


@dataclass
class InputCell:
    rule: Input
    cell: Name
    # In the engine's units: "" if it is blank, and UNDEFINED if it cannot be read.
    typed: Term
    bad: Term
    # Where the user confirms a number outside the usual range, and whether one waits for that.
    confirmation: Name | None = None
    unconfirmed: Term = False


def _outside(value: Term, limits: Bounds) -> Iterator[Term]:
    if limits.low > -math.inf:
        yield ("<=", value, limits.low) if limits.open_low else compared("<", value, limits.low)
    if limits.high < math.inf:
        yield compared(">", value, limits.high)


def _number(rule: Input, cell: Name, unit: Unit) -> Term:
    value: Term = cell if unit.factor == 1 else ("*", cell, unit.factor)
    value = ("+", value, unit.offset) if unit.offset else value
    unfit = some(*_outside(value, rule.form.valid), rule.form.type == "integer" and ("<>", cell, ("INT", cell)))
    return "IF", every(("ISNUMBER", cell), ("NOT", ("ISLOGICAL", cell))), either_way(unfit, UNDEFINED, value), UNDEFINED


def _word(rule: Input, cell: Name, text: Term, cells: WorkingCells) -> Term:
    found: Term = UNDEFINED
    spellings = _TRUTHS if rule.form.type == "boolean" else {word: (word,) for word in rule.form.words}
    same = "=" if len({word.casefold() for word in spellings}) == len(spellings) else "EXACT"
    for count, (word, written) in enumerate(reversed(spellings.items()), 1):
        found = ("IF", some(*((same, text, it) for it in written)), word, found)
        found = found if count % 20 else cells.hold(f"step.{rule.name}", found)
    return ("IF", ("ISLOGICAL", cell), ("IF", cell, YES, NO), found) if rule.form.type == "boolean" else found


def entry_for(rule: Input, unit: Unit, cells: WorkingCells, fixed: str | None) -> InputCell:
    """`fixed` is the one value that the calculator was compiled for."""
    cell, form = cells.constant(f"in.{rule.name}", fixed), rule.form
    text = ("TRIM", ("&", cell, ""))
    if fixed is not None:
        return InputCell(rule, cell, fixed, ("IFERROR", ("<>", text, fixed), True))
    read = _number(rule, cell, unit) if form.numeric else _word(rule, cell, text, cells)
    typed = cells.define(f"typed.{rule.name}", ("IFERROR", ("IF", ("=", text, ""), "", read), UNDEFINED))
    entry = InputCell(rule, cell, typed, holds(typed, UNDEFINED))
    if form.type == "number" and (unusual := some(*_outside(typed, form.plausible))) is not False:
        entry.confirmation = cells.constant(f"confirmed.{rule.name}", None)
        odd = every(unusual, form.unit.dimension.reading or ("<>", typed, 0))
        waits = every(odd, opposite(("IFERROR", ("=", ("TRIM", ("&", entry.confirmation, "")), YES), False)))
        entry.unconfirmed = cells.hold(f"unconfirmed.{rule.name}", ("IF", ("ISNUMBER", typed), waits, False))
    return entry
