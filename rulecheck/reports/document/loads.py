"""A bearing's load cases and their combinations, set out so that a reviewer can redo each sum by hand."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.results import BearingResult, ForceRanges, LoadCase, LoadFigure, LoadsResult, LoadTerm
from rulecheck.language.figures import figure, with_unit
from rulecheck.reports.blocks import Block, Datum, Heading, Named, Paragraph, Spans, Table, muted, strong
from rulecheck.reports.wording import results as wording
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

_DIGITS = 5
# Past this many alternatives of one kind, only those that govern are shown.
_MOST_ALTERNATIVES = 6
_DIRECTIONS = {"vertical": "Vertical", "along": "Longitudinal", "across": "Transverse"}


def _range(ends: tuple[float, float]) -> str:
    least, greatest = (figure(end, _DIGITS) for end in ends)
    return greatest if least == greatest else f"{least} to {greatest}"


def _force(case: LoadCase, direction: str) -> str:
    text = _range(getattr(case.forces, direction))
    if case.increments and (added := _range(getattr(case.increments, direction))) != text:
        text += f", or {added} if added"
    return text


def _term(term: LoadTerm) -> str:
    factor = "" if term.factor == 1 else f"{figure(term.factor)} × "
    # No-break spaces keep each term on one line.
    return f"{factor}{figure(abs(term.force), _DIGITS)} ({term.load})".replace(" ", "\xa0")


def _sum(terms: Sequence[LoadTerm]) -> str:
    signed = " ".join(f"{'-' if term.force < 0 else '+'}\xa0{_term(term)}" for term in terms)
    return signed.removeprefix("+\xa0") or "0"


def working_of(found: LoadFigure) -> str:
    sums = [_sum(terms) for terms in found.sums if terms]
    if len(sums) > 1:
        return f"the resultant of [{sums[0]}] and [{sums[1]}]"
    if not found.sums:
        return "as listed"
    return next(iter(sums), "0")


def _governing(cases: Sequence[LoadCase], named: set[str]) -> list[LoadCase]:
    """Those that set an end of some force's range, or that a figure names."""
    ends = []
    for direction in ForceRanges.model_fields:
        ranges = [getattr(case.forces, direction) for case in cases]
        if any(map(any, ranges)):
            ends += [ranges.index(min(ranges)), ranges.index(max(ranges, key=lambda pair: pair[1]))]
    return [case for position, case in enumerate(cases) if position in ends or case.name in named]


def _shown_cases(loads: LoadsResult, rules: RuleSet) -> list[LoadCase]:
    kinds = extras_of(rules, "loads")["kinds"]
    hidden = set[int]()
    named = {found.combination for found in loads.figures.values()}
    for kind in {case.kind for case in loads.cases}:
        own = [case for case in loads.cases if case.kind == kind]
        if len(own) > _MOST_ALTERNATIVES and (kind is None or kinds[kind]["several"] == "alternatives"):
            hidden |= set(map(id, own)) - set(map(id, _governing(own, named)))
    return [case for case in loads.cases if id(case) not in hidden]


def case_name(case: LoadCase, rules: RuleSet) -> str:
    return wording.title_of(case.name, rules) if case.source == "input" else case.name


def _kind(case: LoadCase) -> str:
    return (case.kind or "not known") + (", with a blank" if case.blank else "")


def _cases_table(cases: Sequence[LoadCase], loads: LoadsResult, rules: RuleSet) -> Table:
    titles = dict(_DIRECTIONS)
    titles |= zip(
        ("along", "across"), next((case.unsettled_axes for case in cases if case.unsettled_axes), ()), strict=False
    )
    used = [way for way in titles if way == "vertical" or any(any(getattr(case.forces, way)) for case in cases)]
    headings = [f"{titles[way].partition('(')[0].strip()} ({loads.unit})" for way in used]
    rows: list[list[Spans]] = [
        [case_name(case, rules), _kind(case), *(_force(case, way) for way in used)] for case in cases
    ]
    return Table(["Case", "Kind", *headings], rows, [2, 1, *[1] * len(used)], right=range(2, 2 + len(used)))


def _figures_table(loads: LoadsResult, rules: RuleSet) -> Table:
    rows: list[list[Spans]] = [
        [
            Named(wording.title_of(name, rules), name),
            with_unit(found.value, loads.unit, _DIGITS),
            [strong(f"{found.combination}: "), working_of(found)],
        ]
        for name, found in loads.figures.items()
    ]
    return Table(["Load", "Value", "The combination that governs, and its sum"], rows, [2, 0, 4], right=(1,))


def _blocks(loads: LoadsResult, rules: RuleSet, title: str) -> Iterator[Block]:
    cases = _shown_cases(loads, rules)
    notes = list(loads.notes)
    if len(cases) < len(loads.cases):
        notes.append(
            f"{len(loads.cases) - len(cases):,} more cases lie within these; a JSON or Excel report lists all."
        )
    yield Heading(title, 3)
    if cases:
        yield _cases_table(cases, loads, rules)
    if notes:
        yield Paragraph(muted(" ".join(notes)))
    if loads.figures:
        yield _figures_table(loads, rules)


def load_blocks(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    """Stages that have the same loads share one account of them."""
    loaded = [(stage.case, stage.loads) for stage in bearing.load_cases or [bearing] if stage.loads]
    shown: list[LoadsResult] = []
    for _, loads in loaded:
        if loads not in shown:
            shown.append(loads)
            stages = [name or "as given" for name, other in loaded if other == loads]
            is_all = len(stages) == len(bearing.load_cases or [bearing])
            yield from _blocks(loads, rules, "Loads" if is_all else f"Loads: {', '.join(stages)}")


CASE_HEADINGS = {"Bearing": 14, "Case": 24, "Kind": 12, "Unit": 8} | {
    f"{title}, {end}": 16 for title in ("Vertical", "First horizontal", "Second horizontal") for end in ("min.", "max.")
}
FIGURE_HEADINGS = {"Bearing": 14, "Load": 40, "Value": 12, "Unit": 8, "Governed by": 18, "Sum": 80, "Notes": 60}


def case_rows(bearing: BearingResult, rules: RuleSet) -> Iterator[list[Datum]]:
    """For a workbook. A case with two readings has a row for each."""
    if not (loads := bearing.loads):
        return
    for case in loads.cases:
        for remark, forces in (("", case.forces), (", steps added", case.increments)):
            if forces:
                about = [wording.label_of(bearing), case_name(case, rules) + remark, _kind(case), loads.unit]
                yield [*about, *forces.vertical, *forces.along, *forces.across]


def figure_rows(bearing: BearingResult, rules: RuleSet) -> Iterator[list[Datum]]:
    if not (loads := bearing.loads):
        return
    notes = " ".join(loads.notes)
    for name, found in loads.figures.items():
        working = working_of(found).replace("\xa0", " ")
        yield [
            wording.label_of(bearing),
            wording.title_of(name, rules),
            found.value,
            loads.unit,
            found.combination,
            working,
            notes,
        ]
        notes = ""
