"""A part that is borrowed is unverified, until a layer above includes it."""

import rulecheck
from tests.support import overlay

EARLY = {
    "id": "early",
    "version": "1",
    "include": ["plan"],
    "borrow": ["movement"],
    "checks": {"travel": {"require": "movement <= 1 * inch"}},
}


def attributions(rules):
    loaded = rulecheck.load_rules(rules)
    values = (loaded.values[name] for name in ("thermal_movement", "design_thermal_movement"))
    return [(rule.layer, rule.basis, rule.cases[0].layer, rule.cases[0].basis) for rule in values]


def test_what_it_cites_is_unverified_and_its_definitions_are_not():
    assert attributions(EARLY) == [("early", "unverified") * 2, ("early", "source") * 2]


def test_a_layer_that_includes_it_makes_it_its_own(write):
    write("early.json", EARLY)
    late = write("late.json", overlay("./early.json", include=["movement"]))
    assert attributions(late) == [("county", "source") * 2] * 2
    assert attributions("early.json")[0] == ("early", "unverified") * 2


def test_what_a_layer_between_changed_stays_changed(write):
    write("early.json", EARLY)
    amend = {"quantities": {"thermal_movement": {"formula": "2 * inch", "basis": "secondary"}}}
    write("middle.json", overlay("./early.json", id="middle", amend=amend))
    late = write("late.json", overlay("./middle.json", include=["movement"]))
    assert attributions(late)[0] == ("middle", "secondary") * 2
