"""How a stack stands to other releases: what supersedes it, and which corrections it lacks."""

from collections.abc import Iterable, Iterator, Sequence

from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue, version_rank
from rulecheck.rules.file_format import Correction
from rulecheck.rules.layers import Layer, read_layer, todays_vocabularies
from rulecheck.rules.ruleset import Superseded


def newest_versions(layers: Sequence[Layer], catalogue: Catalogue) -> dict[Layer, Layer]:
    """Each layer that has a newer version, from the top down, with the newest."""
    newest = {}
    for layer in reversed(layers):
        if layer.path is None:
            continue
        if layer.bundled and layer.id in todays_vocabularies():
            paths = [layer.path, todays_vocabularies()[layer.id]]
        else:
            paths = [entry.path for entry in catalogue.versions(layer.id, bundled=layer.bundled)]
        if layer.path in paths and layer.path != paths[-1]:
            newest[layer] = read_layer(paths[-1])
    return newest


def _sentences(corrections: Iterable[Correction]) -> list[str]:
    return [" ".join(correction.was.split()) for correction in corrections]


def _editions_gained(newest: Layer, stack: Sequence[Layer], catalogue: Catalogue) -> Iterator[Layer]:
    """The bundled editions that have come between a specification and its base since this stack was pinned."""
    ids = {layer.id for layer in stack}
    layer = newest
    while layer.bundled and layer.role == "specification" and layer.header.extends:
        layer = catalogue.find(layer.header.extends, bundled=True)
        if layer.id in ids:
            return
        yield layer


def superseded_among(newest: dict[Layer, Layer], stack: Sequence[Layer], catalogue: Catalogue) -> list[Superseded]:
    """Those that lack a correction. A version that only moved its pins, or gained an input, is no news."""
    superseded = []
    for layer, latest in newest.items():
        rank = version_rank(layer.header.version)
        corrections = latest.header.corrections
        lacking = _sentences(correction for correction in corrections if version_rank(correction.version) > rank)
        for edition in _editions_gained(latest, stack, catalogue):
            lacking += _sentences(edition.header.corrections)
        if lacking:
            superseded.append(Superseded(layer.pinned, latest.header.version, tuple(lacking)))
    return superseded


def _frozen_versions(layer: Layer) -> list[str]:
    """Each as `id@version`, oldest first. A user's layer has none."""
    return archive.frozen_pins_of(layer.id) if layer.bundled else []


def last_current(layers: Sequence[Layer]) -> int | None:
    """The last release in which none of these was superseded. None if that is so today."""
    later_releases = []
    for layer in layers:
        if layer.path and archive.is_frozen(layer.path):
            releases = [*map(archive.release_of, _frozen_versions(layer)), archive.next_release()]
            later_releases += [release for release in releases if release > archive.release_of(layer.pinned)]
    return min(later_releases) - 1 if later_releases else None
