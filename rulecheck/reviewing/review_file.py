"""What a review file may hold. schemas/review.schema.json is generated from these models."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from rulecheck import limits
from rulecheck.errors import DesignError, Fault, Place, raised_as
from rulecheck.files.documents import parse_document, place_of
from rulecheck.files.text import decode, read_bytes
from rulecheck.rules.file_format import Model, Words
from rulecheck.rules.format_errors import validate

EVERY_BEARING = "*"
_GREATEST_RATIO = 100
_Parsed = TypeVar("_Parsed", bound=Model)


def _not_empty(text: str) -> str:
    if not any(letter.isalnum() for letter in text):
        raise ValueError("must not be empty")
    return text


def _ratio(text: Any) -> float:
    with suppress(TypeError, ValueError):
        ratio = float(text)
        if 1 <= ratio < _GREATEST_RATIO:
            return ratio
    raise ValueError("must be a ratio of 1 or more, such as 1.05, and no percentage")


def _format_one(text: str) -> str:
    if text != "1":
        raise ValueError("must be 1; this release reads no other")
    return text


def _one_or_several(value: Any) -> Any:
    return [value] if isinstance(value, str) else value or []


Statement = Annotated[Words, AfterValidator(_not_empty)]
Several = Annotated[list[Words], BeforeValidator(_one_or_several, json_schema_input_type=Words | list[Words] | None)]
# A key with nothing under it reads as null, which means none.
Pairs = Annotated[
    dict[Words, Words], BeforeValidator(lambda pairs: pairs or {}, json_schema_input_type=dict[str, Words] | None)
]


class Decision(Model):
    """A reviewer's word on one comment. It never changes a verdict."""

    bearing: Several = Field(min_length=1, description="A mark, a list of them, or `*` for all.")
    check: Statement
    by: Statement
    reason: Statement
    date: Words | None = None
    accept_up_to: Annotated[float, BeforeValidator(_ratio)] | None = Field(None, description="For a failure.")
    rested_on: Words | dict[Words, Words] | None = Field(None, description="The digest that `review` prints for it.")


class Findings(Model):
    """The reviewer's part, which does not say where the submittal is."""

    project: Words | None = None
    agency: Words | None = None
    checked_by: Words | None = None
    decisions: Annotated[
        list[Decision], BeforeValidator(lambda decisions: decisions or [], json_schema_input_type=list[Decision] | None)
    ] = []


class ReviewFile(Findings):
    """A submittal, the rules that it is checked under, and the reviewer's decisions. Paths start at this file."""

    review: Annotated[Words, AfterValidator(_format_one), WithJsonSchema({"enum": [1, "1"]})]
    submittal: Several = Field(min_length=1)
    rules: Words | None = None
    details: Several = []
    loads: Several = []
    units: Words | None = None
    sheet: Words | None = None
    columns: Pairs = {}
    cases: Pairs = {}
    set: Pairs = {}
    strict: bool = False
    logo: Words | None = None


def _parse(model: type[_Parsed], text: str, name: str) -> _Parsed:
    with raised_as(DesignError):
        document = parse_document(text, name)
        if not isinstance(document, dict):
            place = place_of(document) or Place(name)
            raise DesignError(Fault("this is no review", place, "`rulecheck new review` starts one"))
        faults: list[Fault] = []
        parsed = validate(model, document, faults, set())
    if faults or parsed is None:
        raise DesignError(*faults)
    return parsed


def parse_review(text: str, name: str) -> ReviewFile:
    return _parse(ReviewFile, text, name)


def parse_findings(text: str) -> Findings:
    return _parse(Findings, text, "review")


def read_review(path: Path) -> ReviewFile:
    with raised_as(DesignError):
        return parse_review(decode(read_bytes(path, limits.DOCUMENT_BYTES), str(path)), str(path))
