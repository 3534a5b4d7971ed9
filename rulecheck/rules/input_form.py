"""An input's form: its type, unit, words and ranges, and reading one typed value into it."""

import math
import re
import unicodedata
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from rulecheck.errors import BadValue, FlagText, quote, suggest
from rulecheck.language import units
from rulecheck.language.amounts import Amount, Mark, read_amount, read_either_way
from rulecheck.language.figures import measure
from rulecheck.language.kinds import BOOLEAN, Kind, kind_of
from rulecheck.language.units import System, Unit
from rulecheck.language.values import slack
from rulecheck.rules.file_format import Fact, InputType

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "y", "1", "t", "on"), "true"),
    **dict.fromkeys(("false", "no", "n", "0", "f", "off"), "false"),
}
# A fraction of an inch has a denominator that divides this.
_FINEST_FRACTION = 64


@lru_cache(maxsize=8192)
def squeeze(text: str) -> str:
    """Letters and digits alone, in lower case: what two spellings of a word have in common."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


@dataclass(frozen=True)
class Bounds:
    """A range in base units. It holds its ends, unless `open_low` leaves out the lower."""

    low: float = -math.inf
    high: float = math.inf
    open_low: bool = False

    def outside(self, value: Any) -> Any:
        """True where a number is out of range. NaN, which is "not given", is not."""
        too_low = value <= self.low if self.open_low else value < self.low - slack(self.low)
        if self.high == math.inf:
            return too_low
        return too_low | (value > self.high + slack(self.high))

    def describe(self, unit: Unit) -> str:
        ends = []
        if self.low > -math.inf:
            ends.append(f"{'more than' if self.open_low else 'at least'} {measure(self.low, unit)}")
        if self.high < math.inf:
            ends.append(f"at most {measure(self.high, unit)}")
        return " and ".join(ends)


@dataclass(frozen=True)
class InputForm:
    """What an input takes. Its methods raise BadValue for a value that does not suit it."""

    type: InputType = "number"
    unit: Unit = units.NO_UNIT
    values: dict[str, tuple[str, ...]] = field(default_factory=dict)
    valid: Bounds = Bounds()
    plausible: Bounds = Bounds()
    group: str = ""
    aliases: tuple[str, ...] = ()
    ambiguous: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    nominal: bool = False
    summed: bool = False
    fact: Fact | None = None
    # Another unit that a bare number may have been meant in, and the greatest such number.
    often_in: tuple[Unit, float] | None = None

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "integer")

    @property
    def words(self) -> tuple[str, ...]:
        """What a column's codes stand for, when it is not numeric."""
        return ("false", "true") if self.type == "boolean" else tuple(self.values)

    @cached_property
    def kind(self) -> Kind:
        if self.numeric:
            return kind_of(self.unit)
        return BOOLEAN if self.type == "boolean" else Kind("word", words=frozenset(self.values))

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Each way to write a value, squeezed, with the value."""
        if self.type == "boolean":
            return _TRUTHS
        others = {squeeze(other): word for word, many in self.values.items() for other in many}
        return others | {squeeze(word): word for word in self.values}

    def bare_unit(self, system: System | None) -> Unit | None:
        """What a number with no unit means, if that is known."""
        if self.unit.dimension in (units.PLAIN, units.TIME):
            return self.unit
        return units.unit_for(self.unit, system) if system else None

    def accept(self, unit: Unit) -> Unit:
        """The unit as this input takes it, or an error if it measures something else."""
        if self.unit.dimension == units.TEMPERATURE_CHANGE:
            unit = units.as_difference(unit)
        if unit.dimension != self.unit.dimension or unit.angle != self.unit.angle:
            given, wanted = ("an angle" if one.angle else str(one.dimension) for one in (unit, self.unit))
            raise BadValue(f"{quote(unit.name)} measures {given}, and {wanted} is needed")
        return unit

    def read_word(self, text: str) -> str:
        if text in self.values:
            return str(text)
        spelling = text.strip() if self.type == "boolean" and not text[:1].isalpha() else squeeze(text)
        if word := self.spellings.get(spelling):
            return word
        unlabelled = "".join(part for part in map(squeeze, text.split()) if part not in map(squeeze, self.labels))
        if self.labels and (word := self.spellings.get(unlabelled)):
            return word
        allowed = f"write one of: {', '.join(self.words)}"
        raise BadValue(f"{quote(text)} is not one of its values", suggest(text, self.words, allowed))

    def read_amount(self, text: str, mark: Mark = "none") -> Amount:
        for label in self.labels:
            text = re.sub(rf"(?<![a-z]){re.escape(label)}(?![a-z])\.?", "", text, flags=re.IGNORECASE)
        both_ways = self.valid.low == -math.inf and (self.unit.angle or self.unit.dimension == units.LENGTH)
        amount = read_either_way(text, mark) if both_ways else read_amount(text, mark)
        if amount.toleranced and not self.nominal:
            raise BadValue(f"{quote(text)} is a range, not one value", "give the value that governs")
        if amount.either_way and (self.valid.low >= 0 or self.unit.dimension.is_temperature):
            raise BadValue(f"{quote(text)} cannot act both ways", "leave out the ±")
        return amount

    def has_own_unit(self, text: str) -> bool:
        """A label such as `Shore A` counts as one."""
        return bool(re.search(r"""[^-+±−\d\s.,/¼-¾⅐-⅞]""", re.sub(r"(?i)(?<=\d)e[-+]?\d+", "", text)))

    def in_base(self, amount: Amount, bare: Unit | None) -> float:
        """`bare` is the unit of a number that has none of its own, if that is known."""
        unit = self.accept(amount.unit) if amount.unit else bare
        if unit is None:
            if amount.number == 0 and not self.unit.dimension.is_temperature:
                return 0.0
            raise self.no_unit(amount.number)
        two_sided = self.valid.low == -math.inf and unit.dimension == units.LENGTH
        if (
            amount.denominator
            and two_sided
            and (units.system_of(unit) == "si" or _FINEST_FRACTION % amount.denominator)
        ):
            advice = "for one each way, give the second its sign, as in 24/-35; else write a decimal"
            raise BadValue("this could be a fraction, or a pair of values", advice)
        return amount.in_base(unit)

    def no_unit(self, number: float) -> BadValue:
        remedy = "write the unit after the number or in the heading, or state `units: us` or `si`"
        advice = FlagText(f"{remedy} (--units)", on_page=f"{remedy} (Bare numbers are)")
        return BadValue(f"{number:g} has no unit", advice, "missing_unit")

    def unfit(self, value: Any) -> Any:
        """True where a number is not valid."""
        outside = self.valid.outside(value)
        return outside | (value > np.floor(value)) if self.type == "integer" else outside

    def is_usual(self, number: float) -> bool:
        """Whether it is finite, and within both its valid and its plausible range. So is NaN, which is "not given"."""
        return not (math.isinf(number) or self.valid.outside(number) or self.plausible.outside(number))

    def why_unfit(self, value: float, unit: Unit) -> BadValue:
        wanted = self.valid.describe(unit) if self.valid.outside(value) else "a whole number"
        return BadValue(f"{measure(value, unit, 8)} is not valid: it must be {wanted}")

    def read_number(self, text: str, bare: Unit | None) -> float:
        """A valid value, in base units."""
        amount = self.read_amount(text)
        value = self.in_base(amount, bare)
        if self.unfit(value):
            raise self.why_unfit(value, bare or self.unit)
        return value


# A force of either sign, that no input takes as it is.
FORCE_FORM = InputForm(unit=units.Unit("kip", units.FORCE), group="Loads")
