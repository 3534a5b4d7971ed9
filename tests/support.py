"""Designs and small rule sets that many tests share."""

from pathlib import Path

import yaml
from hypothesis import strategies as st

import rulecheck

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"


def read_yaml(path):
    """As any YAML reader would, and not as ours does. PyYAML's reader in C, where it has one, is quicker."""
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


CASES = {path.stem: read_yaml(path) for path in sorted(ROOT.glob("tests/library/cases/*.yaml"))}
NEVADA = CASES["nevada-20-4"]["design"]
TADROS = CASES["tadros-1-reinforced"]["design"]
EDITIONS = ["aashto-2007", "aashto-2009", "aashto-2014", "aashto-2020", "aashto-2024"]


def one(design, rules="aashto-2007", **changes):
    return rulecheck.check({**design, **changes}, rules).bearings[0]


def statuses(bearing):
    return {name: check.status for name, check in bearing.checks.items()}


def overlay(extends="aashto-2007", **sections):
    return {"id": "county", "version": "1.0.0", "extends": extends, **sections}


def toy(require=None, **sections):
    """A rule set on no vocabulary, with plain numbers a, b and c, a flag and a word."""
    inputs = {"a": {}, "b": {}, "c": {}, "flag": {"type": "boolean"}, "word": {"values": ["red", "green"]}}
    checks = {"checks": {"it": {"require": require}}} if require else {}
    return rulecheck.load_rules(
        {"id": "toy", "version": "1", "vocabulary": "none", "inputs": inputs, **checks, **sections}
    )


def judged(require, **values):
    return one({"id": "x"}, toy(require), **values).checks["it"]


def _between(low, high):
    return st.integers(0, 200).map(lambda step: low + (high - low) * step / 200)


_PLANS = st.fixed_dictionaries({"length": _between(4, 30), "width": _between(6, 40)}) | st.fixed_dictionaries(
    {"diameter": _between(6, 30)}
)
_REST = st.fixed_dictionaries(
    {
        "type": st.sampled_from(["steel_reinforced", "steel_reinforced", "plain", "fiberglass", "cotton_duck"]),
        "function": st.sampled_from(["fixed", "expansion"]),
        "method": st.sampled_from(["A", "B"]),
        "layers": st.integers(1, 14),
        "layer_thickness": st.sampled_from([0.25, 0.375, 0.5, 0.625]),
        "cover_thickness": st.sampled_from([0, 0.125, 0.25]),
        "shim_thickness": st.sampled_from([0.0598, 0.0747, 0.125]),
        "thickness": _between(0.5, 3),
        "hardness": st.sampled_from([50, 55, 60, 70]),
        "dead_load": _between(0, 200),
        "live_load": _between(0, 150),
        "rotation": _between(0.005, 0.02),
        "rotation_live": _between(0, 0.005),
        "movement": _between(-2, 2),
    },
    optional={
        "shear_modulus": _between(0.08, 0.2),
        "cross_rotation": _between(-0.004, 0.004),
        "cross_movement": _between(-0.5, 0.5),
        "horizontal_load": _between(0, 30),
        "bonded_plates": st.booleans(),
        "anchored": st.booleans(),
        "deck_fixed_along": st.booleans(),
    },
)
# Elastomeric designs in bare US units.
designs = st.builds(lambda plan, rest: plan | rest, _PLANS, _REST)
