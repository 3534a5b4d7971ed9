import numpy as np
import pytest
import yaml

import rulecheck
from tests.support import NEVADA, one, statuses


def nevada_yaml(**lines):
    kept = yaml.safe_dump({key: value for key, value in NEVADA.items() if key not in lines})
    return kept + "".join(f"{key}: {text}\n" for key, text in lines.items())


def read(write, **lines):
    return rulecheck.check(write("design.yaml", nevada_yaml(**lines)), "aashto-2007").bearings[0]


def test_yaml_scalars_mean_what_the_author_meant(write):
    bearing = read(write, thermal_coefficient="6e-6", layers="010", id="14.10", anchored="no")
    assert bearing.id == "14.10"
    assert bearing.quantities["thermal_movement"].value == pytest.approx(6e-6 * 1440 * 100)
    assert bearing.quantities["effective_layers"].value == 11
    assert [read(write, id=text).id for text in ("no", "007", "1:20")] == ["no", "007", "1:20"]


def test_a_repeated_key_is_an_error(write):
    with pytest.raises(rulecheck.DesignError, match=r"design.yaml:3:1: `length` is repeated"):
        rulecheck.check(write("design.yaml", "units: us\nlength: 1\nlength: 2\n"), "aashto-2007")


def test_every_fault_is_reported_with_its_place(run, write):
    write("design.yaml", "units: us\nlenght: 15\nwidth: 15 kip\ntype: plane\n")
    done = run("check", "design.yaml", "-r", "aashto-2007")
    assert (done.status, done.out) == (2, "")
    assert (
        "design.yaml:2:1: `lenght` is not a known input\n  2 | lenght: 15\n    | ^^^^^^\n  did you mean `length`?"
        in done.err
    )
    assert "design.yaml:3:8: width: `kip` measures a force, and a length is needed" in done.err
    assert "design.yaml:4:7: type: `plane` is not one of its values" in done.err


def test_a_bare_number_is_never_guessed():
    design = {key: value for key, value in NEVADA.items() if key != "units"}
    with pytest.raises(rulecheck.DesignError, match="length: 15 has no unit"):
        rulecheck.check(design, "aashto-2007")
    assert rulecheck.check(design, "aashto-2007", units="us").verdict == "fail"


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("length", 0, "more than 0"),
        ("width", -15, "more than 0"),
        ("dead_load", -1, "at least 0"),
        ("layers", 2.5, "whole number"),
        ("layers", 0, "at least 1"),
        ("length", float("nan"), "not a number"),
        ("length", float("inf"), "not a number"),
        ("length", True, "not a number"),
        ("length", {"a": 1}, "one value"),
        ("anchored", "maybe", "`maybe` is not"),
        ("anchored", -1, "`-1` is not"),
        ("dead_load", "100 ± 20", "a range, not one value"),
        ("rotation", "1 in", "measures a length"),
        ("hardness", "50 deg", "`deg`"),
        ("shape_factor", 9, "a quantity, not an input"),
        ("cross_rotation", "TBD", "not a number"),
    ],
)
def test_invalid_values_are_refused(name, value, cause):
    with pytest.raises(rulecheck.DesignError, match=f"(?s){name}.*{cause}"):
        one(NEVADA, **{name: value})


@pytest.mark.parametrize(
    ("change", "both"),
    [
        ({"diameter": 20}, "`diameter` is 20 in and `length` is 15 in"),
        ({"rotation_live": -0.02}, "`rotation` is 0.0121 rad and `rotation_live` is -0.02"),
        ({"min_dead_load": 80}, "`min_dead_load` is 80 kip and `dead_load` is 78.4"),
        ({"temperature_min": 130}, "`temperature_min` is 130 degF and `temperature_max` is 120"),
        ({"shear_modulus_min": 0.15}, "is 0.15 ksi and `shear_modulus_max` is assumed to be 0.13 ksi"),
        ({"holes": 4, "hole_diameter": 9}, "the holes do not fit"),
    ],
)
def test_a_contradiction_names_both_values(change, both):
    with pytest.raises(rulecheck.DesignError, match=both):
        one(NEVADA, **change)


