"""The command line: a thin door onto the public functions."""

import atexit
import gc


def main() -> None:
    # Start-up makes many objects and no garbage; collecting then, and at exit, is a fifth of a short run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from rulecheck.cli.app import run

    run()
