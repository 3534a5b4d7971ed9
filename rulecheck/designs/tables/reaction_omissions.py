"""Load that a table of reactions may have lost: a blank cell, or a case that one support lacks."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from rulecheck.designs.sheet import VERTICAL, Problem, Sheet, constantly, mark_key
from rulecheck.language.errors import Fault, quote


def doubt_omissions(sheet: Sheet, blank: Any, words: Mapping[str, Any]) -> None:
    place, bears = sheet.columns[VERTICAL].place, {*words["permanent"], *words["variable"]}
    supports: dict[str, dict[str, int]] = {}
    for row in range(sheet.count):
        mark, case, kind = sheet.id(row), sheet.case(row), sheet.kinds[sheet.case(row)]
        if kind in bears:
            supports.setdefault(mark_key(mark), {}).setdefault(case, row)
        if kind and blank[row]:
            fault = Fault(f"{quote(mark)} has no vertical reaction for {quote(case)}", place(row), "give it, or type 0")
            # A lateral case often has none.
            sheet.hold(
                Problem(np.array([row]), constantly(fault), "unread.reaction", "A blank reaction"),
                only_if_strict=kind not in bears,
            )
    counts = Counter(case for own in supports.values() for case in own)
    usual = {case for case, count in counts.items() if 2 * count > len(supports)}
    short = [own for own in supports.values() if not usual <= own.keys()]
    patterns = {frozenset(own): own for own in short}.values()
    for own in short:
        lacking, first = sorted(usual - own.keys()), min(own.values())
        # Two supports that share no case, and would make a whole one together, are one mark typed two ways.
        twin = next((it for it in patterns if it.keys().isdisjoint(own) and not it.keys().isdisjoint(lacking)), None)
        advice = (
            f"is {quote(sheet.id(min(twin.values())))} the same support?"
            if twin
            else "add a row, with 0 if it has none"
        )
        fault = Fault(
            f"{quote(sheet.id(first))} lacks {', '.join(map(quote, lacking))}, which most supports have",
            place(first),
            advice,
        )
        sheet.hold(
            Problem(np.array([first]), constantly(fault), "unread.lacking_case", "A load case that is lacking"),
            only_if_strict=not twin,
        )
