"""What the routes accept. Nothing in a request is ever taken as a file's path."""

import base64
import json
from typing import Annotated, Any, Literal

from fastapi import HTTPException
from pydantic import BaseModel, ConfigDict, Field, model_validator

from rulecheck.api.request import Request
from rulecheck.designs.sources import Upload
from rulecheck.errors import Fault, UsageError, printable
from rulecheck.language.units import System
from rulecheck.reports.document.cover import Cover
from rulecheck.reviewing.review_file import Findings, parse_findings
from rulecheck.web.guard import TOO_LARGE, UPLOAD_BYTES

Short = Annotated[str, Field(max_length=500)]
Value = Short | bool | int | float | None


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")

    @model_validator(mode="before")
    @classmethod
    def _is_text(cls, data: Any) -> Any:
        """JSON can spell half of a surrogate pair, which is no character and cannot be sent back."""
        try:
            json.dumps(data, ensure_ascii=False, default=str).encode()
        except (UnicodeEncodeError, RecursionError):
            raise ValueError("the request is not valid Unicode, or is nested too deeply") from None
        return data


class RuleText(Body):
    """A rule set given as the text of its file. It may extend others only by id."""

    text: str = Field(max_length=200_000)


Rules = Short | RuleText


class File(Body):
    name: Short = Field(description="Its ending helps to tell the format. It is never opened.")
    base64: str

    def upload(self) -> Upload:
        try:
            content = base64.b64decode(self.base64, validate=True)
        except ValueError:
            raise UsageError(Fault("the file's content is not base64")) from None
        if len(content) > UPLOAD_BYTES:
            raise HTTPException(413, TOO_LARGE.one_line)
        return Upload(printable(self.name), content)


Files = File | Annotated[list[File], Field(max_length=50)] | None


def _uploads(files: Files) -> list[Upload]:
    if isinstance(files, File):
        return [files.upload()]
    return [file.upload() for file in files or []]


def without_rules(design: dict[str, Any]) -> dict[str, Any]:
    """The request names the rules. A design's own `rules` could name a path."""
    return {key: value for key, value in design.items() if key != "rules"}


class Submission(Body):
    design: dict[str, Any] | None = Field(None, description="A design file's content.")
    file: File | None = Field(None, description="Or a design file or schedule, in any format that `check` reads.")
    files: Files = Field(None, description="Or several. Tables of details and of reactions are told by their content.")
    details: Files = Field(None, description="Tables of the details that the bearings name.")
    loads: Files = Field(None, description="Tables of reactions, joined on the mark.")
    cases: dict[Short, Short] = Field({}, max_length=500, description="The kind of each load case, by name or pattern.")
    strict: bool = False
    units: System | None = None
    display: System | None = None
    overrides: dict[Short, Value] = Field({}, max_length=200)
    sheet: Short | None = None
    headings: dict[Short, Short] = Field({}, max_length=500)

    def source(self) -> Any:
        """The designs, as `Request.open` takes them."""
        has_design = self.design is not None
        has_files = bool(self.file or self.files)
        if has_design == has_files:
            raise UsageError(Fault("give either `design` or `file`"))
        if self.design is not None:
            return without_rules(self.design)
        return [*_uploads(self.file), *_uploads(self.files)]

    def request(self) -> Request:
        converted = {"loads": _uploads(self.loads), "details": _uploads(self.details), "sheet": self.sheet or None}
        return Request.from_arguments(dict(self) | converted)


class CheckBody(Submission):
    rules: Rules
    suggest: bool = False
    margin: float = 0
    review: dict[str, Any] | None = Field(
        None, description="A review file's `project`, `agency`, `checked_by` and `decisions`."
    )
    against: dict[str, Any] | None = Field(None, description="The last round's result.")
    logo: File | None = Field(None, description="For a report: a PNG or JPEG picture.")

    def findings(self) -> Findings | None:
        return None if self.review is None else parse_findings(json.dumps(self.review))

    def cover(self) -> Cover:
        findings = self.findings()
        return Cover(
            agency=findings.agency if findings else None, logo=self.logo.upload().content if self.logo else None
        )


class Replay(Body):
    result: dict[str, Any]
    rules: list[RuleText] = Field([], max_length=12, description="Any rule sets of your own that it needs.")


class Compare(Submission):
    rules: Rules | Annotated[list[Rules], Field(min_length=1, max_length=12)]
    vary: dict[Short, Short | list[Value]] = Field({}, max_length=20)

    @property
    def each_rules(self) -> list[Rules]:
        return self.rules if isinstance(self.rules, list) else [self.rules]


class Size(Compare):
    minimize: Short | None = None
    max_ratio: float | None = None
    margin: float = 0
    all_rules: bool = False
    standard: bool = False
    top: int = 10
    bearing: Short | None = None


class Book(Body):
    rules: Rules
    type: Short | None = None


class Export(Book):
    units: System | None = None
    design: dict[str, Any] | None = Field(None, description="A design file's content, to fill it in with.")


class Validate(Body):
    file: File
    rules: Rules | None = None


class Diff(Body):
    old: Rules
    new: Rules


class Lint(RuleText):
    search: bool = Field(True, description="Also look for a design that shows it looser than its base.")


ReportFormat = Literal["pdf", "xlsx", "html", "csv"]
