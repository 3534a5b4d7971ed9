"""One family of errors, each fault with its place and advice."""

import dataclasses
import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import ClassVar, Literal, Self

from rulecheck import limits

# Control characters and direction overrides would let a user's text repaint a terminal.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_EXCERPT_WIDTH = 100

# What a program may tell faults apart by. docs/python.md explains each, and none may change its meaning.
FaultCode = Literal[
    "bad_value",
    "missing_unit",
    "unknown_input",
    "conflict",
    "unknown_column",
    "unmatched_column",
    "unmatched_case",
    "unknown_detail",
    "several_sheets",
    "unknown_sheet",
    "no_rules",
    "unknown_rule_set",
    "schema",
    "bad_request",
    # These are for a fault that has no closer code.
    "design",
    "rules",
    "usage",
    "general",
]


class FlagText(str):
    """Text that names a flag of the command line, with what the browser says instead, where the flag is a control.

    Any text that is made from it is a plain `str` again, so wrap a message or a piece of advice last.
    """

    on_page: str

    def __new__(cls, text: str, on_page: str = "") -> Self:
        flag_text = super().__new__(cls, text)
        flag_text.on_page = on_page
        return flag_text


def for_page(text: str) -> str:
    """The browser's wording of any text."""
    return text.on_page if isinstance(text, FlagText) else text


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
    """One thing that is wrong or doubtful. Its words are for people; programs go by its `code` and `field`."""

    message: str
    place: Place | None = None
    advice: str = ""
    _: dataclasses.KW_ONLY
    # Raising a fault may give it a code, and it is still the same fault.
    code: FaultCode = dataclasses.field(default="general", compare=False)
    # The input, column, load case or key that it is about, and any others that are as much to blame.
    field: str = ""
    other_fields: tuple[str, ...] = ()
    # What the user may choose among to put it right.
    choices: tuple[str, ...] = ()

    @property
    def headline(self) -> str:
        return printable(f"{self.place}: {self.message}" if self.place else self.message)

    @property
    def one_line(self) -> str:
        return f"{self.headline}; {printable(self.advice)}" if self.advice else self.headline

    def on_page(self) -> "Fault":
        """The same fault as the browser words it."""
        place = self.place and replace(self.place, file=for_page(self.place.file))
        return replace(self, message=for_page(self.message), place=place, advice=for_page(self.advice))

    def with_default_code(self, code: FaultCode) -> "Fault":
        return replace(self, code=code) if self.code == "general" else self

    def to_dict(self) -> dict[str, object]:
        place = self.place or Place("")
        where: dict[str, object] = {
            "file": str(place.file),
            "line": place.line or None,
            "column": place.column or None,
            "width": place.width,
        }
        return {
            "message": str(self.message),
            "advice": str(self.advice),
            "text": self.one_line,
            "cell": place.cell,
            **where,
            "code": self.code,
            "field": printable(self.field),
            "other_fields": list(self.other_fields),
            "choices": list(self.choices),
        }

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

    # The code of those of its faults that have none of their own.
    default_code: ClassVar[FaultCode] = "general"

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = tuple(fault.with_default_code(self.default_code) for fault in dict.fromkeys(faults))

    def __str__(self) -> str:
        return describe_faults(self.faults)


class RuleError(RulecheckError):
    """A rule set cannot be found, read or resolved."""

    default_code = "rules"


class DesignError(RulecheckError):
    """A design or schedule cannot be read."""

    default_code = "design"


class UsageError(RulecheckError):
    """An option or argument makes no sense, or an output cannot be written."""

    default_code = "usage"


class BadValue(ValueError):
    """One value is wrong. The caller knows its place, and makes it a fault."""

    def __init__(self, message: str, advice: str = "", code: FaultCode = "bad_value") -> None:
        super().__init__(message)
        self.message = message
        self.advice = advice
        self.code = code

    def at(self, place: Place | None, subject: str = "") -> Fault:
        """`subject` is the field that holds the value. It leads the message."""
        message = f"{subject}: {self.message}" if subject else self.message
        return Fault(message, place, self.advice, code=self.code, field=subject)


@contextmanager
def raised_as(kind: type[RulecheckError]) -> Iterator[None]:
    """Give the faults of a shared reader the class that suits what is being read."""
    try:
        yield
    except RulecheckError as error:
        if type(error) is not RulecheckError:
            raise
        raise kind(*error.faults) from None
