"""What is printed, read back, has the value that was evaluated: as text, as MathML, and as Typst gets it."""

import ast
import math
import re
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import rulecheck
from rulecheck.engine.explanation import Explainer
from rulecheck.reports.writers.mathml import mathml
from rulecheck.reports.writers.pdf import math_data
from tests.support import EDITIONS, designs, toy

KIP = 4.4482216152605
NAMES = {
    "inch": 1,
    "mm": 1 / 25.4,
    "ft": 12,
    "kip": 1,
    "lb": 1e-3,
    "kN": 1 / KIP,
    "ksi": 1,
    "MPa": 25.4**2 / KIP / 1000,
}
NAMES |= {"rad": 1, "π": math.pi, "sqrt": math.sqrt, "hypot": math.hypot, "min": min, "max": max, "abs": abs}
SIGNS = {"×": "*", "−": "-", "^": "**", "≤": "<=", "≥": ">=", "=": "==", "≠": "!=", "|": ""}


def read(text):
    """By the ordinary rules of arithmetic, with a unit as a factor after its number."""
    text = re.sub(r"(?<=\d) (?=(in|mm|ft|kip|lb|kN|ksi|MPa|rad)\b)", " * ", text)
    text = re.sub(r"\bin\b", "inch", "".join(SIGNS.get(character, character) for character in text))
    return eval(compile(ast.parse(text.strip(), mode="eval"), "", "eval"), {"__builtins__": {}}, NAMES)


def from_mathml(element):
    """Only what the layout shows: a row adds no grouping, while a fraction bar or a raised position does."""
    parts = [from_mathml(child) for child in element]
    if element.tag == "mrow" and parts[0] == "|":
        return f"abs({parts[1]})"
    forms = {"mfrac": "(({}) / ({}))", "msup": "{}^({})", "msqrt": "sqrt({})", "mspace": " "}
    return forms[element.tag].format(*parts) if element.tag in forms else (element.text or "") + "".join(parts)


def from_typst(node):
    parts = [from_typst(part) for part in node["parts"]]
    if node["form"] == "number":
        unit = "".join(f"{name}^{power}" if power else name for name, power in node["units"])
        return node["text"] + (f" × 10^({node['exponent']})" if node["exponent"] else "") + f" × {unit}" * bool(unit)
    forms = {"fraction": "(({}) / ({}))", "power": "{}^({})", "root": "sqrt({})", "absolute": "abs({})"}
    forms["brackets"] = node["text"] + "({})"
    return forms[node["form"]].format(*parts) if node["form"] in forms else " ".join(parts) or node["text"]


def assert_reads_back(printed, value):
    typeset = re.sub(r"\) (?=(in|mm|kip|kN|ksi|MPa|rad)\b)", ") × ", from_mathml(fromstring(mathml(printed))))
    for text in (str(printed), typeset, from_typst(math_data(printed))):
        assert read(text) == pytest.approx(value, rel=1e-7, abs=1e-9), text


FORMS = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "({} ** 2 - {})", "(-{} * {})", "(abs({}) ** (0.1 * {}))"]
FORMS += [
    "(-({}) ** 2 + -{})",
    "(sqrt(abs({})) / -{})",
    "max({}, {})",
    "({} if a > b else {})",
    "(({} ** 2) ** -1 + {})",
]
TREES = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5", "2e-7", "(3 * inch / mm)"]),
    lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner),
    max_leaves=6,
)
VALUES = st.sampled_from([-3, -0.5, 2, 7.25, 1e-5])


@settings(max_examples=200)
@given(TREES, VALUES, VALUES, VALUES)
def test_any_formula_reads_back(formula, a, b, c):
    audit = rulecheck.check({"a": a, "b": b, "c": c}, toy(quantities={"q": {"formula": f"{formula} + a"}}))
    assume("q" in audit.bearings[0].quantities)
    step = Explainer(audit.bearings.alone(0), digits=17).step("q")
    assert_reads_back(step.numbers or step.symbols, audit.bearings[0].quantities["q"].value)


@settings(max_examples=20)
@given(designs, st.sampled_from([*EDITIONS[:2], "aisi-1996"]), st.sampled_from(["us", "si"]))
def test_the_bundled_formulas_read_back_with_their_units(design, rules, display):
    audit = rulecheck.check({"units": "us"} | design, rules, display=display)
    explainer = Explainer(audit.bearings.alone(0), digits=15)
    steps = explainer.steps(audit.bearings[0].quantities)
    worked = [
        step for step in steps if step.numbers and step.origin == "computed" and "lookup" not in step.case.body.text
    ]
    assert worked
    for step in worked:
        assert_reads_back(step.numbers, read(str(step.value)))