def test_several_bearings_share_common_values_and_a_bad_one_hides_no_other(run, write):
    common = {key: value for key, value in NEVADA.items() if key not in ("units", "id")}
    bearings = [{"id": "A"}, {"length": "wide"}, {"id": "C", "rotation": None}]
    write(
        "d.json",
        {"units": "us", "rules": "aashto-2007", "project": "I-15", "common": common, "bearings": bearings},
    )
    done = run("check", "d.json", "--format", "json")
    found = [(bearing["id"], bearing["verdict"]) for bearing in done.json["bearings"]]
    assert found == [("A", "fail"), ("2", "invalid"), ("C", "incomplete")]
    assert (done.status, done.json["verdict"], done.json["project"]) == (2, "invalid", "I-15")
    assert "`wide` is not a number" in done.json["bearings"][1]["errors"][0]


def test_a_design_may_carry_another_rule_sets_inputs():
    assert statuses(one(NEVADA, girders=4, recess="1/8 in")) == statuses(one(NEVADA))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_usual_encodings_and_line_endings(write, encoding):
    text = nevada_yaml(id="Culée", length="1’-3”").replace("\n", "\r\n")
    bearing = rulecheck.check(write("d.yaml", text.encode(encoding)), "aashto-2007").bearings[0]
    assert (bearing.id, bearing.quantities["area"].value) == ("Culée", 225)


def test_json_with_tabs_and_escaped_pairs(write):
    write("d.json", b'\t{\n\t"units":"us",\n\t"id":"\\ud83d\\ude00",\n\t"type":"pot"}')
    assert rulecheck.check("d.json", "aashto-2007").bearings[0].id == "\U0001f600"


def test_columns_of_lists_arrays_and_single_values():
    columns = {
        "id": ["a", "b", "c"],
        "rotation": np.array([0.0121, 0.006, np.nan]),
        "method": np.array(["A"] * 3),
    }
    audit = rulecheck.check(NEVADA | columns, "aashto-2007")
    assert list(audit.verdicts) == ["fail", "pass", "incomplete"]
    assert audit.ratios("rotation.uplift_along")[0] == pytest.approx(1.324, abs=0.001)
    with pytest.raises(rulecheck.DesignError, match="one length"):
        rulecheck.check({"length": [1, 2], "width": [1]}, "aashto-2007")


ALIAS_BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        pytest.param("a: " + "[" * 100_000, "limit of 40 levels", id="nesting"),
        pytest.param(ALIAS_BOMB, "limit of 200,000 values", id="aliases"),
        pytest.param(b"#" * 10_000_001, "limit of 10 MB", id="size"),
        ("a: &a [*a]", "no finished anchor"),
        ("a: !!python/object/apply:os.getcwd []", "is not allowed"),
        ("a: 1\n---\nb: 2", "second YAML document"),
        ("", "holds no design"),
        ("format: 2\ntype: pot", "format `2`"),
        ("units: metric", "not a system of units"),
        ("bearings: []", "one or more"),
        ("length: 3\nbearings: [{type: pot}]", "go under `common`"),
        (b"\x00\x01\x02\x81\xff", "not text"),
    ],
)
def test_a_bad_file_is_refused_clearly(run, write, content, message):
    done = run("check", write("d.yaml", content), "-r", "aashto-2007")
    assert done.status == 2
    assert done.err.startswith("d.yaml") and message in done.err


def test_a_result_outlives_changes_to_the_callers_arrays():
    loads = np.array([60.0, 70.0])
    audit = rulecheck.check(NEVADA | {"id": ["A", "B"], "min_dead_load": 50, "dead_load": loads}, "aashto-2007")
    loads[0] = 500
    assert audit.bearings[0].inputs["dead_load"] == "60 kip"
    assert audit.bearings[0].quantities["stress_total"].value == pytest.approx((60 + 92) / 225)
