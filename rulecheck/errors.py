"""One family of errors, each fault with its place and advice."""

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from rulecheck import limits

# Control characters and direction overrides would let a user's text repaint a terminal.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_EXCERPT_WIDTH = 100


def printable(text: str) -> str:
    """The text on one line, with each control character made visible."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0] in "\t\r\n" else "\ufffd", text)


def quote(text: object) -> str:
    shown = printable(str(text))
    return f"`{shown if len(shown) <= 80 else shown[:77] + '...'}`"


def nearest(word: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    by_lower = {name.lower(): name for name in known}
    found = difflib.get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=cutoff)
    return by_lower[found[0]] if found else None


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    found = nearest(word, known)
    return f"did you mean `{found}`?" if found else otherwise


@dataclass(frozen=True)
class Place:
    """A span in a text file, or a cell of a table. Lines and columns count from 1."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 1
    excerpt: str = ""
    cell: str = ""

    def __str__(self) -> str:
        if self.cell:
            return printable(f"{self.file}: {self.cell}")
        return printable(f"{self.file}:{self.line}:{self.column}" if self.line else self.file)

    def picture(self) -> list[str]:
        if not self.excerpt:
            return []
        start = 0 if self.column < _EXCERPT_WIDTH else self.column - _EXCERPT_WIDTH // 2
        shown = printable(self.excerpt[start : start + _EXCERPT_WIDTH + 20])
        offset = self.column - 1 - start
        carets = "^" * max(1, min(self.width, len(shown) - offset))
        return [f"  {self.line} | {shown}", f"  {' ' * len(str(self.line))} | {' ' * offset}{carets}"]


@dataclass(frozen=True)
class Fault:
    message: str
    place: Place | None = None
    advice: str = ""

    @property
    def headline(self) -> str:
        return printable(f"{self.place}: {self.message}" if self.place else self.message)

    @property
    def one_line(self) -> str:
        return f"{self.headline}; {printable(self.advice)}" if self.advice else self.headline

    def to_dict(self) -> dict[str, object]:
        place = self.place or Place("")
        where: dict[str, object] = {
            "file": place.file,
            "line": place.line or None,
            "column": place.column or None,
            "width": place.width,
        }
        return {"message": self.message, "advice": self.advice, "text": self.one_line, "cell": place.cell, **where}

    def __str__(self) -> str:
        picture = self.place.picture() if self.place else []
        advice = [f"  {printable(self.advice)}"] if self.advice else []
        return "\n".join([self.headline, *picture, *advice])


def describe_faults(faults: Iterable[Fault], total: int | None = None, lead: str = "") -> str:
    listed = list(faults)
    lines = [f"{lead}{fault}" for fault in listed[: limits.FAULTS_SHOWN]]
    total = len(listed) if total is None else total
    if total > len(lines):
        lines.append(f"... and {total - len(lines):,} more ({total:,} in all)")
    return "\n".join(lines)


class RulecheckError(Exception):
    """Anything that the user can put right. `faults` lists each thing wrong."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = tuple(dict.fromkeys(faults))

    def __str__(self) -> str:
        return describe_faults(self.faults)


class RuleError(RulecheckError):
    """A rule set cannot be found, read or resolved."""


class DesignError(RulecheckError):
    """A design or schedule cannot be read."""


class UsageError(RulecheckError):
    """An option or argument makes no sense, or an output cannot be written."""


class BadValue(ValueError):
    """One value is wrong. The caller knows its place, and makes it a fault."""

    def __init__(self, message: str, advice: str = "") -> None:
        super().__init__(message)
        self.message, self.advice = message, advice

    def at(self, place: Place | None, subject: str = "") -> Fault:
        return Fault(f"{subject}: {self.message}" if subject else self.message, place, self.advice)


@contextmanager
def raised_as(kind: type[RulecheckError]) -> Iterator[None]:
    """Give the faults of a shared reader the class that suits what is being read."""
    try:
        yield
    except RulecheckError as error:
        if type(error) is not RulecheckError:
            raise
        raise kind(*error.faults) from None
