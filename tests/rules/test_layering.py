import pytest

import rulecheck
from tests.support import EXAMPLES, NEVADA, TADROS, one, overlay, statuses

PAD = {
    "units": "us",
    "type": "plain",
    "function": "fixed",
    "length": 9,
    "width": 18,
    "thickness": 1,
    "hardness": 60,
}
PAD |= {"dead_load": 30, "live_load": 20, "rotation": 0.005}
LOWER_CAP = {"parameters": {"method_a_stress_cap": {"value": "0.7 ksi", "cite": "Policy 4.2"}}}


def test_an_amended_parameter_reaches_its_check_and_is_credited(run, write):
    check = one(NEVADA, overlay(amend=LOWER_CAP)).checks["stress.cap"]
    assert (check.status, check.ratio) == ("fail", pytest.approx(170.4 / 225 / 0.7))
    done = run("check", write("d.json", NEVADA), "-r", write("county.json", overlay(amend=LOWER_CAP)))
    assert "method_a_stress_cap is set by county (Policy 4.2)" in done.out


def test_a_bare_require_replaces_every_case_only_where_one_applied():
    height = {"cite": "Policy 4.4", "require": "elastomer_thickness <= min(length, width) / 3"}
    rules = overlay(amend={"checks": {"stability.height": height}})
    check = one(NEVADA, rules).checks["stability.height"]
    assert (check.ratio, check.cite, check.layer) == (pytest.approx(3.852 / 5), "Policy 4.4", "county")
    assert one(TADROS, rules).checks["stability.height"].status == "not_applicable"


def test_cases_are_amended_by_name_and_an_added_case_goes_first():
    cases = {
        "plain": {"require": "stress_total <= 0.2 * ksi"},
        "small": {"when": "length < 5 * inch", "require": "false"},
    }
    rules = overlay(amend={"checks": {"stress.cap": {"cite": "Policy 2", "cases": cases}}})
    assert one(PAD, rules).checks["stress.cap"].limit == 0.2
    assert one(PAD, rules, length=4).checks["stress.cap"].case == "small"
    untouched = one(NEVADA, rules).checks["stress.cap"]
    assert (untouched.layer, untouched.cite) == ("aashto-2007", "Eq. 14.7.6.3.2-7")


def test_removing_a_check_or_one_case():
    gone = {"deflection.live": {"reason": "Jointless."}, "stress.cap/plain": {"reason": "Policy 5."}}
    rules = overlay(remove={"checks": gone})
    assert "deflection.live" not in one(NEVADA, rules).checks
    assert (statuses(one(PAD, rules))["stress.cap"], statuses(one(NEVADA, rules))["stress.cap"]) == (
        "not_applicable",
        "pass",
    )


def test_an_amended_default_yields_to_the_design():
    rules = overlay(amend={"inputs": {"method": {"default": "B"}}})
    assert one(NEVADA, rules, method=None).assumed["method"].value == "B"
    assert one(NEVADA, rules).checks["stress.cap"].case == "steel_a"


def test_a_stack_replaces_each_later_base(write):
    audit = rulecheck.check(NEVADA, "aashto-2014+" + write("county.json", overlay(amend=LOWER_CAP)))
    assert [layer.id for layer in audit.rules] == ["aashto-2007", "aashto-2009", "aashto-2014", "county"]
    assert audit.bearings[0].checks["stress.cap"].limit == 0.7


def test_two_stacked_overlays_may_not_amend_the_same_thing(write):
    write("a.json", overlay(amend=LOWER_CAP))
    write("b.json", overlay(amend=LOWER_CAP, id="city"))
    with pytest.raises(rulecheck.RuleError, match=r"(?s)b.json:\d+.*both `county` and `city`.*a.json:\d+"):
        rulecheck.load_rules("aashto-2014+a.json+b.json")


def test_a_stack_that_drops_an_overlay_says_so(write):
    audit = rulecheck.check(NEVADA, "aashto-2014+" + write("county.json", overlay("ndot-2008")))
    assert "extends `ndot-2008`, which this stack leaves out" in audit.to_dict()["notices"][0]


def test_the_digest_follows_the_content_and_not_its_layout(write):
    def digest(text):
        return rulecheck.check(NEVADA, write("c.yaml", text)).rules[-1].digest

    text = "id: c\nversion: 1\nextends: aashto-2007\nparameters: {margin: {value: 3 in}}\n"
    assert (
        digest(text) == digest(("# A comment\n" + text).replace("\n", "\r\n")) != digest(text.replace("3 in", "4 in"))
    )


def test_naming_a_folders_header_loads_the_whole_folder(write):
    write("county/ruleset.yaml", "{id: county, version: 1, extends: aashto-2014}")
    write("county/topics/size.yaml", "checks: {county.size: {require: length <= 1 * inch}}")
    assert one(NEVADA, "county/ruleset.yaml").governing == one(NEVADA, "./county").governing == "county.size"


def test_the_engine_checks_a_stair_from_data_alone(run):
    done = run("check", EXAMPLES / "stair" / "design.yaml", "--format", "json")
    flight, steep = done.json["bearings"]
    assert flight["quantities"]["riser"] == {"value": 175, "unit": "mm"}
    assert flight["checks"]["stair.riser"]["ratio"] == pytest.approx(175 / 180)
    assert (flight["verdict"], steep["verdict"], steep["governing"]) == ("pass", "fail", "stair.riser")


def test_a_bundled_formula_that_was_sound_is_checked_again_where_an_overlay_changes_what_it_reads():
    rulecheck.load_rules(overlay())
    as_a_length = {"parameters": {"cover_share": {"value": "1 in"}}}
    with pytest.raises(rulecheck.RuleError, match="cannot compare a length and an area"):
        rulecheck.load_rules(overlay(remove={"parameters": {"cover_share": {"reason": "Ours."}}}, **as_a_length))
