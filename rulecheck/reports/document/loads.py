"""A bearing's load cases and their combinations, set out so that a reviewer can redo each sum by hand."""

from collections.abc import Iterator, Sequence

from rulecheck.engine.results import BearingResult, ForceRanges, LoadCase, LoadFigure, LoadsResult, LoadTerm
from rulecheck.language.figures import figure, with_unit
from rulecheck.reports.blocks import Block, DataColumn, Datum, Heading, Named, Paragraph, Spans, Table, muted, strong
from rulecheck.reports.wording import results as wording
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

_DIGITS = 5
# Past this many alternatives of one kind, only those that govern are shown.
_MOST_ALTERNATIVES = 6
_DIRECTIONS = {"vertical": "Vertical", "along": "Longitudinal", "across": "Transverse"}


# Each sheet has a column of marks before these.
CASE_COLUMNS = (
    DataColumn("Case", 24),
    DataColumn("Kind", 12),
    DataColumn("Unit", 8),
    DataColumn("Vertical, min.", 16),
    DataColumn("Vertical, max.", 16),
    DataColumn("First horizontal, min.", 16),
    DataColumn("First horizontal, max.", 16),
    DataColumn("Second horizontal, min.", 16),
    DataColumn("Second horizontal, max.", 16),
)
FIGURE_COLUMNS = (
    DataColumn("Load", 40),
    DataColumn("Value", 12),
    DataColumn("Unit", 8),
    DataColumn("Governed by", 18),
    DataColumn("Sum", 80),
    DataColumn("Notes", 60),
)


def _range(ends: tuple[float, float]) -> str:
    least, greatest = (figure(end, _DIGITS) for end in ends)
    return greatest if least == greatest else f"{least} to {greatest}"


def _force(case: LoadCase, direction: str) -> str:
    text = _range(getattr(case.forces, direction))
    if not case.increments:
        return text
    added = _range(getattr(case.increments, direction))
    return text if added == text else f"{text}, or {added} if added"


def _term(term: LoadTerm) -> str:
    sign = "-" if term.force < 0 else "+"
    factor = "" if term.factor == 1 else f"{figure(term.factor)} × "
    return wording.no_break(f"{sign} {factor}{figure(abs(term.force), _DIGITS)} ({term.load})")


def _sum(terms: Sequence[LoadTerm]) -> str:
    return " ".join(map(_term, terms)).removeprefix(wording.no_break("+ "))


def working_of(load: LoadFigure) -> str:
    """The sum that gives it, or the two of which it is the resultant."""
    if not load.sums:
        return "as listed"
    sums = [_sum(terms) for terms in load.sums if terms]
    if len(sums) > 1:
        return f"the resultant of [{sums[0]}] and [{sums[1]}]"
    return sums[0] if sums else "0"


def _acts(cases: Sequence[LoadCase], direction: str) -> bool:
    """Whether any of the cases has a force in this direction."""
    return any(end != 0 for case in cases for end in getattr(case.forces, direction))


def _governing(cases: Sequence[LoadCase], named: set[str]) -> list[LoadCase]:
    """Those that set an end of some force's range, or that a figure names."""
    extreme_positions = set()
    for direction in ForceRanges.model_fields:
        if _acts(cases, direction):
            ranges = [getattr(case.forces, direction) for case in cases]
            upper_ends = [greatest for _, greatest in ranges]
            extreme_positions.add(ranges.index(min(ranges)))
            extreme_positions.add(upper_ends.index(max(upper_ends)))
    return [case for position, case in enumerate(cases) if position in extreme_positions or case.name in named]


def _shown_cases(loads: LoadsResult, rules: RuleSet) -> list[LoadCase]:
    kinds = extras_of(rules, "loads")["kinds"]
    named = {load.combination for load in loads.figures.values()}
    # By identity, since two cases can be equal.
    shown_ids: set[int] = set()
    for kind in {case.kind for case in loads.cases}:
        cases = [case for case in loads.cases if case.kind == kind]
        if len(cases) > _MOST_ALTERNATIVES and (kind is None or kinds[kind]["several"] == "alternatives"):
            cases = _governing(cases, named)
        shown_ids.update(map(id, cases))
    return [case for case in loads.cases if id(case) in shown_ids]


