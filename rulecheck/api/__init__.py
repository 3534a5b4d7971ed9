"""The functions that Python callers, the command line and the web application all go through."""

from rulecheck.api.checking import check, load_rules
from rulecheck.api.comparing import compare, diff

__all__ = ["check", "compare", "diff", "load_rules"]
