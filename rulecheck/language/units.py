"""Dimensions and units. Values are held in inches, kips, degF and minutes, and converted at the edges."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, Literal, TypeVar

import numpy as np
import yaml
from numpy.typing import NDArray

from rulecheck.errors import BadValue, printable, quote, suggest
from rulecheck.files.resources import VOCABULARIES

System = Literal["us", "si"]
SYSTEMS: tuple[System, ...] = ("us", "si")
Numbers = TypeVar("Numbers", float, NDArray[np.float64])

_BASES = ("length", "force", "temperature", "time")
_FACTOR = re.compile(r"(?P<sign>[*/]?)(?P<unit>°?[a-z]+)\^?(?P<power>-?[1-4])?")
_LONGEST_UNIT = 40


@dataclass(frozen=True)
class Dimension:
    """Powers of length, force, temperature and time."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0)
    # A point on a temperature scale, as against a difference between two: only a point converts with an offset.
    is_temperature: bool = False

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(left + right for left, right in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(base_power * power for base_power in self.powers))

    def __str__(self) -> str:
        return _DIMENSION_NAMES.get(self) or f"a quantity in {display_unit(self, 'us').name}"


PLAIN = Dimension()
LENGTH = Dimension((1, 0, 0, 0))
FORCE = Dimension((0, 1, 0, 0))
TEMPERATURE_CHANGE = Dimension((0, 0, 1, 0))
TIME = Dimension((0, 0, 0, 1))
STRESS = FORCE * LENGTH**-2
TEMPERATURE = replace(TEMPERATURE_CHANGE, is_temperature=True)
_DIMENSION_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    FORCE: "a force",
    FORCE * LENGTH: "a moment",
    STRESS: "a stress",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    TEMPERATURE_CHANGE: "a temperature difference",
}


@dataclass(frozen=True)
class Unit:
    """A number in this unit, times `factor` and plus `offset`, is in base units."""

    name: str
    dimension: Dimension = PLAIN
    factor: float = 1.0
    offset: float = 0.0
    angle: bool = False

    def to_base(self, value: Numbers) -> Numbers:
        return value if self.factor == 1 and not self.offset else value * self.factor + self.offset

    def from_base(self, value: float) -> float:
        if self.factor == 1 and not self.offset:
            return float(value)
        converted = (float(value) - self.offset) / self.factor
        # The last bits are conversion noise: 381 mm must come back as 381.
        return round(converted, 11) if self.offset else float(f"{converted:.15g}")


NO_UNIT = Unit("")
RADIAN = Unit("rad", angle=True)
GAUGE = Unit("ga", LENGTH, math.nan)
_WHOLE_UNITS = {
    "": NO_UNIT,
    "%": Unit("%", factor=0.01),
    "rad": RADIAN,
    "mrad": Unit("mrad", factor=0.001, angle=True),
    "deg": Unit("deg", factor=math.pi / 180, angle=True),
    "ga": GAUGE,
}


@cache
def _data() -> dict[str, Any]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    data: dict[str, Any] = yaml.load((VOCABULARIES / "units.yaml").read_bytes(), Loader=loader)
    return data


@cache
def _registry() -> Any:
    import pint

    # Pint's own registry is slow to load, and reads `k` as Boltzmann's constant and `F` as farad.
    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    for definition in _data()["definitions"]:
        registry.define(re.sub(r"\bin\b", "inch", definition))
    return registry


def _defined_names() -> list[str]:
    return [definition.split()[0] for definition in _data()["definitions"]]


@cache
def _spellings() -> dict[str, str]:
    """Each way to write a unit, in lower case, with the unit's name."""
    spellings = {name.lower(): name for name in [*_defined_names(), *_WHOLE_UNITS]}
    for name, others in _data()["spellings"].items():
        for other in others:
            spellings |= {spelling: name for spelling in (other.lower(), _tidy(other)) if spelling}
    return spellings


# Each unit's size and dimension, from Pint. A snapshot of the rules brings them, and Pint is then not loaded.
MEASURED: dict[str, tuple[Fraction, Dimension]] = {}


def _measure(name: str) -> tuple[Fraction, Dimension]:
    if name not in MEASURED:
        # All are measured at once, so that a snapshot has whichever a later run wants.
        for unit in {name, *_defined_names()}:
            one = _registry().Quantity(Fraction(1), "inch" if unit == "in" else unit).to_root_units()
            powers = tuple(int(one.dimensionality.get(f"[{base}]", 0)) for base in _BASES)
            MEASURED[unit] = Fraction(one.magnitude), Dimension(powers)
    return MEASURED[name]


def _tidy(text: str) -> str:
    """In lower case, with `*` and `/` as its only separators."""
    text = text.lower().replace("²", "2").replace("³", "3").replace("**", "^").replace("º", "°")
    text = re.sub(r"(°|\bdeg(?:rees?)?\.?)\s*(?=[fc]\b)", "°", text.replace("℃", "°c").replace("℉", "°f"))
    text = re.sub(r"\s*\bper\b\s*", "/", text).strip(" .")
    text = re.sub(r"^sq\.?\s*([a-z]+)$", r"\g<1>2", text)
    text = re.sub(r"^1/", "/", re.sub(r"\.?\s*/\s*", "/", text))
    return re.sub(r"\s*[*·⋅.]\s*|\s*-\s*(?=[a-z])|\s+", "*", text)


