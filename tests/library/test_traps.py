"""Files that an earlier release got wrong. Each folder's expected.yaml gives the right outcome of each run, and why.

`run` is what follows `rulecheck check`, and `is` the verdict. findings.py has the keys for what lies behind it. Also:

    checks  a check's status or its ratio, on the last bearing
    rival   the check that is not met on a rival, and its ratio there
    ratio   the highest governing ratio
    ids     each bearing's id and its verdict
    says    a pattern that the terminal's report must have; `never` is one that it must not
"""

import re
import shlex

import pytest

import rulecheck
from tests.library.findings import NAMED, assert_findings
from tests.support import ROOT, read_yaml

LIBRARY = ROOT / "tests" / "library"
FOLDERS = [*(LIBRARY / "traps" / name for name in ("designs", "tables", "parts")), LIBRARY / "load_traps"]
TRAPS = [
    pytest.param(folder, trap, id=trap["run"]) for folder in FOLDERS for trap in read_yaml(folder / "expected.yaml")
]
EVIDENCE = {*NAMED, "remarks", "faults", "checks", "rival", "ratio", "ids"}


def assert_figures(bearings, trap):
    checks = bearings[-1]["checks"]
    for name, right in trap.get("checks", {}).items():
        if isinstance(right, str):
            assert checks[name]["status"] == right, name
        else:
            assert checks[name]["ratio"] == pytest.approx(right, rel=0.002), name
    if "rival" in trap:
        rivals = [check["rival"] for check in checks.values() if check["rival"] and check["status"] != "pass"]
        assert {rival["check"]: rival["ratio"] for rival in rivals} == pytest.approx(trap["rival"], rel=0.002)
    if "ratio" in trap:
        assert max(bearing["ratio"] for bearing in bearings) == pytest.approx(trap["ratio"], abs=0.0015)
    if "ids" in trap:
        assert [(bearing["id"], bearing["verdict"]) for bearing in bearings] == list(trap["ids"].items())


@pytest.mark.parametrize(("folder", "trap"), TRAPS)
def test_the_verdict_and_its_findings(run, monkeypatch, folder, trap):
    assert trap.keys() & EVIDENCE, "say what lies behind the verdict"
    assert trap.keys() <= EVIDENCE | {"run", "is", "says", "never", "why"}
    monkeypatch.chdir(folder)
    arguments = shlex.split(trap["run"])
    done = run("check", *arguments, "--format", "json")
    assert_findings(done, trap["is"], trap)
    if trap["is"] != "invalid":
        assert_figures(done.json["bearings"], trap)
    if folder.name == "load_traps":
        assert rulecheck.replay(done.json).differences == ()
    if "says" in trap:
        assert re.search(trap["says"], run("check", *arguments).flowing)
    if "never" in trap:
        assert not re.search(trap["never"], run("check", *arguments).flowing)
