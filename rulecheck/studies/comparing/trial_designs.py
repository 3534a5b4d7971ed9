"""Many trial designs as one matrix, bred from a rule set's examples."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck.designs.binding import Designs
from rulecheck.designs.conversion import Column
from rulecheck.designs.submittal import read_example
from rulecheck.engine.open_designs import usable_inputs
from rulecheck.errors import DesignError
from rulecheck.language.expressions import Fixed
from rulecheck.language.figures import to_digits
from rulecheck.language.units import SYSTEMS, Unit, unit_for
from rulecheck.language.values import at_row
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.layers import Layer, is_bundled
from rulecheck.rules.rule_kinds import Parameter
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

Matrix = NDArray[np.float64]
# A design is a row: its genes, NaN where not given, then its unit system and the seed that it came from.
GENES = slice(None, -2)
_SYSTEM = -2
_SEED = -1

_MOST_SEEDS = 200
# How many partial examples are used, and how many complete ones they are laid over.
_MOST_PARTIAL = 25
_MOST_UNDERLAYS = 4

# Each child draws one of these, as the chance that any one of its numbers moves.
_MUTATION_RATES = (0.06, 0.12, 0.25)
# As shares of that chance: that an input is drawn afresh, and the smaller one that an input not given is gained.
_REDRAW_SHARE = 0.15
_GAIN_SHARE = 0.02
# A number moves by a log-normal factor, with one of these standard deviations.
_SPREADS = (0.004, 0.03, 0.15, 0.5)


def systems_of(designs: Matrix) -> Any:
    """The position in SYSTEMS of the units of each design, or of one."""
    return designs[..., _SYSTEM].astype(int)


def _seed_numbers(designs: Matrix) -> Any:
    return designs[..., _SEED].astype(int)


@dataclass
class Gene:
    """An input that a search may change. Its value is a number in base units, or the position of a word."""

    name: str
    form: InputForm
    # Values worth trying as they are: from the examples, and the limits that differ.
    pool: list[float]

    def unit(self, system: int) -> Unit:
        return unit_for(self.form.unit, SYSTEMS[system])

    def rounded(self, values: Any, systems: Any, digits: Any) -> Any:
        """To round numbers in each design's own units."""
        if self.form.type == "integer":
            return np.round(values)
        units = [unit_for(self.form.unit, system) for system in SYSTEMS]
        factor = np.array([unit.factor for unit in units])[systems]
        offset = np.array([unit.offset for unit in units])[systems]
        return to_digits((values - offset) / factor, digits) * factor + offset

    def read(self, column: Column) -> float:
        """Its value in a column of one design, which is NaN if that is blank."""
        datum = at_row(column.data, 0)
        if not column.words:
            return float(datum)
        return self.form.words.index(column.words[datum]) if datum >= 0 else math.nan

    def written(self, value: float, system: int) -> bool | int | float | str:
        """A value as a design file would give it."""
        if self.form.type == "boolean":
            return bool(value)
        if self.form.words:
            return self.form.words[int(value)]
        number = float(f"{self.unit(system).from_base(value):.12g}")
        return int(number) if number.is_integer() else number


def _examples_of(layer: Layer, rules: RuleSet, *, passing: bool) -> list[Designs]:
    """Those that can be read, and are expected to pass; or the others. A base meets one overlay after another."""

    def read() -> list[Designs]:
        examples = []
        for example in layer.examples:
            if (example.expect.verdict == "pass") == passing:
                with suppress(DesignError):
                    examples.append(read_example(example, rules))
        return examples

    return rules.kept(("examples", layer, passing), read)


