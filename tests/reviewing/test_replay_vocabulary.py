"""A result is repeated only on the vocabulary that it was made with."""

import json
import shutil
from pathlib import Path

import pytest

from tests.support import EXAMPLES


@pytest.fixture(autouse=True)
def saved_result(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(EXAMPLES / "stair", "stair")
    run("check", "stair/design.yaml", "-o", "result.json")


def edit(file, old, new):
    path = Path("stair/vocabulary", file)
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("ruleset.yaml", "{min: 1}", "{min: 2}"), ("extras/loads.yaml", "People", "Visitors")],
)
def test_an_edited_vocabulary_is_refused_until_a_copy_is_offered(run, file, old, new):
    shutil.copytree("stair", "kept")
    edit(file, old, new)
    refused = run("replay", "result.json")
    assert refused.status == 2 and "needs the vocabulary `stair` 1.0.0" in refused.err
    assert "Every result is the same" in run("replay", "result.json", "-r", "kept/rules.yaml").out


def test_a_comment_is_no_edit(run):
    edit("ruleset.yaml", "# Load cases fill", "# The cases fill")
    assert "Every result is the same" in run("replay", "result.json").out


def test_a_result_that_records_no_vocabulary_is_still_repeated(run):
    result = json.loads(Path("result.json").read_text())
    del result["vocabulary"]
    Path("result.json").write_text(json.dumps(result))
    assert "Every result is the same" in run("replay", "result.json").out
