"""Reading the parts of an entry that are not formulas: constants, input forms and tables."""

import ast
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from rulecheck.errors import BadValue, Fault, RuleError, quote
from rulecheck.files.documents import place_of
from rulecheck.language import units
from rulecheck.language.amounts import read_amount
from rulecheck.language.expressions import Expression, Fixed
from rulecheck.language.tables import Axis, LookupTable
from rulecheck.language.units import Unit
from rulecheck.rules.file_format import InputModel, InputType, KeyModel, RangeModel
from rulecheck.rules.input_form import Bounds, InputForm


@contextmanager
def located(text: object) -> Iterator[None]:
    """Makes a bad value a fault, at the place of this text."""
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
    """A value of an input, in which a bare number is in the input's own unit."""
    with located(text):
        if form.numeric:
            return Expression(text, Fixed(form.read_number(text, form.unit), form.unit))
        word = form.read_word(text)
        return Expression(text, ast.Constant(word == "true" if form.type == "boolean" else word))


def _number(text: Any, unit: Unit, near: object) -> float:
    """In base units. A fault is placed at `near` when there is no text."""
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


def _implied_type(model: InputModel) -> InputType:
    if model.values:
        return "choice"
    default = model.default.value if model.default else None
    return "boolean" if default and default.lower() in ("true", "false") else "number"


def _stated_fields(name: str, model: InputModel) -> dict[str, Any]:
    """The fields of a form that an entry states, but for its type and its ranges."""
    stated = model.model_fields_set
    fields: dict[str, Any] = {key: getattr(model, key) for key in stated & {"group", "nominal", "fact", "summed"}}
    fields |= {key: tuple(getattr(model, key)) for key in stated & {"aliases", "ambiguous", "labels"}}
    if "values" in stated:
        fields["values"] = {str(word): tuple(others) for word, others in model.values.items()}
    if "unit" in stated:
        fields["unit"] = read_unit(model.unit)
    if model.often_in:
        fields["often_in"] = (read_unit(model.often_in.unit), _number(model.often_in.max, units.NO_UNIT, name))
    elif "often_in" in stated:
        fields["often_in"] = None
    return fields


def read_form(name: str, model: InputModel, base: InputForm | None) -> InputForm:
    """An amendment keeps whatever it does not state, and cannot change what the input measures."""
    form = replace(base or InputForm(_implied_type(model)), **_stated_fields(name, model))
    if model.type:
        form = replace(form, type=model.type)
    ranges: dict[str, Any] = {
        key: _range(getattr(model, key), form.unit) for key in ("valid", "plausible") if key in model.model_fields_set
    }
    if (form.type == "choice") != bool(form.values):
        raise RuleError(Fault(f"{quote(name)}: a choice needs `values`, and nothing else has them", place_of(name)))
    if base and (form.kind.sort, form.kind.dimension) != (base.kind.sort, base.kind.dimension):
        message = f"{quote(name)} is {base.kind} in the base, and cannot become {form.kind}"
        raise RuleError(Fault(message, place_of(model.unit) or place_of(name)))
    return replace(form, **ranges)


class _Nesting(NamedTuple):
    """One mapping of a table's rows: the axis that its keys make, and what is under each, in the axis's order."""

    axis: Axis
    inner: list[Any]


def _nesting(key: KeyModel, rows: Any, near: object) -> _Nesting:
    if not isinstance(rows, dict) or not rows:
        raise RuleError(Fault(f"rows by {quote(key.name)} are needed here", place_of(rows) or place_of(near)))
    if (key.between is None) != (key.beyond is None) or (key.unit and key.between is None):
        advice = "between: interpolate, below, above or exact; beyond: hold or error"
        raise RuleError(Fault("a numeric key states both `between` and `beyond`", place_of(key.name), advice))
    unit = read_unit(key.unit)
    if key.between is None:
        return _Nesting(Axis(str(key.name), unit, tuple(map(str, rows)), None, None), list(rows.values()))
    by_number = {_number(text, unit, near): inner for text, inner in rows.items()}
    if len(by_number) < len(rows):
        raise RuleError(Fault(f"two rows have the same {key.name}", place_of(rows)))
    points = tuple(sorted(by_number))
    axis = Axis(str(key.name), unit, points, key.between, key.beyond)
    return _Nesting(axis, [by_number[point] for point in points])


def read_table(name: str, unit: Unit, keys: list[KeyModel], rows: Any) -> LookupTable:
    if not keys:
        raise RuleError(Fault(f"the table {quote(name)} needs `keys` and `rows`", place_of(name)))
    axes: list[Axis] = []
    # Each key takes off one level of nesting, until only the numbers are left.
    blocks = [rows]
    for key in keys:
        nestings = [_nesting(key, block, name) for block in blocks]
        axis = nestings[0].axis
        for block, nesting in zip(blocks, nestings, strict=True):
            if nesting.axis.points != axis.points:
                raise RuleError(Fault(f"each row must list the same {quote(key.name)} values", place_of(block)))
        axes.append(axis)
        blocks = [inner for nesting in nestings for inner in nesting.inner]
    grid = np.array([_number(text, unit, name) for text in blocks])
    return LookupTable(str(name), unit, tuple(axes), grid.reshape([len(axis.points) for axis in axes]))
