"""Check bridge bearings against design specifications that are kept as data.

The names in `__all__` are the public interface; docs/python.md describes them. Submodules are internal.
"""

import importlib
from typing import TYPE_CHECKING, Any

from rulecheck.version import VERSION as __version__

if TYPE_CHECKING:
    from rulecheck.api.checking import check
    from rulecheck.api.comparing import compare, diff
    from rulecheck.api.publishing import book, export
    from rulecheck.api.reviewing import replay, review
    from rulecheck.api.rule_sets import load_rules
    from rulecheck.api.searching import size
    from rulecheck.api.validating import schema, validate
    from rulecheck.engine.audit import Audit
    from rulecheck.engine.results import BearingResult, CheckResult
    from rulecheck.errors import DesignError, RulecheckError, RuleError, UsageError
    from rulecheck.rules.ruleset import RuleSet
    from rulecheck.studies.comparing.comparison import Comparison
    from rulecheck.studies.comparing.difference import Difference
    from rulecheck.studies.searching.sizing import Candidate, Sizing

__all__ = [
    "Audit",
    "BearingResult",
    "Candidate",
    "CheckResult",
    "Comparison",
    "DesignError",
    "Difference",
    "RuleError",
    "RuleSet",
    "RulecheckError",
    "Sizing",
    "UsageError",
    "__version__",
    "book",
    "check",
    "compare",
    "diff",
    "export",
    "load_rules",
    "replay",
    "review",
    "schema",
    "size",
    "validate",
]

# Each name is imported on first use, so that checking one bearing loads only what that needs.
# These modules are tried in turn, the lightest first, until one has the name.
_HOMES = (
    "errors",
    "api.checking",
    "engine.results",
    "api.comparing",
    "api.searching",
    "studies.searching.sizing",
    "api.reviewing",
    "api.publishing",
    "api.validating",
)


def __getattr__(name: str) -> Any:
    if name in __all__:
        for home in _HOMES:
            module = importlib.import_module(f"{__name__}.{home}")
            if hasattr(module, name):
                globals()[name] = getattr(module, name)
                return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
