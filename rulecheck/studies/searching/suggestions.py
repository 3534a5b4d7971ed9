"""The smallest change to one input, or to two, that leaves a failing design with no failure."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import LEFT_OUT, Measure, Suggestion
from rulecheck.engine.threads import Progress
from rulecheck.engine.verdicts import FAIL
from rulecheck.errors import Fault
from rulecheck.language.figures import to_digits
from rulecheck.language.units import LENGTH
from rulecheck.language.values import anywhere, both, negate
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.vocabulary_extras import noun_of
from rulecheck.studies.searching.axes import Sweep
from rulecheck.studies.searching.sizing import newly_raised
from rulecheck.studies.searching.starting_design import Subject, subject_of
from rulecheck.studies.searching.tied_figures import tied_figures
from rulecheck.studies.searching.trial import Ceiling, try_candidates

MOST_BEARINGS = 100
# How many values of an input are tried, of those nearest to its present one.
_NEAREST = 80
_OFFERED = 3
# Changing a word counts as much as changing a size by half.
_WORD_COST = 0.4
# Added for changing an input that designers seldom change.
_RARITY_COST = 0.3
# Added for a change after which some stated figure must be found again.
_OUTDATING_COST = 1.0
# A value that costs less than this is the present one.
_NO_CHANGE = 1e-9


@dataclass(frozen=True)
class _Adjustment:
    """The values that one input might change to, with the cost of each. The cheapest come first."""

    axis: Sweep
    costs: Any

    @property
    def name(self) -> str:
        return self.axis.name

    def cheapest(self, count: int) -> "_Adjustment":
        return _Adjustment(self.axis.taking(slice(count)), self.costs[:count])


class _Remedy(NamedTuple):
    cost: float
    values: dict[str, Any]


class _JointChange:
    """Every combination of the values of a few inputs. They take some of the rows of a trial, from `start` on."""

    def __init__(self, adjustments: Sequence[_Adjustment], start: int) -> None:
        lengths = [len(adjustment.axis) for adjustment in adjustments]
        positions = np.indices(lengths).reshape(len(adjustments), -1)
        # Each input, with the position of its value in every combination.
        self.parts = list(zip(adjustments, positions, strict=True))
        self.rows = slice(start, start + math.prod(lengths))

    def cheapest(self, works: Any) -> _Remedy | None:
        """`works` is a mask over all the rows of the trial."""
        costs = sum(adjustment.costs[positions] for adjustment, positions in self.parts)
        costs = np.where(works[self.rows], costs, np.inf)
        best = costs.argmin()
        if not np.isfinite(costs[best]):
            return None
        values = {adjustment.name: adjustment.axis.value(positions[best]) for adjustment, positions in self.parts}
        return _Remedy(costs[best], values)


def _length_step(subject: Subject, length: float) -> float | None:
    """The increment in which lengths of about this size are made."""
    listed = subject.sizing.get("length_steps", {}).get(subject.system, {})
    steps = [float(step) for start, step in listed.items() if length >= float(start)]
    return steps[-1] if steps else None


def _round_numbers(subject: Subject, name: str, current: float) -> Any:
    """Values that a shop makes or a designer writes, from a quarter to four times the present one."""
    form = subject.rules.inputs[name].form
    unit = subject.rules.unit(name, subject.system)
    shown = abs(unit.from_base(current)) or 1.0
    near = to_digits(shown * np.geomspace(0.25, 4, 200), 2)
    if form.type == "integer":
        near = np.concatenate([np.round(near), shown + np.arange(-4, 5)])
    elif form.unit.dimension == LENGTH and (step := _length_step(subject, shown)):
        fewest_steps = np.ceil(shown / 4 / step)
        most_steps = min(4 * shown / step + 4, shown / step + 400)
        near = np.arange(fewest_steps, most_steps) * step
    values = np.unique(unit.to_base(near))
    return values[~(form.unfit(values) | form.plausible.outside(values))]


class _Changes:
    """The search for changes to one design."""

    def __init__(self, subject: Subject, ceiling: Ceiling) -> None:
        self.subject = subject
        self.ceiling = ceiling
        self.policy = subject.sizing.get("suggest", {})
        self.tied = frozenset(tied_figures(subject.sizing)).intersection(subject.columns)
        self.unchanged = try_candidates([subject], {}, ceiling)
        adjustments = map(self.adjustment, self.adjustable())
        self.adjustments = [adjustment for adjustment in adjustments if len(adjustment.axis)]

    def listed_axes(self) -> dict[str, Sweep]:
        """The inputs that have a list of values to take. A rule set's own list outranks the vocabulary's options."""
        subject = self.subject
        listed = {axis.name: axis for axis in subject.usual_axes() if subject.gives(axis.name) and len(axis) > 1}
        from_the_rules = {name for search in subject.rules.searches for name in (*search["vary"], *search["then"])}
        for axis in subject.axes(self.policy.get("options", {})):
            if axis.name not in listed or axis.name not in from_the_rules:
                listed[axis.name] = axis
        return listed

    def may_change(self, rule: Input, *, is_listed: bool) -> bool:
        policy = self.policy
        if any(rule.name in case for case in self.subject.design.get("load_cases", ())):
            return False
        # A failure is not cured by forgetting the figure that shows it.
        if self.subject.figures_outdated_by([rule.name]) & self.subject.origin.behind_a_failure:
            return False
        is_fixed = rule.name in policy.get("fixed_inputs", []) or rule.form.group in policy.get("fixed_groups", [])
        return not is_fixed or (is_listed and rule.name in policy.get("options", {}))

    def adjustable(self) -> Iterator[Sweep]:
        """Each input that some requirement reads and a designer may change, with the values that it could take."""
        subject, rules = self.subject, self.subject.rules
        listed = self.listed_axes()
        # A recommendation counts, since a cure may have to mend the warning that it would cause.
        requirements = [rule for rule in rules.checks.values() if rule.kind == "check" and rule.level != "review"]
        applying = [rule for rule in requirements if subject.frame.choose(rule).taken]
        read = rules.reach(*applying)
        for name, rule in rules.inputs.items():
            if name not in read or not self.may_change(rule, is_listed=name in listed):
                continue
            if name in listed:
                yield listed[name]
            elif subject.gives(name):
                words = rule.form.words or None
                data = np.arange(len(words)) if words else _round_numbers(subject, name, subject.columns[name].data)
                yield Sweep(name, Column(data, words), rules.unit(name, subject.system))

    def present(self, axis: Sweep) -> Any:
        """The design's own value, as a column holds it."""
        if self.subject.gives(axis.name):
            return self.subject.columns[axis.name].data
        return -1 if axis.column.words else np.nan

    def costs(self, axis: Sweep) -> Any:
        data = axis.column.data
        present = self.present(axis)
        if axis.column.words:
            costs = np.where(data == present, 0, _WORD_COST)
        else:
            costs = np.abs(data - present) / (abs(present) or 1.0)
        is_rare = "commonest" in self.policy and axis.name not in self.policy["commonest"]
        if is_rare:
            costs[costs >= _NO_CHANGE] += _RARITY_COST
        if self.subject.figures_outdated_by([axis.name]):
            costs[costs >= _NO_CHANGE] += _OUTDATING_COST
        return costs

    def adjustment(self, axis: Sweep) -> _Adjustment:
        costs = self.costs(axis)
        unchanged_count = np.count_nonzero(costs < _NO_CHANGE)
        kept = np.argsort(costs, kind="stable")[unchanged_count:]
        if axis.name in self.policy.get("never_less", []):
            kept = kept[axis.column.data[kept] > self.present(axis)]
        return _Adjustment(axis.taking(kept), costs[kept]).cheapest(_NEAREST)

    def works(self, changes: Sequence[_JointChange], count: int) -> Any:
        """Try all the changes at once, in `count` rows. Inputs that a row leaves alone keep their present values."""
        columns: dict[str, Column] = {}
        for change in changes:
            for adjustment, positions in change.parts:
                axis = adjustment.axis
                if axis.name not in columns:
                    columns[axis.name] = Column(np.full(count, self.present(axis)), axis.column.words)
                columns[axis.name].data[change.rows] = axis.column.data[positions]
        trial = try_candidates([self.subject], columns, self.ceiling)
        # A change that merely makes a failing check undecidable is no fix. One may wait for a figure that it outdates.
        before = self.unchanged
        if outdated := self.subject.figures_outdated_by(columns):
            before = try_candidates([self.subject.with_values(dict.fromkeys(outdated))], {}, self.ceiling)
        allowed = {*before.undecided, *self.unchanged.undecided}
        opened = anywhere(rows for name, rows in trial.undecided.items() if name not in allowed)
        return np.broadcast_to(both(trial.acceptable, negate(opened)), count)

    def remedies(self, groups: Sequence[Sequence[_Adjustment]]) -> list[_Remedy]:
        """For each group of inputs, its cheapest change that works. All the groups outdate the same figures."""
        changes = []
        count = 0
        for group in groups:
            change = _JointChange(group, start=count)
            changes.append(change)
            count = change.rows.stop
        works = self.works(changes, count)
        return [remedy for change in changes if (remedy := change.cheapest(works))]

    def best(self, groups: Sequence[Sequence[_Adjustment]]) -> list[dict[str, Any]]:
        """The cheapest changes that work, each to another group of inputs."""
        alike: dict[tuple[frozenset[str], ...], list[Sequence[_Adjustment]]] = {}
        for group in groups:
            names = [adjustment.name for adjustment in group]
            # A figure that is itself changed is not outdated, so its groups are kept apart as well.
            figures = frozenset(self.subject.figures_outdated_by(names)), self.tied.intersection(names)
            alike.setdefault(figures, []).append(group)
        remedies = [remedy for each in alike.values() for remedy in self.remedies(each)]
        remedies.sort(key=lambda remedy: remedy.cost)
        return [remedy.values for remedy in remedies[:_OFFERED]]

    def singles(self) -> list[dict[str, Any]]:
        return self.best([[adjustment] for adjustment in self.adjustments])

    def several(self, count: int, *, most_inputs: int, most_values: int) -> list[dict[str, Any]]:
        """Changes to `count` inputs together, of which a failing check reads at least one."""
        rules = self.subject.rules
        read = rules.reach(*(rules.checks[name] for name in self.unchanged.blocked if name in rules.checks))
        common = self.policy.get("commonest", [])
        ranked = sorted(
            self.adjustments, key=lambda adjustment: (adjustment.name not in read, adjustment.name not in common)
        )
        tried = [adjustment.cheapest(most_values) for adjustment in ranked[:most_inputs]]
        groups = itertools.combinations(tried, count)
        return self.best([group for group in groups if any(adjustment.name in read for adjustment in group)])

    def fewest(self) -> list[dict[str, Any]]:
        """The best changes among those that touch the fewest inputs."""
        return (
            self.singles()
            or self.several(2, most_inputs=14, most_values=_NEAREST)
            or self.several(3, most_inputs=7, most_values=20)
        )


