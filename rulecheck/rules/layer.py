"""Reading one rule set, a file or a folder, before it is laid on its base."""

import hashlib
import json
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from rulecheck.language import limits
from rulecheck.language.documents import key_of, parse_document, place_of
from rulecheck.language.errors import Fault, Place, RuleError, quote, raised_as, suggest
from rulecheck.language.files import decode, read_bytes, refuse_large
from rulecheck.language.resources import RULESETS, SCHEMAS
from rulecheck.rules.model import Example, Header, Part, Role
from rulecheck.rules.validation import validate

HEADER_FILE = "ruleset.yaml"
ENDINGS = (".yaml", ".yml", ".json")
_COMMON = RULESETS / "common"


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

    @property
    def id(self) -> str:
        return str(self.header.id)

    @property
    def pinned(self) -> str:
        return f"{self.id}@{self.header.version}"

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
    return path.parent in (RULESETS, SCHEMAS)


def read_document(path: Path, faults: list[Fault] | None = None) -> Any:
    name = str(path)
    if path.is_relative_to(RULESETS) or path.is_relative_to(SCHEMAS):
        name = path.relative_to(RULESETS.parent).as_posix()
    with raised_as(RuleError):
        if path.exists() and not path.is_file():
            raise RuleError(Fault("this is not an ordinary file", Place(name)))
        return parse_document(decode(read_bytes(path, limits.RULE_SET_BYTES), name), name, faults)


@cache
def _bundled_examples(folder: Path) -> list[Part]:
    reading = _Reading()
    parts = [reading.part(reading.document(path)) for path in sorted(folder.glob("examples*.yaml"))]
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
    return sorted(path for path in files if not (is_bundled(folder) and path.name.startswith("examples")))


def _digest(documents: list[Any]) -> str:
    """Of the content alone: comments, layout, line endings and examples change no result."""
    content = [{key: value for key, value in found.items() if key != "examples"} for found in documents]
    text = json.dumps([found for found in content if found], separators=(",", ":"))
    return "sha256:" + hashlib.sha256(text.encode()).hexdigest()


@dataclass
class _Reading:
    faults: list[Fault] = field(default_factory=list)
    dropped: set[str] = field(default_factory=set)

    def document(self, path: Path) -> Any:
        try:
            return read_document(path, self.faults)
        except RuleError as error:
            raise RuleError(*self.faults, *error.faults) from None

    def included(self, header: Header) -> list[Path]:
        known = {path.stem: path for path in _COMMON.glob("*.yaml")}
        for name in header.include:
            if name not in known:
                self.faults.append(Fault(f"{quote(name)} is not a bundled part", place_of(name), suggest(name, known)))
        return [known[name] for name in dict.fromkeys(header.include) if name in known]

    def layer(self, first: Any, name: str, path: Path | None, files: list[Path]) -> Layer:
        if not isinstance(first, dict):
            message = "a rule set is a mapping that starts with `id` and `version`"
            raise RuleError(Fault(message, place_of(first) or Place(name, 1, 1)))
        own = type(first)({key: value for key, value in first.items() if key in Header.model_fields})
        vars(own).update(vars(first))
        header = validate(Header, own, self.faults, set())
        if header and header.extends is None and own.get("extends") is not None:
            header = None
        documents = [self.document(file) for file in (self.included(header) if header else [])]
        documents.append({key: value for key, value in first.items() if key not in own})
        order = {stem: position for position, stem in enumerate(header.order if header else [])}
        documents += map(self.document, sorted(files[1:], key=lambda file: order.get(file.stem, len(order))))
        parts = [part for found in documents if (part := self.part(found))]
        if header is None:
            raise RuleError(*self.faults)
        digest = _digest([own, *(found for found in documents if isinstance(found, dict))])
        return Layer(header, tuple(parts), digest, path, tuple(files), tuple(self.faults), frozenset(self.dropped))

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
    reading = _Reading()
    files = [path]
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


def layer_from_text(text: str, name: str) -> Layer:
    reading = _Reading()
    with raised_as(RuleError):
        refuse_large(len(text), limits.RULE_SET_BYTES, name)
        return reading.layer(parse_document(text, name, reading.faults), name, None, [])
