"""The values to try for an input, as a sizing range or `--vary` writes them: `4:24:0.5`, or `3, 5, 7`."""

from typing import Any

import numpy as np

from rulecheck.errors import BadValue, quote
from rulecheck.language.amounts import Amount
from rulecheck.language.units import GAUGE, System, Unit
from rulecheck.rules.input_form import InputForm

MOST_VALUES = 100_000


def _step_in(unit: Unit, step: Amount, form: InputForm) -> float:
    """A step is a difference, so no unit's offset bears on it."""
    return step.number * form.accept(step.unit or unit).factor / unit.factor


def read_range(text: str, form: InputForm, bare: Unit | None) -> tuple[Any, Unit]:
    """The numbers of `from:to` or `from:to:step`, and the unit that they are in."""
    parts = text.split(":")
    if len(parts) > 3 or not form.numeric:
        raise BadValue(f"{quote(text)} is not a range", "write from:to, from:to:step, or values with commas between")
    amounts = [form.read_amount(part) for part in parts]
    lower, upper, *stated_step = amounts
    # A unit on any part serves the parts that have none.
    unit = next((form.accept(amount.unit) for amount in amounts if amount.unit), bare)
    if unit is None:
        raise form.no_unit(lower.number)
    if unit is GAUGE:
        raise BadValue("list gauges with commas between")
    start = unit.from_base(form.in_base(lower, unit))
    stop = unit.from_base(form.in_base(upper, unit))
    step = _step_in(unit, stated_step[0], form) if stated_step else 1.0
    if not step > 0 or stop < start:
        raise BadValue(f"{quote(text)} does not rise", "write the lower end first, and a step above zero")
    steps = (stop - start) / step + 1e-9
    if steps >= MOST_VALUES:
        raise BadValue(f"{quote(text)} has more than the limit of {MOST_VALUES:,} values", "use a larger step")
    values = [float(f"{start + step * index:.12g}") for index in range(int(steps) + 1)]
    if not abs(values[-1] - stop) <= 1e-9 * step:
        values.append(stop)
    return np.array(values), unit


def refuse_bad_values(text: str, form: InputForm, system: System) -> None:
    """Raises BadValue unless the input can take every value of the range or list."""
    bare = form.bare_unit(system)
    if ":" in text:
        numbers, unit = read_range(text, form, bare)
        values = unit.to_base(numbers)
        unfit = values[form.unfit(values)]
        if len(unfit):
            raise form.why_unfit(float(unfit[0]), unit)
        return
    for part in map(str.strip, text.split(",")):
        if not part:
            raise BadValue("a value is empty")
        if form.numeric:
            form.read_number(part, bare)
        else:
            form.read_word(part)
