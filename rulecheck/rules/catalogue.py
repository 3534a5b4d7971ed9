"""Finding rule sets by id: the bundled ones, and those in an agency's folders."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple, cast

from rulecheck.errors import Fault, Place, RuleError, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.files.resources import RULESETS
from rulecheck.rules import archive
from rulecheck.rules.file_format import Part
from rulecheck.rules.layer_files import ENDINGS, HEADER_FILE, is_bundled, read_document
from rulecheck.rules.layers import Layer, read_layer, todays_vocabularies
from rulecheck.rules.rule_kinds import Input, NamedValue, Quantity
from rulecheck.rules.rule_making import Amender

_FOLDER_DEPTH = 3
# In place of a release's number.
_USERS_OWN = 0
_RULE_SET_KEYS = {"version", "extends", *Part.model_fields}


class VersionRank(NamedTuple):
    """Sorts versions: by their numbers, with a draft such as 1.0-rc1 before 1.0 itself."""

    numbers: list[int]
    is_final: bool
    draft: str


def version_rank(version: str) -> VersionRank:
    number, _, draft = version.partition("-")
    return VersionRank([int(part) for part in re.findall(r"[0-9]{1,9}", number)], not draft, draft)


@dataclass(frozen=True)
class Entry:
    """One version of a rule set, found but not yet read."""

    id: str
    version: str
    path: Path

    @property
    def release(self) -> int:
        """The release that froze it, counting from 1."""
        return archive.release_of(f"{self.id}@{self.version}") if is_bundled(self.path) else _USERS_OWN

    @property
    def rank(self) -> VersionRank:
        return version_rank(self.version)


@dataclass
class _Shelf:
    entries: list[Entry] = field(default_factory=list)
    # Files that could not be read, each with the id that it seems to have.
    unreadable: list[tuple[str, RuleError]] = field(default_factory=list)

    def scan(self, folder: Path) -> None:
        for path in _candidates(folder, _FOLDER_DEPTH):
            file = path / HEADER_FILE if path.is_dir() else path
            try:
                document = read_document(file, [])
            except RuleError as error:
                self.unreadable.append((_apparent_id(file), error))
                continue
            # Design files may share the folder, and have an id too.
            if isinstance(document, dict) and "id" in document and document.keys() & _RULE_SET_KEYS:
                self.entries.append(Entry(str(document["id"]), str(document.get("version")), path))


def _apparent_id(file: Path) -> str:
    """The id in a file that cannot be parsed. Empty if it shows none."""
    with suppress(OSError), file.open("rb") as stream:
        if match := re.search(rb"""(?m)^id:\s*["']?([\w.-]+)""", stream.read(100_000)):
            return match[1].decode()
    return ""


def _candidates(folder: Path, depth: int) -> Iterator[Path]:
    """The files and folders that may each be a rule set."""
    if (folder / HEADER_FILE).is_file():
        yield folder
        return
    try:
        paths = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
    except OSError as error:
        raise RuleError(Fault(f"this rules folder cannot be read: {error.strerror}", Place(str(folder)))) from None
    for path in paths:
        if path.is_dir() and depth:
            yield from _candidates(path, depth - 1)
        elif path.is_file() and path.suffix.lower() in ENDINGS:
            yield path


@cache
def _bundled() -> tuple[Entry, ...]:
    shelf = _Shelf()
    for header in sorted(RULESETS.glob(f"*/{HEADER_FILE}")):
        shelf.scan(header.parent)
    today = {entry.id: entry.version for entry in shelf.entries}
    for pinned in archive.frozen_pins():
        name, _, version = pinned.partition("@")
        if today.get(name) != version and name not in todays_vocabularies() and (path := archive.frozen_path(pinned)):
            shelf.entries.append(Entry(name, version, path))
    return tuple(shelf.entries)


def declared_in(layers: Iterable[Layer]) -> dict[str, NamedValue]:
    """The inputs and quantities that layers define, without their formulas."""
    declared: dict[str, NamedValue] = {}
    for layer in layers:
        for part in layer.parts:
            for name, model in part.inputs.items():
                if not isinstance(declared.get(name), Input):
                    with suppress(RuleError):
                        declared[name] = cast(Input, Amender(layer, []).make(name, model, None))
            for name in part.quantities:
                declared.setdefault(name, Quantity(name, layer.id, layer.header.basis))
    return declared


