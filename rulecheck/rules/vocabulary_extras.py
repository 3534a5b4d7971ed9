"""Data kept beside a bundled vocabulary: form layout, sizing ranges, drawings and kinds of load."""

from functools import cache
from typing import Any

from rulecheck.files.resources import EXTRAS
from rulecheck.rules import archive
from rulecheck.rules.layers import read_document
from rulecheck.rules.ruleset import RuleSet

DEFAULT_VOCABULARY = "bearing"


@cache
def extras(topic: str, vocabulary: str = DEFAULT_VOCABULARY) -> dict[str, Any]:
    path = EXTRAS / vocabulary / f"{topic}.yaml"
    return read_document(path) if path.exists() else {}


def extras_of(rules: RuleSet, topic: str) -> dict[str, Any]:
    """Empty for rules on a vocabulary of their own. A frozen vocabulary keeps the formulas that it can read."""
    vocabulary = rules.vocabulary
    if not (vocabulary and vocabulary.path and vocabulary.bundled):
        return {}
    frozen = archive.read_frozen(vocabulary.path)["companions"] if archive.is_frozen(vocabulary.path) else {}
    return {**extras(topic, vocabulary.id), **frozen.get(topic, {})}
