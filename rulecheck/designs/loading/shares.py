"""`--set load_share` and `--set traffic_share`, which answer a title such as "per lane" or "for the whole bent"."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from rulecheck.designs.cells import as_text
from rulecheck.designs.loading.questions import Qualifier
from rulecheck.errors import BadValue, DesignError, FlagText, Place
from rulecheck.language.units import NO_UNIT
from rulecheck.loads.merging import VEHICULAR
from rulecheck.rules.input_form import Bounds, InputForm
from rulecheck.rules.ruleset import RuleSet

LOAD_SHARE, TRAFFIC_SHARE = "load_share", "traffic_share"
_SHARE = InputForm(valid=Bounds(0, open_low=True))


@dataclass(frozen=True)
class Shares:
    given: Mapping[str, float]

    def of(self, kind: str | None) -> float:
        """What one bearing takes of a listed load of this kind."""
        traffic = self.given.get(TRAFFIC_SHARE, 1) if kind in VEHICULAR else 1
        return self.given.get(LOAD_SHARE, 1) * traffic

    def leave_open(self, qualifying: Iterable[Qualifier]) -> list[Qualifier]:
        """The qualifying notes that these do not answer."""
        return [(note, entry) for note, entry in qualifying if entry.get("answered_by", LOAD_SHARE) not in self.given]


def take_shares(overrides: dict[str, Any], rules: RuleSet) -> Shares:
    """They are no inputs, unless a user's rule set had the name first, and so leave the overrides."""
    given = {}
    for name in (LOAD_SHARE, TRAFFIC_SHARE):
        if name in overrides and name not in rules.inputs and (text := as_text(overrides.pop(name)).strip()):
            try:
                given[name] = _SHARE.read_number(text, NO_UNIT)
            except BadValue as error:
                place = Place(FlagText(f"--set {name}", on_page=name))
                raise DesignError(replace(error.at(place), field=name)) from None
    return Shares(given)
