"""Searches obey the same rules as a check. `tests/laws/` holds that of every rule set; these say what is offered."""

import shutil

import pytest

import rulecheck
from tests.laws.starts import without
from tests.loads.tables import VERTICALS, upload
from tests.support import EXAMPLES, one, overlay, read_yaml, toy

RULES = "aashto-2024"
DISC = without(read_yaml(EXAMPLES / "disc.yaml"), "rules")
PAD = without(read_yaml(EXAMPLES / "steel-reinforced-a.yaml"), "rules")
NEVADA = without(read_yaml(EXAMPLES / "nevada-detailed.yaml"), "rules")
ON_A_FLANGE = PAD | {"width": 18, "flange_width": 18, "dead_load": 130}
HELD = {
    "units": "us", "type": "steel_reinforced", "function": "fixed", "method": "A", "length": 10, "width": 18,
    "layers": 4, "layer_thickness": 0.5, "cover_thickness": 0.25, "shim_thickness": 0.1196, "hardness": 50,
    "rotation": 0.009, "dead_load": 80, "live_load": 50, "anchored": True, "factored_horizontal_load": 40,
}  # fmt: skip
HEAVY = {"units": "us", "dead_load": 1100, "live_load": 700, "rotation": 0.02}


def suggested(design, rules=RULES):
    suggestions = rulecheck.check(design, rules, suggest=True).bearings[0].suggestions
    return [({name: item.value for name, item in each.inputs.items()}, each.verdict) for each in suggestions]


def selected(run, write, demands, kind):
    options = run("select", write("d.json", demands), "--format", "json").json["options"]
    return next(option for option in options if option["id"] == kind)["sized"]["candidates"][0]


def test_a_disc_that_deflects_too_far_is_not_cured_by_a_thicker_one_with_the_same_deflection():
    design = DISC | {"disc_deflection": 0.22}
    assert one(design, RULES).checks["disc.deflection"].status == "fail"
    assert suggested(design) == []


def test_a_larger_disc_waits_for_its_makers_figures(run, write):
    # 1,000 kip at 5 ksi needs 200 sq in, which with the 4 in hole is 16.45 in across.
    design = DISC | {"dead_load": 740, "restraint_capacity": 200}
    assert "which must be found again" in run("check", write("disc.json", design), "-r", RULES, "--suggest").flowing
    changes = suggested(design)
    assert ({"disc_diameter": 16.5, "disc_creep": "none", "disc_deflection": "none"}, "incomplete") in changes


def test_size_leaves_out_a_makers_figures_and_says_so():
    (sized,) = rulecheck.size(without(DISC, "disc_diameter"), RULES, top=1).results
    (best,) = sized.candidates
    assert "disc_deflection" not in best.design and best.waiting["disc.deflection"] == ("disc_deflection",)
    assert "left out: disc_creep, disc_deflection" in sized.notices[0]


def test_a_makers_figure_is_kept_by_a_change_that_cannot_alter_it():
    (best,) = rulecheck.size(without(DISC, "disc_plate_thickness"), RULES, top=1).candidates
    assert (best.inputs, best.verdict) == ({"disc_plate_thickness": 1}, "pass")


def test_a_design_does_not_pass_by_forgetting_the_strain_on_which_it_failed():
    design = PAD | {"strain_total": 0.12}
    assert one(design, RULES).verdict == "fail"
    (best,) = rulecheck.size(design, RULES, vary={"length": [12]}).candidates
    assert (best.verdict, list(best.design["open_questions"])) == ("incomplete", ["outdated.strain_total"])
    assert one(best.design, RULES).checks["open.outdated.strain_total"].status == "missing"
    assert one(best.design, RULES, strain_total=0.04).verdict == "pass"


def test_a_clearance_is_out_of_date_once_the_edge_that_it_was_measured_from_moves():
    rules = f"{RULES}+ndot-2008"
    (longer,) = rulecheck.size(NEVADA, rules, vary={"length": [13]}).candidates
    assert "edge_distance" not in longer.design and "anchor_pad_clearance" in longer.design
    (first_drawn,) = rulecheck.size(without(NEVADA, "length"), rules, top=1).candidates
    assert ("edge_distance" in first_drawn.design, first_drawn.verdict) == (True, "pass")


