"""The keys that `level` has replaced. They keep their meaning for good: frozen releases and users' overlays have them.

Each older key is named for the field of a rule that it sets, and `level` sets the same fields. So either spelling
amends a rule that was written in the other.
"""

from typing import Any

from pydantic import BaseModel, Field

# Each older key, with what to write in its place.
INSTEAD = {
    "cautions": "an entry under `checks` with `level: caution`",
    "conflicts": "an entry under `checks` with `level: impossible`",
    "only_notes": "`level: note`",
    "only_warns": "`level: {should: CONDITION}`",
    "impossible": "`level: {impossible: CONDITION}`",
}
# The kind of rule that each older section defines, amends or removes.
OLDER_SECTIONS = {"cautions": "caution", "conflicts": "conflict"}
_DEPRECATED: dict[str, Any] = {"deprecated": True}


def older(key: str, default: Any) -> Any:
    """The model's field for an older key. Only the JSON Schema calls it deprecated; reading it warns of nothing."""
    return Field(default, description=f"An older spelling. Write {INSTEAD[key]}.", json_schema_extra=_DEPRECATED)


def todays_keys(model: type[BaseModel]) -> list[str]:
    """The keys of a model that are worth telling an author about."""
    return [key for key, field in model.model_fields.items() if field.json_schema_extra != _DEPRECATED]


def fields_set_by_older_keys(entry: BaseModel) -> dict[str, str | bool]:
    """As `levels.fields_set_by` gives for `level`. An older key changes its one field, and leaves the level alone."""
    stated = {key: getattr(entry, key) for key in INSTEAD if key in entry.model_fields_set}
    return {key: value for key, value in stated.items() if value is not None}
