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
_FACTOR = re.compile(r"([*/]?)(°?[a-z]+)\^?(-?[1-4])?")


@dataclass(frozen=True)
class Dimension:
    """Powers of length, force, temperature and time."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0)
    # A thermometer reading, as against a difference between two: only a reading converts with an offset.
    reading: bool = False

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(a * power for a in self.powers))

    def __str__(self) -> str:
        return _DIMENSION_NAMES.get(self) or f"a quantity in {display_unit(self, 'us').name}"


def _dimension(*powers: int) -> Dimension:
    return Dimension(powers)


PLAIN = Dimension()
LENGTH = _dimension(1, 0, 0, 0)
FORCE = _dimension(0, 1, 0, 0)
STRESS = _dimension(-2, 1, 0, 0)
TIME = _dimension(0, 0, 0, 1)
TEMPERATURE_CHANGE = _dimension(0, 0, 1, 0)
TEMPERATURE = replace(TEMPERATURE_CHANGE, reading=True)
_DIMENSION_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    _dimension(0, 1, 0, 0): "a force",
    _dimension(1, 1, 0, 0): "a moment",
    STRESS: "a stress",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    TEMPERATURE_CHANGE: "a temperature difference",
}


@dataclass(frozen=True)
class Unit:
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


@cache
def _spellings() -> dict[str, str]:
    names = [definition.split()[0] for definition in _data()["definitions"]] + list(_WHOLE_UNITS)
    listed = _data()["spellings"].items()
    others = {key: name for name, many in listed for other in many for key in (other.lower(), _tidy(other)) if key}
    return {name.lower(): name for name in names} | others


# Each unit's size and dimension, from Pint. A snapshot of the rules brings them, and Pint is then not loaded.
MEASURED: dict[str, tuple[Fraction, Dimension]] = {}


def _measure(name: str) -> tuple[Fraction, Dimension]:
    for unit in () if name in MEASURED else {name, *(definition.split()[0] for definition in _data()["definitions"])}:
        one = _registry().Quantity(Fraction(1), "inch" if unit == "in" else unit).to_root_units()
        powers = tuple(int(one.dimensionality.get(f"[{base}]", 0)) for base in _BASES)
        MEASURED[unit] = Fraction(one.magnitude), Dimension(powers)
    return MEASURED[name]


def _tidy(text: str) -> str:
    text = text.lower().replace("²", "2").replace("³", "3").replace("**", "^").replace("º", "°")
    text = re.sub(r"(°|\bdeg(?:rees?)?\.?)\s*(?=[fc]\b)", "°", text.replace("℃", "°c").replace("℉", "°f"))
    text = re.sub(r"\s*\bper\b\s*", "/", text).strip(" .")
    text = re.sub(r"^sq\.?\s*([a-z]+)$", r"\g<1>2", text)
    text = re.sub(r"^1/", "/", re.sub(r"\.?\s*/\s*", "/", text))
    return re.sub(r"\s*[*·⋅.]\s*|\s*-\s*(?=[a-z])|\s+", "*", text)


def as_difference(unit: Unit) -> Unit:
    return replace(unit, dimension=TEMPERATURE_CHANGE, offset=0.0) if unit.dimension.reading else unit


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A unit as people write it: `in`, `kips`, `kgf/cm2`, `kip-ft`, `1/degF`."""
    if text.strip() in ("delta_degF", "delta_degC"):
        return as_difference(parse_unit(text.strip().removeprefix("delta_")))
    tidy, spellings = _tidy(text[:40]), _spellings()
    whole = spellings.get(tidy)
    if whole is not None and whole in _WHOLE_UNITS:
        return _WHOLE_UNITS[whole]
    if whole is not None:
        factor, dimension = _measure(whole)
        if whole in _data()["zeros"]:
            return Unit(whole, TEMPERATURE, float(factor), float(_data()["zeros"][whole]))
        return Unit(whole, dimension, float(factor))
    parts = list(_FACTOR.finditer(tidy))
    names = [spellings.get(part[2], "") for part in parts]
    if "".join(part[0] for part in parts) != tidy or not parts or set(names) & set(_WHOLE_UNITS):
        advice = suggest(tidy, set(spellings.values()) - {""}, "units include in, ft, mm, kip, kN, ksi, MPa")
        if tidy in ("ton", "tons"):
            advice = (
                "a ton has several sizes: write `t` for the metric one, `short ton` for 2 kip, or use `kip` or `kN`"
            )
        raise BadValue(f"{quote(text.strip())} is not a known unit", advice)
    factor, dimension = Fraction(1), PLAIN
    for part, name in zip(parts, names, strict=True):
        power = int(part[3] or 1) * (-1 if part[1] == "/" else 1)
        factor *= _measure(name)[0] ** power
        dimension *= _measure(name)[1] ** power
    return Unit(printable(text.strip()), dimension, float(factor))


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
    factor, above, below = 1.0, list[str](), list[str]()
    for index in (1, 0, 2, 3):
        if power := dimension.powers[index]:
            name = names.get(_BASES[index], "min")
            factor *= float(_measure(name)[0]) ** float(power)
            written = name if abs(power) == 1 else f"{name}^{float(abs(power)):g}"
            (above if power > 0 else below).append(written)
    name = "/".join(["*".join(above) or ("1" if below else ""), *below])
    return Unit(name, dimension, factor)


def unit_for(declared: Unit, system: System) -> Unit:
    """The system's unit, except for times, angles and ratios, which the two systems share."""
    return declared if declared.dimension in (PLAIN, TIME) else display_unit(declared.dimension, system)


def system_of(unit: Unit) -> System | None:
    if unit.dimension in (PLAIN, TIME):
        return None
    first = re.search(r'°?[a-z]+|["\']', _tidy(unit.name))
    metric = ("mm", "cm", "m", "N", "daN", "kN", "MN", "kgf", "tf", "MPa", "kPa", "Pa", "GPa", "degC")
    return "si" if first and _spellings().get(first[0]) in metric else "us"
