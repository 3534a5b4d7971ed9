"""YAML and JSON, read so that every scalar stays text and remembers its position.

The models give the text its type, so `6e-6`, `14.10`, `no` and `010` mean what the author meant.
"""

import json
import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NoReturn, Self

import yaml

from rulecheck import limits
from rulecheck.errors import Fault, Place, RulecheckError, quote

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq"))}
_SURROGATE_PAIR = re.compile(r"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_TOO_DEEP = f"nested deeper than the limit of {limits.NESTING} levels"
_BREAKS = re.compile("\r\n|[\n\r\x85\u2028\u2029]")


@dataclass
class Source:
    """A file's name and text, from which a fault quotes its line."""

    name: str
    text: str

    @cached_property
    def lines(self) -> list[str]:
        return _BREAKS.split(self.text)

    def place(self, line: int, column: int, width: int = 1) -> Place:
        """The place at a line and column that count from 0."""
        excerpt = self.lines[line] if line < len(self.lines) else ""
        return Place(self.name, line + 1, column + 1, width, excerpt)


class Text(str):
    """A scalar, with where it was written."""

    __slots__ = ("column", "line", "source", "style")
    source: Source
    line: int
    column: int
    style: str

    @classmethod
    def at(cls, value: str, source: Source, line: int, column: int, style: str) -> Self:
        text = cls(value)
        text.source, text.line, text.column, text.style = source, line, column, style
        return text

    def _first_character(self) -> tuple[int, int]:
        """Its line and column, past any opening quote or the `|` or `>` of a block."""
        if self.style in ("|", ">"):
            return self.line + 1, 0
        if self.style:
            return self.line, self.column + 1
        return self.line, self.column

    def span(self, offset: int, width: int) -> Place:
        """The place of a part of the text, across quotes and folded lines."""
        to_skip = len("".join(self[:offset].split()))
        line, column = self._first_character()
        for number in range(line, len(self.source.lines)):
            written = self.source.lines[number]
            for position in range(column, len(written)):
                escape = self.style == '"' and written[position] == "\\"
                if not written[position].isspace() and not escape:
                    if not to_skip:
                        return self.source.place(number, position, width)
                    to_skip -= 1
            column = 0
        return self.source.place(self.line, self.column, width)


class Block(dict[str, Any]):
    """A mapping, with where it starts."""

    start: Text


class PlacedList(list[Any]):
    """A list, with where it starts."""

    start: Text


def place_of(value: object) -> Place | None:
    """Where a parsed value was written. None for one that came from no text."""
    if isinstance(value, Block | PlacedList):
        value = value.start
    if isinstance(value, Text):
        is_quoted = value.style in ("'", '"')
        return value.source.place(value.line, value.column, len(value) + 2 if is_quoted else len(value))
    return None


def key_of(mapping: dict[str, Any], name: str) -> str:
    """The key as it was written, position included."""
    return next((key for key in mapping if key == name), name)


@dataclass
class _Open:
    """A mapping or a list whose end has not been reached."""

    value: Block | PlacedList
    anchor: str | None
    values_before: int
    key: Text | None = None
    merged: list[Block] = field(default_factory=list)


class _Builder:
    """Builds the tree from parser events without recursion, so that depth is ours to limit."""

    def __init__(self, source: Source, faults: list[Fault]) -> None:
        self.source = source
        self.faults = faults
        self.stack: list[_Open] = []
        self.documents: list[Any] = []
        # Each anchored value, with the count of values in it.
        self.anchors: dict[str, tuple[Any, int]] = {}
        # How many values there are so far, and how many of them came from aliases.
        self.values = 0
        self.aliased = 0

    def text(self, event: Any, value: str = "") -> Text:
        mark = event.start_mark
        return Text.at(value, self.source, mark.line, mark.column, getattr(event, "style", None) or "")

    def refuse(self, event: Any, message: str, advice: str = "") -> NoReturn:
        raise RulecheckError(*self.faults, Fault(message, place_of(self.text(event)), advice))

    def take(self, event: Any) -> None:
        if getattr(event, "tag", None) not in _PLAIN_TAGS:
            self.refuse(event, f"the YAML tag {quote(event.tag)} is not allowed", "write a plain value")
        if isinstance(event, yaml.ScalarEvent):
            self.values += 1
            value = None if not event.style and event.value in _NULLS else self.text(event, event.value)
            self.add(event, value, event.anchor, 1 + len(event.value) // 100)
        elif isinstance(event, yaml.CollectionStartEvent):
            self.open(event)
        elif isinstance(event, yaml.CollectionEndEvent):
            self.close(event)
        elif isinstance(event, yaml.AliasEvent):
            self.alias(event)

    def open(self, event: Any) -> None:
        if len(self.stack) >= limits.NESTING:
            self.refuse(event, _TOO_DEEP)
        value = Block() if isinstance(event, yaml.MappingStartEvent) else PlacedList()
        value.start = self.text(event)
        self.stack.append(_Open(value, event.anchor, self.values))
        self.values += 1

    def close(self, event: Any) -> None:
        closed = self.stack.pop()
        if isinstance(closed.value, Block):
            for block in closed.merged:
                for key, value in block.items():
                    closed.value.setdefault(key, value)
        self.add(event, closed.value, closed.anchor, self.values - closed.values_before)

    def alias(self, event: Any) -> None:
        if event.anchor not in self.anchors:
            self.refuse(event, f"the alias {quote('*' + event.anchor)} names no finished anchor above it")
        value, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > limits.ALIASED_VALUES:
            self.refuse(event, f"aliases expand past the limit of {limits.ALIASED_VALUES:,} values")
        self.add(event, value, None, size)

    def add(self, event: Any, value: Any, anchor: str | None, size: int) -> None:
        if anchor:
            self.anchors[anchor] = (value, size)
        if not self.stack:
            if value is not None and self.documents:
                self.refuse(event, "a second YAML document follows the first", "keep one in each file")
            if value is not None:
                self.documents.append(value)
            return
        top = self.stack[-1]
        if isinstance(top.value, PlacedList):
            top.value.append(value)
        elif top.key is None:
            if not isinstance(value, Text):
                self.refuse(event, "a key must be a plain word")
            top.key = value
        else:
            self.pair(event, top, top.value, top.key, value)
            top.key = None

    def pair(self, event: Any, top: _Open, block: Block, key: Text, value: Any) -> None:
        if key == "<<":
            blocks = value if isinstance(value, PlacedList) else [value]
            if not all(isinstance(merged, Block) for merged in blocks):
                self.refuse(event, "`<<` takes a mapping, or a list of them")
            top.merged += blocks
        elif key in block:
            if len(self.faults) > limits.FAULTS_SHOWN:
                self.refuse(event, f"{quote(key)} is repeated")
            first = place_of(key_of(block, key))
            advice = f"it is first given on line {first.line if first else '?'}; keep one"
            self.faults.append(Fault(f"{quote(key)} is repeated", place_of(key), advice))
        else:
            block[key] = value


def _syntax_fault(error: yaml.YAMLError, source: Source) -> Fault:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        control = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", source.text)
        before = _BREAKS.split(source.text[: control.start() if control else 0])
        return Fault("a control character is not allowed", source.place(len(before) - 1, len(before[-1])))
    place = source.place(mark.line, mark.column)
    if "nesting depth" in str(error):
        return Fault(_TOO_DEEP, place)
    advice = "check the indentation, and put a value in quotes if it holds `: ` or starts with a quote mark"
    if any(re.search(r"\{[^}]*\s#", line) for line in source.lines[max(mark.line - 1, 0) : mark.line + 1]):
        advice = "`#` starts a comment: put a value in quotes if it holds one"
    if "\t" in place.excerpt:
        advice = "indent with spaces, not tabs"
    return Fault(f"not valid YAML or JSON: {getattr(error, 'problem', error)}", place, advice)


def _as_meant(text: str) -> str:
    """Without what pasting from a page or a chat adds: a fence, and tabs or no-break spaces in the layout."""
    text = re.sub(r"(?m)^(```|~~~)[a-zA-Z]*[ \t]*(?=\r?$)", "", text)
    text = re.sub(r"(?m)^(?:\t| *\xa0)[ \t\xa0]*", lambda indent: indent[0].expandtabs(4).replace("\xa0", " "), text)
    return re.sub(r"""(?m)(^ *(?:- )?["']?[\w.$-]+["']?:|^ *-|[,{] ?["']?\w+["']?:)\xa0+""", r"\1 ", text)


def _joined_pair(match: re.Match[str]) -> str:
    """The character that two `\\u` escapes stand for. An escaped backslash is matched only to be passed over."""
    escape = match[0]
    return escape if escape == "\\\\" else str(json.loads(f'"{escape}"'))


def parse_document(text: str, name: str, faults: list[Fault] | None = None) -> Any:
    """The document as Block, PlacedList, Text and None. Repeated keys go to `faults`, or are raised."""
    text = _as_meant(text.encode(errors="replace").decode())
    if text.lstrip().startswith(("{", "[")):
        # Two things that JSON allows and the YAML parser does not.
        text = text.replace("\t", " ")
        text = _SURROGATE_PAIR.sub(_joined_pair, text)
    builder = _Builder(Source(name, text), [])
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.take(event)
    except yaml.YAMLError as error:
        raise RulecheckError(*builder.faults, _syntax_fault(error, builder.source)) from None
    if faults is not None:
        faults += builder.faults
    elif builder.faults:
        raise RulecheckError(*builder.faults)
    return builder.documents[0] if builder.documents else None
