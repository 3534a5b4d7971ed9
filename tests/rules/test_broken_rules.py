"""One tiny rule set for each authoring mistake.

In each, a comment under the faulty line gives the message, and its `^` the column (`#<` for the first).
"""

import contextlib
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulecheck
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layers import layer_from_text
from rulecheck.rules.stack_loading import load_layer
from tests.support import NEVADA, ROOT, one, overlay, toy

BROKEN = sorted((ROOT / "tests" / "rules" / "broken").glob("*.yaml"))


@pytest.mark.parametrize("path", BROKEN, ids=lambda path: path.stem)
def test_message_and_position(run, path):
    lines = path.read_text(encoding="utf-8").splitlines()
    line, marker = next((n, found) for n, text in enumerate(lines) if (found := re.match(r"(#<|# *\^) (.*)", text)))
    done = run("lint", path, "--format", "json")
    (fault,) = done.json["faults"]
    assert (done.status, fault["line"], fault["column"]) == (2, line, 1 if marker[1] == "#<" else len(marker[1]))
    assert marker[2] in fault["text"]


def test_an_error_reads_as_the_style_guide_shows(run, write):
    write("county.yaml", (ROOT / "tests/rules/broken/misspelt_name.yaml").read_bytes())
    assert run("check", write("d.json", NEVADA), "-r", "county.yaml").err == (
        "county.yaml:6:14: `total_hieght` is not a known name\n"
        "  6 |     require: total_hieght <= 5 * inch\n"
        "    |              ^^^^^^^^^^^^\n"
        "  did you mean `total_height`?\n"
    )


def test_all_faults_come_at_once_and_none_twice(run, write):
    text = """
        id: county
        version: 1
        extends: aashto-2007
        quantities:
          bad: {formula: lenght * 2}
          worse: {formlua: "1"}
        checks:
          a: {require: bad > worse}
          b: {require: length ^ 2 > area}
          b: {}
        amend: {checks: {nothing: {level: should}}}
    """
    faults = run("lint", write("c.yaml", text), "--format", "json").json["faults"]
    assert [fault["line"] for fault in faults] == [5, 6, 9, 10, 11]


@pytest.mark.parametrize(
    ("require", "limit"),
    [("a" + " " * 4000 + "> 0", "4,000 characters"), ("-" * 3000 + "a > 0", "100 levels"),
     ("(" * 500 + "a" + ")" * 500, "100 levels"), ("a + " * 150 + "a > 0", "100 levels")],
    ids=["length", "signs", "brackets", "sum"],
)  # fmt: skip
def test_expression_limits(require, limit):
    with pytest.raises(rulecheck.RuleError, match=limit):
        toy(require)


def test_a_tower_of_powers_overflows_instead_of_hanging():
    assert one({"a": 1}, toy("a < 9 ** 9 ** 9 ** 9")).checks["it"].status == "error"


def test_a_rule_folder_cannot_link_to_outside_itself(write, tmp_path):
    write("secret.yaml", "password: hunter2")
    write("county/ruleset.yaml", "{id: county, version: 1, vocabulary: ../secret.yaml}")
    with pytest.raises(rulecheck.RuleError, match="outside this rule set's folder"):
        rulecheck.load_rules("./county")
    (tmp_path / "county" / "topic.yaml").symlink_to(tmp_path / "secret.yaml")
    with pytest.raises(rulecheck.RuleError, match="a link to outside") as caught:
        rulecheck.load_rules("./county")
    assert "hunter2" not in str(caught.value)


TOKENS = st.sampled_from(
    ["length", "area", "type", "anchored", "temperature_min", "creep_by_hardness", "hardness", "0", "2", "1e308", "0.5",
     '"plain"', "true", "inch", "+", "-", "*", "/", "**", "<", "<=", "==", "!=", "and", "or", "not", "in",
     "if", "else", "(", ")", "[", "]", ",",
     "min(", "sqrt(", "given(", "lookup(", "round_up(", ".", "lambda", "None", "1j", "é", "\n"]
)  # fmt: skip
LEAVES = st.sampled_from(
    ["length", "layers", "area", "0", "2", "1e299", "anchored", "type", '"plain"', "rotation_live"]
)
FORMS = [f"({{}} {sign} {{}})" for sign in ("+", "/", "**", "<", "==", "or", "and not", "if anchored else")]
FORMS += ["({} in ({}, 0))", "max({}, {})", "hypot({}, -{})", "(lookup(creep_by_hardness, {}) * {})"]
TREES = st.recursive(LEAVES, lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner), max_leaves=5)


def use(load):
    with contextlib.suppress(rulecheck.RulecheckError):
        assert rulecheck.check(NEVADA, load()).to_dict()["bearings"]


@settings(max_examples=150)
@given(st.lists(TOKENS, max_size=8).map(" ".join) | TREES | st.text(max_size=20), st.booleans())
def test_no_expression_gives_a_traceback(text, as_quantity):
    sections = {"quantities": {"q": {"formula": text}}} if as_quantity else {"checks": {"c": {"require": text}}}
    use(lambda: rulecheck.load_rules(overlay("uw-cdp" if "creep" not in text else "aashto-2007", **sections)))


WORDS = st.sampled_from(
    ["inputs", "parameters", "tables", "quantities", "checks", "gaps", "amend", "remove", "examples", "cases", "when",
     "require", "formula", "value", "default", "unit", "values", "keys", "rows", "name", "valid", "min", "reason",
     "type", "length", "stress.cap", "cotton_duck", "x", "1", "true", "in", "level", "review",
     "include", "vocabulary", "conflicts"]
)  # fmt: skip
NESTED = st.recursive(
    WORDS | st.none(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(WORDS, inner, max_size=2),
    max_leaves=6,
)


@settings(max_examples=150)
@given(st.dictionaries(WORDS, st.dictionaries(WORDS, NESTED, max_size=2) | NESTED, max_size=2))
def test_no_structure_gives_a_traceback(sections):
    use(lambda: rulecheck.load_rules(overlay("uw-cdp") | sections))


@settings(max_examples=150)
@given(
    st.sampled_from(BROKEN), st.integers(0, 150), st.integers(0, 5), st.text("\n :-[]{}&*!|>'\"#%@?,a\t\0é", max_size=4)
)
def test_no_damaged_yaml_gives_a_traceback(path, position, cut, inserted):
    text = path.read_text(encoding="utf-8")
    use(lambda: load_layer(layer_from_text(text[:position] + inserted + text[position + cut :], "x"), Catalogue()))
