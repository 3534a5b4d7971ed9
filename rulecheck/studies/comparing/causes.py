"""Why a verdict flips: the provisions that differ, on the branches that the design took."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.judging import judge
from rulecheck.deciding.tracing import Tracer
from rulecheck.engine.evaluation import BLOCK_ROWS, Evaluation
from rulecheck.engine.frames import Frame, slice_columns
from rulecheck.engine.results import Record
from rulecheck.engine.verdicts import FAIL, INCOMPLETE, PASS
from rulecheck.language.values import Mask, both, covered, either, merge, negate, settle
from rulecheck.loads.combinations import LoadCombination
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.rules.rule_kinds import Branch, Gap, Input, Rule, TableRule, level_of
from rulecheck.studies.comparing.changes import Attribution, removal, shape


class Cause(Record):
    """One difference between two rule sets that bears on a flipped verdict."""

    check: str
    # The check itself, or the parameter, table, quantity or default beneath it that changed.
    provision: str
    old: str
    new: str
    old_cite: str = ""
    new_cite: str = ""
    layer: str = ""
    reason: str = ""


NOTHING_APPLIES = Cause(check="", provision="scope", old="", new="", reason="On one side, no mandatory check applies.")

_ABSENT = "(not in these rules)"
_QUESTION = "The file states something that these rules do not settle."


def _severity(frame: AbstractFrame, name: str) -> Any:
    """The verdict that this check alone would allow."""
    rule = frame.rules.checks.get(name)
    if rule is None or not rule.decides:
        return PASS
    outcome = judge(frame, rule, ratios=False)
    unmet = np.where(outcome.unmet, FAIL if rule.mandatory else INCOMPLETE, PASS)
    return np.where(covered(outcome.holes), INCOMPLETE, unmet)


def _branches(frame: AbstractFrame, rule: Rule | None) -> list[tuple[Branch | None, Mask]]:
    """Each case with the rows that take it, and then None with the rows that take no case."""
    if rule is None:
        return [(None, True)]
    choice = frame.choose(rule)
    return [*choice.taken, (None, either(choice.left, covered(choice.holes)))]


def _text(rule: Rule | None, case: Branch | None) -> str:
    if rule is None:
        return _ABSENT
    if case is None:
        return "(no default)" if isinstance(rule, Input) else "(does not apply)"
    if isinstance(rule, TableRule):
        return "; ".join(f"{key}: {value}" for key, value in rule.table.rows().items())
    text = str(case.body or rule.label)
    if isinstance(rule, Gap):
        return f"{text} (a gap)"
    return text if level_of(rule) == "shall" else f"{text} ({level_of(rule)})"


def _same_formula(old: Branch | None, new: Branch | None) -> bool:
    return bool(old and new and old.body and shape(old.body) == shape(new.body))


def _attribution(removed: Attribution, rule: Rule | None, case: Branch | None) -> Attribution:
    """Who answers for the new side: the case that is taken, else whoever removed the old one, else the rule."""
    if case:
        return Attribution(case.layer, case.reason)
    if rule and not removed.layer:
        return Attribution(rule.layer, rule.reason)
    return removed


def _case_differences(
    check: str, name: str, old: AbstractFrame, new: AbstractFrame, *, is_check: bool
) -> Iterator[tuple[Cause, Mask]]:
    """Each pair of unlike cases that some rows take, in the check itself or in a value that it reads."""
    before, after = ((frame.rules.checks if is_check else frame.rules.values).get(name) for frame in (old, new))
    same_level = before is not None and after is not None and level_of(before) == level_of(after)
    for old_case, old_rows in _branches(old, before):
        for new_case, new_rows in _branches(new, after):
            rows = both(old_rows, new_rows)
            if rows is False or not (old_case or new_case):
                continue
            old_text = _text(before, old_case)
            new_text = _text(after, new_case)
            if old_text == new_text or (same_level and _same_formula(old_case, new_case)):
                continue
            removed = removal(new.rules, name, old_case.name if old_case else "")
            attribution = _attribution(removed, after, new_case)
            cause = Cause(
                check=check,
                provision=name,
                old=old_text,
                new=new_text,
                old_cite=old_case.cite if old_case else "",
                new_cite=new_case.cite if new_case else "",
                layer=attribution.layer,
                reason=attribution.reason,
            )
            yield cause, rows


def _value_differs(name: str, old: AbstractFrame, new: AbstractFrame) -> Mask:
    """The rows on which it may differ. Tables and words cannot be compared, and so always may."""
    if name in old.rules.tables or name in new.rules.tables:
        return True
    before = old.value(name)
    after = new.value(name)
    if old.rules.name_kinds[name].sort == "word":
        return True
    return either(settle(np.not_equal(before.data, after.data)), negate(both(before.known, after.known)))


def _factors_text(combination: LoadCombination | None, other: LoadCombination | None) -> str:
    """Only the factors in which it differs from the other."""
    if combination is None:
        return _ABSENT
    parts = []
    for kind, factors in combination.factors.items():
        if other is None or other.factors.get(kind) != factors:
            options = " or ".join(f"{factor:g}" for factor in factors)
            parts.append(f"{kind} × {options}")
    if other:
        parts += [f"no {kind}" for kind in other.factors if kind not in combination.factors]
    return ", ".join(parts)


def _combinations_for(name: str, frame: AbstractFrame) -> dict[str, LoadCombination]:
    """The load combinations that give an input, by title."""
    wants_service = not name.startswith("factored")
    return {
        combination.title: combination
        for combination in load_rules_of(frame.rules).combinations
        if (combination.limit_state == "service") == wants_service
    }


def _combination_differences(check: str, name: str, old: AbstractFrame, new: AbstractFrame) -> Iterator[Cause]:
    before = _combinations_for(name, old)
    after = _combinations_for(name, new)
    for title in before | after:
        was = before.get(title)
        now = after.get(title)
        if was != now:
            yield Cause(check=check, provision=title, old=_factors_text(was, now), new=_factors_text(now, was))


def _value_causes(
    check: str, name: str, rows: Mask, old: AbstractFrame, new: AbstractFrame
) -> Iterator[tuple[Cause, Mask]]:
    """Why a value that the check reads on these rows is not the same on both sides."""
    rows = both(rows, _value_differs(name, old, new))
    is_given = either(old.given(name).data, new.given(name).data)
    combined = both(rows, is_given)
    if combined is not False and name in load_rules_of(new.rules).inputs:
        for cause in _combination_differences(check, name, old, new):
            yield cause, combined
    worked_out = both(rows, negate(is_given))
    if worked_out is not False:
        for cause, where in _case_differences(check, name, old, new, is_check=False):
            yield cause, both(worked_out, where)


def _scope_text(rule: Rule | None) -> str:
    return f"applies when {rule.when or 'its cases do'}" if rule else _ABSENT


def _remaining_cause(check: str, before: Rule | None, after: Rule | None) -> Cause:
    """For rows that no formula explains: the check's scope differs, or else only the inputs do."""
    old_text = _scope_text(before)
    new_text = _scope_text(after)
    if old_text != new_text:
        return Cause(check=check, provision=check, old=old_text, new=new_text)
    return Cause(check=check, provision=check, old="", new="", reason="The provision is the same; the inputs differ.")


