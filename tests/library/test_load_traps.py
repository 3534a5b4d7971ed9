"""Loads that release 1.1.0 added up wrongly or could not read. Each run has its verdict, and the finding behind it."""

import re
import shlex

import pytest
import yaml

import rulecheck
from tests.library.test_traps import EXIT
from tests.support import ROOT

FOLDER = ROOT / "tests" / "library" / "load_traps"
TRAPS = yaml.safe_load((FOLDER / "expected.yaml").read_text(encoding="utf-8"))


def warnings_of(result):
    warned = {
        name for bearing in result["bearings"] for name, check in bearing["checks"].items() if check["status"] == "warn"
    }
    return warned | {warning for bearing in result["bearings"] for warning in bearing["warnings"]}


@pytest.mark.parametrize("trap", TRAPS, ids=[trap["run"] for trap in TRAPS])
def test_the_verdict_and_its_finding(run, monkeypatch, trap):
    monkeypatch.chdir(FOLDER)
    done = run("check", *shlex.split(trap["run"]), "--format", "json")
    result = done.json
    assert (result["verdict"], done.status) == (trap["is"], EXIT[trap["is"]])
    checks = result["bearings"][-1]["checks"]
    asked = [name for name, check in checks.items() if check["status"] in ("missing", "gap") and check["finding"]]
    assert asked == trap.get("asks", [])
    assert len(warnings_of(result)) <= trap.get("warns", len(asked))
    for name, right in trap.get("checks", {}).items():
        if isinstance(right, str):
            assert checks[name]["status"] == right
        else:
            assert checks[name]["ratio"] == pytest.approx(right, rel=0.002)
    if "says" in trap:
        assert re.search(trap["says"], run("check", *shlex.split(trap["run"])).flowing)
    assert trap.keys() & {"checks", "asks"}
    assert rulecheck.replay(result).differences == ()
