"""A released rule set gives the same results for good, and users' rule sets keep loading beside newer ones."""

import json
from pathlib import Path

import pytest

import rulecheck
from rulecheck.rules import archive, editions
from rulecheck.rules.file_format import KINDS
from tests.support import EXAMPLES, NEVADA, ROOT, one, overlay
from tools.release import differs_from_frozen, todays_layers

PUBLISHED = json.loads((ROOT / "tests" / "data" / "released.json").read_text())
SAVED = json.loads((ROOT / "tests" / "data" / "format-1" / "outcomes.json").read_text())
RULE_SETS = [pinned for pinned in archive.frozen_pins() if not pinned.startswith("bearing@")]


def test_todays_text_is_frozen():
    """If this fails, raise the version, say why in `corrections`, and run `make release`."""
    assert [layer.pinned for layer in todays_layers() if differs_from_frozen(layer)] == []


def test_each_frozen_version_loads_with_its_digest():
    found = {}
    for rules in map(rulecheck.load_rules, RULE_SETS):
        found |= {layer.pinned: layer.digest for layer in (rules.top, rules.vocabulary)}
    assert found == {pinned: digest for release in archive.releases() for pinned, digest in release.items()}
    assert PUBLISHED.items() <= found.items()


@pytest.mark.parametrize("name", SAVED)
def test_pinned_at_the_first_release_a_design_gives_what_that_release_gave(name):
    """outcomes.json was written by release 1.0.0 itself."""
    saved = SAVED[name]
    audit = rulecheck.check(saved["design"], saved["rules"])
    found = {key: [check.status, check.ratio] for key, check in audit.bearings[0].checks.items()}
    assert {key: value for key, value in found.items() if value[0] != "not_applicable"} == {
        key: [status, ratio and pytest.approx(ratio, rel=1e-12)] for key, (status, ratio) in saved["checks"].items()
    }
    assert audit.verdict == saved["verdict"] and "is superseded by" in audit.to_dict()["notices"][0]


@pytest.mark.parametrize("pinned", RULE_SETS)
def test_every_released_name_can_still_be_amended_on_todays_version(pinned):
    old, sections = rulecheck.load_rules(pinned), {kind: section for section, kind in KINDS.items()}
    today = rulecheck.load_rules(old.top.id)
    amend = {}
    for rule in old.rules():
        if rule.kind != "gap" or getattr(today.checks.get(rule.name), "kind", "") == "gap":
            # An overlay on a case that a correction removed stays on the old version: a test below holds that.
            gone = {item.target for item in today.removed}
            named = (case.name for case in rule.cases if case.name and f"{rule.name}/{case.name}" not in gone)
            cases = {name: {"note": "Ours."} for name in named if rule.kind != "input"}
            amend.setdefault(sections[rule.kind], {})[rule.name] = {"cases": cases} if cases else {"note": "Ours."}
    assert rulecheck.load_rules(overlay(old.top.id, amend=amend)).outdated == []
    # An amended limit that nothing reads any more would be dropped in silence.
    read_then, read_now = (rules.reach(*rules.checks.values()) for rules in (old, today))
    assert read_then - read_now == set()


def test_a_run_through_an_overlays_pin_lists_the_corrections_that_it_lacks(run, write):
    write("county.json", overlay("aashto-2007@1.0.0"))
    done = run("check", write("d.json", NEVADA), "-r", "county.json", "-o", "r.html")
    assert "aashto-2007@1.0.0 is superseded by" in done.err and "dropped without a word" in done.err
    page = Path("r.html").read_text(encoding="utf-8")
    assert page.index("These rules are superseded") < page.index("Review comments")
    linted = run("lint", "county.json").flowing
    assert "is superseded by" in linted and "moving the pin would add" in linted and "layers.backing" in linted


def test_a_pinned_stack_has_one_notice_with_every_correction_that_it_lacks():
    (notice,) = rulecheck.check(NEVADA, "aashto-2024@1.1.0+ndot-2008").to_dict()["notices"]
    assert "Uplift was checked at service loads only." in notice and "could show no uplift." in notice
    assert "dropped without a word" not in notice and "aashto-2024@" not in notice


def test_it_is_told_the_corrections_of_an_edition_that_has_come_beneath_it():
    """The first release laid 2020 straight on 2014."""
    (notice,) = rulecheck.load_rules("aashto-2020@1.0.0").notices
    assert "The change in the wind's load factors was not encoded." in notice.message


