"""Laying one layer on the rules beneath it: what it removes, defines and amends."""

import keyword
from dataclasses import dataclass, field, replace

from rulecheck.errors import Fault, RuleError, quote, suggest
from rulecheck.files.documents import place_of
from rulecheck.language.functions import RESERVED
from rulecheck.rules.file_format import KINDS, CombinationModel, Model, Removal, entries_of
from rulecheck.rules.layers import Layer, is_in_part
from rulecheck.rules.release_history import first_names, first_part_names
from rulecheck.rules.renaming import set_aside
from rulecheck.rules.rule_kinds import Branch, Exemption, Input, Rule
from rulecheck.rules.rule_making import Amender
from rulecheck.rules.ruleset import Removed, RuleSet

# A design file gives these keys their own meaning.
DESIGN_KEYS = ("format", "units", "id", "project", "rules", "common", "bearings", "claimed")
# Results that the engine adds beside the checks have ids that start so.
CLAIM_PREFIX, RIVAL_PREFIX, UNREAD_PREFIX = "claimed.", "stated.", "unread."
_LOGIC = {"require", "formula", "when", "level", "cases", "default"}
_SECTIONS = {kind: section for section, kind in KINDS.items()}


def _case_names(model: Model) -> set[str]:
    """The cases or factors that an amendment touches, or none if it touches the whole rule."""
    if isinstance(model, CombinationModel):
        return set() if model.limit_state else set(model.factors)
    cases = getattr(getattr(model, "default", None) or model, "cases", {})
    return set() if model.model_fields_set & {"when", "level"} else set(cases)


