"""Checking that a file is well formed: against its published schema, and then by its reader."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator
from jsonschema.exceptions import best_match

from rulecheck import limits
from rulecheck.api.checking import NO_RULES, Folders, PathLike, Request, Rules, catalogue_of, load_rules
from rulecheck.designs.sources import DOCUMENTS, Upload
from rulecheck.errors import Fault, Place, RulecheckError, UsageError, printable
from rulecheck.files.documents import Text, parse_document, place_of
from rulecheck.files.text import decode, read_bytes
from rulecheck.reviewing.review_file import parse_review
from rulecheck.reviewing.saved_results import read_result
from rulecheck.rules.file_format import Part
from rulecheck.rules.format_errors import locate
from rulecheck.rules.layers import HEADER_FILE, layer_from_text, read_document, read_layer
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import load_layer
from rulecheck.starters.form import suggested_rules
from rulecheck.starters.json_schemas import schema_of

_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?([eE][-+]?\d{1,2})?")
_PART_KEYS = Part.model_fields.keys() - {"details"}


@dataclass
class Validation:
    """What `validate` returns."""

    file: str
    kind: str = "design"
    faults: list[Fault] = field(default_factory=list)

    @property
    def valid(self) -> bool:
        return not self.faults

    def to_dict(self) -> dict[str, Any]:
        faults = [fault.to_dict() for fault in self.faults]
        return {"file": self.file, "kind": self.kind, "valid": self.valid, "faults": faults}


def schema(kind: str, rules: Rules | None = None, *, rules_path: Folders = ()) -> dict[str, Any]:
    """A JSON Schema. With `rules`, a design's has their own inputs too."""
    return schema_of(kind, None if rules is None else load_rules(rules, rules_path=rules_path))


def _typed(value: Any) -> Any:
    """As an editor sees a document: our reader keeps every scalar as text."""
    if isinstance(value, dict):
        return {str(key): _typed(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_typed, value))
    is_literal = (
        isinstance(value, Text) and not value.style and (value in ("true", "false") or _NUMBER.fullmatch(value))
    )
    return json.loads(value) if is_literal else value


def _against_schema(document: Any, kind: str, name: str, rules: RuleSet | None = None) -> Iterator[Fault]:
    errors = Draft202012Validator(schema_of(kind, rules)).iter_errors(_typed(document))
    for _, error in zip(range(limits.FAULTS_SHOWN), errors, strict=False):
        path = tuple((best_match([error]) or error).absolute_path)
        said = error.message if len(error.message) < 160 else f"it does not meet `{error.validator}`"
        message = f"by the schema, at {'.'.join(map(str, path)) or 'the top'}: {said}"
        yield Fault(printable(message), locate(document, path, key=False) or Place(name))


def _kind_of(document: Any) -> str:
    keys = document.keys() if isinstance(document, dict) else set()
    if "review" in keys or "submittal" in keys:
        return "review"
    return "ruleset" if keys & {"version", "extends"} else "ruleset-part" if keys & _PART_KEYS else "design"


def _read_designs(source: Upload | Path, rules: RuleSet | None, rules_path: Folders) -> tuple[RuleSet, list[Fault]]:
    request = Request(rules_path=rules_path)
    try:
        sheets, (used,) = request.open(source, [rules] if rules else [])
    except UsageError as error:
        if NO_RULES not in error.faults:
            raise
        sheets, (used,) = request.open(source, [load_rules(suggested_rules())])
    try:
        return used, request.audit(sheets, used).errors()[0]
    except RulecheckError as error:
        return used, list(error.faults)


def _validate(found: Validation, source: Upload | Path, rules: RuleSet | None, rules_path: Folders) -> Iterator[Fault]:
    """Yields the schema's faults, and leaves the reader's in `found`."""
    name, is_path = found.file, isinstance(source, Path)
    if isinstance(source, Path) and (source.is_dir() or source.name == HEADER_FILE):
        found.kind = "ruleset"
        for file in read_layer(source).files:
            yield from _against_schema(read_document(file), "ruleset" + "-part" * (file.name != HEADER_FILE), name)
        load_rules(source, rules_path=rules_path)
        return
    if not name.lower().endswith(DOCUMENTS):
        found.faults += _read_designs(source, rules, rules_path)[1]
        return
    text = decode(read_bytes(source, limits.TABLE_BYTES) if isinstance(source, Path) else source.content, name)
    saved = None
    with suppress(ValueError, RecursionError):
        saved = json.loads(text)
    if isinstance(saved, dict) and "verdict" in saved:
        found.kind = "result"
        yield from _against_schema(saved, "result", name)
        read_result(saved)
        return
    document = parse_document(text[: limits.DOCUMENT_BYTES + 1], name)
    found.kind = _kind_of(document)
    if found.kind == "design":
        rules, found.faults = _read_designs(source, rules, rules_path)
    yield from _against_schema(document, found.kind, name, rules)
    if found.kind == "review":
        parse_review(text, name)
    elif found.kind == "ruleset":
        load_layer(read_layer(Path(name)) if is_path else layer_from_text(text, name), catalogue_of(rules_path))
    elif found.kind == "ruleset-part" and isinstance(source, Path) and (source.parent / HEADER_FILE).exists():
        load_rules(source.parent, rules_path=rules_path)
    elif found.kind == "ruleset-part":
        found.faults.append(Fault("a rule set needs `id` and `version`", place_of(document)))


def validate(file: PathLike | Upload, rules: Rules | None = None, *, rules_path: Folders = ()) -> Validation:
    """Whether a design, rule set, review or result is well formed. That says nothing of a design's verdict."""
    source = file if isinstance(file, Upload) else Path(file)
    found, by_schema = Validation(source.name if isinstance(source, Upload) else str(source)), list[Fault]()
    rule_set = None if rules is None else load_rules(rules, rules_path=rules_path)
    try:
        for fault in _validate(found, source, rule_set, rules_path):
            by_schema.append(fault)
    except RulecheckError as error:
        found.faults += error.faults
    # Where both object to one line, the reader says it better.
    told = {fault.place.line for fault in found.faults if fault.place and fault.place.line}
    found.faults[:0] = (fault for fault in by_schema if not (fault.place and fault.place.line in told))
    return found
