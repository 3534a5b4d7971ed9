"""The checks made at load, in every branch: names, kinds, dimensions and cycles."""

from contextlib import suppress
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from rulecheck import limits
from rulecheck.errors import Fault, RuleError, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.expressions import Expression, parse_expression
from rulecheck.language.kinds import FAULTY, Checker, Kind, common_kind, kind_of
from rulecheck.rules.layer_merging import Layering
from rulecheck.rules.load_factors import faults_in_factors
from rulecheck.rules.rule_kinds import Conflict, Input, NamedValue, Parameter, Quantity, Rival, Rule, TableRule
from rulecheck.rules.rule_making import Unreadable
from rulecheck.rules.ruleset import RuleSet

# Past this many levels of formulas within formulas, recursion could exhaust Python's stack.
_DEEP = 150


def _worked_from(rule: Rule) -> list[Expression]:
    """A switch's `absent` reads the switch itself, and is no cycle."""
    absent = rule.absent if isinstance(rule, Input) else None
    return [expression for expression in rule.expressions() if expression is not absent]


def _replaced_needs(rule: Rule, values: dict[str, NamedValue]) -> list[str]:
    old = (case.replaced.body for case in rule.cases if case.replaced and case.replaced.body)
    return [name for body in old for name in body.needs if name in values]


@dataclass
class _Analysis:
    rules: RuleSet
    faults: list[Fault]
    faulty: set[str]

    def checker(self, expression: Expression, faults: list[Fault] | None = None) -> Checker:
        def look_up(name: str) -> Kind | None:
            return self.rules.name_kinds.get(name, FAULTY if name in self.faulty else None)

        rules = self.rules
        inputs = rules.inputs.keys() | self.faulty if self.faulty else rules.inputs.keys()
        return Checker(
            expression, look_up, rules.values, inputs, rules.kinds, self.faults if faults is None else faults
        )

    def kind(self, expression: Expression, faults: list[Fault] | None = None) -> Kind:
        if isinstance(expression.tree, Unreadable):
            return FAULTY
        return self.checker(expression, faults).kind(expression.tree)

    def conditions(self, rule: Rule) -> None:
        bodies = [case.body for case in rule.cases] if rule.kind == "check" else []
        others = rule.further_formulas().values() if rule.kind != "input" else ()
        self.are_conditions(rule.when, *(case.when for case in rule.cases), *bodies, *others)

    def are_conditions(self, *expressions: Expression | None) -> None:
        for expression in expressions:
            if expression and not isinstance(expression.tree, Unreadable):
                self.checker(expression).condition(expression.tree)

    def order(self) -> list[str]:
        values = self.rules.values
        needs = {
            name: [need for expression in _worked_from(rule) for need in expression.needs if need in values]
            for name, rule in values.items()
        }
        # What an amended formula replaced sets its kind, so the old one's names come first where they can.
        with suppress(CycleError):
            before = {name: [*needs[name], *_replaced_needs(rule, values)] for name, rule in values.items()}
            return list(TopologicalSorter(before).static_order())
        while True:
            try:
                return list(TopologicalSorter(needs).static_order())
            except CycleError as error:
                cycle = error.args[1][::-1][:-1]
            # Start from the topmost layer's rule, which is the one that its author can change.
            ids = [layer.id for layer in self.rules.layers]
            first = max(cycle, key=lambda name: ids.index(values[name].layer) if values[name].layer in ids else -1)
            cycle = [*cycle[cycle.index(first) :], *cycle[: cycle.index(first) + 1]]
            where = next(found for found in _worked_from(values[first]) if cycle[1] in found.needs)
            path = " -> ".join(cycle if len(cycle) < 12 else [*cycle[:10], "...", first])
            self.faults.append(Fault(f"{quote(first)} depends on itself, in a cycle: {path}", where.place()))
            self.faulty |= set(cycle)
            needs |= {name: [] for name in cycle}
            if len(self.faults) > limits.FAULTS_SHOWN:
                raise RuleError(*self.faults)

    def lists(self, rule: Rule) -> None:
        rules = self.rules
        for key, names in rule.name_lists().items():
            known = rules.inputs if key in ("inputs", "leaves_out", "eased_by") else rules.values
            for name in names:
                if (name not in known or name in rules.tables) and name not in self.faulty:
                    message = f"{quote(name)} is not {'an input' if known is rules.inputs else 'a known value'}"
                    self.faults.append(Fault(message, place_of(name), suggest(name, known)))

    def rival(self, rule: Rival) -> None:
        if rule.name not in self.rules.inputs:
            message = f"a rival is named for an input, and {quote(rule.name)} is none"
            self.faults.append(Fault(message, place_of(rule.name), suggest(rule.name, self.rules.inputs)))
        wanted = self.rules.name_kinds.get(rule.replaced, FAULTY)
        for body in (case.body for case in rule.cases if case.body):
            if common_kind(wanted, found := self.kind(body)) is None:
                self.faults.append(Fault(f"{quote(rule.replaced)} must be {wanted}, and this is {found}", body.place()))

    def declared(self, rule: Rule) -> Kind | None:
        """What a rule must be: its stated unit, else whatever the formula that it replaced was."""
        if isinstance(rule, Input):
            return rule.form.kind
        if isinstance(rule, TableRule):
            return Kind("table", table=rule.table)
        if isinstance(rule, Parameter | Quantity) and rule.unit:
            return kind_of(rule.unit)
        old = next((case.replaced.body for case in rule.cases if case.replaced and case.replaced.body), None)
        kind = self.kind(old, []) if old else FAULTY
        return None if kind == FAULTY else kind

    def value(self, rule: Rule) -> Kind:
        self.conditions(rule)
        declared = kind = self.declared(rule)
        plus = rule.plus if isinstance(rule, Input) else None
        # Added cases go first, so the last is the oldest, and sets what the others must be.
        for body in filter(None, (*(case.body for case in reversed(rule.cases)), plus)):
            found = self.kind(body)
            common = common_kind(kind or found, found)
            if kind and rule.kind == "input" and found.sort == "word" and not found.words <= kind.words:
                message = f"{quote(min(found.words - kind.words))} is not a value of {quote(rule.name)}"
                self.faults.append(Fault(message, body.place()))
            if common is None:
                advice = "give the number a unit" if found == Kind("number") and kind and kind.numeric else ""
                self.faults.append(
                    Fault(f"{quote(rule.name)} must be {kind}, and this is {found}", body.place(), advice)
                )
            kind = common or kind
        settled = declared and (rule.kind == "input" or declared.sort not in ("word", "zero"))
        return (declared if settled else kind) or FAULTY


