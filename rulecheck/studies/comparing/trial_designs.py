"""Many trial designs as one matrix, bred from a rule set's examples."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck.designs.binding import Designs
from rulecheck.designs.conversion import Column
from rulecheck.designs.submittal import read_example
from rulecheck.engine.tracing import usable_inputs
from rulecheck.errors import DesignError
from rulecheck.language.expressions import Fixed
from rulecheck.language.figures import to_digits
from rulecheck.language.units import SYSTEMS, Unit, unit_for
from rulecheck.rules.input_form import InputForm
from rulecheck.rules.layers import is_bundled
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import extras_of

Matrix = NDArray[np.float64]
_MOST_SEEDS = 200


@dataclass
class Gene:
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
        factor, offset = (
            np.array([getattr(self.unit(n), part) for n in (0, 1)])[systems] for part in ("factor", "offset")
        )
        return to_digits((values - offset) / factor, digits) * factor + offset


class Breeder:
    """A design is a row: its genes, NaN where not given, then its unit system and the seed that it came from."""

    def __init__(self, pair: Sequence[RuleSet], generator: np.random.Generator) -> None:
        self.generator = generator
        forms = {name: rule.form for rules in reversed(pair) for name, rule in rules.inputs.items()}
        shared = [name for name, form in forms.items() if all(_agrees(rules, name, form) for rules in pair)]
        self.genes = [Gene(name, forms[name], []) for name in shared]
        self.seeds = self._seeds(pair)
        self.usable = self._usable(pair)
        limits = _changed_limits(pair)
        for index, gene in enumerate(self.genes):
            gene.pool = [value for value in np.unique(self.seeds[:, index]).tolist() if value == value]
            if gene.pool and gene.form.type == "number":
                gene.pool += [limit.value for limit in limits if limit.unit.dimension == gene.form.unit.dimension]

    def _usable(self, pair: Sequence[RuleSet]) -> NDArray[np.bool_]:
        """For each seed, the genes that it may gain. Another type's part would only keep it from passing."""
        leads = [at for at, gene in enumerate(self.genes) if gene.name in extras_of(pair[0], "form").get("lead", {})]

        @cache
        def genes(*codes: float) -> list[bool]:
            chosen = (self.genes[at] for at in leads)
            choices = {it.name: it.form.words[int(code)] for it, code in zip(chosen, codes, strict=True) if code >= 0}
            names = {
                name
                for rules in pair
                for name in usable_inputs(
                    rules,
                    {
                        key: it
                        for key, it in choices.items()
                        if key in rules.inputs and it in rules.inputs[key].form.words
                    },
                )
            }
            return [gene.name in names and gene.name not in choices for gene in self.genes]

        return np.array([genes(*np.nan_to_num(seed[leads], nan=-1).tolist()) for seed in self.seeds], np.bool_)

    def _row(self, designs: Designs) -> Matrix:
        row = np.full(len(self.genes) + 2, np.nan)
        for index, gene in enumerate(self.genes):
            if (column := designs.columns.get(gene.name)) and not (column.words and column.data < 0):
                row[index] = gene.form.words.index(column.words[column.data]) if column.words else column.data
        row[-2] = SYSTEMS.index(designs.system)
        return row

    def _seeds(self, pair: Sequence[RuleSet]) -> Matrix:
        passing, partial = list[Matrix](), list[Matrix]()
        owners = {layer: rules for rules in pair for layer in reversed(rules.layers)}
        for layer, rules in owners.items():
            for example in layer.examples:
                complete = example.expect.verdict == "pass"
                if complete or not (layer.path and is_bundled(layer.path)):
                    with suppress(DesignError):
                        (passing if complete else partial).append(self._row(read_example(example, rules)))
        # An overlay's examples often give only its own inputs, so lay them over complete designs.
        laid = [np.where(np.isnan(part), whole, part) for whole in passing[:4] for part in partial[:25]]
        blank = np.array([np.nan] * len(self.genes) + [0, 0])
        seeds = np.array([*passing[:_MOST_SEEDS], *laid, *partial[:25]] or [blank])
        seeds[:, -1] = np.arange(len(seeds))
        return seeds

    def columns(self, designs: Matrix, rules: RuleSet) -> dict[str, Column]:
        columns = {}
        for index in np.flatnonzero(~np.isnan(designs[:, :-2]).all(axis=0)):
            gene, data = self.genes[index], np.ascontiguousarray(designs[:, index])
            if gene.name in rules.inputs:
                words = gene.form.words or None
                columns[gene.name] = Column(np.nan_to_num(data, nan=-1).astype(np.int16) if words else data, words)
        return columns

    def draw(self, index: int, designs: Matrix) -> Any:
        """Fresh values of one gene: from its pool, else near another input of its dimension."""
        gene, count, generator = self.genes[index], len(designs), self.generator
        if gene.form.words:
            return generator.integers(len(gene.form.words), size=count)
        if gene.pool:
            return generator.choice(gene.pool, count)
        kin = [value for other in self.genes if other.form.kind == gene.form.kind for value in other.pool] or [1.0]
        guesses = generator.choice(kin, count) * generator.lognormal(0, 0.7, count)
        return gene.rounded(guesses, designs[:, -2].astype(int), 2)

    def set_gene(self, designs: Matrix, rows: Any, index: int, values: Any) -> None:
        form = self.genes[index].form
        usable = ~(form.unfit(values) | form.plausible.outside(values)) if form.numeric else np.ones(len(rows), bool)
        designs[rows[usable], index] = values[usable]

    def offspring(self, parents: Matrix, count: int, finest: int) -> Matrix:
        generator = self.generator
        children = parents[generator.integers(len(parents), size=count)]
        rate, usable = generator.choice([0.06, 0.12, 0.25], count), self.usable[children[:, -1].astype(int)]
        for index, gene in enumerate(self.genes):
            given = ~np.isnan(children[:, index])
            gains = 0.02 * bool(gene.pool or gene.form.type == "boolean")
            fresh = generator.random(count) < rate * usable[:, index] * np.where(given, 0.15, gains)
            if len(rows := np.flatnonzero(fresh)):
                self.set_gene(children, rows, index, self.draw(index, children[rows]))
            if gene.form.numeric and len(rows := np.flatnonzero(given & ~fresh & (generator.random(count) < rate))):
                spread = generator.choice([0.004, 0.03, 0.15, 0.5], len(rows))
                moved = children[rows, index] * np.exp(spread * generator.standard_normal(len(rows)))
                if gene.form.type == "integer":
                    moved += generator.integers(-1, 2, len(rows))
                digits = generator.integers(2, finest + 1, len(rows))
                self.set_gene(children, rows, index, gene.rounded(moved, children[rows, -2].astype(int), digits))
        return children

    def design(self, row: Matrix) -> dict[str, Any]:
        """The row as a design file's content."""
        design: dict[str, Any] = {"units": SYSTEMS[int(row[-2])]}
        for gene, value in zip(self.genes, row.tolist(), strict=False):
            if value != value:
                continue
            if gene.form.words:
                design[gene.name] = bool(value) if gene.form.type == "boolean" else gene.form.words[int(value)]
            else:
                number = float(f"{gene.unit(int(row[-2])).from_base(value):.12g}")
                design[gene.name] = int(number) if number.is_integer() else number
        return design


def _agrees(rules: RuleSet, name: str, form: InputForm) -> bool:
    return name not in rules.values or (name in rules.inputs and rules.inputs[name].form.kind == form.kind)


def _changed_limits(pair: Sequence[RuleSet]) -> list[Fixed]:
    first, second = (
        {
            (name, case.body.shape): case.body.tree
            for name, rule in rules.values.items()
            for case in rule.cases
            if rule.kind == "parameter" and case.body and isinstance(case.body.tree, Fixed)
        }
        for rules in pair
    )
    return [limit for key, limit in (first | second).items() if (key in first) != (key in second)]
