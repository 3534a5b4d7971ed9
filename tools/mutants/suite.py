"""The collected tests as trials: how long each takes, and which lines it runs."""

import gc
import importlib
import json
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import coverage  # type: ignore[import-not-found, unused-ignore]
import pytest
from _pytest.runner import runtestprotocol
from pydantic import BaseModel

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from tools.mutants.forking import forked
from tools.mutants.mutant import Trial, digest
from tools.mutants.settings import ROOT


class _Measured(BaseModel):
    """One test, on the code as it is."""

    passed: bool
    seconds: float
    lines: dict[str, list[int]] = {}
    rule_sets: list[str] = []


class _Survey(BaseModel):
    """One file of tests."""

    version: str
    tests: dict[str, _Measured] = {}
    # What the tests import as they run.
    imports: list[str] = []


def _passes(test: pytest.Item) -> bool:
    return not any(report.failed for report in runtestprotocol(test, log=False))


def _text_of(file: str | Path) -> str:
    return (ROOT / file).read_text(encoding="utf-8")


class Suite:
    def __init__(self, tests: list[pytest.Item], sources: list[str], store: Path) -> None:
        """`sources` are the files whose lines matter. `store` keeps the measurements for the next run."""
        self.sources = sources
        self.store = store
        self.rule_sets = [rulecheck.load_rules(layer.id) for layer in Catalogue().layers()]
        self.trials: list[Trial] = []
        self._covering: dict[tuple[str, int], set[int]] = defaultdict(set)
        # For each bundled rule set: the tests that check some design under it.
        self.using: dict[str, list[Trial]] = defaultdict(list)
        self._warm_up()
        by_file = defaultdict(list)
        for test in tests:
            by_file[test.path].append(test)
        for path, tests_of_file in by_file.items():
            self._add(path, tests_of_file)

    def _warm_up(self) -> None:
        """Whatever is built at its first use is built here, and not in each copy of the process."""
        rulecheck.check(ROOT / "examples/steel-reinforced-a.yaml").to_dict()
        gc.collect()

    def forget(self) -> None:
        """A result that is kept from before would hide the code that made it."""
        for rules in self.rule_sets:
            rules.memo.clear()
        files = {str(ROOT / source) for source in self.sources}
        for name, module in list(sys.modules.items()):
            if name.startswith("rulecheck") and getattr(module, "__file__", None) in files:
                for function in vars(module).values():
                    if hasattr(function, "cache_clear") and function.__module__ == name:
                        function.cache_clear()

    def _measure(self, tests: list[pytest.Item], version: str) -> Iterator[_Survey]:
        survey = _Survey(version=version)
        imported = set(sys.modules)
        tracer = coverage.Coverage(
            data_file=None, config_file=False, include=[str(ROOT / file) for file in self.sources]
        )
        tracer.set_option("run:disable_warnings", ["no-data-collected"])
        if self.sources:
            tracer.start()
        for test in tests:
            self.forget()
            if self.sources:
                tracer.switch_context(test.nodeid)
            start = time.process_time()
            passed = _passes(test)
            seconds = time.process_time() - start
            # Checking a design leaves something in its rules' memo.
            used = [rules.name for rules in self.rule_sets if rules.memo]
            survey.tests[test.nodeid] = _Measured(passed=passed, seconds=seconds, rule_sets=used)
        tracer.stop()
        for source in self.sources:
            for line, names in tracer.get_data().contexts_by_lineno(str(ROOT / source)).items():
                for name in survey.tests.keys() & names:
                    survey.tests[name].lines.setdefault(source, []).append(line)
        survey.imports = [name for name in sys.modules if name not in imported]
        yield survey

    def _survey(self, path: Path, tests: list[pytest.Item]) -> _Survey:
        names = [test.nodeid for test in tests]
        version = digest(_text_of(path), *names, *map(_text_of, self.sources))
        file = self.store / f"{path.stem}-{digest(str(path), *self.sources)}.json"
        if file.exists():
            survey = _Survey(**json.loads(file.read_text(encoding="utf-8")))
            if survey.version == version and all(test.passed for test in survey.tests.values()):
                return survey
        print(f"Measuring {path.relative_to(ROOT)}", file=sys.stderr)
        (survey,) = forked(partial(self._measure, tests, version))
        file.write_text(survey.model_dump_json(), encoding="utf-8")
        return survey

    def _add(self, path: Path, tests: list[pytest.Item]) -> None:
        survey = self._survey(path, tests)
        for name in survey.imports:
            with suppress(ImportError):
                importlib.import_module(name)
        version = digest(_text_of(path))
        for test in tests:
            measured = survey.tests[test.nodeid]
            if not measured.passed:
                print(f"Left out, since it fails with no mutant: {test.nodeid}", file=sys.stderr)
                continue
            for source, lines in measured.lines.items():
                for line in lines:
                    self._covering[source, line].add(len(self.trials))
            trial = Trial(test.nodeid, version, measured.seconds, partial(_passes, test))
            self.trials.append(trial)
            for name in measured.rule_sets:
                self.using[name].append(trial)

    def covering(self, source: str, lines: range) -> list[Trial]:
        positions = {position for line in lines for position in self._covering.get((source, line), ())}
        return [self.trials[position] for position in sorted(positions)]