def as_difference(unit: Unit) -> Unit:
    """A unit of temperature as it measures a change, with no offset. Any other unit is left alone."""
    return replace(unit, dimension=TEMPERATURE_CHANGE, offset=0.0) if unit.dimension.is_temperature else unit


def parse_unit(text: str) -> Unit:
    """A unit as people write it: `in`, `kips`, `kgf/cm2`, `kip-ft`, `1/degF`."""
    unit = known_unit(text)
    if unit is None:
        raise BadValue(f"{quote(text.strip())} is not a known unit", _advice_on_unit(_tidy(text[:_LONGEST_UNIT])))
    return unit


@lru_cache(maxsize=4096)
def known_unit(text: str) -> Unit | None:
    """As `parse_unit`, for a text that need not be a unit: advice is slow to find, and none is wanted."""
    if text.strip() in ("delta_degF", "delta_degC"):
        return as_difference(parse_unit(text.strip().removeprefix("delta_")))
    name = _spellings().get(_tidy(text[:_LONGEST_UNIT]))
    return _compound_unit(text) if name is None else _named_unit(name)


def _named_unit(name: str) -> Unit:
    if name in _WHOLE_UNITS:
        return _WHOLE_UNITS[name]
    factor, dimension = _measure(name)
    if name in _data()["zeros"]:
        return Unit(name, TEMPERATURE, float(factor), float(_data()["zeros"][name]))
    return Unit(name, dimension, float(factor))


def _compound_unit(text: str) -> Unit | None:
    """A product of named units, each perhaps divided by or raised to a power."""
    tidy = _tidy(text[:_LONGEST_UNIT])
    parts = list(_FACTOR.finditer(tidy))
    names = [_spellings().get(part["unit"], "") for part in parts]
    if not parts or "".join(part.group() for part in parts) != tidy or set(names) & set(_WHOLE_UNITS):
        return None
    factor = Fraction(1)
    dimension = PLAIN
    for part, name in zip(parts, names, strict=True):
        power = int(part["power"] or 1)
        if part["sign"] == "/":
            power = -power
        part_factor, part_dimension = _measure(name)
        factor *= part_factor**power
        dimension *= part_dimension**power
    return Unit(printable(text.strip()), dimension, float(factor))


def _advice_on_unit(tidy: str) -> str:
    if tidy in ("ton", "tons"):
        return "a ton has several sizes: write `t` for the metric one, `short ton` for 2 kip, or use `kip` or `kN`"
    return suggest(tidy, set(_spellings().values()) - {""}, "units include in, ft, mm, kip, kN, ksi, MPa")


def gauge_thickness(number: float) -> float:
    gauges: dict[float, float] = _data()["gauges"]
    if number not in gauges:
        known = ", ".join(map(str, gauges))
        raise BadValue(f"{number:g} ga is not a known gauge ({known})", "give the thickness")
    return gauges[number]


@lru_cache(maxsize=1024)
def display_unit(dimension: Dimension, system: System) -> Unit:
    """The system's unit for a dimension: what a bare number means, and how a result is shown."""
    names = _data()["systems"][system]
    if dimension == STRESS:
        return parse_unit(names["stress"])
    if dimension == TEMPERATURE:
        return parse_unit(names["temperature"])
    powers = dict(zip(_BASES, dimension.powers, strict=True))
    factor = 1.0
    above: list[str] = []
    below: list[str] = []
    # Force comes first, as in kip*in.
    for base in ("force", "length", "temperature", "time"):
        power = powers[base]
        if power == 0:
            continue
        name = names.get(base, "min")
        base_factor, _ = _measure(name)
        factor *= float(base_factor) ** float(power)
        written = name if abs(power) == 1 else f"{name}^{float(abs(power)):g}"
        if power > 0:
            above.append(written)
        else:
            below.append(written)
    if below and not above:
        above = ["1"]
    return Unit("/".join(["*".join(above), *below]), dimension, factor)


def unit_for(declared: Unit, system: System) -> Unit:
    """The system's unit, except for times, angles and ratios, which the two systems share."""
    return declared if declared.dimension in (PLAIN, TIME) else display_unit(declared.dimension, system)


@lru_cache(maxsize=1024)
def system_of(unit: Unit) -> System | None:
    """Judged by the first unit in its name. None for those that the two systems share."""
    if unit.dimension in (PLAIN, TIME):
        return None
    first = re.search(r'°?[a-z]+|["\']', _tidy(unit.name))
    metric = ("mm", "cm", "m", "N", "daN", "kN", "MN", "kgf", "tf", "MPa", "kPa", "Pa", "GPa", "degC")
    return "si" if first and _spellings().get(first[0]) in metric else "us"
