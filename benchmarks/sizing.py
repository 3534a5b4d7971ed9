"""Five million candidates through `rulecheck.size`, against the same search by hand."""

import sys
from typing import Any

import numpy as np

import rulecheck
from benchmarks import by_hand
from benchmarks.timing import fastest, memory_of, report

DESIGN: dict[str, Any] = {
    "units": "us",
    "type": "steel_reinforced",
    "function": "expansion",
    "method": "B",
    "hardness": 50,
    "dead_load": 150,
    "live_load": 100,
    "rotation": 0.01,
    "movement": 1.5,
    "deck_fixed_along": True,
}
VARY = {
    "length": np.arange(4, 29, 0.25),
    "width": np.arange(10, 35, 0.25),
    "layers": np.arange(1, 21),
    "layer_thickness": np.array([0.25, 0.3125, 0.375, 0.5, 0.625]),
    "shim_thickness": np.array([0.0598, 0.0747, 0.1046, 0.1196, 0.125]),
}
COVER = 0.125


def ours() -> float:
    best = rulecheck.size(DESIGN | {"cover_thickness": COVER}, "aashto-2007", vary=VARY).candidates[0]
    assert best.objective is not None
    return float(best.objective.value)


def theirs() -> float:
    """With each input along an axis of its own, which is the quickest plain way to write it."""
    grid: dict[str, Any] = dict(zip(VARY, np.meshgrid(*VARY.values(), indexing="ij", sparse=True), strict=True))
    design = DESIGN | grid | {"cover_thickness": COVER, "method_a": np.False_, "fixed": np.False_}
    passes = np.ones([len(values) for values in VARY.values()], bool)
    with np.errstate(divide="ignore"):
        for ratio in by_hand.ratios(design).values():
            passes &= ratio <= by_hand.GREATEST_RATIO
    height = grid["layers"] * grid["layer_thickness"] + 2 * COVER + (grid["layers"] + 1) * grid["shim_thickness"]
    return float(np.where(passes, grid["length"] * grid["width"] * height, np.inf).min())


def run() -> list[bool]:
    assert abs(ours() / theirs() - 1) < 1e-9
    mine, numpy = fastest([ours, theirs])
    memory = memory_of([sys.executable, "-c", "from benchmarks.sizing import ours; ours()"])
    return [
        report("five million candidates, over NumPy by hand", mine / numpy, 4, f"{mine:.2f} s and {numpy:.2f} s"),
        report("its peak memory in GB", memory, 1, "the whole process"),
    ]
