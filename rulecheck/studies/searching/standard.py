"""The smallest of a rule set's standard details that passes."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import DesignError, Fault, UsageError
from rulecheck.language.values import slack
from rulecheck.studies.searching.shortlist import Goal
from rulecheck.studies.searching.sizing import (
    Candidate,
    Sized,
    at_the_limit,
    candidate_for,
    left_behind,
    name_of,
    stamps_of,
)
from rulecheck.studies.searching.starting_design import Subject
from rulecheck.studies.searching.trial import Ceiling


def _usual_objective(subject: Subject) -> str | None:
    return next((name for name in subject.search().get("minimize", []) if name in subject.rules.values), None)


def _cleared(subject: Subject, name: str) -> dict[str, None]:
    """The inputs that a standard detail takes the place of."""
    kept = (*subject.sizing.get("suggest", {}).get("fixed_inputs", []), "units")
    replaced = (*subject.rules.details[name], *subject.sizing.get("in_a_standard", []))
    return {key: None for key in replaced if key not in kept}


def _with_detail(subject: Subject, name: str) -> Subject:
    return subject.changed(_cleared(subject, name) | {"detail": name})


def _candidate(subjects: Sequence[Subject], name: str, goal: Goal) -> Candidate:
    """The design with one standard detail in place of its own geometry."""
    first, *others = subjects
    detail = first.rules.details[name]
    cleared = _cleared(first, name)
    chosen = _with_detail(first, name)
    objective = goal.minimize or _usual_objective(chosen)
    # Other rule sets do not know the detail, and so are given its values.
    values = {key: text for key, text in chosen.designs.typed(0).items() if key in detail}
    checked = [chosen, *(other.changed(cleared | values) for other in others)]
    return candidate_for(checked, {}, objective).model_copy(update={"inputs": {"detail": name}})


def _candidates(subjects: Sequence[Subject], goal: Goal) -> Iterator[Candidate]:
    for name in subjects[0].rules.details:
        try:
            yield _candidate(subjects, str(name), goal)
        except DesignError:
            # It is of another kind than the file asks for, such as a fixed pad at an expansion end.
            continue


def _is_acceptable(candidate: Candidate, ceiling: Ceiling) -> bool:
    of_any_check = (candidate.ratio or 0) / (ceiling.ratio or 1)
    of_strength = (candidate.utilisation or 0) / (ceiling.on("strength") or 1)
    return not (candidate.failing or candidate.raised) and max(of_any_check, of_strength) <= 1 + slack(1)


def _best_first(candidate: Candidate) -> tuple[int, float]:
    return VERDICTS.index(candidate.verdict), float(candidate.objective.value) if candidate.objective else 0


def _nearest_first(candidate: Candidate) -> tuple[int, float]:
    return len(candidate.failing), candidate.ratio or 0


def size_standard(subjects: Sequence[Subject], goal: Goal) -> Sized:
    """The details are those of the first subject's rules."""
    rules = subjects[0].rules
    if not rules.details:
        raise UsageError(Fault(f"{rules.name} has no standard details", None, "choose rules that have `details`"))
    if goal.minimize and not (goal.minimize in rules.name_kinds and rules.name_kinds[goal.minimize].numeric):
        raise UsageError(Fault(f"`{goal.minimize}` is no number that can be minimised"))
    tried = list(_candidates(subjects, goal))
    if not tried:
        raise UsageError(
            Fault("no standard detail agrees with what the design states", None, "check its type and function")
        )
    acceptable = sorted((candidate for candidate in tried if _is_acceptable(candidate, goal.ceiling)), key=_best_first)
    usual = _with_detail(subjects[0], str(tried[0].inputs["detail"])).search().get("minimize", [])
    notices = left_behind(subjects[0], {key for detail in rules.details.values() for key in detail})
    notices += at_the_limit(acceptable[0].utilisation) if acceptable else []
    return Sized(
        name=name_of(subjects),
        rules=stamps_of(subjects),
        tried=len(tried),
        acceptable=len(acceptable),
        minimized=goal.minimize or next(iter(usual), None),
        units={"detail": ""},
        candidates=tuple(acceptable[: goal.top]),
        nearest=None if acceptable else min(tried, key=_nearest_first),
        notices=tuple(notices),
    )
