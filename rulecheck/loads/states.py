"""From a table's rows to cases. Max and Min rows, concurrent rows and a moving load's steps are states of one case."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rulecheck.language.wildcards import plain
from rulecheck.loads.case_flags import Ruling
from rulecheck.loads.cases import Case, Cases
from rulecheck.loads.kinds import Kinds, without_state
from rulecheck.loads.ranges import VERTICAL, Flags, Forces, Indexes, Range


@dataclass(frozen=True)
class Label:
    """What a table calls some of its rows, and what they are."""

    name: str
    step: str
    ruling: Ruling

    @property
    def case_name(self) -> str:
        return without_state(self.name) or self.name


@dataclass(frozen=True)
class Rows:
    support: Indexes
    # A position among the labels.
    label: Indexes
    forces: Forces
    is_blank: Flags

    def take(self, rows: Flags) -> "Rows":
        return Rows(self.support[rows], self.label[rows], self.forces[:, rows], self.is_blank[rows])


def _numbered(keys: Indexes) -> tuple[Indexes, Indexes]:
    """The distinct keys in rising order, and the position of each key among them."""
    distinct, positions = np.unique(keys, return_inverse=True)
    return distinct, positions


def _earlier_twins(keys: Indexes) -> Indexes:
    """For each key, how many times it has come before."""
    order = np.argsort(keys, kind="stable")
    in_order = keys[order]
    twins = np.empty(len(keys), np.intp)
    twins[order] = np.arange(len(keys)) - np.searchsorted(in_order, in_order)
    return twins


def _step_ranks(labels: Sequence[Label]) -> Indexes:
    """Each label's step in the order of its numbers, counting from 1. It is 0 for one that names no step."""
    steps = [plain(without_state(label.step)) for label in labels]
    in_order = sorted(
        set(steps) - {""}, key=lambda step: ([int(digits[:18]) for digits in re.findall(r"\d+", step)], step)
    )
    ranks = {step: rank for rank, step in enumerate(in_order, 1)}
    return np.array([ranks.get(step, 0) for step in steps], np.intp)


def _two_readings(rows: Rows, entry: Indexes, labels: Sequence[Label], count: int) -> tuple[Range, Range]:
    """The steps of permanent cases as running totals, and as increments. A repeated row is another step."""
    rank = _step_ranks(labels)[rows.label]
    repeat = _earlier_twins(entry * len(labels) + rows.label)
    _, stage = _numbered(entry * (len(labels) + 1) + rank)
    distinct, step = _numbered(stage * (repeat.max() + 1) + repeat)
    step_forces = Range(rows.forces, rows.forces).envelopes(step, len(distinct))
    step_entry = np.empty(len(distinct), np.intp)
    step_entry[step] = entry
    totals = step_forces.envelopes(step_entry, count)

    # An early total is no load that the finished bridge has, so it is not the least one, unless it lifts.
    last_rank = np.zeros(count, np.intp)
    np.maximum.at(last_rank, entry, rank)
    is_numbered = np.array([bool(re.search(r"\d", without_state(label.step))) for label in labels])[rows.label]
    counts = (rank == last_rank[entry]) | ~is_numbered | (rows.forces[VERTICAL] < 0)
    counted = Range(rows.forces, rows.forces).take(counts)
    totals.least[VERTICAL] = counted.envelopes(entry[counts], count).least[VERTICAL]
    return totals, step_forces.sums(step_entry, count)


def cases_from(rows: Rows, labels: Sequence[Label], supports: int, kinds: Kinds, axes: tuple[str, ...]) -> Cases:
    """`axes` are the headings of the horizontal forces, if it is not known which is along the girder."""
    positions: dict[tuple[str, Ruling], int] = {}
    listed: list[Case] = []
    case_of_label = []
    for label in labels:
        key = (plain(label.case_name), Ruling(label.ruling.kind, label.ruling.steps))
        if key not in positions:
            positions[key] = len(listed)
            listed.append(Case(label.case_name, label.ruling.kind, "reactions", axes))
        case_of_label.append(positions[key])
    keys, entry = _numbered(rows.support * len(listed) + np.array(case_of_label, np.intp)[rows.label])
    support, case = np.divmod(keys, max(len(listed), 1))
    forces = increments = Range(rows.forces, rows.forces).envelopes(entry, len(keys))

    permanent_kinds = kinds.having("dead", "wearing")
    is_permanent = np.array([listed_case.kind in permanent_kinds for listed_case in listed], np.bool_)[case]
    has_steps = is_permanent & (np.bincount(entry, minlength=len(keys)) > 1)
    if has_steps.any():
        chosen = has_steps[entry]
        as_totals, as_increments = _two_readings(rows.take(chosen), entry[chosen], labels, len(keys))
        steps = np.array([ruling.steps for _, ruling in positions])[case]
        forces = forces.replaced(has_steps, as_totals.replaced(steps == "increments", as_increments))
        increments = forces.replaced(has_steps & (steps == ""), as_increments)
    is_blank = np.bincount(entry[rows.is_blank], minlength=len(keys)) > 0
    return Cases(supports, tuple(listed), support, case, forces, increments, is_blank)