def _note_words(rules: RuleSet) -> None:
    words = {word for kind in [*rules.kinds.values(), *rules.name_kinds.values()] for word in kind.words}
    for rule in rules.tables.values():
        words.update(word for axis in rule.table.axes if axis.worded for word in axis.points)
    for word in sorted(words):
        rules.words.setdefault(word, len(rules.words))


def _is_deep(rules: RuleSet) -> bool:
    heights: dict[str, int] = {}
    for name in rules.order:
        rule = rules.values[name]
        own = max((expression.height for expression in rule.expressions()), default=0)
        heights[name] = own + 2 + max((heights.get(need, 0) for need in rule.names), default=0)
    return max(heights.values(), default=0) > _DEEP


def _denials(rules: RuleSet) -> list[Conflict]:
    """For each part's switch, the conflict of denying a part that other inputs describe."""
    found = []
    for name, rule in rules.inputs.items():
        if (described := rule.described) and not isinstance(described.tree, Unreadable):
            when = parse_expression(f"given({name}) and {rule.absent} and ({described})")
            title = "a part is described, and also denied"
            found.append(Conflict(f"{name}.denied", rule.layer, rule.basis, title, when=when))
    return found


def analyse(layering: Layering) -> None:
    rules, faults = layering.rules, layering.faults
    rules.conflicts |= {denial.name: denial for denial in _denials(rules)}
    everything = [*rules.rules(), *rules.conflicts.values()]
    for name, where in layering.removed_at.items():
        users = [rule.name for rule in everything if name in rule.names]
        if users and name not in rules.values:
            advice = "remove or amend those too"
            faults.append(Fault(f"{quote(name)} is still used by {', '.join(users[:5])}", place_of(where), advice))
            layering.faulty.add(name)
    analysis = _Analysis(rules, faults, layering.faulty)
    rules.order = analysis.order()
    rules.name_kinds |= {name: rule.form.kind for name, rule in rules.inputs.items()}
    in_cycles = {name for name in analysis.faulty if name in rules.values and name not in rules.inputs}
    for name in rules.order:
        rules.name_kinds[name] = FAULTY if name in in_cycles else analysis.value(rules.values[name])
    for rule in everything:
        if rules.namespace(rule.kind) is not rules.values:
            analysis.conditions(rule)
            analysis.lists(rule)
        elif isinstance(rule, Input):
            analysis.are_conditions(rule.belongs, rule.described, rule.absent)
    for rule in rules.rivals.values():
        analysis.rival(rule)
    faults += faults_in_factors(rules, layering.faulty)
    _note_words(rules)
    rules.deep = _is_deep(rules)


def compile_expression(rules: RuleSet, text: str) -> Expression:
    """A formula from outside the rule set, checked against its names."""
    if text in rules.compiled:
        return rules.compiled[text]
    expression = parse_expression(text)
    analysis = _Analysis(rules, [], set())
    analysis.kind(expression)
    if analysis.faults:
        raise RuleError(*analysis.faults)
    _note_words(rules)
    return rules.compiled.setdefault(text, expression)
