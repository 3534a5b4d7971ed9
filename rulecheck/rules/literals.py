"""Reading the parts of an entry that are not formulas: constants, input forms and tables."""

import ast
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from rulecheck.errors import BadValue, Fault, RuleError, quote
from rulecheck.files.documents import place_of
from rulecheck.language import units
from rulecheck.language.amounts import read_amount
from rulecheck.language.expressions import Expression, Fixed
from rulecheck.language.tables import Axis, LookupTable
from rulecheck.language.units import Unit
from rulecheck.rules.file_format import InputModel, KeyModel, RangeModel
from rulecheck.rules.input_form import Bounds, InputForm


@contextmanager
def located(text: object) -> Iterator[None]:
    try:
        yield
    except BadValue as error:
        raise RuleError(error.at(place_of(text))) from None


def read_unit(text: str) -> Unit:
    with located(text):
        unit = units.parse_unit(text)
        if unit is units.GAUGE:
            raise BadValue("a gauge is no unit to calculate in", "write `in` or `mm`")
        return unit


def read_constant(text: str) -> Expression:
    """A parameter's value."""
    if text.lower() in ("true", "false"):
        return Expression(text, ast.Constant(text.lower() == "true"))
    with located(text):
        amount = read_amount(text)
        if amount.toleranced or amount.either_way:
            raise BadValue(f"{quote(text)} is a range, not one value")
        unit = amount.unit or units.NO_UNIT
        return Expression(text, Fixed(amount.in_base(unit), unit))


def read_default(text: str, form: InputForm) -> Expression:
    with located(text):
        if form.numeric:
            return Expression(text, Fixed(form.read_number(text, form.unit), form.unit))
        word = form.read_word(text)
        return Expression(text, ast.Constant(word == "true" if form.type == "boolean" else word))


def _number(text: Any, unit: Unit, near: object) -> float:
    with located(text if text is not None else near):
        if not isinstance(text, str):
            raise BadValue("a number is needed here")
        return InputForm(unit=unit).read_number(text, unit)


def _range(model: RangeModel | None, unit: Unit) -> Bounds:
    if model is None:
        return Bounds()
    low = model.min if model.above is None else model.above
    return Bounds(
        -math.inf if low is None else _number(low, unit, None),
        math.inf if model.max is None else _number(model.max, unit, None),
        open_low=model.above is not None,
    )


def read_form(name: str, model: InputModel, base: InputForm | None) -> InputForm:
    given = model.model_fields_set
    changes: dict[str, Any] = {key: getattr(model, key) for key in given & {"group", "nominal", "fact", "summed"}}
    changes |= {key: tuple(getattr(model, key)) for key in given & {"aliases", "ambiguous", "labels"}}
    if "values" in given:
        changes["values"] = {str(word): tuple(others) for word, others in model.values.items()}
    if "unit" in given:
        changes["unit"] = read_unit(model.unit)
    if "often_in" in given:
        often = model.often_in
        changes["often_in"] = often and (read_unit(often.unit), _number(often.max, units.NO_UNIT, name))
    default = (model.default.value or "") if model.default else ""
    implied = "choice" if model.values else "boolean" if default.lower() in ("true", "false") else "number"
    changes["type"] = model.type or (base.type if base else implied)
    form = replace(base or InputForm(), **changes)
    ranges: dict[str, Any] = {key: _range(getattr(model, key), form.unit) for key in given & {"valid", "plausible"}}
    if (form.type == "choice") != bool(form.values):
        raise RuleError(Fault(f"{quote(name)}: a choice needs `values`, and nothing else has them", place_of(name)))
    if base and (form.kind.sort, form.kind.dimension) != (base.kind.sort, base.kind.dimension):
        message = f"{quote(name)} is {base.kind} in the base, and cannot become {form.kind}"
        raise RuleError(Fault(message, place_of(model.unit) or place_of(name)))
    return replace(form, **ranges)


def _axis(key: KeyModel, rows: Any, near: object) -> tuple[Axis, list[str]]:
    """The axis, and its keys as written, in the axis's order."""
    if not isinstance(rows, dict) or not rows:
        raise RuleError(Fault(f"rows by {quote(key.name)} are needed here", place_of(rows) or place_of(near)))
    if (key.between is None) != (key.beyond is None) or (key.unit and key.between is None):
        advice = "between: interpolate, below, above or exact; beyond: hold or error"
        raise RuleError(Fault("a numeric key states both `between` and `beyond`", place_of(key.name), advice))
    unit = read_unit(key.unit)
    if key.between is None:
        return Axis(str(key.name), unit, tuple(map(str, rows)), None, None), list(rows)
    numbers = {_number(text, unit, near): text for text in rows}
    if len(numbers) < len(rows):
        raise RuleError(Fault(f"two rows have the same {key.name}", place_of(rows)))
    points = tuple(sorted(numbers))
    return Axis(str(key.name), unit, points, key.between, key.beyond), [numbers[point] for point in points]


def read_table(name: str, unit: Unit, keys: list[KeyModel], rows: Any) -> LookupTable:
    if not keys:
        raise RuleError(Fault(f"the table {quote(name)} needs `keys` and `rows`", place_of(name)))
    axes: list[Axis] = []
    level = [rows]
    for key in keys:
        found = [(*_axis(key, block, name), block) for block in level]
        first = found[0][0]
        for axis, _, block in found:
            if axis.points != first.points:
                raise RuleError(Fault(f"each row must list the same {quote(key.name)} values", place_of(block)))
        axes.append(first)
        level = [block[text] for _, written, block in found for text in written]
    grid = np.array([_number(text, unit, name) for text in level])
    return LookupTable(str(name), unit, tuple(axes), grid.reshape([len(axis.points) for axis in axes]))
