"""Every special case for an earlier release. Nothing else asks how old a rule set or a name is.

A released rule set gives the same verdicts for good, so where a later release reads a file more strictly, it does so
only under later rules. And a name that users could have taken before we did stays theirs.
"""

from functools import cache
from typing import Any

from rulecheck.rules import archive
from rulecheck.rules.file_format import KINDS, entries_of
from rulecheck.rules.layers import Layer, is_in_part, read_layer
from rulecheck.rules.rule_kinds import Rule
from rulecheck.rules.ruleset import RuleSet

# Releases of the rules, counted from 1.
_RELEASE_1_0, _RELEASE_1_1 = 1, 2


def _dates_from(rules: RuleSet, release: int) -> bool:
    """Whether its vocabulary is that of this release, or of an earlier one."""
    return _is_as_old_as(rules.vocabulary, release)


def _is_as_old_as(vocabulary: Layer | None, release: int) -> bool:
    return bool(vocabulary and vocabulary.bundled and archive.release_of(vocabulary.pinned) <= release)


def only_warns_of_unusual_numbers(rules: RuleSet) -> bool:
    """Under later rules, a bare number outside the usual range keeps a design from passing."""
    return _dates_from(rules, _RELEASE_1_0)


def only_warns_of_a_likely_unit(rules: RuleSet) -> bool:
    """Under later rules, a bare number that may be in the input's other common unit keeps a design from passing."""
    return _dates_from(rules, _RELEASE_1_1)


def ignores_spare_reactions(rules: RuleSet) -> bool:
    """Under later rules, a workbook's reactions are read even beside a schedule that has its own loads."""
    return _dates_from(rules, _RELEASE_1_1)


def guesses_the_vertical(rules: RuleSet) -> bool:
    """Whether the last of any forces is taken as the vertical. Later rules ask."""
    return _dates_from(rules, _RELEASE_1_1)


def takes_a_blank_dw_as_none(rules: RuleSet) -> bool:
    """Under later rules, a blank in a schedule's one DW column is unknown."""
    return _dates_from(rules, _RELEASE_1_1)


def excuses_every_design(vocabulary: Layer | None) -> bool:
    """Whether an overlay that drops any rule, even a caution, answers on every design for all that it could reach."""
    return _is_as_old_as(vocabulary, _RELEASE_1_1)


def keeps_moved_inputs_apart(vocabulary: Layer | None) -> bool:
    """Under later rules, an input that a bundled overlay and the vocabulary both define is one input."""
    return _is_as_old_as(vocabulary, _RELEASE_1_1)


def cautions_use_no_inputs(rules: RuleSet) -> bool:
    """Under later rules, an input that only a caution reads is not listed as unused."""
    return _dates_from(rules, _RELEASE_1_1)


def lists_fewer_assumptions(rules: RuleSet) -> bool:
    """Under later rules, a result also lists the assumptions that have a `when`."""
    return _dates_from(rules, _RELEASE_1_1)


def waits_for_every_limit(rules: RuleSet) -> bool:
    """Under later rules, a check on a `max` or a `min` is not met once a known part breaks it."""
    return _dates_from(rules, _RELEASE_1_1)


def _first_version(layer: Layer) -> Layer:
    versions = archive.frozen_pins_of(layer.id) if layer.bundled else []
    path = archive.frozen_path(versions[0]) if versions else None
    return read_layer(path) if path else layer


@cache
def first_names(layers: tuple[Layer, ...]) -> frozenset[str]:
    """The names that these had when each was first released, and that any overlay's author could know."""
    parts = [part for layer in layers for part in _first_version(layer).parts]
    return frozenset(name for part in parts for _, name, _ in entries_of(part))


def _first_release() -> list[dict[str, Any]]:
    paths = map(archive.frozen_path, archive.releases()[0])
    return [archive.read_frozen(path) for path in paths if path]


def _first_part_names(layer: Layer) -> set[str]:
    """The names that the bundled parts which a layer includes had in the first release."""
    names: set[str] = set()
    for record in _first_release():
        for part_name, part in record.get("parts", {}).items():
            if part_name in layer.header.include:
                names.update(name for section in KINDS for name in part.get(section, {}))
    return names


@cache
def first_inputs() -> frozenset[str]:
    """Every input that any rule set of the first release had."""
    names: set[str] = set()
    for record in _first_release():
        for document in (*record["documents"], *record.get("parts", {}).values()):
            names.update(document.get("inputs", {}))
    return frozenset(names)


def is_newer_than(layer: Layer, rule: Rule, beneath: tuple[Layer, ...]) -> bool:
    """Whether a rule of the bundled layers `beneath` came after the first release, in a version that is not pinned."""
    pins = set((layer.header.extends or "").replace(" ", "").split("+"))
    # A bundled overlay is frozen with its vocabulary, and yet may be stacked on a base that it was not written for.
    if layer.vocabulary and not (layer.bundled and layer.role == "overlay"):
        pins.add(layer.vocabulary)
    if any(bundled.pinned in pins for bundled in beneath):
        return False
    if is_in_part(rule.name):
        return rule.name not in first_names(beneath) | _first_part_names(layer)
    return any(rule.layer == bundled.id for bundled in beneath) and rule.name not in first_names(beneath)
