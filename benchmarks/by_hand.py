"""AASHTO 2007 for rectangular steel-reinforced bearings of hardness 50 to 70, written straight in NumPy.

As a script, it reads a CSV with Polars and writes each bearing's verdict, governing check and ratio.
"""

import sys
from typing import Any

import numpy as np

Columns = dict[str, Any]


def ratios(design: Columns) -> dict[str, Any]:
    """Each mandatory check's ratio, with 0 where it does not apply and infinity where it fails outright."""
    length, width, layer, cover = (design[name] for name in ("length", "width", "layer_thickness", "cover_thickness"))
    layers, shim, hardness, method_a = (
        design["layers"],
        design["shim_thickness"],
        design["hardness"],
        design["method_a"],
    )
    movement, rotation = np.abs(design["movement"]), np.abs(design["rotation"])
    fixed = design["fixed"] & (movement == 0)
    least = np.where(hardness < 60, 0.095, np.where(hardness < 70, 0.130, 0.200))
    greatest = np.where(hardness <= 50, 0.130, np.where(hardness <= 60, 0.200, 0.300))
    area = length * width
    shape = area / (2 * layer * (length + width))
    rubber = layers * layer + 2 * cover
    stress, live = (design["dead_load"] + design["live_load"]) / area, design["live_load"] / area
    term = rotation / (layers + (cover >= layer / 2)) * (length / layer) ** 2
    stiffness, mean = least * shape, (least + greatest) / 2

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


def verdicts(design: Columns, *, anchored: bool = False) -> tuple[list[str], Any, Any]:
    """The checks' names, and each bearing's governing check and ratio."""
    with np.errstate(divide="ignore"):
        found = ratios(design)
    if anchored:
        del found["anchorage.slip"]
    stacked = np.array(list(found.values()))
    return list(found), stacked.argmax(axis=0), stacked.max(axis=0)


def main(source: str, target: str) -> None:
    import polars as pl

    table = pl.read_csv(source, schema_overrides={"id": pl.String})
    design = {name: table[name].to_numpy() for name in table.columns if table[name].dtype != pl.String}
    design |= {"method_a": (table["method"] == "A").to_numpy(), "fixed": (table["function"] == "fixed").to_numpy()}
    names, governing, worst = verdicts(design)
    verdict = pl.Series(["pass", "fail"]).gather((worst > 1 + 1e-9).astype(np.int8))
    columns = {"id": table["id"], "verdict": verdict, "governing": pl.Series(names).gather(governing), "ratio": worst}
    pl.DataFrame(columns).write_csv(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
