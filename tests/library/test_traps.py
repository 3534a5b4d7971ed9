"""Files that release 1.0.0 got wrong. Each folder's expected.yaml gives the right outcome, and why."""

import shlex

import pytest
import yaml

from tests.support import ROOT

TRAPS = [
    (path.parent, trap)
    for path in sorted(ROOT.glob("tests/library/traps/*/expected.yaml"))
    for trap in yaml.safe_load(path.read_text(encoding="utf-8"))
]
EXIT = {"pass": 0, "fail": 1, "invalid": 2, "incomplete": 3}


def has_warning(result):
    statuses = [check["status"] for bearing in result["bearings"] for check in bearing["checks"].values()]
    return "warn" in statuses or any(bearing["warnings"] for bearing in result["bearings"])


@pytest.mark.parametrize(("folder", "trap"), TRAPS, ids=[trap["run"] for _, trap in TRAPS])
def test_the_outcome_is_right(run, monkeypatch, folder, trap):
    monkeypatch.chdir(folder)
    done = run("check", *shlex.split(trap["run"]), "--format", "json")
    result = done.json if done.out else {"verdict": "invalid", "bearings": [], "notices": []}
    assert done.status == EXIT[result["verdict"]]
    if trap["is"] == "warned":
        assert result["verdict"] != "pass" or has_warning(result) or result["notices"]
    elif trap["is"] == "not pass":
        assert result["verdict"] != "pass"
    else:
        assert result["verdict"] == trap["is"]
    if trap["run"].startswith("sound-"):
        assert not has_warning(result)
    if "ratio" in trap:
        assert max(bearing["ratio"] for bearing in result["bearings"]) == pytest.approx(trap["ratio"], abs=0.0015)
    if "ids" in trap:
        assert [bearing["id"] for bearing in result["bearings"]] == trap["ids"]
