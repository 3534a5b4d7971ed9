"""A check as cells: its status, its ratio, and the two sides of its worst comparison."""

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from rulecheck.calculator.expressions import SIGNS
from rulecheck.calculator.formulas import (
    MISSING,
    NO,
    UNDEFINED,
    YES,
    Name,
    Term,
    are_numbers,
    either_way,
    every,
    holds,
    is_known,
    opposite,
    some,
)
from rulecheck.calculator.scope import FormulaScope
from rulecheck.engine.comparisons import Comparisons
from rulecheck.engine.judging import Link, is_inequality
from rulecheck.language.units import Unit
from rulecheck.rules.rule_kinds import Caution, Check, Provision, Rule

INAPPLICABLE = "not_applicable"
# Stands for the ratio of a comparison whose limit is not positive, so that it still sorts.
_BOUNDLESS = 1e300
_SHOWN = {"<=": "≤", ">=": "≥", "<>": "≠"}
_REVERSED = str.maketrans("<>", "><")


def in_unit(term: Term, unit: Unit) -> Term:
    term = ("-", term, unit.offset) if unit.offset else term
    return term if unit.factor == 1 else ("/", term, unit.factor)


def met(scope: FormulaScope, rule: Rule) -> Term:
    """Yes, no, why it is unknown, or that it does not apply. A gap or a review item that applies is not met."""
    with scope.owned_by(rule.name):
        found = scope.by_cases(rule, lambda case: scope.term(case.body.tree) if case.body else NO, INAPPLICABLE)
        return scope.cells.hold(f"met.{scope.owner}", found)


def only_warns(scope: FormulaScope, rule: Rule) -> Term:
    with scope.owned_by(rule.name):
        return isinstance(rule, Check) and rule.only_warns is not None and holds(scope.of(rule.only_warns), YES)


def not_met(scope: FormulaScope, rule: Rule) -> Term:
    result = met(scope, rule)
    return every(some(holds(result, NO), opposite(is_known(result))), opposite(only_warns(scope, rule)))


def status(scope: FormulaScope, rule: Provision) -> Term:
    result, silent = met(scope, rule), rule.kind == "caution"
    unmet = "pass" if isinstance(rule, Caution) and rule.only_notes else rule.unmet_status
    words = {
        UNDEFINED: INAPPLICABLE if silent else "error",
        MISSING: INAPPLICABLE if silent else "missing",
        NO: either_way(only_warns(scope, rule), "warn", unmet),
        YES: "pass",
    }
    found: Term = INAPPLICABLE
    for state, word in words.items():
        found = either_way(holds(result, state), word, found)
    return found


def _links(scope: FormulaScope, node: ast.expr, active: Term) -> Iterator[tuple[Link, Term]]:
    kinds = scope.rules.kinds
    if active is False:
        return
    if isinstance(node, ast.IfExp):
        for word, part in ((YES, node.body), (NO, node.orelse)):
            yield from _links(scope, part, every(active, holds(scope.atom(node.test), word)))
    elif isinstance(node, ast.BoolOp) and is_inequality(node):
        for part in node.values:
            yield from _links(scope, part, active)
    elif isinstance(node, ast.Compare) and kinds.get(node.comparators[0], kinds[node]).numeric:
        has_ratio = is_inequality(node) and not kinds[node.left].dimension.reading
        for position in range(len(node.ops)):
            yield Link(None, None, True, True, node, position, has_ratio), active


@dataclass
class Figures:
    ratio: Term
    value: Term
    sign: Term
    limit: Term
    unit: Term


def figures(scope: FormulaScope, rule: Rule, comparisons: Comparisons) -> Figures:
    result, scored = met(scope, rule), list[tuple[Link, Term, Term, Name]]()
    decided = some(holds(result, YES), holds(result, NO))
    with scope.owned_by(rule.name):
        taken = scope.step(scope.by_cases(rule, lambda case: rule.cases.index(case) + 1, 0))
        for number, case in enumerate(rule.cases, 1):
            for link, active in _links(scope, case.body.tree, holds(taken, number)) if case.body else ():
                demand, limit = map(scope.atom, link.sides)
                sign = SIGNS[type(link.node.ops[link.position])].replace(">=", "<=")
                met_here = holds(scope.link("<" if sign == ">" else sign, *link.sides), YES)
                bound = either_way(met_here, -_BOUNDLESS, _BOUNDLESS)
                score = ("IF", (">", limit, 0), ("/", demand, limit), bound) if link.has_ratio else bound
                if (counts := every(decided, active, are_numbers([demand, limit]))) is not False:
                    cell = scope.cells.define(f"score.{rule.name}", either_way(counts, score, ""))
                    scored.append((link, demand, limit, cell))

    def highest(cells: list[Name]) -> Term:
        return scope.cells.hold(f"worst.{rule.name}", either_way(("=", ("COUNT", *cells), 0), "", ("MAX", *cells)))

    def of_worst(shown: Callable[[Link, Term, Term], Term]) -> Term:
        found: Term = ""
        for link, demand, limit, cell in reversed(scored):
            is_worst = len(scored) == 1 or ("=", cell, highest([it[3] for it in scored]))
            found = either_way(every(("ISNUMBER", cell), is_worst), shown(link, demand, limit), found)
        return found

    def provided(link: Link) -> bool:
        lower_end = len(link.node.ops) == 2 and link.sides[1] is link.node.comparators[0]
        return lower_end or (len(link.node.ops) != 2 and comparisons.is_provided(link))

    def sign_of(link: Link, *_: Term) -> str:
        sign = SIGNS[type(link.node.ops[link.position])]
        sign = sign.replace(">", "<") if sign != "<>" else sign
        sign = sign.translate(_REVERSED) if provided(link) and sign != "<>" else sign
        return _SHOWN.get(sign, sign)

    ratio: Term = ""
    if rated := [cell for link, _, _, cell in scored if link.has_ratio]:
        worst = highest(rated)
        ratio = ("IF", ("ISNUMBER", worst), ("IF", ("<", ("ABS", worst), _BOUNDLESS), worst, ""), "")
    return Figures(
        ratio,
        of_worst(lambda link, *sides: in_unit(sides[provided(link)], comparisons.unit(link))),
        of_worst(sign_of),
        of_worst(lambda link, *sides: in_unit(sides[not provided(link)], comparisons.unit(link))),
        of_worst(lambda link, *_: comparisons.unit(link).name),
    )
