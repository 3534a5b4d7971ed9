"""Whether a user's extras suit the rules that they are loaded with: their names, formulas and kinds of load."""

from collections.abc import Iterable, Iterator
from typing import Any

from rulecheck.errors import BadValue, Fault, Place, RulecheckError, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.kinds import Kind
from rulecheck.language.units import FORCE, LENGTH, PLAIN, SYSTEMS
from rulecheck.rules.layer_files import EXTRAS_FOLDER
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.type_checking import compile_expression
from rulecheck.rules.value_ranges import refuse_bad_values
from rulecheck.rules.vocabulary_extras import common_extras, extras_of

_CONDITION, _LENGTH, _COUNT = "a condition", "a length", "a number with no unit"
# The keys of a drawing that hold formulas, and what each must give.
_DRAWN = {
    "when": _CONDITION,
    "nominal": _CONDITION,
    "repeat": _COUNT,
    "count": _COUNT,
    **dict.fromkeys(("along", "across", "diameter", "inner", "clearance"), _LENGTH),
    **dict.fromkeys(("thickness", "width", "inset", "walled", "hole", "radius"), _LENGTH),
}


def _is_as_wanted(kind: Kind, wanted: str) -> bool:
    if wanted == _CONDITION:
        return kind.sort == "boolean"
    return kind.numeric and kind.dimension == (LENGTH if wanted == _LENGTH else PLAIN)


def _formula_faults(rules: RuleSet, formula: str, wanted: str) -> Iterator[Fault]:
    try:
        expression = compile_expression(rules, formula)
    except RulecheckError as error:
        yield from error.faults
        return
    if not _is_as_wanted(rules.kinds[expression.tree], wanted):
        yield Fault(f"{quote(formula)} must be {wanted}", place_of(formula))


def _unknown(names: Iterable[str], known: Iterable[str], what: str) -> Iterator[Fault]:
    known = list(known)
    for name in names:
        if name not in known:
            yield Fault(f"{quote(name)} is not {what}", place_of(name), suggest(name, known))


def _not_inputs(rules: RuleSet, names: Iterable[str]) -> Iterator[Fault]:
    return _unknown(names, rules.inputs, "an input")


def _not_numeric_inputs(rules: RuleSet, names: Iterable[str]) -> Iterator[Fault]:
    numeric = [name for name, rule in rules.inputs.items() if rule.form.numeric]
    return _unknown(names, numeric, "a numeric input")


def _not_figures(rules: RuleSet, names: Iterable[str], figures: Iterable[str], what: str) -> Iterator[Fault]:
    """For names that may be those of a rule set's quantities, which the vocabulary itself need not have.

    So they cannot be checked in a vocabulary that is loaded alone, and an overlay is free to remove one.
    """
    if rules.vocabulary is None and not rules.checks:
        return
    removed = {removal.target for removal in rules.removed}
    yield from _unknown([name for name in names if name not in removed], figures, what)


def _table_faults(rules: RuleSet, tables: dict[str, Any]) -> Iterator[Fault]:
    yield from _not_figures(rules, tables.get("figures", {}), rules.quantities, "a quantity")
    if "case_flag" in tables:
        flags = [name for name, rule in rules.inputs.items() if rule.form.type == "boolean"]
        yield from _unknown([tables["case_flag"]], flags, "an input of the type `boolean`")


def _kind_faults(kinds: dict[str, Any]) -> Iterator[Fault]:
    """Combinations take traffic and the wearing surface by name, so a new kind of either would be dropped."""
    common_kinds = common_extras("loads")["kinds"]
    for name, kind in kinds.items():
        if name in common_kinds:
            for key in ("part", "several"):
                if kind[key] != common_kinds[name][key]:
                    message = f"the `{key}` of {quote(name)} is always `{common_kinds[name][key]}`"
                    yield Fault(message, place_of(name), "give your kind another name")
        elif kind["part"] not in ("dead", "transient"):
            alike = ", ".join(other for other, common in common_kinds.items() if common["part"] == kind["part"])
            message = f"the `part` of the new kind {quote(name)} must be `dead` or `transient`"
            yield Fault(message, place_of(name), f"or give your `names` to one of these: {alike}")


def _resultant_faults(rules: RuleSet, resultants: dict[str, str], kinds: dict[str, Any]) -> Iterator[Fault]:
    forces = [name for name, rule in rules.inputs.items() if rule.form.unit.dimension == FORCE]
    yield from _unknown(resultants, forces, "an input with a unit of force")
    alternatives = [name for name, kind in kinds.items() if kind["several"] == "alternatives"]
    yield from _unknown(resultants.values(), alternatives, "a kind of load whose cases are alternatives")


