"""One design, as what would be typed in a calculator's cells."""

import math
from typing import Any

from rulecheck.calculator.formulas import NO, YES
from rulecheck.calculator.model import Calculator
from rulecheck.designs.binding import Designs
from rulecheck.designs.conversion import Column
from rulecheck.designs.sheet import Problem
from rulecheck.language.values import at_row
from rulecheck.rules.ruleset import RuleSet

UNCONFIRMED_PREFIX = "unconfirmed."


def word_at(column: Column | None, row: int) -> str | None:
    """None unless it is a column of words, and the row has one."""
    if column is None or not column.words:
        return None
    code = at_row(column.data, row)
    return column.words[code] if code >= 0 else None


def doubts_with_no_cell(rules: RuleSet, designs: Designs, row: int) -> list[Problem]:
    """A calculator asks to have an unusual number confirmed, and would drop any other doubt."""
    unusual = {
        UNCONFIRMED_PREFIX + name
        for name, column in designs.columns.items()
        if not column.words and rules.inputs[name].form.plausible.outside(at_row(column.data, row))
    }
    return [problem for problem in designs.holds if problem.touches(row) and problem.subject not in unusual]


def typed_cells(model: Calculator, designs: Designs, row: int) -> dict[str, Any]:
    """Under the cells' names. An unusual number is confirmed there if the file confirmed it, by giving its unit."""
    doubts = {problem.subject for problem in designs.holds if problem.touches(row)}
    typed: dict[str, Any] = {}
    for name, column in designs.columns.items():
        entry = model.entries[name]
        form = entry.rule.form
        if word := word_at(column, row):
            typed[entry.cell.text] = {"true": YES, "false": NO}[word] if form.type == "boolean" else word
        elif form.numeric and not math.isnan(number := at_row(column.data, row)):
            typed[entry.cell.text] = model.rules.unit(name, model.system).from_base(number)
            if entry.confirmation and form.plausible.outside(number) and UNCONFIRMED_PREFIX + name not in doubts:
                typed[entry.confirmation.text] = YES
    return typed
