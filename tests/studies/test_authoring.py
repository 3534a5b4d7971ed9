"""`lint`, `test`, `new overlay` and an agency's own catalogue."""

import re

import pytest

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from tests.loads.tables import failures
from tests.support import NEVADA, overlay


def warnings(run, write, **sections):
    done = run("lint", write("county.json", overlay(**sections)), "--format", "json")
    assert (done.status, done.json["faults"]) == (0, [])
    return [warning["message"] for warning in done.json["warnings"]]


def cases(*whens):
    named = {f"c{n}": {"require": "layers > 1"} | ({"when": when} if when else {}) for n, when in enumerate(whens)}
    return {"checks": {"c.x": {"cite": "1", "cases": named}}}


@pytest.mark.parametrize(
    ("sections", "expected"),
    [
        ({"parameters": {"spare": {"value": 1, "cite": "1"}}}, "the parameter `spare` is unused: no check reads it"),
        ({"checks": {"c.x": {"require": "layers > 1"}}}, "`c.x` has no citation"),
        ({"amend": {"parameters": {"cover_share": {"value": 0.6}}}}, "`cover_share` has no citation"),
        (cases("", "anchored"), "the case `c1` of `c.x` cannot be reached"),
        (cases("elastomeric", 'type == "plain"'), "the case `c1` of `c.x` cannot be reached"),
        (cases("length > 5 * inch", "length > 1 * ft and anchored"), "the case `c1` of `c.x` cannot be reached"),
        (cases('type == "pot" and steel_method_a'), "the case `c0` of `c.x` cannot be reached"),
        (
            {"amend": {"checks": {"stress.cap": {"cite": "1", "require": "stress_total <= 0.5 * ksi"}}}},
            "one formula replaces 7 cases of `stress.cap`",
        ),
        (
            {"remove": {"gaps": {"scope.isolation": {"reason": "x"}}}},
            "removing the gap `scope.isolation` loosens `aashto-2007`",
        ),
    ],
)
def test_lint_warns(run, write, sections, expected):
    assert warnings(run, write, **sections) == [expected]


def test_lint_is_silent_on_a_sound_stricter_overlay(run, write):
    amend = {"parameters": {"method_a_stress_cap": {"value": "0.8 ksi", "cite": "4.2"}}}
    assert (
        warnings(run, write, amend=amend, **cases("length > 1 * ft", "length > 5 * inch", "not given(anchored)")) == []
    )


def test_lint_shows_a_design_that_proves_an_overlay_looser(run, write):
    sections = {
        "inputs": {"pedestal_width": {"unit": "in"}},
        "checks": {"c.pedestal": {"cite": "1", "require": "pedestal_width >= plan_across + 6 * inch"}},
        "amend": {"parameters": {"method_a_stress_cap": {"value": "1.02 ksi", "cite": "2"}}},
    }
    found = run("lint", write("county.json", overlay(**sections)), "--format", "json").json
    assert "loosens `aashto-2007`" in found["warnings"][0]["message"]
    write("proof.json", found["looser"])
    assert run("check", "proof.json", "-r", "county.json").status == 0
    assert failures(rulecheck.check("proof.json", "aashto-2007").bearings[0]) == ["stress.cap"]
    assert "pedestal_width:" in run("lint", "county.json").out


@pytest.mark.parametrize("name", [layer.id for layer in Catalogue().layers() if layer.role != "overlay"])
def test_the_bundled_specifications_lint_clean(run, name):
    assert run("lint", name).out == f"{name}: clean\n"


@pytest.mark.parametrize("base", ["aashto-2024", "aashto-2014+ndot-2008", "aisi-1996", "uw-cdp"])
def test_the_starter_pins_its_base_and_lints_and_tests_clean(run, write, base):
    text = run("new", "overlay", "--extends", base).out
    assert text.startswith("# yaml-language-server: $schema=file:") and f"extends: {base.split('+')[0]}@1.2.0" in text
    write("ours.yaml", text)
    assert run("lint", "ours.yaml").out == "ours.yaml: clean\n"
    assert "1 example, 1 passed" in run("test", "ours.yaml", "--strict").out


