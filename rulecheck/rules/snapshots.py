"""Resolved stacks of bundled rules, kept beside the bytecode so that a short run need not resolve them again.

A snapshot is named for the content of every file that could bear on it, so it is never stale. It can hold only
the classes listed here, so it runs no code. One that is absent, damaged or cannot be written is done without.
"""

import ast
import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from rulecheck.files.resources import EXTRAS, RELEASES, RULESETS, VOCABULARIES
from rulecheck.files.writing import write_atomically
from rulecheck.language import units
from rulecheck.rules import archive
from rulecheck.rules.layers import Layer
from rulecheck.rules.rule_kinds import RULE_CLASSES
from rulecheck.rules.ruleset import RuleSet

FOLDER = Path(__file__).parent / "__pycache__"
_PACKAGE = Path(__file__).parent.parent
# The code that resolves a stack, and that defines what a snapshot holds.
_SOURCE_FOLDERS = (_PACKAGE / "rules", _PACKAGE / "language", _PACKAGE / "files")
_SOURCE_FILES = (_PACKAGE / "errors.py", _PACKAGE / "limits.py")
_ALLOWED = {
    "rulecheck.files.documents": {"Source", "Text"},
    "rulecheck.errors": {"Fault", "Place"},
    "rulecheck.language.expressions": {"Expression", "Fixed"},
    "rulecheck.language.kinds": {"Kind"},
    "rulecheck.language.tables": {"Axis", "LookupTable"},
    "rulecheck.language.units": {"Dimension", "Unit"},
    "rulecheck.rules.file_format": {"Correction", "Header", "Option"},
    "rulecheck.rules.input_form": {"Bounds", "InputForm"},
    "rulecheck.rules.ruleset": {"Removed", "RuleSet", "Superseded"},
    "rulecheck.rules.rule_kinds": {"Branch", "FormerReading", *(kind.__name__ for kind in RULE_CLASSES.values())},
    "rulecheck.rules.snapshots": {"_layer"},
    "builtins": {"dict"},
    "datetime": {"date"},
    "fractions": {"Fraction"},
    "numpy": {"dtype"},
    "numpy._core.numeric": {"_frombuffer"},
    "ast": {name for name, member in vars(ast).items() if isinstance(member, type) and issubclass(member, ast.AST)},
}


def _layer(fields: dict[str, Any], path: str, files: list[str]) -> Layer:
    """Without its text, which few runs want, and which it reads if asked."""
    layer = object.__new__(Layer)
    vars(layer).update(fields, path=Path(path), files=tuple(map(Path, files)))
    return layer


def _layer_as_kept(layer: Layer) -> Any:
    kept = ("header", "digest", "faults", "dropped", "vocabulary", "extras")
    fields = {key: getattr(layer, key) for key in kept}
    return _layer, (fields, str(layer.path), [str(file) for file in layer.files])


class _SnapshotWriter(pickle.Pickler):
    dispatch_table = {Layer: _layer_as_kept}


class _SnapshotReader(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        if name not in _ALLOWED.get(module, ()):
            raise pickle.UnpicklingError(f"{module}.{name}")
        return super().find_class(module, name)


def _files_under(top: Path) -> Iterator[Path]:
    for folder, subfolders, names in os.walk(top):
        subfolders[:] = sorted(set(subfolders) - {"examples", "__pycache__"})
        for name in sorted(names):
            yield Path(folder, name)


@cache
def _state() -> str:
    """A digest of all that bears on a bundled stack. Bundled files are read once in a process, and so is this."""
    digest = hashlib.sha256(f"{sys.version} {RULESETS}".encode())
    files = [file for top in (RULESETS, VOCABULARIES, EXTRAS, *_SOURCE_FOLDERS) for file in _files_under(top)]
    for file in (*files, *_SOURCE_FILES, archive.INDEX):
        digest.update(str(file).encode(errors="replace") + file.read_bytes())
    # The index has the digest of each frozen version, so their megabytes need not be read at every start.
    for file in _files_under(RELEASES):
        status = file.stat()
        digest.update(f"{status.st_size} {status.st_mtime_ns}".encode())
    return digest.hexdigest()[:32]


def _write(path: Path, rules: RuleSet) -> None:
    stream = io.BytesIO()
    _SnapshotWriter(stream, protocol=5).dump((replace(rules, elsewhere=dict, memo={}), units.MEASURED))
    content = stream.getvalue()
    FOLDER.mkdir(exist_ok=True)
    for old in FOLDER.glob("rules-*.snapshot"):
        if _state() not in old.name:
            old.unlink()
    write_atomically(path, [hashlib.sha256(content).digest(), content])


def _read(path: Path, stack: str) -> RuleSet | None:
    """None if the file is damaged, or holds anything but this stack."""
    with path.open("rb") as file:
        checksum = file.read(hashlib.sha256().digest_size)
        content = file.read()
    if hashlib.sha256(content).digest() != checksum:
        return None
    rules, measured = _SnapshotReader(io.BytesIO(content)).load()
    if not isinstance(rules, RuleSet) or rules.name != stack:
        return None
    units.MEASURED.update(measured)
    return rules


def snapshot_of(stack: str, resolve: Callable[[], RuleSet]) -> RuleSet:
    """`stack` must name only bundled rule sets, with no user's in the catalogue."""
    path = FOLDER / f"rules-{_state()}-{hashlib.sha256(stack.encode()).hexdigest()[:16]}.snapshot"
    with suppress(Exception):
        if kept := _read(path, stack):
            return kept
    rules = resolve()
    with suppress(Exception):
        _write(path, rules)
    return rules
