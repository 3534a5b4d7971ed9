"""The command line: a thin door onto the public functions."""

from rulecheck.cli.app import main

__all__ = ["main"]