def _check_causes(check: str, rows: Mask, old: Tracer, new: Tracer) -> Iterator[tuple[Cause, Mask]]:
    """Why one check differs on these rows. The values beneath it are blamed only where its own formula is the same."""
    for cause, where in _case_differences(check, check, old.frame, new.frame, is_check=True):
        yield cause, both(rows, where)
        rows = both(rows, negate(where))
    if rows is False:
        return
    before = old.frame.rules.checks.get(check)
    after = new.frame.rules.checks.get(check)
    reads = merge(old.reads(before) if before else {}, new.reads(after) if after else {})
    unexplained: Mask = rows
    for name, read in reads.items():
        if name in old.frame.rules.values and name in new.frame.rules.values:
            for cause, where in _value_causes(check, name, both(read, rows), old.frame, new.frame):
                yield cause, where
                unexplained = both(unexplained, negate(where))
    yield _remaining_cause(check, before, after), unexplained


def _question_causes(old: Evaluation, new: Evaluation, rows: NDArray[np.intp]) -> Iterator[tuple[Cause, Mask]]:
    """The open questions that leave a design incomplete on one side, where it does better on the other."""
    was = old.verdicts[rows]
    now = new.verdicts[rows]
    for name, held in new.flags.get("question", {}).items():
        cause = Cause(check=name, provision=name, old="(not raised)", new="(an open question)", reason=_QUESTION)
        yield cause, settle(held[rows] & (now > was) & (now == INCOMPLETE))
    for name, held in old.flags.get("question", {}).items():
        cause = Cause(check=name, provision=name, old="(an open question)", new="(not raised)", reason=_QUESTION)
        yield cause, settle(held[rows] & (was > now) & (was == INCOMPLETE))


def _block_causes(old: Evaluation, new: Evaluation, rows: NDArray[np.intp]) -> Iterator[tuple[Cause, Mask]]:
    """Each cause with a mask over `rows`, which may be empty."""
    before = Tracer(Frame(old.rules, slice_columns(old.designs.columns, rows)))
    after = Tracer(Frame(new.rules, slice_columns(new.designs.columns, rows)))
    was = old.verdicts[rows]
    now = new.verdicts[rows]
    unexplained: Mask = True
    for check in old.rules.checks | new.rules.checks:
        gives_the_verdict = _severity(after.frame, check) == now
        no_longer_holds_back = _severity(before.frame, check) > now
        responsible = settle(np.where(now > was, gives_the_verdict, no_longer_holds_back))
        if responsible is not False:
            yield from _check_causes(check, responsible, before, after)
            unexplained = both(unexplained, negate(responsible))
    for cause, responsible in _question_causes(old, new, rows):
        yield cause, responsible
        unexplained = both(unexplained, negate(responsible))
    yield NOTHING_APPLIES, unexplained


def find_causes(old: Evaluation, new: Evaluation, flipped: NDArray[np.intp]) -> dict[Cause, list[NDArray[np.intp]]]:
    """Each cause, with the rows among `flipped` that it bears on."""
    causes: dict[Cause, list[NDArray[np.intp]]] = {}
    for start in range(0, len(flipped), BLOCK_ROWS):
        rows = flipped[start : start + BLOCK_ROWS]
        for cause, where in _block_causes(old, new, rows):
            if where is not False:
                causes.setdefault(cause, []).append(rows[np.broadcast_to(where, len(rows))])
    return causes
