"""Load that a table of reactions may have lost: a case that most supports have, and some lack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rulecheck.errors import Fault, Place, quote
from rulecheck.loads.cases import Cases
from rulecheck.loads.doubts import listing
from rulecheck.loads.kinds import Kinds
from rulecheck.loads.ranges import Flags

_DESCRIBED = 3


@dataclass(frozen=True)
class Lack:
    supports: Flags
    fault: Fault
    # Whether another support has just what is lacking, as one mark that is typed two ways would.
    is_mistyped: bool


def _cases_of_each(cases: Cases, entries: Flags, supports: Flags) -> dict[int, frozenset[int]]:
    by_support: dict[int, set[int]] = {int(support): set() for support in np.flatnonzero(supports)}
    chosen = entries & supports[cases.bearing]
    for support, case in zip(cases.bearing[chosen].tolist(), cases.case[chosen].tolist(), strict=True):
        by_support[support].add(case)
    return {support: frozenset(held) for support, held in by_support.items()}


def lacking_cases(cases: Cases, marks: Sequence[str], kinds: Kinds, place: Place) -> Iterator[Lack]:
    """At most two: for the supports whose marks may be mistyped, and for the rest."""
    counted = cases.of_kinds(*kinds)
    is_listed = cases.has(counted)
    is_usual = 2 * np.bincount(cases.case[counted], minlength=len(cases.listed)) > np.count_nonzero(is_listed)
    # A support that is free to move one way has no reaction to a lateral load, and many tables leave the row out.
    vertical_kinds = [name for name, kind in kinds.items() if kind.bears_down]
    is_usual &= np.array([case.kind in vertical_kinds for case in cases.listed], np.bool_)
    usual = frozenset(np.flatnonzero(is_usual).tolist())
    short = _cases_of_each(cases, counted, is_listed & (cases.number_of(is_usual[cases.case]) < len(usual)))
    examples = {held: support for support, held in short.items()}
    twins = {
        held: next((support for other, support in examples.items() if other.isdisjoint(held) and other & usual), None)
        for held in examples
    }
    for is_mistyped in (True, False):
        supports = [support for support, held in short.items() if (twins[held] is not None) == is_mistyped]
        if not supports:
            continue
        described = []
        for support in supports[:_DESCRIBED]:
            names = (cases.listed[case].name for case in sorted(usual - short[support]))
            described.append(f"{quote(marks[support])} lacks {listing(names)}")
        if len(supports) > _DESCRIBED:
            described.append(f"{len(supports) - _DESCRIBED:,} more lack cases")
        advice = "add each row, with 0 if there is no such load"
        if (twin := twins[short[supports[0]]]) is not None:
            advice = f"if {quote(marks[supports[0]])} and {quote(marks[twin])} are one support, type its mark one way"
        fault = Fault(f"{'; '.join(described)}, which most supports have", place, advice)
        yield Lack(np.isin(np.arange(cases.count), supports), fault, is_mistyped)
