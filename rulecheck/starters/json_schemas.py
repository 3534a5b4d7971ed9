"""The published JSON Schemas, made from the same models and vocabulary that the readers use."""

import json
import math
from collections.abc import Iterable
from typing import Any

from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import BLANKS
from rulecheck.engine.results import Result
from rulecheck.errors import BadValue, Fault, UsageError, quote
from rulecheck.language.units import PLAIN
from rulecheck.language.values import slack
from rulecheck.reviewing.review_file import ReviewFile
from rulecheck.rules.catalogue import Catalogue, declared_in
from rulecheck.rules.file_format import Part, RuleSetFile
from rulecheck.rules.input_form import InputForm, squeeze
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import load_stack

SCHEMA_KINDS = ("design", "ruleset", "ruleset-part", "review", "result")
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_BETWEEN = "[^A-Za-z0-9]*"
# The reader also knows other scripts' digits, dashes and letters, so a schema leaves any such text to it.
_UNUSUAL = "[^ -~]"
_SCALAR = {"type": ["string", "number", "boolean", "null"]}


def _in_any_case(letter: str) -> str:
    return f"[{letter.upper()}{letter}]" if letter.isalpha() else letter


def _any_of(words: Iterable[str]) -> str:
    spellings = dict.fromkeys(map(squeeze, words))
    return "|".join(_BETWEEN.join(map(_in_any_case, spelling)) for spelling in spellings)


def _any_spelling(words: Iterable[str], labels: Iterable[str] = ()) -> str:
    """Matches as the reader does: in any letter case, with any punctuation, and with labels on either side."""
    edge = f"{_BETWEEN}(({_any_of(labels)}){_BETWEEN})*" if labels else _BETWEEN
    return f"^{edge}({_any_of(words)}){edge}$"


def _reads(form: InputForm, value: Any) -> bool:
    try:
        return bool(form.read_word(as_text(value)))
    except BadValue:
        return False


def _number_schema(form: InputForm) -> dict[str, Any]:
    """A bound is stated only if it is the same in any units, since a schema cannot follow the file's."""
    schema: dict[str, Any] = {"type": form.type}
    low = form.unit.from_base(form.valid.low)
    high = form.unit.from_base(form.valid.high)
    has_no_unit = form.unit.dimension == PLAIN
    starts_at_zero = form.valid.low == 0 and not form.unit.offset
    if starts_at_zero or (has_no_unit and math.isfinite(low)):
        if form.valid.open_low:
            schema["exclusiveMinimum"] = low
        else:
            schema["minimum"] = low - 2 * slack(low)
    if has_no_unit and math.isfinite(high):
        schema["maximum"] = high + 2 * slack(high)
    return schema


def _input_schema(rule: Input) -> dict[str, Any]:
    form = rule.form
    options: list[dict[str, Any]]
    if form.numeric:
        options = [_number_schema(form), {"type": "string", "pattern": "[0-9]"}]
    else:
        typed = [True, False, *(int(word) for word in form.spellings if word.isdecimal())]
        listed = [*form.values, *(value for value in typed if _reads(form, value))]
        options = [{"enum": listed}, {"type": "string", "pattern": _any_spelling(form.spellings, form.labels)}]
    return {"title": rule.label, "description": str(rule.note), "anyOf": [*options, {"$ref": "#/$defs/blank"}]}


def _declared_inputs(rules: RuleSet | None) -> dict[str, Input]:
    """Every input that a design file may state under these rules, or under the bundled ones."""
    if rules:
        declared = rules.elsewhere() | rules.values
    else:
        catalogue = Catalogue()
        layers = [layer for layer in catalogue.layers() if layer.bundled]
        vocabulary = load_stack(layers[0].id, catalogue).vocabulary or layers[0]
        declared = declared_in([vocabulary, *layers])
    return {name: rule for name, rule in declared.items() if isinstance(rule, Input)}


def _design_schema(rules: RuleSet | None) -> dict[str, Any]:
    entry = {"$ref": "#/$defs/values", "properties": {"name": _SCALAR}, "unevaluatedProperties": False}
    entries = {"type": ["array", "object", "null"], "items": entry, "additionalProperties": entry}
    bearing = {
        "case": _SCALAR,
        "detail": _SCALAR,
        "load_cases": {"anyOf": [entries, {"enum": ["", False, 0]}]},
        **{name: _input_schema(rule) for name, rule in _declared_inputs(rules).items()},
        "id": _SCALAR,
        "claimed": {"type": ["object", "null"], "additionalProperties": _SCALAR},
        "open_questions": {"type": ["object", "null"]},
    }
    header: dict[str, Any] = {
        "project": _SCALAR,
        "rules": _SCALAR,
        "$schema": _SCALAR,
        "details": entries,
        "format": {"enum": [1, "1", "", None]},
        "units": {
            "anyOf": [{"enum": ["us", "si", None]}, {"type": "string", "pattern": r"^\s*([Uu][Ss]|[Ss][Ii])?\s*$"}]
        },
    }
    one = {"$ref": "#/$defs/values", "unevaluatedProperties": False}
    several = {"type": "array", "minItems": 1, "items": one | {"type": "object"}}
    return {
        "title": "rulecheck design file, format 1",
        "if": {"type": "array"},
        "then": several,
        "else": {
            "type": "object",
            "if": {"required": ["bearings"]},
            "then": {"properties": header | {"common": one, "bearings": several}, "additionalProperties": False},
            "else": one | {"properties": header},
        },
        "$defs": {
            "blank": {"type": ["null", "string"], "pattern": f"{_any_spelling(sorted(BLANKS))}|{_UNUSUAL}"},
            "values": {"type": ["object", "null"], "properties": bearing},
        },
    }


def _with_spelt_truths(schema: Any) -> Any:
    """The models also read `yes`, `no` and their like."""
    if not isinstance(schema, dict):
        return schema
    if schema.get("type") == "boolean":
        return schema | {
            "type": ["boolean", "string", "integer"],
            "pattern": _any_spelling(InputForm("boolean").spellings),
        }
    return {key: _with_spelt_truths(part) for key, part in schema.items()}


def _with_empty_sections(schema: dict[str, Any]) -> dict[str, Any]:
    """A section whose entries are all commented out reads as null."""
    for holder in (schema, schema["$defs"]["Sections"], schema["$defs"]["Removals"]):
        for name, entry in holder["properties"].items():
            if name in Part.model_fields and "type" in entry:
                entry["type"] = [entry["type"], "null"]
    return schema


def schema_of(kind: str, rules: RuleSet | None = None) -> dict[str, Any]:
    """With `rules`, a design's schema has their own inputs too."""
    if kind not in SCHEMA_KINDS:
        raise UsageError(Fault(f"there is no schema {quote(kind)}", None, f"write one of {', '.join(SCHEMA_KINDS)}"))
    if kind == "design":
        schema = _design_schema(rules)
    elif kind == "result":
        schema = Result.model_json_schema()
    elif kind == "review":
        schema = _with_spelt_truths(ReviewFile.model_json_schema())
    else:
        model = RuleSetFile if kind == "ruleset" else Part
        schema = _with_empty_sections(_with_spelt_truths(model.model_json_schema()))
    return {"$schema": _DIALECT, **schema}


def schema_text(schema: dict[str, Any]) -> str:
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
