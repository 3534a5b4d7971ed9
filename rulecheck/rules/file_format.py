"""What a rule-set file may hold. schemas/ruleset.schema.json is generated from these models."""

import re
from collections.abc import Iterator
from datetime import date
from functools import cache
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    TypeAdapter,
    WithJsonSchema,
    model_validator,
)

from rulecheck.language.tables import Between, Beyond
from rulecheck.rules.older_spellings import OLDER_SECTIONS, older

Basis = Literal["source", "secondary", "unverified"]
# The level that a provision has in a result, and those that a file may write. See levels.py.
Level = Literal["shall", "should", "review"]
CheckLevel = Literal["shall", "should", "question", "caution", "note", "review", "impossible"]
# The levels of a check that has no requirement, and is silent where its `when` cannot be decided.
CAUTION_LEVELS = ("question", "caution", "note")
RivalLevel = Literal["shall", "should", "impossible"]
Role = Literal["specification", "overlay", "selection"]
Status = Literal["not_applicable", "pass", "fail", "warn", "missing", "error", "gap", "review"]
Verdict = Literal["pass", "incomplete", "fail", "invalid"]
Category = Literal["strength", "detailing", "consistency"]
Fact = Literal["demand", "part"]
LimitState = Literal["service", "strength", "extreme"]
InputType = Literal["number", "integer", "boolean", "choice"]


def _text(pattern: str = "", wanted: str = "") -> PlainValidator:
    """Keeps the very object that was read, because it carries its position."""

    def validate(value: object) -> str:
        if not isinstance(value, str):
            raise ValueError("must be a single value")
        if pattern and not re.fullmatch(pattern, value):
            raise ValueError(f"must be {wanted}")
        return value

    return PlainValidator(validate)


def _schema(pattern: str, *types: str) -> WithJsonSchema:
    return WithJsonSchema({"type": ["string", *types] if types else "string", "pattern": f"^{pattern}$"})


_NAME = r"[A-Za-z][A-Za-z0-9_]{0,79}"
_ID = r"[A-Za-z0-9][A-Za-z0-9_.-]{0,79}"
_VERSION = r"[0-9]{1,9}(\.[0-9]{1,9}){0,3}(-[A-Za-z0-9.]{1,30})?"

Words = Annotated[str, _text(), WithJsonSchema({"type": ["string", "number", "boolean"]})]
Name = Annotated[str, _text(_NAME, "letters, digits and `_`, starting with a letter"), _schema(_NAME)]
Id = Annotated[str, _text(_ID, "letters, digits, `.`, `-` and `_`"), _schema(_ID)]
Version = Annotated[str, _text(_VERSION, "a version such as 1.0.0"), _schema(_VERSION, "number")]


class Model(BaseModel):
    # Building on first use keeps start-up short.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Cited(Model):
    cite: Words = Field("", description="Where the provision is printed.")
    basis: Basis | None = Field(None, description="How it was confirmed.")
    note: Words = Field("", description="A remark for the reader.")
    reason: Words = Field("", description="Why an amendment is made.")


class Titled(Cited):
    title: Words = ""


class ValueCase(Cited):
    when: Words | None = None
    formula: Words | None = None


class CheckCase(Cited):
    when: Words | None = None
    require: Words | None = None
    fix: Words = ""


class DefaultCase(ValueCase):
    value: Words | None = None


class DefaultModel(Model):
    """What an input is when the design leaves it out."""

    value: Words | None = None
    formula: Words | None = None
    cases: dict[Name, DefaultCase] = {}


class RangeModel(Model):
    above: Words | None = None
    min: Words | None = None
    max: Words | None = None


def _as_spellings(values: Any) -> Any:
    """A plain list of words is each with no other spelling."""
    plain = isinstance(values, list) and all(isinstance(value, str) for value in values)
    return {value: [] for value in values} if plain else values


def _as_default(default: Any) -> Any:
    return {"value": default} if isinstance(default, str) else default


class OftenInModel(Model):
    unit: Words
    max: Words = Field(description="A bare number up to this may have been meant in that unit.")


