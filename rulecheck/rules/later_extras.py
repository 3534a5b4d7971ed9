"""Keys of a vocabulary's extras that name inputs which its earlier versions lack."""

from typing import Any

from rulecheck.rules import archive
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of


def own_extra(rules: RuleSet, topic: str, key: str) -> dict[str, Any]:
    """Empty for a version that was frozen without the key, where `extras_of` would lend it today's."""
    path = rules.vocabulary.path if rules.vocabulary else None
    if path and archive.is_frozen(path):
        stated = archive.read_frozen(path)["companions"].get(topic, {})
    else:
        stated = extras_of(rules, topic)
    return dict(stated.get(key, {}))
