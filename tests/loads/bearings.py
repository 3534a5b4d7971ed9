"""One bearing's cases, handed straight to `Loading`, which takes a few milliseconds where a whole check takes forty.

The bearing stands between two others: one with plain loads, and one with none. Nothing about it may reach them.
"""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import rulecheck
from rulecheck.loads.cases import Case, Cases, joined
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.loads.loading import Loading
from rulecheck.loads.ranges import Range
from rulecheck.loads.stated import Stated

PLAIN, SUBJECT, UNLOADED = range(3)
ONLY_THE_SUBJECT = [False, True, False]
# Rules that have no combinations, and so add every load once.
UNFACTORED = "aisi-1996"


@cache
def undirected():
    """Rules with load factors, and no check that tells a longitudinal force from a transverse one."""
    always = {"DC": [1.25, 0.9], "TU": 1}
    combinations = {
        "service_i": {"limit_state": "service", "factors": dict.fromkeys(("DC", "LL", "BR", "WS", "TU"), 1)},
        "strength_i": {"limit_state": "strength", "factors": always | {"LL": 1.75, "BR": 1.75}},
        "strength_v": {"limit_state": "strength", "factors": always | {"LL": 1.35, "BR": 1.35, "WS": 1}},
    }
    checks = {"keys": {"require": "horizontal_load <= 10 * kip"}}
    return rulecheck.load_rules({"id": "ours", "version": "1", "combinations": combinations, "checks": checks})


def _range(vertical, along=0, across=0):
    """A vertical force is one figure, or its least and its greatest."""
    least, greatest = vertical if isinstance(vertical, tuple) else (vertical, vertical)
    return Range(np.array([[along], [across], [least]], float), np.array([[along], [across], [greatest]], float))


def row(kind, vertical=0, along=0, across=0, **about):
    """A case in a table of reactions. `about` are fields of `Case`."""
    case = Case(**{"name": str(kind), "kind": kind, "source": "reactions"} | about)
    return Cases.of_one(case, 3, np.array([SUBJECT]), _range(vertical, along, across))


def column(kind, vertical, heading=None, **about):
    return row(kind, vertical, source="schedule", heading=heading or kind, **about)


def unsettled(kind, vertical=0, along=0, across=0):
    return row(kind, vertical, along, across, unsettled_axes=("FX", "FY"))


def stepped(kind, as_totals, as_increments):
    return replace(row(kind, as_totals), increments=_range(as_increments))


def loading(*cases, rules="aashto-2024", overridden=(), **stated):
    plain = [replace(row(kind, force), bearing=np.array([PLAIN])) for kind, force in (("DC", 20), ("LL", 8))]
    listed = joined(3, [*plain, *cases])
    rule_set = rulecheck.load_rules(rules) if isinstance(rules, str) else rules
    values = {name: np.array([np.nan, stated.get(name, np.nan), np.nan]) for name in load_rules_of(rule_set).inputs}
    has_parts = listed.has(listed.where(lambda case: case.part_of == "dc_load"))
    return Loading(rule_set, listed, Stated(3, values, overridden, {}, has_parts), np.zeros(3, bool))


def doubts(loads):
    assert all(doubt.bearings.tolist() == ONLY_THE_SUBJECT for doubt in loads.doubts)
    return [doubt.name for doubt in loads.doubts]


def _given(reading, bearing):
    return {name: values[bearing] for name, values in reading.values.items() if not np.isnan(values[bearing])}


def reading_of(loads, *second):
    """With the second reading of these doubts, and the first of any other."""
    return loads.reading({name: np.array(ONLY_THE_SUBJECT) for name in second})


def inputs(loads, *second):
    reading = reading_of(loads, *second)
    is_factored = len(loads.rules.combinations) > 1
    # What the user sets is set for every bearing.
    if not loads.stated.overridden:
        assert _given(reading, PLAIN) == (gravity(20, 8) if is_factored else just(dc_load=20, live_load=8))
    assert _given(reading, UNLOADED) == {}
    return _given(reading, SUBJECT)


def just(**expected):
    return pytest.approx({name: value for name, value in expected.items() if value is not None})


def gravity(dead, live, **changes):
    """What DC and LL give in Service I and Strength I. A change to None takes an input away."""
    usual = {
        "dc_load": dead,
        "min_dead_load": dead,
        "live_load": live,
        "factored_load": 1.25 * dead + 1.75 * live,
        "factored_min_load": 0.9 * dead,
    }
    return just(**usual | changes)


def service(along, across):
    return {"along_load": along, "cross_load": across, "horizontal_load": math.hypot(along, across)}


def factored(along, across, resultant=None):
    return {
        "factored_along_load": along,
        "factored_cross_load": across,
        "factored_horizontal_load": resultant or math.hypot(along, across),
    }
