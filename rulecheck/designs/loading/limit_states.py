"""A schedule's rows at the service and the factored limit states. Each check reads the rows of its own state.

A factored row's demands go into the factored inputs. Each row then borrows the other state's from a row of its bearing.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rulecheck.designs.binding import Designs
from rulecheck.designs.cells import ListCells, as_text
from rulecheck.designs.loading import questions
from rulecheck.designs.sheet import Sheet, mark_key
from rulecheck.designs.supplying import numbers_in, restate, with_signs
from rulecheck.designs.tables.headings.text import words_of
from rulecheck.errors import Fault, FlagText, Place
from rulecheck.language.wildcards import flag, plain
from rulecheck.loads.case_flags import rulings
from rulecheck.loads.doubts import listing
from rulecheck.loads.figures import SERVICE_LATERAL
from rulecheck.loads.kinds import FACTORED, IGNORE, SERVICE, Kinds, kinds_of
from rulecheck.loads.load_rules import load_rules_of
from rulecheck.loads.ranges import Flags, Forces, Indexes
from rulecheck.loads.stems import hinted_kind
from rulecheck.rules.ruleset import RuleSet

_GREATEST, _LEAST = "factored_load", "factored_min_load"
_STATES = (SERVICE, FACTORED, IGNORE)


def state_texts(sheet: Sheet) -> list[str]:
    cells = sheet.limit_states.cells if sheet.limit_states else None
    return [" ".join(as_text(cells.cell(row)).split()) if cells else "" for row in range(sheet.count)]


def states_of(sheet: Sheet, kinds: Kinds) -> list[str | None]:
    """`service`, `factored`, `ignore`, or None where it is not known. With no column, a row's load case may say."""
    stated = state_texts(sheet)
    texts = [text or sheet.case(row) for row, text in enumerate(stated)]
    distinct = list(dict.fromkeys(texts))
    ruled = dict(zip(distinct, rulings(((text, "") for text in distinct), sheet.case_flags, kinds), strict=True))
    states: list[str | None] = []
    for text, stated_text in zip(texts, stated, strict=True):
        kind = ruled[text].kind
        if kind == FACTORED or (kind == IGNORE and stated_text):
            states.append(kind)
        else:
            states.append(SERVICE if kind == SERVICE or not stated_text else None)
    return states


def _sum_of(sums: Sequence[Sequence[str]], values: Mapping[str, Forces], *, or_any_term: bool = True) -> Forces:
    """The first sum whose last term is given, else the first that has any term."""
    terms = [np.array([values[name] for name in names]) for names in sums]
    whole = [~np.isnan(listed[-1]) for listed in terms]
    totals = [np.nansum(listed, axis=0) for listed in terms]
    chosen: Forces = np.select(whole, totals, np.nan)
    if or_any_term:
        partial = [~np.isnan(listed).all(axis=0) for listed in terms]
        chosen = np.select([*whole, *partial], [*totals, *totals], np.nan)
    return chosen


