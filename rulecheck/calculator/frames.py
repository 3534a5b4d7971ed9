"""The cells of a calculator as a frame, on which the engine's own deciding runs and leaves formulas."""

import ast
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from rulecheck.calculator.arithmetic import Arithmetic, guarded
from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.conditions import as_mask, as_term
from rulecheck.calculator.expressions import SIGNS
from rulecheck.calculator.formulas import (
    BLANK,
    MISSING,
    NO,
    UNDEFINED,
    YES,
    Term,
    are_numbers,
    call,
    compared,
    either_way,
    every,
    holds,
    is_constant,
    is_known,
    opposite,
    unknowns,
)
from rulecheck.calculator.named_values import AlteredCells, ValueCells
from rulecheck.deciding.frames import AbstractFrame, Alteration, Operations, Ratio, Ratios
from rulecheck.language import values
from rulecheck.language.kinds import BOOLEAN, Kind
from rulecheck.language.values import Mask, Value
from rulecheck.rules.ruleset import RuleSet

# The key of each kind of hole. A cell says only that an input is missing, and not which.
HOLES = {MISSING: "an input", UNDEFINED: values.UNDEFINED}
# Well inside a spreadsheet's limit on a function's arguments.
_MOST_ARGUMENTS = 100
_NUMBER = Kind("number")


class CellValue(Value):
    """Its data is a mask for a condition, and otherwise the cell itself."""

    __slots__ = ("_cells", "term")

    def __init__(self, term: Term, kind: Kind, cells: WorkingCells) -> None:
        tests = {hole: holds(term, word) for word, hole in HOLES.items()}
        holes = {hole: as_mask(test, cells) for hole, test in tests.items() if test is not False}
        super().__init__(as_mask(holds(term, YES), cells) if kind.sort == "boolean" else term, holes)
        self.term = term
        self._cells = cells

    @property
    def false(self) -> Mask:
        rows: Mask = as_mask(holds(self.term, NO), self._cells)
        return rows


def _term_of(value: Value) -> Term:
    assert isinstance(value, CellValue)
    return value.term


class FormulaRatios(Ratios):
    def __init__(self, cells: WorkingCells) -> None:
        self.cells = cells

    def _held(self, ratio: Term) -> Term:
        return self.cells.hold(f"share.{self.cells.topic}", ratio)

    def divide(self, demand: Any, limit: Any, rows: Mask) -> Ratio:
        is_positive = limit > 0 if isinstance(limit, int | float) else call(">", limit, 0)
        return self.only_on(rows, either_way(is_positive, call("/", demand, limit), BLANK))

    def greatest(self, ratios: Sequence[Ratio]) -> Ratio:
        cells = [self._held(ratio) for ratio in ratios if ratio != BLANK]
        if len(cells) > _MOST_ARGUMENTS:
            return self.greatest([self.greatest(cells[:_MOST_ARGUMENTS]), *cells[_MOST_ARGUMENTS:]])
        if len(cells) > 1:
            return self._held(either_way(holds(call("COUNT", *cells), 0), BLANK, call("MAX", *cells)))
        return cells[0] if cells else BLANK

    def only_on(self, rows: Mask, ratio: Ratio) -> Ratio:
        return self._held(either_way(as_term(rows), ratio, BLANK))

    def is_blank(self, ratio: Ratio) -> Mask:
        rows: Mask = as_mask(holds(ratio, BLANK), self.cells)
        return rows


class FormulaOperations(Operations):
    def __init__(self, cells: WorkingCells) -> None:
        self.cells = cells

    @property
    def _name(self) -> str:
        return f"bound.{self.cells.topic}"

    def _held(self, term: Term, kind: Kind = _NUMBER) -> Value:
        return CellValue(self.cells.hold(self._name, term), kind, self.cells)

    def apply(self, node: ast.expr, operands: Sequence[Value]) -> Value:
        terms: dict[ast.expr, Term] = {ast.Name(""): _term_of(operand) for operand in operands}
        return self._held(Arithmetic(terms.__getitem__).formula(_with_operands(node, list(terms))))

    def compare(self, sign: ast.cmpop, left: Value, right: Value) -> Value:
        sides = [_term_of(left), _term_of(right)]
        if are_numbers(sides) is False:
            return self._held(MISSING, BOOLEAN)
        return self._held(guarded(either_way(compared(SIGNS[type(sign)], *sides), YES, NO), sides), BOOLEAN)

    def extreme_of_known(self, values: Sequence[Value], *, greatest: bool) -> Value:
        # MAX and MIN pass over a word in a cell, though not over one that is written into the formula.
        terms = [term for term in map(_term_of, values) if not (is_constant(term) and unknowns(term))]
        if not terms:
            return self._held(MISSING)
        none_is_known = all(map(unknowns, terms)) and holds(call("COUNT", *terms), 0)
        return self._held(either_way(none_is_known, MISSING, call("MAX" if greatest else "MIN", *terms)))

    def choose(self, branches: Sequence[tuple[Mask, Value]]) -> Value:
        choices = [(as_term(rows), _term_of(value)) for rows, value in branches]
        return self._held(self.cells.first_of(self._name, choices, MISSING))

    def is_not_negative(self, value: Value) -> Mask:
        term = _term_of(value)
        is_so = term >= 0 if isinstance(term, int | float) else call(">=", term, 0)
        rows: Mask = as_mask(either_way(are_numbers([term]), is_so, False), self.cells)
        return rows


