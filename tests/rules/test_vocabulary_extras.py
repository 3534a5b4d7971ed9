"""A user's vocabulary carries its own table words, loads, form, sizing, drawing and noun."""

import hashlib
import re
import shutil
from pathlib import Path

import pytest
import yaml

import rulecheck
from rulecheck.rules.extras_format import TOPICS
from rulecheck.rules.vocabulary_extras import extras_of, noun_of
from tests.support import EXAMPLES, ROOT

PLAN = "plan: {along: going, across: width}\n"
STATES = "inputs: {}\nlimit_states: {headings: [], factored: "
SEARCH = "searches:\n  - when: 'true'\n    "
KIND = "inputs: {dc_load: DC}\nkinds:\n  "


@pytest.fixture
def stair(tmp_path):
    return shutil.copytree(EXAMPLES / "stair", tmp_path / "stair")


def foot_ratios(stair, rules="rules.yaml"):
    audit = rulecheck.check(stair / "flights.csv", stair / rules, loads=stair / "reactions.csv")
    return [(flight.verdict, flight.checks["stair.foot"].ratio) for flight in audit.bearings]


def faults_of(path):
    with pytest.raises(rulecheck.RuleError) as refusal:
        rulecheck.load_rules(path)
    return refusal.value.faults


FOOT_RATIOS = [("pass", pytest.approx((24 + 6 + 18) / 60)), ("fail", pytest.approx((36 + 9 + 27) / 60))]


def test_its_reactions_are_read_with_the_common_words_and_its_own_kinds(stair):
    assert foot_ratios(stair) == FOOT_RATIOS
    reactions = stair / "reactions.csv"
    reactions.write_text(reactions.read_text().replace("Live load", "People"))
    assert foot_ratios(stair) == FOOT_RATIOS


@pytest.mark.parametrize(
    ("rows", "ratio"),
    [(["DC,40,", "LL,,30"], 70 / 60), (["Service I,20,25", "Strength I,30,40"], 45 / 60)],
    ids=["parts", "limit states"],
)
def test_the_rows_of_its_schedule_are_load_cases(stair, write, rows, ratio):
    lines = ["Flight,Rise (m),Steps,Going (mm),Load case,dc_load (kN),live_load (kN)"]
    lines += [f"F1,2.8,16,280,{row}" for row in rows]
    audit = rulecheck.check(write("flights.csv", "\n".join(lines)), stair / "rules.yaml")
    assert max(row.checks["stair.foot"].ratio for row in audit.bearings) == pytest.approx(ratio)


def test_a_strength_combination_needs_no_minimum_dead_load(stair):
    combinations = {
        "service": {"limit_state": "service", "factors": {"DC": 1, "finishes": 1, "LL": 1}},
        "strength": {"limit_state": "strength", "factors": {"DC": [1.25, 0.9], "finishes": 1.5, "LL": 1.75}},
    }
    with (stair / "rules.yaml").open("a") as rules:
        rules.write(yaml.safe_dump({"combinations": combinations}))
    assert foot_ratios(stair) == FOOT_RATIOS


def test_loads_are_refused_without_the_inputs_that_they_fill(stair):
    for path in (stair / "rules.yaml", stair / "vocabulary" / "ruleset.yaml"):
        path.write_text(path.read_text().replace("factored_load", "design_load"))
    (fault,) = faults_of(stair / "rules.yaml")
    assert "needs the input `factored_load`" in fault.message


def test_its_drawing_form_and_sizing_are_used(stair, run):
    run("check", stair / "flights.csv", "-r", stair / "rules.yaml", "-o", stair / "r.html")
    page = (stair / "r.html").read_text(encoding="utf-8")
    assert "The slab is drawn level." in page and "4480 mm" in page and "The stair is open to the public." in page
    assert "\nuse: public\n" in run("new", "design", "-r", stair / "rules.yaml").out
    sizing = rulecheck.size({"rise": "2.8 m", "going": "280 mm"}, stair / "rules.yaml")
    # 2800 mm over 15 steps is 187 mm, above the limit of 180.
    assert sizing.candidates[0].design["steps"] == 16


def test_the_noun_is_the_vocabularys_or_else_design(stair):
    assert noun_of(rulecheck.load_rules("aashto-2007@1.0.0")) == ("bearing", "bearings")
    assert noun_of(rulecheck.load_rules(stair / "rules.yaml")) == ("flight", "flights")
    shutil.rmtree(stair / "vocabulary" / "extras")
    assert noun_of(rulecheck.load_rules(stair / "rules.yaml")) == ("design", "designs")


