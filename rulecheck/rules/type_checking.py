"""The checks made at load, in every branch: names, kinds, dimensions and cycles."""

import ast
from contextlib import suppress
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple
from weakref import WeakKeyDictionary

from rulecheck import limits
from rulecheck.errors import Fault, RuleError, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.expressions import Expression, parse_expression
from rulecheck.language.kinds import FAULTY, Checker, Kind, common_kind, kind_of
from rulecheck.rules.excuses import narrowed
from rulecheck.rules.layer_merging import Layering
from rulecheck.rules.load_factors import faults_in_factors
from rulecheck.rules.rule_kinds import Check, Conflict, Input, NamedValue, Parameter, Quantity, Rival, Rule, TableRule
from rulecheck.rules.rule_making import Unreadable
from rulecheck.rules.ruleset import RuleSet

# Past this many levels of formulas within formulas, recursion could exhaust Python's stack.
_DEEP = 150


class _CheckedRule(NamedTuple):
    """What came of checking a rule's formulas."""

    # All that the check depended on: the names that they read, the kind of each, and whether each is an input.
    names: tuple[str, ...]
    name_kinds: list[Kind | None]
    are_inputs: list[bool]
    # What it found: the kind of the rule, if it is a value, and of every node.
    kind: Kind
    node_kinds: dict[ast.AST, Kind]


# Stacks share the rules of their bundled layers, so a small overlay has few that need checking again.
_SOUND_RULES: WeakKeyDictionary[Rule, _CheckedRule] = WeakKeyDictionary()


def _worked_from(rule: Rule) -> list[Expression]:
    """A switch's `absent` reads the switch itself, and is no cycle."""
    absent = rule.absent if isinstance(rule, Input) else None
    return [expression for expression in rule.expressions() if expression is not absent]


def _replaced_bodies(rule: Rule) -> list[Expression]:
    """The formulas that its last amendment took the place of."""
    return [case.replaced.body for case in rule.cases if case.replaced and case.replaced.body]


def _needs(expressions: list[Expression], values: dict[str, NamedValue]) -> list[str]:
    return [name for expression in expressions for name in expression.needs if name in values]


