"""The published JSON Schemas, made from the same models and vocabulary that the readers use."""

import json
import math
from typing import Any

from rulecheck.engine.results import Result
from rulecheck.language.units import PLAIN
from rulecheck.rules.catalogue import Catalogue, declared_in
from rulecheck.rules.file_format import Part, RuleSetFile
from rulecheck.rules.input_form import squeeze
from rulecheck.rules.layer_reading import is_bundled
from rulecheck.rules.ruleset import Rule
from rulecheck.rules.stack_loading import load_stack
from rulecheck.studies.reviewing.review_file import ReviewFile

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_BLANK = r"^\s*([-–—]*|[Nn]/?\.?[Aa]\.?|[Nn]one|null|[Nn]ot applicable)\s*$"


def _any_spelling(words: list[str]) -> str:
    """Matches as the reader does: in any letter case, with any punctuation."""
    between = "[^A-Za-z0-9]*"
    spellings = dict.fromkeys(map(squeeze, words))
    options = (between.join(f"[{c.upper()}{c}]" if c.isalpha() else c for c in word) for word in spellings)
    return f"^{between}({'|'.join(options)}){between}$"


def _input_schema(rule: Rule) -> dict[str, Any]:
    form = rule.form
    options: list[dict[str, Any]]
    if form.type == "boolean":
        spelt = _any_spelling(["true", "false", "yes", "no", "y", "n", "t", "f", "on", "off", "0", "1"])
        options = [{"enum": [True, False, 0, 1]}, {"type": "string", "pattern": spelt}]
    elif form.type == "choice":
        words = [*form.values, *(other for others in form.values.values() for other in others)]
        options = [{"enum": list(form.values)}, {"type": "string", "pattern": _any_spelling(words)}]
    else:
        number: dict[str, Any] = {"type": form.type}
        # Other bounds depend on the file's units, which a schema cannot follow.
        if form.valid.low == 0 or (form.unit.dimension == PLAIN and math.isfinite(form.valid.low)):
            number["exclusiveMinimum" if form.valid.open_low else "minimum"] = form.valid.low
        if form.unit.dimension == PLAIN and math.isfinite(form.valid.high):
            number["maximum"] = form.valid.high
        options = [number, {"type": "string", "pattern": "[0-9¼-¾⅐-⅞]"}]
    return {"title": rule.label, "description": str(rule.note), "anyOf": [*options, {"$ref": "#/$defs/blank"}]}


def design_schema() -> dict[str, Any]:
    catalogue = Catalogue()
    layers = [layer for layer in catalogue.layers() if layer.path and is_bundled(layer.path)]
    declared = declared_in([load_stack(layers[0].id, catalogue).vocabulary or layers[0], *layers])
    text = {"type": ["string", "number", "null"]}
    bearing = {name: _input_schema(rule) for name, rule in declared.items() if rule.kind == "input"}
    entry = {"$ref": "#/$defs/values", "properties": {"name": text}, "unevaluatedProperties": False}
    entries = {"type": ["array", "object", "null"], "items": entry, "additionalProperties": entry}
    bearing |= {"case": text, "detail": text, "load_cases": entries}
    bearing |= {"id": text, "claimed": {"type": ["object", "null"], "additionalProperties": text}}
    header = {"format": {"enum": [1, "1"]}, "units": {"enum": ["us", "si", "US", "SI"]}, "project": text, "rules": text}
    header |= {"$schema": text, "details": entries}
    one = {"$ref": "#/$defs/values", "unevaluatedProperties": False}
    return {
        "title": "rulecheck design file, format 1",
        "type": "object",
        "if": {"required": ["bearings"]},
        "then": {
            "properties": header | {"common": one, "bearings": {"type": "array", "minItems": 1, "items": one}},
            "additionalProperties": False,
        },
        "else": one | {"properties": header},
        "$defs": {
            "blank": {"type": ["null", "string"], "pattern": _BLANK},
            "values": {"type": "object", "properties": bearing},
        },
    }


def _with_empty_sections(schema: dict[str, Any]) -> dict[str, Any]:
    """A section whose entries are all commented out reads as null."""
    for holder in (schema, schema["$defs"]["Sections"], schema["$defs"]["Removals"]):
        for name, entry in holder["properties"].items():
            if name in Part.model_fields and "type" in entry:
                entry["type"] = [entry["type"], "null"]
    return schema


def published() -> dict[str, str]:
    schemas = {
        "design": design_schema(),
        "ruleset": _with_empty_sections(RuleSetFile.model_json_schema()),
        "ruleset-part": _with_empty_sections(Part.model_json_schema()),
        "review": ReviewFile.model_json_schema(),
        "result": Result.model_json_schema(),
    }
    return {
        f"schemas/{name}.schema.json": json.dumps({"$schema": _DIALECT} | schema, indent=1, ensure_ascii=False) + "\n"
        for name, schema in schemas.items()
    }
