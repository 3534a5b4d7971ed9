"""`make release`, in a copy of the project."""

import json
import shutil
import subprocess
import sys
from functools import partial

import pytest

from rulecheck.files.resources import RELEASES
from tests.support import EXAMPLES, ROOT, overlay

BASE = """\
id: base
version: 1.0.0
vocabulary: none
inputs:
  rise: {unit: in}
parameters:
  most: {value: 8 in}
checks:
  rise.most: {require: rise <= most}
examples:
  - {name: Low, design: {rise: 5 in}, expect: {checks: {rise.most: pass}}}
  - {name: High, design: {rise: 9 in}, expect: {checks: {rise.most: fail}}}
"""
COUNTY = """\
id: county
version: 1.0.0
extends: base@1.0.0
checks:
  rise.least: {require: 4 * inch <= rise}
examples:
  - {name: Usual, design: {rise: 6.5 in}, expect: {verdict: pass, checks: {rise.least: pass}}}
  - {name: Flat, design: {rise: 3 in}, expect: {checks: {rise.least: fail}}}
"""


def run_in(folder, *arguments):
    return subprocess.run([sys.executable, "-m", *map(str, arguments)], cwd=folder, capture_output=True, text=True)


@pytest.fixture
def clone(tmp_path):
    """Runs a module in the scratch folder, into which the test has copied a project."""
    return partial(run_in, tmp_path)


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """A project with a released library of two small rule sets, whose examples take no time."""
    root = tmp_path_factory.mktemp("released")
    for name in ("rulecheck", "schemas", "tools"):
        shutil.copytree(ROOT / name, root / name)
    shutil.rmtree(root / "schemas/vocabularies/bearing")
    (root / "releases").mkdir()
    for name, text in (("base", BASE), ("county", COUNTY)):
        (root / "rulesets" / name).mkdir(parents=True)
        (root / "rulesets" / name / "ruleset.yaml").write_text(text)
    done = run_in(root, "tools.release")
    assert done.stdout == "Froze base@1.0.0, county@1.0.0.\n", done.stderr
    return root


@pytest.fixture
def base(released, tmp_path):
    """The file of `base`, in the test's own copy of that project."""
    shutil.copytree(released, tmp_path, dirs_exist_ok=True)
    return tmp_path / "rulesets" / "base" / "ruleset.yaml"


def edit(path, old, new):
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")


def library_files(root):
    files = [*root.glob("rulesets/*/*"), *root.glob("releases/*")]
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in files}


def test_changing_a_limit_is_an_edit_a_version_and_one_command(clone, base, tmp_path):
    edit(base, "value: 8 in", "value: 7 in")
    assert "differ from their frozen versions: base@1.0.0" in clone("tools.release").stderr
    edit(base, "version: 1.0.0", "version: 1.1.0\ncorrections: [{version: 1.1.0, was: Too high.}]")
    assert "county@1.1.0" in clone("tools.release").stdout
    assert (tmp_path / "releases" / "county@1.1.0.json").read_text().startswith('{\n "documents": [\n')
    (tmp_path / "step.yaml").write_text("rise: 7.5 in")
    new = clone("rulecheck", "check", "step.yaml", "-r", "county")
    old = clone("rulecheck", "check", "step.yaml", "-r", "county@1.0.0")
    assert (new.returncode, old.returncode) == (1, 0) and "Too high." in old.stderr


def test_a_failing_example_or_an_untried_check_is_refused_before_anything_is_written(clone, base, tmp_path):
    """The county's example fails only once its pin has moved."""
    edit(base, "version: 1.0.0", "version: 1.1.0")
    edit(base, "value: 8 in", "value: 6 in")
    edit(base, "checks:\n", "checks:\n  rise.some: {require: 1 * inch <= rise}\n")
    before = library_files(tmp_path)
    done = clone("tools.release")
    assert done.returncode == 1 and library_files(tmp_path) == before
    assert "base: no examples show these both met and not met: rise.some" in done.stderr
    assert "county: some of its examples fail" in done.stderr


def test_every_frozen_file_is_indented():
    assert [path.name for path in RELEASES.iterdir() if path.read_bytes()[1:3] != b"\n "] == []


def test_a_users_id_that_is_bundled_later_stays_theirs(clone, tmp_path):
    for name in ("rulecheck", "rulesets", "schemas", "releases"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for folder, cap in (("rulesets/newcomer", "0.1 ksi"), ("agency/newcomer", "0.7 ksi")):
        (tmp_path / folder).mkdir(parents=True)
        rules = overlay("aashto-2007@1.1.0", id="newcomer", amend={"parameters": {"plain_stress_cap": {"value": cap}}})
        (tmp_path / folder / "ruleset.yaml").write_text(json.dumps(rules))
    done = clone("rulecheck", "check", EXAMPLES / "plain-pad.yaml", "-r", "newcomer", "--rules-path", "agency")
    assert "at most 0.7 " in done.stdout and "yours is used" in done.stderr
