"""If leaving an input out turns another verdict into a pass, the result lists what it assumed in its place.

Every input of the rules is tried on a start of every type. The exceptions are under `left_out` in form.yaml.
"""

from collections import defaultdict

from rulecheck.rules.vocabulary_extras import extras, extras_of
from tests.laws.starts import FEW, RULE_SETS, audited, each_rule_set, rules_named, starts, without
from tests.laws.trials import Trials

LEFT_OUT = extras("form")["left_out"]


def _some_starts(name):
    """One of each type, and another for the next rule set. A longer search takes them all."""
    if FEW > 3:
        return starts(name)
    by_type = defaultdict(list)
    for design in starts(name):
        by_type[design["type"]].append(design)
    return [designs[RULE_SETS.index(name) % len(designs)] for designs in by_type.values()]


def _is_listed(name, bearing, rules):
    """As assumed, or by a sentence that it would take away."""
    sentences = extras_of(rules, "form")["to_confirm"]
    return name in bearing.assumed or any(
        name in (listed, *sentences[listed].get("unless", ())) for listed in bearing.to_confirm
    )


def _has_a_stand_in(name, bearing, trials, spoiled, left_out):
    """Whether to give the input takes the place of an assumed value, or retires a review item."""
    resting = (
        other for other in bearing.assumed if name in trials.frame.rules.beneath(trials.frame.rules.inputs[other])
    )
    return bool(trials.reviews(left_out) - trials.reviews(spoiled)) or any(
        trials.value(other, spoiled) != trials.value(other, left_out) for other in resting
    )


def _unexplained(name, objections, shown, design):
    left = set(objections)
    for entry in LEFT_OUT:
        applies = name in entry.get("inputs", [name]) and not design.keys().isdisjoint(entry.get("beside", design))
        if applies and ("reason" in entry or not shown.isdisjoint(entry["named_by"])):
            left -= set(entry.get("checks", left))
    return left


def silences(name):
    """For each input whose absence is not named: the types of bearing, each with a check that it silences."""
    rules = rules_named(name)
    designs = _some_starts(name)
    trials = Trials(rules, audited(designs, name).parts[0].designs)
    pairs = list(trials.spoiled_passes())
    assert pairs

    def silent_design(row):
        start, key, _ = trials.changes[row]
        return start, key if key in designs[start] else ""

    silent = list(dict.fromkeys(silent_design(left_out) for _, left_out in pairs))
    audit = audited([without(designs[start], key) for start, key in silent], name)
    results = dict(zip(silent, audit.bearings, strict=True))
    found = defaultdict(set)
    for spoiled, left_out in pairs:
        start, key, _ = trials.changes[spoiled]
        bearing = results[silent_design(left_out)]
        if bearing.verdict != "pass" or _is_listed(key, bearing, rules):
            continue
        shown = {*bearing.assumed, *bearing.to_confirm, *trials.reviews(left_out)}
        objections = _unexplained(key, trials.objections(spoiled), shown, designs[start])
        if objections and not _has_a_stand_in(key, bearing, trials, spoiled, left_out):
            found[key] |= {f"{designs[start]['type']}: {check}" for check in objections}
    return dict(found)


@each_rule_set
def test_silence_is_named(name):
    assert silences(name) == {}


def test_each_exception_names_what_the_rules_have_and_says_why():
    every = [rules_named(name) for name in RULE_SETS]
    inputs = {name for rules in every for name in rules.inputs}
    checks = {name for rules in every for name in rules.checks}
    for entry in LEFT_OUT:
        assert ("reason" in entry) != ("named_by" in entry) and ("inputs" in entry or "checks" in entry), entry
        assert set(entry.get("inputs", ())) <= inputs and set(entry.get("checks", ())) <= checks, entry
        assert set(entry.get("named_by", ())) <= inputs | checks and set(entry.get("beside", ())) <= inputs, entry
