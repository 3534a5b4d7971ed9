"""`python -m benchmarks [NAME ...]`"""

import importlib
import subprocess
import sys

NAMES = ("startup", "reports", "columns", "inventory", "loads", "sizing", "browser")

wanted = sys.argv[1:] or NAMES
if len(wanted) == 1:
    targets_met = importlib.import_module(f"benchmarks.{wanted[0]}").run()
    sys.exit(0 if all(targets_met) else 1)
# Each has a process of its own, so that one's memory is not counted in the next one's.
sys.exit(max(subprocess.call([sys.executable, "-m", "benchmarks", name]) for name in wanted))