def test_no_pad_wider_than_its_flange_is_suggested():
    assert any("width" in change for change, _ in suggested(without(ON_A_FLANGE, "flange_width")))
    changes = suggested(ON_A_FLANGE)
    assert changes and not any("width" in change for change, _ in changes)


def test_where_only_a_warning_stands_in_the_way_size_says_so(run, write):
    done = run("size", write("d.json", ON_A_FLANGE), "-r", RULES, "--vary", "width=16:24", "-o", "w.yaml")
    assert done.status == 1 and "passes without a new warning or question" in done.flowing
    assert "Nearest miss: width 19 in" in done.flowing and "it raises fit.flange" in done.flowing


def test_a_warning_that_the_design_had_already_rules_nothing_out():
    (best,) = rulecheck.size(ON_A_FLANGE | {"width": 22}, RULES, vary={"width": "16:24"}, top=1).candidates
    assert (best.inputs, "fit.flange" in best.warnings) == ({"width": 19}, True)


def test_no_candidate_raises_a_question():
    rules = overlay(checks={"county.long": {"level": "question", "when": "length > 12 * inch"}})
    found = rulecheck.size(PAD, [rules], vary={"length": [12, 13]}).candidates
    assert [candidate.inputs for candidate in found] == [{"length": 12}]


def test_a_part_whose_check_waits_for_a_choice_meets_the_mildest_of_them():
    # A disc's plate is 0.06 of its diameter on concrete, and 0.045 on a plate: 0.72 in.
    (best,) = rulecheck.size(without(DISC, "disc_plate_thickness", "seat"), RULES, top=1).candidates
    assert (best.inputs, best.waiting["disc.plates"]) == ({"disc_plate_thickness": 0.75}, ("seat",))


def test_a_part_that_no_known_limit_bounds_is_not_sized():
    design = HEAVY | {"type": "pot", "function": "fixed"}
    best = rulecheck.size(without(design, "rotation"), RULES, top=1).candidates[0]
    assert "pad_thickness" not in best.inputs and "pad_thickness" in best.waiting["pot.pad"]
    assert best.inputs["piston_thickness"] == 1.625


def test_select_gives_a_pot_the_rim_that_its_diameter_needs(run, write):
    inputs = selected(run, write, HEAVY | {"movement": 0}, "pot")["inputs"]
    assert inputs["pot_diameter"] == 26 and inputs["rim_thickness"] >= 0.03 * 26


@pytest.mark.parametrize("kind", ["pot", "disc", "cotton_duck"])
def test_select_gives_ptfe_that_is_thicker_than_its_dimples(run, write, kind):
    demands = {"units": "us", "dead_load": 250, "live_load": 150, "rotation": 0.01, "movement": 2}
    assert selected(run, write, demands, kind)["inputs"]["ptfe_thickness"] >= 0.16


@pytest.mark.parametrize(("kind", "vary"), [("pot", None), ("disc", None), ("pot", {"pot_diameter": "26:30"})])
def test_size_adds_the_slider_of_a_bearing_that_moves(kind, vary):
    design = HEAVY | {"type": kind, "function": "expansion", "movement": 2, "seat": "concrete"}
    (sized,) = rulecheck.size(design, RULES, vary=vary, top=1).results
    (best,) = sized.candidates
    assert best.design["slider"] == "ptfe" and "PTFE is added" in sized.notices[0]
    assert best.inputs["mating_length"] >= best.inputs["ptfe_diameter"] + 2 * 2
    assert one(best.design, RULES).checks["slider.required"].status == "pass"


def test_size_adds_no_slider_to_a_fixed_bearing_nor_to_one_that_is_said_to_have_none():
    design = HEAVY | {"type": "disc", "function": "fixed"}
    assert "slider" not in rulecheck.size(design, RULES, top=1).candidates[0].design
    (sized,) = rulecheck.size(design | {"function": "expansion", "movement": 2, "slider": "none"}, RULES).results
    assert sized.conflict == ("slider.required",)