def test_with_no_extras_a_table_still_has_load_cases(stair, write):
    shutil.rmtree(stair / "vocabulary" / "extras")
    rows = "Flight,Load case,Rise (m),Steps,Going (mm)\nF1,Built,2.8,16,280\nF1,Settled,2.9,16,280\n"
    audit = rulecheck.check(write("flights.csv", rows), stair / "rules.yaml")
    assert [(row.case, row.verdict) for row in audit.bearings] == [("Built", "pass"), ("Settled", "fail")]


def test_the_common_words_excuse_no_unread_column(stair, write):
    """A level is bookkeeping for a bearing, and may be anything for a stair."""
    rows = "Flight,Rise (m),Steps,Going (mm),Level (mm)\nF1,2.8,16,280,300\n"
    audit = rulecheck.check(write("flights.csv", rows), stair / "rules.yaml")
    assert audit.verdict == "incomplete" and "Level (mm)" in str(audit.to_dict()["bearings"])


def test_a_quantity_that_the_extras_name_may_be_absent_from_the_vocabulary_or_removed(stair):
    assert "riser" not in rulecheck.load_rules(stair / "vocabulary").values
    removal = "{checks: {stair.riser: {reason: A}, stair.stride: {reason: B}}, quantities: {riser: {reason: C}}}"
    (stair / "ramp.yaml").write_text(f"{{id: ramp, version: 1, extends: ./rules.yaml, remove: {removal}}}")
    assert "riser" not in rulecheck.load_rules(stair / "ramp.yaml").values


def test_each_example_in_the_manual_loads(stair):
    page = (ROOT / "docs" / "vocabularies.md").read_text(encoding="utf-8")
    files = dict(re.findall(r"^```yaml\n# vocabulary/(\S+)\n(.*?)^```", page, re.DOTALL | re.MULTILINE))
    for name, text in files.items():
        (stair / "vocabulary" / name).write_text(text, encoding="utf-8")
    assert foot_ratios(stair) == FOOT_RATIOS
    for topic, model in TOPICS.items():
        schema = model.model_json_schema()
        keys = {key for part in (schema, *schema.get("$defs", {}).values()) for key in part["properties"]}
        assert {key for key in keys if not re.search(rf"\b{key}:", files[f"extras/{topic}.yaml"])} == set()


def test_a_flag_that_is_false_is_off(stair):
    path = stair / "vocabulary" / "extras" / "drawing.yaml"
    path.write_text(PLAN + "sections: [{bands: [{label: slab, thickness: waist, dark: false, pale: true}]}]")
    (section,) = extras_of(rulecheck.load_rules(stair / "rules.yaml"), "drawing")["sections"]
    assert section["bands"] == [{"label": "slab", "thickness": "waist", "pale": "true"}]


def test_extras_count_in_the_digest_and_the_files(stair):
    path = stair / "vocabulary" / "extras" / "loads.yaml"
    before = rulecheck.load_rules(stair / "rules.yaml")
    path.write_text(path.read_text().replace("People", "Visitors"))
    assert rulecheck.load_rules(stair / "rules.yaml").vocabulary.digest != before.vocabulary.digest
    assert path in before.files


def test_a_saved_folder_keeps_its_digest_and_the_rules_in_a_subfolder_named_extras(tmp_path):
    (tmp_path / "extras").mkdir()
    (tmp_path / "ruleset.yaml").write_text("{id: a, version: 1, vocabulary: none}")
    (tmp_path / "extras" / "loads.yaml").write_text("inputs: {load: {unit: kN}}")
    rules = rulecheck.load_rules(tmp_path)
    content = b'[{"id":"a","version":"1","vocabulary":"none"},{"inputs":{"load":{"unit":"kN"}}}]'
    assert (list(rules.inputs), rules.top.digest) == (["load"], f"sha256:{hashlib.sha256(content).hexdigest()}")


@pytest.mark.parametrize("reference", ["./vocabulary", "vocabulary/ruleset.yaml"])
def test_a_folder_rule_set_holds_its_vocabulary_folder(stair, reference):
    (stair / "design.yaml").unlink()
    header = (stair / "rules.yaml").rename(stair / "ruleset.yaml")
    header.write_text(header.read_text().replace("./vocabulary", reference))
    assert foot_ratios(stair, ".") == FOOT_RATIOS


def test_a_folder_rule_set_holds_its_vocabulary_file(tmp_path):
    (tmp_path / "ruleset.yaml").write_text("{id: a, version: 1, vocabulary: words.yaml}")
    (tmp_path / "words.yaml").write_text("{id: words, version: 1, inputs: {rise: {unit: in}}}")
    (tmp_path / "limits.yaml").write_text("checks: {low: {require: rise <= 8 * inch}}")
    assert rulecheck.check({"rise": "10 in"}, tmp_path).bearings[0].checks["low"].ratio == 1.25


