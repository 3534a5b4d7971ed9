"""Formulas are evaluated by simpleeval, and not merely beside it."""

import ast

import numpy as np
import pytest
from simpleeval import SimpleEval

from rulecheck.language.evaluator import Evaluator
from rulecheck.language.values import Value
from rulecheck.rules.type_checking import compile_expression
from tests.support import toy


class Columns:
    """A scope in which `a` is 1 and 2 on two rows, and `b` is 10 and 20."""

    def __init__(self, rules):
        self.words, self.kinds = rules.words, rules.kinds

    def value(self, name):
        return Value(np.array({"a": [1.0, 2.0], "b": [10.0, 20.0]}[name]))


def prepared(formula):
    rules = toy()
    return Evaluator(Columns(rules)), compile_expression(rules, formula).tree


def test_every_node_goes_through_simpleevals_dispatch(monkeypatch):
    evaluator, tree = prepared("max(-a, 3) * b if 1 < a <= 2 and b in (5, 20) else a")
    dispatched, dispatch = set(), SimpleEval._eval
    monkeypatch.setattr(SimpleEval, "_eval", lambda self, node: dispatched.add(node) or dispatch(self, node))
    assert evaluator.value(tree).data.tolist() == [1, 60]
    passed_by = [node for node in ast.walk(tree) if isinstance(node, ast.expr) and node not in dispatched]
    assert sorted(map(ast.unparse, passed_by)) == ["(5, 20)", "max"]


@pytest.mark.parametrize(
    ("formula", "method"),
    [("a", "eval"), ("a", "_eval_name"), ("-a", "_eval_unaryop"), ("a + b", "_eval_binop"), ("abs(a)", "_eval_call")],
)
def test_simpleevals_own_handlers_do_the_work(monkeypatch, formula, method):
    monkeypatch.setattr(SimpleEval, method, lambda *_, **__: "from simpleeval")
    evaluator, tree = prepared(formula)
    assert evaluator.value(tree) == "from simpleeval"


@pytest.mark.parametrize(
    ("formula", "table", "key"),
    [("a + b", "operators", ast.Add), ("a < b", "operators", ast.Lt), ("min(a, b)", "functions", "min")],
)
def test_operators_and_functions_come_from_simpleevals_tables(formula, table, key):
    evaluator, tree = prepared(formula)
    setattr(evaluator, table, {key: lambda *_: Value(False)})
    assert evaluator.value(tree).data is False


def test_names_come_from_simpleevals_table():
    evaluator, tree = prepared("a + b")
    evaluator.names = {"a": Value(3.0), "b": Value(4.0)}
    assert evaluator.value(tree).data == 7


def test_a_bug_beneath_a_name_is_not_taken_for_an_unknown_name():
    evaluator, tree = prepared("c")
    with pytest.raises(RuntimeError) as raised:
        evaluator.value(tree)
    assert isinstance(raised.value.__cause__, KeyError)
