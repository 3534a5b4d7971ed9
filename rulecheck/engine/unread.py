"""Demands and parts that a file states, and that a whole procedure does not account for."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.judging import Outcome
from rulecheck.engine.named_values import Frame
from rulecheck.engine.rivals import RivalTrial, data_read
from rulecheck.engine.tracing import Reads, Tracer
from rulecheck.language.values import Mask, anywhere, both, covered, merge, negate, settle
from rulecheck.rules.rule_kinds import Exemption, Input, Provision


def _stated(frame: Frame, rule: Input) -> Mask:
    """Where the file gives it, and not as nothing."""
    given, column = frame.given(rule.name).data, frame.columns[rule.name]
    if given is False or rule.form.type == "choice":
        absent = rule.absent
        return both(given, frame.evaluate(absent).false if absent and given is not False else True)
    return both(given, settle(column.data != 0))


def exempted(frame: Frame, rule: Exemption) -> Reads:
    applies = frame.evaluate(rule.when).data
    return dict.fromkeys(rule.inputs, applies) if applies is not False else {}


def read_by(tracer: Tracer, rule: Provision) -> Reads:
    """A review item accounts only for the values that it puts before the reviewer, and a caution for none."""
    frame = tracer.frame
    if rule.level != "review":
        return {} if rule.kind == "caution" else tracer.reads(rule)
    applies = anywhere(rows for _, rows in frame.choose(rule).taken)
    names = rule.states if applies is not False else ()
    return tracer.with_beneath({name: both(applies, frame.value(name).known) for name in names})


def unread_facts(frame: Frame, outcomes: Sequence[Outcome], rivals: Sequence[RivalTrial]) -> Reads:
    rules, tracer = frame.rules, Tracer(frame)
    if not rules.accounts_for_facts:
        return {}
    # Until every check is decided, and where a gap applies, nobody can say what would be read.
    undecided = merge(*(outcome.holes for outcome in outcomes if outcome.rule.decides))
    gaps = (outcome.unmet for outcome in outcomes if outcome.rule.kind == "gap")
    decided = negate(anywhere([*gaps, covered(undecided)]))
    facts = (rules.inputs[name] for name in frame.columns if rules.inputs[name].form.fact)
    pending = {str(rule.name): both(decided, _stated(frame, rule)) for rule in facts}

    def accounts() -> Iterator[Reads]:
        yield {}
        for rule in rules.exemptions.values():
            if not pending.keys().isdisjoint(rule.inputs):
                yield exempted(frame, rule)
        for check in rules.checks.values():
            if not pending.keys().isdisjoint(rules.beneath(check)):
                yield read_by(tracer, check)
        yield data_read(tracer, rivals)

    for reads in accounts():
        left = ((name, both(rows, negate(reads.get(name, False)))) for name, rows in pending.items())
        if not (pending := {name: rows for name, rows in left if rows is not False}):
            break
    return pending
