"""Everything that reading a table's headings needs, for one or several rule sets."""

from collections.abc import Mapping, Sequence

from rulecheck.designs.tables.headings.mappings import Mappings
from rulecheck.designs.tables.headings.meanings import Meanings
from rulecheck.designs.tables.headings.names import Names
from rulecheck.designs.tables.headings.text import without_brackets
from rulecheck.rules.input_form import squeeze
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import noun_of


class Headings(Meanings):
    def __init__(self, rule_sets: Sequence[RuleSet], mapped: Mapping[str, str]) -> None:
        super().__init__(Names(rule_sets))
        self.noun = noun_of(rule_sets[0])
        self.mappings = Mappings(self, mapped)

    def weight(self, text: str) -> float:
        """How much a cell looks like one of our headings."""
        if not text or text[0].isdigit():
            return 0
        if self.mappings.entry_for(text):
            return 1
        meaning = self.known(text) or self.known(without_brackets(text))
        if meaning is None:
            return 0
        is_weak = len(squeeze(text)) == 1 or meaning.rank > 0
        return 0.5 if is_weak else 1
