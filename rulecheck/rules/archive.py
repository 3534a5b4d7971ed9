"""The frozen versions of the bundled rule sets and vocabularies, which `make release` writes."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from rulecheck.files.resources import RELEASES

INDEX = RELEASES / "index.json"


@cache
def releases() -> list[dict[str, str]]:
    """Each release in turn, with the digest of every `id@version` that it froze."""
    found: list[dict[str, str]] = json.loads(INDEX.read_bytes()) if INDEX.exists() else []
    return found


def release_of(pinned: str) -> int:
    """Counting from 1. Text that is not frozen yet belongs to the next."""
    return next((number for number, frozen in enumerate(releases(), 1) if pinned in frozen), len(releases()) + 1)


def frozen_path(pinned: str) -> Path | None:
    return RELEASES / f"{pinned}.json" if any(pinned in frozen for frozen in releases()) else None


def frozen_pins() -> list[str]:
    return [pinned for frozen in releases() for pinned in frozen]


def is_frozen(path: Path) -> bool:
    return path.parent == RELEASES


@cache
def read_frozen(path: Path) -> dict[str, Any]:
    """`documents` and `examples`; a rule set's `vocabulary`; a vocabulary's `parts` and `companions`."""
    record: dict[str, Any] = json.loads(path.read_bytes())
    return record


def newest_as_of(name: str, release: int) -> str:
    return [pinned for frozen in releases()[:release] for pinned in frozen if pinned.partition("@")[0] == name][-1]