class Breeder:
    """Makes designs for a pair of rule sets. What a seeded search finds depends on the order of every draw here."""

    def __init__(self, pair: Sequence[RuleSet], generator: np.random.Generator) -> None:
        self.generator = generator
        forms = {name: rule.form for rules in reversed(pair) for name, rule in rules.inputs.items()}
        shared = [name for name, form in forms.items() if all(_agrees(rules, name, form) for rules in pair)]
        self.genes = [Gene(name, forms[name], pool=[]) for name in shared]
        self.seeds = self._seeds(pair)
        self.usable = self._usable(pair)
        limits = _changed_limits(pair)
        for index, gene in enumerate(self.genes):
            gene.pool = [value for value in np.unique(self.seeds[:, index]).tolist() if not math.isnan(value)]
            if gene.pool and gene.form.type == "number":
                gene.pool += [limit.value for limit in limits if limit.unit.dimension == gene.form.unit.dimension]

    def _usable(self, pair: Sequence[RuleSet]) -> NDArray[np.bool_]:
        """For each seed, the genes that it may gain. Another type's part would only keep it from passing."""
        lead_names = extras_of(pair[0], "form").get("lead", {})
        leads = {index: gene for index, gene in enumerate(self.genes) if gene.name in lead_names}
        usable = []
        by_choices: dict[tuple[tuple[str, str], ...], list[bool]] = {}
        for seed in self.seeds:
            choices = {
                gene.name: gene.form.words[int(seed[index])]
                for index, gene in leads.items()
                if not np.isnan(seed[index])
            }
            key = tuple(choices.items())
            if key not in by_choices:
                names = {name for rules in pair for name in _usable_under(rules, choices)}
                by_choices[key] = [gene.name in names and gene.name not in choices for gene in self.genes]
            usable.append(by_choices[key])
        return np.array(usable, np.bool_)

    def _blank_row(self) -> Matrix:
        row = np.zeros(len(self.genes) + 2)
        row[GENES] = np.nan
        return row

    def _row(self, example: Designs) -> Matrix:
        row = self._blank_row()
        for index, gene in enumerate(self.genes):
            if column := example.columns.get(gene.name):
                row[index] = gene.read(column)
        row[_SYSTEM] = SYSTEMS.index(example.system)
        return row

    def _seeds(self, pair: Sequence[RuleSet]) -> Matrix:
        """The examples that pass, and a user's other examples too."""
        passing: list[Matrix] = []
        partial: list[Matrix] = []
        # By digest, since a layer that both stacks share is two objects if either came from a snapshot.
        owners = {layer.digest: (layer, rules) for rules in pair for layer in reversed(rules.layers)}
        for layer, rules in owners.values():
            is_ours = layer.path and is_bundled(layer.path)
            passing += map(self._row, _examples_of(layer, rules, passing=True))
            if not is_ours:
                partial += map(self._row, _examples_of(layer, rules, passing=False))
        partial = partial[:_MOST_PARTIAL]
        # An overlay's examples often give only its own inputs, so lay them over complete designs.
        laid = [np.where(np.isnan(part), whole, part) for whole in passing[:_MOST_UNDERLAYS] for part in partial]
        seeds = np.array([*passing[:_MOST_SEEDS], *laid, *partial] or [self._blank_row()])
        seeds[:, _SEED] = np.arange(len(seeds))
        return seeds

    def seeds_of(self, designs: Matrix) -> Matrix:
        """The seed that each design came from, or that one did."""
        seeds: Matrix = self.seeds[_seed_numbers(designs)]
        return seeds

    def columns(self, designs: Matrix) -> dict[str, Column]:
        """The designs as the engine takes them, with the inputs of both rule sets."""
        columns = {}
        is_blank: Any = np.isnan(designs[:, GENES]).all(axis=0)
        for index, gene in enumerate(self.genes):
            if is_blank[index]:
                continue
            data = np.ascontiguousarray(designs[:, index])
            if gene.form.words:
                columns[gene.name] = Column(np.where(np.isnan(data), -1, data).astype(np.int16), gene.form.words)
            else:
                columns[gene.name] = Column(data, None)
        return columns

    def _draw(self, gene: Gene, systems: Any) -> Any:
        """Fresh values of one gene: from its pool, else near another input of its dimension."""
        count = len(systems)
        if gene.form.words:
            return self.generator.integers(len(gene.form.words), size=count)
        if gene.pool:
            return self.generator.choice(gene.pool, count)
        kin = [value for other in self.genes if other.form.kind == gene.form.kind for value in other.pool] or [1.0]
        guesses = self.generator.choice(kin, count) * self.generator.lognormal(0, 0.7, count)
        return gene.rounded(guesses, systems, 2)

    def _set_gene(self, designs: Matrix, rows: Any, index: int, values: Any) -> None:
        """A row keeps what it has where its new number is invalid or implausible."""
        form = self.genes[index].form
        if form.numeric:
            usable = ~(form.unfit(values) | form.plausible.outside(values))
            rows, values = rows[usable], values[usable]
        designs[rows, index] = values

    def redraw(self, designs: Matrix, rows: Any, index: int) -> None:
        """Give one gene fresh values on some rows."""
        if len(rows):
            self._set_gene(designs, rows, index, self._draw(self.genes[index], systems_of(designs)[rows]))

    def _nudge(self, designs: Matrix, rows: Any, index: int, most_digits: int) -> None:
        """Move one number a little on some rows."""
        count = len(rows)
        if not count:
            return
        gene = self.genes[index]
        spread = self.generator.choice(_SPREADS, count)
        moved = designs[rows, index] * np.exp(spread * self.generator.standard_normal(count))
        if gene.form.type == "integer":
            moved += self.generator.integers(-1, 2, count)
        digits = self.generator.integers(2, most_digits + 1, count)
        self._set_gene(designs, rows, index, gene.rounded(moved, systems_of(designs)[rows], digits))

    def offspring(self, parents: Matrix, count: int, most_digits: int) -> Matrix:
        """Copies of parents chosen at random, each with a few genes changed."""
        generator = self.generator
        # Each gene is changed in turn, which is quicker where its values lie side by side.
        children = np.asfortranarray(parents[generator.integers(len(parents), size=count)])
        rate = generator.choice(_MUTATION_RATES, count)
        usable = np.asfortranarray(self.usable[_seed_numbers(children)])
        redraw_chance = rate * _REDRAW_SHARE
        gain_chance = rate * _GAIN_SHARE
        for index, gene in enumerate(self.genes):
            given = ~np.isnan(children[:, index])
            draws = generator.random(count)
            redrawn = given & (draws < redraw_chance)
            if gene.pool or gene.form.type == "boolean":
                redrawn |= draws < gain_chance
            redrawn &= usable[:, index]
            self.redraw(children, np.flatnonzero(redrawn), index)
            if gene.form.numeric:
                nudged = given & ~redrawn & (generator.random(count) < rate)
                self._nudge(children, np.flatnonzero(nudged), index, most_digits)
        return children

    def design(self, row: Matrix) -> dict[str, Any]:
        """The row as a design file's content."""
        system = int(systems_of(row))
        design: dict[str, Any] = {"units": SYSTEMS[system]}
        for gene, value in zip(self.genes, row[GENES].tolist(), strict=True):
            if not math.isnan(value):
                design[gene.name] = gene.written(value, system)
        return design


def _agrees(rules: RuleSet, name: str, form: InputForm) -> bool:
    """Whether these rules take the name for an input of the same kind, or do not know it at all."""
    return name not in rules.values or (name in rules.inputs and rules.inputs[name].form.kind == form.kind)


def _usable_under(rules: RuleSet, choices: Mapping[str, str]) -> list[str]:
    """The inputs that could bear on a check, under those of the choices that these rules know."""
    known = {
        name: word for name, word in choices.items() if name in rules.inputs and word in rules.inputs[name].form.words
    }
    return usable_inputs(rules, known)


def _limits(rules: RuleSet) -> dict[tuple[str, str], Fixed]:
    """Each parameter's constant, under its name and its shape."""
    parameters = [rule for rule in rules.values.values() if isinstance(rule, Parameter)]
    return {
        (parameter.name, case.body.shape): case.body.tree
        for parameter in parameters
        for case in parameter.cases
        if case.body and isinstance(case.body.tree, Fixed)
    }


def _changed_limits(pair: Sequence[RuleSet]) -> list[Fixed]:
    first, second = map(_limits, pair)
    return [limit for key, limit in (first | second).items() if key not in first or key not in second]
