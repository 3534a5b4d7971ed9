"""What the files in a vocabulary's `extras` folder may hold. docs/vocabularies.md says what each key does.

A key that is None was left out, and takes the common value if there is one.
"""

import re
from collections.abc import Sized
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, Field, ValidationError, model_validator

from rulecheck.errors import Fault, Place, quote, suggest
from rulecheck.rules.file_format import Model, Name, SearchModel, Steps, Words
from rulecheck.rules.format_errors import validate


def _not_blank(text: str) -> str:
    if not text.strip():
        raise ValueError("must not be blank")
    return text


def _not_empty(entries: Sized) -> Sized:
    if not entries:
        raise ValueError("must have at least one entry")
    return entries


def _one_for_each_axis(entries: list[Any]) -> list[Any]:
    if len(entries) != len("XYZ"):
        raise ValueError("must have three entries, for X, Y and Z")
    return entries


def _regular_expression(text: str) -> str:
    try:
        re.compile(text)
    except (re.error, OverflowError, RecursionError) as error:
        raise ValueError(f"must be a regular expression: {error}") from None
    return text


def _short_words(text: str) -> str:
    """A noun also names a workbook's sheet, and is written into starter files without quotes."""
    if not re.fullmatch(r"\w[\w -]{0,29}", text):
        raise ValueError("must be at most 30 letters, digits, spaces and hyphens")
    return text


def _size(text: str) -> str:
    if not re.fullmatch(r"[0-9]{0,9}\.?[0-9]{1,9}", text):
        raise ValueError("must be a number from 0 up, with no unit")
    return text


def _above_zero(text: str) -> str:
    if float(text) == 0:
        raise ValueError("must be above 0")
    return text


Phrase = Annotated[Words, AfterValidator(_not_blank)]
Phrases = list[Phrase]
SomePhrases = Annotated[Phrases, AfterValidator(_not_empty)]
ByAxis = Annotated[list[Phrases], AfterValidator(_one_for_each_axis)]
Pattern = Annotated[Phrase, AfterValidator(_regular_expression)]
ShortWords = Annotated[Words, AfterValidator(_short_words)]
Size = Annotated[Words, AfterValidator(_size)]
Sums = Annotated[list[Annotated[list[Name], AfterValidator(_not_empty)]], AfterValidator(_not_empty)]
Direction = Literal["vertical", "along", "across"]


class NounExtras(Model):
    singular: ShortWords
    plural: ShortWords


class TableExtras(Model):
    units_headings: Phrases | None = None
    case_headings: Phrases | None = None
    detail_headings: Phrases | None = None
    case_flag: Name | None = None
    corner_headings: Phrases | None = None
    value_headings: Phrases | None = None
    remark_headings: Phrases | None = None
    result_sections: Phrases | None = None
    figures: dict[Name, Phrases] | None = None
    bookkeeping: Phrases | None = None
    bookkeeping_alone: dict[Phrase, Phrases] | None = None
    neutral: Phrases | None = None
    places: Phrases | None = None
    signs: Phrases | None = None
    movement_words: Phrases | None = None
    designations: Phrases | None = None
    force_letters: Phrases | None = None
    note_subjects: dict[Phrase, Phrases] | None = None


class LoadKindModel(Model):
    title: Phrase
    part: Literal["dead", "wearing", "traffic", "transient", "combined"]
    several: Literal["add", "alternatives", "either"]
    either_way: bool = False
    shakes: bool = False
    lasting: bool = False
    acts: Direction | None = None
    names: Phrases = []


class ReactionWordsModel(Model):
    support: Phrases | None = None
    case: Phrases | None = None
    step: Phrases | None = None
    case_type: Phrases | None = None
    forces: ByAxis | None = None
    moments: ByAxis | None = None
    axes: Annotated[Phrases, AfterValidator(_one_for_each_axis)] | None = None
    units: Phrases | None = None
    force_words: Phrases | None = None
    directions: dict[Direction, Phrases] | None = None
    bookkeeping: Phrases | None = None
    footers: SomePhrases | None = None
    summaries: SomePhrases | None = None


class QualifierModel(Model):
    says: Pattern
    unless: Pattern | None = None
    only_of_cases: bool = False
    answered_by: Literal["load_share", "traffic_share"] | None = None
    means: Phrase
    advice: Phrase


class LimitStatesModel(Model):
    headings: Phrases
    may_be_lighter: Phrases = []
    factored: Annotated[dict[Name, Sums], AfterValidator(_not_empty)]


class LoadExtras(Model):
    inputs: dict[Name, Phrase]
    resultants: dict[Name, Phrase] | None = None
    kinds: dict[Phrase, LoadKindModel] | None = None
    total_words: Phrases | None = None
    whole_dead_loads: Phrases | None = None
    words_of_a_whole: Phrases | None = None
    hints: dict[Phrase, Phrases] | None = None
    not_pressing: Phrases | None = None
    stages: Phrases | None = None
    table: ReactionWordsModel | None = None
    qualifiers: dict[Name, QualifierModel] | None = None
    load_words: Phrases | None = None
    sheets_of_notes: Phrases | None = None
    sheets_of_reactions: Phrases | None = None
    limit_states: LimitStatesModel | None = None


class AssumptionModel(Model):
    text: Phrase
    unless: list[Name] | None = None
    when: Phrase | None = None


