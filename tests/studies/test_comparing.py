import pytest

import rulecheck
from tests.support import EXAMPLES, NEVADA, TADROS, overlay

MANUAL = EXAMPLES / "nevada-manual.yaml"


def test_the_nevada_example_flips_and_the_output_says_why(run):
    done = run("compare", MANUAL, "-r", "aashto-2007", "-r", "aashto-2014")
    text = done.flowing
    assert done.status == 0 and text.startswith("The verdict flips")
    assert "fail under aashto-2007, PASS under aashto-2014 (FAIL 1.324 -> n/a) rotation.uplift_along was:" in text
    assert "[Eq. 14.7.6.3.5d-1] now: (does not apply) why: Method A no longer checks rotation" in text
    assert text.index("why:") < text.index("stress.cap pass 0.757 pass 0.606")


def test_vary_adds_columns_that_match_check(run, write):
    done = run(
        "compare",
        write("d.json", TADROS),
        "-r",
        "aashto-2007",
        "-r",
        "aashto-2009",
        "--vary",
        "method=A,B",
        "--format",
        "json",
    )
    alone = [rulecheck.check(TADROS | {"method": m}, rules) for rules in ("aashto-2007", "aashto-2009") for m in "AB"]
    assert [result["bearings"][0]["checks"] for result in done.json["results"]] == [
        audit.to_dict()["bearings"][0]["checks"] for audit in alone
    ]
    assert (done.json["flipped"], done.json["labels"][1]) == (["NU2000"], "aashto-2007 method=B")


def test_many_bearings_are_counted_by_the_provision_responsible(run, write):
    sound = {key: value for key, value in NEVADA.items() if key not in ("units", "id")} | {"rotation": 0.006}
    rows = [
        {"id": "thin 1", "shim_thickness": 0.07},
        {"id": "thin 2", "shim_thickness": 0.0625},
        {"id": "same"},
        {"id": "too"},
    ]
    rows.append({"id": "thick cover", "cover_thickness": 0.3})
    write("d.json", {"units": "us", "common": sound, "bearings": rows})
    arguments = ("compare", "d.json", "-r", "aashto-2020", "-r", "aashto-2024")
    text = run(*arguments).flowing
    assert "2 newly failing 2 by shim.minimum, through least_shim was: 0.0625 in" in text and "now: 0.0747 in" in text
    assert "1 newly passing 1 by layers.cover" in text
    (shift,) = run(*arguments, "--format", "json").json["shifts"]
    assert shift["newly_failing"]["causes"][0]["bearings"] == ["thin 1", "thin 2"]


def test_one_design_serves_an_overlay_with_its_own_inputs():
    county = overlay(inputs={"pedestal": {"unit": "in"}}, checks={"c.p": {"require": "pedestal >= width"}})
    comparison = rulecheck.compare(NEVADA | {"pedestal": 3, "rotation": 0.006}, ["aashto-2007", county])
    assert [audit.verdict for audit in comparison.results] == ["pass", "fail"]
    assert comparison.to_dict()["shifts"][0]["newly_failing"]["causes"][0]["old"] == "(not in these rules)"


@pytest.mark.parametrize(
    ("options", "message"),
    [([], "from 2 to 64"), (["--vary", "method=A,C"], "`C` is not one of"), (["--vary", "lenght=1,2"], "`length`?"),
     (["--vary", "length=9:3"], "does not rise"), (["--vary", "length=1:500"], "not 500")],
)  # fmt: skip
def test_bad_comparisons(run, options, message):
    done = run("compare", MANUAL, "-r", "aashto-2007", *options)
    assert done.status == 2 and message in done.err


def test_diff_separates_substance_from_renumbering():
    changes = {change.id: change for change in rulecheck.diff("aashto-2007", "aashto-2009").changes}
    cap = changes["method_a_stress_cap"]
    assert (cap.kind, cap.change, cap.reaches, cap.reason) == (
        "parameter",
        "amended",
        ("stress.cap",),
        "Method A allows more stress.",
    )
    assert (cap.edits[0].old, cap.edits[0].new) == ("1.0 ksi", "1.25 ksi")
    assert (changes["shim.service"].substance, changes["shim.service"].edits[0].new) == (False, "Eq. 14.7.5.3.5-1")
    assert (changes["strain.axial"].change, changes["edge_coefficient"].change) == ("added", "removed")


def test_diff_sees_a_table_row_and_ignores_respelling():
    rows = {"50": 0.25, "60": 0.4, "70": 0.45}
    same = {"require": "(thickest_cover) <= cover_share*layer_thickness"}
    amend = {"tables": {"creep_by_hardness": {"rows": rows}}, "checks": {"layers.cover": same}}
    amend["parameters"] = {"method_a_stress_cap": {"value": "1000 psi"}}
    (change,) = rulecheck.diff("aashto-2007", overlay(amend=amend)).changes
    assert [(edit.field, edit.old, edit.new) for edit in change.edits] == [("row 60", "0.35", "0.4")]


@pytest.mark.parametrize(("old", "new"), [("2020", "2024"), ("2007", "2009"), ("2009", "2014"), ("2007", "2024")])
def test_diff_finds_round_designs_both_ways_that_check_confirms(run, write, old, new):
    old, new = f"aashto-{old}", f"aashto-{new}"
    found = run("diff", old, new, "--format", "json").json
    for direction, expected in (("stricter", [0, 1]), ("looser", [1, 0])):
        write("d.json", found[direction])
        assert [run("check", "d.json", "-r", rules).status for rules in (old, new)] == expected
        assert all(float(f"{value:.4g}") == value for value in found[direction].values() if isinstance(value, float))


def test_diff_finds_a_change_of_under_one_percent_and_is_repeatable():
    county = overlay("aashto-2024", amend={"parameters": {"method_a_stress_cap": {"value": "1.24 ksi"}}})
    first, second = (rulecheck.diff("aashto-2024", county) for _ in range(2))
    assert first == second and first.looser is None
    assert 1.24 < rulecheck.check(first.stricter, county).bearings[0].quantities["stress_total"].value <= 1.25 * 1.1


def test_diff_says_that_finding_nothing_is_no_proof(run):
    text = run("diff", "aashto-2017", "aashto-2020").flowing
    assert "no changes" in text and text.count("This is no proof") == 2
    assert int(text.split("None of the ")[1].split()[0].replace(",", "")) > 10_000