def test_a_design_whose_parts_cannot_be_sized_gives_way_to_the_next():
    ranges = {"vary": {"a": {"us": "1:9", "si": "1:9"}}, "then": {"c": {"us": "1:3", "si": "1:3"}}}
    rules = toy("a * c >= b", searches=[{"when": "b > 0", **ranges}])
    assert rulecheck.size({"b": 12}, rules, top=1).candidates[0].inputs == {"a": 4, "c": 3}


def test_a_doubt_about_the_load_cases_is_written_with_the_design():
    loads = upload(VERTICALS, "Abutment 1,DC,105", "Abutment 1,LL,60", "Abutment 1,Mystery,90")
    design = without(PAD, "dead_load", "live_load", "min_dead_load")
    (best,) = rulecheck.size(design, RULES, loads=loads, vary={"length": [12]}).candidates
    assert best.verdict == "incomplete" and "Mystery" in " ".join(best.design["open_questions"].values())


def test_select_tells_of_a_load_that_was_not_read(run, write):
    write("s.csv", "id,DL,LL,rotation,movement,Barrier (kips)\nA,150,100,0.01,1.5,200\n")
    assert "Not settled: unread.barrier_kips" in run("select", "s.csv", "--units", "us").flowing


@pytest.mark.parametrize(
    ("part", "sized"),
    [
        # 40 kip over 0.75 × 0.50 × 58 ksi is 1.84 sq in: two rods of 1.08 in, or 4.2 rods of 3/4 in.
        ({"anchor_bolts": 2, "anchor_grade": "F1554_36"}, {"anchor_diameter": 1.125}),
        ({"anchor_diameter": 0.75, "anchor_grade": "F1554_36"}, {"anchor_bolts": 6}),
        ({"anchor_grade": "F1554_36"}, {"anchor_bolts": 2, "anchor_diameter": 1.125}),
        # 40 kip over 0.6 × 0.80 × 70 ksi × 0.707 is 1.68 sq in.
        ({"weld_length": 6}, {"weld_size": 0.3125}),
        ({"weld_size": 0.25}, {"weld_length": 7}),
        # 207.5 kip on 180 sq in, 4 in past the flange: 4 × √(2 × 1.153 / 36) = 1.01 in.
        ({"plate_length": 12, "flange_width": 10}, {"plate_width": 20, "plate_thickness": 1.125}),
    ],
)
def test_size_sizes_a_part_that_is_described_and_adds_no_other(part, sized):
    (best,) = rulecheck.size(HELD | part, RULES, top=1).candidates
    assert (best.inputs, best.verdict) == (sized, "pass")


def test_a_sole_plate_that_is_yet_to_be_sized_lets_a_pad_pass_its_flange():
    design = without(HELD, "width") | {"flange_width": 10}
    assert rulecheck.size(design, RULES).results[0].nearest.raised == ("fit.flange",)
    (best,) = rulecheck.size(design | {"plate_length": 12}, RULES, top=1).candidates
    assert best.inputs["width"] > 10 and best.verdict == "pass"


def test_weak_concrete_gets_a_larger_masonry_plate_and_not_a_larger_bearing():
    design = without(DISC, "disc_diameter") | {"seat": "plate", "concrete_strength": 4}
    inputs = rulecheck.size(design, RULES, top=1).candidates[0].inputs
    # 1,235 kip over 0.70 × 0.85 × 4 ksi is 519 sq in. Then 4 × √(2 × 2.335 / (0.9 × 36)) = 1.52 in.
    assert inputs == {"disc_diameter": 15, "masonry_length": 23, "masonry_width": 23, "masonry_thickness": 1.625}


@pytest.mark.parametrize("rules", ["ndot-2008", f"{RULES}+ndot-2008"])
def test_size_gives_nevada_its_plate_holes_and_slots(rules):
    left_out = ("plate_length", "plate_width", "plate_thickness", "slot_length", "anchor_hole_diameter")
    (best,) = rulecheck.size(without(NEVADA, *left_out), rules, top=1).candidates
    assert (set(best.inputs), best.verdict) == (set(left_out), "pass")
    assert (best.inputs["anchor_hole_diameter"], best.inputs["plate_thickness"]) == (1.25, 1.5)


