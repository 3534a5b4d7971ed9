"""The demands and parts that a whole procedure leaves unaccounted for, found without any design."""

import itertools
from collections.abc import Iterator

from rulecheck.engine.frames import Frame
from rulecheck.engine.open_designs import OpenTracer, open_frame
from rulecheck.language.values import Holes, merge
from rulecheck.rules.rule_kinds import Caution, Exemption, Gap, NamedValue, Provision, Rival, Rule, level_of
from rulecheck.rules.ruleset import RuleSet

_MOST_KINDS_OF_DESIGN = 200


def _accounted_by(possible: list[Rule], frame: Frame) -> Holes:
    """Every name that these rules read, state or exempt. An item for review reads nothing by itself."""
    tracer = OpenTracer(frame)
    named: Holes = {}
    reads = []
    for rule in possible:
        if isinstance(rule, Exemption):
            named |= dict.fromkeys(rule.inputs, True)
            continue
        if isinstance(rule, Provision | Rival):
            named |= dict.fromkeys(rule.states, True)
        if level_of(rule) != "review":
            reads.append(tracer.direct(rule))
    return tracer.all_beneath(merge(named, *reads))


def _unaccounted_under(rules: RuleSet, choices: dict[str, str]) -> Iterator[str]:
    frame = open_frame(rules, choices)
    possible = [
        rule
        for rule in rules.rules()
        if not isinstance(rule, NamedValue | Caution) and frame.choose(rule).left is not True
    ]
    # With nothing else given, as well: a gap may turn on whether some input is.
    plain = Frame(rules, frame.columns)
    if any(isinstance(rule, Gap) and plain.choose(rule).taken for rule in possible):
        return
    accounted = _accounted_by(possible, frame)
    for name, rule in rules.inputs.items():
        may_belong = frame.evaluate(rule.belongs).false is not True
        if rule.form.fact and may_belong and name not in accounted and name not in choices:
            yield name


def _kinds_of_design(rules: RuleSet) -> Iterator[dict[str, str]]:
    """Every combination of the choices that say where parts belong."""
    asked = [name for rule in rules.inputs.values() if rule.belongs for name in rule.belongs.names]
    forms = {name: rules.inputs[name].form for name in asked if name in rules.inputs}
    words = {name: form.words for name, form in forms.items() if form.type == "choice"}
    for chosen in itertools.product(*words.values()):
        yield dict(zip(words, chosen, strict=True))


def unaccounted(rules: RuleSet) -> dict[str, list[str]]:
    """Each such input, with the kinds of design for which it is left out, in words."""
    if not rules.accounts_for_facts:
        return {}
    # An overlay that is being edited is set against the same base again and again.
    return dict(rules.kept("unaccounted", lambda: _find_unaccounted(rules)))


def _find_unaccounted(rules: RuleSet) -> dict[str, list[str]]:
    left_out: dict[str, list[str]] = {}
    for choices in itertools.islice(_kinds_of_design(rules), _MOST_KINDS_OF_DESIGN):
        kind = " and ".join(f"{name} {word}" for name, word in choices.items())
        for name in _unaccounted_under(rules, choices):
            left_out.setdefault(name, []).append(kind)
    return left_out