def _refuse_clashes(versions: list[Entry]) -> None:
    """Two files may share an id only at different versions, and only if both are bundled or neither is."""
    for index, entry in enumerate(versions):
        for other in versions[:index]:
            if other.version == entry.version or is_bundled(other.path) != is_bundled(entry.path):
                where = "a bundled rule set" if is_bundled(other.path) else f"{other.path}, at the same version"
                message = f"the id {quote(entry.id)} clashes with {where}"
                raise RuleError(Fault(message, Place(str(entry.path)), "give one another id or version"))


class Catalogue:
    """The bundled rule sets, and those in some folders and in RULECHECK_PATH's."""

    def __init__(self, folders: Iterable[str | os.PathLike[str]] = ()) -> None:
        listed = [*folders, *filter(None, os.environ.get("RULECHECK_PATH", "").split(os.pathsep))]
        self.folders = [Path(folder) for folder in listed]

    @cached_property
    def _shelf(self) -> _Shelf:
        shelf = _Shelf(list(_bundled()))
        if not self.folders:
            return shelf
        for folder in self.folders:
            shelf.scan(folder)
        # One folder may be listed twice, or inside another.
        unique = {entry.path.resolve(): entry for entry in reversed(shelf.entries)}
        shelf.entries = list(reversed(unique.values()))
        return shelf

    @property
    def ids(self) -> list[str]:
        return sorted({entry.id for entry in self._shelf.entries})

    @property
    def unreadable(self) -> list[Fault]:
        return [fault for _, error in self._shelf.unreadable for fault in error.faults]

    def versions(self, wanted: str, *, bundled: bool = False) -> list[Entry]:
        """Every version of an id, oldest first. A user's id hides one that was bundled later, unless `bundled`."""
        for apparent, error in self._shelf.unreadable:
            if apparent == wanted:
                raise error
        versions = [entry for entry in self._shelf.entries if entry.id == wanted]
        if self.is_hidden(wanted):
            versions = [entry for entry in versions if is_bundled(entry.path) == bundled]
        _refuse_clashes(versions)
        return sorted(versions, key=lambda entry: entry.rank)

    def is_hidden(self, wanted: str) -> bool:
        """Whether a user's rule set has an id that was free in the first release, and is bundled now."""
        releases = {entry.release for entry in self._shelf.entries if entry.id == wanted}
        return _USERS_OWN in releases and len(releases) > 1 and 1 not in releases

    def find(self, reference: str, where: object = None, as_of: int | None = None, *, bundled: bool = False) -> Layer:
        """The layer for `id@version`, or for `id` at its newest version as of some release."""
        wanted, pinned, version = reference.partition("@")
        versions = self.versions(wanted, bundled=bundled)
        if not versions:
            advice = suggest(wanted, self.ids, "`rulecheck rules` lists them; --rules-path adds a folder")
            message = f"{quote(wanted)} is not a known rule set"
            fault = Fault(message, place_of(where), advice, code="unknown_rule_set", field="rules")
            raise RuleError(fault, *self.unreadable)
        matching = [entry for entry in versions if not pinned or entry.version == version]
        if not matching:
            advice = f"the versions here are {', '.join(entry.version for entry in versions)}"
            message = f"{quote(wanted)} has no version {quote(version)}"
            raise RuleError(Fault(message, place_of(where), advice, code="unknown_rule_set", field="rules"))
        released = [entry for entry in matching if as_of is None or entry.release <= as_of]
        return read_layer(released[-1].path if released else matching[0].path)

    def layers(self) -> list[Layer]:
        """Without the superseded versions of the bundled ones."""
        entries = (entry for wanted in self.ids for entry in self.versions(wanted))
        return [read_layer(entry.path) for entry in entries if not archive.is_frozen(entry.path)]

    @cached_property
    def declared(self) -> dict[str, NamedValue]:
        """Every input and quantity of every rule set here."""
        return self._declared() if self.folders else _declared_by_the_bundled()

    def _declared(self) -> dict[str, NamedValue]:
        layers = [read_layer(folder) for folder in dict.fromkeys(todays_vocabularies().values())]
        for entry in self._shelf.entries:
            if not archive.is_frozen(entry.path):
                with suppress(RuleError):
                    layers.append(read_layer(entry.path))
        return declared_in(layers)


@cache
def _declared_by_the_bundled() -> dict[str, NamedValue]:
    catalogue = Catalogue()
    catalogue.folders = []
    return catalogue._declared()