def _load_faults(rules: RuleSet, loads: dict[str, Any]) -> Iterator[Fault]:
    common = common_extras("loads")
    for name in common["needed_inputs"]:
        if name not in rules.inputs or rules.inputs[name].form.unit.dimension != FORCE:
            message = f"a vocabulary with loads needs the input {quote(name)}, with a unit of force"
            yield Fault(message, place_of(rules.extras_owner.header.id), "load cases fill it")
    kinds = extras_of(rules, "loads")["kinds"]
    yield from _not_numeric_inputs(rules, loads["inputs"])
    yield from _unknown(loads["inputs"].values(), kinds, "a kind of load")
    yield from _unknown(loads.get("hints", {}), [*kinds, "ignore"], "a kind of load")
    yield from _kind_faults(loads.get("kinds", {}))
    yield from _resultant_faults(rules, loads.get("resultants", {}), kinds)
    if "limit_states" in loads:
        factored = loads["limit_states"]["factored"]
        for name, sums in factored.items():
            yield from _not_numeric_inputs(rules, [name, *(column for columns in sums for column in columns)])
        for name in common["limit_states"]["factored"]:
            if name in rules.inputs and name not in factored:
                yield Fault(f"`factored` must say which columns give {quote(name)}", place_of(next(iter(factored))))


def _form_faults(rules: RuleSet, form: dict[str, Any]) -> Iterator[Fault]:
    choices = {name: rule.form.words for name, rule in rules.inputs.items() if rule.form.words}
    yield from _unknown(form["lead"], choices, "an input with `values`")
    for name, usual in form["lead"].items():
        if name in choices:
            yield from _unknown([usual], choices[name], f"a value of {quote(name)}")
    yield from _not_figures(rules, form["claimable"], [*rules.inputs, *rules.quantities], "an input or a quantity")
    yield from _not_inputs(rules, form["headline_inputs"])
    for name, assumption in form["to_confirm"].items():
        yield from _not_inputs(rules, [name, *assumption.get("unless", [])])
        if "when" in assumption:
            yield from _formula_faults(rules, assumption["when"], _CONDITION)


def _value_faults(rule: Input, steps: dict[str, str]) -> Iterator[Fault]:
    for system in SYSTEMS:
        try:
            refuse_bad_values(steps[system], rule.form, system)
        except BadValue as error:
            yield error.at(place_of(steps[system]), rule.name)


def _range_faults(rules: RuleSet, ranges: dict[str, Any]) -> Iterator[Fault]:
    yield from _not_inputs(rules, ranges)
    for name, steps in ranges.items():
        if name in rules.inputs:
            yield from _value_faults(rules.inputs[name], steps)
        if "when" in steps:
            yield from _formula_faults(rules, steps["when"], _CONDITION)


def _condition_faults(rules: RuleSet, entry: dict[str, Any]) -> Iterator[Fault]:
    for key in ("when", "such_that"):
        if entry.get(key):
            yield from _formula_faults(rules, entry[key], _CONDITION)


def _sized_part_faults(rules: RuleSet, part: dict[str, Any], numbers: list[str]) -> Iterator[Fault]:
    yield from _condition_faults(rules, part)
    yield from _range_faults(rules, part["vary"])
    if "minimize" in part:
        yield from _not_figures(rules, [part["minimize"]], numbers, "a numeric input or quantity")


def _sizing_faults(rules: RuleSet, sizing: dict[str, Any]) -> Iterator[Fault]:
    numbers = [name for name in (*rules.inputs, *rules.quantities) if rules.name_kinds[name].numeric]
    for search in sizing["searches"]:
        yield from _not_figures(rules, search["minimize"], numbers, "a numeric input or quantity")
        yield from _condition_faults(rules, search)
        yield from _range_faults(rules, search["vary"])
        yield from _range_faults(rules, search["then"])
    for part in sizing["parts"]:
        yield from _sized_part_faults(rules, part, numbers)
    for entry in sizing["implied"]:
        yield from _formula_faults(rules, entry["when"], _CONDITION)
        yield from _range_faults(rules, entry["inputs"])
    for figures in (sizing["tied_to_geometry"], sizing["measured_from"]):
        yield from _not_inputs(rules, figures)
        if isinstance(figures, dict):
            yield from _not_inputs(rules, [name for inputs in figures.values() for name in inputs])
    yield from _not_inputs(rules, sizing["in_a_standard"])
    policy = sizing.get("suggest", {})
    yield from _range_faults(rules, policy.get("options", {}))
    for key in ("fixed_inputs", "commonest", "never_less"):
        yield from _not_inputs(rules, policy.get(key, []))


def _drawing_faults(rules: RuleSet, drawn: dict[str, Any]) -> Iterator[Fault]:
    for key, value in drawn.items():
        if key in _DRAWN:
            yield from _formula_faults(rules, value, _DRAWN[key])
        elif isinstance(value, dict):
            yield from _drawing_faults(rules, value)
        elif isinstance(value, list):
            for entry in value:
                yield from _drawing_faults(rules, entry)


_CHECKS = {
    "tables": _table_faults,
    "loads": _load_faults,
    "form": _form_faults,
    "sizing": _sizing_faults,
    "drawing": _drawing_faults,
}


def faults_in_extras(rules: RuleSet) -> Iterator[Fault]:
    """For rules that are otherwise sound."""
    for layer in rules.layers:
        if layer.extras and layer is not rules.extras_owner:
            advice = "move them to its vocabulary's folder; a vocabulary itself says `vocabulary: none`"
            yield Fault("only a vocabulary may have extras", Place(f"{layer.path}/{EXTRAS_FOLDER}"), advice)
    for topic, stated in rules.extras_owner.extras.items():
        if topic in _CHECKS:
            yield from _CHECKS[topic](rules, stated)