class _LimitStates:
    def __init__(self, designs: Designs, rules: RuleSet, states: Sequence[str | None]) -> None:
        self.designs, self.rules, self.sheet = designs, rules, designs.sheet
        sums = kinds_of(rules).words["limit_states"]["factored"]
        self.sums = {name: listed for name, listed in sums.items() if name in rules.inputs}
        self.is_service = np.array([state == SERVICE for state in states])
        self.is_factored = np.array([state == FACTORED for state in states])
        self.resultants = load_rules_of(rules).resultants
        apart = {*self.sums, *self.resultants}
        demands = [name for name, rule in rules.inputs.items() if rule.form.fact == "demand" and name not in apart]
        terms = {name for listed in self.sums.values() for names in listed for name in names}
        self.service = {name: with_signs(designs, name, self.is_factored) for name in {*demands, *terms}}
        for name in SERVICE_LATERAL.keys() & self.service.keys():
            self.service[name] = np.where(self.is_factored, np.abs(self.service[name]), self.service[name])
        self.without_twin = [name for name in demands if name not in terms and name in designs.columns]
        self.vertical = _sum_of(self.sums[_GREATEST], self.service)
        self.factored = {}
        for name, listed in self.sums.items():
            stated = numbers_in(designs, name)
            summed = _sum_of(listed, self.service, or_any_term=name != _LEAST)
            self.factored[name] = np.where(self.is_factored & np.isnan(stated), summed, stated)
        self.by_mark: dict[str, list[int]] = {}
        for row in range(designs.count):
            self.by_mark.setdefault(mark_key(self.sheet.id(row)), []).append(row)

    def partners(self, among: Flags, weights: Forces) -> tuple[Indexes, Flags]:
        """For each row, one of these of its bearing, or -1: that of its own load case, else the one of most weight."""
        partners = np.full(self.designs.count, -1)
        is_paired = np.zeros(self.designs.count, np.bool_)
        for rows in self.by_mark.values():
            options = sorted((row for row in rows if among[row]), key=lambda row: -np.nan_to_num(weights[row]))
            by_case = {plain(self.sheet.case(row)): row for row in reversed(options)}
            if not options:
                continue
            for row in rows:
                same = row if among[row] else by_case.get(plain(self.sheet.case(row)))
                partners[row] = options[0] if same is None else same
                is_paired[row] = same is not None and (len(options) == 1 or bool(self.sheet.case(row)))
        return partners, is_paired

    def _settle_verticals(self, service_vertical: Forces) -> None:
        """Among several, a row's vertical load is also its least. One below the service load is only that."""
        greatest, least = self.factored[_GREATEST], self.factored[_LEAST]
        lifts = greatest < 0
        least[lifts] = np.fmin(least, greatest)[lifts]
        for rows in self.by_mark.values():
            factored = [row for row in rows if self.is_factored[row] and not np.isnan(greatest[row])]
            if len(set(greatest[factored])) > 1:
                least[factored] = np.fmin(least[factored], greatest[factored])
                greatest[factored] = np.fmax(
                    greatest[factored], np.minimum(service_vertical[factored], greatest[factored].max())
                )
        greatest[greatest < 0] = np.nan

    def _drop_what_is_lighter(self, to_service: Indexes) -> None:
        """An extreme event may well ask less than the service limit state, and then says nothing of the greatest."""
        words = set(kinds_of(self.rules).words["limit_states"]["may_be_lighter"])
        names = (f"{text} {self.sheet.case(row)}" for row, text in enumerate(state_texts(self.sheet)))
        rows = self.is_factored & np.array([not words.isdisjoint(words_of(name)) for name in names])
        service = {name: self.service[twin] for name, twin in self._twins().items()} | {_GREATEST: self.vertical}
        for name, values in service.items():
            self.factored[name][rows & (np.abs(self.factored[name]) < np.abs(_borrowed(values, to_service)))] = np.nan

    def _ask_of_the_rest(self, to_service: Indexes) -> None:
        """What a factored row gives, and no factored input takes."""
        names, rows = [], np.zeros(self.designs.count, np.bool_)
        for name in self.without_twin:
            values = self.service[name]
            is_new = self.is_factored & (np.nan_to_num(values) != 0) & (values != _borrowed(values, to_service))
            if is_new.any():
                names.append(self.rules.inputs[name].label)
                rows |= is_new
        for cases in self.designs.cases:
            is_new = self.is_factored[cases.bearing] & ~cases.is_blank
            names += cases.names(is_new)
            rows |= cases.has(is_new)
        advice = "leave it blank on those rows, and give the factored whole that it is part of"
        fault = Fault(
            f"no factored input takes {listing(names)}, which factored rows give", Place(self.sheet.name), advice
        )
        questions.ask(self.designs, rows, fault, "unread.factored_parts", "A factored demand in parts")

    def _twins(self) -> dict[str, str]:
        """The service input of each factored one that is not a vertical load."""
        return {name: listed[0][0] for name, listed in self.sums.items() if listed == [listed[0][:1]]}

    def _shared_resultant(self, name: str) -> Forces:
        """It has no factor, on whichever row it stands. A row that leaves it out takes its bearing's greatest."""
        values = numbers_in(self.designs, name)
        partners, _ = self.partners(~np.isnan(values), values)
        return _borrowed(values, partners)

    def share(self) -> None:
        """Give each row the demands of both limit states: its own, and its partner's."""
        designs = self.designs
        to_service, has_service_pair = self.partners(self.is_service, -self.vertical)
        to_factored, has_factored_pair = self.partners(self.is_factored, self.factored[_GREATEST])
        self._ask_of_the_rest(to_service)
        self._settle_verticals(_borrowed(self.vertical, to_service))
        self._drop_what_is_lighter(to_service)
        service = {name: _borrowed(values, to_service) for name, values in self.service.items()}
        factored = {}
        for name, values in self.factored.items():
            is_own = self.is_factored | (self.is_service & ~np.isnan(values))
            factored[name] = np.where(is_own, values, _borrowed(values, to_factored))
        # Two rows of different cases need not agree, so what is borrowed gives way to the row's own figure.
        for name, twin in self._twins().items():
            is_crossed = np.abs(factored[name]) < np.abs(service[twin])
            lowered = np.where(is_crossed & ~self.is_service & ~has_service_pair, factored[name], service[twin])
            factored[name] = np.where(is_crossed & self.is_service & ~has_factored_pair, service[twin], factored[name])
            service[twin] = lowered
        resultants = {name: self._shared_resultant(name) for name in self.resultants}
        for name, values in (service | factored | resultants).items():
            if name in self.rules.inputs:
                before = numbers_in(designs, name)
                restate(designs, self.rules, name, ~np.isclose(values, before, rtol=0, atol=0, equal_nan=True), values)
        designs.cases = [cases.given_to(to_service) for cases in designs.cases]


