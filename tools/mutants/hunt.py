"""Trying mutants, the likeliest trial first, and keeping what is learned for the next run."""

import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from pydantic import BaseModel, TypeAdapter

from tools.mutants.forking import forked, passes_in_time
from tools.mutants.mutant import Mutant, Trial, digest


class Fate(BaseModel):
    """What is known of one mutant."""

    version: str = ""
    # The trial that failed on it.
    killer: str = ""
    # For a survivor: the stamp of each trial that it has passed.
    passed: set[str] = set()


_FATES = TypeAdapter(dict[str, Fate])


def _stamp(trial: Trial) -> str:
    return digest(trial.name, trial.version)


def _run(mutant: Mutant, trials: list[Trial], seconds: float) -> Iterator[bool]:
    """Whether each trial passes, until one fails or the time is spent."""
    mutant.apply()
    start = time.process_time()
    for trial in trials:
        if time.process_time() - start > seconds:
            return
        # This stands as the trial's result if it takes the process down.
        yield False
        if not passes_in_time(trial):
            return
        yield True


class Hunt:
    def __init__(self, store: Path, seconds: float, *, again: bool) -> None:
        """Each mutant has `seconds` of trials in one run. With `again`, earlier results only say what to try first."""
        self.store = store
        self.seconds = seconds
        self.again = again
        self.fates: dict[str, Fate] = {}
        for kept in store.glob("fates-*.json"):
            self.fates |= _FATES.validate_json(kept.read_bytes())
        # For each file, and each owner in it: how many of its mutants each trial has killed.
        self._kills: dict[str, Counter[str]] = defaultdict(Counter)
        self._is_sound: dict[str, bool] = {}
        for key, fate in self.fates.items():
            self._count_kill(key, fate)

    def save(self, file: str) -> None:
        """Each mutated file has its own record, so that runs on different files may go at once."""
        fates = {key: fate for key, fate in self.fates.items() if key.startswith(f"{file} ")}
        (self.store / f"fates-{digest(file)}.json").write_bytes(_FATES.dump_json(fates))

    def _count_kill(self, key: str, fate: Fate) -> None:
        if fate.killer:
            file, owner, _ = key.split(" ", 2)
            self._kills[file][fate.killer] += 1
            self._kills[f"{file} {owner}"][fate.killer] += 1

    def untried(self, mutant: Mutant) -> list[Trial]:
        passed = self.fates[mutant.key].passed
        return [trial for trial in mutant.trials if _stamp(trial) not in passed]

    def _in_order(self, mutant: Mutant, last_killer: str) -> list[Trial]:
        in_file = self._kills[mutant.file]
        in_owner = self._kills[f"{mutant.file} {mutant.owner}"]

        def promise(trial: Trial) -> tuple[bool, float]:
            odds = trial.odds + min(in_file[trial.name], 3) + 10 * in_owner[trial.name]
            return trial.name == last_killer, odds / trial.seconds

        return sorted(self.untried(mutant), key=promise, reverse=True)

    def _passes_unmutated(self, trial: Trial) -> bool:
        """A test that fails when it runs alone would seem to kill everything."""
        if trial.name not in self._is_sound:
            self._is_sound[trial.name] = forked(lambda: iter([passes_in_time(trial)])) == [True]
            if not self._is_sound[trial.name]:
                print(f"Left out, since it fails with no mutant: {trial.name}", file=sys.stderr)
        return self._is_sound[trial.name]

    def _try(self, mutant: Mutant, fate: Fate, last_killer: str) -> None:
        trials = [trial for trial in self._in_order(mutant, last_killer) if self._is_sound.get(trial.name, True)]
        if not trials:
            return
        results = forked(partial(_run, mutant, trials, self.seconds))
        if not results:
            raise SystemExit(f"This mutant could not be applied:\n{mutant.diff}")
        passed = results.count(True)
        fate.passed.update(map(_stamp, trials[:passed]))
        if results[-1]:
            return
        if self._passes_unmutated(trials[passed]):
            fate.killer = trials[passed].name
            fate.passed.clear()
            self._count_kill(mutant.key, fate)
        else:
            self._try(mutant, fate, "")

    def kills(self, mutant: Mutant) -> bool:
        """A kill stands while the mutant's owner is unchanged and its killer still reaches it."""
        fate = self.fates.get(mutant.key, Fate())
        last_killer = fate.killer
        has_lost_killer = bool(last_killer) and all(trial.name != last_killer for trial in mutant.trials)
        if self.again or has_lost_killer or fate.version != mutant.version:
            fate = Fate(version=mutant.version)
        self.fates[mutant.key] = fate
        if not fate.killer:
            self._try(mutant, fate, last_killer)
        return bool(fate.killer)
