"""The 4th edition's load combinations, written straight in Polars, and then its checks in NumPy.

As a script, it reads a schedule and a table of reactions, and writes each bearing's verdict and loads.
"""

import sys
from typing import NamedTuple

import numpy as np
import polars as pl

from benchmarks.by_hand import GREATEST_RATIO, columns_of, governing, verdict_words


class Factors(NamedTuple):
    """One combination's load factors. A dead load has a maximum and a minimum."""

    components: tuple[float, float]
    surface: tuple[float, float]
    live: float
    wind: float
    wind_on_live: float
    temperature: float

    def by_kind(self) -> dict[str, tuple[float, ...]]:
        return {
            "DC": self.components,
            "DW": self.surface,
            "Truck": (self.live,),
            "Lane": (self.live,),
            "BR": (self.live,),
            "WS": (self.wind,),
            "WL": (self.wind_on_live,),
            "TU": (self.temperature,),
        }


SERVICE = Factors((1, 1), (1, 1), live=1, wind=0.3, wind_on_live=1, temperature=1)
FACTORED = (
    Factors((1.25, 0.9), (1.5, 0.65), live=1.75, wind=0, wind_on_live=0, temperature=1),
    Factors((1.25, 0.9), (1.5, 0.65), live=0, wind=1.4, wind_on_live=0, temperature=1),
    Factors((1.25, 0.9), (1.5, 0.65), live=1.35, wind=0.4, wind_on_live=1, temperature=1),
    Factors((1, 1), (1, 1), live=0.5, wind=0, wind_on_live=0, temperature=1),
)
KINDS = tuple(SERVICE.by_kind())
HORIZONTAL = ("F1", "F2")
FORCES = (*HORIZONTAL, "F3")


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
            if kind in ("DC", "DW", "Lane"):
                least = least.sum()
                greatest = greatest.sum()
            else:
                least = least.min()
                greatest = greatest.max()
            if kind in ("BR", "WS", "WL") and force in HORIZONTAL:
                greatest = pl.max_horizontal(-least, greatest)
                least = -greatest
            merged += [least.alias(f"{kind} {force} least"), greatest.alias(f"{kind} {force} greatest")]
    return cases.group_by("Joint").agg(merged).collect()


def combined(factors: Factors, force: str, end: str) -> pl.Expr:
    """The least or the greatest of a force in one combination, with the worse factor on each load."""
    worse = pl.max_horizontal if end == "greatest" else pl.min_horizontal
    return pl.sum_horizontal(
        worse(factor * pl.col(f"{kind} {force} {end}") for factor in choices)
        for kind, choices in factors.by_kind().items()
    )


def resultant(factors: Factors) -> pl.Expr:
    along, across = (
        pl.max_horizontal(combined(factors, force, "greatest"), -combined(factors, force, "least"))
        for force in HORIZONTAL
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
    design = columns_of(table)
    # These bearings are anchored, so slip is not checked, and the restraint is.
    worst = governing(design, anchored=True).ratio
    worst = np.maximum(worst, design["factored_horizontal_load"] / design["restraint_capacity"])
    fails = (worst > GREATEST_RATIO) | (design["factored_min_load"] < 0)
    table.select("id", verdict=verdict_words(fails), ratio=pl.Series(worst)).write_csv(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
