"""Check bridge bearings against design specifications that are kept as data.

The names in `__all__` are the public interface; docs/python.md describes them. Submodules are internal.
"""

from rulecheck.api import check, compare, diff, load_rules
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.language.errors import DesignError, RulecheckError, RuleError, UsageError
from rulecheck.rules.ruleset import RuleSet
from rulecheck.studies.comparison import Comparison
from rulecheck.studies.difference import Difference
from rulecheck.version import VERSION as __version__

__all__ = [
    "Audit",
    "BearingResult",
    "CheckResult",
    "Comparison",
    "DesignError",
    "Difference",
    "RuleError",
    "RuleSet",
    "RulecheckError",
    "UsageError",
    "__version__",
    "check",
    "compare",
    "diff",
    "load_rules",
]
