"""The tables in docs/ that are made from the rule sets."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from rulecheck.engine.open_designs import open_frame
from rulecheck.language.values import covered
from rulecheck.rules.catalogue import Catalogue, declared_in
from rulecheck.rules.rule_kinds import Input
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import load_stack

# Past these gaps the source itself has no rule, so nothing is left to encode.
_SOURCE_STOPS = ("scope.duck_thickness", "curved.cross_rotation", "scope.compressibility", "scope.line_contact")


def _table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(f"| {' | '.join(map(str, cells))} |" for cells in lines)


def _library() -> list[RuleSet]:
    """The specifications, and then the overlays."""
    catalogue = Catalogue()
    every = [load_stack(name, catalogue) for name in catalogue.ids]
    return [rules for role in ("specification", "overlay") for rules in every if rules.top.role == role]


def coverage(rules: RuleSet, bearing_type: str) -> str:
    """Judged with no slider: `not` if nothing can apply or a gap always does, `partly` if a gap may apply."""
    frame = open_frame(rules, {"type": bearing_type, "slider": "ptfe" if bearing_type == "sliding_plate" else "none"})
    choices = {rule: frame.choose(rule) for rule in rules.checks.values()}
    provisions = [rule for rule in choices if rule.mandatory and rule.cases[0].layer in _specifications(rules)]
    if all(choices[rule].left is True for rule in provisions):
        return "not"
    gaps = [choice for rule, choice in choices.items() if rule.kind == "gap" and rule.name not in _SOURCE_STOPS]
    if any(choice.taken for choice in gaps):
        return "not"
    return "partly" if any(covered(choice.holes) for choice in gaps) else "covered"


def _specifications(rules: RuleSet) -> set[str]:
    return {layer.id for layer in rules.layers if layer.role == "specification"}


def coverage_table() -> str:
    library = _library()
    types = list(library[0].inputs["type"].form.values)
    rows = [[f"`{rules.name}`", *(coverage(rules, kind) for kind in types)] for rules in library]
    return _table(["Rule set", *(kind.replace("_", " ") for kind in types)], rows)


def gap_table() -> str:
    rows = []
    for rules in _library():
        closes_a_gap = any(removed.kind == "gap" and removed.layer == rules.top.id for removed in rules.removed)
        if len(rules.layers) == 1 or closes_a_gap:
            gaps = [rule.label for rule in rules.checks.values() if rule.kind == "gap"]
            rows.append([f"`{rules.name}`", "; ".join(gaps)])
    return _table(["Rule set, and those laid on it", "Gaps"], rows)


def basis_table() -> str:
    rows = []
    for rules in _library():
        counted = [
            (rule, case)
            for rule in rules.checks.values()
            for case in rule.cases
            if rules.top.role == "specification" or case.layer == rules.top.id
        ]
        bases = Counter(rules.basis_of(rule, case) for rule, case in counted if case.body)
        reviews = sum(1 for rule, _ in counted if rule.level == "review")
        rows.append([f"`{rules.name}`", bases["source"], bases["secondary"], bases["unverified"], reviews])
    return _table(["Rule set", "Source", "Secondary", "Unverified", "Review items"], rows)


def _takes(rule: Input) -> str:
    if rule.form.words:
        return ", ".join(rule.form.words)
    if rule.form.type == "integer":
        return "whole number"
    return rule.form.unit.name or "number"


def _input_row(rule: Input) -> list[str]:
    defaults = [f"`{case.body}` if `{case.when}`" if case.when else f"`{case.body}`" for case in rule.cases]
    meaning = f"{rule.label}. {rule.note.strip()}" if rule.note else rule.label
    return [f"`{rule.name}`", meaning, _takes(rule), "; else ".join(defaults)]


def input_tables() -> str:
    library = _library()
    vocabulary = library[0].vocabulary
    assert vocabulary is not None
    sections = []
    listed: set[str] = set()
    for layer in (vocabulary, *(rules.top for rules in library)):
        inputs = [rule for rule in declared_in([layer]).values() if isinstance(rule, Input) and rule.name not in listed]
        listed.update(rule.name for rule in inputs)
        if inputs:
            heading = "Every rule set" if layer is vocabulary else f"Declared by `{layer.id}`"
            sections.append(
                f"## {heading}\n\n" + _table(["Name", "Meaning", "Takes", "Default"], map(_input_row, inputs))
            )
    return "\n\n".join(sections)


_TABLES = {"coverage": coverage_table, "gaps": gap_table, "basis": basis_table, "inputs": input_tables}


def fill(page: str) -> str:
    """The page, with what stands between each pair of markers made anew."""

    def made_anew(match: re.Match[str]) -> str:
        return f"{match['start']}{_TABLES[match['name']]()}\n{match['end']}"

    markers = r"(?P<start><!-- generated: (?P<name>\w+) -->\n).*?(?P<end><!-- end -->)"
    return re.sub(markers, made_anew, page, flags=re.DOTALL)
