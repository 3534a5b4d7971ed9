"""Searching for a real design that passes one rule set and fails another."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.submittal import bind
from rulecheck.engine.evaluation import evaluate
from rulecheck.engine.judging import judge
from rulecheck.engine.named_values import Frame
from rulecheck.engine.questions import Questions, ask_questions
from rulecheck.engine.verdicts import FAIL, PASS, failing_and_passing
from rulecheck.errors import DesignError
from rulecheck.language.values import Holes, Mask, anywhere, either, merge
from rulecheck.rules.ruleset import RuleSet
from rulecheck.studies.comparing.changes import changes_between
from rulecheck.studies.comparing.trial_designs import Breeder, Matrix

SEED = 20
GENERATIONS = 14
BROOD = 4000
_KEPT = 12
_CONFIRMED = 300


@dataclass
class _Scores:
    passing: NDArray[np.bool_]
    failing: NDArray[np.bool_]
    ratios: dict[str, Any]
    missing: Holes
    # Where a check applies that differs between the two rule sets.
    touched: NDArray[np.bool_]


@dataclass
class Finding:
    design: dict[str, Any] | None
    # The checks that it fails, and how many designs were tried.
    fails: tuple[str, ...]
    tried: int


class _Search:
    def __init__(self, lenient: RuleSet, strict: RuleSet) -> None:
        self.lenient, self.strict = lenient, strict
        self.breeder = Breeder((lenient, strict), np.random.default_rng(SEED))
        changes = (change for change in changes_between(lenient, strict) if change.substance)
        self.changed = {name for change in changes for name in (change.id, *change.reaches)}

    def score(self, designs: Matrix, rules: RuleSet, *, whole: bool = False) -> _Scores:
        """Rivals and unread facts cost more than the checks, so they are left out unless the `whole` is wanted."""
        frame, count = Frame(rules, self.breeder.columns(designs, rules)), len(designs)
        outcomes = [judge(frame, rule) for rule in rules.checks.values() if rule.decides]
        verdicts = failing_and_passing(rules, outcomes, ask_questions(frame, outcomes) if whole else Questions([], {}))
        failing, passing = (np.broadcast_to(mask, count) for mask in verdicts)
        invalid: Mask = False
        for conflict in rules.conflicts.values():
            invalid = either(invalid, frame.evaluate(conflict.when).data)
        frame.release()
        valid = ~np.broadcast_to(invalid, count)
        ratios = {item.rule.name: np.broadcast_to(item.ratio, count) for item in outcomes if item.ratio is not None}
        touched = anywhere(either(it.met, it.unmet) for it in outcomes if it.rule.name in self.changed)
        missing = merge(*(outcome.holes for outcome in outcomes))
        return _Scores(passing & valid, failing & valid, ratios, missing, np.broadcast_to(touched, count))

    def proves(self, designs: Matrix) -> NDArray[np.bool_]:
        return self.score(designs, self.lenient, whole=True).passing & self.score(designs, self.strict).failing

    def completed(self, seeds: Matrix) -> Matrix:
        """Copies of the seeds, with the inputs that either rule set still wants."""
        designs = np.repeat(seeds, max(2, 600 // len(seeds)), axis=0)
        for _ in range(4):
            missing = merge(*(self.score(designs, rules).missing for rules in (self.lenient, self.strict)))
            for index, gene in enumerate(self.breeder.genes):
                rows = np.flatnonzero(np.isnan(designs[:, index]) & missing.get(gene.name, False))
                if len(rows):
                    self.breeder.set_gene(designs, rows, index, self.breeder.draw(index, designs[rows]))
        return designs

    def promising(self, designs: Matrix, lenient: _Scores, strict: _Scores) -> Matrix:
        """For each check that differs, the passing designs that come nearest to failing it."""
        worst = np.fmax.reduce([np.zeros(len(designs)), *lenient.ratios.values()])
        # A design that fails the strict rules is worth keeping while it gets nearer to passing the lenient.
        kept = [np.argsort(np.where(strict.failing & (worst > 1), worst, np.inf))[:_KEPT]]
        for name, ratio in strict.ratios.items():
            differs = ~(ratio <= lenient.ratios.get(name, np.nan) * (1 + 1e-9)) & ~np.isnan(ratio)
            rows = np.flatnonzero(lenient.passing & differs)
            kept.append(rows[np.argsort(-ratio[rows])[:_KEPT]])
        passing = np.flatnonzero(lenient.passing & (lenient.touched | strict.touched))
        kept.append(self.breeder.generator.permutation(passing)[: 4 * _KEPT])
        return designs[np.concatenate(kept)]

    def oddness(self, designs: Matrix) -> Any:
        """How far each design is from its seed and from round numbers, and how many inputs one side lacks."""
        seeds = self.breeder.seeds[designs[:, -1].astype(int)]
        cost = np.zeros(len(designs))
        for index, gene in enumerate(self.breeder.genes):
            values = designs[:, index]
            given = ~np.isnan(values)
            cost += (given & (values != seeds[:, index])) + 0.01 * given
            cost += 2 * given * (gene.name not in self.lenient.inputs or gene.name not in self.strict.inputs)
            for digits in (1, 2, 3, 4) if gene.form.type == "number" and given.any() else ():
                rough = gene.rounded(values, designs[:, -2].astype(int), digits)
                cost += 0.04 * digits * (given & ~np.isclose(rough, values, rtol=1e-9, atol=0))
        return cost

    def simplest(self, proofs: Matrix) -> Matrix:
        """Put inputs back, round them, or drop those that one side lacks, for as long as the proof holds."""
        best = proofs[np.argmin(self.oddness(proofs))]
        for _ in range(60):
            trials = [best]
            for index in np.flatnonzero(~np.isnan(best[:-2])):
                gene = self.breeder.genes[index]
                options = [self.breeder.seeds[int(best[-1]), index]]
                if gene.name not in self.lenient.inputs or gene.name not in self.strict.inputs:
                    options.append(np.nan)
                if gene.form.type == "number":
                    options += [gene.rounded(best[index], int(best[-2]), digits) for digits in (1, 2, 3)]
                trials += [np.where(np.arange(len(best)) == index, option, best) for option in options]
            designs = np.array(trials)
            choice = int(np.argmin(np.where(self.proves(designs), self.oddness(designs), np.inf)))
            if choice == 0:
                break
            best = designs[choice]
        result: Matrix = best
        return result

    def confirmed(self, design: dict[str, Any], tried: int) -> Finding | None:
        """Only what the ordinary reader and evaluator agree with is reported."""
        try:
            passed, failed = (
                evaluate(rules, bind(sheet_from_document(design, "design"), rules))
                for rules in (self.lenient, self.strict)
            )
        except DesignError:
            return None
        proved = (passed.verdicts[0], failed.verdicts[0]) == (PASS, FAIL)
        return Finding(design, tuple(failed.flags["fail"]), tried) if proved else None

    def relevant(self, starts: Matrix) -> Matrix:
        """Those that a change bears on, and a few others, which a mutation may yet bring under it."""
        touched = self.score(starts, self.lenient).touched | self.score(starts, self.strict).touched
        others = self.breeder.generator.permutation(np.flatnonzero(~touched))[: max(np.count_nonzero(touched) // 8, 1)]
        return np.concatenate([starts[touched], starts[others]]) if touched.any() else starts

    def run(self) -> Finding:
        designs, tried = np.concatenate([self.breeder.seeds, self.completed(self.breeder.seeds)]), 0
        starts = self.relevant(designs)
        for generation in range(GENERATIONS):
            lenient, strict = self.score(designs, self.lenient), self.score(designs, self.strict)
            tried += len(designs)
            proofs = designs[lenient.passing & strict.failing]
            proofs = proofs[np.argsort(self.oddness(proofs), kind="stable")[:_CONFIRMED]]
            proofs = proofs[self.score(proofs, self.lenient, whole=True).passing] if len(proofs) else proofs
            if len(proofs) and (found := self.confirmed(self.breeder.design(self.simplest(proofs)), tried)):
                return found
            parents = self.promising(designs, lenient, strict)
            whole = self.score(parents, self.lenient, whole=True)
            parents = parents[sound] if (sound := whole.passing | whole.failing).any() else parents
            finest = 2 + generation // 4
            broods = [self.breeder.offspring(stock, BROOD // 2, finest) for stock in (starts, parents)]
            designs = np.concatenate([parents, *broods])
        return Finding(None, (), tried)


def find_witness(lenient: RuleSet, strict: RuleSet) -> Finding:
    """A design that passes `lenient` and fails `strict`. The search is seeded; finding none proves nothing."""
    with np.errstate(all="ignore"):
        return _Search(lenient, strict).run()
