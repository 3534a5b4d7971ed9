"""Tiny rule sets, in which each decision can be worked out at a glance."""

import rulecheck

NUMBERS = {name: {} for name in "abcde"}


def rules_with(inputs=None, **sections):
    """On no vocabulary, with plain numbers a to e, a flag and a word."""
    usual = NUMBERS | {"flag": {"type": "boolean"}, "word": {"values": ["red", "green"]}}
    return rulecheck.load_rules(
        {"id": "toy", "version": "1", "vocabulary": "none", "inputs": usual | (inputs or {}), **sections}
    )


def results(rules, *designs):
    """The designs as the rows of one schedule. Each must have the same result alone."""
    rows = [{"id": f"row {number}", **design} for number, design in enumerate(designs)]
    together = rulecheck.check({"units": "us", "bearings": rows}, rules).bearings[:]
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
