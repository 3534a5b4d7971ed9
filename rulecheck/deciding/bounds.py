"""How small or how large a value can be though it lacks an input: `max(a, b)` is at least `a`, whatever `b` is.

A bound starts at a `max` or a `min`, and is carried only through what surely rises or falls with it. It never comes
from an input's default, since the design may yet state that input.
"""

import ast
import weakref
from collections.abc import Sequence
from typing import NamedTuple

from rulecheck.deciding.frames import AbstractFrame
from rulecheck.deciding.tracing import GivenTracer, Reads
from rulecheck.language.expressions import called_name
from rulecheck.language.values import Mask, Value, anywhere, both, either, merge, negate, within
from rulecheck.rules.rule_kinds import Rule
from rulecheck.rules.ruleset import RuleSet


class WantedBound(NamedTuple):
    """A formula, and which of its bounds is wanted."""

    node: ast.expr
    is_lower: bool

    @property
    def starts_a_bound(self) -> bool:
        """Whether any one of its operands is a bound of the whole."""
        return isinstance(self.node, ast.Call) and called_name(self.node) == ("max" if self.is_lower else "min")


class Bound(NamedTuple):
    """The value itself where that is known, and a bound on whichever other rows have one."""

    value: Value
    # The known values that went into it.
    reads: Reads


def _operands(wanted: WantedBound) -> list[WantedBound]:
    """The bounds that an operation needs of its operands. None, if no bound can be carried through it."""
    node, is_lower = wanted
    match node:
        case ast.UnaryOp(op=ast.USub()):
            return [WantedBound(node.operand, not is_lower)]
        case ast.BinOp(op=ast.Sub()):
            return [WantedBound(node.left, is_lower), WantedBound(node.right, not is_lower)]
        case ast.BinOp() if is_lower or not isinstance(node.op, ast.Pow):
            return [WantedBound(node.left, is_lower), WantedBound(node.right, is_lower)]
        case ast.Call(func=ast.Name(id="max" | "min" | "sqrt" | "round_up")):
            return [WantedBound(argument, is_lower) for argument in node.args]
        case ast.Call(func=ast.Name(id="abs" | "hypot")) if is_lower:
            return [WantedBound(argument, is_lower) for argument in node.args]
    return []


def _parts(rules: RuleSet, wanted: WantedBound) -> list[WantedBound]:
    """Whatever it may take a bound from."""
    node, is_lower = wanted
    if isinstance(node, ast.IfExp):
        return [WantedBound(node.body, is_lower), WantedBound(node.orelse, is_lower)]
    if isinstance(node, ast.Name) and node.id in rules.quantities:
        return [WantedBound(case.body.tree, is_lower) for case in rules.quantities[node.id].cases if case.body]
    return _operands(wanted)


def can_have_a_bound(rules: RuleSet, wanted: WantedBound) -> bool:
    """It rests on the rules alone, and spares all further work on most comparisons."""
    # In deep rules, recursion could exhaust Python's stack. Their checks wait for the input.
    if rules.deep:
        return False
    return rules.kept(
        wanted, lambda: wanted.starts_a_bound or any(can_have_a_bound(rules, part) for part in _parts(rules, wanted))
    )


