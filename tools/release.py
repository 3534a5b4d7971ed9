"""`make release`: freeze each new version of a bundled rule set or vocabulary into releases/.

The work is done in a copy of the project, so a release that is refused changes no file.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rulecheck.errors import RulecheckError
from rulecheck.files.resources import RELEASES, RULESETS, VOCABULARIES
from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.extras_format import TOPICS
from rulecheck.rules.layer_files import COMMON, HEADER_FILE, read_document
from rulecheck.rules.layers import Layer, example_documents, read_layer
from rulecheck.rules.stack_loading import load_layer
from rulecheck.rules.vocabulary_extras import DEFAULT_VOCABULARY, bundled_extras
from rulecheck.studies.authoring.examples import run_examples

ROOT = RELEASES.parent
_COPIED = ("rulecheck", "tools", "rulesets", "schemas", "releases")
# Every file that a release may write or delete.
_WRITTEN = (f"rulesets/*/{HEADER_FILE}", f"schemas/vocabularies/*/{HEADER_FILE}", "releases/*.json")
_IN_THE_COPY = "--in-the-copy"
# What must not change under one version. Examples and companions are only carried along.
_BINDING = ("documents", "parts", "vocabulary")


def todays_layers() -> list[Layer]:
    headers = [*sorted(VOCABULARIES.glob(f"*/{HEADER_FILE}")), *sorted(RULESETS.glob(f"*/{HEADER_FILE}"))]
    return [read_layer(header) for header in headers]


def _is_rule_set(layer: Layer) -> bool:
    """As against a vocabulary."""
    return layer.path is not None and layer.path.parent == RULESETS


def record_of(layer: Layer) -> dict[str, Any]:
    """What releases/ keeps of one version."""
    assert layer.path is not None
    record = {"documents": list(layer.documents), "examples": example_documents(layer.path)}
    if _is_rule_set(layer):
        vocabulary = load_layer(layer, Catalogue()).vocabulary
        return record | {"vocabulary": vocabulary.pinned if vocabulary else "none"}
    companions = {topic: bundled_extras(topic, layer.id) for topic in sorted(TOPICS)}
    parts = {}
    if layer.id == DEFAULT_VOCABULARY:
        parts = {path.stem: read_document(path) for path in sorted(COMMON.glob("*.yaml"))}
    return record | {"vocabulary": "none", "parts": parts, "companions": companions}


def differs_from_frozen(layer: Layer) -> bool:
    """Also true of a version that is not frozen at all."""
    path = archive.frozen_path(layer.pinned)
    if path is None:
        return True
    today = record_of(layer)
    frozen = archive.read_frozen(path)
    # As text, since the order of cases matters.
    return any(json.dumps(today.get(key)) != json.dumps(frozen.get(key)) for key in _BINDING)


def json_text(content: Any) -> str:
    """Indented, so that two versions can be compared line by line."""
    return json.dumps(content, indent=1) + "\n"


def _move_pins() -> bool:
    """Point each header at today's versions, and raise its own if that one is frozen. True if any moved."""
    layers = todays_layers()
    has_moved = False
    for layer in layers:
        assert layer.path is not None
        header = layer.path / HEADER_FILE
        text = before = header.read_text(encoding="utf-8")
        for other in layers:
            text = re.sub(rf"(?<![\w.-]){re.escape(other.id)}@\d+(\.\d+)*", other.pinned, text)
        if text == before:
            continue
        if archive.frozen_path(layer.pinned):
            major, minor, *_ = layer.header.version.split(".")
            text = re.sub(r"(?m)^version: .*", f"version: {major}.{int(minor) + 1}.0", text)
        header.write_text(text, encoding="utf-8")
        has_moved = True
    return has_moved


def _strict_failures(layer: Layer) -> Iterator[str]:
    """Each reason why `rulecheck test --strict` fails on it."""
    run = run_examples(load_layer(layer, Catalogue()))
    if run.failed:
        yield f"{layer.id}: some of its examples fail"
    if run.untried:
        yield f"{layer.id}: no examples show these both met and not met: {', '.join(run.untried)}"


def _refuse_unfit(frozen: list[Layer], new: list[Layer]) -> None:
    if stale := [layer.pinned for layer in frozen if differs_from_frozen(layer)]:
        sys.exit(
            f"These differ from their frozen versions: {', '.join(stale)}. Raise `version`, and add to `corrections`. "
            "A part in rulesets/common/ takes the version of the vocabulary."
        )
    if failures := [failure for layer in filter(_is_rule_set, new) for failure in _strict_failures(layer)]:
        advice = "Nothing was written. See `rulecheck test --strict ID`, with the set's pins at today's versions."
        sys.exit("\n".join([*failures, advice]))


def _freeze() -> None:
    frozen = [layer for layer in todays_layers() if archive.frozen_path(layer.pinned)]
    new = [layer for layer in todays_layers() if layer not in frozen]
    _refuse_unfit(frozen, new)
    if not new:
        print("Froze nothing: no version is new.")
        return
    for layer in new:
        (RELEASES / f"{layer.pinned}.json").write_text(json_text(record_of(layer)), encoding="utf-8")
    digests = {layer.pinned: layer.digest for layer in new}
    archive.INDEX.write_text(json_text([*archive.releases(), digests]), encoding="utf-8")
    print(f"Froze {', '.join(digests)}.")


def _run_in(copy: Path) -> int:
    return subprocess.run([sys.executable, "-m", "tools.release", _IN_THE_COPY], cwd=copy).returncode


def _work_in_the_copy() -> int:
    if _move_pins():
        # Bundled files are read once in a process, so the next step needs a new one.
        return _run_in(ROOT)
    _freeze()
    return 0


def _thaw_last_release(folder: Path) -> None:
    *kept, last = archive.releases()
    published = json.loads((ROOT / "tests" / "data" / "released.json").read_bytes())
    if last.keys() & published.keys():
        sys.exit("The last release is published (tests/data/released.json), and cannot be frozen again.")
    for pinned in last:
        (folder / f"{pinned}.json").unlink()
    (folder / archive.INDEX.name).write_text(json_text(kept), encoding="utf-8")


def _written_files(root: Path) -> dict[Path, bytes]:
    return {path.relative_to(root): path.read_bytes() for pattern in _WRITTEN for path in root.glob(pattern)}


def _bring_back(before: dict[Path, bytes], after: dict[Path, bytes]) -> None:
    for name in before.keys() - after.keys():
        (ROOT / name).unlink()
    for name, content in after.items():
        if content != before.get(name):
            (ROOT / name).write_bytes(content)


def main(again: bool) -> int:
    """With `again`, the last release is replaced."""
    with tempfile.TemporaryDirectory() as temporary:
        copy = Path(temporary)
        for name in _COPIED:
            shutil.copytree(ROOT / name, copy / name)
        before = _written_files(copy)
        if again:
            _thaw_last_release(copy / RELEASES.name)
        status = _run_in(copy)
        if status == 0:
            _bring_back(before, _written_files(copy))
        return status


if __name__ == "__main__":
    try:
        sys.exit(_work_in_the_copy() if _IN_THE_COPY in sys.argv else main("--again" in sys.argv))
    except RulecheckError as error:
        sys.exit(str(error))