def _borrowed(values: Forces, partners: Indexes) -> Forces:
    return np.where(partners >= 0, values[partners], np.nan)


def apply_limit_states(designs: Designs, rules: RuleSet) -> None:
    sheet = designs.sheet
    kinds = kinds_of(rules)
    states = states_of(sheet, kinds)
    texts = state_texts(sheet)
    if not sheet.limit_states:
        # A row that has the factored inputs as well already says which figure is which.
        factored = kinds.words["limit_states"]["factored"]
        has_both = np.any([~np.isnan(numbers_in(designs, name)) for name in factored], axis=0)
        states = [SERVICE if has_own else state for state, has_own in zip(states, has_both, strict=True)]
    if set(states) != {SERVICE}:
        _LimitStates(designs, rules, states).share()
    if unknown := dict.fromkeys(text for text, state in zip(texts, states, strict=True) if state is None):
        hinted = {text: hinted_kind(text, kinds) for text in unknown}
        likely = {text: kind if kind in _STATES else SERVICE for text, kind in hinted.items()}
        flags = " ".join(flag("--case", text, state) for text, state in likely.items())
        advice = FlagText(
            f"give {flags}, after checking each, which is a guess; it may be {SERVICE}, {FACTORED} or {IGNORE}",
            on_page=f"choose {SERVICE}, {FACTORED} or ignored for each on the Audit page",
        )
        fault = Fault(f"the limit state {listing(unknown)} is not known", Place(sheet.name), advice)
        rows = np.array([state is None for state in states])
        questions.ask(designs, rows, fault, "unread.limit_state", "A limit state that is not known")
    if sheet.limit_states:
        labels = [f"{text} {sheet.case(row)}".strip() for row, text in enumerate(texts)]
        designs.sheet = replace(sheet, cases=ListCells(labels))
