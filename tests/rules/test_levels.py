"""`level` is the one way to only warn, or to say that a file contradicts itself. The older ways mean what they did."""

import json
import re

import pytest
import yaml

import rulecheck
from rulecheck.rules.older_spellings import INSTEAD
from tests.support import EXAMPLES, NEVADA, ROOT, one, overlay, read_yaml, statuses, toy

LIMIT = {"require": "a <= 10"}
HIGH = {"title": "a is high", "when": "a > 10"}
RIVAL = {"when": "given(b)", "formula": "b"}


def outcome(rules, name, **values):
    bearing = one({"id": "x"}, rules, **values)
    return bearing.checks[name].status, bearing.verdict


def with_check(entry, section="checks"):
    """Beside a mandatory check that is always met, so that the design can pass."""
    sections = {"checks": {"met": {"require": "true"}}}
    sections.setdefault(section, {})["it"] = entry
    return toy(**sections)


@pytest.mark.parametrize(
    "rules", [lambda: with_check(HIGH | {"level": "caution"}), lambda: with_check(HIGH, "cautions")], ids=["new", "old"]
)
def test_a_warning_with_no_requirement_is_silent_where_it_cannot_be_decided(rules):
    assert outcome(rules(), "it", a=11) == ("warn", "pass")
    assert outcome(rules(), "it", a=9) == outcome(rules(), "it") == ("not_applicable", "pass")


@pytest.mark.parametrize(("keys", "section"), [({"level": "note"}, "checks"), ({"only_notes": "true"}, "cautions")])
def test_a_note_does_not_warn(keys, section):
    assert outcome(with_check(HIGH | keys, section), "it", a=11) == ("pass", "pass")


@pytest.mark.parametrize(
    "keys", [{"level": {"should": "flag"}}, {"only_warns": "flag"}, {"level": "shall", "only_warns": "flag"}]
)
def test_a_check_only_warns_where_the_condition_holds(keys):
    rules = with_check(LIMIT | keys)
    assert outcome(rules, "it", a=11, flag=True) == ("warn", "pass")
    assert outcome(rules, "it", a=11, flag=False) == outcome(rules, "it", a=11) == ("fail", "fail")


@pytest.mark.parametrize(("keys", "section"), [({"level": "impossible"}, "checks"), ({}, "conflicts")])
def test_a_contradiction_makes_the_design_invalid(keys, section):
    rules = with_check(HIGH | keys, section)
    assert one({"a": 9}, rules).verdict == "pass"
    with pytest.raises(rulecheck.DesignError, match="a is high: `a` is 11"):
        one({"a": 11}, rules)


HELD, WARNED, CLEAR = ("missing", "incomplete"), ("warn", "pass"), ("pass", "pass")


@pytest.mark.parametrize(
    ("spellings", "where_a_check_turns", "where_none_does"),
    [
        ([{}, {"level": "shall"}, {"level": {"should": "not flag"}}, {"only_warns": "not flag"}], HELD, CLEAR),
        ([{"level": "should"}, {"level": {"should": "flag"}}, {"only_warns": "flag"}], WARNED, CLEAR),
        ([{"level": "impossible"}, {"level": {"impossible": "flag"}}, {"impossible": "flag"}], HELD, HELD),
        ([{"level": {"should": "true", "impossible": "b < 8"}}], WARNED, HELD),
    ],
)
def test_the_level_of_a_rival(spellings, where_a_check_turns, where_none_does):
    for keys in spellings:
        rules = toy("a <= 10", rivals={"a": RIVAL | keys})
        assert outcome(rules, "stated.a", a=5, b=11, flag=True) == where_a_check_turns
        assert outcome(rules, "stated.a", a=5, b=6, flag=True) == where_none_does


