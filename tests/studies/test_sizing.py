import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulecheck
from rulecheck.studies.searching import grid
from rulecheck.studies.searching.nothing_passes import fewest_that_cover
from tests.support import CASES, EXAMPLES, NEVADA, TADROS, designs, one, overlay, toy

GUIDE = CASES["aisi-reinforced"]["design"] | {"hardness": 55, "shear_modulus_min": None, "shear_modulus_max": None}
DUCK = CASES["tadros-3-cotton-duck"]["design"]
THICK_LAYERS = {"method": "A", "layers": 5, "layer_thickness": 0.5, "cover_thickness": 0.25}


def best(design, rules, **options):
    return rulecheck.size(design, rules, **options).candidates[0]


def test_the_guides_ten_millimetre_layers_cannot_work_and_the_output_says_why(run, write):
    write("d.json", GUIDE | {"layer_thickness": 10})
    done = run("size", "d.json", "-r", "aisi-1996", "--vary", "layers=1:60")
    assert (
        done.status == 1
        and "rotation.uplift_along and stability.buckling_across cannot be met together" in done.flowing
    )
    assert "rotation.uplift_along allows layers: 42 to 60" in done.flowing
    assert (
        "stability.buckling_across allows layers: 1 to 40" in done.flowing and "Nearest miss: layers 41" in done.flowing
    )
    assert (
        run("size", "d.json", "-r", "aisi-1996", "--vary", "layers=1:60", "--format", "json").json["candidates"] == []
    )


@pytest.mark.parametrize(("thickness", "layers"), [(14, 17), (15, 20)])
def test_the_guides_thicker_layers(thickness, layers):
    assert best(GUIDE | {"layer_thickness": thickness}, "aisi-1996", vary={"layers": "1:60"}).inputs == {
        "layers": layers
    }


def test_the_guides_second_example_sizes_at_both_widths():
    demands = {"dead_load": 400, "live_load": 160, "movement": 15, "rotation": 0.01}
    open_geometry = GUIDE | demands | dict.fromkeys(["length", "layers", "layer_thickness"])
    wide, narrow = (best(open_geometry | {"width": width}, "aisi-1996") for width in (500, 250))
    heights = [one(item.design, "aisi-1996").quantities["total_height"].value for item in (wide, narrow)]
    assert (wide.verdict, narrow.verdict) == ("pass", "pass") and heights[1] > 1.3 * heights[0]
    assert wide.inputs["length"] >= 560e3 / 11 / 500


@pytest.mark.parametrize(("rules", "changes", "length"), [("aashto-2009", {}, 5.5), ("aashto-2009", THICK_LAYERS, 11)])
def test_tadros_table_1(rules, changes, length):
    assert best(TADROS | changes, rules, vary={"length": "4:24:0.5"}).inputs == {"length": length}


@pytest.mark.parametrize(("changes", "length"), [({}, 6), (THICK_LAYERS, 12)])
def test_the_papers_2007_lengths_pass_and_are_not_the_least(changes, length):
    found = rulecheck.size(TADROS | changes, "aashto-2007", vary={"length": "4:24:0.5"}, top=50).candidates
    assert length in [item.inputs["length"] for item in found[1:]]


def test_tadros_example_3_under_both_procedures():
    vary = {"length": "4:12:0.5", "thickness": "0.25:3:0.25"}
    assert best(DUCK, "ndor-cdp", vary=vary).inputs == {"length": 4.5, "thickness": 1}
    assert best(DUCK | {"width": 36.8}, "uw-cdp", vary=vary).inputs == {"length": 4, "thickness": 0.75}


def reservations(bearing, rules):
    """Its warnings, and the questions that the rules raise."""
    questions = {name for name, rule in rulecheck.load_rules(rules).checks.items() if rule.is_question}
    raised = {name for name in questions if bearing.checks[name].status == "missing"}
    return raised | {name for name, check in bearing.checks.items() if check.status == "warn"}


