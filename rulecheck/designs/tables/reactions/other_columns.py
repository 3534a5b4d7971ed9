"""The columns of a table of reactions that hold no support, case or force: units, remarks, and what is not read."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rulecheck.designs.cells import Coded, coded
from rulecheck.designs.sheet import Problem, constantly
from rulecheck.designs.tables import unknown_columns
from rulecheck.designs.tables.column_advice import CHOOSE_ON_PAGE
from rulecheck.designs.tables.headings.names import UNITS, Meaning
from rulecheck.designs.tables.headings.text import is_force_unit, unit_in
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.designs.tables.parser import TableParser
from rulecheck.designs.tables.reactions.headings import Role
from rulecheck.designs.tables.unit_notes import mentions
from rulecheck.errors import Fault, FlagText, Place, quote
from rulecheck.language.units import FORCE
from rulecheck.language.wildcards import flag
from rulecheck.loads.doubts import listing
from rulecheck.loads.ranges import Flags
from rulecheck.rules.input_form import FORCE_FORM

_MOST_REMARKS = 1000


def _unit_of_force(text: str) -> str:
    """As in `Kip, ft, F` or `in tons`. It is empty if there is none."""
    return next((mention.text for mention in mentions(text) if not mention.unit or mention.unit.dimension == FORCE), "")


def _unread(parser: TableParser, roles: Mapping[int, Role]) -> list[TableColumn]:
    return [column for column in parser.layout.columns if column.index not in roles and not column.settled]


def _words(cells: Coded) -> Iterator[str]:
    return itertools.islice((text for text in cells.used() if text.lstrip("([")[:1].isalpha()), _MOST_REMARKS)


def units_in_remarks(
    parser: TableParser, roles: Mapping[int, Role], forces: Sequence[TableColumn]
) -> list[TableColumn]:
    """The other columns that give a unit of force. Beside a heading that has one, a remark must say no more."""
    lacks_units = not all(column.meaning and column.meaning.unit for column in forces)

    def gives_unit(text: str) -> bool:
        unit = _unit_of_force(text)
        return bool(unit) and (lacks_units or unit == text)

    return [column for column in _unread(parser, roles) if any(map(gives_unit, _words(coded(parser.cells(column)))))]


def apply_row_units(parser: TableParser, units: TableColumn, forces: Sequence[TableColumn], *, is_remark: bool) -> None:
    """Each row's unit goes to its forces, which must not have another in their headings."""
    listed = coded(parser.cells(units))
    # Under a heading of units, other text stays, to be refused with its place.
    texts = [_unit_of_force(text) or ("" if is_remark else text) for text in listed.texts]
    used = (texts[code] for code in np.unique(listed.codes))
    factors = {unit.factor if unit else None for unit in map(unit_in, filter(None, used))}
    units.meaning = Meaning(UNITS)
    for column in forces:
        heading_unit = column.meaning.unit if column.meaning else None
        if heading_unit is None:
            parser.fuse_units(column, [texts[code] for code in listed.codes], FORCE_FORM)
        elif factors - {heading_unit.factor}:
            message = f"{quote(column.heading)} is in {heading_unit.name}, and {quote(units.heading)} says otherwise"
            advice = FlagText(
                f"correct one, or give {flag('--column', units.heading, 'ignore')}",
                on_page=f"correct one, or {CHOOSE_ON_PAGE}",
            )
            parser.sheet.faults.append(Fault(message, parser.place(units), advice))


def remarks(parser: TableParser, roles: Mapping[int, Role], cases: Coded) -> Iterator[str]:
    """Words beside the cases that may qualify them, such as `per lane`. A combination is expected to be factored."""
    kinds = parser.headings.names.kinds

    def is_single(name: str) -> bool:
        kind = kinds.of_case(name)
        return not kind or kind.part != "combined"

    is_case = cases.where(is_single)
    yield from (name for name in cases.used() if "per" in name.lower().split())
    for column in _unread(parser, roles):
        yield from _words(coded(parser.cells(column)).take(np.flatnonzero(is_case)))


def _ask_of_demands(parser: TableParser, demands: Mapping[str, Flags], forces: Sequence[str]) -> None:
    flags = " ".join(flag("--column", heading, "ignore") for heading in demands)
    message = f"no check reads {listing(demands)}, which may hold a demand on the {parser.sheet.noun.plural}"
    remedy = f"give {flags}"
    on_page = "choose `ignored` for its column on the Audit page"
    if forces:
        if_a_force = "if that is a longitudinal force (`across` if transverse)"
        remedy += f", or {flag('--column', forces[0], 'along')} {if_a_force}"
        on_page += f", or `along` for {quote(forces[0])} {if_a_force}"
    if_idle = "if they do not carry it, or it is checked elsewhere"
    advice = FlagText(f"{if_idle}, {remedy}", on_page=f"{if_idle}, {on_page}")
    fault = Fault(message, Place(parser.sheet.name), advice)
    rows = np.flatnonzero(np.any(list(demands.values()), axis=0))
    parser.sheet.hold(
        Problem(rows, constantly(fault), "unread.reaction_columns", "Reactions that are not read", is_shared=True)
    )


def question_unread(parser: TableParser, roles: Mapping[int, Role]) -> None:
    """One question for all the columns that may hold a demand, such as moments, and one warning for the rest."""
    demands: dict[str, Flags] = {}
    forces = []
    for column in parser.layout.columns:
        role = roles.get(column.index)
        if column.meaning or column.settled or (role and role.holds in ("bookkeeping", "case type", "id", "case")):
            continue
        cells = parser.cells(column)
        numbers = unknown_columns.rows_with_numbers(cells)
        if not numbers.any():
            continue
        kind = "demand" if role else unknown_columns.classify(column, cells, numbers, False, parser.headings.names)
        if kind == "demand":
            demands[parser.label(column)] = numbers
            parser.open_columns.add(column.index)
            if not role and any(map(is_force_unit, column.unit_texts)):
                forces.append(column.heading)
        elif kind == "other":
            parser.question(column, numbers, "holds numbers, and is not read", "", only_if_strict=True)
    if demands:
        _ask_of_demands(parser, demands, forces)
