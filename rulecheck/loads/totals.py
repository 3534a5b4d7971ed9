"""A dead-load case that is the sum of the others, and so must not be added to them."""

from collections.abc import Collection

import numpy as np

from rulecheck.loads.cases import Cases
from rulecheck.loads.kinds import DC, DW, Kinds
from rulecheck.loads.made_combinations import ROUNDING
from rulecheck.loads.ranges import Flags
from rulecheck.loads.stems import hinted_kind
from rulecheck.rules.input_form import squeeze


def _is_sum(cases: Cases, total: Flags, others: Flags) -> bool:
    whole = cases.vertical_sums(total)
    parts = cases.vertical_sums(others)
    return bool(np.isclose(whole, parts, rtol=ROUNDING, atol=0)[cases.has(total)].all() and whole.any())


def kind_if_no_total(name: str, kinds: Kinds) -> str:
    """For a case of no known kind that may be a total of dead loads: what it is otherwise. Any other has none."""
    if kind := kinds.of_case(name):
        return kind.name
    hinted = hinted_kind(name, kinds) if kinds.says_total(name) else ""
    return hinted if hinted in (DC, DW) else ""


def without_totals(cases: Cases, kinds: Kinds, settled: Collection[str]) -> tuple[Cases, list[str]]:
    """The cases less each total, and the names of those.

    One is dropped where its name and its figures both say so. Where only one of them does, its kind is not known.
    """
    dropped = []
    wholes = {squeeze(name) for name in kinds.words["whole_dead_loads"]}
    for name in cases.names(cases.of_kinds(DC)):
        says_total = kinds.says_total(name)
        if name in settled or not (says_total or squeeze(name) in wholes):
            continue
        total = cases.of_kinds(DC) & cases.where(lambda case, name=name: case.name == name)  # type: ignore[misc]
        components = cases.of_kinds(DC) & ~total
        permanent = cases.of_kinds(DC, DW) & ~total
        if not components.any():
            continue
        is_named_so = (
            says_total or sum(squeeze(other).startswith(squeeze(name)) for other in cases.names(components)) > 1
        )
        adds_up = any(
            len(cases.names(others)) > 1 and _is_sum(cases, total, others) for others in (components, permanent)
        )
        if is_named_so and (adds_up or _is_sum(cases, total, components)):
            cases = cases.take(~total)
            dropped.append(name)
        elif is_named_so or adds_up:
            cases = cases.as_kind(total, None)
    return cases, dropped