@settings(max_examples=25)
@given(designs, st.sampled_from(["aashto-2007", "aashto-2024", "aisi-1996"]), st.sampled_from([None, 0.95]))
def test_every_candidate_gives_the_same_result_through_check(design, rules, max_ratio):
    design = {"units": "us", "anchored": True} | design
    plan = "diameter" if "diameter" in design else "length"
    vary = {plan: [6, 10, 14, 18, 26], "layers": [2, 5, 9], "hardness": [50, 55]}
    sized = rulecheck.size(design, rules, vary=vary, top=30, max_ratio=max_ratio)
    rows = [dict(zip(vary, values, strict=True)) for values in itertools.product(*vary.values())]
    checked = rulecheck.check(design | {name: [row[name] for row in rows] for name in vary}, rules).bearings
    had = reservations(one(design, rules), rules)
    expected = [
        (row, bearing.verdict, bearing.governing)
        for row, bearing in zip(rows, checked, strict=True)
        if bearing.verdict != "fail" and (bearing.ratio or 0) <= (max_ratio or 1) * (1 + 1e-9)
        if reservations(bearing, rules) <= had
    ]
    found = [(item.inputs, item.verdict, item.governing) for item in sized.candidates]
    assert len(found) == len(expected) == sized.results[0].acceptable and all(item in expected for item in found)


def test_the_blocks_of_a_large_grid_give_the_same_answer(monkeypatch):
    vary = {"length": "4:12:0.5", "layers": "8:14", "width": "20:37"}
    whole = rulecheck.size(TADROS, "aashto-2007", vary=vary)
    monkeypatch.setattr(grid, "_BLOCK", 100)
    assert rulecheck.size(TADROS, "aashto-2007", vary=vary) == whole
    volumes = [item.objective.value for item in whole.candidates]
    assert volumes == sorted(volumes) and len(volumes) == 10


def test_checks_that_wait_do_not_block_and_the_candidate_is_no_pass(run, write):
    done = run(
        "size", write("d.json", NEVADA), "-r", "aashto-2014+ndot-2008", "--vary", "length=8:20", "--format", "json"
    )
    first = done.json["candidates"][0]
    assert (done.status, first["verdict"], first["waiting"]["ndot.grade"]) == (
        3,
        "incomplete",
        ["low_temperature_grade"],
    )


def test_a_true_pass_outranks_a_candidate_that_only_escapes_a_check():
    found = rulecheck.size(NEVADA | {"rotation": 0.006}, "aashto-2007", vary={"hardness": [45, 50]}).candidates
    assert [(item.inputs["hardness"], item.verdict) for item in found] == [(50, "pass"), (45, "incomplete")]


def test_several_rules_each_or_together_and_the_winner_as_a_file(run, write):
    arguments = ["size", "d.json", "-r", "aashto-2007", "-r", "aashto-2009", "--vary", "width=20:45"]
    write("d.json", TADROS | THICK_LAYERS | {"length": 11.5})
    each = [
        result["candidates"][0]["inputs"]["width"] for result in run(*arguments, "--format", "json").json["results"]
    ]
    refused = run(*arguments, "-o", "w.yaml")
    assert refused.status == 2 and "--all-rules" in refused.err
    together = run(*arguments, "--all-rules", "--format", "json", "-o", "w.yaml").json["candidates"][0]
    assert together["inputs"]["width"] == max(each) > min(each)
    assert [run("check", "w.yaml", *rules).status for rules in ([], ["-r", "aashto-2009"])] == [0, 0]
    refused = run(*arguments, "--all-rules", "-o", "d.json")
    assert refused.status == 2 and "is an input" in refused.err


def test_the_winner_keeps_the_meaning_of_an_input_that_only_the_second_rules_use(run, write):
    check = {"county.wind": {"cite": "P 1", "require": "wind_load <= dead_load"}}
    policy = write("p.json", overlay(inputs={"wind_load": {"unit": "kip"}}, checks=check))
    headings = "id;type;length (in);thickness (in);dead_load (lb);wind_load (lb)"
    write("s.csv", f"{headings}\nA;plain;9,5;0,5;20.000;1.250\n")
    rules = ["-r", "aashto-2007", "-r", policy, "--all-rules"]
    run("size", "s.csv", "--units", "us", *rules, "--vary", "width=10:20", "-o", "w.yaml")
    (bearing,) = rulecheck.check("w.yaml", policy).bearings
    assert bearing.checks["county.wind"].demand == pytest.approx(1.25)


def test_a_decimal_comma_in_the_schedule_does_not_change_how_the_winner_reads(run, write):
    write("s.csv", "id;type;length (in);width (in);dead_load (kip)\nA;plain;9,5;12;20\n")
    run("size", "s.csv", "--units", "us", "-r", "aashto-2024", "--vary", "thickness=1.125:1.125", "-o", "w.yaml")
    (bearing,) = rulecheck.check("w.yaml").bearings
    assert [bearing.quantities[name].value for name in ("area", "total_height")] == pytest.approx([9.5 * 12, 1.125])


