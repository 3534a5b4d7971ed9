"""A table of reactions to a results CSV, as whole processes."""

import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl
import xlsxwriter

from benchmarks.columns import random_designs
from benchmarks.timing import RULECHECK, fastest, memory_of, peak_memory, report


class ReactionCase(NamedTuple):
    """A load case, with the middle of its vertical force and the size of its horizontal ones, in kips."""

    name: str
    vertical: float
    sideways: float


# There are 200.
CASES = [
    ReactionCase("DC1", 110, 0.2),
    ReactionCase("DC2", 12, 0.1),
    ReactionCase("DW", 8, 0.1),
    ReactionCase("Lane", 12, 0.1),
    *(ReactionCase(f"Truck {number}", 18, 0.3) for number in range(100)),
    *(ReactionCase(f"{kind} {number}", 0, 2.0) for kind in ("WS", "WL", "BR", "TU") for number in range(24)),
]
HEAD = [["TABLE:  Joint Reactions"], ["Joint", "OutputCase", "F1", "F2", "F3"], ["Text", "Text", "Kip", "Kip", "Kip"]]
BEARINGS = 1000
# A workbook is slow to open by any means, so a fifth of the rows show how its time grows.
WORKBOOK_BEARINGS = 200


def write_schedule(path: Path, count: int) -> None:
    table = pl.DataFrame(random_designs(count)).drop("dead_load", "live_load").with_row_index("id")
    table.with_columns(id=pl.format("B{}", "id"), anchored=True, restraint_capacity=13).write_csv(path)


def reactions(count: int) -> pl.DataFrame:
    random = np.random.default_rng(1)
    size = count * len(CASES)
    names, vertical, sideways = (np.tile(column, count) for column in zip(*CASES, strict=True))
    forces = {force: (sideways * random.uniform(-1, 1, size)).round(3) for force in ("F1", "F2")}
    forces["F3"] = (vertical * random.uniform(0.7, 1.3, size) + sideways * random.uniform(-1, 1, size)).round(3)
    marks = np.repeat([f"B{number}" for number in range(count)], len(CASES))
    return pl.DataFrame({"Joint": marks, "OutputCase": names, **forces})


def write_reactions(path: Path, count: int) -> None:
    table = reactions(count)
    if path.suffix == ".csv":
        head = "".join(",".join(line + [""] * (table.width - len(line))) + "\n" for line in HEAD)
        path.write_text(head + table.write_csv(include_header=False))
        return
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for number, line in enumerate([*HEAD, *table.iter_rows()]):
            sheet.write_row(number, 0, line)


def prepared(folder: Path, count: int, ending: str) -> list[object]:
    """The command that checks so many bearings."""
    schedule, loads = folder / f"bearings-{count}.csv", folder / f"reactions-{count}.{ending}"
    write_schedule(schedule, count)
    write_reactions(loads, count)
    options = ["-r", "aashto-2007", "--units", "us", "-o", folder / f"ours-{count}.csv"]
    return [*RULECHECK, "check", schedule, "--loads", loads, *options]


def run() -> list[bool]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        short_csv = prepared(folder, BEARINGS // 10, "csv")
        long_csv = prepared(folder, BEARINGS, "csv")
        books = [prepared(folder, count, "xlsx") for count in (WORKBOOK_BEARINGS // 10, WORKBOOK_BEARINGS)]
        inputs = [folder / f"{kind}-{BEARINGS}.csv" for kind in ("bearings", "reactions")]
        script = [sys.executable, "-m", "benchmarks.loads_by_hand", *inputs, folder / "theirs.csv"]
        commands = (short_csv, long_csv, script, *books)
        few, many, by_hand, small_book, book = fastest([partial(peak_memory, command) for command in commands])
        memory = memory_of(long_csv)
        ours = pl.read_csv(folder / f"ours-{BEARINGS}.csv")
        theirs = pl.read_csv(folder / "theirs.csv")
    assert (ours["verdict"] == theirs["verdict"]).all() and ours["verdict"].n_unique() == 2
    return [
        report(
            "1,000 bearings of 200 cases, over Polars by hand", many / by_hand, 3, f"{many:.2f} s and {by_hand:.2f} s"
        ),
        report("its peak memory in GB", memory, 0.5, "200,000 rows"),
        report("time for ten times the rows, in CSV", many / few, 12, f"{few:.2f} s for 20,000 rows"),
        report("time for ten times the rows, in .xlsx", book / small_book, 12, f"{book:.2f} s for 40,000 rows"),
    ]
