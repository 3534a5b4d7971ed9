"""What `size` fills in for one design, and in which order."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rulecheck.errors import Fault, UsageError
from rulecheck.language.units import System
from rulecheck.studies.searching.axes import Sweep, read_axis
from rulecheck.studies.searching.starting_design import Subject, owner_of
from rulecheck.studies.searching.trial import Purpose


@dataclass(frozen=True)
class SizingStep:
    """Some inputs that are searched as one grid."""

    axes: Sequence[Sweep]
    # A proportion that no provision asks for and any shop would keep, and the value that makes one size the least.
    such_that: str | None = None
    minimize: str | None = None
    # The inputs of the steps after it.
    to_come: frozenset[str] = frozenset()

    @property
    def purpose(self) -> Purpose:
        return Purpose(to_offer=True, to_come=self.to_come)


@dataclass(frozen=True)
class SizingPlan:
    # The inputs that the design cannot do without and leaves out, each with its one value; and why they were added.
    implied: Sequence[Sweep]
    reasons: Sequence[str]
    first: SizingStep
    # Each is settled on its own, for each of the best designs from the first.
    later: Sequence[SizingStep]

    @property
    def axes(self) -> list[Sweep]:
        return [axis for step in (self.first, *self.later) for axis in step.axes]


def values_of(implied: Sequence[Sweep]) -> dict[str, Any]:
    return {axis.name: axis.value(0) for axis in implied}


def _read_by_requirements(subjects: Sequence[Subject]) -> set[str]:
    read: set[str] = set()
    for subject in subjects:
        read |= subject.rules.reach(*(rule for rule in subject.rules.checks.values() if rule.level != "review"))
    return read


def _left_out(subject: Subject, ranges: Mapping[str, Any]) -> list[Sweep]:
    return [axis for axis in subject.axes(ranges) if not subject.gives(axis.name)]


def _implied(subject: Subject, vary: Mapping[str, Any]) -> tuple[list[Sweep], list[str]]:
    """The inputs to add, and the reason. The first input of an entry names the part, unless the user varies it."""
    for entry in subject.sizing.get("implied", []):
        if subject.holds(entry["when"]) and next(iter(entry["inputs"])) not in vary:
            axes = [axis for axis in _left_out(subject, entry["inputs"]) if axis.name not in vary]
            return axes, [" ".join(entry["reason"].split())]
    return [], []


def _usual_steps(subjects: Sequence[Subject]) -> list[SizingStep]:
    """The geometry that the design leaves out: its body, its own parts, and then those that any type may have."""
    first = subjects[0]
    search = first.search()
    read = _read_by_requirements(subjects)
    steps = [SizingStep(_left_out(first, search.get("vary", {})), search.get("such_that"))]
    steps += [SizingStep([axis]) for axis in _left_out(first, search.get("then", {})) if axis.name in read]
    for part in first.parts():
        unplanned = read - {axis.name for step in steps for axis in step.axes}
        axes = [axis for axis in _left_out(first, part["vary"]) if axis.name in unplanned]
        steps.append(SizingStep(axes, part.get("such_that"), part.get("minimize")))
    return [step for step in steps if step.axes]


def _nothing_to_search(subject: Subject) -> UsageError:
    if subject.search():
        reason = "the design leaves out no geometry"
        advice = "leave some out, or add --vary, as in `--vary length=4:24:0.5`"
    else:
        reason = "no practical ranges are kept for this design"
        advice = "give its `type`, or add --vary"
    return UsageError(Fault(f"there is nothing to search: {reason}", None, advice))


def _steps_for_what_is_implied(
    before: Sequence[Subject], after: Sequence[Subject], vary: Mapping[str, Any]
) -> list[SizingStep]:
    """A part that the search adds is sized by the search, though the user has chosen what else to vary."""
    not_ours = {*vary, *(axis.name for step in _usual_steps(before) for axis in step.axes)}
    return [SizingStep([axis]) for step in _usual_steps(after) for axis in step.axes if axis.name not in not_ours]


def _looking_ahead(steps: Sequence[SizingStep]) -> list[SizingStep]:
    return [
        replace(step, to_come=frozenset(axis.name for later in steps[position:] for axis in later.axes))
        for position, step in enumerate(steps, 1)
    ]


def plan_for(subjects: Sequence[Subject], vary: Mapping[str, Any], system: System | None) -> SizingPlan:
    """`system` is what bare numbers in `vary` mean, if the design says."""
    first = subjects[0]
    implied, reasons = _implied(first, vary)
    completed = [subject.with_values(values_of(implied)) for subject in subjects] if implied else subjects
    if vary:
        axes = [read_axis(owner_of(name, subjects).rules, name, vary[name], system, first.system) for name in vary]
        later = _steps_for_what_is_implied(subjects, completed, vary) if implied else []
        steps = [SizingStep(axes), *later]
    else:
        steps = _usual_steps(completed)
    if not steps:
        raise _nothing_to_search(first)
    steps = _looking_ahead(steps)
    return SizingPlan(implied, reasons, steps[0], steps[1:])
