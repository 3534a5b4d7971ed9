"""Demands and parts that a file states, and that a whole procedure does not account for."""

from collections.abc import Iterator, Sequence

from rulecheck.deciding.exemptions import exempted
from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.judging import Outcome
from rulecheck.deciding.rivals import RivalTrial, data_read
from rulecheck.deciding.tracing import Reads, Tracer, tracer_of
from rulecheck.language.values import Mask, anywhere, both, covered, merge, negate
from rulecheck.rules.rule_kinds import Caution, Gap, Input, Provision


def undecided(outcomes: Sequence[Outcome]) -> Mask:
    """Where a mandatory check cannot be worked out in full, or a gap applies or may."""
    return anywhere(
        outcome.not_met if isinstance(outcome.rule, Gap) else covered(merge(outcome.holes, outcome.lacking))
        for outcome in outcomes
        if outcome.rule.decides
    )


def _is_stated(frame: AbstractFrame, fact: Input) -> Mask:
    """Where the file gives it, and not as nothing: zero, no, or the word for a part that is absent."""
    given: Mask = frame.given(fact.name).data
    if given is False:
        return False
    if fact.form.type != "choice":
        return both(given, frame.is_nonzero(fact.name))
    return both(given, frame.evaluate(fact.absent).false) if fact.absent else given


def read_directly(tracer: Tracer, rule: Provision) -> Reads:
    """A review item or a question accounts only for the values that it shows, and any other caution for none."""
    if isinstance(rule, Caution) and not rule.is_question:
        return {}
    if rule.level != "review" and not rule.is_question:
        return tracer.direct(rule)
    applies = tracer.frame.choose(rule).applies
    if applies is False:
        return {}
    return {name: both(applies, tracer.frame.value(name).known) for name in rule.states}


def _accounts(frame: AbstractFrame, trials: Sequence[RivalTrial]) -> Iterator[Reads]:
    """Each thing that can account for a fact. The later are seldom needed."""
    tracer = tracer_of(frame)
    checks = [check for check in frame.rules.checks.values() if check.is_question or not isinstance(check, Caution)]
    # A check that applies to no row still reads what decided so.
    applicable = [check for check in checks if frame.choose(check).taken]
    inapplicable = [check for check in checks if not frame.choose(check).taken]
    read: Reads = {}
    for group in (applicable, inapplicable):
        read_by_group = tracer.all_beneath(merge(*(read_directly(tracer, check) for check in group)))
        yield read_by_group
        read = merge(read, read_by_group)
    for _, covered_facts in exempted(frame, read):
        yield covered_facts
    yield data_read(tracer, trials)


def _without(facts: Reads, accounted: Reads) -> Reads:
    left = {name: both(rows, negate(accounted.get(name, False))) for name, rows in facts.items()}
    return {name: rows for name, rows in left.items() if rows is not False}


def unread_facts(frame: AbstractFrame, outcomes: Sequence[Outcome], trials: Sequence[RivalTrial]) -> Reads:
    """Each fact that nothing accounts for, with its rows."""
    rules = frame.rules
    if not rules.accounts_for_facts:
        return {}
    # Until every check is decided, and where a gap applies, nobody can say what would be read.
    decided = negate(undecided(outcomes))
    if decided is False:
        return {}
    inputs = [rules.inputs[name] for name in frame.stated_inputs()]
    unread = {str(fact.name): both(decided, _is_stated(frame, fact)) for fact in inputs if fact.form.fact}
    for accounted in _accounts(frame, trials):
        unread = _without(unread, accounted)
        if not unread:
            break
    return unread
