"""Reading one rule set, a file or a folder, before it is laid on its base."""

import hashlib
import json
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rulecheck import limits
from rulecheck.errors import Fault, Place, RuleError, quote, raised_as, suggest
from rulecheck.files.documents import Block, key_of, parse_document, place_of
from rulecheck.files.resources import RELEASES, RULESETS, SCHEMAS, VOCABULARIES
from rulecheck.files.text import decode, read_bytes, refuse_large
from rulecheck.rules import archive
from rulecheck.rules.file_format import Example, Header, Part, Role
from rulecheck.rules.format_errors import validate

HEADER_FILE = "ruleset.yaml"
ENDINGS = (".yaml", ".yml", ".json")
COMMON = RULESETS / "common"


@dataclass(frozen=True, eq=False)
class Layer:
    header: Header
    parts: tuple[Part, ...]
    digest: str
    # None for text that came from no file, which therefore may name none.
    path: Path | None
    files: tuple[Path, ...]
    faults: tuple[Fault, ...]
    # Names whose entries were too faulty to keep.
    dropped: frozenset[str]
    # What it was read from, without the parts that it includes: its header's file, then the others in order.
    documents: tuple[Any, ...]
    # The header's, or for a frozen version the one that it was frozen with.
    vocabulary: str | None

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            """A layer from a snapshot has left its text behind."""
            if name not in ("parts", "documents"):
                raise AttributeError(name)
            return getattr(read_layer(self.path), name)

    @property
    def id(self) -> str:
        return str(self.header.id)

    @property
    def pinned(self) -> str:
        return f"{self.id}@{self.header.version}"

    @property
    def bundled(self) -> bool:
        return bool(self.path and is_bundled(self.path))

    @property
    def role(self) -> Role:
        return self.header.role or ("overlay" if self.header.extends else "specification")

    @property
    def folder(self) -> Path | None:
        return self.path and (self.path if self.path.is_dir() else self.path.parent)

    @property
    def examples(self) -> list[Example]:
        parts = list(self.parts)
        if self.path and is_bundled(self.path):
            parts += _bundled_examples(self.path)
        return [example for part in parts for example in part.examples]

    def beside(self, reference: str) -> Path:
        """A path that the rule set names, which must lie inside its own folder."""
        advice = "name it by its id, and add its folder with --rules-path or RULECHECK_PATH"
        if self.folder is None:
            raise RuleError(Fault("a file path is not allowed here", place_of(reference), "name it by its id"))
        path = self.folder / reference
        if not _inside(path, self.folder):
            message = f"{quote(reference)} is outside this rule set's folder"
            raise RuleError(Fault(message, place_of(reference), advice))
        return path


def _inside(path: Path, folder: Path) -> bool:
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, ValueError, RuntimeError):
        return False


def is_bundled(path: Path) -> bool:
    return path.parent in (RULESETS, VOCABULARIES, RELEASES)


def is_in_part(name: str) -> bool:
    """Whether a name was written in one of today's bundled parts."""
    place = place_of(name)
    return bool(place and place.file.startswith(f"{RULESETS.name}/{COMMON.name}/"))


def read_document(path: Path, faults: list[Fault] | None = None) -> Any:
    name = str(path)
    if path.is_relative_to(RULESETS) or path.is_relative_to(SCHEMAS):
        name = path.relative_to(RULESETS.parent).as_posix()
    with raised_as(RuleError):
        if path.exists() and not path.is_file():
            raise RuleError(Fault("this is not an ordinary file", Place(name)))
        return parse_document(decode(read_bytes(path, limits.RULE_SET_BYTES), name), name, faults)


def example_documents(path: Path) -> list[Any]:
    if archive.is_frozen(path):
        return list(archive.read_frozen(path)["examples"])
    return [read_document(file) for file in sorted(path.glob("examples/*.yaml"))]


@cache
def _bundled_examples(path: Path) -> list[Part]:
    reading = _LayerReader()
    parts = [reading.part(document) for document in example_documents(path)]
    if reading.faults:
        raise RuleError(*reading.faults)
    return [part for part in parts if part]


def _topic_files(folder: Path) -> list[Path]:
    files: list[Path] = []
    for path in folder.rglob("*"):
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if path.is_symlink() and not hidden and not _inside(path, folder):
            raise RuleError(Fault("this is a link to outside the rule set's folder", Place(str(path))))
        if path.suffix.lower() in (".yaml", ".yml") and not hidden and path != folder / HEADER_FILE:
            files.append(path)
        if len(files) > limits.RULE_SET_FILES:
            message = f"the folder has more than the limit of {limits.RULE_SET_FILES} rule files"
            raise RuleError(Fault(message, Place(str(folder))))
    with raised_as(RuleError):
        size = sum(path.stat().st_size for path in files if path.exists())
        refuse_large(size, limits.RULE_SET_BYTES, str(folder))
    # The bundled examples are long, and only `test` and `diff` need them.
    return sorted(path for path in files if not (is_bundled(folder) and path.parent.name == "examples"))


def _digest(documents: list[Any]) -> str:
    """Of the content alone: comments, layout, line endings and examples change no result."""
    content = [{key: value for key, value in found.items() if key != "examples"} for found in documents]
    text = json.dumps([found for found in content if found], separators=(",", ":"))
    return "sha256:" + hashlib.sha256(text.encode()).hexdigest()


