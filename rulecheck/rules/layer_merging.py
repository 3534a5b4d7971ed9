"""Laying one layer on the rules beneath it: what it removes, defines and amends."""

import keyword
from dataclasses import dataclass, field, replace
from typing import Literal

from rulecheck.errors import Fault, RuleError, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.functions import RESERVED
from rulecheck.rules import old_releases
from rulecheck.rules.borrowing import Loan
from rulecheck.rules.excuses import FormerRule, accounts_for_facts
from rulecheck.rules.file_format import (
    SECTIONS,
    CheckModel,
    CombinationModel,
    Model,
    Part,
    Removal,
    SectionEntry,
    entries_of,
)
from rulecheck.rules.layers import Layer
from rulecheck.rules.renaming import set_aside
from rulecheck.rules.rule_kinds import Branch, Check, Exemption, Gap, Input, NamedValue, Rule
from rulecheck.rules.rule_making import Amender
from rulecheck.rules.ruleset import Removed, RuleSet

# A design file gives these keys their own meaning.
DESIGN_KEYS = ("format", "units", "id", "project", "rules", "common", "bearings", "claimed")
# Results that the engine adds beside the checks have ids that start so.
CLAIM_PREFIX = "claimed."
RIVAL_PREFIX = "stated."
UNREAD_PREFIX = "unread."
_LOGIC = {"require", "formula", "when", "cases", "default"}


@dataclass(frozen=True)
class _RuleEdit:
    """One entry of a layer's `amend` or `remove`."""

    layer: Layer
    verb: Literal["amend", "remove"]
    kind: str
    # With its position. A removal's may be `name/case`.
    written: str
    # The cases or factors that it touches, or none if it touches the whole rule.
    cases: set[str]

    @property
    def name(self) -> str:
        name, _, _ = self.written.partition("/")
        return name

    def overlaps(self, other: "_RuleEdit") -> bool:
        return not self.cases or not other.cases or bool(self.cases & other.cases)

    def reaches(self, rule: Rule) -> bool:
        """Whether it stands in a section that can hold the rule."""
        return rule.kind == self.kind or (self.kind == "check" and rule.kind == "caution")


def _rewrites(model: Model, rule: Rule) -> bool:
    """Whether an amendment may leave unread a fact that the rule read. A new level may make a check a review item."""
    if model.model_fields_set & _LOGIC:
        return True
    sets_level = isinstance(model, CheckModel) and "level" in model.model_fields_set and isinstance(model.level, str)
    return sets_level and isinstance(rule, Check)


def _case_names(model: Model) -> set[str]:
    """The cases or factors that an amendment touches, or none if it touches the whole rule."""
    if isinstance(model, CombinationModel):
        return set() if model.limit_state else set(model.factors)
    cases = getattr(getattr(model, "default", None) or model, "cases", {})
    return set() if model.model_fields_set & {"when", "level"} else set(cases)


