"""What the user has said that load cases are, with `--case`."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from rulecheck.errors import Fault, UsageError, quote
from rulecheck.language.wildcards import fits, has_wildcards, plain
from rulecheck.loads.kinds import IGNORE, Kinds, without_state
from rulecheck.rules.input_form import squeeze

Steps = Literal["", "totals", "increments"]
IGNORING = ("", IGNORE, "ignored", "skip")


@dataclass(frozen=True)
class Ruling:
    """What a case is. Its kind is None where that is not known."""

    kind: str | None
    # For a permanent case with several steps: what they are, if the user has said.
    steps: Steps = ""
    by_user: bool = False


def spellings(name: str, step: str = "") -> list[str]:
    """What a flag may call one row: `LL`, or `LL Max`."""
    return [name, without_state(name), f"{name} {step}".strip()]


def matching(text: str, names: Collection[str]) -> set[str]:
    """The names that a flag's text stands for. One that is itself a name is no pattern."""
    if same := {name for name in names if plain(name) == plain(text)}:
        return same
    if has_wildcards(text):
        return {name for name in names if fits(text, name)}
    return {name for name in names if squeeze(name) == squeeze(text) != ""}


def _ruling(text: str, value: str, kinds: Kinds) -> Ruling:
    if squeeze(value) in IGNORING:
        return Ruling(IGNORE, by_user=True)
    if kind := kinds.of_case(value):
        return Ruling(kind.name, by_user=True)
    word, _, last = value.strip().rpartition(" ")
    if (kind := kinds.named(word)) and kind.is_permanent and last.lower() in ("totals", "increments"):
        return Ruling(kind.name, "totals" if last.lower() == "totals" else "increments", by_user=True)
    advice = f"write one of {', '.join(kinds)} or {IGNORE}"
    raise UsageError(Fault(f"--case {quote(text)}: {quote(value)} is no kind of load", None, advice))


def rulings(rows: Iterable[tuple[str, str]], flags: Mapping[str, str], kinds: Kinds) -> list[Ruling]:
    """For each name and step: the last flag that matches it, else what the name shows."""
    rows = list(rows)
    called = [spellings(name, step) if flags else [] for name, step in rows]
    every_name = {name for names in called for name in names}
    # For each name that a flag matches: the position of the last that does.
    last_flag: dict[str, int] = {}
    for position, text in enumerate(flags):
        last_flag |= dict.fromkeys(matching(text, every_name), position)
    by_flag = [_ruling(text, value, kinds) for text, value in flags.items()]
    shown = {name: kinds.of_case(name) for name in dict.fromkeys(name for name, _ in rows)}
    ruled = []
    for (name, _), names in zip(rows, called, strict=True):
        if positions := [last_flag[spelling] for spelling in names if spelling in last_flag]:
            ruled.append(by_flag[max(positions)])
        else:
            kind = shown[name]
            ruled.append(Ruling(kind.name if kind else None))
    return ruled
