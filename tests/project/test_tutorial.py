"""Follows each tutorial: writes its files, runs its commands, and looks for the lines that it shows."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.support import EXAMPLES, ROOT


@pytest.mark.parametrize("page", ["tutorial.md", "reviewing.md"])
def test_the_tutorial_does_what_it_says(run, write, tmp_path, page):
    shutil.copytree(EXAMPLES / "bridge", tmp_path, dirs_exist_ok=True)
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    commands = 0
    for language, action, name, body in re.findall(r"(?ms)^```(\w+) ?(\w*)=?(\S*)\n(.*?)^```", text):
        if language == "diff":
            lines = [line[1:] for line in body.splitlines()]
            for old, new in zip(lines[::2], lines[1::2], strict=True):
                assert old in Path(name).read_text()
                write(name, Path(name).read_text().replace(old, new))
        elif action:
            write(name, (Path(name).read_text() if action == "append" else "") + body)
        for command, *shown in (step.splitlines() for step in body.split("$ rulecheck ")[1:]):
            done, commands = run(*shlex.split(command)), commands + 1
            assert shown or done.status == 0, done.err
            for line in shown:
                assert " ".join(line.split()) in done.flowing, command
    assert commands == text.count("$ rulecheck ") > (10 if page == "tutorial.md" else 6)
