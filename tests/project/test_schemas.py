"""The published JSON Schemas are current, and agree with the readers."""

import json

import jsonschema
import pytest
import yaml

import rulecheck
from tests.support import CASES, EXAMPLES, NEVADA, ROOT, overlay
from tools.generate import generated


def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


DESIGN, RULE_SET, PART, RESULT = map(validator, ("design", "ruleset", "ruleset-part", "result"))


def as_an_editor_sees(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))


def accepted(read, document):
    try:
        read(document)
    except rulecheck.RulecheckError:
        return False
    return True


def test_generated_files_are_current():
    stale = [path.name for path, text in generated().items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run `make generate`"


def test_every_example_and_bundled_file_fits_its_schema():
    for design in [
        *map(as_an_editor_sees, EXAMPLES.glob("*.yaml")),
        *(case["design"] for case in CASES.values()),
    ]:
        DESIGN.validate(design)
    for path in [*ROOT.glob("rulesets/**/*.yaml"), *ROOT.glob("schemas/vocabularies/*/*.yaml")]:
        (RULE_SET if path.name == "ruleset.yaml" else PART).validate(as_an_editor_sees(path))


@pytest.mark.parametrize("name", list(rulecheck.load_rules("ndot-2008").inputs))
def test_the_design_schema_and_the_reader_agree_on_each_input(name):
    rules = rulecheck.load_rules("ndot-2008")
    form = rules.inputs[name].form
    for value in [0, 1, -1, 0.5, None, "N/A", "nonsense", *(word.upper() for word in form.words)]:
        design = {"units": "us", name: value}
        assert DESIGN.is_valid(design) == accepted(lambda it: rulecheck.check(it, rules), design), value


@pytest.mark.parametrize(
    "design",
    [{"lenght": 1}, {"format": 2, "type": "pot"}, {"units": "metric"}, {"bearings": []},
     {"bearings": [{"units": "us"}]},
     {"type": "pot", "bearings": [{"type": "pot"}]}, {"common": {"type": "pot"}}],
)  # fmt: skip
def test_both_refuse_a_malformed_design(design):
    assert not DESIGN.is_valid(design) and not accepted(lambda it: rulecheck.check(it, "aashto-2007"), design)


@pytest.mark.parametrize(
    ("sections", "valid"),
    [
        ({"checks": {"c.x": {"cite": 4.1, "require": "length > width"}}}, True),
        ({"inputs": {"x": {"values": ["p", "q"], "default": "p"}, "y": {"default": {"formula": "2"}}}}, True),
        ({"checks": None, "amend": {"checks": None}}, True),
        ({"checks": {"c.x": {"requires": "length > width"}}}, False),
        ({"checks": {"c.x": {"level": "must", "require": "length > width"}}}, False),
        ({"remove": {"checks": {"stress.cap": {}}}}, False),
        ({"version": "one"}, False),
        ({"format": 2}, False),
        ({"check": {}}, False),
    ],
)
def test_the_rule_set_schema_and_the_reader_agree(sections, valid):
    assert RULE_SET.is_valid(overlay(**sections)) == accepted(rulecheck.load_rules, overlay(**sections)) == valid


def test_results_fit_their_schema():
    bearings = [{}, {"length": "?"}, {"claimed": {"shape_factor": 1}}, {"type": "pot"}]
    common = {key: value for key, value in NEVADA.items() if key != "units"}
    RESULT.validate(rulecheck.check({"units": "us", "common": common, "bearings": bearings}, "ndot-2008").to_dict())
