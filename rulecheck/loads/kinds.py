"""The kinds of load, and the kind that a case's name shows."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from rulecheck.rules.input_form import squeeze
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

# The kinds that the model treats by name. schemas/extras/common/loads.yaml describes these and the rest.
DC, DW, LL, WITH_IMPACT, VEHICLE, LANE = "DC", "DW", "LL", "LL+IM", "vehicle", "lane"
LATERAL, SERVICE, FACTORED = "lateral", "service", "factored"
# The user's word for a case that is set aside.
IGNORE = "ignore"

Part = Literal["dead", "wearing", "traffic", "transient", "combined"]

# `Max`, `(min)`, `Max F3` and MIDAS's `(all)` name a state of a case, and no case of its own.
_STATE = re.compile(r"(?i)[(\[]?(?<![a-z])(?:max|min)(?:imum)?(?:[ _-]?[FM][123xyz])?(?![a-z])\.?[)\]]?|\(all\)")
# MIDAS says whether a case is static, or of a construction stage.
_ANALYSIS = re.compile(r"(?i)\((cs|st)\)")
_NUMBER_BEFORE = re.compile(r"(?i)^(lc|case)?\W*\d+[\W_]+")
_NUMBER_AFTER = re.compile(r"(?i)[\W_]*\d+\s*(deg|°)?\W*$")
_DIRECTION_AFTER = re.compile(r"(?i)[\W_]*(x|y|z|long(itudinal)?|trans(verse)?|pos|neg)\W*$")


def _key(text: str) -> str:
    """Punctuation means nothing, but for a plus between two names: `D+L` is not `DL`."""
    return "+".join(filter(None, map(squeeze, text.split("+"))))


def without_state(text: str) -> str:
    return " ".join(_STATE.sub(" ", text).split()).strip(" _,:")


def names_a_minimum(text: str) -> bool:
    return any("min" in state.group().lower() for state in _STATE.finditer(text))


@dataclass(frozen=True)
class LoadKind:
    name: str
    title: str
    part: Part
    several: Literal["add", "alternatives", "either"]
    either_way: bool = False
    shakes: bool = False
    lasting: bool = False
    acts: str = ""

    @property
    def is_permanent(self) -> bool:
        return self.part in ("dead", "wearing")

    @property
    def bears_down(self) -> bool:
        """Whether its vertical force is the point of it."""
        return self.part != "transient"


def _kind(name: str, entry: Mapping[str, Any]) -> LoadKind:
    return LoadKind(
        str(name),
        str(entry["title"]),
        entry["part"],
        entry["several"],
        either_way=entry.get("either_way") == "true",
        shakes=entry.get("shakes") == "true",
        lasting=entry.get("lasting") == "true",
        acts=str(entry.get("acts", "")),
    )


class Kinds(dict[str, LoadKind]):
    """Each kind by its name. Rules on a vocabulary of their own have none."""

    def __init__(self, rule_sets: Sequence[RuleSet]) -> None:
        self.words: dict[str, Any] = extras_of(rule_sets[0], "loads")
        entries = self.words.get("kinds", {})
        super().__init__({str(name): _kind(name, entry) for name, entry in entries.items()})
        self._spellings: dict[str, str] = {}
        for name, kind in self.words.get("inputs", {}).items():
            for rule in (rules.inputs[name] for rules in rule_sets if name in rules.inputs):
                self._learn(kind, [rule.name, rule.title, *rule.form.aliases])
        for name, entry in entries.items():
            self._learn(name, [name, *entry.get("names", [])])

    def _learn(self, kind: str, spellings: list[str]) -> None:
        for spelling in filter(squeeze, spellings):
            self._spellings |= dict.fromkeys((squeeze(spelling), _key(spelling)), str(kind))

    def named(self, text: str) -> LoadKind | None:
        """The kind that has just this name."""
        return self.get(self._spellings.get(_key(text), ""))

    def of_case(self, name: str) -> LoadKind | None:
        """The kind of a case such as `2 LL`, `DC3`, `WS 30` or `EQ-X`."""
        bare = _NUMBER_BEFORE.sub("", without_state(_ANALYSIS.sub("", name)))
        if kind := self.named(name) or self.named(bare):
            return kind
        if kind := self.named(_NUMBER_AFTER.sub("", bare)):
            return kind
        # Only wind and the like have directions, and `DCX` is something else.
        kind = self.named(_DIRECTION_AFTER.sub("", _NUMBER_AFTER.sub("", bare)))
        return kind if kind and kind.part == "transient" else None

    def says_total(self, name: str) -> bool:
        return not set(re.findall(r"[^\W\d_]+", name.casefold())).isdisjoint(self.words["total_words"])

    def having(self, *parts: Part) -> list[str]:
        return [name for name, kind in self.items() if kind.part in parts]


def kinds_of(rules: RuleSet) -> Kinds:
    return rules.kept("kinds of load", lambda: Kinds([rules]))
