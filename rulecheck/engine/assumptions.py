"""The flattering assumptions that a vocabulary wants a reviewer to confirm, as they apply under one rule set."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from rulecheck.errors import RuleError
from rulecheck.language.expressions import Expression
from rulecheck.rules import old_releases
from rulecheck.rules.renaming import bundled_name
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.type_checking import compile_expression
from rulecheck.rules.vocabulary_extras import extras_of


class Assumption(NamedTuple):
    """It is never listed where its input, or any of those under `unless`, is given."""

    name: str
    text: str
    unless: tuple[str, ...]
    # Whether it is listed just where a result rests on the input's default, and not wherever `when` holds.
    is_default: bool
    when: Expression | None = None


def _assumptions(rules: RuleSet, entries: dict[str, Any]) -> Iterator[Assumption]:
    checked = rules.reach(*(rule for rule in rules.checks.values() if rule.decides))
    for name, entry in entries.items():
        # Where a user's input has taken the name, the sentence is not about it.
        if name not in rules.inputs or bundled_name(rules, name) != name:
            continue
        plain = Assumption(str(name), str(entry["text"]), tuple(entry.get("unless", ())), "unless" not in entry)
        if "when" not in entry:
            yield plain
        elif name in checked and not old_releases.lists_fewer_assumptions(rules):
            # An overlay may have removed an input that the condition reads.
            with suppress(RuleError):
                yield plain._replace(is_default=False, when=compile_expression(rules, entry["when"]))


def assumptions_of(rules: RuleSet) -> list[Assumption]:
    return rules.kept("assumptions", lambda: list(_assumptions(rules, extras_of(rules, "form").get("to_confirm", {}))))
