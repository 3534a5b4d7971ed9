"""Results as JSON text, in pieces, so that a long one need not be held whole."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from pydantic import BaseModel
from pydantic_core import PydanticSerializationError

from rulecheck.engine.audit import Audit
from rulecheck.engine.check_results import inapplicable
from rulecheck.engine.results import BearingResult, CheckResult

if TYPE_CHECKING:
    from rulecheck.studies.comparing.comparison import Comparison


def _text(model: BaseModel, exclude: set[str] | None = None) -> str:
    """In ASCII, so that no control character reaches a terminal."""
    try:
        text = model.model_dump_json(exclude=exclude)
    except PydanticSerializationError:
        return json.dumps(model.model_dump(exclude=exclude))
    if text.isascii():
        return text
    return re.sub(r"[^\0-~]+", lambda match: json.dumps(match.group()).strip('"'), text)


def _bearing_lines(bearings: Sequence[BearingResult], idle: Mapping[str, CheckResult]) -> Iterator[str]:
    """A bearing to a line. Most of each is the `idle` checks, which do not apply, and whose text is made once."""
    if len(bearings) == 1:
        yield json.dumps(bearings[0].model_dump(mode="json"), indent=1)
        return
    idle_texts = {id(check): f'"{name}":{_text(check)}' for name, check in idle.items()}
    for number, bearing in enumerate(bearings, 1):
        checks = ",".join(
            [
                idle_texts.get(id(check)) or f"{json.dumps(name)}:{_text(check)}"
                for name, check in bearing.checks.items()
            ]
        )
        opening = _text(bearing, {"checks"}).removesuffix("}")
        separator = ",\n" if number < len(bearings) else ""
        yield f'{opening},"checks":{{{checks}}}}}{separator}'


def _opening(summary: Mapping[str, Any], list_key: str) -> str:
    """An object, up to the start of the list that ends it."""
    return json.dumps(summary, indent=1).removesuffix("\n}") + f',\n "{list_key}": [\n'


def audit_json(audit: Audit) -> Iterator[str]:
    yield _opening(audit.summary.model_dump(mode="json", exclude={"bearings"}), "bearings")
    idle = {name: inapplicable(audit.rule_set, rule) for name, rule in audit.rule_set.checks.items()}
    yield from _bearing_lines(audit.bearings, idle)
    yield "\n]}\n"


def comparison_json(comparison: "Comparison") -> Iterator[str]:
    yield _opening(comparison.summary(), "results")
    for index, audit in enumerate(comparison.results):
        if index:
            yield ","
        yield from audit_json(audit)
    yield "]}\n"
