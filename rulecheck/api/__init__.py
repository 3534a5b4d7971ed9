"""The functions that Python callers, the command line and the web application all go through."""

from rulecheck.api.checking import check, load_rules

__all__ = ["check", "load_rules"]
