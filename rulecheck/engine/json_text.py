"""Bearings as JSON text. Most of each is the checks that do not apply, whose text is made once."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence

from pydantic import BaseModel
from pydantic_core import PydanticSerializationError

from rulecheck.engine.results import BearingResult, CheckResult


def _text(model: BaseModel, exclude: set[str] | None = None) -> str:
    """In ASCII, so that no control character reaches a terminal."""
    try:
        text = model.model_dump_json(exclude=exclude)
    except PydanticSerializationError:
        return json.dumps(model.model_dump(exclude=exclude))
    return text if text.isascii() else re.sub(r"[^\0-~]+", lambda found: json.dumps(found[0])[1:-1], text)


def bearing_lines(bearings: Sequence[BearingResult], idle: Mapping[str, CheckResult]) -> Iterator[str]:
    if len(bearings) == 1:
        yield json.dumps(bearings[0].model_dump(mode="json"), indent=1)
        return
    known = {id(check): f'"{name}":{_text(check)}' for name, check in idle.items()}
    for index, bearing in enumerate(bearings):
        checks = [known.get(id(it)) or f"{json.dumps(name)}:{_text(it)}" for name, it in bearing.checks.items()]
        yield f'{_text(bearing, {"checks"})[:-1]},"checks":{{{",".join(checks)}}}}}' + ",\n" * (
            index + 1 < len(bearings)
        )
