"""Typing a document with its model, and turning pydantic's errors into faults with places."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from rulecheck.errors import Fault, Place, quote, suggest
from rulecheck.files.documents import key_of, place_of
from rulecheck.rules.older_spellings import todays_keys

AnyModel = TypeVar("AnyModel", bound=BaseModel)
Path = tuple[int | str, ...]

_MOST_ERRORS = 200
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


def _model_at(model: type[BaseModel], path: Path) -> type[BaseModel]:
    """The model of the mapping that a path leads to."""
    # After a section or a list, the next step is the author's own name or an index, and no key of ours.
    skip_step = False
    for step in path:
        if skip_step:
            skip_step = False
        elif step in model.model_fields:
            annotation = model.model_fields[str(step)].annotation
            model = next(_models_in(annotation), model)
            skip_step = getattr(annotation, "__origin__", None) in (dict, list)
    return model


def locate(document: Any, path: Path, *, key: bool) -> Place | None:
    """The place of the value at a path, or of its key. A path that leads nowhere gives the last place on its way."""
    place = place_of(document)
    for step in path:
        if isinstance(document, dict) and step in document:
            place = place_of(key_of(document, str(step))) or place
            document = document[step]
        elif isinstance(document, list) and isinstance(step, int):
            document = document[step]
            place = place_of(document) or place
        else:
            return place
    if not key and isinstance(document, str):
        return place_of(document) or place
    return place


def _advice_on_key(key: str, value: Any, holder: type[BaseModel]) -> str:
    if value is None:
        return "inside `{...}`, put a value in quotes if it holds a comma"
    return suggest(key, holder.model_fields, f"the keys here are {', '.join(todays_keys(holder))}")


def _fault(model: type[BaseModel], document: Any, error: ErrorDetails) -> Fault:
    path, kind = error["loc"], error["type"]
    on_key = path[-1:] == ("[key]",)
    if on_key:
        path = path[:-1]
    subject = quote(next((step for step in reversed(path) if isinstance(step, str)), "the file"))
    place = locate(document, path, key=on_key or kind == "extra_forbidden")
    if kind == "extra_forbidden":
        advice = _advice_on_key(str(path[-1]), error["input"], _model_at(model, path[:-1]))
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


def _entry_path(path: Path) -> Path:
    """The start of a path that leads to one entry: a section and a name, perhaps under `amend` or `remove`."""
    is_nested = path[:1] in (("amend",), ("remove",))
    return path[:3] if is_nested else path[:2]


def _without(document: Any, path: Path) -> Any:
    """A copy that lacks whatever is at the path."""
    first, rest = path[0], path[1:]
    if not rest or not isinstance(document.get(first), dict):
        return {key: value for key, value in document.items() if key != first}
    return {**document, first: _without(document[first], rest)}


def validate(model: type[AnyModel], document: Any, faults: list[Fault], dropped: set[str]) -> AnyModel | None:
    """The document as its model. Faulty entries are left out and named in `dropped`, so the rest is checked."""
    try:
        return model.model_validate(document)
    except ValidationError as failure:
        errors = failure.errors()
    faults += [_fault(model, document, error) for error in errors[:_MOST_ERRORS]]
    if not isinstance(document, dict) or len(errors) > _MOST_ERRORS:
        return None
    for error in errors:
        path = _entry_path(error["loc"])
        if len(path) > 1:
            dropped.add(str(path[-1]))
        if path:
            document = _without(document, path)
    try:
        return model.model_validate(document)
    except ValidationError:
        return None
