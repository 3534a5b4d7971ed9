"""The designs that test the rule library, through the calculator. Those of tests/engine and tests/deciding go too."""

import shlex

import pytest

import rulecheck
from rulecheck.designs.submittal import read_example
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import evaluate
from rulecheck.rules.catalogue import Catalogue
from tests.calculator.agreement import IN_FULL, assert_calculator_agrees
from tests.support import ROOT, read_yaml

FOLDER = ROOT / "tests" / "library" / "traps" / "designs"
TRAPS = [trap for trap in read_yaml(FOLDER / "expected.yaml") if trap["is"] != "invalid"]


@pytest.mark.parametrize("trap", TRAPS, ids=lambda trap: trap["run"])
def test_a_trap(trap):
    file, *flags = shlex.split(trap["run"])
    audit = rulecheck.check(FOLDER / file, dict(zip(flags[::2], flags[1::2], strict=True)).get("-r"))
    assert audit.verdict == trap["is"]
    # `export` refuses a span that may be in feet.
    assert assert_calculator_agrees(audit) == (0 if trap["run"] == "feet-as-inches.yaml" else len(audit.bearings))


if IN_FULL:

    @pytest.mark.parametrize("name", [layer.id for layer in Catalogue().layers()])
    def test_every_example_of_a_rule_set(name):
        rules = rulecheck.load_rules(name)
        examples = [example for example in rules.top.examples if example.expect.verdict != "invalid"]
        audits = [Audit(rules, [evaluate(rules, read_example(example, rules))], None, {}) for example in examples]
        compared = sum(map(assert_calculator_agrees, audits))
        assert compared > 0 or not examples
        print(compared, "designs")