@pytest.mark.parametrize("name", ["aisi-pot", "aisi-spherical", "aisi-cylindrical", "aisi-fiberglass-pad", "plain-pad"])
@pytest.mark.parametrize("display", ["us", "si"])
def test_missing_geometry_is_filled_for_each_type_in_both_systems(name, display):
    original = rulecheck.check(EXAMPLES / f"{name}.yaml")
    left_out = (
        "length",
        "diameter",
        "thickness",
        "pot_diameter",
        "pad_thickness",
        "wall_thickness",
        "ring_width",
        "ring_thickness",
    )
    design = {key: text for key, text in original.bearings[0].inputs.items() if key not in left_out}
    design |= {"diameter": None, "units": display}
    assert one(best(design, original.rule_set).design, original.rule_set).verdict == "pass"


def test_sizing_needs_no_bearing():
    found = best(
        {"b": 12},
        toy("a * c >= b", quantities={"cost": {"formula": "a + 2 * c"}}),
        vary={"a": "1:12", "c": "1:12"},
        minimize="cost",
    )
    assert (found.inputs, found.objective.value) == ({"a": 4, "c": 3}, 10)


def test_the_conflict_is_the_smallest_set():
    patterns = {frozenset(names) for names in ("ab", "ac", "bd", "cd", "e")}
    assert fewest_that_cover(patterns) == ("a", "d", "e")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([], "leaves out no geometry"),
        (["--vary", "length=4:40:0.001", "--vary", "width=4:40:0.001"], "use larger steps"),
        (["--vary", "length=0:4"], "more than 0"),
        (["--vary", "length=4:8:0"], "does not rise"),
        (["--vary", "layers=1:3:0.5"], "whole number"),
        (["--vary", "length=4:8", "--minimize", "volum"], "did you mean `volume`"),
        (["--vary", "length=4:8", "--minimize", "height"], "`total_height`"),
        (["--vary", "length=4:8", "--max-ratio", "1.2"], "at most 1"),
        (["--vary", "length=4:8", "--bearing", "X"], "no bearing is called"),
    ],
)
def test_bad_searches(run, write, options, message):
    done = run("size", write("d.json", TADROS), "-r", "aashto-2007", *options)
    assert done.status == 2 and message in done.err


def suggested(design, rules="aashto-2007"):
    suggestions = rulecheck.check(design, rules, suggest=True).bearings[0].suggestions
    return [{name: item.value for name, item in suggestion.inputs.items()} for suggestion in suggestions]


def test_suggest_gives_the_smallest_change_to_one_input():
    # 100 / (6 × 27) just exceeds the live-load limit, and an inch of width clears it.
    assert suggested(TADROS | {"width": 27})[0] == {"width": 28}


def test_suggest_changes_several_inputs_when_one_will_not_do_and_reports_include_it(run, write, tmp_path):
    changes = suggested(NEVADA)
    assert changes and all(len(change) in (2, 3) and one(NEVADA, **change).verdict == "pass" for change in changes)
    done = run("check", write("d.json", NEVADA), "-r", "aashto-2007", "--suggest", "-o", "r.html")
    assert (
        done.status == 1 and "it then passes" in done.flowing and "it then passes" in (tmp_path / "r.html").read_text()
    )


def test_suggest_works_on_an_overlays_own_input_and_never_touches_a_load():
    county = overlay(inputs={"pedestal": {"unit": "in"}}, checks={"c.p": {"require": "pedestal >= 40 * inch"}})
    assert suggested(TADROS | {"pedestal": 38}, county) == [{"pedestal": 40}]
    assert suggested(TADROS | {"dead_load": 9000}) == []


@pytest.mark.parametrize("command", ["size -r aashto-2024 --top 1", "select", "map -r aashto-2024 --format json"])
def test_a_search_tells_of_a_load_that_was_not_read(run, write, command):
    headings = "id,type,function,method,width,layers,hardness,DL,LL,rotation,rotation_live,movement,Barrier (kips)"
    name = write("one.csv", f"{headings}\nA,steel_reinforced,Exp,B,36.8,11,50,150,100,0.01,0.005,1.5,200\n")
    assert "`Barrier (kips)` is not read" in run(*command.split(), name, "--units", "us").err
    assert "`Barrier (kips)` is not read" in rulecheck.size(name, "aashto-2024", units="us", top=1).notices[0]
