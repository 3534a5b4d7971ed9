"""The published JSON Schemas are current, and agree with the readers."""

import json
from contextlib import suppress

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulecheck
from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.submittal import bind
from rulecheck.files.documents import parse_document
from tests.support import CASES, EXAMPLES, NEVADA, ROOT, overlay, read_yaml
from tools.generate import generated


def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    return jsonschema.Draft202012Validator(schema)


DESIGN, RULE_SET, PART, RESULT = map(validator, ("design", "ruleset", "ruleset-part", "result"))


def as_an_editor_sees(path):
    return json.loads(json.dumps(read_yaml(path), default=str))


def accepted(read, document):
    try:
        read(document)
    except rulecheck.RulecheckError:
        return False
    return True


@pytest.mark.parametrize("published", [DESIGN, RULE_SET, PART, RESULT])
def test_it_is_a_json_schema(published):
    jsonschema.Draft202012Validator.check_schema(published.schema)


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
    ("design", "cause"),
    [
        ({"lenght": 1}, "`lenght` is not a known input"),
        ({"format": 2, "type": "pot"}, "format `2`"),
        ({"units": "metric"}, "not a system of units"),
        ({"bearings": []}, "one or more"),
        ({"bearings": [{"units": "us"}]}, "`units`"),
        ({"type": "pot", "bearings": [{"type": "pot"}]}, "go under `common`"),
        ({"common": {"type": "pot"}}, "`common`"),
        ({"load_cases": [{"load_cases": "more"}]}, "load.case"),
        ({"load_cases": [{"id": {}}]}, "name must be a single value"),
    ],
)
def test_both_refuse_a_malformed_design(design, cause):
    assert not DESIGN.is_valid(design)
    with pytest.raises(rulecheck.DesignError, match=cause):
        rulecheck.check(design, "aashto-2007")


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


RULES = rulecheck.load_rules("ndot-2008")
OWN = jsonschema.Draft202012Validator(rulecheck.schema("design", RULES))
ODD = [
    None,
    "",
    " ",
    "-",
    "—",
    "N.A.",
    "NULL",
    True,
    False,
    0,
    1,
    2.0,
    0.5,
    50,
    "3/8 in",
    "½",
    "１２",
    "±1",
    "Yes.",
    {},
    [],
]
WORDS = ["Grade 3", "50 Shore A", "STEEL-REINFORCED", "exp.", "Method B", "us", " Us", "SI", "1"]
VALUES = st.sampled_from([*ODD, *WORDS])
BEARINGS = st.dictionaries(
    st.sampled_from([*RULES.inputs, *["id", "case", "claimed", "load_cases"] * 9]), VALUES, max_size=1
)
STAGED = st.builds(
    lambda own, cases: own | {"load_cases": cases},
    BEARINGS,
    st.lists(BEARINGS) | st.dictionaries(st.just("a"), BEARINGS | st.none()),
)
HEADERS = st.dictionaries(st.sampled_from(["units", "format", "project", "$schema"]), VALUES, max_size=1)
LISTS = st.lists(BEARINGS | STAGED, min_size=1, max_size=2)
BODIES = BEARINGS | STAGED | st.fixed_dictionaries({"bearings": LISTS}, optional={"common": BEARINGS | st.none()})


@settings(max_examples=400)
@given(LISTS | st.builds(lambda header, body: header | body, HEADERS, BODIES))
def test_the_design_schema_accepts_whatever_the_reader_does(document):
    with suppress(rulecheck.RulecheckError):
        sheet = sheet_from_document(parse_document(json.dumps(document), "design.json"), "design.json")
        assert bind(sheet, RULES, "us").errors or not [error.message for error in OWN.iter_errors(document)]


def test_validate_tells_each_kind_and_the_place_of_a_fault(run, write):
    county = write(
        "county.json",
        overlay(inputs={"pedestal": {"unit": "in"}}, quantities={"q": {"formula": "1", "reported": "yes"}}),
    )
    design = write("design.yaml", "units: Us\npedestal: 20\n")
    run("check", design, "-r", county, "-o", "result.json")
    done = run("validate", design, county, "result.json", ROOT / "rulesets/txdot", "-r", county, "--format", "json")
    assert (done.status, [it["kind"] for it in done.json["files"]]) == (0, ["design", "ruleset", "result", "ruleset"])
    assert "pedestal" in run("schema", "design", "-r", county).json["$defs"]["values"]["properties"]
    assert "design.yaml:2:1" in run("validate", design).out
    wrong = run("validate", write("wrong.yaml", "units: us\nlength: 3 kip\n"), write("bad.json", {"verdict": "good"}))
    assert wrong.status == 2 and "wrong.yaml:2:9" in wrong.out and "by the schema, at verdict" in wrong.out
