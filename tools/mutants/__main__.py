"""python -m tools.mutants [--again] [--seconds N] [PATH ...]. docs/testing.md describes it."""

import argparse
import math
import os
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field

import hypothesis
import pytest

from tools.mutants.code_mutants import SourceFile
from tools.mutants.hunt import Hunt
from tools.mutants.mutant import Mutant
from tools.mutants.rule_mutants import rule_mutants
from tools.mutants.scores import Score, print_table, scores_of
from tools.mutants.settings import ROOT, Settings, is_under, python_files, read_harmless, read_settings
from tools.mutants.suite import Suite

STORE = ROOT / ".mutants_cache"
_RULE_FOLDERS = ["rulesets", "schemas"]
_PYTEST_FLAGS = ["-qq", "--tb=native", "--capture=sys", "--disable-warnings", "-p", "no:cacheprovider"]


@dataclass
class _Plugin:
    """Takes over from pytest once the tests are collected."""

    work: Callable[[list[pytest.Item]], list[Score]]
    scores: list[Score] = field(default_factory=list)

    def pytest_sessionstart(self) -> None:
        # Any failure will do, so no time goes on finding the smallest.
        phases = [hypothesis.Phase.explicit, hypothesis.Phase.generate]
        hypothesis.settings.register_profile("mutants", hypothesis.settings(), phases=phases)
        hypothesis.settings.load_profile("mutants")

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            raise session.Interrupted("the tests could not be collected")
        self.scores = self.work(session.items)
        return True


@dataclass
class _Run:
    settings: Settings
    only: list[str]
    hunt: Hunt

    def _wanted_modules(self, paths: list[str]) -> list[str]:
        """A group is not looked at unless it is wanted, so that its files may be in the middle of a move."""
        related = [
            path for path in paths if is_under(path, self.only) or any(is_under(one, [path]) for one in self.only)
        ]
        return [file for file in python_files(related) if is_under(file, self.only)]

    @property
    def wants_rules(self) -> bool:
        return any(is_under(path, _RULE_FOLDERS) for path in self.only)

    def test_paths(self) -> list[str]:
        paths = [path for group in self.settings.code if self._wanted_modules(group.modules) for path in group.tests]
        if self.wants_rules:
            paths += self.settings.reference
        return list(dict.fromkeys(paths))

    def scores(self, tests: list[pytest.Item]) -> list[Score]:
        def tests_under(paths: list[str]) -> list[pytest.Item]:
            return [test for test in tests if is_under(test.path.relative_to(ROOT).as_posix(), paths)]

        mutants: list[Mutant] = []
        suites = []
        for group in self.settings.code:
            if wanted := self._wanted_modules(group.modules):
                files = [SourceFile(file) for file in wanted]
                suite = Suite(tests_under(group.tests), python_files(group.modules), STORE)
                suites.append(suite)
                mutants += [mutant for file in files for mutant in file.mutants(self.settings, suite.covering)]
        if self.wants_rules:
            suite = Suite(tests_under(self.settings.reference), [], STORE)
            suites.append(suite)
            mutants += [mutant for mutant in rule_mutants(suite.using) if is_under(mutant.file, self.only)]
        for suite in suites:
            suite.forget()
        return scores_of(mutants, self.hunt, read_harmless())


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.mutants")
    parser.add_argument("only", nargs="*", default=["rulecheck", *_RULE_FOLDERS], help="files or folders to mutate")
    parser.add_argument("--again", action="store_true", help="try the mutants that an earlier run killed, too")
    parser.add_argument("--seconds", type=float, default=math.inf, help="give up on a mutant after so long")
    options = parser.parse_args()

    os.chdir(ROOT)
    STORE.mkdir(exist_ok=True)
    run = _Run(read_settings(), options.only, Hunt(STORE, options.seconds, again=options.again))
    if not run.test_paths():
        parser.error("tools/mutants/settings.yaml lists none of these files")
    plugin = _Plugin(run.scores)
    with tempfile.TemporaryDirectory() as scratch:
        flags = [*_PYTEST_FLAGS, f"--basetemp={scratch}/tests"]
        if status := pytest.main([*flags, *run.test_paths()], [plugin]):
            return status
    print_table(plugin.scores)
    return 1 if any(score.survived for score in plugin.scores) else 0


if __name__ == "__main__":
    sys.exit(main())