def test_extras_beside_a_rule_set_that_has_a_vocabulary_are_refused(stair):
    (stair / "design.yaml").unlink()
    (stair / "rules.yaml").rename(stair / "ruleset.yaml")
    (stair / "vocabulary" / "extras").rename(stair / "extras")
    assert [fault.message for fault in faults_of(stair)] == ["only a vocabulary may have extras"]


@pytest.mark.parametrize(
    ("topic", "text", "line", "message"),
    [
        ("forms", "lead: {use: public}", 0, "`forms` is not a topic"),
        ("noun", "singular: flight", 1, "`plural` is needed here"),
        ("noun", "- flight", 1, "must be a mapping"),
        ("tables", "signs: [load]\ncase_heading: [Stage]", 2, "`case_heading` is not a known key"),
        ("tables", "signs: load", 1, "`signs` must be a list"),
        ("tables", "case_flag: steps", 1, "`steps` is not an input of the type `boolean`"),
        ("loads", "inputs: {dc_load: dead}", 1, "`dead` is not a kind of load"),
        ("loads", "inputs: {dead: DC}", 1, "`dead` is not a numeric input"),
        ("loads", KIND + "snow: {title: Snow, part: transient}", 3, "`several` is needed here"),
        ("loads", KIND + "DC: {title: Dead, part: traffic, several: add}", 3, "is always `dead`"),
        ("loads", KIND + "crowd: {title: Crowd, part: traffic, several: add}", 3, "must be `dead` or `transient`"),
        ("loads", STATES + "{factored_min_load: [[dc_load]]}}", 2, "which columns give `factored_load`"),
        ("loads", "inputs: {}\ntable: {footers: []}", 2, "`footers` must have at least one entry"),
        ("loads", "inputs: {}\ntable: {forces: [[FZ]]}", 2, "`forces` must have three entries"),
        ("loads", "inputs: {}\nqualifiers: {a: {says: (, means: m, advice: a}}", 2, "must be a regular expression"),
        ("form", "lead: {steps: 3}", 1, "`steps` is not an input with `values`"),
        ("form", "lead: {use: pubic}", 1, "`pubic` is not a value of `use`"),
        ("form", "to_confirm:\n  use: {text: Public., unless: [usage]}", 2, "`usage` is not an input"),
        ("sizing", "searches:\n  - {when: 'true', vary: {steps: {us: '1:9'}}}", 2, "`si` is needed here"),
        ("sizing", "searches:\n  - {when: steps}", 2, "`steps` must be a condition"),
        ("noun", "singular: flight\nplural: flights/landings", 2, "at most 30 letters"),
        ("tables", "figures:\n  risr: [Step height]", 2, "`risr` is not a quantity"),
        ("form", "groups: []\nclaimable: [risr]", 2, "`risr` is not an input or a quantity"),
        ("sizing", SEARCH + "minimize: [stpes]", 3, "`stpes` is not a numeric input or quantity"),
        ("sizing", SEARCH + "minimize: [use]", 3, "`use` is not a numeric input or quantity"),
        ("sizing", SEARCH + "vary: {steps: {us: '9:2', si: '2:9'}}", 3, "`9:2` does not rise"),
        ("sizing", SEARCH + "vary: {steps: {us: '2:9', si: '2:9:0.5'}}", 3, "must be a whole number"),
        ("sizing", SEARCH + "vary: {going: {us: '0:12', si: '250, 280'}}", 3, "must be more than 0"),
        ("sizing", SEARCH + "then: {going: {us: '10, 11 kip', si: '250'}}", 3, "`kip` measures"),
        ("sizing", SEARCH + "then: {going: {us: '10,,11', si: '250'}}", 3, "a value is empty"),
        ("sizing", "suggest:\n  options: {use: {us: privat, si: private}}", 2, "`privat` is not one of its values"),
        ("sizing", "length_steps: {us: {0: 0}}", 1, "must be above 0"),
        ("drawing", PLAN + "sections: [{bands: [{label: slab}]}]", 2, "must each have `label` and `thickness`"),
        ("drawing", PLAN + "sections: [{bands: [{label: a, thickness: wast}]}]", 2, "`wast` is not a known name"),
        ("drawing", PLAN + "sections: [{bands: [{label: a, thickness: steps}]}]", 2, "`steps` must be a length"),
        ("drawing", PLAN + "sections: [{bands: [{label: a, thickness: 1 +}]}]", 2, "formula"),
        ("drawing", "plan: {along: going}\nsections: []", 1, "needs `along` and `across`, or a `diameter`"),
    ],
)
def test_a_mistake_is_a_fault_at_load_with_its_place(stair, topic, text, line, message):
    path = stair / "vocabulary" / "extras" / f"{topic}.yaml"
    path.write_text(text)
    (fault,) = faults_of(stair / "rules.yaml")
    assert message in fault.message and (Path(fault.place.file), fault.place.line) == (path, line)
