"""Everything that is known of some bearings' loads: their cases, what they state, and what is in doubt."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np

from rulecheck.errors import FlagText
from rulecheck.language.wildcards import flag
from rulecheck.loads.cases import Cases, joined
from rulecheck.loads.doubts import Doubt, doubts_about, further_dead_loads
from rulecheck.loads.kinds import IGNORE
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.loads.made_combinations import ROUNDING
from rulecheck.loads.overlaps import further_parts, overlaps
from rulecheck.loads.ranges import Flags, Forces
from rulecheck.loads.reading import Choices, Reading
from rulecheck.loads.stated import DEAD, FAMILIES, Family, Stated
from rulecheck.loads.unknowns import trials
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.vocabulary_extras import noun_of


class Loading:
    def __init__(self, rules: RuleSet, listed: Cases, stated: Stated, is_unbounded: Flags) -> None:
        """`is_unbounded` marks the bearings whose loads may mean anything until a question is answered."""
        self.inputs = rules.inputs
        self.noun = noun_of(rules).singular
        self.rules = load_rules_of(rules)
        self.count = listed.count
        self.stated = stated
        self.is_unbounded = is_unbounded
        # The bearings that have more to say than their own inputs do.
        self.bearings = (np.bincount(listed.bearing, minlength=self.count) > 0) | is_unbounded
        from_inputs = stated.cases(self.bearings)
        self.cases = joined(self.count, [listed, from_inputs]) if len(from_inputs.case) else listed
        self._overlaps = overlaps(self.cases, stated)
        self.first_reading = Reading(self.rules, self.cases, stated, self._overlaps, {})

    def with_directions_on(self, bearings: Flags) -> "Loading":
        """The same loads, where it is known that only these bearings' checks tell one direction from the other."""
        narrowed = copy(self)
        narrowed.rules = replace(self.rules, directions_matter=bearings)
        narrowed.first_reading = replace(self.first_reading, rules=narrowed.rules)
        vars(narrowed).pop("doubts", None)
        return narrowed

    def reading(self, choices: Choices) -> Reading:
        made = {doubt: bearings for doubt, bearings in choices.items() if bearings.any()}
        return Reading(self.rules, self.cases, self.stated, self._overlaps, made) if made else self.first_reading

    def trials(self, choices: Choices) -> Iterator[Reading]:
        """The same reading, with each of several guesses at whatever is unknown."""
        for more in trials(self.cases, self.rules.kinds):
            yield Reading(self.rules, self.cases, self.stated, self._overlaps, choices, more)

    @cached_property
    def has_unknowns(self) -> Flags:
        return self.cases.has(self.cases.is_blank | self.cases.of_kinds(None)) | self.is_unbounded

    def _by_the_cases(self, name: str) -> Forces:
        """What the first reading makes of an input, or of those that stand for it."""
        values = self.first_reading.values
        others = np.full(self.count, np.nan)
        if name == "dead_load":
            others = values["dc_load"] + np.where(self.stated.has("dw_load"), 0, np.nan_to_num(values["dw_load"]))
        elif name == "live_load":
            others = values["live_load_with_impact"]
        return np.where(np.isnan(values[name]), others, values[name])

    def _disagrees(self, family: Family) -> Flags:
        differs = np.zeros(self.count, np.bool_)
        for name in family.inputs:
            if (is_stated := self.stated.has(name)).any():
                differs |= is_stated & ~np.isclose(self.stated.values[name], self._by_the_cases(name), ROUNDING, 0)
        if overlap := self._overlaps.get(family):
            in_columns = self.cases.has(overlap.own & self.cases.where(lambda case: case.source == "schedule"))
            return self.cases.has(overlap.own) & (differs | in_columns)
        return differs

    def _doubt_of_own(self, family: Family, bearings: Flags) -> Doubt:
        label = self.inputs[family.name].label.lower()
        headings = [self.stated.headings[name] for name in family.inputs if name in self.stated.headings]
        if overlap := self._overlaps.get(family):
            headings += [self.cases.listed[index].heading for index in np.unique(self.cases.case[overlap.own])]
        flags = " ".join(flag("--column", heading, IGNORE) for heading in dict.fromkeys(headings) if heading)
        lead = "Correct one of them. To use the load cases"
        advice = f"{lead}, take the stated figure out."
        if flags:
            advice = FlagText(
                f"{lead}, give {flags}.", on_page=f"{lead}, choose ignored for its column on the Audit page."
            )
        return Doubt(
            family.doubt,
            f"Stated {label} against the load cases",
            bearings,
            about=f"The {label} that the {self.noun} states is not that of its load cases.",
            advice=advice,
            readings=(
                f"The load cases give the {label}, and the stated one is not used.",
                f"The stated {label} is used.",
            ),
        )

    @cached_property
    def doubts(self) -> list[Doubt]:
        cases = self.cases.take(~self.is_repeated) if self.is_repeated.any() else self.cases
        doubts = list(doubts_about(cases, self.rules, self.stated.is_one_way))
        if not self.stated.is_overridden(DEAD):
            doubts += further_dead_loads(self.cases, further_parts(self.cases, self._overlaps[DEAD], self.rules.kinds))
        for family in (*FAMILIES, *self.rules.resultant_families):
            if not self.stated.is_overridden(family) and (bearings := self._disagrees(family)).any():
                doubts.append(self._doubt_of_own(family, bearings))
        return doubts

    @cached_property
    def is_repeated(self) -> Flags:
        """The entries of the bearings' own that the table gives too, and that are not added to it."""
        is_repeated: Flags = np.any([overlap.own for overlap in self._overlaps.values()], axis=0)
        return is_repeated