def test_the_starters_comments_work_when_switched_on(run, write):
    head, body = run("new", "overlay", "--extends", "aashto-2024").out.split("format: 1\n")
    body = re.sub(r"(?m)^# ", "", body).replace("    design:\n", "    design:\n      pedestal_width: 40\n")
    write("ours.yaml", head + body)
    assert run("lint", "ours.yaml").out == "ours.yaml: clean\n"
    assert "3 examples, 3 passed" in run("test", "ours.yaml").out


def test_a_starter_never_replaces_a_file(run, write, tmp_path):
    write("ours.yaml", "my work")
    done = run("new", "overlay", "--extends", "aashto-2024", "-o", "ours.yaml")
    assert done.status == 2 and "ours.yaml" in done.err and "exists" in done.err
    assert (tmp_path / "ours.yaml").read_text() == "my work"


def test_test_reports_failed_examples_and_untried_cases(run, write):
    examples = [
        {"name": "Met", "design": {"layers": 2}, "expect": {"checks": {"c.x": "pass"}}},
        {"name": "Wrong status", "design": {"layers": 2}, "expect": {"checks": {"c.x": "fail"}}},
        {"name": "Wrong figure", "design": {"layers": 2}, "expect": {"quantities": {"shims": "3.1"}}},
        {"name": "Misspelt", "design": {"layers": 2}, "expect": {"checks": {"c.y": "pass"}}},
        {"name": "Empty", "design": {"layers": 2}, "expect": {}},
    ]
    done = run("test", write("c.json", overlay(examples=examples, **cases(""))))
    assert done.status == 1 and "5 examples, 1 passed, 4 failed" in done.out
    assert "c.x is pass, not fail" in done.out and "shims is 3, not 3.1" in done.out
    assert "c.x/c0: no example shows it not met" in done.out


def capped(version, cap):
    return overlay(version=version, amend={"parameters": {"method_a_stress_cap": {"value": cap}}})


def test_an_agency_folder_joins_the_catalogue_with_two_versions(run, write, monkeypatch):
    write("agency/old.json", capped("1.9.0", "0.9 ksi"))
    write("agency/2026/new.json", capped("1.10.0", "0.7 ksi"))
    write("agency/a-design.json", NEVADA)
    write("agency/draft.yaml", "id: draft\n  broken: [")
    monkeypatch.setenv("RULECHECK_PATH", "agency")
    limits = [
        rulecheck.check(NEVADA, name).bearings[0].checks["stress.cap"].limit for name in ("county", "county@1.9.0")
    ]
    assert limits == [0.7, 0.9]
    listed = run("rules")
    assert "1.9.0" in listed.out and "draft.yaml" in listed.err


@pytest.mark.parametrize(
    ("files", "wanted", "message"),
    [
        ({"a.json": overlay(), "b.json": overlay()}, "county", "clashes with agency/a.json"),
        ({"a.json": overlay("uw-cdp", id="aashto-2007", version="2")}, "aashto-2014", "clashes with a bundled"),
        ({"a.json": overlay("city"), "b.json": overlay("county", id="city")}, "county", "county -> city -> county"),
        ({"a.json": overlay()}, "county@2.0.0", "the versions here are 1.0.0"),
        ({"a.json": overlay(), "b.yaml": "id: county\nversion: 2\nchecks: ["}, "county", "b.yaml:"),
    ],
)
def test_catalogue_faults(run, write, files, wanted, message):
    for name, content in files.items():
        write(f"agency/{name}", content)
    done = run("rules", wanted, "--rules-path", "agency")
    assert done.status == 2 and message in done.err


def test_each_example_is_judged_on_its_own_design_though_they_are_run_together(run, write):
    def example(name, a, **expect):
        return {"name": name, "design": {"a": a}, "expect": expect}

    examples = [
        example("Met", 1, verdict="pass"),
        example("Wrongly met", 3, verdict="pass"),
        example("Refused", "three", verdict="invalid"),
        example("Wrongly read", "three", checks={"most": "missing"}),
        example("Not met", 4, ratios={"most": 2}),
        example("Wrong ratio", 1, ratios={"most": 2}),
    ]
    own = {"id": "own", "version": "1", "vocabulary": "none", "inputs": {"a": {}}, "examples": examples}
    done = run("test", write("own.json", own | {"checks": {"most": {"require": "a <= 2"}}}), "--format", "json")
    assert [outcome["passed"] for outcome in done.json["examples"]] == [True, False, True, False, True, False]
