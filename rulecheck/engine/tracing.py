"""What a result rested on: the names read on the branches that were taken."""

import ast
from collections.abc import Mapping

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.named_values import Frame
from rulecheck.language.expressions import Expression
from rulecheck.language.values import Holes, Mask, Value, both, either, merge, negate, within
from rulecheck.rules.rule_kinds import Input, Rule
from rulecheck.rules.ruleset import RuleSet

# Each name, with the rows on which it was read.
Reads = Holes


class Tracer:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self._beneath: dict[str, Reads] = {}
        self._read: dict[tuple[str, type], Reads] = {}
        for name in frame.rules.order if frame.rules.deep else ():
            self.beneath(name)

    def may(self, value: Value, wanted: bool) -> Mask:
        """The rows on which a condition leads down one branch."""
        mask: Mask = value.data if wanted else value.false
        return mask

    def asked(self, name: str, rows: Mask, reads: Reads) -> None:
        """Asking whether an input is given rests on no value."""

    def visit(self, node: ast.AST, rows: Mask, reads: Reads) -> None:
        if rows is False:
            return
        value = self.frame.evaluator.value
        if isinstance(node, ast.Name):
            if node.id in self.frame.rules.values:
                reads[node.id] = either(reads.get(node.id, False), rows)
        elif isinstance(node, ast.IfExp):
            self.visit(node.test, rows, reads)
            for wanted, branch in ((True, node.body), (False, node.orelse)):
                self.visit(branch, both(rows, self.may(value(node.test), wanted)), reads)
        elif isinstance(node, ast.BoolOp):
            # Where one operand decides, the result rests on that one alone.
            for operand in node.values:
                found = value(operand)
                deciding = both(rows, found.false if isinstance(node.op, ast.And) else found.data)
                self.visit(operand, deciding, reads)
                rows = both(rows, negate(deciding))
                if rows is False:
                    return
            for operand in node.values:
                self.visit(operand, rows, reads)
        elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "given":
            self.asked(ast.unparse(node.args[0]), rows, reads)
        else:
            for child in ast.iter_child_nodes(node):
                self.visit(child, rows, reads)

    def _visit(self, expression: Expression | None, rows: Mask, reads: Reads) -> None:
        if expression and rows is not False:
            if (key := (expression.text, type(expression.tree))) not in self._read:
                self._read[key] = {}
                self.visit(expression.tree, True, self._read[key])
            for name, read in within(self._read[key], rows).items():
                reads[name] = either(reads.get(name, False), read)

    def direct(self, rule: Rule) -> Reads:
        frame = self.frame
        reads: Reads = {}
        if isinstance(rule, Input) and (plus := rule.plus):
            self._visit(plus, self.may(frame.given(rule.name), True), reads)
        rows = negate(frame.given(rule.name).data) if rule.kind == "input" else True
        self._visit(rule.when, rows, reads)
        rows = both(rows, negate(frame.test(rule.when).false))
        for case in rule.cases:
            if rows is False:
                break
            self._visit(case.when, rows, reads)
            when = frame.test(case.when)
            self._visit(case.body, both(rows, self.may(when, True)), reads)
            rows = both(rows, self.may(when, False))
        return reads

    def reads(self, rule: Rule) -> Reads:
        return self.with_beneath(self.direct(rule))

    def reads_of(self, expression: Expression | None, rows: Mask) -> Reads:
        direct: Reads = {}
        self._visit(expression, rows, direct)
        return self.with_beneath(direct)

    def with_beneath(self, direct: Reads) -> Reads:
        return merge(*(within(self.beneath(name), rows) for name, rows in direct.items()), direct)

    def beneath(self, name: str) -> Reads:
        if name not in self._beneath:
            self._beneath[name] = self.reads(self.frame.rules.values[name])
        return self._beneath[name]


class OpenFrame(Frame):
    """A design of which only a few choices are settled: any other input may yet be given."""

    # Whether an input with a value is thereby known to be stated, and not a default.
    settles_given = True

    def given(self, name: str) -> Value:
        return Value(True) if self.settles_given and name in self.columns else Value(False, {name: True})

    def _input(self, rule: Input) -> Value:
        if rule.name in self.columns:
            return self._stated(rule)
        return Value(False if rule.form.type == "boolean" else np.float64("nan"), {str(rule.name): True})


class OpenTracer(Tracer):
    def may(self, value: Value, wanted: bool) -> Mask:
        return negate(value.false if wanted else value.data)

    def asked(self, name: str, rows: Mask, reads: Reads) -> None:
        reads[name] = True

    def beneath(self, name: str) -> Reads:
        # A default may ask whether its own input is given.
        if name not in self._beneath:
            self._beneath[name] = {}
            self._beneath[name] = self.reads(self.frame.rules.values[name])
        return self._beneath[name]


def open_frame(rules: RuleSet, choices: Mapping[str, str]) -> OpenFrame:
    words = {name: rules.inputs[name].form.words for name in choices}
    return OpenFrame(rules, {name: Column(np.int16(words[name].index(choices[name])), words[name]) for name in words})


def usable_inputs(rules: RuleSet, choices: Mapping[str, str]) -> list[str]:
    """The inputs that could bear on any check, once these choices are made."""
    frame = open_frame(rules, choices)
    tracer = OpenTracer(frame)
    applicable = [
        rule for rule in rules.checks.values() if rule.kind != "caution" and frame.choose(rule).left is not True
    ]
    stated = {name: True for rule in applicable for name in rule.states}
    read = merge(*(tracer.reads(rule) for rule in applicable), tracer.with_beneath(dict(stated)))
    return [name for name in rules.inputs if name in read or name in choices]
