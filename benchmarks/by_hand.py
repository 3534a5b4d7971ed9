"""AASHTO 2007 for rectangular steel-reinforced bearings of hardness 50 to 70, written straight in NumPy.

As a script, it reads a CSV with Polars and writes each bearing's verdict, governing check and ratio.
"""

import sys
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

if TYPE_CHECKING:
    import polars as pl

Columns = dict[str, Any]
# A design exactly at a limit passes, whatever the rounding.
GREATEST_RATIO = 1 + 1e-9


class Governing(NamedTuple):
    """Each bearing's governing check, as an index into `names`, and that check's ratio."""

    names: list[str]
    check: Any
    ratio: Any


def ratios(design: Columns) -> dict[str, Any]:
    """Each mandatory check's ratio, with 0 where it does not apply and infinity where it fails outright."""
    length, width = design["length"], design["width"]
    layers = design["layers"]
    layer = design["layer_thickness"]
    cover = design["cover_thickness"]
    shim = design["shim_thickness"]
    hardness = design["hardness"]
    method_a = design["method_a"]
    movement = np.abs(design["movement"])
    rotation = np.abs(design["rotation"])
    fixed = design["fixed"] & (movement == 0)
    least = np.where(hardness < 60, 0.095, np.where(hardness < 70, 0.130, 0.200))
    greatest = np.where(hardness <= 50, 0.130, np.where(hardness <= 60, 0.200, 0.300))
    area = length * width
    shape = area / (2 * layer * (length + width))
    rubber = layers * layer + 2 * cover
    stress = (design["dead_load"] + design["live_load"]) / area
    live = design["live_load"] / area
    # Each cover that is at least half a layer thick counts as half a layer.
    term = rotation / (layers + (cover >= layer / 2)) * (length / layer) ** 2
    stiffness = least * shape
    mean = (least + greatest) / 2

    def chart(soft: list[float], hard: list[float]) -> Any:
        points = [3, 4, 5, 6, 9, 12]
        return np.where(hardness < 60, np.interp(shape, points, soft), np.interp(shape, points, hard))

    coefficient = chart([10.80, 8.40, 6.59, 5.15, 4.46, 3.92], [10.65, 7.49, 5.65, 4.42, 3.88, 3.49])
    exponent = chart([0.665, 0.766, 0.796, 0.849, 0.831, 0.768], [0.793, 0.778, 0.763, 0.773, 0.797, 0.763])
    charted = method_a & (hardness <= 60) & (shape >= 3)
    strain = np.where(charted, coefficient * stress**exponent / 100, stress / (6 * stiffness * shape))
    edge = np.where(fixed, 2.25, 1.875) * stiffness
    edge_along = edge * (1 - np.where(fixed, 0.167, 0.20) * term)

    def buckling(along: Any, across: Any, held: Any) -> Any:
        first = 1.92 * (rubber / along) / np.sqrt(1 + 2 * along / across)
        second = 2.67 / ((shape + 2) * (1 + along / (4 * across)))
        return np.where(method_a, 0, stress * (np.where(held, first, 2 * first) - second) / stiffness)

    return {
        "anchorage.slip": np.where(fixed, 0, greatest * area * movement / rubber / (0.2 * design["dead_load"])),
        "deflection.layer": np.where(method_a, strain / 0.07, 0),
        "layers.cover": cover / (0.7 * layer),
        "material.modulus": np.maximum(0.080 / mean, mean / 0.175),
        "rotation.edge_across": np.where(method_a, 0, stress / edge),
        "rotation.edge_along": np.where(method_a, 0, np.where(edge_along > 0, stress / edge_along, np.inf)),
        "rotation.uplift_along": np.where(method_a, 0.5, 1.0) * greatest * shape * term / stress,
        "shear.deformation": 2 * movement / rubber,
        "shim.fatigue": 2 * layer * live / 24 / shim,
        "shim.service": 3 * layer * stress / 36 / shim,
        "stability.buckling_across": buckling(width, length, False),
        "stability.buckling_along": buckling(length, width, design["deck_fixed_along"]),
        "stability.height": np.where(method_a, (rubber + (layers + 1) * shim) * 3 / np.minimum(length, width), 0),
        "stress.cap": stress / np.where(method_a, np.where(fixed, 1.1, 1.0), np.where(fixed, 1.75, 1.6)),
        "stress.live": np.where(method_a, 0, live / (np.where(fixed, 1.0, 0.66) * stiffness)),
        "stress.shape": stress
        / (np.where(method_a, np.where(fixed, 1.1, 1.0), np.where(fixed, 2.0, 1.66)) * stiffness),
    }


def governing(design: Columns, *, anchored: bool = False) -> Governing:
    with np.errstate(divide="ignore"):
        by_check = ratios(design)
    if anchored:
        del by_check["anchorage.slip"]
    stacked = np.array(list(by_check.values()))
    return Governing(list(by_check), stacked.argmax(axis=0), stacked.max(axis=0))


def columns_of(table: "pl.DataFrame") -> Columns:
    """A schedule's numbers, with its method and function as flags."""
    import polars as pl

    design = {name: table[name].to_numpy() for name in table.columns if table[name].dtype != pl.String}
    design["method_a"] = (table["method"] == "A").to_numpy()
    design["fixed"] = (table["function"] == "fixed").to_numpy()
    return design


def verdict_words(fails: Any) -> "pl.Series":
    import polars as pl

    # The quickest form of `np.where(fails, "fail", "pass")`: a slow yardstick would flatter us.
    return pl.Series(["pass", "fail"]).gather(fails.astype(np.int8))


def main(source: str, target: str) -> None:
    import polars as pl

    table = pl.read_csv(source, schema_overrides={"id": pl.String})
    worst = governing(columns_of(table))
    results = {
        "id": table["id"],
        "verdict": verdict_words(worst.ratio > GREATEST_RATIO),
        "governing": pl.Series(worst.names).gather(worst.check),
        "ratio": worst.ratio,
    }
    pl.DataFrame(results).write_csv(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
