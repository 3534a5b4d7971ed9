"""Data kept beside a bundled vocabulary: form layout, sizing ranges and drawings."""

from functools import cache
from typing import Any

from rulecheck.language.resources import SCHEMAS
from rulecheck.rules.layer import is_bundled, read_document
from rulecheck.rules.loading import DEFAULT_VOCABULARY
from rulecheck.rules.ruleset import RuleSet


@cache
def companion(topic: str, vocabulary: str = DEFAULT_VOCABULARY) -> dict[str, Any]:
    path = SCHEMAS / f"{vocabulary}.{topic}.yaml"
    return read_document(path) if path.exists() else {}


def companion_of(rules: RuleSet, topic: str) -> dict[str, Any]:
    """Empty for rules on a vocabulary of their own."""
    vocabulary = rules.vocabulary
    return companion(topic, vocabulary.id) if vocabulary and vocabulary.path and is_bundled(vocabulary.path) else {}
