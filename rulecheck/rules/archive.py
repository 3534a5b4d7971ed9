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
    index: list[dict[str, str]] = json.loads(INDEX.read_bytes()) if INDEX.exists() else []
    return index


def next_release() -> int:
    return len(releases()) + 1


def release_of(pinned: str) -> int:
    """Counting from 1. Text that is not frozen yet belongs to the next."""
    for number, frozen in enumerate(releases(), 1):
        if pinned in frozen:
            return number
    return next_release()


def frozen_path(pinned: str) -> Path | None:
    return RELEASES / f"{pinned}.json" if any(pinned in frozen for frozen in releases()) else None


def frozen_pins() -> list[str]:
    """Every frozen `id@version`, oldest first."""
    return [pinned for frozen in releases() for pinned in frozen]


def frozen_pins_of(name: str) -> list[str]:
    return [pinned for pinned in frozen_pins() if pinned.startswith(f"{name}@")]


def is_frozen(path: Path) -> bool:
    return path.parent == RELEASES


@cache
def read_frozen(path: Path) -> dict[str, Any]:
    """`documents` and `examples`; a rule set's `vocabulary`; a vocabulary's `parts` and `companions`."""
    record: dict[str, Any] = json.loads(path.read_bytes())
    return record


def newest_as_of(name: str, release: int) -> str:
    """The `id@version` that an id stood for in that release."""
    return [pinned for pinned in frozen_pins_of(name) if release_of(pinned) <= release][-1]
