"""The `rulecheck` command, and how it ends."""

import errno
import importlib
import io
import os
import signal
import sys
import threading
from collections.abc import Callable
from functools import cache
from typing import Annotated, Any, TextIO

import typer

from rulecheck.cli.options import fill_optional_value
from rulecheck.cli.output import BAD_INPUT, emit, tell
from rulecheck.errors import RulecheckError, printable
from rulecheck.version import VERSION

# Not 1, which would read as a bearing that fails.
_INTERNAL_ERROR = 70

# The module that defines each command.
_COMMANDS = {
    "check": "checking",
    "review": "reviewing",
    "replay": "reviewing",
    "compare": "comparing",
    "diff": "comparing",
    "size": "searching",
    "select": "searching",
    "map": "searching",
    "rules": "publishing",
    "export": "publishing",
    "new": "starting",
    "lint": "authoring",
    "test": "authoring",
    "validate": "validating",
    "schema": "validating",
    "serve": "serving",
}


def _show_version(wanted: bool) -> None:
    if wanted:
        emit(f"rulecheck {VERSION}\n")
        raise typer.Exit


def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Check bridge bearings against AASHTO editions and agency policies.

    Exit status: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete.
    """


@cache
def _application(names: tuple[str, ...]) -> Callable[..., Any]:
    """With only these commands, since each imports what it needs."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    for name in names:
        module = importlib.import_module(f"rulecheck.cli.{_COMMANDS[name]}")
        # A function that would hide a built-in, such as `map`, ends in an underscore.
        command = getattr(module, name, None) or getattr(module, f"{name}_")
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return typer.main.get_command(app)


def _stop(number: int, _: object) -> None:
    """Leave by an exception, so that a draft is removed on the way out."""
    sys.exit(128 + number)


def _stop_on_signals() -> None:
    # Only the main thread may set a handler.
    if threading.current_thread() is not threading.main_thread():
        return
    for name in ("SIGTERM", "SIGHUP"):
        # Windows has no SIGHUP.
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _stop)


def _prepared(stream: TextIO | None) -> TextIO:
    # A stream that was closed before we started is None, and `print` would then write to standard output.
    stream = stream or open(os.devnull, "w")  # noqa: PTH123, SIM115
    if isinstance(stream, io.TextIOWrapper):
        # Formulas have Greek letters, which a legacy code page cannot hold.
        stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    return stream


def run() -> None:
    """Run the command in `sys.argv`. Every error ends as a message and an exit status."""
    _stop_on_signals()
    sys.stdout = _prepared(sys.stdout)
    sys.stderr = _prepared(sys.stderr)
    arguments = sys.argv[1:]
    try:
        names_a_command = bool(arguments) and arguments[0] in _COMMANDS
        app = _application((arguments[0],) if names_a_command else tuple(_COMMANDS))
        app(fill_optional_value(arguments), prog_name="rulecheck", windows_expand_args=False)
    except RulecheckError as error:
        tell(str(error))
        sys.exit(BAD_INPUT)
    except Exception as error:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            tell(f"cannot be written: {error.strerror}")
            sys.exit(BAD_INPUT)
        if os.environ.get("RULECHECK_DEBUG"):
            raise
        tell(printable(f"rulecheck has a fault of its own ({error!r}). Set RULECHECK_DEBUG=1 for details to report."))
        sys.exit(_INTERNAL_ERROR)
