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
    blocks, sheets = list(document.body()), list(document.sheets)
    return partial(formats.write_document, replace(document, body=lambda: blocks, sheets=sheets), ending)


def _whole(schedule: Path, ending: str) -> None:
    for _ in formats.pieces(formats.render(rulecheck.check(schedule, RULES, units="us"), ending)):
        pass


def _measured(folder: Path) -> Iterator[bool]:
    small, large, earlier = folder / "small.csv", folder / "large.csv", _first_release(folder / "first")
    write_inventory(small, 1_000)
    write_inventory(large, 10_000)
    for ending in FORMATS:
        arguments = ["check", small, "-r", RULES, "--units", "us", "-o", folder / f"out.{ending}"]
        then, now = fastest([partial(peak_memory, [*it, *arguments]) for it in (earlier, RULECHECK)], rounds=2)
        yield report(
            f"1,000 to {ending}, 1.0.0 over ours", then / now, 2, f"{then:.1f} s and {now:.1f} s", at_least=True
        )
        alone = _library_alone(rulecheck.check(small, RULES, units="us"), ending)
        ours, library = fastest([partial(_whole, small, ending), alone], rounds=2)
        yield report(
            f"1,000 to {ending}, over its writer alone", ours / library, 1.5, f"{ours:.1f} s and {library:.1f} s"
        )
    for command, more in (("check", []), ("compare", ["-r", "aashto-2007"])):
        for ending in FORMATS:
            times, memory = [], 0.0
            for schedule in (small, large):
                start, options = (
                    time.perf_counter(),
                    ["-r", RULES, *more, "--units", "us", "-o", folder / f"out.{ending}"],
                )
                memory = memory_of([*RULECHECK, command, schedule, *options])
                times.append(time.perf_counter() - start)
            yield report(f"{command} 10,000 to {ending}, over 1,000", times[1] / times[0], 12, f"{times[1]:.1f} s")
            yield report("its peak memory in GB", memory, 0.5, "the same run")


def run() -> list[bool]:
    with tempfile.TemporaryDirectory() as name:
        return list(_measured(Path(name)))
