"""The calculator against the engine, without a spreadsheet program: each formula is worked out as one would."""

import os
from unittest import mock

import pytest

from rulecheck.calculator.filling import doubts_with_no_cell, typed_cells, word_at
from rulecheck.calculator.model import Calculator
from rulecheck.calculator.saved_values import saved_values
from rulecheck.calculator.shown_figures import digests_of
from rulecheck.engine.audit import Audit

# `make agreement` sets it, for many more designs.
IN_FULL = bool(os.environ.get("RULECHECK_EVERY_TYPE"))


_MAKE_AUDIT = Audit.__init__
_COMPILED = {}


def compiled_once(rules, choices, system):
    """In place of `Calculator`, which nothing changes once it is made, however often its rules are loaded."""
    key = (digests_of(rules), *choices.items(), system)
    if key not in _COMPILED:
        _COMPILED[key] = Calculator(rules, choices, system)
    return _COMPILED[key]


def compiled(rules, kind, system):
    return compiled_once(rules, {"type": kind} if kind else {}, system)


def shown_by(calculator, typed):
    return saved_values(calculator.cells.formulas, calculator.cells.constants | typed)


def engine_cells(audit, index=0):
    """What the engine makes of one row, under the calculator's names."""
    rules, bearing = audit.rule_set, audit.bearings[index]
    if bearing.verdict == "invalid":
        return {"verdict": "invalid"}
    cells = {"verdict": bearing.verdict, "overall.utilisation": bearing.utilisation}
    for name, check in bearing.checks.items():
        if not name.startswith(("unconfirmed.", "claimed.")):
            cells[f"status.{name}"] = check.status
        if name in rules.checks:
            cells[f"ratio.{name}"] = check.ratio
    figures = [name for name in rules.quantities if rules.name_kinds[name].numeric]
    known = audit.bearings.alone(index).measures.known(figures, 0)
    cells |= {f"value.{name}": known[name].value if name in known else None for name in figures}
    return {name.replace("-", "_"): value for name, value in cells.items()}


def _as_a_cell(value):
    if value is None:
        return ""
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-7, abs=1e-9)


def disagreements(wanted, shown):
    """Each cell that differs, with the engine's value and the calculator's. It may not ask a question of its own."""
    questions = [name for name in shown if name.startswith(("status.stated.", "status.unread."))]
    wanted = dict.fromkeys(questions, "not_applicable") | wanted
    pairs = {name: (value, shown.get(name, "no cell")) for name, value in wanted.items()}
    return {name: (ours, theirs) for name, (ours, theirs) in pairs.items() if theirs != _as_a_cell(ours)}


def _fits_a_calculator(rules, designs, row):
    """It has no cells for load cases, for a doubt about how a file was read, or for text that is no value."""
    doubts = doubts_with_no_cell(rules, designs, row)
    return not (designs.loads or doubts or any(error.touches(row) for error in designs.errors))


def assert_calculator_agrees(audit):
    """On every row that a calculator can hold. It returns how many those are."""
    compared = 0
    for index in range(len(audit.bearings)):
        part, row = audit.bearings.locate(index)
        if _fits_a_calculator(audit.rule_set, part.designs, row):
            calculator = compiled(audit.rule_set, word_at(part.designs.columns.get("type"), row), audit.system)
            shown = shown_by(calculator, typed_cells(calculator, part.designs, row))
            assert not disagreements(engine_cells(audit, index), shown), part.designs.typed(row)
            compared += 1
    return compared


def without_the_calculator():
    """A context in which a test repeats audits that have been compared already."""
    return mock.patch.object(Audit, "__init__", _MAKE_AUDIT)


@pytest.fixture(autouse=True)
def through_the_calculator_too(request, monkeypatch):
    """Where a conftest.py imports this, every audit that a test makes, by any door, is repeated in a calculator.

    A property test's many designs wait for `make agreement`.
    """
    if request.node.get_closest_marker("hypothesis") and not IN_FULL:
        return

    def make_and_compare(audit, *arguments):
        _MAKE_AUDIT(audit, *arguments)
        assert_calculator_agrees(audit)

    monkeypatch.setattr(Audit, "__init__", make_and_compare)
