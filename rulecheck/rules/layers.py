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
from rulecheck.files.resources import RULESETS, VOCABULARIES
from rulecheck.files.text import refuse_large
from rulecheck.rules import archive
from rulecheck.rules.file_format import Example, Header, Part, Role
from rulecheck.rules.format_errors import validate
from rulecheck.rules.layer_files import COMMON, EXTRAS_FOLDER, is_inside, topic_files, without_vocabulary
from rulecheck.rules.layer_files import HEADER_FILE as HEADER_FILE
from rulecheck.rules.layer_files import is_bundled as is_bundled
from rulecheck.rules.layer_files import read_document as read_document


@dataclass(frozen=True, eq=False)
class Layer:
    """One rule set, or one vocabulary, as it was written."""

    header: Header
    parts: tuple[Part, ...]
    # Those of them that it includes or borrows, by name.
    bundled_parts: dict[str, Part]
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
    # What a user's vocabulary has in its `extras` folder, by topic. Read them through `extras_of`.
    extras: dict[str, dict[str, Any]]

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            """A layer from a snapshot has left its text behind."""
            if name not in ("parts", "bundled_parts", "documents"):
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
        if self.path is None or self.path.is_dir():
            return self.path
        return self.path.parent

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
        if not is_inside(path, self.folder):
            message = f"{quote(reference)} is outside this rule set's folder"
            raise RuleError(Fault(message, place_of(reference), advice))
        return path


def is_in_part(name: str) -> bool:
    """Whether a name was written in one of today's bundled parts."""
    place = place_of(name)
    return bool(place and place.file.startswith(f"{RULESETS.name}/{COMMON.name}/"))


def example_documents(path: Path) -> list[Any]:
    if archive.is_frozen(path):
        return list(archive.read_frozen(path)["examples"])
    return [read_document(file) for file in sorted(path.glob("examples/*.yaml"))]


@cache
def _bundled_examples(path: Path) -> list[Part]:
    reader = _LayerReader()
    parts = [reader.part(document) for document in example_documents(path)]
    if reader.faults:
        raise RuleError(*reader.faults)
    return [part for part in parts if part]


def _digest(documents: list[Any]) -> str:
    """Of the content alone: comments, layout, line endings and examples change no result."""
    mappings = [document for document in documents if isinstance(document, dict)]
    content = [{key: value for key, value in mapping.items() if key != "examples"} for mapping in mappings]
    text = json.dumps([mapping for mapping in content if mapping], separators=(",", ":"))
    return "sha256:" + hashlib.sha256(text.encode()).hexdigest()


def _header_keys(first: dict[str, Any]) -> dict[str, Any]:
    """The part of a rule set's first file that is its header, still knowing where it starts."""
    header = type(first)({key: value for key, value in first.items() if key in Header.model_fields})
    if isinstance(first, Block):
        vars(header).update(vars(first))
    return header


def _holds_rules(document: Any) -> bool:
    """Whether a file in `extras` is an ordinary rule file, as it may be in a folder older than extras.

    Two keys are in both formats: sizing has `searches`, and loads have `inputs`, each with only a word.
    """
    if not isinstance(document, dict):
        return document is None
    inputs = document.get("inputs")
    if isinstance(inputs, dict) and any(isinstance(entry, str) for entry in inputs.values()):
        return False
    return document.keys() <= Part.model_fields.keys() and document.keys() != {"searches"}


@dataclass
class _LayerText:
    """What a layer is made from."""

    # The document that has the header, and what to call it in a fault.
    first: Any
    name: str
    path: Path | None = None
    files: list[Path] = field(default_factory=list)
    others: list[Any] = field(default_factory=list)
    extras: dict[Path, Any] = field(default_factory=dict)
    # For a header that names none.
    usual_vocabulary: str | None = None


