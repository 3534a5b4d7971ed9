"""What a vocabulary carries beside its inputs: table words, kinds of load, form, sizing, drawing and noun.

Each topic is a file in the vocabulary's `extras` folder, laid over the one of that name in schemas/extras/common/.
"""

from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rulecheck.files.resources import EXTRAS, VOCABULARIES
from rulecheck.rules import archive
from rulecheck.rules.editions import newest_edition
from rulecheck.rules.layer_files import EXTRAS_FOLDER, read_document
from rulecheck.rules.ruleset import RuleSet

DEFAULT_VOCABULARY = "bearing"
# A vocabulary adds to these mappings entry by entry. Any other key that it gives replaces the common one.
_ADDED_TO = ("kinds", "table", "qualifiers", "note_subjects")


class Noun(NamedTuple):
    """What a vocabulary calls the thing that is checked, in lower case."""

    singular: str
    plural: str

    @property
    def heading(self) -> str:
        return _upper_first(self.singular)

    @property
    def plural_heading(self) -> str:
        return _upper_first(self.plural)

    @property
    def with_article(self) -> str:
        """The spelling decides, and most words in "u" take "a", as "unit" does."""
        article = "an" if self.singular[0] in "aeio" else "a"
        return f"{article} {self.singular}"


def _upper_first(text: str) -> str:
    return text[0].upper() + text[1:]


@cache
def _bundled_file(folder: Path, topic: str) -> dict[str, Any]:
    path = folder / f"{topic}.yaml"
    return read_document(path) if path.exists() else {}


def common_extras(topic: str) -> dict[str, Any]:
    return _bundled_file(EXTRAS / "common", topic)


def _over_the_common(topic: str, stated: dict[str, Any]) -> dict[str, Any]:
    if topic == "loads" and not stated:
        # Being empty tells that these rules combine no load cases. Each list of words is then empty too.
        return defaultdict(list)
    common = common_extras(topic)
    merged = common | stated
    for key in _ADDED_TO:
        if key in common and key in stated:
            merged[key] = common[key] | stated[key]
    return merged


@cache
def bundled_extras(topic: str, vocabulary: str) -> dict[str, Any]:
    """Those of today's version of a bundled vocabulary."""
    return _over_the_common(topic, _bundled_file(VOCABULARIES / vocabulary / EXTRAS_FOLDER, topic))


def suggested_rules() -> str:
    """The rule set to start from when none is named."""
    return newest_edition(bundled_extras("form", DEFAULT_VOCABULARY)["suggested_family"])


def extras(topic: str) -> dict[str, Any]:
    """The default vocabulary's, for use before any rules are chosen."""
    return bundled_extras(topic, DEFAULT_VOCABULARY)


def extras_of(rules: RuleSet, topic: str) -> dict[str, Any]:
    """One topic, with every scalar as text. A frozen vocabulary keeps the formulas that it can read."""
    vocabulary = rules.vocabulary
    if not (vocabulary and vocabulary.path and vocabulary.bundled):
        return _over_the_common(topic, rules.extras_owner.extras.get(topic, {}))
    frozen = archive.read_frozen(vocabulary.path)["companions"] if archive.is_frozen(vocabulary.path) else {}
    return {**bundled_extras(topic, vocabulary.id), **frozen.get(topic, {})}


def noun_of(rules: RuleSet) -> Noun:
    """Such as "bearing" and "bearings". It is "design" for a vocabulary that does not say."""

    def find() -> Noun:
        words = extras_of(rules, "noun")
        return Noun(str(words["singular"]), str(words["plural"]))

    return rules.kept("noun", find)
