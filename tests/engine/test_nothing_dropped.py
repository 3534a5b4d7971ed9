"""Whatever a file states reaches a result: unread facts, rival readings and implausible bare numbers."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulecheck
from tests.support import EXAMPLES, one, overlay, read_yaml, statuses

COMPLETE = [
    design
    for path in sorted(EXAMPLES.glob("*.yaml"))
    if "rules" in (design := read_yaml(path)) and "bearings" not in design
]
SOUND = read_yaml(EXAMPLES / "steel-reinforced-a.yaml")
SPAN = dict.fromkeys(["superstructure", "expansion_length", "temperature_max", "temperature_min"])
SAMPLES = {"kip": "3 kip", "rad": "0.0004 rad", "in": "0.05 in", "kip*in": "5 kip*in", "ksi": "60 ksi", "": 0.9}
each_example = pytest.mark.parametrize("base", COMPLETE, ids=lambda design: f"{design['rules']}-{design['type']}")


def facts(rules, kind):
    return {name: rule.form for name, rule in rules.inputs.items() if rule.form.fact == kind}


def sample(form):
    if form.numeric:
        return 1 if form.type == "integer" else SAMPLES.get(form.unit.name, f"1 {form.unit.name}")
    return form.words[-1]


def scaled(value, factor):
    number, _, unit = str(value).partition(" ")
    above, _, below = number.partition("/")
    return f"{float(above) / float(below or 1) * factor:.10f} {unit}"


def batch(base, changes, *, figures=True):
    common = {name: value for name, value in base.items() if name not in ("rules", "units", "claimed")}
    document = {"units": base["units"], "bearings": [common | change for change in changes]}
    return rulecheck.check(document, base["rules"]).bearings.pick(range(len(changes)), figures=figures)


def results(bearing):
    checks = {
        name: (check.status, check.ratio, check.demand, check.limit, check.finding)
        for name, check in bearing.checks.items()
    }
    return checks | {name: value for name, value in bearing.quantities.items() if name not in bearing.inputs}


def awaits_more(bearing, name):
    """Whether the figure is refused or unread, or cannot be weighed until a missing input or a gap is dealt with."""
    if bearing.verdict == "invalid":
        return any(f"`{name}`" in error for error in bearing.errors)
    undecided = [check for check in bearing.checks.values() if check.status in ("missing", "gap")]
    return bearing.verdict in ("incomplete", "fail") and any(check.level != "should" for check in undecided)


def factored_figures(base, factor):
    """Those that the example states, raised so that they stay above the service figures."""
    names = ("factored_load", "factored_rotation", "factored_movement")
    return {name: scaled(base[name], factor) for name in names if name in base}


@st.composite
def variations(draw, base):
    """The example with other loads and sizes, and perhaps some other choices."""
    names = [name for name in ("dead_load", "live_load", "width", "rotation", "movement") if name in base]
    changes = {name: scaled(base[name], draw(st.integers(100, 125)) / 100) for name in names}
    choices = {"anchored": st.booleans(), "deck_fixed_across": st.booleans(), "method": st.sampled_from("AB")}
    return base | changes | factored_figures(base, 1.25) | draw(st.fixed_dictionaries({}, optional=choices))


@each_example
@settings(max_examples=3)
@given(data=st.data())
def test_a_demand_a_hundred_times_larger_changes_a_result_or_is_declared_not_needed(base, data):
    design, rules = data.draw(variations(base)), rulecheck.load_rules(base["rules"])
    stated = {
        name: design.get(name) or (scaled(design["dead_load"], 0.03) if form.unit.name == "kip" else sample(form))
        for name, form in facts(rules, "demand").items()
    }
    found = batch(design, [{name: scaled(value, factor)} for name, value in stated.items() for factor in (1, 100)])
    for name, before, after in zip(stated, found[::2], found[1::2], strict=True):
        assert results(before) != results(after) or after.unused.get(name) or awaits_more(after, name), name


@each_example
@settings(max_examples=3)
@given(data=st.data())
def test_a_fact_about_a_part_never_goes_unreported(base, data):
    design, rules = data.draw(variations(base)), rulecheck.load_rules(base["rules"])
    added = {name: sample(form) for name, form in facts(rules, "part").items() if name not in design}
    before, *others = batch(design, [{}, *({name: value} for name, value in added.items())])
    for name, after in zip(added, others, strict=True):
        changed = results(before) != results(after) or before.assumed.keys() != after.assumed.keys()
        assert changed or after.unused.get(name) or (name in after.unused and awaits_more(after, name)), name


BEHIND = st.fixed_dictionaries(
    {},
    optional={
        "superstructure": st.just("steel"),
        "expansion_length": st.integers(20, 400).map(lambda feet: f"{feet} ft"),
        "temperature_max": st.just("110 degF"),
        "other_movement": st.sampled_from(["0.01 in", "2 in"]),
        "rotation_dead": st.sampled_from([0, 0.001, 0.03]),
    },
)


@each_example
@settings(max_examples=3)
@given(behind=st.lists(BEHIND, min_size=4, max_size=4))
def test_the_data_behind_a_stated_figure_never_turn_a_failure_into_a_pass(base, behind):
    stated = {"rotation": base.get("rotation", 0.011), "movement": base.get("movement", "0.5 in")}
    failures = 0
    for excess in ({"rotation": "0.2 rad"}, {"movement": "30 in"}, {"live_load": scaled(base["live_load"], 30)}):
        design = base | stated | excess | factored_figures(base, 50)
        added = [{name: value for name, value in data.items() if name not in design} for data in behind]
        before, *others = batch(design, [{}, *added], figures=False)
        if before.verdict == "fail":
            failures += 1
            for data, after in zip(added, others, strict=True):
                contradicts = any(f"`{name}`" in error for name in data for error in after.errors)
                assert after.verdict == ("invalid" if contradicts else "fail")
    assert failures


@each_example
def test_a_sound_example_has_no_warning(base):
    (bearing,) = batch(base, [{}])
    assert (bearing.verdict, bearing.warnings) == ("pass", ()) and "warn" not in statuses(bearing).values()


def test_a_rival_that_flips_a_check_gives_both_values_and_the_question():
    bearing = one(SOUND, "aashto-2024", expansion_length="400 ft", movement=0.5)
    found, computed = bearing.checks["stated.movement"], 1.2 * 6.5e-6 * 4800 * 120
    assert (bearing.verdict, found.status, found.rival.check) == ("incomplete", "missing", "shear.deformation")
    assert (found.rival.stated["movement"].value, found.rival.rival["movement"].value) == (0.5, pytest.approx(computed))
    assert found.rival.ratio == pytest.approx(2 * computed / 3) and "?" in found.fix
    assert bearing.checks["shear.deformation"].ratio == pytest.approx(2 * 0.5 / 3)


def test_a_rival_that_flips_nothing_leaves_a_note(run, write):
    done = run("check", write("d.json", SOUND | {"movement": 0.75}))
    assert done.status == 0 and "0.75 in" in done.flowing and "movement along 1.123 in" in done.flowing


def test_a_span_alone_is_set_against_the_mildest_climate():
    assert one(SOUND | SPAN, "aashto-2024", expansion_length="100 ft", movement=0.5).verdict == "pass"
    long = one(SOUND | SPAN, "aashto-2024", expansion_length="800 ft", movement=0.5)
    assert (long.verdict, long.checks["stated.movement"].rival.check) == ("incomplete", "shear.deformation")


def test_two_rivals_that_are_harmless_alone_are_tried_together():
    rules = overlay("aashto-2024", checks={"c.sum": {"require": "abs(movement) / inch + 100 * abs(rotation) <= 2"}})
    design = SOUND | {"movement": 0.75, "rotation": 0.008}
    assert one(design, rules).verdict == one(design | SPAN, rules, rotation_dead=0.012).verdict == "pass"
    both = one(design, rules, rotation_dead=0.012)
    asked = {name: check.rival.check for name, check in both.checks.items() if check.status == "missing"}
    assert (both.verdict, asked) == ("incomplete", {"stated.movement": "c.sum", "stated.rotation": "c.sum"})


def test_an_unread_part_is_named_and_another_rule_sets_input_only_listed():
    bearing = one(SOUND, "aashto-2024", pot_diameter=20, wind_structure=31)
    assert (bearing.verdict, bearing.checks["unread.pot_diameter"].status) == ("incomplete", "gap")
    assert bearing.unused["wind_structure"] == "" and "unread.wind_structure" not in bearing.checks


def test_a_users_rule_set_accounts_for_facts_only_if_it_says_so(run, write):
    own = {"id": "own", "version": "1", "checks": {"load": {"cite": "1", "require": "dead_load <= 200 * kip"}}}
    design = {"units": "us", "dead_load": 100, "live_load": 500}
    assert one(design, own).verdict == "pass"
    assert one(design, own | {"whole_procedure": True}).checks["unread.live_load"].status == "gap"
    assert "`live_load` is not accounted for" in run("lint", write("own.json", own | {"whole_procedure": True})).out
    excused = {"not_needed": {"live": {"inputs": ["live_load"], "reason": "A footbridge."}}, "whole_procedure": True}
    assert one(design, own | excused).unused == {"live_load": "A footbridge."}


def test_a_check_that_an_overlay_removes_accounts_for_what_it_read():
    rules = overlay("aashto-2024", remove={"checks": {"anchorage.lateral": {"reason": "Policy 3."}}})
    assert one(SOUND, rules, horizontal_load=2).verdict == "pass"


def test_a_described_part_is_never_assumed_away_and_cannot_be_denied():
    assert "slider" in one(SOUND, "aisi-1996", ptfe_length=8).checks["ptfe.stress_total"].missing
    with pytest.raises(rulecheck.DesignError, match="described, and also denied"):
        one(SOUND, "aisi-1996", ptfe_length=8, slider="none")


def test_an_implausible_bare_number_is_confirmed_by_its_unit(run, write):
    assert one(SOUND, "aashto-2024", steel_yield=250).checks["unconfirmed.steel_yield"].status == "missing"
    assert one(SOUND, "aashto-2024", steel_yield="250 ksi").verdict == "pass"
    write("d.json", SOUND | {"steel_yield": 250, "layers": None})
    assert run("size", "d.json", "-o", "best.yaml").status == run("check", "best.yaml").status == 3


def test_a_search_never_offers_a_design_that_its_rival_holds_back():
    sizing = rulecheck.size(SOUND | {"movement": 0.2}, vary={"layers": "1:6"}, minimize="layers", top=1)
    # 1.123 in of movement needs 2.25 in of rubber: four 1/2 in layers and the covers.
    assert (sizing.candidates[0].verdict, sizing.candidates[0].inputs) == ("pass", {"layers": 4})


BARE = {"method": "B", "layers": 1, "cover_thickness": None, "top_cover_thickness": 0, "bottom_cover_thickness": 0}
KEYED = {"restraint_capacity": 5, "wind_structure": 200, "wind_live": 0, "girders": 4}


@pytest.mark.parametrize(
    ("example", "changes", "check", "status"),
    [
        ("steel-reinforced-b", BARE | {"shims": 0}, "layers.backing", "fail"),
        (
            "nevada-plain-pad",
            KEYED | {"site_coefficient": 1, "acceleration_coefficient": 0.1},
            "ndot.restraint_capacity",
            "fail",
        ),
        (
            "steel-reinforced-a",
            {"temperature_max": None, "expansion_length": "400 ft", "movement": 0.3},
            "stated.movement",
            "missing",
        ),
        (
            "aisi-spherical",
            {"min_dead_load": 1450, "factored_horizontal_load": 580},
            "stated.factored_dead_load",
            "missing",
        ),
        ("aisi-pot", {"live_load": 200, "wall_thickness": 27, "factored_dead_load": 7400}, "pot.wall_pressure", "fail"),
        (
            "steel-reinforced-a",
            {"strain_dead": 0.058, "strain_live": 0.04, "strain_total": 0.06},
            "stated.strain_total",
            "missing",
        ),
        ("cotton-duck", {"factored_rotation": 0.09}, "usual.rotation_factor", "missing"),
        ("steel-reinforced-a", {"holes": 0, "hole_diameter": 4}, "usual.geometry", "warn"),
        ("test-certificate", {"low_temperature_grade": 3, "cold_stiffness_ratio": 12}, "test.unrequired", "warn"),
    ],
)
def test_a_contradiction_in_the_file_is_raised(example, changes, check, status):
    bearing = rulecheck.check(EXAMPLES / f"{example}.yaml", overrides=changes).bearings[0]
    assert bearing.checks[check].status == status


def test_an_overlay_that_knows_one_cover_is_tried_on_the_other():
    rules = overlay("aashto-2024", checks={"c.cover": {"require": "0.25 * inch <= cover_thickness"}})
    assert one(SOUND, rules, top_cover_thickness=0.125).checks["stated.cover_thickness"].rival.check == "c.cover"
    assert "stated.cover_thickness" not in one(SOUND, "aashto-2024", top_cover_thickness=0.125).checks


def test_a_stated_friction_never_undercuts_an_overlays():
    rules = overlay(
        "aisi-1996", amend={"quantities": {"friction_coefficient": {"cases": {"ptfe": {"formula": "0.25"}}}}}
    )
    bearing = rulecheck.check(EXAMPLES / "aisi-ptfe-slider.yaml", rules, overrides={"design_friction": 0.04}).bearings[
        0
    ]
    assert bearing.quantities["friction_force"].value == pytest.approx(0.25 * 1200)


def test_a_silence_is_listed_only_where_it_concerns_the_bearing_and_the_rules():
    listed = set(one(SOUND, "aashto-2024").to_confirm)
    assert {"slope", "min_live_load", "seismic_load"} <= listed and not {"mating_width", "sweep"} & listed
    told = one(SOUND, "aashto-2024", plate_beveled=True, min_live_load=0, seismic_zone=1).to_confirm
    assert not {"slope", "min_live_load", "seismic_load"} & set(told)
    assert "min_live_load" not in one(SOUND, "aashto-2024@1.1.0").to_confirm
    assert "slope" not in one(SOUND, "aashto-2007@1.0.0+ndot-2008@1.0.0").to_confirm
