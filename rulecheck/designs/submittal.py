"""A sheet of bearings, bound together with its details, its reactions and its load cases."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs, bind_alone
from rulecheck.designs.cells import SameCells
from rulecheck.designs.conversion import Column, first_faults
from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import RawColumn, Sheet, mark_key
from rulecheck.designs.supplying import given_in, passed_on, supply, taken_from
from rulecheck.language import limits
from rulecheck.language.documents import place_of
from rulecheck.language.errors import DesignError, Fault, Place
from rulecheck.language.units import System
from rulecheck.rules.file_format import Example
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of


def _with_row_keys(sheet: Sheet, rules: RuleSet, overrides: dict[str, Any]) -> Sheet:
    """A design's `case` and `detail` are no inputs, unless a user's rule set had the name first."""
    keys = [key for key in ("case", "detail") if key not in rules.inputs and (key in sheet.columns or key in overrides)]
    if not keys:
        return sheet
    found = {key: sheet.columns[key] for key in keys if key in sheet.columns}
    for key in (key for key in keys if key in overrides):
        found[key] = RawColumn(SameCells(overrides.pop(key), sheet.count), lambda _: Place("--set"))
    columns = {name: column for name, column in sheet.columns.items() if name not in keys}
    cases = found["case"].cells if "case" in found else sheet.cases
    return replace(sheet, columns=columns, cases=cases, detail=found.get("detail", sheet.detail))


def _share_the_bearing(designs: Designs, rules: RuleSet) -> None:
    """A later row of a mark that gives only demands is a load case of the bearing that the first row describes."""
    sheet, first = designs.sheet, dict[str, int]()
    index = np.array([first.setdefault(mark_key(sheet.id(row)), row) for row in range(sheet.count)])
    described = [name for name in designs.columns if rules.inputs[name].form.fact != "demand"]
    speaks = np.any([given_in(designs.columns[name], sheet.count) for name in described], axis=0)
    index = np.where(speaks | (index == np.arange(sheet.count)), -1, index)
    if (index >= 0).any():
        for name in described:
            supply(designs, rules, name, taken_from(designs.columns[name], index))
        designs.errors += passed_on(designs.errors, index)
        designs.holds += passed_on(designs.holds, index)
        designs.suppliers.append(
            lambda row: (
                {key: it for key, it in designs.typed(int(index[row])).items() if key in described}
                if index[row] >= 0
                else {}
            )
        )


def bind(
    sheet: Sheet, rules: RuleSet, units: System | None = None, overrides: Mapping[str, Any] | None = None
) -> Designs:
    overrides = dict(overrides or {})
    sheet = _with_row_keys(sheet, rules, overrides)
    designs = bind_alone(sheet, rules, units, overrides)
    if sheet.detail:
        from rulecheck.designs.details import join_details

        join_details(designs, rules, sheet.detail, units, overrides)
    if sheet.cases:
        if sheet.is_table:
            _share_the_bearing(designs, rules)
        if (flag := extras_of(rules, "tables").get("case_flag", "")) in rules.inputs:
            named = np.array([bool(sheet.case(row)) for row in range(sheet.count)], np.int16)
            designs.columns[flag] = Column(named, rules.inputs[flag].form.words)
    if any(joined.role == "reactions" for joined in sheet.joined):
        from rulecheck.designs.reactions import join_reactions

        join_reactions(designs, rules, units, overrides)
    if sheet.single and designs.errors:
        raise DesignError(*first_faults(designs.errors, 20 * limits.FAULTS_SHOWN))
    seen = designs.systems_seen
    designs.system = sheet.system or units or ("si" if seen["si"] > seen["us"] else "us")
    return designs


def read_example(example: Example, rules: RuleSet) -> Designs:
    sheet = sheet_from_document(example.design, str(example.name))
    if not sheet.single or sheet.count > 1:
        raise DesignError(Fault("an example has one design", place_of(example.design)))
    return bind(sheet, rules)
