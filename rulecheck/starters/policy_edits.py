"""Changes to an overlay that need no YAML from their author. Its comments and layout are kept."""

import io
import itertools
from collections.abc import Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from rulecheck.engine.results import BearingResult
from rulecheck.errors import Fault, RuleError, UsageError, quote
from rulecheck.rules.file_format import KINDS
from rulecheck.rules.rule_kinds import Input, Rule
from rulecheck.rules.ruleset import RuleSet

_SECTIONS = {kind: section for section, kind in KINDS.items()}


def _under(holder: Any, *keys: str) -> Any:
    for key in keys:
        if holder.get(key) is None:
            holder[key] = {}
        holder = holder[key]
    return holder


def _stated(**fields: str) -> dict[str, str]:
    return {key: text.strip() for key, text in fields.items() if text.strip()}


class Policy:
    def __init__(self, text: str, rules: RuleSet) -> None:
        self.rules, self._yaml = rules, YAML()
        self._yaml.preserve_quotes, self._yaml.width = True, 120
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
        found: list[Rule | None] = [self.rules.namespace(kind).get(name) for kind in kinds]
        if rule := next((it for it in found if it and it.kind in kinds), None):
            return rule
        raise UsageError(Fault(f"there is no {' or '.join(kinds)} {quote(name)}"))

    def _entry(self, rule: Rule) -> Any:
        """Where this overlay defines it, else where it amends it."""
        own = self.document.get(_SECTIONS[rule.kind]) or {}
        return (
            own[rule.name] if rule.name in own else _under(self.document, "amend", _SECTIONS[rule.kind], str(rule.name))
        )

    def change_limit(self, name: str, value: str, cite: str, reason: str) -> None:
        self._entry(self._rule(name, "parameter")).update(_stated(value=value, cite=cite, reason=reason))

    def drop(self, name: str, cite: str, reason: str) -> None:
        section = _SECTIONS[self._rule(name, "check", "caution").kind]
        ((self.document.get("amend") or {}).get(section) or {}).pop(name, None)
        if (self.document.get(section) or {}).pop(name, None) is None:
            _under(self.document, "remove", section)[name] = _stated(reason=reason or cite, cite=cite)
        for example, key in itertools.product(self.document.get("examples") or [], ("checks", "ratios")):
            (example["expect"].get(key) or {}).pop(name, None)

    def add_limit(self, name: str, value: str, cite: str, *, greatest: bool, choices: Mapping[str, str]) -> None:
        rule, end = self._rule(name, "quantity", "input"), "greatest" if greatest else "least"
        stem = "_".join(["policy", end, name])[:76]
        names = (f"{stem}_{number}" if number > 1 else stem for number in itertools.count(1))
        limit = next(it for it in names if it not in self.rules.values)
        title, when = f"{rule.label}: {end} allowed", " and ".join(f"{key} == {it!r}" for key, it in choices.items())
        _under(self.document, "parameters")[limit] = _stated(title=title, value=value, cite=cite)
        # A demand that acts both ways is limited in size.
        signed = greatest and isinstance(rule, Input) and rule.form.fact == "demand" and rule.form.valid.low < 0
        require = f"{f'abs({name})' if signed else name} {'<=' if greatest else '>='} {limit}"
        entry = _stated(title=title, cite=cite, when=when, require=require)
        _under(self.document, "checks")[limit.replace("_", ".", 1)] = entry

    def verify(self, name: str, kind: str, cite: str, by: str, constants: list[Rule]) -> None:
        """Its constants were read with it, since the book writes them in."""
        rule = self._rule(name, kind if kind in _SECTIONS else "check")
        for verified in (rule, *constants):
            self._entry(verified).update(basis="source", reason=f"Verified against {cite}" + f" by {by}" * bool(by))
        # Several cases have a citation each.
        self._entry(rule).update({"cite": cite} if len(rule.cases) == 1 else {})

    def add_example(self, design: Mapping[str, Any], result: BearingResult) -> None:
        own = {layer.id for layer in self.rules.layers[-1:]}
        checks = {
            str(name): check.status
            for name, check in result.checks.items()
            if name in self.rules.checks and check.status != "not_applicable"
            if check.status == "fail" or own & {check.layer, *(it.layer for it in check.rests_on)}
        }
        stated = {key: it for key, it in design.items() if it not in (None, "", {}) and key not in ("rules", "format")}
        example = {"name": result.id, "design": stated, "expect": {"verdict": result.verdict, "checks": checks}}
        if self.document.get("examples") is None:
            self.document["examples"] = []
        self.document["examples"].append(example)
