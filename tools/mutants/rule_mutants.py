"""The mutants of the rule library: each parameter and each load factor, moved up and down."""

import ast
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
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


@dataclass
class _Figure:
    """One value as a file has it, and each loaded rule set in which it is in force."""

    file: str
    line: int
    owner: str
    text: str
    setters: list[Callable[[float], None]] = field(default_factory=list)
    examples: list[Trial] = field(default_factory=list)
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


@dataclass(frozen=True)
class _ExampleTrial:
    trial: Trial
    # The values that its expected figures and statuses may rest on.
    rests_on: set[str]


def _example_trials(rules: RuleSet) -> Iterator[_ExampleTrial]:
    for example in rules.top.examples:
        expect = example.expect
        rests_on = set(expect.quantities)
        for name in {*expect.checks, *expect.ratios, *expect.quantities}:
            rule = rules.checks.get(name) or rules.values.get(name)
            # A rival or an unread fact has no check of its name, and may rest on anything.
            rests_on |= rules.beneath(rule) if rule else set(rules.values)
        if expect.verdict:
            rests_on = set(rules.values)
        name = f"{rules.name}: {example.name}"
        trial = Trial(name, digest(repr(example)), _EXAMPLE_SECONDS, partial(_passes, rules, example))
        yield _ExampleTrial(trial, rests_on)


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

    def add_parameters(self, rules: RuleSet, examples: list[_ExampleTrial]) -> None:
        for name, rule in rules.values.items():
            if isinstance(rule, Parameter) and (body := rule.cases[0].body):
                constant = cast(Fixed | ast.Constant, body.tree)
                figure = self.figure(name, body.text)
                figure.value = cast(float | bool, constant.value)
                figure.setters.append(partial(setattr, constant, "value"))
                figure.examples += [example.trial for example in examples if name in example.rests_on]

    def add_load_factors(self, rules: RuleSet) -> None:
        """An example has no load cases, so only the reference calculation can notice these."""
        for name, combination in rules.combinations.items():
            for kind, factors in combination.factors.items():
                for position, text in enumerate(factors):
                    if text not in rules.values:
                        figure = self.figure(f"{name}.{kind}[{position}]", text)
                        figure.value = float(text)
                        figure.setters.append(partial(_set_factor, combination.factors, kind, position))


def _set_factor(factors: dict[str, tuple[str, ...]], kind: str, position: int, value: float) -> None:
    changed = list(factors[kind])
    changed[position] = str(value)
    factors[kind] = tuple(changed)


def rule_mutants(reference: list[Trial]) -> list[Mutant]:
    """They change the rule sets that `load_rules` keeps for the process, which the reference tests also get."""
    library = _Library()
    for layer in Catalogue().layers():
        rules = rulecheck.load_rules(layer.id)
        for written in filter(None, (rules.vocabulary, layer)):
            library.add_written(written)
        library.add_parameters(rules, list(_example_trials(rules)))
        library.add_load_factors(rules)
    mutants = []
    for figure in sorted(library.figures.values(), key=lambda figure: (figure.file, figure.line)):
        trials = [*figure.examples, *reference]
        for way, value in figure.moves().items():
            apply = partial(figure.set_to, value)
            mutants.append(Mutant(figure.file, figure.line, figure.owner, figure.text, way, figure.text, apply, trials))
    return mutants
