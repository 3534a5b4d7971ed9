"""An input's cell, and what is made of whatever is typed in it."""

import math
from dataclasses import dataclass

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formulas import (
    BLANK,
    NO,
    UNDEFINED,
    YES,
    Name,
    Term,
    call,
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
class InputEntry:
    rule: Input
    cell: Name
    # In the engine's units: BLANK if it is blank, and UNDEFINED if it cannot be read.
    typed: Term
    bad: Term
    # Where the user confirms a number outside the usual range, and whether one waits for that.
    confirmation: Name | None = None
    unconfirmed: Term = False


def _is_outside(value: Term, bounds: Bounds) -> Term:
    tests = []
    if bounds.low > -math.inf:
        tests.append(call("<=", value, bounds.low) if bounds.open_low else compared("<", value, bounds.low))
    if bounds.high < math.inf:
        tests.append(compared(">", value, bounds.high))
    return some(*tests)


def _text_of(cell: Name) -> Term:
    return call("TRIM", call("&", cell, BLANK))


def _number(rule: Input, cell: Name, unit: Unit) -> Term:
    value: Term = cell if unit.factor == 1 else call("*", cell, unit.factor)
    if unit.offset:
        value = call("+", value, unit.offset)
    is_unfit = _is_outside(value, rule.form.valid)
    if rule.form.type == "integer":
        is_unfit = some(is_unfit, call("<>", cell, call("INT", cell)))
    is_number = every(call("ISNUMBER", cell), call("NOT", call("ISLOGICAL", cell)))
    return call("IF", is_number, either_way(is_unfit, UNDEFINED, value), UNDEFINED)


def _word(rule: Input, cell: Name, cells: WorkingCells) -> Term:
    is_boolean = rule.form.type == "boolean"
    spellings = _TRUTHS if is_boolean else {word: (word,) for word in rule.form.words}
    # A spreadsheet's `=` ignores case.
    same = "=" if len({word.casefold() for word in spellings}) == len(spellings) else "EXACT"
    choices = [
        (some(*(call(same, _text_of(cell), spelling) for spelling in written)), word)
        for word, written in spellings.items()
    ]
    word = cells.first_of(f"step.{rule.name}", choices, UNDEFINED)
    return call("IF", call("ISLOGICAL", cell), call("IF", cell, YES, NO), word) if is_boolean else word


def _ask_for_confirmation(entry: InputEntry, is_unusual: Term, cells: WorkingCells) -> None:
    name = entry.rule.name
    entry.confirmation = cells.constant(f"confirmed.{name}", None)
    # Zero is the same in every unit, except on a thermometer.
    if not entry.rule.form.unit.dimension.is_temperature:
        is_unusual = every(is_unusual, call("<>", entry.typed, 0))
    is_confirmed = call("IFERROR", call("=", _text_of(entry.confirmation), YES), False)
    waits = every(is_unusual, opposite(is_confirmed))
    entry.unconfirmed = cells.hold(f"unconfirmed.{name}", call("IF", call("ISNUMBER", entry.typed), waits, False))


def entry_for(rule: Input, unit: Unit, cells: WorkingCells, fixed: str | None) -> InputEntry:
    """`fixed` is the one value that the calculator was compiled for."""
    cell = cells.constant(f"in.{rule.name}", fixed)
    if fixed is not None:
        return InputEntry(rule, cell, fixed, call("IFERROR", call("<>", _text_of(cell), fixed), True))
    read = _number(rule, cell, unit) if rule.form.numeric else _word(rule, cell, cells)
    unless_blank = call("IF", call("=", _text_of(cell), BLANK), BLANK, read)
    typed = cells.define(f"typed.{rule.name}", call("IFERROR", unless_blank, UNDEFINED))
    entry = InputEntry(rule, cell, typed, holds(typed, UNDEFINED))
    is_unusual = _is_outside(typed, rule.form.plausible)
    if rule.form.type == "number" and is_unusual is not False:
        _ask_for_confirmation(entry, is_unusual, cells)
    return entry
