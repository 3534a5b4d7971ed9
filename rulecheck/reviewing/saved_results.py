"""Opening a result that was saved, and the rules that it was made under."""

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Any

from pydantic import ValidationError

from rulecheck import limits
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import Result, RuleStamp
from rulecheck.errors import DesignError, Fault, Place, RuleError, printable, quote, raised_as
from rulecheck.files.text import decode, read_bytes
from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layers import Layer, layer_as_of, read_layer
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import load_layers

_HOW_TO_SAVE = "save one with `rulecheck check -o result.json`"


def _read_json(name: str) -> Any:
    try:
        with raised_as(DesignError):
            return json.loads(decode(read_bytes(Path(name), limits.TABLE_BYTES), name))
    except (ValueError, RecursionError) as error:
        place = Place(name, getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise DesignError(Fault("this is not JSON, and so no saved result", place, _HOW_TO_SAVE)) from None


def read_result(source: Any) -> Result:
    """From a path, a mapping in the JSON's form, or an audit."""
    name = "result"
    if isinstance(source, str | os.PathLike):
        name = os.fspath(source)
        source = _read_json(name)
    try:
        return Result.model_validate(source.to_dict() if isinstance(source, Audit) else source)
    except ValidationError as error:
        first = error.errors()[0]
        where = printable(".".join(map(str, first["loc"])))[:200] if isinstance(source, Mapping) else ""
        message = f"this is no saved result ({where}: {first['msg']})"
        raise DesignError(Fault(message, Place(name), _HOW_TO_SAVE)) from None


def _candidates(
    stamp: RuleStamp, file: str, catalogue: Catalogue, folder: Path | None, offered: Sequence[Layer]
) -> Iterator[Layer]:
    """Every layer that might be the stamp's. `file` is where the result says that it was."""
    yield from offered
    for bundled in (True, False):
        with suppress(RuleError):
            yield catalogue.find(f"{stamp.id}@{stamp.version}", bundled=bundled)
    if folder and file:
        for path in (folder / file, folder / PurePosixPath(file).name, Path(file)):
            with suppress(RuleError):
                yield read_layer(path)


def _as_it_was(layer: Layer, result: Result) -> Layer:
    """A user's layer, as it read under the vocabulary that the result was made with."""
    vocabulary = f"{result.vocabulary.id}@{result.vocabulary.version}" if result.vocabulary else ""
    if not layer.bundled and archive.frozen_path(vocabulary):
        return layer_as_of(layer, vocabulary)
    return layer


def _not_found(stamp: RuleStamp, file: str) -> RuleError:
    origin = f", from the file {quote(file)}" if file else ""
    message = f"this result needs `{stamp.id}` {stamp.version}{origin}, with the digest {stamp.digest}"
    return RuleError(Fault(printable(message), None, "give that file, unchanged, with -r or --rules-path"))


def _refuse_changed_vocabulary(result: Result, rules: RuleSet) -> None:
    """A rule set's digest has only the name of its vocabulary, so a user's vocabulary is checked by its own.

    A bundled one cannot be edited, and a result of release 1.0.0 may record none.
    """
    saved = result.vocabulary
    vocabulary = rules.vocabulary
    if saved is None or vocabulary is None or vocabulary.bundled or vocabulary.digest == saved.digest:
        return
    message = (
        f"this result needs the vocabulary `{saved.id}` {saved.version}, with the digest {saved.digest}, "
        "and it or its extras have changed"
    )
    advice = "undo the change, or give -r a copy of the rules that has the vocabulary as it was"
    raise RuleError(Fault(printable(message), Place(str(vocabulary.path)), advice))


def rules_of(result: Result, catalogue: Catalogue, folder: Path | None, offered: Sequence[Layer]) -> RuleSet:
    """Exactly the layers that the result names, by their digests. With no `folder`, no path in it is followed."""
    if not result.rules:
        raise DesignError(Fault("this result names no rules"))
    layers = []
    for stamp in result.rules:
        file = result.rule_files.get(stamp.id, "")
        candidates = (_as_it_was(layer, result) for layer in _candidates(stamp, file, catalogue, folder, offered))
        match = next((layer for layer in candidates if layer.digest == stamp.digest), None)
        if match is None:
            raise _not_found(stamp, file)
        layers.append(match)
    rules = load_layers(layers, catalogue)
    _refuse_changed_vocabulary(result, rules)
    return rules
