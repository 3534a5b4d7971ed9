"""Spreadsheet formulas as trees. Whatever is known already is folded away as they are built."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

from rulecheck.language.values import TOLERANCE

# What a cell holds in place of a value. Never an error, which would spread to branches that are not taken.
MISSING, UNDEFINED = "(missing)", "(undefined)"
YES, NO = "yes", "no"
_BINDING = {"=": 1, "<>": 1, "<": 1, "<=": 1, ">": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_COMPARISON = 1


@dataclass(frozen=True)
class Name:
    text: str
    # Which of MISSING and UNDEFINED its cell can ever hold.
    unknowns: frozenset[str] = field(default=frozenset(), compare=False)


# A constant, a Name, or a tuple of a function or an operator and its arguments.
Term = Any


def unknowns(term: Term) -> frozenset[str]:
    if isinstance(term, Name):
        return term.unknowns
    if isinstance(term, tuple) and term[0] in ("IF", "IFERROR"):
        return unknowns(term[-2]) | unknowns(term[-1])
    return frozenset([term]) & {MISSING, UNDEFINED} if isinstance(term, str) else frozenset()


def is_constant(term: Term) -> bool:
    return not isinstance(term, Name | tuple)


def either_way(test: Term, then: Term, otherwise: Term) -> Term:
    if isinstance(test, bool):
        return then if test else otherwise
    return then if then == otherwise else ("IF", test, then, otherwise)


def _joined(function: str, terms: Iterable[Term], neutral: bool) -> Term:
    flat = (it for term in terms for it in (term[1:] if isinstance(term, tuple) and term[0] == function else [term]))
    kept = list(dict.fromkeys(term for term in flat if term is not neutral))
    if any(isinstance(term, bool) for term in kept):
        return not neutral
    return (function, *kept) if len(kept) > 1 else kept[0] if kept else neutral


def chained(sign: str, terms: Iterable[Term]) -> Term:
    return reduce(lambda left, right: (sign, left, right), terms)


def every(*terms: Term) -> Term:
    return _joined("AND", terms, True)


def some(*terms: Term) -> Term:
    return _joined("OR", terms, False)


def opposite(term: Term) -> Term:
    if isinstance(term, tuple) and term[0] in ("=", "<>", "NOT"):
        return term[1] if term[0] == "NOT" else ("=" if term[0] == "<>" else "<>", *term[1:])
    return not term if isinstance(term, bool) else ("NOT", term)


def holds(term: Term, word: Term) -> Term:
    if is_constant(term) and is_constant(word):
        return bool(term == word)
    return False if word in (MISSING, UNDEFINED) and word not in unknowns(term) else ("=", term, word)


def is_known(term: Term) -> Term:
    return opposite(some(holds(term, MISSING), holds(term, UNDEFINED)))


def are_numbers(terms: Iterable[Term]) -> Term:
    doubtful = list(dict.fromkeys(term for term in terms if unknowns(term)))
    if any(map(is_constant, doubtful)):
        return False
    if len(doubtful) > 1:
        return "=", ("COUNT", *doubtful), len(doubtful)
    return ("ISNUMBER", *doubtful) if doubtful else True


def compared(sign: str, left: Term, right: Term) -> Term:
    """Within the engine's tolerance."""
    slack = TOLERANCE * abs(right) if isinstance(right, float | int) else ("*", TOLERANCE, ("ABS", right))
    if sign in ("=", "<>"):
        return "<=" if sign == "=" else ">", ("ABS", ("-", left, right)), slack
    return sign, left, right if slack == 0 else ("+" if sign in ("<=", ">") else "-", right, slack)


def names_in(term: Term) -> list[str]:
    if isinstance(term, tuple):
        return [name for part in term[1:] for name in names_in(part)]
    return [term.text] if isinstance(term, Name) else []


def depth(term: Term) -> int:
    return (term[0] not in _BINDING) + max(map(depth, term[1:]), default=0) if isinstance(term, tuple) else 0


def written(term: Term, binding: int = 0) -> str:
    if isinstance(term, Name):
        return term.text
    if isinstance(term, bool):
        return str(term).upper()
    if isinstance(term, str):
        return '"' + term.replace('"', '""') + '"'
    if not isinstance(term, tuple):
        # A sign binds more tightly in a spreadsheet than a power does.
        text = f"{term:.15G}"
        return f"({text})" if term < 0 and binding > _COMPARISON + 1 else text
    head, *parts = term
    if head not in _BINDING:
        return f"{head}({','.join(map(written, parts))})"
    own = _BINDING[head]
    text = written(parts[0], own + (own in (_COMPARISON, _BINDING["^"]))) + head + written(parts[1], own + 1)
    return f"({text})" if own < binding else text
