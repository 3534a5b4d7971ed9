"""Phrases about sizing and selection that the terminal and the browser share."""

import re
from collections.abc import Iterator
from typing import Any

from rulecheck.designs.cells import as_text
from rulecheck.language.figures import ratio_figure
from rulecheck.reports.wording.results import count_of, listing, title_of
from rulecheck.rules.ruleset import RuleSet
from rulecheck.studies.searching.sizing import Candidate, Sized


def values_of(values: dict[str, Any], units: dict[str, str]) -> str:
    return ", ".join(f"{name} {as_text(value)} {units.get(name, '')}".strip() for name, value in values.items())


def sized_headline(sized: Sized) -> str:
    if not sized.candidates:
        only_warned = sized.nearest and sized.nearest.raised and not sized.nearest.failing
        how = " without a new warning or question" if only_warned else ""
        return f"Under {sized.name}, none of {count_of(sized.tried, 'candidate')} passes{how}."
    passes = sized.candidates[0].verdict == "pass"
    outcome = "The best passes" if passes else "None is called a pass, because some checks are undecided"
    sound = "fail no check and add no warning"
    order = f"; least {sized.minimized} first" if sized.minimized else ""
    return f"Under {sized.name}, {sized.acceptable:,} of {sized.tried:,} candidates {sound}{order}. {outcome}."


def governing_of(candidate: Candidate, rules: RuleSet | None = None) -> str:
    """With `rules`, the check goes by its title."""
    name = title_of(candidate.governing, rules) if rules and candidate.governing else candidate.governing
    return f"{name or 'no check'} {ratio_figure(candidate.ratio, met=candidate.verdict != 'fail')}".strip()


def with_titles(line: str, rules: RuleSet) -> str:
    """A line of this module's, for a page."""
    return re.sub(r"\b[a-z]+[._][a-z_.]*[a-z]\b", lambda match: title_of(match.group(), rules), line)


def deadlock_lines(sized: Sized) -> Iterator[str]:
    """Why no candidate passes."""
    if sized.conflict:
        together = "cannot be met anywhere in the search" if len(sized.conflict) == 1 else "cannot be met together"
        yield f"{' and '.join(sized.conflict)} {together}."
    varied = next(iter(sized.units)) if len(sized.units) == 1 else "these values"
    for name, spans in sized.allowed.items():
        yield f"{name} allows {varied}: {spans}."
    if sized.nearest:
        failing = f"; it fails {listing(sized.nearest.failing)}" if sized.nearest.failing else ""
        raised = f"; it raises {listing(sized.nearest.raised)}" if sized.nearest.raised else ""
        values = values_of(sized.nearest.inputs, sized.units)
        yield f"Nearest miss: {values}, governed by {governing_of(sized.nearest)}{failing}{raised}."


def waiting_lines(sized: Sized) -> Iterator[str]:
    """What candidates wait on or are warned of, each said once for those that share it."""
    shared: dict[str, list[str]] = {}
    for number, candidate in enumerate(sized.candidates, 1):
        for name, inputs in candidate.waiting.items():
            text = f"{name} waits for {', '.join(inputs)}" if inputs else f"{name} is not settled"
            shared.setdefault(text, []).append(str(number))
        for name in candidate.warnings:
            shared.setdefault(f"{name} is recommended, and not met", []).append(str(number))
    for text, numbers in shared.items():
        yield text if len(numbers) == len(sized.candidates) else f"{text} (no. {', '.join(numbers)})"
