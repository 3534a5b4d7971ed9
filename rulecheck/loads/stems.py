"""Cases of no known kind, gathered under their common stems so that a few flags settle them all."""

import os.path
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from rulecheck.language.wildcards import fits, flag, plain
from rulecheck.loads.kinds import DC, FACTORED, LANE, LL, SERVICE, VEHICLE, Kinds

# A name such as `1.25D + 1.75L` shows its factors.
_LOAD_FACTOR = re.compile(r"(?<![\d.])(1\.[1-9]|[2-9]\.\d)")
_SUM = re.compile(r"[^\W_]\s*\+\s*[^\W_]")
_IMPACT = re.compile(r"(?i)\+\s*im?\b")
_LETTERS = re.compile(r"[^\W\d_]+")
_INNER_CAPITAL = re.compile(r"(?<=[a-z])(?=[A-Z])")
# So many cases under one stem are more likely to be alternatives than loads to add up.
_MANY = 6


@dataclass(frozen=True)
class Stem:
    # What `--case` takes for these cases, and for no other.
    pattern: str
    names: tuple[str, ...]
    likely_kind: str

    @property
    def flag(self) -> str:
        return flag("--case", self.pattern, self.likely_kind)


def _hints_in(text: str, kinds: Kinds) -> list[str]:
    spaced = f" {' '.join(_LETTERS.findall(_INNER_CAPITAL.sub(' ', text).casefold()))} "
    return [str(kind) for kind, hints in kinds.words["hints"].items() if any(f" {hint} " in spaced for hint in hints)]


def hinted_kind(text: str, kinds: Kinds) -> str:
    """The kind that some word in a name suggests, if any does."""
    hinted = _hints_in(text, kinds)
    if _SUM.search(_IMPACT.sub("", text)):
        if DC in hinted:
            return FACTORED if _LOAD_FACTOR.search(text) else SERVICE
        if LANE in hinted:
            return LL
    return next(iter(hinted), "")


def _stem(name: str) -> str:
    """What stands before its first number, or else that number's first digit and its length."""
    if number := re.match(r"\d+", name):
        digits = number.group()
        return f"{digits[0]}/{len(digits)}"
    return re.split(r"\d", plain(name))[0]


def _patterns(names: Sequence[str], every_name: Collection[str]) -> Iterator[tuple[str, Sequence[str]]]:
    """As few patterns as will match these names and no others."""
    start = os.path.commonprefix(list(names))  # noqa: RUF071  These are names, and no paths.
    others = set(every_name) - set(names)
    if len(names) == 1:
        yield names[0], names
    elif start and not any(fits(f"{start}*", other) for other in others):
        yield f"{start}*", names
    else:
        longer: dict[str, list[str]] = {}
        for name in names:
            longer.setdefault(name[: len(start) + 1], []).append(name)
        for group in longer.values():
            yield from _patterns(group, every_name)


def patterns_for(names: Sequence[str], every_name: Collection[str]) -> list[str]:
    """What to give `--case` for these names. A few are clearer written out."""
    if len(names) < _MANY:
        return list(names)
    return [pattern for pattern, _ in _patterns(names, every_name)]


def stems_of(unknown: Mapping[str, str], every_name: Collection[str], kinds: Kinds) -> list[Stem]:
    """`unknown` has each such case's name, with whatever the table says of its type."""
    groups: dict[tuple[str, str], list[str]] = {}
    for name, case_type in unknown.items():
        hinted = hinted_kind(name, kinds) or hinted_kind(case_type, kinds)
        groups.setdefault((_stem(name), hinted), []).append(name)
    has_dead_load = any(kinds.of_case(name) is kinds[DC] for name in every_name)
    stems = []
    for (_, hinted), names in groups.items():
        # Traffic is the safest guess: it adds to the rest, and never helps to hold the bearing.
        likely = hinted or LL
        if likely == LL and len(names) >= _MANY:
            likely = VEHICLE if hinted or has_dead_load else SERVICE
        stems += [Stem(pattern, tuple(matched), likely) for pattern, matched in _patterns(names, every_name)]
    return stems
