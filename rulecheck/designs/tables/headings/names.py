"""The names that a table may use under some rule sets, in every spelling."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rulecheck.designs.binding import claim_form
from rulecheck.designs.tables.headings.text import without_brackets, words_of
from rulecheck.errors import BadValue
from rulecheck.language.units import Unit
from rulecheck.loads.kinds import Kinds, kinds_of
from rulecheck.rules.input_form import FORCE_FORM, InputForm, squeeze
from rulecheck.rules.old_releases import first_inputs
from rulecheck.rules.rule_kinds import Input, NamedValue, Quantity
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

# Columns that are about a row, and no input of it.
ID, UNITS, CASE, DETAIL = "id", "units", "case", "detail"
LIMIT_STATE, STEP = "limit state", "step"


@dataclass(frozen=True)
class Meaning:
    name: str
    unit: Unit | None = None
    claimed: bool = False
    # For an id: lower is a surer heading.
    rank: int = 0
    # Another input that has this heading as an alias; the other columns decide between them.
    alternative: str = ""
    # Whether a bare symbol is all that says so.
    by_symbol: bool = False
    # For a column that is a case of load, and no input: its direction. The name is then its kind.
    acts: str = ""

    @property
    def label(self) -> str:
        if self.acts not in ("", "vertical"):
            return f"{self.name} {self.acts}"
        return f"claimed {self.name}" if self.claimed else self.name


def _by_spelling(inputs: Mapping[str, Input], spellings_of: Callable[[Input], list[str]]) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for name, rule in inputs.items():
        for spelling in set(map(squeeze, spellings_of(rule))) - {""}:
            names.setdefault(spelling, []).append(name)
    return names


def _spellings(rule_sets: Sequence[RuleSet], inputs: Mapping[str, Input]) -> list[dict[str, list[str]]]:
    """The inputs that each spelling may mean: as a name, which is surest; as an alias; and as a symbol."""

    def find() -> list[dict[str, list[str]]]:
        return [
            _by_spelling(inputs, lambda rule: [rule.name]),
            _by_spelling(inputs, lambda rule: [rule.title, *rule.form.aliases]),
            _by_spelling(inputs, lambda rule: [rule.symbol]),
        ]

    return find() if len(rule_sets) > 1 else rule_sets[0].kept("spellings of inputs", find)


def _figures_of(rules: RuleSet) -> dict[str, NamedValue]:
    """The values that a designer may claim a figure for."""
    return rules.kept("figures", lambda: {name: rule for name, rule in rules.values.items() if claim_form(rules, name)})


def _plain_symbol(text: str) -> str:
    return text.replace("_", "").strip()


class Names:
    def __init__(self, rule_sets: Sequence[RuleSet]) -> None:
        self.rule_sets = rule_sets
        self.inputs = {name: rule for rules in reversed(rule_sets) for name, rule in rules.inputs.items()}
        layers = [layer for rules in rule_sets for layer in (rules.vocabulary, *rules.layers) if layer]
        self.ids = list(
            dict.fromkeys(map(squeeze, [ID, *(text for layer in layers for text in layer.header.id_headings)]))
        )
        self.figures = {name: rule for rules in rule_sets for name, rule in _figures_of(rules).items()}
        self.by_name, self.by_alias, self.by_symbol = _spellings(rule_sets, self.inputs)
        self.words: dict[str, Any] = extras_of(rule_sets[0], "tables")
        about = {key: [key, *self.words.get(f"{key}_headings", [])] for key in (UNITS, CASE, DETAIL)}
        self.kinds = Kinds(rule_sets) if len(rule_sets) > 1 else kinds_of(rule_sets[0])
        directions = self.kinds.words.get("table", {}).get("directions", {})
        self.directions = {squeeze(word): str(way) for way, words in directions.items() for word in words}
        about[LIMIT_STATE] = self.kinds.words.get("limit_states", {}).get("headings", [])
        self.about_rows = {squeeze(text): key for key, texts in about.items() for text in texts}
        self.ambiguous: dict[str, list[str]] = {}
        for name, rule in self.inputs.items():
            for text in rule.form.ambiguous:
                self.ambiguous.setdefault(squeeze(text), []).append(name)

    def form(self, meaning: Meaning) -> InputForm | None:
        """How a column's cells are read. None for one that is about its row, such as the id."""
        if meaning.acts:
            return FORCE_FORM
        if meaning.claimed:
            return next(filter(None, (claim_form(rules, meaning.name) for rules in self.rule_sets)), None)
        return self.inputs[meaning.name].form if meaning.name in self.inputs else None

    @cached_property
    def _foreign(self) -> set[str]:
        """An input that a newer vocabulary has is no other rule set's: these rules would be dropping it."""
        vocabulary = self.rule_sets[0].vocabulary
        others = [rule for name, rule in self.rule_sets[0].elsewhere().items() if name not in self.inputs]
        vocabulary_id = vocabulary.id if vocabulary else ""
        return {
            squeeze(text)
            for rule in others
            if (rule.layer != vocabulary_id or rule.name in first_inputs()) and isinstance(rule, Input)
            for text in (rule.name, rule.title)
        }

    def is_foreign(self, text: str) -> bool:
        """Whether it names an input of another rule set, which these rules have no use for."""
        return squeeze(text) in self._foreign - {""}

    def _spellings_of(self, name: str) -> list[str]:
        rule = self.inputs[name]
        return [rule.title, rule.symbol, *rule.form.aliases]

    def _narrowed(self, names: list[str], text: str) -> list[str]:
        """Those of the inputs with one spelling that the text's own signs and letter case allow."""
        if re.search(r"\w\s*\+\s*\w", text):
            # `D+L` is a sum, and not `DL`.
            names = [name for name in names if "+" in "".join(self._spellings_of(name))]
        exact = [name for name in names if self.inputs[name].symbol.replace("_", "") == text.replace("_", "")]
        return exact or names

    def _computed_with_symbol(self, symbol: str) -> list[str]:
        return [name for name, rule in self.figures.items() if rule.symbol == symbol and name not in self.inputs]

    def input(self, text: str) -> Meaning | None:
        """The input that some text names, or what it says of a row, such as its id. An unclear one raises."""
        key = squeeze(text)
        if "#" in text and key not in self.ids:
            key = squeeze(text.replace("#", " no "))
        ambiguous = self.ambiguous.get(key, []) if key else []
        if not ambiguous and key in self.ids:
            return Meaning(ID, rank=self.ids.index(key))
        tier = next((tier for tier in (self.by_name, self.by_alias, self.by_symbol) if key in tier), None)
        if not ambiguous and key in self.about_rows and (tier is None or key == UNITS):
            return Meaning(self.about_rows[key])
        matches = self._narrowed(tier[key], text) if tier else []
        by_symbol = tier is self.by_symbol
        if by_symbol:
            matches = [*matches, *self._computed_with_symbol(text.strip())]
        names = ambiguous or matches
        if not names:
            return None
        if len(names) > 1:
            raise BadValue("could mean " + " or ".join(f"`{name}`" for name in names), names[0])
        if not matches:
            raise BadValue("is unclear", names[0])
        others = (name for name in self.by_alias.get(key, []) if name not in names and "_" not in text)
        return Meaning(names[0], alternative=next(others, ""), by_symbol=by_symbol)

    def load(self, text: str) -> Meaning | None:
        """A kind of load, with the direction that the text or the kind itself gives, as in `PL` or `WS transverse`."""
        if not all("dc_load" in rules.inputs for rules in self.rule_sets):
            return None
        directions = {self.directions[word] for word in words_of(text) if word in self.directions}
        kind = self.kinds.of_case(" ".join(word for word in words_of(text) if word not in self.directions))
        if kind is None or kind.part == "combined" or len(directions) > 1:
            return None
        acts = next(iter(directions), kind.acts)
        return Meaning(kind.name, acts=acts) if acts else None

    def claim(self, text: str) -> Meaning | None:
        """The figure that some text names, by its name, else its title, else its symbol."""
        for attribute, plain in (("name", squeeze), ("title", squeeze), ("symbol", _plain_symbol)):
            wanted = plain(text)
            for name, rule in self.figures.items():
                if wanted and plain(getattr(rule, attribute)) == wanted:
                    return Meaning(name, claimed=True)
        name = "_".join(words_of(text))
        return Meaning(name, claimed=True) if name in self.rule_sets[0].elsewhere() else None

    @cached_property
    def _figure_spellings(self) -> dict[str, str]:
        computed = {name: rule for name, rule in self.figures.items() if isinstance(rule, Quantity)}
        aliases = self.words.get("figures", {})
        return {
            squeeze(text): name
            for name, rule in computed.items()
            for text in (*aliases.get(name, []), rule.title, name)
        }

    def figure(self, text: str) -> Meaning | None:
        """A computed quantity that a heading names, with no word of its being claimed."""
        name = self._figure_spellings.get(squeeze(text)) if squeeze(text) else None
        return Meaning(name, claimed=True) if name else None

    def qualified_by(self, group: str, text: str, meaning: Meaning) -> str | None:
        """Under `Sole plate`, `Length` may be the plate's, and not the bearing's."""
        words = set(words_of(f"{without_brackets(group)} {text} {meaning.name}"))
        name_words = set(meaning.name.split("_"))
        if words <= name_words | set(words_of(text)):
            return None
        elsewhere = self.rule_sets[0].elsewhere()
        names = [*self.inputs, *(name for name, rule in elsewhere.items() if isinstance(rule, Input))]
        return next((name for name in names if name_words < set(name.split("_")) <= words), None)