def test_a_newer_version_with_no_correction_is_no_news(run, write):
    Path("agency").mkdir()
    for version in ("1.0.0", "1.1.0"):
        write(f"agency/{version}.json", overlay(id="county", version=version))
    command = ("check", write("d.json", NEVADA), "-r", "county@1.0.0", "--rules-path", "agency", "-o", "r.html")
    assert "uperseded" not in run(*command).err + Path("r.html").read_text(encoding="utf-8")
    write("agency/1.1.0.json", overlay(id="county", version="1.1.0", corrections=[{"version": "1.1.0", "was": "Lax."}]))
    assert "lack a later correction. county@1.0.0 is superseded by 1.1.0: (1) Lax." in run(*command).err


def test_a_new_design_takes_the_newest_edition(run):
    years = [path.name for path in (ROOT / "rulesets").glob("aashto-[0-9][0-9][0-9][0-9]")]
    assert f"\nrules: {max(years)}" in run("new", "design").out


def test_the_newest_edition_is_found_by_its_date_or_else_its_year(tmp_path, monkeypatch):
    monkeypatch.setattr(editions, "RULESETS", tmp_path)

    def newest_with(name, rest):
        (tmp_path / name).mkdir()
        (tmp_path / name / "ruleset.yaml").write_text(f"{{id: {name}, {rest}}}")
        return editions.newest_edition.__wrapped__("Codes")

    assert newest_with("z-2024", "family: Codes") == "z-2024"
    assert newest_with("code-2027", "family: Codes, extends: z-2024, role: specification") == "code-2027"
    assert newest_with("overlay-2030", "family: Codes, extends: z-2024") == "code-2027"
    assert newest_with("guide-2030", "family: Guides") == "code-2027"
    assert newest_with("a-interim", "family: Codes, effective: 2027-06-01") == "a-interim"


def test_a_users_name_wins_over_a_newer_bundled_one_and_each_keeps_its_meaning():
    rules = overlay(
        quantities={"thickest_cover": {"formula": "dead_load / kip"}},
        inputs={"top_cover_thickness": {"type": "boolean"}},
        checks={"layers.backing": {"when": "top_cover_thickness", "require": "thickest_cover <= 50"}},
    )
    audit = rulecheck.check(NEVADA | {"top_cover_thickness": True}, rules)
    checks = audit.bearings[0].checks
    assert checks["layers.backing"].ratio == pytest.approx(78.4 / 50)
    assert checks["layers.cover"].ratio == pytest.approx(0.25 / (0.7 * 0.419))
    assert sum("yours is used" in notice for notice in audit.to_dict()["notices"]) == 3


def test_a_name_that_the_pinned_version_has_is_still_a_fault():
    with pytest.raises(rulecheck.RuleError, match="already defined"):
        rulecheck.load_rules(overlay("aashto-2007@1.1.0", quantities={"thickest_cover": {"formula": "1"}}))


def test_a_users_own_base_may_define_a_name_that_its_included_part_now_has():
    own = {"id": "own", "version": "1", "include": ["plan"], "parameters": {"included_allowance": {"value": "1 ksi"}}}
    bearing = one(NEVADA, own | {"checks": {"it": {"require": "stress_total <= included_allowance"}}})
    assert bearing.checks["it"].ratio == pytest.approx(170.4 / 225)


def test_an_overlay_that_todays_base_no_longer_suits_stays_on_the_last_that_does():
    """It removes a quantity that only the newer base's rivals read."""
    gone = {
        "checks": {"rotation.allowance": {"reason": "Ours."}},
        "quantities": {"rotation_parts": {"reason": "Ours."}},
    }
    audit = rulecheck.check(NEVADA, overlay(remove=gone))
    assert audit.rules[0].version == "1.0.0" and "does not load on today's base" in audit.to_dict()["notices"][0]


@pytest.mark.parametrize(
    ("stack", "versions"),
    [("aashto-2024@1.0.0+ndot-2008", ("1.0.0", "1.0.0")), ("aashto-2024+ndot-2008@1.0.0", ("1.2.0", "1.0.0"))],
)
def test_a_stack_that_is_pinned_in_part_still_loads(stack, versions):
    audit = rulecheck.check(EXAMPLES / "nevada-detailed.yaml", stack)
    assert (audit.verdict, (audit.rules[-2].version, audit.rules[-1].version)) == ("pass", versions)