@dataclass
class Layering:
    rules: RuleSet
    faults: list[Fault] = field(default_factory=list)
    # Names whose faults are reported already, so that each use of one adds no more.
    faulty: set[str] = field(default_factory=set)
    removed_at: dict[str, str] = field(default_factory=dict)
    # For each rule: the layers that changed it, the cases that each changed, and where.
    changed: dict[tuple[str, str], list[tuple[Layer, set[str], str]]] = field(default_factory=dict)

    laid: list[Layer] = field(default_factory=list)

    def copied_to(self, rules: RuleSet) -> "Layering":
        """The same state, which more layers can change without changing this one."""
        for own, other in zip(self.rules.namespaces, rules.namespaces, strict=True):
            other.update(own)
        rules.removed, rules.notices = list(self.rules.removed), list(self.rules.notices)
        changed = {key: list(changes) for key, changes in self.changed.items()}
        return Layering(rules, list(self.faults), set(self.faulty), dict(self.removed_at), changed, list(self.laid))

    def fault(self, where: object, message: str, advice: str = "") -> None:
        self.faults.append(Fault(message, place_of(where), advice))

    def lay(self, layer: Layer, rivals: list[Layer]) -> None:
        """`rivals` are the layers stacked beside this one, with which it may not share a change."""
        self.faults += layer.faults
        self.faulty |= layer.dropped
        amender = Amender(layer, self.faults)
        beneath = {(rule.kind, rule.name) for rule in self.rules.rules()}
        for part in layer.parts:
            for kind, target, removal in entries_of(part.remove):
                name, _, case = target.partition("/")
                if base := self.target(kind, name, target, "remove", layer, rivals, {case} - {""}):
                    assert isinstance(removal, Removal)
                    self.remove(base, target, removal, layer)
        for part in layer.parts:
            for kind, name, model in entries_of(part):
                if self.is_new(kind, name, layer):
                    self.store(amender, kind, name, model, None)
        for part in layer.parts:
            for kind, name, model in entries_of(part.amend):
                if base := self.target(kind, name, name, "amend", layer, rivals, _case_names(model)):
                    if (kind, name) in beneath or layer.header.include:
                        if model.model_fields_set & _LOGIC and not layer.bundled:
                            self.exempt_reads(base, layer, "amends")
                        self.store(amender, kind, name, model, base)
                    else:
                        self.fault(name, f"{quote(name)} is defined in this rule set", "change it there")
        self.laid.append(layer)

    def is_newer_than(self, layer: Layer, old: Rule) -> bool:
        """Whether a bundled rule came after the first release, in a version that the layer does not pin."""
        beneath = tuple(other for other in self.laid if other.bundled)
        pins = {layer.vocabulary, *(layer.header.extends or "").replace(" ", "").split("+")}
        if any(other.pinned in pins for other in beneath):
            return False
        if is_in_part(old.name):
            return old.name not in first_names(beneath) | first_part_names(layer)
        return any(old.layer == other.id for other in beneath) and old.name not in first_names(beneath)

    def exempt_reads(self, rule: Rule, layer: Layer, verb: str) -> None:
        """An overlay that takes a rule away, or rewrites it, answers for the facts that the rule read."""
        if layer.role != "overlay" or layer.header.whole_procedure or not self.rules.accounts_for_facts:
            return
        facts = [name for name, other in self.rules.values.items() if isinstance(other, Input) and other.form.fact]
        # A gap stood for every fact of the designs that it applied to.
        read = facts if rule.kind == "gap" else sorted(set(facts) & self.rules.reach(rule))
        name, reason = f"{layer.id}.{rule.name}.{len(self.rules.exemptions)}", f"`{layer.id}` {verb} `{rule.name}`."
        when = rule.when if rule.kind == "gap" and set(rule.names) <= self.rules.values.keys() else None
        if read:
            self.rules.exemptions[name] = Exemption(
                name,
                layer.id,
                layer.header.basis,
                reason=reason,
                when=when,
                cases=(Branch("", layer.id, layer.header.basis),),
                inputs=tuple(read),
            )

    def store(self, amender: Amender, kind: str, name: str, model: Model, base: Rule | None) -> None:
        try:
            self.rules.namespace(kind)[str(name)] = amender.make(name, model, base)
        except RuleError as error:
            self.faults += error.faults
            self.faulty.add(name)

    def is_new(self, kind: str, name: str, layer: Layer) -> bool:
        namespace = self.rules.namespace(kind)
        if (old := namespace.get(name)) and self.is_newer_than(layer, old):
            message = f"`{layer.id}` defines {quote(name)}, which the bundled rules now have too; yours is used"
            advice = f"theirs is `{set_aside(self.rules, old)}` here; to use theirs, delete or rename yours"
            self.rules.notices.append(Fault(message, place_of(name), advice))
        elif old:
            advice = f"to change it, put it under `amend: {_SECTIONS.get(old.kind, 'conflicts')}`; else rename it"
            self.fault(name, f"{quote(name)} is already defined, at {place_of(old.name) or old.layer}", advice)
            return False
        taken = name in RESERVED or name in DESIGN_KEYS or keyword.iskeyword(name)
        if taken if namespace is self.rules.values else name.startswith(CLAIM_PREFIX):
            self.fault(name, f"{quote(name)} is a reserved word", "choose another name")
            return False
        return True

    def target(
        self, kind: str, name: str, written: str, verb: str, layer: Layer, rivals: list[Layer], cases: set[str]
    ) -> Rule | None:
        """The rule that a layer amends or removes, if it may."""
        for other, other_cases, where in self.changed.get((kind, name), []):
            overlap = not cases or not other_cases or cases & other_cases
            if overlap and (other in rivals or other is layer):
                who = "this rule set twice" if other is layer else f"both `{other.id}` and `{layer.id}`"
                advice = f"the other change is at {place_of(where)}; keep one, or have one overlay extend the other"
                self.fault(written, f"{quote(name)} is changed by {who}", advice)
                return None
        self.changed.setdefault((kind, name), []).append((layer, cases, written))
        rule: Rule | None = self.rules.values.get(name) or self.rules.checks.get(name)
        if name in self.rules.namespace(kind):
            rule = self.rules.namespace(kind)[name]
        if rule and rule.kind == kind:
            return rule
        gone = name in first_names(tuple(other for other in self.laid if other.bundled))
        if verb == "remove" and gone and not rule and all(item.target != name for item in self.rules.removed):
            message = f"`{layer.id}` removes {quote(name)}, which these rules no longer have"
            self.rules.notices.append(Fault(message, place_of(written)))
        elif name not in self.faulty:
            self.fault(written, f"there is no {kind} {quote(name)} to {verb}", self.advice(kind, name, rule))
        return None

    def advice(self, kind: str, name: str, other: Rule | None) -> str:
        if other:
            return f"it is under `{_SECTIONS[other.kind]}`"
        if gone := next((item for item in self.rules.removed if item.target == name), None):
            return f"`{gone.layer}` removed it: {gone.reason}"
        return suggest(name, (rule.name for rule in self.rules.rules() if rule.kind == kind))

    def remove(self, rule: Rule, target: str, removal: Removal, layer: Layer) -> None:
        namespace = self.rules.namespace(rule.kind)
        name, slash, case_name = target.partition("/")
        kept = tuple(case for case in rule.cases if case.name != case_name) if slash else ()
        if slash and (len(kept) == len(rule.cases) or not case_name):
            names = [case.name for case in rule.cases if case.name]
            advice = suggest(case_name, names, f"its cases are {', '.join(names)}" if names else "it has no cases")
            if gone := next((item for item in self.rules.removed if item.target == target), None):
                advice = f"`{gone.layer}` removed it: {gone.reason}"
            self.fault(target, f"{quote(name)} has no case {quote(case_name)} to remove", advice)
            return
        gone_cases = tuple(case for case in rule.cases if case not in kept)
        self.exempt_reads(replace(rule, cases=gone_cases), layer, "removes")
        if kept or (slash and rule.kind == "input"):
            namespace[name] = replace(rule, cases=kept)
        else:
            del namespace[name]
            self.removed_at[name] = target
        self.rules.removed.append(Removed(rule.kind, str(target), layer.id, str(removal.reason), str(removal.cite)))
