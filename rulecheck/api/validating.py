"""Checking that a file is well formed: against its published schema, and then by its reader."""

import json
import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator
from jsonschema.exceptions import best_match

from rulecheck import limits
from rulecheck.api.request import Request
from rulecheck.api.rule_sets import Folders, PathLike, Rules, catalogue_of, load_rules
from rulecheck.designs.sources import DOCUMENTS, Upload
from rulecheck.errors import Fault, Place, RulecheckError, printable
from rulecheck.files.documents import Text, parse_document, place_of
from rulecheck.files.text import decode, read_bytes
from rulecheck.reviewing.review_file import parse_review
from rulecheck.reviewing.saved_results import read_result
from rulecheck.rules.file_format import Part
from rulecheck.rules.format_errors import locate
from rulecheck.rules.layers import HEADER_FILE, layer_from_text, read_document, read_layer
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import load_layer
from rulecheck.starters.json_schemas import schema_of

_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?([eE][-+]?\d{1,2})?")
_PART_KEYS = Part.model_fields.keys() - {"details"}
# A longer message from the schema quotes most of the document.
_LONGEST_MESSAGE = 160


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
    is_unquoted = isinstance(value, Text) and not value.style
    if is_unquoted and (value in ("true", "false") or _NUMBER.fullmatch(value)):
        return json.loads(value)
    return value


def _kind_of(document: Any) -> str:
    keys = document.keys() if isinstance(document, dict) else set()
    if "review" in keys or "submittal" in keys:
        return "review"
    if "version" in keys or "extends" in keys:
        return "ruleset"
    if keys & _PART_KEYS:
        return "ruleset-part"
    return "design"


def _saved_result(text: str) -> dict[str, Any] | None:
    """The content of a JSON result, or None for any other text."""
    with suppress(ValueError, RecursionError):
        content = json.loads(text)
        if isinstance(content, dict) and "verdict" in content:
            return content
    return None


class _FileValidator:
    """Gathers one file's faults by its schema, and apart from them the faults that its reader finds."""

    def __init__(self, source: Upload | Path, rules: RuleSet | None, rules_path: Folders) -> None:
        self.source = source
        self.name = source.name if isinstance(source, Upload) else str(source)
        self.rules = rules
        self.rules_path = rules_path
        self.kind = "design"
        self.schema_faults: list[Fault] = []
        self.reader_faults: list[Fault] = []

    def validate(self) -> Validation:
        try:
            self._check_file()
        except RulecheckError as error:
            self.reader_faults += error.faults
        # Where both object to one line, the reader says it better.
        told_lines = {fault.place.line for fault in self.reader_faults if fault.place and fault.place.line}
        untold = [fault for fault in self.schema_faults if not (fault.place and fault.place.line in told_lines)]
        return Validation(self.name, self.kind, [*untold, *self.reader_faults])

    def _check_file(self) -> None:
        source = self.source
        if isinstance(source, Path) and (source.is_dir() or source.name == HEADER_FILE):
            self._check_rule_folder(source)
        elif self.name.lower().endswith(DOCUMENTS):
            content = read_bytes(source, limits.TABLE_BYTES) if isinstance(source, Path) else source.content
            self._check_text(decode(content, self.name))
        else:
            self._read_designs()

    def _check_rule_folder(self, path: Path) -> None:
        self.kind = "ruleset"
        for file in read_layer(path).files:
            self._check_schema(read_document(file), "ruleset" if file.name == HEADER_FILE else "ruleset-part")
        load_rules(path, rules_path=self.rules_path)

    def _check_text(self, text: str) -> None:
        if result := _saved_result(text):
            self.kind = "result"
            self._check_schema(result, self.kind)
            read_result(result)
            return
        document = parse_document(text[: limits.DOCUMENT_BYTES + 1], self.name)
        self.kind = _kind_of(document)
        # A design is read first, since its schema depends on the rules that it names.
        rules = self._read_designs() if self.kind == "design" else self.rules
        self._check_schema(document, self.kind, rules)
        if self.kind == "review":
            parse_review(text, self.name)
        elif self.kind == "ruleset":
            layer = read_layer(self.source) if isinstance(self.source, Path) else layer_from_text(text, self.name)
            load_layer(layer, catalogue_of(self.rules_path))
        elif self.kind == "ruleset-part":
            self._read_part(document)

    def _read_part(self, document: Any) -> None:
        """A part is read with the rule set whose folder it is in."""
        if isinstance(self.source, Path) and (self.source.parent / HEADER_FILE).exists():
            load_rules(self.source.parent, rules_path=self.rules_path)
        else:
            self.reader_faults.append(Fault("a rule set needs `id` and `version`", place_of(document), code="rules"))

    def _read_designs(self) -> RuleSet:
        """Returns the rules that they were read under."""
        request = Request(rules_path=self.rules_path)
        sheets, rules = request.open_or_suggest(self.source, self.rules)
        try:
            faults, _ = request.audit(sheets, rules).errors()
        except RulecheckError as error:
            faults = list(error.faults)
        self.reader_faults += [fault.with_default_code("design") for fault in faults]
        return rules

    def _check_schema(self, document: Any, kind: str, rules: RuleSet | None = None) -> None:
        errors = Draft202012Validator(schema_of(kind, rules)).iter_errors(_typed(document))
        for error in islice(errors, limits.FAULTS_SHOWN):
            path = tuple((best_match([error]) or error).absolute_path)
            keys = ".".join(map(str, path))
            reason = error.message if len(error.message) < _LONGEST_MESSAGE else f"it does not meet `{error.validator}`"
            message = printable(f"by the schema, at {keys or 'the top'}: {reason}")
            place = locate(document, path, key=False) or Place(self.name)
            self.schema_faults.append(Fault(message, place, code="schema", field=keys))


def validate(file: PathLike | Upload, rules: Rules | None = None, *, rules_path: Folders = ()) -> Validation:
    """Whether a design, rule set, review or result is well formed. That says nothing of a design's verdict."""
    source = file if isinstance(file, Upload) else Path(file)
    rule_set = None if rules is None else load_rules(rules, rules_path=rules_path)
    return _FileValidator(source, rule_set, rules_path).validate()
