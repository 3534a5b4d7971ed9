"""The names of a submittal's load cases, for checking `--case` against and for offering choices of kind."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from rulecheck.designs.cells import Cells, coded
from rulecheck.designs.loading.supports import labels_of, named_pairs, type_of_each
from rulecheck.designs.sheet import Sheet
from rulecheck.errors import Fault, UsageError, quote, suggest
from rulecheck.loads.case_flags import matching, spellings
from rulecheck.loads.kinds import Kinds, without_state
from rulecheck.loads.stems import stems_of

_LISTED_ONE_BY_ONE = 8


def _schedule_cells(sheet: Sheet) -> Iterator[Cells]:
    if sheet.cases:
        yield sheet.cases
    yield from (raw.cells for raw in (sheet.limit_states, sheet.columns.get("case")) if raw)


def _names(table: Sheet) -> set[str]:
    pairs = [(name, "") for cells in _schedule_cells(table) for name in coded(cells).used()]
    if table.reactions:
        of_reactions, _ = named_pairs(table.reactions)
        pairs += of_reactions
    return {spelling for pair in pairs for spelling in spellings(*pair)}


def refuse_idle_case_flags(flags: Mapping[str, str], tables: Sequence[Sheet]) -> None:
    names = {name for table in tables for name in _names(table)}
    for text in flags:
        if not matching(text, names):
            message = f"--case {quote(text)} matches no load case"
            raise UsageError(Fault(message, None, suggest(text, names), code="unmatched_case", field=text))


@dataclass(frozen=True)
class CaseGroup:
    """Cases whose kind is chosen together."""

    pattern: str
    count: int
    # What their names show, or None.
    kind: str | None


def _kinds_by_name(table: Sheet, kinds: Kinds) -> dict[str, str | None]:
    """The kind that each case's name shows, whatever the user has said."""
    if table.reactions:
        labels, _ = labels_of(table.reactions, {}, kinds)
        return {label.case_name: label.ruling.kind for label in labels}
    names = (without_state(name) for cells in _schedule_cells(table) for name in coded(cells).used() if name)
    shown = {name: kinds.of_case(name) for name in names}
    return {name: kind.name if kind else None for name, kind in shown.items()}


def choices_of_kind(table: Sheet, kinds: Kinds) -> list[CaseGroup]:
    """One for each stem of the cases that are not known, and then for those that are. No flag changes the list."""
    kind_of = _kinds_by_name(table, kinds)
    types = (
        {without_state(name): text for name, text in type_of_each(table.reactions).items()} if table.reactions else {}
    )
    groups = []
    for kind in sorted(set(kind_of.values()), key=lambda kind: list(kinds).index(kind) if kind else -1):
        names = {name: types.get(name, "") for name in kind_of if kind_of[name] == kind}
        if kind and len(names) <= _LISTED_ONE_BY_ONE:
            groups += [CaseGroup(name, 1, kind) for name in names]
        else:
            groups += [CaseGroup(stem.pattern, len(stem.names), kind) for stem in stems_of(names, kind_of, kinds)]
    return groups
