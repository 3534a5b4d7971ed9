"""The result of a check, as Python sees it and as `--format json` writes it."""

from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, SkipValidation
from pydantic.json_schema import SkipJsonSchema

from rulecheck.designs.sheet import Outcome, Role
from rulecheck.language.units import System
from rulecheck.rules.file_format import Basis, Category, Level, Status, Verdict

Standing = Literal["accepted", "open"]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class RuleStamp(Record):
    id: str
    version: str
    digest: str
    title: str = ""
    # For a user's own rule set: the file that it was read from.
    file: SkipJsonSchema[str] = Field("", exclude=True)


class Measure(Record):
    value: bool | float | str
    unit: str


class Support(Record):
    """A value beneath a check that is less sure than `source`, or that a later layer set."""

    name: str
    layer: str
    basis: Basis
    cite: str


class RivalResult(Record):
    """A stated figure, beside what the file's other data give."""

    stated: dict[str, Measure]
    rival: dict[str, Measure]
    # The first check that is not met on the rival, with its ratio there.
    check: str | None = None
    ratio: float | None = None


class Requirement(NamedTuple):
    """The design's own value, and what is asked of it."""

    value: float
    least: float | None
    most: float | None
    strict: bool


class CheckResult(Record):
    status: Status
    ratio: float | None = None
    cite: str = ""
    layer: str = ""
    basis: Basis = "source"
    # The inputs that it lacks. Where it is not met even so, its demand and its ratio are at least what is shown.
    missing: tuple[str, ...] = ()
    title: str = ""
    # None for a gap.
    level: Level | None = None
    category: Category = "consistency"
    case: str = ""
    demand: float | None = None
    limit: float | None = None
    unit: str = ""
    # True where the demand is a least value, and the limit is what the design provides.
    minimum: bool = False
    fix: str = ""
    error: str = ""
    rests_on: tuple[Support, ...] = ()
    # In words: the values that a caution or a review item states, or what an open question is about.
    finding: str = ""
    rival: RivalResult | None = None
    required: SkipJsonSchema[SkipValidation[Requirement | None]] = Field(None, exclude=True)
    # Where a bearing's load cases are shown as one: the case that governs this check.
    load_case: SkipJsonSchema[str] = Field("", exclude=True)


class ClaimResult(Record):
    # Text where these rules do not have the figure, so that its unit is unknown.
    claimed: float | str
    computed: float | None
    agrees: bool | None
    unit: str = ""


# What a suggestion gives for a figure that its change puts out of date.
LEFT_OUT = Measure(value="none", unit="")


class Suggestion(Record):
    """A change to the inputs that leaves no check failing."""

    inputs: dict[str, Measure]
    verdict: Verdict
    governing: str | None
    ratio: float | None
    utilisation: float | None = None


class ForceRanges(Record):
    """The minimum and maximum of a force, each way. A vertical one is positive where it presses on the bearing."""

    vertical: tuple[float, float]
    along: tuple[float, float]
    across: tuple[float, float]


class LoadCase(Record):
    name: str
    # None where it is not known.
    kind: str | None
    source: Literal["reactions", "schedule", "input"]
    forces: ForceRanges
    # For a permanent case with several steps: their sum, which is its other reading.
    increments: ForceRanges | None = None
    blank: bool = False
    # The headings of `along` and `across`, where nothing says which is which.
    unsettled_axes: tuple[str, ...] = ()
    # The input that a schedule's column is one part of.
    part_of: str = ""


class LoadTerm(Record):
    load: str
    factor: float
    force: float


class LoadFigure(Record):
    value: float
    # The one that governs it.
    combination: str
    # A resultant has a sum each way, a combination that the analysis made has none, and any other figure has one.
    sums: tuple[tuple[LoadTerm, ...], ...]


