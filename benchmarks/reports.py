"""A project's reports: against release 1.0.0, against their libraries alone, and at ten times the size."""

import compileall
import io
import json
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import rulecheck
from benchmarks.inventory import write_inventory
from benchmarks.timing import RULECHECK, fastest, memory_of, peak_memory, report
from rulecheck.reports import formats

FIRST_RELEASE = "3b84363"
FORMATS = ("json", "html", "xlsx", "pdf")
RULES = "aashto-2024"


def _first_release(folder: Path) -> list[str]:
    """Unpack release 1.0.0, and return the command that runs it."""
    archive = subprocess.check_output(["git", "archive", FIRST_RELEASE])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    compileall.compile_dir(folder / "rulecheck", quiet=1)
    return [sys.executable, "-c", f"import sys; sys.path.insert(0, {str(folder)!r}); import rulecheck.__main__"]


def _library_alone(audit: rulecheck.Audit, ending: str) -> Callable[[], object]:
    """Writing content that is already made."""
    if ending == "json":
        return partial(json.dumps, audit.to_dict())
    document = formats.document_of(audit, None)
    blocks = list(document.body())
    sheets = list(document.sheets)
    return partial(formats.write_document, replace(document, body=lambda: blocks, sheets=sheets), ending)


def _whole(schedule: Path, ending: str) -> None:
    for _ in formats.pieces(formats.render(rulecheck.check(schedule, RULES, units="us"), ending)):
        pass


def _speed(schedule: Path, ending: str, first_release: list[str]) -> Iterator[bool]:
    arguments = ["check", schedule, "-r", RULES, "--units", "us", "-o", schedule.with_name(f"out.{ending}")]
    commands = [[*program, *arguments] for program in (first_release, RULECHECK)]
    then, now = fastest([partial(peak_memory, command) for command in commands], rounds=2)
    yield report(f"1,000 to {ending}, 1.0.0 over ours", then / now, 2, f"{then:.1f} s and {now:.1f} s", at_least=True)
    alone = _library_alone(rulecheck.check(schedule, RULES, units="us"), ending)
    ours, library = fastest([partial(_whole, schedule, ending), alone], rounds=2)
    yield report(f"1,000 to {ending}, over its writer alone", ours / library, 1.5, f"{ours:.1f} s and {library:.1f} s")


def _seconds_and_memory(command: list[object]) -> tuple[float, float]:
    start = time.perf_counter()
    memory = memory_of(command)
    return time.perf_counter() - start, memory


def _growth(command: str, rules: list[str], small: Path, large: Path) -> Iterator[bool]:
    for ending in FORMATS:
        options = [*rules, "--units", "us", "-o", small.with_name(f"out.{ending}")]
        small_time, _ = _seconds_and_memory([*RULECHECK, command, small, *options])
        large_time, memory = _seconds_and_memory([*RULECHECK, command, large, *options])
        yield report(f"{command} 10,000 to {ending}, over 1,000", large_time / small_time, 12, f"{large_time:.1f} s")
        yield report("its peak memory in GB", memory, 0.5, "the same run")


def run() -> list[bool]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        first_release = _first_release(folder / "first")
        small, large = folder / "small.csv", folder / "large.csv"
        write_inventory(small, 1_000)
        write_inventory(large, 10_000)
        targets_met: list[bool] = []
        for ending in FORMATS:
            targets_met += _speed(small, ending, first_release)
        targets_met += _growth("check", ["-r", RULES], small, large)
        targets_met += _growth("compare", ["-r", RULES, "-r", "aashto-2007"], small, large)
    return targets_met
