"""The bundled rule sets as a whole."""

import pytest
import yaml

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from tests.support import EXAMPLES, one, statuses
from tools.doc_tables import coverage

LAYERS = {layer.id: layer for layer in Catalogue().layers()}
STACKS = [f"{base}+{name}" for name, layer in LAYERS.items() for base in layer.header.stacks_on]
DESIGNS = {path.name: yaml.safe_load(path.read_text(encoding="utf-8")) for path in sorted(EXAMPLES.glob("*.yaml"))}
COMPLETE = {name: design for name, design in DESIGNS.items() if "rules" in design}
ELASTOMERIC = {"steel_reinforced", "plain", "fiberglass", "cotton_duck"}
# The types that each family of checks is written for.
FAMILIES = dict.fromkeys(
    ["stress", "rotation", "shear", "stability", "anchorage", "material", "deflection"], ELASTOMERIC
)
FAMILIES |= {
    "layers": {"steel_reinforced", "fiberglass"},
    "pot": {"pot"},
    "curved": {"spherical", "cylindrical"},
}
FAMILIES |= dict.fromkeys(["shim", "strain", "method"], frozenset({"steel_reinforced"}))
FAMILIES |= {"ndor": {"steel_reinforced", "cotton_duck"}, "ptfe": FAMILIES["curved"], "bronze": FAMILIES["curved"]}


@pytest.mark.parametrize("name", LAYERS)
def test_its_examples_pass_and_show_every_case_both_ways(run, name):
    done = run("test", name, "--format", "json")
    assert [example for example in done.json["examples"] if not example["passed"]] == []
    assert (done.json["untried"], done.status) == ({}, 0) and done.json["examples"]


@pytest.mark.parametrize("name", LAYERS)
def test_each_check_has_a_title_a_citation_and_a_fix(name):
    for rule in rulecheck.load_rules(name).checks.values():
        assert rule.title and all(case.cite and case.fix for case in rule.cases), rule.name


@pytest.mark.parametrize("stack", STACKS)
def test_every_base_stacks_with_each_overlay_that_claims_it(stack):
    base, name = stack.split("+")
    bearing = one(DESIGNS["nevada-manual.yaml"], stack, claimed=None)
    assert set(rulecheck.load_rules(base).checks) < set(bearing.checks)
    assert any(check.layer == name for check in bearing.checks.values())
    assert "error" not in statuses(bearing).values()


@pytest.mark.parametrize("name", COMPLETE)
def test_each_complete_example_passes(name):
    assert rulecheck.check(EXAMPLES / name).verdict == "pass"


@pytest.mark.parametrize("name", [name for name, layer in LAYERS.items() if layer.role == "specification"])
def test_each_type_that_a_specification_covers_has_a_passing_example(name):
    rules = rulecheck.load_rules(name)
    covered = {kind for kind in rules.inputs["type"].form.values if coverage(rules, kind) in ("covered", "partly")}
    assert covered <= {design["type"] for design in COMPLETE.values() if one(design, rules).verdict == "pass"}


@pytest.mark.parametrize("name", [name for name, layer in LAYERS.items() if layer.role != "selection"])
def test_a_check_for_one_type_is_silent_on_the_others(name):
    rules = rulecheck.load_rules(name)
    for kind in rules.inputs["type"].form.values:
        for check, status in statuses(one({"type": kind}, rules)).items():
            if kind not in FAMILIES.get(check.partition(".")[0], {kind}):
                assert status == "not_applicable", (kind, check)
