import gc
import json
import sys
import textwrap
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

from rulecheck.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# As the command does: loaded rules are many objects and no garbage.
gc.set_threshold(200_000)

# Each of these folders repeats its audits in calculators, which are slow to compile.
_WITH_CALCULATORS = ("calculator", "deciding", "engine")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Under `--dist loadgroup` one worker runs a whole folder, and so makes what its tests share only once."""
    for item in items:
        folder = item.path.parent.name
        item.add_marker(pytest.mark.xdist_group("calculator" if folder in _WITH_CALCULATORS else folder))


@pytest.fixture(autouse=True)
def _spare_the_collector():
    """What outlives a test is mostly cached rules and imports, which every later collection would search in vain."""
    yield
    gc.collect()
    gc.freeze()


@dataclass
class Finished:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def flowing(self):
        """Standard output with its line breaks and padding removed."""
        return " ".join(self.out.split())


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    monkeypatch.delenv("RULECHECK_PATH", raising=False)
    monkeypatch.setenv("RULECHECK_DEBUG", "1")


@pytest.fixture
def run(monkeypatch, capsys):
    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["rulecheck", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Finished(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file in a scratch folder, which is also the working directory."""
    monkeypatch.chdir(tmp_path)

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, dict):
            content = json.dumps(content, indent=1)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode())
        return name

    return write
