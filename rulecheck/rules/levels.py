"""What `level` means: the one key by which a rule only warns, or says that a file contradicts itself."""

from rulecheck.errors import Fault, RuleError, quote
from rulecheck.files.documents import place_of
from rulecheck.rules.file_format import (
    CAUTION_LEVELS,
    CheckLevel,
    CheckLevelWhere,
    CheckModel,
    Model,
    RivalLevel,
    RivalLevelWhere,
    RivalModel,
)
from rulecheck.rules.older_spellings import INSTEAD, fields_set_by_older_keys
from rulecheck.rules.rule_kinds import Caution, Check, Conflict, Rule

# New values for a rule's fields. Those in CONDITIONS are the text of a formula, or None for nowhere.
LevelFields = dict[str, str | bool | None]
CONDITIONS = ("only_warns", "impossible")
_EVERYWHERE = "true"


def fields_set_by(entry: Model, name: str, rule: Rule) -> LevelFields:
    """What an entry says of how strictly its rule binds, in either spelling. `name` is as the entry has it."""
    fields: LevelFields = {}
    if "level" in entry.model_fields_set:
        if isinstance(entry, RivalModel):
            fields = _of_rival(entry.level)
        elif isinstance(entry, CheckModel):
            fields = _of_check_entry(entry.level, name, rule)
    for key, value in fields_set_by_older_keys(entry).items():
        if fields.get(key) is not None:
            message = f"{quote(name)} has both {INSTEAD[key]} and `{key}`"
            raise RuleError(Fault(message, place_of(value), f"`{key}` is an older spelling of the same; delete it"))
        fields[key] = value
    return fields


def _of_check_entry(level: CheckLevel | CheckLevelWhere, name: str, rule: Rule) -> LevelFields:
    """An entry's first level settles its kind of rule, and an amendment must suit that kind."""
    if isinstance(rule, Conflict):
        return {}
    if isinstance(rule, Caution):
        if level not in CAUTION_LEVELS:
            message = f"{quote(name)} has no `require`, so its level can only be `question`, `caution` or `note`"
            raise RuleError(Fault(message, place_of(name), "remove it, and define a check of your own"))
        return {"level": "shall" if level == "question" else "should", "only_notes": level == "note"}
    assert isinstance(rule, Check)
    if isinstance(level, CheckLevelWhere):
        return {"level": "shall", "only_warns": level.should}
    if level in (*CAUTION_LEVELS, "impossible"):
        message = f"{quote(name)} cannot be amended to `level: {level}`"
        raise RuleError(Fault(message, place_of(name), "remove it, and define a check of your own"))
    # A single word holds for every design.
    return {"level": level, "only_warns": None}


def _of_rival(level: RivalLevel | RivalLevelWhere) -> LevelFields:
    """Only what is named changes, so that easing a rival to a warning never lets a contradiction by."""
    if isinstance(level, RivalLevelWhere):
        conditions = {"only_warns": level.should, "impossible": level.impossible}
        return {field: condition for field, condition in conditions.items() if condition is not None}
    if level == "impossible":
        return {"impossible": _EVERYWHERE}
    return {"only_warns": _EVERYWHERE if level == "should" else None}
