"""Why a verdict flips: the provisions that differ, on the branches that the design took."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck.engine.evaluation import BLOCK_ROWS, Evaluation
from rulecheck.engine.judging import judge
from rulecheck.engine.named_values import Frame, slice_columns
from rulecheck.engine.results import Record
from rulecheck.engine.tracing import Tracer
from rulecheck.engine.verdicts import FAIL, INCOMPLETE, PASS
from rulecheck.language.values import Mask, both, covered, either, merge, negate, settle
from rulecheck.loads.combinations import Combination
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.loads.stated import LOAD_INPUTS
from rulecheck.rules.rule_kinds import Branch, Rule, TableRule, level_of
from rulecheck.studies.comparing.changes import removal, shape


class Cause(Record):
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


_QUESTION = "The file states something that these rules do not settle."


def _severity(frame: Frame, name: str) -> Any:
    """The verdict that this check alone would allow."""
    rule = frame.rules.checks.get(name)
    if rule is None or not rule.decides:
        return PASS
    outcome = judge(frame, rule, ratios=False)
    unmet = np.where(outcome.unmet, FAIL if rule.mandatory else INCOMPLETE, PASS)
    return np.where(covered(outcome.holes), INCOMPLETE, unmet)


def _branches(frame: Frame, rule: Rule | None) -> list[tuple[Branch | None, Mask]]:
    if rule is None:
        return [(None, True)]
    choice = frame.choose(rule)
    return [*choice.taken, (None, either(choice.left, covered(choice.holes)))]


def _text(rule: Rule | None, case: Branch | None) -> str:
    if rule is None:
        return "(not in these rules)"
    if case is None:
        return "(no default)" if rule.kind == "input" else "(does not apply)"
    if isinstance(rule, TableRule):
        return "; ".join(f"{key}: {value}" for key, value in rule.table.rows().items())
    text = str(case.body or rule.label)
    return (
        f"{text} ({'a gap' if rule.kind == 'gap' else level_of(rule)})"
        if rule.kind == "gap" or level_of(rule) != "shall"
        else text
    )


def _differences(check: str, name: str, old: Frame, new: Frame, *, own: bool) -> Iterator[tuple[Cause, Mask]]:
    before, after = ((frame.rules.checks if own else frame.rules.values).get(name) for frame in (old, new))
    for old_case, old_rows in _branches(old, before):
        for new_case, new_rows in _branches(new, after):
            if (rows := both(old_rows, new_rows)) is False or not (old_case or new_case):
                continue
            texts = _text(before, old_case), _text(after, new_case)
            alike = old_case and new_case and old_case.body and shape(old_case.body) == shape(new_case.body)
            if texts[0] == texts[1] or (alike and before and after and level_of(before) == level_of(after)):
                continue
            layer, reason, _ = removal(new.rules, name, old_case.name if old_case else "")
            if new_case:
                layer, reason = new_case.layer, new_case.reason
            elif after and not layer:
                layer, reason = after.layer, after.reason
            cites = {"old_cite": old_case.cite if old_case else "", "new_cite": new_case.cite if new_case else ""}
            yield (
                Cause(check=check, provision=name, old=texts[0], new=texts[1], layer=layer, reason=reason, **cites),
                rows,
            )


def _value_differs(name: str, old: Frame, new: Frame) -> Mask:
    if name in old.rules.tables or name in new.rules.tables:
        return True
    before, after = old.value(name), new.value(name)
    if old.rules.name_kinds[name].sort == "word":
        return True
    return either(settle(np.not_equal(before.data, after.data)), negate(both(before.known, after.known)))


def _factors_text(combination: Combination | None, other: Combination | None) -> str:
    if combination is None:
        return _text(None, None)
    factors = combination.factors
    changed = [kind for kind in factors if other is None or other.factors.get(kind) != factors[kind]]
    dropped = [f"no {kind}" for kind in other.factors if kind not in factors] if other else []
    return ", ".join([*(f"{kind} × {' or '.join(f'{one:g}' for one in factors[kind])}" for kind in changed), *dropped])


def _combination_differences(check: str, name: str, old: Frame, new: Frame) -> Iterator[Cause]:
    """The load combinations that give an input, and that are not the same on both sides."""
    before, after = (
        {
            one.title: one
            for one in load_rules_of(frame.rules).combinations
            if (one.limit_state == "service") != name.startswith("factored")
        }
        for frame in (old, new)
    )
    for title in before | after:
        was, now = before.get(title), after.get(title)
        if was != now:
            yield Cause(check=check, provision=title, old=_factors_text(was, now), new=_factors_text(now, was))


def _causes_of(check: str, rows: Mask, old: Tracer, new: Tracer) -> Iterator[tuple[Cause, Mask]]:
    frames = old.frame, new.frame
    for cause, where in _differences(check, check, *frames, own=True):
        yield cause, both(rows, where)
        rows = both(rows, negate(where))
    if rows is False:
        return
    unexplained: Mask = rows
    rules = [(tracer, tracer.frame.rules.checks.get(check)) for tracer in (old, new)]
    reads = merge(*(tracer.reads(rule) for tracer, rule in rules if rule))
    for name, read in reads.items():
        if all(name in frame.rules.values for frame in frames):
            read = both(both(read, rows), _value_differs(name, *frames))
            is_given = either(*(frame.given(name).data for frame in frames))
            if name in LOAD_INPUTS and (combined := both(read, is_given)) is not False:
                for cause in _combination_differences(check, name, *frames):
                    yield cause, combined
                    unexplained = both(unexplained, negate(combined))
            read = both(read, negate(is_given))
            for cause, where in _differences(check, name, *frames, own=False) if read is not False else ():
                yield cause, both(read, where)
                unexplained = both(unexplained, negate(both(read, where)))
    texts = [f"applies when {rule.when or 'its cases do'}" if rule else _text(None, None) for _, rule in rules]
    same = texts[0] == texts[1]
    reason = "The provision is the same; the inputs differ." if same else ""
    yield (
        Cause(check=check, provision=check, old="" if same else texts[0], new="" if same else texts[1], reason=reason),
        unexplained,
    )


def find_causes(old: Evaluation, new: Evaluation, flipped: NDArray[np.intp]) -> dict[Cause, list[NDArray[np.intp]]]:
    """Each cause, with the rows among `flipped` that it bears on."""
    found: dict[Cause, list[NDArray[np.intp]]] = {}
    for start in range(0, len(flipped), BLOCK_ROWS):
        rows = flipped[start : start + BLOCK_ROWS]
        before, after = (Frame(part.rules, slice_columns(part.designs.columns, rows)) for part in (old, new))
        tracers, was, now = (Tracer(before), Tracer(after)), old.verdicts[rows], new.verdicts[rows]
        unexplained = np.ones(len(rows), np.bool_)
        for check in old.rules.checks | new.rules.checks:
            responsible = np.where(now > was, _severity(after, check) == now, _severity(before, check) > now)
            unexplained &= ~responsible
            for cause, where in _causes_of(check, settle(responsible), *tracers) if responsible.any() else ():
                if where is not False:
                    found.setdefault(cause, []).append(rows[np.broadcast_to(where, len(rows))])
        for part, worse in ((new, now > was), (old, now < was)):
            for name, held in part.flags.get("question", {}).items():
                responsible = held[rows] & worse & (part.verdicts[rows] == INCOMPLETE)
                unexplained &= ~responsible
                texts = ["(not raised)", "(an open question)"][:: 1 if part is new else -1]
                if responsible.any():
                    cause = Cause(check=name, provision=name, old=texts[0], new=texts[1], reason=_QUESTION)
                    found.setdefault(cause, []).append(rows[responsible])
        if unexplained.any():
            found.setdefault(NOTHING_APPLIES, []).append(rows[unexplained])
        for frame in (before, after):
            frame.release()
    return found
