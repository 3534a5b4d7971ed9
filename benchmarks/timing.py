"""Timing, and printing a figure beside its target."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence

RULECHECK = [sys.executable, "-m", "rulecheck"]


def fastest(works: Sequence[Callable[[], object]], rounds: int = 5) -> list[float]:
    """The best time of each. They take turns, so that a busy spell falls on all alike."""
    best = [float("inf")] * len(works)
    for _ in range(rounds):
        for index, work in enumerate(works):
            start = time.perf_counter()
            work()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def peak_memory(command: Sequence[object]) -> float:
    """Run a command, and return its peak memory in GB."""
    process = subprocess.Popen([*map(str, command)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise RuntimeError(f"{command} ended with status {process.returncode}")
    return usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)


def memory_of(command: Sequence[object]) -> float:
    """A child starts with its parent's peak memory, so a small process stands between."""
    script = "import sys; from benchmarks.timing import peak_memory; print(peak_memory(sys.argv[1:]))"
    return float(subprocess.check_output([sys.executable, "-c", script, *map(str, command)]))


def report(name: str, value: float, limit: float, note: str, *, at_least: bool = False) -> bool:
    """Print a figure, and return whether it meets its target: at most `limit`, unless `at_least`."""
    met = value >= limit if at_least else value <= limit
    print(f"{'ok  ' if met else 'MISS'} {name}: {value:.3g} (target {'>=' if at_least else '<='} {limit:g}; {note})")
    return met
