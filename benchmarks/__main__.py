"""`python -m benchmarks [NAME ...]`"""

import importlib
import subprocess
import sys

NAMES = ("startup", "reports", "columns", "inventory", "loads", "sizing", "browser")

if len(sys.argv) == 2:
    sys.exit(0 if all(importlib.import_module(f"benchmarks.{sys.argv[1]}").run()) else 1)
# Each has a process of its own, so that one's memory is not counted in the next one's.
sys.exit(max(subprocess.call([sys.executable, "-m", "benchmarks", name]) for name in sys.argv[1:] or NAMES))
