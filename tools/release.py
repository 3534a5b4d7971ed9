"""`make release`: freeze each new version of a bundled rule set or vocabulary into releases/."""

import json
import re
import subprocess
import sys
from typing import Any

from rulecheck.errors import RulecheckError
from rulecheck.files.resources import EXTRAS, RELEASES, RULESETS, VOCABULARIES
from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layers import COMMON, HEADER_FILE, Layer, example_documents, read_document, read_layer
from rulecheck.rules.stack_loading import load_layer
from rulecheck.rules.vocabulary_extras import DEFAULT_VOCABULARY

# What must not change under one version. Examples and companions are only carried along.
_BINDING = ("documents", "parts", "vocabulary")


def todays_layers() -> list[Layer]:
    headers = [*sorted(VOCABULARIES.glob(f"*/{HEADER_FILE}")), *sorted(RULESETS.glob(f"*/{HEADER_FILE}"))]
    return [read_layer(header) for header in headers]


def record_of(layer: Layer) -> dict[str, Any]:
    assert layer.path is not None
    record = {"documents": list(layer.documents), "examples": example_documents(layer.path)}
    if layer.path.parent == RULESETS:
        vocabulary = load_layer(layer, Catalogue()).vocabulary
        return record | {"vocabulary": vocabulary.pinned if vocabulary else "none"}
    companions = {path.stem: read_document(path) for path in sorted(EXTRAS.glob(f"{layer.id}/*.yaml"))}
    parts = {path.stem: read_document(path) for path in sorted(COMMON.glob("*.yaml"))}
    own_parts = parts if layer.id == DEFAULT_VOCABULARY else {}
    return record | {"vocabulary": "none", "parts": own_parts, "companions": companions}


def differs_from_frozen(layer: Layer) -> bool:
    path, today = archive.frozen_path(layer.pinned), record_of(layer)
    # As text, since the order of cases matters.
    return not path or any(
        json.dumps(today.get(key)) != json.dumps(archive.read_frozen(path).get(key)) for key in _BINDING
    )


def _move_pins() -> bool:
    """Point each header at today's versions, and raise its own if that one is frozen. True if any moved."""
    layers, moved = todays_layers(), False
    for layer in layers:
        assert layer.path is not None
        header = layer.path / HEADER_FILE
        text = before = header.read_text(encoding="utf-8")
        for other in layers:
            text = re.sub(rf"(?<![\w.-]){re.escape(other.id)}@\d+(\.\d+)*", other.pinned, text)
        if text != before:
            if archive.frozen_path(layer.pinned):
                major, minor = layer.header.version.split(".")[:2]
                text = re.sub(r"(?m)^version: .*", f"version: {major}.{int(minor) + 1}.0", text)
            header.write_text(text, encoding="utf-8")
            moved = True
    return moved


def _write_index(releases: list[dict[str, str]]) -> None:
    archive.INDEX.write_text(json.dumps(releases, indent=1) + "\n", encoding="utf-8")


def _thaw_last() -> None:
    *kept, last = archive.releases()
    published = json.loads((RELEASES.parent / "tests" / "data" / "released.json").read_bytes())
    if last.keys() & published.keys():
        sys.exit("The last release is published (tests/data/released.json), and cannot be frozen again.")
    for pinned in last:
        (RELEASES / f"{pinned}.json").unlink()
    _write_index(kept)


def _freeze() -> None:
    layers = todays_layers()
    new = [layer for layer in layers if not archive.frozen_path(layer.pinned)]
    if stale := [layer.pinned for layer in layers if layer not in new and differs_from_frozen(layer)]:
        sys.exit(
            f"These differ from their frozen versions: {', '.join(stale)}. Raise `version`, and add to `corrections`. "
            "A part in rulesets/common/ takes the version of the vocabulary."
        )
    records = {layer.pinned: record_of(layer) for layer in new}
    RELEASES.mkdir(exist_ok=True)
    for pinned, record in records.items():
        (RELEASES / f"{pinned}.json").write_text(json.dumps(record, separators=(",", ":")) + "\n", encoding="utf-8")
    if new:
        _write_index([*archive.releases(), {layer.pinned: layer.digest for layer in new}])
    print(f"Froze {', '.join(records) or 'nothing: no version is new'}.")


def main(again: bool) -> int:
    if again:
        _thaw_last()
    if again or _move_pins():
        # Bundled files are read once in a process, so the next step needs a new one.
        return subprocess.run([sys.executable, "-m", "tools.release"]).returncode
    _freeze()
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main("--again" in sys.argv))
    except RulecheckError as error:
        sys.exit(str(error))
