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
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from rulecheck.files.resources import RELEASES, RULESETS, VOCABULARIES
from rulecheck.files.writing import write_atomically
from rulecheck.language import units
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
    "rulecheck.rules.rule_kinds": {"Branch", *(kind.__name__ for kind in RULE_CLASSES.values())},
    "rulecheck.rules.snapshots": {"_layer"},
    "builtins": {"dict"},
    "datetime": {"date"},
    "fractions": {"Fraction"},
    "numpy": {"dtype"},
    "numpy._core.numeric": {"_frombuffer"},
    "ast": {name for name, it in vars(ast).items() if isinstance(it, type) and issubclass(it, ast.AST)},
}


def _layer(fields: dict[str, Any], paths: list[str]) -> Layer:
    """Without its text, which few runs want, and which it reads if asked."""
    layer = object.__new__(Layer)
    vars(layer).update(fields, path=Path(paths[0]), files=tuple(map(Path, paths[1:])))
    return layer


class _SnapshotWriter(pickle.Pickler):
    def reducer_override(self, it: Any) -> Any:
        if not isinstance(it, Layer):
            return NotImplemented
        fields = {key: getattr(it, key) for key in ("header", "digest", "faults", "dropped", "vocabulary")}
        return _layer, (fields, [str(path) for path in (it.path, *it.files)])


class _Reader(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        if name not in _ALLOWED.get(module, ()):
            raise pickle.UnpicklingError(f"{module}.{name}")
        return super().find_class(module, name)


@cache
def _state() -> str:
    """Bundled files are read once in a process, and so is this."""
    found = hashlib.sha256(f"{sys.version} {RULESETS}".encode())
    for top in (RULESETS, VOCABULARIES, RELEASES, *_SOURCE_FOLDERS):
        for folder, folders, names in os.walk(top):
            folders[:] = sorted(set(folders) - {"examples", "__pycache__"})
            for name in sorted(names):
                found.update(f"{folder}/{name}".encode(errors="replace") + Path(folder, name).read_bytes())
    for path in _SOURCE_FILES:
        found.update(path.read_bytes())
    return found.hexdigest()[:32]


def _write(path: Path, rules: RuleSet) -> None:
    content = io.BytesIO()
    _SnapshotWriter(content, 5).dump((replace(rules, elsewhere=dict, memo={}), units.MEASURED))
    FOLDER.mkdir(exist_ok=True)
    for old in FOLDER.glob("rules-*.snapshot"):
        if _state() not in old.name:
            old.unlink()
    write_atomically(path, [hashlib.sha256(content.getvalue()).digest(), content.getvalue()])


def snapshot_of(stack: str, resolve: Callable[[], RuleSet]) -> RuleSet:
    """`stack` must name only bundled rule sets, with no user's in the catalogue."""
    path = FOLDER / f"rules-{_state()}-{hashlib.sha256(stack.encode()).hexdigest()[:16]}.snapshot"
    with suppress(Exception):
        content = path.read_bytes()
        if hashlib.sha256(content[32:]).digest() == content[:32]:
            kept, measured = _Reader(io.BytesIO(content[32:])).load()
            if isinstance(kept, RuleSet) and kept.name == stack:
                units.MEASURED.update(measured)
                return kept
    rules = resolve()
    with suppress(Exception):
        _write(path, rules)
    return rules