# Version 1.1.0 is frozen in the older spellings, and today's is in the new.
@pytest.mark.parametrize("base", ["aashto-2007@1.1.0", "aashto-2007"])
class TestEitherSpellingAmendsTheOther:
    STILL = NEVADA | {"function": "expansion", "movement": 0}

    @pytest.mark.parametrize(
        ("amend", "status"),
        [
            ({}, "warn"),
            ({"checks": {"usual.expansion": {"level": "note"}}}, "pass"),
            ({"cautions": {"usual.expansion": {"only_notes": "true"}}}, "pass"),
            ({"checks": {"usual.expansion": {"when": "false"}}}, "not_applicable"),
            ({"cautions": {"usual.expansion": {"when": "false"}}}, "not_applicable"),
        ],
    )
    def test_a_caution_is_amended(self, base, amend, status):
        assert statuses(one(self.STILL, overlay(base, amend=amend)))["usual.expansion"] == status

    @pytest.mark.parametrize("section", ["checks", "cautions"])
    def test_a_caution_is_removed(self, base, section):
        rules = rulecheck.load_rules(overlay(base, remove={section: {"usual.expansion": {"reason": "Ours."}}}))
        assert "usual.expansion" not in rules.checks and bool(rules.superseded) == ("@" in base)

    @pytest.mark.parametrize(
        ("keys", "status"),
        [
            ({}, "missing"),
            ({"level": "should"}, "missing"),
            ({"level": {"impossible": "false"}}, "pass"),
            ({"impossible": "false"}, "pass"),
        ],
    )
    def test_a_rivals_contradiction_stands_until_it_is_named(self, base, keys, status):
        """The layers are 4.4 in high, so a stated height of 4 in cannot be right, though no check turns on it."""
        rules = overlay(base, amend={"rivals": {"thickness": keys}})
        assert statuses(one(NEVADA, rules, thickness=4))["stated.thickness"] == status


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"level": {"should": "false"}}, "fail"),
        ({"level": {"should": "true"}}, "warn"),
        ({"only_warns": "false"}, "warn"),
    ],
)
def test_a_condition_under_level_makes_a_recommendation_mandatory_elsewhere(keys, status):
    """The older key never changed the level itself."""
    rules = overlay(amend={"checks": {"deflection.live": {"require": "false"} | keys}})
    assert statuses(one(NEVADA, rules))["deflection.live"] == status


def test_two_overlays_may_not_change_one_caution_in_two_spellings(write):
    write("a.json", overlay(amend={"cautions": {"usual.load": {"when": "false"}}}))
    write("b.json", overlay(amend={"checks": {"usual.load": {"level": "note"}}}, id="city"))
    with pytest.raises(rulecheck.RuleError, match="both `county` and `city`"):
        rulecheck.load_rules("aashto-2014+a.json+b.json")


def test_a_users_check_may_have_the_name_of_a_bundled_contradiction():
    rules = rulecheck.load_rules(overlay(checks={"plan": {"require": "length <= 30 * inch"}}))
    assert one(NEVADA, rules).checks["plan"].ratio == pytest.approx(15 / 30)
    with pytest.raises(rulecheck.DesignError, match="round or rectangular"):
        one(NEVADA, rules, diameter=15)


@pytest.mark.parametrize(
    "change",
    [
        {"remove": {"checks": {"usual.other_factors": {"reason": "Noise."}}}},
        {"remove": {"cautions": {"usual.other_factors": {"reason": "Noise."}}}},
        {"amend": {"checks": {"usual.other_factors": {"when": "false"}}}},
    ],
)
def test_dropping_a_warning_excuses_no_demand_that_it_read(change):
    pad = read_yaml(EXAMPLES / "plain-pad.yaml")
    bearing = one(pad, overlay("aashto-2024", **change), factored_cross_movement=1)
    assert (bearing.verdict, statuses(bearing)["unread.factored_cross_movement"]) == ("incomplete", "gap")


def keys_in(node):
    if isinstance(node, dict):
        for key, value in node.items():
            yield key
            # Beneath `level`, `impossible` is today's spelling.
            if key != "level":
                yield from keys_in(value)


def test_the_bundled_rules_have_only_todays_spellings():
    paths = [*ROOT.glob("rulesets/*/*.yaml"), *ROOT.glob("schemas/vocabularies/*/*.yaml")]
    assert len(paths) > 50
    for path in paths:
        text = path.read_text(encoding="utf-8")
        assert INSTEAD.keys().isdisjoint(keys_in(yaml.load(text, yaml.CSafeLoader))), path
        assert not re.search(r"\b(\w+)\)? if given\(\1\) else 0(?![.\d])", " ".join(text.split())), path


def test_the_schema_marks_just_the_older_spellings_as_deprecated():
    schema = json.loads((ROOT / "schemas" / "ruleset.schema.json").read_text(encoding="utf-8"))
    deprecated = {
        f"{name}.{key}"
        for name, model in {"file": schema, **schema["$defs"]}.items()
        for key, entry in model["properties"].items()
        if entry.get("deprecated")
    }
    assert deprecated == {
        *("file.cautions", "Sections.cautions", "Removals.cautions", "file.conflicts", "CautionModel.only_notes"),
        *("CheckModel.only_warns", "RivalModel.only_warns", "RivalModel.impossible"),
    }
