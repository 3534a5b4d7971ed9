"""Where each exemption lets a stated fact go unread."""

from collections.abc import Iterator

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.tracing import Reads, tracer_of
from rulecheck.language.values import merge, within
from rulecheck.rules.rule_kinds import Exemption, FormerReading
from rulecheck.rules.ruleset import RuleSet


def _formerly_read(frame: AbstractFrame, reading: FormerReading, read: Reads) -> Reads:
    rows = read.get(reading.through, False) if reading.through else True
    if rows is False:
        return {}
    tracer = tracer_of(frame)
    listed = within(dict.fromkeys(reading.reads, True), frame.test(reading.when).data)
    return tracer.all_beneath(within(merge(tracer.direct(reading) if reading.traced else {}, listed), rows))


def _from_the_top_down(rules: RuleSet) -> list[Exemption]:
    """A former check may have read a value that is rewritten too, and so comes before it."""
    depths = {name: -place for place, name in enumerate(rules.order)}

    def depth(exemption: Exemption) -> int:
        # Its readings are all of one rule.
        through = exemption.former[0].through if exemption.former else ""
        return depths.get(through, -len(depths))

    return sorted(rules.exemptions.values(), key=depth)


def exempted(frame: AbstractFrame, read: Reads) -> Iterator[tuple[Exemption, Reads]]:
    """Each exemption, with the facts that it covers. `read` is all that the checks rest on."""
    rules = frame.rules
    for exemption in rules.kept("exemptions from the top down", lambda: _from_the_top_down(rules)):
        if exemption.former:
            formerly = merge(*(_formerly_read(frame, reading, read) for reading in exemption.former))
            read = merge(read, formerly)
            yield exemption, {name: formerly[name] for name in exemption.inputs if name in formerly}
        else:
            yield exemption, within(dict.fromkeys(exemption.inputs, True), frame.evaluate(exemption.when).data)
