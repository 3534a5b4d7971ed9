"""Tiny rule sets, in which each decision can be worked out at a glance."""

from unittest import mock

import numpy as np

import rulecheck
from rulecheck.designs.sources import Upload
from tests.calculator.agreement import without_the_calculator

NUMBERS = {name: {} for name in "abcde"}


def rules_with(inputs=None, **sections):
    """On no vocabulary, with plain numbers a to e, a flag and a word."""
    usual = NUMBERS | {"flag": {"type": "boolean"}, "word": {"values": ["red", "green"]}}
    return rulecheck.load_rules(
        {"id": "toy", "version": "1", "vocabulary": "none", "inputs": usual | (inputs or {}), **sections}
    )


def upload(*lines, name="bearings.csv"):
    return Upload(name, "\n".join([*lines, ""]).encode())


def _flags_of(bearing, rules):
    """What a summary should list for one row, from its full result."""
    flags = set()
    for name, check in bearing.checks.items():
        if check.status in ("missing", "gap") and (name not in rules.checks or rules.checks[name].is_question):
            flags.add(("question", name))
        elif check.status == "missing":
            flags |= {("missing", wanted) for wanted in check.missing if check.level != "should"}
        elif check.status not in ("pass", "not_applicable"):
            flags.add((check.status, name))
        if check.basis == "unverified" and check.status in ("pass", "fail"):
            flags.add(("unverified", name))
    return flags


def audited(designs, rules, **options):
    """Each row's result. A long schedule is worked in blocks, and summed up from arrays, which must say the same."""
    bearings = rulecheck.check(designs, rules, **options).bearings[:]
    for size in (1, 2):
        with mock.patch("rulecheck.engine.evaluation.BLOCK_ROWS", size), without_the_calculator():
            audit = rulecheck.check(designs, rules, **options)
        assert [bearing.checks for bearing in audit.bearings] == [bearing.checks for bearing in bearings]
        assert list(audit.verdicts) == [bearing.verdict for bearing in bearings]
        assert [audit.governing(row) for row in range(len(bearings))] == [bearing.governing for bearing in bearings]
        for name in rules.checks:
            checks = [bearing.checks.get(name) for bearing in bearings]
            assert list(audit.statuses(name)) == [check.status if check else "not_applicable" for check in checks]
            ratios = np.array([check and check.ratio for check in checks], float)
            np.testing.assert_array_equal(audit.ratios(name), ratios)
        flags = audit.parts[0].flags
        for row, bearing in enumerate(bearings):
            listed = {(heading, name) for heading in flags for name, rows in flags[heading].items() if rows[row]}
            assert listed == _flags_of(bearing, rules)
    return bearings


def results(rules, *designs):
    """The designs as the rows of one schedule. Each must have the same result alone."""
    rows = [{"id": f"row {number}", **design} for number, design in enumerate(designs)]
    together = audited({"units": "us", "bearings": rows}, rules)
    for row, bearing in zip(rows, together, strict=True):
        (alone,) = rulecheck.check({"units": "us", **row}, rules).bearings
        assert (alone.verdict, alone.governing, alone.checks) == (bearing.verdict, bearing.governing, bearing.checks)
        assert (alone.unused, alone.assumed) == (bearing.unused, bearing.assumed)
    return together


def outcome(bearing):
    """Its verdict, then the id and status of each result that applies."""
    shown = [f"{name} {check.status}" for name, check in bearing.checks.items() if check.status != "not_applicable"]
    return f"{bearing.verdict}: {', '.join(shown)}".rstrip(": ")


def assert_outcomes(rules, *pairs):
    """Each pair is a design and its outcome."""
    bearings = results(rules, *(design for design, _ in pairs))
    assert [outcome(bearing) for bearing in bearings] == [wanted for _, wanted in pairs]
    return bearings
