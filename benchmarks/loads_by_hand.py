"""The 4th edition's load combinations, written straight in Polars, and then its checks in NumPy.

As a script, it reads a schedule and a table of reactions, and writes each bearing's verdict and loads.
"""

import sys

import numpy as np
import polars as pl

from benchmarks.by_hand import verdicts

# The maximum and minimum factors on DC, DW, traffic and braking, wind, wind on live load, and temperature.
KINDS = ("DC", "DW", "Truck", "Lane", "BR", "WS", "WL", "TU")
SERVICE = ((1, 1), (1, 1), 1, 0.3, 1, 1)
FACTORED = (
    ((1.25, 0.9), (1.5, 0.65), 1.75, 0, 0, 1),
    ((1.25, 0.9), (1.5, 0.65), 0, 1.4, 0, 1),
    ((1.25, 0.9), (1.5, 0.65), 1.35, 0.4, 1, 1),
    ((1, 1), (1, 1), 0.5, 0, 0, 1),
)
FORCES = ("F1", "F2", "F3")
Factors = tuple[tuple[float, float], tuple[float, float], float, float, float, float]


def ranges(source: str) -> pl.DataFrame:
    """A row for each support, with the least and greatest of each force of each kind."""
    rows = pl.scan_csv(source, skip_rows=1, skip_rows_after_header=1)
    cases = rows.group_by("Joint", "OutputCase").agg(
        *(pl.col(force).min().alias(f"{force} least") for force in FORCES),
        *(pl.col(force).max().alias(f"{force} greatest") for force in FORCES),
    )
    cases = cases.with_columns(kind=pl.col("OutputCase").str.extract(r"^([A-Za-z]+)"))
    merged = []
    for kind in KINDS:
        for force in FORCES:
            least, greatest = (pl.col(f"{force} {end}").filter(pl.col("kind") == kind) for end in ("least", "greatest"))
            if kind != "DC":
                least = least.clip(upper_bound=0)
                greatest = greatest.clip(lower_bound=0)
            least, greatest = (
                (least.sum(), greatest.sum()) if kind in ("DC", "DW", "Lane") else (least.min(), greatest.max())
            )
            if kind in ("BR", "WS", "WL") and force != "F3":
                greatest = pl.max_horizontal(-least, greatest)
                least = -greatest
            merged += [least.alias(f"{kind} {force} least"), greatest.alias(f"{kind} {force} greatest")]
    return cases.group_by("Joint").agg(merged).collect()


def combined(factors: Factors, force: str, end: str) -> pl.Expr:
    components, surface, live, wind, wind_on_live, temperature = factors
    each = (components, surface, (live,), (live,), (live,), (wind,), (wind_on_live,), (temperature,))
    worse = pl.max_horizontal if end == "greatest" else pl.min_horizontal
    return pl.sum_horizontal(
        worse(factor * pl.col(f"{kind} {force} {end}") for factor in own) for kind, own in zip(KINDS, each, strict=True)
    )


def resultant(factors: Factors) -> pl.Expr:
    along, across = (
        pl.max_horizontal(combined(factors, force, "greatest"), -combined(factors, force, "least"))
        for force in FORCES[:2]
    )
    return (along**2 + across**2).sqrt()


def main(schedule: str, reactions: str, target: str) -> None:
    dead = pl.col("DC F3 greatest") + pl.col("DW F3 greatest")
    loads = ranges(reactions).select(
        id="Joint",
        dead_load=dead,
        min_dead_load="DC F3 least",
        live_load=combined(SERVICE, "F3", "greatest") - dead,
        horizontal_load=resultant(SERVICE),
        factored_min_load=pl.min_horizontal(combined(factors, "F3", "least") for factors in FACTORED),
        factored_horizontal_load=pl.max_horizontal(map(resultant, FACTORED)),
    )
    table = pl.read_csv(schedule).join(loads, on="id", how="left", maintain_order="left")
    design = {name: table[name].to_numpy() for name in table.columns if table[name].dtype != pl.String}
    design |= {"method_a": (table["method"] == "A").to_numpy(), "fixed": (table["function"] == "fixed").to_numpy()}
    # These bearings are anchored, so slip is not checked, and the restraint is.
    _, _, worst = verdicts(design, anchored=True)
    worst = np.maximum(worst, design["factored_horizontal_load"] / design["restraint_capacity"])
    fails = (worst > 1 + 1e-9) | (design["factored_min_load"] < 0)
    verdict = pl.Series(["pass", "fail"]).gather(fails.astype(np.int8))
    table.select("id", verdict=verdict, ratio=pl.Series(worst)).write_csv(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
