"""A design from `size`, `--suggest` or `select`, saved and checked, fails nothing, has no warning that the input
lacked, and keeps the input's open questions. Nor does it hold fixed a maker's figure that its change would alter.

A search costs far more than a check. So each rule set tries one type, and between them they try every type. A longer
search tries every type under every rule set.
"""

import random
from functools import cache

import pytest

import rulecheck
from rulecheck.errors import UsageError
from rulecheck.reports.writers.yaml_text import design_text
from tests.laws.starts import (
    FEW,
    RULE_SETS,
    demands_of,
    each_rule_set,
    failures,
    number,
    rules_named,
    scaled,
    starts,
    warnings,
    without,
)

IS_LONG = FEW > 3
GEOMETRY = (
    "length", "width", "layers", "layer_thickness", "thickness", "pot_diameter", "pad_thickness", "wall_thickness",
    "base_thickness", "piston_thickness", "rim_thickness", "disc_diameter", "disc_plate_thickness", "radius",
    "contact_diameter", "ptfe_length", "ptfe_diameter", "ptfe_thickness", "mating_length", "anchor_bolts",
    "anchor_diameter", "weld_size", "plate_length", "plate_width", "plate_thickness", "masonry_length",
    "masonry_thickness",
)  # fmt: skip
# Stated here apart from the sizing data, so that a slip in either shows.
MAKERS_FIGURES = {
    "disc_deflection": {"disc_diameter", "disc_thickness", "disc_hardness"},
    "disc_creep": {"disc_diameter", "disc_thickness", "disc_hardness"},
    "slider_moment": {"pot_diameter", "pad_thickness", "disc_diameter", "disc_thickness"},
    "strain_total": {"length", "width", "diameter", "layer_thickness", "hardness"},
}
NOT_THE_BEARINGS = {"concrete_strength", "seat_area", "flange_width"}
PARTS = (
    {},
    {"anchor_bolts": "2", "anchor_diameter": "0.75 in", "anchor_strength": "58 ksi"},
    {"weld_size": "0.25 in", "weld_length": "4 in", "seismic_zone": "2", "seismic_load": "20 kip"},
    {"concrete_strength": "3 ksi", "masonry_length": "24 in", "masonry_width": "26 in", "masonry_thickness": "1.5 in"},
    {"plate_length": "30 in", "plate_width": "30 in", "plate_thickness": "1.5 in", "flange_width": "12 in"},
)
UNREAD = "unread.barrier_kips"


@cache
def by_type(name):
    grouped = {}
    for design in starts(name):
        grouped.setdefault(design["type"], []).append(design)
    return grouped


@cache
def one_type_each():
    """For each rule set, the type that the rule sets before it have tried least."""
    chosen = {}
    for name in RULE_SETS:
        chosen[name] = min(sorted(by_type(name)), key=list(chosen.values()).count)
    return chosen


def types_to_try(name):
    return sorted(by_type(name)) if IS_LONG else [one_type_each()[name]]


def test_every_type_is_tried():
    assert set(one_type_each().values()) == {kind for name in RULE_SETS for kind in by_type(name)}


def harder(design, name, chance):
    """With more of one demand, and perhaps a part that holds it, or a flange that leaves it no room to grow."""
    design = scaled(design, chance.choice(demands_of(design, name)), chance.choice([1.15, 1.4, 2]))
    if "live_load" in design:
        design = scaled(design, "live_load", chance.choice([1, 1.5, 2.5]))
    if "width" in design and chance.random() < 0.5:
        design = {"flange_width": design["width"]} | design
    return {"units": "us"} | chance.choice(PARTS) | design