class InputModel(Titled):
    """Something that a design states."""

    symbol: Words = ""
    type: InputType | None = Field(None, description="A number unless stated, or unless `values` is given.")
    unit: Words = Field("", description="Any unit of the right dimension.")
    values: Annotated[
        dict[Words, list[Words]],
        BeforeValidator(_as_spellings, json_schema_input_type=list[Words] | dict[str, list[Words]]),
    ] = Field({}, description="The allowed words, alone or each with its other spellings.")
    group: Words = ""
    aliases: list[Words] = Field([], description="Other headings that a schedule may use.")
    ambiguous: list[Words] = Field([], description="Headings that may mean this input or another.")
    labels: list[Words] = Field([], description="Words that may stand beside the number, such as `Grade`.")
    nominal: bool = Field(False, description="Whether `50 ± 5` may be read as 50.")
    valid: RangeModel | None = Field(None, description="Outside this range is an error.")
    plausible: RangeModel | None = Field(None, description="Outside this range, a value needs its own unit.")
    often_in: OftenInModel | None = Field(
        None, description="Asks for the unit of a bare number that may be in another unit."
    )
    summed: bool = Field(False, description="Whether several columns that give it are added up.")
    plus: Words | None = Field(None, description="A formula that is added to the value where the design states it.")
    fact: Fact | None = Field(None, description="A demand, or a fact about a part: a whole procedure accounts for it.")
    belongs: Words | None = Field(None, description="For a part: the designs that can have it. Only `lint` uses this.")
    described: Words | None = Field(None, description="For a part's switch: where other inputs describe the part.")
    absent: Words | None = Field(None, description="For a part's switch: its value when there is no such part.")
    default: Annotated[
        DefaultModel | None, BeforeValidator(_as_default, json_schema_input_type=Words | DefaultModel | None)
    ] = None


class ParameterModel(Titled):
    """A constant that an overlay may change."""

    symbol: Words = ""
    value: Words | None = Field(None, description="A number with its unit, or true or false.")


class KeyModel(Model):
    name: Words
    unit: Words = ""
    between: Between | None = Field(None, description="For a numeric key: what happens between rows.")
    beyond: Beyond | None = Field(None, description="For a numeric key: what happens past the ends.")


class TableModel(Titled):
    """A look-up table, nested one level for each key."""

    symbol: Words = ""
    unit: Words = ""
    keys: list[KeyModel] = Field([], max_length=4)
    rows: Annotated[Any, WithJsonSchema({"type": "object"})] = None


class QuantityModel(Titled):
    """A value worked out from others."""

    symbol: Words = ""
    reported: bool = Field(False, description="A result in its own right, though no check may use it.")
    output: bool = Field(False, description="A result that others design with, which reports set in a table.")
    unit: Words | None = Field(None, description="If given, the formula must have this dimension.")
    when: Words | None = None
    formula: Words | None = None
    cases: dict[Name, ValueCase] = {}


class CheckLevelWhere(Model):
    """A check that is `shall`, except where this condition holds."""

    should: Words = Field(description="Where it only warns.")


class RivalLevelWhere(Model):
    """A rival that is `shall`, except where one of these conditions holds."""

    should: Words | None = Field(None, description="Where the stated figure is the better evidence, so it only warns.")
    impossible: Words | None = Field(None, description="Where both figures cannot be true, whatever the checks say.")

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if self.should is None and self.impossible is None:
            raise ValueError("must have `should` or `impossible`")
        return self


@cache
def _adapter(annotation: Any) -> TypeAdapter[Any]:
    return TypeAdapter(annotation)


def _word_or_mapping(words: Any, mapping: type[Model]) -> PlainValidator:
    """Reads a value as the one that it looks like. A plain union would report its faults as both."""

    def validate(value: object) -> Any:
        return mapping.model_validate(value) if isinstance(value, dict) else _adapter(words).validate_python(value)

    return PlainValidator(validate, json_schema_input_type=words | mapping)


# The keys of a check that are about its requirement.
REQUIREMENT_KEYS = ("require", "cases", "eased_by", "only_warns")


class CheckModel(Titled):
    """A provision. At some levels it has no `require`, and is raised wherever its `when` holds."""

    level: Annotated[CheckLevel | CheckLevelWhere, _word_or_mapping(CheckLevel, CheckLevelWhere)] = Field(
        "shall", description="Whether it fails, asks, warns, is a note, needs review, or makes the design invalid."
    )
    category: Category = Field("strength", description="Only strength checks count in the utilisation.")
    only_warns: Words | None = older("only_warns", None)
    when: Words | None = None
    require: Words | None = None
    cases: dict[Name, CheckCase] = Field({}, description="The first that applies is used.")
    fix: Words = Field("", description="What the designer should change.")
    states: list[Name] = Field([], description="Values to put before the reader, where it is not met or needs review.")
    eased_by: dict[Name, Words] = Field({}, description="Each demand of which more can make it met, and why.")

    @property
    def kind(self) -> str:
        """The kind of rule that it defines. An amendment keeps the kind of the rule that it amends."""
        if self.level == "impossible":
            return "conflict"
        return "caution" if self.level in CAUTION_LEVELS else "check"


