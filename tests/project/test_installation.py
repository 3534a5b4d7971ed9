"""Installed outside the checkout, the command finds its rule sets."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import EXAMPLES, ROOT

# The dependencies and the build backend are those already installed, so no network is needed.
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def from_wheel(source, scratch):
    subprocess.run([*PIP, "wheel", *OFFLINE, "-w", scratch, source], check=True)
    return next(scratch.glob("bearing_rulecheck-*.whl"))


def from_git(source, scratch):
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Snapshot"]):
        subprocess.run([*git, *command], check=True)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("build", [from_wheel, from_git])
def test_installed_copy(build, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__", "tests"))
    subprocess.run([*PIP, "install", *OFFLINE, "--no-compile", "--target", site, build(source, tmp_path)], check=True)
    shutil.rmtree(source)

    def run(*command):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    found = run(sys.executable, "-c", "from rulecheck.files.resources import RULESETS; print(RULESETS)")
    assert found.stdout.startswith(str(site.resolve()))
    done = run(site / "bin" / "rulecheck", "check", EXAMPLES / "nevada-manual.yaml", "-r", "aashto-2014")
    assert (done.returncode, done.stdout[:4]) == (0, "PASS")
