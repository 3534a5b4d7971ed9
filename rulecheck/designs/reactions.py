"""An analysis program's reactions, summed by kind and joined to the bearings on their marks."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rulecheck.designs.binding import Designs, decimal_mark
from rulecheck.designs.conversion import Column, Converter
from rulecheck.designs.sheet import VERTICAL, Problem, Sheet, constantly, mark_key
from rulecheck.designs.supplying import given_in, supply
from rulecheck.language.errors import DesignError, Fault, Place, quote
from rulecheck.language.figures import measure
from rulecheck.language.units import System, parse_unit
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

# Below this share of a support's largest reaction, a figure is the analysis's rounding.
_NOISE = 1e-6
# A schedule may repeat a reaction, rounded.
_AGREEMENT = 0.01


@dataclass
class _Support:
    loads: dict[str, float] = field(default_factory=dict)
    # Each is a problem of the table, with the row of it that this support has.
    errors: list[tuple[Problem, int]] = field(default_factory=list)
    warnings: list[tuple[Problem, int]] = field(default_factory=list)
    holds: list[tuple[Problem, int]] = field(default_factory=list)

    def add(self, name: str, load: float) -> None:
        self.loads[name] = self.loads.get(name, 0.0) + load

    def question(self, subject: str, title: str, fault: Fault) -> None:
        problem = Problem(np.empty(0, np.intp), constantly(fault), subject, title)
        self.holds.append((problem, 0))
        self.warnings.append((problem, 0))


def _sum_cases(
    table: Sheet, rows: Sequence[int], forces: dict[str, Any], words: dict[str, Any], support: _Support
) -> None:
    vertical, sideways = forces[VERTICAL], {name: data for name, data in forces.items() if name != VERTICAL}
    place, noise = table.columns[VERTICAL].place, _NOISE * max(abs(data[rows]).max() for data in forces.values())
    # Each way: the permanent cases together, and the others with their signs apart.
    lateral = {name: [0.0, 0.0, 0.0] for name in sideways}
    seen: set[str] = set()
    for row in rows:
        case, kind = table.case(row), table.kinds[table.case(row)]
        if kind is None and any(abs(data[row]) > noise for data in forces.values()):
            advice = f'give --case "{case}=KIND", where KIND is DC, DW, LL, lateral or ignore'
            support.question(
                "unread.case",
                "A load case that is not read",
                Fault(f"the load case {quote(case)} is not known", place(row), advice),
            )
        if not kind:
            continue
        if case in seen:
            message = f"{quote(table.id(row))} has the load case {quote(case)} twice"
            support.question("unread.case", "A load case that is given twice", Fault(message, place(row), "keep one"))
        seen.add(case)
        permanent = kind in words["permanent"]
        if permanent and vertical[row] < -noise:
            message = (
                f"{quote(table.id(row))} is lifted by the permanent case {quote(case)}, which is taken off its load"
            )
            lifted = Problem(np.empty(0, np.intp), constantly(Fault(message, place(row), "confirm its sign")), "sign")
            support.warnings.append((lifted, 0))
        if permanent or kind not in (words["uplift"], words["lateral"]):
            support.add(kind, vertical[row] if permanent else max(vertical[row], 0))
        elif kind == words["lateral"] and vertical[row] > noise:
            support.add("with_lateral", vertical[row])
        if not permanent and (vertical[row] < 0 or kind == words["uplift"]):
            support.add(words["uplift"], vertical[row])
        for name, data in sideways.items():
            lateral[name][0 if permanent else 1 + (data[row] < 0)] += data[row]
    # A lateral case's push down is never the only live load that a bearing has.
    more = support.loads.pop("with_lateral", 0.0)
    for name in (name for name in support.loads if name not in (*words["permanent"], words["uplift"])):
        support.loads[name] += more
    if (
        resultant := np.hypot.reduce([0, *(abs(dead) + max(push, -pull) for dead, push, pull in lateral.values())])
    ) > noise:
        support.add(words["lateral"], float(resultant))
    dead = abs(sum(support.loads.get(name, 0) for name in words["permanent"]))
    for name in (
        name for name, (sum_dead, *_) in lateral.items() if abs(sum_dead) > dead and not table.vertical_is_stated
    ):
        advice = f'say which is vertical, as in --column "{name}={VERTICAL}"'
        fault = Fault(
            f"under dead load, {quote(name)} is larger than the force taken as vertical", place(rows[0]), advice
        )
        support.question("unconfirmed.vertical", "Which force is vertical", fault)


def _supports(table: Sheet, rules: RuleSet, system: System | None, designs: Designs) -> dict[str, _Support]:
    words = extras_of(rules, "tables")["reactions"]
    converter = Converter(table.count, system, decimal_mark(table.columns.values(), table.likely_mark))
    form = InputForm(unit=parse_unit("kip"))
    forces = {name: np.nan_to_num(converter.numbers(name, raw, form)) for name, raw in table.columns.items()}
    designs.systems_seen += converter.systems_seen
    permanent = forces[VERTICAL][[table.kinds[table.case(row)] in words["permanent"] for row in range(table.count)]]
    if (permanent < 0).any() and not (permanent > 0).any():
        forces[VERTICAL] = -forces[VERTICAL]
        notice = Fault("every dead-load reaction is negative, so negative is taken as down", Place(table.name))
        table.notices += [notice] * (notice not in table.notices)
    by_mark: dict[str, list[int]] = {}
    for row in range(table.count):
        by_mark.setdefault(mark_key(table.id(row)), []).append(row)
    supports = {key: _Support() for key in by_mark}
    for key, rows in by_mark.items():
        _sum_cases(table, rows, forces, words, supports[key])
    listed = {"errors": [*table.problems, *converter.errors], "warnings": table.doubts, "holds": table.holds}
    for kind, problems in listed.items():
        for problem, row in ((it, int(row)) for it in problems for row in it.rows):
            if table.kinds[table.case(row)] != "":
                getattr(supports[mark_key(table.id(row))], kind).append((problem, row))
    return supports


def _pass_on(designs: Designs, taken: Sequence[_Support | None]) -> None:
    for row, support in ((row, support) for row, support in enumerate(taken) if support):
        for kind in ("errors", "warnings", "holds"):
            for problem, at in {id(it): (it, at) for it, at in getattr(support, kind)}.values():
                getattr(designs, kind).append(
                    replace(problem, rows=np.array([row]), fault=constantly(problem.fault(at)))
                )


def join_reactions(designs: Designs, rules: RuleSet, units: System | None, kept: Collection[str]) -> None:
    sheet, tables = designs.sheet, [joined for joined in designs.sheet.joined if joined.role == "reactions"]
    supports: dict[str, _Support] = {}
    for table in tables:
        if table.faults:
            raise DesignError(*table.faults)
        found = _supports(table, rules, table.system or sheet.system or units, designs)
        for key in found.keys() & supports.keys():
            raise DesignError(Fault(f"{quote(key)} has reactions in two tables", Place(table.name), "put them in one"))
        supports |= found
    words, marks = extras_of(rules, "tables")["reactions"], [mark_key(sheet.id(row)) for row in range(sheet.count)]
    loaded = np.any(
        [given_in(designs.columns.get(name), sheet.count) for name in words["permanent"] if name not in kept], axis=0
    )
    loaded = np.broadcast_to(loaded, sheet.count)
    # A stage with loads of its own, such as erection, takes none, provided that another row of its bearing does.
    drawing = {mark for mark, own in zip(marks, loaded, strict=True) if not own}
    taken = [None if own and mark in drawing else supports.get(mark) for mark, own in zip(marks, loaded, strict=True)]

    def text(row: int, name: str) -> str:
        return measure(taken[row].loads[name], rules.unit(name, designs.system), 12)  # type: ignore[union-attr]

    def fault(message: str, advice: str) -> Any:
        return lambda row: Fault(f"{quote(sheet.id(row))}: {message}", Place(tables[0].name), advice)

    names = [name for name in dict.fromkeys(name for it in supports.values() for name in it.loads) if name not in kept]
    for name in names:
        if name not in rules.inputs:
            raise DesignError(
                Fault(
                    f"these rules have no `{name}` for the reactions",
                    Place(tables[0].name),
                    "check under today's version",
                )
            )
        loads = np.array([it.loads.get(name, np.nan) if it else np.nan for it in taken])
        if (unfit := rules.inputs[name].form.unfit(loads)).any():
            designs.errors.append(
                Problem(
                    np.flatnonzero(unfit), fault(f"the reactions make `{name}` negative", "check their signs"), name
                )
            )
        if (differs := supply(designs, rules, name, Column(np.where(unfit, np.nan, loads)), _AGREEMENT)).any():
            message = f"the schedule's `{name}` is not that of the reactions"
            designs.errors.append(
                Problem(np.flatnonzero(differs), fault(message, "correct one, or set its column aside"), name)
            )
    designs.suppliers.append(
        lambda row: {name: text(row, name) for name in names if (it := taken[row]) and name in it.loads}
    )
    _pass_on(designs, taken)
    lacking = np.array([mark not in supports for mark in marks])
    missing = Problem(
        np.flatnonzero(lacking),
        fault("there are no reactions for it", "Check its mark."),
        "unread.reactions",
        "No reactions",
    )
    designs.warnings += [missing] * bool(lacking.any())
    designs.holds += [replace(missing, rows=np.flatnonzero(lacking & ~loaded))] * bool((lacking & ~loaded).any())
