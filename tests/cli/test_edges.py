"""Closed streams, full disks, signals and the like, in real processes where they need one."""

import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import EXAMPLES

SOUND = EXAMPLES / "steel-reinforced-a.yaml"
posix = pytest.mark.skipif(not Path("/dev/full").exists(), reason="it needs Linux's devices")


@posix
@pytest.mark.parametrize(("streams", "status"), [("2>&-", 0), ("2>/dev/full", 0), (">/dev/full", 2)])
def test_a_stream_that_cannot_be_written(tmp_path, streams, status):
    command = ["sh", "-c", f'"$@" {streams}', "sh", sys.executable, "-m", "rulecheck", "check", SOUND, "-o", "out.json"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == status and "Wrote" not in done.stdout
    assert ("standard output: cannot be written: No space" in done.stderr) == bool(status)


def test_a_file_keeps_its_mode_and_a_read_only_one_is_kept(run, write):
    path = Path(write("out.json", "old"))
    path.chmod(0o440)
    assert "read-only" in run("check", SOUND, "-o", path).err and path.read_text() == "old"
    path.chmod(0o640)
    assert run("check", SOUND, "-o", path).status == 0 and path.stat().st_mode & 0o777 == 0o640


@posix
def test_a_terminated_run_leaves_no_draft(run, write, monkeypatch, tmp_path):
    def interrupted(*_):
        yield b"{"
        assert signal.getsignal(signal.SIGTERM) != signal.SIG_DFL
        signal.raise_signal(signal.SIGTERM)

    monkeypatch.setattr("rulecheck.cli.output.as_file", interrupted)
    assert run("check", SOUND, "-o", "out.json").status == 128 + signal.SIGTERM
    assert list(tmp_path.iterdir()) == []


def test_wildcards_are_expanded_where_no_shell_did(run, write):
    for name in ("a [1].yaml", "a [2].yaml"):
        write(name, SOUND.read_text())
    assert len(run("check", "a [?].yaml", "--format", "json").json["bearings"]) == 2
    assert "b*.yaml: cannot be read" in run("check", "b*.yaml").err
