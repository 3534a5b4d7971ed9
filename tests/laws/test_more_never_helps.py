"""Raising a live or lateral load, a movement or a rotation, or adding a transient case, never makes a failure pass.

A check that more of some demand does ease says so in its rule set, under `eased_by`.
"""

import itertools

from hypothesis import given
from hypothesis import strategies as st

import rulecheck
from tests.laws.starts import (
    FEW,
    audited,
    demands_of,
    drawn,
    each_rule_set,
    failures,
    few,
    number,
    rules_named,
    scaled,
    split,
    starts,
)

TRANSIENT = ("Tandem", "Lane", "Pedestrian", "LL", "LL+IM", "WS 2", "EQ", "TU", "Creep", "Lateral")


def is_eased(before, name, demand):
    checks = rules_named(name).checks
    return all(demand in checks[check].eased_by for check in failures(before))


@each_rule_set
@few
@given(data=st.data())
def test_raising_a_demand(name, data):
    design = data.draw(st.sampled_from(starts(name)))
    demands = demands_of(design, name)
    # Too little of one demand may fail a bearing, as too much may.
    factors = (0, 0.2, data.draw(st.sampled_from([1.2, 1.5, 2, 3])), 6)
    changed = [scaled(design, demand, factor) for demand in demands for factor in factors]
    more = data.draw(st.sampled_from([1.1, 1.5, 5]))
    pairs = list(itertools.product(changed, demands))
    rows = [one for start, demand in pairs for one in (start, scaled(start, demand, more))]
    audit = rulecheck.check({"bearings": rows}, rules_named(name))
    verdicts = audit.verdicts
    assert "fail" in verdicts[::2]
    for position, (start, demand) in enumerate(pairs):
        if (verdicts[2 * position], verdicts[2 * position + 1]) == ("fail", "pass"):
            before = audit.bearings[2 * position]
            assert is_eased(before, name, demand), (demand, failures(before), start)


@st.composite
def strained(draw, name):
    """A design, cases that may well fail it, and a force for each transient case."""
    rest, dead, live = split(draw(st.sampled_from([start for start in starts(name) if number(start, "dead_load")])))
    tables = [
        [("DC", 3 * dead), ("Truck", 3 * live)],
        [("DC", dead), ("Truck", live, "Max"), ("Truck", -1.1 * dead, "Min")],
        [("DC", dead), ("Truck", live), ("WS", -4 * dead)],
        [("DC", 0.05 * dead), ("Truck", live)],
    ]
    added = [(case, draw(st.sampled_from([-0.5, 0.01, 0.5, 2])) * dead) for case in TRANSIENT]
    return rest, draw(st.sampled_from(tables)), added


@each_rule_set
def test_adding_a_transient_case(name):
    trials = drawn(strained(name), f"a transient case, {name}", 3 * FEW)
    rests, tables, _ = zip(*trials, strict=True)
    before = audited(rests, name, tables)
    failing = [row for row, verdict in enumerate(before.verdicts) if verdict == "fail"]
    assert len(failing) >= 3
    rows, fuller = [], []
    for row in failing:
        _, table, added = trials[row]
        rows += [row] * len(added)
        fuller += [[*table, case] for case in added]
    after = audited([rests[row] for row in rows], name, fuller)
    for position, (row, verdict) in enumerate(zip(rows, after.verdicts, strict=True)):
        if verdict == "invalid":
            # A design that states its factored load is contradicted by a large enough case.
            assert "the factored load is below the service load" in after.bearings[position].errors[0]
        elif verdict != "fail":
            assert is_eased(before.bearings[row], name, "live_load"), (rests[row], fuller[position])
