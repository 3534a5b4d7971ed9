"""Making one bearing of the rows that are parts of its load."""

from dataclasses import replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.cells import ListCells
from rulecheck.designs.loading import questions
from rulecheck.designs.loading.kept_rows import folded
from rulecheck.designs.loading.part_cases import add_cases
from rulecheck.designs.loading.part_rows import FORCES, PartRows
from rulecheck.designs.sheet import Problem, constantly, mark_key
from rulecheck.designs.supplying import restate
from rulecheck.errors import Fault, Place, quote
from rulecheck.loads.case_flags import rulings
from rulecheck.loads.doubts import listing
from rulecheck.loads.kinds import IGNORE, SERVICE, kinds_of
from rulecheck.loads.ranges import Flags, Forces
from rulecheck.rules.ruleset import RuleSet


def _whole_of(parts: PartRows, rows: list[int], values: Forces) -> float:
    """A movement or a rotation that each row repeats is the bearing's. Otherwise each gives a part, or a total."""
    given = [row for row in rows if not np.isnan(values[row]) and parts.ruled[row].kind != IGNORE]
    if len(given) < 2 or parts.is_repeated(given, values):
        return float(values[given[0]]) if given else np.nan
    by_kind: dict[str | None, list[float]] = {}
    for row in given:
        by_kind.setdefault(parts.ruled[row].kind, []).append(abs(values[row]))
    alternatives = {name for name, kind in parts.kinds.items() if kind.several == "alternatives"}
    total = max(by_kind.pop(SERVICE, [0]))
    of_each_kind = [max(sizes) if kind in alternatives else sum(sizes) for kind, sizes in by_kind.items()]
    return max(total, sum(of_each_kind))


def _described(parts: PartRows, rows: list[int], name: str, data: Any, *, is_word: bool) -> Any:
    """What the rows say of the bearing itself, which must be one thing."""
    given = [row for row in rows if (data[row] >= 0 if is_word else not np.isnan(data[row]))]
    if len(set(data[given])) > 1:
        message = f"{quote(parts.designs.sheet.id(rows[0]))} has `{name}` differently on the rows of one load"
        fault = Fault(
            message, Place(parts.designs.sheet.name), "give it once, or the same on each", code="conflict", field=name
        )
        parts.designs.errors.append(Problem(np.array(rows[:1]), constantly(fault), name))
    return data[(given or rows)[0]]


def _gather(parts: PartRows, groups: list[list[int]]) -> None:
    """Give each group's first row what the whole group says, other than the forces of its cases."""
    designs = parts.designs
    wholes = [parts.of_the_whole(rows) for rows in groups]
    for name, column in list(designs.columns.items()):
        data = np.array(np.broadcast_to(column.data, designs.count))
        gathered = data.copy()
        for rows, whole in zip(groups, wholes, strict=True):
            if name in FORCES and name not in whole:
                gathered[rows[0]] = np.nan
            elif parts.rules.inputs[name].form.fact == "demand" and np.ndim(column.data):
                gathered[rows[0]] = _whole_of(parts, rows, data)
            else:
                gathered[rows[0]] = _described(parts, rows, name, data, is_word=bool(column.words))
        restate(designs, parts.rules, name, ~np.isclose(gathered, data, rtol=0, atol=0, equal_nan=True), gathered)


def _ask_of_factored_parts(parts: PartRows, rows: list[int]) -> None:
    designs = parts.designs
    message = f"the factored rows {listing(dict.fromkeys(parts.names[row] for row in rows))} are parts of one load"
    fault = Fault(message, Place(designs.sheet.name), "give their sum on one row")
    bearings = np.isin(np.arange(designs.count), rows)
    questions.ask(designs, bearings, fault, "unread.factored_parts", "A factored load in parts")


def with_parts_as_cases(designs: Designs, rules: RuleSet, describes: Flags, is_factored: Flags) -> Designs:
    """`describes` marks the rows that describe their bearing, and do not only give demands."""
    sheet = designs.sheet
    kinds = kinds_of(rules)
    names = [sheet.case(row) for row in range(sheet.count)]
    distinct = list(dict.fromkeys(names))
    ruled = dict(zip(distinct, rulings(((name, "") for name in distinct), sheet.case_flags, kinds), strict=True))
    if not any(ruling.kind in kinds.having("dead", "wearing") for ruling in ruled.values()):
        return designs
    parts = PartRows(designs, rules, ruled, describes)
    by_mark: dict[tuple[str, bool], list[int]] = {}
    for row in range(sheet.count):
        by_mark.setdefault((mark_key(sheet.id(row)), bool(is_factored[row])), []).append(row)
    in_parts = [rows for rows in map(parts.among, by_mark.values()) if rows]
    _ask_of_factored_parts(parts, [row for rows in in_parts for row in rows if is_factored[row]])
    groups = [rows for rows in in_parts if not is_factored[rows[0]]]
    if not groups:
        return designs
    parts.allow_signs(groups)
    add_cases(parts, groups)
    _gather(parts, groups)
    leads = np.arange(sheet.count)
    for rows in groups:
        leads[rows] = rows[0]
        names[rows[0]] = ""
    designs.sheet = replace(sheet, cases=ListCells(names))
    return folded(designs, leads)