class BoundFinder:
    """The bounds in one frame."""

    def __init__(self, frame: AbstractFrame) -> None:
        self.frame = frame
        self.operations = frame.operations
        self.tracer = GivenTracer(frame)
        self._found: dict[WantedBound, Bound] = {}

    def of(self, wanted: WantedBound) -> Bound:
        if wanted not in self._found:
            self._found[wanted] = self._find(wanted)
        return self._found[wanted]

    def _find(self, wanted: WantedBound) -> Bound:
        exact = self.frame.value_of(wanted.node)
        known = Bound(exact, self.tracer.direct_at(wanted.node, exact.known))
        if exact.known is True or not can_have_a_bound(self.frame.rules, wanted):
            return known
        branches = [(exact.known, known), *self._partial(wanted, negate(exact.known))]
        taken = [(rows, bound) for rows, bound in branches if rows is not False]
        value = self.operations.choose([(rows, bound.value) for rows, bound in taken])
        return Bound(value, merge(*(within(bound.reads, rows) for rows, bound in taken)))

    def _partial(self, wanted: WantedBound, rows: Mask) -> list[tuple[Mask, Bound]]:
        """Each way in which it has a bound on some of the rows."""
        node, is_lower = wanted
        if isinstance(node, ast.Name):
            rule = self.frame.rules.quantities[node.id]
            taken = self.frame.choose(rule).taken
            cases = [(case_rows, case.body.tree) for case, case_rows in taken if case.body]
            deciding = self.tracer.deciding(rule)
        elif isinstance(node, ast.IfExp):
            test = self.frame.value_of(node.test)
            cases = [(test.data, node.body), (test.false, node.orelse)]
            deciding = self.tracer.direct_at(node.test, True)
        else:
            return [self._operated(wanted, rows)]
        branches: list[tuple[Mask, Bound]] = []
        for case_rows, body in cases:
            if (shared := both(rows, case_rows)) is not False:
                bound = self.of(WantedBound(body, is_lower))
                branches.append((shared, Bound(bound.value, merge(deciding, bound.reads))))
        return branches

    def _operated(self, wanted: WantedBound, rows: Mask) -> tuple[Mask, Bound]:
        operands = [self.of(operand) for operand in _operands(wanted)]
        values = [operand.value for operand in operands]
        reads = merge(*(within(operand.reads, operand.value.known) for operand in operands))
        if wanted.starts_a_bound:
            return rows, Bound(self.operations.extreme_of_known(values, greatest=wanted.is_lower), reads)
        carried = both(rows, self._keeps_order(wanted.node, values))
        return carried, Bound(self.operations.apply(wanted.node, values), reads)

    def _is_known_factor(self, node: ast.expr) -> Mask:
        """Where it is known, and cannot turn a bound around."""
        return self.operations.is_not_negative(self.frame.value_of(node))

    def _keeps_order(self, node: ast.expr, bounds: Sequence[Value]) -> Mask:
        """Where an operation on its operands' bounds is a bound of its own value."""
        is_not_negative = self.operations.is_not_negative
        match node:
            case ast.BinOp(op=ast.Mult()):
                return either(self._is_known_factor(node.left), self._is_known_factor(node.right))
            case ast.BinOp(op=ast.Div()):
                return self._is_known_factor(node.right)
            case ast.BinOp(op=ast.Pow()):
                return both(is_not_negative(bounds[0]), self._is_known_factor(node.right))
            case ast.Call(func=ast.Name(id="round_up"), args=[_, step]):
                return self.frame.value_of(step).known
            case ast.Call(func=ast.Name(id="abs" | "hypot")):
                pairs = zip(node.args, bounds, strict=True)
                rising = [either(self.frame.value_of(part).known, is_not_negative(bound)) for part, bound in pairs]
                return negate(anywhere(map(negate, rising)))
        return True

    def unsettled(self, rule: Rule, reads: Reads) -> Mask:
        """Where a check's bounds, or its conditions, rest on the very absence of an input that it lacks.

        To state that input could then change the known part too, so such a bound proves nothing.
        """
        absences = self.tracer.asked_beneath(merge(self.tracer.deciding(rule), reads))
        if not absences:
            return False
        read = self.tracer.all_beneath(self.tracer.direct(rule))
        lacked = {name: both(rows, read[name]) for name, rows in absences.items() if name in read}
        return anywhere(both(rows, negate(self.frame.value(name).known)) for name, rows in lacked.items())


def bounds_of(frame: AbstractFrame) -> BoundFinder:
    """The frame's own, so that no bound is found twice. They work only while the caller keeps the frame."""
    if frame.bounds is None:
        frame.bounds = BoundFinder(weakref.proxy(frame))
    bounds: BoundFinder = frame.bounds
    return bounds