@dataclass
class Layering:
    """The rules so far, as each layer of a stack is laid on them in turn."""

    rules: RuleSet
    faults: list[Fault] = field(default_factory=list)
    # Names whose faults are reported already, so that each use of one adds no more.
    faulty: set[str] = field(default_factory=set)
    # Each rule that is removed whole, with the text that removed it.
    removed_at: dict[str, str] = field(default_factory=dict)
    # The edits made to each rule, by its section and name.
    edits: dict[tuple[str, str], list[_RuleEdit]] = field(default_factory=dict)
    laid: list[Layer] = field(default_factory=list)
    # The parts that a layer has borrowed, and that none has included since.
    loans: dict[str, Loan] = field(default_factory=dict)
    # The values as they stood before the layer that is being laid.
    values_beneath: dict[str, NamedValue] = field(default_factory=dict)
    # Each becomes an exemption once every layer is laid, and it is known which of its formulas can be worked out.
    former_rules: list[FormerRule] = field(default_factory=list)

    def copied_to(self, rules: RuleSet) -> "Layering":
        """The same state, which more layers can change without changing this one."""
        for source, copy in zip(self.rules.namespaces, rules.namespaces, strict=True):
            copy.update(source)
        rules.removed = list(self.rules.removed)
        rules.notices = list(self.rules.notices)
        edits = {key: list(listed) for key, listed in self.edits.items()}
        return Layering(
            rules,
            list(self.faults),
            set(self.faulty),
            dict(self.removed_at),
            edits,
            list(self.laid),
            dict(self.loans),
            former_rules=list(self.former_rules),
        )

    def fault(self, where: object, message: str, advice: str = "") -> None:
        self.faults.append(Fault(message, place_of(where), advice))

    @property
    def vocabulary(self) -> Layer | None:
        """It is laid first, if there is one. The rules of a base that is kept for reuse do not name it."""
        return self.laid[0] if self.laid else None

    @property
    def bundled_layers(self) -> tuple[Layer, ...]:
        return tuple(layer for layer in self.laid if layer.bundled)

    def lay(self, layer: Layer, beside: list[Layer]) -> None:
        """`beside` are the overlays stacked with this one, with which it may not share a change."""
        self.faults += layer.faults
        self.faulty |= layer.dropped
        parts = self.parts_to_lay(layer)
        self.values_beneath = dict(self.rules.values)
        inherited = {(rule.kind, rule.name) for rule in self.rules.rules()}
        for part in parts:
            for entry in entries_of(part.remove):
                self.lay_removal(layer, entry, beside)
        for part in parts:
            for entry in entries_of(part):
                if self.is_new(entry.kind, entry.name, layer):
                    self.store(layer, entry, None)
        for part in parts:
            for entry in entries_of(part.amend):
                self.lay_amendment(layer, entry, beside, inherited)
        self.borrow(layer)
        self.laid.append(layer)

    def parts_to_lay(self, layer: Layer) -> list[Part]:
        """A part that the base has borrowed is there already, so to include it is to confirm it."""
        confirmed = []
        for name, part in layer.bundled_parts.items():
            if name in self.loans and name in layer.header.include:
                self.loans.pop(name).confirm(self.rules, layer.id)
                confirmed.append(part)
        return [part for part in layer.parts if part not in confirmed]

    def borrow(self, layer: Layer) -> None:
        borrowed = {name: part for name, part in layer.bundled_parts.items() if name in layer.header.borrow}
        loans = {name: Loan.of(self.rules, layer.id, part) for name, part in borrowed.items()}
        for loan in loans.values():
            loan.mark_unverified(self.rules)
        self.loans |= loans

    def lay_removal(self, layer: Layer, entry: SectionEntry, beside: list[Layer]) -> None:
        assert isinstance(entry.model, Removal)
        _, _, case = entry.name.partition("/")
        edit = _RuleEdit(layer, "remove", entry.kind, entry.name, {case} if case else set())
        if rule := self.target(edit, beside):
            self.remove(rule, entry.name, entry.model, layer)

    def lay_amendment(
        self, layer: Layer, entry: SectionEntry, beside: list[Layer], inherited: set[tuple[str, str]]
    ) -> None:
        """`inherited` has the kind and name of each rule that was there before this layer."""
        base = self.target(_RuleEdit(layer, "amend", entry.kind, entry.name, _case_names(entry.model)), beside)
        if base is None:
            return
        if (base.kind, entry.name) not in inherited and not layer.bundled_parts:
            self.fault(entry.name, f"{quote(entry.name)} is defined in this rule set", "change it there")
            return
        if _rewrites(entry.model, base) and not layer.bundled:
            self.exempt_reads(base, layer, "amends")
        self.store(layer, entry, base)

    def exempt_reads(self, rule: Rule, layer: Layer, verb: str, cases: tuple[Branch, ...] = ()) -> None:
        """An overlay that takes away a rule or some `cases`, or rewrites it, answers for the facts that it read."""
        if layer.role != "overlay" or layer.header.whole_procedure or not self.rules.accounts_for_facts:
            return
        is_broad = old_releases.excuses_every_design(self.vocabulary)
        if not is_broad and not accounts_for_facts(rule):
            return
        facts = [name for name, other in self.rules.values.items() if isinstance(other, Input) and other.form.fact]
        edited = replace(rule, cases=cases) if cases else rule
        # A gap stood for every fact of the designs that it applied to.
        read = facts if isinstance(rule, Gap) else sorted(set(facts) & self.reach(edited, is_broad=is_broad))
        if not read:
            return
        basis = layer.header.basis
        name = f"{layer.id}.{rule.name}.{len(self.rules.exemptions) + len(self.former_rules)}"
        reason = f"`{layer.id}` {verb} `{rule.name}`."
        exemption = Exemption(
            name, layer.id, basis, reason=reason, cases=(Branch("", layer.id, basis),), inputs=tuple(read)
        )
        if is_broad:
            has_condition = isinstance(rule, Gap) and set(rule.names) <= self.rules.values.keys()
            self.rules.exemptions[name] = replace(exemption, when=rule.when if has_condition else None)
        else:
            self.former_rules.append(FormerRule(rule, self.values_beneath, exemption))

    def reach(self, rule: Rule, *, is_broad: bool) -> set[str]:
        """Every name that a rule may have read, before this layer took any away."""
        return (self.rules if is_broad else replace(self.rules, values=self.values_beneath)).reach(rule)

    def store(self, layer: Layer, entry: SectionEntry, base: Rule | None) -> None:
        try:
            rule = Amender(layer, self.faults).make(entry.name, entry.model, base)
        except RuleError as error:
            self.faults += error.faults
            self.faulty.add(entry.name)
        else:
            self.rules.namespace(rule.kind)[str(entry.name)] = rule

    def is_new(self, kind: str, name: str, layer: Layer) -> bool:
        """Whether a layer is to define this name. A newer bundled rule that has it is moved out of the way."""
        namespace = self.rules.namespace(kind)
        if (old := namespace.get(name)) and old_releases.is_newer_than(layer, old, self.bundled_layers):
            has_moved = layer.bundled and kind == old.kind == "input"
            if has_moved and not old_releases.keeps_moved_inputs_apart(self.vocabulary):
                # The input has moved from this rule set to the vocabulary, and means the same there.
                return False
            self.make_way(old, name, layer)
        elif old:
            advice = f"to change it, put it under `amend: {SECTIONS[old.kind]}`; else rename it"
            if old.kind == "conflict":
                advice = "rename it"
            self.fault(name, f"{quote(name)} is already defined, at {place_of(old.name) or old.layer}", advice)
            return False
        if namespace is self.rules.values:
            is_reserved = name in RESERVED or name in DESIGN_KEYS or keyword.iskeyword(name)
        else:
            is_reserved = name.startswith(CLAIM_PREFIX)
        if is_reserved:
            self.fault(name, f"{quote(name)} is a reserved word", "choose another name")
            return False
        return True

    def make_way(self, old: Rule, name: str, layer: Layer) -> None:
        """Each of two rules with one name keeps its meaning. Between two bundled ones, a user has nothing to mend."""
        new_name = set_aside(self.rules, old)
        if not layer.bundled:
            message = f"`{layer.id}` defines {quote(name)}, which the bundled rules now have too; yours is used"
            advice = f"theirs is `{new_name}` here; to use theirs, delete or rename yours"
            self.rules.notices.append(Fault(message, place_of(name), advice))

    def target(self, edit: _RuleEdit, beside: list[Layer]) -> Rule | None:
        """The rule that a layer amends or removes, if it may."""
        if not self.claim(edit, beside):
            return None
        rules, name = self.rules, edit.name
        rule: Rule | None = rules.namespace(edit.kind).get(name) or rules.values.get(name) or rules.checks.get(name)
        if rule and edit.reaches(rule):
            return rule
        was_released = name in old_releases.first_names(self.bundled_layers)
        is_absent = not rule and not self.removal_of(name) and name not in rules.conflicts
        if edit.verb == "remove" and was_released and is_absent:
            message = f"`{edit.layer.id}` removes {quote(name)}, which these rules no longer have"
            rules.notices.append(Fault(message, place_of(edit.written)))
        elif name not in self.faulty:
            self.fault(edit.written, f"there is no {edit.kind} {quote(name)} to {edit.verb}", self.advice(edit, rule))
        return None

    def claim(self, edit: _RuleEdit, beside: list[Layer]) -> bool:
        """Record an edit, unless the same layer or one beside it has changed the same thing."""
        earlier = self.edits.setdefault((SECTIONS[edit.kind], edit.name), [])
        for other in earlier:
            is_same_layer = other.layer is edit.layer
            if edit.overlaps(other) and (is_same_layer or other.layer in beside):
                who = "this rule set twice" if is_same_layer else f"both `{other.layer.id}` and `{edit.layer.id}`"
                place = place_of(other.written)
                advice = f"the other change is at {place}; keep one, or have one overlay extend the other"
                self.fault(edit.written, f"{quote(edit.name)} is changed by {who}", advice)
                return False
        earlier.append(edit)
        return True

    def removal_of(self, target: str) -> str:
        """Who removed a rule or a case, and why. Empty if nobody did."""
        for removed in self.rules.removed:
            if removed.target == target:
                return f"`{removed.layer}` removed it: {removed.reason}"
        return ""

    def advice(self, edit: _RuleEdit, namesake: Rule | None) -> str:
        """For an edit that finds no rule. `namesake` has the name, in another section."""
        if edit.kind == "check" and edit.name in self.rules.conflicts:
            return "it is at `level: impossible`, which no overlay can amend or remove"
        if namesake:
            return f"it is under `{SECTIONS[namesake.kind]}`"
        reachable = (rule.name for rule in self.rules.rules() if edit.reaches(rule))
        return self.removal_of(edit.name) or suggest(edit.name, reachable)

    def remove(self, rule: Rule, target: str, removal: Removal, layer: Layer) -> None:
        """`target` is the rule's name, or `name/case`."""
        namespace = self.rules.namespace(rule.kind)
        name, slash, case_name = target.partition("/")
        case_names = [case.name for case in rule.cases if case.name]
        if slash and case_name not in case_names:
            listed = f"its cases are {', '.join(case_names)}" if case_names else "it has no cases"
            advice = self.removal_of(target) or suggest(case_name, case_names, listed)
            self.fault(target, f"{quote(name)} has no case {quote(case_name)} to remove", advice)
            return
        kept = tuple(case for case in rule.cases if slash and case.name != case_name)
        gone = tuple(case for case in rule.cases if case not in kept)
        self.exempt_reads(rule, layer, "removes", gone)
        # An input's cases are only its default, so it outlives the last of them.
        if kept or (slash and isinstance(rule, Input)):
            namespace[name] = replace(rule, cases=kept)
        else:
            del namespace[name]
            self.removed_at[name] = target
        self.rules.removed.append(Removed(rule.kind, str(target), layer.id, str(removal.reason), str(removal.cite)))
