"""A sheet of bearings, bound together with its details, its reactions and its load cases."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from rulecheck import limits
from rulecheck.designs.binding import Designs, bind_alone
from rulecheck.designs.cells import SameCells
from rulecheck.designs.conversion import Column, first_faults
from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import RawColumn, Sheet, mark_key
from rulecheck.designs.supplying import given_in, passed_on, supply, taken_from
from rulecheck.errors import DesignError, Fault, Place
from rulecheck.files.documents import place_of
from rulecheck.language.units import System
from rulecheck.rules.file_format import Example
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of


def _with_row_keys(sheet: Sheet, rules: RuleSet, overrides: dict[str, Any]) -> Sheet:
    """A design's `case` and `detail` are no inputs, unless a user's rule set had the name first."""
    keys = [key for key in ("case", "detail") if key not in rules.inputs and (key in sheet.columns or key in overrides)]
    if not keys:
        return sheet
    row_keys = {}
    for key in keys:
        if key in overrides:
            row_keys[key] = RawColumn(SameCells(overrides.pop(key), sheet.count), lambda _: Place("--set"))
        else:
            row_keys[key] = sheet.columns[key]
    columns = {name: column for name, column in sheet.columns.items() if name not in keys}
    cases = row_keys["case"].cells if "case" in row_keys else sheet.cases
    return replace(sheet, columns=columns, cases=cases, detail=row_keys.get("detail", sheet.detail))


def _describes(designs: Designs, rules: RuleSet) -> Any:
    """The rows that say something of the bearing itself, and not only of its demands."""
    described = (column for name, column in designs.columns.items() if rules.inputs[name].form.fact != "demand")
    return np.any([np.zeros(designs.count), *(given_in(column, designs.count) for column in described)], axis=0)


def _share_the_bearing(designs: Designs, rules: RuleSet, describes: Any) -> None:
    """A later row of a mark that gives only demands is a load case of the bearing that the first row describes."""
    sheet = designs.sheet
    first_rows: dict[str, int] = {}
    index = np.array([first_rows.setdefault(mark_key(sheet.id(row)), row) for row in range(sheet.count)])
    index = np.where(describes | (index == np.arange(sheet.count)), -1, index)
    if not (index >= 0).any():
        return
    described = [name for name in designs.columns if rules.inputs[name].form.fact != "demand"]
    for name in described:
        supply(designs, rules, name, taken_from(designs.columns[name], index))
    designs.errors += passed_on(designs.errors, index)
    designs.holds += passed_on(designs.holds, index)

    def typed_on_first_row(row: int) -> dict[str, str]:
        if index[row] < 0:
            return {}
        return {name: text for name, text in designs.typed(int(index[row])).items() if name in described}

    designs.suppliers.append(typed_on_first_row)


def _with_rows_as_cases(designs: Designs, rules: RuleSet, describes: Any) -> Designs:
    """A bearing's rows may be parts of one load, or the same demands at two limit states."""
    from rulecheck.designs.loading.limit_states import apply_limit_states, states_of
    from rulecheck.designs.loading.part_merging import with_parts_as_cases
    from rulecheck.loads.kinds import FACTORED, kinds_of

    is_factored = np.array([state == FACTORED for state in states_of(designs.sheet, kinds_of(rules))])
    designs = with_parts_as_cases(designs, rules, describes, is_factored)
    if designs.sheet.is_table:
        apply_limit_states(designs, rules)
    return designs


def _flag_the_load_cases(designs: Designs, rules: RuleSet) -> None:
    """Set the input that tells the rules which rows are named load cases."""
    sheet = designs.sheet
    if (flag := extras_of(rules, "tables").get("case_flag", "")) in rules.inputs:
        named = np.array([bool(sheet.case(row)) for row in range(sheet.count)], np.int16)
        designs.columns[flag] = Column(named, rules.inputs[flag].form.words)


def bind(
    sheet: Sheet,
    rules: RuleSet,
    units: System | None = None,
    overrides: Mapping[str, Any] | None = None,
    *,
    is_settled: bool = False,
) -> Designs:
    """The rows of a result or of a search `is_settled`: they were read once, and their cases are whole states."""
    overrides = dict(overrides or {})
    sheet = _with_row_keys(sheet, rules, overrides)
    has_tables = sheet.is_table or sheet.joined or any(name.endswith("_share") for name in overrides)
    has_loads = bool((has_tables or sheet.cases) and not is_settled and extras_of(rules, "loads"))
    if has_loads:
        from rulecheck.designs.loading.columns import column_cases
        from rulecheck.designs.loading.filling import fill_loads
        from rulecheck.designs.loading.shares import take_shares

        shares = take_shares(overrides, rules)
    designs = bind_alone(sheet, rules, units, overrides)
    if has_loads:
        designs.cases += column_cases(designs, rules)
    if sheet.detail:
        from rulecheck.designs.details import join_details

        join_details(designs, rules, sheet.detail, units, overrides)
    if sheet.cases or sheet.limit_states:
        describes = _describes(designs, rules)
        if sheet.is_table:
            _share_the_bearing(designs, rules, describes)
        if has_loads:
            designs = _with_rows_as_cases(designs, rules, describes)
        _flag_the_load_cases(designs, rules)
    if has_loads:
        fill_loads(designs, rules, units, overrides, shares)
    if sheet.single and designs.errors:
        raise DesignError(*first_faults(designs.errors, 20 * limits.FAULTS_SHOWN))
    is_mostly_si = designs.systems_seen["si"] > designs.systems_seen["us"]
    designs.system = sheet.system or units or ("si" if is_mostly_si else "us")
    return designs


def read_example(example: Example, rules: RuleSet) -> Designs:
    sheet = sheet_from_document(example.design, str(example.name))
    if not sheet.single or sheet.count > 1:
        raise DesignError(Fault("an example has one design", place_of(example.design)))
    return bind(sheet, rules)