class SilenceModel(Model):
    """Inputs that may be left out though they have no default, and what says so; or why nothing need."""

    inputs: list[Name] = []
    checks: list[Phrase] = []
    beside: list[Name] = []
    named_by: list[Phrase] = []
    reason: Phrase | None = None


class FormExtras(Model):
    lead: dict[Name, Phrase] = Field({}, max_length=1)
    groups: Phrases = []
    claimable: list[Name] = []
    outputs_title: Phrase | None = None
    headline_inputs: list[Name] = []
    to_confirm: dict[Name, AssumptionModel] = {}
    left_out: list[SilenceModel] = []


class SuggestModel(Model):
    fixed_groups: Phrases = []
    fixed_inputs: list[Name] = []
    commonest: list[Name] | None = None
    never_less: list[Name] = []
    options: dict[Name, Steps] = {}


class SizedPartModel(Model):
    when: Phrase
    vary: dict[Name, Steps]
    such_that: Phrase | None = None
    minimize: Name | None = None


class ImpliedModel(Model):
    when: Phrase
    inputs: Annotated[dict[Name, Steps], AfterValidator(_not_empty)]
    reason: Phrase


class SizingExtras(Model):
    searches: list[SearchModel] = []
    parts: list[SizedPartModel] = []
    implied: list[ImpliedModel] = []
    tied_to_geometry: list[Name] | dict[Name, list[Name]] = []
    measured_from: dict[Name, list[Name]] = {}
    in_a_standard: list[Name] = []
    length_steps: dict[Literal["us", "si"], dict[Size, Annotated[Size, AfterValidator(_above_zero)]]] = {}
    suggest: SuggestModel | None = None


class PlanModel(Model):
    along: Phrase | None = None
    across: Phrase | None = None
    diameter: Phrase | None = None
    inner: Phrase | None = None

    @model_validator(mode="after")
    def _has_an_outline(self) -> "PlanModel":
        if not (self.diameter or (self.along and self.across)):
            raise ValueError("needs `along` and `across`, or a `diameter`")
        return self


class BandModel(Model):
    """One band of a section, or several that are repeated."""

    label: Phrase | None = None
    thickness: Phrase | None = None
    width: Phrase | None = None
    inset: Phrase | None = None
    walled: Phrase | None = None
    hole: Phrase | None = None
    radius: Phrase | None = None
    nominal: Phrase | None = None
    dark: bool = False
    pale: bool = False
    alone: bool = False
    repeat: Phrase | None = None
    bands: "list[BandModel] | None" = None

    @model_validator(mode="after")
    def _is_whole(self) -> "BandModel":
        is_repeated = self.repeat is not None or self.bands is not None
        needed = (self.repeat, self.bands) if is_repeated else (self.label, self.thickness)
        if None in needed:
            raise ValueError("must each have `label` and `thickness`, or `repeat` and `bands`")
        return self


class BandAboveModel(BandModel):
    when: Phrase = "true"


class DrawnSectionModel(Model):
    when: Phrase = "true"
    plan: PlanModel | None = None
    bands: list[BandModel]


class DrawingNoteModel(Model):
    when: Phrase = "true"
    text: Phrase


class DrawnPlateModel(Model):
    label: Phrase
    along: Phrase
    across: Phrase
    thickness: Phrase


class DrawnRodsModel(Model):
    label: Phrase
    count: Phrase
    diameter: Phrase
    clearance: Phrase | None = None


class DrawingExtras(Model):
    plan: PlanModel
    axis: Phrase | None = None
    notes: list[DrawingNoteModel] = []
    above: list[BandAboveModel] = []
    top_plate: DrawnPlateModel | None = None
    bottom_plate: DrawnPlateModel | None = None
    rods: DrawnRodsModel | None = None
    sections: list[DrawnSectionModel]


TOPICS: dict[str, type[Model]] = {
    "tables": TableExtras,
    "loads": LoadExtras,
    "form": FormExtras,
    "sizing": SizingExtras,
    "drawing": DrawingExtras,
    "noun": NounExtras,
}


def _as_document(value: Any) -> Any:
    """In the form that a bundled file is read in: every scalar is text, and a flag that is off is left out."""
    if isinstance(value, BaseModel):
        return {key: _as_document(entry) for key, entry in value if entry is not None and entry is not False}
    if isinstance(value, dict):
        return {key: _as_document(entry) for key, entry in value.items()}
    if isinstance(value, list):
        return [_as_document(entry) for entry in value]
    return "true" if value is True else value


def read_extras(documents: dict[Path, Any], faults: list[Fault]) -> dict[str, dict[str, Any]]:
    """The sound files by topic, with their defaults filled in. What is wrong with the rest goes to `faults`."""
    extras: dict[str, dict[str, Any]] = {}
    for path, document in documents.items():
        topic = path.stem
        if topic not in TOPICS:
            advice = suggest(topic, TOPICS, f"the topics are {', '.join(TOPICS)}")
            faults.append(Fault(f"{quote(topic)} is not a topic of a vocabulary's extras", Place(str(path)), advice))
        elif topic in extras:
            faults.append(Fault(f"another file gives {quote(topic)} too", Place(str(path)), "keep one"))
        else:
            try:
                extras[topic] = _as_document(TOPICS[topic].model_validate(document))
            except ValidationError:
                validate(TOPICS[topic], document, faults, set())
    return extras