@dataclass
class _LayerReader:
    """Gathers faults as it reads, so that they are all reported at once."""

    faults: list[Fault] = field(default_factory=list)
    dropped: set[str] = field(default_factory=set)

    def document(self, path: Path) -> Any:
        try:
            return read_document(path, self.faults)
        except RuleError as error:
            raise RuleError(*self.faults, *error.faults) from None

    def header(self, text: _LayerText) -> Header | None:
        """None if it is too faulty to use."""
        if not isinstance(text.first, dict):
            message = "a rule set is a mapping that starts with `id` and `version`"
            raise RuleError(Fault(message, place_of(text.first) or Place(text.name, 1, 1)))
        header = validate(Header, _header_keys(text.first), self.faults, set())
        has_lost_its_base = header and header.extends is None and text.first.get("extends") is not None
        return None if has_lost_its_base else header

    def bundled_documents(self, names: list[str], vocabulary: str | None) -> dict[str, Any]:
        """The parts are those of the pinned vocabulary's release, else today's."""
        if not names:
            return {}
        frozen = archive.frozen_path(vocabulary or "") if vocabulary not in todays_vocabularies() else None
        known = archive.read_frozen(frozen)["parts"] if frozen else {path.stem: path for path in COMMON.glob("*.yaml")}
        for name in names:
            if name not in known:
                self.faults.append(Fault(f"{quote(name)} is not a bundled part", place_of(name), suggest(name, known)))
        return {name: known[name] if frozen else self.document(known[name]) for name in names if name in known}

    def folder(self, folder: Path) -> Layer:
        if not (folder / HEADER_FILE).exists():
            raise RuleError(Fault(f"the folder has no {HEADER_FILE}", Place(str(folder))))
        files = topic_files(folder)
        text = _LayerText(self.document(folder / HEADER_FILE), str(folder / HEADER_FILE), folder)
        header = self.header(text)
        if header and header.vocabulary and not header.extends:
            files = without_vocabulary(files, folder, header.vocabulary)
        text.files = [folder / HEADER_FILE, *files]
        order = {stem: position for position, stem in enumerate(header.order if header else [])}
        for file in sorted(files, key=lambda file: order.get(file.stem, len(order))):
            document = self.document(file)
            if file.parent == folder / EXTRAS_FOLDER and not _holds_rules(document):
                text.extras[file] = document
            else:
                text.others.append(document)
        return self._layer(text, header)

    def layer(self, text: _LayerText) -> Layer:
        return self._layer(text, self.header(text))

    def _layer(self, text: _LayerText, header: Header | None) -> Layer:
        vocabulary = (header.vocabulary if header else None) or text.usual_vocabulary
        if text.path and archive.is_frozen(text.path):
            vocabulary = archive.read_frozen(text.path)["vocabulary"]
        header_keys = _header_keys(text.first)
        included = self.bundled_documents(header.include if header else [], vocabulary)
        borrowed = self.bundled_documents(header.borrow if header else [], vocabulary)
        rest_of_first = {key: value for key, value in text.first.items() if key not in header_keys}
        own = [rest_of_first, *text.others]
        documents = [*included.values(), *own, *borrowed.values()]
        included_parts = {name: self.part(document) for name, document in included.items()}
        own_parts = [self.part(document) for document in own]
        borrowed_parts = {name: self.part(document) for name, document in borrowed.items()}
        parts = [*included_parts.values(), *own_parts, *borrowed_parts.values()]
        extras = self._extras(text.extras)
        if header is None:
            raise RuleError(*self.faults)
        extras_as_written = {f"{EXTRAS_FOLDER}/{file.stem}": document for file, document in text.extras.items()}
        return Layer(
            header=header,
            parts=tuple(part for part in parts if part),
            bundled_parts={name: part for name, part in (included_parts | borrowed_parts).items() if part},
            digest=_digest([header_keys, *documents, extras_as_written]),
            path=text.path,
            files=tuple(text.files),
            faults=tuple(self.faults),
            dropped=frozenset(self.dropped),
            documents=(text.first, *text.others),
            vocabulary=vocabulary,
            extras=extras,
        )

    def _extras(self, documents: dict[Path, Any]) -> dict[str, dict[str, Any]]:
        if not documents:
            return {}
        from rulecheck.rules.extras_format import read_extras

        return read_extras(documents, self.faults)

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
    reader = _LayerReader()
    if archive.is_frozen(path):
        first, *others = archive.read_frozen(path)["documents"]
        return reader.layer(_LayerText(first, path.name, path, [path], others))
    if path.is_dir():
        return reader.folder(path)
    return reader.layer(_LayerText(reader.document(path), str(path), path, [path]))


_read_bundled = cache(_read_layer)


def read_layer(path: Path) -> Layer:
    """From a file or a folder. Faults that leave it usable are kept in it, and the rest are raised."""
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
    if layer.vocabulary or layer.faults or layer.extras:
        return layer
    first, *others = layer.documents
    text = _LayerText(first, layer.id, layer.path, list(layer.files), others, usual_vocabulary=vocabulary)
    return _LayerReader().layer(text)


def layer_from_text(text: str, name: str) -> Layer:
    reader = _LayerReader()
    with raised_as(RuleError):
        refuse_large(len(text), limits.RULE_SET_BYTES, name)
        return reader.layer(_LayerText(parse_document(text, name, reader.faults), name))
