"""The mutants of the rule library: each parameter and each load factor, moved up and down."""

import ast
import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import cast
from unittest import mock

import rulecheck
from rulecheck.files.documents import place_of
from rulecheck.language.expressions import Fixed
from rulecheck.rules import snapshots
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.file_format import Example, entries_of
from rulecheck.rules.layers import Layer
from rulecheck.rules.rule_kinds import Parameter
from rulecheck.rules.ruleset import RuleSet
from rulecheck.studies.authoring.examples import run_examples
from tools.mutants.mutant import Mutant, Trial, digest

SHARE = 0.05
# About what one example takes.
_EXAMPLE_SECONDS = 0.01
# How many times likelier than a verdict each is to notice a small move.
_ODDS_OF_A_FIGURE = 50
_ODDS_OF_A_STATUS = 20


@dataclass
class _Figure:
    """One value as a file has it, and each loaded rule set in which it is in force."""

    file: str
    line: int
    owner: str
    text: str
    setters: list[Callable[[float], None]] = field(default_factory=list)
    trials: list[Trial] = field(default_factory=list)
    value: float | bool | None = None

    def moves(self) -> dict[str, float]:
        """No share of zero moves it, so it moves by that share of its unit."""
        if isinstance(self.value, bool):
            return {"reversed": not self.value}
        step = SHARE * (self.value or 1)
        return {"up": (self.value or 0) + step, "down": (self.value or 0) - step}

    def set_to(self, value: float) -> None:
        # A stack that is resolved from here on would have the moved figure, and must leave no snapshot.
        snapshots.FOLDER = Path(os.devnull)
        for setter in self.setters:
            setter(value)


def _passes(rules: RuleSet, example: Example) -> bool:
    with mock.patch.object(Layer, "examples", [example]):
        return not run_examples(rules).failed


def _beneath(rules: RuleSet, names: Iterable[str]) -> set[str]:
    """The values that some checks and quantities rest on. A rival or an unread fact may rest on any."""
    values = set()
    for name in names:
        rule = rules.checks.get(name) or rules.values.get(name)
        values |= {name, *rules.beneath(rule)} if rule else set(rules.values)
    return values


def _examples_by_value(rules: RuleSet) -> dict[str, list[Trial]]:
    """For each value: the examples whose expectations rest on it."""
    trials = defaultdict(list)
    for example in rules.top.examples:
        expect = example.expect
        name = f"{rules.name}: {example.name}"
        trial = Trial(name, digest(repr(example)), _EXAMPLE_SECONDS, partial(_passes, rules, example))
        odds_on = dict.fromkeys(rules.values, 1) if expect.verdict else {}
        odds_on |= dict.fromkeys(_beneath(rules, expect.checks), _ODDS_OF_A_STATUS)
        odds_on |= dict.fromkeys(_beneath(rules, [*expect.ratios, *expect.quantities]), _ODDS_OF_A_FIGURE)
        for value, odds in odds_on.items():
            trials[value].append(replace(trial, odds=odds))
    return trials


class _Library:
    def __init__(self) -> None:
        self.figures: dict[tuple[str, str], _Figure] = {}

    def figure(self, owner: str, text: str) -> _Figure:
        place = place_of(text)
        assert place, owner
        return self.figures.setdefault((place.file, owner), _Figure(place.file, place.line, owner, str(text)))

    def add_written(self, layer: Layer) -> None:
        """Every parameter of a layer, so that one which is in force nowhere is listed too."""
        for part in layer.parts:
            for kind, name, model in (*entries_of(part), *entries_of(part.amend)):
                text = getattr(model, "value", None)
                if kind == "parameter" and text is not None:
                    self.figure(name, text)

    def add_parameters(self, rules: RuleSet, reference: list[Trial]) -> None:
        examples = _examples_by_value(rules)
        for name, rule in rules.values.items():
            if isinstance(rule, Parameter) and (body := rule.cases[0].body):
                constant = cast(Fixed | ast.Constant, body.tree)
                figure = self.figure(name, body.text)
                figure.value = cast(float | bool, constant.value)
                figure.setters.append(partial(setattr, constant, "value"))
                figure.trials += examples[name] + reference

    def add_load_factors(self, rules: RuleSet, reference: list[Trial]) -> None:
        """An example has no load cases, so only the reference calculation can notice these."""
        for name, combination in rules.combinations.items():
            for kind, factors in combination.factors.items():
                for position, text in enumerate(factors):
                    if text not in rules.values:
                        figure = self.figure(f"{name}.{kind}[{position}]", text)
                        figure.value = float(text)
                        figure.setters.append(partial(_set_factor, combination.factors, kind, position))
                        figure.trials += reference


def _set_factor(factors: dict[str, tuple[str, ...]], kind: str, position: int, value: float) -> None:
    changed = list(factors[kind])
    changed[position] = str(value)
    factors[kind] = tuple(changed)


def rule_mutants(reference: Mapping[str, list[Trial]]) -> list[Mutant]:
    """`reference` has the tests of each rule set. They get the same objects from `load_rules` that a mutant changes."""
    library = _Library()
    for layer in Catalogue().layers():
        rules = rulecheck.load_rules(layer.id)
        for written in filter(None, (rules.vocabulary, layer)):
            library.add_written(written)
        library.add_parameters(rules, reference[layer.id])
        library.add_load_factors(rules, reference[layer.id])
    mutants = []
    for figure in sorted(library.figures.values(), key=lambda figure: (figure.file, figure.line)):
        for way, value in figure.moves().items():
            apply = partial(figure.set_to, value)
            mutants.append(
                Mutant(figure.file, figure.line, figure.owner, figure.text, way, figure.text, apply, figure.trials)
            )
    return mutants