def suggestions_for(subject: Subject, ceiling: Ceiling) -> tuple[Suggestion, ...]:
    """Each is checked afresh, by the same path as any design."""
    suggestions = []
    for values in _Changes(subject, ceiling).fewest():
        result = subject.changed(values).result()
        if result.verdict == "fail" or newly_raised(subject, result):
            continue
        inputs = {
            name: Measure(value=value, unit=subject.rules.unit(name, subject.system).name)
            for name, value in values.items()
        }
        suggestions.append(
            Suggestion(
                inputs=inputs | dict.fromkeys(sorted(subject.figures_outdated_by(values)), LEFT_OUT),
                verdict=result.verdict,
                governing=result.governing,
                ratio=result.ratio,
                utilisation=result.utilisation,
            )
        )
    return tuple(suggestions)


def add_suggestions(audit: Audit, progress: Progress | None, margin: float = 0) -> None:
    """Lay suggestions on the audit's failing bearings, or on the first of them if there are many."""
    ceiling = Ceiling(margin=margin)
    failing = audit.leads[audit.verdict_codes[audit.leads] == FAIL].tolist()
    if len(failing) > MOST_BEARINGS:
        of_all = f"of {len(failing):,} failing {noun_of(audit.rule_set).plural}"
        audit.remarks.append(Fault(f"changes are suggested for the first {MOST_BEARINGS} {of_all}"))
    for done, index in enumerate(failing[:MOST_BEARINGS], 1):
        rows = [(part.designs, row) for part, row in map(audit.bearings.locate, audit.cases_of(index))]
        audit.bearings.suggestions[index] = suggestions_for(subject_of(rows, audit.rule_set), ceiling)
        if progress:
            progress(done, min(len(failing), MOST_BEARINGS))