class GapModel(Titled):
    """A provision that applies and is not encoded."""

    when: Words | None = None
    fix: Words = ""


class CautionModel(GapModel):
    """Something that no provision forbids, and no engineer would let by. It warns where `when` is known to hold."""

    states: list[Name] = Field([], description="Values to put before the reader.")
    only_notes: bool = older("only_notes", False)


class RivalModel(Titled):
    """A second figure for the input that it is named for, on which the checks are run again."""

    when: Words | None = None
    formula: Words | None = Field(None, description="With none, the input is worked out as if it were left out.")
    cases: dict[Name, ValueCase] = Field({}, description="The first that applies, and can be worked out, is used.")
    replaces: Name | None = Field(None, description="The value that takes the formula, if not the input itself.")
    leaves_out: list[Name] = Field([], description="Other inputs that are worked out afresh with it.")
    keeps: list[Name] = Field([], description="Values that stay as they are, though they rest on it.")
    states: list[Name] = Field([], description="The values that show the difference, if not the one replaced.")
    level: Annotated[RivalLevel | RivalLevelWhere, _word_or_mapping(RivalLevel, RivalLevelWhere)] = Field(
        "shall", description="Whether a check that turns on it holds back a pass or warns, or it is a contradiction."
    )
    only_warns: Words | None = older("only_warns", None)
    impossible: Words | None = older("impossible", None)
    fix: Words = Field("", description="The question to ask the designer.")


class NotNeededModel(Titled):
    """Demands or parts that no check need read, with the `reason`."""

    inputs: list[Name] = []
    when: Words | None = None


def _as_list(factors: Any) -> Any:
    return [factors] if isinstance(factors, str) else factors


Factors = Annotated[
    list[Words],
    Field(min_length=1, max_length=2),
    BeforeValidator(_as_list, json_schema_input_type=Words | list[Words]),
]


class CombinationModel(Titled):
    """One row of a table of load combinations."""

    limit_state: LimitState | None = None
    factors: dict[Words, Factors] = Field(
        {}, description="For each kind of load: a number or a parameter, or a list of its maximum and minimum."
    )


class ConflictModel(Model):
    """Inputs that contradict each other."""

    title: Words
    when: Words


class Sections(Model):
    """The sections that define rules, or under `amend` change them."""

    inputs: dict[Name, InputModel] = {}
    parameters: dict[Name, ParameterModel] = {}
    tables: dict[Name, TableModel] = {}
    quantities: dict[Name, QuantityModel] = {}
    checks: dict[Id, CheckModel] = {}
    gaps: dict[Id, GapModel] = {}
    cautions: dict[Id, CautionModel] = older("cautions", {})
    rivals: dict[Name, RivalModel] = {}
    not_needed: dict[Id, NotNeededModel] = {}
    combinations: dict[Name, CombinationModel] = {}


class Removal(Model):
    reason: Words
    cite: Words = ""


class Removals(Model):
    """Each entry is a name, or `name/case` for one case."""

    inputs: dict[Words, Removal] = {}
    parameters: dict[Words, Removal] = {}
    tables: dict[Words, Removal] = {}
    quantities: dict[Words, Removal] = {}
    checks: dict[Words, Removal] = {}
    gaps: dict[Words, Removal] = {}
    cautions: dict[Words, Removal] = older("cautions", {})
    rivals: dict[Words, Removal] = {}
    not_needed: dict[Words, Removal] = {}
    combinations: dict[Words, Removal] = {}


class Expectation(Model):
    verdict: Verdict | None = None
    checks: dict[Words, Status] = {}
    ratios: dict[Words, Words] = {}
    quantities: dict[Words, Words] = {}


class Example(Model):
    name: Words
    design: Annotated[Any, WithJsonSchema({"type": "object"})]
    expect: Expectation
    note: Words = ""


class Steps(Model):
    """The values to try for one input, each written as for `--vary`."""

    us: Words
    si: Words
    when: Words | None = None