@dataclass
class _LayerReader:
    faults: list[Fault] = field(default_factory=list)
    dropped: set[str] = field(default_factory=set)

    def document(self, path: Path) -> Any:
        try:
            return read_document(path, self.faults)
        except RuleError as error:
            raise RuleError(*self.faults, *error.faults) from None

    def included(self, header: Header, vocabulary: str | None) -> list[Any]:
        """The parts are those of the pinned vocabulary's release, else today's."""
        frozen = archive.frozen_path(vocabulary or "") if vocabulary not in todays_vocabularies() else None
        known = archive.read_frozen(frozen)["parts"] if frozen else {path.stem: path for path in COMMON.glob("*.yaml")}
        for name in header.include:
            if name not in known:
                self.faults.append(Fault(f"{quote(name)} is not a bundled part", place_of(name), suggest(name, known)))
        found = [known[name] for name in dict.fromkeys(header.include) if name in known]
        return found if frozen else [self.document(path) for path in found]

    def layer(self, first: Any, name: str, path: Path | None, files: list[Path], usual: str | None = None) -> Layer:
        if not isinstance(first, dict):
            message = "a rule set is a mapping that starts with `id` and `version`"
            raise RuleError(Fault(message, place_of(first) or Place(name, 1, 1)))
        own = type(first)({key: value for key, value in first.items() if key in Header.model_fields})
        if isinstance(first, Block):
            vars(own).update(vars(first))
        header = validate(Header, own, self.faults, set())
        if header and header.extends is None and own.get("extends") is not None:
            header = None
        vocabulary = (header.vocabulary if header else None) or usual
        if path and archive.is_frozen(path):
            vocabulary, others = archive.read_frozen(path)["vocabulary"], archive.read_frozen(path)["documents"][1:]
        else:
            order = {stem: position for position, stem in enumerate(header.order if header else [])}
            others = [self.document(file) for file in sorted(files[1:], key=lambda it: order.get(it.stem, len(order)))]
        documents = self.included(header, vocabulary) if header and header.include else []
        documents += [{key: value for key, value in first.items() if key not in own}, *others]
        parts = tuple(part for found in documents if (part := self.part(found)))
        if header is None:
            raise RuleError(*self.faults)
        digest = _digest([own, *(found for found in documents if isinstance(found, dict))])
        faults, dropped = tuple(self.faults), frozenset(self.dropped)
        return Layer(header, parts, digest, path, tuple(files), faults, dropped, (first, *others), vocabulary)

    def part(self, document: Any) -> Part | None:
        if isinstance(document, dict):
            known = [*Part.model_fields, *Header.model_fields]
            for key in document.keys() - Part.model_fields.keys():
                advice = f"it belongs in {HEADER_FILE}" if key in known else suggest(key, known)
                self.faults.append(Fault(f"{quote(key)} is not a known key", place_of(key_of(document, key)), advice))
            document = _filled({key: value for key, value in document.items() if key in Part.model_fields})
        return None if document is None else validate(Part, document, self.faults, self.dropped)


def _filled(document: dict[str, Any]) -> dict[str, Any]:
    """A section whose entries are all commented out is empty, not wrong."""
    return {
        key: _filled(value) if key in ("amend", "remove") and isinstance(value, dict) else value
        for key, value in document.items()
        if value is not None
    }


def _read_layer(path: Path) -> Layer:
    reading = _LayerReader()
    files = [path]
    if archive.is_frozen(path):
        return reading.layer(archive.read_frozen(path)["documents"][0], path.name, path, files)
    if path.is_dir():
        if not (path / HEADER_FILE).exists():
            raise RuleError(Fault(f"the folder has no {HEADER_FILE}", Place(str(path))))
        files = [path / HEADER_FILE, *_topic_files(path)]
    return reading.layer(reading.document(files[0]), str(files[0]), path, files)


_read_bundled = cache(_read_layer)


def read_layer(path: Path) -> Layer:
    # The header alone would pass designs that the folder's other files fail.
    if path.name == HEADER_FILE and path.is_file():
        path = path.parent
    return _read_bundled(path) if is_bundled(path) else _read_layer(path)


@cache
def todays_vocabularies() -> dict[str, Path]:
    """The folder of each bundled vocabulary, under its id and under `id@version`."""
    folders = (header.parent for header in VOCABULARIES.glob(f"*/{HEADER_FILE}"))
    return {name: folder for folder in folders for name in (folder.name, read_layer(folder).pinned)}


def layer_as_of(layer: Layer, vocabulary: str) -> Layer:
    """A user's layer, on an earlier vocabulary and its parts, unless it names its own."""
    if layer.vocabulary or layer.faults:
        return layer
    return _LayerReader().layer(layer.documents[0], layer.id, layer.path, list(layer.files), vocabulary)


def layer_from_text(text: str, name: str) -> Layer:
    reading = _LayerReader()
    with raised_as(RuleError):
        refuse_large(len(text), limits.RULE_SET_BYTES, name)
        return reading.layer(parse_document(text, name, reading.faults), name, None, [])
