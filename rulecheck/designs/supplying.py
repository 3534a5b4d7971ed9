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
    """For each row, whether the column has a value."""
    if column is None:
        return np.broadcast_to(False, count)
    return np.broadcast_to(column.data >= 0 if column.words else ~np.isnan(column.data), count)


def taken_from(column: Column, index: Any) -> Column:
    """For each row, the column's value at `index`, or none where that is -1."""
    data = column.data[index] if np.ndim(column.data) else column.data
    return Column(np.where(index >= 0, data, -1 if column.words else np.nan), column.words)


def supply(designs: Designs, rules: RuleSet, name: str, column: Column, tolerance: float = TOLERANCE) -> Any:
    """Fill in the rows that leave the input out, and return those that state it otherwise."""
    columns = designs.columns if name in rules.inputs else designs.carried
    existing = columns.get(name)
    stated = given_in(existing, designs.count)
    offered = given_in(column, designs.count)
    if existing is None:
        columns[name] = column
        return stated
    columns[name] = Column(np.where(stated, existing.data, column.data), column.words)
    return stated & offered & ~np.isclose(existing.data, column.data, rtol=tolerance, atol=0)


def passed_on(problems: Iterable[Problem], index: Any) -> list[Problem]:
    """The problems of another table's rows, as those of the rows that draw on them."""

    def through(fault: Callable[[int], Any]) -> Callable[[int], Any]:
        return lambda row: fault(int(index[row]))

    moved = []
    for problem in problems:
        rows = np.flatnonzero(np.isin(index, problem.rows))
        if len(rows):
            moved.append(replace(problem, rows=rows, fault=through(problem.fault)))
    return moved


def numbers_in(designs: Designs, name: str) -> Any:
    """An input's value on each row, with NaN where it is not given."""
    column = designs.columns.get(name)
    return np.broadcast_to(column.data if column else np.nan, designs.count)


def restate(designs: Designs, rules: RuleSet, name: str, rows: Any, data: Any) -> None:
    """On these rows, give an input other values than were typed. NaN, or -1 for a word, takes it away."""
    form = rules.inputs[name].form
    if np.any(rows):
        existing = designs.columns.get(name, Column(np.nan if form.numeric else -1))
        designs.columns[name] = Column(np.where(rows, data, existing.data), None if form.numeric else form.words)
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
