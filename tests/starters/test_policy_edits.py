"""Edits to a policy, in whichever spelling it was written."""

import pytest
import yaml

import rulecheck
from rulecheck.starters.policy_edits import Policy
from tests.support import overlay

WIDE = {"title": "A wide pad", "when": "width > 30 * inch"}
SPELLINGS = {"checks": {"c.wide": WIDE | {"level": "caution"}}, "cautions": {"c.wide": WIDE}}


@pytest.mark.parametrize("section", SPELLINGS)
def test_an_overlays_own_caution_is_verified_and_dropped_where_it_stands(section):
    document = overlay("aashto-2024", **{section: SPELLINGS[section]})
    policy = Policy(yaml.safe_dump(document), rulecheck.load_rules(document))
    policy.verify("c.wide", "caution", "Policy 2", "", [])
    assert rulecheck.load_rules(yaml.safe_load(policy.text)).checks["c.wide"].cite == "Policy 2"
    policy.drop("c.wide", "", "Too noisy.")
    assert "c.wide" not in rulecheck.load_rules(yaml.safe_load(policy.text)).checks
