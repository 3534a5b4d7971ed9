"""One sense for a word: a class's name means the same thing wherever it is read."""

import ast
from collections import defaultdict

from tests.support import ROOT


def test_no_class_name_is_defined_twice():
    places = defaultdict(list)
    for path in sorted(ROOT.glob("rulecheck/**/*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ClassDef):
                places[node.name].append(f"{path.relative_to(ROOT)}:{node.lineno}")
    assert "RuleSet" in places
    assert {name: lines for name, lines in places.items() if len(lines) > 1} == {}
