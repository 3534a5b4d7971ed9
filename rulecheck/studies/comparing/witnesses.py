"""Searching for a real design that passes one rule set and fails another."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.questions import Questions, ask_questions
from rulecheck.deciding.verdicts import failing_and_passing
from rulecheck.designs.conversion import Column
from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.submittal import bind
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.frames import Frame
from rulecheck.engine.verdicts import FAIL, PASS
from rulecheck.errors import DesignError
from rulecheck.language.values import Holes, anywhere, either, merge
from rulecheck.rules.ruleset import RuleSet
from rulecheck.studies.comparing.alike import checks_alike
from rulecheck.studies.comparing.changes import changes_between
from rulecheck.studies.comparing.trial_designs import GENES, Breeder, Gene, Matrix, systems_of

SEED = 20
GENERATIONS = 14
BROOD = 4000
# How many parents are kept for each way of coming near to a proof, and how many proofs are checked in full.
_KEPT = 12
_CONFIRMED = 300
# About how many copies of the seeds are completed. An input that is filled in may call for others, so it takes rounds.
_COPIES = 600
_COMPLETING_ROUNDS = 4
_MOST_SIMPLIFICATIONS = 60

# What each input adds to a design's oddness.
_COST_IF_CHANGED = 1
_COST_IF_GIVEN = 0.01
_COST_IF_ONE_SIDED = 2
_COST_OF_A_DIGIT = 0.04


@dataclass
class _Scores:
    """How some designs fare under one rule set. One that contradicts itself neither passes nor fails."""

    passing: NDArray[np.bool_]
    failing: NDArray[np.bool_]
    ratios: dict[str, Any]
    # Where a check applies that differs between the two rule sets.
    touched: NDArray[np.bool_]


@dataclass
class _Generation:
    designs: Matrix
    lenient: _Scores
    strict: _Scores

    @property
    def touched(self) -> NDArray[np.bool_]:
        return self.lenient.touched | self.strict.touched


@dataclass
class Finding:
    design: dict[str, Any] | None
    # The checks that it fails, and how many designs were tried.
    fails: tuple[str, ...]
    tried: int


class _Judgment(NamedTuple):
    """Some designs under one rule set, with the outcome of each check that can keep them from passing."""

    frame: Frame
    outcomes: list[Outcome]


def _judged(rules: RuleSet, columns: dict[str, Column], known: dict[str, Outcome], *, ratios: bool) -> _Judgment:
    """`known` are the outcomes that need not be worked out again."""
    frame = Frame(rules, {name: column for name, column in columns.items() if name in rules.inputs})
    deciding = [rule for rule in rules.checks.values() if rule.decides]
    return _Judgment(frame, [known.get(rule.name) or judge(frame, rule, ratios=ratios) for rule in deciding])


class _Search:
    """A genetic search. A *proof* is a design that passes the lenient rules and fails the strict."""

    def __init__(self, lenient: RuleSet, strict: RuleSet) -> None:
        self.lenient = lenient
        self.strict = strict
        self.breeder = Breeder((lenient, strict), np.random.default_rng(SEED))
        changes = (change for change in changes_between(lenient, strict) if change.substance)
        self.changed = {name for change in changes for name in (change.id, *change.reaches)}
        self.alike = checks_alike(lenient, strict)

    def judged(self, designs: Matrix, *, ratios: bool = True) -> tuple[_Judgment, _Judgment]:
        """Under the lenient rules, and under the strict. A check that is alike in both is judged once."""
        columns = self.breeder.columns(designs)
        lenient = _judged(self.lenient, columns, {}, ratios=ratios)
        known = {outcome.rule.name: outcome for outcome in lenient.outcomes if outcome.rule.name in self.alike}
        return lenient, _judged(self.strict, columns, known, ratios=ratios)

    def score(self, judged: _Judgment, count: int, *, whole: bool = False) -> _Scores:
        """Rivals and unread facts cost more than the checks, so they are left out unless the `whole` is wanted."""
        frame, outcomes = judged
        rules = frame.rules
        questions = ask_questions(frame, outcomes) if whole else Questions([], {})
        failing, passing = failing_and_passing(rules, outcomes, questions)
        contradictory = anywhere(frame.evaluate(conflict.when).data for conflict in rules.conflicts.values())
        valid = ~np.broadcast_to(contradictory, count)
        rated = [outcome for outcome in outcomes if outcome.ratio is not None]
        touched = anywhere(
            either(outcome.met, outcome.unmet) for outcome in outcomes if outcome.rule.name in self.changed
        )
        return _Scores(
            passing=valid & passing,
            failing=valid & failing,
            ratios={outcome.rule.name: np.broadcast_to(outcome.ratio, count) for outcome in rated},
            touched=np.broadcast_to(touched, count),
        )

    def scored(self, designs: Matrix) -> _Generation:
        lenient, strict = self.judged(designs)
        return _Generation(designs, self.score(lenient, len(designs)), self.score(strict, len(designs)))

    def lenient_in_whole(self, designs: Matrix) -> _Scores:
        judged = _judged(self.lenient, self.breeder.columns(designs), {}, ratios=False)
        return self.score(judged, len(designs), whole=True)

    def proves(self, designs: Matrix) -> NDArray[np.bool_]:
        lenient, strict = self.judged(designs, ratios=False)
        return self.score(lenient, len(designs), whole=True).passing & self.score(strict, len(designs)).failing

    def missing(self, designs: Matrix) -> Holes:
        """What either rule set lacks."""
        lenient, strict = self.judged(designs, ratios=False)
        return merge(*(outcome.holes for outcome in (*lenient.outcomes, *strict.outcomes)))

    def completed(self, seeds: Matrix) -> Matrix:
        """Copies of the seeds, with the inputs that either rule set still wants."""
        designs = np.repeat(seeds, max(2, _COPIES // len(seeds)), axis=0)
        for _ in range(_COMPLETING_ROUNDS):
            missing = self.missing(designs)
            wanted = [
                np.flatnonzero(np.isnan(designs[:, index]) & missing.get(gene.name, False))
                for index, gene in enumerate(self.breeder.genes)
            ]
            if not any(len(rows) for rows in wanted):
                break
            for index, rows in enumerate(wanted):
                self.breeder.redraw(designs, rows, index)
        return designs

    def relevant(self, starts: _Generation) -> Matrix:
        """Those that a change bears on, and a few others, which a mutation may yet bring under it."""
        designs, touched = starts.designs, starts.touched
        untouched = self.breeder.generator.permutation(np.flatnonzero(~touched))
        if not touched.any():
            return designs
        few = max(np.count_nonzero(touched) // 8, 1)
        return np.concatenate([designs[touched], designs[untouched[:few]]])

    def promising(self, generation: _Generation) -> Matrix:
        """For each check that differs, the passing designs that come nearest to failing it."""
        lenient, strict = generation.lenient, generation.strict
        worst = np.fmax.reduce([np.zeros(len(generation.designs)), *lenient.ratios.values()])
        # A design that fails the strict rules is worth keeping while it gets nearer to passing the lenient.
        kept = [np.argsort(np.where(strict.failing & (worst > 1), worst, np.inf))[:_KEPT]]
        for name, ratio in strict.ratios.items():
            no_stricter = ratio <= lenient.ratios.get(name, np.nan) * (1 + 1e-9)
            rows = np.flatnonzero(lenient.passing & ~no_stricter & ~np.isnan(ratio))
            kept.append(rows[np.argsort(-ratio[rows])[:_KEPT]])
        passing = np.flatnonzero(lenient.passing & generation.touched)
        kept.append(self.breeder.generator.permutation(passing)[: 4 * _KEPT])
        return generation.designs[np.concatenate(kept)]

    def bred(self, generation: _Generation, starts: Matrix, most_digits: int) -> Matrix:
        """The next designs: the promising ones, with a brood from the starts and a brood of their own."""
        parents = self.promising(generation)
        scores = self.lenient_in_whole(parents)
        decided = scores.passing | scores.failing
        if decided.any():
            parents = parents[decided]
        broods = [self.breeder.offspring(stock, BROOD // 2, most_digits) for stock in (starts, parents)]
        return np.concatenate([np.asfortranarray(parents), *broods])

    def is_one_sided(self, gene: Gene) -> bool:
        return gene.name not in self.lenient.inputs or gene.name not in self.strict.inputs

    def oddness(self, designs: Matrix) -> Any:
        """How far each design is from its seed and from round numbers, and how many inputs one side lacks."""
        seeds = self.breeder.seeds_of(designs)
        systems = systems_of(designs)
        cost = np.zeros(len(designs))
        for index, gene in enumerate(self.breeder.genes):
            values = designs[:, index]
            given = ~np.isnan(values)
            if not given.any():
                continue
            cost[given] += np.where(values != seeds[:, index], _COST_IF_CHANGED, 0)[given] + _COST_IF_GIVEN
            if self.is_one_sided(gene):
                cost[given] += _COST_IF_ONE_SIDED
            if gene.form.type == "number":
                for digits in (1, 2, 3, 4):
                    is_round = np.isclose(gene.rounded(values, systems, digits), values, rtol=1e-9, atol=0)
                    cost[given & ~is_round] += _COST_OF_A_DIGIT * digits
        return cost

    def simplifications(self, design: Matrix) -> Iterator[Matrix]:
        """Copies of one design, each with one input put back, rounded, or dropped because one side lacks it."""
        seed = self.breeder.seeds_of(design)
        for index in np.flatnonzero(~np.isnan(design[GENES])):
            gene = self.breeder.genes[index]
            options = [seed[index]]
            if self.is_one_sided(gene):
                options.append(np.nan)
            if gene.form.type == "number":
                options += [gene.rounded(design[index], systems_of(design), digits) for digits in (1, 2, 3)]
            for option in options:
                simpler = design.copy()
                simpler[index] = option
                yield simpler

    def simplest(self, proofs: Matrix) -> Matrix:
        """The least odd proof, made simpler one input at a time for as long as it stays a proof."""
        best: Matrix = proofs[np.argmin(self.oddness(proofs))]
        for _ in range(_MOST_SIMPLIFICATIONS):
            designs = np.array([best, *self.simplifications(best)])
            choice = int(np.argmin(np.where(self.proves(designs), self.oddness(designs), np.inf)))
            if choice == 0:
                break
            best = designs[choice]
        return best

    def proofs_in(self, generation: _Generation) -> Matrix:
        """The least odd of its proofs, where no rival or unread fact keeps them from passing."""
        proofs: Matrix = generation.designs[generation.lenient.passing & generation.strict.failing]
        if not len(proofs):
            return proofs
        proofs = proofs[np.argsort(self.oddness(proofs), kind="stable")[:_CONFIRMED]]
        return proofs[self.lenient_in_whole(proofs).passing]

    def confirmed(self, design: dict[str, Any], tried: int) -> Finding | None:
        """Only what the ordinary reader and evaluator agree with is reported."""
        try:
            lenient, strict = (
                evaluate(rules, bind(sheet_from_document(design, "design"), rules))
                for rules in (self.lenient, self.strict)
            )
        except DesignError:
            return None
        if lenient.verdicts[0] == PASS and strict.verdicts[0] == FAIL:
            return Finding(design, tuple(strict.flags["fail"]), tried)
        return None

    def generations(self) -> Iterator[_Generation]:
        seeds = self.breeder.seeds
        generation = self.scored(np.concatenate([seeds, self.completed(seeds)]))
        yield generation
        starts = self.relevant(generation)
        for number in range(GENERATIONS - 1):
            # Round numbers are tried first, and finer ones only when those have failed.
            generation = self.scored(self.bred(generation, starts, most_digits=2 + number // 4))
            yield generation

    def run(self) -> Finding:
        tried = 0
        for generation in self.generations():
            tried += len(generation.designs)
            proofs = self.proofs_in(generation)
            if len(proofs):
                design = self.breeder.design(self.simplest(proofs))
                if finding := self.confirmed(design, tried):
                    return finding
        return Finding(None, (), tried)


def find_witness(lenient: RuleSet, strict: RuleSet) -> Finding:
    """A design that passes `lenient` and fails `strict`. The search is seeded; finding none proves nothing."""
    with np.errstate(all="ignore"):
        return _Search(lenient, strict).run()
