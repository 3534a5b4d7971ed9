"""What changed between two rule sets, and whether that is stricter or looser."""

from typing import Any, Literal

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from rulecheck.engine.audit import stamp
from rulecheck.engine.results import Record, RuleStamp
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import side_by_side
from rulecheck.studies.comparing.changes import Change, changes_between
from rulecheck.studies.comparing.witnesses import Finding, find_witness


class Side(Record):
    name: str
    rules: tuple[RuleStamp, ...]


class Search(Record):
    tried: int
    # The checks that the design which was found fails.
    fails: tuple[str, ...]


class Difference(Record):
    """What `diff` returns."""

    format: Literal[1] = 1
    old: Side
    new: Side
    changes: tuple[Change, ...]
    # A design file's content that passes the old rules and fails the new, and the reverse.
    stricter: dict[str, Any] | None
    looser: dict[str, Any] | None
    stricter_search: Search
    looser_search: Search
    # The rule sets themselves, whose symbols a report needs.
    pair: SkipJsonSchema[Any] = Field((), exclude=True, repr=False)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Difference) and self.to_dict() == other.to_dict()

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


def portable(finding: Finding, first: RuleSet, second: RuleSet) -> dict[str, Any] | None:
    """The design, naming the rule file that declares its inputs if the catalogue does not."""
    if finding.design is None:
        return None
    for rules, other in ((first, second), (second, first)):
        unshared = [name for name in finding.design if name in rules.inputs and name not in other.inputs]
        if rules.reference and any(name not in other.elsewhere() for name in unshared):
            return {"rules": rules.reference} | finding.design
    return finding.design


def _side(rules: RuleSet) -> Side:
    return Side(name=rules.name, rules=tuple(map(stamp, rules.layers)))


def difference(old: RuleSet, new: RuleSet) -> Difference:
    first, second = side_by_side([old, new])
    stricter = find_witness(lenient=first, strict=second)
    looser = find_witness(lenient=second, strict=first)
    return Difference(
        pair=(old, new),
        old=_side(old),
        new=_side(new),
        changes=tuple(changes_between(old, new)),
        stricter=portable(stricter, old, new),
        looser=portable(looser, old, new),
        stricter_search=Search(tried=stricter.tried, fails=stricter.fails),
        looser_search=Search(tried=looser.tried, fails=looser.fails),
    )
