"""The bundled rule sets as a whole."""

import csv

import pytest

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from tests.support import EXAMPLES, one, overlay, read_yaml, statuses
from tools.doc_tables import coverage

LAYERS = {layer.id: layer for layer in Catalogue().layers()}
STACKS = [f"{base}+{name}" for name, layer in LAYERS.items() for base in layer.header.stacks_on]
DESIGNS = {path.name: read_yaml(path) for path in sorted(EXAMPLES.glob("*.yaml"))}
COMPLETE = {name: design for name, design in DESIGNS.items() if "rules" in design}
FILE_KEYS = ("format", "project", "rules", "units")
ELASTOMERIC = {"steel_reinforced", "plain", "fiberglass", "cotton_duck"}
# The types that each family of checks is written for.
FAMILIES = dict.fromkeys(
    ["stress", "rotation", "shear", "stability", "anchorage", "material", "deflection"], ELASTOMERIC
)
FAMILIES |= {
    "layers": {"steel_reinforced", "fiberglass"},
    "pot": {"pot"},
    "disc": {"disc"},
    "rocker": {"rocker", "roller"},
    "curved": {"spherical", "cylindrical"},
}
FAMILIES |= dict.fromkeys(["shim", "strain", "method", "txdot", "wsdot", "cdot"], frozenset({"steel_reinforced"}))
FAMILIES |= {"ndor": {"steel_reinforced", "cotton_duck"}, "ptfe": FAMILIES["curved"], "bronze": FAMILIES["curved"]}


@pytest.mark.parametrize("name", LAYERS)
def test_its_examples_pass_and_show_every_case_both_ways(run, name):
    done = run("test", name, "--format", "json")
    assert [example for example in done.json["examples"] if not example["passed"]] == []
    assert (done.json["untried"], done.status) == ({}, 0) and done.json["examples"]


@pytest.mark.parametrize("name", LAYERS)
def test_each_check_has_a_title_a_citation_and_a_fix(name):
    checks = rulecheck.load_rules(name).checks
    assert checks
    for rule in checks.values():
        assert rule.title and all(case.cite and case.fix for case in rule.cases), rule.name


@pytest.mark.parametrize("stack", STACKS)
def test_every_base_stacks_with_each_overlay_that_claims_it(stack):
    base, name = stack.split("+")
    bearing = one(DESIGNS["nevada-manual.yaml"], stack, claimed=None)
    removed = {item.target for item in rulecheck.load_rules(stack).removed if item.layer == name}
    assert set(rulecheck.load_rules(base).checks) - removed < set(bearing.checks)
    assert any(check.layer == name for check in bearing.checks.values())
    assert "error" not in statuses(bearing).values()


@pytest.mark.parametrize("name", COMPLETE)
def test_each_complete_example_passes(name):
    assert rulecheck.check(EXAMPLES / name).verdict == "pass"


@pytest.mark.parametrize("name", [name for name, layer in LAYERS.items() if layer.role == "specification"])
def test_each_type_that_a_specification_covers_has_a_passing_example(name):
    rules = rulecheck.load_rules(name)
    covered = {kind for kind in rules.inputs["type"].form.values if coverage(rules, kind) in ("covered", "partly")}
    passing = set()
    for system in ("us", "si"):
        whole = [design for design in COMPLETE.values() if "detail" not in design and design["units"] == system]
        bearings = [{key: value for key, value in design.items() if key not in FILE_KEYS} for design in whole]
        verdicts = rulecheck.check({"units": system, "bearings": bearings}, rules).verdicts
        passing |= {design["type"] for design, verdict in zip(whole, verdicts, strict=True) if verdict == "pass"}
    assert covered and covered <= passing


@pytest.mark.parametrize("name", [name for name, layer in LAYERS.items() if layer.role != "selection"])
def test_a_check_for_one_type_is_silent_on_the_others(name):
    rules = rulecheck.load_rules(name)
    kinds = list(rules.inputs["type"].form.values)
    for kind, bearing in zip(kinds, rulecheck.check({"type": kinds}, rules).bearings, strict=True):
        assert bearing.checks
        for check, status in statuses(bearing).items():
            if kind not in FAMILIES.get(check.partition(".")[0], {kind}) and not check.endswith(".manual"):
                assert status == "not_applicable", (kind, check)


def test_an_ordinary_bearing_under_2014_rests_on_nothing_unverified():
    for name in ("steel-reinforced-a.yaml", "steel-reinforced-b.yaml", "steel-reinforced-round.yaml"):
        checks = [check for check in one(DESIGNS[name], "aashto-2014").checks.values() if check.status == "pass"]
        assert len(checks) > 10
        assert "unverified" not in {item.basis for check in checks for item in (check, *check.rests_on)}


