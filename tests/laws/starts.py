"""Where every law starts: the library's examples that pass, under each bundled rule set that they pass.

A check costs little more for dozens of bearings than for one, so most laws draw their designs and check them together.
"""

import os
from functools import cache
from typing import NamedTuple

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from tests.loads.tables import as_csv
from tests.support import EXAMPLES, read_yaml

RULE_SETS = [layer.id for layer in Catalogue().layers() if layer.role != "selection"]
_DESIGNS = [read_yaml(path) for path in sorted(EXAMPLES.glob("*.yaml"))]
each_rule_set = pytest.mark.parametrize("name", RULE_SETS)
# RULECHECK_LAW_EXAMPLES=100 makes a longer search.
FEW = int(os.environ.get("RULECHECK_LAW_EXAMPLES", "3"))
few = settings(max_examples=FEW)
rules_named = cache(rulecheck.load_rules)


def in_us_units(inputs, rules):
    """A bearing's inputs, each with its unit, so that they can stand in any file."""
    design = {}
    for name, text in inputs.items():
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
        audit = rulecheck.check({"units": system, "bearings": listed}, rules)
        passing = [row for row, verdict in enumerate(audit.verdicts) if verdict == "pass"]
        found += [in_us_units(audit.parts[0].designs.typed(row), rules) for row in passing]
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


def loaded_designs(name):
    return designs(name).filter(lambda design: number(design, "dead_load"))


def drawn(strategy, law, count=FEW):
    """The examples that Hypothesis would give a test one at a time. `law` is any text, and seeds them."""
    examples = []

    @seed(law)
    @settings(max_examples=count)
    @given(strategy)
    def keep(example):
        examples.append(example)

    keep()
    return examples


def without(design, *names):
    return {key: value for key, value in design.items() if key not in names}


def audited(designs, name, cases=None, **options):
    """The designs as one submittal, marked B1, B2 and so on.

    `cases` has a list for each, whose rows are a name, a vertical force in kips, and perhaps a step.
    """
    if cases is not None:
        rows = [["Joint", "OutputCase", "StepType", "F3 (kip)"]]
        for mark, listed in marked(cases):
            rows += [[mark, case, *(step or [""]), force] for case, force, *step in listed]
        options["loads"] = as_csv(rows)
    bearings = [{"id": mark} | design for mark, design in marked(designs)]
    return rulecheck.check({"bearings": bearings}, rules_named(name), **options)


def marked(entries):
    return [(f"B{position}", entry) for position, entry in enumerate(entries, 1)]


class Split(NamedTuple):
    """A design without its dead and live loads, and those two in kips."""

    rest: dict
    dead: float
    live: float


def split(design):
    return Split(without(design, "dead_load", "live_load"), number(design, "dead_load"), number(design, "live_load"))


def failures(bearing):
    return {name for name, check in bearing.checks.items() if check.status == "fail"}


def warnings(bearing):
    return {name for name, check in bearing.checks.items() if check.status == "warn"} | set(bearing.warnings)
