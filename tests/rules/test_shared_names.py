"""Two rule sets that define one name: both bundled, or the user's and a later bundled one."""

import math

import pytest

import rulecheck
from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue
from tests.support import EXAMPLES, one, overlay, read_yaml

OVERLAYS = [layer for layer in Catalogue().layers() if layer.role == "overlay"]
DETAILED = read_yaml(EXAMPLES / "nevada-detailed.yaml")


def _stacks_of(layer):
    """Today's overlay on each base that it is meant for, and each of its versions on the newest, now and before."""
    yield from (f"{base}+{layer.id}" for base in layer.header.stacks_on)
    yield from (f"aashto-2024+{pinned}" for pinned in archive.frozen_pins_of(layer.id))
    yield f"aashto-2024@1.1.0+{layer.id}"


@pytest.mark.parametrize("layer", OVERLAYS, ids=lambda layer: layer.id)
def test_bundled_rule_sets_never_speak_of_your_names(layer):
    for stack in _stacks_of(layer):
        rules = rulecheck.load_rules(stack)
        notices = [notice.message for notice in rules.notices]
        assert not [text for text in notices if "yours" in text or "does not load" in text], stack
        if not stack.startswith("aashto-2024@"):
            assert not [name for name in rules.inputs if name.startswith("bundled_")], stack


def test_an_input_that_moved_to_the_vocabulary_reaches_the_checks_of_both():
    released = one(DETAILED, "aashto-2024@1.1.0+ndot-2008@1.1.0")
    mixed = one(DETAILED, "aashto-2024+ndot-2008@1.1.0")
    nevadas = {name: check.status for name, check in released.checks.items() if check.layer == "ndot-2008"}
    assert {name: mixed.checks[name].status for name in nevadas} == nevadas
    assert not mixed.unused and not any(check.missing for check in mixed.checks.values())

    bolted = {"anchor_bolts": 2, "anchor_diameter": "0.25 in", "anchor_strength": "58 ksi", "horizontal_load": "20 kip"}
    weak = one(DETAILED | bolted, "aashto-2024+ndot-2008@1.1.0")
    area = math.pi * 0.25**2 / 4
    assert weak.checks["anchor.shear"].limit == pytest.approx(2 * 0.75 * 0.5 * area * 58)
    assert (weak.checks["anchor.shear"].status, weak.checks["ndot.anchor_shear"].status) == ("fail", "fail")


def test_a_released_stack_keeps_two_inputs_of_one_name_apart_as_it_did():
    pad = read_yaml(EXAMPLES / "nevada-plain-pad.yaml")
    assert one(pad, "aashto-2024@1.1.0+ndot-2008@1.0.0").checks["plate.taper"].status == "not_applicable"
    assert one(pad, "aashto-2024+ndot-2008@1.0.0").checks["plate.taper"].status == "pass"


@pytest.mark.parametrize("base", ["aashto-2007", "aashto-2024"])
def test_a_users_names_that_we_took_later_keep_their_meaning(base):
    inputs = {
        "anchor_bolts": {"type": "boolean"},
        "skew": {"values": ["left", "right"]},
        "deck_length": {"unit": "m"},
        "weld_size": {"type": "integer"},
    }
    check = {"when": "anchor_bolts and skew == 'left'", "require": "deck_length <= weld_size * 10 * ft"}
    rules = overlay(base, inputs=inputs, checks={"anchor.shear": check})
    pad = read_yaml(EXAMPLES / "plain-pad.yaml")
    audit = rulecheck.check(pad | {"anchor_bolts": True, "skew": "left", "deck_length": "30 ft", "weld_size": 4}, rules)
    (bearing,) = audit.bearings
    plain = one(pad, base)
    assert (bearing.verdict, bearing.checks["anchor.shear"].ratio) == (plain.verdict, pytest.approx(0.75))
    assert (bearing.unused, bearing.to_confirm) == (plain.unused, plain.to_confirm)
    taken = len(inputs) + ("anchor.shear" in plain.checks)
    assert sum("yours is used" in notice for notice in audit.to_dict()["notices"]) == taken
