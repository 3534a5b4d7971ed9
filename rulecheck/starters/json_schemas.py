"""The published JSON Schemas, made from the same models and vocabulary that the readers use."""

import json
import math
from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel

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


def _any_spelling(words: Iterable[str], labels: Iterable[str] = ()) -> str:
    """Matches as the reader does: in any letter case, with any punctuation."""

    def either(options: Iterable[str]) -> str:
        spellings = dict.fromkeys(map(squeeze, options))
        return "|".join(_BETWEEN.join(f"[{c.upper()}{c}]" if c.isalpha() else c for c in word) for word in spellings)

    edge = f"{_BETWEEN}(({either(labels)}){_BETWEEN})*" if labels else _BETWEEN
    return f"^{edge}({either(words)}){edge}$"


def _reads(form: InputForm, value: Any) -> bool:
    try:
        return bool(form.read_word(as_text(value)))
    except BadValue:
        return False


def _input_schema(rule: Input) -> dict[str, Any]:
    form = rule.form
    options: list[dict[str, Any]]
    if form.numeric:
        number: dict[str, Any] = {"type": form.type}
        # Other bounds depend on the file's units, which a schema cannot follow.
        plain, (low, high) = form.unit.dimension == PLAIN, map(form.unit.from_base, (form.valid.low, form.valid.high))
        if (form.valid.low == 0 and not form.unit.offset) or (plain and math.isfinite(low)):
            number |= {"exclusiveMinimum": low} if form.valid.open_low else {"minimum": low - 2 * slack(low)}
        number |= {"maximum": high + 2 * slack(high)} if plain and math.isfinite(high) else {}
        options = [number, {"type": "string", "pattern": "[0-9]"}]
    else:
        typed = [True, False, *(int(word) for word in form.spellings if word.isdecimal())]
        listed = [*form.values, *(value for value in typed if _reads(form, value))]
        options = [{"enum": listed}, {"type": "string", "pattern": _any_spelling(form.spellings, form.labels)}]
    return {"title": rule.label, "description": str(rule.note), "anyOf": [*options, {"$ref": "#/$defs/blank"}]}


def _design_schema(rules: RuleSet | None) -> dict[str, Any]:
    catalogue = Catalogue()
    layers = [layer for layer in catalogue.layers() if layer.bundled]
    declared = declared_in([load_stack(layers[0].id, catalogue).vocabulary or layers[0], *layers])
    declared = rules.elsewhere() | rules.values if rules else declared
    entry = {"$ref": "#/$defs/values", "properties": {"name": _SCALAR}, "unevaluatedProperties": False}
    entries = {"type": ["array", "object", "null"], "items": entry, "additionalProperties": entry}
    bearing = {"case": _SCALAR, "detail": _SCALAR, "load_cases": {"anyOf": [entries, {"enum": ["", False, 0]}]}}
    bearing |= {name: _input_schema(rule) for name, rule in declared.items() if isinstance(rule, Input)}
    bearing |= {"id": _SCALAR, "claimed": {"type": ["object", "null"], "additionalProperties": _SCALAR}}
    header: dict[str, Any] = dict.fromkeys(("project", "rules", "$schema"), _SCALAR) | {"details": entries}
    header["format"] = {"enum": [1, "1", "", None]}
    header["units"] = {
        "anyOf": [{"enum": ["us", "si", None]}, {"type": "string", "pattern": r"^\s*([Uu][Ss]|[Ss][Ii])?\s*$"}]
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
    if isinstance(schema, dict) and schema.get("type") == "boolean":
        return schema | {
            "type": ["boolean", "string", "integer"],
            "pattern": _any_spelling(InputForm("boolean").spellings),
        }
    return {key: _with_spelt_truths(it) for key, it in schema.items()} if isinstance(schema, dict) else schema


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
    models: dict[str, type[BaseModel]] = {"ruleset": RuleSetFile, "ruleset-part": Part, "review": ReviewFile}
    if kind in models:
        schema = _with_spelt_truths(models[kind].model_json_schema())
        schema = schema if kind == "review" else _with_empty_sections(schema)
    else:
        schema = _design_schema(rules) if kind == "design" else Result.model_json_schema()
    return {"$schema": _DIALECT, **schema}


def schema_text(schema: dict[str, Any]) -> str:
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
