"""Giving a schedule's rows the values, and the doubts, that another table holds for them."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.conversion import Column
from rulecheck.designs.sheet import Problem
from rulecheck.language.values import TOLERANCE
from rulecheck.rules.ruleset import RuleSet


def given_in(column: Column | None, count: int) -> Any:
    present = column is not None and (column.data >= 0 if column.words else ~np.isnan(column.data))
    return np.broadcast_to(present, count)


def taken_from(column: Column, index: Any) -> Column:
    """For each row, the column's value at `index`, or none where that is -1."""
    data = column.data[index] if np.ndim(column.data) else column.data
    return Column(np.where(index >= 0, data, -1 if column.words else np.nan), column.words)


def supply(designs: Designs, rules: RuleSet, name: str, column: Column, tolerance: float = TOLERANCE) -> Any:
    """Fill in the rows that leave the input out, and return those that state it otherwise."""
    columns = designs.columns if name in rules.inputs else designs.carried
    own = columns.get(name)
    stated, offered = given_in(own, designs.count), given_in(column, designs.count)
    if own is None:
        columns[name] = column
        return stated
    columns[name] = Column(np.where(stated, own.data, column.data), column.words)
    return stated & offered & ~np.isclose(own.data, column.data, rtol=tolerance, atol=0)


def passed_on(problems: Iterable[Problem], index: Any) -> list[Problem]:
    """The problems of another table's rows, as those of the rows that draw on them."""

    def through(fault: Callable[[int], Any]) -> Callable[[int], Any]:
        return lambda row: fault(int(index[row]))

    moved = (replace(it, rows=np.flatnonzero(np.isin(index, it.rows)), fault=through(it.fault)) for it in problems)
    return [problem for problem in moved if len(problem.rows)]


def numbers_in(designs: Designs, name: str) -> Any:
    """An input's value on each row, with NaN where it is not given."""
    column = designs.columns.get(name)
    return np.broadcast_to(column.data if column else np.nan, designs.count)


def restate(designs: Designs, rules: RuleSet, name: str, rows: Any, data: Any) -> None:
    """On these rows, give an input other values than were typed. NaN, or -1 for a word, takes it away."""
    form = rules.inputs[name].form
    if np.any(rows):
        own = designs.columns.get(name, Column(np.nan if form.numeric else -1))
        designs.columns[name] = Column(np.where(rows, data, own.data), None if form.numeric else form.words)
        earlier, _ = designs.restated.get(name, (False, None))
        designs.restated[name] = (rows | earlier, form.unit)


def with_signs(designs: Designs, name: str, rows: Any) -> Any:
    """An input's values, with those that are negative on these rows taken as typed, and no longer as errors."""
    signed = designs.signed.get(name, np.full(designs.count, np.nan))
    lifts = rows & (signed < 0)
    kept = (
        replace(problem, rows=problem.rows[~lifts[problem.rows]]) if problem.subject == name else problem
        for problem in designs.errors
    )
    designs.errors = [problem for problem in kept if len(problem.rows)]
    return np.where(lifts, signed, numbers_in(designs, name))
