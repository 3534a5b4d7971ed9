"""What a column's heading means: an input, the id, a claimed figure, or nothing that we use."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rulecheck.designs.binding import claim_form
from rulecheck.language.amounts import tidy
from rulecheck.language.errors import BadValue, Fault, UsageError, nearest, quote, suggest
from rulecheck.language.units import FORCE, NO_UNIT, Unit, parse_unit
from rulecheck.rules.input_form import InputForm, squeeze
from rulecheck.rules.ruleset import RuleSet

ID, UNITS = "id", "units"
_BRACKETS = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]|\{([^{}]*)\}")
_CLAIMED = re.compile(r"(?i)^claimed[\W_]+(.+)|(.+?)[\W_]+claimed\W*$")
# Remarks in brackets, or in a units row, that change nothing.
_HARMLESS = {"", "yn", "yesno", "tf", "truefalse", "ea", "each", "no", "qty", "count", "number", "typ", "na", "text"}
_HARMLESS |= {"unit", "units", "none", "unitless", "dimensionless", "ratio", "optional", "required", "service"}


@dataclass(frozen=True)
class Meaning:
    name: str
    unit: Unit | None = None
    claimed: bool = False
    # For an id: lower is a surer heading.
    rank: int = 0
    # Another input that has this heading as an alias; the other columns decide between them.
    rival: str = ""

    @property
    def label(self) -> str:
        return f"claimed {self.name}" if self.claimed else self.name


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold())


def unit_in(text: str) -> Unit | None:
    try:
        unit = parse_unit(tidy(text).strip("()[]{} ").removeprefix("in "))
    except BadValue:
        return None
    return None if unit is NO_UNIT else unit


def split_heading(text: str) -> tuple[str, list[str]]:
    """The heading without its brackets, and what stood in them."""
    text = re.sub(r"[*†‡¹:\s]+$", "", tidy(text))
    return _BRACKETS.sub(" ", text).strip(), [
        next(part for part in found.groups() if part is not None) for found in _BRACKETS.finditer(text)
    ]


class Headings:
    """The names that a table may use, for one or several rule sets."""

    def __init__(self, rule_sets: Sequence[RuleSet], mapped: Mapping[str, str]) -> None:
        self.rule_sets = rule_sets
        self.inputs = {name: rule for rules in reversed(rule_sets) for name, rule in rules.inputs.items()}
        layers = [layer for rules in rule_sets for layer in (rules.vocabulary, *rules.layers) if layer]
        self.ids = list(
            dict.fromkeys(map(squeeze, [ID, *(text for layer in layers for text in layer.header.id_headings)]))
        )
        self.figures = {
            name: rules.values[name] for rules in rule_sets for name in rules.values if claim_form(rules, name)
        }
        # Surer kinds of spelling come first.
        self.tiers: list[dict[str, list[str]]] = [{}, {}, {}]
        for name, rule in self.inputs.items():
            for tier, spellings in zip(
                self.tiers, ([name], [rule.title, *rule.form.aliases], [rule.symbol]), strict=True
            ):
                for spelling in {squeeze(text) for text in spellings} - {""}:
                    tier.setdefault(spelling, []).append(name)
        self.known = lru_cache(maxsize=20_000)(self._known)
        self.mapped = {heading: self._target(heading, target) for heading, target in mapped.items()}
        self.used: set[str] = set()

    def form(self, meaning: Meaning) -> InputForm | None:
        if meaning.claimed:
            return next(filter(None, (claim_form(rules, meaning.name) for rules in self.rule_sets)), None)
        return self.inputs[meaning.name].form if meaning.name in self.inputs else None

    def _target(self, heading: str, target: str) -> Meaning | None:
        if squeeze(target) in ("", "ignore", "ignored", "skip"):
            return None
        try:
            meaning = self.meaning(target)
        except BadValue as error:
            raise UsageError(error.at(None, f"--column {quote(heading)}")) from None
        if meaning is None and not self._foreign(split_heading(target)[0]):
            advice = suggest(target, self.inputs, "write an input's name, `id`, `claimed NAME` or `ignore`")
            raise UsageError(Fault(f"--column {quote(heading)}: {quote(target)} is not a known input", None, advice))
        return meaning and replace(meaning, rank=-1)

    def mapping_for(self, text: str) -> str | None:
        """The --column entry for a heading: as typed, else in any letter case, else without its unit."""
        for same in (str.strip, squeeze, lambda heading: squeeze(split_heading(heading)[0])):
            for heading in self.mapped:
                if same(text) and (same if same is str.strip else squeeze)(heading) == same(text):
                    return heading
        return None

    def _foreign(self, text: str) -> bool:
        """Whether it names something of another rule set, which these rules have no use for."""
        others = self.rule_sets[0].elsewhere().items()
        return any(
            squeeze(text) in (squeeze(name), squeeze(rule.title)) for name, rule in others if name not in self.inputs
        )

    def _named(self, text: str) -> Meaning | None:
        key = squeeze(text)
        if "#" in text and key not in self.ids:
            key = squeeze(text.replace("#", " no "))
        names = [name for name, rule in self.inputs.items() if key in map(squeeze, rule.form.ambiguous)] if key else []
        if not names and (key in self.ids or key == UNITS):
            return Meaning(UNITS) if key == UNITS else Meaning(ID, rank=self.ids.index(key))
        found = next((tier[key] for tier in self.tiers if key in tier), [])
        if len(found) > 1:
            found = [
                name for name in found if self.inputs[name].symbol.replace("_", "") == text.replace("_", "")
            ] or found
        if found and key in self.tiers[2] and not any(key in tier for tier in self.tiers[:2]):
            found = found + [
                name for name, rule in self.figures.items() if rule.symbol == text.strip() and name not in self.inputs
            ]
        if len(names := names or found) > 1 or (names and not found):
            raise BadValue(
                f"could mean {' or '.join(f'`{name}`' for name in names)}" if names[1:] else "is unclear", names[0]
            )
        rivals = [name for name in self.tiers[1].get(key, []) if name not in names and "_" not in text]
        return Meaning(names[0], rival=rivals[0] if rivals else "") if names else None

    def _claim(self, text: str) -> Meaning | None:
        for spelt in ("name", "title", "symbol"):
            same = (lambda word: word.replace("_", "").strip()) if spelt == "symbol" else squeeze
            for name, rule in self.figures.items():
                if same(getattr(rule, spelt)) == same(text) != "":
                    return Meaning(name, claimed=True)
        name = "_".join(words_of(text))
        return Meaning(name, claimed=True) if name in self.rule_sets[0].elsewhere() else None

    def _with_unit(self, text: str, find: Callable[[str], Meaning | None]) -> Meaning | None:
        """`Length mm`, `length_in` and `DL, kips` carry their units with no brackets."""
        for split in re.finditer(r"[\s,_/-]+(?:in )?", text):
            if (unit := unit_in(text[split.end() :])) and split.start():
                meaning = find(text[: split.start()])
                form = self.form(meaning) if meaning else None
                if meaning and form and form.unit.dimension == unit.dimension and form.numeric:
                    return replace(meaning, unit=unit)
        return None

    def harmless(self, meaning: Meaning, remark: str) -> bool:
        form = self.form(meaning)
        if squeeze(remark) in _HARMLESS or squeeze(remark).isdigit() or form is None:
            return True
        own = [*form.labels, *form.values, *(other for others in form.values.values() for other in others)]
        options = [squeeze(part) for part in re.split(r"[/,|]| or ", remark)]
        return set(options) <= set(map(squeeze, own)) or self.known(remark) == Meaning(meaning.name)

    def meaning(self, text: str) -> Meaning | None:
        """None for a heading that is not one of ours. An unclear one raises, with the likeliest name as advice."""
        bare, remarks = split_heading(text)
        # The brackets may be part of the name, as in `Dead load (factored)` or `DL (min)`.
        for spelt in (text, f"{' '.join(remarks)} {bare}") if remarks else ():
            if (whole := self._named(spelt)) and whole != self.known(bare) and not self._is_unit_of(bare, remarks):
                return whole
        claim = _CLAIMED.match(f"{bare} claimed" if "claimed" in map(squeeze, remarks) else bare)
        if claim:
            meaning = self._claim(claim[1] or claim[2]) or self._with_unit(claim[1] or claim[2], self._claim)
            if meaning is None:
                name = nearest("_".join(words_of(claim[1] or claim[2])), self.figures)
                raise BadValue("claims no figure that these rules have", f"claimed {name or 'NAME'}")
        else:
            meaning = self._named(bare) or self._with_unit(bare, self._named) or self._with_symbol(bare)
        for remark in remarks:
            if meaning and squeeze(remark) != "claimed":
                meaning = self.with_remark(meaning, remark)
        return meaning

    def _is_unit_of(self, bare: str, remarks: list[str]) -> bool:
        meaning, unit = self.known(bare), unit_in(remarks[0])
        form = self.form(meaning) if meaning else None
        return bool(form and unit and form.unit.dimension == unit.dimension)

    def _with_symbol(self, text: str) -> Meaning | None:
        """`Length, L` names one input twice."""
        for split in re.finditer(r"[\s,]+", text):
            first, second = self.known(text[: split.start()]), self.known(text[split.end() :])
            if first and second and first.name == second.name:
                return second
        return None

    def with_remark(self, meaning: Meaning, remark: str) -> Meaning:
        """Apply what stands in a heading's brackets, or in the units row."""
        form, unit = self.form(meaning), unit_in(remark)
        if unit and (form is None or form.numeric):
            try:
                unit = form.accept(unit) if form else unit
            except BadValue as error:
                if not self.harmless(meaning, remark):
                    raise BadValue(f"has the wrong unit for `{meaning.name}`: {error.message}", meaning.label) from None
                return meaning
            if (
                meaning.unit
                and (meaning.unit.factor, meaning.unit.offset) != (unit.factor, unit.offset)
                and meaning.unit is not unit
            ):
                raise BadValue(f"has two units, {quote(meaning.unit.name)} and {quote(unit.name)}", meaning.label)
            return replace(meaning, unit=unit)
        if not self.harmless(meaning, remark):
            raise BadValue(f"says {quote(remark)}, which is no unit and may change its meaning", meaning.label)
        return meaning

    def _known(self, text: str) -> Meaning | None:
        try:
            return self.meaning(text) if len(text) < 100 else None
        except BadValue:
            return None

    def weight(self, text: str) -> float:
        """How much a cell looks like one of our headings."""
        if not text or text[0].isdigit():
            return 0
        if self.mapping_for(text):
            return 1
        meaning = self.known(text) or self.known(split_heading(text)[0])
        return 0 if meaning is None else 0.5 if len(squeeze(text)) == 1 or meaning.rank > 0 else 1

    def _is_figure(self, text: str) -> bool:
        return any(
            squeeze(text) in (squeeze(name), squeeze(rule.title))
            for name, rule in self.figures.items()
            if name not in self.inputs
        )

    def may_be_demand(self, text: str, below: str) -> bool:
        """Whether an unknown heading, with `below` in the units row, is of a force or an angle."""
        bare, remarks = split_heading(text)
        units = filter(None, map(unit_in, [*remarks, below]))
        acts = any(unit.angle or unit.dimension == FORCE for unit in units)
        return acts and not (self._is_figure(bare) or self._foreign(bare))

    def near_miss(self, text: str, present: set[str]) -> str | None:
        """The input that an unknown heading may have been meant for."""
        bare = split_heading(text)[0]
        key, words = squeeze(bare), words_of(bare)
        if self._is_figure(bare):
            return None
        spellings = {
            spelling: names[0] for tier in self.tiers[1::-1] for spelling, names in tier.items() if len(spelling) > 3
        }
        found = spellings.get(nearest(key, spellings, 0.8) or "") if len(key) > 3 else None
        for name in sorted(self.inputs, key=len, reverse=True):
            own = name.split("_")
            abbreviated = len(own) == len(words) and all(
                len(word) > 2 and part.startswith(word) for word, part in zip(words, own, strict=True)
            )
            scrambled = len(key) > 3 and sorted(key) == sorted(squeeze(name))
            if not found and (abbreviated or scrambled or (set(own) <= set(words) and name not in present)):
                found = name
        return None if not found or self._foreign(bare) else found

    def qualified_by(self, group: str, text: str, meaning: Meaning) -> str | None:
        """Under `Sole plate`, `Length` may be the plate's, and not the bearing's."""
        words, own = set(words_of(f"{split_heading(group)[0]} {text} {meaning.name}")), set(meaning.name.split("_"))
        if words <= own | set(words_of(text)):
            return None
        names = [*self.inputs, *(name for name, rule in self.rule_sets[0].elsewhere().items() if rule.kind == "input")]
        return next((name for name in names if own < set(name.split("_")) <= words), None)
