"""Results go to standard output or a file; messages and progress go to standard error."""

import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, TextIO

from rulecheck.engine.threads import Progress
from rulecheck.errors import Fault, Place, UsageError, printable, quote
from rulecheck.files.writing import write_atomically
from rulecheck.reports import formats
from rulecheck.reports.blocks import Block
from rulecheck.reports.document.cover import Cover
from rulecheck.reports.formats import Content, as_file, pieces
from rulecheck.reports.writers.terminal import WIDTH, as_text

BAD_INPUT = 2
EXIT = {"pass": 0, "fail": 1, "invalid": BAD_INPUT, "incomplete": 3}
_ENDINGS = {"txt": "text", "htm": "html", "yml": "yaml"}
_BINARY = ("pdf", "xlsx")
_NARROWEST = 60
_WIDEST = 120


def _abandon(stream: TextIO) -> None:
    """Python would try the stream again as it ends, and change the exit status."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def tell(message: object) -> None:
    """Write a line to standard error, if anyone is there to read it."""
    try:
        print(message, file=sys.stderr, flush=True)
    except OSError:
        _abandon(sys.stderr)


def emit(content: Content) -> None:
    """Write a result to standard output."""
    try:
        if isinstance(content, str):
            sys.stdout.write(content)
        else:
            sys.stdout.buffer.writelines(pieces(content))
        sys.stdout.flush()
    except OSError as error:
        _abandon(sys.stdout)
        # If the reader has only seen enough, the exit status must still be the verdict's.
        if not isinstance(error, BrokenPipeError):
            raise UsageError(Fault(f"cannot be written: {error.strerror}", Place("standard output"))) from None


def render(result: Any, cover: Cover, format_name: str) -> Content:
    if format_name == "pdf":
        from rulecheck.reports.writers.pdf import font_warning

        if warning := font_warning(formats.document_of(result, cover)):
            tell(f"warning: {warning}")
    return formats.render(result, format_name, cover)


def _for_terminal(account: Iterable[Block]) -> str:
    if not sys.stdout.isatty():
        return as_text(account, WIDTH, colour=False)
    width = min(max(shutil.get_terminal_size().columns, _NARROWEST), _WIDEST)
    return as_text(account, width, colour=not os.environ.get("NO_COLOR"))


@dataclass
class Destination:
    """What is printed, and what file is written. Checked before the work, so that a wrong ending costs no time."""

    format: str
    path: Path | None
    formats: tuple[str, ...]
    file_format: str = field(init=False, default="")

    def __post_init__(self) -> None:
        self._refuse_unprintable()
        if self.path:
            self.file_format = self._format_of(self.path)

    def _refuse_unprintable(self) -> None:
        allowed = [name for name in self.formats if name not in _BINARY or self.path]
        if self.format in allowed:
            return
        advice = f"write -o FILE.{self.format}" if self.format in self.formats else f"write one of {', '.join(allowed)}"
        raise UsageError(Fault(f"--format {quote(self.format)} cannot be printed", None, advice))

    def _format_of(self, path: Path) -> str:
        """The format that the file's ending names, else the one given with `--format`."""
        ending = path.suffix.lower().lstrip(".")
        named = _ENDINGS.get(ending, ending)
        if named in self.formats:
            return named
        if self.format != "text":
            return self.format
        endings = ", ".join(".txt" if name == "text" else f".{name}" for name in self.formats)
        raise UsageError(Fault("its ending names no format", Place(str(path)), f"use {endings}"))

    @property
    def prints_the_account(self) -> bool:
        """Standard output has the text for people, unless another format is wanted that no file takes."""
        return self.format in ("text", self.file_format, *_BINARY)

    def deliver(
        self, account: Callable[[], Iterable[Block]], render: Callable[[str], Content], inputs: Iterable[Path] = ()
    ) -> None:
        """`account` gives the text, and `render` any other format. No file in `inputs` is ever written over."""
        if self.path:
            content = as_text(account()) if self.file_format == "text" else render(self.file_format)
            write_atomically(self.path, as_file(content, self.file_format), inputs)
        emit(_for_terminal(account()) if self.prints_the_account else render(self.format))
        if self.path:
            tell(printable(f"Wrote {self.path}"))


@contextmanager
def progress_bar(description: str) -> Iterator[Progress | None]:
    """A bar on standard error, shown only in a terminal and only for work that takes several steps."""
    if not sys.stderr.isatty():
        yield None
        return
    with ExitStack() as stack:
        update: Callable[..., None] | None = None

        def advance(done: int, total: int) -> None:
            nonlocal update
            if update is None and done < total:
                from rich.console import Console
                from rich.progress import Progress as Bar

                bar = stack.enter_context(Bar(console=Console(stderr=True), transient=True))
                update = partial(bar.update, bar.add_task(description))
            if update is not None:
                update(completed=done, total=total)

        yield advance
