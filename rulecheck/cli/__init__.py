"""The command line: a thin door onto the public functions."""

import atexit
import gc
import os


def main() -> None:
    # Start-up makes many objects and no garbage; collecting then, and at exit, is a fifth of a short run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    # NumPy would start a busy thread on each core for linear algebra, of which we do none.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from rulecheck.cli.app import run

    run()