def trials(name, law):
    """Valid designs, each with the chance that made it."""
    for kind in types_to_try(name):
        for attempt in range(max(1, FEW // 6)):
            chance = random.Random(f"{law} {name} {kind} {attempt}")
            design = harder(chance.choice(by_type(name)[kind]), name, chance)
            if checked_in_a_list(design, name).verdict != "invalid":
                yield design, chance


def checked_in_a_list(design, name):
    return rulecheck.check({"units": "us", "bearings": [without(design, "units")]}, rules_named(name)).bearings[0]


def checked(design, name):
    return rulecheck.check(design, rules_named(name)).bearings[0]


def questions(bearing, name):
    checks = rules_named(name).checks
    return {key for key, rule in checks.items() if rule.is_question and bearing.checks[key].status == "missing"}


def assert_sound(offered, before, name, changed):
    after = checked(offered, name)
    story = (name, changed, offered)
    assert not failures(after), story
    assert warnings(after) <= warnings(before), story
    assert questions(after, name) <= questions(before, name), story
    for figure, inputs in MAKERS_FIGURES.items():
        assert figure not in after.inputs or inputs.isdisjoint(changed), story
    return after


def assert_sound_once_saved(candidate, before, name, folder):
    path = folder / "offered.yaml"
    path.write_text(design_text(candidate.design))
    after = assert_sound(path, before, name, candidate.inputs)
    assert after.verdict == candidate.verdict


@each_rule_set
def test_what_size_offers(name, tmp_path):
    for design, chance in trials(name, "size"):
        stated = [key for key in GEOMETRY if key in design]
        design = without(design, *chance.sample(stated, min(len(stated), chance.choice([1, 2, 3]))))
        try:
            sizing = rulecheck.size(design, rules_named(name), top=2 if IS_LONG else 1)
        except UsageError as error:
            assert "nothing to search" in str(error)
            continue
        for candidate in sizing.candidates:
            assert_sound_once_saved(candidate, checked(design, name), name, tmp_path)


@pytest.mark.parametrize("name", [name for name in RULE_SETS if rules_named(name).details])
def test_the_standard_details_that_size_offers(name, tmp_path):
    offered = 0
    for design in by_type(name)["steel_reinforced"][: FEW - 1]:
        design = {"units": "us", "flange_width": "22 in"} | design
        for candidate in rulecheck.size(design, rules_named(name), standard=True, top=3).candidates:
            assert_sound_once_saved(candidate, checked(design, name), name, tmp_path)
            offered += 1
    assert offered


@each_rule_set
def test_what_is_suggested(name):
    inputs = rules_named(name).inputs
    for design, _ in trials(name, "suggest"):
        before = rulecheck.check(design, rules_named(name), suggest=True).bearings[0]
        for suggestion in before.suggestions or ():
            change = {key: f"{measure.value} {measure.unit}".strip() for key, measure in suggestion.inputs.items()}
            after = assert_sound(design | change, before, name, change)
            assert after.verdict == "pass" or suggestion.verdict != "pass"
            assert not any(
                inputs[key].form.fact == "demand" or inputs[key].form.group == "Earthquake" for key in change
            )
            assert NOT_THE_BEARINGS.isdisjoint(change)


@pytest.mark.parametrize("name", RULE_SETS if IS_LONG else ["aashto-2024"])
def test_what_select_offers(name, run, write, tmp_path):
    chance = random.Random(f"select {name}")
    for _ in range(max(1, FEW // 12)):
        design = chance.choice([design for design in starts(name) if number(design, "dead_load")])
        demands = {key: design[key] for key in ("dead_load", "live_load") if key in design}
        demands |= {"movement": chance.choice([0, 1.5, 3]), "rotation": chance.choice([0.008, 0.015])}
        demands = {"units": "us", "live_load": 50, "flange_width": chance.choice([18, 30])} | demands
        for option in run("select", write("d.json", demands), "-r", name, "--format", "json").json["options"]:
            for candidate in (option["sized"] or {}).get("candidates", []):
                unsized = checked(without(candidate["design"], *candidate["inputs"]), name)
                assert_sound_once_saved(rulecheck.Candidate(**candidate), unsized, name, tmp_path)


@pytest.mark.parametrize("name", RULE_SETS if IS_LONG else RULE_SETS[:: len(RULE_SETS) // 3])
def test_a_load_that_was_not_read_is_not_forgotten(name, run, write):
    for kind in types_to_try(name):
        design = by_type(name)[kind][0]
        varied = next(key for key in GEOMETRY if key in design)
        write("s.csv", f"id,{','.join(design)},Barrier (kips)\nA,{','.join(design.values())},200\n")
        arguments = ["s.csv", "--units", "us", "-r", name, "--vary", f"{varied}={design[varied]}"]
        done = run("size", *arguments, "-o", f"{kind}.yaml", "--format", "json")
        for candidate in done.json["candidates"]:
            assert (candidate["verdict"], UNREAD in candidate["design"]["open_questions"]) == ("incomplete", True)
            saved = checked(f"{kind}.yaml", name)
            assert (saved.verdict, saved.checks[f"open.{UNREAD}"].status) == ("incomplete", "missing")
