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


def read_result(source: Any) -> Result:
    """From a path, a mapping in the JSON's form, or an audit."""
    name, advice = "result", "save one with `rulecheck check -o result.json`"
    if isinstance(source, str | os.PathLike):
        name = os.fspath(source)
        try:
            with raised_as(DesignError):
                source = json.loads(decode(read_bytes(Path(name), limits.TABLE_BYTES), name))
        except (ValueError, RecursionError) as error:
            place = Place(name, getattr(error, "lineno", 0), getattr(error, "colno", 0))
            raise DesignError(Fault("this is not JSON, and so no saved result", place, advice)) from None
    try:
        return Result.model_validate(source.to_dict() if isinstance(source, Audit) else source)
    except ValidationError as error:
        first = error.errors()[0]
        where = printable(".".join(map(str, first["loc"])))[:200] if isinstance(source, Mapping) else ""
        raise DesignError(Fault(f"this is no saved result ({where}: {first['msg']})", Place(name), advice)) from None


def _candidates(
    stamp: RuleStamp, catalogue: Catalogue, folder: Path | None, offered: Sequence[Layer]
) -> Iterator[Layer]:
    yield from offered
    for bundled in (True, False):
        with suppress(RuleError):
            yield catalogue.find(f"{stamp.id}@{stamp.version}", bundled=bundled)
    for path in (
        (folder / stamp.file, folder / PurePosixPath(stamp.file).name, Path(stamp.file))
        if folder and stamp.file
        else ()
    ):
        with suppress(RuleError):
            yield read_layer(path)


def rules_of(result: Result, catalogue: Catalogue, folder: Path | None, offered: Sequence[Layer]) -> RuleSet:
    """Exactly the layers that the result names, by their digests. With no `folder`, no path in it is followed."""
    vocabulary = f"{result.vocabulary.id}@{result.vocabulary.version}" if result.vocabulary else ""
    layers = []
    for stamp in (it.model_copy(update={"file": result.rule_files.get(it.id, "")}) for it in result.rules):
        found = _candidates(stamp, catalogue, folder, offered)
        then = (
            layer_as_of(it, vocabulary) if not it.bundled and archive.frozen_path(vocabulary) else it for it in found
        )
        if (layer := next((layer for layer in then if layer.digest == stamp.digest), None)) is None:
            file = f", from the file {quote(stamp.file)}" * bool(stamp.file)
            message = f"this result needs `{stamp.id}` {stamp.version}{file}, with the digest {stamp.digest}"
            raise RuleError(Fault(printable(message), None, "give that file, unchanged, with -r or --rules-path"))
        layers.append(layer)
    if not layers:
        raise DesignError(Fault("this result names no rules"))
    return load_layers(layers, catalogue)
