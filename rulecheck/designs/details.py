"""Plans give each bearing once, as a detail, and then list where it goes."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs, bind_alone
from rulecheck.designs.cells import ListCells, as_text
from rulecheck.designs.conversion import Column, is_blank
from rulecheck.designs.documents import details_sheet, read_system
from rulecheck.designs.loading.columns import column_cases
from rulecheck.designs.sheet import Problem, RawColumn, Sheet, mark_key
from rulecheck.designs.supplying import passed_on, supply, taken_from
from rulecheck.errors import DesignError, Fault, Place, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.units import System
from rulecheck.rules.ruleset import RuleSet


def _standard_details(rules: RuleSet) -> Iterator[Sheet]:
    by_system: dict[System | None, dict[str, Any]] = {}
    for name, design in rules.details.items():
        if not isinstance(design, Mapping):
            raise DesignError(Fault(f"the detail {quote(name)} must be a mapping of inputs", place_of(name)))
        inputs = {key: value for key, value in design.items() if key != "units"}
        by_system.setdefault(read_system(design.get("units")), {})[name] = inputs
    return (details_sheet(listed, rules.name, system) for system, listed in by_system.items())


def _take(
    designs: Designs, rules: RuleSet, source: Designs, index: Any, named: RawColumn, kept: Collection[str]
) -> None:
    def clash(name: str) -> Any:
        def fault(row: int) -> Fault:
            own, theirs = designs.typed(row)[name], source.typed(int(index[row]))[name]
            message = f"`{name}` is {own}, and {theirs} in the detail {quote(source.sheet.id(int(index[row])))}"
            return Fault(message, named.place(row), "correct one, or leave it to the detail")

        return fault

    for cases in column_cases(source, rules):
        # Beside the row's own figure, a detail's is another account of the same load.
        listed = tuple(replace(case, source="reactions") for case in cases.listed)
        designs.cases.append(replace(cases.given_to(index), listed=listed))
    for name, column in (source.columns | source.carried).items():
        if name not in kept and (differs := supply(designs, rules, name, taken_from(column, index))).any():
            designs.errors.append(Problem(np.flatnonzero(differs), clash(name), name))
    for name, claim in (item for item in source.claims.items() if item[0] not in designs.sheet.claims):
        values, steps = (taken_from(Column(part), index).data for part in (claim.values, claim.steps))
        designs.claims[name], raw = replace(claim, values=values, steps=steps), source.sheet.claims[name]
        cells = ListCells([raw.cells.cell(int(at)) if at >= 0 else None for at in index])
        designs.sheet = replace(
            designs.sheet, claims=designs.sheet.claims | {name: replace(raw, cells=cells, place=named.place)}
        )
    designs.errors += passed_on(source.errors, index)
    designs.warnings += passed_on(source.warnings, index)
    designs.holds += passed_on(source.holds, index)
    designs.systems_seen += source.systems_seen

    def texts(row: int) -> dict[str, str]:
        typed = source.typed(int(index[row])) if index[row] >= 0 else {}
        return {name: text for name, text in typed.items() if name not in kept}

    designs.suppliers.append(texts)


def join_details(
    designs: Designs, rules: RuleSet, named: RawColumn, units: System | None, kept: Collection[str]
) -> None:
    """`kept` are inputs that the user has overridden. The submittal's own details come before the rule set's."""
    sheet = designs.sheet
    wanted = [
        None if is_blank(cell := named.cells.cell(row)) else mark_key(as_text(cell)) for row in range(sheet.count)
    ]
    own = [joined for joined in sheet.joined if joined.role == "details"]
    sources, found = [*own, *_standard_details(rules)], dict[str, tuple[int, int]]()
    if not sources and sheet.is_table:
        # In a whole schedule, such a column is as likely to refer to a drawing.
        notice = Fault("its details are not looked up, since none are given", named.named_at, "add them with --details")
        sheet.notices += [notice] * (any(wanted) and notice not in sheet.notices)
        return
    for number, source in enumerate(sources):
        for row in range(source.count):
            first = found.setdefault(mark_key(source.id(row)), (number, row))
            if first != (number, row) and number < len(own):
                raise DesignError(
                    Fault(f"the detail {quote(source.id(row))} is given twice", Place(source.name), "keep one")
                )
    for number, source in enumerate(sources):
        index = np.array([at[1] if (at := found.get(key or "")) and at[0] == number else -1 for key in wanted])
        if (index >= 0).any():
            bare = (sheet.system or units) if number < len(own) else None
            _take(designs, rules, bind_alone(source, rules, bare), index, named, kept)

    def unknown(row: int) -> Fault:
        text, known = as_text(named.cells.cell(row)), [it.id(at) for it in sources for at in range(it.count)]
        advice = suggest(text, known, "give the table of details with --details, or set the column aside with --column")
        return Fault(f"there is no detail {quote(text)}", named.place(row), advice)

    if len(lost := np.flatnonzero([key is not None and key not in found for key in wanted])):
        designs.errors.append(Problem(lost, unknown, "detail"))