def case_name(case: LoadCase, rules: RuleSet) -> str:
    return wording.title_of(case.name, rules) if case.source == "input" else case.name


def _kind(case: LoadCase) -> str:
    return (case.kind or "not known") + (", with a blank" if case.blank else "")


def _direction_titles(cases: Sequence[LoadCase]) -> dict[str, str]:
    """Where it is not settled which horizontal axis is which, they go by the file's own headings."""
    titles = dict(_DIRECTIONS)
    axes = next((case.unsettled_axes for case in cases if case.unsettled_axes), ())
    for direction, heading in zip(("along", "across"), axes, strict=False):
        without_unit, _, _ = heading.partition("(")
        titles[direction] = without_unit.strip()
    return titles


def _cases_table(cases: Sequence[LoadCase], loads: LoadsResult, rules: RuleSet) -> Table:
    titles = _direction_titles(cases)
    directions = [direction for direction in titles if direction == "vertical" or _acts(cases, direction)]
    headings = ["Case", "Kind", *(f"{titles[direction]} ({loads.unit})" for direction in directions)]
    rows: list[list[Spans]] = [
        [case_name(case, rules), _kind(case), *(_force(case, direction) for direction in directions)] for case in cases
    ]
    return Table(headings, rows, shares=[2, 1] + [1] * len(directions), right=range(2, len(headings)))


def _figures_table(loads: LoadsResult, rules: RuleSet) -> Table:
    rows: list[list[Spans]] = [
        [
            Named(wording.title_of(name, rules), name),
            with_unit(load.value, loads.unit, _DIGITS),
            [strong(f"{load.combination}: "), working_of(load)],
        ]
        for name, load in loads.figures.items()
    ]
    return Table(["Load", "Value", "The combination that governs, and its sum"], rows, shares=[2, 0, 4], right=(1,))


def _blocks(loads: LoadsResult, rules: RuleSet, title: str) -> Iterator[Block]:
    cases = _shown_cases(loads, rules)
    notes = list(loads.notes)
    if len(cases) < len(loads.cases):
        notes.append(
            f"{len(loads.cases) - len(cases):,} more cases lie within these; a JSON or Excel report lists all."
        )
    yield Heading(title, level=3)
    if cases:
        yield _cases_table(cases, loads, rules)
    if notes:
        yield Paragraph(muted(" ".join(notes)))
    if loads.figures:
        yield _figures_table(loads, rules)


def load_blocks(bearing: BearingResult, rules: RuleSet) -> Iterator[Block]:
    """Stages that have the same loads share one account of them."""
    stages = bearing.load_cases or (bearing,)
    shown: list[LoadsResult] = []
    for stage in stages:
        if stage.loads and stage.loads not in shown:
            shown.append(stage.loads)
            sharing = [other.case or "as given" for other in stages if other.loads == stage.loads]
            title = "Loads" if len(sharing) == len(stages) else f"Loads: {', '.join(sharing)}"
            yield from _blocks(stage.loads, rules, title)


def case_rows(bearing: BearingResult, rules: RuleSet) -> Iterator[list[Datum]]:
    """For a workbook. A case with two readings has a row for each."""
    loads = bearing.loads
    if not loads:
        return
    for case in loads.cases:
        for remark, forces in (("", case.forces), (", steps added", case.increments)):
            if forces:
                about = [wording.label_of(bearing), case_name(case, rules) + remark, _kind(case), loads.unit]
                yield [*about, *forces.vertical, *forces.along, *forces.across]


def figure_rows(bearing: BearingResult, rules: RuleSet) -> Iterator[list[Datum]]:
    """For a workbook. The notes stand on the first row."""
    loads = bearing.loads
    if not loads:
        return
    label = wording.label_of(bearing)
    notes = " ".join(loads.notes)
    for name, load in loads.figures.items():
        working = working_of(load).replace("\xa0", " ")
        yield [label, wording.title_of(name, rules), load.value, loads.unit, load.combination, working, notes]
        notes = ""
