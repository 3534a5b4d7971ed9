"""Typing a document with its model, and turning pydantic's errors into faults with places."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from rulecheck.errors import Fault, Place, quote, suggest
from rulecheck.files.documents import key_of, place_of

M = TypeVar("M", bound=BaseModel)
Path = tuple[int | str, ...]

_WORDING = {
    "dict_type": "must be a mapping of names to entries",
    "model_type": "must be a mapping, such as `{title: ...}`",
    "list_type": "must be a list",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "too_long": "has too many entries",
}


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)


def _keys_allowed(model: type[BaseModel], path: Path) -> list[str]:
    named = False
    for step in path:
        if named:
            named = False
        elif step in model.model_fields:
            annotation = model.model_fields[str(step)].annotation
            model = next(_models_in(annotation), model)
            named = getattr(annotation, "__origin__", None) in (dict, list)
    return list(model.model_fields)


def locate(document: Any, path: Path, *, key: bool) -> Place | None:
    place = place_of(document)
    for number, step in enumerate(path, 1):
        if isinstance(document, dict) and step in document:
            place, document = place_of(key_of(document, str(step))) or place, document[step]
        elif isinstance(document, list) and isinstance(step, int):
            document = document[step]
            place = place_of(document) or place
        else:
            return place
        if number == len(path) and not key and isinstance(document, str):
            place = place_of(document) or place
    return place


def _fault(model: type[BaseModel], document: Any, error: ErrorDetails) -> Fault:
    path, kind = error["loc"], error["type"]
    on_key = path[-1:] == ("[key]",)
    path = path[:-1] if on_key else path
    subject = quote(next((step for step in reversed(path) if isinstance(step, str)), "the file"))
    place = locate(document, path, key=on_key or kind == "extra_forbidden")
    if kind == "extra_forbidden":
        allowed = _keys_allowed(model, path[:-1])
        advice = suggest(str(path[-1]), allowed, f"the keys here are {', '.join(allowed)}")
        if error["input"] is None:
            advice = "inside `{...}`, put a value in quotes if it holds a comma"
        return Fault(f"{subject} is not a known key", place, advice)
    if kind == "missing":
        return Fault(f"{subject} is needed here", place)
    if kind == "literal_error":
        words = error.get("ctx", {})["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        advice = suggest(str(error["input"]), words, f"its values are {', '.join(words)}")
        return Fault(f"{quote(error['input'])} is not a value of {subject}", place, advice)
    if kind.startswith("date"):
        return Fault(f"{subject} must be a date such as 2026-01-01", place)
    return Fault(f"{subject} {_WORDING.get(kind) or error['msg'].removeprefix('Value error, ')}", place)


def _without(document: Any, path: Path) -> Any:
    if len(path) == 1 or not isinstance(document.get(path[0]), dict):
        return {key: value for key, value in document.items() if key != path[0]}
    return {**document, path[0]: _without(document[path[0]], path[1:])}


def validate(model: type[M], document: Any, faults: list[Fault], dropped: set[str]) -> M | None:
    """The document as its model. Faulty entries are left out and named in `dropped`, so the rest is checked."""
    try:
        return model.model_validate(document)
    except ValidationError as failure:
        errors = failure.errors()
    faults += [_fault(model, document, error) for error in errors[:200]]
    if not isinstance(document, dict) or len(errors) > 200:
        return None
    for error in errors:
        path = error["loc"][: 3 if error["loc"][:1] in (("amend",), ("remove",)) else 2]
        if len(path) > 1:
            dropped.add(str(path[-1]))
        document = _without(document, path) if path else document
    try:
        return model.model_validate(document)
    except ValidationError:
        return None
