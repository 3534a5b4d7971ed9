"""A search judges a check once only if nothing beneath it differs between the two rule sets."""

import pytest

from rulecheck.studies.comparing.alike import checks_alike
from tests.support import toy

PARTS = {
    "inputs": {"a": {}, "b": {"default": 1}, "c": {}},
    "parameters": {"cap": {"value": 2}},
    "tables": {
        "scale": {"keys": [{"name": "x", "between": "interpolate", "beyond": "hold"}], "rows": {"0": 1, "9": 2}}
    },
    "quantities": {"sum": {"formula": "b + cap + lookup(scale, a)"}},
    "checks": {"deep": {"require": "a <= sum"}, "apart": {"require": "c <= 1"}},
}


@pytest.mark.parametrize(
    ("section", "name", "change", "alike"),
    [
        ("checks", "deep", {"title": "Reworded"}, {"deep", "apart"}),
        ("checks", "deep", {"require": "a < sum"}, {"apart"}),
        ("checks", "deep", {"when": "a > 0"}, {"apart"}),
        ("checks", "deep", {"level": "should"}, {"apart"}),
        ("quantities", "sum", {"formula": "b + cap"}, {"apart"}),
        ("parameters", "cap", {"value": 3}, {"apart"}),
        ("inputs", "b", {"default": 2}, {"apart"}),
        ("tables", "scale", {"rows": {"0": 1, "9": 3}}, {"apart"}),
        ("tables", "scale", {"rows": {"0": 1, "8": 2}}, {"apart"}),
    ],
)
def test_a_change_at_any_depth_sets_a_check_apart(section, name, change, alike):
    changed = PARTS | {section: PARTS[section] | {name: PARTS[section][name] | change}}
    assert checks_alike(toy(**PARTS), toy(**changed)) == alike
