"""What a review file may hold. schemas/review.schema.json is generated from these models."""

import math
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from rulecheck import limits
from rulecheck.errors import DesignError, Fault, Place, raised_as
from rulecheck.files.documents import parse_document, place_of
from rulecheck.files.text import decode, read_bytes
from rulecheck.rules.file_format import Model, Words
from rulecheck.rules.format_errors import validate

EVERY_BEARING = "*"
_GREATEST_RATIO = 100


def _said(text: str) -> str:
    if not any(letter.isalnum() for letter in text):
        raise ValueError("must not be empty")
    return text


def _ratio(text: Any) -> float:
    try:
        if math.isfinite(ratio := float(text)) and 1 <= ratio < _GREATEST_RATIO:
            return ratio
    except (TypeError, ValueError):
        pass
    raise ValueError("must be a ratio of 1 or more, such as 1.05, and no percentage")


def _one(text: str) -> str:
    if text != "1":
        raise ValueError("must be 1; this release reads no other")
    return text


Said = Annotated[Words, AfterValidator(_said)]
Several = Annotated[
    list[Words],
    BeforeValidator(
        lambda it: [it] if isinstance(it, str) else it or [], json_schema_input_type=Words | list[Words] | None
    ),
]
Pairs = Annotated[
    dict[Words, Words], BeforeValidator(lambda it: it or {}, json_schema_input_type=dict[str, Words] | None)
]


class Decision(Model):
    """A reviewer's word on one comment. It never changes a verdict."""

    bearing: Several = Field(min_length=1, description="A mark, a list of them, or `*` for all.")
    check: Said
    by: Said
    reason: Said
    date: Words | None = None
    accept_up_to: Annotated[float, BeforeValidator(_ratio)] | None = Field(None, description="For a failure.")
    rested_on: Words | dict[Words, Words] | None = Field(None, description="The digest that `review` prints for it.")


class Findings(Model):
    """The reviewer's part, which does not say where the submittal is."""

    project: Words | None = None
    agency: Words | None = None
    checked_by: Words | None = None
    decisions: Annotated[
        list[Decision], BeforeValidator(lambda it: it or [], json_schema_input_type=list[Decision] | None)
    ] = []


class ReviewFile(Findings):
    """A submittal, the rules that it is checked under, and the reviewer's decisions. Paths start at this file."""

    review: Annotated[Words, AfterValidator(_one), WithJsonSchema({"enum": [1, "1"]})]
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


def _whole(model: Any, document: Any, name: str) -> Any:
    faults: list[Fault] = []
    if not isinstance(document, dict):
        raise DesignError(
            Fault("this is no review", place_of(document) or Place(name), "`rulecheck new review` starts one")
        )
    found = validate(model, document, faults, set())
    if faults or found is None:
        raise DesignError(*faults)
    return found


def parse_review(text: str, name: str) -> ReviewFile:
    with raised_as(DesignError):
        review: ReviewFile = _whole(ReviewFile, parse_document(text, name), name)
    return review


def parse_findings(text: str) -> Findings:
    with raised_as(DesignError):
        findings: Findings = _whole(Findings, parse_document(text, "review"), "review")
    return findings


def read_review(path: Path) -> ReviewFile:
    with raised_as(DesignError):
        return parse_review(decode(read_bytes(path, limits.DOCUMENT_BYTES), str(path)), str(path))
