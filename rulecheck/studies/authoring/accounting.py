"""The demands and parts that a whole procedure leaves unaccounted for, found without any design."""

import itertools
from collections.abc import Iterator

from rulecheck.engine.named_values import Frame
from rulecheck.engine.tracing import OpenTracer, open_frame
from rulecheck.language.values import merge
from rulecheck.rules.rule_kinds import Exemption, Provision, Rival, level_of
from rulecheck.rules.ruleset import RuleSet


def _unaccounted_under(rules: RuleSet, choices: dict[str, str]) -> Iterator[str]:
    frame = open_frame(rules, choices)
    tracer = OpenTracer(frame)
    possible = [rule for rule in rules.rules() if rules.namespace(rule.kind) is not rules.values]
    possible = [rule for rule in possible if rule.kind != "caution" and frame.choose(rule).left is not True]
    # With nothing else given, as well: a gap may turn on whether some input is.
    plain = Frame(rules, frame.columns)
    if any(rule.kind == "gap" and plain.choose(rule).taken for rule in possible):
        return
    named = {name: True for rule in possible if isinstance(rule, Provision | Rival) for name in rule.states}
    named |= {name: True for rule in possible if isinstance(rule, Exemption) for name in rule.inputs}
    reads = [tracer.reads(rule) for rule in possible if level_of(rule) != "review" and rule.kind != "exemption"]
    accounted = merge(tracer.with_beneath(dict(named)), *reads)
    for name, rule in rules.inputs.items():
        belongs = frame.evaluate(rule.belongs).false is not True
        if rule.form.fact and belongs and name not in accounted and name not in choices:
            yield name


def unaccounted(rules: RuleSet) -> dict[str, list[str]]:
    """Each such input, with the kinds of design, which are the choices that say where parts belong."""
    asked = (name for rule in rules.inputs.values() if (it := rule.belongs) for name in it.names)
    words = {name: rules.inputs[name].form.words for name in asked if name in rules.inputs}
    words = {name: options for name, options in words.items() if rules.inputs[name].form.type == "choice"}
    found: dict[str, list[str]] = {}
    for chosen in itertools.islice(itertools.product(*words.values()), 200) if rules.accounts_for_facts else ():
        choices = dict(zip(words, chosen, strict=True))
        for name in _unaccounted_under(rules, choices):
            found.setdefault(name, []).append(" and ".join(f"{key} {word}" for key, word in choices.items()))
    return found