@dataclass
class _Analysis:
    """Checks rules, and adds to `faults`. A name in `faulty` has been reported, and raises no more."""

    rules: RuleSet
    faults: list[Fault]
    faulty: set[str]
    # Where the kind of each node is recorded.
    node_kinds: dict[ast.AST, Kind]

    def checker(self, expression: Expression, faults: list[Fault] | None = None) -> Checker:
        def look_up(name: str) -> Kind | None:
            return self.rules.name_kinds.get(name, FAULTY if name in self.faulty else None)

        rules = self.rules
        inputs = rules.inputs.keys() | self.faulty if self.faulty else rules.inputs.keys()
        return Checker(
            expression, look_up, rules.values, inputs, self.node_kinds, self.faults if faults is None else faults
        )

    def formulas(self, rule: Rule) -> Kind:
        """Check a rule's formulas, unless they were found sound among names of the same kinds. A value has a kind."""
        sound = _SOUND_RULES.get(rule)
        if sound is None or not self.still_holds(sound):
            sound = self.formulas_afresh(rule)
        self.node_kinds.update(sound.node_kinds)
        return sound.kind

    def still_holds(self, sound: _CheckedRule) -> bool:
        rules = self.rules
        return (
            sound.name_kinds == [rules.name_kinds.get(name) for name in sound.names]
            and sound.are_inputs == [name in rules.inputs for name in sound.names]
            and self.faulty.isdisjoint(sound.names)
        )

    def formulas_afresh(self, rule: Rule) -> _CheckedRule:
        """What is found is kept for other stacks only if there is no fault in it, or beneath it."""
        rules = self.rules
        faults_before = len(self.faults)
        apart = _Analysis(rules, self.faults, self.faulty, node_kinds={})
        apart.conditions(rule)
        kind = apart.value(rule) if isinstance(rule, NamedValue) else FAULTY
        names = (*rule.names, *(name for body in _replaced_bodies(rule) for name in body.names))
        name_kinds = [rules.name_kinds.get(name) for name in names]
        checked = _CheckedRule(names, name_kinds, [name in rules.inputs for name in names], kind, apart.node_kinds)
        if len(self.faults) == faults_before and self.faulty.isdisjoint(names):
            _SOUND_RULES[rule] = checked
        return checked

    def kind(self, expression: Expression, faults: list[Fault] | None = None) -> Kind:
        if isinstance(expression.tree, Unreadable):
            return FAULTY
        return self.checker(expression, faults).kind(expression.tree)

    def is_sound(self, expression: Expression) -> bool:
        """Whether a formula that is no longer part of any rule could still be worked out."""
        faults: list[Fault] = []
        return self.kind(expression, faults) != FAULTY and not faults

    def conditions(self, rule: Rule) -> None:
        """Check each formula of a rule that must be true or false."""
        self.are_conditions(rule.when, *(case.when for case in rule.cases))
        if isinstance(rule, Check):
            self.are_conditions(*(case.body for case in rule.cases))
        if not isinstance(rule, Input):
            self.are_conditions(*rule.further_formulas().values())

    def are_conditions(self, *expressions: Expression | None) -> None:
        for expression in expressions:
            if expression and not isinstance(expression.tree, Unreadable):
                self.checker(expression).condition(expression.tree)

    def order(self) -> list[str]:
        """The values, each after those that it needs. Each cycle is reported, and cut."""
        values = self.rules.values
        needs = {name: _needs(_worked_from(rule), values) for name, rule in values.items()}
        # What an amended formula replaced sets its kind, so the old one's names come first where they can.
        with suppress(CycleError):
            before = {name: needs[name] + _needs(_replaced_bodies(rule), values) for name, rule in values.items()}
            return list(TopologicalSorter(before).static_order())
        while True:
            try:
                return list(TopologicalSorter(needs).static_order())
            except CycleError as error:
                # graphlib lists each name before the one that needs it, and the first again at the end.
                _, closed_loop = error.args
                cycle = list(reversed(closed_loop[1:]))
            self.faults.append(self.cycle_fault(cycle))
            self.faulty |= set(cycle)
            needs |= {name: [] for name in cycle}
            if len(self.faults) > limits.FAULTS_SHOWN:
                raise RuleError(*self.faults)

    def cycle_fault(self, cycle: list[str]) -> Fault:
        """It starts from the topmost layer's rule, which is the one that its author can change."""
        values = self.rules.values
        heights = {layer.id: height for height, layer in enumerate(self.rules.layers)}
        first = max(cycle, key=lambda name: heights.get(values[name].layer, -1))
        start = cycle.index(first)
        path = [*cycle[start:], *cycle[:start], first]
        second = path[1]
        formula = next(expression for expression in _worked_from(values[first]) if second in expression.needs)
        shown = " -> ".join(path if len(path) < 12 else [*path[:10], "...", first])
        return Fault(f"{quote(first)} depends on itself, in a cycle: {shown}", formula.place())

    def lists(self, rule: Rule) -> None:
        """Check the names that a rule lists, as under `states`."""
        rules = self.rules
        for key, names in rule.name_lists().items():
            takes_inputs = key in ("inputs", "leaves_out", "eased_by")
            known = rules.inputs if takes_inputs else rules.values
            for name in names:
                if (name not in known or name in rules.tables) and name not in self.faulty:
                    message = f"{quote(name)} is not {'an input' if takes_inputs else 'a known value'}"
                    self.faults.append(Fault(message, place_of(name), suggest(name, known)))

    def rival(self, rule: Rival) -> None:
        if rule.name not in self.rules.inputs:
            message = f"a rival is named for an input, and {quote(rule.name)} is none"
            self.faults.append(Fault(message, place_of(rule.name), suggest(rule.name, self.rules.inputs)))
        wanted = self.rules.name_kinds.get(rule.replaced, FAULTY)
        for body in (case.body for case in rule.cases if case.body):
            kind = self.kind(body)
            if common_kind(wanted, kind) is None:
                self.faults.append(Fault(f"{quote(rule.replaced)} must be {wanted}, and this is {kind}", body.place()))

    def declared(self, rule: Rule) -> Kind | None:
        """What a rule must be: its stated unit, else whatever the formula that it replaced was."""
        if isinstance(rule, Input):
            return rule.form.kind
        if isinstance(rule, TableRule):
            return Kind("table", table=rule.table)
        if isinstance(rule, Parameter | Quantity) and rule.unit:
            return kind_of(rule.unit)
        old = next(iter(_replaced_bodies(rule)), None)
        kind = self.kind(old, []) if old else FAULTY
        return None if kind == FAULTY else kind

    def value(self, rule: Rule) -> Kind:
        """Check the bodies of an input, parameter, table or quantity, and give its kind."""
        declared = self.declared(rule)
        # Added cases go first, so the last is the oldest, and sets what the others must be.
        bodies = [case.body for case in reversed(rule.cases) if case.body]
        if isinstance(rule, Input) and rule.plus:
            bodies.append(rule.plus)
        kind = declared
        for body in bodies:
            kind = self.widened(rule, kind, body)
        # An amendment may give a quantity more words, or a dimension where it was a bare 0.
        if declared and (isinstance(rule, Input) or declared.sort not in ("word", "zero")):
            return declared
        return kind or FAULTY

    def widened(self, rule: Rule, so_far: Kind | None, body: Expression) -> Kind:
        """The kind that covers one more of a rule's formulas, or the kind so far if none does."""
        kind = self.kind(body)
        wanted = so_far or kind
        if isinstance(rule, Input) and kind.sort == "word" and (strays := kind.words - wanted.words):
            self.faults.append(Fault(f"{quote(min(strays))} is not a value of {quote(rule.name)}", body.place()))
        common = common_kind(wanted, kind)
        if common is None:
            advice = "give the number a unit" if kind == Kind("number") and wanted.numeric else ""
            self.faults.append(Fault(f"{quote(rule.name)} must be {wanted}, and this is {kind}", body.place(), advice))
        return common or wanted

    def values(self) -> None:
        """Put the values in order, and find the kind of each."""
        rules = self.rules
        rules.order = self.order()
        rules.name_kinds |= {name: rule.form.kind for name, rule in rules.inputs.items()}
        in_cycles = {name for name in self.faulty if name in rules.values and name not in rules.inputs}
        for name in rules.order:
            rules.name_kinds[name] = FAULTY if name in in_cycles else self.formulas(rules.values[name])


