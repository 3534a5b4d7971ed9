"""The smallest of a rule set's standard details that passes."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import DesignError, Fault, UsageError
from rulecheck.language.values import slack
from rulecheck.studies.searching.sizing import Candidate, Goal, Sized, at_the_limit, candidate_for, stamps_of
from rulecheck.studies.searching.starting_design import Subject


def _candidates(subjects: Sequence[Subject], goal: Goal) -> Iterator[Candidate]:
    first, sizing = subjects[0], subjects[0].sizing
    kept = sizing.get("suggest", {}).get("fixed_inputs", [])
    for name, detail in first.rules.details.items():
        replaced = dict.fromkeys(
            key for key in (*detail, *sizing.get("in_a_standard", [])) if key not in (*kept, "units")
        )
        try:
            chosen = first.changed(replaced | {"detail": str(name)})
            named = goal.minimize or next(
                (it for it in chosen.search().get("minimize", []) if it in first.rules.values), None
            )
            # Other rule sets do not know the detail, and so are given its values.
            values = {key: it for key, it in chosen.designs.typed(0).items() if key in detail}
            checked = [chosen, *(other.changed(replaced | values) for other in subjects[1:])]
            yield candidate_for(checked, {}, named).model_copy(update={"inputs": {"detail": str(name)}})
        except DesignError:
            # It is of another kind than the file asks for, such as a fixed pad at an expansion end.
            continue


def size_standard(subjects: Sequence[Subject], goal: Goal) -> Sized:
    first = subjects[0]
    if not first.rules.details:
        raise UsageError(Fault(f"{first.rules.name} has no standard details", None, "choose rules that have `details`"))
    if goal.minimize and not getattr(first.rules.name_kinds.get(goal.minimize), "numeric", False):
        raise UsageError(Fault(f"`{goal.minimize}` is no number that can be minimised"))
    if not (tried := list(_candidates(subjects, goal))):
        raise UsageError(
            Fault("no standard detail agrees with what the design states", None, "check its type and function")
        )
    most, strongest = (goal.ceiling.on(category) or 1 for category in ("", "strength"))
    good = [
        it
        for it in tried
        if not it.failing and max((it.ratio or 0) / most, (it.utilisation or 0) / strongest) <= 1 + slack(1)
    ]
    good.sort(key=lambda it: (VERDICTS.index(it.verdict), float(it.objective.value) if it.objective else 0))
    nearest = None if good else min(tried, key=lambda it: (len(it.failing), it.ratio or 0))
    usual = next(iter(Subject(first.rules, tried[0].design).search().get("minimize", [])), None)
    return Sized(
        name=" and ".join(subject.rules.name for subject in subjects),
        rules=stamps_of(subjects),
        tried=len(tried),
        acceptable=len(good),
        minimized=goal.minimize or usual,
        units={"detail": ""},
        candidates=tuple(good[: goal.top]),
        nearest=nearest,
        notices=tuple(at_the_limit(good[0].utilisation) if good else ()),
    )
