"""Hunting some mutants file by file, and saying what came of it."""

import sys
from collections import defaultdict
from dataclasses import dataclass

from tools.mutants.hunt import Hunt
from tools.mutants.mutant import Mutant
from tools.mutants.settings import Harmless


@dataclass
class Score:
    name: str
    killed: int = 0
    harmless: int = 0
    survived: int = 0

    @property
    def row(self) -> str:
        count = self.killed + self.harmless + self.survived
        share = self.killed / max(count, 1)
        return f"| {self.name} | {count} | {self.killed} | {self.harmless} | {self.survived} | {share:.0%} |"


def _print_stale_entries(file: str, mutants: list[Mutant], harmless: Harmless) -> None:
    for owner, reasons in harmless.get(file, {}).items():
        changes = {mutant.after for mutant in mutants if mutant.owner == owner}
        if not changes:
            print(f"harmless.yaml lists what is no longer there: {file} {owner}\n")
        elif isinstance(reasons, dict):
            for change in sorted(reasons.keys() - changes):
                print(f"harmless.yaml lists what is no longer there: {file} {owner} {change}\n")


def _score(file: str, mutants: list[Mutant], hunt: Hunt, harmless: Harmless) -> Score:
    print(f"Trying {len(mutants)} mutants of {file}", file=sys.stderr)
    score = Score(file)
    for mutant in mutants:
        if mutant.is_listed_in(harmless):
            score.harmless += 1
        elif hunt.kills(mutant):
            score.killed += 1
        else:
            score.survived += 1
            tried = len(mutant.trials) - len(hunt.untried(mutant))
            print(f"{mutant.diff}\n  passed {tried} of the {len(mutant.trials)} tests that reach it\n", flush=True)
    _print_stale_entries(file, mutants, harmless)
    return score


def scores_of(mutants: list[Mutant], hunt: Hunt, harmless: Harmless) -> list[Score]:
    """Each survivor is printed as it is found."""
    by_file = defaultdict(list)
    for mutant in mutants:
        by_file[mutant.file].append(mutant)
    scores = []
    for file, mutants_of_file in by_file.items():
        try:
            scores.append(_score(file, mutants_of_file, hunt, harmless))
        finally:
            hunt.save(file)
    return scores


def print_table(scores: list[Score]) -> None:
    total = Score("All")
    print("| File | Mutants | Killed | Harmless | Survived | Share killed |")
    print("| --- | --- | --- | --- | --- | --- |")
    for score in scores:
        print(score.row)
        total.killed += score.killed
        total.harmless += score.harmless
        total.survived += score.survived
    print(total.row)
