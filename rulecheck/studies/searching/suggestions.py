"""The smallest change to one input, or to two, that leaves a failing design with no failure."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import Progress
from rulecheck.engine.results import Measure, Suggestion
from rulecheck.engine.verdicts import FAIL
from rulecheck.language.errors import Fault
from rulecheck.language.figures import to_digits
from rulecheck.language.units import LENGTH
from rulecheck.studies.searching.axes import Axis
from rulecheck.studies.searching.grid import try_candidates
from rulecheck.studies.searching.starting_design import Subject, subject_of

MOST_BEARINGS = 100
_NEAREST = 80
_MOST_PAIRED = 14
_OFFERED = 3
# Changing a word counts as much as changing a size by half.
_WORD_COST = 0.4


def _length_steps(subject: Subject, length: float) -> list[float]:
    listed = subject.sizing.get("length_steps", {}).get(subject.system, {})
    return [float(step) for start, step in listed.items() if length >= float(start)]


def _round_numbers(subject: Subject, name: str, current: float, *, fine: bool) -> Any:
    """Values that a designer might write, from a quarter to four times the present one."""
    form, unit = subject.rules.inputs[name].form, subject.rules.unit(name, subject.system)
    shown = abs(unit.from_base(current)) or 1.0
    near = to_digits(shown * np.geomspace(0.25, 4, 200), 2)
    if form.type == "integer":
        near = np.concatenate([np.round(near), shown + np.arange(-4, 5)])
    elif form.unit.dimension == LENGTH and (steps := _length_steps(subject, shown)):
        step = steps[-1] / 2 if fine else steps[-1]
        fractions = np.arange(np.ceil(shown / 4 / step), min(4 * shown / step, shown / step + 400)) * step
        near = np.concatenate([near, fractions]) if fine else fractions
    values = np.unique(unit.to_base(near))
    return values[~(form.unfit(values) | form.plausible.outside(values))]


def _adjustable(subject: Subject, *, fine: bool) -> Iterator[Axis]:
    """Shop increments or, if `fine`, any round number."""
    rules, policy, search = subject.rules, subject.sizing.get("suggest", {}), subject.search()
    listed = {
        axis.name: axis
        for key in ("vary", "then")
        for axis in subject.axes(search.get(key, {}))
        if subject.gives(axis.name) and not fine
    }
    listed |= {axis.name: axis for axis in subject.axes(policy.get("options", {}))}
    read = rules.reach(*(rule for rule in rules.checks.values() if rule.mandatory and subject.frame.choose(rule).taken))
    for name, rule in rules.inputs.items():
        by_case = any(name in case for case in subject.design.get("load_cases", ()))
        fixed = by_case or name in policy.get("fixed_inputs", []) or rule.form.group in policy.get("fixed_groups", [])
        if name not in read or fixed:
            continue
        if name in listed:
            yield listed[name]
        elif subject.gives(name):
            words = rule.form.words or None
            data = (
                np.arange(len(words)) if words else _round_numbers(subject, name, subject.columns[name].data, fine=fine)
            )
            yield Axis(name, Column(data, words), rules.unit(name, subject.system))


class _Changes:
    def __init__(self, subject: Subject, *, fine: bool) -> None:
        self.subject = subject
        self.unchanged = try_candidates([subject], {})
        self.axes: list[tuple[Axis, Any]] = []
        for axis in _adjustable(subject, fine=fine):
            costs = self.costs(axis)
            kept = np.argsort(costs, kind="stable")[np.count_nonzero(costs < 1e-9) :][:_NEAREST]
            if len(kept):
                self.axes.append(
                    (Axis(axis.name, Column(axis.column.data[kept], axis.column.words), axis.unit), costs[kept])
                )

    def present(self, axis: Axis) -> Any:
        return (
            self.subject.columns[axis.name].data
            if self.subject.gives(axis.name)
            else -1
            if axis.column.words
            else np.nan
        )

    def costs(self, axis: Axis) -> Any:
        data, present = axis.column.data, self.present(axis)
        if axis.column.words:
            return _WORD_COST * (data != present)
        return np.abs(data - present) / (abs(present) or 1.0)

    def best(self, groups: Sequence[Sequence[tuple[Axis, Any]]]) -> list[dict[str, Any]]:
        """For each group of inputs, its cheapest change that works; the cheapest groups first."""
        indexes = [np.indices([len(axis) for axis, _ in group]).reshape(len(group), -1) for group in groups]
        starts = np.cumsum([0, *(index.shape[1] for index in indexes)])
        columns: dict[str, Column] = {}
        for group, index, start in zip(groups, indexes, starts, strict=False):
            for (axis, _), positions in zip(group, index, strict=True):
                column = columns.setdefault(
                    axis.name, Column(np.full(starts[-1], self.present(axis)), axis.column.words)
                )
                column.data[start : start + len(positions)] = axis.column.data[positions]
        trial = try_candidates([self.subject], columns)
        trial.release()
        # A change that merely makes a failing check undecidable is no fix.
        works = np.broadcast_to(trial.acceptable & (trial.waiting <= self.unchanged.waiting), starts[-1])
        found = []
        for group, index, start in zip(groups, indexes, starts, strict=False):
            cost = sum(costs[positions] for (_, costs), positions in zip(group, index, strict=True))
            cost = np.where(works[start : start + index.shape[1]], cost, np.inf)
            if np.isfinite(cost.min()):
                found.append(
                    (
                        cost.min(),
                        {
                            axis.name: axis.value(at)
                            for (axis, _), at in zip(group, index[:, cost.argmin()], strict=True)
                        },
                    )
                )
        return [values for _, values in sorted(found, key=lambda item: item[0])[:_OFFERED]]

    def singles(self) -> list[dict[str, Any]]:
        return self.best([[axis] for axis in self.axes]) if self.axes else []

    def pairs(self) -> list[dict[str, Any]]:
        rules, failing = self.subject.rules, self.unchanged.blocked
        read = rules.reach(*(rules.checks[name] for name in failing if name in rules.checks))
        axes = sorted(self.axes, key=lambda item: item[0].name not in read)[:_MOST_PAIRED]
        pairs = [pair for pair in itertools.combinations(axes, 2) if pair[0][0].name in read]
        return self.best(pairs) if pairs else []


def suggestions_for(subject: Subject) -> tuple[Suggestion, ...]:
    found = []
    shop, fine = _Changes(subject, fine=False), _Changes(subject, fine=True)
    for values in shop.singles() or fine.singles() or shop.pairs() or fine.pairs():
        result = subject.changed(values).result()
        inputs = {
            name: Measure(value=value, unit=subject.rules.unit(name, subject.system).name)
            for name, value in values.items()
        }
        if result.verdict != "fail":
            found.append(
                Suggestion(inputs=inputs, verdict=result.verdict, governing=result.governing, ratio=result.ratio)
            )
    return tuple(found)


def add_suggestions(audit: Audit, progress: Progress | None) -> None:
    failing = audit.leads[audit.verdict_codes[audit.leads] == FAIL].tolist()
    if len(failing) > MOST_BEARINGS:
        audit.remarks.append(
            Fault(f"changes are suggested for the first {MOST_BEARINGS} of {len(failing):,} failing bearings")
        )
    for done, index in enumerate(failing[:MOST_BEARINGS], 1):
        rows = [(part.designs, row) for part, row in map(audit.bearings.locate, audit.cases_of(index))]
        audit.bearings.suggestions[index] = suggestions_for(subject_of(rows, audit.rule_set))
        if progress:
            progress(done, min(len(failing), MOST_BEARINGS))
