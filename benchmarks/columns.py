"""A million designs held in columns, through `rulecheck.check`."""

from typing import Any

import numpy as np

import rulecheck
from benchmarks import by_hand, row_by_row
from benchmarks.timing import fastest, report

COUNT = 1_000_000
SAMPLE = 10_000


def random_designs(count: int) -> dict[str, Any]:
    """Both methods, fixed and expansion, shuffled together so that no branch can be skipped."""
    random = np.random.default_rng(1)
    fixed = random.random(count) < 0.3
    return {
        "type": np.full(count, "steel_reinforced"),
        "function": np.where(fixed, "fixed", "expansion"),
        "method": random.choice(["A", "B"], count),
        "length": random.uniform(8, 20, count).round(2),
        "width": random.uniform(12, 36, count).round(2),
        "layers": random.integers(3, 12, count),
        "layer_thickness": random.choice([0.375, 0.5, 0.625], count),
        "cover_thickness": random.choice([0.125, 0.25], count),
        "shim_thickness": random.choice([0.0747, 0.1046, 0.125], count),
        "hardness": random.choice([50, 55, 60], count),
        "dead_load": random.uniform(60, 220, count).round(1),
        "live_load": random.uniform(30, 120, count).round(1),
        "rotation": random.uniform(0.005, 0.015, count).round(5),
        "movement": np.where(fixed, 0, random.uniform(0.2, 2, count).round(3)),
        "deck_fixed_along": random.random(count) < 0.5,
    }


def run() -> list[bool]:
    designs = random_designs(COUNT)
    rules = rulecheck.load_rules("aashto-2007")

    def flagged() -> dict[str, Any]:
        return designs | {"method_a": designs["method"] == "A", "fixed": designs["function"] == "fixed"}

    sample = {name: column[:SAMPLE].tolist() for name, column in flagged().items()}
    rows = [dict(zip(sample, values, strict=True)) for values in zip(*sample.values(), strict=True)]
    passed = rulecheck.check(designs, rules, units="us").verdicts == "pass"
    assert (passed == (by_hand.governing(flagged()).ratio <= by_hand.GREATEST_RATIO)).all()
    # Without a tolerance, simpleeval may differ on a design that is exactly at a limit.
    assert np.mean(passed[:SAMPLE] == row_by_row.passes(rows)) > 0.999
    ours, numpy, by_row = fastest(
        [
            lambda: rulecheck.check(designs, rules, units="us"),
            lambda: by_hand.governing(flagged()),
            lambda: row_by_row.passes(rows),
        ]
    )
    by_row *= COUNT / SAMPLE
    return [
        report("a million designs, over NumPy by hand", ours / numpy, 1.5, f"{ours:.2f} s and {numpy:.2f} s"),
        report(
            "simpleeval row by row, over ours",
            by_row / ours,
            100,
            f"{by_row:.0f} s, scaled from {SAMPLE:,} rows",
            at_least=True,
        ),
    ]
