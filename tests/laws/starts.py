"""Where every law starts: the library's examples that pass, under each bundled rule set that they pass."""

import os
from functools import cache

import pytest
import yaml
from hypothesis import settings
from hypothesis import strategies as st

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from tests.loads.tables import as_csv
from tests.support import EXAMPLES

RULE_SETS = [layer.id for layer in Catalogue().layers() if layer.role != "selection"]
_DESIGNS = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in sorted(EXAMPLES.glob("*.yaml"))]
each_rule_set = pytest.mark.parametrize("name", RULE_SETS)
# RULECHECK_LAW_EXAMPLES=100 makes a longer search.
few = settings(max_examples=int(os.environ.get("RULECHECK_LAW_EXAMPLES", "3")))
rules_named = cache(rulecheck.load_rules)


def in_us_units(bearing, rules):
    """A bearing's inputs, each with its unit, so that they can stand in any file."""
    design = {}
    for name, text in bearing.inputs.items():
        if rule := rules.inputs.get(name):
            unit = rules.unit(name, "us")
            is_measured = rule.form.numeric and unit.name
            design[name] = (
                f"{unit.from_base(rule.form.read_number(text, None)):.12g} {unit.name}" if is_measured else text
            )
    return design


@cache
def starts(name):
    rules = rules_named(name)
    whole = [design for design in _DESIGNS if "rules" in design and "bearings" not in design]
    plain = [{key: value for key, value in design.items() if key not in ("rules", "claimed")} for design in whole]
    usable = [design for design in plain if "detail" not in design or design["detail"] in rules.details]
    found = []
    for system in ("us", "si"):
        listed = [
            {key: value for key, value in one.items() if key not in ("units", "project", "format")}
            for one in usable
            if one["units"] == system
        ]
        bearings = rulecheck.check({"units": system, "bearings": listed}, rules).bearings
        found += [in_us_units(bearing, rules) for bearing in bearings if bearing.verdict == "pass"]
    assert found, f"no example passes {name}"
    return found


def number(design, name):
    return float(str(design[name]).split()[0]) if name in design else 0.0


def scaled(design, name, factor):
    value, _, unit = design[name].partition(" ")
    return design | {name: f"{float(value) * factor:.12g} {unit}"}


def demands_of(design, name):
    """Its live and lateral loads, its movements and its rotations. More dead load may hold a bearing in place."""
    inputs = rules_named(name).inputs
    return [key for key in design if inputs[key].form.fact == "demand" and "dead_load" not in key and "min_" not in key]


@st.composite
def designs(draw, name):
    """An example, with one demand scaled so that some pass and some fail."""
    design = draw(st.sampled_from(starts(name)))
    return scaled(design, draw(st.sampled_from(demands_of(design, name))), draw(st.sampled_from([1, 0.7, 1.3, 2.5])))


def without(design, *names):
    return {key: value for key, value in design.items() if key not in names}


def checked(design, name, cases=None, **options):
    """`cases` are rows of a name, a vertical force in kips, and perhaps a step."""
    if cases is not None:
        rows = [["B1", case, *(step or [""]), force] for case, force, *step in cases]
        options["loads"] = as_csv([["Joint", "OutputCase", "StepType", "F3 (kip)"], *rows])
    return rulecheck.check({"bearings": [{"id": "B1"} | design]}, rules_named(name), **options).bearings[0]


def split(design):
    """The design without its dead and live loads, and those two."""
    return without(design, "dead_load", "live_load"), number(design, "dead_load"), number(design, "live_load")


def failures(bearing):
    return {name for name, check in bearing.checks.items() if check.status == "fail"}


def warnings(bearing):
    return {name for name, check in bearing.checks.items() if check.status == "warn"} | set(bearing.warnings)
