"""A million-row CSV to a results CSV, as whole processes."""

import sys
import tempfile
from functools import partial
from pathlib import Path

import polars as pl

from benchmarks.columns import random_designs
from benchmarks.timing import RULECHECK, fastest, memory_of, peak_memory, report

COUNTS = (100_000, 1_000_000)


def write_inventory(path: Path, count: int) -> None:
    table = pl.DataFrame(random_designs(count)).with_row_index("id")
    table.with_columns(pl.format("B{}", "id").alias("id")).write_csv(path)


def run() -> list[bool]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for count in COUNTS:
            write_inventory(folder / f"{count}.csv", count)
        options = ["-r", "aashto-2007", "--units", "us", "-o", folder / "ours.csv"]
        commands = [[*RULECHECK, "check", folder / f"{count}.csv", *options] for count in COUNTS]
        script = [sys.executable, "-m", "benchmarks.by_hand", folder / f"{COUNTS[-1]}.csv", folder / "theirs.csv"]
        small, large, by_hand = fastest([partial(peak_memory, command) for command in (*commands, script)])
        small_memory, large_memory = map(memory_of, commands)
        ours, theirs = (pl.read_csv(folder / f"{which}.csv") for which in ("ours", "theirs"))
    assert (ours["verdict"] == theirs["verdict"]).all()
    return [
        report(
            "a million-row CSV, over Polars and NumPy by hand", large / by_hand, 2, f"{large:.2f} s and {by_hand:.2f} s"
        ),
        report("its peak memory in GB", large_memory, 2, f"{small_memory:.2f} GB for a tenth of the rows"),
        report("time for ten times the rows", large / small, 10, f"{small:.2f} s for a tenth"),
        report("memory for ten times the rows", large_memory / small_memory, 10, "the same two runs"),
    ]
