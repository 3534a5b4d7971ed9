"""What a submittal's loads leave open. Each is one question, however many rows and bearings it touches."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.sheet import QUALIFIED, Problem, constantly
from rulecheck.designs.tables.headings.text import words_of
from rulecheck.errors import Fault, FlagText, Place, quote
from rulecheck.language.wildcards import flag
from rulecheck.loads.cases import Cases
from rulecheck.loads.doubts import listing
from rulecheck.loads.kinds import DC, IGNORE, Kinds
from rulecheck.loads.ranges import Flags
from rulecheck.loads.stems import stems_of
from rulecheck.loads.totals import kind_if_no_total

_MOST_STEMS = 40
# The browser's advice on a note that qualifies the loads, by the share that answers it.
_SHARE_ON_PAGE = {
    "load_share": "correct the loads, or set their share on the Audit page, to 1 if they are right as listed",
    "traffic_share": "set the traffic's share on the Audit page: its distribution factor, or 1 if none applies",
}
# A note that changes what the loads mean, and the entry of the data that says how.
Qualifier = tuple[str, Mapping[str, str]]


def ask(designs: Designs, bearings: Flags, fault: Fault, subject: str, title: str) -> None:
    """Keep these bearings from passing until it is answered."""
    if bearings.any():
        problem = Problem(np.flatnonzero(bearings), constantly(fault), subject, title, is_shared=True)
        designs.holds.append(problem)
        designs.warnings.append(problem)


def warn(designs: Designs, bearings: Flags, fault: Fault, subject: str) -> None:
    if bearings.any():
        designs.warnings.append(Problem(np.flatnonzero(bearings), constantly(fault), subject, is_shared=True))


def unknown_cases(unknown: Mapping[str, str], every_name: Collection[str], kinds: Kinds, place: Place | None) -> Fault:
    """`unknown` has each case's name, with whatever the table says of its type."""
    stems = stems_of(unknown, every_name, kinds)
    named = [
        quote(stem.pattern) if len(stem.names) == 1 else f"{quote(stem.pattern)} ({len(stem.names):,} cases)"
        for stem in stems[:_MOST_STEMS]
    ]
    if len(stems) > _MOST_STEMS:
        named.append(f"{len(stems) - _MOST_STEMS:,} more")
    subject = f"the load case {named[0]} is" if len(unknown) == 1 else f"the load cases {', '.join(named)} are"
    flags = " ".join(stem.flag for stem in stems[:_MOST_STEMS])
    advice = f"give {flags}, after checking each kind, which is a guess; the kinds are {', '.join(kinds)} and {IGNORE}"
    on_page = "choose each kind on the Audit page"
    of_stages = ""
    dead_loads = (name for stem in stems if stem.likely_kind == DC for name in stem.names)
    if sum(not set(words_of(name)).isdisjoint(kinds.words["stages"]) for name in dead_loads) > 1:
        of_stages = f"; cases of {DC} add, so where stages are running totals, ignore all but the last"
    return Fault(f"{subject} of no known kind", place, FlagText(advice + of_stages, on_page=on_page + of_stages))


def ask_of_possible_totals(designs: Designs, cases: Cases, kinds: Kinds, place: Place) -> Flags:
    """Ask of the cases of no known kind that may be totals of dead loads, and return the entries of the rest."""
    is_unknown = cases.of_kinds(None)
    may_be_total = cases.where(lambda case: case.kind is None and kind_if_no_total(case.name, kinds))
    names = cases.names(may_be_total)
    as_total = " ".join(flag("--case", name, IGNORE) for name in names)
    as_load = " ".join(flag("--case", name, kind_if_no_total(name, kinds)) for name in names)
    own_kinds = " or ".join(dict.fromkeys(kind_if_no_total(name, kinds) for name in names))
    advice = FlagText(
        f"give {as_total} if it is, or {as_load} if it is a load of its own",
        on_page=f"on the Audit page, choose ignored for it if it is, or {own_kinds} if it is a load of its own",
    )
    fault = Fault(f"the load case {listing(names)} may be the total of the other dead loads", place, advice)
    ask(designs, cases.has(may_be_total), fault, "unread.total", "A possible total")
    return is_unknown & ~may_be_total


def not_added_again(totals: Sequence[str]) -> str:
    return f"these are the sum of the other dead loads, and are not added again: {listing(totals)}"


def blanks(described: Sequence[str], count: int, place: Place | None) -> Fault:
    """`described` says where the first few are."""
    more = f", and in {count - len(described):,} more places" if count > len(described) else ""
    return Fault(f"a load is blank for {'; '.join(described)}{more}", place, "type it in, or 0 if there is none")


def qualifiers(notes: Sequence[str], kinds: Kinds, *, has_cases: bool) -> Iterator[Qualifier]:
    """For each way in which a note may qualify the loads, the first note that does."""
    for entry in kinds.words.get("qualifiers", {}).values():
        if entry.get("only_of_cases") and not has_cases:
            continue
        saying = (note for note in notes if re.search(entry["says"], note, re.IGNORECASE))
        for note in saying:
            if not ("unless" in entry and re.search(entry["unless"], note, re.IGNORECASE)):
                yield note, entry
                break


def notes_about_loads(notes: Sequence[str], kinds: Kinds) -> list[str]:
    return [note for note in notes if set(words_of(note)) & set(kinds.words.get("load_words", []))]


def ask_of_notes(designs: Designs, bearings: Flags, qualifying: Sequence[Qualifier], place: Place) -> None:
    if qualifying:
        notes = listing(dict.fromkeys(note for note, _ in qualifying))
        meanings = "; and ".join(entry["means"] for _, entry in qualifying)
        shares = dict.fromkeys(entry.get("answered_by", "load_share") for _, entry in qualifying)
        advice = FlagText(
            "; and ".join(entry["advice"] for _, entry in qualifying),
            on_page="; and ".join(_SHARE_ON_PAGE[share] for share in shares),
        )
        fault = Fault(f"it says {notes}, so {meanings}", place, advice)
        ask(designs, bearings, fault, QUALIFIED, "A note that qualifies the loads")