def test_an_edition_that_was_not_read_is_no_surer_than_secondary():
    bases = {year: one(DESIGNS["pot.yaml"], f"aashto-{year}").checks["pot.stress"].basis for year in (2012, 2014, 2024)}
    assert bases == {2012: "secondary", 2014: "source", 2024: "secondary"}


def test_the_specification_covers_every_type_but_isolation_and_cites_no_guide():
    rules = rulecheck.load_rules("aashto-2024")
    assert [kind for kind in rules.inputs["type"].form.values if coverage(rules, kind) != "covered"] == ["isolation"]
    assert not [rule.name for rule in rules.checks.values() if rule.decides and "AISI" in rule.cases[0].cite]


def test_the_guides_slider_lines_up_with_the_specifications():
    design = DESIGNS["aisi-ptfe-slider.yaml"] | {"method": "B", "ptfe_length": 180, "ptfe_width": 210}
    comparison = rulecheck.compare(design | {"rotation": 0.001}, ["aisi-1996", "aashto-2024"])
    # 1,200 kN on 180 x 210 mm, against 40 MPa and 4.5 ksi.
    ratios = [audit.bearings[0].checks["ptfe.stress_total"].ratio for audit in comparison.results]
    assert ratios == pytest.approx([31.746 / 40, 31.746 / 31.026], abs=1e-4)


@pytest.mark.parametrize("name", ["pot", "disc", "spherical", "cylindrical", "rocker", "roller", "ptfe-slider"])
def test_each_type_has_a_drawing_and_a_size(run, tmp_path, name):
    run("check", EXAMPLES / f"{name}.yaml", "-o", tmp_path / "report.html")
    assert "Section along the girder" in (tmp_path / "report.html").read_text(encoding="utf-8")
    sizes = ("pot_diameter", "ptfe_diameter", "wall_thickness", "disc_diameter", "radius", "contact_diameter", "layers")
    design = {key: value for key, value in DESIGNS[f"{name}.yaml"].items() if key not in sizes}
    (best,) = rulecheck.size(design, top=1).candidates
    # A disc of another size waits for its maker's figures.
    awaited = {"disc_deflection", "disc_creep"} if name == "disc" else set()
    assert {figure for figures in best.waiting.values() for figure in figures} == awaited
    assert best.verdict == ("incomplete" if awaited else "pass")


def test_the_piers_figures_reach_json_csv_and_reports(run, tmp_path):
    path = EXAMPLES / "ptfe-slider.yaml"
    outputs = run("check", path, "--format", "json").json["bearings"][0]["outputs"]
    assert outputs["shear_stiffness_max"] == {"value": pytest.approx(0.2 * 240 / 2.5), "unit": "kip/in"}
    (row,) = csv.DictReader(run("check", path, "--format", "csv").out.splitlines())
    assert float(row["shear_stiffness_max (kip/in)"]) == pytest.approx(19.2)
    assert "For the pier's designer" in run("check", path).out


def test_the_smallest_standard_pad_is_chosen_from_an_overlays_own():
    # EE2 carries 1.5 x 0.095 x 8 x 162 = 184.7 kip, and EE3 226.2.
    assert rulecheck.size(EXAMPLES / "texas.yaml", standard=True).candidates[0].inputs == {"detail": "EE3"}
    own = {"C1": {**rulecheck.load_rules("txdot").details["EE1"], "width": 19}}
    sizing = rulecheck.size(EXAMPLES / "texas.yaml", overlay("txdot", details=own), standard=True)
    assert sizing.candidates[0].inputs == {"detail": "C1"}


def test_one_bearing_is_shown_under_both_codes_and_each_has_its_own_starter(run):
    comparison = rulecheck.compare(EXAMPLES / "en-1337-3.yaml", ["aashto-2024", "en-1337-3"])
    assert [audit.verdict for audit in comparison.results] == ["pass", "pass"]
    starter = run("new", "design", "-r", "en-1337-3").out
    assert "units: si" in starter and "factored_min_load:" in starter and "method:" not in starter
    design = {key: value for key, value in DESIGNS["en-1337-3.yaml"].items() if key not in ("length", "width")}
    best = rulecheck.size(design).candidates[0]
    assert best.verdict == "pass" and best.inputs["length"] % 50 == best.inputs["width"] % 50 == 0