class SearchModel(Model):
    """What `size` tries, for the designs that `when` picks out."""

    when: Words
    minimize: list[Name] = []
    such_that: Words | None = Field(None, description="A proportion that is preferred, though no check asks for it.")
    vary: dict[Name, Steps] = {}
    then: dict[Name, Steps] = Field({}, description="Settled one by one, after the grid.")


class Part(Sections):
    """One file of a rule set."""

    conflicts: dict[Id, ConflictModel] = older("conflicts", {})
    details: dict[Words, Annotated[Any, WithJsonSchema({"type": "object"})]] = Field(
        {}, description="Standard bearings, each in a design file's form, which a design names with `detail`."
    )
    searches: list[SearchModel] = Field([], description="Sizing ranges, which come before the vocabulary's.")
    amend: Sections | None = Field(None, description="The fields given replace the base's.")
    remove: Removals | None = None
    examples: list[Example] = Field([], description="Run by `rulecheck test`.")


class Option(Model):
    """One of the things that `rulecheck select` chooses among."""

    title: Words = ""
    design: dict[Name, Words | None] = Field(description="The inputs that make it; null leaves one to its default.")
    size_with: Annotated[str, _text(f"{_ID}(@{_VERSION})?", "an id"), WithJsonSchema({"type": "string"})] | None = None
    assume: dict[Name, Words] = Field({}, description="For sizing: a formula for each input that may be left out.")


class Correction(Model):
    version: Version = Field(description="The version that made it.")
    was: Words = Field(description="A sentence on what was wrong before.")


class Header(Model):
    format: Annotated[str, _text("1", "1; this release reads no other"), WithJsonSchema({"enum": [1, "1"]})] = "1"
    id: Id
    version: Version = Field(description="Of this encoding; raise it whenever a result can change.")
    title: Words = ""
    family: Words = Field("", description="The heading that the catalogue lists it under.")
    description: Words = ""
    corrections: list[Correction] = Field([], description="A run on an earlier version lists those that it lacks.")
    effective: date | None = None
    extends: Words | None = Field(None, description="The default base: an id, `id@version`, or a stack.")
    stacks_on: list[Words] = Field([], description="Other bases that it is tested on.")
    role: Role | None = None
    whole_procedure: bool = Field(False, description="Whether it claims to account for every demand and part.")
    basis: Basis = Field("source", description="How its provisions were confirmed, unless they say.")
    inherited_basis: Basis = Field("source", description="The surest that a check of its base can be, here.")
    sources: list[Words] = Field([], description="The published documents that it was encoded from.")
    vocabulary: Words | None = Field(
        None,
        description="A bundled vocabulary, perhaps with `@version`; a file or a folder beside this one; or `none`.",
    )
    units: Literal["us", "si"] | None = Field(None, description="The units that its starters and its book are in.")
    id_headings: list[Words] = Field([], description="Headings under which a schedule gives its ids, surest first.")
    options: dict[Name, Option] = {}
    order: list[Words] = Field([], description="A folder's files in reading order; others follow by name.")
    include: list[Name] = Field([], description="Bundled parts that become part of this rule set.")
    borrow: list[Name] = Field([], description="Bundled parts that it takes from another edition, as unverified.")


class RuleSetFile(Header, Part):
    """A rule set in one file, or the `ruleset.yaml` of a folder."""


# Each kind of rule that an overlay can amend, under the heading that `rulecheck rules` lists it by.
KINDS = {
    "inputs": "input",
    "parameters": "parameter",
    "tables": "table",
    "quantities": "quantity",
    "checks": "check",
    "gaps": "gap",
    "cautions": "caution",
    "rivals": "rival",
    "not_needed": "exemption",
    "combinations": "combination",
}
# The section that each kind of rule is written in.
SECTIONS = {kind: section for section, kind in KINDS.items()} | dict.fromkeys(OLDER_SECTIONS.values(), "checks")


class SectionEntry(NamedTuple):
    kind: str
    name: str
    model: Model


def entries_of(sections: Model | None) -> Iterator[SectionEntry]:
    """What a part defines, or its `amend` or `remove` holds. Only a definition tells a caution from a check."""
    for section, kind in (KINDS | OLDER_SECTIONS).items():
        for name, model in getattr(sections, section, {}).items():
            defines_check = isinstance(sections, Part) and isinstance(model, CheckModel)
            yield SectionEntry(model.kind if defines_check else kind, name, model)
