"""Spreadsheet formulas as trees. Whatever is known already is folded away as they are built."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

from rulecheck.language.values import TOLERANCE

# What a cell holds in place of a value. Never an error, which would spread to branches that are not taken.
MISSING, UNDEFINED = "(missing)", "(undefined)"
YES, NO = "yes", "no"
BLANK = ""
_OPPOSITE_SIGNS = {"=": "<>", "<>": "="}

# A constant, a Name or a Call.
Term = Any


@dataclass(frozen=True, eq=False)
class Name:
    """A named cell. There is one of these for each, so they are compared by identity, which is quick."""

    text: str
    # Which of MISSING and UNDEFINED its cell can ever hold.
    unknowns: frozenset[str] = frozenset()


class Call(NamedTuple):
    """A function, or an operator such as `+`, with its arguments."""

    function: str
    arguments: tuple[Term, ...]


def call(function: str, *arguments: Term) -> Call:
    return Call(function, arguments)


def is_constant(term: Term) -> bool:
    return not isinstance(term, (Name, Call))


def unknowns(term: Term) -> frozenset[str]:
    """Which of MISSING and UNDEFINED a term can give."""
    if isinstance(term, Name):
        return term.unknowns
    if isinstance(term, Call) and term.function in ("IF", "IFERROR"):
        *_, first, second = term.arguments
        return unknowns(first) | unknowns(second)
    return frozenset([term] if term in (MISSING, UNDEFINED) else [])


def names_in(term: Term) -> set[str]:
    names = set()
    pending = [term]
    while pending:
        part = pending.pop()
        if isinstance(part, Call):
            pending += part.arguments
        elif isinstance(part, Name):
            names.add(part.text)
    return names


def either_way(test: Term, then: Term, otherwise: Term) -> Term:
    """IF."""
    if isinstance(test, bool):
        return then if test else otherwise
    return then if then == otherwise else call("IF", test, then, otherwise)


def opposite(term: Term) -> Term:
    """NOT."""
    if not isinstance(term, Call):
        return not term if isinstance(term, bool) else call("NOT", term)
    if term.function == "NOT":
        return term.arguments[0]
    if term.function in _OPPOSITE_SIGNS:
        return Call(_OPPOSITE_SIGNS[term.function], term.arguments)
    return call("NOT", term)


def _joined(function: str, terms: Iterable[Term], deciding: bool) -> Term:
    """`deciding` is the truth that settles the whole: false for AND, and true for OR."""
    parts: dict[Term, None] = {}
    for term in terms:
        if term is deciding:
            return deciding
        if isinstance(term, Call) and term.function == function:
            parts |= dict.fromkeys(term.arguments)
        elif not isinstance(term, bool):
            parts[term] = None
    if len(parts) > 1:
        return Call(function, tuple(parts))
    return next(iter(parts), not deciding)


def every(*terms: Term) -> Term:
    """AND."""
    return _joined("AND", terms, deciding=False)


def some(*terms: Term) -> Term:
    """OR."""
    return _joined("OR", terms, deciding=True)


def chained(sign: str, terms: Iterable[Term]) -> Term:
    """The terms with one operator between each pair."""
    return reduce(lambda left, right: call(sign, left, right), terms)


def holds(term: Term, word: Term) -> Term:
    """Whether a term is this word or number."""
    if is_constant(term) and is_constant(word):
        return bool(term == word)
    if word in (MISSING, UNDEFINED) and word not in unknowns(term):
        return False
    return call("=", term, word)


def is_known(term: Term) -> Term:
    return every(opposite(holds(term, MISSING)), opposite(holds(term, UNDEFINED)))


def are_numbers(terms: Iterable[Term]) -> Term:
    """As `is_known`, for several numbers, in a shorter formula."""
    doubtful = list(dict.fromkeys(term for term in terms if unknowns(term)))
    if any(map(is_constant, doubtful)):
        return False
    if len(doubtful) > 1:
        return call("=", call("COUNT", *doubtful), len(doubtful))
    return call("ISNUMBER", *doubtful) if doubtful else True


def compared(sign: str, left: Term, right: Term) -> Term:
    """A comparison of two numbers, within the engine's tolerance."""
    slack = TOLERANCE * abs(right) if isinstance(right, float | int) else call("*", TOLERANCE, call("ABS", right))
    if sign in ("=", "<>"):
        return call("<=" if sign == "=" else ">", call("ABS", call("-", left, right)), slack)
    if slack == 0:
        return call(sign, left, right)
    return call(sign, left, call("+" if sign in ("<=", ">") else "-", right, slack))
