"""A kept rule set is never stale, and runs nothing."""

import hashlib
import os
import pickle
import shutil

import pytest

import rulecheck
from rulecheck.reports.writers.rules_json import describe_rules
from rulecheck.rules import snapshots
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.stack_loading import load_stack
from tests.support import EXAMPLES, ROOT

STACK = "aashto-2024+ndot-2008"


def afresh(stack=STACK):
    """With a folder in the catalogue, no snapshot is used."""
    return load_stack(stack, Catalogue([EXAMPLES / "bridge"]))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(snapshots, "FOLDER", tmp_path / "kept")
    return tmp_path / "kept"


@pytest.mark.parametrize("stack", [STACK, "aashto-2007@1.0.0", "txdot", "bearing-selection"])
def test_it_gives_what_resolving_gives(stack):
    resolved = snapshots.snapshot_of(stack, lambda: afresh(stack))
    kept = snapshots.snapshot_of(stack, pytest.fail)
    assert describe_rules(kept) == describe_rules(resolved) and kept.notices == resolved.notices
    kept.elsewhere = resolved.elsewhere
    results = [rulecheck.check(EXAMPLES / "nevada-manual.yaml", rules).to_dict() for rules in (kept, resolved)]
    assert results[0] == results[1]


def test_one_that_is_damaged_or_would_run_code_is_done_without(folder, tmp_path):
    class Payload:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "ran"),)

    snapshots.snapshot_of(STACK, afresh)
    (path,), hostile = folder.iterdir(), pickle.dumps(Payload())
    for content in (path.read_bytes().replace(b"Method A", b"Method Z"), hashlib.sha256(hostile).digest() + hostile):
        path.write_bytes(content)
        resolved = afresh()
        assert snapshots.snapshot_of(STACK, lambda resolved=resolved: resolved) is resolved
    assert not (tmp_path / "ran").exists()


def test_any_edit_changes_its_name(tmp_path, monkeypatch):
    monkeypatch.setattr(snapshots, "RULESETS", shutil.copytree(ROOT / "rulesets/cdot", tmp_path / "rules"))
    before, header = snapshots._state.__wrapped__(), tmp_path / "rules/ruleset.yaml"
    stamp = header.stat()
    header.write_bytes(header.read_bytes().replace(b"1.1.0", b"1.1.1"))
    os.utime(header, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert snapshots._state.__wrapped__() != before
