"""What the manual shows is what the program does."""

import re
import shlex
import shutil

import pytest

import rulecheck
from rulecheck import limits
from rulecheck.api.comparing import MOST_COLUMNS
from rulecheck.studies.searching.grid import MOST_CANDIDATES
from rulecheck.web import guard, service
from tests.support import EXAMPLES, ROOT

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in PAGES.items()}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", TEXTS[page], re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    assert page == "README.md" or f"(docs/{page})" in TEXTS["README.md"]
    for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", TEXTS[page]):
        text = (PAGES[page].parent / target).read_text(encoding="utf-8", errors="replace")
        assert not anchor or f"# {anchor.replace('-', ' ')}\n" in text.lower()


def commands():
    """Each command on the examples, once, however many pages show it."""
    lines = [line for page in PAGES for block in blocks(page, "console") for line in block.splitlines()]
    runnable = [line for line in lines if re.match(r"rulecheck (rules|new|diff|schema|export|.*examples/)", line)]
    return list(dict.fromkeys(shlex.join(shlex.split(line, comments=True)) for line in runnable))


@pytest.mark.parametrize("command", commands())
def test_commands_run(run, write, tmp_path, command):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    arguments = shlex.split(command)[1:]
    finished = run(*arguments)
    if arguments[0] == "check":
        # The bridge has one overloaded pad, and the manual's bearing lifts off under the 4th edition.
        fails = "examples/bridge/" in command or "nevada-manual.yaml -r aashto-2007" in command
        assert (finished.status, finished.out[:4]) == ((1, "FAIL") if fails else (0, "PASS")), finished.err
    else:
        assert finished.status == 0, finished.err
    if "-o" in arguments:
        assert (tmp_path / arguments[arguments.index("-o") + 1]).stat().st_size
    else:
        assert finished.out


def test_the_python_example_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    (code,) = blocks("python.md", "python")
    exec(code, {})
    assert [name for name in rulecheck.__all__ if f"`{name}" not in TEXTS["python.md"]] == []


def test_the_design_files_are_read(write):
    one, several, staged, _ = (
        write(f"{index}.yaml", text) for index, text in enumerate(blocks("design-files.md", "yaml"))
    )
    assert rulecheck.check(one).bearings[0].quantities["area"].value == pytest.approx(15 * 15)
    assert [bearing.id for bearing in rulecheck.check(several, "aashto-2024").bearings] == ["A1", "A2"]
    assert rulecheck.check(staged, "aashto-2024", units="us").envelopes


def test_the_rule_set_loads_and_passes_its_example(run, write):
    (text,) = blocks("rule-sets.md", "yaml")
    assert "1 passed, 0 failed" in run("test", write("county.yaml", text)).flowing


def test_the_limits_are_stated():
    stated = {name: value for name, value in vars(limits).items() if name.isupper()}
    stated |= {"UPLOAD_BYTES": guard.UPLOAD_BYTES, "columns": MOST_COLUMNS, "grid": MOST_CANDIDATES}
    stated |= {name: vars(service)[name] for name in ("DETAILED_BEARINGS", "LISTED_BEARINGS", "CANDIDATES")}
    for name, value in stated.items():
        text = f" {value // 10**6} MB" if name.endswith("BYTES") else f" {value:,} "
        assert text in TEXTS["limits.md"], name
