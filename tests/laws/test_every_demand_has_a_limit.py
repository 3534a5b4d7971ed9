"""Raise any one load, movement or rotation far enough, with its unit typed, and the bearing no longer passes.

A demand that a provision leaves out, as Texas leaves out creep, says so under `not_needed`, with its citation.
"""

import random

import rulecheck
from tests.laws.starts import FEW, each_rule_set, rules_named, starts

# By the unit of the input. A span, a temperature or an acceleration has its own figure.
ABSURD = {"kip": "5000 kip", "in": "30 in", "rad": "0.4 rad"}
SPECIAL = {"expansion_length": "100000 ft", "unit_dead_load": "1000000 kip", "acceleration_coefficient": "100"}
SPECIAL |= dict.fromkeys(["wind_structure", "wind_live"], "100000 kip")
# Each of these lifts some check, or makes another read a demand.
LENIENT = [
    {"anchored": "true", "hold_down": "true"},
    {"guided": "true"},
    {"shear_keys": "true"},
    {"lateral_restraint": "true"},
    {"restraint_capacity": "9000 kip", "factored_horizontal_load": "1 kip"},
    {"seismic_zone": "1", "seismic_acceleration": "0.04"},
]


def absurd_demands(rules):
    for name, rule in rules.inputs.items():
        if rule.form.fact == "demand":
            value = SPECIAL.get(name) or ABSURD[rules.unit(name, "us").name]
            yield name, value
            if not rule.form.valid.outside(-1.0):
                yield name, f"-{value}"


def passing(designs, rules):
    verdicts = rulecheck.check({"bearings": designs}, rules).verdicts
    return [design for design, verdict in zip(designs, verdicts, strict=True) if verdict == "pass"]


def is_left_out_by_a_provision(bearing, demand, rules):
    """A reason that cites nothing is our own, and holds only while another figure covers the demand."""
    cited = [rule for rule in rules.exemptions.values() if rule.cite and demand in rule.inputs]
    return bearing.unused.get(demand) in [rule.reason.strip() for rule in cited]


@each_rule_set
def test_an_absurd_demand_never_passes(name):
    rules = rules_named(name)
    eased = passing([extra | design for design in starts(name) for extra in LENIENT], rules)
    eased = random.Random(name).sample(eased, min(len(eased), 3 * FEW))
    trials = [(design, *raised) for design in [*starts(name), *eased] for raised in absurd_demands(rules)]
    audit = rulecheck.check({"bearings": [design | {demand: value} for design, demand, value in trials]}, rules)
    verdicts = audit.verdicts
    assert len(trials) > 50 and "fail" in verdicts
    unlimited = [
        (
            design["type"],
            design["function"],
            demand,
            value,
            [key for extra in LENIENT for key in extra if key in design],
        )
        for row, (design, demand, value) in enumerate(trials)
        if verdicts[row] == "pass" and not is_left_out_by_a_provision(audit.bearings[row], demand, rules)
    ]
    assert unlimited == []
