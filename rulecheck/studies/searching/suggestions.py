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
from rulecheck.errors import Fault
from rulecheck.language.figures import to_digits
from rulecheck.language.units import LENGTH
from rulecheck.studies.searching.axes import Sweep
from rulecheck.studies.searching.grid import Ceiling, try_candidates
from rulecheck.studies.searching.starting_design import Subject, subject_of

MOST_BEARINGS = 100
_NEAREST = 80
# For a change to two inputs, or three: how many inputs are tried, and how many values of each.
_TOGETHER = {2: (14, _NEAREST), 3: (7, 20)}
_OFFERED = 3
# Changing a word counts as much as changing a size by half.
_WORD_COST = 0.4
# Added for changing an input that designers seldom change.
_RARITY_COST = 0.3


def _length_steps(subject: Subject, length: float) -> list[float]:
    listed = subject.sizing.get("length_steps", {}).get(subject.system, {})
    return [float(step) for start, step in listed.items() if length >= float(start)]


def _round_numbers(subject: Subject, name: str, current: float) -> Any:
    """Values that a shop makes or a designer writes, from a quarter to four times the present one."""
    form, unit = subject.rules.inputs[name].form, subject.rules.unit(name, subject.system)
    shown = abs(unit.from_base(current)) or 1.0
    near = to_digits(shown * np.geomspace(0.25, 4, 200), 2)
    if form.type == "integer":
        near = np.concatenate([np.round(near), shown + np.arange(-4, 5)])
    elif form.unit.dimension == LENGTH and (steps := _length_steps(subject, shown)):
        near = (
            np.arange(np.ceil(shown / 4 / steps[-1]), min(4 * shown / steps[-1] + 4, shown / steps[-1] + 400))
            * steps[-1]
        )
    values = np.unique(unit.to_base(near))
    return values[~(form.unfit(values) | form.plausible.outside(values))]


def _adjustable(subject: Subject) -> Iterator[Sweep]:
    rules, policy, search = subject.rules, subject.sizing.get("suggest", {}), subject.search()
    usual = (axis for key in ("vary", "then") for axis in subject.axes(search.get(key, {})))
    listed = {axis.name: axis for axis in usual if subject.gives(axis.name) and len(axis) > 1}
    own = {name for entry in rules.searches for key in ("vary", "then") for name in entry[key]} & listed.keys()
    listed |= {axis.name: axis for axis in subject.axes(policy.get("options", {})) if axis.name not in own}
    read = rules.reach(*(rule for rule in rules.checks.values() if rule.mandatory and subject.frame.choose(rule).taken))
    for name, rule in rules.inputs.items():
        by_case = any(name in case for case in subject.design.get("load_cases", ()))
        fixed = name in policy.get("fixed_inputs", []) or rule.form.group in policy.get("fixed_groups", [])
        if name not in read or (fixed and name not in policy.get("options", {})) or by_case:
            continue
        if name in listed:
            yield listed[name]
        elif subject.gives(name):
            words = rule.form.words or None
            data = np.arange(len(words)) if words else _round_numbers(subject, name, subject.columns[name].data)
            yield Sweep(name, Column(data, words), rules.unit(name, subject.system))


class _Changes:
    def __init__(self, subject: Subject, ceiling: Ceiling) -> None:
        self.subject, self.ceiling, self.policy = subject, ceiling, subject.sizing.get("suggest", {})
        self.unchanged = try_candidates([subject], {}, ceiling)
        self.axes: list[tuple[Sweep, Any]] = []
        for axis in _adjustable(subject):
            costs = self.costs(axis)
            kept = np.argsort(costs, kind="stable")[np.count_nonzero(costs < 1e-9) :]
            if axis.name in self.policy.get("never_less", []):
                kept = kept[axis.column.data[kept] > self.present(axis)]
            kept = kept[:_NEAREST]
            if len(kept):
                self.axes.append(
                    (Sweep(axis.name, Column(axis.column.data[kept], axis.column.words), axis.unit), costs[kept])
                )

    def present(self, axis: Sweep) -> Any:
        return (
            self.subject.columns[axis.name].data
            if self.subject.gives(axis.name)
            else -1
            if axis.column.words
            else np.nan
        )

    def costs(self, axis: Sweep) -> Any:
        data, present = axis.column.data, self.present(axis)
        size = _WORD_COST * (data != present) if axis.column.words else np.abs(data - present) / (abs(present) or 1.0)
        return size + _RARITY_COST * (size >= 1e-9) * (axis.name not in self.policy.get("commonest", [axis.name]))

    def best(self, groups: Sequence[Sequence[tuple[Sweep, Any]]]) -> list[dict[str, Any]]:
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
        trial = try_candidates([self.subject], columns, self.ceiling)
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

    def several(self, count: int) -> list[dict[str, Any]]:
        rules, failing, (inputs, values) = self.subject.rules, self.unchanged.blocked, _TOGETHER[count]
        read = rules.reach(*(rules.checks[name] for name in failing if name in rules.checks))
        common = self.policy.get("commonest", [])
        ranked = sorted(self.axes, key=lambda item: (item[0].name not in read, item[0].name not in common))
        axes = [
            (Sweep(it.name, Column(it.column.data[:values], it.column.words), it.unit), costs[:values])
            for it, costs in ranked[:inputs]
        ]
        groups = [group for group in itertools.combinations(axes, count) if group[0][0].name in read]
        return self.best(groups) if groups else []


def suggestions_for(subject: Subject, ceiling: Ceiling) -> tuple[Suggestion, ...]:
    found, changes = [], _Changes(subject, ceiling)
    for values in changes.singles() or changes.several(2) or changes.several(3):
        result = subject.changed(values).result()
        inputs = {
            name: Measure(value=value, unit=subject.rules.unit(name, subject.system).name)
            for name, value in values.items()
        }
        if result.verdict != "fail":
            found.append(
                Suggestion(
                    inputs=inputs,
                    verdict=result.verdict,
                    governing=result.governing,
                    ratio=result.ratio,
                    utilisation=result.utilisation,
                )
            )
    return tuple(found)


def add_suggestions(audit: Audit, progress: Progress | None, margin: float = 0) -> None:
    ceiling = Ceiling(None, margin)
    failing = audit.leads[audit.verdict_codes[audit.leads] == FAIL].tolist()
    if len(failing) > MOST_BEARINGS:
        audit.remarks.append(
            Fault(f"changes are suggested for the first {MOST_BEARINGS} of {len(failing):,} failing bearings")
        )
    for done, index in enumerate(failing[:MOST_BEARINGS], 1):
        rows = [(part.designs, row) for part, row in map(audit.bearings.locate, audit.cases_of(index))]
        audit.bearings.suggestions[index] = suggestions_for(subject_of(rows, audit.rule_set), ceiling)
        if progress:
            progress(done, min(len(failing), MOST_BEARINGS))