class LoadsResult(Record):
    """A bearing's load cases, and the inputs that they gave."""

    unit: str
    cases: tuple[LoadCase, ...]
    # The load inputs that the bearing states for itself, as typed.
    stated: dict[str, str] = {}
    # Whether a question leaves open what all of them mean.
    in_question: bool = False
    notes: tuple[str, ...] = ()
    figures: dict[str, LoadFigure] = {}


class BearingResult(Record):
    id: str
    case: str | None = None
    verdict: Verdict
    governing: str | None = None
    ratio: float | None = None
    # The highest ratio of a mandatory strength check.
    utilisation: float | None = None
    # In a review: whether anything about it is still open.
    standing: Standing | None = None
    units: System = "us"
    source: str = ""
    inputs: dict[str, str] = {}
    # None unless its loads came from load cases.
    loads: LoadsResult | None = None
    checks: dict[str, CheckResult] = {}
    quantities: dict[str, Measure] = {}
    # The quantities that others design with.
    outputs: dict[str, Measure] = {}
    assumed: dict[str, Measure] = {}
    # The assumptions that flatter the design, in words.
    to_confirm: dict[str, str] = {}
    claims: dict[str, ClaimResult] = {}
    # Stated inputs that no check read, each with the rule set's reason if it gives one.
    unused: dict[str, str] = {}
    warnings: tuple[str, ...] = ()
    errors: tuple[str, ...] = ()
    # None unless a search was made.
    suggestions: tuple[Suggestion, ...] | None = None
    # Where a bearing's load cases are shown as one: each of them.
    load_cases: SkipJsonSchema[tuple["BearingResult", ...]] = Field((), exclude=True)


class Envelope(Record):
    """The worst of one mark's load cases."""

    id: str
    verdict: Verdict
    governing: str | None
    ratio: float | None
    case: str | None


class ColumnUse(Record):
    column: str
    heading: str
    # None for a column that was ignored.
    name: str | None
    unit: str
    outcome: Outcome = "read"


class SourceStamp(Record):
    name: str
    digest: str
    sheet: str = ""
    role: Role = "bearings"
    columns: tuple[ColumnUse, ...] = ()


class DecisionResult(Record):
    """One decision, as it bears on one bearing."""

    bearing: str
    check: str
    by: str
    date: str
    reason: str
    accept_up_to: float | None
    # A digest of the inputs that it was made on.
    rested_on: str
    state: Literal["applied", "lapsed", "unused"]
    note: str


class LoggedComment(Record):
    bearing: str
    check: str
    title: str
    status: Status
    ratio: float | None
    state: Literal["new", "open", "accepted", "resolved", "gone"]
    # Whether it keeps its bearing open until it is settled, and whether a decision can settle it.
    blocks: bool = False
    decidable: bool = False
    rested_on: str = ""


class InputChange(Record):
    bearing: str
    case: str | None
    name: str
    was: str | None
    now: str | None


class Round(Record):
    """What differs from the last round's result."""

    added: tuple[str, ...]
    gone: tuple[str, ...]
    changed: tuple[InputChange, ...]
    # The last round's rules, if they are not this one's.
    earlier_rules: tuple[RuleStamp, ...] = ()


class ReviewResult(Record):
    # None where results are only set against an earlier round.
    standing: Standing | None
    checked_by: str = ""
    decisions: tuple[DecisionResult, ...] = ()
    comments: tuple[LoggedComment, ...] = ()
    against: Round | None = None


class Result(Record):
    """What `rulecheck check --format json` writes."""

    format: Literal[1] = 1
    verdict: Verdict
    rules: tuple[RuleStamp, ...]
    # The file of each rule set that is the user's own, by its id.
    rule_files: dict[str, str] = {}
    vocabulary: RuleStamp | None = None
    program: str = ""
    project: str = ""
    sources: tuple[SourceStamp, ...] = ()
    overrides: dict[str, str] = {}
    notices: tuple[str, ...] = ()
    envelopes: tuple[Envelope, ...] = ()
    review: ReviewResult | None = None
    bearings: tuple[BearingResult, ...]
