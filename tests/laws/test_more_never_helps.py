"""Raising a live or lateral load, a movement or a rotation, or adding a transient case, never makes a failure pass.

A check that more of some demand does ease says so in its rule set, under `eased_by`.
"""

import itertools

from hypothesis import assume, given
from hypothesis import strategies as st

import rulecheck
from tests.laws.starts import checked, demands_of, each_rule_set, failures, few, rules_named, scaled, split, starts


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
    for position, (start, demand) in enumerate(pairs):
        if (verdicts[2 * position], verdicts[2 * position + 1]) == ("fail", "pass"):
            before = audit.bearings[2 * position]
            assert is_eased(before, name, demand), (demand, failures(before), start)


@each_rule_set
@few
@given(data=st.data())
def test_adding_a_transient_case(name, data):
    rest, dead, live = split(data.draw(st.sampled_from(starts(name))))
    assume(dead)
    failing = [
        [("DC", 3 * dead), ("Truck", 3 * live)],
        [("DC", dead), ("Truck", live, "Max"), ("Truck", -1.1 * dead, "Min")],
    ]
    failing += [[("DC", dead), ("Truck", live), ("WS", -4 * dead)], [("DC", 0.05 * dead), ("Truck", live)]]
    cases = data.draw(st.sampled_from(failing))
    before = checked(rest, name, cases)
    assume(before.verdict == "fail")
    for case in ("Tandem", "Lane", "Pedestrian", "LL", "LL+IM", "WS 2", "EQ", "TU", "Creep", "Lateral"):
        after = checked(rest, name, [*cases, (case, data.draw(st.sampled_from([-0.5, 0.01, 0.5, 2])) * dead)])
        assert after.verdict != "pass" or is_eased(before, name, "live_load"), case