def _note_words(rules: RuleSet) -> None:
    """Give each word a code, which is how a column holds it."""
    words = {word for kind in [*rules.kinds.values(), *rules.name_kinds.values()] for word in kind.words}
    for rule in rules.tables.values():
        words.update(word for axis in rule.table.axes if axis.worded for word in axis.points)
    for word in sorted(words):
        rules.words.setdefault(word, len(rules.words))


def _is_deep(rules: RuleSet) -> bool:
    heights: dict[str, int] = {}
    for name in rules.order:
        rule = rules.values[name]
        heights[name] = rule.height + 2 + max((heights.get(need, 0) for need in rule.names), default=0)
    return max(heights.values(), default=0) > _DEEP


def _denials(rules: RuleSet) -> list[Conflict]:
    """For each part's switch, the conflict of denying a part that other inputs describe."""
    denials = []
    for name, rule in rules.inputs.items():
        if (described := rule.described) and not isinstance(described.tree, Unreadable):
            when = parse_expression(f"given({name}) and {rule.absent} and ({described})")
            title = "a part is described, and also denied"
            denials.append(Conflict(f"{name}.denied", rule.layer, rule.basis, title, when=when))
    return denials


def _report_removed_in_use(layering: Layering, everything: list[Rule]) -> None:
    named = {name for rule in everything for name in rule.names}
    for name, where in layering.removed_at.items():
        if name in named and name not in layering.rules.values:
            users = [rule.name for rule in everything if name in rule.names]
            message = f"{quote(name)} is still used by {', '.join(users[:5])}"
            layering.fault(where, message, "remove or amend those too")
            layering.faulty.add(name)


def analyse(layering: Layering) -> None:
    """Check the rules once every layer is laid, and fill in their order, kinds and words. Faults go to `layering`."""
    rules, faults = layering.rules, layering.faults
    rules.conflicts |= {denial.name: denial for denial in _denials(rules)}
    everything = [*rules.rules(), *rules.conflicts.values()]
    _report_removed_in_use(layering, everything)
    analysis = _Analysis(rules, faults, layering.faulty, rules.kinds)
    analysis.values()
    for rule in everything:
        if not isinstance(rule, NamedValue):
            analysis.formulas(rule)
            analysis.lists(rule)
        elif isinstance(rule, Input):
            analysis.are_conditions(rule.belongs, rule.described, rule.absent)
    for rule in rules.rivals.values():
        analysis.rival(rule)
    for former in layering.former_rules:
        rules.exemptions[former.exemption.name] = narrowed(former, rules, analysis.is_sound)
    faults += faults_in_factors(rules, layering.faulty)
    _note_words(rules)
    rules.deep = _is_deep(rules)


def compile_expression(rules: RuleSet, text: str) -> Expression:
    """A formula from outside the rule set, checked against its names."""
    if text in rules.compiled:
        return rules.compiled[text]
    expression = parse_expression(text)
    analysis = _Analysis(rules, [], set(), rules.kinds)
    analysis.kind(expression)
    if analysis.faults:
        raise RuleError(*analysis.faults)
    _note_words(rules)
    return rules.compiled.setdefault(text, expression)
