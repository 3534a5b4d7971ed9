"""One bearing, as a whole process, against importing the libraries alone."""

import compileall
import sys
from functools import partial

from benchmarks.timing import RULECHECK, fastest, peak_memory, report


def run() -> list[bool]:
    # An installed package has its bytecode, as the libraries do; a checkout may not.
    compileall.compile_dir("rulecheck", quiet=1)
    imports = [sys.executable, "-c", "import numpy, pint, pydantic, yaml, simpleeval, typer, rich"]
    stacks = ("aashto-2007", "aashto-2024+ndot-2008")
    checks = [[*RULECHECK, "check", "examples/nevada-manual.yaml", "-r", rules] for rules in stacks]
    floor, *times = fastest([partial(peak_memory, command) for command in (imports, *checks)], rounds=15)
    return [
        report(f"one bearing under {rules}, over the imports", time / floor, 1.3, f"{time:.2f} s and {floor:.2f} s")
        for rules, time in zip(stacks, times, strict=True)
    ]
