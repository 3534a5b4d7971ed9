"""The error for inputs that contradict each other."""

import numpy as np
from numpy.typing import NDArray

from rulecheck.designs.binding import Designs
from rulecheck.designs.sheet import Problem
from rulecheck.engine.frames import Frame, slice_columns
from rulecheck.errors import Fault
from rulecheck.language.figures import measure
from rulecheck.rules.rule_kinds import Conflict
from rulecheck.rules.ruleset import RuleSet


def _values_in_words(rules: RuleSet, names: list[str], designs: Designs, row: int) -> dict[str, str]:
    """A phrase for each of these inputs that is typed or assumed."""
    typed = designs.typed(row)
    frame = Frame(rules, slice_columns(designs.columns, row))
    phrases = {}
    for name in names:
        if name in typed:
            phrases[name] = f"`{name}` is {typed[name]}"
        elif rules.name_kinds[name].numeric and frame.value(name).known is True:
            assumed = measure(frame.value(name).data, rules.unit(name, designs.system))
            phrases[name] = f"`{name}` is assumed to be {assumed}"
    return phrases


def conflict_problem(rules: RuleSet, conflict: Conflict, designs: Designs, rows: NDArray[np.intp]) -> Problem:
    inputs = [name for name in conflict.names if name in rules.inputs]

    def fault(row: int) -> Fault:
        typed = designs.typed(row)
        places = (designs.raw[name].place(row) for name in conflict.names if name in typed and name in designs.raw)
        phrases = _values_in_words(rules, inputs, designs, row)
        first, *others = list(phrases) or [""]
        message = f"{conflict.label}: {' and '.join(phrases.values())}"
        return Fault(message, next(places, None), code="conflict", field=first, other_fields=tuple(others))

    return Problem(rows, fault)
