"""Changes to an overlay that need no YAML from their author. Its comments and layout are kept."""

import io
from collections.abc import Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from rulecheck.engine.results import BearingResult, CheckResult
from rulecheck.errors import Fault, RuleError, UsageError, quote
from rulecheck.rules.file_format import SECTIONS
from rulecheck.rules.rule_kinds import Caution, Input, Rule
from rulecheck.rules.ruleset import RuleSet

# A name has a greatest length, and this leaves room for a number after it.
_LONGEST_STEM = 76


def _under(holder: Any, *keys: str) -> Any:
    """The mapping under these keys, which is made if it is absent or null."""
    for key in keys:
        if holder.get(key) is None:
            holder[key] = {}
        holder = holder[key]
    return holder


def _take_out(holder: Any, key: str, name: str) -> Any:
    """Remove an entry from the mapping under `key`, and return it. None if there is no such entry or mapping."""
    return (holder.get(key) or {}).pop(name, None)


def _stated(**fields: str) -> dict[str, str]:
    """Those that are not blank."""
    return {key: text.strip() for key, text in fields.items() if text.strip()}


class Policy:
    """An overlay's text, open for changes. `rules` is what the text resolved to before any of them."""

    def __init__(self, text: str, rules: RuleSet) -> None:
        self.rules = rules
        self._yaml = YAML()
        self._yaml.preserve_quotes = True
        self._yaml.width = 120
        self._yaml.indent(mapping=2, sequence=4, offset=2)
        try:
            self.document = self._yaml.load(text)
        except YAMLError:
            raise RuleError(Fault("this overlay can only be changed in the text editor")) from None

    @property
    def text(self) -> str:
        written = io.StringIO()
        self._yaml.dump(self.document, written)
        return written.getvalue()

    def _rule(self, name: str, *kinds: str) -> Rule:
        for kind in kinds:
            rule: Rule | None = self.rules.namespace(kind).get(name)
            if rule and rule.kind in kinds:
                return rule
        raise UsageError(Fault(f"there is no {' or '.join(kinds)} {quote(name)}"))

    def _section(self, rule: Rule) -> str:
        """A caution is under `checks`, unless this overlay already has it under the older `cautions`."""
        holders = (self.document, self.document.get("amend") or {})
        if isinstance(rule, Caution) and any(rule.name in (holder.get("cautions") or {}) for holder in holders):
            return "cautions"
        return SECTIONS[rule.kind]

    def _entry(self, rule: Rule) -> Any:
        """Where this overlay defines it, else where it amends it."""
        section = self._section(rule)
        defined = self.document.get(section) or {}
        if rule.name in defined:
            return defined[rule.name]
        return _under(self.document, "amend", section, str(rule.name))

    def _unused_name(self, stem: str) -> str:
        name = stem
        number = 1
        while name in self.rules.values:
            number += 1
            name = f"{stem}_{number}"
        return name

    def change_limit(self, name: str, value: str, cite: str, reason: str) -> None:
        self._entry(self._rule(name, "parameter")).update(_stated(value=value, cite=cite, reason=reason))

    def drop(self, name: str, cite: str, reason: str) -> None:
        """Delete a check that this overlay defines, or remove its base's. No example expects it any more."""
        section = self._section(self._rule(name, "check", "caution"))
        _take_out(self.document.get("amend") or {}, section, name)
        definition = _take_out(self.document, section, name)
        if definition is None:
            _under(self.document, "remove", section)[name] = _stated(reason=reason or cite, cite=cite)
        for example in self.document.get("examples") or []:
            _take_out(example["expect"], "checks", name)
            _take_out(example["expect"], "ratios", name)

    def add_limit(self, name: str, value: str, cite: str, *, greatest: bool, choices: Mapping[str, str]) -> None:
        """Add a parameter, and a check that holds a value to it on the designs that make these choices."""
        rule = self._rule(name, "quantity", "input")
        end = "greatest" if greatest else "least"
        limit = self._unused_name(f"policy_{end}_{name}"[:_LONGEST_STEM])
        title = f"{rule.label}: {end} allowed"
        when = " and ".join(f"{choice} == {word!r}" for choice, word in choices.items())
        if not greatest:
            require = f"{name} >= {limit}"
        elif isinstance(rule, Input) and rule.form.fact == "demand" and rule.form.valid.low < 0:
            # A demand that acts both ways is limited in size.
            require = f"abs({name}) <= {limit}"
        else:
            require = f"{name} <= {limit}"
        check = limit.replace("_", ".", 1)
        _under(self.document, "parameters")[limit] = _stated(title=title, value=value, cite=cite)
        _under(self.document, "checks")[check] = _stated(title=title, cite=cite, when=when, require=require)

    def verify(self, name: str, kind: str, cite: str, by: str, constants: list[Rule]) -> None:
        """Mark a rule as read in its source. Its constants were read with it, since the book writes them in."""
        rule = self._rule(name, kind if kind in SECTIONS else "check")
        reason = f"Verified against {cite} by {by}" if by else f"Verified against {cite}"
        for verified in (rule, *constants):
            self._entry(verified).update(basis="source", reason=reason)
        # Several cases have a citation each.
        if len(rule.cases) == 1:
            self._entry(rule)["cite"] = cite

    def _is_worth_expecting(self, name: str, check: CheckResult) -> bool:
        """An example expects every failure, and every check that this overlay bears on."""
        if name not in self.rules.checks or check.status == "not_applicable":
            return False
        layers = {check.layer, *(support.layer for support in check.rests_on)}
        return check.status == "fail" or self.rules.top.id in layers

    def add_example(self, design: Mapping[str, Any], result: BearingResult) -> None:
        checks = {
            str(name): check.status for name, check in result.checks.items() if self._is_worth_expecting(name, check)
        }
        stated = {
            key: value
            for key, value in design.items()
            if value not in (None, "", {}) and key not in ("rules", "format")
        }
        example = {"name": result.id, "design": stated, "expect": {"verdict": result.verdict, "checks": checks}}
        if self.document.get("examples") is None:
            self.document["examples"] = []
        self.document["examples"].append(example)