RODS = {"anchor_bolts": 2, "anchor_diameter": 0.75, "anchor_strength": 58}
EARTHQUAKE = {"factored_horizontal_load": 5, "seismic_zone": 2, "seismic_load": 32}
SEAT = {"concrete_strength": 4, "masonry_length": 22, "masonry_width": 22, "masonry_thickness": 1.125}


@pytest.mark.parametrize(
    ("design", "rules", "failure", "part"),
    [
        (HELD | RODS | EARTHQUAKE, RULES, "anchor.shear", "anchor_"),
        (HELD | {"weld_size": 0.25, "weld_length": 6} | EARTHQUAKE, RULES, "weld.shear", "weld_"),
        (DISC | SEAT, RULES, "seat.bearing", "masonry_"),
        (NEVADA | {"acceleration_coefficient": 0.5}, "ndot-2008", "ndot.anchor_shear", "anchor_"),
    ],
)
def test_suggest_cures_a_part_by_changing_it(design, rules, failure, part):
    assert one(design, rules).checks[failure].status == "fail"
    changes = suggested(design, rules)
    assert changes and all(verdict == "pass" for _, verdict in changes)
    assert all(name.startswith(part) for change, _ in changes for name in change)


def test_a_masonry_plate_is_thickened_as_it_is_enlarged():
    # At 22 in, 3 × √(2 × 2.55 / 32.4) = 1.19 in. At 23 in it is 1.33 in.
    changes = suggested(DISC | SEAT | {"masonry_thickness": 1.25})
    assert changes and all("masonry_thickness" in change for change, _ in changes)


def test_a_column_that_may_be_a_result_or_a_demand_stays_in_question(write):
    headings = "id,type,function,method,width,layers,hardness,DL,LL,rotation,movement,Shear force (kips)"
    write("s.csv", f"{headings}\nA,steel_reinforced,Exp,A,20,5,50,105,60,0.008,1,200\n")
    (best,) = rulecheck.size("s.csv", RULES, units="us", top=1).candidates
    assert (best.verdict, list(best.design["open_questions"])) == ("incomplete", ["unread.shear_force"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("parts: [{when: steps, vary: {}}]", "`steps` must be a condition"),
        ("parts: [{when: 'true', vary: {}, minimize: use}]", "`use` is not a numeric input or quantity"),
        ("implied: [{when: 'true', inputs: {use: {us: pub, si: public}}, reason: So.}]", "`pub` is not one of"),
        ("tied_to_geometry: {dc_load: [wiast]}", "`wiast` is not an input"),
    ],
)
def test_a_mistake_in_a_vocabularys_sizing_data_is_a_fault_at_load(tmp_path, text, message):
    stair = shutil.copytree(EXAMPLES / "stair", tmp_path / "stair")
    (stair / "vocabulary" / "extras" / "sizing.yaml").write_text(text)
    with pytest.raises(rulecheck.RuleError, match=message):
        rulecheck.load_rules(stair / "rules.yaml")


def test_a_dish_is_not_offered_nearly_as_a_hemisphere():
    dish = {"type": "spherical", "function": "fixed", "curved_surface": "ptfe", "ptfe_type": "woven"}
    loads = {"units": "us", "dead_load": 500, "live_load": 250, "horizontal_load": 60, "factored_rotation": 0.03}
    (best,) = rulecheck.size(dish | loads, RULES, top=1).candidates
    assert best.inputs["radius"] >= best.inputs["diameter"]


def test_a_masonry_plate_has_room_for_its_rods():
    design = HELD | {"anchor_bolts": 4, "anchor_diameter": 1, "anchor_grade": 55, "masonry_thickness": 1.5}
    (best,) = rulecheck.size(design, RULES, top=1).candidates
    assert best.inputs == {"masonry_length": 12, "masonry_width": 24}
