"""How a stack stands to other releases: what supersedes it, and which of its names are newer than users' files."""

from collections.abc import Iterator, Sequence
from functools import cache

from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue, version_rank
from rulecheck.rules.file_format import KINDS, entries_of
from rulecheck.rules.layers import Layer, read_layer, todays_vocabularies
from rulecheck.rules.ruleset import Superseded


def superseded_among(layers: Sequence[Layer], catalogue: Catalogue) -> Iterator[Superseded]:
    for layer in reversed(layers):
        if layer.bundled and layer.id in todays_vocabularies():
            paths = [layer.path, todays_vocabularies()[layer.id]]
        else:
            paths = [entry.path for entry in catalogue.versions(layer.id, bundled=layer.bundled) if layer.path]
        if layer.path in paths and (newest := paths[-1]) and newest != layer.path:
            header, own = read_layer(newest).header, version_rank(layer.header.version)
            lacking = (" ".join(item.was.split()) for item in header.corrections if version_rank(item.version) > own)
            yield Superseded(layer.pinned, header.version, tuple(lacking))


def _releases_of(layer: Layer) -> list[str]:
    return [pinned for pinned in archive.frozen_pins() if layer.bundled and pinned.partition("@")[0] == layer.id]


def last_current(layers: Sequence[Layer]) -> int | None:
    """The last release in which none of these was superseded. None if that is so today."""
    later = [
        archive.release_of(pinned)
        for layer in layers
        if layer.path and archive.is_frozen(layer.path)
        for pinned in [*_releases_of(layer), "today"]
        if archive.release_of(pinned) > archive.release_of(layer.pinned)
    ]
    return min(later) - 1 if later else None


@cache
def first_names(layers: tuple[Layer, ...]) -> frozenset[str]:
    """The names that these had when each was first released, and that any overlay's author could know."""
    paths = [archive.frozen_path(next(iter(_releases_of(layer)), "")) for layer in layers]
    first = [read_layer(path) if path else layer for layer, path in zip(layers, paths, strict=True)]
    return frozenset(name for layer in first for part in layer.parts for _, name, _ in entries_of(part))


def first_part_names(layer: Layer) -> set[str]:
    """The same, of the bundled parts that a layer includes."""
    records = [archive.read_frozen(path) for pinned in archive.releases()[0] if (path := archive.frozen_path(pinned))]
    parts = [
        part for record in records for name, part in record.get("parts", {}).items() if name in layer.header.include
    ]
    return {name for part in parts for section in KINDS for name in part.get(section, {})}


@cache
def first_inputs() -> frozenset[str]:
    """Every input that any rule set of the first release had."""
    records = [archive.read_frozen(path) for pinned in archive.releases()[0] if (path := archive.frozen_path(pinned))]
    documents = [part for record in records for part in (*record["documents"], *record.get("parts", {}).values())]
    return frozenset(name for document in documents for name in document.get("inputs", {}))
