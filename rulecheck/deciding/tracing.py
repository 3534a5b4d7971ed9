"""What a result rested on: the names read on the branches that were taken."""

import ast
import weakref
from collections.abc import Iterator

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.language.expressions import Expression
from rulecheck.language.values import NEVER, Holes, Mask, Value, both, either, merge, negate, within
from rulecheck.rules.rule_kinds import Input, Rule
from rulecheck.rules.ruleset import RuleSet

# Each name, with the rows on which it was read.
Reads = Holes
# Before an input's name: it was only asked whether the input is given.
_ASKED = "?"


def _add(reads: Reads, more: Reads, rows: Mask) -> None:
    for name, read in within(more, rows).items():
        reads[name] = read if read is True else either(reads.get(name, False), read)


def _is_given_call(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") == "given"


def _parts_that_read(node: ast.AST) -> Iterator[ast.AST]:
    """The names, branches and `given`s in a formula. The arithmetic between them reads all its operands alike."""
    if isinstance(node, ast.Name | ast.IfExp | ast.BoolOp) or _is_given_call(node):
        yield node
    else:
        for child in ast.iter_child_nodes(node):
            yield from _parts_that_read(child)


def _dependent_values(rules: RuleSet) -> list[str]:
    """The values that read any other, each before those that it reads."""
    return rules.kept("dependents", lambda: [name for name in reversed(rules.order) if rules.values[name].names])


class Tracer:
    """A name is read *directly* by a formula that has it, and lies *beneath* whatever reads that formula's value."""

    def __init__(self, frame: AbstractFrame) -> None:
        self.frame = frame
        self._in_formula: dict[tuple[str, type], Reads] = {}
        self._direct: dict[Rule, Reads] = {}
        self._beneath: dict[str, Reads] = {}
        self._reads: dict[Rule, Reads] = {}
        # The same for every design, so the rules keep it.
        self._parts: dict[ast.AST, list[ast.AST]] = frame.rules.memo.setdefault("parts that read", {})

    def may(self, condition: Value, wanted: bool) -> Mask:
        """The rows on which a condition leads down one branch."""
        rows: Mask = condition.data if wanted else condition.false
        return rows

    def asked(self, name: str, rows: Mask, reads: Reads) -> None:
        """Asking whether an input is given rests on no value."""

    def _visit(self, node: ast.AST, rows: Mask, reads: Reads) -> None:
        if rows is False:
            return
        if node not in self._parts:
            self._parts[node] = list(_parts_that_read(node))
        for part in self._parts[node]:
            if isinstance(part, ast.Name):
                if part.id in self.frame.rules.values:
                    reads[part.id] = either(reads.get(part.id, False), rows)
            elif isinstance(part, ast.IfExp):
                self._visit_branches(part, rows, reads)
            elif isinstance(part, ast.BoolOp):
                self._visit_operands(part, rows, reads)
            elif isinstance(part, ast.Call):
                self.asked(getattr(part.args[0], "id", ""), rows, reads)

    def _visit_branches(self, node: ast.IfExp, rows: Mask, reads: Reads) -> None:
        test = self.frame.value_of(node.test)
        self._visit(node.test, rows, reads)
        self._visit(node.body, both(rows, self.may(test, True)), reads)
        self._visit(node.orelse, both(rows, self.may(test, False)), reads)

    def _visit_operands(self, node: ast.BoolOp, rows: Mask, reads: Reads) -> None:
        """Where one operand decides an `and` or an `or`, the result rests on that one alone."""
        for operand in node.values:
            value = self.frame.value_of(operand)
            decides = value.false if isinstance(node.op, ast.And) else value.data
            if decides is not False:
                self._visit(operand, both(rows, decides), reads)
                rows = both(rows, negate(decides))
            if rows is False:
                return
        for operand in node.values:
            self._visit(operand, rows, reads)

    def _read_in(self, formula: Expression) -> Reads:
        """What a formula reads on every row. The answer is kept, and must not be changed."""
        # The same text may be a formula in one place and a typed constant in another.
        key = (formula.text, type(formula.tree))
        if key not in self._in_formula:
            self._in_formula[key] = {}
            self._visit(formula.tree, True, self._in_formula[key])
        return self._in_formula[key]

    def _add_formula(self, reads: Reads, formula: Expression | None, rows: Mask) -> None:
        if formula is not None and rows is not False:
            _add(reads, self._read_in(formula), rows)

    def direct_in(self, formula: Expression | None, rows: Mask) -> Reads:
        """The names that one formula reads, on some rows."""
        reads: Reads = {}
        self._add_formula(reads, formula, rows)
        return reads

    def direct_at(self, node: ast.expr, rows: Mask) -> Reads:
        """The names that a part of a formula reads, on some rows."""
        reads: Reads = {}
        self._visit(node, rows, reads)
        return reads

    def direct(self, rule: Rule) -> Reads:
        """The names that a rule's own conditions and formulas read."""
        if rule not in self._direct:
            self._direct[rule] = self._trace(rule)
        return self._direct[rule]

    def _trace(self, rule: Rule) -> Reads:
        reads: Reads = {}
        if not rule.names:
            return reads
        rows: Mask = True
        if isinstance(rule, Input):
            given = self.frame.given(rule.name)
            self._add_formula(reads, rule.plus, self.may(given, True))
            # Its cases are its default.
            rows = negate(given.data)
        elif rule.only_formula:
            return self._read_in(rule.only_formula)
        elif rule.when and self.frame.test(rule.when) is NEVER:
            return self._read_in(rule.when)
        self._add_formula(reads, rule.when, rows)
        rows = both(rows, negate(self.frame.test(rule.when).false))
        for case in rule.cases:
            if rows is False:
                break
            when = self.frame.test(case.when)
            self._add_formula(reads, case.when, rows)
            self._add_formula(reads, case.body, both(rows, self.may(when, True)))
            rows = both(rows, self.may(when, False))
        return reads

    def all_beneath(self, direct: Reads) -> Reads:
        """These names and all that lies beneath them, in one pass. It suits a question that is asked once."""
        if not direct:
            return {}
        reads = dict(direct)
        rules = self.frame.rules
        # Each name comes after all those that read it, so its rows are complete by the time that it is reached.
        for name in filter(reads.__contains__, _dependent_values(rules)):
            if reads[name] is not False:
                _add(reads, self.direct(rules.values[name]), reads[name])
        return reads

    def with_beneath(self, direct: Reads) -> Reads:
        """As `all_beneath`, but each name comes after those that it needs, and the work is kept for the next call."""
        return merge(*(within(self.beneath(name), rows) for name, rows in direct.items()), direct)

    def beneath(self, name: str) -> Reads:
        rules = self.frame.rules
        if rules.deep and not self._beneath:
            # From the bottom up, since recursion could exhaust Python's stack.
            for lower in rules.order:
                self._keep_beneath(lower)
        if name not in self._beneath:
            self._keep_beneath(name)
        return self._beneath[name]

    def _keep_beneath(self, name: str) -> None:
        # A default may ask whether its own input is given, and so come back here.
        self._beneath[name] = {}
        self._beneath[name] = self.with_beneath(self.direct(self.frame.rules.values[name]))

    def reads(self, rule: Rule) -> Reads:
        """All that a rule rests on."""
        if rule not in self._reads:
            self._reads[rule] = self.with_beneath(self.direct(rule))
        return self._reads[rule]


class GivenTracer(Tracer):
    """It also finds which inputs a result rested on the presence or the absence of."""

    def asked(self, name: str, rows: Mask, reads: Reads) -> None:
        _add(reads, {_ASKED + name: True}, rows)

    def deciding(self, rule: Rule) -> Reads:
        """The names that chose a rule's case."""
        reads = self.direct_in(rule.when, True)
        rows: Mask = True
        for case in rule.cases:
            self._add_formula(reads, case.when, rows)
            rows = both(rows, self.frame.test(case.when).false)
        return reads

    def asked_beneath(self, direct: Reads) -> Reads:
        """Each input of which these names, or any beneath them, ask whether it is given."""
        reads = self.all_beneath(direct)
        return {name.removeprefix(_ASKED): rows for name, rows in reads.items() if name.startswith(_ASKED)}


def tracer_of(frame: AbstractFrame) -> Tracer:
    """The frame's own tracer, so that nothing is traced twice. It works only while the caller keeps the frame."""
    if frame.tracer is None:
        frame.tracer = Tracer(weakref.proxy(frame))
    tracer: Tracer = frame.tracer
    return tracer