def _with_operands(node: ast.expr, operands: list[ast.expr]) -> ast.expr:
    if isinstance(node, ast.UnaryOp):
        return ast.UnaryOp(node.op, operands[0])
    if isinstance(node, ast.BinOp):
        return ast.BinOp(operands[0], node.op, operands[1])
    assert isinstance(node, ast.Call)
    return ast.Call(node.func, operands, [])


def _owners(rules: RuleSet) -> dict[ast.AST, str]:
    """For each part of each formula, the rule that it belongs to."""
    former = [reading for exemption in rules.exemptions.values() for reading in exemption.former]
    every_rule = (*former, *rules.rules(), *rules.conflicts.values())
    formulas = ((rule, formula) for rule in every_rule for formula in rule.expressions())
    return {node: rule.name for rule, formula in formulas for node in ast.walk(formula.tree)}


class FormulaFrame(AbstractFrame):
    """One design, whose inputs are not known until they are typed. So each mask is a formula, or is known already."""

    def __init__(self, named: ValueCells) -> None:
        super().__init__(named.rules)
        self.named = named
        self.cells = named.cells
        self.ratios = FormulaRatios(named.cells)
        self.operations = FormulaOperations(named.cells)
        self._owners = named.rules.kept("owners of formulas", lambda: _owners(named.rules))
        self._values: dict[ast.AST | str, Value] = {}
        self.work_out_deep_rules()

    def _mask(self, term: Term) -> Mask:
        mask: Mask = as_mask(term, self.cells)
        return mask

    def value(self, name: str) -> Value:
        if name not in self._values:
            self._values[name] = CellValue(self.named.value(name), self.rules.name_kinds[name], self.cells)
        return self._values[name]

    def value_of(self, node: ast.expr) -> Value:
        if node not in self._values:
            with self.named.owned_by(self._owners[node]):
                self._values[node] = CellValue(self.named.atom(node), self.rules.kinds[node], self.cells)
        return self._values[node]

    def links(self, node: ast.Compare) -> Iterator[tuple[Value, Value, Value]]:
        for sign, left, right in self.named.pairs(node):
            with self.named.owned_by(self._owners[node]):
                answer = self.named.link(sign, left, right)
            yield self.value_of(left), self.value_of(right), CellValue(answer, self.rules.kinds[node], self.cells)

    def given(self, name: str) -> Value:
        return Value(self._mask(self.named.given(name)))

    def stated_inputs(self) -> Iterable[str]:
        return self.rules.inputs

    def is_nonzero(self, name: str) -> Mask:
        nothing = 0 if self.rules.inputs[name].form.numeric else NO
        return self._mask(opposite(holds(self.named.typed[name], nothing)))

    def differs(self, name: str, other: AbstractFrame) -> Mask:
        ours = self.named.value(name)
        theirs = _term_of(other.value(name))
        if ours == theirs:
            return False
        if self.rules.name_kinds[name].numeric:
            apart = compared("<>", call("ABS", theirs), call("ABS", ours))
        else:
            apart = call("<>", ours, theirs)
        differs = either_way(every(is_known(ours), is_known(theirs)), apart, False)
        return self._mask(self.cells.hold(f"differs.{name}", differs))

    def altered(self, alteration: Alteration, label: str) -> "FormulaFrame":
        def held(rows: Mask) -> Term:
            return self.cells.hold(f"tried.{label}", as_term(rows))

        left_out = {name: held(rows) for name, rows in alteration.left_out.items()}
        replaced = {
            name: [(held(rows), _term_of(value)) for rows, value in replacements]
            for name, replacements in alteration.replaced.items()
        }
        named = AlteredCells(self.named, left_out, replaced, label)
        frame = FormulaFrame(named)
        frame.changed = named.changed
        return frame
